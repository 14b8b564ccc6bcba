//! The columns that send a load to a wall or a slab.

use super::unused_unless;
use crate::geometry::TOLERANCE;
use crate::input::sheets::building::loads::{BEARING, WIDTH};
use crate::input::sheets::building::{slabs, walls};
use crate::input::sheets::prelude::*;
use crate::model::Slab;
use crate::model::equipment::{Carrier, Destination};
use crate::text::Label;

pub static ON_WALL: Column = Column::new("Wall", "الجدار", Kind::Reference(&[&walls::SHEET])).help(
    "The wall whose top carries it, in each of the row's storeys. Blank: none.",
    "الجدار الذي يحمله في أعلاه، في كل طابق من طوابق السطر. إذا تُرك فارغاً: لا يوجد.",
);
pub static ON_SLAB: Column = Column::new("Slab", "البلاطة", Kind::Reference(&[&slabs::SHEET])).help(
    "The slab that carries it, in each of the row's storeys. Blank: none.",
    "البلاطة التي تحمله، في كل طابق من طوابق السطر. إذا تُركت فارغة: لا توجد.",
);
pub static X: Column = coordinate("X").help(
    "Where it stands on its slab. Blank: anywhere, so each support takes all of it, spread along its length.",
    "موضعه على بلاطته. إذا تُرك فارغاً: في أي موضع، فيُحمَّل كل مسند بكامل الحمل موزعاً على طوله.",
);
pub static Y: Column = coordinate("Y").help("Where it stands on its slab.", "موضعه على بلاطته.");
pub static POSITION: Column = Column::number("Position", "الموضع", M, 0.0, 200.0).help(
    "From the wall's first point. Blank: spread along the whole wall.",
    "من النقطة الأولى للجدار. إذا تُرك فارغاً يوزَّع الحمل على كامل الجدار.",
);
pub static ECCENTRICITY: Column = Column::number("Eccentricity", "اللامركزية", CM, -150.0, 150.0).help(
    "On a wall, as in the Loads sheet or, with a position, the Point loads sheet.",
    "على الجدار، كما في ورقة الأحمال، أو ورقة الأحمال المركزة إذا أُدخل الموضع.",
);

/// None if the row stands alone, or is faulty, which is then reported.
pub fn destination(row: &Row, reading: &mut Reading) -> Option<Destination> {
    let has = |column: &'static Column| row.sheet.columns().any(|known| std::ptr::eq(known, column));
    let number = |column: &'static Column| if has(column) { row.number(column) } else { Field::default() };
    let wall = has(&ON_WALL).then(|| row.text(&ON_WALL).value).flatten();
    let position = number(&POSITION);
    let placing =
        |columns: &[&'static Column]| columns.iter().copied().filter(|column| has(column)).collect::<Vec<_>>();
    unused_unless(wall.is_some(), &placing(&[&POSITION, &ECCENTRICITY]), row, reading);
    unused_unless(wall.is_some() && position.value.is_some(), &placing(&[&WIDTH, &BEARING]), row, reading);
    unused_unless(wall.is_none(), &placing(&[&X, &Y]), row, reading);
    let mut refuse = |problem: Label| {
        let cure = label("Name one wall or one slab.", "حدّد جداراً واحداً أو بلاطة واحدة.");
        reading.diagnostics.error(row.cell_of(&ON_SLAB), problem, cure);
        None
    };
    match (wall, row.text(&ON_SLAB).value) {
        (Some(_), Some(_)) => {
            refuse(label("The load is sent to both a wall and a slab.", "أُرسل الحمل إلى جدار وبلاطة معاً."))
        }
        (Some(id), None) => {
            let storeys = reading.storeys_of_wall(row, &id)?;
            let rows = reading.project.walls.iter().filter(|wall| wall.id == id);
            let mut carrying = rows.filter(|wall| wall.storeys.overlaps(storeys));
            if carrying.any(|wall| position.or(0.0) > wall.length() + TOLERANCE) {
                reading.diagnostics.error(
                    position.cell,
                    text!("This place is beyond the end of wall {id}.", "هذا الموضع بعد نهاية الجدار {id}.", id),
                    POSITION.help,
                );
            }
            let (width, bearing, eccentricity) = (number(&WIDTH), number(&BEARING), number(&ECCENTRICITY));
            Some(Destination { storeys, on: Carrier::Wall { id, position, width, bearing, eccentricity }, at: None })
        }
        (None, Some(id)) => {
            let storeys = reading.storeys(row)?;
            slabs_in(row, Some(&id), reading)?;
            let at = if has(&X) { reading.place(row, [&X, &Y], None)? } else { None };
            Some(Destination {
                storeys,
                on: Carrier::Slab(id),
                at: at.map(|value| Given { value, cell: row.cell_of(&X) }),
            })
        }
        (None, None) => {
            let is_placed = [&FROM_STOREY, &TO_STOREY].iter().any(|column| row.text(column).value.is_some());
            let is_faulty = row.is_faulty(&ON_SLAB) || (has(&ON_WALL) && row.is_faulty(&ON_WALL));
            if (is_placed || position.value.or(number(&X).value).is_some()) && !is_faulty {
                return refuse(label(
                    "The load has a place, but nothing carries it.",
                    "للحمل موضع، لكن لم يُحدَّد ما يحمله.",
                ));
            }
            None
        }
    }
}

/// The rows of `Slabs`, of one ID or of any, that lie in the row's storeys. None if a load would be lost.
pub fn slabs_in(row: &Row, id: Option<&str>, reading: &mut Reading) -> Option<Vec<Slab>> {
    let storeys = reading.storeys(row)?;
    let is_meant = |slab: &&Slab| id.is_none_or(|id| slab.id == id) && slab.storeys.overlaps(storeys);
    let slabs: Vec<Slab> = reading.project.slabs.iter().filter(is_meant).cloned().collect();
    if slabs.is_empty() && reading.plan_is_whole {
        reading.diagnostics.error(
            row.cell_of(&FROM_STOREY),
            label("No such slab lies in these storeys.", "لا توجد هذه البلاطة في هذه الطوابق."),
            label("A slab belongs to the storey whose ceiling it is.", "تتبع البلاطة الطابق الذي تسقفه."),
        );
    }
    Some(slabs).filter(|slabs| !slabs.is_empty())
}
