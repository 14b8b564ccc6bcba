//! A rigid slab on the walls of one storey: its centre of rigidity, and each wall's share of a force.

use crate::geometry::{PARALLEL, Point};

/// Walls whose lines pass nearer than this to one point, in metres, cannot resist a torque about it.
const SHORTEST_ARM: f64 = 1e-3;

/// A wall, which resists only along its own line.
#[derive(Clone, Copy, Debug)]
pub struct Spring {
    pub at: Point,
    /// Of length 1.
    pub direction: Point,
    pub rigidity: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Diaphragm {
    /// One for each wall of the storey, in its order.
    pub springs: Vec<Spring>,
    /// The centre of rigidity. Along walls that are all parallel it is only their middle.
    pub centre: Point,
    /// Σ R d², with d each wall's distance from the centre.
    pub torsional: f64,
    /// Whether the walls hold the slab in every direction, and against turning.
    pub is_held: bool,
    /// The rows of the inverse of the stiffness in translation.
    flexibility: [Point; 2],
}

/// The force in one wall, along its own direction.
#[derive(Clone, Copy, Debug)]
pub struct Share {
    pub direct: f64,
    pub torsion: f64,
}

impl Share {
    /// Its size. Torsion never lowers it.
    pub fn design(self) -> f64 {
        self.direct.abs().max((self.direct + self.torsion).abs())
    }
}

impl Diaphragm {
    pub fn on(springs: Vec<Spring>) -> Self {
        let Some(&first) = springs.iter().find(|spring| spring.rigidity > 0.0) else {
            return Self { springs, ..Self::default() };
        };
        let sum = |term: &dyn Fn(&Spring) -> Point| {
            springs.iter().fold(Point::default(), |total, spring| total + term(spring) * spring.rigidity)
        };
        let rows = [sum(&|one| one.direction * one.direction.x), sum(&|one| one.direction * one.direction.y)];
        let total = rows[0].x + rows[1].y;
        let is_crossed =
            springs.iter().any(|one| one.rigidity > 0.0 && one.direction.cross(first.direction).abs() > PARALLEL);
        let flexibility = if is_crossed {
            let inverse = [Point { x: rows[1].y, y: -rows[0].y }, Point { x: -rows[1].x, y: rows[0].x }];
            inverse.map(|row| row * (1.0 / rows[0].cross(rows[1])))
        } else {
            rows.map(|row| row * total.powi(-2))
        };
        // A translation must give no torque about the centre.
        let middle = first.at + sum(&|one| one.at - first.at) * (1.0 / total);
        let coupling = sum(&|one| one.direction * (one.at - middle).cross(one.direction));
        let centre = middle + Point { x: flexibility[1].dot(coupling), y: -flexibility[0].dot(coupling) };
        let torsional: f64 =
            springs.iter().map(|one| one.rigidity * (one.at - centre).cross(one.direction).powi(2)).sum();
        let torsional = if torsional > total * SHORTEST_ARM.powi(2) { torsional } else { 0.0 };
        Self { springs, centre, torsional, is_held: is_crossed && torsional > 0.0, flexibility }
    }

    /// The distance of a wall's line from the centre. It is positive if the wall points anticlockwise round it.
    pub fn arm(&self, spring: &Spring) -> f64 {
        (spring.at - self.centre).cross(spring.direction)
    }

    /// A wall's part of a force through the centre and of an anticlockwise torque.
    pub fn share(&self, spring: &Spring, force: Point, torque: f64) -> Share {
        let movement = Point { x: self.flexibility[0].dot(force), y: self.flexibility[1].dot(force) };
        let turn = if self.torsional > 0.0 { torque / self.torsional } else { 0.0 };
        Share {
            direct: spring.rigidity * spring.direction.dot(movement),
            torsion: spring.rigidity * self.arm(spring) * turn,
        }
    }
}
