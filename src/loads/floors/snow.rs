//! 4-2: snow on a flat roof by table 4-1, and on a slope by table 4-2.

use crate::calc::prelude::*;
use crate::model::Project;

symbols! {
    ALTITUDE: Length = DISTANCE, "altitude", "h", "altitude", "الارتفاع عن سطح البحر";
    TABLED: Stress = AREA_LOAD, "Ps_table", "P_s,min", "snow load of table 4-1", "حمل الثلج في الجدول 4-1";
    pub SNOW: Stress = AREA_LOAD, "Ps", "P_s", "snow load", "حمل الثلج" from Rules(&["snow-load"]);
    ON_SLOPE: Stress = AREA_LOAD, "Ps", "P_s,α", "snow load on the slope", "حمل الثلج على السطح المائل";
}

static STEEP: Reading = Reading::assumed(
    Source::Annex1,
    "table 4-2",
    "The table stops at 45°, so a steeper roof keeps the factor 0.6.",
    "ينتهي الجدول عند 45°، فيبقى المعامل 0.6 للسطح الأشد ميلاً.",
);

static LAST_BAND: Reading = Reading::of(
    Source::Annex1,
    "4-2",
    "The last band of table 4-1 is printed as starting at 500 m. It is taken as starting at 1500 m.",
    "ورد المجال الأخير في الجدول 4-1 بدءاً من 500 m، والمعتمد بدءاً من 1500 m.",
);

/// The snow load, for use in another working. It is 0 while input is missing.
pub fn carried(calc: &mut Calc, project: &Project, slope: Option<Number>) -> Stress {
    let mut own = Calc::new();
    let snow = work(&mut own, project).map_or(0.0, Stress::value);
    calc.depends_on(&own);
    let snow = calc.carry(SNOW.of(snow));
    let Some(slope) = slope.filter(|&slope| calc.branch(slope, Above, constant(25.0, DEGREE))) else { return snow };
    if calc.compare(Role::Guard, slope, Above, constant(45.0, DEGREE)) {
        calc.relies_on(&STEEP);
    }
    calc.equation("table 4-2", &ON_SLOPE, (75.0 - least(slope.in_unit(DEGREE), 45.0)) / 50.0 * snow)
}

pub fn work(calc: &mut Calc, project: &Project) -> Option<Stress> {
    let given = project.snow_load.given();
    let altitude = calc.required(&ALTITUDE, project.altitude)?;
    let Some(formula) = table_4_1(calc, altitude) else {
        calc.note(label("Table 4-1 stops at 2500 m.", "ينتهي الجدول 4-1 عند 2500 m."));
        let snow = calc.required(&SNOW, project.snow_load)?;
        let last = calc.cite(&TABLED, 6.75, label("table 4-1, at 2500 m", "الجدول 4-1 عند 2500 m"));
        if !calc.compare(Role::Advice, snow, AtLeast, last) {
            calc.warn(label("It is less than the table gives lower down.", "الحمل أقل مما يعطيه الجدول لمنسوب أدنى."));
        }
        return Some(snow);
    };
    let Some(given) = given else { return Some(calc.step(&SNOW, formula.with_unit(KN_PER_M2))) };
    let tabled = calc.step(&TABLED, formula.with_unit(KN_PER_M2));
    let snow = calc.input(&SNOW, given);
    calc.at_least(snow, tabled);
    Some(snow)
}

fn table_4_1(calc: &mut Calc, altitude: Length) -> Option<Expr<typenum::Z0, typenum::Z0>> {
    let h = altitude.in_unit(M);
    let mut is_up_to = |top: f64| calc.compare(Role::Guard, altitude, AtMost, constant(top, M));
    if is_up_to(250.0) {
        Some(0.0.expr())
    } else if is_up_to(500.0) {
        Some(h / 1000.0 - 0.25)
    } else if is_up_to(1500.0) {
        Some(h / 400.0 - 1.0)
    } else if is_up_to(2500.0) {
        calc.relies_on(&LAST_BAND);
        Some(h / 250.0 - 3.25)
    } else {
        None
    }
}
