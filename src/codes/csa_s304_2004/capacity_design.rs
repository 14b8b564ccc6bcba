//! Capacity design: a ductile wall yields in bending before it fails in shear.

use super::flexure::{Level, resistance};
use super::hazard::force_factors;
use super::section::*;
use super::shear::{diagonal_resistance, sliding_resistance};
use super::{CHAPTER, NO_DUCTILE_WALLS, SOURCE, each_wall};
use crate::codes::prelude::*;
use crate::model::reinforced_masonry::{ReinforcedWall, WallClass};

symbols! {
    DEMAND: Force = TOTAL_FORCE, "V_hinge", "V_h", "shear when the wall yields", "القص عند تشكل المفصل اللدن";
}

static OVERSTRENGTH: Reading = Reading::assumed(
    SOURCE,
    "10.16",
    "The shear grows with the moment up to Mn in a wall of limited ductility, and up to Mp in a moderately ductile one, but not past the elastic shear Rd Ro Vf.",
    "يزداد القص مع العزم حتى بلوغ Mn في الجدار محدود المطاوعة و Mp في متوسط المطاوعة، دون أن يتجاوز القص المرن Rd Ro Vf.",
);

pub static RULE: Check = Rule {
    name: "rm-capacity-design",
    source: SOURCE,
    clause: "10.16",
    chapter: CHAPTER,
    title: label("Capacity design of ductile walls", "تصميم الجدران المطاوعة على الاستطاعة"),
    explanation: label(
        "The resistances to diagonal shear and to sliding must both reach the shear that acts when the wall yields in bending.",
        "يجب ألا تقل مقاومتا القص والانزلاق عن قوة القص المرافقة لتلدن الجدار على الانعطاف.",
    ),
    display: table![SHEAR, BENDING, DEMAND],
}
.checked_by(|job, findings| each_wall(job, findings, ReinforcedWall::is_ductile, check), NO_DUCTILE_WALLS);

fn check(calc: &mut Calc, wall: &ReinforcedWall) -> Option<()> {
    calc.relies_on(&OVERSTRENGTH);
    let (shear, moment) = (calc.required(&SHEAR, wall.shear), calc.required(&BENDING, wall.moment));
    let level = if wall.class.value == WallClass::Limited { Level::Nominal } else { Level::Probable };
    let (yielding, shear, moment) = (resistance(calc, wall, level)?.moment, shear?, moment?);
    let (ductility, overstrength) = force_factors(calc, wall.class.value);
    let elastic = ductility * overstrength;
    // Above the base, the row does not tell how far the hinge below can drive the shear.
    let growth = if wall.level.or(0.0) == 0.0 && calc.compare(Role::Guard, moment, Above, constant(0.0, KN_M)) {
        least(greatest(yielding / moment, 1.0), elastic)
    } else {
        elastic
    };
    let demand = calc.step(&DEMAND, growth * shear);
    for resistance in [diagonal_resistance, sliding_resistance] {
        let mut own = Calc::new();
        if let Some(resistance) = resistance(&mut own, wall) {
            calc.at_most(demand, resistance);
        }
        calc.depends_on(&own);
    }
    Some(())
}
