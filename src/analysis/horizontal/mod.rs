//! How horizontal force reaches each wall and pier. Slabs are rigid diaphragms.

mod diaphragm;
mod flow;
mod footings;
mod piers;
mod plan;
mod rigidity;

#[cfg(test)]
mod tests;

pub use diaphragm::{Diaphragm, Spring};
pub use flow::{Flow, StoreyForce, WallForce};
pub use footings::RigidBase;
pub use piers::NetSection;
pub use plan::{Extent, Mass};
pub use rigidity::Rigidity;

use crate::model::{Point, choices};

choices! {
    pub enum Direction {
        X = "x", "x";
        Y = "y", "y";
    }
}

impl Direction {
    /// In the order of `direction as usize`.
    pub const BOTH: [Direction; 2] = [Direction::X, Direction::Y];

    /// Of length 1.
    pub fn unit(self) -> Point {
        match self {
            Direction::X => Point { x: 1.0, y: 0.0 },
            Direction::Y => Point { x: 0.0, y: 1.0 },
        }
    }

    pub fn other(self) -> Direction {
        match self {
            Direction::X => Direction::Y,
            Direction::Y => Direction::X,
        }
    }

    /// The component of `point` along it.
    pub fn of(self, point: Point) -> f64 {
        self.unit().dot(point)
    }
}
