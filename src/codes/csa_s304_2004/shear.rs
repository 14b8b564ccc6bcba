//! Sections 1 and 2: diagonal shear, and sliding.

use super::section::*;
use super::{CHAPTER, NO_WALLS, SOURCE, each_wall};
use crate::codes::prelude::*;
use crate::model::reinforced_masonry::ReinforcedWall;

symbols! {
    DEAD: Force = TOTAL_FORCE, "P_DL", "P_DL", "dead load", "الحمل الميت";
    PULL: Force = TOTAL_FORCE, "N_coupling", "N", "pull from coupling beams", "شد الجوائز الرابطة";
    PD: Force = TOTAL_FORCE, "Pd", "P_d", "axial load that helps", "القوة المحورية المساعدة";
    DV: Length = DISTANCE, "dv", "d_v", "effective depth in shear", "العمق الفعال للقص";
    SPAN_RATIO: Number = NUMBER, "shear_span", "r_v", "shear span ratio", "نسبة مجاز القص";
    GAMMA: Number = NUMBER, "gamma_g", "γ_g", "grouting factor", "معامل الملء";
    ROOT: Stress = STRESS, "root_fm", "f_r", "root of the masonry's strength", "جذر مقاومة الحجر";
    UNIT_SHEAR: Stress = STRESS, "vm", "v_m", "shear strength of the masonry", "إجهاد مقاومة الحجر للقص";
    VM: Force = TOTAL_FORCE, "Vm", "V_m", "shear resistance of the masonry", "مقاومة الحجر للقص";
    VS: Force = TOTAL_FORCE, "Vs", "V_s", "shear resistance of the steel", "مقاومة التسليح للقص";
    VR_MAX: Force = TOTAL_FORCE, "Vr_max", "V_r,max", "greatest shear resistance", "مقاومة القص العظمى";
    VR: Force = TOTAL_FORCE, "Vr", "V_r", "factored shear resistance", "مقاومة القص المصعّدة";
    FRICTION: Number = NUMBER, "mu", "μ", "coefficient of friction", "معامل الاحتكاك";
    CROSSING: Area = STEEL_AREA, "As", "A_s", "steel that clamps the joint", "التسليح المحتسب في سطح الانزلاق";
    CLAMP: Force = TOTAL_FORCE, "Ty", "T_y", "yield force of that steel", "قوة الشد في التسليح المتلدن";
    SLIDING_RESISTANCE: Force = TOTAL_FORCE, "Vr", "V_r,sl", "factored sliding resistance", "مقاومة الانزلاق المصعّدة";
}

static MASONRY_SHARE: Reading = Reading::of(
    SOURCE,
    "1-1",
    "Vm is read with Pd = 0.9 of the dead load less any pull from coupling, with γg, and with dv = 0.8 lw.",
    "تُطبق علاقة Vm باعتماد Pd مساوية 0.9 من الحمل الميت مطروحاً منه شد الجوائز الرابطة، ومع المعامل γg، و dv = 0.8 lw.",
);
static LIGHTER_COMBINATION: Reading = Reading::assumed(
    SOURCE,
    "1-1",
    "Pd is at most Pf, since no more than the axial force of the combination presses on the section.",
    "لا تزيد Pd على Pf، إذ لا يضغط المقطعَ أكثرُ من القوة المحورية في التركيب المدروس.",
);
static SQUAT_CAP: Reading = Reading::of(
    SOURCE,
    "1-2",
    "A squat wall's greatest resistance is read with φm and f'm, and with hw/lw at least 0.5.",
    "تؤخذ المقاومة العظمى للجدار القصير بالمقدارين φm و f'm، على ألا تقل النسبة hw/lw عن 0.5.",
);
static TENSION_ZONE: Reading = Reading::assumed(
    SOURCE,
    "2",
    "The tension zone of a moderately ductile wall holds the steel of one end and half of the distributed steel.",
    "تضم منطقة الشد في الجدار متوسط المطاوعة تسليح إحدى النهايتين ونصف التسليح الموزع.",
);

pub static DIAGONAL: Check = Rule {
    name: "rm-shear",
    source: SOURCE,
    clause: "1",
    chapter: CHAPTER,
    title: label("Diagonal shear of reinforced masonry", "مقاومة الجدار الحجري المسلح للقص"),
    explanation: label(
        "The masonry and the horizontal steel share the shear, up to a greatest value. A moderately ductile wall that is not squat counts half of the masonry's share.",
        "يتقاسم الحجر والتسليح الأفقي قوة القص حتى قيمة عظمى. ويُحتسب نصف مقاومة الحجر في الجدار متوسط المطاوعة غير القصير.",
    ),
    display: table![SHEAR, VM, VS, VR_MAX, VR],
}
.checked_by(|job, findings| resists(job, findings, diagonal_resistance), NO_WALLS);

pub static SLIDING: Check = Rule {
    name: "rm-sliding",
    source: SOURCE,
    clause: "2",
    chapter: CHAPTER,
    title: label("Sliding of reinforced masonry", "مقاومة الجدار الحجري المسلح للقص المنزلق"),
    explanation: label(
        "Friction on the bed joint resists sliding, under the dead load and the clamping of the vertical steel.",
        "يقاوم الاحتكاكُ الانزلاقَ على الفاصل الأفقي، تحت تأثير الحمل الميت وشد التسليح الشاقولي.",
    ),
    display: table![SHEAR, PD, CLAMP, SLIDING_RESISTANCE],
}
.checked_by(|job, findings| resists(job, findings, sliding_resistance), NO_WALLS);

fn resists(job: &Job, findings: &mut Findings, resistance: fn(&mut Calc, &ReinforcedWall) -> Option<Force>) {
    each_wall(
        job,
        findings,
        |_| true,
        |calc, wall| {
            let (shear, resistance) = (calc.required(&SHEAR, wall.shear), resistance(calc, wall));
            calc.at_most(shear?, resistance?);
            Some(())
        },
    );
}

fn helping_load(calc: &mut Calc, wall: &ReinforcedWall) -> Option<Force> {
    let dead = calc.required(&DEAD, wall.dead)?;
    let formula = match wall.coupling_pull.given() {
        Some(pull) => 0.9 * dead - calc.input(&PULL, pull),
        None => 0.9 * dead,
    };
    let Some(axial) = wall.axial.given().filter(|axial| !at_least(axial.value, formula.clone().node().value())) else {
        return Some(calc.step(&PD, formula));
    };
    calc.relies_on(&LIGHTER_COMBINATION);
    let axial = calc.input(&AXIAL, axial);
    Some(calc.step(&PD, least(formula, axial)))
}

pub fn diagonal_resistance(calc: &mut Calc, wall: &ReinforcedWall) -> Option<Force> {
    calc.relies_on(&MASONRY_SHARE);
    let (length, height) = (calc.input(&LENGTH, wall.length), calc.input(&HEIGHT, wall.height));
    let (thickness, strength) = (calc.input(&THICKNESS, wall.thickness), calc.input(&STRENGTH, wall.strength));
    let (phi_m, phi_s) = resistance_factors(calc);
    let (shear, moment) = (calc.required(&SHEAR, wall.shear), calc.required(&BENDING, wall.moment));
    let (axial, shear, moment) = (helping_load(calc, wall)?, shear?, moment?);
    let depth = calc.step(&DV, 0.8 * length);
    let span = if calc.compare(Role::Guard, shear, Above, constant(0.0, KN)) {
        calc.step(&SPAN_RATIO, least(greatest(moment / (shear * depth), 0.25), 1.0))
    } else {
        calc.cite(&SPAN_RATIO, 1.0, label("no shear", "لا يوجد قص"))
    };
    let grouting = match wall.grouted_share.map(|share| calc.input(&GROUTED, share)) {
        Some(share) => calc.step(&GAMMA, least(share, 0.5)),
        None => calc.cite(&GAMMA, 1.0, label("fully grouted", "مملوء كلياً")),
    };
    let root = calc.step(&ROOT, strength.in_unit(MPA).root().with_unit(MPA));
    let unit_shear = calc.step(&UNIT_SHEAR, 0.16 * (2.0 - span) * root);
    let masonry = calc.step(&VM, phi_m * (unit_shear * thickness * depth + 0.25 * axial) * grouting);
    let steel = match horizontal_steel(calc, wall) {
        Some((area, spacing)) => {
            let steel_yield = calc.input(&YIELD, wall.steel_yield);
            calc.step(&VS, 0.6 * phi_s * area * steel_yield * depth / spacing)
        }
        None if wall.horizontal_steel.or(0.0) > 0.0 => return None,
        None => calc.cite(&VS, 0.0, label("no horizontal steel", "لا يوجد تسليح أفقي")),
    };
    let cap = 0.4 * phi_m * root * thickness * depth * grouting;
    let cap = if calc.branch(height, Below, length) && wall.bond_beam {
        calc.relies_on(&SQUAT_CAP);
        calc.step(&VR_MAX, cap * (2.0 - greatest(height / length, 0.5)))
    } else {
        calc.step(&VR_MAX, cap)
    };
    // A pull makes Vm negative, and halving must not soften that.
    let is_halved = wall.is_tall_and_moderate() && masonry.value() > 0.0;
    Some(calc.step(&VR, least(if is_halved { 0.5 * masonry + steel } else { masonry + steel }, cap)))
}

pub fn sliding_resistance(calc: &mut Calc, wall: &ReinforcedWall) -> Option<Force> {
    let (steel, axial) = (vertical_steel(calc, wall), helping_load(calc, wall));
    let ((end, distributed), axial) = (steel?, axial?);
    let (phi_m, phi_s) = resistance_factors(calc);
    let (steel_yield, friction) = (calc.input(&YIELD, wall.steel_yield), calc.input_or(&FRICTION, wall.friction, 1.0));
    let crossing = if wall.is_tall_and_moderate() {
        calc.relies_on(&TENSION_ZONE);
        calc.step(&CROSSING, end + distributed / 2.0)
    } else {
        calc.step(&CROSSING, 2.0 * end + distributed)
    };
    let clamp = calc.step(&CLAMP, phi_s * crossing * steel_yield);
    Some(calc.step(&SLIDING_RESISTANCE, phi_m * friction * (axial + clamp)))
}
