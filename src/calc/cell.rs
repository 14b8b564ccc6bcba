//! Every value remembers where it was typed.

use crate::text::Label;

/// A place in the workbook, as exactly as it is known. A column that is absent has no address, but
/// keeps its heading so that a message can say what to add.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cell {
    /// The sheet's name in the schema. The project gives the user's own.
    pub sheet: &'static Label,
    pub heading: Option<&'static Label>,
    /// Counted from 0.
    pub row: Option<u32>,
    pub column: Option<u32>,
}

impl Cell {
    /// A sheet as a whole, for a message about what it lacks.
    pub fn of_sheet(sheet: &'static Label) -> Self {
        Self { sheet, heading: None, row: None, column: None }
    }

    /// `H7`
    pub fn address(self) -> Option<String> {
        let column = u16::try_from(self.column?).ok()?;
        Some(rust_xlsxwriter::utility::row_col_to_cell(self.row?, column))
    }
}

/// A value and the cell that holds it. Numbers are in kN, m and s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Given<T> {
    pub value: T,
    pub cell: Cell,
}

/// A cell that may be blank.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Field<T> {
    pub value: Option<T>,
    pub cell: Cell,
}

impl<T> Field<T> {
    pub fn given(self) -> Option<Given<T>> {
        Some(Given { value: self.value?, cell: self.cell })
    }

    pub fn or(self, default: T) -> T {
        self.value.unwrap_or(default)
    }

    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Field<U> {
        Field { value: self.value.map(change), cell: self.cell }
    }
}

/// A blank that belongs to no sheet yet; reading replaces it.
impl<T> Default for Field<T> {
    fn default() -> Self {
        static NOWHERE: Label = crate::text::label("", "");
        Self { value: None, cell: Cell::of_sheet(&NOWHERE) }
    }
}

/// The first unless it is blank. Of two blanks, the one whose cell is there to be filled in.
pub fn either<T>(own: Field<T>, shared: Field<T>) -> Field<T> {
    if own.value.is_some() || (shared.value.is_none() && own.cell.column.is_some()) { own } else { shared }
}
