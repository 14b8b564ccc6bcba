//! The items of `Project` for the stability of the whole building.

use crate::input::sheets::prelude::*;
use crate::model::lateral::Stability;

pub static ITEMS: &[&Column] = &[&BASE_FRICTION, &OVERTURNING_FACTOR, &DRIFT_LIMIT, &SEISMIC_DRIFT_LIMIT];

static BASE_FRICTION: Column = Column::number("Base friction", "احتكاك الأساسات مع التربة", NONE, 0.1, 0.8).help(
    "tan φ under the footings, from the soil report: from 0.25 on plastic clay and 0.40 on fine sand to 0.60 on rough rock.",
    "tan φ تحت الأساسات من تقرير التربة: من 0.25 للغضار اللدن و 0.40 للرمل الناعم حتى 0.60 للصخر الخشن.",
);
static OVERTURNING_FACTOR: Column = Column::number("Overturning safety factor", "عامل الأمان ضد الانقلاب", NONE, 1.0, 5.0)
    .help(
        "From the Syrian concrete code. 1.5 is a suggestion and not the wall code's.",
        "من الكود السوري للخرسانة المسلحة. القيمة 1.5 اقتراح وليست من كود الجدران.",
    );
static DRIFT_LIMIT: Column = Column::number("Drift limit", "حد الانزياح الطابقي", NONE, 40.0, 5000.0).help(
    "n of h/n, for a storey's elastic drift, from the concrete code. 500 is a suggestion and not the wall code's.",
    "n في النسبة h/n للانزياح المرن للطابق، من كود الخرسانة. القيمة 500 اقتراح وليست من كود الجدران.",
);
static SEISMIC_DRIFT_LIMIT: Column =
    Column::number("Seismic drift limit", "حد الانزياح الطابقي الزلزالي", NONE, 40.0, 5000.0).rare().help(
        "The same under the factored earthquake, from Annex 2 of the concrete code. Blank: as for wind.",
        "الحد نفسه تحت الزلزال المصعّد، من الملحق 2 لكود الخرسانة. إذا تُرك فارغاً: كما للرياح.",
    );

pub fn read(row: &Row) -> Stability {
    Stability {
        base_friction: row.number(&BASE_FRICTION),
        overturning_factor: row.number(&OVERTURNING_FACTOR),
        drift_limit: row.number(&DRIFT_LIMIT),
        seismic_drift_limit: row.number(&SEISMIC_DRIFT_LIMIT),
    }
}
