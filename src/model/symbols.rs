//! The symbols of a wall and its forces, which every stage shares.

use crate::calc::prelude::*;

symbols! {
    pub THICKNESS: Length = SIZE, "t", "t", "wall thickness", "سماكة الجدار" from Input;
    pub HEIGHT: Length = DISTANCE, "H", "H", "storey height", "ارتفاع الطابق" from Plan;
    pub LENGTH: Length = SIZE, "b", "b", "length of the section", "طول المقطع" from Plan;
    pub WALL_LENGTH: Length = DISTANCE, "L", "L", "length of the wall", "طول الجدار" from Plan;
    pub AREA: Area = SECTION_AREA, "A", "A", "area of the section", "مساحة المقطع";
    pub AXIAL: Force = FORCE, "N", "N", "axial force", "القوة الناظمية";
    pub MOMENT_OUT: Moment = MOMENT, "M_out", "M_t", "moment out of the wall's plane", "العزم العمودي على مستوي الجدار";
    pub MOMENT_IN: Moment = MOMENT, "M_in", "M_b", "moment in the wall's plane", "العزم في مستوي الجدار" from TAKEDOWN;
    pub SHEAR: Force = FORCE, "V", "Q", "shear force", "قوة القص";
    pub LAMBDA: Number = NUMBER, "lambda", "λ", "slenderness", "نسبة النحافة" from Rules(&["slenderness"]);
    pub SIGMA_0: Stress = STRESS, "sigma_0", "σ_0", "basic allowable stress", "الإجهاد المسموح الأساسي" from Rules(&["basic-stress"]);
    pub SIGMA_ALLOW: Stress = STRESS, "sigma_allow", "σ_p", "allowable compressive stress", "إجهاد الضغط المسموح";
    pub UNIT_STRENGTH: Stress = STRESS, "f_unit", "f_b", "strength of the unit", "مقاومة الحجر";
    pub MORTAR_STRENGTH: Stress = STRESS, "f_mortar", "f_m", "strength of the mortar", "مقاومة المونة";
    pub CONCRETE_STRENGTH: Stress = STRESS, "fc", "f_c", "strength of the concrete", "مقاومة الخرسانة";
    pub DEAD: Force = TOTAL_FORCE, "G", "G", "dead load", "الحمل الميت" from Rules(&["wall-load", "column-load", "beam-load", "slab-load", "equipment-load"]);
    pub LIVE: Force = TOTAL_FORCE, "P", "P", "live load and snow", "الحمل الحي والثلج" from Statics;
}

pub type Inertia = Quantity<typenum::Z0, typenum::P4>;
pub const SECOND_MOMENT: Measure<Inertia> = Measure::fixed(M4);

symbols! {
    pub STOREYS: Number = NUMBER, "n", "n", "number of storeys", "عدد الطوابق" from Plan;
    pub FLOOR_AREA: Area = PLAN_AREA, "A_floor", "A_floor", "area inside the outer faces", "مساحة الطابق حتى الأوجه الخارجية" from Plan;
}
