//! The elastic modulus of a wall's material.

use super::grades::Grades;
use crate::calc::prelude::*;
use crate::model::MaterialKind;
use crate::model::symbols::{CONCRETE_STRENGTH, SIGMA_0};
use crate::resistance::concrete::basis::concrete_modulus;

symbols! {
    pub E: Stress = STRESS, "E", "E", "elastic modulus", "معامل المرونة";
}

impl Grades<'_> {
    pub fn moduli(&self) -> Vec<f64> {
        (0..self.worked.len()).map(|index| self.modulus(&mut Calc::new(), index).value()).collect()
    }

    pub fn modulus(&self, calc: &mut Calc, index: usize) -> Stress {
        let material = &self.project.materials[index];
        if let Some(given) = material.modulus.given() {
            return calc.input(&E, given);
        }
        if material.kind.is_unreinforced_concrete() || material.kind == MaterialKind::ReinforcedConcrete {
            let strength = calc.input(&CONCRETE_STRENGTH, material.strength);
            return calc.step(&E, concrete_modulus(strength));
        }
        // Masonry that has no basic stress fails 5-2, and meanwhile counts as the weakest in the tables.
        let basic = self.worked[index].1.map_or(SIGMA_0.of(2.0 * KGF_PER_CM2.scale), |grade| grade.sigma_0);
        calc.step(&E, 3500.0 * basic)
    }
}
