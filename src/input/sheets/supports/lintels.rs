//! `Lintels`

use super::{ANY_WALL, report_rival};
use crate::input::sheets::prelude::*;
use crate::model::concrete::BeamSteel;
use crate::model::supports::{Lintel, LintelKind};

pub static SHEET: Sheet = Sheet {
    name: sheet_names::LINTELS,
    purpose: label(
        "Lintels over the openings. One row may serve them all; each is as wide as its wall.",
        "الأعتاب فوق الفتحات. يكفي سطر واحد لجميعها، وعرض العتب هو سماكة جداره.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &ANY_WALL,
        &FROM_STOREY,
        &TO_STOREY,
        &WIDEST,
        &KIND,
        &DEPTH,
        &BEARING,
        &ARCHING,
        &SECTION_MODULUS,
        &WEB_AREA,
        &STEEL_BENDING,
        &STEEL_SHEAR,
        &RISE,
        &TIE,
    ],
    standard: true,
    read,
};

pub static WIDEST: Column = Column::number("Widest opening", "أكبر عرض للفتحة", M, 0.1, 15.0).help(
    "An opening takes the row with the least value that covers its clear width. Blank: any width.",
    "تأخذ الفتحة السطر ذا القيمة الصغرى التي تغطي عرضها الصافي. إذا تُرك فارغاً: أي عرض.",
);
pub static KIND: Column = Column::choice::<LintelKind>("Type", "النوع").required().help(
    "An arch is of its wall's material, and the opening's height is measured to its crown.",
    "يُبنى القوس من مادة جداره، ويُقاس ارتفاع الفتحة حتى قمته.",
);
pub static DEPTH: Column = Column::number("Depth", "الارتفاع", CM, 4.0, 200.0)
    .required()
    .cured(Cure::LARGER)
    .help("Of the section; for an arch, of its ring.", "ارتفاع المقطع، وللقوس سماكة حلقته.");
pub static BEARING: Column = Column::number("Bearing length", "طول الاستناد", CM, 5.0, 200.0)
    .cured(Cure::LARGER)
    .help("At each end of a concrete or steel lintel.", "عند كل طرف من طرفي العتب الخرساني أو الفولاذي.");
static ARCHING: Column = Column::flag("Arching", "التأثير القوسي").rare().help(
    "“no” makes the lintel carry all that is over it. Blank: the wall arches where its geometry allows (4-7-3).",
    "«لا» تحمّل العتب كل ما فوقه. إذا تُرك فارغاً: يؤخذ التأثير القوسي حيث تتحقق شروطه (4-7-3).",
);
static SECTION_MODULUS: Column = Column::number("Section modulus", "معامل المقطع", CM3, 1.0, 50_000.0)
    .rare()
    .cured(Cure::More)
    .help("Elastic, of all the steel sections together.", "المعامل المرن لمجموع المقاطع الفولاذية.");
static WEB_AREA: Column = Column::number("Web area", "مساحة الجسد", CM2, 0.5, 1000.0)
    .rare()
    .help("Of all the steel sections together.", "لمجموع المقاطع الفولاذية.");
static STEEL_BENDING: Column =
    Column::number("Allowable bending", "إجهاد الانعطاف المسموح", KGF_PER_CM2, 300.0, 3500.0).rare().help(
        "From the steel code in use, with any reduction for lateral buckling.",
        "من كود الفولاذ المعتمد، بعد أي تخفيض للتحنيب الجانبي.",
    );
static STEEL_SHEAR: Column = Column::number("Allowable shear", "إجهاد القص المسموح", KGF_PER_CM2, 200.0, 2200.0)
    .rare()
    .help("From the steel code in use.", "من كود الفولاذ المعتمد.");
static RISE: Column = Column::number("Rise", "سهم القوس", CM, 5.0, 800.0)
    .rare()
    .cured(Cure::LARGER)
    .help("From the springing to the crown.", "من مولد القوس إلى قمته.");
static TIE: Column = Column::number("Tie force", "قوة الشداد", KN, 0.1, 5000.0).rare().help(
    "The allowable force in an arch's tie. Blank: the piers take the thrust.",
    "القوة المسموحة في شداد القوس. إذا تُركت فارغة: تتحمل اللمعات الرفس.",
);

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        let Some(lintel) = lintel(row, reading) else { continue };
        let is_rival = |known: &&Lintel| known.reach.rivals(&lintel.reach) && known.widest.value == lintel.widest.value;
        report_rival(row, reading.project.supports.lintels.iter().find(is_rival).map(|known| known.cell), reading);
        reading.project.supports.lintels.push(lintel);
    }
}

fn lintel(row: &Row, reading: &mut Reading) -> Option<Lintel> {
    Some(Lintel {
        reach: reading.reach(row, &ANY_WALL)?,
        id: row.text(&ID).value?,
        cell: row.cell(),
        widest: row.number(&WIDEST),
        kind: row.choice(&KIND).given()?,
        depth: row.number(&DEPTH).given()?,
        bearing: row.number(&BEARING),
        arching: row.flag(&ARCHING).or(true),
        steel: BeamSteel::default(),
        section_modulus: row.number(&SECTION_MODULUS),
        web_area: row.number(&WEB_AREA),
        steel_bending: row.number(&STEEL_BENDING),
        steel_shear: row.number(&STEEL_SHEAR),
        rise: row.number(&RISE),
        tie: row.number(&TIE),
    })
}
