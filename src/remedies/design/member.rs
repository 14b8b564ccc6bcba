//! Rows that are sized as one, whether they were typed or are added.

use super::sizes::{self, Size};
use crate::calc::{Cell, at_most};
use crate::input::schema::{Column, Sheet};
use crate::input::sheets::building::walls;
use crate::input::sheets::layout::{cage, ring_beams, tie_columns};
use crate::input::{Row, Value};
use crate::remedies::trial::Edit;
use crate::text::Label;

/// The width that the steel of a ring beam is set against where it is as wide as each wall, in metres.
const NARROW_RING: f64 = 0.2;

pub type Cells = Vec<(&'static Column, Value)>;

#[derive(Clone)]
pub struct Member {
    pub sheet: &'static Sheet,
    /// The index of each row in a trial.
    pub rows: Vec<u32>,
    /// None if the rows were typed.
    pub added: Option<Added>,
    pub dials: Vec<Dial>,
}

#[derive(Clone)]
pub struct Added {
    /// For each row, what it has besides its sizes.
    pub rows: Vec<Cells>,
    /// The title of the rule that asks for it.
    pub reason: Label,
    pub is_dropped: bool,
}

/// One size of a member.
#[derive(Clone)]
pub struct Dial {
    pub column: &'static Column,
    /// The first is the value that was typed, if one was.
    pub rungs: Vec<f64>,
    pub step: usize,
    pub is_typed: bool,
    /// The title of the rule that last asked for more.
    pub reason: Option<Label>,
}

impl Dial {
    pub fn typed(column: &'static Column, rungs: Vec<f64>) -> Self {
        Self { column, rungs, step: 0, is_typed: true, reason: None }
    }

    fn least(size: &Size, reason: Label) -> Self {
        Self { is_typed: false, reason: Some(reason), ..Self::typed(size.column, size.rungs(None)) }
    }

    pub fn value(&self) -> f64 {
        self.rungs[self.step]
    }

    pub fn is_changed(&self) -> bool {
        self.step > 0 || !self.is_typed
    }

    /// Goes up to `step`, or as near as it can. Says whether it moved.
    pub fn raise(&mut self, step: usize, reason: Option<Label>) -> bool {
        let step = step.min(self.rungs.len() - 1);
        let moves = step > self.step;
        if moves {
            (self.step, self.reason) = (step, reason);
        }
        moves
    }
}

impl Member {
    pub fn typed(row: &Row) -> Self {
        let dial = |size: &Size| Some(Dial::typed(size.column, size.rungs(Some(row.number(size.column).value?))));
        let dials = sizes::of(row.sheet).filter_map(dial).collect();
        Self { sheet: row.sheet, rows: row.index.into_iter().collect(), added: None, dials }
    }

    /// With the sizes that a row must have. The checks then ask for any others.
    pub fn added(sheet: &'static Sheet, first_row: u32, rows: Vec<Cells>, reason: Label) -> Self {
        let dials =
            sizes::of(sheet).filter(|size| size.column.required).map(|size| Dial::least(size, reason)).collect();
        Self {
            sheet,
            rows: (first_row..).take(rows.len()).collect(),
            added: Some(Added { rows, reason, is_dropped: false }),
            dials,
        }
    }

    pub fn is_wall(&self) -> bool {
        *self.sheet == walls::SHEET
    }

    pub fn is_dropped(&self) -> bool {
        self.added.as_ref().is_some_and(|added| added.is_dropped)
    }

    pub fn owns(&self, cell: Cell) -> bool {
        cell.row.is_some_and(|row| self.rows.contains(&row)) && self.sheet.name == *cell.sheet
    }

    pub fn dial_at(&self, cell: Cell) -> Option<usize> {
        self.owns(cell).then(|| self.dials.iter().position(|dial| cell.heading == Some(&dial.column.name)))?
    }

    pub fn dial_of(&self, column: &Column) -> Option<usize> {
        self.dials.iter().position(|dial| std::ptr::eq(dial.column, column))
    }

    /// Fills in a size that was left blank, and says whether it is one.
    pub fn supply(&mut self, cell: Cell, reason: Label) -> bool {
        let is_blank = self.owns(cell) && self.dial_at(cell).is_none();
        let size = sizes::of(self.sheet).find(|size| is_blank && cell.heading == Some(&size.column.name));
        self.dials.extend(size.map(|size| Dial::least(size, reason)));
        size.is_some()
    }

    /// Enlarges a tie whose steel was raised until it holds that steel. Says whether it had to.
    pub fn make_room_for_steel(&mut self) -> bool {
        let mut steel = [&cage::BAR_DIAMETER, &cage::BARS].into_iter().filter_map(|column| self.dial_of(column));
        let raised = steel.find(|&dial| self.dials[dial].step > 0);
        let Some((raised, (grown, needed))) = raised.zip(self.side_for_steel()) else { return false };
        let (step, reason) =
            (self.dials[grown].rungs.partition_point(|side| !at_most(needed, *side)), self.dials[raised].reason);
        self.dials[grown].raise(step, reason)
    }

    #[cfg(test)]
    pub fn is_crowded(&self) -> bool {
        self.side_for_steel().is_some_and(|(side, needed)| !at_most(needed, self.dials[side].value()))
    }

    /// Of a tie, the dial of the side that grows, and the least that its steel allows.
    fn side_for_steel(&self) -> Option<(usize, f64)> {
        let value = |column: &Column| Some(self.dials[self.dial_of(column)?].value());
        let [grown, kept] = match *self.sheet == tie_columns::SHEET {
            true => [&tie_columns::WIDTH, &tie_columns::DEPTH],
            false => [&ring_beams::DEPTH, &ring_beams::WIDTH],
        };
        let steel = value(&cage::BARS)? * std::f64::consts::FRAC_PI_4 * value(&cage::BAR_DIAMETER)?.powi(2);
        Some((self.dial_of(grown)?, steel / (sizes::MOST_STEEL * value(kept).unwrap_or(NARROW_RING))))
    }

    pub fn edits(&self) -> Vec<Edit> {
        let changed = || self.dials.iter().filter(|dial| dial.is_changed());
        let set = |row: u32, dial: &Dial| {
            Edit::Set(Cell { heading: Some(&dial.column.name), row: Some(row), ..self.sheet.cell() }, dial.value())
        };
        let add = |row: &Cells| {
            let sizes = changed().map(|dial| (dial.column, Value::Number(dial.value())));
            Edit::AddRow(self.sheet, row.iter().cloned().chain(sizes).collect())
        };
        match &self.added {
            None => self.rows.iter().flat_map(|&row| changed().map(move |dial| set(row, dial))).collect(),
            Some(added) if added.is_dropped => Vec::new(),
            Some(added) => added.rows.iter().map(add).collect(),
        }
    }
}
