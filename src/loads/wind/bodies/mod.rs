//! Annex 1, 5-7 and 5-8: wind on bodies other than a rectangular building.

pub mod cylinders;
mod lattices;
mod members;
mod plans;

use super::by_annex::SD;
use super::pressure::{Z, gust};
use super::roofs::cover::Cover;
use super::roofs::on_roof;
use crate::calc::prelude::*;
use crate::geometry::Point;
use crate::model::Project;
use crate::model::lateral::SizeClass;
use crate::model::wind_bodies::WindBody;
use crate::plan::Planned;
use crate::plan::slabs::centre_of;

symbols! {
    pub BREADTH: Length = DISTANCE, "b", "b", "breadth across the wind", "العرض المتعامد مع الرياح" from Plan;
    LENGTH: Length = DISTANCE, "l", "l", "length", "الطول";
    SLENDERNESS: Number = NUMBER, "l_b", "r_l", "length over breadth", "نسبة الطول إلى العرض";
    REGIME: Number = NUMBER, "DVs", "DV_s", "breadth times speed, in m²/s", "جداء العرض بالسرعة بواحدة m²/s";
    TABLED: Number = NUMBER, "Cf_table", "C_f,t", "force coefficient by the table", "معامل القوة من الجدول";
    GIVEN: Number = NUMBER, "Cf_given", "C_f,in", "the force coefficient given", "معامل القوة المدخل";
    SLOW: Number = NUMBER, "Cf_slow", "C_f,1", "coefficient in subcritical flow", "معامل القوة في الجريان تحت الحرج";
    FAST: Number = NUMBER, "Cf_fast", "C_f,2", "coefficient in supercritical flow", "معامل القوة في الجريان فوق الحرج";
    pub CF: Number = NUMBER, "Cf", "C_f", "force coefficient", "معامل القوة";
    EXPOSED: Area = PLAN_AREA, "Ae", "A_e", "effective area", "المساحة الفعالة";
    pub WIND_FORCE: Force = TOTAL_FORCE, "F", "F", "wind force", "قوة الرياح";
}

pub static CLASSES: Reading = Reading::assumed(
    Source::Annex1,
    "5-5-5",
    "Roofs, canopies and single members are taken as class A, and other structures as class B, with S2 at their top.",
    "اعتُمد الصنف A للأسقف والمظلات والعناصر المنفردة، والصنف B لباقي المنشآت، ويؤخذ S2 عند قمتها.",
);
static SLOWER_WIND: Reading = Reading::assumed(
    Source::Annex1,
    "table 5-14",
    "In supercritical flow, a rounded body is also tried in the slower wind at which the flow is just subcritical.",
    "في الجريان فوق الحرج يُجرَّب الجسم المدوّر أيضاً تحت الرياح الأبطأ التي يبقى الجريان عندها تحت الحرج.",
);

/// A horizontal force, and its height above the ground.
#[derive(Clone, Copy)]
pub struct Push {
    pub force: f64,
    pub height: f64,
}

/// A body in the wind.
#[derive(Clone, Copy)]
pub struct Flow {
    speed: Number,
    pressure: Stress,
    dynamic: Number,
    breadth: Length,
    length: Length,
    slenderness: Number,
}

/// A roof or a body that names a slab.
pub struct Pusher {
    pub calc: Calc,
    /// Each storey on whose ceiling it stands, and where.
    pub places: Vec<(usize, Point)>,
    /// None while input is missing.
    pub push: Option<Push>,
}

pub fn pushers(job: &Planned) -> impl Iterator<Item = Pusher> {
    let project = job.project;
    let roofs = project.wind_roofs.iter().filter(|roof| roof.destination.is_some()).map(move |roof| {
        let mut calc = Calc::new();
        let push = on_roof(&mut calc, project, roof).map(|found| found.push);
        Pusher { calc, places: Cover::of(job, roof).iter().map(|one| (one.storey, one.centre())).collect(), push }
    });
    let bodies = project.wind_bodies.iter().filter_map(move |body| {
        let places = job
            .structure
            .slabs_under(body.destination.as_ref()?)
            .into_iter()
            .map(|(storey, slabs)| (storey, centre_of(&slabs)));
        let mut calc = Calc::new();
        // It may lie on its side or stand on legs, so the force is put at its top.
        let push =
            on_body(&mut calc, project, body).map(|(force, _)| Push { force: force.value(), height: body.top.value });
        Some(Pusher { calc, places: places.collect(), push })
    });
    roofs.chain(bodies)
}

pub fn on_body(calc: &mut Calc, project: &Project, body: &WindBody) -> Option<(Force, Flow)> {
    calc.relies_on(&CLASSES);
    let class = if body.shape.is_member() { SizeClass::A } else { SizeClass::B };
    let top = calc.input(&Z, body.top);
    let gust = gust(calc, &project.lateral.wind, class, top);
    let (breadth, length) = (calc.input(&BREADTH, body.breadth), calc.input(&LENGTH, body.length));
    let slenderness = calc.step(&SLENDERNESS, length / breadth);
    let is_lively = body.shape.is_lattice() || calc.compare(Role::Guard, slenderness, Above, 4.0);
    let (dynamic, gust) = (dynamic_factor(calc, body.dynamic, is_lively)?, gust?);
    let flow = Flow { speed: gust.speed, pressure: gust.pressure, dynamic, breadth, length, slenderness };
    let force = if body.shape.is_lattice() {
        lattices::force(calc, body, flow)?
    } else if body.shape.is_member() {
        members::force(calc, body, flow)?
    } else {
        let tabled = plans::coefficient(calc, body.shape, flow);
        let coefficient = chosen(calc, body, tabled)?;
        flow.force(calc, coefficient, breadth * length)
    };
    Some((force, flow))
}

pub fn dynamic_factor(calc: &mut Calc, field: Field<f64>, is_needed: bool) -> Option<Number> {
    if field.value.is_none() && !is_needed {
        return Some(calc.input_or(&SD, field, 1.0));
    }
    let factor = calc.required(&SD, field)?;
    if !calc.at_most(factor, 1.25) {
        calc.fail(label(
            "With Sd over 1.25 the static method does not hold, and a dynamic study is needed (5-11).",
            "إذا زاد Sd على 1.25 لا تصلح الطريقة الستاتيكية وتلزم دراسة ديناميكية (5-11).",
        ));
    }
    Some(factor)
}

/// The table's coefficient or the given one, whichever is more. Where no table holds, it must be given.
fn chosen(calc: &mut Calc, body: &WindBody, tabled: Option<Number>) -> Option<Number> {
    match (tabled, body.coefficient.given()) {
        (None, _) => calc.required(&CF, body.coefficient),
        (Some(tabled), None) => Some(calc.step(&CF, tabled)),
        (Some(tabled), Some(given)) => {
            let given = calc.input(&GIVEN, given);
            Some(calc.step(&CF, greatest(tabled, given)))
        }
    }
}

impl Flow {
    fn force(self, calc: &mut Calc, coefficient: Number, area: impl Term<F = typenum::Z0, L = typenum::P2>) -> Force {
        let area = calc.step(&EXPOSED, area);
        calc.step(&WIND_FORCE, coefficient * self.dynamic * self.pressure * area)
    }

    /// The coefficient of a rounded body of this `size`, whose flow turns supercritical at `critical` m²/s.
    /// `coefficient` works it under the symbol given: for supercritical flow if it is given DVs.
    fn by_regime(
        self,
        calc: &mut Calc,
        size: Length,
        critical: f64,
        coefficient: impl Fn(&mut Calc, &'static Symbol<Number>, Option<Number>) -> Number,
    ) -> Number {
        let regime = calc.step(&REGIME, size.in_unit(M) * self.speed.in_unit(M_PER_S));
        if calc.branch(regime, Below, critical) {
            return coefficient(calc, &TABLED, None);
        }
        calc.relies_on(&SLOWER_WIND);
        let (slow, fast) = (coefficient(calc, &SLOW, None), coefficient(calc, &FAST, Some(regime)));
        calc.step(&TABLED, greatest(fast, slow * (critical / regime).squared()))
    }
}
