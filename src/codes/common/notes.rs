//! Notes that hold for some materials only.

use crate::codes::prelude::*;

/// A note, and the materials that it is for.
pub type Note = (fn(MaterialKind) -> bool, Label);

/// Notes those of `notes` that hold for any of `kinds`.
pub fn note_for(calc: &mut Calc, notes: &[Note], kinds: &[MaterialKind]) {
    for (_, note) in notes.iter().filter(|(is_for, _)| kinds.iter().copied().any(is_for)) {
        calc.note(*note);
    }
}
