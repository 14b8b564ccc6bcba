//! Input for reinforced masonry walls.

#[derive(Clone, Debug, Default)]
pub struct ReinforcedMasonry {}
