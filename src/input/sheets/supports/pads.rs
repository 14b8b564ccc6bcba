//! `Pads`, and what tells a column from a beam in `Point loads`.

use super::{ANY_WALL, report_rival};
use crate::input::sheets::prelude::*;
use crate::model::supports::{Pad, PointMember};

pub static SHEET: Sheet = Sheet {
    name: label("Pads", "الوسائد"),
    purpose: label(
        "Concrete pads under beams and columns that rest on walls (5-5).",
        "الوسائد (المخدات) الخرسانية تحت الجوائز والأعمدة المستندة على الجدران (5-5).",
    ),
    shape: Shape::Rows,
    own_columns: &[&ANY_WALL, &FROM_STOREY, &TO_STOREY, &POSITION, &LENGTH, &HEIGHT, &REINFORCED],
    standard: false,
    read,
};

static POSITION: Column = Column::number("Position", "الموضع", M, 0.0, 200.0).help(
    "From the wall's first point to the centre of the load. Blank: under each of the wall's loads.",
    "من النقطة الأولى للجدار إلى مركز الحمل. إذا تُرك فارغاً: تحت كل حمل مركز على الجدار.",
);
pub static LENGTH: Column = Column::number("Length", "الطول", CM, 10.0, 400.0)
    .required()
    .cured(Cure::LARGER)
    .help("Along the wall.", "باتجاه طول الجدار.");
pub static HEIGHT: Column = Column::number("Height", "الارتفاع", CM, 5.0, 200.0)
    .required()
    .cured(Cure::LARGER)
    .help("Below the beam or column.", "تحت الجائز أو العمود.");
static REINFORCED: Column = Column::flag("Reinforced", "مسلحة").help(
    "Load spreads at 1:1 in a reinforced pad, and at 1 across to 2 down in a plain one. Blank: no.",
    "يتوزع الحمل بميل 1:1 في الوسادة المسلحة، وبميل 1 أفقي إلى 2 شاقولي في غير المسلحة. إذا تُرك فارغاً: لا.",
);
pub static MEMBER: Column = Column::choice::<PointMember>("Member", "العنصر").help(
    "5-5 allows less stress under a column than under a beam. Blank: a beam.",
    "الإجهاد المسموح تحت العمود أقل منه تحت الجائز (5-5). إذا تُرك فارغاً: جائز.",
);
pub static BASE_MOMENT: Column = Column::number("Base moment", "عزم القاعدة", KN_M, 0.0, 2000.0).rare().help(
    "At a column's base, in the wall's plane, unfactored. Blank: 0.",
    "عند قاعدة العمود في مستوي الجدار، دون تصعيد. إذا تُرك فارغاً: 0.",
);

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        let Some(pad) = pad(row, reading) else { continue };
        let is_rival = |known: &&Pad| known.reach.rivals(&pad.reach) && known.position.value == pad.position.value;
        report_rival(row, reading.project.supports.pads.iter().find(is_rival).map(|known| known.cell), reading);
        reading.project.supports.pads.push(pad);
    }
}

fn pad(row: &Row, reading: &mut Reading) -> Option<Pad> {
    Some(Pad {
        reach: reading.reach(row, &ANY_WALL)?,
        cell: row.cell(),
        position: row.number(&POSITION),
        reinforced: row.flag(&REINFORCED).or(false),
        length: row.number(&LENGTH).given()?,
        height: row.number(&HEIGHT).given()?,
    })
}

pub fn read_point_column(row: &Row, reading: &mut Reading) {
    let moment = row.number(&BASE_MOMENT);
    if row.choice(&MEMBER).value == Some(PointMember::Column) {
        if let Some(load) = row.built(&mut reading.project.point_loads, |load| load.cell) {
            load.base_moment = Some(moment);
        }
    } else if moment.or(0.0) > 0.0 && !row.is_faulty(&MEMBER) {
        reading.diagnostics.error(
            moment.cell,
            text!("Only a column has a base moment.", "عزم القاعدة خاص بالأعمدة."),
            text!("Set “Member” to “column”, or clear this cell.", "اجعل «العنصر» «عمود» أو أفرغ هذه الخلية."),
        );
    }
}
