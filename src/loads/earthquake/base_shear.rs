//! The base shear by a given coefficient, or by either static method of the concrete code.

use crate::calc::prelude::*;
use crate::model::lateral::{Earthquake, SeismicMethod};

symbols! {
    pub S: Force = TOTAL_FORCE, "S", "S", "base shear", "قوة القص القاعدي";
    COEFFICIENT: Number = NUMBER, "c", "c", "seismic coefficient", "معامل القص القاعدي";
    ZONE: Number = NUMBER, "Z", "Z", "seismic zone factor", "معامل المنطقة الزلزالية";
    pub IMPORTANCE: Number = NUMBER, "I", "I", "importance factor", "معامل الأهمية";
    STRUCTURE: Number = NUMBER, "K", "K", "structural system factor", "معامل الجملة الإنشائية";
    PERIOD_FACTOR: Number = NUMBER, "C", "C", "period factor", "معامل الدور";
    SOIL: Number = NUMBER, "S_soil", "S_s", "seismic soil factor", "معامل التربة الزلزالي";
    pub CA: Number = NUMBER, "Ca", "C_a", "seismic coefficient Ca", "المعامل الزلزالي Ca";
    CV: Number = NUMBER, "Cv", "C_v", "seismic coefficient Cv", "المعامل الزلزالي Cv";
    RESPONSE: Number = NUMBER, "R", "R", "response factor", "معامل الاستجابة";
    T_STATIC: Number = PERIOD, "T_static", "T_s", "period for the second static method", "الدور في الطريقة الستاتيكية الثانية";
    BY_PERIOD: Force = TOTAL_FORCE, "V_period", "V", "base shear by the period", "القص القاعدي حسب الدور";
    LEAST: Force = TOTAL_FORCE, "V_min", "V_min", "least base shear", "القص القاعدي الأدنى";
    MOST: Force = TOTAL_FORCE, "V_max", "V_max", "greatest base shear", "القص القاعدي الأقصى";
}

static STATIC_METHODS: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-3",
    "The formulas of the static methods belong to the Syrian concrete code and its Annex 2, which are not among this book's sources. The engineer confirms them and gives every factor. No extra force is put at the top, since the period is short.",
    "تعود علاقات الطريقتين الستاتيكيتين إلى الكود السوري للخرسانة المسلحة وملحقه 2، وهما ليسا من مصادر هذه المذكرة، فعلى المهندس التثبت منها وإدخال كل معاملاتها. لم تُضف قوة مركزة في الأعلى لأن الدور قصير.",
);

pub fn work(
    calc: &mut Calc,
    input: &Earthquake,
    method: SeismicMethod,
    weight: Force,
    height: Length,
) -> Option<Force> {
    match method {
        SeismicMethod::None => None,
        SeismicMethod::Coefficient => {
            let coefficient = calc.required(&COEFFICIENT, input.coefficient)?;
            Some(calc.step(&S, coefficient * weight))
        }
        SeismicMethod::FirstStatic => {
            calc.relies_on(&STATIC_METHODS);
            let [z, i, k, c, s] = [
                (&ZONE, input.zone),
                (&IMPORTANCE, input.importance),
                (&STRUCTURE, input.structure),
                (&PERIOD_FACTOR, input.period),
                (&SOIL, input.soil),
            ]
            .map(|(symbol, field)| calc.required(symbol, field));
            Some(calc.step(&S, z? * i? * k? * c? * s? * weight))
        }
        SeismicMethod::SecondStatic => {
            calc.relies_on(&STATIC_METHODS);
            let [ca, cv, importance, response] =
                [(&CA, input.ca), (&CV, input.cv), (&IMPORTANCE, input.importance), (&RESPONSE, input.response)]
                    .map(|(symbol, field)| calc.required(symbol, field));
            let (ca, cv, importance, response) = (ca?, cv?, importance?, response?);
            let period = calc.step(&T_STATIC, 0.0488 * height.in_unit(M).power(0.75));
            let by_period = calc.step(&BY_PERIOD, cv * importance * weight / (response * period));
            let floor = calc.step(&LEAST, 0.11 * ca * importance * weight);
            let ceiling = calc.step(&MOST, 2.5 * ca * importance * weight / response);
            Some(calc.step(&S, greatest(least(by_period, ceiling), floor)))
        }
    }
}
