//! The load factors of the two editions of the concrete code.

use typenum::Integer;

use crate::calc::prelude::*;
use crate::model::Project;
use crate::model::concrete::LoadFactors;

static EDITIONS: Reading = Reading::of(
    Source::Concrete,
    "5-4-3",
    "The sources follow two editions of the concrete code. Load factors 1.5 and 1.8 go with Ω = 0.70 in compression, and 1.4 and 1.7 with Ω = 0.65.",
    "تتبع المراجع إصدارين من كود الخرسانة، فيؤخذ في الضغط Ω = 0.70 مع عاملي التصعيد 1.5 و1.8، وΩ = 0.65 مع العاملين 1.4 و1.7.",
);

impl LoadFactors {
    pub fn of(project: &Project) -> Self {
        project.concrete.load_factors.or(Self::Earlier)
    }

    pub fn dead(self) -> f64 {
        match self {
            Self::Earlier => 1.5,
            Self::Later => 1.4,
        }
    }

    /// Wind and earth pressure take it too.
    pub fn live(self) -> f64 {
        match self {
            Self::Earlier => 1.8,
            Self::Later => 1.7,
        }
    }

    /// Ω of a section in axial compression.
    pub fn compression(self, calc: &mut Calc) -> f64 {
        calc.relies_on(&EDITIONS);
        match self {
            Self::Earlier => 0.70,
            Self::Later => 0.65,
        }
    }
}

/// `1.5 G + 1.8 P`, or with the project's other factors.
pub fn factored<F: Integer, L: Integer>(project: &Project, dead: Quantity<F, L>, live: Quantity<F, L>) -> Expr<F, L> {
    let factors = LoadFactors::of(project);
    dead.scaled(factors.dead()) + live.scaled(factors.live())
}
