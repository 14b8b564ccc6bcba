//! 9-3-2 and 9-4-1: the thickness of bearing walls down the height.

use crate::analysis::system::{is_plain, is_reinforced};
use crate::codes::prelude::*;
use crate::model::layout::RingLevel;
use crate::model::symbols::THICKNESS;
use crate::plan::leaves;
use crate::plan::ties::ring_beam;

pub static STEPS: Check = Rule {
    name: "thickness-steps",
    source: Source::WallCode,
    clause: "9-4-1",
    chapter: Chapter::Wall(9),
    title: label("Thickness down the height", "تدرج سماكات الجدران الحاملة"),
    explanation: label(
        "Walls are at least 20 cm thick in the top three storeys, or four with a ring beam 40 cm deep over the lowest of them; 40 cm below those; and 60 cm in the seventh from the top. Reinforced concrete of 20 cm may stand in for the thicker ones.",
        "لا تقل سماكة الجدران عن 20 cm في الطوابق الثلاثة العليا، أو الأربعة مع شيناج بارتفاع 40 cm في سقف أدناها، وعن 40 cm تحتها، وعن 60 cm في الطابق السابع من الأعلى. وتجوز الاستعاضة عن الجدران السميكة بخرسانة مسلحة سماكتها 20 cm.",
    ),
    display: table![FROM_TOP, THICKNESS, LEAST],
}
.checked_by(
    steps,
    label(
        "The building is no mixed system, nor of plain concrete over two storeys.",
        "ليست جملة البناء مختلطة، وليس من الخرسانة العادية بأكثر من طابقين.",
    ),
);

pub static DRESSED_STONE: Check = Rule {
    name: "stone-with-core",
    source: Source::WallCode,
    clause: "9-3-2",
    chapter: Chapter::Wall(9),
    title: label("Dressed stone in a mixed system", "الحجر المشغول في الجمل المختلطة"),
    explanation: label(
        "The clear height is at most 20 times the thickness. An external wall that the slab does not cover is a double wall, on which the slab rests at least 20 cm. Chapters 1 and 3 hold the limits on height, storeys and openings.",
        "لا يزيد الارتفاع الحر على 20 مثل السماكة. والجدار الخارجي الذي لا تستند البلاطة على كامل عرضه جدار مزدوج لا يقل استنادها عليه عن 20 cm. أما حدود الارتفاع وعدد الطوابق والفتحات فتُحقَّق في الفصلين الأول والثالث.",
    ),
    display: table![RATIO, BEARING, OVERALL],
}
.checked_by(
    dressed_stone,
    label("No wall of dressed stone is part of a mixed system.", "لا يوجد جدار من الحجر المشغول في جملة مختلطة."),
);

static EVERY_MATERIAL: Reading = Reading::of(
    Source::WallCode,
    "9-4-1",
    "The steps are written for stone, and are applied to every unreinforced bearing wall of a mixed system, and to plain concrete over two storeys (3-2-3). Storeys are counted down from the top, with basements and without a reinforced stair head. The 40 cm ring beam is taken to lie over the fourth.",
    "ورد التدرج للجدران الحجرية، ويُطبَّق على كل جدار حامل غير مسلح في الجمل المختلطة وعلى الخرسانة العادية في البناء الذي يزيد على طابقين (3-2-3). تُعد الطوابق من الأعلى مع الأقبية ودون الجزء العلوي المسلح من بيت الدرج، ويؤخذ شيناج الـ 40 cm في سقف الرابع منها.",
);
static DOUBLE_WALL: Reading = Reading::of(
    Source::WallCode,
    "9-3-2",
    "The least thickness of the double wall is taken as the 35 cm of composite walls (3-2-1-c), without the cavity.",
    "تؤخذ السماكة الدنيا للجدار المزدوج 35 cm دون الفراغ، كما في الجدران المختلطة (3-2-1-ج).",
);

symbols! {
    FROM_TOP: Number = NUMBER, "n", "n", "storey, counted from the top", "ترتيب الطابق من الأعلى" from Plan;
    pub LEAST: Length = SIZE, "t_min", "t_min", "least thickness", "السماكة الدنيا";
    CLEAR: Length = DISTANCE, "h", "h", "clear height", "الارتفاع الحر" from Plan;
    RATIO: Number = NUMBER, "h_t", "r", "clear height over thickness", "نسبة الارتفاع الحر إلى السماكة";
    BEARING: Length = SIZE, "f", "f", "bearing of the slab", "عرض استناد البلاطة";
    INNER: Length = SIZE, "t_inner", "t_i", "thickness of the inner leaf", "سماكة الشريحة الداخلية";
    OUTER: Length = SIZE, "t_outer", "t_o", "thickness of the outer leaf", "سماكة الشريحة الخارجية";
    ON_OUTER: Length = SIZE, "f_outer", "f_o", "bearing on the outer leaf", "الاستناد على الشريحة الخارجية";
    OVERALL: Length = SIZE, "t_overall", "t_all", "thickness of both leaves", "سماكة الشريحتين معاً";
}

/// In metres.
const DEEP_RING: f64 = 0.40;

fn steps(job: &Job, findings: &mut Findings) {
    let (system, walls) = (&job.system, &job.structure.walls);
    let count =
        walls.iter().filter(|wall| is_plain(job, wall)).map(|wall| wall.storey).fold(system.top, usize::max) + 1;
    for wall in walls.iter().filter(|wall| wall.is_bearing() && wall.storey < count) {
        let from_top = count - wall.storey;
        let is_tall_concrete = job.material(wall).kind == MaterialKind::PlainConcrete && count > 2;
        if !(system.is_mixed || is_tall_concrete) || (is_reinforced(job, wall) && from_top <= 3) {
            continue;
        }
        findings.check(wall.subject(), |calc| {
            calc.relies_on(&EVERY_MATERIAL);
            calc.carry(FROM_TOP.of(from_top as f64));
            let thickness = leaves::thickness(calc, job.project, &wall.row);
            let (least, why) = least_thickness(job, wall, from_top);
            let least = calc.cite(&LEAST, least * CM.scale, why);
            calc.at_least(thickness, least);
        });
    }
}

/// In centimetres, with the reason.
fn least_thickness(job: &Job, wall: &WallStorey, from_top: usize) -> (f64, Label) {
    let has_deep_ring = |wall: &WallStorey| {
        ring_beam(job.project, wall, RingLevel::Slab).is_some_and(|ring| at_least(ring.depth.value, DEEP_RING))
    };
    let is_ringed = || job.structure.in_storey(wall.storey).iter().filter(|one| is_plain(job, one)).all(has_deep_ring);
    match from_top {
        _ if is_reinforced(job, wall) => (20.0, label("9-4-1, reinforced concrete", "9-4-1، خرسانة مسلحة")),
        ..=3 if leaves::is_between_stone(job.project, &wall.row) => {
            (15.0, label("3-2-3-c, between stone leaves", "3-2-3-ج، بين شريحتين حجريتين"))
        }
        ..=3 => (20.0, label("9-3-2, the top three storeys", "9-3-2، الطوابق الثلاثة العليا")),
        4 if is_ringed() => {
            (20.0, label("9-3-2, with a 40 cm ring beam on every wall", "9-3-2، مع شيناج 40 cm على جميع الجدران"))
        }
        4 => (
            40.0,
            label("9-4-1, with no 40 cm ring beam on every wall", "9-4-1، لعدم وجود شيناج 40 cm على جميع الجدران"),
        ),
        5 | 6 => (40.0, label("9-4-1, under the top four storeys", "9-4-1، تحت الطوابق الأربعة العليا")),
        _ => (60.0, label("9-4-1, the seventh storey from the top", "9-4-1، الطابق السابع من الأعلى")),
    }
}

fn dressed_stone(job: &Job, findings: &mut Findings) {
    let is_mixed = job.system.is_mixed;
    let is_stone = |wall: &&WallStorey| wall.is_bearing() && job.material(wall).kind == MaterialKind::DressedStone;
    for wall in job.structure.walls.iter().filter(|_| is_mixed).filter(is_stone) {
        findings.check(wall.subject(), |calc| {
            let thickness = leaves::thickness(calc, job.project, &wall.row);
            let ratio = calc.step(&RATIO, CLEAR.of(wall.tallest_clear) / thickness);
            calc.at_most(ratio, 20.0);
            if wall.is_external() {
                partly_covered(calc, wall);
            }
        });
    }
}

fn partly_covered(calc: &mut Calc, wall: &WallStorey) {
    let leaves = wall.row.leaves;
    let on_inner = wall.row.slab_bearing.given().filter(|bearing| !at_least(bearing.value, wall.thickness));
    let covers_outer = leaves.is_none_or(|one| one.bearing.is_some_and(|on| at_least(on.value, one.thickness.value)));
    if on_inner.is_none() && covers_outer {
        return;
    }
    calc.relies_on(&DOUBLE_WALL);
    let bearing = calc.input(&BEARING, on_inner.unwrap_or(wall.row.thickness));
    let on_outer = leaves.and_then(|one| one.bearing).map(|given| calc.input(&ON_OUTER, given));
    calc.at_least(sum([bearing].into_iter().chain(on_outer)), constant(20.0, CM));
    let inner = calc.input(&INNER, wall.row.thickness);
    let outer = leaves.map(|one| calc.input(&OUTER, one.thickness));
    let overall = calc.step(&OVERALL, sum([inner].into_iter().chain(outer)));
    calc.at_least(overall, constant(35.0, CM));
}
