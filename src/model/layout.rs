//! Input for the rules of layout and detail: leaves, tie columns, ring beams and floors.

#[derive(Clone, Debug, Default)]
pub struct Layout {}
