//! `Wind on roofs` and `Wind on structures`

use super::destination::{ON_SLAB, destination};
use super::unused_unless;
use crate::input::sheets::prelude::*;
use crate::model::equipment::Destination;
use crate::model::wind_bodies::{BodyShape, RoofKind, WindBody, WindRoof};

pub static ROOFS: Sheet = Sheet {
    name: label("Wind on roofs", "الرياح على الأسقف"),
    purpose: label(
        "Roofs and canopies, in the project's wind. The pressure, the uplift and the horizontal force can be sent to a slab.",
        "الأسقف والمظلات تحت رياح المشروع. يمكن إرسال الضغط والرفع والقوة الأفقية إلى بلاطة.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &KIND,
        &EAVES,
        &WIDTH,
        &LENGTH,
        &SLOPE,
        &BLOCKAGE,
        &FASCIA,
        &OVERHANG,
        &DOWN,
        &UP,
        &ON_SLAB,
        &FROM_STOREY,
        &TO_STOREY,
    ],
    standard: false,
    read: |rows, reading| reading.project.wind_roofs = rows.iter().filter_map(|row| roof(row, reading)).collect(),
};

pub static BODIES: Sheet = Sheet {
    name: label("Wind on structures", "الرياح على المنشآت"),
    purpose: label(
        "Chimneys, tanks, plans that are not rectangular, bars, cables, frames and lattice towers, in the project's wind. The force can be sent to a slab.",
        "المداخن والخزانات والمساقط غير المستطيلة والقضبان والحبال والإطارات والأبراج الشبكية تحت رياح المشروع. يمكن إرسال القوة إلى بلاطة.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &SHAPE,
        &TOP,
        &BREADTH,
        &BODY_LENGTH,
        &CLOSED_ENDS,
        &HOLLOW,
        &SOLIDITY,
        &DIAMETER,
        &FLAT_SHARE,
        &THIN_SHARE,
        &FRAMES,
        &FRAME_SPACING,
        &COEFFICIENT,
        &TRANSVERSE,
        &DYNAMIC,
        &ON_SLAB,
        &FROM_STOREY,
        &TO_STOREY,
    ],
    standard: false,
    read: |rows, reading| reading.project.wind_bodies = rows.iter().filter_map(|row| body(row, reading)).collect(),
};

static KIND: Column = Column::choice::<RoofKind>("Kind", "النوع").required().help(
    "A flat roof is a pitched one with no slope. A canopy has no walls.",
    "السقف الأفقي جمالوني بلا ميل، والمظلة سقف بلا جدران.",
);
static EAVES: Column = Column::number("Eaves height", "ارتفاع الإفريز", M, 1.0, 200.0)
    .required()
    .help("Of the lower edge, above the ground.", "ارتفاع الحافة المنخفضة فوق سطح الأرض.");
static WIDTH: Column = Column::number("Width", "العرض", M, 0.5, 200.0)
    .required()
    .cured(Cure::LARGER)
    .help("Of one span, in plan, in the direction of the slope.", "عرض مجاز واحد في المسقط باتجاه الميل.");
static LENGTH: Column =
    Column::number("Length", "الطول", M, 0.5, 500.0).required().help("Along the eaves.", "باتجاه الإفريز.");
static SLOPE: Column = Column::number("Slope", "الميل", DEGREE, -45.0, 75.0)
    .required()
    .help("Negative for a canopy that falls to its middle.", "سالب للمظلة التي تنحدر نحو وسطها.");
static BLOCKAGE: Column = Column::number("Blockage", "نسبة الإصمات", NONE, 0.0, 1.0).help(
    "The share of the space under a canopy that is blocked. Blank: the worse of 0 and 1.",
    "نسبة ما تسده العوائق تحت المظلة. إذا تُركت فارغة: الأسوأ من 0 و 1.",
);
static OVERHANG: Column = Column::number("Overhang", "بروز السقف", M, 0.0, 10.0).help(
    "How far the eaves project past the wall. Blank: not at all.",
    "مقدار بروز السقف عن الجدار. إذا تُرك فارغاً: لا بروز.",
);
static FASCIA: Column = Column::number("Fascia area", "مساحة الواجهة", M2, 0.0, 2000.0)
    .help("Of a canopy, facing the wind. Blank: none.", "واجهة المظلة المقابلة للرياح. إذا تُركت فارغة: لا توجد.");
static DOWN: Column = Column::number("Pressure coefficient", "معامل الضغط", NONE, 0.0, 4.0).help(
    "The net downward coefficient, for a roof outside its table. A lower one than the table's is not used.",
    "المعامل الصافي نحو الأسفل للسقف الخارج عن مجال جدوله. ولا يُعتمد إذا قل عن قيمة الجدول.",
);
static UP: Column = Column::number("Uplift coefficient", "معامل الرفع", NONE, 0.1, 5.0).help(
    "The size of the net upward coefficient, in the same way.",
    "القيمة المطلقة للمعامل الصافي نحو الأعلى، بالشروط ذاتها.",
);
static SHAPE: Column = Column::choice::<BodyShape>("Shape", "الشكل").required().help(
    "b is the breadth across the wind, d the depth along it, and r the radius of the corners.",
    "b العرض المتعامد مع الرياح، و d العمق باتجاهها، و r نصف قطر الزوايا.",
);
static TOP: Column = Column::number("Top height", "ارتفاع القمة", M, 0.3, 200.0)
    .required()
    .help("Of its highest point, above the ground.", "ارتفاع أعلى نقطة فيه فوق سطح الأرض.");
static BREADTH: Column = Column::number("Breadth", "العرض", M, 0.001, 200.0).required().help(
    "Across the wind: a diameter, or the mean breadth of a lattice's outline.",
    "المتعامد مع الرياح: القطر، أو العرض الوسطي لمحيط الشبكة.",
);
static BODY_LENGTH: Column = Column::number("Length", "الطول", M, 0.1, 2000.0)
    .required()
    .help("Along its axis: its own height, if it stands upright.", "باتجاه محوره، أي ارتفاعه إذا كان شاقولياً.");
static CLOSED_ENDS: Column = Column::count("Closed ends", "النهايات المسدودة", 0.0, 2.0).help(
    "How many ends of a member meet a wall or a slab. Blank: both.",
    "عدد نهايات العنصر الملاصقة لجدار أو بلاطة. إذا تُركت فارغة: كلتاهما.",
);
static HOLLOW: Column = Column::flag("Open ends", "مفتوح النهايتين")
    .help("Whether a cylinder is open, like a chimney. Blank: no.", "هل الأسطوانة مفتوحة كالمدخنة؟ إذا تُرك فارغاً: لا.");
static SOLIDITY: Column = Column::number("Solidity", "نسبة الإصمات", NONE, 0.01, 1.0).help(
    "Of a lattice: the members' area over that of the outline.",
    "للشبكة: مساحة العناصر مقسومة على المساحة داخل المحيط.",
);
static DIAMETER: Column =
    Column::number("Member diameter", "قطر العناصر", CM, 0.5, 200.0).cured(Cure::THICKER_BAR).help(
        "Of a lattice's main round members. Blank: all are flat-sided.",
        "قطر العناصر الدائرية الرئيسية في الشبكة. إذا تُرك فارغاً: كلها منبسطة الجوانب.",
    );
static FLAT_SHARE: Column = Column::number("Flat share", "نسبة العناصر المنبسطة", NONE, 0.0, 1.0).help(
    "In a lattice of round members, the share of their area that is flat-sided. Blank: none.",
    "في شبكة من عناصر دائرية: نسبة المساحة المنبسطة الجوانب. إذا تُركت فارغة: لا توجد.",
);
static THIN_SHARE: Column = Column::number("Thin share", "نسبة العناصر الرفيعة", NONE, 0.0, 1.0).help(
    "The share in thinner round members, with D Vs under 6 m²/s. Blank: none.",
    "نسبة مساحة العناصر الدائرية الأرفع التي يقل فيها D Vs عن 6 m²/s. إذا تُركت فارغة: لا توجد.",
);
static FRAMES: Column = Column::count("Frames", "عدد الإطارات", 1.0, 100.0)
    .help("Like frames, one behind another. Blank: 1.", "الإطارات المتماثلة المتتالية. إذا تُرك فارغاً: 1.");
static FRAME_SPACING: Column = Column::number("Frame spacing", "تباعد الإطارات", M, 0.1, 100.0)
    .cured(Cure::CLOSER)
    .help("Centre to centre.", "بين المحاور.");
static COEFFICIENT: Column = Column::number("Force coefficient", "معامل القوة", NONE, 0.1, 6.0).help(
    "For a flat-sided member (Cfn of table 5-17), another plan, or a case outside the tables. A lower one than a table's is not used.",
    "للعنصر المنبسط الجوانب (Cfn من الجدول 5-17) أو لمسقط آخر أو لحالة خارج الجداول. ولا يُعتمد إذا قل عن قيمة الجدول.",
);
static TRANSVERSE: Column = Column::number("Transverse coefficient", "معامل القوة العرضية", NONE, 0.0, 3.0)
    .help("Cft of table 5-17, for a flat-sided member.", "المعامل Cft من الجدول 5-17 للعنصر المنبسط الجوانب.");
static DYNAMIC: Column = Column::number("Dynamic factor", "المعامل الديناميكي", NONE, 1.0, 3.0).help(
    "Sd, from figure 5-10. A lattice needs it, and so does a body over four times as long as broad.",
    "المعامل Sd من الشكل 5-10. لازم للشبكات ولكل جسم يزيد طوله على أربعة أمثال عرضه.",
);

/// A height taken from the slab would give too weak a wind. `rise` is the most that stands above `height`.
fn above_its_slab(height: Field<f64>, rise: f64, destination: &Destination, reading: &mut Reading) {
    /// In metres: the slab's own thickness, and falls.
    const SLACK: f64 = 0.5;
    let project = &*reading.project;
    let level = destination
        .storeys_with_slab(project)
        .into_iter()
        .map(|storey| project.ceiling_above_ground(storey))
        .fold(0.0, f64::max);
    if height.value.is_some_and(|height| height + rise + SLACK < level) {
        reading.diagnostics.error(
            height.cell,
            text!(
                "This is lower than its slab, which is {level} m above the ground.",
                "هذا الارتفاع أدنى من بلاطته التي تعلو {level} m عن سطح الأرض.",
                level
            ),
            label(
                "Measure from the ground, and give the storeys in which it stands.",
                "قِس الارتفاع من سطح الأرض، وحدّد الطوابق التي يقع فيها.",
            ),
        );
    }
}

fn roof(row: &Row, reading: &mut Reading) -> Option<WindRoof> {
    let kind: RoofKind = row.choice(&KIND).value?;
    unused_unless(!kind.is_canopy(), &[&OVERHANG], row, reading);
    unused_unless(kind.is_canopy(), &[&BLOCKAGE, &FASCIA], row, reading);
    let rise = row.number(&WIDTH).or(0.0) * libm::tan(row.number(&SLOPE).or(0.0)).abs();
    Some(WindRoof {
        destination: destination(row, reading).inspect(|to| above_its_slab(row.number(&EAVES), rise, to, reading)),
        id: row.text(&ID).value?,
        cell: row.cell(),
        kind,
        eaves: row.number(&EAVES).given()?,
        width: row.number(&WIDTH).given()?,
        length: row.number(&LENGTH).given()?,
        slope: row.number(&SLOPE).given()?,
        blockage: row.number(&BLOCKAGE),
        overhang: row.number(&OVERHANG),
        fascia: row.number(&FASCIA),
        given_down: row.number(&DOWN),
        given_up: row.number(&UP),
    })
}

fn body(row: &Row, reading: &mut Reading) -> Option<WindBody> {
    let (flat_share, thin_share) = (row.number(&FLAT_SHARE), row.number(&THIN_SHARE));
    if !crate::calc::at_most(flat_share.or(0.0) + thin_share.or(0.0), 1.0) {
        reading.diagnostics.error(
            thin_share.cell,
            label(
                "The flat and thin shares add up to more than 1.",
                "مجموع نسبتي العناصر المنبسطة والرفيعة أكبر من 1.",
            ),
            label("Give each as a share of all the members' area.", "أدخل كلاً منهما نسبةً من مساحة كل العناصر."),
        );
    }
    let shape: BodyShape = row.choice(&SHAPE).value?;
    let is_cylinder = matches!(shape, BodyShape::RoughCylinder | BodyShape::SmoothCylinder);
    unused_unless(shape.is_lattice(), &[&SOLIDITY, &DIAMETER, &FLAT_SHARE, &THIN_SHARE], row, reading);
    unused_unless(shape == BodyShape::Frame, &[&FRAMES, &FRAME_SPACING], row, reading);
    unused_unless(shape == BodyShape::FlatMember, &[&TRANSVERSE], row, reading);
    unused_unless(matches!(shape, BodyShape::FlatMember | BodyShape::RoundMember), &[&CLOSED_ENDS], row, reading);
    unused_unless(is_cylinder, &[&HOLLOW], row, reading);
    Some(WindBody {
        destination: destination(row, reading).inspect(|to| above_its_slab(row.number(&TOP), 0.0, to, reading)),
        id: row.text(&ID).value?,
        cell: row.cell(),
        shape,
        top: row.number(&TOP).given()?,
        breadth: row.number(&BREADTH).given()?,
        length: row.number(&BODY_LENGTH).given()?,
        closed_ends: row.number(&CLOSED_ENDS),
        is_hollow: row.flag(&HOLLOW).or(false),
        solidity: row.number(&SOLIDITY),
        diameter: row.number(&DIAMETER),
        flat_share,
        thin_share,
        frames: row.number(&FRAMES),
        frame_spacing: row.number(&FRAME_SPACING),
        coefficient: row.number(&COEFFICIENT),
        transverse: row.number(&TRANSVERSE),
        dynamic: row.number(&DYNAMIC),
    })
}
