//! The sizes, steel and forces that every check of a reinforced wall starts from.

use crate::codes::prelude::*;
use crate::model::reinforced_masonry::ReinforcedWall;

symbols! {
    pub LENGTH: Length = DISTANCE, "lw", "l_w", "length of the wall", "طول الجدار";
    pub HEIGHT: Length = DISTANCE, "hw", "h_w", "height of the wall", "ارتفاع الجدار";
    pub THICKNESS: Length = SIZE, "t", "t", "thickness", "سماكة الجدار";
    pub STRENGTH: Stress = STRESS, "fm", "f′_m", "strength of the masonry", "مقاومة الحجر على الضغط";
    pub YIELD: Stress = STRESS, "fy", "f_y", "yield stress of the steel", "إجهاد خضوع الفولاذ";
    pub PHI_M: Number = NUMBER, "phi_m", "φ_m", "resistance factor of masonry", "عامل خفض مقاومة الحجر";
    pub PHI_S: Number = NUMBER, "phi_s", "φ_s", "resistance factor of steel", "عامل خفض مقاومة الفولاذ";
    pub GROUTED: Number = NUMBER, "Ae_Ag", "r_g", "grouted share, Ae/Ag", "نسبة المساحة الفعلية Ae/Ag";
    pub END_DISTANCE: Length = SIZE, "d_end", "d′", "from the end to the end steel", "بعد تسليح النهاية عن طرف الجدار";
    pub AXIAL: Force = TOTAL_FORCE, "Pf", "P_f", "factored axial force", "القوة المحورية المصعّدة";
    pub SHEAR: Force = TOTAL_FORCE, "Vf", "V_f", "factored shear", "قوة القص المصعّدة";
    pub BENDING: Moment = TOTAL_MOMENT, "Mf", "M_f", "factored moment", "عزم الانعطاف المصعّد";
    END_STEEL: Area = STEEL_AREA, "Ac", "A_c", "steel at each end", "التسليح المركز في كل نهاية";
    DISTRIBUTED: Area = STEEL_AREA, "Ad", "A_d", "distributed vertical steel", "التسليح الشاقولي الموزع";
    HORIZONTAL: Area = STEEL_AREA, "Av", "A_v", "horizontal steel in one layer", "مساحة صف التسليح الأفقي";
    pub LAYER_SPACING: Length = SIZE, "s", "s_h", "spacing of the horizontal steel", "تباعد التسليح الأفقي";
}

/// φm and φs.
pub fn resistance_factors(calc: &mut Calc) -> (Number, Number) {
    let place = label("CSA S304.1-04", "CSA S304.1-04");
    (calc.cite(&PHI_M, 0.6, place), calc.cite(&PHI_S, 0.85, place))
}

/// The steel at each end, and that distributed between. One may be blank, but not both.
pub fn vertical_steel(calc: &mut Calc, wall: &ReinforcedWall) -> Option<(Area, Area)> {
    if wall.end_steel.value.is_none() {
        let distributed = calc.required(&DISTRIBUTED, wall.distributed_steel)?;
        return Some((calc.input_or(&END_STEEL, wall.end_steel, 0.0), distributed));
    }
    Some((calc.required(&END_STEEL, wall.end_steel)?, calc.input_or(&DISTRIBUTED, wall.distributed_steel, 0.0)))
}

/// The area of a layer and its spacing. None if there is no horizontal steel, or its spacing is lacking.
pub fn horizontal_steel(calc: &mut Calc, wall: &ReinforcedWall) -> Option<(Area, Length)> {
    let area = wall.horizontal_steel.given().filter(|area| area.value > 0.0)?;
    Some((calc.input(&HORIZONTAL, area), calc.required(&LAYER_SPACING, wall.horizontal_spacing)?))
}
