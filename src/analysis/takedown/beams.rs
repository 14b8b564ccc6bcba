//! The loads on beams and columns, and the forces in each span.

use crate::analysis::span::{Effect, Loading};
use crate::geometry::{Stretch, Trapezoid};
use crate::loads::Load;
use crate::plan::frame::BeamStorey;

#[derive(Clone, Debug, Default)]
pub struct BeamLoads {
    /// All that it carries, with its own weight.
    pub loading: Loading,
    /// Its own weight and its row's loads, in all.
    pub own: Load,
    /// The part of `loading` that bearing walls put on it.
    pub from_walls: Vec<(Trapezoid, Load)>,
    /// On each of its supports, with the surcharge M/L of cantilevers and of continuity.
    pub reactions: Vec<Load>,
    /// In order along the beam, with the cantilevers.
    pub spans: Vec<SpanForces>,
}

/// Moments and shears are sizes, with no sign.
#[derive(Clone, Copy, Debug)]
pub struct SpanForces {
    /// Between the centres of its supports, or from one to a free end.
    pub stretch: Stretch,
    pub is_cantilever: bool,
    pub load: Effect,
    /// As a simple span, which no restraint at its ends can exceed.
    pub sagging: Effect,
    /// The greater of those over its two supports.
    pub hogging: Effect,
    pub shear: Effect,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ColumnLoads {
    /// From the column above.
    pub above: Load,
    /// From this storey's beams, and its row's loads.
    pub floor: Load,
    /// Its weight in this storey.
    pub own: Load,
}

impl ColumnLoads {
    /// Everything at its base.
    pub fn total(&self) -> Load {
        self.above + self.floor + self.own
    }
}

/// An overhang shorter than this, in metres, lies within its support.
const SHORTEST_CANTILEVER: f64 = 0.3;

impl BeamLoads {
    /// Shares the load as simple spans do. Over an inner support the beam is taken as fixed, which bounds
    /// the moment of continuity. Each end moment adds M/L to its support and relieves no other (4-5-a).
    pub fn solve(&mut self, beam: &BeamStorey) {
        let spans: Vec<Stretch> =
            beam.supports.windows(2).map(|pair| Stretch { from: pair[0].at, to: pair[1].at }).collect();
        let cantilevers = self.cantilevers(beam);
        let fixed: Vec<[Load; 2]> = spans.iter().map(|&span| self.loading.fixed_moments(span)).collect();
        let over = |support: usize| match (support.checked_sub(1).map(|before| fixed[before][1]), fixed.get(support)) {
            (Some(before), Some([after, _])) if after.total() > before.total() => *after,
            (Some(before), Some(_)) => before,
            (before, _) => cantilevers[usize::from(before.is_some())].1,
        };
        let hogging = |support: usize| match (support.checked_sub(1), fixed.get(support)) {
            (Some(before), Some([after, _])) => Effect::from(fixed[before][1]).max((*after).into()),
            _ => over(support).into(),
        };

        self.reactions = vec![Load::default(); beam.supports.len()];
        for (index, &span) in spans.iter().enumerate() {
            let simple = self.loading.reactions(span);
            let ends = [0, 1].map(|end| simple[end] + (over(index + end) * (1.0 / span.length())).as_surcharge());
            for (reaction, end) in self.reactions[index..].iter_mut().zip(ends) {
                *reaction = *reaction + end;
            }
            self.spans.push(SpanForces {
                stretch: span,
                is_cantilever: false,
                load: self.loading.total(span).into(),
                sagging: self.loading.greatest_moment(span),
                hogging: hogging(index).max(hogging(index + 1)),
                shear: Effect::from(ends[0]).max(ends[1].into()),
            });
        }

        let (supported, reach) = (beam.supported(), beam.reach());
        let overhangs = [Stretch { to: supported.from, ..reach }, Stretch { from: supported.to, ..reach }];
        for ((stretch, (load, moment)), support) in overhangs.into_iter().zip(cantilevers).zip([0, spans.len()]) {
            self.reactions[support] = self.reactions[support] + load;
            if stretch.length() > SHORTEST_CANTILEVER {
                let (load, sagging, hogging) = (load.into(), Effect::default(), moment.into());
                self.spans.push(SpanForces { stretch, is_cantilever: true, load, sagging, hogging, shear: load });
            }
        }
        self.spans.sort_by(|a, b| a.stretch.from.total_cmp(&b.stretch.from));
    }

    /// The load before the first support and after the last, each with its moment about that support.
    pub fn cantilevers(&self, beam: &BeamStorey) -> [(Load, Load); 2] {
        let Stretch { from, to } = beam.supported();
        [(Stretch { from: f64::NEG_INFINITY, to: from }, from), (Stretch { from: to, to: f64::INFINITY }, to)]
            .map(|(side, root)| (self.loading.total(side), self.loading.through(side, |at| (at - root).abs())))
    }
}
