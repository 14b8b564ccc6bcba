//! 5-8: shear stress, and the principal tension of 5-7-2-b.

use super::grades::Binder;
use super::tension;
use crate::analysis::sections::Section;
use crate::calc::prelude::*;
use crate::model::MaterialKind;

symbols! {
    pub TAU: Stress = STRESS, "tau", "τ", "shear stress", "إجهاد القص";
    pub TAU_ALLOW: Stress = STRESS, "tau_allow", "τ_p", "allowable shear stress", "إجهاد القص المسموح";
    SIGMA: Stress = STRESS, "sigma", "σ", "mean stress on the compressed part", "الإجهاد الوسطي على الجزء المضغوط";
    PRINCIPAL: Stress = STRESS, "sigma_principal", "σ_I", "principal tension at the centre", "إجهاد الشد الرئيسي في المركز";
}

/// 5-8-1, by grade of mortar: bond in kgf/cm², and friction.
pub const JOINT: [(f64, f64); 4] = [(0.3, 0.1), (0.4, 0.12), (0.45, 0.13), (0.5, 0.15)];
/// The shear at the centre of a rectangle, over its mean.
const PEAK: f64 = 1.5;

pub fn check(calc: &mut Calc, section: &Section, kind: MaterialKind, binder: Binder, force: Force, area: Area) {
    let tau = calc.equation("5-5", &TAU, force / area);
    let sigma = calc.step(&SIGMA, section.axial / area);
    match binder {
        Binder::Mortar(mortar) => {
            let (bond, friction) = JOINT[mortar as usize];
            calc.note(text!("5-8-1, {mortar} mortar:", "البند 5-8-1، صنف المونة: {mortar}", mortar));
            let bond: Expr<_, _> = constant::<typenum::P1, typenum::N2>(bond, KGF_PER_CM2);
            let allowed = calc.step(&TAU_ALLOW, bond + friction * sigma);
            calc.at_most(tau, allowed);
        }
        Binder::Concrete(fc) => {
            let factor = if section.action.has_wind() { 0.3 } else { 0.24 };
            let allowed = calc.step(&TAU_ALLOW, (factor * fc.in_unit(KGF_PER_CM2).root()).with_unit(KGF_PER_CM2));
            calc.at_most(tau, allowed);
            let principal =
                calc.step(&PRINCIPAL, ((sigma / 2.0).squared() + (PEAK * tau).squared()).root() - sigma / 2.0);
            let allowed = tension::in_concrete(calc, kind, fc, section.action);
            calc.at_most(principal, allowed);
        }
    }
}
