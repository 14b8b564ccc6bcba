//! A wall that no floor holds stands against wind and earthquake on its own footing.

use crate::analysis::off_centre::peak;
use crate::codes::prelude::*;
use crate::loads::earthquake::W;
use crate::loads::wind::OPEN_BOTH_SIDES;
use crate::model::symbols::HEIGHT;
use crate::plan::footings;
use crate::resistance::soil::lateral::{ALLOWED, AXIAL, E, PEAK};
use crate::resistance::soil::{SOIL_ALLOW, WIDTH, own_pressure};

symbols! {
    METRE: Length = DISTANCE, "b", "b_e", "length of wall", "طول الجدار" from Plan;
    LIGHTEST: Force = TOTAL_FORCE, "G_wall", "G_w", "dead load of that length of wall", "الحمل الميت لهذا الطول من الجدار" from TAKEDOWN;
    PRESSURE: Stress = AREA_LOAD, "q", "q", "wind pressure", "ضغط الرياح" from Rules(&["wind-pressure"]);
    SEISMIC: Number = NUMBER, "C_seismic", "C", "the building's base shear over its weight", "نسبة القص القاعدي للبناء إلى وزنه" from Rules(&["seismic-force"]);
    DEPTH: Length = DISTANCE, "D", "D_f", "from the floor down to the soil", "من الأرضية إلى تربة التأسيس" from Plan;
    TIPPING: Moment = TOTAL_MOMENT, "M", "M", "overturning moment on the soil", "عزم الانقلاب عند تربة التأسيس";
}

static ON_ITS_OWN: Reading = Reading::assumed(
    Source::Actions,
    "6-6",
    "A garden wall takes the wind on its face, or its weight times the building's seismic coefficient if that is more, at mid-height. Its footing holds that with a safety factor of 1.5, and the allowable pressure rises by 25%.",
    "يأخذ جدار السور الرياح على وجهه، أو جداء وزنه بالمعامل الزلزالي للبناء إن كان أكبر، عند منتصف ارتفاعه. ويقاوم أساسه ذلك بعامل أمان 1.5، ويُزاد الضغط المسموح بنسبة 25%.",
);

pub fn on_its_footing(calc: &mut Calc, job: &Job, wall: &WallStorey) -> Option<()> {
    calc.relies_on(&ON_ITS_OWN);
    for &cause in crate::analysis::horizontal::sharing::causes(job) {
        calc.lacks_all(&job.loadings.get(cause, Direction::X).basis.missing);
    }
    let (footing, allowed) = (footings::under(calc, job, wall), calc.required(&SOIL_ALLOW, job.project.soil_pressure));
    let footing = footing?;
    let (width, metre, height) = (calc.required(&WIDTH, footing.width)?, METRE.of(1.0), HEIGHT.of(wall.height));
    let weight = LIGHTEST.of(job.loads(wall).grounded(wall).helping() / wall.footing_axis().length);
    let by_wind = job.wind_pressure(wall.storey, false).map(|q| OPEN_BOTH_SIDES * PRESSURE.of(q) * metre * height);
    let shaking = &job.earthquake.along[0];
    let base_shear = shaking.forces.as_ref().map(|forces| forces.iter().map(|one| one.force).sum::<f64>());
    let by_earthquake =
        base_shear.zip(shaking.calc.find(&W)).map(|(shear, whole)| SEISMIC.of(shear / whole.value) * weight);
    let force = by_wind.into_iter().chain(by_earthquake).reduce(greatest)?;
    let depth = DEPTH.of(footing.thickness.or(0.0).max(footing.founding_depth.or(0.0)));
    let moment = calc.step(&TIPPING, force * (height / 2.0 + depth));
    let own = own_pressure(calc, Some(footing));
    let axial = calc.step(&AXIAL, weight + own * width * metre);
    let offset = footing.offset.value.map(|offset| weight * E.of(offset).indexed(1));
    let moment = sum([moment.expr()].into_iter().chain(offset));
    calc.at_most(1.5 * moment.clone(), axial * width / 2.0).then_some(())?;
    let e = calc.step(&E, moment / axial);
    let pressure = peak(calc, (axial, e), [width, metre], width * metre);
    let (pressure, allowed) = (calc.step(&PEAK, pressure), calc.step(&ALLOWED, 1.25 * allowed?));
    calc.at_most(pressure, allowed);
    Some(())
}
