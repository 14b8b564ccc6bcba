//! `Pad footings`, and the steel of `Strip footings`.

use super::columns;
use super::steel::{CONCRETE, STEEL, bar_diameter, bar_spacing, chosen, grades, spaced};
use crate::input::sheets::prelude::*;
use crate::model::concrete::{FootingSteel, PadFooting, PadKind};

pub static OF_STRIPS: &[&Column] = &[&CONCRETE, &STEEL, &BAR_DIAMETER, &BAR_SPACING];

pub static PADS: Sheet = Sheet {
    name: sheet_names::PAD_FOOTINGS,
    purpose: label(
        "The footings under columns. A row that gives its own loads stands alone.",
        "الأساسات تحت الأعمدة. والسطر الذي تُدخل فيه أحماله يُحسب منفرداً.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &COLUMN,
        &KIND,
        &WIDTH,
        &LENGTH,
        &THICKNESS,
        &FOUNDING_DEPTH,
        &CONCRETE,
        &STEEL,
        &BAR_DIAMETER,
        &BAR_SPACING,
        &OFFSET_X,
        &OFFSET_Y,
        &STRAP_SPAN,
        &STRAP_WIDTH,
        &STRAP_DEPTH,
        &COUNTERWEIGHT,
        &TIE_HEIGHT,
        &MEMBER_MOMENT,
        &EDGE_THICKNESS,
        &DOWELS,
        &DOWEL_DIAMETER,
        &SOIL_WEIGHT,
        &COHESION,
        &SOIL_FRICTION,
        &COLUMN_WIDTH,
        &COLUMN_DEPTH,
        &DEAD,
        &LIVE,
    ],
    standard: true,
    read,
};

static COLUMN: Column = Column::new("Column", "العمود", Kind::Reference(&[&columns::SHEET])).help(
    "Blank: every placed column that no other row names.",
    "إذا تُرك فارغاً: كل عمود في المسقط لم يُذكر في سطر آخر.",
);
static KIND: Column = Column::choice::<PadKind>("Type", "النوع").help(
    "A strip is one metre of a reinforced footing under a wall that is not in the plan. Blank: reinforced.",
    "الشريطي متر واحد من أساس مسلح تحت جدار غير مدخل في المسقط. إذا تُرك فارغاً: مسلح.",
);
pub static WIDTH: Column = Column::number("Width", "العرض", CM, 30.0, 1500.0)
    .required()
    .cured(Cure::LARGER)
    .help("Along x; of a strip, across the wall.", "البعد باتجاه x، وللشريطي العرض المتعامد مع الجدار.");
pub static LENGTH: Column = Column::number("Length", "الطول", CM, 30.0, 1500.0)
    .cured(Cure::LARGER)
    .help("Along y. Blank: a square.", "البعد باتجاه y. إذا تُرك فارغاً: أساس مربع.");
pub static THICKNESS: Column = Column::number("Thickness", "السماكة", CM, 15.0, 400.0)
    .required()
    .cured(Cure::LARGER)
    .help("Above the blinding.", "فوق خرسانة النظافة.");
static FOUNDING_DEPTH: Column = Column::number("Founding depth", "عمق التأسيس", M, 0.15, 10.0).help(
    "From the column's lowest floor down to the footing's underside. Blank: that of the row with no column, or else the footing's thickness.",
    "من أدنى أرضية للعمود إلى أسفل الأساس. إذا تُرك فارغاً: ما في السطر الذي لا عمود له، وإلا فسماكة الأساس.",
);
static BAR_DIAMETER: Column = chosen(bar_diameter("Bar diameter", "قطر القضبان"));
static BAR_SPACING: Column = chosen(bar_spacing("Bar spacing", "تباعد القضبان"));
static OFFSET_X: Column = Column::number("Offset x", "الانزياح x", CM, -500.0, 500.0).rare().help(
    "Of the footing's centre from the column's, as at a boundary. Blank: 0.",
    "لمركز الأساس عن مركز العمود، كما عند حدود الجوار. إذا تُرك فارغاً: 0.",
);
static OFFSET_Y: Column =
    Column::number("Offset y", "الانزياح y", CM, -500.0, 500.0).rare().help("The same along y.", "مثله باتجاه y.");
static STRAP_SPAN: Column = Column::number("Strap span", "مجاز جائز التقويم", M, 1.0, 20.0).rare().help(
    "From this column to the one that holds down the strap beam, which balances the larger offset.",
    "من هذا العمود إلى العمود الذي يمسك جائز التقويم الموازن للانزياح الأكبر.",
);
static STRAP_WIDTH: Column =
    Column::number("Strap width", "عرض جائز التقويم", CM, 15.0, 200.0).rare().help("Of that beam.", "عرض ذلك الجائز.");
static STRAP_DEPTH: Column = Column::number("Strap depth", "ارتفاع جائز التقويم", CM, 20.0, 300.0)
    .rare()
    .help("Of that beam.", "ارتفاع ذلك الجائز.");
static COUNTERWEIGHT: Column =
    Column::number("Strap counterweight", "الحمل المثبّت لجائز التقويم", KN, 0.0, 1e5).rare().help(
        "The unfactored dead load at the strap's far end. Blank: that of the placed column that stands there.",
        "الحمل الميت دون تصعيد عند الطرف الآخر لجائز التقويم. إذا تُرك فارغاً: حمل عمود المسقط الواقع هناك.",
    );
static COLUMN_WIDTH: Column = Column::number("Column width", "عرض العمود", CM, 10.0, 300.0).rare().help(
    "Along x, on a footing that stands alone; on a strip, the wall's thickness.",
    "باتجاه x للأساس المحسوب منفرداً، وللشريطي سماكة الجدار.",
);
static COLUMN_DEPTH: Column = Column::number("Column depth", "عمق العمود", CM, 10.0, 300.0)
    .rare()
    .help("Along y, on a footing that stands alone.", "باتجاه y للأساس المحسوب منفرداً.");
static DEAD: Column = Column::number("Dead", "الحمل الميت", KN, 0.0, 1e5).rare().help(
    "Unfactored, on a footing that stands alone; on a strip, on one metre.",
    "دون تصعيد، على الأساس المحسوب منفرداً، وللشريطي على متر واحد.",
);
static LIVE: Column = Column::number("Live", "الحمل الحي", KN, 0.0, 1e5)
    .rare()
    .help("Unfactored, in the same way.", "دون تصعيد، ويُعامل كالحمل الميت.");

static TIE_HEIGHT: Column = Column::number("Tie height", "ارتفاع الشداد", M, 0.3, 15.0).rare().help(
    "In place of a strap: from the underside up to the floor or tie that holds the column or wall, which then takes the offset's moment (5-3-4).",
    "بديل عن جائز التقويم: من أسفل الأساس إلى البلاطة أو الشداد الذي يمسك العمود أو الجدار، فيأخذ عزم الانزياح (5-3-4).",
);
static MEMBER_MOMENT: Column = Column::number("Member moment", "عزم العنصر المحمول", KN_M, 0.0, 1e5).rare().help(
    "With a tie height, for a footing that stands alone: the factored moment that its column, or a metre of its wall, resists.",
    "مع ارتفاع الشداد، للأساس المحسوب منفرداً: العزم المصعد الذي يقاومه عموده أو متر من جداره.",
);
static EDGE_THICKNESS: Column = Column::number("Edge thickness", "السماكة عند الطرف", CM, 10.0, 400.0)
    .rare()
    .cured(Cure::LARGER)
    .help("Of a footing whose top slopes. Blank: it is flat.", "للأساس ذي السطح المائل. إذا تُرك فارغاً: السطح أفقي.");
static DOWELS: Column = Column::count("Dowels", "عدد التشاريك", 1.0, 100.0)
    .rare()
    .cured(Cure::Up(1.0))
    .help("Into the column. Blank: as many as its bars.", "الداخلة في العمود. إذا تُرك فارغاً: بعدد قضبانه.");
static DOWEL_DIAMETER: Column = bar_diameter("Dowel diameter", "قطر التشاريك")
    .rare()
    .help("Blank: that of the column's bars.", "إذا تُرك فارغاً: قطر قضبان العمود.");
static SOIL_WEIGHT: Column =
    Column::number("Backfill unit weight", "الوزن الحجمي للردم", KN_PER_M3, 5.0, 25.0).rare().help(
        "Of the soil over it, less any buoyancy. It helps only against a pull. Blank: no soil is counted.",
        "للتربة فوقه، مطروحاً منه دفع الماء إن وُجد. لا يفيد إلا في مقاومة الرفع. إذا تُرك فارغاً: لا تُحسب التربة.",
    );
static COHESION: Column = Column::number("Backfill cohesion", "تماسك الردم", KN_PER_M2, 0.0, 30.0).rare().help(
    "Of a cohesive soil, against a pull. Blank: none.",
    "للتربة المتماسكة، في مقاومة الرفع. إذا تُرك فارغاً: لا تماسك.",
);
static SOIL_FRICTION: Column = Column::number("Backfill friction", "احتكاك الردم", NONE, 0.0, 1.0).rare().help(
    "tan φ of a granular soil, against a pull. Blank: none.",
    "tan φ للتربة الحبيبية، في مقاومة الرفع. إذا تُرك فارغاً: لا احتكاك.",
);

pub fn steel(row: &Row) -> FootingSteel {
    FootingSteel { grades: grades(row), mesh: spaced(row, &BAR_DIAMETER, &BAR_SPACING) }
}

fn read(rows: &[Row], reading: &mut Reading) {
    for pad in rows.iter().filter(|row| !row.is_faulty(&COLUMN)).filter_map(pad) {
        let known = &reading.project.concrete.pads;
        let rival =
            known.iter().find(|other| other.column == pad.column && !other.stands_alone() && !pad.stands_alone());
        if pad.stands_alone() && pad.column.is_some() {
            reading.diagnostics.error(
                pad.cell,
                text!(
                    "Footing {id} names a column, but is also given as standing alone.",
                    "الأساس {id} مرتبط بعمود ومُدخل منفرداً في الوقت نفسه.",
                    id = pad.id
                ),
                text!(
                    "Under a column, leave its loads and its column's size blank, and do not make it a strip.",
                    "إن كان تحت عمود فاترك أحماله وأبعاد عموده فارغة، ولا تجعله شريطياً."
                ),
            );
        } else if let Some(rival) = rival {
            reading.diagnostics.error(
                pad.cell,
                text!(
                    "Footings {id} and {other} serve the same columns.",
                    "الأساسان {id} و{other} مخصصان للأعمدة نفسها.",
                    id = pad.id,
                    other = rival.id
                ),
                text!("Give one of them its own column, or delete it.", "خصّص أحدهما بعمود معين أو احذفه."),
            );
        }
        reading.project.concrete.pads.push(pad);
    }
    // Sound soil lies no higher under a column that has a row of its own.
    let all = &mut reading.project.concrete.pads;
    if let Some(typical) = all.iter().find(|row| row.column.is_none() && !row.stands_alone()) {
        let depth = Some(typical.founding_depth).filter(|depth| depth.value.is_some());
        for row in all.iter_mut().filter(|row| row.column.is_some() && row.founding_depth.value.is_none()) {
            row.founding_depth = depth.unwrap_or(row.founding_depth);
        }
    }
}

fn pad(row: &Row) -> Option<PadFooting> {
    let (width, length) = (row.number(&WIDTH), row.number(&LENGTH));
    Some(PadFooting {
        id: row.text(&ID).value?,
        cell: row.cell(),
        column: row.text(&COLUMN).value,
        kind: row.choice(&KIND).or(PadKind::Reinforced),
        size: [width.given()?, length.given().or(width.given())?],
        thickness: row.number(&THICKNESS).given()?,
        founding_depth: row.number(&FOUNDING_DEPTH),
        offset: [row.number(&OFFSET_X), row.number(&OFFSET_Y)],
        strap: [&STRAP_SPAN, &STRAP_WIDTH, &STRAP_DEPTH].map(|column| row.number(column)),
        tie_height: row.number(&TIE_HEIGHT),
        member_moment: row.number(&MEMBER_MOMENT),
        edge_thickness: row.number(&EDGE_THICKNESS),
        dowels: super::steel::bars(row, &DOWELS, &DOWEL_DIAMETER),
        backfill: crate::model::concrete::PadBackfill {
            unit_weight: row.number(&SOIL_WEIGHT),
            cohesion: row.number(&COHESION),
            friction: row.number(&SOIL_FRICTION),
        },
        counterweight: row.number(&COUNTERWEIGHT),
        steel: steel(row),
        column_size: [row.number(&COLUMN_WIDTH), row.number(&COLUMN_DEPTH)],
        dead: row.number(&DEAD),
        live: row.number(&LIVE),
    })
}
