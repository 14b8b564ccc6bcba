//! What `Project` says of reinforced concrete.

use super::steel::{concrete_strength, steel_yield};
use crate::input::sheets::prelude::*;
use crate::model::concrete::{Grades, LoadFactors, SeismicZone};

pub static ITEMS: &[&Column] = &[&LOAD_FACTORS, &CONCRETE, &STEEL, &STIRRUP_YIELD, &COVER, &SEISMIC_ZONE];

static LOAD_FACTORS: Column = Column::choice::<LoadFactors>("Load factors", "عوامل التصعيد").help(
    "On dead and live load, for reinforced concrete. Blank: 1.5/1.8.",
    "للحملين الميت والحي في حساب الخرسانة المسلحة. إذا تُركت فارغة: 1.5/1.8.",
);
static CONCRETE: Column = concrete_strength().help(
    "f'c on cylinders, for lintels, beams, columns and footings that do not give their own.",
    "المقاومة المميزة الأسطوانية للأعتاب والجوائز والأعمدة والأساسات التي لم تُذكر مقاومتها في سطرها.",
);
static STEEL: Column = steel_yield().help(
    "Of the main bars, for every member that does not give its own.",
    "للتسليح الرئيسي في كل عنصر لم يُذكر إجهاد خضوعه في سطره.",
);
static STIRRUP_YIELD: Column = Column::number("Stirrup yield", "إجهاد خضوع الأساور", MPA, 200.0, 600.0).rare().help(
    "Of stirrups, ties and spirals. Blank: mild steel, 240 MPa.",
    "للأساور والحلزون. إذا تُرك فارغاً: فولاذ طري 240 MPa.",
);
static COVER: Column = Column::number("Cover", "سماكة التغطية", CM, 1.5, 7.5).rare().help(
    "Outside the outermost bars of beams, columns and walls. Blank: 2.5 cm.",
    "خارج القضبان الخارجية في الجوائز والأعمدة والجدران. إذا تُركت فارغة: 2.5 cm.",
);
pub static SEISMIC_ZONE: Column = Column::choice::<SeismicZone>("Seismic zone", "المنطقة الزلزالية").help(
    "Sets the details of concrete columns and beams; 2A to 2C are 2. Blank: as for zones 2 and over.",
    "تحدد ترتيبات تسليح الأعمدة والجوائز، وتُدخل المناطق من 2A إلى 2C بالرقم 2. إذا تُركت فارغة: كالمنطقة 2 فما فوق.",
);

pub fn read(row: &Row, reading: &mut Reading) {
    let concrete = &mut reading.project.concrete;
    concrete.load_factors = row.choice(&LOAD_FACTORS);
    concrete.grades = Grades { concrete: row.number(&CONCRETE), steel: row.number(&STEEL) };
    concrete.stirrup_yield = row.number(&STIRRUP_YIELD);
    concrete.cover = row.number(&COVER);
    concrete.seismic_zone = row.choice(&SEISMIC_ZONE);
}
