//! The buckling of a reinforced wall across its thickness, which the notes leave out.

use super::ductility::STOREY_HEIGHT;
use super::each_wall;
use super::section::{AXIAL, GROUTED, HEIGHT, LENGTH, STRENGTH, THICKNESS};
use crate::codes::prelude::*;
use crate::model::reinforced_masonry::ReinforcedWall;

pub static RULE: Check = Rule {
    name: "rm-buckling",
    source: Source::ReinforcedMasonry,
    clause: "2",
    chapter: Chapter::Appendix(Source::ReinforcedMasonry),
    title: label("Buckling across the wall", "التحنيب خارج مستوي الجدار"),
    explanation: label("The factored load stays under the load that would buckle the cracked wall between its supports. Bending across the wall is left to the engineer.", "يبقى الحمل المصعد دون الحمل الذي يحنّب الجدار المتشقق بين مسنديه. ويُترك الانعطاف خارج مستوي الجدار للمهندس."),
    display: table![AXIAL, CRITICAL],
}
.checked_by(|job, findings| each_wall(job, findings, |_| true, work), super::NO_WALLS).or_special_study();

symbols! {
    MODULUS: Stress = STRESS, "Em", "E_m", "elastic modulus of the masonry", "معامل مرونة البناء الحجري";
    CRITICAL: Force = TOTAL_FORCE, "Pcr", "P_cr", "buckling load", "حمل التحنيب";
}

static CRACKED: Reading = Reading::assumed(
    Source::ReinforcedMasonry,
    "2",
    "The sources limit slenderness only in ductile walls. Every wall is held to Euler's load for pinned ends, with Em = 850 f′m up to 20 000 MPa and a quarter of the grouted section's inertia.",
    "لا تحد المراجع النحافة إلا في الجدران المطاوعة. لذا يُحقق كل جدار على حمل أويلر بنهايتين مفصليتين، مع Em = 850 f′m بما لا يزيد على 20 000 MPa وربع عطالة المقطع المملوء.",
);

fn work(calc: &mut Calc, wall: &ReinforcedWall) -> Option<()> {
    calc.relies_on(&CRACKED);
    let axial = calc.required(&AXIAL, wall.axial)?;
    let (length, t) = (calc.input(&LENGTH, wall.length), calc.input(&THICKNESS, wall.thickness));
    let strength = calc.input(&STRENGTH, wall.strength);
    let modulus = calc.step(&MODULUS, least(850.0 * strength, constant(20_000.0, MPA)));
    let grouted = wall.grouted_share.map(|share| calc.input(&GROUTED, share));
    let inertia = grouted.into_iter().fold(length * t.squared() * t / 12.0, |inertia, share| share * inertia);
    let critical = |height: Length| pi().squared() * 0.25 * modulus * inertia.clone() / height.squared();
    // A wall that stands over its whole height needs no storey height.
    let stands = wall.storey_height.value.is_none() && axial.value() <= critical(HEIGHT.of(wall.height.value)).value();
    let height =
        if stands { calc.input(&HEIGHT, wall.height) } else { calc.required(&STOREY_HEIGHT, wall.storey_height)? };
    let critical = calc.step(&CRITICAL, critical(height));
    calc.at_most(axial, critical);
    Some(())
}
