//! `Reinforced walls`, and the seismic hazard that its limits depend on.

use super::building::project;
use crate::input::sheets::prelude::*;
use crate::model::reinforced_masonry::{HorizontalSteel, ReinforcedWall, WallClass};

pub static TOPIC: Topic = Topic {
    sheets: &[&SHEET],
    columns: &[(&project::SHEET, &[&SHORT_HAZARD, &LONG_HAZARD])],
    read_items: |row, reading| {
        let input = &mut reading.project.reinforced_masonry;
        (input.short_hazard, input.long_hazard) = (row.number(&SHORT_HAZARD), row.number(&LONG_HAZARD));
    },
};

static SHEET: Sheet = Sheet {
    name: label("Reinforced walls", "الجدران الحجرية المسلحة"),
    purpose: label(
        "Reinforced masonry shear walls under factored forces, to the Canadian CSA S304.1-04. A row for each section and combination.",
        "جدران القص الحجرية المسلحة تحت قوى مصعّدة وفق المعيار الكندي CSA S304.1-04، بسطر لكل مقطع وتركيب.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &CLASS,
        &LENGTH,
        &HEIGHT,
        &STOREY_HEIGHT,
        &LEVEL,
        &THICKNESS,
        &STRENGTH,
        &YIELD,
        &GROUTED,
        &END_STEEL,
        &END_DISTANCE,
        &DISTRIBUTED,
        &VERTICAL_SPACING,
        &HORIZONTAL,
        &HORIZONTAL_SPACING,
        &HORIZONTAL_KIND,
        &JOINT_SPACING,
        &RUNNING_BOND,
        &FRICTION,
        &DEAD,
        &PULL,
        &AXIAL,
        &SHEAR,
        &MOMENT,
        &BOND_BEAM,
    ],
    standard: false,
    read: |rows, reading| {
        reading.project.reinforced_masonry.walls =
            rows.iter().filter_map(wall).inspect(|wall| check_sizes(wall, reading)).collect()
    },
};

static SHORT_HAZARD: Column = Column::number("Hazard index", "دليل الخطر الزلزالي", NONE, 0.0, 4.0).rare().help(
    "IE Fa Sa(0.2) of the Canadian standard, for reinforced masonry. Blank: the limits of the highest hazard are tried.",
    "المقدار IE Fa Sa(0.2) في المعيار الكندي، للجدران الحجرية المسلحة. إذا تُرك فارغاً تُجرَّب حدود الخطر الأعلى.",
);
static LONG_HAZARD: Column =
    Column::number("Long-period hazard index", "دليل الخطر الزلزالي للدور الطويل", NONE, 0.0, 3.0).rare().help(
        "IE Fv Sa(1.0), for the height limit of reinforced masonry.",
        "المقدار IE Fv Sa(1.0)، لحد ارتفاع الجدران الحجرية المسلحة.",
    );
static CLASS: Column = Column::choice::<WallClass>("Class", "الصنف")
    .required()
    .help("The ductility for which the forces were worked out.", "درجة المطاوعة التي حُسبت القوى على أساسها.");
static LENGTH: Column =
    Column::number("Length", "الطول", M, 0.4, 60.0).required().help("lw, in plan.", "الطول lw في المسقط.");
static HEIGHT: Column = Column::number("Height", "الارتفاع", M, 0.5, 150.0)
    .required()
    .help("hw, from the base to the top of the whole wall.", "الارتفاع hw من قاعدة الجدار إلى أعلاه.");
static STOREY_HEIGHT: Column = Column::number("Storey height", "ارتفاع الطابق", M, 0.5, 20.0).help(
    "Between lateral supports, for a ductile wall's slenderness.",
    "بين المسندين الجانبيين، لحساب نحافة الجدار المطاوع.",
);
static LEVEL: Column = Column::number("Section level", "منسوب المقطع", M, 0.0, 150.0).help(
    "Above the wall's base, for a further row that checks a higher section. Blank: the base.",
    "فوق قاعدة الجدار، لسطر إضافي يتحقق من مقطع أعلى. إذا تُرك فارغاً: القاعدة.",
);
static THICKNESS: Column = Column::number("Thickness", "السماكة", CM, 9.0, 100.0)
    .required()
    .cured(Cure::Thicker)
    .help("Of the units.", "سماكة وحدات البلوك.");
static STRENGTH: Column = Column::number("Masonry strength", "مقاومة الحجر", MPA, 2.0, 40.0)
    .required()
    .cured(Cure::STRONGER_MIX)
    .help("f'm, of the masonry as a whole, not of one unit.", "المقاومة f'm للبناء الحجري ككل لا للوحدة المفردة.");
static YIELD: Column = Column::number("Steel yield", "إجهاد خضوع الفولاذ", MPA, 200.0, 600.0)
    .required()
    .help("fy, of all the steel.", "الإجهاد fy لكامل التسليح.");
static GROUTED: Column = Column::number("Grouted share", "نسبة الملء", NONE, 0.2, 1.0).help(
    "Ae/Ag, with the shells of the units. Blank: fully grouted.",
    "النسبة Ae/Ag متضمنة جدران البلوك. إذا تُركت فارغة: مملوء كلياً.",
);
static END_STEEL: Column = Column::number("End steel", "تسليح النهاية", MM2, 0.0, 30_000.0)
    .cured(Cure::More)
    .help("The vertical bars at each end.", "القضبان الشاقولية المركزة في كل نهاية.");
static END_DISTANCE: Column = Column::number("End distance", "بعد تسليح النهاية", CM, 4.0, 500.0)
    .help("From the wall's end to the centre of those bars.", "من نهاية الجدار إلى مركز تلك القضبان.");
static DISTRIBUTED: Column = Column::number("Distributed steel", "التسليح الموزع", MM2, 0.0, 200_000.0)
    .cured(Cure::More)
    .help("All the other vertical bars together.", "مجموع باقي القضبان الشاقولية.");
static VERTICAL_SPACING: Column = Column::number("Vertical spacing", "تباعد التسليح الشاقولي", CM, 5.0, 600.0)
    .cured(Cure::CLOSER)
    .help("The widest gap between vertical bars.", "أكبر تباعد بين القضبان الشاقولية.");
static HORIZONTAL: Column = Column::number("Horizontal steel", "التسليح الأفقي", MM2, 0.0, 5000.0)
    .cured(Cure::More)
    .help("Av, of one layer. Blank: none.", "المساحة Av لصف واحد. إذا تُركت فارغة: لا يوجد.");
static HORIZONTAL_SPACING: Column = Column::number("Horizontal spacing", "تباعد التسليح الأفقي", CM, 5.0, 600.0)
    .cured(Cure::CLOSER)
    .help("Between those layers.", "بين صفوف التسليح الأفقي.");
static HORIZONTAL_KIND: Column = Column::choice::<HorizontalSteel>("Horizontal type", "نوع التسليح الأفقي").help(
    "With both, the two columns before describe the bond beams. Blank: bars in bond beams.",
    "عند وجود النوعين يصف العمودان السابقان جوائز الربط. إذا تُرك فارغاً: قضبان في جوائز ربط.",
);
static JOINT_SPACING: Column = Column::number("Wire spacing", "تباعد الأسلاك", CM, 5.0, 600.0)
    .cured(Cure::CLOSER)
    .help("Of the joint wires, where there are bond beams too.", "تباعد أسلاك الفواصل عند وجود جوائز ربط معها.");
static RUNNING_BOND: Column = Column::flag("Running bond", "تشريك بنصف بلوكة")
    .help("Whether courses overlap by half a unit. Blank: yes.", "هل تتراكب المداميك بنصف وحدة؟ إذا تُرك فارغاً: نعم.");
static FRICTION: Column = Column::number("Friction", "معامل الاحتكاك", NONE, 0.1, 1.0).help(
    "1 on masonry or roughened concrete, 0.7 on smooth concrete or steel. Blank: 1.",
    "يساوي 1 على الحجر أو البيتون المخشّن، و 0.7 على البيتون الأملس أو الفولاذ. إذا تُرك فارغاً: 1.",
);
static DEAD: Column =
    Column::number("Dead", "الحمل الميت", KN, 0.0, 1e5).help("On the section, unfactored.", "على المقطع، دون تصعيد.");
static PULL: Column = Column::number("Coupling pull", "شد الجوائز الرابطة", KN, 0.0, 1e5)
    .help("The uplift from coupling beams. Blank: none.", "قوة الرفع من الجوائز الرابطة. إذا تُركت فارغة: لا توجد.");
static AXIAL: Column = Column::number("Pf", "Pf", KN, -1e5, 1e5).help(
    "The factored axial force that acts with Mf, after any coupling; compression is positive.",
    "القوة المحورية المصعّدة المرافقة للعزم Mf متضمنة أثر الجوائز الرابطة، والضغط موجب.",
);
static SHEAR: Column = Column::number("Vf", "Vf", KN, -1e5, 1e5)
    .help("The factored shear. Its sign does not matter.", "قوة القص المصعّدة، ولا أثر لإشارتها.");
static MOMENT: Column = Column::number("Mf", "Mf", KN_M, -1e6, 1e6).help(
    "The factored moment in the wall's plane. Its sign does not matter.",
    "العزم المصعّد في مستوي الجدار، ولا أثر لإشارته.",
);
static BOND_BEAM: Column = Column::flag("Bond beam", "جائز ربط علوي").help(
    "Whether a beam along the top anchors the vertical bars and spreads the shear. Blank: no.",
    "هل يوجد في أعلى الجدار جائز تُرسى فيه القضبان الشاقولية ويوزع القص؟ إذا تُرك فارغاً: لا.",
);

fn wall(row: &Row) -> Option<ReinforcedWall> {
    Some(ReinforcedWall {
        id: row.text(&ID).value?,
        class: row.choice(&CLASS).given()?,
        length: row.number(&LENGTH).given()?,
        height: row.number(&HEIGHT).given()?,
        storey_height: row.number(&STOREY_HEIGHT),
        level: row.number(&LEVEL),
        thickness: row.number(&THICKNESS).given()?,
        strength: row.number(&STRENGTH).given()?,
        steel_yield: row.number(&YIELD).given()?,
        grouted_share: row.number(&GROUTED).given().filter(|share| share.value < 1.0),
        end_steel: row.number(&END_STEEL),
        end_distance: row.number(&END_DISTANCE),
        distributed_steel: row.number(&DISTRIBUTED),
        vertical_spacing: row.number(&VERTICAL_SPACING),
        horizontal_steel: row.number(&HORIZONTAL),
        horizontal_spacing: row.number(&HORIZONTAL_SPACING),
        horizontal_kind: row.choice(&HORIZONTAL_KIND).or(HorizontalSteel::Bars),
        joint_spacing: row.number(&JOINT_SPACING),
        running_bond: row.flag(&RUNNING_BOND).or(true),
        friction: row.number(&FRICTION),
        dead: row.number(&DEAD),
        coupling_pull: row.number(&PULL),
        axial: row.number(&AXIAL),
        shear: row.number(&SHEAR).map(f64::abs),
        moment: row.number(&MOMENT).map(f64::abs),
        bond_beam: row.flag(&BOND_BEAM).or(false),
    })
}

fn check_sizes(wall: &ReinforcedWall, reading: &mut Reading) {
    if 2.0 * wall.end_distance.or(0.0) >= wall.length.value {
        reading.diagnostics.error(
            wall.end_distance.cell,
            text!("The end steel lies at or beyond the wall's middle.", "يقع تسليح النهاية في منتصف الجدار أو بعده."),
            text!("Measure from the nearer end to the centre of the bars.", "قِس من النهاية القريبة إلى مركز القضبان."),
        );
    }
    for part in [wall.level, wall.storey_height].into_iter().filter(|part| part.or(0.0) > wall.height.value) {
        reading.diagnostics.error(
            part.cell,
            text!("This is more than the wall's height.", "هذه القيمة أكبر من ارتفاع الجدار."),
            text!("Under Height, give that of the whole wall.", "أدخل في عمود الارتفاع الارتفاع الكلي للجدار."),
        );
    }
}
