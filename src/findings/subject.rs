//! What a finding is about.

use crate::calc::Cell;
use crate::geometry::Direction;
use crate::model::{Action, Choice, Project, choices};
use crate::plan::Structure;
use crate::plan::WallStorey;
use crate::plan::frame::BeamStorey;
use crate::text::{Label, Text, label, text};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Subject {
    /// None for the building or a whole storey.
    pub element: Option<Element>,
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
        Self { element: Some(Element::Id(id.into())), cell: cell.into(), ..Self::default() }
    }

    /// The building in one direction.
    pub fn along(direction: Direction) -> Self {
        Self { element: Some(Element::Direction(direction)), ..Self::default() }
    }

    /// The ID from the workbook, unless it is about a direction or the building.
    pub fn id(&self) -> Option<&str> {
        match &self.element {
            Some(Element::Id(id)) => Some(id),
            _ => None,
        }
    }

    /// The wall that it names, if it names a storey too.
    pub fn wall<'a>(&self, structure: &'a Structure) -> Option<&'a WallStorey> {
        structure.named(self.id()?, self.storey?)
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

    /// `W1, storey G, strip 2, upper section, vertical`
    pub fn text(&self, project: &Project) -> Text {
        if self.is_the_building() {
            return label("the building", "البناء").into();
        }
        let parts = [
            self.element.as_ref().map(Element::text),
            self.storey.map(|storey| project.storeys[storey].text()),
            self.part.as_ref().map(Part::text),
            self.section.map(|level| text!("{level} section", "مقطع {level}", level = level.label())),
            self.case.as_ref().map(LoadCase::text),
        ];
        Text::list(parts.into_iter().flatten())
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Element {
    /// From the workbook.
    Id(String),
    Direction(Direction),
    /// A direction between the two, in degrees from x.
    Angle(u8),
}

impl Element {
    /// Its name in the JSON, and in `Justifications`.
    pub fn name(&self) -> String {
        match self {
            Element::Id(id) => id.clone(),
            Element::Direction(direction) => direction.label().en.to_owned(),
            Element::Angle(degrees) => format!("{degrees}°"),
        }
    }

    /// `W1`, or `direction x`.
    pub fn text(&self) -> Text {
        match self {
            Element::Direction(id) => text!("direction {id}", "الاتجاه {id}", id),
            _ => Text::same(self.name()),
        }
    }
}

/// A part of an element. Its English wording is its name in the JSON.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    /// Counted from 1.
    Numbered(Series, usize),
    /// Where the element meets the column with this ID.
    AtColumn(String, Text),
    Named(Text),
}

choices! {
    pub enum Series {
        Chase = "chase", "الثلم";
        Pier = "pier", "اللمعة";
        Span = "span", "المجاز";
        Strip = "strip", "الشريحة";
    }
}

impl Part {
    pub fn named(name: impl Into<Text>) -> Self {
        Self::Named(name.into())
    }

    pub fn strip(number: usize) -> Self {
        Self::Numbered(Series::Strip, number)
    }

    pub fn text(&self) -> Text {
        match self {
            Part::Numbered(series, number) => text!("{series} {number}", "{series} {number}", series, number),
            Part::AtColumn(_, name) | Part::Named(name) => name.clone(),
        }
    }
}

/// Where in the storey's height a section is cut (4-6).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SectionLevel {
    /// Under the slab, over the openings.
    Top,
    /// Of a pier, under its lintel.
    Head,
    Upper,
    Middle,
    Base,
}

impl SectionLevel {
    /// Its English wording is its name in the JSON.
    pub fn label(self) -> Label {
        match self {
            SectionLevel::Top => label("top", "تحت البلاطة"),
            SectionLevel::Head => label("head", "تحت العتب"),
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

    /// The row in which a place along it lies.
    pub fn subject_at(&self, at: f64) -> Subject {
        let part = self.part_at(at);
        Subject::element(&part.id, part.thickness).storey(self.storey)
    }
}

impl BeamStorey {
    pub fn subject(&self) -> Subject {
        Subject::element(&self.row.id, self.row.depth.cell).storey(self.storey)
    }
}
