//! How horizontal force reaches each wall and pier. Slabs are rigid diaphragms.

mod diaphragm;
mod earth;
pub mod flow;
mod footings;
pub mod least_force;
pub mod piers;
mod rigidity;
pub mod sharing;
pub mod stiffness;
#[cfg(test)]
mod tests;

pub use diaphragm::{Diaphragm, Spring};
pub use flow::{Flow, WallForce};
pub use footings::RigidBase;
pub use piers::NetSection;
pub use rigidity::Rigidity;
