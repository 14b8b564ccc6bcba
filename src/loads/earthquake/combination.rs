//! The load factors that go with the earthquake: wall code 6-4-3, or 6-4-3 of the actions notes.

use super::base_shear::{CA, IMPORTANCE};
use crate::calc::prelude::*;
use crate::loads::floors::live_loads::live_load;
use crate::loads::{Load, Loaded};
use crate::model::SlabUse;
use crate::model::lateral::SeismicMethod;
use crate::plan::slabs::SlabStorey;

symbols! {
    FACTOR: Number = NUMBER, "gamma_E", "γ_E", "load factor on the earthquake", "عامل تصعيد الزلزال";
    PRINTED_FACTOR: Number = NUMBER, "gamma_E_printed", "γ_E,w", "the factor of equation 6-26", "عامل المعادلة 6-26" from Rules(&["seismic-total"]);
    REDUNDANCY: Number = NUMBER, "rho", "ρ", "redundancy factor", "معامل الوثوقية";
    LIGHT: Number = NUMBER, "gamma_G_min", "γ_G,min", "factor on dead load that helps", "العامل الأدنى للحمل الميت";
    HEAVY: Number = NUMBER, "gamma_G_max", "γ_G,max", "factor on dead load that harms", "العامل الأعلى للحمل الميت";
    LIVE_SHARE: Number = NUMBER, "f1", "f_1", "share of live load", "نسبة الحمل الحي";
    SNOW_SHARE: Number = NUMBER, "f2", "f_2", "share of snow", "نسبة حمل الثلج";
    pub DEAD: Force = TOTAL_FORCE, "G", "G", "dead load", "الحمل الميت" from Rules(&["wall-load", "column-load", "beam-load", "slab-load", "equipment-load"]);
    pub LIVE: Force = TOTAL_FORCE, "P", "P", "live load", "الحمل الحي" from Rules(&["wall-load", "column-load", "beam-load", "slab-load", "equipment-load"]);
    STORED: Force = TOTAL_FORCE, "P_stores", "P_st", "live load of stores", "الحمل الحي للمستودعات" from TAKEDOWN;
    SNOW: Force = TOTAL_FORCE, "P_snow", "P_s", "snow", "حمل الثلج" from TAKEDOWN;
    pub AXIAL: Force = TOTAL_FORCE, "N", "N", "factored vertical load", "الحمل الشاقولي المصعّد";
}

/// Equation 6-26.
const WALL_CODE_FACTOR: f64 = 1.59;

/// The ends of the vertical load that acts with the earthquake.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gravity {
    Light,
    Heavy,
    /// As `Heavy`, but equation 6-21 takes all the live load and not only that of stores.
    Full,
}

#[derive(Clone, Copy, Debug)]
pub struct Design {
    /// On the seismic force: 1.59, or 1.1 ρ.
    pub factor: Number,
    second: Option<SecondStatic>,
}

#[derive(Clone, Copy, Debug)]
struct SecondStatic {
    redundancy: Number,
    light: Number,
    heavy: Number,
    live: Number,
    snow: Number,
}

impl Design {
    pub(super) fn of(calc: &mut Calc, job: &Loaded, method: SeismicMethod) -> Option<Self> {
        if method != SeismicMethod::SecondStatic {
            return Some(Self { factor: calc.cite(&FACTOR, WALL_CODE_FACTOR, label("6-4-3", "6-4-3")), second: None });
        }
        let lateral = &job.project.lateral;
        let input = &lateral.earthquake;
        let redundancy = calc.required(&REDUNDANCY, input.redundancy)?;
        let (ca, importance) = (calc.required(&CA, input.ca)?, calc.required(&IMPORTANCE, input.importance)?);
        let place = label("concrete code, 6-4-3", "كود الخرسانة، 6-4-3");
        let is_crowded =
            job.structure.slabs.iter().any(|slab| takes_whole_live_load(job, slab)) || loads_are_crowded(job);
        let traps_snow = input.snow_is_trapped.or(lateral.wind.parapet.or(0.0) > 0.0);
        let factor = calc.step(&FACTOR, 1.1 * redundancy);
        let second = SecondStatic {
            redundancy,
            light: calc.step(&LIGHT, 0.9 - 0.5 * ca * importance),
            heavy: calc.step(&HEAVY, 1.2 + 0.5 * ca * importance),
            live: calc.cite(&LIVE_SHARE, if is_crowded { 1.0 } else { 0.5 }, place),
            snow: calc.cite(&SNOW_SHARE, if traps_snow { 0.7 } else { 0.2 }, place),
        };
        Some(Self { factor, second: Some(second) })
    }

    /// The wall code's own factors, if these are others.
    pub fn as_printed(self) -> Option<Self> {
        self.second.map(|_| Self { factor: PRINTED_FACTOR.of(WALL_CODE_FACTOR), second: None })
    }

    /// Works the factored vertical load N, with no surcharge. `index` numbers a part of a wall, or is 0.
    pub fn axial(self, calc: &mut Calc, gravity: Gravity, load: Load, index: usize) -> Force {
        let dead = DEAD.of(if gravity == Gravity::Light { load.helping() } else { load.weight() }).indexed(index);
        let formula = match (self.second, gravity) {
            (None, Gravity::Heavy) if load.stored > 0.0 => {
                0.8 * (1.5 * dead + 1.8 * STORED.of(load.stored).indexed(index) / 4.0)
            }
            (None, Gravity::Full) => 0.8 * (1.5 * dead + 1.8 * LIVE.of(load.variable()).indexed(index)),
            (None, _) => 1.2 * dead,
            (Some(second), Gravity::Light) => 1.1 * second.light * dead,
            (Some(second), Gravity::Heavy | Gravity::Full) => {
                let real = if load.variable() > 0.0 { 1.0 - load.live_surcharge / load.variable() } else { 0.0 };
                let (live, snow) = (LIVE.of(load.live * real).indexed(index), SNOW.of(load.snow * real).indexed(index));
                1.1 * (second.heavy * dead + second.live * live + second.snow * snow)
            }
        };
        calc.step_indexed(&AXIAL, index, formula)
    }

    /// The ends of the range that differ for this load.
    pub fn cases(self, load: Load) -> &'static [Gravity] {
        if self.second.is_some() || load.stored > 0.0 || load.doubtful > 0.0 {
            &[Gravity::Light, Gravity::Heavy]
        } else {
            &[Gravity::Light]
        }
    }

    /// For a check with a safety factor of its own: what multiplies the seismic force, and the weight that
    /// holds the building. None where both are taken as they are.
    pub fn for_stability(self) -> Option<(Number, Number)> {
        self.second.map(|second| (second.redundancy, second.light))
    }
}

/// f1 is 1 where crowds gather, and under more than 5 kN/m².
fn takes_whole_live_load(job: &Loaded, slab: &SlabStorey) -> bool {
    use SlabUse::*;
    matches!(slab.usage.value, FixedSeats | MovableSeats | Gymnasium | Grandstand | Stage | Worship | Lobby | Theatre)
        || live_load(&mut Calc::new(), job.structure, slab).value() > 5.0
}

/// Floors that are given by their reactions have only the building's use and its greatest live load to go by.
fn loads_are_crowded(job: &Loaded) -> bool {
    use crate::model::BuildingUse::{Assembly, Worship};
    let project = job.project;
    project.line_loads.iter().any(|load| load.live > 0.0)
        && (project.scope.greatest_live_load.or(0.0) > 5.0
            || matches!(project.building_use.value, Some(Assembly | Worship)))
}
