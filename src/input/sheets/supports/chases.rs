//! `Chases`

use crate::calc::at_most;
use crate::input::sheets::prelude::*;
use crate::model::supports::{Chase, ChaseDirection};

pub static SHEET: Sheet = Sheet {
    name: label("Chases", "الأثلام"),
    purpose: label(
        "Chases and recesses for pipes and cables in bearing and bracing walls (4-8).",
        "الحفر والأثلام الخاصة بالتمديدات في الجدران الحاملة والداعمة (4-8).",
    ),
    shape: Shape::Rows,
    own_columns: &[&WALL, &FROM_STOREY, &TO_STOREY, &DIRECTION, &WIDTH, &DEPTH, &POSITION, &LENGTH, &LEVEL],
    standard: false,
    read: |rows, reading| reading.project.supports.chases = rows.iter().filter_map(|row| chase(row, reading)).collect(),
};

static DIRECTION: Column = Column::choice::<ChaseDirection>("Direction", "الاتجاه")
    .required()
    .help("Give a recess as a vertical chase of its width.", "تُدخل الحفرة ثلماً شاقولياً بعرضها.");
static WIDTH: Column = Column::number("Width", "العرض", CM, 0.5, 300.0)
    .required()
    .cured(Cure::Down(0.01))
    .help("Of the groove; for a horizontal one, its height.", "عرض الثلم، وللأفقي ارتفاعه.");
static DEPTH: Column = Column::number("Depth", "العمق", CM, 0.5, 100.0)
    .required()
    .cured(Cure::Down(0.01))
    .help("Into the wall.", "ضمن سماكة الجدار.");
static POSITION: Column = Column::number("Position", "الموضع", M, 0.0, 200.0).help(
    "From the wall's first point to the near edge. A vertical chase needs it; for others, blank is 0.",
    "من النقطة الأولى للجدار إلى الحافة القريبة. لازم للثلم الشاقولي، ولغيره إذا تُرك فارغاً: 0.",
);
static LENGTH: Column = Column::number("Length", "الطول", M, 0.05, 200.0).help(
    "In plan, of a horizontal or inclined chase. Blank: to the wall's end.",
    "طول الثلم الأفقي أو المائل في المسقط. إذا تُرك فارغاً: حتى نهاية الجدار.",
);
static LEVEL: Column = Column::number("Level", "المنسوب", M, 0.0, 15.0).help(
    "Of a horizontal chase's lower edge, above the floor. Blank: wherever it harms most.",
    "ارتفاع الحافة السفلى للثلم الأفقي عن الأرضية. إذا تُرك فارغاً: في أسوأ موضع.",
);

fn chase(row: &Row, reading: &mut Reading) -> Option<Chase> {
    let wall = row.text(&WALL).value?;
    let chase = Chase {
        storeys: reading.storeys_of_wall(row, &wall)?,
        wall,
        direction: row.choice(&DIRECTION).given()?,
        position: row.number(&POSITION),
        length: row.number(&LENGTH),
        width: row.number(&WIDTH).given()?,
        depth: row.number(&DEPTH).given()?,
        level: row.number(&LEVEL),
    };
    report_misfit(&chase, reading);
    Some(chase)
}

fn report_misfit(chase: &Chase, reading: &mut Reading) {
    let is_vertical = chase.direction.value == ChaseDirection::Vertical;
    let end = chase.position.or(0.0) + if is_vertical { chase.width.value } else { chase.length.or(0.05) };
    for storey in chase.storeys.iter() {
        let project = &*reading.project;
        let mut walls = project.walls.iter();
        let Some(wall) = walls.find(|wall| wall.id == chase.wall && wall.storeys.contains(storey)) else { continue };
        let misfits = [
            (at_most(wall.thickness.value, chase.depth.value), chase.depth.cell),
            (!at_most(end, wall.length()), chase.position.cell),
            (chase.level.or(0.0) >= project.storeys[storey].height.value, chase.level.cell),
        ];
        for (_, cell) in misfits.into_iter().filter(|(is_out, _)| *is_out) {
            reading.diagnostics.error(
                cell,
                text!("The chase does not fit within wall {id}.", "يخرج الثلم عن حدود الجدار {id}.", id = chase.wall),
                text!(
                    "Keep it within the wall's length, height and thickness. Give a hole right through as an opening.",
                    "اجعله ضمن طول الجدار وارتفاعه وسماكته، وأدخل الثقب النافذ في ورقة الفتحات."
                ),
            );
        }
    }
}
