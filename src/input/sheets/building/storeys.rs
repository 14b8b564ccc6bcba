//! `Storeys`

use crate::input::sheets::prelude::*;
use crate::model::Storey;

pub static SHEET: Sheet = Sheet {
    name: label("Storeys", "الطوابق"),
    purpose: label("The storeys, from the lowest up.", "الطوابق من الأدنى إلى الأعلى."),
    shape: Shape::Rows,
    own_columns: &[&NAME, &HEIGHT, &BASEMENT],
    standard: true,
    read,
};

const TALLEST: f64 = 15.0;

pub static NAME: Column = Column::new("Name", "الاسم", Kind::Id { unique: true }).required().help(
    "The lowest storey comes first. A slab belongs to the storey under it.",
    "يُكتب الطابق الأدنى أولاً. تتبع البلاطة الطابق الذي تسقفه.",
);
pub static HEIGHT: Column = Column::number("Height", "الارتفاع", M, 0.5, TALLEST)
    .required()
    .help("Floor to floor.", "من ظهر البلاطة إلى ظهر البلاطة التي تليها.");
pub static BASEMENT: Column = Column::flag("Basement", "قبو")
    .help("Whether the storey is below ground. Blank: no.", "هل الطابق تحت سطح الأرض؟ إذا تُرك فارغاً: لا.");

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        let Some(name) = row.text(&NAME).value else {
            reading.plan_is_whole = false;
            continue;
        };
        let basement = row.flag(&BASEMENT).or(false);
        if basement && reading.project.storeys.iter().any(|below| !below.basement) {
            reading.diagnostics.error(
                row.cell_of(&BASEMENT),
                text!(
                    "Basement {name} is listed above a storey that is not one.",
                    "القبو {name} مدرج فوق طابق ليس قبواً.",
                    name
                ),
                text!("List the storeys from the lowest up.", "رتّب الطوابق من الأدنى إلى الأعلى."),
            );
        }
        // A faulty height is already reported; the storey stays, so that rows that name it are still read.
        let height = Given { value: row.number(&HEIGHT).or(TALLEST), cell: row.cell_of(&HEIGHT) };
        reading.project.storeys.push(Storey {
            name,
            cell: row.cell(),
            height,
            basement,
            frame_drifts: Default::default(),
        });
    }
}
