//! `Wall steel` and `Single concrete walls`

use super::forces::{AXIAL, CASE};
use super::steel::{CONCRETE, STEEL, bar_diameter, bar_spacing, bars, spaced};
use crate::input::sheets::building::walls::THICKNESS;
use crate::input::sheets::prelude::*;
use crate::input::sheets::supports::{ANY_WALL, report_rival};
use crate::model::concrete::{PlacedWallSteel, SingleWall, WallSteel};

pub static STEEL_SHEET: Sheet = Sheet {
    name: sheet_names::WALL_STEEL,
    purpose: label(
        "The steel in walls of reinforced concrete. One row may serve them all.",
        "تسليح الجدران الخرسانية المسلحة. يكفي سطر واحد لجميعها.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &ANY_WALL,
        &FROM_STOREY,
        &TO_STOREY,
        &STEEL,
        &VERTICAL_DIAMETER,
        &VERTICAL_SPACING,
        &HORIZONTAL_DIAMETER,
        &HORIZONTAL_SPACING,
        &MESHES,
        &END_BARS,
        &END_DIAMETER,
        &END_LENGTH,
        &IN_CORE,
        &PRECAST,
    ],
    standard: true,
    read,
};

pub static SINGLE: Sheet = Sheet {
    name: label("Single concrete walls", "الجدران المسلحة المنفردة"),
    purpose: label(
        "Reinforced concrete bearing and shear walls that are not in the plan, one factored combination to a row.",
        "جدران حاملة وجدران قص من الخرسانة المسلحة غير مدخلة في المسقط، لكل تركيب مصعّد سطر.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &LENGTH,
        &THICKNESS,
        &BUCKLING_LENGTH,
        &BELOW_TOP,
        &STOREYS,
        &CASE,
        &AXIAL,
        &MOMENT_IN,
        &MOMENT_OUT,
        &SHEAR,
        &SHEAR_OUT,
        &CONCRETE,
        &STEEL,
        &VERTICAL_DIAMETER,
        &VERTICAL_SPACING,
        &HORIZONTAL_DIAMETER,
        &HORIZONTAL_SPACING,
        &MESHES,
        &END_BARS,
        &END_DIAMETER,
        &END_LENGTH,
        &IN_CORE,
        &PRECAST,
    ],
    standard: false,
    read: |rows, reading| reading.project.concrete.single_walls = rows.iter().filter_map(single).collect(),
};

static VERTICAL_DIAMETER: Column = bar_diameter("Vertical diameter", "قطر القضبان الشاقولية")
    .cured(Cure::THICKER_BAR)
    .help("In each mesh.", "في كل شبكة.");
static VERTICAL_SPACING: Column =
    bar_spacing("Vertical spacing", "تباعد القضبان الشاقولية").cured(Cure::CLOSER).help("In each mesh.", "في كل شبكة.");
static HORIZONTAL_DIAMETER: Column = bar_diameter("Horizontal diameter", "قطر القضبان الأفقية")
    .cured(Cure::THICKER_BAR)
    .help("In each mesh.", "في كل شبكة.");
static HORIZONTAL_SPACING: Column =
    bar_spacing("Horizontal spacing", "تباعد القضبان الأفقية").cured(Cure::CLOSER).help("In each mesh.", "في كل شبكة.");
static MESHES: Column = Column::count("Meshes", "عدد الشبكات", 1.0, 2.0)
    .rare()
    .help("One at each face, or one in the middle. Blank: 2.", "شبكة عند كل وجه، أو واحدة في الوسط. إذا تُرك فارغاً: 2.");
static END_BARS: Column = Column::count("End bars", "قضبان العمود المخفي", 2.0, 60.0).cured(Cure::Up(1.0)).help(
    "In the hidden column at each end, and at each side of an opening. Blank: none.",
    "في العمود المخفي عند كل طرف وعلى جانبي كل فتحة. إذا تُرك فارغاً: لا يوجد.",
);
static END_DIAMETER: Column = bar_diameter("End diameter", "قطر قضبان العمود المخفي")
    .cured(Cure::THICKER_BAR)
    .help("Of those bars.", "قطر تلك القضبان.");
static END_LENGTH: Column = Column::number("End length", "طول العمود المخفي", CM, 20.0, 400.0)
    .rare()
    .help("Along the wall. Blank: twice the thickness.", "باتجاه الجدار. إذا تُرك فارغاً: ضعفا السماكة.");
static IN_CORE: Column = Column::flag("Box core", "نواة صندوقية").help(
    "The walls of a closed core need not thicken down the height. Blank: no.",
    "لا يلزم في جدران النواة الصندوقية أن تزداد السماكة نحو الأسفل. إذا تُرك فارغاً: لا.",
);
static LENGTH: Column = Column::number("Length", "الطول", M, 0.3, 60.0)
    .required()
    .help("In plan, with no openings.", "في المسقط، دون فتحات.");
static BUCKLING_LENGTH: Column = Column::number("Buckling length", "طول التحنيب", M, 0.3, 30.0).required().help(
    "If it is braced, the lesser of the distances between floors and between cross walls.",
    "للجدار المقوى جانبياً: الأصغر من المسافة بين السقفين والمسافة بين الجدارين الساندين.",
);
static BELOW_TOP: Column = Column::number("Height above", "الارتفاع فوق المقطع", M, 0.3, 200.0).help(
    "From the section up to the top of the building. It sets the least thickness.",
    "من المقطع إلى أعلى البناء، وبه تتحدد السماكة الدنيا.",
);
static MOMENT_IN: Column = Column::number("Mu in", "Mu in", KN_M, -1e6, 1e6)
    .help("The factored moment in the wall's plane.", "العزم المصعّد في مستوي الجدار.");
static MOMENT_OUT: Column = Column::number("Mu out", "Mu out", KN_M, -1e5, 1e5)
    .help("The factored moment out of plane, on the whole length.", "العزم المصعّد العمودي على الجدار لكامل طوله.");
static SHEAR: Column = Column::number("Vu", "Vu", KN, -1e5, 1e5).help(
    "The factored shear in the wall's plane. With wind or earthquake give it with Mu in, even as 0.",
    "القص المصعّد في مستوي الجدار. مع الرياح أو الزلزال يُدخل مع Mu in ولو كان 0.",
);
static SHEAR_OUT: Column = Column::number("Vu out", "Vu out", KN, -1e5, 1e5).help(
    "The factored shear across the wall, as from earth, on the whole length.",
    "القص المصعّد العمودي على الجدار لكامل طوله، كالناتج عن دفع التربة.",
);

static PRECAST: Column = Column::flag("Precast", "مسبق الصب")
    .rare()
    .help("Whether it is a precast panel. Blank: no.", "هل هو لوح مسبق الصب؟ إذا تُرك فارغاً: لا.");
static STOREYS: Column = Column::count("Storeys", "عدد الطوابق", 1.0, 100.0).help(
    "Of the building. With two or fewer, the wall need not thicken down its height.",
    "للبناء. إذا لم تزد على اثنين فلا يلزم أن تزداد سماكة الجدار نحو الأسفل.",
);

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        let Some(reach) = reading.reach(row, &ANY_WALL) else { continue };
        let rival = reading.project.concrete.wall_steel.iter().find(|known| known.reach.rivals(&reach));
        report_rival(row, rival.map(|known| known.cell), reading);
        reading.project.concrete.wall_steel.push(PlacedWallSteel { cell: row.cell(), reach, steel: steel(row) });
    }
}

fn steel(row: &Row) -> WallSteel {
    WallSteel {
        steel_yield: row.number(&STEEL),
        vertical: spaced(row, &VERTICAL_DIAMETER, &VERTICAL_SPACING),
        horizontal: spaced(row, &HORIZONTAL_DIAMETER, &HORIZONTAL_SPACING),
        meshes: row.number(&MESHES),
        ends: bars(row, &END_BARS, &END_DIAMETER),
        end_length: row.number(&END_LENGTH),
        is_precast: row.flag(&PRECAST).or(false),
        in_core: row.flag(&IN_CORE).or(false),
    }
}

fn single(row: &Row) -> Option<SingleWall> {
    let size = |column: &'static Column| row.number(column).map(f64::abs);
    Some(SingleWall {
        id: row.text(&ID).value?,
        length: row.number(&LENGTH).given()?,
        thickness: row.number(&THICKNESS).given()?,
        buckling_length: row.number(&BUCKLING_LENGTH).given()?,
        storeys: row.number(&STOREYS),
        below_top: row.number(&BELOW_TOP),
        concrete: row.number(&CONCRETE),
        case: row.choice(&CASE).value?,
        axial: row.number(&AXIAL).given()?,
        moment_in: size(&MOMENT_IN),
        moment_out: size(&MOMENT_OUT),
        shear: size(&SHEAR),
        shear_out: size(&SHEAR_OUT),
        steel: steel(row),
    })
}
