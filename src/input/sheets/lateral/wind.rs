//! The wind items of `Project`.

use crate::input::sheets::prelude::*;
use crate::model::lateral::{Cladding, Site, SizeClass, Station, Wind, WindMethod};

pub static ITEMS: &[&Column] = &[
    &STATION,
    &SPEED,
    &TERRAIN,
    &TOPOGRAPHY,
    &STATISTICAL,
    &DYNAMIC,
    &PARAPET,
    &PARAPET_THICKNESS,
    &PARAPET_FIXING,
    &EXPOSED_BASEMENT,
    &MOMENT_COEFFICIENT,
    &CLASS,
    &HILL_HEIGHT,
    &HILL_LENGTH,
    &HILL_PLACE,
    &FORCE_COEFFICIENT,
    &CLADDING,
    &INTERNAL_PRESSURE,
    &INTERNAL_SUCTION,
    &WALL_COEFFICIENT,
    &METHOD,
    &ZONE,
    &SITE,
];

static STATION: Column = Column::choice::<Station>("Wind station", "محطة الرياح").help(
    "A station of Annex 1, table 5-1. For any other place give the wind speed.",
    "محطة من الجدول 5-1 في الملحق 1. لغيرها من المواقع أدخل سرعة الرياح الأساسية.",
);
static SPEED: Column = Column::number("Wind speed", "سرعة الرياح الأساسية", M_PER_S, 20.0, 90.0).help(
    "The 50-year 3-second gust V = 1.15 Vk, from the weather service. With a station too, the higher is used.",
    "هبة 3 ثوانٍ لدور عودة 50 عاماً V = 1.15 Vk من الأرصاد الجوية. إذا أُدخلت المحطة أيضاً تؤخذ السرعة الأكبر.",
);
static TERRAIN: Column = Column::count("Terrain", "فئة خشونة الأرض", 1.0, 4.0).help(
    "1 open country or coast; 2 scattered windbreaks; 3 small towns and suburbs; 4 city centres (Annex 1, table 5-2).",
    "1 أرض مفتوحة أو ساحل؛ 2 صادات رياح متفرقة؛ 3 مدن صغيرة وضواحٍ؛ 4 مراكز المدن (الملحق 1، الجدول 5-2).",
);
static TOPOGRAPHY: Column = Column::number("Topography factor", "معامل الطبوغرافية", NONE, 0.8, 1.36).help(
    "S1, up to 1.36 near a crest (Annex 1, 5-9). Blank: 1, for ground that slopes by 5% at most.",
    "S1، ويبلغ 1.36 قرب الذرى (الملحق 1، 5-9). إذا تُرك فارغاً: 1 لأرض لا يزيد ميلها على 5%.",
);
static STATISTICAL: Column = Column::number("Statistical factor", "المعامل الإحصائي", NONE, 0.9, 1.1)
    .help("S3 (Annex 1, 5-5-6). Blank: 1.", "S3 (الملحق 1، 5-5-6). إذا تُرك فارغاً: 1.");
static DYNAMIC: Column = Column::number("Dynamic factor", "المعامل الديناميكي", NONE, 1.0, 2.0).help(
    "Sd = 1 + Cr, from figure 5-10 of Annex 1 with Kb = 0.5. Blank: 1, up to 50 m and four times the breadth.",
    "Sd = 1 + Cr من الشكل 5-10 في الملحق 1 مع Kb = 0.5. إذا تُرك فارغاً: 1 حتى ارتفاع 50 m وأربعة أمثال العرض.",
);
static PARAPET: Column = Column::number("Parapet height", "ارتفاع التصوينة", M, 0.0, 4.0).help(
    "For the wind on it and, with its thickness, for its weight. Blank: none.",
    "لحساب الرياح عليها، ولحساب وزنها مع سماكتها. إذا تُرك فارغاً: لا تصوينة.",
);
pub static PARAPET_THICKNESS: Column = Column::number("Parapet thickness", "سماكة التصوينة", CM, 5.0, 100.0).help(
    "With its height, it puts the parapet's weight round the roof. Blank: give that in Loads or Barriers.",
    "يوضع بها وبالارتفاع وزن التصوينة على محيط السطح. إذا تُركت فارغة يُدخل الوزن في ورقة الأحمال أو الحواجز.",
);
pub static PARAPET_FIXING: Column = Column::number("Parapet fixing moment", "عزم تثبيت التصوينة", KN_M, 0.0, 200.0).help(
    "What the reinforced posts in one metre of it resist. Blank: it stands by its weight, with a warning if that is too little.",
    "ما تقاومه الأعمدة الصغيرة المسلحة في متر منها. إذا تُرك فارغاً: تثبت بوزنها، مع تنبيه إن لم يكفِ.",
);
static EXPOSED_BASEMENT: Column = Column::number("Exposed basement height", "ارتفاع القبو الظاهر", M, 0.0, 10.0).help(
    "How far the basement or plinth stands out of the ground, on its most exposed side: for wind, earthquake and the total height. It is at least the ground depth of Earth pressure.",
    "مقدار بروز القبو أو قاعدة البناء فوق الأرض من أكثر جهاته انكشافاً، لحساب الرياح والزلازل والارتفاع الكلي. ولا يقل عن «انخفاض سطح الأرض» في ورقة ضغط التربة.",
);
static MOMENT_COEFFICIENT: Column = Column::number("Wind moment coefficient", "معامل عزم الرياح", NONE, 0.02, 0.5)
    .help(
        "k of M = k p H² on external walls. Blank: a simple span, eased by the moment that the wall's weight holds at its base. Give it only from a study of the panels' supports.",
        "k في العلاقة M = k p H² للجدران الخارجية. إذا تُرك فارغاً: مجاز بسيط يخففه العزم الذي يمسكه وزن الجدار عند قاعدته. لا يُعطى إلا بدراسة استناد الجدار.",
    );
static CLASS: Column = Column::choice::<SizeClass>("Wind class", "صنف البناء للرياح").rare().help(
    "Annex 1, 5-5-5. Blank: B. Class C needs a dimension over 50 m.",
    "الملحق 1، 5-5-5. إذا تُرك فارغاً: B. يتطلب الصنف C بعداً يزيد على 50 m.",
);
static HILL_HEIGHT: Column = Column::number("Hill height", "ارتفاع التلة", M, 0.1, 3000.0).rare().help(
    "Z of Annex 1, 5-9. With the next two items it gives S1.",
    "Z في البند 5-9 من الملحق 1، ويُحسب منه ومن القيمتين التاليتين العامل S1.",
);
static HILL_LENGTH: Column = Column::number("Hill slope length", "طول منحدر التلة", M, 0.1, 20_000.0).rare().help(
    "L of Annex 1, 5-9: the upwind slope, in plan.",
    "L في البند 5-9 من الملحق 1: طول المنحدر المواجه للرياح في المسقط.",
);
static HILL_PLACE: Column =
    Column::number("Hill position factor", "معامل الموقع على التلة", NONE, 0.0, 1.0).rare().help(
        "s, from figure 5-5 or 5-6 of Annex 1, at ground level. It is 1 on the crest.",
        "s من الشكل 5-5 أو 5-6 في الملحق 1 عند سطح الأرض، ويساوي 1 على الذروة.",
    );
static FORCE_COEFFICIENT: Column =
    Column::number("Wind force coefficient", "معامل قوة الرياح", NONE, 0.2, 2.5).rare().help(
        "Cf for a building outside table 5-10 of Annex 1. Inside the table, the higher of the two is used.",
        "Cf لبناء خارج مجال الجدول 5-10 في الملحق 1. ضمن مجال الجدول تؤخذ القيمة الأكبر.",
    );
static CLADDING: Column = Column::choice::<Cladding>("Cladding surface", "سطح الإكساء").rare().help(
    "For friction drag on a long building (Annex 1, table 5-6). Blank: smooth.",
    "لقوة السحب بالاحتكاك في الأبنية الطويلة (الملحق 1، الجدول 5-6). إذا تُرك فارغاً: أملس.",
);
static INTERNAL_PRESSURE: Column =
    Column::number("Internal pressure coefficient", "معامل الضغط الداخلي", NONE, 0.0, 1.0).rare().help(
        "The highest Cpi, from figure 5-2 of Annex 1. Blank: +0.2.",
        "أكبر قيمة للمعامل Cpi من الشكل 5-2 في الملحق 1. إذا تُرك فارغاً: +0.2.",
    );
static INTERNAL_SUCTION: Column =
    Column::number("Internal suction coefficient", "معامل المص الداخلي", NONE, -1.0, 0.0).rare().help(
        "The lowest Cpi, from figure 5-2 of Annex 1. Blank: −0.3.",
        "أصغر قيمة للمعامل Cpi من الشكل 5-2 في الملحق 1. إذا تُرك فارغاً: −0.3.",
    );
static WALL_COEFFICIENT: Column =
    Column::number("Wall pressure coefficient", "معامل الضغط على الجدران", NONE, 0.5, 3.0).rare().help(
        "The size of Cpe − Cpi, used only for a building outside table 5-7 of Annex 1.",
        "القيمة المطلقة للفرق Cpe − Cpi، ولا تُستعمل إلا لبناء خارج مجال الجدول 5-7 في الملحق 1.",
    );
static METHOD: Column = Column::choice::<WindMethod>("Wind method", "طريقة حساب الرياح").rare().help(
    "Annex 1, or the base code's own method. They are never mixed. Blank: Annex 1.",
    "طريقة الملحق 1 أو طريقة الكود الأساس، ولا يُخلط بينهما. إذا تُركت فارغة: الملحق 1.",
);
static ZONE: Column = Column::count("Wind zone", "منطقة الرياح", 1.0, 4.0).rare().help(
    "For the base code's method where no speed is recorded: 1 very strong, 2 strong, 3 moderate, 4 weak.",
    "لطريقة الكود الأساس حيث لا تتوفر سرعات مسجلة: 1 قوية جداً، 2 قوية، 3 معتدلة، 4 ضعيفة.",
);
static SITE: Column = Column::choice::<Site>("Wind exposure", "تعرض الموقع للرياح").rare().help(
    "For the base code's method: exposed on coasts and hilltops, ordinary on plains, or sheltered.",
    "لطريقة الكود الأساس: معرض للعواصف على الشواطئ ورؤوس التلال، أو عادي في السهول، أو محمي.",
);

pub fn read(row: &Row) -> Wind {
    Wind {
        method: row.choice(&METHOD),
        station: row.choice(&STATION),
        speed: row.number(&SPEED),
        terrain: row.number(&TERRAIN),
        class: row.choice(&CLASS),
        topography: row.number(&TOPOGRAPHY),
        hill_height: row.number(&HILL_HEIGHT),
        hill_length: row.number(&HILL_LENGTH),
        hill_place: row.number(&HILL_PLACE),
        statistical: row.number(&STATISTICAL),
        dynamic: row.number(&DYNAMIC),
        parapet: row.number(&PARAPET),
        exposed_basement: row.number(&EXPOSED_BASEMENT),
        force_coefficient: row.number(&FORCE_COEFFICIENT),
        cladding: row.choice(&CLADDING),
        internal_pressure: row.number(&INTERNAL_PRESSURE),
        internal_suction: row.number(&INTERNAL_SUCTION),
        wall_coefficient: row.number(&WALL_COEFFICIENT),
        moment_coefficient: row.number(&MOMENT_COEFFICIENT),
        zone: row.number(&ZONE),
        site: row.choice(&SITE),
    }
}
