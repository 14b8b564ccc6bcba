//! No load vanishes: what is applied, added up apart from the takedown, is what reaches the ground.

use crate::codes::prelude::*;
use crate::loads::REINFORCED_CONCRETE;

pub static RULE: Check = Rule {
    name: "load-balance",
    source: Source::WallCode,
    clause: "4-5",
    chapter: Chapter::Wall(4),
    title: label("Applied load against reactions", "توازن الأحمال المطبقة مع ردود الأفعال"),
    explanation: label(
        "All that is applied must reach the footings. The surcharges for continuity and cantilevers are no real load, and are taken out.",
        "يجب أن تصل كل الأحمال المطبقة إلى الأساسات. وتُطرح زيادات الاستمرار والأظفار لأنها ليست أحمالاً فعلية.",
    ),
    display: Display::Worked,
}
.checked_by(run, super::NO_WALLS);

symbols! {
    SLABS: Force = TOTAL_FORCE, "W_slabs", "W_s", "load on all slabs", "أحمال جميع البلاطات" from Rules(&["slab-load"]);
    WALLS: Force = TOTAL_FORCE, "W_walls", "W_w", "weight of all walls", "وزن جميع الجدران" from TAKEDOWN;
    GIVEN: Force = TOTAL_FORCE, "W_given", "W_g", "line and point loads", "الأحمال الخطية والمركزة" from Input;
    FRAME: Force = TOTAL_FORCE, "W_frame", "W_c", "beams and columns, with their given loads", "أوزان الجوائز والأعمدة وأحمالها المعطاة" from Rules(&["beam-load", "column-load"]);
    APPLIED: Force = TOTAL_FORCE, "applied", "W", "applied load", "الحمل المطبق";
    AT_FOOTINGS: Force = TOTAL_FORCE, "R_footings", "R_f", "load on all footings", "الحمل على جميع الأساسات" from TAKEDOWN;
    SURCHARGES: Force = TOTAL_FORCE, "R_surcharge", "R_s", "surcharges in it", "الزيادات الداخلة فيه" from TAKEDOWN;
    REACTIONS: Force = TOTAL_FORCE, "reactions", "R", "reactions", "ردود الأفعال";
}

/// What typed coordinates may leave over.
const SLACK: f64 = 0.001;

fn run(job: &Job, findings: &mut Findings) {
    if job.structure.walls.is_empty() && job.structure.columns.is_empty() {
        return;
    }
    let grounded = job.structure.walls.iter().filter(|wall| wall.is_on_ground());
    let columns = job.structure.columns.iter().filter(|column| column.stands_on.is_none());
    let of_columns = columns.map(|column| job.takedown.columns[column.index].total());
    let at_footings: Load = grounded.map(|wall| job.loads(wall).grounded(wall)).chain(of_columns).sum();
    findings.check(Subject::building(), |calc| {
        let frame = Some(FRAME.of(of_frame(job))).filter(|frame| frame.value() > 0.0);
        let parts = [SLABS.of(on_slabs(job)), WALLS.of(of_walls(job)), GIVEN.of(given(job))];
        let applied = calc.step(&APPLIED, sum(parts.into_iter().chain(frame)));
        let surcharges = SURCHARGES.of(at_footings.dead_surcharge + at_footings.live_surcharge);
        let reactions = calc.step(&REACTIONS, AT_FOOTINGS.of(at_footings.total()) - surcharges);
        calc.at_most((applied - reactions).magnitude(), SLACK * applied);
    });
}

fn on_slabs(job: &Job) -> f64 {
    let slabs = job.structure.slabs.iter().zip(&job.intensities.slabs);
    let standing = job.intensities.standing.iter().map(|(_, load)| load.real());
    slabs.map(|(slab, load)| slab.outline.area() * load.real()).chain(standing).sum()
}

fn of_walls(job: &Job) -> f64 {
    let walls = job.structure.walls.iter().zip(&job.intensities.walls);
    walls.map(|(wall, weight)| weight.total() * wall.face_area(wall.axis.whole(), 0.0)).sum()
}

fn of_frame(job: &Job) -> f64 {
    let beams = job.structure.beams.iter().map(|beam| {
        let row = &beam.row;
        (REINFORCED_CONCRETE * row.width.value * row.depth.value + row.dead + row.live) * beam.axis.length
    });
    let columns = job.structure.columns.iter().map(|column| {
        let row = &job.project.concrete.columns[column.row];
        REINFORCED_CONCRETE * column.size.x * column.size.y * column.height + row.dead.or(0.0) + row.live.or(0.0)
    });
    beams.chain(columns).sum()
}

fn given(job: &Job) -> f64 {
    let lines = job.project.line_loads.iter().flat_map(|line| {
        let walls = line.storeys.iter().filter_map(|storey| job.structure.named(&line.wall, storey));
        walls.filter_map(|wall| wall.part(&line.wall)).map(|part| (line.dead + line.live) * part.stretch.length())
    });
    let points = job.project.point_loads.iter().map(|point| (point.dead + point.live) * point.storeys.count() as f64);
    lines.chain(points).chain(job.intensities.sent.iter().map(|sent| sent.load.total())).sum()
}
