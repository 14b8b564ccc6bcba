//! What a working comes to, and the input that it lacks.

use super::cell::Cell;
use crate::text::{Label, Text, label};

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Status {
    /// A load or other derived value.
    Info,
    Pass,
    /// The code advises against it or asks for a test, or the engineer has justified a breach.
    Warn,
    NeedsInput,
    Fail,
}

impl Status {
    pub fn key(self) -> &'static str {
        match self {
            Status::Info => "info",
            Status::Pass => "pass",
            Status::Warn => "warn",
            Status::NeedsInput => "needs-input",
            Status::Fail => "fail",
        }
    }

    pub fn label(self) -> Label {
        match self {
            Status::Info => label("information", "للعلم"),
            Status::Pass => label("pass", "محقق"),
            Status::Warn => label("warning", "تنبيه"),
            Status::NeedsInput => label("needs input", "تنقصه معطيات"),
            Status::Fail => label("FAIL", "غير محقق"),
        }
    }
}

/// Input that a check lacks.
#[derive(Clone, Debug, PartialEq)]
pub struct Missing {
    pub cell: Cell,
    pub what: Text,
}
