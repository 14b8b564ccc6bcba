//! `book.json`: what it takes to make a book again, and to list it without its workbook.

use serde::{Deserialize, Serialize};

use crate::calc::units::Units;
use crate::model::Title;
use crate::options::{Detail, Style};
use crate::text::Language;

// Spelt as on the command line.
const LANGUAGES: &[(&str, Language)] = &[("ar", Language::Arabic), ("en", Language::English), ("both", Language::Both)];
const UNITS: &[(&str, Units)] = &[("kgf", Units::Kgf), ("si", Units::Si)];
const DETAILS: &[(&str, Detail)] =
    &[("summary", Detail::Summary), ("standard", Detail::Standard), ("full", Detail::Full)];

/// All text, so that a book of a later version with other choices can still be listed.
#[derive(Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Settings {
    pub version: String,
    language: String,
    units: String,
    detail: String,
    pub project: String,
    pub parcel: String,
    pub revision: String,
    /// `2026-01-15`, or empty.
    pub date: String,
}

impl Settings {
    pub fn new(style: Style, title: &Title) -> Self {
        Self {
            version: crate::VERSION.to_owned(),
            language: name(LANGUAGES, style.language),
            units: name(UNITS, style.units),
            detail: name(DETAILS, style.detail),
            project: title.project.clone(),
            parcel: title.parcel.clone(),
            revision: title.revision.clone(),
            date: title.date.map(|date| date.to_string()).unwrap_or_default(),
        }
    }

    pub fn json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// None if this version lacks one of the choices.
    pub fn style(&self) -> Option<Style> {
        Some(Style {
            language: named(LANGUAGES, &self.language)?,
            units: named(UNITS, &self.units)?,
            detail: named(DETAILS, &self.detail)?,
            attaches_workbook: true,
        })
    }
}

fn name<T: PartialEq>(names: &[(&str, T)], value: T) -> String {
    names.iter().find(|(_, known)| *known == value).map_or("", |(name, _)| name).to_owned()
}

fn named<T: Copy>(names: &[(&str, T)], name: &str) -> Option<T> {
    names.iter().find(|(known, _)| *known == name).map(|(_, value)| *value)
}
