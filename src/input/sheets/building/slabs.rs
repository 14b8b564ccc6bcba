//! `Slabs`

use super::slab_places::{self, CORNERS, X1, X2, Y1, Y2};
use crate::geometry::Direction;
use crate::input::Value;
use crate::input::sheets::prelude::*;
use crate::model::{Slab, SlabPlace, SlabUse, Span, Void};

pub static SHEET: Sheet = Sheet {
    name: sheet_names::SLABS,
    purpose: label(
        "A row with no place roofs every room of its storeys. Other rows give one room, a rectangle or any shape.",
        "السطر الذي لا موضع له يسقف كل غرف طوابقه. وتعطي الأسطر الأخرى غرفة واحدة أو مستطيلاً أو أي شكل.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &FROM_STOREY,
        &TO_STOREY,
        &SPAN,
        &THICKNESS,
        &USE,
        &X1,
        &Y1,
        &X2,
        &Y2,
        &CORNERS,
        &SELF_WEIGHT,
        &FINISHES,
        &PARTITIONS,
        &LIGHT_PARTITIONS,
        &LIVE,
    ],
    standard: true,
    read,
};

pub static ID: Column = Column::new("ID", "الرمز", Kind::Id { unique: false })
    .required()
    .help("A slab belongs to the storey whose ceiling it is.", "تتبع البلاطة الطابق الذي تسقفه.");
pub static SPAN: Column = Column::choice::<Span>("Span", "اتجاه العمل").required().help(
    "x spans along x, on to walls that run along y; short spans across each room. A cantilever needs a slab behind it. open marks a court or a well.",
    "x: تعمل باتجاه x وتستند على الجدران الموازية لـ y. الاتجاه القصير: بعرض كل غرفة. يلزم للظفر بلاطة خلفه. مكشوف: فناء أو منور.",
);
pub static THICKNESS: Column = Column::number("Thickness", "السماكة", CM, 4.0, 80.0)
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
pub static PARTITIONS: Column = Column::number("Partitions", "القواطع", KN_PER_M2, 0.0, 15.0)
    .usually(0.5, 15.0)
    .help("Heavy partitions, spread evenly. They are dead load.", "الحمل المكافئ للقواطع الثقيلة، ويُعدّ حملاً ميتاً.");
static LIGHT_PARTITIONS: Column = Column::number("Light partitions", "القواطع الخفيفة", KN_PER_M2, 0.0, 5.0).help(
    "Partitions of up to 1.5 kN per m² of their face, spread evenly. They are live load.",
    "الحمل المكافئ لقواطع لا يزيد وزن المتر المربع منها على 1.5 kN، ويُعدّ حملاً حياً.",
);
pub static USE: Column = Column::choice::<SlabUse>("Use", "الاستعمال").help(
    "Sets the live load by Annex 1, table 2-1. Roofs and balconies also get snow.",
    "يحدد الحمل الحي وفق الجدول 2-1 من الملحق 1. ويؤخذ الثلج على السطوح والشرفات.",
);
static LIVE: Column = Column::number("Live", "الحمل الحي", KN_PER_M2, 0.0, 45.0)
    .help("Blank: by use.", "إذا تُرك فارغاً يؤخذ حسب الاستعمال.");

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        reading.plan_is_whole &= add(row, reading).is_some();
    }
}
fn add(row: &Row, reading: &mut Reading) -> Option<()> {
    let (storeys, id) = (reading.storeys(row), row.text(&ID).value?);
    let (place, span, storeys) = (slab_places::place(row, &id, reading)?, row.choice(&SPAN).given()?, storeys?);
    if matches!(place, SlabPlace::Typical) && matches!(span.value, Span::Open | Span::Cantilever) {
        reading.diagnostics.error(
            row.cell_of(&X1),
            text!(
                "A row whose span is “{span}” needs a place.",
                "يلزم موضع للسطر الذي اتجاه عمله «{span}».",
                span = span.value
            ),
            text!("Give its corners, or a point in its room.", "أدخل زواياه أو نقطة داخل غرفته."),
        );
        return None;
    }
    if span.value == Span::Open {
        reading.project.voids.push(Void { storeys, place });
        return Some(());
    }
    for column in [&THICKNESS, &USE].into_iter().filter(|column| *row.value(column) == Value::Blank) {
        reading.diagnostics.error(
            row.cell_of(column),
            column.left_blank(),
            text!("Fill it in. {help}", "املأه. {help}", help = column.help),
        );
    }
    let slab = Slab {
        id,
        cell: row.cell(),
        storeys,
        place,
        typed_x: slab_places::is_rectangle(row).then_some(Direction::X.unit()),
        span,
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
    };
    is_sound(&slab, reading).then(|| reading.project.slabs.push(slab))
}

fn is_sound(slab: &Slab, reading: &mut Reading) -> bool {
    let is_rival = |other: &&Slab| {
        [&slab.place, &other.place].iter().all(|place| matches!(place, SlabPlace::Typical))
            && other.storeys.overlaps(slab.storeys)
            && other.storeys.count() == slab.storeys.count()
    };
    if let Some(rival) = reading.project.slabs.iter().find(is_rival) {
        reading.diagnostics.error(
            slab.cell,
            text!(
                "Slabs {id} and {other} both have no place, so each would roof every room of one storey.",
                "ليس للبلاطتين {id} و{other} موضع، فكلتاهما تسقف جميع غرف الطابق نفسه.",
                id = slab.id,
                other = rival.id
            ),
            text!("Give each its own storeys, or give one a place.", "اجعل لكل منهما طوابقها، أو أدخل موضعاً لإحداهما."),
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
