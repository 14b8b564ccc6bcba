//! `Frame forces`

use super::{columns, footings};
use crate::input::sheets::prelude::*;
use crate::model::concrete::{FrameCase, FrameForces};

pub static SHEET: Sheet = Sheet {
    name: sheet_names::FRAME_FORCES,
    purpose: label(
        "Factored forces on columns from your own analysis, one combination to a row. A column's footing takes them too.",
        "القوى المصعّدة على الأعمدة من تحليلك الإنشائي، لكل تركيب سطر. وتنتقل إلى أساس العمود أيضاً.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &MEMBER,
        &FROM_STOREY,
        &TO_STOREY,
        &CASE,
        &AXIAL,
        &MOMENT_X,
        &MOMENT_Y,
        &SHEAR_X,
        &SHEAR_Y,
        &STRUT,
        &STRUT_SLOPE,
    ],
    standard: false,
    read: |rows, reading| {
        reading.project.concrete.forces = rows.iter().filter_map(|row| forces(row, reading)).collect()
    },
};

static MEMBER: Column = Column::new("Member", "العنصر", Kind::Reference(&[&columns::SHEET, &footings::PADS]))
    .required()
    .help("A column, or a pad footing that stands alone.", "رمز عمود، أو رمز أساس يُحسب منفرداً.");
pub static CASE: Column = Column::choice::<FrameCase>("Case", "حالة التحميل")
    .required()
    .help("What acts with the vertical loads.", "الفعل المرافق للأحمال الشاقولية.");
pub static AXIAL: Column = Column::number("Nu", "Nu", KN, -1e5, 1e5).required().help(
    "Factored; compression is positive. Give the greatest and the least in rows of their own.",
    "القوة الناظمية المصعّدة، والضغط موجب. أدخل العظمى والدنيا كلاً في سطر.",
);
static MOMENT_X: Column = Column::number("Mu x", "Mu x", KN_M, -1e5, 1e5)
    .help("The factored moment that bends it along x.", "العزم المصعّد الذي يحني العنصر باتجاه x.");
static MOMENT_Y: Column = Column::number("Mu y", "Mu y", KN_M, -1e5, 1e5)
    .help("The factored moment that bends it along y.", "العزم المصعّد الذي يحني العنصر باتجاه y.");
static SHEAR_X: Column = Column::number("Vu x", "Vu x", KN, -1e5, 1e5).help(
    "The factored shear along x. With wind or earthquake give it with Mu x, even as 0.",
    "القص المصعّد باتجاه x. مع الرياح أو الزلزال يُدخل مع Mu x ولو كان 0.",
);
static SHEAR_Y: Column = Column::number("Vu y", "Vu y", KN, -1e5, 1e5).help("The same along y.", "مثله باتجاه y.");
static STRUT: Column = Column::number("Infill strut", "قوة جذع جدار الملء", KN, 0.0, 1e5).help(
    "The factored force in the diagonal of an infill wall beside the column.",
    "القوة المصعّدة في الجذع القطري لجدار الملء المجاور للعمود.",
);
static STRUT_SLOPE: Column = Column::number("Strut slope", "ميل الجذع", NONE, 0.05, 20.0)
    .help("The infill panel's height over its length.", "نسبة ارتفاع جدار الملء إلى طوله.");

fn forces(row: &Row, reading: &mut Reading) -> Option<FrameForces> {
    let member = row.text(&MEMBER).value?;
    let has_storeys = row.text(&FROM_STOREY).value.or(row.text(&TO_STOREY).value).is_some();
    let storeys = if has_storeys { Some(reading.storeys(row)?) } else { None };
    let concrete = &reading.project.concrete;
    let meets = |own: &crate::model::Storeys| storeys.is_none_or(|asked| asked.overlaps(*own));
    let is_used = concrete.pads.iter().any(|pad| pad.id == member && pad.stands_alone())
        || concrete.columns.iter().any(|one| one.id == member && one.place.as_ref().is_none_or(|(_, own)| meets(own)));
    if !is_used && !reading.diagnostics.has_errors() {
        reading.diagnostics.error(
            row.cell(),
            text!("These forces on {member} would act on nothing.", "لا يوجد عنصر تؤثر عليه قوى {member} هذه.", member),
            text!(
                "Name a column that stands in these storeys. For a footing under a column, name the column.",
                "اذكر عموداً موجوداً في هذه الطوابق. وللأساس الواقع تحت عمود اذكر رمز العمود."
            ),
        );
    }
    let size = |column: &'static Column| row.number(column).map(f64::abs);
    Some(FrameForces {
        member,
        cell: row.cell(),
        storeys,
        case: row.choice(&CASE).value?,
        axial: row.number(&AXIAL).given()?,
        moments: [size(&MOMENT_X), size(&MOMENT_Y)],
        shears: [size(&SHEAR_X), size(&SHEAR_Y)],
        strut: row.number(&STRUT),
        strut_slope: row.number(&STRUT_SLOPE),
    })
}
