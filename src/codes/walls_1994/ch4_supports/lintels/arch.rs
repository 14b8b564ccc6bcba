//! 4-7-1: an arch over an opening, by its line of thrust.

use crate::analysis::lintels::forces::{Forces, RISE};
use crate::analysis::lintels::overhead::{APEX, Overhead};
use crate::analysis::off_centre::edge_factor;
use crate::analysis::slenderness;
use crate::analysis::span::Loading;
use crate::codes::prelude::*;
use crate::geometry::Trapezoid;
use crate::model::Action;
use crate::model::supports::{Lintel, LintelKind};
use crate::model::symbols::LENGTH;
use crate::plan::Hole;
use crate::plan::strips::Strip;
use crate::resistance::walls::buckling::allowable_compression;
use crate::resistance::walls::grades::{Binder, Grade};
use crate::resistance::walls::{chased_sections, shear};

symbols! {
    pub THRUST: Force = FORCE, "H_thrust", "H_a", "thrust", "الرفس";
    AXIAL: Force = FORCE, "N", "N", "force in the ring at the springing", "القوة الناظمية عند مولد القوس";
    OFFSET: Length = SIZE, "e", "e", "greatest offset of the line of thrust", "أكبر بعد لخط الضغط عن محور القوس";
    MEAN: Stress = STRESS, "sigma_centre", "σ_c", "mean stress in the ring", "الإجهاد الوسطي في حلقة القوس";
    EDGE: Stress = STRESS, "sigma_edge", "σ_1", "stress at the ring's edge", "الإجهاد الطرفي في حلقة القوس";
    TIE: Force = FORCE, "T", "T", "allowable force in the tie", "القوة المسموحة في الشداد";
    SPRINGING: Length = DISTANCE, "z_springing", "z_s", "height of the springing above the sill", "ارتفاع مولد القوس عن الجلسة" from Plan;
    HOLDING: Force = FORCE, "N_dead", "N_G", "dead load on the pier at the springing", "الحمل الميت على اللمعة عند مولد القوس" from TAKEDOWN;
    AT_SILL: Force = FORCE, "N_sill", "N_b", "dead load on the pier at the sill", "الحمل الميت على اللمعة عند الجلسة" from TAKEDOWN;
    REACTION: Force = FORCE, "V_dead", "V_d", "the arch's dead reaction on the pier", "رد فعل القوس على اللمعة من الحمل الميت" from Statics;
    BEYOND: Moment = MOMENT, "M_points", "M_c", "moment of point loads on the pier's far half", "عزم الأحمال المركزة على النصف البعيد من اللمعة" from TAKEDOWN;
    TIPPING: Moment = MOMENT, "M_pier", "M_p", "moment on the pier at the sill", "العزم على اللمعة عند الجلسة";
    ON_PIER: Force = FORCE, "N_pier", "N_p", "whole load on the pier", "الحمل الكلي على اللمعة" from TAKEDOWN;
    PIER: Length = SIZE, "b_pier", "b", "length of the pier", "طول اللمعة" from Plan;
}

static THRUST_LINE: Reading = Reading::assumed(
    Source::WallCode,
    "4-7-1",
    "An arch's line of thrust has the arch's own rise, is centred in the ring, and stays in its middle third. With no tie, each pier takes the whole thrust alone, with no sliding and no tension.",
    "يؤخذ لخط الضغط سهم القوس نفسه، ويوضع وسط الحلقة على أن يبقى ضمن ثلثها الأوسط. وعند عدم وجود شداد تتحمل كل لمعة كامل الرفس وحدها دون انزلاق ودون شد.",
);

/// The number of parts of the span at whose ends the line of thrust is traced.
const STATIONS: usize = 40;

pub struct Arch<'a> {
    pub job: &'a Job<'a>,
    pub wall: &'a WallStorey,
    pub hole: &'a Hole,
    pub lintel: &'a Lintel,
    pub overhead: &'a Overhead,
    pub forces: &'a Forces,
    pub t: Length,
    pub depth: Length,
}

impl Arch<'_> {
    pub fn check(&self, calc: &mut Calc) -> Option<()> {
        calc.relies_on(&THRUST_LINE);
        let rise = calc.required(&RISE, self.lintel.rise)?;
        let is_circular = self.lintel.kind.value == LintelKind::CircularArch;
        let highest =
            if is_circular { self.hole.height.min(self.hole.stretch.length() / 2.0) } else { self.hole.height };
        if !at_most(rise.value(), highest) {
            calc.fail(label("An arch of this rise does not fit the opening.", "لا تتسع الفتحة لقوس بهذا السهم."));
            return None;
        }
        let thrust = calc.step(&THRUST, self.forces.moment / rise);
        let axial = calc.step(&AXIAL, (thrust.squared() + self.forces.shear.squared()).root());
        let traced = label(
            "traced along the arch, with and without live load",
            "بتتبع خط الضغط على طول القوس مع الحمل الحي ودونه",
        );
        let offset = [0.0, 1.0].map(|live| self.offset(rise.value(), is_circular, live));
        let offset = calc.cite(&OFFSET, offset[0].max(offset[1]), traced);
        calc.at_most(offset, self.depth / 6.0);

        // 4-7-1-b sets λ = 10, so the basic stress is not reduced.
        let grade = self.job.grades.get(calc, self.wall.row.material.value)?;
        let mean = calc.step(&MEAN, axial / (self.depth * self.t));
        let edge = calc.step(&EDGE, mean * edge_factor(offset, self.depth));
        calc.at_most(edge, grade.sigma_0);
        if let Some(tie) = self.lintel.tie.given() {
            let tie = calc.input(&TIE, tie);
            calc.at_most(thrust, tie);
            return Some(());
        }
        let strips = self.wall.strips();
        let beside =
            strips.iter().filter(|strip| strip.beside.iter().flatten().any(|hole| hole.opening == self.hole.opening));
        for (strip, number) in beside.zip(1..) {
            self.abutment(calc, strip, number, thrust, rise, grade)?;
        }
        Some(())
    }

    fn abutment(
        &self,
        calc: &mut Calc,
        strip: &Strip,
        number: usize,
        thrust: Force,
        rise: Length,
        grade: Grade,
    ) -> Option<()> {
        let wall = self.wall;
        let springing = self.hole.sill + self.hole.height - rise.value();
        let [cut, _] = self.job.loads(wall).cuts_of_strip(wall, strip);
        let (mut holding, mut at_sill, mut whole, mut length, mut thickness) = (0.0, 0.0, 0.0, 0.0, wall.thickness);
        for (wall, strip) in self.masonry_of(strip) {
            let loads = self.job.loads(wall);
            let [cut, _] = loads.cuts_of_strip(wall, &strip);
            holding += (cut.above + cut.floor + loads.weight * wall.face_area(strip.stretch, springing)).helping();
            at_sill += cut.load().helping();
            whole += cut.load().total();
            let left = chased_sections::left_of(calc, self.job, wall, strip.pier);
            length += left.0;
            thickness = thickness.min(left.1);
        }
        if length <= 0.0 {
            calc.fail(label("There is no pier to take the thrust.", "لا توجد لمعة تتحمل الرفس."));
            return None;
        }
        let (holding, whole) = (HOLDING.of(holding).indexed(number), ON_PIER.of(whole).indexed(number));
        let (pier, arm) = (PIER.of(length).indexed(number), SPRINGING.of(springing - cut.height).indexed(number));
        let t = if thickness < wall.thickness { super::NEXT_THICKNESS.of(thickness) } else { self.t };
        let area = || pier * t;
        match grade.binder {
            Binder::Mortar(mortar) => {
                let (bond, friction) = shear::JOINT[mortar as usize];
                calc.at_most(thrust / area(), friction * holding / area() + constant(bond, KGF_PER_CM2));
            }
            Binder::Concrete(fc) => {
                calc.at_most(thrust / area(), (0.24 * fc.in_unit(KGF_PER_CM2).root()).with_unit(KGF_PER_CM2));
            }
        }
        // The reaction stands at the jamb, and turns the pier back, unless another opening loads its far side.
        let is_alone = self.masonry_of(strip).iter().flat_map(|(_, strip)| strip.beside).flatten().count() == 1;
        let is_before = strip.pier.middle() < self.hole.stretch.middle();
        let reaction = self.loading(0.0).reactions(self.overhead.span)[usize::from(!is_before)].dead;
        let outwards = |at: f64| if is_before { strip.pier.middle() - at } else { at - strip.pier.middle() };
        let points = self.job.loads(wall).points.iter().filter(|point| strip.stretch.contains(point.at));
        let beyond: f64 = points.map(|point| point.load.total() * outwards(strip.pier.clamp(point.at)).max(0.0)).sum();
        let pushing =
            sum([thrust * arm].into_iter().chain((beyond > 0.0).then(|| BEYOND.of(beyond).indexed(number).expr())));
        let behind = (self.forces.span - self.forces.clear) / 2.0;
        let back =
            is_alone.then(|| REACTION.of(reaction).indexed(number) * greatest(pier / 2.0 - behind, constant(0.0, M)));
        let tipping = back.into_iter().fold(pushing, |tipping, back| greatest(tipping - back, constant(0.0, KN_M)));
        let tipping = calc.step_indexed(&TIPPING, number, tipping);
        calc.at_most(tipping, AT_SILL.of(at_sill).indexed(number) * pier / 6.0);
        let mut own = Calc::new();
        let lambda = slenderness::of_pier(&mut own, self.job, wall, strip, LENGTH.of(pier.value()));
        calc.depends_on(&own);
        let allowed = allowable_compression(calc, grade.sigma_0, lambda, Action::Vertical)?;
        calc.at_most(whole / area() + 6.0 * tipping / (area() * pier), allowed);
        Some(())
    }

    /// A strip, and the one that adjoins it in a wall of the same material and another thickness.
    fn masonry_of(&self, strip: &Strip) -> Vec<(&WallStorey, Strip)> {
        let under = self.job.structure.under(self.wall, self.wall.with_adjoining(strip.pier, f64::INFINITY));
        let alike = under.into_iter().skip(1).filter(|(on, _)| on.row.material.value == self.wall.row.material.value);
        let joint = |on: &WallStorey| on.axis.whole().clamp(on.axis.along(self.wall.axis.at(strip.pier.middle())));
        let adjoining = alike.filter_map(|(on, _)| {
            Some((on, on.strips().into_iter().find(|strip| strip.pier.distance(joint(on)) <= TOLERANCE)?))
        });
        [(self.wall, *strip)].into_iter().chain(adjoining).collect()
    }

    /// All that it carries, counted as dead. `live` is 0 or 1.
    fn loading(&self, live: f64) -> Loading {
        let span = self.overhead.span;
        let dead = |load: f64| Load::given(load, 0.0);
        let mut spread = vec![(Trapezoid::even(span, 1.0), dead(self.forces.even))];
        if self.overhead.hindrance.is_none() {
            let peak = dead(self.overhead.face_weight * APEX * span.length());
            spread.push((Trapezoid { stretch: Stretch { to: span.middle(), ..span }, ends: [0.0, 1.0] }, peak));
            spread.push((Trapezoid { stretch: Stretch { from: span.middle(), ..span }, ends: [1.0, 0.0] }, peak));
        }
        let blocks = self.overhead.blocks.iter();
        spread.extend(
            blocks.map(|block| (Trapezoid::spread(block.stretch), dead(block.load.dead + live * block.load.live))),
        );
        Loading { spread, points: Vec::new() }
    }

    /// Half the range of the moment about the arch's axis, over the force along it.
    fn offset(&self, rise: f64, is_circular: bool, live: f64) -> f64 {
        let (span, loading) = (self.overhead.span, self.loading(live));

        let (half, reaction) = (span.length() / 2.0, loading.reactions(span)[0].dead);
        let thrust = loading.moment_at(span, span.middle()).dead / rise;
        let radius = (half * half + rise * rise) / (2.0 * rise);
        let offset_at = |station: usize| {
            let at = span.from + span.length() * station as f64 / STATIONS as f64;
            let x = at - span.middle();
            let drop = if is_circular {
                radius - (radius * radius - x * x).max(0.0).sqrt()
            } else {
                rise * (x / half).powi(2)
            };
            let shear = reaction - loading.total(Stretch { to: at, ..span }).dead;
            (loading.moment_at(span, at).dead - thrust * (rise - drop)) / libm::hypot(thrust, shear)
        };
        let (low, high) =
            (0..=STATIONS).map(offset_at).fold((0.0_f64, 0.0_f64), |(low, high), e| (low.min(e), high.max(e)));
        (high - low) / 2.0
    }
}
