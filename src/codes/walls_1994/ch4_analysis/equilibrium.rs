//! No load vanishes: what is applied, added up apart from the takedown, is what reaches the ground.

use crate::analysis::Footing;
use crate::analysis::load::Load;
use crate::codes::prelude::*;

pub static RULE: Rule = Rule {
    name: "load-balance",
    source: Source::WallCode,
    clause: "4-5",
    chapter: Chapter::Wall(4),
    title: label("Applied load against reactions", "توازن الأحمال المطبقة مع ردود الأفعال"),
    explanation: label(
        "All that is applied must reach the footings. The surcharges for continuity and cantilevers are no real load, and are taken out.",
        "يجب أن تصل كل الأحمال المطبقة إلى الأساسات. وتُطرح زيادات الاستمرار والأظفار لأنها ليست أحمالاً فعلية.",
    ),
    method: Method::Checked { run, idle: super::NO_WALLS },
    display: Display::Worked,
    special_study: false,
};

symbols! {
    SLABS: Force = TOTAL_FORCE, "W_slabs", "W_s", "load on all slabs", "أحمال جميع البلاطات";
    WALLS: Force = TOTAL_FORCE, "W_walls", "W_w", "weight of all walls", "وزن جميع الجدران";
    GIVEN: Force = TOTAL_FORCE, "W_given", "W_g", "line and point loads", "الأحمال الخطية والمركزة";
    APPLIED: Force = TOTAL_FORCE, "applied", "W", "applied load", "الحمل المطبق";
    AT_FOOTINGS: Force = TOTAL_FORCE, "R_footings", "R_f", "load on all footings", "الحمل على جميع الأساسات";
    SURCHARGES: Force = TOTAL_FORCE, "R_surcharge", "R_s", "surcharges in it", "الزيادات الداخلة فيه";
    REACTIONS: Force = TOTAL_FORCE, "reactions", "R", "reactions", "ردود الأفعال";
}

/// What typed coordinates may leave over.
const SLACK: f64 = 0.001;

fn run(job: &Job, findings: &mut Findings) {
    if job.structure.walls.is_empty() {
        return;
    }
    let grounded = job.structure.walls.iter().filter(|wall| matches!(wall.footing, Footing::Ground));
    let at_footings: Load = grounded.map(|wall| job.loads(wall).total(wall)).sum();
    findings.check(Subject::building(), |calc| {
        let applied = calc.step(&APPLIED, SLABS.of(on_slabs(job)) + WALLS.of(of_walls(job)) + GIVEN.of(given(job)));
        let surcharges = SURCHARGES.of(at_footings.dead_surcharge + at_footings.live_surcharge);
        let reactions = calc.step(&REACTIONS, AT_FOOTINGS.of(at_footings.total()) - surcharges);
        calc.at_most((applied - reactions).magnitude(), SLACK * applied);
    });
}

fn on_slabs(job: &Job) -> f64 {
    let slabs = job.project.slabs.iter().zip(&job.intensities.slabs);
    slabs
        .map(|(slab, loads)| slab.area() * loads[slab.storeys.clone()].iter().map(|load| load.total()).sum::<f64>())
        .sum()
}

fn of_walls(job: &Job) -> f64 {
    let walls = job.structure.walls.iter().zip(&job.intensities.walls);
    walls.map(|(wall, weight)| weight.total() * wall.face_area(wall.axis.whole(), 0.0)).sum()
}

fn given(job: &Job) -> f64 {
    let lines = job.project.line_loads.iter().flat_map(|line| {
        let walls = line.storeys.clone().filter_map(|storey| job.structure.named(&line.wall, storey));
        walls.map(|wall| (line.dead + line.live) * wall.axis.length)
    });
    let points =
        job.project.point_loads.iter().map(|point| (point.dead + point.live) * point.storeys.clone().count() as f64);
    lines.chain(points).sum()
}
