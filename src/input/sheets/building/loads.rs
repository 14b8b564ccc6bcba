//! `Loads` and `Point loads`: what is put on a wall directly.

use crate::input::sheets::prelude::*;
use crate::model::{LineLoad, PointLoad};

pub static LINE_LOADS: Sheet = Sheet {
    name: crate::model::sheet_names::LOADS,
    purpose: label(
        "Line loads on top of a wall, in place of slabs or beside them.",
        "أحمال خطية على أعلى الجدار، بدلاً من البلاطات أو إضافة إليها.",
    ),
    shape: Shape::Rows,
    own_columns: &[&WALL, &FROM_STOREY, &TO_STOREY, &DEAD, &LIVE, &ECCENTRICITY, &STORES],
    standard: true,
    read: |rows, reading| reading.project.line_loads = rows.iter().filter_map(|row| line_load(row, reading)).collect(),
};

pub static POINT_LOADS: Sheet = Sheet {
    name: label("Point loads", "الأحمال المركزة"),
    purpose: label("Beams and columns that rest on top of a wall.", "الجوائز والأعمدة المستندة على أعلى الجدار."),
    shape: Shape::Rows,
    own_columns: &[
        &WALL,
        &FROM_STOREY,
        &TO_STOREY,
        &POSITION,
        &POINT_DEAD,
        &POINT_LIVE,
        &WIDTH,
        &BEARING,
        &POINT_ECCENTRICITY,
        &STORES,
    ],
    standard: true,
    read: |rows, reading| {
        reading.project.point_loads = rows.iter().filter_map(|row| point_load(row, reading)).collect()
    },
};

static DEAD: Column = Column::number("Dead", "الحمل الميت", KN_PER_M, 0.0, 1500.0)
    .help("In each of the row's storeys, unfactored.", "في كل طابق من طوابق السطر، دون تصعيد.");
static LIVE: Column = Column::number("Live", "الحمل الحي", KN_PER_M, 0.0, 1000.0).help(
    "In each of the row's storeys, unfactored. On a roof, with its snow.",
    "في كل طابق من طوابق السطر، دون تصعيد. ويشمل الثلج على السطح.",
);
static ECCENTRICITY: Column = Column::number("Eccentricity", "اللامركزية", CM, -150.0, 150.0).help(
    "From the centre line; positive to the left, seen from the wall's first point. Blank: 0.",
    "عن محور الجدار، وهي موجبة إلى اليسار بالنظر من نقطته الأولى. إذا تُركت فارغة: 0.",
);
static POSITION: Column = Column::number("Position", "الموضع", M, 0.0, 200.0)
    .required()
    .help("From the wall's first point to the centre of the load.", "من النقطة الأولى للجدار إلى مركز الحمل.");
static POINT_DEAD: Column = Column::number("Dead", "الحمل الميت", KN, 0.0, 5000.0)
    .help("In each of the row's storeys, unfactored.", "في كل طابق من طوابق السطر، دون تصعيد.");
static POINT_LIVE: Column = Column::number("Live", "الحمل الحي", KN, 0.0, 5000.0).help(
    "In each of the row's storeys, unfactored. On a roof, with its snow.",
    "في كل طابق من طوابق السطر، دون تصعيد. ويشمل الثلج على السطح.",
);
pub static WIDTH: Column = Column::number("Width", "العرض", CM, 5.0, 300.0)
    .cured(Cure::LARGER)
    .help("Of the beam or column, along the wall.", "عرض الجائز أو العمود باتجاه طول الجدار.");
pub static BEARING: Column = Column::number("Bearing length", "طول الاستناد", CM, 5.0, 150.0)
    .cured(Cure::LARGER)
    .help("How far it rests on the wall, across the thickness.", "طول استناده على الجدار باتجاه السماكة.");
static POINT_ECCENTRICITY: Column = Column::number("Eccentricity", "اللامركزية", CM, -150.0, 150.0).help(
    "From the centre line; positive to the left, seen from the wall's first point. Blank: as for a beam from one side, t/2 − 3f/8 (4-5).",
    "عن محور الجدار، وهي موجبة إلى اليسار بالنظر من نقطته الأولى. إذا تُركت فارغة تؤخذ كما لجائز من جهة واحدة: t/2 − 3f/8 (البند 4-5).",
);

static STORES: Column = Column::flag("Stores", "مستودع").help(
    "Whether the live load is that of stores, a quarter of which is seismic weight (6-4-3). Blank: yes in a building whose use is storage.",
    "هل الحمل الحي حمل مستودع، فيدخل ربعه في الوزن الزلزالي (6-4-3)؟ إذا تُرك فارغاً: نعم في البناء الذي وظيفته مستودع.",
);

fn is_stored(row: &Row, reading: &Reading) -> bool {
    row.flag(&STORES).or(reading.project.is_for_storage())
}

fn line_load(row: &Row, reading: &mut Reading) -> Option<LineLoad> {
    let wall = row.text(&WALL).value?;
    let (dead, live) = dead_and_live(row, &DEAD, &LIVE, reading);
    Some(LineLoad {
        storeys: reading.storeys_of_wall(row, &wall)?,
        wall,
        dead,
        live,
        is_stored: is_stored(row, reading),
        eccentricity: row.number(&ECCENTRICITY).or(0.0),
    })
}

fn point_load(row: &Row, reading: &mut Reading) -> Option<PointLoad> {
    let wall = row.text(&WALL).value?;
    let (dead, live) = dead_and_live(row, &POINT_DEAD, &POINT_LIVE, reading);
    Some(PointLoad {
        storeys: reading.storeys_of_wall(row, &wall)?,
        wall,
        cell: row.cell(),
        position: row.number(&POSITION).given()?,
        dead,
        live,
        is_stored: is_stored(row, reading),
        eccentricity: row.number(&POINT_ECCENTRICITY),
        width: row.number(&WIDTH),
        bearing: row.number(&BEARING),
        base_moment: None,
    })
}

fn dead_and_live(row: &Row, dead: &'static Column, live: &'static Column, reading: &mut Reading) -> (f64, f64) {
    if [dead, live].into_iter().all(|column| row.number(column).value.is_none() && !row.is_faulty(column)) {
        reading.diagnostics.error(
            row.cell_of(dead),
            text!("This row gives no load.", "هذا السطر لا يحوي أي حمل."),
            text!("Give a dead or a live load, or delete the row.", "أدخل حملاً ميتاً أو حياً، أو احذف السطر."),
        );
    }
    (row.number(dead).or(0.0), row.number(live).or(0.0))
}
