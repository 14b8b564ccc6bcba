//! The critical sections of a wall, and the vertical load on each (4-6).

use crate::analysis::takedown::WallLoads;
use crate::analysis::takedown::patch::RunningTotal;
use crate::analysis::takedown::patch::{Origin, Patch, load_within};
use crate::calc::at_most;
use crate::findings::SectionLevel;
use crate::geometry::Stretch;
use crate::loads::Load;
use crate::plan::WallStorey;
use crate::plan::strips::Strip;

/// The width of the strip of a wall with no openings (4-5-a), and the step at which its place is tried.
const METRE: f64 = 1.0;
const STEP: f64 = 0.05;

/// A horizontal section through part of a wall.
#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub level: SectionLevel,
    /// What it collects load from.
    pub strip: Stretch,
    /// What carries that load.
    pub section: Stretch,
    /// Its height above the floor.
    pub height: f64,
    /// From the storeys above.
    pub above: Load,
    /// From this storey's slabs and given loads.
    pub floor: Load,
    /// The wall's own weight above the section, in this storey.
    pub own: Load,
    /// The moment out of the wall's plane, as a size, by the kind of load that causes it.
    pub moment_out: Load,
    /// The moment in the wall's plane from large point loads, towards its last point.
    pub moment_in: Load,
}

impl Cut {
    pub fn load(&self) -> Load {
        self.above + self.floor + self.own
    }
}

impl WallStorey {
    /// How much of the moment of the loads on its top is left at a height. It falls evenly to nothing at the floor,
    /// unless nothing holds the top.
    pub fn share_of_moment(&self, height: f64) -> f64 {
        if self.is_cantilever { 1.0 } else { height / self.height }
    }
}

impl WallLoads {
    /// The pier of a strip, at the lowest sill beside it, and the strip's base.
    pub fn cuts_of_strip(&self, wall: &WallStorey, strip: &Strip) -> [Cut; 2] {
        let cut = |level: SectionLevel, section: Stretch, height: f64| Cut {
            level,
            strip: strip.stretch,
            section,
            height,
            above: load_within(&self.above, strip.stretch),
            floor: load_within(&self.floor, strip.stretch),
            own: self.weight * wall.face_area(strip.stretch, height),
            moment_out: if level == SectionLevel::Upper || wall.is_cantilever {
                self.moment_out(strip.stretch)
            } else {
                Load::default()
            },
            moment_in: self.moment_in(wall, strip.stretch, section),
        };
        let sill = if wall.openings.is_empty() { wall.height } else { strip.sill() };
        [cut(SectionLevel::Upper, strip.pier, sill), cut(SectionLevel::Base, strip.base, 0.0)]
    }

    /// The same pier or metre as `upper`, cut at another height.
    pub fn between_floors(&self, wall: &WallStorey, upper: Cut, height: f64) -> Cut {
        let own = self.weight * wall.face_area(upper.strip, height);
        Cut {
            level: SectionLevel::Middle,
            height,
            own,
            moment_out: upper.moment_out * wall.share_of_moment(height),
            ..upper
        }
    }

    /// The same, on what the pier has spread to if that height is under its sills.
    pub fn in_strip(&self, wall: &WallStorey, strip: &Strip, upper: Cut, height: f64) -> Cut {
        let cut = self.between_floors(wall, upper, height);
        if height < strip.sill() { Cut { section: strip.section_at(height), ..cut } } else { cut }
    }

    /// A pier under its higher lintel, with the whole moment of the floor.
    pub fn at_head(&self, wall: &WallStorey, strip: &Strip, upper: Cut) -> Cut {
        let height = strip.beside.iter().flatten().map(|hole| hole.sill + hole.height).fold(0.0, f64::max);
        let own = self.weight * wall.face_area(upper.strip, height);
        Cut { level: SectionLevel::Head, height, own, moment_in: Load::default(), ..upper }
    }

    /// A pier cannot even out its load further than one metre's load spreads in a storey. Of a longer pier,
    /// this is the most heavily loaded stretch of that length, if it is pressed harder than the pier as a whole.
    pub fn heaviest_part(&self, wall: &WallStorey, strip: &Strip) -> Option<[Cut; 2]> {
        let width = wall.spread_of_a_metre();
        if wall.openings.is_empty() || strip.pier.length() <= width {
            return None;
        }
        let top: Vec<Patch> = self.on_top().copied().collect();
        let room = Stretch { to: strip.pier.to - width, ..strip.pier };
        let parts = starts(&top, room.to, width, false).into_iter().map(|from| room.clamp(from));
        let totals = RunningTotal::of(&top);
        let load = |part: &Stretch| totals.within(*part);
        let part = parts.map(|from| Stretch { from, to: from + width }).max_by(|a, b| load(a).total_cmp(&load(b)))?;
        let cuts = self.cuts_of_strip(wall, &Strip { stretch: part, pier: part, base: part, ..*strip });
        let stress = |cut: Cut| cut.load().total() / cut.section.length();
        (!at_most(stress(cuts[0]), stress(self.cuts_of_strip(wall, strip)[0])))
            .then(|| cuts.map(|cut| Cut { moment_in: Load::default(), ..cut }))
    }

    /// Every 1 m strip that could govern, under the slab or, in a wall with no openings, at the base.
    pub fn metre_cuts(&self, wall: &WallStorey, level: SectionLevel) -> Vec<Cut> {
        let width = METRE.min(wall.axis.length);
        let top: Vec<Patch> = self.on_top().copied().collect();
        let is_upper = level != SectionLevel::Base;
        let cut = |from: f64| {
            let strip = Stretch { from, to: from + width };
            let height = if is_upper { wall.height } else { 0.0 };
            // The base holds the patches from above, then this storey's, then the wall's own weight.
            let (above, floor) = if is_upper {
                top.split_at(self.above.len())
            } else {
                self.base[..top.len()].split_at(self.above.len())
            };
            Cut {
                level,
                strip,
                section: strip,
                height,
                above: load_within(above, strip),
                floor: load_within(floor, strip),
                own: self.weight * wall.face_area(strip, height),
                moment_out: if is_upper || wall.is_cantilever { self.moment_out(strip) } else { Load::default() },
                moment_in: Load::default(),
            }
        };
        let varies_in_moment = (is_upper || wall.is_cantilever) && top.iter().any(|patch| patch.eccentricity != 0.0);
        starts(if is_upper { &top } else { &self.base }, wall.axis.length - width, width, varies_in_moment)
            .into_iter()
            .map(cut)
            .collect()
    }

    /// The load on each metre of the most heavily loaded metre of its base.
    pub fn heaviest_metre(&self, wall: &WallStorey) -> Load {
        heaviest(&self.base, wall, wall.axis.length)
    }

    /// The same, where it stands on its own footing.
    pub fn heaviest_on_footing(&self, wall: &WallStorey) -> Load {
        heaviest(&self.on_footing, wall, wall.footing_axis().length)
    }

    /// Where that metre lies.
    pub fn heaviest_place_on_footing(&self, wall: &WallStorey) -> Option<Stretch> {
        heaviest_place(&self.on_footing, wall, wall.footing_axis().length)
    }

    /// That of a whole strip, as if all of it were bent as its worst part is, over the length that one metre's load spreads to.
    pub fn worst_moment_out(&self, wall: &WallStorey, strip: Stretch) -> Load {
        let width = wall.spread_of_a_metre();
        if strip.length() <= width {
            return self.moment_out(strip);
        }
        let steps = ((strip.length() - width) / (5.0 * STEP)).ceil() as usize;
        let from = |step: usize| strip.from + (strip.length() - width) * step as f64 / steps as f64;
        let parts = (0..=steps).map(from).map(|from| self.moment_out(Stretch { from, to: from + width }));
        parts.max_by(|a, b| a.total().total_cmp(&b.total())).unwrap_or_default() * (strip.length() / width)
    }

    /// Slabs on one side, here to the left and there to the right, are not taken to cancel. Given loads
    /// do cancel, but their live load stands only where it harms (4-3).
    pub fn moment_out(&self, strip: Stretch) -> Load {
        let mut moment = Load::default();
        let mut given = [Load::default(); 2];
        let inherited = self.above.iter().map(|patch| (patch, false));
        for (patch, is_given) in inherited.chain(self.floor.iter().map(|patch| (patch, patch.origin != Origin::Slab))) {
            if patch.eccentricity != 0.0 {
                let total = if is_given { &mut given[usize::from(patch.eccentricity < 0.0)] } else { &mut moment };
                *total = *total + patch.within(strip) * patch.eccentricity.abs();
            }
        }
        let [left, right] = given;
        let less_dead_of = |harm: Load, other: Load| Load { dead: harm.dead - other.helping(), ..harm };
        let (to_left, to_right) = (less_dead_of(left, right), less_dead_of(right, left));
        moment + if to_left.total() >= to_right.total() { to_left } else { to_right }
    }

    /// 4-5-d: of the large point loads that a strip takes.
    fn moment_in(&self, wall: &WallStorey, strip: Stretch, section: Stretch) -> Load {
        let quarter = self.quarter(wall);
        let large = self.points.iter().filter(|point| point.load.total() > quarter);
        let landings = large.flat_map(|point| self.landings(wall, point));
        landings.map(|landing| landing.patch.within(strip) * wall.arm(section, landing.at)).sum()
    }

    /// A point load is large if it exceeds a quarter of the wall's spread load from the same level, whose live load
    /// may be absent.
    pub(super) fn quarter(&self, wall: &WallStorey) -> f64 {
        let spread = self.floor.iter().filter(|patch| patch.origin != Origin::Point && !self.points.is_empty());
        spread.map(|patch| patch.within(wall.axis.whole()).dead).sum::<f64>() / 4.0
    }
}

/// Where a strip may start: wherever one of its ends meets a corner of the load, and at each peak between.
fn starts(patches: &[Patch], last: f64, width: f64, in_steps: bool) -> Vec<f64> {
    let corners = patches.iter().flat_map(|patch| [patch.shape.stretch.from, patch.shape.stretch.to]);
    let pieces = Stretch { from: 0.0, to: last }.cut_at(corners.flat_map(|corner| [corner, corner - width]));
    let totals = RunningTotal::of(patches);
    let load = |from: f64| totals.within(Stretch { from, to: from + width });
    let mut starts = vec![0.0];
    for piece in pieces {
        // Within a piece the strip's load is a parabola in its start.
        let (first, middle, end) = (load(piece.from), load(piece.middle()), load(piece.to));
        let curve = first - 2.0 * middle + end;
        if curve < -1e-7 {
            starts.push(piece.clamp(piece.middle() + piece.length() * (first - end) / (4.0 * curve)));
        }
        let steps = if in_steps { (piece.length() / STEP - 1e-6).ceil().max(1.0) as usize } else { 1 };
        starts.extend((1..=steps).map(|step| piece.from + piece.length() * step as f64 / steps as f64));
    }
    starts
}

/// `loaded` is the length of the wall that the patches lie on.
fn heaviest(patches: &[Patch], wall: &WallStorey, loaded: f64) -> Load {
    heaviest_place(patches, wall, loaded).map(|metre| load_within(patches, metre)).unwrap_or_default()
        * (1.0 / METRE.min(loaded))
}

fn heaviest_place(patches: &[Patch], wall: &WallStorey, loaded: f64) -> Option<Stretch> {
    let width = METRE.min(loaded);
    let metres = starts(patches, wall.axis.length - width, width, false).into_iter();
    let (metres, totals) = (metres.map(|from| Stretch { from, to: from + width }), RunningTotal::of(patches));
    metres.max_by(|a, b| totals.within(*a).total_cmp(&totals.within(*b)))
}
