//! `Ring beams`

use super::{ONE_WALL, cage, refuse_twin};
use crate::input::sheets::prelude::*;
use crate::model::layout::{RingBeam, RingLevel};

pub static SHEET: Sheet = Sheet {
    name: sheet_names::RING_BEAMS,
    purpose: label(
        "One row with no wall puts a ring beam on every bearing wall, at each slab and at the footings.",
        "سطر واحد دون جدار يضع رابطاً أفقياً (شيناجاً) على كل جدار حامل عند كل سقف وعند الأساسات.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &FROM_STOREY,
        &TO_STOREY,
        &ONE_WALL,
        &LEVEL,
        &WIDTH,
        &DEPTH,
        &cage::CONCRETE,
        &cage::STEEL_YIELD,
        &cage::BARS,
        &cage::BAR_DIAMETER,
        &cage::STIRRUP_DIAMETER,
        &cage::STIRRUP_SPACING,
        &BELOW_FLOOR,
    ],
    standard: true,
    read,
};

pub static LEVEL: Column = Column::choice::<RingLevel>("Level", "المنسوب").help(
    "Blank: at the slabs and at the footings. A storey over 4 m high needs one at mid-height too.",
    "إذا تُرك فارغاً: عند السقوف وعند الأساسات. والطابق الذي يزيد ارتفاعه على 4 m يلزمه رابط في منتصفه أيضاً.",
);
pub static WIDTH: Column = Column::number("Width", "العرض", CM, 5.0, 200.0)
    .cured(Cure::LARGER)
    .help("Blank: as wide as each wall.", "إذا تُرك فارغاً: بسماكة كل جدار.");
pub static DEPTH: Column = Column::number("Depth", "الارتفاع", CM, 5.0, 200.0)
    .required()
    .cured(Cure::LARGER)
    .help("The whole depth, with the slab.", "الارتفاع الكلي متضمناً سماكة البلاطة.");

pub static BELOW_FLOOR: Column = Column::number("Top below floor", "عمق أعلاه تحت الأرضية", M, 0.0, 10.0).help(
    "Of the lowest ring beam: from the floor down to its top. Blank: it lies on the footing.",
    "للرابط السفلي: من الأرضية إلى أعلاه. إذا تُرك فارغاً: يستند على الأساس مباشرة.",
);

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        let Some(beam) = ring_beam(row, reading) else { continue };
        let is_twin = |other: &&RingBeam| other.level == beam.level && other.reach.overlaps(&beam.reach);
        match reading.project.layout.ring_beams.iter().find(is_twin).map(|twin| twin.cell) {
            Some(twin) => refuse_twin(reading, beam.cell, twin),
            None => reading.project.layout.ring_beams.push(beam),
        }
    }
}

fn ring_beam(row: &Row, reading: &mut Reading) -> Option<RingBeam> {
    let reach = reading.reach(row, &ONE_WALL).filter(|_| !row.is_faulty(&LEVEL))?;
    Some(RingBeam {
        id: row.text(&ID).value?,
        cell: row.cell(),
        reach,
        level: row.choice(&LEVEL).value,
        width: row.number(&WIDTH),
        depth: row.number(&DEPTH).given()?,
        below_floor: row.number(&BELOW_FLOOR),
        cage: cage::read(row)?,
    })
}
