//! 3-5: openings in bearing walls.

pub mod piers;
pub mod share;
pub mod stacking;
#[cfg(test)]
mod tests;

use crate::text::{Label, label};

const NO_OPENINGS: Label = label("No bearing wall has an opening.", "لا توجد فتحات في الجدران الحاملة.");
