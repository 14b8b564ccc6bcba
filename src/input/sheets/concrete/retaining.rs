//! `Retaining walls`

use crate::input::sheets::prelude::*;
use crate::model::concrete::RetainingWall;

pub static SHEET: Sheet = Sheet {
    name: label("Retaining walls", "الجدران الاستنادية"),
    purpose: label(
        "Gravity walls of cyclopean concrete or stone that no slab props, with an upright back and level, drained fill.",
        "جدران استنادية ثقيلة من الخرسانة المغموسة أو الحجر لا تسندها بلاطة، ظهرها شاقولي وردمها أفقي ومصرَّف.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &MATERIAL,
        &HEIGHT,
        &TOP,
        &BASE,
        &SOIL_WEIGHT,
        &COEFFICIENT,
        &SURCHARGE,
        &FRICTION,
        &DEAD,
        &LIVE,
    ],
    standard: false,
    read: |rows, reading| {
        reading.project.concrete.retaining_walls = rows.iter().filter_map(|row| wall(row, reading)).collect()
    },
};

static HEIGHT: Column = Column::number("Height", "الارتفاع", M, 0.3, 15.0)
    .required()
    .help("From its underside to the retained ground.", "من أسفل الجدار إلى سطح الأرض المسنودة.");
static TOP: Column = Column::number("Top width", "العرض العلوي", CM, 20.0, 1000.0)
    .required()
    .cured(Cure::LARGER)
    .help("At the top.", "عند أعلى الجدار.");
static BASE: Column = Column::number("Base width", "عرض القاعدة", CM, 20.0, 1000.0)
    .required()
    .cured(Cure::LARGER)
    .help("The front face slopes evenly down to it.", "يميل الوجه الأمامي إليه بانتظام.");
static SOIL_WEIGHT: Column = Column::number("Soil weight", "الوزن الحجمي للتربة", KN_PER_M3, 8.0, 26.0)
    .help("Of the fill, from the soil report.", "للردم، من تقرير التربة.");
static COEFFICIENT: Column = Column::number("Pressure coefficient", "معامل دفع التربة", NONE, 0.1, 1.0)
    .help("Horizontal over vertical pressure.", "نسبة الضغط الأفقي إلى الشاقولي.");
static SURCHARGE: Column = Column::number("Surcharge", "الحمل فوق الردم", KN_PER_M2, 0.0, 200.0)
    .help("On the ground behind it; give 0 for none.", "على الأرض خلف الجدار، ويُدخل 0 إن لم يوجد.");
static FRICTION: Column = Column::number("Base friction", "عامل الاحتكاك مع التربة", NONE, 0.1, 1.0).help(
    "From 0.25 on plastic clay to 0.60 on rough rock. Blank: that of the Project sheet.",
    "من 0.25 للغضار اللدن إلى 0.60 للصخر الخشن. إذا تُرك فارغاً يؤخذ من ورقة المشروع.",
);
static DEAD: Column = Column::number("Dead", "الحمل الميت", KN_PER_M, 0.0, 1500.0)
    .help("On the middle of its top, unfactored. Blank: 0.", "على منتصف أعلى الجدار دون تصعيد. إذا تُرك فارغاً: 0.");
static LIVE: Column = Column::number("Live", "الحمل الحي", KN_PER_M, 0.0, 1000.0)
    .help("In the same place. Blank: 0.", "في الموضع نفسه. إذا تُرك فارغاً: 0.");

fn wall(row: &Row, reading: &mut Reading) -> Option<RetainingWall> {
    let (top, base) = (row.number(&TOP).given()?, row.number(&BASE).given()?);
    if top.value > base.value {
        reading.diagnostics.error(
            top.cell,
            text!("The wall is wider at its top than at its base.", "عرض الجدار في أعلاه أكبر من عرض قاعدته."),
            text!("Check the two widths.", "دقّق العرضين."),
        );
    }
    Some(RetainingWall {
        id: row.text(&ID).value?,
        material: reading.material(row, &MATERIAL)?,
        height: row.number(&HEIGHT).given()?,
        top,
        base,
        soil_weight: row.number(&SOIL_WEIGHT),
        coefficient: row.number(&COEFFICIENT),
        surcharge: row.number(&SURCHARGE),
        friction: row.number(&FRICTION),
        dead: row.number(&DEAD),
        live: row.number(&LIVE),
    })
}
