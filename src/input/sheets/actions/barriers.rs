//! `Barriers` and `Vehicle impact`

use super::destination::{ECCENTRICITY, ON_SLAB, ON_WALL, destination};
use super::{PLASTERED_FACES, face_weight};
use crate::input::sheets::prelude::*;
use crate::model::Storeys;
use crate::model::equipment::Struck;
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
        &SLAB_MOMENT,
    ],
    standard: false,
    read: |rows, reading| reading.project.barriers = rows.iter().filter_map(|row| barrier(row, reading)).collect(),
};

pub static IMPACTS: Sheet = Sheet {
    name: label("Vehicle impact", "صدم السيارات"),
    purpose: label("Columns and barriers in a garage.", "الأعمدة والحواجز في مرائب السيارات."),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &PLACE,
        &MASS,
        &SPEED,
        &CRUSH,
        &BUMPER,
        &RESISTANCE,
        &STRUCK_WALL,
        &STRUCK_COLUMN,
        &FROM_STOREY,
        &TO_STOREY,
    ],
    standard: false,
    read: |rows, reading| reading.project.impacts = rows.iter().filter_map(|row| impact(row, reading)).collect(),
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

static STRUCK_WALL: Column =
    Column::new("Wall", "الجدار", Kind::Reference(&[&crate::input::sheets::building::walls::SHEET])).help(
        "The wall that is struck, in its lowest storey unless others are given. Blank: none.",
        "الجدار المصدوم، في أدنى طوابقه ما لم تُعطَ طوابق أخرى. إذا تُرك فارغاً: لا جدار.",
    );
static STRUCK_COLUMN: Column =
    Column::new("Column", "العمود", Kind::Reference(&[&crate::input::sheets::concrete::columns::SHEET])).help(
        "The column that is struck, in its lowest storey unless others are given. Blank: none.",
        "العمود المصدوم، في أدنى طوابقه ما لم تُعطَ طوابق أخرى. إذا تُرك فارغاً: لا عمود.",
    );
static SLAB_MOMENT: Column = Column::number("Slab moment", "عزم البلاطة", KN_M, 0.0, 500.0).help(
    "What one metre of the slab under it resists of the barrier's moment, in service. Blank: it is left to the slab's design.",
    "ما يقاومه متر من البلاطة تحته من عزم الحاجز، دون تصعيد. إذا تُرك فارغاً: يُترك لتصميم البلاطة.",
);

fn barrier(row: &Row, reading: &mut Reading) -> Option<Barrier> {
    Some(Barrier {
        destination: destination(row, reading).inspect(|to| on_one_top(row, to, reading)),
        id: row.text(&ID).value?,
        cell: row.cell(),
        slab_moment: row.number(&SLAB_MOMENT),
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

/// With no storeys given, it is struck in its lowest.
fn struck(row: &Row, reading: &mut Reading) -> Option<(Struck, Storeys)> {
    let is_blank = [&FROM_STOREY, &TO_STOREY].iter().all(|column| row.text(column).value.is_none());
    let (struck, storeys) = match (row.text(&STRUCK_WALL).value, row.text(&STRUCK_COLUMN).value) {
        (None, None) => return None,
        (Some(id), None) => (Struck::Wall(id.clone()), reading.storeys_of_wall(row, &id)?),
        (None, Some(id)) => {
            let rows = reading.project.concrete.columns.iter().filter(|column| column.id == id);
            let Some(lowest) = rows.filter_map(|column| Some(column.place?.1.lowest)).min() else {
                return Some((Struck::Column(id), Storeys { lowest: 0, highest: 0 }));
            };
            let storeys = if is_blank { Storeys { lowest, highest: lowest } } else { reading.storeys(row)? };
            let mut rows = reading.project.concrete.columns.iter().filter(|column| column.id == id);
            if !rows.any(|column| column.place.is_some_and(|(_, own)| own.overlaps(storeys))) {
                let problem =
                    text!("Column {id} does not stand in these storeys.", "العمود {id} غير موجود في هذه الطوابق.", id);
                reading.diagnostics.error(row.cell_of(&FROM_STOREY), problem, STRUCK_COLUMN.help);
            }
            (Struck::Column(id), storeys)
        }
        (Some(_), Some(_)) => {
            reading.diagnostics.error(
                row.cell_of(&STRUCK_COLUMN),
                label("The row names both a wall and a column.", "يسمي السطر جداراً وعموداً معاً."),
                label("Give each a row of its own.", "أعطِ كلاً منهما سطراً خاصاً."),
            );
            return None;
        }
    };
    Some((struck, if is_blank { Storeys { highest: storeys.lowest, ..storeys } } else { storeys }))
}

fn impact(row: &Row, reading: &mut Reading) -> Option<Impact> {
    Some(Impact {
        strikes: struck(row, reading),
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
