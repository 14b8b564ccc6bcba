//! `Columns`

use super::steel::{self, CONCRETE, STEEL, bar_diameter, bar_spacing};
use crate::geometry::Point;
use crate::input::sheets::prelude::*;
use crate::model::Storeys;
use crate::model::concrete::{self, ColumnLevel, ColumnPosition};
use crate::text::Text;

pub static SHEET: Sheet = Sheet {
    name: label("Columns", "الأعمدة"),
    purpose: label(
        "Reinforced concrete columns. With X and Y a column takes its load from the plan; without them it stands alone.",
        "الأعمدة الخرسانية المسلحة. العمود الذي له إحداثيات يأخذ حمله من المسقط، وما سواه يُحسب منفرداً.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &FROM_STOREY,
        &TO_STOREY,
        &START,
        &X,
        &Y,
        &WIDTH,
        &DEPTH,
        &DIAMETER,
        &BUCKLING_LENGTH,
        &POSITION,
        &LEVEL,
        &CANTILEVER,
        &CONCRETE,
        &STEEL,
        &BARS,
        &BAR_DIAMETER,
        &FACE_BARS,
        &TIE_DIAMETER,
        &TIE_SPACING,
        &END_TIE_SPACING,
        &LAP_TIE_SPACING,
        &SPIRAL,
        &DEAD,
        &LIVE,
    ],
    standard: true,
    read,
};

static ID: Column = Column::new("ID", "الرمز", Kind::Id { unique: false }).required().help(
    "One ID on several rows is one placed column that changes between storeys.",
    "تكرار الرمز في عدة أسطر يعني عموداً واحداً في المسقط يتغير بين الطوابق.",
);
static START: Column = Column::text("Start", "البداية").help(
    "Its centre by two axes that cross, such as B/2, in place of X and Y.",
    "مركز العمود بمحورين متقاطعين مثل B/2، بدلاً من X وY.",
);
static X: Column = coordinate("X")
    .help("Of its centre. Blank: a column that stands alone.", "لمركز العمود. إذا تُرك فارغاً: عمود منفرد.");
static Y: Column = coordinate("Y").help("Of its centre.", "لمركز العمود.");
static WIDTH: Column =
    Column::number("Width", "العرض", CM, 10.0, 300.0).cured(Cure::LARGER).help("Along x.", "البعد باتجاه x.");
static DEPTH: Column =
    Column::number("Depth", "العمق", CM, 10.0, 300.0).cured(Cure::LARGER).help("Along y.", "البعد باتجاه y.");
static DIAMETER: Column = Column::number("Diameter", "القطر", CM, 15.0, 300.0)
    .rare()
    .help("Of a round column, in place of its width and depth.", "للعمود الدائري، بدلاً من العرض والعمق.");
static BUCKLING_LENGTH: Column = Column::number("Buckling length", "طول التحنيب", M, 0.3, 30.0).help(
    "L0, at least the free length. Blank for a placed column: the storey's height.",
    "الطول L0، ولا يقل عن الطول الحر. إذا تُرك فارغاً لعمود في المسقط: ارتفاع الطابق.",
);
static POSITION: Column = Column::choice::<ColumnPosition>("Position", "الموقع").help(
    "For the factor Ke. Blank for a placed column: found from the slabs round it.",
    "لتحديد عامل التكافؤ Ke. إذا تُرك فارغاً لعمود في المسقط يُستنتج من البلاطات حوله.",
);
static LEVEL: Column = Column::choice::<ColumnLevel>("Level", "الطابق").help(
    "For the factor Ke of a single column. That of a placed one is found from the plan.",
    "لتحديد عامل التكافؤ Ke للعمود المنفرد، أما عمود المسقط فيُستنتج طابقه.",
);
static CANTILEVER: Column = Column::flag("Cantilever", "ظفر").help(
    "Whether a cantilever balances an edge or corner column. Blank: no.",
    "هل يوجد ظفر يوازن العمود الطرفي أو الركني؟ إذا تُرك فارغاً: لا.",
);
static BARS: Column = Column::count("Bars", "عدد القضبان", 1.0, 100.0)
    .cured(Cure::Up(2.0))
    .help("All the main bars.", "جميع القضبان الطولية.");
static BAR_DIAMETER: Column = bar_diameter("Bar diameter", "قطر القضبان")
    .cured(Cure::THICKER_BAR)
    .help("Of the main bars.", "قطر القضبان الطولية.");
static FACE_BARS: Column = Column::count("Bars on a long face", "قضبان الوجه الطويل", 2.0, 50.0).rare().help(
    "With its two corners. Blank: half of the bars; in a square column, the same on all four faces.",
    "مع قضيبي الزاويتين. إذا تُرك فارغاً: نصف القضبان، وفي العمود المربع توزع على الأوجه الأربعة بالتساوي.",
);
static TIE_DIAMETER: Column = bar_diameter("Tie diameter", "قطر الأساور")
    .cured(Cure::THICKER_BAR)
    .help("Blank: the program chooses it.", "إذا تُرك فارغاً يختاره البرنامج.");
static TIE_SPACING: Column = bar_spacing("Tie spacing", "تباعد الأساور").cured(Cure::CLOSER).help(
    "Outside the critical zones; of a spiral, its pitch. Blank: the program chooses it.",
    "خارج المناطق الحرجة، وهو خطوة الحلزون في العمود الحلزوني. إذا تُرك فارغاً يختاره البرنامج.",
);
static LAP_TIE_SPACING: Column = bar_spacing("Tie spacing at laps", "تباعد الأساور عند الوصلات").rare().help(
    "Where the bars are lapped. Blank: the program chooses it.",
    "في مناطق وصل القضبان. إذا تُرك فارغاً: يختاره البرنامج.",
);
static END_TIE_SPACING: Column = bar_spacing("Tie spacing at the ends", "تباعد الأساور عند الطرفين").rare().help(
    "In the critical zones and the joints. Blank: the program chooses it.",
    "في المناطق الحرجة والعقد. إذا تُرك فارغاً يختاره البرنامج.",
);
static SPIRAL: Column = Column::flag("Spiral", "حلزون").rare().help(
    "Whether a round column has a spiral in place of ties. Blank: no.",
    "هل التسليح العرضي للعمود الدائري حلزوني؟ إذا تُرك فارغاً: لا.",
);
static DEAD: Column = Column::number("Dead", "الحمل الميت", KN, 0.0, 1e5).help(
    "Unfactored. All of a single column's load, with its weight; on a placed one, what is added in each storey.",
    "دون تصعيد. هو كامل حمل العمود المنفرد مع وزنه، وفي عمود المسقط حمل يضاف في كل طابق.",
);
static LIVE: Column = Column::number("Live", "الحمل الحي", KN, 0.0, 1e5)
    .help("Unfactored, in the same way as the dead load.", "دون تصعيد، ويُعامل كالحمل الميت.");

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        let Some(column) = column(row, reading) else {
            reading.plan_is_whole = false;
            continue;
        };
        if let Some((cell, problem, cure)) = fault(&column, row, reading) {
            reading.diagnostics.error(cell, problem, cure);
            reading.plan_is_whole &= column.place.is_none();
        } else {
            reading.project.concrete.columns.push(column);
        }
    }
}

fn column(row: &Row, reading: &mut Reading) -> Option<concrete::Column> {
    if [&X, &Y, &WIDTH, &DEPTH, &DIAMETER].into_iter().any(|column| row.is_faulty(column)) {
        return None;
    }
    let place: Option<(Point, Storeys)> = match reading.place(row, [&X, &Y], Some(&START))? {
        Some(at) => Some((at, reading.storeys(row)?)),
        None => None,
    };
    Some(concrete::Column {
        id: row.text(&ID).value?,
        cell: row.cell(),
        place,
        width: row.number(&WIDTH),
        depth: row.number(&DEPTH),
        diameter: row.number(&DIAMETER),
        buckling_length: row.number(&BUCKLING_LENGTH),
        position: row.choice(&POSITION),
        level: row.choice(&LEVEL),
        cantilever: row.flag(&CANTILEVER),
        grades: steel::grades(row),
        bars: steel::bars(row, &BARS, &BAR_DIAMETER),
        face_bars: row.number(&FACE_BARS),
        ties: steel::spaced(row, &TIE_DIAMETER, &TIE_SPACING),
        lap_tie_spacing: row.number(&LAP_TIE_SPACING),
        end_tie_spacing: row.number(&END_TIE_SPACING),
        spiral: row.flag(&SPIRAL).or(false),
        dead: row.number(&DEAD),
        live: row.number(&LIVE),
    })
}

/// The first contradiction in a row, with its cell and its cure.
fn fault(column: &concrete::Column, row: &Row, reading: &Reading) -> Option<(Cell, Text, Text)> {
    let id = &column.id;
    let is_round = column.diameter.value.is_some();
    let blank = |columns: [&'static Column; 2]| columns.into_iter().find(|one| row.number(one).value.is_none());
    let has_storeys = [&FROM_STOREY, &TO_STOREY].into_iter().any(|one| row.text(one).value.is_some());
    let is_twin = |other: &&concrete::Column| match (&other.place, &column.place) {
        _ if other.id != *id => false,
        (Some((_, theirs)), Some((_, own))) => own.overlaps(*theirs),
        _ => true,
    };

    if let Some(absent) = blank([&X, &Y]).filter(|_| has_storeys && column.place.is_none()) {
        Some((
            row.cell_of(absent),
            text!("Column {id} is only partly placed in the plan.", "موضع العمود {id} في المسقط ناقص.", id),
            text!(
                "Give both X and Y, or clear them and its storeys for a column that stands alone.",
                "أدخل X وY معاً، أو امسحهما مع الطوابق إن كان العمود منفرداً."
            ),
        ))
    } else if is_round && column.width.value.or(column.depth.value).is_some() {
        Some((
            column.diameter.cell,
            text!("Column {id} is given as both round and rectangular.", "العمود {id} مُدخل دائرياً ومستطيلاً معاً.", id),
            text!("Give its diameter, or its width and depth.", "أدخل قطره، أو عرضه وعمقه."),
        ))
    } else if let Some(absent) = blank([&WIDTH, &DEPTH]).filter(|_| column.place.is_some() && !is_round) {
        Some((
            row.cell_of(absent),
            text!("Column {id} is in the plan but has no size.", "العمود {id} في المسقط وليس له أبعاد.", id),
            text!("Give its width and depth, or its diameter.", "أدخل عرضه وعمقه، أو قطره."),
        ))
    } else if column.spiral && !is_round {
        Some((
            row.cell_of(&SPIRAL),
            text!("Only a round column can have a spiral.", "لا يكون التسليح الحلزوني إلا في عمود دائري."),
            text!("Give its diameter, or clear this cell.", "أدخل قطر العمود أو امسح هذه الخلية."),
        ))
    } else if column.face_bars.value.zip(column.bars.count.value).is_some_and(|(face, all)| 2.0 * face > all) {
        Some((
            column.face_bars.cell,
            text!(
                "Two such faces hold more bars than column {id} has.",
                "قضبان الوجهين أكثر من قضبان العمود {id}.",
                id
            ),
            text!("Give at most half of the bars.", "أدخل عدداً لا يزيد على نصف القضبان."),
        ))
    } else {
        let twin = reading.project.concrete.columns.iter().find(is_twin)?;
        Some((
            column.cell,
            text!(
                "Column {id} is already given at {place}.",
                "العمود {id} معرَّف في {place}.",
                id,
                place = reading.project.place(twin.cell)
            ),
            text!(
                "Give another column its own ID, or give the two rows different storeys.",
                "أعطِ العمود الآخر رمزاً خاصاً به، أو اجعل لكل سطر طوابق مختلفة."
            ),
        ))
    }
}
