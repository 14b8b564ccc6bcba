//! 6-4-2-a and b: F1, sliding along a joint, and F2, diagonal cracking.

use crate::calc::prelude::*;
use crate::model::sheet_names;

symbols! {
    pub FY: Stress = STRESS, "fy", "f_y", "yield stress of the tie columns' steel", "حد الخضوع لتسليح الروابط الشاقولية" from Sheet(&sheet_names::TIE_COLUMNS);
    pub ALL_STEEL: Area = STEEL_AREA, "As_total", "ΣA_s", "steel of all the wall's tie columns", "تسليح كل الروابط الشاقولية في الجدار" from Sheet(&sheet_names::TIE_COLUMNS);
    FRICTION: Force = TOTAL_FORCE, "F_friction", "F_f", "resistance by friction", "المقاومة بالاحتكاك";
    BOND: Force = TOTAL_FORCE, "F_bond", "F_b", "resistance by bond", "المقاومة بالتلاصق";
    DOWELS: Force = TOTAL_FORCE, "F_steel", "F_s", "resistance by the tie columns", "مقاومة الروابط الشاقولية";
    pub DECOMPRESSION: Force = TOTAL_FORCE, "Fd", "F_d", "force that starts to open the joint", "القوة التي يبدأ عندها انفتاح الفاصل";
    pub F1: Force = TOTAL_FORCE, "F1", "F_1", "resistance to sliding", "مقاومة القص عند الفواصل الأفقية";
    pub F2: Force = TOTAL_FORCE, "F2", "F_2", "resistance to diagonal cracking", "مقاومة القص الموافقة للتشقق المائل";
    SIGMA: Stress = STRESS, "sigma", "σ", "mean compressive stress", "إجهاد الضغط الوسطي";
}

static WHOLE_SECTION: Reading = Reading::of(
    Source::WallCode,
    "6-4-2-a",
    "Equation 6-7 counts bond only until a joint of the wall or of any pier starts to open, at Fd; beyond that equation 6-8 holds. The code gives neither Ω nor f, so they are the engineer's.",
    "تُحسب قوة التلاصق في المعادلة 6-7 إلى أن يبدأ انفتاح فاصل في الجدار أو في إحدى لمعاته عند Fd، وبعد ذلك تُطبق المعادلة 6-8. ولا يعطي الكود قيمتي Ω و f، فيحددهما المهندس.",
);
static STRESS_UNIT: Reading = Reading::of(
    Source::WallCode,
    "6-4-2-b",
    "In equations 6-10 and 6-11, N/A is in kgf/cm². A wall with openings counts its net area.",
    "تؤخذ N/A في العلاقتين 6-10 و 6-11 بواحدة kgf/cm²، وتُعتمد المساحة الصافية للجدار ذي الفتحات.",
);

#[derive(Clone, Copy)]
pub struct Joint {
    pub axial: Force,
    pub area: Area,
    /// τ_ou.
    pub strength: Stress,
    /// Ω and f.
    pub factors: (Number, Number),
    pub is_submerged: bool,
    /// All the tie columns' steel, and its yield stress.
    pub steel: Option<(Area, Stress)>,
}

/// F1 and F2. `opening` works Fd, and is told the resistance by friction.
pub fn resistances(calc: &mut Calc, joint: &Joint, opening: impl FnOnce(&mut Calc, Force) -> Force) -> (Force, Force) {
    let Joint { axial, area, factors: (omega, friction), .. } = *joint;
    let friction = calc.equation("6-8", &FRICTION, omega * friction * axial / 1.3);
    let bond = calc.step(&BOND, area * joint.strength / 1.5);
    let dowels = joint.steel.map(|(steel, fy)| calc.step(&DOWELS, 0.81 * steel * fy));
    calc.relies_on(&WHOLE_SECTION);
    let sliding = match (dowels, joint.is_submerged) {
        (Some(dowels), false) => calc.equation("6-9", &F1, friction + bond + dowels),
        (Some(dowels), true) => calc.equation("6-9", &F1, friction + dowels),
        (None, true) => calc.equation("6-8", &F1, friction),
        (None, false) => {
            let opening = opening(calc, friction);
            calc.equation("6-7", &F1, greatest(friction, least(friction + bond, opening)))
        }
    };
    calc.relies_on(&STRESS_UNIT);
    let raised = bond * (1.0 + 0.007 * calc.step(&SIGMA, axial / area).in_unit(KGF_PER_CM2));
    let cracking = match dowels {
        Some(dowels) => calc.equation("6-11", &F2, raised + dowels),
        None => calc.equation("6-10", &F2, least(raised, 2.0 * bond)),
    };
    (sliding, cracking)
}
