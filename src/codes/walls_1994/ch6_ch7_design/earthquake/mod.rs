//! 6-4 and 7-4: earthquake.

pub mod scope;
#[cfg(test)]
mod tests;
pub mod total;
pub mod wall;
