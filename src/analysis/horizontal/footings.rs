//! Strip footings that turn together as one rigid base.

use crate::geometry::{Axis, Direction, Point, tidy};

/// A strip footing: its centre line, and its width.
pub type Strip = (Axis, f64);

/// An overturning moment M adds the pressure M x/I, with x measured from the neutral axis.
#[derive(Clone, Copy, Debug)]
pub struct RigidBase {
    centroid: Point,
    /// How x grows in plan. It leaves the force's direction where the footings are not symmetric.
    gradient: Point,
    pub inertia: f64,
}

impl RigidBase {
    /// None if there are no footings.
    pub fn of(strips: &[Strip], force: Direction) -> Option<Self> {
        let middle = |axis: &Axis| axis.at(axis.length / 2.0);
        let origin = middle(&strips.first()?.0);
        let area: f64 = strips.iter().map(|(axis, width)| axis.length * width).sum();
        let shift = |(axis, width): &Strip| (middle(axis) - origin) * (axis.length * width / area);
        let centroid = strips.iter().map(shift).fold(origin, |sum, shift| sum + shift);
        let product = |a: Direction, b: Direction| -> f64 {
            let both = |vector: Point| a.of(vector) * b.of(vector);
            let of_strip = |(axis, width): &Strip| {
                let own = (both(axis.direction * axis.length) + both(axis.normal() * *width)) / 12.0;
                axis.length * width * (own + both(middle(axis) - centroid))
            };
            strips.iter().map(of_strip).sum()
        };
        let across = force.other();
        let slant = product(force, across) / product(across, across);
        let inertia = product(force, force) - slant * product(force, across);
        Some(Self { centroid, gradient: force.unit() - across.unit() * slant, inertia })
    }

    pub(super) fn signed_distance(&self, point: Point) -> f64 {
        self.gradient.dot(point - self.centroid)
    }

    /// x at the middle of a strip's farther side.
    pub fn distance(&self, (axis, width): Strip) -> f64 {
        let middle = self.signed_distance(axis.at(axis.length / 2.0));
        tidy(middle.abs() + self.gradient.dot(axis.normal()).abs() * width / 2.0)
    }

    /// The part of the moment that bends a strip along its own length.
    pub fn own_share(&self, (axis, width): Strip) -> f64 {
        tidy(self.gradient.dot(axis.direction).abs() * width * axis.length.powi(3) / (12.0 * self.inertia))
    }
}
