//! 3-5: a vehicle that strikes a column or a barrier.

use typenum::{P1, Z0};

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::model::equipment::{Impact, ImpactPlace};

pub static RULE: Check = Rule {
    name: "vehicle-impact",
    source: SOURCE,
    clause: "3-5",
    chapter: CHAPTER,
    title: label("Vehicle impact", "صدم السيارات"),
    explanation: label(
        "A car of up to 1500 kg strikes with 150 kN over a length of 1.5 m, and a heavier one by its energy. A ramp's barrier takes half of that, and the end of a long ramp twice.",
        "تصدم السيارة التي لا تزيد كتلتها على 1500 kg بقوة 150 kN موزعة على 1.5 m، وتُحسب قوة الأثقل منها من طاقتها. يأخذ حاجز المنحدر نصف ذلك، وحاجز نهاية المنحدر الطويل ضعفه.",
    ),
    display: table![MASS, IMPACT, HEIGHT, AT_FLOOR],
}
.checked_by(
    |job, findings| {
        for impact in &job.project.impacts {
            findings.check(Subject::element(&impact.id, impact.cell), |calc| work(calc, impact));
        }
    },
    label("The Vehicle impact sheet has no rows.", "لا توجد أسطر في ورقة صدم السيارات."),
);

symbols! {
    MASS: Number = Measure::fixed(KG), "m", "m", "mass of the vehicle", "كتلة السيارة";
    VELOCITY: Number = SPEED, "v", "v", "speed", "السرعة";
    CRUSH: Length = FINE, "delta_c", "δ_c", "crush distance", "انتقال السيارة";
    BASIC: Force = TOTAL_FORCE, "F0", "F_0", "force on a parking floor", "قوة الصدم في طابق المرآب";
    SHARE_HERE: Number = NUMBER, "k", "k", "factor for the place", "معامل الموقع";
    IMPACT: Force = TOTAL_FORCE, "F", "F", "force of the impact", "قوة الصدم";
    HEIGHT: Length = SIZE, "z", "z", "bumper height", "ارتفاع المصدم";
    AT_FLOOR: Moment = TOTAL_MOMENT, "M", "M", "its moment at the floor", "عزمها عند الأرضية";
    RESISTANCE: Force = TOTAL_FORCE, "R", "R", "resistance", "المقاومة";
}

fn work(calc: &mut Calc, impact: &Impact) {
    let mass = calc.input(&MASS, impact.mass);
    let is_usual = impact.speed.value.is_none() && impact.crush.value.is_none();
    let basic = if is_usual && calc.branch(mass, AtMost, constant(1500.0, KG)) {
        calc.cite(&BASIC, 150.0, label("3-5-1", "3-5-1"))
    } else {
        let (speed, crush) = (calc.input_or(&VELOCITY, impact.speed, 4.5), calc.input_or(&CRUSH, impact.crush, 0.1));
        let by_energy = 0.5 * mass.in_unit(KG) * speed.in_unit(M_PER_S).squared() / crush.in_unit(MM);
        calc.equation("3-5-2", &BASIC, greatest(by_energy.with_unit::<P1, Z0>(KN), constant(150.0, KN)))
    };
    let (share, usual_height) = match impact.place {
        ImpactPlace::Floor => (1.0, 0.375),
        ImpactPlace::Ramp => (0.5, 0.61),
        ImpactPlace::LongRampEnd => (2.0, 0.61),
    };
    let place = text!("{place}", "{place}", place = impact.place);
    let share = calc.cite(&SHARE_HERE, share, place.clone());
    let force = calc.step(&IMPACT, share * basic);
    let is_heavy = calc.compare(Role::Guard, mass, Above, constant(2500.0, KG));
    let height = if is_heavy || impact.bumper_height.value.is_some() {
        calc.required(&HEIGHT, impact.bumper_height)
    } else {
        Some(calc.cite(&HEIGHT, usual_height, place))
    };
    match height {
        Some(height) if impact.place != ImpactPlace::Floor && impact.bumper_height.value.is_some() => {
            calc.step(&AT_FLOOR, force * greatest(height, constant(61.0, CM)));
        }
        Some(height) => _ = calc.step(&AT_FLOOR, force * height),
        None => {}
    }
    if let Some(given) = impact.resistance.given() {
        let resistance = calc.input(&RESISTANCE, given);
        calc.at_most(force, resistance);
    } else {
        calc.warn(label(
            "The force is only worked out, and no wall or column of this book takes it. What it strikes is left to the engineer.",
            "حُسبت القوة فقط، ولم تُطبَّق على أي جدار أو عمود في هذه المذكرة. ويُترك التحقق من العنصر المصدوم للمهندس.",
        ));
    }
}
