//! `Combinations`

use super::unused_unless;
use crate::input::sheets::prelude::*;
use crate::model::combinations::{EffectKind, Effects};

pub static SHEET: Sheet = Sheet {
    name: label("Combinations", "التراكيب"),
    purpose: label(
        "One force or moment on a concrete section, by its unfactored causes. Keep a row in one unit, and positive the way that the dead load acts.",
        "قوة أو عزم على مقطع خرساني مفصّلاً حسب مسبباته دون تصعيد. تُدخل قيم السطر بواحدة واحدة، والموجب باتجاه أثر الحمل الميت.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &KIND,
        &DEAD,
        &LIVE,
        &SNOW,
        &EARTH,
        &FLUID,
        &PONDING,
        &IMPOSED,
        &WIND,
        &WITH_WIND,
        &EARTHQUAKE,
        &WHOLE_LIVE,
        &OVERSTRENGTH,
        &AXIAL_RATIO,
        &RESISTANCE,
        &REVERSE,
        &ALLOWABLE,
    ],
    standard: false,
    read: |rows, reading| reading.project.effects = rows.iter().filter_map(|row| effects(row, reading)).collect(),
};

static KIND: Column = Column::choice::<EffectKind>("Effect", "نوع الجهد")
    .required()
    .help("Sets the strength reduction factor.", "يحدد عامل تخفيض المقاومة.");
static DEAD: Column = size("Dead", "الحمل الميت").required().help("The effect of dead load.", "أثر الحمل الميت.");
static LIVE: Column =
    signed("Live", "الحمل الحي").help("With any dynamic increase.", "متضمناً الزيادة الديناميكية إن وُجدت.");
static SNOW: Column = signed("Snow", "الثلج").help("The effect of snow.", "أثر الثلج.");
static EARTH: Column =
    signed("Earth", "التربة").help("Of earth pressure, with ground water.", "أثر ضغط التربة مع المياه الجوفية.");
static FLUID: Column = signed("Fluid", "السوائل").help("Of stored liquid.", "أثر السوائل المخزنة.");
static PONDING: Column =
    signed("Ponding", "تجمع المياه").help("Of water that gathers on the roof.", "أثر المياه المتجمعة على السطح.");
static IMPOSED: Column = size("Temperature", "الحرارة")
    .help("Of temperature and shrinkage. It is taken both ways.", "أثر الحرارة والانكماش، ويؤخذ بالاتجاهين.");
static WIND: Column = size("Wind", "الرياح").help(
    "For the service combinations and for reversal. It is taken both ways.",
    "للتراكيب الاستثمارية ولانعكاس الجهد، ويؤخذ بالاتجاهين.",
);
static WITH_WIND: Column = size("Factored with wind", "المصعّد مع الرياح").help(
    "The greatest factored effect with wind, by the concrete code's own combinations.",
    "أكبر جهد مصعّد مع الرياح وفق تراكيب الكود الأساس.",
);
static EARTHQUAKE: Column = size("Earthquake", "الزلزال").help(
    "Eh, by the second static method or a dynamic one. It is taken both ways.",
    "الأثر Eh بالطريقة الستاتيكية الثانية أو الديناميكية، ويؤخذ بالاتجاهين.",
);
static WHOLE_LIVE: Column = Column::flag("Crowded or heavy", "تجمعات أو حمل ثقيل").help(
    "Whether crowds gather, or the live load is over 5 kN/m². Blank: yes.",
    "هل المكان للتجمعات العامة أو يزيد حمله الحي على 5 kN/m²؟ إذا تُرك فارغاً: نعم.",
);
static OVERSTRENGTH: Column = Column::number("Overstrength factor", "معامل تكبير القوة الزلزالية", NONE, 1.0, 4.0)
    .help(
        "Ω0 of Annex 2, only for a member under a break in the load path.",
        "المعامل Ω0 من الملحق 2، للعنصر الساند لانقطاع في مسار الأحمال فقط.",
    );
static AXIAL_RATIO: Column = Column::number("Axial ratio", "نسبة القوة الناظمية", NONE, 0.0, 3.0)
    .help("Nu over 0.85 f'c Ac, for eccentric compression.", "النسبة Nu إلى 0.85 f'c Ac، للضغط اللامركزي.");
static RESISTANCE: Column = size("Resistance", "المقاومة").help(
    "Before the reduction factor. Blank: the combinations are only worked out.",
    "قبل عامل التخفيض. إذا تُركت فارغة تُحسب التراكيب فقط.",
);
static REVERSE: Column = size("Reverse resistance", "المقاومة المعاكسة")
    .help("Needed if a combination reverses the effect.", "لازمة إذا عكس أحد التراكيب اتجاه الجهد.");
static ALLOWABLE: Column = size("Allowable", "المسموح").help(
    "The service effect that reaches the allowable stress, either way. Blank: not checked.",
    "الجهد الاستثماري الذي يبلغ عنده الإجهاد حده المسموح في أي اتجاه. إذا تُرك فارغاً لا يجري التحقق.",
);

const fn size(en: &'static str, ar: &'static str) -> Column {
    Column::number(en, ar, NONE, 0.0, 1e9)
}

const fn signed(en: &'static str, ar: &'static str) -> Column {
    Column::number(en, ar, NONE, -1e9, 1e9)
}

fn effects(row: &Row, reading: &mut Reading) -> Option<Effects> {
    let kind: EffectKind = row.choice(&KIND).value?;
    unused_unless(kind == EffectKind::EccentricCompression, &[&AXIAL_RATIO], row, reading);
    unused_unless(row.number(&EARTHQUAKE).value.is_some(), &[&WHOLE_LIVE, &OVERSTRENGTH], row, reading);
    Some(Effects {
        id: row.text(&ID).value?,
        cell: row.cell(),
        kind,
        dead: row.number(&DEAD).given()?,
        live: row.number(&LIVE),
        snow: row.number(&SNOW),
        earth: row.number(&EARTH),
        fluid: row.number(&FLUID),
        ponding: row.number(&PONDING),
        imposed: row.number(&IMPOSED),
        wind: row.number(&WIND),
        factored_with_wind: row.number(&WITH_WIND),
        earthquake: row.number(&EARTHQUAKE),
        whole_live_load: row.flag(&WHOLE_LIVE),
        overstrength: row.number(&OVERSTRENGTH),
        axial_ratio: row.number(&AXIAL_RATIO),
        resistance: row.number(&RESISTANCE),
        reverse_resistance: row.number(&REVERSE),
        allowable: row.number(&ALLOWABLE),
    })
}
