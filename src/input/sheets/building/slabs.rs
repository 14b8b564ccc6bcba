//! `Slabs`

use crate::geometry::{Point, Rectangle};
use crate::input::sheets::prelude::*;
use crate::model::{Slab, SlabUse, Span};

pub static SHEET: Sheet = Sheet {
    name: label("Slabs", "البلاطات"),
    purpose: label(
        "Rectangular slabs, each between its supports' centre lines.",
        "البلاطات المستطيلة، كل منها بين محاور مساندها.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &FROM_STOREY,
        &TO_STOREY,
        &X1,
        &Y1,
        &X2,
        &Y2,
        &SPAN,
        &THICKNESS,
        &SELF_WEIGHT,
        &FINISHES,
        &PARTITIONS,
        &LIGHT_PARTITIONS,
        &USE,
        &LIVE,
    ],
    standard: true,
    read,
};

/// In metres.
const SIDES: std::ops::RangeInclusive<f64> = 0.1..=200.0;

static ID: Column = Column::new("ID", "الرمز", Kind::Id { unique: false })
    .required()
    .help("A slab belongs to the storey whose ceiling it is.", "تتبع البلاطة الطابق الذي تسقفه.");
pub static X1: Column =
    coordinate("X1").help("One corner, on the supports' centre lines.", "إحدى الزوايا، على محاور المساند.");
pub static Y1: Column =
    coordinate("Y1").help("One corner, on the supports' centre lines.", "إحدى الزوايا، على محاور المساند.");
pub static X2: Column = coordinate("X2").help("The opposite corner.", "الزاوية المقابلة.");
pub static Y2: Column = coordinate("Y2").help("The opposite corner.", "الزاوية المقابلة.");
static SPAN: Column = Column::choice::<Span>("Span", "اتجاه العمل").required().help(
    "x spans along x, on to the two walls that run along y. A cantilever needs a slab behind it.",
    "x تعني أن البلاطة تعمل باتجاه x وتستند على الجدارين الموازيين للمحور y. يلزم للظفر بلاطة خلفه.",
);
static THICKNESS: Column = Column::number("Thickness", "السماكة", CM, 4.0, 80.0)
    .required()
    .help("The whole structural depth.", "السماكة الإنشائية الكلية.");
static SELF_WEIGHT: Column =
    Column::number("Self weight", "الوزن الذاتي", KN_PER_M2, 0.1, 25.0).usually(1.0, 25.0).help(
        "For a ribbed, timber or steel floor. Blank: solid concrete at 25 kN/m³.",
        "للبلاطة المفرغة أو السقف الخشبي أو المعدني. إذا تُرك فارغاً: خرسانة مصمتة بوزن 25 kN/m³.",
    );
static FINISHES: Column = Column::number("Finishes", "التغطية", KN_PER_M2, 0.0, 25.0).usually(0.5, 25.0).help(
    "Blank: 2, or 3 on a roof. Take 3 where pipes run under the tiles.",
    "إذا تُركت فارغة: 2، أو 3 على السطح. تؤخذ 3 عند وجود تمديدات مطمورة تحت البلاط.",
);
static PARTITIONS: Column = Column::number("Partitions", "القواطع", KN_PER_M2, 0.0, 15.0)
    .usually(0.5, 15.0)
    .help("Heavy partitions, spread evenly. They are dead load.", "الحمل المكافئ للقواطع الثقيلة، ويُعدّ حملاً ميتاً.");
static LIGHT_PARTITIONS: Column = Column::number("Light partitions", "القواطع الخفيفة", KN_PER_M2, 0.0, 5.0).help(
    "Partitions of up to 1.5 kN per m² of their face, spread evenly. They are live load.",
    "الحمل المكافئ لقواطع لا يزيد وزن المتر المربع منها على 1.5 kN، ويُعدّ حملاً حياً.",
);
static USE: Column = Column::choice::<SlabUse>("Use", "الاستعمال").required().help(
    "Sets the live load by Annex 1, table 2-1. Roofs and balconies also get snow.",
    "يحدد الحمل الحي وفق الجدول 2-1 من الملحق 1. ويؤخذ الثلج على السطوح والشرفات.",
);
static LIVE: Column = Column::number("Live", "الحمل الحي", KN_PER_M2, 0.0, 45.0)
    .help("Blank: by use.", "إذا تُرك فارغاً يؤخذ حسب الاستعمال.");

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        match slab(row, reading).filter(|slab| is_sound(slab, row, reading)) {
            Some(slab) => reading.project.slabs.push(slab),
            None => reading.plan_is_whole = false,
        }
    }
}

fn slab(row: &Row, reading: &mut Reading) -> Option<Slab> {
    let storeys = reading.storeys(row)?;
    let (a, b) = (point(row, &X1, &Y1)?, point(row, &X2, &Y2)?);
    Some(Slab {
        id: row.text(&ID).value?,
        cell: row.cell(),
        storeys,
        outline: Rectangle::around([a, b]),
        span: row.choice(&SPAN).given()?,
        // A faulty thickness or use is already reported; the slab stays, so that its supports are still checked.
        thickness: Given { value: row.number(&THICKNESS).or(0.0), cell: row.cell_of(&THICKNESS) },
        usage: Given { value: row.choice(&USE).or(SlabUse::Roof), cell: row.cell_of(&USE) },
        self_weight: row.number(&SELF_WEIGHT),
        finishes: row.number(&FINISHES),
        partitions: row.number(&PARTITIONS),
        light_partitions: row.number(&LIGHT_PARTITIONS),
        live: row.number(&LIVE),
        stair_well: Field::default(),
        detail: Default::default(),
    })
}

fn is_sound(slab: &Slab, row: &Row, reading: &mut Reading) -> bool {
    let Point { x, y } = slab.outline.size();
    if !SIDES.contains(&x) || !SIDES.contains(&y) {
        reading.diagnostics.error(
            row.cell_of(if SIDES.contains(&x) { &Y2 } else { &X2 }),
            text!("Slab {id} measures {x} m by {y} m.", "أبعاد البلاطة {id} هي {x} m في {y} m.", id = slab.id, x, y),
            text!("Give two opposite corners, in metres.", "أدخل إحداثيات زاويتين متقابلتين بالمتر."),
        );
        return false;
    }
    let shares_storey = |other: &&Slab| other.id == slab.id && other.storeys.overlaps(slab.storeys);
    let Some(twin) = reading.project.slabs.iter().find(shares_storey) else { return true };
    reading.diagnostics.error(
        slab.cell,
        text!(
            "Slab {id} is already given for this storey, at {place}.",
            "البلاطة {id} معرَّفة لهذا الطابق في {place}.",
            id = slab.id,
            place = reading.project.place(twin.cell)
        ),
        text!("Give each slab its own ID.", "أعطِ كل بلاطة رمزاً خاصاً بها."),
    );
    false
}
