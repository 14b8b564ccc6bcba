//! Input for the remaining loads and actions.

#[derive(Clone, Debug, Default)]
pub struct OtherLoads {}
