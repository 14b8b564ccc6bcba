//! 6-2 and 6-7: the moduli of concrete, and the stiffness of a cracked member.

use typenum::{P4, Z0};

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::model::deformations::{ConcreteMember, StiffnessKind};
use crate::resistance::concrete::basis::concrete_modulus;

pub static RULE: Check = Rule {
    name: "concrete-moduli",
    source: SOURCE,
    clause: "6-2, 6-7",
    chapter: CHAPTER,
    title: label("Moduli and cracked stiffness", "معاملات المرونة والصلابة بعد التشقق"),
    explanation: label(
        "The modulus depends on how long the load acts. For analysis, the second moment of area is lowered for cracking, and the torsion constant is halved or dropped.",
        "يتبع معامل المرونة مدة تأثير الحمل. وعند التحليل يُخفَّض عزم العطالة بسبب التشقق، ويؤخذ نصف ثابت الفتل أو يُهمل.",
    ),
    display: table![INSTANT, USUAL, SUSTAINED, SHEAR, CRACKED, CRACKED_TORSION],
}
.checked_by(
    |job, findings| each_member(job, findings, |_| true, work),
    label("The Concrete properties sheet has no rows.", "لا توجد أسطر في ورقة خواص الخرسانة."),
);

type SecondMoment = Quantity<Z0, P4>;
const SECOND_MOMENT: Measure<SecondMoment> = Measure::new(CM4, M4, M4);

symbols! {
    pub STRENGTH: Stress = STRESS, "fc", "f′_c", "concrete strength", "مقاومة الخرسانة";
    pub WIDTH: Length = SIZE, "b", "b", "width", "العرض";
    pub DEPTH: Length = SIZE, "h", "h", "depth", "العمق";
    INSTANT: Stress = STRESS, "Ec0", "E_c0", "modulus under brief loads", "معامل المرونة للأحمال اللحظية";
    SUSTAINED: Stress = STRESS, "Ec_long", "E_c,l", "modulus under lasting loads", "معامل المرونة للأحمال طويلة الأجل";
    USUAL: Stress = STRESS, "Ec", "E_c", "modulus for deflection", "معامل المرونة لحساب السهم";
    SHEAR: Stress = STRESS, "G", "G", "shear modulus", "معامل القص";
    KEPT: Number = NUMBER, "k", "k", "share of the stiffness that is kept", "النسبة الباقية من الصلابة";
    GROSS: SecondMoment = SECOND_MOMENT, "I", "I_g", "second moment of area", "عزم العطالة";
    CRACKED: SecondMoment = SECOND_MOMENT, "I_cracked", "I_cr", "second moment of area once cracked", "عزم العطالة بعد التشقق";
    SHORT: Length = SIZE, "x", "x", "shorter side", "البعد الأصغر";
    LONG: Length = SIZE, "y", "y", "longer side", "البعد الأكبر";
    TORSION: SecondMoment = SECOND_MOMENT, "J", "J", "torsion constant", "ثابت الفتل";
    CRACKED_TORSION: SecondMoment = SECOND_MOMENT, "J_cracked", "J_cr", "torsion constant once cracked", "ثابت الفتل بعد التشقق";
}

pub const NOT_WANTED: Label =
    label("No row of Concrete properties asks for it.", "لا يطلبه أي سطر في ورقة خواص الخرسانة.");

pub fn each_member(
    job: &Job,
    findings: &mut Findings,
    is_wanted: fn(&ConcreteMember) -> bool,
    work: fn(&mut Calc, &ConcreteMember) -> Option<()>,
) {
    for member in job.project.concrete_members.iter().filter(|member| is_wanted(member)) {
        findings.check(Subject::element(&member.id, member.cell), |calc| _ = work(calc, member));
    }
}

pub fn usual_modulus(calc: &mut Calc, strength: Stress) -> Stress {
    calc.step(&USUAL, concrete_modulus(strength))
}

fn work(calc: &mut Calc, member: &ConcreteMember) -> Option<()> {
    let strength = calc.input(&STRENGTH, member.strength);
    for (symbol, factor) in [(&INSTANT, 5700.0), (&SUSTAINED, 1900.0)] {
        calc.step(symbol, (factor * strength.in_unit(MPA).root()).with_unit(MPA));
    }
    let modulus = usual_modulus(calc, strength);
    calc.step(&SHEAR, 0.42 * modulus);

    let kind = member.kind.value?;
    let (width, depth) = (calc.required(&WIDTH, member.width), calc.required(&DEPTH, member.depth));
    let (width, depth) = (width?, depth?);
    let kept = match kind {
        StiffnessKind::CouplingBeam => 0.4,
        StiffnessKind::LargeEccentricity | StiffnessKind::Beam => 0.6,
        StiffnessKind::SmallEccentricity => 0.8,
        // Leaving out the flanges stands for the cracking.
        StiffnessKind::TeeBeam => 1.0,
    };
    let kept = calc.cite(&KEPT, kept, text!("{kind}", "{kind}", kind));
    let gross = calc.step(&GROSS, width * depth * depth.squared() / 12.0);
    calc.equation("6-7", &CRACKED, kept * gross);
    let (short, long) = (calc.step(&SHORT, least(width, depth)), calc.step(&LONG, greatest(width, depth)));
    let torsion = calc.step(&TORSION, (1.0 - 0.63 * short / long) * short * short.squared() * long / 3.0);
    calc.equation("6-7", &CRACKED_TORSION, 0.5 * torsion);
    Some(())
}
