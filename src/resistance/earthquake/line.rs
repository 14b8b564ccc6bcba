//! A wall as the earthquake bends it: together with those of another make that carry on in line.

use super::steel::{Bars, Tied};
use crate::analysis::Analysed;
use crate::analysis::takedown::patch::{Patch, load_within};
use crate::geometry::{Stretch, tidy};
use crate::loads::{Load, Mass};
use crate::plan::WallStorey;
use crate::plan::footprint::main_storeys;
use crate::plan::strips::Strip;

pub struct Line<'a> {
    /// Drawn out over all the parts, with all their openings.
    pub wall: WallStorey,
    pub parts: Vec<&'a WallStorey>,
    pub strips: Vec<Strip>,
    /// On each strip.
    pub loads: Vec<Load>,
    /// How far from its middle its dead load stands.
    pub off_centre: f64,
    pub tied: Option<Tied>,
    /// From its floor to its own top.
    pub height: f64,
}

/// Reinforced concrete follows its own code, dry rubble needs no calculation (3-2-1-a), and a garden wall holds no floor.
pub fn is_covered(job: &Analysed, wall: &WallStorey) -> bool {
    let kind = job.material(wall).kind;
    (kind.is_masonry() || kind.is_unreinforced_concrete()) && !wall.stands_apart
}

impl<'a> Line<'a> {
    pub fn through(job: &Analysed<'a>, own: &'a WallStorey) -> Self {
        let line = job.structure.line_of(own, |other| other.is_bearing() == own.is_bearing() && is_covered(job, other));
        let wall = line.as_one_wall();
        let on_line = |part: &&'a WallStorey| -> Vec<Patch> {
            let moved = |patch: &Patch| Patch { shape: patch.shape.moved(&part.axis, &wall.axis), ..*patch };
            job.loads(part).base.iter().map(moved).collect()
        };
        let (base, strips): (Vec<Patch>, _) = (line.parts.iter().flat_map(on_line).collect(), wall.strips());
        let top = line.parts.iter().map(|part| top_storey(job, part)).fold(0, usize::max);
        Self {
            loads: strips.iter().map(|strip| load_within(&base, strip.stretch)).collect(),
            off_centre: Mass::on_wall(&wall, &base, Load::weight)
                .centre()
                .map_or(0.0, |centre| tidy((wall.axis.along(centre) - wall.axis.length / 2.0).abs())),
            tied: Tied::of(job, &line),
            height: job.project.level(top + 1) - job.project.level(wall.storey),
            parts: line.parts,
            strips,
            wall,
        }
    }

    pub fn bars(&self, section: Stretch, side: f64) -> Option<Bars> {
        self.tied.as_ref()?.bars(section, side)
    }

    /// Whether it resists the same from both sides.
    pub fn is_symmetric(&self) -> bool {
        let whole = self.wall.axis.whole();
        self.wall.openings.is_empty() && self.bars(whole, 1.0) == self.bars(whole, -1.0)
    }
}

/// Where no bearing wall that runs its way goes on into the next storey, it is left with what stands on its floor.
fn top_storey(job: &Analysed, wall: &WallStorey) -> usize {
    let (structure, building) = (job.structure, job.extents.by_storey.len().min(main_storeys(job)).saturating_sub(1));
    let own = structure.top_storey(wall);
    let goes_on = |other: &WallStorey| {
        other.is_bearing()
            && other.axis.direction.dot(wall.axis.direction).abs() > 0.7
            && structure.over(other).next().is_some()
    };
    if own >= building || structure.in_storey(own).iter().any(goes_on) { own } else { building }
}
