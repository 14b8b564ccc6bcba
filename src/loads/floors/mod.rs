//! The load on each square metre of slab: Annex 1, chapters 1 and 2, and 4-2.

pub mod build_up;
pub mod live_loads;
pub mod partitions;
pub mod point_loads;
pub mod reduction;
pub mod slabs;
pub mod snow;
#[cfg(test)]
mod tests;
