//! 3-5-2: the least length and area of a pier.

use super::NO_OPENINGS;
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch3_layout::unreinforced_walls;
use crate::model::symbols::THICKNESS;
use crate::plan::leaves::carrying_thickness;
use crate::plan::piers::{Pier, PierKind};

pub static PIER_LENGTH: Check = Rule {
    name: "pier-length",
    source: Source::WallCode,
    clause: "3-5-2",
    chapter: Chapter::Wall(3),
    title: label("Length of piers", "أطوال اللمعات"),
    explanation: label(
        "A pier between openings is at least 80 cm long and a third of the taller one's height; at an end or corner, 100 cm and a half. With a cross wall that meets 3-3 these are 40 cm and a fifth, and 80 cm and a third. Each wall shows its worst pier, and any other that fails.",
        "لا يقل طول اللمعة الداخلية عن 80 cm ولا عن ثلث الارتفاع الأكبر للفتحتين، ولا يقل طول الطرفية أو الركنية عن 100 cm ولا عن نصف ذلك الارتفاع. ومع جدار معترض يحقق البند 3-3 تصبح الحدود 40 cm والخُمس، و 80 cm والثلث. تُعرض أسوأ لمعة في كل جدار وكل لمعة غير محققة.",
    ),
    display: table![PIER, SHORTEST],
}
.checked_by(|job, findings| each_wall(job, findings, length), NO_OPENINGS)
.or_special_study();

pub static PIER_AREA: Check = Rule {
    name: "pier-area",
    source: Source::WallCode,
    clause: "3-5-2",
    chapter: Chapter::Wall(3),
    title: label("Area of piers", "مساحات اللمعات"),
    explanation: label(
        "A pier has at least 1600 cm² between openings, 2000 cm² at an end and 2400 cm² at a corner. Each wall shows its worst pier, and any other that fails.",
        "لا تقل مساحة اللمعة الداخلية عن 1600 cm² والطرفية عن 2000 cm² والركنية عن 2400 cm². تُعرض أسوأ لمعة في كل جدار وكل لمعة غير محققة.",
    ),
    display: table![SECTION, SMALLEST],
}
.checked_by(areas, NO_OPENINGS)
.or_special_study();

static END_PIERS: Reading = Reading::of(
    Source::WallCode,
    "3-5-2",
    "In place of figures 3-21 and 3-22, a pier is measured to the outer face, and its area is that of its own wall alone. It is a corner pier where two walls end on each other. The wall that it ends on counts as its cross wall if it meets 3-3.",
    "بدلاً من الشكلين 3-21 و 3-22، تُقاس اللمعة حتى الوجه الخارجي، وتؤخذ مساحتها من جدارها وحده. وهي ركنية حيث ينتهي جداران عند بعضهما. ويُعد الجدار الذي تنتهي عنده معترضاً إذا حقق البند 3-3.",
);

/// 3-5-2-c, in cm².
const INNER_AREA: f64 = 1600.0;

symbols! {
    PIER: Length = SIZE, "l", "l", "length of the pier", "طول اللمعة" from Plan;
    OPENING: Length = SIZE, "h", "h", "height of the taller opening beside it", "الارتفاع الأكبر للفتحتين المجاورتين" from Plan;
    SHORTEST: Length = SIZE, "l_min", "l_min", "least length", "الطول الأدنى";
    SECTION: Area = SECTION_AREA, "A", "A", "area of the pier", "مساحة مقطع اللمعة";
    SMALLEST: Area = SECTION_AREA, "A_min", "A_min", "least area", "المساحة الدنيا";
}

fn each_wall(job: &Job, findings: &mut Findings, work: fn(&mut Calc, &Pier)) {
    let thickness = |wall: &WallStorey| carrying_thickness(job.project, &wall.row);
    for wall in unreinforced_walls(job) {
        let mut each = Findings::new(findings.rule);
        for (pier, number) in job.structure.piers(job.project, wall, thickness).iter().zip(1..) {
            let cell = job.project.openings[pier.opening.opening].place.cell();
            each.check(
                wall.subject_at(pier.stretch.middle()).part(Part::Numbered(Series::Pier, number)).cell(cell),
                |calc| {
                    calc.relies_on(&END_PIERS);
                    calc.note(describe(pier));
                    work(calc, pier);
                },
            );
        }
        findings.keep_telling(each);
    }
}

fn areas(job: &Job, findings: &mut Findings) {
    each_wall(job, findings, area);
    // Piers that are typed as walls of their own, with gaps for the openings, would otherwise escape.
    for wall in unreinforced_walls(job) {
        let line = job.structure.line_of(wall, WallStorey::is_bearing);
        let (length, thickness) = (line.outer().length(), carrying_thickness(job.project, &wall.row));
        if line.holes().is_empty() && !at_least(length * thickness, INNER_AREA * CM2.scale) {
            findings.check(wall.subject(), |calc| {
                let area = calc.step(&SECTION, PIER.of(length) * THICKNESS.of(thickness));
                calc.compare(Role::Advice, area, AtLeast, constant(INNER_AREA, CM2));
                calc.warn(label(
                    "The whole wall is smaller than the least pier.",
                    "مقطع الجدار بكامله أصغر من الحد الأدنى للمعة.",
                ));
            });
        }
    }
}

fn describe(pier: &Pier) -> Text {
    let kind = match pier.kind {
        PierKind::Inner => label("An inner pier", "لمعة داخلية"),
        PierKind::End => label("An end pier", "لمعة طرفية"),
        PierKind::Corner => label("A corner pier", "لمعة ركنية"),
    };
    let support = if pier.is_braced {
        label("with a cross wall", "مع جدار معترض")
    } else {
        label("with no cross wall that meets 3-3", "دون جدار معترض يحقق البند 3-3")
    };
    text!(
        "{kind}, centred {at} m along the wall, {support}.",
        "{kind} مركزها على بعد {at} m من بداية الجدار، {support}.",
        kind,
        at = pier.stretch.middle(),
        support
    )
}

fn length(calc: &mut Calc, pier: &Pier) {
    let (centimetres, divisor) = match (pier.kind, pier.is_braced) {
        (PierKind::Inner, true) => (40.0, 5.0),
        (PierKind::Inner, false) | (_, true) => (80.0, 3.0),
        (_, false) => (100.0, 2.0),
    };
    let length = calc.carry(PIER.of(pier.length));
    let least = calc.step(&SHORTEST, greatest(OPENING.of(pier.opening.height) / divisor, constant(centimetres, CM)));
    calc.at_least(length, least);
}

fn area(calc: &mut Calc, pier: &Pier) {
    let least = match pier.kind {
        PierKind::Inner => INNER_AREA,
        PierKind::End => 2000.0,
        PierKind::Corner => 2400.0,
    };
    let area = calc.step(&SECTION, PIER.of(pier.length) * THICKNESS.of(pier.thickness));
    let least = calc.cite(&SMALLEST, least * CM2.scale, label("3-5-2-c", "3-5-2-ج"));
    calc.at_least(area, least);
}
