//! 6-4-1 and 6-4-4: the strength reduction factor Ω, and U ≤ Ω R.

use super::SOURCE;
use super::combinations::Range;
use crate::codes::prelude::*;
use crate::model::combinations::{EffectKind, Effects};
use crate::model::concrete::LoadFactors;

symbols! {
    pub OMEGA: Number = NUMBER, "Omega", "Ω", "strength reduction factor", "عامل تخفيض المقاومة";
    SEISMIC_OMEGA: Number = NUMBER, "Omega_E", "Ω_E", "that factor with earthquake", "عامل التخفيض مع الزلزال";
    REVERSE_OMEGA: Number = NUMBER, "Omega_reverse", "Ω_r", "that factor in compression", "عامل التخفيض في الضغط";
    AXIAL_RATIO: Number = NUMBER, "axial_ratio", "r_N", "axial ratio, Nu/Nc", "نسبة القوة الناظمية Nu/Nc";
    pub RESISTANCE: Number = NUMBER, "R", "R", "resistance", "المقاومة";
    REVERSE: Number = NUMBER, "R_reverse", "R_r", "reverse resistance", "المقاومة المعاكسة";
}

static ECCENTRIC: Reading = Reading::of(
    SOURCE,
    "6-4-4",
    "In eccentric compression, Ω is taken as 0.9 − 0.5 Nu/Nc, kept between 0.65 and 0.9.",
    "يؤخذ عامل التخفيض في الضغط اللامركزي بالشكل Ω = 0.9 − 0.5 Nu/Nc، محصوراً بين 0.65 و 0.9.",
);

pub fn check(calc: &mut Calc, factors: LoadFactors, row: &Effects, plain: Range, seismic: Option<Range>) -> Option<()> {
    let place = text!("{kind}", "{kind}", kind = row.kind);
    let omega = match row.kind {
        EffectKind::Bending | EffectKind::Tension => calc.cite(&OMEGA, 0.9, place.clone()),
        EffectKind::Shear => calc.cite(&OMEGA, 0.85, place.clone()),
        EffectKind::Compression => {
            let value = factors.compression(calc);
            calc.cite(&OMEGA, value, place.clone())
        }
        EffectKind::EccentricCompression => {
            calc.relies_on(&ECCENTRIC);
            let ratio = calc.required(&AXIAL_RATIO, row.axial_ratio)?;
            calc.step(&OMEGA, greatest(0.9 - 0.5 * ratio, 0.65))
        }
    };
    let seismic = seismic.map(|range| {
        (range, if row.kind == EffectKind::Shear { calc.cite(&SEISMIC_OMEGA, 0.75, place) } else { omega })
    });
    // 6-5-1: with an earthquake, allowable stresses are no proof.
    let is_asked = row.resistance.value.is_some()
        || row.reverse_resistance.value.is_some()
        || (row.allowable.value.is_some() && row.earthquake.value.is_some());
    let resistance = is_asked.then(|| calc.required(&RESISTANCE, row.resistance))??;
    for ((high, low), omega) in [(plain, omega)].into_iter().chain(seismic) {
        calc.at_most(high, omega * resistance);
        if !calc.compare(Role::Guard, low, Below, 0.0) {
            continue;
        }
        let omega = if row.kind == EffectKind::Tension {
            let value = factors.compression(calc);
            calc.cite(&REVERSE_OMEGA, value, label("6-4-4", "6-4-4"))
        } else {
            omega
        };
        if let Some(reverse) = calc.required(&REVERSE, row.reverse_resistance) {
            calc.at_most(-low, omega * reverse);
        }
    }
    Some(())
}
