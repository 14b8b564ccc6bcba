//! 3-5-3 and 4-7: the lintel over each opening.

mod arch;
mod forces;
mod loading;
pub mod reinforcement;
mod schedule;

use crate::analysis::{Hole, WallStorey};
use crate::calc::at_most;
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch3_layout::leaves::overall_thickness;
use crate::codes::walls_1994::ch5_stresses::basic_stress::{grade, has_stresses};
use crate::codes::walls_1994::ch5_stresses::buckling::allowable_compression;
use crate::codes::walls_1994::ch5_stresses::slenderness;
use crate::codes::walls_1994::symbols::{HEIGHT, THICKNESS};
use crate::model::Action;
use crate::model::supports::{Lintel, LintelKind};
use forces::Forces;
use loading::Overhead;

pub static RULE: Rule = Rule {
    name: "lintel",
    source: Source::WallCode,
    clause: "4-7, 3-5-3",
    chapter: Chapter::Wall(4),
    title: label("Lintels", "العتبات في الجدران الحاملة"),
    explanation: label(
        "Every opening has a lintel as wide as its wall. Where the wall arches, the lintel carries only what lies in the equilateral triangle over it. Each row of openings is shown in its worst storey.",
        "فوق كل فتحة عتب بعرض جدارها. وحيث يتحقق التأثير القوسي لا يحمل العتب إلا ما يقع ضمن المثلث متساوي الأضلاع فوقه. يُعرض كل سطر من الفتحات في أسوأ طوابقه.",
    ),
    method: Method::Checked {
        run, idle: label("The walls have no openings.", "لا توجد فتحات في الجدران.")
    },
    display: Display::Table(&["L", "h", "M", "V", "H_thrust"]),
    special_study: false,
};

symbols! {
    DEPTH: Length = SIZE, "h", "h", "depth of the lintel", "ارتفاع العتب";
    HEAD: Length = DISTANCE, "z", "z", "level of the opening's top", "منسوب أعلى الفتحة";
    BEARING: Length = SIZE, "a", "a", "bearing at each end", "طول الاستناد عند كل طرف";
    PIER: Length = SIZE, "b", "b", "length of the shorter pier", "طول اللمعة الأقصر";
    TOTAL_LENGTH: Length = DISTANCE, "L_total", "L_t", "whole length of the lintel", "الطول الكلي للعتب";
    BEARING_STRESS: Stress = STRESS, "sigma_bearing", "σ_a", "stress under each end", "الإجهاد تحت طرف العتب";
    MODULUS: crate::calc::Quantity<typenum::Z0, typenum::P3> = Measure::fixed(CM3), "W_steel", "W", "section modulus", "معامل المقطع";
    WEB: Area = STEEL_AREA, "A_web", "A_w", "area of the web", "مساحة الجسد";
    STEEL_BENDING: Stress = STRESS, "sigma_steel_allow", "σ_a,p", "allowable bending stress of the steel", "إجهاد الانعطاف المسموح للفولاذ";
    STEEL_SHEAR: Stress = STRESS, "tau_steel_allow", "τ_a,p", "allowable shear stress of the steel", "إجهاد القص المسموح للفولاذ";
}

static END_STRESS: Reading = Reading::assumed(
    Source::WallCode,
    "4-7-2",
    "The reaction of a lintel is spread evenly over its bearing, within the wall's allowable stress with no increase.",
    "يوزَّع رد فعل العتب بانتظام على سطح استناده، على ألا يتجاوز الإجهاد المسموح للجدار دون زيادة.",
);

/// The lintel over one opening in one storey.
struct OverOpening {
    /// Index into the structure's walls.
    wall: usize,
    hole: Hole,
    /// Index into the project's lintels. None if no row serves the opening.
    row: Option<usize>,
    forces: Option<Forces>,
    calc: Calc,
}

/// For each opening of each of the structure's walls.
struct Lintels(Vec<OverOpening>);

fn work_out(job: &Job) -> Lintels {
    let holes = job.structure.walls.iter().flat_map(|wall| wall.openings.iter().map(move |hole| (wall, hole)));
    Lintels(holes.map(|(wall, hole)| over_opening(job, wall, hole)).collect())
}

impl OverOpening {
    fn subject(&self, job: &Job) -> Subject {
        let part = Part(text!("opening at {at} m", "الفتحة عند {at} m", at = self.hole.stretch.from));
        let opening = job.project.openings[self.hole.opening].cell;
        let cell = self.row.map_or(opening, |row| job.project.supports.lintels[row].depth.cell);
        job.structure.walls[self.wall].subject().part(part).cell(cell)
    }
}

fn run(job: &Job, findings: &mut Findings) {
    let lintels = job.shared(work_out);
    let severity = |lintel: &OverOpening| {
        let ratio = lintel.calc.governing().map_or(0.0, |limit| limit.ratio().unwrap_or(f64::INFINITY));
        (lintel.calc.status(), ratio, lintel.forces.map_or(0.0, |forces| forces.moment.value()))
    };
    let mut worst: Vec<Option<&OverOpening>> = vec![None; job.project.openings.len()];
    for lintel in &lintels.0 {
        let known = &mut worst[lintel.hole.opening];
        if known.is_none_or(|known| severity(lintel) > severity(known)) {
            *known = Some(lintel);
        }
    }
    for lintel in worst.into_iter().flatten() {
        findings.add(lintel.subject(job), lintel.calc.clone());
    }
    findings.listings.extend(schedule::listing(job));
}

fn over_opening(job: &Job, wall: &WallStorey, hole: &Hole) -> OverOpening {
    let supports = &job.project.supports;
    let widest = |lintel: &Lintel| lintel.widest.or(f64::INFINITY);
    let serves = |(_, lintel): &(usize, &Lintel)| {
        lintel.reach.takes_in(&wall.row.id, wall.storey) && at_most(hole.stretch.length(), widest(lintel))
    };
    let closest = |a: &(usize, &Lintel), b: &(usize, &Lintel)| {
        a.1.reach.breadth().cmp(&b.1.reach.breadth()).then(widest(a.1).total_cmp(&widest(b.1)))
    };
    let row = supports.lintels.iter().enumerate().filter(serves).min_by(closest);
    let mut calc = Calc::new();
    if row.is_none() {
        calc.lacks(supports.lintels_sheet.cell, label("a lintel over each opening", "عتب فوق كل فتحة"));
    }
    let forces = row.map(|(_, lintel)| check(&mut calc, job, wall, hole, lintel));
    OverOpening { wall: wall.index, hole: *hole, row: row.map(|(index, _)| index), forces, calc }
}

fn check(calc: &mut Calc, job: &Job, wall: &WallStorey, hole: &Hole, lintel: &Lintel) -> Forces {
    calc.lacks_all(&job.missing_loads);
    let t = calc.input(&THICKNESS, wall.row.thickness);
    let depth = calc.input(&DEPTH, lintel.depth);
    let overhead = Overhead::find(job, wall, hole, lintel);
    let forces = forces::work(calc, job.project.openings[hole.opening].width, lintel, &overhead, [t, depth]);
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
    if job.project.layout.leaves.contains_key(&wall.row.cell) {
        calc.note(label(
            "The lintel runs under every leaf. Only its width over the inner one is counted.",
            "يمتد العتب تحت جميع الشرائح، ولا يدخل في الحساب إلا عرضه عند الشريحة الداخلية.",
        ));
    }
    match lintel.kind.value {
        LintelKind::Concrete => {
            calc.at_least(depth, forces.span / 10.0);
            ends(calc, job, wall, hole, lintel, &forces);
        }
        LintelKind::Steel => {
            calc.at_least(depth, forces.span / 20.0);
            ends(calc, job, wall, hole, lintel, &forces);
            steel(calc, lintel, &forces);
        }
        LintelKind::CircularArch | LintelKind::ParabolicArch => {
            arch::Arch { job, wall, hole, lintel, overhead: &overhead, forces: &forces, t, depth }.check(calc);
        }
    }
    forces
}

/// 4-7-2: the lintel is longer than its span by the wall's thickness, and by a tenth.
fn ends(calc: &mut Calc, job: &Job, wall: &WallStorey, hole: &Hole, lintel: &Lintel, forces: &Forces) -> Option<()> {
    let bearing = calc.required(&BEARING, lintel.bearing)?;
    let t = THICKNESS.of(wall.thickness);
    let length = calc.step(&TOTAL_LENGTH, forces.clear + 2.0 * bearing);
    let overall = overall_thickness(calc, job.project, &wall.row);
    calc.at_least(length - forces.span, greatest(overall, 0.1 * forces.span));
    let [before, after] = loading::piers(wall, hole);
    let shorter =
        (before.length() + beyond(job, wall, 0, before.from)).min(after.length() + beyond(job, wall, 1, after.to));
    calc.at_most(bearing, PIER.of(shorter));
    if has_stresses(job.material(wall)) {
        calc.relies_on(&END_STRESS);
        let stress = calc.step(&BEARING_STRESS, forces.shear / (bearing * t));
        let (sigma_0, lambda) =
            (grade(calc, job, wall.row.material.value)?.sigma_0, slenderness::of_wall(calc, job, wall));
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
    let in_line = wall.continued[end].map(|next| walls[next].thickness);
    let furthest = corner.map(|junction| walls[junction.other].thickness / 2.0).chain(in_line).fold(0.0, f64::max);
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
