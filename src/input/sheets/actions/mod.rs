//! Sheets for the loads that a plain house lacks, and for the actions notes' own checks.

mod barriers;
mod combinations;
mod deformations;
mod destination;
mod equipment;
mod existing;
mod slab_details;
mod wind;

use super::building::{project, slabs};
use crate::input::Value;
use crate::input::schema::Range;
use crate::input::sheets::prelude::*;
use crate::model::unit_weights::{WALL_NAMES, WALL_WEIGHTS};

pub static TOPIC: Topic = Topic {
    sheets: &[
        &slab_details::LAYERS,
        &slab_details::PARTITIONS,
        &barriers::BARRIERS,
        &equipment::SHEET,
        &barriers::IMPACTS,
        &wind::ROOFS,
        &wind::BODIES,
        &deformations::TEMPERATURE,
        &deformations::CONCRETE,
        &combinations::SHEET,
        &existing::JOINTS,
        &existing::LOAD_TESTS,
    ],
    columns: &[
        (&slabs::SHEET, slab_details::COLUMNS),
        (&project::SHEET, &[&deformations::CLIMATE, &existing::STRENGTH]),
    ],
    read_items: |row, reading| {
        if *row.sheet == slabs::SHEET {
            slab_details::read(row, reading);
        } else {
            reading.project.climate = row.choice(&deformations::CLIMATE);
            reading.project.existing_strength = row.number(&existing::STRENGTH);
        }
    },
};

/// Warns of each value in `columns`, unless the row is of a kind that uses them.
fn unused_unless(is_used: bool, columns: &[&'static Column], row: &Row, reading: &mut Reading) {
    for &column in columns.iter().filter(|column| !is_used && *row.value(column) != Value::Blank) {
        reading.diagnostics.warn(
            row.cell_of(column),
            text!(
                "“{name}” is not used in a row of this kind.",
                "لا يُستعمل «{name}» في سطر من هذا النوع.",
                name = column.name
            ),
            column.help,
        );
    }
}

const fn face_weight() -> Column {
    let range = Range { unit: KN_PER_M2, least: 0.05, most: 15.0 };
    Column::new("Weight", "الوزن", Kind::NumberOrName(range, WALL_NAMES, WALL_WEIGHTS)).help(
        "Of its face, without plaster: a figure, or a wall of Annex 1 table 1-7 by its thickness in cm.",
        "وزن المتر المربع دون طينة: رقم، أو جدار من الجدول 1-7 في الملحق 1 بسماكته بالسنتيمتر.",
    )
}

static PLASTERED_FACES: Column = Column::count("Plastered faces", "الأوجه المطينة", 0.0, 2.0)
    .help("Each adds 0.44 kN/m². Blank: 2.", "يضيف كل وجه 0.44 kN/m². إذا تُركت فارغة: 2.");
