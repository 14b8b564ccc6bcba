//! Wind and earthquake, shared between the walls by rigidity (wall code 9-3-1 and 9-4-3).

mod piers;
pub mod shares;
pub mod stiffness;
#[cfg(test)]
mod tests;
