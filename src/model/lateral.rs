//! Input for wind and earthquake.

#[derive(Clone, Debug, Default)]
pub struct Lateral {}
