//! The net section of a wall at one level, on which overturning acts.

use crate::geometry::Stretch;

/// For each metre of thickness.
#[derive(Clone, Copy, Debug)]
pub struct NetSection {
    /// Along the wall.
    pub centroid: f64,
    pub inertia: f64,
}

impl NetSection {
    pub fn of(parts: &[Stretch]) -> Self {
        let length: f64 = parts.iter().map(|part| part.length()).sum();
        let moment: f64 = parts.iter().map(|part| part.length() * part.middle()).sum();
        let centroid = if length > 0.0 { moment / length } else { 0.0 };
        let inertia =
            |part: &Stretch| part.length() * (part.length().powi(2) / 12.0 + (part.middle() - centroid).powi(2));
        Self { centroid, inertia: parts.iter().map(inertia).sum() }
    }
}
