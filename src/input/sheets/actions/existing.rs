//! `Seismic joints`, `Load tests`, and the strength of a building that already stands.

use crate::input::sheets::prelude::*;
use crate::model::combinations::LoadTest;
use crate::model::deformations::SeismicJoint;

pub static JOINTS: Sheet = Sheet {
    name: label("Seismic joints", "الفواصل الزلزالية"),
    purpose: label("The gaps between this block and its neighbours.", "الفواصل بين هذه الكتلة والكتل المجاورة."),
    shape: Shape::Rows,
    own_columns: &[&ID, &WIDTH, &SEPARATION, &SAME_LEVELS, &PADS, &INCREASE],
    standard: false,
    read: |rows, reading| reading.project.seismic_joints = rows.iter().filter_map(joint).collect(),
};

pub static LOAD_TESTS: Sheet = Sheet {
    name: label("Load tests", "تجارب التحميل"),
    purpose: label(
        "Tests of concrete slabs and beams. Each stage is read after 24 hours.",
        "تجارب تحميل البلاطات والجوائز الخرسانية. تؤخذ قراءة كل مرحلة بعد 24 ساعة.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &SPAN,
        &CANTILEVER,
        &DEPTH,
        &DEAD,
        &LIVE,
        &APPLIED,
        &UNDER_DEAD,
        &UNDER_TEST,
        &RESIDUAL,
        &REPEAT,
        &DISTRESS,
    ],
    standard: false,
    read: |rows, reading| reading.project.load_tests = rows.iter().filter_map(|row| load_test(row, reading)).collect(),
};

pub static STRENGTH: Column = Column::number("Existing concrete strength", "مقاومة الخرسانة القائمة", MPA, 3.0, 80.0)
    .rare()
    .help("From tests, only when a standing building is assessed.", "من الاختبارات، عند تقييم بناء قائم فقط.");
static WIDTH: Column = Column::number("Width", "العرض", CM, 0.5, 200.0)
    .required()
    .cured(Cure::LARGER)
    .help("The clear gap.", "العرض الصافي للفاصل.");
static SEPARATION: Column = Column::number("Separation needed", "التباعد اللازم", CM, 0.1, 200.0)
    .required()
    .help("ΔMT of Annex 2, from the sway of both blocks.", "المسافة ΔMT وفق الملحق 2، من انتقالي الكتلتين.");
static SAME_LEVELS: Column = Column::flag("Same levels", "مناسيب واحدة")
    .help("Whether the slabs of both blocks are level with each other.", "هل بلاطات الكتلتين على المناسيب ذاتها؟");
static PADS: Column = Column::flag("Rubber pads", "وسائد مطاطية").help(
    "Whether plain neoprene is fixed at each slab, at least as wide as the columns beside it.",
    "هل ثُبّت نيوبرين غير مسلح عند كل سقف بعرض لا يقل عن عرض الأعمدة المجاورة؟",
);
static INCREASE: Column = Column::number("Force increase", "زيادة القوة الزلزالية", PERCENT, 0.0, 100.0).help(
    "By how much you have already raised the seismic factors of both blocks for this joint.",
    "النسبة التي زدت بها معاملات الزلازل لكلتا الكتلتين بسبب هذا الفاصل.",
);
static SPAN: Column = Column::number("Span", "المجاز", M, 0.3, 60.0).required().help("The clear span.", "المجاز الحر.");
static CANTILEVER: Column = Column::flag("Cantilever", "ظفر").help("Blank: no.", "إذا تُرك فارغاً: لا.");
static DEPTH: Column = Column::number("Depth", "الارتفاع", CM, 4.0, 400.0)
    .required()
    .cured(Cure::LARGER)
    .help("The member's whole depth.", "الارتفاع الكلي للعنصر.");
static DEAD: Column = Column::number("Dead", "الحمل الميت", KN_PER_M2, 0.5, 100.0)
    .required()
    .help("The whole design dead load.", "كامل الحمل الميت التصميمي.");
static LIVE: Column = Column::number("Live", "الحمل الحي", KN_PER_M2, 0.0, 100.0)
    .required()
    .help("The design live load.", "الحمل الحي التصميمي.");
static APPLIED: Column = Column::number("Test load", "حمولة التجربة", KN_PER_M2, 0.0, 300.0).help(
    "What was put on, in four steps or more, once the dead load was complete.",
    "ما طُبّق على أربع دفعات أو أكثر بعد استكمال الحمل الميت.",
);
static UNDER_DEAD: Column = Column::number("Deflection before", "السهم قبل التجربة", MM, 0.0, 500.0).help(
    "Under the load that completes the dead load. Blank: 0.",
    "تحت الحمولة المتممة للحمل الميت. إذا تُرك فارغاً: 0.",
);
static UNDER_TEST: Column = Column::number("Deflection loaded", "السهم تحت التجربة", MM, 0.0, 1000.0)
    .help("Under the test load, from the same zero.", "تحت حمولة التجربة، من الصفر ذاته.");
static RESIDUAL: Column = Column::number("Residual deflection", "السهم المتبقي", MM, 0.0, 1000.0)
    .help("What is left of the test load's own deflection once it is off.", "ما يبقى من سهم حمولة التجربة بعد رفعها.");
static REPEAT: Column = Column::flag("Repeat", "تجربة معادة").help(
    "Whether this is the one repeat allowed, three days after a failed test. Blank: no.",
    "هل هي الإعادة الوحيدة المسموحة بعد ثلاثة أيام من تجربة فاشلة؟ إذا تُركت فارغة: لا.",
);
static DISTRESS: Column = Column::flag("Distress", "علامات ضعف")
    .help("Whether harmful cracks or other signs of failure appeared.", "هل ظهرت تشققات معيبة أو علامات انهيار؟");

fn joint(row: &Row) -> Option<SeismicJoint> {
    Some(SeismicJoint {
        id: row.text(&ID).value?,
        width: row.number(&WIDTH).given()?,
        separation: row.number(&SEPARATION).given()?,
        same_levels: row.flag(&SAME_LEVELS),
        has_pads: row.flag(&PADS),
        force_increase: row.number(&INCREASE),
    })
}

fn load_test(row: &Row, reading: &mut Reading) -> Option<LoadTest> {
    let (under_dead, under_test) = (row.number(&UNDER_DEAD), row.number(&UNDER_TEST));
    if under_test.value.is_some_and(|loaded| loaded <= under_dead.or(0.0)) {
        reading.diagnostics.error(
            under_test.cell,
            label("The test load added no deflection.", "لم تُحدث حمولة التجربة أي سهم إضافي."),
            label("Give both readings from the same zero.", "أدخل القراءتين من الصفر ذاته."),
        );
    }
    Some(LoadTest {
        id: row.text(&ID).value?,
        cell: row.cell(),
        span: row.number(&SPAN).given()?,
        is_cantilever: row.flag(&CANTILEVER).or(false),
        depth: row.number(&DEPTH).given()?,
        dead: row.number(&DEAD).given()?,
        live: row.number(&LIVE).given()?,
        applied: row.number(&APPLIED),
        under_dead,
        under_test,
        residual: row.number(&RESIDUAL),
        is_repeat: row.flag(&REPEAT).or(false),
        distress: row.flag(&DISTRESS),
    })
}
