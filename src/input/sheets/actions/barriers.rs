//! `Barriers` and `Vehicle impact`

use super::destination::{ECCENTRICITY, ON_SLAB, ON_WALL, destination};
use super::{PLASTERED_FACES, face_weight};
use crate::input::sheets::prelude::*;
use crate::model::equipment::{Barrier, Carrier, Destination, Impact, ImpactPlace};

pub static BARRIERS: Sheet = Sheet {
    name: label("Barriers", "الحواجز"),
    purpose: label(
        "Parapets and railings that people lean on. Their weight can be sent to a wall or a slab.",
        "التصاوين والدرابزينات التي يستند إليها الناس. يمكن إرسال وزنها إلى جدار أو بلاطة.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &ESCAPE,
        &HEIGHT,
        &THICKNESS,
        &WEIGHT,
        &PLASTERED_FACES,
        &FIXING,
        &LENGTH,
        &ON_WALL,
        &ON_SLAB,
        &FROM_STOREY,
        &TO_STOREY,
        &ECCENTRICITY,
    ],
    standard: false,
    read: |rows, reading| reading.project.barriers = rows.iter().filter_map(|row| barrier(row, reading)).collect(),
};

pub static IMPACTS: Sheet = Sheet {
    name: label("Vehicle impact", "صدم السيارات"),
    purpose: label("Columns and barriers in a garage.", "الأعمدة والحواجز في مرائب السيارات."),
    shape: Shape::Rows,
    own_columns: &[&ID, &PLACE, &MASS, &SPEED, &CRUSH, &BUMPER, &RESISTANCE],
    standard: false,
    read: |rows, reading| reading.project.impacts = rows.iter().filter_map(impact).collect(),
};

static ESCAPE: Column = Column::flag("Escape route", "منفذ هروب")
    .help("Whether a crowd may press on it. Blank: no.", "هل يمكن أن يتدافع عليه الناس؟ إذا تُرك فارغاً: لا.");
static HEIGHT: Column =
    Column::number("Height", "الارتفاع", M, 0.3, 4.0).required().help("Above its base.", "فوق قاعدته.");
static THICKNESS: Column = Column::number("Thickness", "السماكة", CM, 1.0, 100.0)
    .cured(Cure::Thicker)
    .help("At its base, without plaster.", "عند قاعدته، دون الطينة.");
static WEIGHT: Column = face_weight();
static FIXING: Column = Column::number("Fixing moment", "عزم التثبيت", KN_M, 0.0, 200.0).help(
    "What the bars or posts in one metre resist. Blank: it stands by its weight alone.",
    "ما تقاومه قضبان أو قوائم متر واحد. إذا تُرك فارغاً: يستقر بوزنه فقط.",
);
static LENGTH: Column = Column::number("Length", "الطول", M, 0.2, 300.0).help(
    "Needed on a slab. On a wall it runs the whole length.",
    "لازم إذا كان على بلاطة، أما على الجدار فيمتد على كامل طوله.",
);
static PLACE: Column = Column::choice::<ImpactPlace>("Place", "الموقع")
    .required()
    .help("A long ramp is one of over 20 m.", "المنحدر الطويل ما زاد طوله على 20 m.");
static MASS: Column = Column::number("Mass", "الكتلة", KG, 500.0, 60_000.0)
    .required()
    .help("Of the heaviest vehicle.", "كتلة أثقل سيارة.");
static SPEED: Column =
    Column::number("Speed", "السرعة", M_PER_S, 4.5, 20.0).help("Blank: 4.5.", "إذا تُركت فارغة: 4.5.");
static CRUSH: Column = Column::number("Crush distance", "انتقال السيارة", MM, 10.0, 1000.0)
    .help("How far the vehicle yields. Blank: 100.", "مقدار انضغاط السيارة عند الصدم. إذا تُرك فارغاً: 100.");
static BUMPER: Column = Column::number("Bumper height", "ارتفاع المصدم", CM, 20.0, 200.0)
    .help("Needed for a vehicle of over 2500 kg.", "لازم لسيارة تزيد كتلتها على 2500 kg.");
static RESISTANCE: Column = Column::number("Resistance", "المقاومة", KN, 1.0, 1e5).help(
    "The horizontal force that it can take at that height. Blank: the force is only worked out.",
    "القوة الأفقية التي يتحملها العنصر عند ذلك الارتفاع. إذا تُركت فارغة تُحسب القوة فقط.",
);

fn barrier(row: &Row, reading: &mut Reading) -> Option<Barrier> {
    Some(Barrier {
        destination: destination(row, reading).inspect(|to| on_one_top(row, to, reading)),
        id: row.text(&ID).value?,
        cell: row.cell(),
        on_escape_route: row.flag(&ESCAPE).or(false),
        height: row.number(&HEIGHT).given()?,
        thickness: row.number(&THICKNESS),
        weight: row.number(&WEIGHT),
        plastered_faces: row.number(&PLASTERED_FACES),
        fixing: row.number(&FIXING),
        length: row.number(&LENGTH),
    })
}

/// Blank storeys would stack a parapet in each storey of its wall, where its weight would help.
fn on_one_top(row: &Row, destination: &Destination, reading: &mut Reading) {
    let is_stacked = matches!(destination.on, Carrier::Wall { .. }) && destination.storeys.count() > 1;
    if is_stacked && row.text(&FROM_STOREY).value.is_none() {
        reading.diagnostics.error(
            row.cell_of(&FROM_STOREY),
            label("The barrier would stand on this wall in every storey.", "سيقع الحاجز على هذا الجدار في كل طوابقه."),
            label("Give the storey on whose top it stands.", "أدخل الطابق الذي يقع الحاجز في أعلاه."),
        );
    }
}

fn impact(row: &Row) -> Option<Impact> {
    Some(Impact {
        id: row.text(&ID).value?,
        cell: row.cell(),
        place: row.choice(&PLACE).value?,
        mass: row.number(&MASS).given()?,
        speed: row.number(&SPEED),
        crush: row.number(&CRUSH),
        bumper_height: row.number(&BUMPER),
        resistance: row.number(&RESISTANCE),
    })
}
