//! What a rule hands the writers beside its findings: tables, and things to draw.

use crate::calc::{Cell, Named};
use crate::geometry::{Axis, Point, Stretch};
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
    /// The IDs of the elements whose own table it is.
    pub about: Vec<String>,
}

impl Listing {
    /// One that stands with its rule. None if it has no rows.
    pub fn table(title: impl Into<Text>, headings: &[Label], rows: Vec<Vec<Item>>) -> Option<Self> {
        (!rows.is_empty()).then(|| Self {
            title: title.into(),
            headings: headings.to_vec(),
            rows,
            is_schedule: false,
            about: Vec::new(),
        })
    }

    pub fn schedule(title: impl Into<Text>, headings: &[Label], rows: Vec<Vec<Item>>) -> Option<Self> {
        Some(Self { is_schedule: true, ..Self::table(title, headings, rows)? })
    }

    pub fn column_count(&self) -> usize {
        self.rows.iter().map(Vec::len).fold(self.headings.len(), usize::max)
    }

    /// The one symbol that all of a column's values have, if they have one.
    pub fn common_symbol(&self, column: usize) -> Option<Named> {
        let mut values = self.rows.iter().filter_map(|items| match items.get(column) {
            Some(Item::Value(named)) => Some(named),
            _ => None,
        });
        let first = values.next()?;
        values.all(|other| other.meaning == first.meaning).then_some(Named { index: 0, ..*first })
    }

    /// A column's heading or, for a blank, the name of its values.
    pub fn heading(&self, column: usize) -> Label {
        let own = self.headings.get(column).copied().filter(|heading| !heading.en.is_empty());
        own.or(self.common_symbol(column).map(|named| named.meaning.name)).unwrap_or(label("", ""))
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
        /// Under cladding: from the centre of the wall that bears, outwards to its own.
        centre: Option<f64>,
    },
    PadFooting {
        id: String,
        at: Point,
        size: Point,
    },
    /// Lintels that are built alike, each by the index of its wall and by its opening.
    Lintels {
        name: String,
        row: usize,
        over: Vec<(usize, Stretch)>,
        cage: Option<Cage>,
    },
    /// The diameter and spacing in the bottom and the top of a strip, or of the pad under the column of this index.
    Meshes {
        footing: String,
        column: Option<usize>,
        meshes: [Option<[f64; 2]>; 2],
    },
    ColumnCage {
        column: usize,
        cage: ColumnCage,
    },
    SpanCage {
        beam: String,
        storey: usize,
        stretch: Stretch,
        cage: Cage,
    },
    TieBeamCage {
        id: String,
        cage: Cage,
    },
    /// Of the strap beam from the column of this index.
    StrapCage {
        column: usize,
        cage: Cage,
    },
    /// On the roof over a storey.
    Parapet {
        storey: usize,
        edge: Axis,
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

/// The steel of a beam's section, whether given or chosen. Lengths are in metres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cage {
    pub bottom: BarSet,
    pub top: BarSet,
    pub stirrup: f64,
    pub legs: f64,
    pub spacing: f64,
    /// Whether a face has over half of the balanced steel, so that the deflection must be worked out.
    pub is_heavy: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BarSet {
    pub count: f64,
    pub diameter: f64,
    pub layers: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ColumnCage {
    pub bars: BarSet,
    /// With the corners, on a face along x and on one along y.
    pub on_faces: [f64; 2],
    /// The diameter and the spacing.
    pub ties: [f64; 2],
    /// The spacing of the ties in the critical zone at each end, and its length.
    pub at_ends: Option<[f64; 2]>,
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
