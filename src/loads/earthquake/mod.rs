//! The earthquake's force on the building, and its share at each floor (wall code 6-4-3).

pub mod base_shear;
pub mod combination;
#[cfg(test)]
mod tests;

use super::Loaded;
use super::horizontal::StoreyForce;
use super::mass::Mass;
use crate::calc::prelude::*;
use crate::geometry::Direction;
use crate::model::lateral::SeismicMethod;

pub use combination::{Design, Gravity};

symbols! {
    pub W: Force = TOTAL_FORCE, "W", "W", "seismic weight", "الوزن الزلزالي" from Rules(&["seismic-force"]);
    LEVEL: Length = DISTANCE, "z", "z", "level above the base", "المنسوب فوق القاعدة" from Plan;
    FIRST_MOMENT: Moment = TOTAL_MOMENT, "Wz", "ΣWz", "sum of weight times level", "مجموع جداء الوزن بالمنسوب";
    pub FLOOR_FORCE: Force = TOTAL_FORCE, "F", "F_E", "force at the floor", "القوة عند السقف";
    HEIGHT: Length = DISTANCE, "H", "H", "height of the building", "ارتفاع البناء" from Plan;
    pub DEPTH: Length = DISTANCE, "D", "D", "the plan's side along the force", "ضلع البناء باتجاه القوة" from Plan;
    pub T: Number = PERIOD, "T", "T", "fundamental period", "الدور الذاتي الأساسي";
    pub J: Number = NUMBER, "J", "J", "reduction of overturning", "عامل تخفيض عزم الانقلاب";
}

/// The accidental eccentricity, as a share of the plan's side across the force.
const ACCIDENTAL: f64 = 0.05;

static WEIGHT: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-3",
    "W is the dead load above the floor of the lowest storey above ground, with a quarter of the live load of stores. A basement that stands out by more than half of its height is such a storey. Each storey's weight stands at its ceiling, and takes force by weight times level. Shares by rigidity allow 5% of accidental eccentricity.",
    "W هو الحمل الميت فوق أرضية أدنى طابق فوق الأرض مع ربع الحمل الحي للمستودعات. ويُعد القبو الذي يبرز أكثر من نصف ارتفاعه طابقاً فوق الأرض. يقع وزن كل طابق عند سقفه، ويأخذ من القوة بنسبة جداء وزنه بمنسوبه. ويراعي التوزيع بحسب الصلابة لامركزية طارئة 5%.",
);

#[derive(Default)]
pub struct Earthquake {
    /// Along x, then along y.
    pub along: [Shaking; 2],
    /// The load factors. None where input lacks, or no earthquake is considered.
    pub design: Option<Design>,
}

#[derive(Default)]
pub struct Shaking {
    pub calc: Calc,
    /// With no load factor. None where `design` is.
    pub forces: Option<Vec<StoreyForce>>,
    /// J, which lowers overturning moments but not shears.
    pub reduction: f64,
}

impl Earthquake {
    /// `from` gives the seismic weight from a storey's floor up.
    pub fn of(job: &Loaded, from: impl Fn(usize) -> Mass) -> Self {
        let (plan, input) = (&job.extents, &job.project.lateral.earthquake);
        let mut earthquake = Self::default();
        let Some(base) = plan.seismic_base.filter(|_| is_considered(job)) else { return earthquake };
        let mut calc = Calc::new();
        let Some(method) = input.method.value else {
            earthquake.along.iter_mut().for_each(|shaking| lacks_method(&mut shaking.calc, job));
            return earthquake;
        };
        calc.relies_on(&WEIGHT);
        calc.lacks_all(&job.missing_loads);
        let storeys = base..plan.by_storey.len();

        let masses: Vec<Mass> = storeys.clone().map(|storey| from(storey).less(from(storey + 1))).collect();
        let weights: Vec<Force> = (1..).zip(&masses).map(|(index, mass)| W.of(mass.weight).indexed(index)).collect();
        let level = |storey: usize| job.project.level(storey + 1) - job.project.level(base);
        let levels: Vec<Length> =
            (1..).zip(storeys.clone()).map(|(index, at)| LEVEL.of(level(at)).indexed(index)).collect();

        let weight = calc.step(&W, sum(weights.iter().copied()));
        let height = calc.carry(HEIGHT.of(level(storeys.end - 1)));
        let shear = base_shear::work(&mut calc, input, method, weight, height);
        earthquake.design = Design::of(&mut calc, job, method).filter(|_| shear.is_some());
        let floors = shear
            .filter(|_| earthquake.design.is_some())
            .map(|shear| up_the_height(&mut calc, shear, &weights, &levels));

        earthquake.along = Direction::BOTH.map(|direction| {
            let mut calc = calc.clone();
            let depth = DEPTH.of(plan.above_ground.side(direction));
            let period = calc.equation("6-23", &T, 0.07 * height.in_unit(M) / depth.in_unit(M).root());
            let reduction =
                calc.equation("6-22", &J, least(0.5 / period.in_unit(SECOND).power(2.0.expr() / 3.0), 1.0)).value();
            let placed = |((storey, mass), &force): ((usize, &Mass), &f64)| StoreyForce {
                storey,
                force,
                at: mass.centre().unwrap_or(plan.by_storey[storey].centre()),
                height: job.project.storeys[storey].height.value,
                accidental: ACCIDENTAL * plan.by_storey[storey].side(direction.other()),
            };
            let forces = floors.as_ref().map(|floors| storeys.clone().zip(&masses).zip(floors).map(placed).collect());
            Shaking { calc, forces, reduction }
        });
        earthquake
    }
}

fn up_the_height(calc: &mut Calc, shear: Force, weights: &[Force], levels: &[Length]) -> Vec<f64> {
    let floors = || weights.iter().zip(levels);
    let total = calc.step(&FIRST_MOMENT, sum(floors().map(|(&weight, &level)| weight * level)));
    let force = |(index, (&weight, &level)): (usize, (&Force, &Length))| {
        calc.step_indexed(&FLOOR_FORCE, index, shear * weight * level / total).value()
    };
    (1..).zip(floors()).map(force).collect()
}

pub fn is_considered(job: &Loaded) -> bool {
    job.project.lateral.earthquake.method.value != Some(SeismicMethod::None)
}

pub fn lacks_method(calc: &mut Calc, job: &Loaded) {
    calc.lacks(job.project.lateral.earthquake.method.cell, label("Seismic method", "طريقة حساب الزلازل"));
}
