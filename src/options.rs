//! How the outputs are set out.

use crate::calc::units::Units;
use crate::model::Project;
use crate::text::Language;

/// How much of the working a book shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Detail {
    /// A few pages: the verdict and the governing result of each rule.
    Summary,
    /// The governing case of each rule is worked in full, and the rest is tabulated.
    #[default]
    Standard,
    /// Every check is worked.
    Full,
}

/// Choices for the outputs. Start from the default and set fields.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// None: as the workbook says.
    pub language: Option<Language>,
    /// None: as the workbook says.
    pub units: Option<Units>,
    /// How much of the working the book shows.
    pub detail: Detail,
    /// Leaves the input workbook out of the book, which then cannot be verified.
    pub without_workbook: bool,
}

/// [`Options`], with the workbook's own choices filled in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Style {
    pub language: Language,
    pub units: Units,
    pub detail: Detail,
    pub attaches_workbook: bool,
}

impl Options {
    pub(crate) fn style(&self, project: &Project) -> Style {
        Style {
            language: self.language.unwrap_or(project.language),
            units: self.units.unwrap_or(project.units),
            detail: self.detail,
            attaches_workbook: !self.without_workbook,
        }
    }
}
