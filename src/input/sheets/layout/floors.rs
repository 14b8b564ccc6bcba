//! `Floor types`

use crate::input::sheets::prelude::*;
use crate::model::layout::{Floor, FloorKind};

pub static SHEET: Sheet = Sheet {
    name: label("Floor types", "أنواع السقوف"),
    purpose: label(
        "Floors that are not cast together with the ring beams, and how they are tied to them.",
        "السقوف التي لا تُصب مع الروابط الأفقية، وطريقة وصلها بها.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &TYPE,
        &FROM_STOREY,
        &TO_STOREY,
        &ANCHORED,
        &CONCRETE,
        &TOPPING,
        &MESH_DIAMETER,
        &MESH_SPACING,
        &JOINT_WIDTH,
    ],
    standard: false,
    read,
};

static TYPE: Column = Column::choice::<FloorKind>("Type", "النوع").required().help(
    "Planks are narrow; a panel covers about a room. A storey with no row is cast in place.",
    "البلاطات محدودة العرض، واللوح يغطي غرفة تقريباً. والطابق الذي لا سطر له سقفه مصبوب في المكان.",
);
static ANCHORED: Column = Column::flag("Anchored", "موصول بالروابط").help(
    "Whether its bars, loops or joists are fixed into the ring beams.",
    "هل قضبان السقف أو حلقاته أو جوائزه مثبتة في الروابط الأفقية؟",
);
static CONCRETE: Column = Column::number("Concrete strength", "مقاومة الخرسانة", KGF_PER_CM2, 60.0, 800.0)
    .cured(Cure::STRONGER_MIX)
    .help("For a floor cast in place.", "للسقف المصبوب في المكان.");
static TOPPING: Column = Column::number("Topping", "طبقة التغطية", CM, 0.0, 20.0)
    .cured(Cure::Up(0.01))
    .help("For planks: the layer cast over them.", "للبلاطات مسبقة الصنع: سماكة الطبقة المصبوبة فوقها.");
static MESH_DIAMETER: Column = Column::number("Mesh diameter", "قطر الشبكة", MM, 2.0, 20.0)
    .cured(Cure::THICKER_BAR)
    .help("In the topping.", "في طبقة التغطية.");
static MESH_SPACING: Column = Column::number("Mesh spacing", "تباعد الشبكة", CM, 4.0, 100.0)
    .cured(Cure::CLOSER)
    .help("The greater of the two ways.", "الأكبر في الاتجاهين.");
static JOINT_WIDTH: Column = Column::number("Joint width", "الفراغ بين الألواح", CM, 0.0, 100.0).help(
    "For panels: the gap between them, in which the ring beam is cast.",
    "للألواح: عرض الفراغ الذي يُصب فيه الرابط الأفقي.",
);

fn read(rows: &[Row], reading: &mut Reading) {
    reading.project.layout.floors = rows.iter().filter_map(|row| floor(row, reading)).collect();
}

fn floor(row: &Row, reading: &mut Reading) -> Option<Floor> {
    Some(Floor {
        storeys: reading.storeys(row)?,
        kind: row.choice(&TYPE).given()?,
        anchored: row.flag(&ANCHORED),
        concrete: row.number(&CONCRETE),
        topping: row.number(&TOPPING),
        mesh_diameter: row.number(&MESH_DIAMETER),
        mesh_spacing: row.number(&MESH_SPACING),
        joint_width: row.number(&JOINT_WIDTH),
    })
}
