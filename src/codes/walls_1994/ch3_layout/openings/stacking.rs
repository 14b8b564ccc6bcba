//! 3-5-1-a and b: openings lie over one another, with their heads at one level.

use super::NO_OPENINGS;
use crate::codes::common::subjects::names;
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch3_layout::bearing_walls;
use crate::geometry::tidy;
use crate::plan::Hole;

pub static ALIGNMENT: Check = Rule {
    name: "opening-alignment",
    source: Source::WallCode,
    clause: "3-5-1",
    chapter: Chapter::Wall(3),
    title: label("Openings over one another", "توضّع الفتحات فوق بعضها"),
    explanation: label(
        "Openings lie over one another, and none is wider than the one above it. Otherwise 3-6 asks for a special calculation.",
        "تقع الفتحات فوق بعضها، ولا تكون فتحة أعرض من التي تعلوها، وإلا لزم حساب خاص وفق البند 3-6.",
    ),
    display: table![WIDTH, OPEN_ABOVE],
}
.checked_by(alignment, label("No opening has a bearing wall over it.", "لا توجد فتحة يعلوها جدار حامل."))
.or_special_study();

pub static HEADS: Check = Rule {
    name: "opening-heads",
    source: Source::WallCode,
    clause: "3-5-1",
    chapter: Chapter::Wall(3),
    title: label("Level of the openings' heads", "المنسوب العلوي للفتحات"),
    explanation: label(
        "In each storey, the openings of the bearing walls end at one level.",
        "يكون المنسوب العلوي لفتحات الجدران الحاملة واحداً في كل طابق.",
    ),
    display: table![HIGHEST, LOWEST],
}
.checked_by(heads, NO_OPENINGS)
.or_special_study();

static WALL_OVER_OPENING: Reading = Reading::assumed(
    Source::WallCode,
    "3-5-1",
    "An opening meets the clause if no masonry of the storey above stands over it. So one with solid wall above it fails, and one with solid wall below it passes. One that is shifted by up to 10 cm is aligned.",
    "تحقق الفتحة الشرط إذا لم يقم فوقها جزء من جدار الطابق الأعلى. فالفتحة التي يعلوها جدار مصمت مخالفة، والتي تحتها جدار مصمت محققة. وتُعد الفتحة المنزاحة حتى 10 cm على استقامة التي تعلوها.",
);

/// In metres.
const ALIGNED: f64 = 0.1;

symbols! {
    WIDTH: Length = DISTANCE, "b", "b", "width of the opening", "عرض الفتحة";
    OPEN_ABOVE: Length = DISTANCE, "b_above", "b_above", "part of it that is open in the storey above", "الجزء المفتوح منها في الطابق الأعلى" from Plan;
    HIGHEST: Length = DISTANCE, "z_high", "z_max", "highest head", "أعلى منسوب علوي" from Plan;
    LOWEST: Length = DISTANCE, "z_low", "z_min", "lowest head", "أدنى منسوب علوي" from Plan;
}

fn alignment(job: &Job, findings: &mut Findings) {
    let mut above: Vec<Vec<&WallStorey>> = vec![Vec::new(); job.structure.walls.len()];
    for upper in bearing_walls(job) {
        if let Footing::Walls(seats) = &upper.footing {
            seats.iter().for_each(|seat| above[seat.wall].push(upper));
        }
    }
    for wall in
        crate::codes::walls_1994::ch3_layout::unreinforced_walls(job).filter(|wall| !above[wall.index].is_empty())
    {
        let covered: Vec<(&Hole, f64)> =
            wall.openings.iter().map(|hole| (hole, masonry_over(wall, hole, &above[wall.index]))).collect();
        let Some(&(hole, solid)) = covered.iter().rev().max_by(|a, b| a.1.total_cmp(&b.1)) else { continue };
        let opening = &job.project.openings[hole.opening];
        findings.check(wall.subject().cell(opening.width.cell), |calc| {
            calc.relies_on(&WALL_OVER_OPENING);
            let width = calc.input(&WIDTH, opening.width);
            let open = tidy(width.value() - solid);
            // With nothing open above it there is no ratio to give.
            if open > TOLERANCE {
                calc.at_most(width, OPEN_ABOVE.of(open));
            }
            for (hole, solid) in covered.iter().filter(|(_, solid)| *solid > 0.0) {
                calc.fail(text!(
                    "{solid} m of wall stands over the opening at {at} m.",
                    "يقوم {solid} m من الجدار فوق الفتحة الواقعة عند {at} m.",
                    solid,
                    at = hole.stretch.from
                ));
            }
        });
    }
}

/// The length of an opening that has masonry over it in the storey above.
fn masonry_over(wall: &WallStorey, hole: &Hole, above: &[&WallStorey]) -> f64 {
    let is_aligned = |upper: &&WallStorey| {
        upper.openings.iter().map(|other| wall.axis.shadow(&upper.axis, other.stretch)).any(|other| {
            at_least(other.length() + TOLERANCE, hole.stretch.length())
                && at_most((other.from - hole.stretch.from).max(hole.stretch.to - other.to), ALIGNED)
        })
    };
    let solid = |upper: &&WallStorey| {
        let over = |stretch: Stretch| wall.axis.shadow(&upper.axis, stretch).within(hole.stretch).length();
        over(upper.axis.whole()) - upper.openings.iter().map(|hole| over(hole.stretch)).sum::<f64>()
    };
    Some(tidy(above.iter().map(solid).sum()))
        .filter(|&length| length > TOLERANCE && !above.iter().any(is_aligned))
        .unwrap_or(0.0)
}

fn heads(job: &Job, findings: &mut Findings) {
    for storey in 0..job.project.storeys.len() {
        let walls = job.structure.in_storey(storey).iter().filter(|wall| wall.is_bearing() && !wall.is_outside);
        let mut heads: Vec<(f64, &Hole, &WallStorey)> = walls
            .flat_map(|wall| wall.openings.iter().map(move |hole| (hole.sill + hole.height, hole, wall)))
            .collect();
        heads.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (Some(lowest), Some(highest)) = (heads.first(), heads.last()) else { continue };
        let usual = heads[heads.len() / 2].0;
        let odd: Vec<_> = heads.iter().filter(|head| (head.0 - usual).abs() > TOLERANCE / 2.0).collect();
        let cell = job.project.openings[odd.first().map_or(lowest.1, |head| head.1).opening].height.cell;
        findings.check(storey_subject(job, storey).cell(cell), |calc| {
            if !calc.at_most(HIGHEST.of(highest.0), LOWEST.of(lowest.0) + constant(TOLERANCE / MM.scale, MM)) {
                calc.fail(text!(
                    "These walls have heads that are not at {usual} m: {walls}.",
                    "في هذه الجدران فتحات لا يقع أعلاها على المنسوب {usual} m: {walls}.",
                    usual,
                    walls = names(odd.iter().map(|head| head.2))
                ));
            }
        });
    }
}
