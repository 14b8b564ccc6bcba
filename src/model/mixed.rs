//! Input that only mixed systems need (wall code chapter 9).

use std::collections::HashMap;

use crate::calc::{Cell, Field};

#[derive(Clone, Debug, Default)]
pub struct Mixed {
    /// By the cell that names a row of `Slabs`.
    pub stair_wells: HashMap<Cell, Field<bool>>,
    /// Under wind, then under earthquake. By the cell that names a row of `Storeys`.
    pub frame_drifts: HashMap<Cell, [Field<f64>; 2]>,
}
