//! Finds what lies near a place without looking at everything.

use rstar::primitives::{GeomWithData, Rectangle as Extent};
use rstar::{AABB, RTree};

use super::Rectangle;

#[derive(Clone, Debug, Default)]
pub struct Index(RTree<GeomWithData<Extent<[f64; 2]>, usize>>);

impl Index {
    pub fn of(all: impl IntoIterator<Item = Rectangle>) -> Self {
        let entry = |(at, bounds)| GeomWithData::new(Extent::from_aabb(envelope(bounds, 0.0)), at);
        Self(RTree::bulk_load(all.into_iter().enumerate().map(entry).collect()))
    }

    /// The places, in the list that was given and in its order, of those that come within `margin` of `bounds`.
    pub fn near(&self, bounds: Rectangle, margin: f64) -> Vec<usize> {
        let mut found: Vec<usize> =
            self.0.locate_in_envelope_intersecting(envelope(bounds, margin)).map(|entry| entry.data).collect();
        found.sort_unstable();
        found
    }
}

fn envelope(Rectangle { low, high }: Rectangle, margin: f64) -> AABB<[f64; 2]> {
    AABB::from_corners([low.x - margin, low.y - margin], [high.x + margin, high.y + margin])
}
