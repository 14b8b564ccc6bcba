//! `Beams`

use crate::input::sheets::building::axes::{END, START};
use crate::input::sheets::prelude::*;
use crate::model::supports::Beam;

pub static SHEET: Sheet = Sheet {
    name: label("Beams", "الجوائز"),
    purpose: label(
        "Reinforced concrete beams that carry slabs, walls, columns or other beams. Their supports are found from the plan.",
        "الجوائز الخرسانية المسلحة الحاملة للبلاطات أو الجدران أو الأعمدة أو لجوائز أخرى. تُستنتج مساندها من المسقط.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &FROM_STOREY,
        &TO_STOREY,
        &START,
        &END,
        &X1,
        &Y1,
        &X2,
        &Y2,
        &WIDTH,
        &DEPTH,
        &BEARING,
        &DEAD,
        &LIVE,
    ],
    standard: true,
    read,
};

/// In metres.
const LENGTHS: std::ops::RangeInclusive<f64> = 0.3..=200.0;

static X1: Column = coordinate("X1").help(
    "The first point of the centre line. A continuous beam, or a cantilever with the span behind it, is one row.",
    "النقطة الأولى من محور الجائز. يُدخل الجائز المستمر، أو الظفر مع المجاز الذي خلفه، في سطر واحد.",
);
static Y1: Column = coordinate("Y1").help("The first point of the centre line.", "النقطة الأولى من محور الجائز.");
static X2: Column = coordinate("X2").help("The last point of the centre line.", "النقطة الأخيرة من محور الجائز.");
static Y2: Column = coordinate("Y2").help("The last point of the centre line.", "النقطة الأخيرة من محور الجائز.");
static WIDTH: Column = Column::number("Width", "العرض", CM, 10.0, 200.0)
    .required()
    .cured(Cure::LARGER)
    .help("Of the web.", "عرض جسد الجائز.");
static DEPTH: Column = Column::number("Depth", "الارتفاع", CM, 10.0, 300.0)
    .required()
    .cured(Cure::LARGER)
    .help("The whole depth, with the slab.", "الارتفاع الكلي مع سماكة البلاطة.");
static BEARING: Column = Column::number("Bearing length", "طول الاستناد", CM, 5.0, 150.0).cured(Cure::LARGER).help(
    "How far an end rests on a wall. Blank: as far as the wall is thick.",
    "طول استناد طرف الجائز على الجدار. إذا تُرك فارغاً: بقدر سماكة الجدار.",
);
static DEAD: Column = Column::number("Dead", "الحمل الميت", KN_PER_M, 0.0, 1500.0).help(
    "Unfactored, such as a partition on it. Its own weight, slabs and walls are added by the program.",
    "دون تصعيد، كوزن قاطع فوقه. يضيف البرنامج وزنه الذاتي وأحمال البلاطات والجدران.",
);
static LIVE: Column = Column::number("Live", "الحمل الحي", KN_PER_M, 0.0, 1000.0)
    .help("Unfactored, beside that of the slabs.", "دون تصعيد، إضافة إلى حمل البلاطات.");

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        match beam(row, reading) {
            Some(beam) => reading.project.supports.beams.push(beam),
            None => reading.plan_is_whole = false,
        }
    }
}

fn beam(row: &Row, reading: &mut Reading) -> Option<Beam> {
    let (storeys, [start, end]) = (reading.storeys(row), reading.ends(row, [[&X1, &Y1], [&X2, &Y2]])?);
    let beam = Beam {
        storeys: storeys?,
        id: row.text(&ID).value?,
        cell: row.cell(),
        start,
        end,
        width: row.number(&WIDTH).given()?,
        depth: row.number(&DEPTH).given()?,
        bearing: row.number(&BEARING),
        dead: row.number(&DEAD).or(0.0),
        live: row.number(&LIVE).or(0.0),
        concrete: Default::default(),
    };
    let length = (beam.end - beam.start).length();
    if LENGTHS.contains(&length) {
        return Some(beam);
    }
    reading.diagnostics.error(
        row.cell_of(if row.text(&END).value.is_some() { &END } else { &X2 }),
        text!("Beam {id} is {length} m long.", "طول الجائز {id} يساوي {length} m.", id = beam.id, length),
        text!(
            "Give its ends in metres, from {least} to {most} m apart.",
            "أدخل إحداثيات طرفيه بالمتر، على أن يكون طوله من {least} إلى {most} m.",
            least = LENGTHS.start(),
            most = LENGTHS.end()
        ),
    );
    None
}
