//! Sections of reinforced concrete, by the concrete notes.

pub mod basis;
pub mod beams;
pub mod given_forces;
pub mod interaction;
pub mod section;
pub mod slender;
pub mod symbols;
pub mod walls;
