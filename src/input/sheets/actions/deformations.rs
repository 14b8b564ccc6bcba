//! `Temperature` and `Concrete properties`

use super::unused_unless;
use crate::input::sheets::prelude::*;
use crate::model::deformations::{Climate, ConcreteMember, HeatedMember, StiffnessKind};

pub static TEMPERATURE: Sheet = Sheet {
    name: label("Temperature", "الحرارة"),
    purpose: label(
        "Members whose movement and stress under temperature and shrinkage are wanted.",
        "العناصر المطلوب حساب حركتها وإجهاداتها من الحرارة والانكماش.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &IS_CONCRETE,
        &FREE_LENGTH,
        &RESTRAINT,
        &STRENGTH,
        &MODULUS,
        &EXPANSION,
        &ENVELOPE,
        &RISE,
        &FALL,
    ],
    standard: false,
    read: |rows, reading| reading.project.heated_members = rows.iter().filter_map(heated).collect(),
};

pub static CONCRETE: Sheet = Sheet {
    name: label("Concrete properties", "خواص الخرسانة"),
    purpose: label(
        "The moduli, cracked stiffness, shrinkage and creep of a concrete member.",
        "معاملات المرونة والصلابة بعد التشقق والانكماش والزحف لعنصر خرساني.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &REQUIRED_STRENGTH,
        &KIND,
        &WIDTH,
        &DEPTH,
        &LENGTH,
        &STEEL,
        &SHRINKAGE,
        &STRESS,
        &KC,
        &KA,
        &KB,
        &KD,
        &KT,
    ],
    standard: false,
    read: |rows, reading| {
        reading.project.concrete_members = rows.iter().filter_map(|row| concrete(row, reading)).collect()
    },
};

pub static CLIMATE: Column = Column::choice::<Climate>("Climate", "المناخ").rare().help(
    "For temperature, and for a block over 25 m long. The coast is humid, and the steppe is dry.",
    "لحساب الحرارة وللكتلة التي يزيد طولها على 25 m. الساحل رطب والبادية جافة.",
);
static IS_CONCRETE: Column = Column::flag("Concrete", "خرساني")
    .help("Concrete shrinks as well. Blank: yes.", "يضاف الانكماش للعنصر الخرساني. إذا تُرك فارغاً: نعم.");
static FREE_LENGTH: Column =
    Column::number("Length", "الطول", M, 0.2, 500.0).required().help("Between movement joints.", "بين فواصل التمدد.");
static RESTRAINT: Column = Column::number("Restrained share", "نسبة التقييد", NONE, 0.0, 1.0).help(
    "The share of its free movement that is prevented. Blank: all of it.",
    "النسبة الممنوعة من حركته الحرة. إذا تُركت فارغة: كاملها.",
);
static STRENGTH: Column = concrete_strength();
static REQUIRED_STRENGTH: Column = concrete_strength().required();
static MODULUS: Column = Column::number("Elastic modulus", "معامل المرونة", MPA, 200.0, 220_000.0)
    .help("Blank: for concrete, 4750 √f'c.", "إذا تُرك فارغاً يؤخذ للخرسانة 4750 √f'c.");
static EXPANSION: Column = Column::number("Expansion", "التمدد الحراري", MM, 0.002, 0.1).help(
    "Of one metre, for one degree. Blank: for concrete, 0.01 mm.",
    "تمدد متر واحد لدرجة واحدة. إذا تُرك فارغاً يؤخذ للخرسانة 0.01 mm.",
);
static ENVELOPE: Column = Column::number("Envelope thickness", "سماكة الغلاف", CM, 4.0, 200.0).help(
    "Only for an external wall or roof of an air-conditioned building.",
    "للجدار الخارجي أو السطح في بناء مكيّف فقط.",
);
static RISE: Column = Column::number("Rise", "الارتفاع الحراري", CELSIUS, 0.0, 500.0).cured(Cure::LARGER).help(
    "From artificial heat. It is used if it is more than the climate's.",
    "من حرارة اصطناعية، ويُعتمد إذا زاد على قيمة المناخ.",
);
static FALL: Column = Column::number("Fall", "الانخفاض الحراري", CELSIUS, 0.0, 200.0).help(
    "From artificial cold, without shrinkage. It is used if it is more than the climate's.",
    "من تبريد اصطناعي دون الانكماش، ويُعتمد إذا زاد على قيمة المناخ.",
);
static KIND: Column = Column::choice::<StiffnessKind>("Member", "العنصر")
    .help("For its cracked stiffness. Blank: not wanted.", "لحساب صلابته بعد التشقق. إذا تُرك فارغاً لا تُحسب.");
static WIDTH: Column = Column::number("Width", "العرض", CM, 5.0, 5000.0)
    .cured(Cure::LARGER)
    .help("Of a rectangle, or of a T-beam's web.", "عرض المقطع المستطيل، أو جسد المقطع T.");
static DEPTH: Column = Column::number("Depth", "العمق", CM, 4.0, 5000.0)
    .cured(Cure::LARGER)
    .help("In the plane of bending.", "في مستوي الانعطاف.");
static LENGTH: Column =
    Column::number("Length", "الطول", M, 0.2, 500.0).help("For its shortening.", "لحساب تقاصر العنصر.");
static STEEL: Column = Column::number("Steel ratio", "نسبة التسليح", PERCENT, 0.0, 8.0).help(
    "Longitudinal steel holds back shrinkage. Blank: none.",
    "يحدّ التسليح الطولي من الانكماش. إذا تُركت فارغة: لا يوجد.",
);
static SHRINKAGE: Column = Column::number("Basic shrinkage", "الانكماش الأساسي", MM, 0.0, 0.5).help(
    "Of one metre, from the chart by humidity. Blank: shrinkage is not wanted.",
    "انكماش متر واحد، من المخطط حسب الرطوبة. إذا تُرك فارغاً لا يُحسب الانكماش.",
);
static STRESS: Column = Column::number("Sustained stress", "الإجهاد الدائم", MPA, 0.05, 60.0)
    .help("In compression. Blank: creep is not wanted.", "إجهاد الضغط طويل الأمد. إذا تُرك فارغاً لا يُحسب الزحف.");
static KC: Column = factor("kc").help("For creep, from the chart by humidity.", "للزحف، من المخطط حسب الرطوبة.");
static KA: Column =
    factor("ka").help("For creep, from the chart by age at loading.", "للزحف، من المخطط حسب العمر عند التحميل.");
static KB: Column =
    factor("kb").help("From the chart by cement content and water ratio.", "من المخطط حسب عيار الإسمنت ونسبة الماء.");
static KD: Column = factor("kd").help("From the chart by notional thickness.", "من المخطط حسب السمك الافتراضي.");
static KT: Column = factor("kt").help("From the chart by time.", "من المخطط حسب الزمن.");

const fn concrete_strength() -> Column {
    Column::number("Concrete strength", "مقاومة الخرسانة", MPA, 8.0, 80.0)
        .help("f'c, on cylinders.", "المقاومة الأسطوانية f'c.")
}

const fn factor(name: &'static str) -> Column {
    Column::number(name, name, NONE, 0.01, 5.0)
}

fn heated(row: &Row) -> Option<HeatedMember> {
    Some(HeatedMember {
        id: row.text(&ID).value?,
        cell: row.cell(),
        is_concrete: row.flag(&IS_CONCRETE).or(true),
        length: row.number(&FREE_LENGTH).given()?,
        restraint: row.number(&RESTRAINT),
        expansion: row.number(&EXPANSION),
        strength: row.number(&STRENGTH),
        modulus: row.number(&MODULUS),
        conditioned_thickness: row.number(&ENVELOPE),
        rise: row.number(&RISE),
        fall: row.number(&FALL),
    })
}

fn concrete(row: &Row, reading: &mut Reading) -> Option<ConcreteMember> {
    let [shrinks, creeps] = [&SHRINKAGE, &STRESS].map(|column| row.number(column).value.is_some());
    unused_unless(shrinks, &[&STEEL], row, reading);
    unused_unless(creeps, &[&KC, &KA], row, reading);
    unused_unless(shrinks || creeps, &[&LENGTH, &KB, &KD, &KT], row, reading);
    Some(ConcreteMember {
        id: row.text(&ID).value?,
        cell: row.cell(),
        kind: row.choice(&KIND),
        strength: row.number(&REQUIRED_STRENGTH).given()?,
        width: row.number(&WIDTH),
        depth: row.number(&DEPTH),
        length: row.number(&LENGTH),
        steel_ratio: row.number(&STEEL),
        stress: row.number(&STRESS),
        basic_shrinkage: row.number(&SHRINKAGE),
        humidity_factor: row.number(&KC),
        age_factor: row.number(&KA),
        mix_factor: row.number(&KB),
        size_factor: row.number(&KD),
        time_factor: row.number(&KT),
    })
}
