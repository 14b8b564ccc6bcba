//! 4-5: the load that each wall carries.

use crate::analysis::takedown::patch::load_within;
use crate::codes::prelude::*;
use crate::loads::wall_weight::WEIGHT;
use crate::model::symbols::{DEAD, LIVE};

pub static RULE: Check = Rule {
    name: "wall-load",
    source: Source::WallCode,
    clause: "4-5",
    chapter: Chapter::Wall(4),
    title: label("Loads carried by the walls", "الأحمال المنقولة إلى الجدران"),
    explanation: label(
        "A one-way slab gives each support half its span, and 10 % more to the first inner one. Each point of a two-way slab goes to the nearest support, which divides a rectangle at 45°. A cantilever gives its whole load and M/L. The totals stand at the wall's base. Each wall's table then gives its strips, of width b_s: area A times g and p is the dead load G and the live load P, and G_min is G less its surcharges and any weight that may be absent. A metre is named by where it starts.",
        "تعطي البلاطة باتجاه واحد نصف مجازها لكل مسند مع زيادة 10 % لأول مسند داخلي، وتنتقل كل نقطة من البلاطة باتجاهين إلى أقرب مسند، فيُقسم المستطيل بخطوط 45°، ويعطي الظفر كامل حمله مع M/L. المجاميع عند أسفل الجدار. ثم يفصّل جدول كل جدار شرائحه وعرضها b_s: المساحة A مضروبة في g و p تعطي الحمل الميت G والحي P، و G_min هو G دون الزيادات ودون الوزن الذي قد يغيب. ويُسمى المتر بموضع بدايته.",
    ),
    display: table![DEAD_ABOVE, DEAD_FLOOR, OWN, DEAD, LIVE],
}
.checked_by(run, super::NO_WALLS);

symbols! {
    DEAD_ABOVE: Force = TOTAL_FORCE, "G_above", "G_a", "dead load from the storeys above", "الحمل الميت من الطوابق العليا" from TAKEDOWN;
    DEAD_FLOOR: Force = TOTAL_FORCE, "G_floor", "G_f", "dead load from this ceiling", "الحمل الميت من سقف الطابق" from Rules(&["wall-load", "beam-load"]);
    LIVE_ABOVE: Force = TOTAL_FORCE, "P_above", "P_a", "live load from the storeys above", "الحمل الحي من الطوابق العليا" from TAKEDOWN;
    LIVE_FLOOR: Force = TOTAL_FORCE, "P_floor", "P_f", "live load from this ceiling", "الحمل الحي من سقف الطابق" from Rules(&["wall-load", "beam-load"]);
    DEAD_HANDED: Force = TOTAL_FORCE, "G_handed", "G_h", "dead load that the wall in line takes", "الحمل الميت الذي يأخذه الجدار المتصل به" from TAKEDOWN;
    LIVE_HANDED: Force = TOTAL_FORCE, "P_handed", "P_h", "live load that the wall in line takes", "الحمل الحي الذي يأخذه الجدار المتصل به" from TAKEDOWN;
    FACE: Area = PLAN_AREA, "A_face", "A_w", "area of the wall's face, less openings", "مساحة وجه الجدار دون الفتحات" from Plan;
    OWN: Force = TOTAL_FORCE, "G_own", "G_w", "own weight", "الوزن الذاتي";
}

static WAY_DOWN: Reading = Reading::assumed(
    Source::WallCode,
    "4-5",
    "Loads keep their place along a wall on the way down. What stands over a door goes to the piers beside it, and a point load spreads at 60° within its strip. The relief behind a cantilever is not taken.",
    "تحافظ الأحمال على مواضعها على طول الجدار في نزولها. وينتقل ما فوق الباب إلى اللمعتين بجواره، وينتشر الحمل المركز بزاوية 60° ضمن شريحته. ولا يؤخذ التخفيف خلف الظفر.",
);

fn run(job: &Job, findings: &mut Findings) {
    for storey in (0..job.project.storeys.len()).rev() {
        for wall in job.structure.in_storey(storey) {
            findings.check(wall.subject(), |calc| totals(calc, job, wall));
        }
    }
    if job.is_shown {
        findings.listings = super::tables::all(job);
    }
}

fn totals(calc: &mut Calc, job: &Job, wall: &WallStorey) {
    let (loads, whole) = (job.loads(wall), wall.axis.whole());
    let (above, floor) = (load_within(&loads.above, whole), load_within(&loads.floor, whole));
    calc.relies_on(&WAY_DOWN);
    calc.lacks_all(&job.missing_loads);
    if wall.parts.len() > 1 {
        calc.note(text!(
            "Rows {ids} carry on in line, and are one wall.",
            "الأسطر {ids} على استقامة واحدة، فهي جدار واحد.",
            ids = Text::list(wall.parts.iter().map(|part| &part.id))
        ));
    }
    if matches!(wall.footing, Footing::Slabs(_)) {
        calc.relies_on(&crate::loads::deliveries::WHERE_IT_STANDS);
    }
    let own = calc.step(&OWN, WEIGHT.of(loads.weight.dead) * FACE.of(wall.face_area(whole, 0.0)));
    let dead = DEAD_ABOVE.of(above.dead) + DEAD_FLOOR.of(floor.dead) + own;
    let live = LIVE_ABOVE.of(above.variable()) + LIVE_FLOOR.of(floor.variable());
    let hands_over = loads.handed.total() > 0.0;
    calc.step(&DEAD, if hands_over { dead - DEAD_HANDED.of(loads.handed.dead) } else { dead });
    calc.step(&LIVE, if hands_over { live - LIVE_HANDED.of(loads.handed.variable()) } else { live });
}
