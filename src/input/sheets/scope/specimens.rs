//! `Specimens`

use crate::input::sheets::prelude::*;
use crate::model::scope::{Specimen, Tested};

pub static SHEET: Sheet = Sheet {
    name: sheet_names::SPECIMENS,
    purpose: label(
        "Crushing tests, a row for each specimen: at least five of a material, or ten of a block over 100 kgf/cm².",
        "تجارب الكسر، سطر لكل عينة: خمس عينات على الأقل للمادة، وعشر للبلوك الذي تزيد مقاومته على 100 kgf/cm².",
    ),
    shape: Shape::Rows,
    own_columns: &[&MATERIAL, &OF, &RESULT],
    standard: false,
    read,
};

static OF: Column = Column::choice::<Tested>("Specimen of", "نوع العينة")
    .help("Blank: the unit or the concrete.", "إذا تُرك فارغاً: الحجر أو الخرسانة.");
static RESULT: Column = Column::number("Crushing strength", "مقاومة الكسر", KGF_PER_CM2, 1.0, 5000.0)
    .required()
    .help("Of this one specimen.", "لهذه العينة وحدها.");

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        let (Some(material), Some(strength)) = (reading.material(row, &MATERIAL), row.number(&RESULT).given()) else {
            continue;
        };
        let (of, tested) = (row.choice(&OF), &reading.project.materials[material.value]);
        if of.value == Some(Tested::Mortar) && !tested.kind.is_masonry() {
            reading.diagnostics.error(
                of.cell,
                text!("Material {id} has no mortar.", "المادة {id} لا مونة فيها.", id = tested.id),
                text!("Check the material's ID, or clear this cell.", "دقّق رمز المادة أو امسح هذه الخلية."),
            );
        }
        reading.project.scope.specimens.push(Specimen { material: material.value, of: of.or(Tested::Unit), strength });
    }
}
