//! Input for lintels, chases, beams, bearings, footings and basement walls.

#[derive(Clone, Debug, Default)]
pub struct Supports {}
