//! 4-3: the movement and stress that temperature and shrinkage cause. 6-3-1 of the actions notes agrees.

use typenum::{P1, Z0};

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::model::deformations::{Climate, HeatedMember};
use crate::resistance::concrete::basis::concrete_modulus;

pub static RULE: Check = Rule {
    name: "temperature",
    source: SOURCE,
    clause: "4-3",
    chapter: CHAPTER,
    title: label("Temperature and shrinkage", "الحرارة والانكماش"),
    explanation: label(
        "Table 4-3 gives the rise and the fall by climate, and for concrete they hold its shrinkage. The share of the movement that is prevented becomes stress in the uncracked member.",
        "يعطي الجدول 4-3 ارتفاع الحرارة وانخفاضها حسب المناخ، ويتضمنان الانكماش في الخرسانة. وتتحول النسبة الممنوعة من الحركة إلى إجهاد في العنصر غير المتشقق.",
    ),
    display: Display::Worked,
}
.checked_by(
    |job, findings| {
        for member in &job.project.heated_members {
            findings
                .check(Subject::element(&member.id, member.cell), |calc| _ = work(calc, member, job.project.climate));
        }
    },
    label("The Temperature sheet has no rows.", "لا توجد أسطر في ورقة الحرارة."),
);

const DEGREES: Measure<Number> = Measure::fixed(CELSIUS);

symbols! {
    LENGTH: Length = DISTANCE, "L", "L", "length between joints", "الطول بين الفواصل";
    RISE: Number = DEGREES, "rise", "Δt_r", "rise of temperature", "ارتفاع الحرارة";
    FALL: Number = DEGREES, "fall", "Δt_f", "fall of temperature", "انخفاض الحرارة";
    BY_CLIMATE: Number = DEGREES, "dt_climate", "Δt_c", "change by climate", "تغير الحرارة حسب المناخ";
    ARTIFICIAL: Number = DEGREES, "dt_artificial", "Δt_a", "artificial change", "تغير الحرارة الاصطناعي";
    EXPANSION: Length = FINE, "expansion", "e_t", "expansion of one metre for one degree", "تمدد متر واحد لدرجة واحدة";
    ALPHA: Number = NUMBER, "alpha_t", "α_t", "coefficient of expansion", "معامل التمدد الحراري";
    LENGTHENING: Length = FINE, "dL_rise", "ΔL_r", "free lengthening", "الاستطالة الحرة";
    SHORTENING: Length = FINE, "dL_fall", "ΔL_f", "free shortening", "التقاصر الحر";
    RESTRAINT: Number = NUMBER, "restraint", "r", "restrained share", "نسبة التقييد";
    STRENGTH: Stress = STRESS, "fc", "f′_c", "concrete strength", "مقاومة الخرسانة";
    MODULUS: Stress = STRESS, "E", "E", "elastic modulus", "معامل المرونة";
    COMPRESSION: Stress = STRESS, "sigma_c", "σ_c", "compression", "إجهاد الضغط";
    TENSION: Stress = STRESS, "sigma_t", "σ_t", "tension", "إجهاد الشد";
    THICKNESS: Length = SIZE, "t", "t", "thickness of the envelope", "سماكة الغلاف";
    AT_FACES: Stress = STRESS, "sigma_g", "σ_g", "stress from ±10 °C at the faces", "إجهاد فرق الحرارة ±10 °C على الوجهين";
    BENDING: Moment = TOTAL_MOMENT, "M", "M", "its moment on one metre", "عزمه على متر واحد";
}

static GRADIENT: Reading = Reading::assumed(
    SOURCE,
    "4-3-3",
    "An envelope cannot bend under the difference between its faces, and that stress adds to both others.",
    "يُفترض الغلاف ممنوعاً من الانحناء تحت فرق الحرارة بين وجهيه، ويضاف إجهاد ذلك إلى الإجهادين الآخرين.",
);

/// Table 4-3, in °C: either way without shrinkage, then the rise and the fall with it.
fn tabled(climate: Climate) -> [f64; 3] {
    match climate {
        Climate::VeryHumid => [15.0, 5.0, 25.0],
        Climate::Humid => [20.0, 10.0, 30.0],
        Climate::Moderate => [25.0, 10.0, 35.0],
        Climate::Dry => [30.0, 10.0, 45.0],
    }
}

fn changes(calc: &mut Calc, member: &HeatedMember, climate: Climate) -> (Number, Number) {
    let place = text!("table 4-3, {climate}", "الجدول 4-3، {climate}", climate);
    let [plain, rise, fall] = tabled(climate);
    let (rise, fall) = if member.is_concrete { (rise, fall) } else { (plain, plain) };
    let mut change = |symbol, by_climate: f64, given: Field<f64>, shrinks: bool| {
        let Some(given) = given.given() else { return calc.cite(symbol, by_climate, place.clone()) };
        let (by_climate, given) = (calc.cite(&BY_CLIMATE, by_climate, place.clone()), calc.input(&ARTIFICIAL, given));
        // Shrinkage counts as 20 °C, and 4-3-3-b takes 10 °C off the sum.
        let artificial = if shrinks { given + constant(10.0, CELSIUS) } else { given.expr() };
        calc.step(symbol, greatest(by_climate, artificial))
    };
    (change(&RISE, rise, member.rise, false), change(&FALL, fall, member.fall, member.is_concrete))
}

fn work(calc: &mut Calc, member: &HeatedMember, climate: Field<Climate>) -> Option<()> {
    let metre = || constant::<Z0, P1>(1.0, M);
    let expansion = if member.is_concrete {
        Some(calc.input_or(&EXPANSION, member.expansion, 1e-5))
    } else {
        calc.required(&EXPANSION, member.expansion)
    };
    if climate.value.is_none() {
        calc.lacks(climate.cell, label("Climate", "المناخ"));
    }
    let ((rise, fall), expansion) = (changes(calc, member, climate.value?), expansion?);
    let (alpha, length) = (calc.step(&ALPHA, expansion / metre()), calc.input(&LENGTH, member.length));
    let (rise, fall) = (rise.in_unit(CELSIUS), fall.in_unit(CELSIUS));
    calc.step(&LENGTHENING, alpha * rise.clone() * length);
    calc.step(&SHORTENING, alpha * fall.clone() * length);

    let restraint = calc.input_or(&RESTRAINT, member.restraint, 1.0);
    let thickness = calc.optional(&THICKNESS, member.conditioned_thickness);
    if thickness.is_none() && calc.compare(Role::Guard, restraint, AtMost, 0.0) {
        calc.note(label(
            "It is free, so its joints must allow this movement.",
            "العنصر حر، فيجب أن تسمح فواصله بهذه الحركة.",
        ));
        return Some(());
    }
    let modulus = if member.is_concrete && member.modulus.value.is_none() {
        let strength = calc.required(&STRENGTH, member.strength)?;
        calc.step(&MODULUS, concrete_modulus(strength))
    } else {
        calc.required(&MODULUS, member.modulus)?
    };
    let at_faces = thickness.map(|thickness| {
        calc.relies_on(&GRADIENT);
        let stress = calc.step(&AT_FACES, modulus * alpha * 10.0);
        calc.step(&BENDING, stress * metre() * thickness.squared() / 6.0);
        stress
    });
    for (symbol, change) in [(&COMPRESSION, rise), (&TENSION, fall)] {
        calc.step(symbol, sum([restraint * modulus * alpha * change].into_iter().chain(at_faces.map(Term::expr))));
    }
    calc.warn(label(
        "The stresses are only worked out, and no wall or member of this book takes them. Their effect is left to the engineer.",
        "حُسبت الإجهادات فقط، ولم تُطبَّق على أي جدار أو عنصر في هذه المذكرة. ويُترك أثرها للمهندس.",
    ));
    Some(())
}
