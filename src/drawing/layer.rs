//! What a mark stands for, so that a draughtsman can turn each kind on and off.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layer {
    /// Their faces in a storey's plan, and nothing else.
    Walls,
    Openings,
    Lintels,
    TieColumns,
    Columns,
    Beams,
    Slabs,
    Footings,
    TieBeams,
    /// What a section or a detail cuts through, and the masonry in the foundation plan.
    Cut,
    Hatch,
    Bars,
    Axes,
    Dimensions,
    Levels,
    #[default]
    Text,
    Frame,
}
