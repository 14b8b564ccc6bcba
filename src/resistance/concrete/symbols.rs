//! The symbols that concrete members share.

use crate::calc::prelude::*;

pub const SECTION_HEADING: crate::text::Label = label("Section (cm)", "المقطع (cm)");

symbols! {
    pub GROSS: Area = SECTION_AREA, "Ac", "A_c", "Area of the section", "مساحة المقطع";
    pub CONCRETE: Stress = STRESS, "fc", "f_c", "Characteristic strength of the concrete", "المقاومة المميزة للخرسانة";
    pub YIELD: Stress = STRESS, "fy", "f_y", "Yield stress of the main bars", "إجهاد خضوع التسليح الرئيسي";
    pub STIRRUP_YIELD: Stress = STRESS, "fyt", "f_yt", "Yield stress of the stirrups", "إجهاد خضوع الأساور";
    pub COVER: Length = SIZE, "cover", "c", "Cover", "سماكة التغطية";
    pub WIDTH: Length = SIZE, "b", "b", "Width of the section", "عرض المقطع";
    pub DEPTH: Length = SIZE, "h", "h", "Whole depth of the section", "الارتفاع الكلي للمقطع";
    pub EFFECTIVE_DEPTH: Length = SIZE, "d", "d", "Effective depth", "الارتفاع الفعال";
    pub BLOCK: Length = SIZE, "a", "a", "Depth of the stress block", "ارتفاع منطقة الضغط";
    pub SPAN: Length = DISTANCE, "L", "L", "Span", "المجاز" from Plan;
    pub BAR_COUNT: Number = NUMBER, "n", "n", "Number of bars", "عدد القضبان";
    pub BAR: Length = FINE, "phi", "φ", "Diameter of the main bars", "قطر القضبان الطولية";
    pub BAR_SPACING: Length = SIZE, "s_l", "s_l", "Spacing of the main bars", "تباعد القضبان الطولية";
    pub STIRRUP: Length = FINE, "phi_t", "φ_t", "Diameter of the stirrups", "قطر الأساور";
    pub STIRRUP_SPACING: Length = SIZE, "s", "s", "Spacing of the stirrups", "تباعد الأساور";
    pub LEGS: Number = NUMBER, "legs", "n_t", "Legs of the stirrups", "عدد فروع الأساور";
    pub STEEL: Area = STEEL_AREA, "As", "A_s", "Area of the main bars", "مساحة التسليح الرئيسي";
    pub STIRRUP_STEEL: Area = STEEL_AREA, "Ast", "A_st", "Area of the stirrups' legs", "مساحة فروع الأساور";
    pub STEEL_RATIO: Number = SHARE, "mu", "μ", "Steel ratio", "نسبة التسليح";
    pub BALANCED_RATIO: Number = SHARE, "mu_b", "μ_b", "Balanced steel ratio", "نسبة التسليح التوازنية";
    pub OMEGA: Number = NUMBER, "Omega", "Ω", "Strength reduction factor", "عامل تخفيض المقاومة";
    pub OMEGA_SHEAR: Number = NUMBER, "Omega_v", "Ω_v", "Strength reduction factor in shear", "عامل تخفيض المقاومة للقص";
    pub DEAD_FORCE: Force = TOTAL_FORCE, "NG", "N_G", "Axial force from dead load", "القوة الناظمية من الحمل الميت" from Rules(&["column-load", "wall-load"]);
    pub LIVE_FORCE: Force = TOTAL_FORCE, "NP", "N_P", "Axial force from live load", "القوة الناظمية من الحمل الحي" from Rules(&["column-load", "wall-load"]);
    pub DEAD_MOMENT: Moment = TOTAL_MOMENT, "MG", "M_G", "Moment from dead load", "العزم من الحمل الميت" from Rules(&["lintel", "beam-load"]);
    pub LIVE_MOMENT: Moment = TOTAL_MOMENT, "MP", "M_P", "Moment from live load", "العزم من الحمل الحي" from Rules(&["lintel", "beam-load"]);
    pub DEAD_SHEAR: Force = TOTAL_FORCE, "VG", "V_G", "Shear from dead load", "قوة القص من الحمل الميت" from Rules(&["lintel", "beam-load"]);
    pub LIVE_SHEAR: Force = TOTAL_FORCE, "VP", "V_P", "Shear from live load", "قوة القص من الحمل الحي" from Rules(&["lintel", "beam-load"]);
    pub AXIAL: Force = TOTAL_FORCE, "Nu", "N_u", "Factored axial force", "القوة الناظمية الحدية" from Rules(&["concrete-wall", "column-eccentric", "column-axial"]);
    pub AXIAL_CAPACITY: Force = TOTAL_FORCE, "NuR", "N_uR", "Axial capacity", "قدرة التحمل على الضغط";
    pub BENDING: Moment = TOTAL_MOMENT, "Mu", "M_u", "Factored moment", "العزم الحدي";
    pub BENDING_CAPACITY: Moment = TOTAL_MOMENT, "MuR", "M_uR", "Moment capacity", "العزم المقاوم";
    pub SHEAR: Force = TOTAL_FORCE, "Vu", "V_u", "Factored shear", "قوة القص الحدية";
    pub SHEAR_STRESS: Stress = STRESS, "tau_u", "τ_u", "Factored shear stress", "إجهاد القص الحدي";
    pub CONCRETE_SHEAR: Stress = STRESS, "tau_cu", "τ_cu", "Shear stress that the concrete carries", "مقاومة الخرسانة للقص";
    pub GREATEST_SHEAR: Stress = STRESS, "tau_max", "τ_max", "Greatest shear stress", "إجهاد القص الأعظمي المسموح";
    pub STEEL_SHEAR: Stress = STRESS, "tau_s", "τ_s", "Shear stress that the steel carries", "مقاومة التسليح العرضي للقص";
}
