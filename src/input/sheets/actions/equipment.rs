//! `Equipment`

use super::destination::{ECCENTRICITY, ON_SLAB, ON_WALL, POSITION, X, Y, destination};
use super::unused_unless;
use crate::input::sheets::building::loads::{BEARING, WIDTH};
use crate::input::sheets::prelude::*;
use crate::model::equipment::{Equipment, EquipmentKind};

pub static SHEET: Sheet = Sheet {
    name: label("Equipment", "التجهيزات"),
    purpose: label(
        "Tanks, machines, lifts and cranes. A row is what one wall or slab takes, or stands alone.",
        "الخزانات والآلات والمصاعد والرافعات. يمثل السطر ما يتلقاه جدار واحد أو بلاطة واحدة، أو حملاً منفرداً.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &KIND,
        &FIXED,
        &MOVING,
        &ON_SLAB,
        &X,
        &Y,
        &FROM_STOREY,
        &TO_STOREY,
        &ON_WALL,
        &POSITION,
        &WIDTH,
        &BEARING,
        &ECCENTRICITY,
        &MAKERS,
        &MEMBER_LENGTH,
        &MEMBER_DEAD,
        &MEMBER_LIVE,
        &TROLLEY,
        &EMPTY,
        &RAIL,
    ],
    standard: true,
    read: |rows, reading| reading.project.equipment = rows.iter().filter_map(|row| equipment(row, reading)).collect(),
};

static KIND: Column = Column::choice::<EquipmentKind>("Kind", "النوع")
    .required()
    .help("Sets the dynamic increase. A tank is static.", "يحدد الزيادة الديناميكية، والخزان حمل ساكن.");
static FIXED: Column = Column::number("Fixed weight", "الوزن الثابت", KN, 0.0, 5000.0).help(
    "Bases, rails and whatever else never moves. It is dead load.",
    "القواعد والسكك وكل ما لا يتحرك، وهو حمل ميت.",
);
static MOVING: Column = Column::number("Moving load", "الحمل المتحرك", KN, 0.0, 5000.0).required().help(
    "At rest and fully loaded: a tank's contents, a machine, all that moves in a lift, or a crane's greatest wheel loads on one rail.",
    "في حالة السكون وبكامل الحمولة: محتوى الخزان، أو الآلة، أو كل ما يتحرك في المصعد، أو أكبر أحمال عجلات الرافعة على سكة واحدة.",
);
static MAKERS: Column =
    Column::number("Maker's dynamic load", "الحمل الديناميكي من الصانع", KN, 0.0, 20_000.0).rare().help(
        "On top of the load at rest. It is used if it is more than the code's. A lift needs it.",
        "فوق الحمل الساكن، ويُعتمد إذا زاد على قيمة الكود. وهو لازم للمصعد.",
    );
static MEMBER_LENGTH: Column = Column::number("Member length", "طول العنصر", M, 0.3, 60.0).rare().help(
    "Of the member under a machine. If this and its dead load are blank, the increase is 0.3.",
    "طول العنصر الحامل للآلة. إذا تُرك فارغاً مع حمله الميت أُخذت الزيادة 0.3.",
);
static MEMBER_DEAD: Column = Column::number("Member dead load", "الحمل الميت على العنصر", KN, 0.0, 20_000.0)
    .rare()
    .help("All the dead load on that member.", "كامل الأحمال الدائمة على ذلك العنصر.");
static MEMBER_LIVE: Column = Column::number("Member live load", "الحمل الحي على العنصر", KN, 0.0, 20_000.0)
    .rare()
    .help("Its live load apart from the machine. Blank: none.", "حمله الحي عدا الآلة. إذا تُرك فارغاً: لا يوجد.");
static TROLLEY: Column = Column::number("Trolley load", "حمل العربة", KN, 0.0, 5000.0)
    .rare()
    .help("A crane's trolley with what it lifts.", "وزن عربة الرافعة مع الحمل المرفوع.");
static EMPTY: Column = Column::number("Empty crane load", "حمل الرافعة الفارغة", KN, 0.0, 5000.0).rare().help(
    "Its greatest wheel loads on one rail, with nothing lifted.",
    "أكبر أحمال عجلاتها على سكة واحدة دون حمل مرفوع.",
);

static RAIL: Column = Column::number("Rail height", "ارتفاع السكة", M, 0.5, 30.0).rare().help(
    "Of a crane on a wall, above the storey's floor. Blank: on top of the wall.",
    "للرافعة المحمولة على جدار، فوق أرضية الطابق. إذا تُرك فارغاً: أعلى الجدار.",
);

fn equipment(row: &Row, reading: &mut Reading) -> Option<Equipment> {
    let kind: EquipmentKind = row.choice(&KIND).value?;
    unused_unless(kind == EquipmentKind::Machine, &[&MEMBER_LENGTH, &MEMBER_DEAD, &MEMBER_LIVE], row, reading);
    unused_unless(kind.is_crane(), &[&TROLLEY, &EMPTY, &RAIL], row, reading);
    Some(Equipment {
        destination: destination(row, reading),
        id: row.text(&ID).value?,
        cell: row.cell(),
        kind,
        fixed: row.number(&FIXED),
        moving: row.number(&MOVING).given()?,
        makers_dynamic: row.number(&MAKERS),
        member_length: row.number(&MEMBER_LENGTH),
        member_dead: row.number(&MEMBER_DEAD),
        member_live: row.number(&MEMBER_LIVE),
        rail_height: row.number(&RAIL),
        trolley: row.number(&TROLLEY),
        empty_crane: row.number(&EMPTY),
    })
}
