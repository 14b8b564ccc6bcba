//! `Strip footings`, and the ground under them.

use super::{ANY_WALL, report_rival};
use crate::input::sheets::prelude::*;
use crate::model::supports::{FootingKind, Ground, StripFooting};

pub static SHEET: Sheet = Sheet {
    name: sheet_names::STRIP_FOOTINGS,
    purpose: label(
        "The footings under the walls. One row may serve them all; the results give the width that each wall needs.",
        "الأساسات تحت الجدران. يكفي سطر واحد لجميعها، وتعطي النتائج العرض اللازم لكل جدار.",
    ),
    shape: Shape::Rows,
    own_columns: &[&ID, &ANY_WALL, &KIND, &WIDTH, &THICKNESS, &FOUNDING_DEPTH, &STEPS, &TOP_WIDTH, &OFFSET, &BALANCED],
    standard: true,
    read,
};

pub static GROUND: Column = Column::choice::<Ground>("Founding soil", "تربة التأسيس").help(
    "From the soil report. Settling soil is loose clay that water can reach (4-9).",
    "من تقرير التربة. التربة المعرضة للهبوط هي الغضار غير المرصوص الذي قد تصله المياه (4-9).",
);
pub static KIND: Column = Column::choice::<FootingKind>("Type", "النوع")
    .required()
    .help("What the footing is cast of.", "المادة التي يُصب منها الأساس.");
pub static WIDTH: Column =
    Column::number("Width", "العرض", CM, 20.0, 600.0).cured(Cure::LARGER).help("At its underside.", "عند أسفل الأساس.");
pub static THICKNESS: Column = Column::number("Thickness", "السماكة", CM, 15.0, 400.0)
    .cured(Cure::LARGER)
    .help("Under the wall, with all its steps.", "تحت الجدار، لجميع الطبقات.");
pub static FOUNDING_DEPTH: Column = Column::number("Founding depth", "عمق التأسيس", M, 0.15, 10.0).help(
    "From the wall's lowest floor down to the footing's underside. Blank: that of the row with no wall, or else the footing's thickness.",
    "من أدنى أرضية للجدار إلى أسفل الأساس. إذا تُرك فارغاً: ما في السطر الذي لا جدار له، وإلا فسماكة الأساس.",
);
static STEPS: Column = Column::count("Steps", "عدد الطبقات", 1.0, 10.0).rare().help(
    "The layers of a stepped footing, all of one thickness. Blank: 1.",
    "طبقات الأساس المتدرج، وهي متساوية السماكة. إذا تُرك فارغاً: 1.",
);
static TOP_WIDTH: Column = Column::number("Top width", "عرض الطبقة العليا", CM, 20.0, 600.0)
    .rare()
    .cured(Cure::LARGER)
    .help("Of a stepped footing.", "للأساس المتدرج.");
static OFFSET: Column = Column::number("Offset", "انزياح المحور", CM, 0.0, 200.0).rare().help(
    "Between the footing's centre and the wall's, as at a boundary. Blank: 0.",
    "البعد بين محور الأساس ومحور الجدار، كما عند حدود الجوار. إذا تُرك فارغاً: 0.",
);

static BALANCED: Column = Column::flag("Balanced by the wall", "يوازنه الجدار").rare().help(
    "Whether the wall takes the offset's moment, so that the soil is pressed evenly. The wall is then checked with it. Blank: no.",
    "هل يأخذ الجدار عزم الانزياح فيتوزع ضغط التربة بانتظام؟ ويُحقق الجدار عندئذ على هذا العزم. إذا تُرك فارغاً: لا.",
);

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows.iter().filter(|row| !row.is_faulty(&ANY_WALL)) {
        let Some(footing) = footing(row) else { continue };
        let rival = reading.project.supports.footings.iter().find(|known| known.wall == footing.wall);
        report_rival(row, rival.map(|known| known.cell), reading);
        reading.project.supports.footings.push(footing);
    }
    // Sound soil lies no higher under a wall that has a row of its own.
    let all = &mut reading.project.supports.footings;
    if let Some(typical) = all.iter().find(|row| row.wall.is_none() && row.founding_depth.value.is_some()) {
        let depth = typical.founding_depth;
        all.iter_mut().filter(|row| row.founding_depth.value.is_none()).for_each(|row| row.founding_depth = depth);
    }
}

fn footing(row: &Row) -> Option<StripFooting> {
    Some(StripFooting {
        id: row.text(&ID).value?,
        cell: row.cell(),
        wall: row.text(&ANY_WALL).value,
        kind: row.choice(&KIND).given()?,
        width: row.number(&WIDTH),
        thickness: row.number(&THICKNESS),
        founding_depth: row.number(&FOUNDING_DEPTH),
        offset: row.number(&OFFSET),
        is_balanced: row.flag(&BALANCED).or(false),
        steps: row.number(&STEPS),
        top_width: row.number(&TOP_WIDTH),
        steel: Default::default(),
    })
}
