//! 3-1-2-a and b: a bearing wall runs down to its footing.

use super::bearing_walls;
use crate::codes::prelude::*;
use crate::model::symbols::{THICKNESS, WALL_LENGTH};
use crate::plan::Seat;
use crate::plan::leaves::{self, carrying_thickness};

pub static RULE: Check = Rule {
    name: "wall-continuity",
    source: Source::WallCode,
    clause: "3-1-2",
    chapter: Chapter::Wall(3),
    title: label("Continuity down the height", "استمرار الجدران الحاملة شاقولياً"),
    explanation: label(
        "A bearing wall runs down with no break or offset, and is nowhere shorter or thinner than it is above.",
        "يستمر الجدار الحامل حتى الأساس دون انقطاع أو انزياح، ولا يقل طوله ولا سماكته في طابق عمّا فوقه.",
    ),
    display: table![THICKNESS, BELOW, WALL_LENGTH, CARRIED],
}
.checked_by(run, NO_BUILDING)
.or_special_study();

static FLUSH_FACES: Reading = Reading::assumed(
    Source::WallCode,
    "3-1-2",
    "A wall is not offset while it stays within the faces of the one below. The shift of its centre line is counted as an eccentricity.",
    "لا يُعد الجدار منزاحاً ما دام ضمن وجهي الجدار الذي تحته، ويدخل انزياح محوره في الحساب لامركزيةً.",
);

symbols! {
    BELOW: Length = SIZE, "t_below", "t_below", "thickness of the wall below", "سماكة الجدار الذي تحته";
    CARRIED: Length = DISTANCE, "L_below", "L_below", "length that has a wall or frame under it", "الطول المستند على جدار أو هيكل" from Plan;
    LEAVES: Length = SIZE, "t_leaves", "Σt", "thickness of the leaves that bear", "مجموع سماكات الشرائح الحاملة" from Plan;
    LEAVES_BELOW: Length = SIZE, "t_leaves_below", "Σt_below", "the same, of the wall below", "مجموعها في الجدار الذي تحته" from Plan;
    SHIFT: Length = SIZE, "offset", "e_0", "distance between the two centre lines", "البعد بين محوري الجدارين" from Plan;
}

fn run(job: &Job, findings: &mut Findings) {
    for wall in bearing_walls(job) {
        match &wall.footing {
            Footing::Walls(seats) => on_walls(job, findings, wall, seats),
            // Where it has storeys above, their findings already speak for it.
            Footing::Ground if wall.row.storeys.highest == wall.storey => {
                findings
                    .check(wall.subject(), |calc| calc.pass(label("It stands on its footing.", "يستند على أساسه.")));
            }
            _ => {}
        }
    }
}

fn on_walls(job: &Job, findings: &mut Findings, wall: &WallStorey, seats: &[Seat]) {
    let below = |seat: &Seat| &job.structure.walls[seat.wall];
    let margin = |seat: &Seat| below(seat).thickness - 2.0 * seat.offset.abs();
    let seat = seats.iter().min_by(|a, b| margin(a).total_cmp(&margin(b)));
    let bare = wall.unsupported_length();
    let cell = seat.filter(|_| bare == 0.0).map_or(wall.row.cell, |seat| below(seat).row.thickness.cell);
    findings.check(wall.subject().cell(cell), |calc| {
        if let Some(seat) = seat {
            let thickness = calc.input(&THICKNESS, wall.row.thickness);
            let lower = calc.input(&BELOW, below(seat).row.thickness);
            if seat.offset.abs() > TOLERANCE {
                calc.relies_on(&FLUSH_FACES);
                calc.at_least(lower, thickness + 2.0 * SHIFT.of(seat.offset.abs()));
            } else {
                calc.at_least(lower, thickness);
            }
            if job.material(below(seat)).kind == MaterialKind::ReinforcedConcrete && calc.status() == Status::Fail {
                calc.note(label(
                    "9-8-5 lets a corbel on the reinforced wall carry the wider one. The program does not design it: thicken the wall, or enter the corbel's design as a justification.",
                    "يجيز البند 9-8-5 إسناد الجدار الأعرض على ظفر قصير بارز من الجدار المسلح. ولا يصممه البرنامج، فزد سماكة الجدار أو أدخل تصميم الظفر تبريراً.",
                ));
            }
        }
        let carrying = |wall: &WallStorey| carrying_thickness(job.project, &wall.row);
        let leaves_below = seats.iter().map(below).map(carrying).reduce(f64::min);
        if let Some(lower) = leaves_below.filter(|_| carrying(wall) > wall.thickness) {
            calc.at_least(LEAVES_BELOW.of(lower), LEAVES.of(carrying(wall)));
        }
        if leaves::bearing(job.project, &wall.row).is_some()
            && !seats.iter().all(|seat| holds_outer_leaf(job, wall, seat))
        {
            calc.fail(label(
                "Its outer leaf bears, but does not stand on a leaf that bears in the wall below.",
                "شريحته الخارجية حاملة، لكنها لا تستند على شريحة حاملة في الجدار الذي تحته.",
            ));
        }
        if wall.on_beams.iter().any(|seat| !seat.on_frame) && bare > 0.0 {
            calc.fail(label(
                "It stands on a beam that is not part of a reinforced concrete frame.",
                "يستند على جائز ليس جزءاً من جملة هيكلية من الخرسانة المسلحة.",
            ));
        }
        calc.at_least(CARRIED.of(wall.axis.length - bare), WALL_LENGTH.of(wall.axis.length));
        for brace in seats.iter().map(below).filter(|lower| !lower.is_bearing()) {
            calc.fail(text!(
                "It stands on wall {id}, which only braces and may carry nothing.",
                "يستند على الجدار {id} وهو داعم لا يجوز تحميله.",
                id = brace.row.id
            ));
        }
    });
}

fn holds_outer_leaf(job: &Job, wall: &WallStorey, seat: &Seat) -> bool {
    let below = &job.structure.walls[seat.wall];
    let sense = wall.axis.sense(&below.axis);
    let leaves = below.outer_leaves().filter(|_| leaves::bearing(job.project, &below.row).is_some());
    let solid = leaves.chain([Stretch::around(0.0, below.thickness)]);
    let solid: Vec<Stretch> =
        solid.map(|leaf| Stretch::between(seat.offset + sense * leaf.from, seat.offset + sense * leaf.to)).collect();
    wall.outer_leaves().all(|leaf| leaf.without(&solid).is_empty())
}
