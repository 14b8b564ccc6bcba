//! 3-5-3 and 4-7: the lintel over each opening.

mod arch;
pub mod reinforcement;
mod schedule;

use crate::analysis::lintels::forces::{BENDING, Forces, SHEAR, SPAN};
use crate::analysis::lintels::{DEPTH, LoadedLintel, OverOpening, overhead};
use crate::analysis::slenderness;

use crate::codes::prelude::*;
use crate::resistance::walls::chased_sections::contact_area;

use crate::model::Action;
use crate::model::material::has_stresses;
use crate::model::supports::{Lintel, LintelKind};
use crate::model::symbols::{HEIGHT, THICKNESS};
use crate::plan::Hole;
use crate::plan::leaves::overall_thickness;
use crate::resistance::walls::buckling::allowable_compression;
use arch::THRUST;

pub static RULE: Check = Rule {
    name: "lintel",
    source: Source::WallCode,
    clause: "4-7, 3-5-3",
    chapter: Chapter::Wall(4),
    title: label("Lintels", "العتبات في الجدران الحاملة"),
    explanation: label(
        "Every opening has a lintel as wide as its wall. Where the wall arches, the lintel carries only what lies in the equilateral triangle over it. Each row of openings is shown in its worst storey.",
        "فوق كل فتحة عتب بعرض جدارها. وحيث يتحقق التأثير القوسي لا يحمل العتب إلا ما يقع ضمن المثلث متساوي الأضلاع فوقه. تُعرض كل فتحة في أسوأ طوابقها.",
    ),
    display: table![SPAN, DEPTH, BENDING, SHEAR, THRUST],
}
.checked_by(run, label("The walls have no openings.", "لا توجد فتحات في الجدران."));

symbols! {
    HEAD: Length = DISTANCE, "z", "z", "level of the opening's top", "منسوب أعلى الفتحة" from Plan;
    BEARING: Length = SIZE, "a", "a", "bearing at each end", "طول الاستناد عند كل طرف";
    PRESSING: Length = SIZE, "a_pressed", "a_e", "as much of the bearing as is pressed", "الجزء الفعال من طول الاستناد";
    PIER: Length = SIZE, "b", "b", "length of the shorter pier", "طول اللمعة الأقصر" from Plan;
    NEXT_THICKNESS: Length = SIZE, "t_next", "t_n", "thickness on which it rests in the next wall", "سماكة استناده على الجدار التالي" from Plan;
    TOTAL_LENGTH: Length = DISTANCE, "L_total", "L_t", "whole length of the lintel", "الطول الكلي للعتب";
    SEATED: Force = FORCE, "N_seat", "N_s", "point loads that spread on to its bearing", "ما ينتشر من الأحمال المركزة على مسنده" from TAKEDOWN;
    BEARING_STRESS: Stress = STRESS, "sigma_bearing", "σ_a", "stress under each end", "الإجهاد تحت طرف العتب";
    MODULUS: Quantity<typenum::Z0, typenum::P3> = Measure::fixed(CM3), "W_steel", "W", "section modulus", "معامل المقطع";
    WEB: Area = STEEL_AREA, "A_web", "A_w", "area of the web", "مساحة الجسد";
    STEEL_BENDING: Stress = STRESS, "sigma_steel_allow", "σ_a,p", "allowable bending stress of the steel", "إجهاد الانعطاف المسموح للفولاذ";
    STEEL_SHEAR: Stress = STRESS, "tau_steel_allow", "τ_a,p", "allowable shear stress of the steel", "إجهاد القص المسموح للفولاذ";
}

static END_STRESS: Reading = Reading::assumed(
    Source::WallCode,
    "4-7-2",
    "The reaction of a lintel is spread evenly over its bearing, within the wall's allowable stress with no increase. Point loads that spread on to the bearing at 60° are added.",
    "يوزَّع رد فعل العتب بانتظام على سطح استناده، على ألا يتجاوز الإجهاد المسموح للجدار دون زيادة. ويُضاف إليه ما ينتشر على المسند من الأحمال المركزة بزاوية 60°.",
);

fn run(job: &Job, findings: &mut Findings) {
    let mut worst: Vec<Option<(Subject, Calc, f64, usize)>> = vec![None; job.project.openings.len()];
    let worked = |over: &OverOpening| {
        let (wall, mut calc) = (&job.structure.walls[over.wall], over.calc.clone());
        let mut cell = job.project.openings[over.hole.opening].cell;
        if let Some(loaded) = &over.lintel {
            cell = job.project.supports.lintels[loaded.row].depth.cell;
            check(&mut calc, job, wall, &over.hole, loaded);
        }
        let part = Part::Named(text!("opening at {at} m", "الفتحة عند {at} m", at = over.hole.stretch.from));
        (wall.subject_at(over.hole.stretch.middle()).part(part).cell(cell), calc)
    };
    for (index, over) in job.lintels.iter().enumerate() {
        let (subject, calc) = worked(over);
        let moment = over.lintel.as_ref().map_or(0.0, |loaded| loaded.forces.moment.value());
        let known = &mut worst[over.hole.opening];
        if known.as_ref().is_none_or(|known| (calc.severity(), moment) > (known.1.severity(), known.2)) {
            *known = Some((subject, calc, moment, index));
        }
    }
    let mut shown: Vec<&OverOpening> = Vec::new();
    for (subject, calc, _, index) in worst.into_iter().flatten() {
        findings.add(subject, calc);
        shown.push(&job.lintels[index]);
    }
    // Bars are worked only for loads that are shown.
    let batches = reinforcement::batches(job);
    for effect in batches.iter().filter(|batch| batch.design.is_some()).flat_map(|batch| batch.effects) {
        let has_it = |over: &&OverOpening| {
            over.lintel.as_ref().is_some_and(|it| [it.forces.moments, it.forces.shears].contains(&effect))
        };
        if let Some(over) = job.lintels.iter().find(has_it).filter(|_| !shown.iter().any(has_it)) {
            let (subject, calc) = worked(over);
            findings.add(subject, calc);
            shown.push(over);
        }
    }
    schedule::add(job, findings, batches);
}

fn check(calc: &mut Calc, job: &Job, wall: &WallStorey, hole: &Hole, loaded: &LoadedLintel) {
    let (lintel, LoadedLintel { overhead, forces, .. }) = (&job.project.supports.lintels[loaded.row], loaded);
    let t = calc.input(&THICKNESS, wall.row.thickness);
    let depth = calc.input(&DEPTH, lintel.depth);

    // It is no measure of how hard the lintel works, so it shows only where it is breached.
    if !at_most(hole.sill + hole.height + depth.value(), wall.height) {
        calc.at_most(HEAD.of(hole.sill + hole.height) + depth, HEIGHT.of(wall.height));
    }
    if !wall.row.full_lintels {
        calc.fail(label(
            "4-7-2 asks for a lintel as wide as its wall.",
            "يشترط البند 4-7-2 أن يكون العتب بعرض الجدار.",
        ));
    }
    if wall.row.leaves.is_some() {
        calc.note(label(
            "The lintel runs under every leaf. Only its width over the inner one is counted.",
            "يمتد العتب تحت جميع الشرائح، ولا يدخل في الحساب إلا عرضه عند الشريحة الداخلية.",
        ));
    }
    match lintel.kind.value {
        LintelKind::Concrete => {
            calc.at_least(depth, forces.span / 10.0);
            ends(calc, job, wall, hole, lintel, loaded);
        }
        LintelKind::Steel => {
            calc.at_least(depth, forces.span / 20.0);
            ends(calc, job, wall, hole, lintel, loaded);
            steel(calc, lintel, forces);
        }
        LintelKind::CircularArch | LintelKind::ParabolicArch => {
            arch::Arch { job, wall, hole, lintel, overhead, forces, t, depth }.check(calc);
        }
    }
}

/// 4-7-2: the lintel is longer than its span by the wall's thickness, and by a tenth.
fn ends(
    calc: &mut Calc,
    job: &Job,
    wall: &WallStorey,
    hole: &Hole,
    lintel: &Lintel,
    loaded: &LoadedLintel,
) -> Option<()> {
    let (forces, [first, last]) = (&loaded.forces, loaded.overhead.on_bearings);
    let bearing = calc.required(&BEARING, lintel.bearing)?;
    let t = THICKNESS.of(wall.thickness);
    let length = calc.step(&TOTAL_LENGTH, forces.clear + 2.0 * bearing);
    let overall = overall_thickness(calc, job.project, &wall.row);
    calc.at_least(length - forces.span, greatest(overall, 0.1 * forces.span));
    let [before, after] = overhead::piers(wall, hole);
    let shorter =
        (before.length() + beyond(job, wall, 0, before.from)).min(after.length() + beyond(job, wall, 1, after.to));
    calc.at_most(bearing, PIER.of(shorter));
    // Further in, a reaction would lengthen the span that 4-7-2-c gives.
    let least_bearing = (forces.span + greatest(overall, 0.1 * forces.span) - forces.clear) / 2.0;
    let reach = greatest(greatest(1.5 * DEPTH.of(lintel.depth.value), least_bearing), constant(30.0, CM));
    let bearing = if at_most(bearing.value(), reach.value()) { bearing } else { calc.step(&PRESSING, reach) };
    let seated = Some(first.max(last)).filter(|load| *load > 0.0).map(|load| SEATED.of(load));
    let whole = hole.stretch.widened(bearing.value());
    let seats = [Stretch { to: hole.stretch.from, ..whole }, Stretch { from: hole.stretch.to, ..whole }];
    let under = job.structure.under(wall, whole);
    for (index, (on, _)) in under.into_iter().enumerate().filter(|(_, (on, _))| has_stresses(job.material(on))) {
        calc.relies_on(&END_STRESS);
        let t = if index == 0 { t } else { NEXT_THICKNESS.of(on.thickness.min(wall.thickness)) };
        let area = contact_area(calc, job, on, &seats.map(|seat| on.axis.shadow(&wall.axis, seat)), (bearing, t))?;
        let stress = calc.step(&BEARING_STRESS, sum([forces.shear].into_iter().chain(seated)) / area);
        let (sigma_0, lambda) =
            (job.grades.get(calc, on.row.material.value)?.sigma_0, slenderness::of_wall(calc, job, on));
        let allowed = allowable_compression(calc, sigma_0, lambda, Action::Vertical)?;
        calc.at_most(stress, allowed);
    }
    Some(())
}

/// How far the masonry runs on past `at`, if that is the wall's first (0) or last (1) point.
fn beyond(job: &Job, wall: &WallStorey, end: usize, at: f64) -> f64 {
    let walls = &job.structure.walls;
    let is_end = at == [0.0, wall.axis.length][end];
    let corner = wall.junctions.iter().filter(|junction| (junction.at - at).abs() <= wall.thickness);

    let furthest = corner.map(|junction| walls[junction.other].thickness / 2.0).fold(wall.runs_on[end], f64::max);
    if is_end { furthest } else { 0.0 }
}

fn steel(calc: &mut Calc, lintel: &Lintel, forces: &Forces) {
    let bending =
        (calc.required(&MODULUS, lintel.section_modulus), calc.required(&STEEL_BENDING, lintel.steel_bending));
    if let (Some(modulus), Some(allowed)) = bending {
        calc.at_most(forces.moment / modulus, allowed);
    }
    if let (Some(web), Some(allowed)) =
        (calc.required(&WEB, lintel.web_area), calc.required(&STEEL_SHEAR, lintel.steel_shear))
    {
        calc.at_most(forces.shear / web, allowed);
    }
}
