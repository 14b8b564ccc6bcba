//! What a finding is about.

use crate::calc::Cell;
use crate::model::{Action, Choice, Project};
use crate::plan::WallStorey;
use crate::plan::frame::BeamStorey;
use crate::text::{Label, Text, label, text};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Subject {
    /// An ID from the workbook, or a direction (`x`, `y`). None for the building or a whole storey.
    pub element: Option<String>,
    /// Index into the project's storeys.
    pub storey: Option<usize>,
    pub part: Option<Part>,
    pub section: Option<SectionLevel>,
    pub case: Option<LoadCase>,
    /// The cell to look at first: in the element's row, the value that decides most.
    pub cell: Option<Cell>,
}

impl Subject {
    pub fn building() -> Self {
        Self::default()
    }

    pub fn element(id: impl Into<String>, cell: impl Into<Option<Cell>>) -> Self {
        Self { element: Some(id.into()), cell: cell.into(), ..Self::default() }
    }

    pub fn storey(self, storey: usize) -> Self {
        Self { storey: Some(storey), ..self }
    }

    pub fn part(self, part: Part) -> Self {
        Self { part: Some(part), ..self }
    }

    pub fn section(self, section: SectionLevel) -> Self {
        Self { section: Some(section), ..self }
    }

    pub fn case(self, case: LoadCase) -> Self {
        Self { case: Some(case), ..self }
    }

    pub fn cell(self, cell: Cell) -> Self {
        Self { cell: Some(cell), ..self }
    }

    pub fn is_the_building(&self) -> bool {
        *self == Self { cell: self.cell, ..Self::building() }
    }

    /// The element and storey alone.
    pub fn place(&self) -> Self {
        Self { part: None, section: None, case: None, ..self.clone() }
    }

    /// `W1`, or `direction x`.
    pub fn element_text(&self, project: &Project) -> Option<Text> {
        let id = self.element.as_deref()?;
        let is_direction =
            matches!(id, "x" | "y") && !project.walls.is_empty() && project.walls.iter().all(|wall| wall.id != id);
        Some(if is_direction { text!("direction {id}", "الاتجاه {id}", id) } else { Text::same(id) })
    }

    /// `W1, storey G, strip 2, upper section, vertical`
    pub fn text(&self, project: &Project) -> Text {
        if self.is_the_building() {
            return label("the building", "البناء").into();
        }
        let parts = [
            self.element_text(project),
            self.storey.map(|storey| project.storeys[storey].text()),
            self.part.as_ref().map(|part| part.0.clone()),
            self.section.map(|level| text!("{level} section", "مقطع {level}", level = level.label())),
            self.case.as_ref().map(LoadCase::text),
        ];
        Text::list(parts.into_iter().flatten())
    }
}

/// A part of an element. Its English wording is its name in the JSON.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Part(pub Text);

impl Part {
    /// `strip 2`, counted from 1.
    pub fn numbered(kind: Label, number: usize) -> Self {
        Self(text!("{kind} {number}", "{kind} {number}", kind, number))
    }

    pub fn strip(number: usize) -> Self {
        Self::numbered(label("strip", "الشريحة"), number)
    }
}

/// Where in the storey's height a section is cut (4-6).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SectionLevel {
    Upper,
    Middle,
    Base,
}

impl SectionLevel {
    /// Its English wording is its name in the JSON.
    pub fn label(self) -> Label {
        match self {
            SectionLevel::Upper => label("upper", "علوي"),
            SectionLevel::Middle => label("middle", "أوسط"),
            SectionLevel::Base => label("base", "سفلي"),
        }
    }
}

/// One arrangement of loads.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LoadCase {
    pub action: Action,
    /// What tells it from other cases of the same action: `+x, no live load`.
    pub variant: Option<Text>,
}

impl LoadCase {
    pub fn of(action: Action) -> Self {
        Self { action, variant: None }
    }

    pub fn variant(action: Action, variant: impl Into<Text>) -> Self {
        Self { action, variant: Some(variant.into()) }
    }

    pub fn text(&self) -> Text {
        match &self.variant {
            Some(variant) => text!("{action}, {variant}", "{action}، {variant}", action = self.action, variant),
            None => self.action.label().into(),
        }
    }
}

impl WallStorey {
    /// The wall in this storey, pointing at its thickness.
    pub fn subject(&self) -> Subject {
        Subject::element(&self.row.id, self.row.thickness.cell).storey(self.storey)
    }
}

impl BeamStorey {
    pub fn subject(&self) -> Subject {
        Subject::element(&self.row.id, self.row.depth.cell).storey(self.storey)
    }
}
