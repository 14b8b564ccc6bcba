//! 5-7-3, 5-7-4, 5-11 and 5-12: the wind's force on the whole building.

use super::facade::{BAND_HEIGHT, BREADTH, Facade, WIND_FORCE};
use super::pressure::{self, Q, Z};
use super::{Blow, WindLoad};
use crate::calc::prelude::*;
use crate::calc::{Bracket, both_ways};
use crate::geometry::Direction;
use crate::loads::StoreyForce;
use crate::model::lateral::{Cladding, SizeClass, Wind};
use crate::plan::Planned;

symbols! {
    pub CF: Number = NUMBER, "Cf", "C_f", "force coefficient", "معامل القوة";
    CF_TABLE: Number = NUMBER, "Cf_table", "C_f,t", "force coefficient by table 5-10", "معامل القوة من الجدول 5-10";
    CF_GIVEN: Number = NUMBER, "Cf_given", "C_f,in", "the force coefficient given", "معامل القوة المدخل";
    CELL: Number = NUMBER, "Cf_cell", "C", "a cell of table 5-10", "خلية من الجدول 5-10";
    ROW: Number = NUMBER, "Cf_row", "C_r", "a row of table 5-10, at this h/b", "سطر من الجدول 5-10 عند النسبة h/b";
    PLAN_RATIO: Number = NUMBER, "b_d", "r_b", "breadth over depth", "نسبة العرض إلى العمق";
    HEIGHT_RATIO: Number = NUMBER, "h_b", "r_h", "height over breadth", "نسبة الارتفاع إلى العرض";
    pub SD: Number = NUMBER, "Sd", "S_d", "dynamic factor", "المعامل الديناميكي";
    FRICTION: Number = NUMBER, "Cf_drag", "C_F", "friction coefficient", "معامل الاحتكاك للسحب";
    pub DRAG: Force = TOTAL_FORCE, "F_drag", "F_drag", "friction drag", "قوة السحب بالاحتكاك";
}

static TABLE_READING: Reading = Reading::of(
    Source::Annex1,
    "5-7-3",
    "Rows 2 and 4 of table 5-10 are taken as b/d ≤ 1/4 and 1/3, and the table is interpolated both ways. The building counts as the flat-roofed box round its outer faces, and each part takes S2 at its top.",
    "يؤخذ السطران 2 و 4 من الجدول 5-10 للنسبتين b/d ≤ 1/4 و 1/3 مع الاستكمال الخطي بالاتجاهين. يُعد البناء متوازي مستطيلات مستوي السطح يحيط بأوجهه الخارجية، ويؤخذ S2 لكل جزء عند أعلاه.",
);
static CLASS_B: Reading = Reading::assumed(
    Source::Annex1,
    "5-5-5",
    "The building and its bearing walls are taken as class B.",
    "اعتُمد الصنف B للبناء ولجدرانه الحاملة.",
);
static STIFF: Reading = Reading::assumed(
    Source::Annex1,
    "5-12",
    "Sd = 1, since dynamic effects are slight in a building no higher than 50 m and four times its breadth.",
    "Sd = 1، لأن الأثر الديناميكي طفيف في بناء لا يزيد ارتفاعه على 50 m ولا على أربعة أمثال عرضه.",
);
static SMOOTH: Reading = Reading::assumed(
    Source::Annex1,
    "5-7-4",
    "For friction drag, the walls and roof are taken as smooth.",
    "افتُرضت الجدران والسطح ملساء عند حساب قوة السحب بالاحتكاك.",
);

const PLAN_RATIOS: [f64; 9] = [0.25, 1.0 / 3.0, 0.5, 2.0 / 3.0, 1.0, 1.5, 2.0, 3.0, 4.0];
const HEIGHT_RATIOS: [f64; 5] = [0.5, 1.0, 2.0, 4.0, 6.0];
/// Table 5-10.
const FORCE_COEFFICIENTS: [[f64; 5]; 9] = [
    [0.7, 0.7, 0.75, 0.75, 0.75],
    [0.7, 0.75, 0.75, 0.75, 0.8],
    [0.75, 0.75, 0.8, 0.85, 0.9],
    [0.8, 0.85, 0.9, 0.95, 1.0],
    [0.9, 0.95, 1.0, 1.05, 1.1],
    [0.95, 1.0, 1.05, 1.1, 1.15],
    [1.0, 1.05, 1.1, 1.15, 1.2],
    [1.1, 1.2, 1.25, 1.35, 1.4],
    [1.2, 1.3, 1.4, 1.5, 1.6],
];

pub fn by_annex(job: &Planned, facade: &Facade) -> WindLoad {
    let wind = &job.project.lateral.wind;
    let largest = facade.height.max(facade.extent.side(Direction::X)).max(facade.extent.side(Direction::Y));
    let (mut bands, mut pressures) = (Vec::new(), Vec::new());
    for band in &facade.bands {
        let mut calc = Calc::new();
        let class = size_class(&mut calc, wind, largest);
        let height = calc.carry(Z.of(band.top));
        pressures.push(pressure::gust(&mut calc, wind, class, height).map(|gust| gust.pressure.value()));
        bands.push(calc);
    }
    let pressures: Option<Vec<f64>> = pressures.into_iter().collect();
    let blows = Direction::BOTH.map(|direction| {
        let mut blow = Blow::default();
        bands.iter().for_each(|band| blow.calc.depends_on(band));
        if let Some(pressures) = &pressures {
            on_building(&mut blow, wind, facade, direction, pressures);
        }
        blow
    });
    WindLoad { bands, blows }
}

fn size_class(calc: &mut Calc, wind: &Wind, largest: f64) -> SizeClass {
    match wind.class.value {
        Some(SizeClass::C) if at_most(largest, 50.0) => {
            calc.warn(label(
                "Class C needs a dimension over 50 m, so class B is used.",
                "يتطلب الصنف C بعداً يزيد على 50 m، لذلك اعتُمد الصنف B.",
            ));
            SizeClass::B
        }
        Some(class) => class,
        None => {
            calc.relies_on(&CLASS_B);
            SizeClass::B
        }
    }
}

fn on_building(blow: &mut Blow, wind: &Wind, facade: &Facade, direction: Direction, pressures: &[f64]) -> Option<()> {
    let calc = &mut blow.calc;
    let (breadth, depth, height) = facade.sizes(direction);
    let plan_ratio = calc.step(&PLAN_RATIO, breadth / depth);
    let height_ratio = calc.step(&HEIGHT_RATIO, height / breadth);
    let coefficient = force_coefficient(calc, wind, plan_ratio, height_ratio);
    let dynamic = dynamic_factor(calc, wind, height, height_ratio)?;
    let coefficient = coefficient?;

    let mut parts = Vec::new();
    for (index, (band, &pressure)) in (1..).zip(facade.bands.iter().zip(pressures)) {
        let area = BREADTH.of(band.breadth(direction)).indexed(index) * BAND_HEIGHT.of(band.height).indexed(index);
        parts.push(calc.step_indexed(&WIND_FORCE, index, coefficient * dynamic * Q.of(pressure).indexed(index) * area));
    }
    calc.step(&WIND_FORCE, sum(parts.iter().copied()));
    let mut forces: Vec<StoreyForce> =
        facade.bands.iter().zip(&parts).map(|(band, part)| band.loaded(part.value())).collect();

    let shorter = || least(height, breadth);
    if calc.branch(depth, Above, 4.0 * shorter()) {
        let (top, &pressure) = facade.bands.last().zip(pressures.last())?;
        let friction = friction(calc, wind);
        let surface = (breadth + 2.0 * height) * (depth - 4.0 * shorter());
        let drag = calc.step(&DRAG, friction * dynamic * Q.of(pressure).indexed(pressures.len()) * surface);
        let middle = top.loaded(drag.value());
        forces.push(StoreyForce { at: facade.extent.centre(), height: middle.height + top.height / 2.0, ..middle });
    } else {
        calc.cite(&DRAG, 0.0, label("5-7-4: it does not apply", "5-7-4: لا تنطبق"));
    }
    blow.forces = Some(forces);
    blow.pressures = pressures.iter().map(|pressure| pressure * dynamic.value()).collect();
    Some(())
}

fn force_coefficient(calc: &mut Calc, wind: &Wind, plan_ratio: Number, height_ratio: Number) -> Option<Number> {
    calc.relies_on(&TABLE_READING);
    let mut within = |ratio: Number, headings: &[f64], last_is_open: bool| {
        let (first, last) = (headings[0], headings[headings.len() - 1]);
        if calc.compare(Role::Guard, ratio, AtMost, first) {
            Some(Bracket::at(0))
        } else if last_is_open && calc.compare(Role::Guard, ratio, AtLeast, last) {
            Some(Bracket::at(headings.len() - 1))
        } else {
            bracket(calc, ratio, headings, NONE)
        }
    };
    let (Some(rows), Some(columns)) =
        (within(plan_ratio, &PLAN_RATIOS, true), within(height_ratio, &HEIGHT_RATIOS, false))
    else {
        calc.note(label("The building is more slender than table 5-10 covers.", "نحافة البناء خارج مجال الجدول 5-10."));
        return calc.required(&CF, wind.force_coefficient);
    };
    let mut count = 0;
    let cell = |calc: &mut Calc, row: usize, column: usize| {
        count += 1;
        let place = text!(
            "table 5-10, b/d = {plan}, h/b = {height}",
            "الجدول 5-10، b/d = {plan}، h/b = {height}",
            plan = PLAN_RATIOS[row],
            height = HEIGHT_RATIOS[column]
        );
        calc.cite_indexed(&CELL, count, FORCE_COEFFICIENTS[row][column], place)
    };
    let name_row = |calc: &mut Calc, index, row| calc.step_indexed(&ROW, index, row).expr();
    let tabled = both_ways(calc, (rows, plan_ratio), (columns, height_ratio), cell, name_row);
    let Some(given) = wind.force_coefficient.given() else { return Some(calc.step(&CF, tabled)) };
    let (tabled, given) = (calc.step(&CF_TABLE, tabled), calc.input(&CF_GIVEN, given));
    Some(calc.step(&CF, greatest(tabled, given)))
}

fn dynamic_factor(calc: &mut Calc, wind: &Wind, height: Length, height_ratio: Number) -> Option<Number> {
    if let Some(given) = wind.dynamic.given() {
        let factor = calc.input(&SD, given);
        if !calc.at_most(factor, 1.25) {
            calc.fail(label(
                "With Sd over 1.25 the static method does not hold, and the building needs a dynamic study (5-11).",
                "إذا زاد Sd على 1.25 لا تصلح الطريقة الستاتيكية وتلزم دراسة ديناميكية للبناء (5-11).",
            ));
        }
        return Some(factor);
    }
    if calc.branch(height, AtMost, constant(50.0, M)) && calc.branch(height_ratio, AtMost, 4.0) {
        calc.relies_on(&STIFF);
        return Some(calc.input_or(&SD, wind.dynamic, 1.0));
    }
    calc.required(&SD, wind.dynamic)
}

pub fn friction(calc: &mut Calc, wind: &Wind) -> Number {
    if wind.cladding.value.is_none() {
        calc.relies_on(&SMOOTH);
    }
    let surface = wind.cladding.or(Cladding::Smooth);
    let value = match surface {
        Cladding::Smooth => 0.01,
        Cladding::Corrugated => 0.02,
        Cladding::Ribbed => 0.04,
    };
    calc.cite(&FRICTION, value, text!("table 5-6, {surface}", "الجدول 5-6، {surface}", surface))
}
