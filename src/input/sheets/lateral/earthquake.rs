//! The earthquake items of `Project`.

use crate::input::sheets::prelude::*;
use crate::model::lateral::{Earthquake, SeismicMethod};

pub static ITEMS: &[&Column] = &[
    &METHOD,
    &COEFFICIENT,
    &CA,
    &CV,
    &IMPORTANCE,
    &RESPONSE,
    &REDUNDANCY,
    &ZONE,
    &STRUCTURE,
    &PERIOD,
    &SOIL,
    &TRAPPED_SNOW,
    &JOINT_FRICTION,
    &JOINT_REDUCTION,
    &SUBMERGED,
];

static METHOD: Column = Column::choice::<SeismicMethod>("Seismic method", "طريقة حساب الزلازل").help(
    "How the base shear is found. “none” is printed in the summary as your own statement.",
    "طريقة إيجاد قوة القص القاعدي. يُطبع الخيار «لا يوجد» في الخلاصة تصريحاً منك.",
);
static COEFFICIENT: Column = Column::number("Seismic coefficient", "معامل القص القاعدي", NONE, 0.005, 1.0).help(
    "S/W before the factor of 1.59, from the Syrian concrete code. For the method “coefficient”.",
    "النسبة S/W قبل التصعيد بالعامل 1.59، من الكود السوري للخرسانة المسلحة. لطريقة «معامل قص قاعدي معطى».",
);
static CA: Column = Column::number("Ca", "Ca", NONE, 0.03, 0.8).help(
    "For the second static method: by zone and soil, from Annex 2 of the concrete code.",
    "للطريقة الستاتيكية الثانية: حسب المنطقة والتربة، من الملحق 2 لكود الخرسانة.",
);
static CV: Column = Column::number("Cv", "Cv", NONE, 0.03, 2.0).help(
    "For the second static method: by zone and soil, from Annex 2 of the concrete code.",
    "للطريقة الستاتيكية الثانية: حسب المنطقة والتربة، من الملحق 2 لكود الخرسانة.",
);
static IMPORTANCE: Column = Column::number("Importance factor", "معامل الأهمية", NONE, 0.8, 1.5).help(
    "I, for either static method: by the building's use, from the concrete code or its Annex 2.",
    "I لكلتا الطريقتين الستاتيكيتين: حسب وظيفة البناء، من كود الخرسانة أو ملحقه 2.",
);
static RESPONSE: Column = Column::number("Response factor", "معامل الاستجابة", NONE, 1.0, 8.5).help(
    "R, for the second static method: by structural system, from Annex 2 of the concrete code.",
    "R للطريقة الستاتيكية الثانية: حسب الجملة الإنشائية، من الملحق 2 لكود الخرسانة.",
);
static REDUNDANCY: Column = Column::number("Redundancy factor", "معامل الوثوقية", NONE, 1.0, 1.5).help(
    "ρ, for the second static method: from Annex 2 of the concrete code. At least 1.",
    "ρ للطريقة الستاتيكية الثانية: من الملحق 2 لكود الخرسانة، ولا يقل عن 1.",
);
static ZONE: Column = Column::number("Seismic zone factor", "معامل المنطقة الزلزالية", NONE, 0.01, 1.0).rare().help(
    "Z, for the first static method: from the concrete code's map.",
    "Z للطريقة الستاتيكية الأولى: من خريطة كود الخرسانة.",
);
static STRUCTURE: Column = Column::number("Structural system factor", "معامل الجملة الإنشائية", NONE, 0.5, 4.0)
    .rare()
    .help("K, for the first static method: from the concrete code.", "K للطريقة الستاتيكية الأولى: من كود الخرسانة.");
static PERIOD: Column = Column::number("Period factor", "معامل الدور", NONE, 0.01, 3.0).rare().help(
    "C, for the first static method: from the concrete code, for the shorter of the two directions' periods.",
    "C للطريقة الستاتيكية الأولى: من كود الخرسانة، لأقصر دوري الاتجاهين.",
);
static SOIL: Column = Column::number("Seismic soil factor", "معامل التربة الزلزالي", NONE, 0.5, 2.5)
    .rare()
    .help("S, for the first static method: from the concrete code.", "S للطريقة الستاتيكية الأولى: من كود الخرسانة.");
static TRAPPED_SNOW: Column = Column::flag("Roof traps snow", "السطح يحتجز الثلج").rare().help(
    "For the second static method: f2 is 0.7 if the roof's shape keeps snow on it, else 0.2. Blank: yes if there is a parapet.",
    "للطريقة الستاتيكية الثانية: f2 يساوي 0.7 إذا منع شكل السطح انزلاق الثلج عنه، وإلا 0.2. إذا تُرك فارغاً: نعم عند وجود تصوينة.",
);
static JOINT_FRICTION: Column = Column::number("Joint friction", "معامل الاحتكاك", NONE, 0.1, 1.0).help(
    "f of equation 6-7. The code gives no value; 0.7 is a suggestion and not the code's.",
    "f في العلاقة 6-7. لا يعطي الكود قيمته؛ والقيمة 0.7 اقتراح وليست من الكود.",
);
static JOINT_REDUCTION: Column = Column::number("Joint reduction factor", "معامل تخفيض المقاومة", NONE, 0.1, 1.0).help(
    "Ω of equation 6-7. The code gives no value; 0.7 is a suggestion and not the code's.",
    "Ω في العلاقة 6-7. لا يعطي الكود قيمته؛ والقيمة 0.7 اقتراح وليست من الكود.",
);
static SUBMERGED: Column = Column::flag("Lowest walls under water", "الجدران السفلية مغمورة بالماء").rare().help(
    "Mortar that is always under water has no bond (6-4-2-a). It applies to the lowest storey. Blank: no.",
    "يُهمل تلاصق المونة المغمورة بالماء دائماً (6-4-2-أ)، وذلك في الطابق الأدنى. إذا تُرك فارغاً: لا.",
);
pub static LINTEL_MOMENT: Column = Column::number("Lintel end moment", "عزم نهاية العتب", KN_M, 0.0, 2000.0).rare().help(
    "The ultimate moment that an anchored lintel resists at each end, either way, with its shear. Blank: it couples nothing.",
    "العزم الأقصى الذي يقاومه عتب موثوق عند كل نهاية بالاتجاهين مع قصه. إذا تُرك فارغاً: لا يعمل العتب جائزَ ربط.",
);

pub fn read(row: &Row) -> Earthquake {
    Earthquake {
        method: row.choice(&METHOD),
        coefficient: row.number(&COEFFICIENT),
        zone: row.number(&ZONE),
        structure: row.number(&STRUCTURE),
        period: row.number(&PERIOD),
        soil: row.number(&SOIL),
        importance: row.number(&IMPORTANCE),
        ca: row.number(&CA),
        cv: row.number(&CV),
        response: row.number(&RESPONSE),
        redundancy: row.number(&REDUNDANCY),
        snow_is_trapped: row.flag(&TRAPPED_SNOW),
        joint_friction: row.number(&JOINT_FRICTION),
        joint_reduction: row.number(&JOINT_REDUCTION),
        submerged: row.flag(&SUBMERGED),
    }
}
