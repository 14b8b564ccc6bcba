//! A wall that nothing holds at its top stands against every force across it on its own footing.

use typenum::{P1, Z0};

use super::lateral::{ALLOWED, AXIAL, E, PEAK};
use super::{SOIL_ALLOW, WIDTH, own_pressure};
use crate::analysis::Analysed;
use crate::analysis::horizontal::sharing::causes;
use crate::analysis::off_centre::peak;
use crate::analysis::pushes::Push;
use crate::analysis::takedown::SPREAD;
use crate::analysis::wall_span::on_screen;
use crate::calc::prelude::*;
use crate::geometry::Direction;
use crate::loads::Cause;
use crate::loads::earthquake::W;
use crate::loads::wind::OPEN_BOTH_SIDES;
use crate::model::MaterialKind;
use crate::model::symbols::HEIGHT;
use crate::plan::{WallStorey, footings};

symbols! {
    METRE: Length = DISTANCE, "b", "b_e", "length of wall", "طول الجدار" from Plan;
    WEIGHT: Force = TOTAL_FORCE, "G_wall", "G_w", "vertical load of that length of wall", "الحمل الشاقولي لهذا الطول من الجدار" from TAKEDOWN;
    OFF_CENTRE: Moment = TOTAL_MOMENT, "M_loads", "M_v", "moment of its eccentric loads", "عزم أحماله اللامركزية" from TAKEDOWN;
    PRESSURE: Stress = AREA_LOAD, "q", "q", "wind pressure", "ضغط الرياح" from Rules(&["wind-pressure"]);
    SEISMIC: Number = NUMBER, "C_seismic", "C", "the building's base shear over its weight", "نسبة القص القاعدي للبناء إلى وزنه" from Rules(&["seismic-force"]);
    SHARED: Number = NUMBER, "spread", "μ", "length that is pushed, over that of the footing which holds it", "نسبة الطول المدفوع إلى طول الأساس الذي يقاومه" from Plan;
    DEPTH: Length = DISTANCE, "D", "D_f", "from the floor down to the soil", "من الأرضية إلى تربة التأسيس" from Plan;
    SLIDING: Force = TOTAL_FORCE, "V", "V", "horizontal force", "القوة الأفقية";
    FRICTION: Number = NUMBER, "friction", "f", "friction under the footing", "معامل الاحتكاك تحت الأساس";
    TIPPING: Moment = TOTAL_MOMENT, "M", "M", "overturning moment on the soil", "عزم الانقلاب عند تربة التأسيس";
}

static ON_ITS_OWN: Reading = Reading::assumed(
    Source::Actions,
    "6-6",
    "The footing of a wall that is free at its top holds the moment of its eccentric loads with each of: the wind on its face and its parapet; the push of a barrier, a crane or a vehicle; and, for a garden wall, its weight times the building's seismic coefficient, at mid-height. The safety factor is 1.5. With wind or earthquake the allowable pressure rises by 25%.",
    "يقاوم أساس الجدار الحر من أعلاه عزم أحماله اللامركزية مع كل من: الرياح على وجهه وتصوينته؛ ودفع حاجز أو رافعة أو سيارة؛ وفي جدار السور جداء وزنه بالمعامل الزلزالي للبناء عند منتصف ارتفاعه. عامل الأمان 1.5، ويُزاد الضغط المسموح بنسبة 25% مع الرياح أو الزلزال.",
);

const SAFETY: f64 = 1.5;

#[derive(Clone, Copy)]
pub enum Tipped<'a> {
    ByItsLoads,
    By(Cause),
    Pushed(&'a Push),
}

impl Tipped<'_> {
    pub fn name(self) -> Text {
        let cause: Text = match self {
            Tipped::ByItsLoads => label("vertical", "شاقولي").into(),
            Tipped::By(cause) => crate::model::Choice::label(cause).into(),
            Tipped::Pushed(push) => push.name.clone(),
        };
        text!("across the wall, {cause}", "عمودياً على الجدار، {cause}", cause)
    }
}

/// A working for each force that acts, with the least vertical load and with the greatest.
pub fn across<'a>(job: &'a Analysed, wall: &WallStorey) -> Vec<(Tipped<'a>, Calc)> {
    let pushes = job.pushes.iter().filter(|push| push.wall == wall.index && push.across.is_some());
    let lateral = causes(job).iter().filter(|&&cause| cause == Cause::Wind || wall.stands_apart);
    let cases = lateral.map(|&cause| Tipped::By(cause)).chain([Tipped::ByItsLoads]).chain(pushes.map(Tipped::Pushed));
    let work = |(tipped, is_light): (Tipped<'a>, bool)| {
        let mut calc = Calc::new();
        let acts = on_its_footing(&mut calc, job, wall, tipped, is_light).is_some();
        (acts || !calc.missing.is_empty()).then_some((tipped, calc))
    };
    cases.flat_map(|tipped| [(tipped, true), (tipped, false)]).filter_map(work).collect()
}

/// On one metre: the force, and its moment at the floor.
fn horizontal(
    calc: &mut Calc,
    job: &Analysed,
    wall: &WallStorey,
    tipped: Tipped,
    weight: Force,
) -> Option<(Expr<P1, Z0>, Expr<P1, P1>)> {
    let upright = job.structure.upright(wall, wall.axis.whole());
    let (metre, height) = (METRE.of(1.0), HEIGHT.of(upright.height));
    match tipped {
        Tipped::ByItsLoads => None,
        Tipped::By(Cause::Wind) => {
            let pressure = job.wind_pressure(upright.top().storey, false).filter(|_| wall.is_external())?;
            let mut force = OPEN_BOTH_SIDES * PRESSURE.of(pressure) * metre * height;
            let mut moment = force.clone() * height / 2.0;
            if let Some((screen, arm)) = on_screen(calc, job, &upright) {
                (force, moment) = (force + screen * metre, moment + screen * metre * (height + arm));
            }
            Some((force, moment))
        }
        Tipped::By(Cause::Earthquake) => {
            let shaking = &job.earthquake.along[0];
            let shear: f64 = shaking.forces.as_ref()?.iter().map(|one| one.force).sum();
            let coefficient = shear / shaking.calc.find(&W)?.value;
            if job.material(wall).kind != MaterialKind::ReinforcedConcrete
                && coefficient * upright.height > wall.thickness
            {
                calc.warn(label(
                    "The earthquake would tip the wall itself off its footing. Give it piers or reinforced posts.",
                    "يقلب الزلزال الجدار نفسه عن أساسه. زوّده بدعامات أو بأعمدة صغيرة مسلحة.",
                ));
            }
            let force = SEISMIC.of(coefficient) * weight;
            Some((force.clone(), force * height / 2.0))
        }
        Tipped::Pushed(push) => {
            calc.lines.extend(push.calc.lines.iter().cloned());
            calc.depends_on(&push.calc);
            let (pushed, (moment, shear)) = (push.extent.min(wall.axis.length), push.across?);
            let share = SHARED.of(pushed / (pushed + 2.0 * SPREAD * wall.height).min(wall.footing_axis().length));
            Some((share * shear, share * moment))
        }
    }
}

/// None if nothing tips it.
fn on_its_footing(calc: &mut Calc, job: &Analysed, wall: &WallStorey, tipped: Tipped, is_light: bool) -> Option<()> {
    calc.relies_on(&ON_ITS_OWN);
    calc.lacks_all(&job.missing_loads);
    if let Tipped::By(cause) = tipped {
        calc.lacks_all(&job.loadings.get(cause, Direction::X).basis.missing);
    }
    let (footing, allowed) = (footings::under(calc, job, wall), calc.required(&SOIL_ALLOW, job.project.soil_pressure));
    let (footing, loads, length) = (footing?, job.loads(wall), wall.footing_axis().length);
    let (width, metre) = (calc.required(&WIDTH, footing.width)?, METRE.of(1.0));
    let weight = WEIGHT.of(if is_light {
        loads.grounded(wall).helping() / length
    } else {
        loads.heaviest_on_footing(wall).total()
    });
    let eccentric = loads.moment_out(wall.axis.whole());
    let eccentric = (if is_light { eccentric.helping() } else { eccentric.total() } / length).abs();
    let eccentric = (eccentric > 1e-6).then(|| OFF_CENTRE.of(eccentric).expr());
    let force = horizontal(calc, job, wall, tipped, weight);
    if force.is_none() && !(eccentric.is_some() && matches!(tipped, Tipped::ByItsLoads)) {
        return None;
    }
    let depth = DEPTH.of(footing.thickness.or(0.0).max(footing.founding_depth.or(0.0)));
    let force = force.map(|(force, moment)| (calc.step(&SLIDING, force), moment));
    let (sliding, by_force) = force.map(|(force, moment)| (force, moment + force * depth)).unzip();
    let moment = calc.step(&TIPPING, sum(by_force.into_iter().chain(eccentric)));
    let own = own_pressure(calc, Some(footing));
    let axial = calc.step(&AXIAL, weight + own * width * metre);
    if let Some((sliding, friction)) = sliding.zip(job.project.lateral.stability.base_friction.given()) {
        let friction = calc.input(&FRICTION, friction);
        calc.at_most(SAFETY * sliding, friction * axial);
    }
    let offset = footing.offset.value.map(|offset| weight * E.of(offset).indexed(1));
    let moment = sum([moment.expr()].into_iter().chain(offset));
    if calc.at_most(SAFETY * moment.clone(), axial * width / 2.0) {
        let e = calc.step(&E, moment / axial);
        let pressure = peak(calc, (axial, e), [width, metre], width * metre);
        let pressure = calc.step(&PEAK, pressure);

        if let Some(allowed) = allowed {
            let allowed = if matches!(tipped, Tipped::By(_)) { calc.step(&ALLOWED, 1.25 * allowed) } else { allowed };
            calc.at_most(pressure, allowed);
        }
    }
    Some(())
}
