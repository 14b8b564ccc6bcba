//! `Project`: the title block, the outputs' language and units, and the site.

use crate::input::sheets::prelude::*;
use crate::model::{BuildingUse, Title, choices};
use crate::text::Language;

pub static SHEET: Sheet = Sheet {
    name: label("Project", "المشروع"),
    purpose: label("The title block, the site, wind and earthquake.", "بيانات المشروع والموقع والرياح والزلازل."),
    shape: Shape::Items,
    own_columns: &[
        &NAME,
        &OWNER,
        &LOCATION,
        &PARCEL,
        &OFFICE,
        &ENGINEER,
        &REGISTRATION,
        &CHECKED_BY,
        &DATE,
        &REVISION,
        &LANGUAGE,
        &UNITS,
        &USE,
        &ALTITUDE,
        &SNOW_LOAD,
        &SOIL_PRESSURE,
        &SOIL_CLASS,
        &SOIL_REPORT,
    ],
    standard: true,
    read,
};

static NAME: Column = Column::text("Project name", "اسم المشروع")
    .help("Printed on the cover and on every page.", "يُطبع على الغلاف وفي كل صفحة.");
static OWNER: Column = Column::text("Owner", "المالك").help("As in the permit application.", "كما في طلب الترخيص.");
static LOCATION: Column =
    Column::text("Location", "الموقع").help("The town and the cadastral district.", "البلدة والمنطقة العقارية.");
static PARCEL: Column = Column::text("Parcel", "رقم العقار").help("The parcel's number.", "رقم العقار أو المقسم.");
static OFFICE: Column =
    Column::text("Office", "المكتب الهندسي").help("The office that issues the book.", "المكتب الذي تصدر عنه المذكرة.");
static ENGINEER: Column =
    Column::text("Engineer", "المهندس الدارس").help("Who made the study and signs it.", "من أعدّ الدراسة ويوقّع عليها.");
static REGISTRATION: Column = Column::text("Registration number", "رقم التسجيل النقابي")
    .help("The engineer's number at the syndicate.", "رقم المهندس الدارس في النقابة.");
static CHECKED_BY: Column =
    Column::text("Checked by", "المهندس المدقق").help("Who checked the study.", "من دقّق الدراسة.");
static DATE: Column = Column::new("Date", "التاريخ", Kind::Date)
    .help("The book's date. The clock is never used.", "تاريخ المذكرة، ولا يؤخذ من ساعة الحاسوب.");
static REVISION: Column = Column::text("Revision", "رقم المراجعة")
    .help("The number or letter of this issue of the book.", "رقم هذا الإصدار من المذكرة أو حرفه.");
pub static LANGUAGE: Column = Column::choice::<LanguageChoice>("Language", "اللغة")
    .help("Of the outputs. Blank: both.", "لغة المخرجات. إذا تُركت فارغة: اللغتان معاً.");
pub static UNITS: Column = Column::choice::<UnitsChoice>("Units", "الواحدات").help(
    "Changes only what is shown. Blank: kgf, as in the wall code.",
    "تغيّر العرض فقط. إذا تُركت فارغة: kgf كما في كود الجدران.",
);
pub static USE: Column = Column::choice::<BuildingUse>("Use", "وظيفة البناء").help(
    "Decides whether the code applies, and whether live load may be reduced.",
    "تحدد انطباق الكود وجواز تخفيض الأحمال الحية.",
);
static ALTITUDE: Column = Column::number("Altitude", "الارتفاع عن سطح البحر", M, -450.0, 3000.0)
    .help("Above sea level, for snow.", "لحساب حمل الثلج.");
static SNOW_LOAD: Column = Column::number("Snow load", "حمل الثلج", KN_PER_M2, 0.0, 20.0).rare().help(
    "For a site above 2500 m, or one known to get more than Annex 1 gives. Blank: by altitude.",
    "لموقع يعلو 2500 m أو يُعرف أن ثلجه يزيد على ما في الملحق 1. إذا تُرك فارغاً يؤخذ حسب الارتفاع.",
);
static SOIL_PRESSURE: Column = Column::number("Soil pressure", "قدرة تحمل التربة", KGF_PER_CM2, 0.2, 40.0)
    .formerly("تحمل التربة")
    .usually(0.2, 8.0)
    .help("The allowable pressure, from the soil report.", "الإجهاد المسموح للتربة من تقرير ميكانيك التربة.");
pub static SOIL_CLASS: Column = Column::text("Soil class", "صنف التربة").help(
    "As the soil report gives it, such as SC. It is only printed.",
    "كما في تقرير التربة، مثل SC. يُطبع في المذكرة ولا يدخل في الحساب.",
);
pub static SOIL_REPORT: Column = Column::text("Soil report", "تقرير التربة").help(
    "Its author, number and date. It is only printed.",
    "الجهة التي أعدّته ورقمه وتاريخه. يُطبع في المذكرة ولا يدخل في الحساب.",
);

choices! {
    enum LanguageChoice {
        Arabic = "ar", "ar", "arabic", "عربي", "العربية";
        English = "en", "en", "english", "إنكليزي", "الإنكليزية";
        Both = "both", "both", "اللغتان", "كلاهما";
    }

    enum UnitsChoice {
        Kgf = "kgf", "kgf";
        Si = "si", "si";
    }
}

fn read(rows: &[Row], reading: &mut Reading) {
    let Some(row) = rows.first() else { return };
    let text = |column: &'static Column| row.text(column).value.unwrap_or_default();
    let project = &mut *reading.project;
    project.title = Title {
        project: text(&NAME),
        owner: text(&OWNER),
        location: text(&LOCATION),
        parcel: text(&PARCEL),
        office: text(&OFFICE),
        engineer: text(&ENGINEER),
        registration: text(&REGISTRATION),
        checked_by: text(&CHECKED_BY),
        date: row.date(&DATE).value,
        revision: text(&REVISION),
    };
    project.language = match row.choice(&LANGUAGE).or(LanguageChoice::Both) {
        LanguageChoice::Arabic => Language::Arabic,
        LanguageChoice::English => Language::English,
        LanguageChoice::Both => Language::Both,
    };
    project.units = match row.choice(&UNITS).or(UnitsChoice::Kgf) {
        UnitsChoice::Kgf => Units::Kgf,
        UnitsChoice::Si => Units::Si,
    };
    project.building_use = row.choice(&USE);
    project.altitude = row.number(&ALTITUDE);
    project.snow_load = row.number(&SNOW_LOAD);
    project.soil_pressure = row.number(&SOIL_PRESSURE);
}
