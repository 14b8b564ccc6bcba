//! 4-7-3: what stands over an opening, and how much of it the lintel carries.

use crate::analysis::Carried;
use crate::analysis::span::{Effect, Loading};
use crate::analysis::takedown::patch::{Origin, Patch, load_within};
use crate::analysis::takedown::{Concentrated, PointSource, SPREAD};
use crate::calc::prelude::*;
use crate::geometry::{Stretch, TOLERANCE};
use crate::loads::Load;
use crate::model::supports::Lintel;
use crate::plan::{Hole, WallStorey};

/// 4-7-2-c: the effective span over the clear width.
pub const EFFECTIVE_SPAN: f64 = 1.05;
/// The height of an equilateral triangle over its side.
pub const APEX: f64 = 0.866;
/// 4-7-3-d: a point load counts up to this far above the apex, in metres.
const ABOVE_APEX: f64 = 0.25;
/// The shortest pier that takes the thrust of the arching wall, as a share of the span.
const ABUTMENT: f64 = 0.5;
/// In metres.
const DEEP_BEAM: f64 = 0.7;

/// An even load on part of the span.
pub struct Block {
    pub source: Label,
    pub load: Effect,
    /// Along the wall.
    pub stretch: Stretch,
}

pub struct Overhead {
    /// The effective span, along the wall.
    pub span: Stretch,
    /// Why the wall does not arch. None if it does.
    pub hindrance: Option<Label>,
    /// The weight of each square metre of wall over the lintel.
    pub face_weight: f64,
    /// The height of this storey's wall over the lintel.
    pub wall_height: f64,
    pub blocks: Vec<Block>,
    /// What point loads put on each of its two bearings, beside the reaction.
    pub on_bearings: [f64; 2],
}

/// A wall of the storey above, and the span as it lies along that wall.
type Upper<'a> = (&'a WallStorey, Stretch);

/// The piers before and after an opening.
pub fn piers(wall: &WallStorey, hole: &Hole) -> [Stretch; 2] {
    let others = || wall.openings.iter().map(|other| other.stretch);
    let from = others().map(|other| other.to).filter(|&to| to < hole.stretch.middle()).fold(0.0, f64::max);
    let to =
        others().map(|other| other.from).filter(|&from| from > hole.stretch.middle()).fold(wall.axis.length, f64::min);
    [Stretch { from, to: hole.stretch.from }, Stretch { from: hole.stretch.to, to }]
}

impl Overhead {
    pub fn find(job: &Carried, wall: &WallStorey, hole: &Hole, lintel: &Lintel) -> Self {
        let span = Stretch::around(hole.stretch.middle(), EFFECTIVE_SPAN * hole.stretch.length());
        let top = hole.sill + hole.height + lintel.depth.value;
        let apex = APEX * span.length();
        let uppers = uppers(job, wall, span);
        let hindrance = hindrance(wall, hole, lintel, &uppers, top + apex);
        let loads = job.loads(wall);
        let reaches_upper = hindrance.is_none() && top + apex > wall.height;
        let upper_weights = uppers.iter().filter(|_| reaches_upper).map(|(upper, _)| job.loads(upper).weight.dead);
        let face_weight = upper_weights.fold(loads.weight.dead, f64::max);
        let mut overhead = Self {
            span,
            hindrance,
            face_weight,
            wall_height: (wall.height - top).max(0.0),
            blocks: Vec::new(),
            on_bearings: [0.0; 2],
        };

        let under_slab = (wall.clear_height - top).max(0.0);
        let share = if hindrance.is_none() { 1.0 - under_slab / apex } else { 1.0 };
        let loaded = Stretch::around(span.middle(), share * span.length());
        let floor = of_the_floor(&loads.floor, loaded);
        overhead.add(label("the floor", "السقف"), floor, loaded);
        for on in job.structure.with_next(wall) {
            for point in job.loads(on).points.iter().map(|point| point.seen_from(on, wall)) {
                let level = point.level(job.structure, wall);
                let taken = overhead.add_point(&point, (level - top).max(0.0), lowest_level(job, wall, &point) - top);
                overhead.seat(
                    &point,
                    (level - hole.sill - hole.height).max(0.0),
                    taken,
                    hole.stretch.widened(lintel.bearing.or(0.0)),
                );
            }
        }
        if hindrance.is_some() {
            uppers.iter().for_each(|(upper, _)| overhead.add_upper(job, wall, hole, upper));
        }
        overhead
    }

    fn add(&mut self, source: Label, load: Load, stretch: Stretch) {
        if stretch.length() > 1e-6 && load.total() > 1e-9 {
            self.blocks.push(Block { source, load: load.into(), stretch });
        }
    }

    /// 4-7-3-d: it spreads at 60° over `height`, and what falls outside the span is left out. Gives the share that is taken.
    fn add_point(&mut self, point: &Concentrated, height: f64, least_height: f64) -> f64 {
        let spread = point.stretch().widened(SPREAD * height);
        let within = spread.within(self.span);
        if self.hindrance.is_none() {
            let is_over = point.stretch().within(self.span).length() > 0.0;
            if !is_over || !at_least(APEX * self.span.length() + ABOVE_APEX, least_height) {
                return 0.0;
            }
            let wall = Load::given(self.face_weight * height * within.length(), 0.0);
            self.add(label("the wall under the point load", "الجدار تحت الحمل المركز"), wall, within);
        }
        let share = within.length() / spread.length();
        self.add(label("a point load", "حمل مركز"), point.load * share, within);
        share
    }

    /// A point load spreads on through the lintel. Each bearing gets what falls on it and, of a load that stands beside
    /// the span, what falls on the span and is not `taken` in the reaction.
    fn seat(&mut self, point: &Concentrated, height: f64, taken: f64, whole: Stretch) {
        let spread = point.stretch().widened(SPREAD * height);
        let share = |on: Stretch| spread.within(on).length() / spread.length();
        let seats = [
            Stretch { to: self.span.from.max(whole.from), ..whole },
            Stretch { from: self.span.to.min(whole.to), ..whole },
        ];
        let is_beside = [point.at < self.span.from, point.at > self.span.to];
        let left_out = (share(self.span) - taken).max(0.0);
        for end in 0..2 {
            self.on_bearings[end] +=
                point.load.total() * (share(seats[end]) + if is_beside[end] { left_out } else { 0.0 });
        }
    }

    /// Over an opening of its own, the wall above brings only what is under its sill.
    fn add_upper(&mut self, job: &Carried, wall: &WallStorey, hole: &Hole, upper: &WallStorey) {
        let loads = job.loads(upper);
        let over = upper.axis.shadow(&wall.axis, hole.stretch).within(upper.axis.whole());
        let source = label("the wall above", "الجدار العلوي");
        if upper.openings.is_empty() {
            return self.add(source, load_within(&loads.base, over), wall.axis.shadow(&upper.axis, over));
        }
        for opening in &upper.openings {
            let part = opening.stretch.within(over);
            let load = loads.weight * (opening.sill * part.length());
            self.add(
                label("the wall under the sill above", "الجدار تحت جلسة النافذة العلوية"),
                load,
                wall.axis.shadow(&upper.axis, part),
            );
        }
        for strip in upper.strips().iter().filter(|strip| strip.pier.within(over).length() > TOLERANCE) {
            let [pier, _] = loads.cuts_of_strip(upper, strip);
            let part = strip.pier.within(over);
            let on_each_metre = pier.load() * (1.0 / strip.pier.length()) + loads.weight * pier.height;
            self.add(source, on_each_metre * part.length(), wall.axis.shadow(&upper.axis, part));
        }
    }
}

/// A beam that is typed as a point load has no depth, so it may reach as low as a deep one does.
fn lowest_level(job: &Carried, wall: &WallStorey, point: &Concentrated) -> f64 {
    let level = point.level(job.structure, wall);
    let is_beam = matches!(point.source, PointSource::Given(row) if job.project.point_loads[row].base_moment.is_none());
    if is_beam { level.min(wall.height - DEEP_BEAM) } else { level }
}

fn uppers<'a>(job: &Carried<'a>, wall: &WallStorey, span: Stretch) -> Vec<Upper<'a>> {
    job.structure
        .walls_on(wall)
        .map(|upper| (upper, upper.axis.shadow(&wall.axis, span).within(upper.axis.whole())))
        .filter(|(_, over)| over.length() > TOLERANCE)
        .collect()
}

/// 4-7-3-a. `apex` is the triangle's, above this storey's floor.
fn hindrance(wall: &WallStorey, hole: &Hole, lintel: &Lintel, uppers: &[Upper], apex: f64) -> Option<Label> {
    let span = EFFECTIVE_SPAN * hole.stretch.length();
    let into_upper = apex - wall.height;
    let covered: f64 = uppers.iter().map(|(_, over)| over.length()).sum();
    let is_too_low = |(upper, _): &Upper| into_upper + ABOVE_APEX > upper.clear_height;
    let is_pierced = |(upper, over): &Upper| {
        upper.openings.iter().any(|hole| hole.sill < into_upper && hole.stretch.within(*over).length() > 0.0)
    };
    if !lintel.arching {
        Some(label("the workbook rules it out", "استُبعد في المصنف"))
    } else if piers(wall, hole).iter().any(|pier| !at_least(pier.length(), ABUTMENT * span)) {
        Some(label("a pier is too short to take its thrust", "إحدى اللمعتين أقصر من أن تتحمل الرفس"))
    } else if into_upper > 0.0 && (covered < span - TOLERANCE || uppers.iter().any(is_too_low)) {
        Some(label("the wall is not as high as the load triangle", "ارتفاع الجدار لا يتسع لمثلث الأحمال"))
    } else if uppers.iter().any(is_pierced) {
        Some(label("an opening lies where the arch would form", "توجد فتحة في منطقة تشكل القوس"))
    } else {
        None
    }
}

/// The even load that stands for the slabs and line loads: their greatest on any metre, all along. Under a narrow peak,
/// as from a tank, it is no more than a quarter over the one that gives their own moment and reactions.
fn of_the_floor(patches: &[Patch], stretch: Stretch) -> Load {
    const STATIONS: usize = 20;
    let spread = patches.iter().filter(|patch| patch.origin != Origin::Point);
    let spread = spread.filter_map(|patch| Some((patch.shape.within(stretch)?, patch.load)));
    let (loading, length) = (Loading { spread: spread.collect(), points: Vec::new() }, stretch.length());
    let heavier = |a: &Load, b: &Load| a.total().total_cmp(&b.total());
    let ordinates = loading.diagram(stretch).into_iter().flat_map(|(_, ends)| ends);
    let by_peak = ordinates.max_by(heavier).unwrap_or_default() * length;
    if at_most(by_peak.total(), 1.25 * loading.total(stretch).total()) {
        return by_peak;
    }
    let at = |station: usize| stretch.from + length * station as f64 / STATIONS as f64;
    let by_moment = (1..STATIONS).map(|station| loading.moment_at(stretch, at(station)) * (8.0 / length));
    let alike = by_moment.chain(loading.reactions(stretch).map(|reaction| reaction * 2.0)).max_by(heavier);
    std::cmp::min_by(by_peak, alike.unwrap_or_default() * 1.25, heavier)
}
