//! Input for reinforced concrete members and mixed systems.

#[derive(Clone, Debug, Default)]
pub struct Concrete {}
