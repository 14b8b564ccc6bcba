//! The factored combinations on a wall in the plan: its takedown, with earth, wind and earthquake.

use super::panel::{LENGTH, Panel, THICKNESS};
use super::{Case, Forces, MOMENT_IN, MOMENT_OUT, Piece, SHEAR_OUT, steel_of};
use crate::analysis::Analysed;
use crate::analysis::horizontal::sharing::wall_force;
use crate::analysis::horizontal::{Rigidity, WallForce};
use crate::analysis::pushes::Push;
use crate::analysis::sections::cuts::Cut;
use crate::analysis::sections::wind;
use crate::analysis::slenderness::PAST_A_FLOOR;
use crate::analysis::wall_span::{ON_SPAN, SIMPLE_SPAN, WHOLE_HEIGHT, WallSpan, most_bent, on_screen};
use crate::calc::prelude::*;
use crate::findings::{Part, Series, Subject};
use crate::geometry::{Direction, TOLERANCE};
use crate::loads::earth::{self, EarthForces};
use crate::loads::earthquake::Gravity;
use crate::loads::factors::factored;
use crate::loads::wind::wall_coefficients;
use crate::loads::{Cause, Load};
use crate::model::concrete::LoadFactors;
use crate::model::{Choice, sheet_names};
use crate::plan::WallStorey;
use crate::plan::strips::Strip;
use crate::plan::uprights::Upright;
use crate::resistance::concrete::slender::BUCKLING_LENGTH;
use crate::resistance::concrete::symbols::*;

symbols! {
    HEIGHT: Length = DISTANCE, "H", "H", "Height of the storey", "ارتفاع الطابق" from Plan;
    RESTRAINT: Number = NUMBER, "restraint", "α", "Factor on the height", "معامل طول التحنيب";
    FACTOR: Number = NUMBER, "gamma_W", "γ_W", "Load factor on the wind", "عامل تصعيد الرياح";
    WALL_MOMENT: Moment = TOTAL_MOMENT, "M_wall", "M_w", "The wall's overturning moment", "عزم انقلاب الجدار" from Rules(&["wall-share"]);
    WALL_SHEAR: Force = TOTAL_FORCE, "V_wall", "V_w", "The wall's shear", "قص الجدار" from Rules(&["wall-share"]);
    MOMENT_SHARE: Number = NUMBER, "share_M", "k_M", "The pier's share of the moment", "حصة اللمعة من العزم" from Rules(&["wall-share"]);
    SHEAR_SHARE: Number = NUMBER, "share_V", "k_V", "The pier's share of the shear", "حصة اللمعة من القص" from Rules(&["wall-share"]);
    PIER_HEIGHT: Length = DISTANCE, "h_pier", "h_o", "Height of the pier", "ارتفاع اللمعة" from Plan;
    STRIP: Length = DISTANCE, "B", "B", "Width that collects pressure", "العرض المعرض للضغط الأفقي" from Plan;
    PRESSURE: Stress = AREA_LOAD, "p_wind", "p_w", "Net wind pressure on its face", "ضغط الرياح الصافي على وجهه" from Rules(&["wind-wall-coefficients"]);
    LOADS_IN: Moment = TOTAL_MOMENT, "Mu_loads_in", "M_v,in", "Factored moment in plane from vertical load", "العزم الحدي في المستوي من الحمل الشاقولي" from TAKEDOWN;
    LOADS_OUT: Moment = TOTAL_MOMENT, "Mu_loads_out", "M_v,out", "Factored moment across it from vertical load", "العزم الحدي العمودي من الحمل الشاقولي" from TAKEDOWN;
    STEADY: Force = TOTAL_FORCE, "NG_min", "N_G,min", "Dead load that can be counted on", "الحمل الميت المؤكد وجوده" from TAKEDOWN;
}

static COMBINATIONS: Reading = Reading::assumed(
    Source::Concrete,
    "5-3-5",
    "A placed wall takes its factored vertical load as if every metre were its heaviest; 0.8 of the factored vertical load and wind together; the earthquake's combination, with no reduction J and with the moment raised by one wall's length (5-8-3); and each horizontal load again with at most 0.9 of the dead load. Earth pressure takes the live load's factor.",
    "يُحسب جدار المسقط على حمله الشاقولي المصعّد كأن كل متر منه أثقلها، وعلى 0.8 من الحمل الشاقولي والرياح المصعّدين، وعلى تركيب الزلزال دون العامل J ومع سحب مخطط العزم إلى الأعلى بطول الجدار (5-8-3)، ثم على كل حمل أفقي مع ما لا يزيد على 0.9 من الحمل الميت. ويأخذ دفع التربة عامل الحمل الحي.",
);
static UNCOUPLED: Reading = Reading::assumed(
    Source::Concrete,
    "5-8-4",
    "The piers of a reinforced wall with openings work as separate cantilevers, and share its moment by their inertias. The lintels are not counted on to couple them.",
    "تعمل لمعات الجدار المسلح ذي الفتحات أظفاراً مستقلة تتقاسم عزمه بنسبة عطالاتها، ولا يُعتمد على الأعتاب في ربطها.",
);

const LEAST_LOAD: Label = label("least load", "أصغر حمل");

/// What acts on the whole wall beside its vertical load, with no load factor.
struct Pushes {
    earth: Option<EarthForces>,
    in_plane: [Option<WallForce>; 2],
    on_face: Option<f64>,
}

struct Pier<'a> {
    job: &'a Analysed<'a>,
    wall: &'a WallStorey,
    strip: Strip,
    upper: Cut,
    base: Cut,
    /// Of the wall's moment, and of its shear.
    shares: [f64; 2],
    pushes: &'a Pushes,
}

pub fn buckling_length(calc: &mut Calc, job: &Analysed, wall: &WallStorey) -> Length {
    if let Some(length) = job.structure.buckling_past_floors(wall, wall.axis.whole()) {
        return calc.cite(&BUCKLING_LENGTH, length, PAST_A_FLOOR);
    }
    match wall.row.restraint.given() {
        Some(given) => {
            let restraint = calc.input(&RESTRAINT, given);
            calc.step(&BUCKLING_LENGTH, restraint * HEIGHT.of(wall.height))
        }
        None => calc.carry(BUCKLING_LENGTH.of(wall.height)),
    }
}

pub fn is_shear_wall(calc: &mut Calc, job: &Analysed, wall: &WallStorey) -> bool {
    Cause::BOTH.map(|cause| in_plane(calc, job, wall, cause)).iter().any(Option::is_some)
}

pub fn pieces(job: &Analysed, wall: &WallStorey) -> Vec<Piece> {
    let mut start = Calc::new();
    start.lacks_all(&job.missing_loads);
    start.relies_on(&COMBINATIONS);
    let pushes = Pushes {
        earth: earth::on_wall(&mut start, job, wall),
        in_plane: Cause::BOTH.map(|cause| in_plane(&mut start, job, wall, cause)),
        on_face: on_face(&mut start, job, wall),
    };
    let (strips, by_rigidity) = (wall.strips(), Rigidity::of(wall, 1.0).pier_shares);
    let inertia: f64 = strips.iter().map(|strip| strip.pier.length().powi(3)).sum();
    let piece = |(index, strip): (usize, &Strip)| {
        let [upper, base] = job.loads(wall).cuts_of_strip(wall, strip);
        let share = strip.pier.length().powi(3) / inertia;
        let shares = [share, share.max(by_rigidity[index])];
        Pier { job, wall, strip: *strip, upper, base, shares, pushes: &pushes }.piece(start.clone(), index)
    };
    strips.iter().enumerate().map(piece).collect()
}

fn in_plane(calc: &mut Calc, job: &Analysed, wall: &WallStorey, cause: Cause) -> Option<WallForce> {
    let mut force = wall_force(calc, job, wall, cause).filter(|force| force.moment_base > 0.0)?;
    // 5-8-3: the earthquake's diagram is drawn up by the wall's length, so that a hinge forms at the base alone.
    let level = job.project.level(wall.storey) - wall.axis.length;
    let storeys = (0..wall.storey).rev().take_while(|&storey| job.project.level(storey + 1) > level);
    for below in
        storeys.map_while(|storey| job.structure.named(&wall.row.id, storey)).filter(|_| cause == Cause::Earthquake)
    {
        let above_floor = (level - job.project.level(below.storey)).max(0.0);
        force.moment_base = force.moment_base.max(wall_force(calc, job, below, cause)?.moment_at(below, above_floor));
    }
    Some(force)
}

/// The greatest net pressure, from whichever side the wind blows.
fn on_face(calc: &mut Calc, job: &Analysed, wall: &WallStorey) -> Option<f64> {
    let top = job.structure.upright(wall, wall.axis.whole()).top();
    let (band, load) = (job.facade.band_on(top).filter(|_| wall.is_external())?, &job.wind);
    let mut own = Calc::new();
    let pressures = Direction::BOTH.map(|direction| {
        let net = wall_coefficients(&mut own, job, direction)?;
        Some(
            net.facing.max(net.side).max(wind::coefficient(wall, direction, net))
                * load.blows[direction as usize].pressures.get(band)?,
        )
    });
    calc.depends_on(&own);
    pressures.into_iter().flatten().reduce(f64::max)
}

impl Pier<'_> {
    fn piece(&self, mut calc: Calc, index: usize) -> Piece {
        let (wall, pushes) = (self.wall, self.pushes);
        let place = (!wall.openings.is_empty()).then(|| Part::Numbered(Series::Pier, index + 1));
        let subject = Subject { part: place.clone(), ..wall.subject_at(self.strip.pier.middle()) };
        let panel = self.panel(&mut calc);
        let blows = pushes.in_plane[Cause::Wind as usize].is_some() || pushes.on_face.is_some();
        let shakes = pushes.in_plane[Cause::Earthquake as usize].is_some();
        let causes = [(None, pushes.earth.is_some()), (Some(Cause::Wind), blows), (Some(Cause::Earthquake), shakes)];
        let acting =
            causes.into_iter().flat_map(|(cause, acts)| [(cause, false, acts || cause.is_none()), (cause, true, acts)]);
        let case = |(cause, is_light, _): (Option<Cause>, bool, bool)| {
            let mut calc = calc.clone();
            let forces = self.forces(&mut calc, cause, is_light)?;
            let unblown =
                if pushes.earth.is_some() { label("earth", "تربة") } else { label("vertical", "شاقولي") };
            let names = [Some(cause.map_or(unblown, Choice::label)), is_light.then_some(LEAST_LOAD)];
            let name = Text::list(place.iter().map(Part::text).chain(names.into_iter().flatten().map(Text::from)));
            Some(Case { subject: subject.clone().part(Part::Named(name)), calc, forces })
        };
        let pushed = |(push, is_light): (&Push, bool)| {
            let mut calc = calc.clone();
            let forces = self.pushed(&mut calc, push, is_light)?;
            let name = Text::list(
                place.iter().map(Part::text).chain([push.name.clone()]).chain(is_light.then(|| LEAST_LOAD.into())),
            );
            Some(Case { subject: subject.clone().part(Part::Named(name)), calc, forces })
        };
        let local = self.job.pushes.iter().filter(|push| push.wall == wall.index && panel.is_some());
        let local = local.flat_map(|push| [(push, false), (push, true)]).filter_map(pushed);
        let cases = acting.filter(|(.., acts)| *acts && panel.is_some()).filter_map(case).chain(local).collect();
        Piece { subject, calc, panel, cases, is_shear_wall: pushes.in_plane.iter().any(Option::is_some) }
    }

    fn panel(&self, calc: &mut Calc) -> Option<Panel> {
        let (project, wall) = (self.job.project, self.wall);
        if self.strip.pier.length() <= TOLERANCE {
            calc.fail(label("No pier is left here to carry the lintel.", "لم تبقَ هنا لمعة تحمل العتب."));
            return None;
        }
        let Some(steel) = steel_of(project, wall) else {
            let what = label("the steel of each reinforced concrete wall", "تسليح كل جدار خرساني مسلح");
            calc.lacks(Cell::of_sheet(&sheet_names::WALL_STEEL), what);
            return None;
        };
        let length = calc.carry(LENGTH.of(self.strip.pier.length()));
        let sizes = [length, calc.input(&THICKNESS, wall.row.thickness), buckling_length(calc, self.job, wall)];
        let strength = self.job.material(wall).strength;
        Panel::of(calc, project, sizes, Field { value: Some(strength.value), cell: strength.cell }, steel)
    }

    fn forces(&self, calc: &mut Calc, cause: Option<Cause>, is_light: bool) -> Option<Forces> {
        let factors = LoadFactors::of(self.job.project);
        let axial = self.axial(calc, cause, is_light)?;
        let of_loads = |load: Load| {
            let [dead, live] = [factors.dead() * load.dead, factors.live() * load.variable()];
            Some(dead.abs().max((dead + live).abs())).filter(|moment| *moment > 1e-6)
        };
        let mut moments_in = Vec::from_iter(of_loads(self.upper.moment_in).map(|moment| LOADS_IN.of(moment).expr()));
        let mut moments_out = Vec::from_iter(
            of_loads(self.job.loads(self.wall).worst_moment_out(self.wall, self.strip.stretch))
                .map(|moment| LOADS_OUT.of(moment).expr()),
        );
        let (mut shear_in, mut shear_out, width) = (None, None, STRIP.of(self.strip.stretch.length()));
        if let Some(earth) = self.pushes.earth {
            moments_out.push(factors.live() * earth.moment * width.in_unit(M));
            let reaction = greatest(earth.shear_base, earth.shear_top);
            shear_out = Some(calc.step(&SHEAR_OUT, factors.live() * reaction * width.in_unit(M)));
        }
        if let Some(cause) = cause {
            let factor = match cause {
                Cause::Wind => calc.step(&FACTOR, 0.8.expr() * factors.live()),
                Cause::Earthquake => self.job.earthquake.design?.factor,
            };
            if let Some(pressure) = self.pushes.on_face.filter(|_| cause == Cause::Wind) {
                moments_out.push(factor * self.bowing(calc, PRESSURE.of(pressure), width));
            }
            if let Some(force) = self.pushes.in_plane[cause as usize] {
                let (moment, shear) = (factor * WALL_MOMENT.of(force.moment_base), factor * WALL_SHEAR.of(force.shear));
                if self.wall.openings.is_empty() {
                    shear_in = Some(calc.step(&SHEAR, shear));
                    moments_in.push(moment);
                } else {
                    calc.relies_on(&UNCOUPLED);
                    let shear = calc.step(&SHEAR, SHEAR_SHARE.of(self.shares[1]) * shear);
                    let as_pier = shear * PIER_HEIGHT.of(self.strip.opening_height()) / 2.0;
                    moments_in.push(greatest(MOMENT_SHARE.of(self.shares[0]) * moment, as_pier));
                    shear_in = Some(shear);
                }
            }
        }
        Some(Forces {
            axial,
            moment_in: (!moments_in.is_empty()).then(|| calc.step(&MOMENT_IN, sum(moments_in))),
            moment_out: (!moments_out.is_empty()).then(|| calc.step(&MOMENT_OUT, sum(moments_out))),
            shear_in,
            shear_out,
            earthquake: cause == Some(Cause::Earthquake),
        })
    }

    /// The greatest moment in its storey from the wind on its face.
    fn bowing(&self, calc: &mut Calc, pressure: Stress, width: Length) -> Expr<typenum::P1, typenum::P1> {
        let (job, wall) = (self.job, self.wall);
        let span = |upright: &Upright| WHOLE_HEIGHT.of(upright.height);
        match WallSpan::of(job, wall, self.strip.stretch) {
            WallSpan::Storey(coefficient) => {
                calc.input_or(&wind::face::SPAN_FACTOR, coefficient, SIMPLE_SPAN)
                    * pressure
                    * width
                    * HEIGHT.of(wall.height).squared()
            }
            WallSpan::Storeys(upright) => {
                let level = ON_SPAN.of(most_bent(&upright, wall));
                pressure * width * level * (span(&upright) - level) / 2.0
            }
            WallSpan::Cantilever(upright) => {
                let above = || span(&upright) - ON_SPAN.of(upright.level_of(wall));
                let screen = on_screen(calc, job, &upright).map(|(force, arm)| force * width * (above() + arm));
                sum([pressure * width * above().squared() / 2.0].into_iter().chain(screen))
            }
        }
    }

    /// Every metre of it is taken to be bent as the one that is pushed.
    fn pushed(&self, calc: &mut Calc, push: &Push, is_light: bool) -> Option<Forces> {
        let mut forces = self.forces(calc, None, is_light)?;
        calc.lines.extend(push.calc.lines.iter().cloned());
        calc.depends_on(&push.calc);
        let factor = LoadFactors::of(self.job.project).live();
        let width = STRIP.of(self.strip.pier.length().max(self.strip.stretch.length().min(push.extent))).in_unit(M);
        let across = push.across.map(|(moment, shear)| (factor * moment * width.clone(), factor * shear * width));
        let offset =
            push.offset.map(|offset| (forces.axial * offset, forces.axial * offset / HEIGHT.of(self.wall.height)));
        if let Some((moment, shear)) = across.or(offset).filter(|_| push.reaches(self.strip.stretch)) {
            forces.moment_out =
                Some(calc.step(&MOMENT_OUT, sum(forces.moment_out.map(Term::expr).into_iter().chain([moment]))));
            forces.shear_out =
                Some(calc.step(&SHEAR_OUT, sum(forces.shear_out.map(Term::expr).into_iter().chain([shear]))));
        }
        if let Some((moment, shear)) = push.along {
            let moment = factor * MOMENT_SHARE.of(self.shares[1]) * moment;
            forces.moment_in =
                Some(calc.step(&MOMENT_IN, sum(forces.moment_in.map(Term::expr).into_iter().chain([moment]))));
            forces.shear_in = Some(calc.step(&SHEAR, factor * SHEAR_SHARE.of(self.shares[1]) * shear));
        }
        Some(forces)
    }

    fn axial(&self, calc: &mut Calc, cause: Option<Cause>, is_light: bool) -> Option<Force> {
        let (job, wall, is_solid) = (self.job, self.wall, self.wall.openings.is_empty());
        let load = match cause {
            // A pier, and the moment from earth, lie above the base, so the wall's weight there cannot help.
            _ if is_light && (!is_solid || self.pushes.earth.is_some()) => self.upper.load(),
            None if is_solid => job.loads(wall).heaviest_metre(wall) * wall.axis.length,
            _ => self.base.load(),
        };
        let whole = factored(job.project, DEAD_FORCE.of(load.dead), LIVE_FORCE.of(load.variable()));
        let steady = 0.9 * STEADY.of(load.helping());
        let formula = match (cause, is_light) {
            (Some(Cause::Earthquake), _) => {
                let gravity = if is_light { Gravity::Light } else { Gravity::Full };
                let own = job.earthquake.design?.axial(calc, gravity, load, 0);
                if is_light { least(own, steady) } else { own.expr() }
            }
            (_, true) => steady,
            (Some(Cause::Wind), false) => 0.8 * whole,
            (None, false) => whole,
        };
        Some(calc.step(&AXIAL, formula))
    }
}
