//! The sizes that a design chooses, and how far it goes with each.

use crate::calc::{at_least, at_most};
use crate::input::schema::{Column, Sheet};
use crate::input::sheets::concrete::footings as pad_footings;
use crate::input::sheets::layout::{cage, ring_beams, tie_columns};
use crate::input::sheets::supports::{footings, lintels, pads};
use crate::remedies::ladders;

pub static SHEETS: [&Sheet; 6] =
    [&ring_beams::SHEET, &tie_columns::SHEET, &lintels::SHEET, &footings::SHEET, &pads::SHEET, &pad_footings::PADS];

/// The most steel that a tie is given, as a share of its section.
pub const MOST_STEEL: f64 = 0.025;

pub struct Size {
    pub column: &'static Column,
    /// In the column's own unit: the least that the code allows or that is built, and the last that is tried.
    first: f64,
    last: f64,
}

const fn size(column: &'static Column, first: f64, last: f64) -> Size {
    Size { column, first, last }
}

/// Of two that would each cure a failure, the earlier is changed.
static SIZES: [Size; 21] = [
    size(&cage::BAR_DIAMETER, 8.0, 20.0),
    size(&cage::BARS, 4.0, 8.0),
    size(&cage::STIRRUP_DIAMETER, 6.0, 10.0),
    size(&cage::STIRRUP_SPACING, 25.0, 10.0),
    size(&ring_beams::DEPTH, 25.0, 60.0),
    size(&ring_beams::WIDTH, 15.0, 150.0),
    size(&ring_beams::BELOW_FLOOR, 0.0, 0.0),
    size(&tie_columns::WIDTH, 20.0, 60.0),
    size(&tie_columns::DEPTH, 20.0, 60.0),
    size(&tie_columns::JOINT_BAR_DIAMETER, 6.0, 10.0),
    size(&tie_columns::JOINT_BAR_SPACING, 60.0, 20.0),
    size(&tie_columns::JOINT_BAR_LENGTH, 100.0, 100.0),
    size(&lintels::BEARING, 15.0, 120.0),
    size(&lintels::DEPTH, 15.0, 120.0),
    size(&footings::WIDTH, 40.0, 600.0),
    size(&footings::THICKNESS, 25.0, 300.0),
    size(&pads::LENGTH, 20.0, 300.0),
    size(&pads::HEIGHT, 10.0, 200.0),
    size(&pad_footings::WIDTH, 80.0, 600.0),
    size(&pad_footings::LENGTH, 80.0, 600.0),
    size(&pad_footings::THICKNESS, 30.0, 200.0),
];

pub fn of(sheet: &'static Sheet) -> impl Iterator<Item = &'static Size> {
    SIZES.iter().filter(|size| sheet.own_columns.iter().any(|column| std::ptr::eq(*column, size.column)))
}

impl Size {
    /// In kN and m, from the value that was given or else from the first.
    pub fn rungs(&self, given: Option<f64>) -> Vec<f64> {
        let [first, last] =
            [self.first, self.last].map(|figure| figure * self.column.range().map_or(1.0, |range| range.unit.scale));
        let is_within = |value: &f64| if last < first { at_least(*value, last) } else { at_most(*value, last) };
        let next = |now: &f64| ladders::of(self.column.cure, None, *now).first().copied().filter(is_within);
        std::iter::successors(given.or(Some(first)), next).collect()
    }
}
