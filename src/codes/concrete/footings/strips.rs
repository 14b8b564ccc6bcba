//! The reinforced strip under a wall in the plan. The wall code's 4-9 checks its soil.

use super::pressure::{THICKNESS, WIDTH};
use super::slab::{Cantilever, METRE, PRESSURE, PROJECTION, mesh_for};
use crate::analysis::off_centre::edge_factor;
use crate::codes::prelude::*;
use crate::loads::factors::factored;
use crate::model::concrete::LoadFactors;
use crate::model::supports::{FootingKind, StripFooting};
use crate::plan::footings::{grounded, under};
use crate::resistance::concrete::basis;
use crate::resistance::concrete::beams::cage::spaced_text;
use crate::resistance::concrete::section::ShearCase;
use crate::resistance::concrete::symbols::BENDING;
use crate::resistance::soil::lateral::peak_pressure;
use crate::resistance::soil::shared::own_width;
use crate::resistance::soil::{cantilevers, lateral};

symbols! {
    WALL: Length = SIZE, "t", "t", "Thickness of the wall", "سماكة الجدار" from Input;
    OFFSET: Length = SIZE, "e", "e", "Offset of the wall", "انزياح الجدار عن محور الأساس";
    DEAD: LineLoad = LINE_LOAD, "g", "g", "Dead load on the heaviest metre", "الحمل الميت على أثقل متر" from TAKEDOWN;
    LIVE: LineLoad = LINE_LOAD, "p", "p", "Live load on it", "الحمل الحي عليه" from TAKEDOWN;
    PEAK: Stress = STRESS, "sigma_max", "σ_1", "Greatest soil pressure in this case", "الإجهاد الأعظمي على التربة في هذه الحالة" from Rules(&["soil-pressure-lateral", "pad-soil", "strip-footing"]);
}

/// Each reinforced row that is used, with the walls on it.
pub fn reinforced<'a>(job: &Job<'a>) -> Vec<(&'a StripFooting, Vec<&'a WallStorey>)> {
    let rows = job.project.supports.footings.iter().filter(|row| row.kind.value == FootingKind::Reinforced);
    let with_walls = |row: &'a StripFooting| {
        let is_on_it = |wall: &&WallStorey| under(&mut Calc::new(), job, wall).is_some_and(|own| own.id == row.id);
        (row, grounded(job).filter(is_on_it).collect::<Vec<_>>())
    };
    rows.map(with_walls).filter(|(_, walls)| !walls.is_empty()).collect()
}

pub fn subject(row: &StripFooting, wall: &WallStorey, cause: Option<Cause>) -> Subject {
    let under = text!("under {id}", "تحت {id}", id = wall.row.id);
    let names = [under].into_iter().chain(cause.map(|cause| cause.part().text()));
    Subject::element(&row.id, row.thickness.cell).part(Part::Named(Text::list(names)))
}

pub fn width_text(width: f64) -> Text {
    text!("strip, {width}", "شريطي، {width}", width = width / CM.scale)
}

/// The width, the thickness and the longer projection.
pub fn sizes(calc: &mut Calc, row: &StripFooting, wall: &WallStorey) -> Option<[Length; 3]> {
    let (width, thickness) = (calc.required(&WIDTH, row.width), calc.required(&THICKNESS, row.thickness));
    let (width, thickness, own) = (width?, thickness?, calc.input(&WALL, wall.row.thickness));
    let beyond = [(width - own) / 2.0].into_iter().chain(calc.above_zero(&OFFSET, row.offset).map(Term::expr));
    Some([width, thickness, calc.step(&PROJECTION, sum(beyond))])
}

/// One mesh serves all the walls of a row, and the worst of them is shown.
pub fn check(job: &Job, findings: &mut Findings, schedule: &mut Vec<Vec<Item>>) {
    for (row, walls) in reinforced(job) {
        let causes = [None, Some(Cause::Wind), Some(Cause::Earthquake)];
        let case = |(wall, cause): (&WallStorey, Option<Cause>)| {
            let mut calc = Calc::new();
            let load = load(&mut calc, job, row, wall, cause);
            (load.is_some() || !calc.missing.is_empty()).then(|| (subject(row, wall, cause), calc, load))
        };
        let mut cases: Vec<_> =
            walls.iter().flat_map(|&wall| causes.map(|cause| (wall, cause))).filter_map(case).collect();
        let mesh = mesh_for(cases.iter().filter_map(|(.., load)| load.as_ref()), row.steel.mesh);
        for (_, calc, load) in &mut cases {
            if let (Some(load), Some(mesh)) = (load, mesh) {
                load.check(calc, row.steel.mesh, mesh);
            }
        }
        findings.add_worst(cases.into_iter().map(|(subject, calc, _)| (subject, calc)));
        findings.marks.push(Mark::Meshes { footing: row.id.clone(), column: None, meshes: [mesh, None] });
        schedule.push(vec![
            Text::same(&row.id).into(),
            Text::list(walls.iter().map(|wall| wall.row.id.as_str())).into(),
            row.width.value.map_or(Item::Blank, |width| width_text(width).into()),
            row.thickness.value.map_or(Item::Blank, |thickness| THICKNESS.of(thickness).into()),
            mesh.map_or(Item::Blank, |[bar, spacing]| spaced_text(bar, spacing).into()),
            Item::Blank,
        ]);
    }
}

fn load(calc: &mut Calc, job: &Job, row: &StripFooting, wall: &WallStorey, cause: Option<Cause>) -> Option<Cantilever> {
    calc.lacks_all(&job.missing_loads);
    let (sizes, strengths) = (sizes(calc, row, wall), basis::strengths(calc, job.project, row.steel.grades));
    let ([width, thickness, projection], strengths) = (sizes?, strengths?);
    let pressure = match cause {
        None => {
            let heaviest = crate::resistance::soil::governing_metre(job, wall);
            let mean = factored(job.project, DEAD.of(heaviest.dead), LIVE.of(heaviest.variable()))
                / own_width(calc, job, wall, width);
            calc.above_zero(&OFFSET, row.offset_on_soil())
                .into_iter()
                .fold(mean, |mean, offset| mean * edge_factor(offset, width))
        }
        // The footing's own weight is left in these, which is on the safe side.
        Some(cause) => {
            let peak = PEAK.of(peak_pressure(calc, job.soil(), wall, cause)?);
            if cause == Cause::Wind { 0.8.expr() * LoadFactors::of(job.project).live() * peak } else { peak.expr() }
        }
    };
    // With the footing's own weight in it, as above. It is factored as live load.
    let tipped = if cause.is_none() && wall.is_cantilever { cantilevers::across(job, wall) } else { Vec::new() };
    let tipped = tipped.iter().filter_map(|(_, calc)| Some(calc.find(&lateral::PEAK)?.value)).reduce(f64::max);
    let tipped = tipped.map(|peak| LoadFactors::of(job.project).live() * PEAK.of(peak));
    let pressure = calc.step(&PRESSURE, tipped.into_iter().fold(pressure, greatest));
    let is_concrete = job.material(wall).kind == MaterialKind::ReinforcedConcrete;
    let arm = if is_concrete { projection.expr() } else { projection + WALL.of(wall.thickness) / 2.0 };
    let moment = calc.step(&BENDING, pressure * METRE.of(1.0) * arm.squared() / 2.0);
    let shear_case = ShearCase { earthquake: cause == Some(Cause::Earthquake), critical: false };
    Some(Cantilever { thickness, pressure, projection, moment, aspect: None, shear_case, strengths })
}
