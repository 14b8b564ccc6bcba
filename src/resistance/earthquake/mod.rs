//! Wall code 6-4-2 and 7-4-2: the horizontal force that walls resist.

mod bending;
mod coupling;
mod line;
pub mod shear;
mod steel;
pub mod storeys;
pub mod wall;
