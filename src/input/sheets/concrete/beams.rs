//! The steel of `Beams`, and the sheets `Single beams` and `Tie beams`.

use super::steel::*;
use crate::input::sheets::prelude::*;
use crate::model::concrete::{BeamForces, PlacedBeam, SingleBeam, SpanKind, TieBeam};

pub static OF_PLACED: &[&Column] = &[
    &CONCRETE,
    &STEEL,
    &BOTTOM_BARS,
    &BOTTOM_DIAMETER,
    &TOP_BARS,
    &TOP_DIAMETER,
    &STIRRUP_DIAMETER,
    &STIRRUP_SPACING,
    &LEGS,
    &ARCHING,
    &SAGGING,
    &HOGGING,
    &SHEAR,
];

pub static SINGLE: Sheet = Sheet {
    name: label("Single beams", "الجوائز المنفردة"),
    purpose: label(
        "Reinforced concrete beams and coupling beams that are not in the plan, under given loads or forces.",
        "جوائز خرسانية مسلحة وجوائز ربط غير مدخلة في المسقط، تحت أحمال أو قوى معطاة.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &WIDTH,
        &DEPTH,
        &SPAN,
        &KIND,
        &DEAD,
        &LIVE,
        &SAGGING,
        &HOGGING,
        &SHEAR,
        &IN_FRAME,
        &SLAB,
        &BEAM_SPACING,
        &UNBRACED,
        &CONCRETE,
        &STEEL,
        &BOTTOM_BARS,
        &BOTTOM_DIAMETER,
        &TOP_BARS,
        &TOP_DIAMETER,
        &STIRRUP_DIAMETER,
        &STIRRUP_SPACING,
        &LEGS,
        &DIAGONAL_BARS,
        &DIAGONAL_DIAMETER,
        &FLANGE_WIDTH,
        &HAUNCH_DEPTH,
        &HAUNCH_LENGTH,
        &BENT_SPACING,
    ],
    standard: false,
    read: |rows, reading| reading.project.concrete.single_beams = rows.iter().filter_map(single).collect(),
};

pub static TIES: Sheet = Sheet {
    name: sheet_names::TIE_BEAMS,
    purpose: label(
        "The ground beams that tie each pad footing in both directions. One row may serve them all.",
        "الشيناجات التي تربط كل أساس منفرد بالاتجاهين. يكفي سطر واحد لجميعها.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &WIDTH,
        &DEPTH,
        &SPAN,
        &DEAD,
        &CONCRETE,
        &STEEL,
        &BOTTOM_BARS,
        &BOTTOM_DIAMETER,
        &TOP_BARS,
        &TOP_DIAMETER,
        &STIRRUP_DIAMETER,
        &STIRRUP_SPACING,
        &LEGS,
        &HELD,
    ],
    standard: false,
    read: |rows, reading| reading.project.concrete.tie_beams = rows.iter().filter_map(tie).collect(),
};

static ARCHING: Column = Column::flag("Arching relief", "تخفيض العمل القوسي").rare().help(
    "Yes states that the thrust of the wall's arch is held, and asks for the relief of 9-6-2. Blank: no.",
    "«نعم» تعني أن رفس قوس الجدار مؤمَّن، وتطلب تخفيض البند 9-6-2. إذا تُرك فارغاً: لا.",
);
static SAGGING: Column = Column::number("Mu sagging", "العزم الموجب المصعّد", KN_M, -1e5, 1e5).rare().help(
    "From your own analysis, with all its loads. The greater of this and the program's is used.",
    "من تحليلك الإنشائي لجميع الأحمال. يؤخذ الأكبر منه ومما يحسبه البرنامج.",
);
static HOGGING: Column = Column::number("Mu hogging", "العزم السالب المصعّد", KN_M, -1e5, 1e5)
    .rare()
    .help("In the same way. Its sign does not matter.", "يُعامل كالعزم الموجب، ولا أثر لإشارته.");
static SHEAR: Column = Column::number("Vu", "Vu", KN, -1e5, 1e5)
    .rare()
    .help("The factored shear, in the same way.", "القص المصعّد، ويُعامل كالعزمين.");
static WIDTH: Column = Column::number("Width", "العرض", CM, 10.0, 200.0)
    .required()
    .cured(Cure::LARGER)
    .help("Of the web.", "عرض جسد الجائز.");
static DEPTH: Column = Column::number("Depth", "الارتفاع", CM, 10.0, 300.0)
    .required()
    .cured(Cure::LARGER)
    .help("The whole depth.", "الارتفاع الكلي.");
static SPAN: Column = Column::number("Span", "المجاز", M, 0.2, 40.0)
    .required()
    .help("The effective span; of a coupling beam, the clear one.", "المجاز الفعال، ولجائز الربط المجاز الحر.");
static KIND: Column = Column::choice::<SpanKind>("Support", "الاستناد").help(
    "A continuous span or a coupling beam needs its forces given. Blank: simple.",
    "يلزم إدخال القوى للمجاز المستمر ولجائز الربط. إذا تُرك فارغاً: بسيط.",
);
static DEAD: Column = Column::number("Dead", "الحمل الميت", KN_PER_M, 0.0, 1500.0)
    .help("Unfactored. The program adds the beam's own weight.", "دون تصعيد، ويضيف البرنامج الوزن الذاتي.");
static LIVE: Column = Column::number("Live", "الحمل الحي", KN_PER_M, 0.0, 1000.0).help("Unfactored.", "دون تصعيد.");
static IN_FRAME: Column = Column::flag("Seismic frame", "إطار مقاوم للزلازل").help(
    "Whether it is part of a frame that resists earthquakes (5-6-2). Its forces must then be given. Blank: no.",
    "هل الجائز جزء من إطار مقاوم للزلازل (5-6-2)؟ يلزم عندئذ إدخال قواه. إذا تُرك فارغاً: لا.",
);
static SLAB: Column = Column::number("Slab thickness", "سماكة البلاطة", CM, 4.0, 100.0).help(
    "A beam no deeper than its slab is a hidden one. Blank: no slab counts.",
    "الجائز الذي لا يزيد ارتفاعه على سماكة البلاطة مخفي. إذا تُركت فارغة لا تدخل البلاطة في الحساب.",
);
static BEAM_SPACING: Column = Column::number("Beam spacing", "تباعد الجوائز", M, 0.2, 20.0).cured(Cure::CLOSER).help(
    "Give it only where a solid slab on both sides is to act as a flange.",
    "يُدخل فقط إذا عملت بلاطة مصمتة من الجهتين جناحاً للجائز.",
);
static UNBRACED: Column = Column::flag("Free to buckle", "غير مربوط عرضياً").help(
    "Whether nothing holds its compressed edge sideways. Blank: yes for a cantilever, or with no slab.",
    "هل حافته المضغوطة غير مربوطة عرضياً؟ إذا تُرك فارغاً: نعم للظفر وللجائز الذي لا بلاطة له.",
);
static DIAGONAL_BARS: Column = Column::count("Diagonal bars", "عدد القضبان القطرية", 2.0, 40.0)
    .cured(Cure::Up(1.0))
    .help("In each diagonal of a coupling beam, if it has them.", "في كل من قطري جائز الربط إن وُجدت.");
static DIAGONAL_DIAMETER: Column = bar_diameter("Diagonal diameter", "قطر القضبان القطرية")
    .cured(Cure::THICKER_BAR)
    .help("Of those bars.", "قطر تلك القضبان.");

static FLANGE_WIDTH: Column = Column::number("Flange width", "عرض الجناح", CM, 15.0, 600.0).help(
    "Of a T beam that stands free of any slab. Give the flange's thickness under Slab thickness.",
    "لجائز بمقطع T مستقل عن البلاطات. وتُعطى سماكة الجناح في عمود سماكة البلاطة.",
);
static HAUNCH_DEPTH: Column = Column::number("Haunch depth", "عمق الشطفة", CM, 1.0, 300.0).help(
    "What a haunch adds to the depth at the support. Blank: none.",
    "ما تضيفه الشطفة إلى الارتفاع عند المسند. إذا تُرك فارغاً: لا شطفة.",
);
static HAUNCH_LENGTH: Column =
    Column::number("Haunch length", "طول الشطفة", CM, 5.0, 1000.0).help("From the support's face.", "من وجه المسند.");
static BENT_SPACING: Column =
    Column::number("Bent bar spacing", "تباعد القضبان المكسحة", CM, 5.0, 500.0).cured(Cure::CLOSER).help(
        "Between rows of bent bars, if there are any. They are not counted in the shear.",
        "بين صفوف القضبان المكسحة إن وُجدت. ولا تُحسب في مقاومة القص.",
    );
static HELD: Column = Column::flag("Held by soil", "تمسكه التربة").help(
    "Whether compacted soil or a ground slab keeps it from buckling. Blank: no.",
    "هل تمنعه من التحنيب تربة مرصوصة أو بلاطة أرضية؟ إذا تُرك فارغاً: لا.",
);

fn forces(row: &Row) -> BeamForces {
    let size = |column: &'static Column| row.number(column).map(f64::abs);
    BeamForces { sagging: size(&SAGGING), hogging: size(&HOGGING), shear: size(&SHEAR) }
}

pub fn placed(row: &Row) -> PlacedBeam {
    PlacedBeam { steel: beam_steel(row), arching: row.flag(&ARCHING), frame: forces(row) }
}

fn single(row: &Row) -> Option<SingleBeam> {
    let kind = row.choice(&KIND).or(SpanKind::Simple);
    Some(SingleBeam {
        id: row.text(&ID).value?,
        width: row.number(&WIDTH).given()?,
        depth: row.number(&DEPTH).given()?,
        span: row.number(&SPAN).given()?,
        kind,
        dead: row.number(&DEAD),
        live: row.number(&LIVE),
        forces: forces(row),
        in_frame: row.flag(&IN_FRAME).or(false),
        slab: row.number(&SLAB),
        beam_spacing: row.number(&BEAM_SPACING),
        flange_width: row.number(&FLANGE_WIDTH),
        haunch: [row.number(&HAUNCH_DEPTH), row.number(&HAUNCH_LENGTH)],
        bent_bar_spacing: row.number(&BENT_SPACING),
        unbraced: row.flag(&UNBRACED).or(kind == SpanKind::Cantilever || row.number(&SLAB).value.is_none()),
        steel: beam_steel(row),
        diagonal: bars(row, &DIAGONAL_BARS, &DIAGONAL_DIAMETER),
    })
}

fn tie(row: &Row) -> Option<TieBeam> {
    Some(TieBeam {
        id: row.text(&ID).value?,
        width: row.number(&WIDTH).given()?,
        depth: row.number(&DEPTH).given()?,
        span: row.number(&SPAN).given()?,
        dead: row.number(&DEAD),
        steel: beam_steel(row),
        is_held: row.flag(&HELD).or(false),
    })
}
