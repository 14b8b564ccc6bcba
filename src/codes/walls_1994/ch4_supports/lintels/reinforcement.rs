//! 4-7-2-a: the bars of concrete lintels, to the concrete code.

use crate::analysis::lintels::forces::Forces;
use crate::analysis::lintels::{DEPTH, OverOpening};
use crate::analysis::span::Effect;
use crate::codes::prelude::*;
use crate::loads::factors::factored;
use crate::model::supports::{Lintel, LintelKind};
use crate::model::symbols::THICKNESS;
use crate::resistance::concrete::beams::{Cage, Demand, design};
use crate::resistance::concrete::symbols::{BENDING, DEAD_MOMENT, DEAD_SHEAR, LIVE_MOMENT, LIVE_SHEAR, SHEAR};

pub static RULE: Check = Rule {
    name: "lintel-reinforcement",
    source: Source::WallCode,
    clause: "4-7-2",
    chapter: Chapter::Wall(4),
    title: label("Reinforcement of the lintels", "تسليح الأعتاب"),
    explanation: label(
        "Concrete lintels of one row, width of opening and thickness of wall get the same bars, for the greatest factored moment and shear among them.",
        "تُسلَّح الأعتاب الخرسانية من النموذج نفسه، إذا تساوت في عرض الفتحة وسماكة الجدار، تسليحاً واحداً، يُحسب على أكبر عزم وقص حديين فيها.",
    ),
    display: table![BENDING, SHEAR],
}
.checked_by(run, label("There are no concrete lintels.", "لا توجد أعتاب خرسانية."));

/// Lintels that are built alike.
pub(super) struct Batch {
    /// Its row's ID, with a number if that row gives several: `L1.2`.
    pub name: String,
    /// Index into the project's lintels.
    pub row: usize,
    pub clear: Length,
    pub thickness: Length,
    /// Each lintel's wall, as an index into the structure's walls, and its opening.
    pub over: Vec<(usize, Stretch)>,
    /// The working of a concrete lintel's bars and, unless that lacks input, the bars.
    pub design: Option<(Calc, Option<Cage>)>,
    /// The moment and the shear that govern its bars.
    pub effects: [Effect; 2],
}

pub(super) fn batches(job: &Job) -> Vec<Batch> {
    let millimetres = |length: f64| (length / MM.scale).round() as u64;
    let thickness = |lintel: &OverOpening| job.structure.walls[lintel.wall].thickness;
    let key = |lintel: &OverOpening| {
        (
            lintel.lintel.as_ref().map(|loaded| loaded.row),
            millimetres(lintel.hole.stretch.length()),
            millimetres(thickness(lintel)),
        )
    };
    let mut sorted: Vec<&OverOpening> = job.lintels.iter().collect();
    sorted.sort_by_key(|lintel| key(lintel));
    let batch = |alike: &[&OverOpening]| {
        let first = alike.first()?;
        let (row, thickness) = (first.lintel.as_ref()?.row, THICKNESS.of(thickness(first)));
        let lintel = &job.project.supports.lintels[row];
        let forces: Vec<Forces> = alike.iter().filter_map(|over| Some(over.lintel.as_ref()?.forces)).collect();
        let [bent, sheared] = governing(job.project, &forces);
        let effects = [forces.get(bent)?.moments, forces.get(sheared)?.shears];
        Some(Batch {
            name: lintel.id.clone(),
            row,
            clear: forces.first()?.clear,
            thickness,
            over: alike.iter().map(|lintel| (lintel.wall, lintel.hole.stretch)).collect(),
            design: (lintel.kind.value == LintelKind::Concrete).then(|| bars(job, lintel, thickness, effects)),
            effects,
        })
    };
    let mut batches: Vec<Batch> = sorted.chunk_by(|a, b| key(a) == key(b)).filter_map(batch).collect();
    for of_row in batches.chunk_by_mut(|a, b| a.row == b.row).filter(|of_row| of_row.len() > 1) {
        of_row.iter_mut().zip(1..).for_each(|(batch, number)| batch.name += &format!(".{number}"));
    }
    batches
}

fn run(job: &Job, findings: &mut Findings) {
    for batch in &batches(job) {
        let Some((calc, _)) = &batch.design else { continue };
        let lintel = &job.project.supports.lintels[batch.row];
        let (clear, t) = (batch.clear.value(), batch.thickness.value() / CM.scale);
        let part = Part::Named(text!("opening {clear} m, wall {t} cm", "فتحة {clear} m، جدار {t} cm", clear, t));
        findings.add(Subject::element(&lintel.id, lintel.depth.cell).part(part), calc.clone());
    }
}

/// The indices of the lintels with the greatest factored moment and the greatest factored shear.
fn governing(project: &Project, forces: &[Forces]) -> [usize; 2] {
    let effects: [fn(&Forces) -> Effect; 2] = [|forces| forces.moments, |forces| forces.shears];
    let weigh =
        |effect: Effect| factored(project, DEAD_SHEAR.of(effect.dead), LIVE_SHEAR.of(effect.live)).node().value();
    effects.map(|effect| {
        (0..forces.len()).max_by(|&a, &b| weigh(effect(&forces[a])).total_cmp(&weigh(effect(&forces[b])))).unwrap_or(0)
    })
}

fn bars(job: &Job, lintel: &Lintel, width: Length, [moment, shear]: [Effect; 2]) -> (Calc, Option<Cage>) {
    let (mut calc, project) = (Calc::new(), job.project);
    calc.lacks_all(&job.missing_loads);
    let moment = calc.step(&BENDING, factored(project, DEAD_MOMENT.of(moment.dead), LIVE_MOMENT.of(moment.live)));
    let shear = calc.step(&SHEAR, factored(project, DEAD_SHEAR.of(shear.dead), LIVE_SHEAR.of(shear.live)));
    let depth = calc.input(&DEPTH, lintel.depth);
    let cage = design(&mut calc, project, [width, depth], &lintel.steel, &Demand::simple(moment, shear));
    (calc, cage)
}
