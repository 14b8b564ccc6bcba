//! 6-4-3-e to g: the walls' total resistance against the seismic force.

use crate::analysis::system::is_frame;
use crate::codes::common::storey_forces;
use crate::codes::prelude::*;
use crate::findings::Element;
use crate::resistance::earthquake::storeys::{Storey, TORSION};
use crate::resistance::earthquake::wall::{F, MODE, Resistance};

symbols! {
    SHEAR: Force = TOTAL_FORCE, "S", "S", "seismic shear in this storey", "قوة القص الزلزالية في هذا الطابق" from Rules(&["seismic-force"]);
    OWN_SHARE: Number = SHARE, "share", "μ", "what the reinforced concrete walls leave, by rigidity", "الحصة الباقية بعد الجدران المسلحة حسب الصلابة" from Rules(&["wall-share"]);
    DEMAND: Force = TOTAL_FORCE, "S_max", "S_max", "factored seismic shear", "قوة القص الزلزالية المصعّدة";
    OF_WALL: Force = TOTAL_FORCE, "F", "F_R", "the wall's resistance", "مقاومة الجدار" from Rules(&["seismic-wall"]);
    COSINE: Number = NUMBER, "cos", "c", "cosine of a skew wall's angle to the force", "تجيب زاوية الجدار المائل مع القوة" from Plan;
    FT: Force = TOTAL_FORCE, "Ft", "F_t", "total resistance", "المقاومة الكلية";
    SHORTFALL: Force = TOTAL_FORCE, "shortfall", "ΔF", "resistance that is lacking", "النقص في المقاومة";
    PRINTED_FT: Force = TOTAL_FORCE, "Ft_printed", "F_t,w", "total resistance with N = 1.2 G", "المقاومة الكلية عند N = 1.2 G" from Rules(&["seismic-wall"]);
    PRINTED_RATIO: Number = NUMBER, "ratio_printed", "r_w", "ratio by equation 6-26 as it is printed", "النسبة وفق المعادلة 6-26 كما وردت في الكود";
    SHORT_RATIO: Number = NUMBER, "ratio_short", "r", "demand over resistance", "نسبة القوة إلى المقاومة";
    EFFICIENCY: Number = NUMBER, "F_N", "F/N", "resistance for each unit of load", "نسبة المقاومة إلى الحمل";
}

/// A longer sum is left to the table of walls.
const LONGEST_SUM: usize = 12;
const WEAKEST_LISTED: usize = 6;

static STOREYS: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-3",
    "The code checks the base. Each storey with less wall, weaker wall or fewer ties is checked too, and any other that would fall short gets a warning. A part basement takes only the shear that the walls on it bring.",
    "يحقق الكود القاعدة. ويُحقق أيضاً كل طابق تقل جدرانه أو تضعف أو تقل روابطه، ويُنبه إلى أي طابق آخر لا تكفي مقاومته. ولا يأخذ القبو الجزئي إلا القص الذي تنقله الجدران القائمة عليه.",
);
static SECOND_STATIC: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-3",
    "The second static method gives a force at strength level, so its own factors replace the 1.59 S and N = 1.2 G of equation 6-26. That is a departure from the wall code as it is printed, whose ratio is given too.",
    "تعطي الطريقة الستاتيكية الثانية قوة عند حد المقاومة، فتحل عواملها محل 1.59 S و N = 1.2 G في المعادلة 6-26. وفي هذا خروج عن نص كود الجدران، لذا تُعطى النسبة وفق نصه أيضاً.",
);
static SKEW: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-3",
    "A skew wall resists by its component along the force. The weakest direction of the plan is then checked beside x and y.",
    "يقاوم الجدار المائل بمركبته على اتجاه القوة، ويُتحقق عندئذ من أضعف اتجاه في المسقط إضافة إلى x و y.",
);

pub static RULE: Check = Rule {
    name: "seismic-total",
    source: Source::WallCode,
    clause: "6-4-3, 7-4-3",
    chapter: Chapter::Wall(6),
    title: label("Seismic resistance of the building", "مقاومة البناء للزلازل"),
    explanation: label(
        "In each direction, the factored seismic force may not exceed 0.9 of the walls' resistances added up (6-26).",
        "يجب ألا تتجاوز القوة الزلزالية المصعّدة في كل اتجاه 0.9 من مجموع مقاومات الجدران (6-26).",
    ),
    display: table![SHEAR, DEMAND, FT],
}
.checked_by(
    run,
    label(
        "No masonry or plain concrete wall stands above the ground.",
        "لا توجد فوق الأرض جدران مبنية أو من الخرسانة غير المسلحة.",
    ),
);

fn run(job: &Job, findings: &mut Findings) {
    if !storey_forces::earthquake_applies(job, findings) {
        return;
    }
    for storey in &job.seismic_walls().storeys {
        for (index, way) in storey.directions(job).into_iter().enumerate() {
            if is_frame(job, storey.index) && storey.walls_along(job, way).next().is_none() {
                continue;
            }
            let degrees = libm::atan2(way.y, way.x).to_degrees().rem_euclid(180.0).round() as u8;
            let angle = || Subject { element: Some(Element::Angle(degrees)), ..Subject::building() };
            let subject =
                Direction::BOTH.get(index).map_or_else(angle, |&main| Subject::along(main)).storey(storey.index);
            let weakest = weakest_first(job, storey, way);
            let cell = weakest.first().map(|(one, _)| job.structure.walls[one.wall].row.thickness.cell);
            let mut calc = Calc::new();
            if compare(&mut calc, job, storey, way) == Some(false) && storey.is_required {
                findings.listings.extend(listing(job, &subject, storey, &weakest));
            }
            findings.add(Subject { cell, ..subject }, calc).under(Chapter::Wall(6), "6-4-3");
        }
    }
}

fn compare(calc: &mut Calc, job: &Job, storey: &Storey, way: Point) -> Option<bool> {
    let earthquake = &job.earthquake;
    calc.depends_on(&earthquake.along[0].calc);
    calc.relies_on(&STOREYS);
    let walls: Vec<(&Resistance, f64)> = storey.walls_along(job, way).collect();
    walls.iter().for_each(|(one, _)| calc.lacks_all(&one.calc.missing));
    let (design, shear, total) = (earthquake.design?, SHEAR.of(storey.shear(way)?), storey.resistance(job, way)?);

    let share = storey.own_share(job, way);
    if share == 0.0 {
        calc.note(label(
            "Reinforced concrete walls take all the force in this direction, and have checks of their own.",
            "تأخذ الجدران الخرسانية المسلحة كامل القوة في هذا الاتجاه، ولها تحقيقاتها الخاصة.",
        ));
        return None;
    }
    let demand = design.factor * shear;
    let demand = calc.step(&DEMAND, if share == 1.0 { demand } else { demand * OWN_SHARE.of(share) });
    let is_skew = |cosine: f64| cosine < 1.0 - 1e-9;
    if walls.iter().any(|(_, cosine)| is_skew(*cosine)) {
        calc.relies_on(&SKEW);
    }
    let total = if (1..=LONGEST_SUM).contains(&walls.len()) {
        let names = Text::list(walls.iter().map(|(one, _)| &job.structure.walls[one.wall].row.id));
        calc.note(text!("The walls, in order: {names}.", "الجدران بالترتيب: {names}.", names));
        let term = |(index, (one, cosine)): (usize, &(&Resistance, f64))| {
            let force = OF_WALL.of(one.force.unwrap_or(0.0)).indexed(index);
            if is_skew(*cosine) { force * COSINE.of(*cosine).indexed(index) } else { force.expr() }
        };
        calc.equation("6-25", &FT, sum((1..).zip(&walls).map(term)))
    } else {
        calc.cite(&FT, total, label("equation 6-25, over the table of walls", "العلاقة 6-25 من جدول الجدران"))
    };
    let holds =
        calc.compare(if storey.is_required { Role::Limit } else { Role::Advice }, demand, AtMost, TORSION * total);
    if !holds {
        calc.step(&SHORTFALL, demand / TORSION - total);
        if !storey.is_required && total.value() > 0.0 {
            let ratio = (calc.step(&SHORT_RATIO, demand / (TORSION * total)).value() * 100.0).ceil() / 100.0;
            calc.warn(text!(
                "This storey falls short of the earthquake, at a ratio of {ratio}.",
                "لا تكفي مقاومة هذا الطابق للزلزال، والنسبة {ratio}.",
                ratio
            ));
        }
    }
    if let Some((printed, total)) = design.as_printed().zip(storey.printed_resistance(job, way)) {
        as_printed(calc, printed.factor * shear, share, PRINTED_FT.of(total));
    }
    if !storey.is_required {
        calc.note(label(
            "The walls are no weaker here, so the code does not ask for this check.",
            "لا تضعف الجدران في هذا الطابق، فلا يطلب الكود هذا التحقيق.",
        ));
    }
    Some(holds)
}

fn as_printed(calc: &mut Calc, demand: Expr<typenum::P1, typenum::Z0>, share: f64, total: Force) {
    calc.relies_on(&SECOND_STATIC);
    calc.note(label(
        "The second static method departs from equation 6-26. With that equation's 1.59 S and N = 1.2 G:",
        "تخرج الطريقة الستاتيكية الثانية عن المعادلة 6-26. وباعتماد 1.59 S و N = 1.2 G كما في تلك المعادلة:",
    ));
    let demand = if share == 1.0 { demand } else { demand * OWN_SHARE.of(share) };
    let ratio = (total.value() > 0.0).then(|| calc.step(&PRINTED_RATIO, demand / (TORSION * total)).value());
    if let Some(ratio) = ratio.filter(|&ratio| !at_most(ratio, 1.0)) {
        calc.warn(text!(
            "By equation 6-26 as it is printed, the ratio is {ratio}. Make sure that the reviewer accepts the second static method's factors.",
            "النسبة وفق المعادلة 6-26 كما وردت في الكود هي {ratio}. تأكد من قبول الجهة المدققة لعوامل الطريقة الستاتيكية الثانية.",
            ratio = (ratio * 100.0).ceil() / 100.0
        ));
    }
}

/// By resistance over vertical load, since each wall's load brings its own part of the seismic force.
fn weakest_first<'a>(job: &'a Job, storey: &'a Storey, way: Point) -> Vec<(&'a Resistance, f64)> {
    let rated = |(one, _): (&'a Resistance, f64)| {
        Some((one, one.force? / one.calc.find(&crate::loads::earthquake::combination::AXIAL)?.value))
    };
    let mut walls: Vec<(&Resistance, f64)> = storey.walls_along(job, way).filter_map(rated).collect();
    walls.sort_by(|a, b| a.1.total_cmp(&b.1));
    walls.truncate(WEAKEST_LISTED);
    walls
}

fn listing(job: &Job, subject: &Subject, storey: &Storey, weakest: &[(&Resistance, f64)]) -> Option<Listing> {
    let row = |(one, efficiency): &(&Resistance, f64)| {
        let cure = match one.calc.find(&MODE).map_or(0, |mode| mode.value as usize) {
            1 => label("F1, sliding: add tie columns", "F1، القص عند الفواصل: أضف روابط شاقولية"),
            2 => label(
                "F2, cracking: a thicker wall, stronger mortar or tie columns",
                "F2، التشقق المائل: زد السماكة أو مقاومة المونة أو أضف روابط شاقولية",
            ),
            _ => label(
                "F3, bending: longer piers, or more steel in the ties",
                "F3، الضغط اللامركزي: زد طول اللمعات أو تسليح الروابط",
            ),
        };
        vec![
            Text::same(&job.structure.walls[one.wall].row.id).into(),
            F.of(one.force.unwrap_or(0.0)).into(),
            EFFICIENCY.of(*efficiency).into(),
            Text::from(cure).into(),
        ]
    };
    Listing::table(
        text!(
            "The weakest walls along {direction} in storey {storey}",
            "أضعف الجدران بالاتجاه {direction} في الطابق {storey}",
            direction = subject.element.as_ref().map(Element::name).unwrap_or_default(),
            storey = job.project.storeys[storey.index].name
        ),
        &[label("Wall", "الجدار"), F.meaning.name, EFFICIENCY.meaning.name, label("What governs", "الحالة الحاكمة")],
        weakest.iter().map(row).collect(),
    )
}
