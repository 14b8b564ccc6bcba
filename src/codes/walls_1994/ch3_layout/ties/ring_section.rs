//! 3-4-2-c to e: the section and steel of a ring beam.

use super::{BARS, CAGE_HEADINGS, DEPTH, DIAMETER, WIDTH, cage_items, least_cage, walls_item};
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch3_layout::storey_range;
use crate::model::layout::{RingBeam, RingLevel};
use crate::plan::ties::{ring_beam, takes_ties};

pub static RULE: Check = Rule {
    name: "ring-beam-section",
    source: Source::WallCode,
    clause: "3-4-2",
    chapter: Chapter::Wall(3),
    title: label("Section of the ring beams", "مقطع الروابط الأفقية وتسليحها"),
    explanation: label(
        "A ring beam is as wide as an internal wall, and as deep as the slab and 25 cm, in concrete of 150 kgf/cm². It has four plain bars of 10 mm and 0.2% steel, or high-yield bars of 8 mm and 0.15%. Its 6 mm stirrups are no farther apart than its width or 25 cm.",
        "لا يقل عرض الرابط عن سماكة الجدار الداخلي، ولا ارتفاعه عن سماكة البلاطة ولا عن 25 cm، من خرسانة 150 kgf/cm². تسليحه أربعة قضبان ملساء قطر 10 mm وبنسبة 0.2%، أو عالية المقاومة قطر 8 mm وبنسبة 0.15%. ولا يزيد تباعد أساوره (6 mm) على عرضه ولا على 25 cm.",
    ),
    display: table![DEPTH, BARS, DIAMETER, STEEL],
}
.checked_by(run, label("No ring beams are given.", "لم تُدخل روابط أفقية."));

symbols! {
    WIDEST: Length = SIZE, "b_max", "b_max", "its width on the thickest wall", "عرضه فوق أسمك جدار" from Plan;
    NARROWEST: Length = SIZE, "b_min", "b_min", "its width on the thinnest wall", "عرضه فوق أرقّ جدار" from Plan;
    INTERNAL: Length = SIZE, "t_internal", "t_int", "thickest internal wall under it", "أسمك جدار داخلي تحته" from Plan;
    EXTERNAL: Length = SIZE, "f", "f", "greatest bearing of a slab on an external wall", "أكبر استناد للبلاطة على جدار خارجي" from Plan;
    SLAB: Length = SIZE, "t_slab", "t_s", "thickest slab", "أكبر سماكة بلاطة" from Plan;
    STEEL: Area = STEEL_AREA, "As", "A_s", "area of the bars", "مساحة التسليح الطولي";
    LEAST_STEEL: Area = STEEL_AREA, "As_min", "A_s,min", "least area of the bars", "مساحة التسليح الدنيا";
}

/// A wall that a row serves, and at which level.
type Use<'a> = (&'a WallStorey, RingLevel);

fn run(job: &Job, findings: &mut Findings) {
    let (project, rows) = (job.project, &job.project.layout.ring_beams);
    for row in rows {
        let walls = job.structure.walls.iter().filter(|wall| row.reach.wall.is_some() || takes_ties(project, wall));
        let each = walls.flat_map(|wall| RingLevel::ALL.iter().map(move |&level| (wall, level)));
        let serves = |&(wall, level): &Use| ring_beam(project, wall, level).is_some_and(|own| own.cell == row.cell);
        let uses: Vec<Use> = each.filter(serves).collect();
        findings.check(Subject::element(&row.id, row.cell), |calc| {
            if uses.is_empty() {
                return calc.warn(label(
                    "This row serves no wall: check its storeys and level.",
                    "لا ينطبق هذا السطر على أي جدار: دقّق طوابقه ومنسوبه.",
                ));
            }
            work(calc, row, &uses);
        });
    }
    findings.listings.extend(schedule(job));
}

fn work(calc: &mut Calc, row: &RingBeam, uses: &[Use]) {
    let most = |size: &dyn Fn(&Use) -> Option<f64>| uses.iter().filter_map(size).reduce(f64::max);
    let (narrowest, widest) = match row.width.given() {
        Some(width) => {
            let width = calc.input(&WIDTH, width);
            if let Some(internal) = most(&|(wall, _)| is_partly_internal(wall).then_some(wall.thickness)) {
                calc.at_least(width, INTERNAL.of(internal));
            }
            // The code lets it be narrower on an external wall, but the slab rests only where the beam is.
            let bearing = |(wall, level): &Use| {
                (wall.is_external() && *level == RingLevel::Slab).then_some(wall.row.slab_bearing.or(wall.thickness))
            };
            if most(&bearing).is_some_and(|bearing| !calc.compare(Role::Advice, width, AtLeast, EXTERNAL.of(bearing))) {
                calc.warn(label(
                    "It is narrower than the slab's bearing on an external wall. Give that wall's “Slab bearing”, which sets its eccentricity.",
                    "الرابط أضيق من استناد البلاطة على جدار خارجي. أدخل «استناد البلاطة» لذلك الجدار، فهو يحدد اللامركزية.",
                ));
            }
            (width, width)
        }
        None => {
            let thicknesses = || uses.iter().map(|(wall, _)| wall.thickness);
            (NARROWEST.of(thicknesses().fold(f64::INFINITY, f64::min)), WIDEST.of(thicknesses().fold(0.0, f64::max)))
        }
    };
    let depth = calc.input(&DEPTH, row.depth);
    let slab = |(wall, level): &Use| (*level == RingLevel::Slab).then_some(wall.height - wall.clear_height);
    match most(&slab).filter(|&slab| slab > 0.0) {
        Some(slab) => calc.at_least(depth, greatest(SLAB.of(slab), constant(25.0, CM))),
        None => calc.at_least(depth, constant(25.0, CM)),
    };

    let steel = least_cage(calc, &row.cage);
    let area = calc.step(&STEEL, steel.bars * pi() * steel.diameter.squared() / 4.0);
    let share = if steel.is_high_yield { 0.0015 } else { 0.002 };
    let least_area = calc.step(&LEAST_STEEL, share * widest * depth);
    calc.at_least(area, least_area);
    if let Some(spacing) = steel.stirrup_spacing {
        calc.at_most(spacing, least(narrowest, constant(25.0, CM)));
    }
}

/// Whether some stretch of it has neither face out of doors.
fn is_partly_internal(wall: &WallStorey) -> bool {
    let exposed: Vec<_> = wall.exposed.iter().map(|face| face.stretch).collect();
    !wall.is_external() || wall.axis.whole().without(&exposed).iter().any(|inside| inside.length() > wall.thickness)
}

fn schedule(job: &Job) -> Option<Listing> {
    let row = |beam: &RingBeam| {
        let level = beam.level.map_or(label("slabs and footings", "السقوف والأساسات"), Choice::label);
        let width = match beam.width.value {
            Some(width) => text!("{width} cm", "{width} cm", width = width / CM.scale),
            None => label("as the wall", "بسماكة الجدار").into(),
        };
        let mut row = vec![
            Text::same(&beam.id).into(),
            storey_range(job, beam.reach.storeys),
            walls_item(beam.reach.wall.as_ref()),
        ];
        row.extend([Text::from(level).into(), width.into(), DEPTH.of(beam.depth.value).into()]);
        row.extend(cage_items(&beam.cage));
        row
    };
    let mut headings = vec![label("Ring beam", "الرابط"), label("Storeys", "الطوابق"), label("Walls", "الجدران")];
    headings.extend([label("Level", "المنسوب"), label("Width", "العرض"), label("Depth", "الارتفاع")]);
    headings.extend(CAGE_HEADINGS);
    Listing::schedule(
        label("Schedule of ring beams", "جدول الروابط الأفقية"),
        &headings,
        job.project.layout.ring_beams.iter().map(row).collect(),
    )
}
