//! What a rule hands the writers beside its findings: tables, and things to draw.

use crate::calc::{Cell, Named};
use crate::geometry::Point;
use crate::text::{Label, Text, label, text};

/// A table that is no list of checks: storey forces, or a schedule of lintels.
#[derive(Clone, Debug)]
pub struct Listing {
    pub title: Text,
    /// A column of values takes its symbol and unit from them, so its heading may be empty.
    pub headings: Vec<Label>,
    pub rows: Vec<Vec<Item>>,
    /// A schedule is for the draughtsman and stands at the book's end. Others stand with their rule.
    pub is_schedule: bool,
}

impl Listing {
    /// One that stands with its rule. None if it has no rows.
    pub fn table(title: impl Into<Text>, headings: &[Label], rows: Vec<Vec<Item>>) -> Option<Self> {
        (!rows.is_empty()).then(|| Self { title: title.into(), headings: headings.to_vec(), rows, is_schedule: false })
    }

    pub fn schedule(title: impl Into<Text>, headings: &[Label], rows: Vec<Vec<Item>>) -> Option<Self> {
        Some(Self { is_schedule: true, ..Self::table(title, headings, rows)? })
    }
}

#[derive(Clone, Debug)]
pub enum Item {
    Blank,
    Text(Text),
    Value(Named),
}

impl<F, L> From<crate::calc::Quantity<F, L>> for Item {
    fn from(quantity: crate::calc::Quantity<F, L>) -> Self {
        Item::Value(quantity.named())
    }
}

impl From<Text> for Item {
    fn from(text: Text) -> Self {
        Item::Text(text)
    }
}

/// Something that a rule found or sized, for the drawings. Lengths are in metres and forces in kN.
#[derive(Clone, Debug)]
pub enum Mark {
    TieColumn {
        storey: usize,
        at: Point,
        size: f64,
    },
    Column {
        id: String,
        storey: usize,
        at: Point,
        size: Point,
    },
    Beam {
        id: String,
        storey: usize,
        start: Point,
        end: Point,
        width: f64,
    },
    /// Under the structure's wall of this index.
    StripFooting {
        wall: usize,
        width: f64,
    },
    PadFooting {
        id: String,
        at: Point,
        size: Point,
    },
    MassCentre {
        storey: usize,
        at: Point,
    },
    RigidityCentre {
        storey: usize,
        at: Point,
    },
    /// At the top of a storey. Forces with the same `cause`, such as `wind x`, make one diagram.
    StoreyForce {
        cause: Text,
        storey: usize,
        force: f64,
    },
}

/// The stress across a section in one direction, in kN/m², with compression positive.
#[derive(Clone, Copy, Debug)]
pub struct StressDiagram {
    pub in_plane: bool,
    pub depth: f64,
    /// At the more compressed edge, then at the other.
    pub edges: [f64; 2],
    /// The depth that is open at the second edge; 0 while elastic.
    pub open: f64,
}

/// A change of input that was tried, and cures a failure.
#[derive(Clone, Debug)]
pub struct Remedy {
    pub cell: Cell,
    /// The change in words, with its place.
    pub change: Text,
    /// The titles of the rules that it makes fail.
    pub breaks: Vec<Label>,
}

pub const NO_REMEDY: Label = label("No single change cures it.", "لا يعالجه تعديل واحد بمفرده.");

impl Remedy {
    pub fn text(&self) -> Text {
        if self.breaks.is_empty() {
            return self.change.clone();
        }
        text!(
            "{change}; but then this fails: {breaks}",
            "{change}؛ لكنه يخلّ بما يلي: {breaks}",
            change = self.change,
            breaks = Text::list(&self.breaks)
        )
    }
}
