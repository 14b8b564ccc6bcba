//! How sheets and columns are described. The reader, the template, the annotator and the reference
//! page all work from these descriptions.

use super::row::Row;
use super::sheets::{Reading, TOPICS};
use crate::calc::Cell;
use crate::calc::units::{MM, MPA, NONE, Unit};
use crate::model::{Choice, Spelling, YesNo};
use crate::text::{Label, Text, Tongue, label, text};

/// Sheets that belong together, and what they add to other sheets.
pub struct Topic {
    /// In reading order: a sheet refers only to those before it.
    pub sheets: &'static [&'static Sheet],
    /// Further columns of another topic's sheet, or further items of `Project`.
    pub columns: &'static [(&'static Sheet, &'static [&'static Column])],
    /// Takes those from each row of their sheet, once the topic's own sheets are read.
    pub read_items: fn(&Row, &mut Reading),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A row for each thing, under a row of headers.
    Rows,
    /// Two columns, `Item` and `Value`. Each [`Column`] is an item, and together they make one row.
    Items,
}

pub struct Sheet {
    pub name: Label,
    pub purpose: Label,
    pub shape: Shape,
    /// Its own columns; [`Sheet::columns`] has those of other topics too. The first names a row.
    pub own_columns: &'static [&'static Column],
    /// Whether the standard template has it, or only the full one.
    pub standard: bool,
    /// Turns rows into the model. It is called with none if the sheet is absent; `Items` always has one.
    pub read: fn(&[Row], &mut Reading),
}

pub const ITEM: Label = label("Item", "البند");
pub const VALUE: Label = label("Value", "القيمة");

impl Sheet {
    pub fn all() -> impl Iterator<Item = &'static Sheet> {
        TOPICS.iter().flat_map(|topic| topic.sheets).copied()
    }

    pub fn columns(&'static self) -> impl Iterator<Item = &'static Column> {
        let added = TOPICS.iter().flat_map(|topic| topic.columns).filter(move |(sheet, _)| *sheet == self);
        self.own_columns.iter().chain(added.flat_map(|(_, columns)| *columns)).copied()
    }

    /// The sheet as a whole, for a message about what it lacks.
    pub fn cell(&'static self) -> Cell {
        Cell::of_sheet(&self.name)
    }
}

impl PartialEq for Sheet {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

#[derive(Clone, Copy)]
pub struct Range {
    pub unit: Unit,
    /// In `unit`. Wide enough for any real building, so a value outside is a slip or a wrong unit.
    pub least: f64,
    pub most: f64,
}

impl Range {
    /// `From 5 to 150 cm.`
    pub fn sentence(self) -> Text {
        let most = format!("{} {}", self.most, self.unit.label);
        text!("From {least} to {most}.", "من {least} إلى {most}.", least = self.least, most = most.trim_end())
    }
}

/// To 13 digits, so that 300 mm and 30 cm are one number.
pub fn tidy(number: f64) -> f64 {
    format!("{number:.12e}").parse().unwrap_or(number)
}

#[derive(Clone, Copy)]
pub enum Kind {
    Text,
    /// Names its row. Unless `unique`, rows may share it.
    Id {
        unique: bool,
    },
    /// The ID of a row of one of these sheets.
    Reference(&'static [&'static Sheet]),
    Number(Range),
    /// A whole number.
    Count(Range),
    Choice(&'static [Spelling]),
    /// A number, or a name that stands for the figure at the same index, in the range's unit.
    NumberOrName(Range, &'static [Spelling], &'static [f64]),
    Date,
}

pub struct Column {
    pub name: Label,
    /// An Arabic heading that was released, and is still read.
    pub former_name: Option<&'static str>,
    pub kind: Kind,
    pub required: bool,
    /// Whether the standard template has it, or only the full one.
    pub standard: bool,
    /// In the range's unit. A bare figure outside it, other than 0, is read with a warning.
    pub usual: (f64, f64),
    pub help: Label,
    pub cure: Cure,
}

/// How a designer would change a value to cure a failure. Steps are in kN, m and s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cure {
    /// It is no choice of the designer, as with a load.
    None,
    Up(f64),
    Down(f64),
    /// The next of these figures.
    Among(&'static [f64], Unit),
    /// Up, by the thicknesses in which the row's material is built.
    Thicker,
    /// Up, by the grades of the row's material.
    Stronger,
    /// Up, in round steps that suit its size.
    More,
}

impl Cure {
    pub const LARGER: Cure = Cure::Up(0.05);
    pub const CLOSER: Cure = Cure::Down(0.025);
    pub const THICKER_BAR: Cure = Cure::Among(&[6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 32.0], MM);
    pub const STRONGER_MIX: Cure = Cure::Among(&[10.0, 12.0, 15.0, 18.0, 20.0, 25.0, 30.0, 35.0], MPA);
}

impl Column {
    pub const fn new(en: &'static str, ar: &'static str, kind: Kind) -> Self {
        Self {
            name: label(en, ar),
            former_name: None,
            kind,
            required: false,
            standard: true,
            usual: (f64::MIN, f64::MAX),
            help: label("", ""),
            cure: Cure::None,
        }
    }

    pub const fn text(en: &'static str, ar: &'static str) -> Self {
        Self::new(en, ar, Kind::Text)
    }

    pub const fn number(en: &'static str, ar: &'static str, unit: Unit, least: f64, most: f64) -> Self {
        Self::new(en, ar, Kind::Number(Range { unit, least, most }))
    }

    pub const fn count(en: &'static str, ar: &'static str, least: f64, most: f64) -> Self {
        Self::new(en, ar, Kind::Count(Range { unit: NONE, least, most }))
    }

    pub const fn choice<C: Choice>(en: &'static str, ar: &'static str) -> Self {
        Self::new(en, ar, Kind::Choice(C::SPELLINGS))
    }

    pub const fn flag(en: &'static str, ar: &'static str) -> Self {
        Self::choice::<YesNo>(en, ar)
    }

    pub const fn required(self) -> Self {
        Self { required: true, ..self }
    }

    /// Leaves it out of the standard template.
    pub const fn formerly(self, name: &'static str) -> Self {
        Self { former_name: Some(name), ..self }
    }

    pub const fn rare(self) -> Self {
        Self { standard: false, ..self }
    }

    /// For a value that is often given in tonnes, which errs tenfold on the unsafe side and is still within the range.
    pub const fn usually(self, least: f64, most: f64) -> Self {
        Self { usual: (least, most), ..self }
    }

    pub const fn cured(self, cure: Cure) -> Self {
        Self { cure, ..self }
    }

    pub const fn help(self, en: &'static str, ar: &'static str) -> Self {
        Self { help: label(en, ar), ..self }
    }

    pub fn range(&self) -> Option<Range> {
        match self.kind {
            Kind::Number(range) | Kind::Count(range) | Kind::NumberOrName(range, ..) => Some(range),
            _ => None,
        }
    }

    /// The names that may be typed in it, if it has a list.
    pub fn spellings(&self) -> &'static [Spelling] {
        match self.kind {
            Kind::Choice(spellings) | Kind::NumberOrName(_, spellings, _) => spellings,
            _ => &[],
        }
    }

    /// A value in kN, m and s, as it is typed under the column's standard header.
    pub fn in_own_unit(&self, number: f64) -> f64 {
        tidy(number / self.range().map_or(1.0, |range| range.unit.scale))
    }

    /// Whether a bare figure under `%` could be the share that Excel stores for a percentage.
    pub fn may_be_a_share(&self, figure: f64) -> bool {
        self.range().is_some_and(|range| range.unit.kind == NONE.kind) && figure > 0.0 && figure < 1.0
    }

    /// The problem with a cell of it that must be filled in and is not.
    pub fn left_blank(&self) -> Text {
        text!("“{name}” is blank.", "الحقل «{name}» فارغ.", name = self.name)
    }

    /// `Thickness (cm)`
    pub fn header(&self, tongue: Tongue) -> String {
        match self.range().map(|range| range.unit.label) {
            None | Some("") => self.name.get(tongue).to_owned(),
            Some(unit) => format!("{} ({unit})", self.name.get(tongue)),
        }
    }
}
