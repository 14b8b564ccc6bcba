//! What the rules of several chapters say alike. It holds no clause.

pub mod idle;
pub mod notes;
pub mod storey_forces;
pub mod subjects;
