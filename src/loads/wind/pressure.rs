//! 5-5, 5-6 and 5-9: the design speed and the dynamic pressure at a height.

use crate::calc::prelude::*;
use crate::model::lateral::{SizeClass, Station, Wind};

symbols! {
    pub Z: Length = DISTANCE, "z", "z", "height above the ground", "الارتفاع فوق سطح الأرض" from Plan;
    pub V: Number = SPEED, "V", "V", "basic wind speed", "سرعة الرياح الأساسية";
    V_STATION: Number = SPEED, "V_station", "V_st", "the station's wind speed", "سرعة الرياح في المحطة";
    V_GIVEN: Number = SPEED, "V_given", "V_in", "the wind speed given", "سرعة الرياح المدخلة";
    S1: Number = NUMBER, "S1", "S_1", "topography factor", "العامل الطبوغرافي";
    S1_GIVEN: Number = NUMBER, "S1_given", "S_1,in", "the topography factor given", "العامل الطبوغرافي المدخل";
    pub S2: Number = NUMBER, "S2", "S_2", "roughness, size and height factor", "عامل الخشونة والحجم والارتفاع";
    S2_LOW: Number = NUMBER, "S2_low", "S_2a", "S2 in the row below", "S2 في السطر الأدنى";
    S2_HIGH: Number = NUMBER, "S2_high", "S_2b", "S2 in the row above", "S2 في السطر الأعلى";
    S3: Number = NUMBER, "S3", "S_3", "statistical factor", "العامل الإحصائي";
    pub VS: Number = SPEED, "Vs", "V_s", "design wind speed", "سرعة الرياح التصميمية";
    pub Q: Stress = AREA_LOAD, "q", "q", "dynamic wind pressure", "الضغط الديناميكي للرياح";
    HILL_HEIGHT: Length = DISTANCE, "Z_hill", "Z", "hill height", "ارتفاع التلة";
    HILL_LENGTH: Length = DISTANCE, "L_hill", "L", "hill slope length", "طول منحدر التلة";
    HILL_PLACE: Number = NUMBER, "s_hill", "s", "hill position factor", "معامل الموقع على التلة";
    SLOPE: Number = NUMBER, "psi", "ψ", "upwind slope", "ميل المنحدر المواجه للرياح";
}

static SPEED_READING: Reading = Reading::of(
    Source::Annex1,
    "5-5, 5-6",
    "q = 0.613 Vs² in N/m². Table 5-3 is taken as classes A, B and C under each terrain, and interpolated in height.",
    "q = 0.613 Vs² بواحدة N/m². يؤخذ الجدول 5-3 بالأصناف A و B و C تحت كل فئة خشونة، مع الاستكمال الخطي للارتفاع.",
);
static LEVEL_SITE: Reading = Reading::assumed(
    Source::Annex1,
    "5-5-4",
    "No topography is given, so the ground within a kilometre is taken to slope by 5% at most: S1 = 1.",
    "لم تُدخل طبوغرافية الموقع، فافتُرض أن ميل الأرض ضمن كيلومتر لا يزيد على 5%: S1 = 1.",
);
static ORDINARY_LIFE: Reading = Reading::assumed(
    Source::Annex1,
    "5-5-6",
    "The building is taken as permanent and of ordinary importance: S3 = 1.",
    "افتُرض البناء دائماً وعادي الأهمية: S3 = 1.",
);
static HILL_READING: Reading = Reading::of(
    Source::Annex1,
    "5-9-3",
    "Table 5-25 is taken as S1 = 1 + 1.2 Z s/L, or 1 + 0.36 s on a steep slope. One value serves for every height and direction.",
    "يؤخذ الجدول 5-25 بالشكل S1 = 1 + 1.2 Z s/L، أو 1 + 0.36 s للانحدار الشديد، وتُعتمد قيمة واحدة لكل الارتفاعات والاتجاهات.",
);

/// Table 5-1: Vk and V, in m/s.
pub fn station_speeds(station: Station) -> (f64, f64) {
    use Station::*;
    match station {
        TalAbyad | Raqqa => (35.0, 40.0),
        Albukamal => (37.0, 43.0),
        Qamishli => (38.0, 44.0),
        Aleppo | Suwayda => (40.0, 46.0),
        Hasakah | DeirEzzor | Quneitra | Latakia => (42.0, 48.0),
        Palmyra | Tanf | Safita | Tartus | Nabk => (44.0, 51.0),
        WadiAzib => (45.0, 52.0),
        Hama => (46.0, 53.0),
        Mezzeh => (48.0, 55.0),
        Qattinah => (50.0, 58.0),
        Slinfah => (58.0, 67.0),
    }
}

const HEIGHTS: [f64; 16] =
    [3.0, 5.0, 10.0, 15.0, 20.0, 30.0, 40.0, 50.0, 60.0, 80.0, 100.0, 120.0, 140.0, 160.0, 180.0, 200.0];

/// Table 5-3, in hundredths: classes A, B and C of each terrain.
const ROUGHNESS: [[u8; 12]; 16] = [
    [83, 78, 73, 72, 67, 63, 64, 60, 55, 56, 52, 47],
    [88, 83, 78, 79, 74, 70, 70, 65, 60, 60, 55, 50],
    [100, 95, 90, 93, 88, 83, 78, 74, 69, 67, 62, 58],
    [103, 99, 94, 100, 95, 91, 88, 83, 78, 74, 69, 64],
    [106, 101, 96, 103, 98, 94, 95, 90, 85, 79, 75, 70],
    [109, 105, 100, 107, 103, 98, 101, 97, 92, 90, 85, 79],
    [112, 108, 103, 110, 106, 101, 105, 101, 96, 97, 93, 89],
    [114, 110, 106, 112, 108, 104, 108, 104, 100, 102, 98, 94],
    [115, 112, 108, 114, 110, 106, 110, 106, 102, 105, 102, 98],
    [118, 115, 111, 117, 113, 109, 113, 110, 106, 110, 107, 103],
    [120, 117, 113, 119, 116, 112, 116, 112, 109, 113, 110, 107],
    [122, 119, 115, 121, 118, 114, 118, 115, 111, 115, 113, 110],
    [124, 120, 117, 122, 119, 116, 120, 117, 113, 117, 115, 112],
    [125, 122, 119, 124, 121, 118, 121, 118, 115, 119, 117, 114],
    [126, 123, 120, 125, 122, 119, 123, 120, 117, 120, 119, 116],
    [127, 124, 121, 126, 124, 121, 124, 121, 118, 122, 121, 118],
];

/// The wind at one height.
#[derive(Clone, Copy, Debug)]
pub struct Gust {
    pub speed: Number,
    pub pressure: Stress,
}

/// Works Vs and q at `height` above the ground. None if input lacks or the height is off the table;
/// `calc` then says which.
pub fn gust(calc: &mut Calc, wind: &Wind, class: SizeClass, height: Length) -> Option<Gust> {
    calc.relies_on(&SPEED_READING);
    let (basic, s1, s2) = (basic_speed(calc, wind), topography(calc, wind), roughness(calc, wind, class, height));
    if wind.statistical.value.is_none() {
        calc.relies_on(&ORDINARY_LIFE);
    }
    let s3 = calc.input_or(&S3, wind.statistical, 1.0);
    let speed = calc.step(&VS, basic? * s1? * s2? * s3);
    let pressure = calc.step(&Q, (0.613 * speed.in_unit(M_PER_S).squared()).with_unit(N_PER_M2));
    Some(Gust { speed, pressure })
}

fn basic_speed(calc: &mut Calc, wind: &Wind) -> Option<Number> {
    let place = |station: Station| text!("table 5-1, {station}", "الجدول 5-1، {station}", station);
    match (wind.station.value, wind.speed.given()) {
        (Some(station), None) => Some(calc.cite(&V, station_speeds(station).1, place(station))),
        (None, Some(speed)) => Some(calc.input(&V, speed)),
        (Some(station), Some(speed)) => {
            let recorded = calc.cite(&V_STATION, station_speeds(station).1, place(station));
            let given = calc.input(&V_GIVEN, speed);
            Some(calc.step(&V, greatest(recorded, given)))
        }
        (None, None) => {
            calc.lacks(wind.station.cell, label("Wind station, or wind speed", "محطة الرياح أو سرعة الرياح الأساسية"));
            None
        }
    }
}

fn topography(calc: &mut Calc, wind: &Wind) -> Option<Number> {
    if [wind.hill_height, wind.hill_length, wind.hill_place].iter().all(|field| field.value.is_none()) {
        match wind.topography.value {
            None => calc.relies_on(&LEVEL_SITE),
            Some(factor) if factor < 1.0 => calc.warn(label(
                "A topography factor under 1 needs a specialist's advice (5-5-4).",
                "يتطلب اعتماد عامل طبوغرافي أقل من 1 استشارة اختصاصي (5-5-4).",
            )),
            Some(_) => {}
        }
        return Some(calc.input_or(&S1, wind.topography, 1.0));
    }
    calc.relies_on(&HILL_READING);
    let height = calc.required(&HILL_HEIGHT, wind.hill_height);
    let length = calc.required(&HILL_LENGTH, wind.hill_length);
    let place = calc.required(&HILL_PLACE, wind.hill_place)?;
    let slope = calc.step(&SLOPE, height? / length?);
    let factor = if calc.branch(slope, AtMost, 0.05) { 1.0.expr() } else { 1.0 + least(1.2 * slope, 0.36) * place };
    let given = calc.optional(&S1_GIVEN, wind.topography);
    Some(match given {
        Some(given) => calc.step(&S1, greatest(factor, given)),
        None => calc.step(&S1, factor),
    })
}

fn roughness(calc: &mut Calc, wind: &Wind, class: SizeClass, height: Length) -> Option<Number> {
    let Some(terrain) = wind.terrain.value.map(|terrain| (terrain as usize).clamp(1, 4)) else {
        calc.lacks(wind.terrain.cell, label("Terrain", "فئة خشونة الأرض"));
        return None;
    };
    let cell = |calc: &mut Calc, symbol, row: usize| {
        let place = text!(
            "table 5-3, terrain {terrain}, class {class}, {height} m",
            "الجدول 5-3، الفئة {terrain}، الصنف {class}، {height} m",
            terrain,
            class,
            height = HEIGHTS[row]
        );
        calc.cite(symbol, f64::from(ROUGHNESS[row][3 * (terrain - 1) + class as usize]) / 100.0, place)
    };
    if calc.compare(Role::Guard, height, AtMost, constant(HEIGHTS[0], M)) {
        return Some(cell(calc, &S2, 0));
    }
    let Some(rows) = bracket(calc, height, &HEIGHTS, M) else {
        calc.fail(label("Table 5-3 stops at a height of 200 m.", "ينتهي الجدول 5-3 عند الارتفاع 200 m."));
        return None;
    };
    if rows.low == rows.high {
        return Some(cell(calc, &S2, rows.low));
    }
    let (low, high) = (cell(calc, &S2_LOW, rows.low), cell(calc, &S2_HIGH, rows.high));
    Some(calc.step(&S2, rows.between(height, low, high)))
}
