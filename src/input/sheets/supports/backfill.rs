//! `Earth pressure`

use super::{ANY_WALL, report_rival};
use crate::input::sheets::prelude::*;
use crate::model::supports::Backfill;
use crate::model::{Wall, WallBase, sheet_names};

pub static SHEET: Sheet = Sheet {
    name: sheet_names::BACKFILL,
    purpose: label(
        "The ground against the basement's external walls. A row that names a wall also loads an internal one.",
        "التربة خلف جدران القبو الخارجية. السطر الذي يسمّي جداراً يحمّله ولو كان داخلياً.",
    ),
    shape: Shape::Rows,
    own_columns: &[&ANY_WALL, &UNIT_WEIGHT, &COEFFICIENT, &SURCHARGE, &GROUND_DEPTH, &WATER_DEPTH, &MOMENT_FACTOR],
    standard: true,
    read,
};

static UNIT_WEIGHT: Column = Column::number("Unit weight", "الوزن الحجمي", KN_PER_M3, 10.0, 26.0)
    .help("Of the backfill; saturated, if water reaches it.", "للردم، ويؤخذ مشبعاً إذا كانت المياه تصله.");
static COEFFICIENT: Column = Column::number("Pressure coefficient", "معامل الدفع", NONE, 0.1, 1.0).help(
    "From the soil report. A wall that floors hold takes the pressure at rest, about 1 − sin φ.",
    "من تقرير التربة. الجدار الممسوك بالبلاطات يتعرض لضغط السكون، وهو نحو 1 − sin φ.",
);
static SURCHARGE: Column = Column::number("Surcharge", "الحمل السطحي", KN_PER_M2, 0.0, 200.0)
    .help("On the ground beside the wall. Type 0 if there is none.", "على سطح الأرض بجوار الجدار. أدخل 0 إن لم يوجد.");
static GROUND_DEPTH: Column = Column::number("Ground depth", "انخفاض سطح الأرض", M, 0.0, 30.0).help(
    "From the top of the highest basement, or on a slope from the highest floor on the ground, down to the ground. Blank: 0.",
    "من ظهر سقف القبو الأعلى، أو في المنحدر من أعلى أرضية قائمة على التربة، إلى سطح الأرض. إذا تُرك فارغاً: 0.",
);
static WATER_DEPTH: Column = Column::number("Water depth", "عمق المياه الجوفية", M, 0.0, 100.0).help(
    "From the ground down to the highest water table. Blank: at the level of the row with no wall, or else no water.",
    "من سطح الأرض إلى أعلى منسوب للمياه. إذا تُرك فارغاً: على منسوب السطر الذي لا جدار له، وإلا فلا مياه.",
);
static MOMENT_FACTOR: Column = Column::number("Moment factor", "معامل العزم", NONE, 0.3, 1.0).rare().help(
    "The share of a simple span's moment, where cross walls or fixity take the rest. Blank: 1.",
    "النسبة المأخوذة من عزم المجاز البسيط حين تتحمل الجدران العرضية أو الوثاقة الباقي. إذا تُرك فارغاً: 1.",
);

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows.iter().filter(|row| !row.is_faulty(&ANY_WALL)) {
        let backfill = Backfill {
            cell: row.cell(),
            wall: row.text(&ANY_WALL).value,
            unit_weight: row.number(&UNIT_WEIGHT),
            coefficient: row.number(&COEFFICIENT),
            surcharge: row.number(&SURCHARGE),
            ground_depth: row.number(&GROUND_DEPTH),
            water_depth: row.number(&WATER_DEPTH),
            moment_factor: row.number(&MOMENT_FACTOR),
        };
        let project = &*reading.project;
        let on_a_slope = project.walls.iter().filter(|wall| wall.base.value == Some(WallBase::Footing));
        let uphill = on_a_slope.map(|wall| wall.storeys.lowest).max().unwrap_or(0);
        let is_buried = |wall: &&Wall| project.storeys[wall.storeys.lowest].basement || wall.storeys.lowest < uphill;
        if !project.walls.iter().filter(is_buried).any(|wall| backfill.wall.as_ref().is_none_or(|id| *id == wall.id)) {
            reading.diagnostics.warn(
                row.cell(),
                text!("This row loads no wall of a basement.", "لا يحمّل هذا السطر أي جدار في قبو."),
                text!(
                    "Earth presses only on storeys that the Storeys sheet marks as basements.",
                    "لا يؤخذ ضغط التربة إلا على الطوابق المحددة أقبيةً في ورقة الطوابق."
                ),
            );
        }
        let rival = reading.project.supports.backfills.iter().find(|known| known.wall == backfill.wall);
        report_rival(row, rival.map(|known| known.cell), reading);
        reading.project.supports.backfills.push(backfill);
    }
    // The water table is the site's, and does not stop at a wall that has a row of its own.
    let all = &mut reading.project.supports.backfills;
    let typical = all.iter().find(|row| row.wall.is_none()).map(|row| (row.water_depth, row.ground_depth.or(0.0)));
    for row in all.iter_mut().filter(|row| row.water_depth.value.is_none()) {
        if let Some((water, ground)) = typical.filter(|(water, _)| water.value.is_some()) {
            row.water_depth = water.map(|depth| (ground + depth - row.ground_depth.or(0.0)).max(0.0));
        }
    }
}
