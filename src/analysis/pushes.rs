//! What bends one wall beside wind and earth: a barrier, a crane, a vehicle, or the offset of its footing.

use typenum::{P1, Z0};

use super::Carried;
use super::takedown::SPREAD;
use super::wall_span::{ON_SPAN, WHOLE_HEIGHT};
use crate::calc::prelude::*;
use crate::geometry::Stretch;
use crate::loads::impact::{self, STRUCK_LENGTH};
use crate::loads::{barriers, equipment, parapet};
use crate::model::equipment::{Barrier, Carrier, Equipment, Impact, Struck};
use crate::model::symbols::HEIGHT;
use crate::plan::joining::WallPart;
use crate::plan::uprights::Upright;
use crate::plan::{WallStorey, footings};

symbols! {
    RAIL: Length = DISTANCE, "z_rail", "z_r", "height of the rail", "ارتفاع السكة";
    EXTENT: Length = DISTANCE, "b_push", "b_h", "length of wall that takes the force", "طول الجدار الذي يأخذ القوة" from Plan;
    ACROSS: Moment = MOMENT, "M_push", "M_h", "its moment on one metre of wall", "عزمها على متر من الجدار";
    ACROSS_SHEAR: Force = FORCE, "V_push", "Q_h", "its shear on one metre of wall", "قصها على متر من الجدار";
    ALONG: Moment = MOMENT, "M_rail", "M_r", "moment in the wall's plane from the crane", "العزم في مستوي الجدار من الرافعة";
    ALONG_SHEAR: Force = FORCE, "V_rail", "Q_r", "the crane's force in the wall's plane", "قوة الرافعة في مستوي الجدار";
    FORCE_ON_SPAN: Length = DISTANCE, "z_force", "z_h", "height of the force above the foot of that wall", "ارتفاع القوة فوق أسفل ذلك الجدار" from Plan;
    OFFSET: Length = SIZE, "e_footing", "e_f", "offset of the footing", "انزياح الأساس";
}

static SPANS_ITS_STOREY: Reading = Reading::assumed(
    Source::WallCode,
    "4-6",
    "Under a vehicle, a crane or a barrier, a wall or column spans simply between its floors, or stands as a cantilever if nothing holds its top. The allowable stresses are not raised.",
    "تحت صدم سيارة أو قوة رافعة أو حاجز يعمل الجدار أو العمود كمجاز بسيط بين بلاطتيه، أو كظفر إذا لم يمسك أعلاه شيء. ولا تُزاد الإجهادات المسموحة.",
);

/// Unfactored.
pub struct Push {
    /// Index into the structure's walls.
    pub wall: usize,
    pub name: Text,
    /// How its forces come about. With none of them, it says what they lack.
    pub calc: Calc,
    /// Where along the wall it may act, and over how much of that at once.
    pub stretch: Stretch,
    pub extent: f64,
    /// Of the section that it bends most, above the floor.
    pub level: f64,
    /// The moment and the shear on each metre.
    pub across: Option<(Moment, Force)>,
    /// The same in the wall's plane, on its whole base.
    pub along: Option<(Moment, Force)>,
    /// The arm at which all of the wall's load acts at its base.
    pub offset: Option<Length>,
}

/// A force across one wall, on each metre, with any moment that it brings.
struct Across {
    force: Expr<P1, Z0>,
    couple: Option<Moment>,
    /// Above that wall's floor.
    level: f64,
}

impl Push {
    fn on(wall: &WallStorey, name: Text, stretch: Stretch) -> Self {
        let mut calc = Calc::new();
        calc.relies_on(&SPANS_ITS_STOREY);
        let (across, along, offset) = (None, None, None);
        Self { wall: wall.index, name, calc, stretch, extent: f64::INFINITY, level: 0.0, across, along, offset }
    }

    pub fn reaches(&self, stretch: Stretch) -> bool {
        self.stretch.within(stretch).length() > 1e-6
    }

    /// By a force and a moment on each metre of its top.
    fn at_the_top(mut self, job: &Carried, wall: &WallStorey, force: Force, moment: Moment) -> Vec<Push> {
        let (upright, height) = (job.structure.upright(wall, self.stretch), HEIGHT.of(wall.height));
        if upright.passes_a_floor() && upright.is_free {
            let across = Across { force: force.expr(), couple: Some(moment), level: wall.height };
            return self.over_storeys(&upright, wall, across);
        }
        let (moment, shear) = match upright.is_free {
            true => (moment + force * height, force.expr()),
            false => (moment.expr(), force + moment / height),
        };
        self.level = if upright.is_free { 0.0 } else { wall.height };
        self.across = Some((self.calc.step(&ACROSS, moment), self.calc.step(&ACROSS_SHEAR, shear)));
        vec![self]
    }

    /// By a force on `extent` of the wall, at a height above the floor.
    fn bent(mut self, upright: &Upright, wall: &WallStorey, force: Force, level: Length, extent: f64) -> Vec<Push> {
        self.extent = extent.min(wall.axis.length);
        let on_a_metre = force / EXTENT.of(self.extent).in_unit(M);
        if upright.passes_a_floor() {
            return self.over_storeys(upright, wall, Across { force: on_a_metre, couple: None, level: level.value() });
        }
        self.level = if upright.is_free { 0.0 } else { level.value().min(wall.height) };
        let (moment, shear) = on_span(on_a_metre, level, HEIGHT.of(wall.height), upright.is_free);
        self.across = Some((self.calc.step(&ACROSS, moment), self.calc.step(&ACROSS_SHEAR, shear)));
        vec![self]
    }

    /// One push on each storey that it bends, of a wall that passes a floor.
    fn over_storeys(self, upright: &Upright, struck: &WallStorey, across: Across) -> Vec<Push> {
        let at = upright.level_of(struck) + across.level;
        let (span, force_at) = (WHOLE_HEIGHT.of(upright.height), FORCE_ON_SPAN.of(at));
        let in_storey = |&(wall, stretch): &(&WallStorey, Stretch)| {
            let (floor, force) = (upright.level_of(wall), across.force.clone());
            let level = if upright.is_free { floor } else { at.clamp(floor, floor + wall.height) };
            let section = ON_SPAN.of(level);
            let (moment, shear) = if upright.is_free {
                (at > floor).then(|| (force.clone() * (force_at - section), force))?
            } else if at > upright.height {
                (force.clone() * (force_at - span) * section / span, force)
            } else {
                let moment = force.clone() * least(section, force_at) * (span - greatest(section, force_at)) / span;
                (moment, force * greatest(force_at, span - force_at) / span)
            };
            let mut calc = self.calc.clone();
            let moment = calc.step(&ACROSS, sum([moment].into_iter().chain(across.couple.map(Term::expr))));
            Some(Push {
                wall: wall.index,
                name: self.name.clone(),
                across: Some((moment, calc.step(&ACROSS_SHEAR, shear))),
                calc,
                stretch,
                level: level - floor,
                along: self.along.filter(|_| wall.index == struck.index),
                ..self
            })
        };
        upright.storeys.iter().filter_map(in_storey).collect()
    }
}

/// The greatest moment and shear from a force at `level`.
pub fn on_span(
    force: Expr<P1, Z0>,
    level: Length,
    height: Length,
    is_free_at_top: bool,
) -> (Expr<P1, P1>, Expr<P1, Z0>) {
    if is_free_at_top {
        return (force.clone() * level, force);
    }
    if level.value() > height.value() {
        return (force.clone() * (level - height), force);
    }
    (force.clone() * level * (height - level) / height, force * greatest(level, height - level) / height)
}

pub fn all(job: &Carried) -> Vec<Push> {
    let project = job.project;
    let barriers = project.barriers.iter().flat_map(|barrier| of_barrier(job, barrier)).chain(of_parapet(job));
    let cranes = project.equipment.iter().filter(|one| one.kind.is_crane()).flat_map(|crane| of_crane(job, crane));
    let impacts = project.impacts.iter().flat_map(|impact| of_impact(job, impact));
    barriers
        .chain(cranes)
        .chain(impacts)
        .chain(footings::grounded(job).filter_map(|wall| of_offset(job, wall)))
        .collect()
}

/// Each storey of the wall that a row names, with the part that has the name.
fn named<'a>(job: &Carried<'a>, id: &str, storeys: crate::model::Storeys) -> Vec<(&'a WallStorey, &'a WallPart)> {
    let walls = storeys.iter().filter_map(|storey| job.structure.named(id, storey));
    walls.filter_map(|wall| Some((wall, wall.part(id)?))).collect()
}

fn of_barrier(job: &Carried, barrier: &Barrier) -> Vec<Push> {
    let Some((Carrier::Wall { id, .. }, storeys)) = barrier.destination.as_ref().map(|to| (&to.on, to.storeys)) else {
        return Vec::new();
    };
    let mut bare = named(job, id, storeys);
    bare.retain(|(wall, part)| wall.is_cantilever || !barriers::is_held_by_slab(job.structure, wall, part.stretch));
    let push = |(wall, part): (&WallStorey, &WallPart)| {
        let mut push = Push::on(wall, text!("barrier {id}", "الحاجز {id}", id = barrier.id), part.stretch);
        let (force, _, moment) = barriers::moment(&mut push.calc, job, barrier);
        push.at_the_top(job, wall, force, moment)
    };
    bare.into_iter().flat_map(push).collect()
}

/// On any other wall, the roof takes it.
fn of_parapet(job: &Carried) -> Vec<Push> {
    let push = |wall: &WallStorey| {
        let height = parapet::height_on(job, wall)?;
        let mut push = Push::on(wall, label("parapet", "التصوينة").into(), wall.axis.whole());
        let (force, _, moment) = barriers::pushed_at(&mut push.calc, height, false);
        Some(push.at_the_top(job, wall, force, moment))
    };
    job.structure.walls.iter().filter(|wall| wall.is_cantilever).filter_map(push).flatten().collect()
}

fn of_crane(job: &Carried, crane: &Equipment) -> Vec<Push> {
    let Some((Carrier::Wall { id, position, width, .. }, storeys)) =
        crane.destination.as_ref().map(|to| (&to.on, to.storeys))
    else {
        return Vec::new();
    };
    let push = |(wall, part): (&WallStorey, &WallPart)| {
        let level = crane.rail_height.or(wall.height);
        let arm = if wall.is_free_at_top() { level } else { level.min(wall.height - level).max(0.0) };
        let extent = (width.or(0.0) + 2.0 * SPREAD * arm).max(1.0);
        let stretch = position.value.map_or(part.stretch, |at| Stretch::around(part.place(at), extent));
        let mut push = Push::on(wall, text!("crane {id}", "الرافعة {id}", id = crane.id), stretch);
        let Some([along, on_stop, across]) = equipment::horizontal(&mut push.calc, crane) else { return vec![push] };
        let level = push.calc.input_or(&RAIL, crane.rail_height, wall.height);
        let force = push.calc.step(&ALONG_SHEAR, greatest(along, on_stop));
        push.along = Some((push.calc.step(&ALONG, force * level), force));
        let upright = job.structure.upright(wall, stretch);
        // At the level of a floor, the force across goes straight into it.
        if !upright.is_free && at_most((upright.level_of(wall) + level.value() - upright.height).abs(), 0.0) {
            return vec![push];
        }
        push.bent(&upright, wall, across, level, extent)
    };
    named(job, id, storeys).into_iter().flat_map(push).collect()
}

fn of_impact(job: &Carried, impact: &Impact) -> Vec<Push> {
    let Some((Struck::Wall(id), storeys)) = &impact.strikes else { return Vec::new() };
    let push = |(wall, part): (&WallStorey, &WallPart)| {
        let mut push = Push::on(wall, text!("impact {id}", "الصدم {id}", id = impact.id), part.stretch);
        let Some((force, level)) = impact::force(&mut push.calc, impact) else { return vec![push] };
        push.bent(&job.structure.upright(wall, part.stretch), wall, force, level, STRUCK_LENGTH)
    };
    named(job, id, *storeys).into_iter().flat_map(push).collect()
}

/// Concrete notes, 5-3-4.
pub fn balanced_offset(calc: &mut Calc, job: &Carried, wall: &WallStorey) -> Option<Length> {
    let footing = footings::strip_under(job.project, wall).filter(|row| row.is_balanced && wall.is_on_ground())?;
    calc.above_zero(&OFFSET, footing.offset)
}

fn of_offset(job: &Carried, wall: &WallStorey) -> Option<Push> {
    let mut calc = Calc::new();
    let offset = Some(balanced_offset(&mut calc, job, wall)?);
    Some(Push {
        calc,
        offset,
        ..Push::on(wall, label("the footing's offset", "انزياح الأساس").into(), wall.axis.whole())
    })
}
