//! 6-3-2 and 6-3-3: shrinkage and creep. Our copy lacks their charts, so the factors are inputs.

use typenum::{P1, Z0};

use super::moduli::{DEPTH, NOT_WANTED, STRENGTH, WIDTH, each_member, usual_modulus};
use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::model::deformations::ConcreteMember;

pub static SHRINKAGE: Check = Rule {
    name: "shrinkage",
    source: SOURCE,
    clause: "6-3-2",
    chapter: CHAPTER,
    title: label("Shrinkage of concrete", "انكماش الخرسانة"),
    explanation: label(
        "The basic shrinkage for the humidity, times the factors for the mix, the size, the steel and the time.",
        "الانكماش الأساسي الموافق للرطوبة مضروباً بعوامل الخلطة والأبعاد والتسليح والزمن.",
    ),
    display: table![NOTIONAL, STEEL, SHRUNK, SHORTENING],
}
.checked_by(
    |job, findings| each_member(job, findings, |member| member.basic_shrinkage.value.is_some(), shrinkage),
    NOT_WANTED,
);

pub static CREEP: Check = Rule {
    name: "creep",
    source: SOURCE,
    clause: "6-3-3",
    chapter: CHAPTER,
    title: label("Creep of concrete", "زحف الخرسانة"),
    explanation: label(
        "Under a lasting stress of up to half its strength, concrete creeps by φ times its elastic strain.",
        "تزحف الخرسانة بمقدار φ مضروباً بتشوهها المرن، تحت إجهاد دائم لا يزيد على نصف مقاومتها.",
    ),
    display: table![SUSTAINED, PHI, TOTAL, SHORTENING],
}
.checked_by(|job, findings| each_member(job, findings, |member| member.stress.value.is_some(), creep), NOT_WANTED);

symbols! {
    LENGTH: Length = DISTANCE, "L", "L", "length", "الطول";
    NOTIONAL: Length = FINE, "dm", "d_m", "notional thickness, for the charts", "السمك الافتراضي لقراءة المخططات";
    BASIC: Length = FINE, "basic", "e_sh0", "basic shrinkage of one metre", "الانكماش الأساسي لمتر واحد";
    HUMIDITY: Number = NUMBER, "kc", "k_c", "factor for humidity", "عامل الرطوبة";
    AGE: Number = NUMBER, "ka", "k_a", "factor for age at loading", "عامل العمر عند التحميل";
    MIX: Number = NUMBER, "kb", "k_b", "factor for the mix", "عامل الخلطة";
    THICKNESS: Number = NUMBER, "kd", "k_d", "factor for thickness", "عامل السمك الافتراضي";
    TIME: Number = NUMBER, "kt", "k_t", "factor for time", "عامل الزمن";
    STEEL_RATIO: Number = SHARE, "rho", "ρ", "steel ratio", "نسبة التسليح";
    STEEL: Number = NUMBER, "kp", "k_p", "factor for the steel", "عامل التسليح";
    SHRUNK: Number = NUMBER, "eps_sh", "ε_sh", "shrinkage strain", "تشوه الانكماش";
    SUSTAINED: Stress = STRESS, "sigma", "σ_c", "sustained stress", "الإجهاد الدائم";
    PHI: Number = NUMBER, "phi", "φ", "creep factor", "عامل الزحف";
    TOTAL: Number = NUMBER, "eps_total", "ε_ct", "elastic and creep strain", "التشوه المرن مع الزحف";
    SHORTENING: Length = FINE, "dL", "ΔL", "shortening", "التقاصر";
}

fn shrinkage(calc: &mut Calc, member: &ConcreteMember) -> Option<()> {
    notional_thickness(calc, member);
    let basic = calc.required(&BASIC, member.basic_shrinkage)?;
    let [mix, size, time] = [(&MIX, member.mix_factor), (&THICKNESS, member.size_factor), (&TIME, member.time_factor)]
        .map(|(symbol, field)| calc.required(symbol, field));
    let ratio = calc.input_or(&STEEL_RATIO, member.steel_ratio, 0.0);
    let steel = calc.step(&STEEL, 1.0 / (1.0 + 20.0 * ratio));
    let strain = calc.step(&SHRUNK, basic / constant::<Z0, P1>(1.0, M) * mix? * size? * steel * time?);
    shortening(calc, member, strain)
}

fn creep(calc: &mut Calc, member: &ConcreteMember) -> Option<()> {
    notional_thickness(calc, member);
    let (stress, strength) = (calc.required(&SUSTAINED, member.stress)?, calc.input(&STRENGTH, member.strength));
    if !calc.at_most(stress, 0.5 * strength) {
        calc.fail(label("The formula does not hold under so high a stress.", "لا تصلح العلاقة تحت هذا الإجهاد."));
        return None;
    }
    let [humidity, age, mix, size, time] = [
        (&HUMIDITY, member.humidity_factor),
        (&AGE, member.age_factor),
        (&MIX, member.mix_factor),
        (&THICKNESS, member.size_factor),
        (&TIME, member.time_factor),
    ]
    .map(|(symbol, field)| calc.required(symbol, field));
    let factor = calc.step(&PHI, humidity? * age? * mix? * size? * time?);
    let modulus = usual_modulus(calc, strength);
    let strain = calc.step(&TOTAL, (1.0 + factor) * stress / modulus);
    shortening(calc, member, strain)
}

/// Table 6-10: the area over half of the perimeter.
fn notional_thickness(calc: &mut Calc, member: &ConcreteMember) {
    if let (Some(width), Some(depth)) = (member.width.given(), member.depth.given()) {
        let (width, depth) = (calc.input(&WIDTH, width), calc.input(&DEPTH, depth));
        calc.equation("table 6-10", &NOTIONAL, width * depth / (width + depth));
    }
}

fn shortening(calc: &mut Calc, member: &ConcreteMember, strain: Number) -> Option<()> {
    let length = calc.input(&LENGTH, member.length.given()?);
    calc.step(&SHORTENING, strain * length);
    Some(())
}
