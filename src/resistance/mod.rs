//! What a section resists: the formulas that several rules use.

pub mod concrete;
pub mod earthquake;
pub mod soil;
pub mod walls;
