//! Input for the code's scope, materials and execution, and the engineer's justifications.

#[derive(Clone, Debug, Default)]
pub struct Scope {}
