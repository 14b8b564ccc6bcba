//! Sheet names that Excel accepts, and references to cells of other sheets.

use rust_xlsxwriter::utility::row_col_to_cell;

use super::look::Spot;
use crate::input::generated;
use crate::text::{Language, Tongue, Worded};

/// In UTF-16 units.
const LONGEST: usize = 31;

/// The names that a workbook's sheets have taken.
pub struct Names(Vec<String>);

impl Default for Names {
    /// English Excel keeps this one for itself.
    fn default() -> Self {
        Self(vec!["history".to_owned()])
    }
}

impl Names {
    /// `wanted`, or what comes nearest to it and is both lawful and free.
    pub fn take(&mut self, wanted: &str) -> String {
        let lawful = wanted.replace(|c: char| c.is_control() || "*?:[]\\/".contains(c), " ");
        let lawful = if lawful.trim_matches([' ', '\'']).is_empty() { "Sheet" } else { &lawful };
        let mut name = shortened(lawful, LONGEST);
        for number in 2.. {
            if !self.0.contains(&name.to_lowercase()) {
                break;
            }
            name = format!("{} {number}", shortened(lawful, LONGEST - 5));
        }
        self.0.push(name.to_lowercase());
        name
    }

    /// The name of a sheet that the next run replaces. It has both languages where they fit.
    pub fn generated(&mut self, language: Language, words: impl Worded) -> String {
        let [arabic, english] = [Tongue::Arabic, Tongue::English].map(|tongue| words.worded(tongue));
        let both = generated::name(&format!("{arabic} {english}"));
        self.take(&match language {
            Language::English => generated::name(&english),
            Language::Both if both.chars().count() <= LONGEST => both,
            _ => generated::name(&arabic),
        })
    }
}

fn shortened(name: &str, longest: usize) -> String {
    let mut length = 0;
    let fits = |c: &char| {
        length += c.len_utf16();
        length <= longest
    };
    name.chars().take_while(fits).collect::<String>().trim_matches('\'').to_owned()
}

/// `'Walls'!`
pub fn prefix(sheet: &str) -> String {
    format!("'{}'!", sheet.replace('\'', "''"))
}

/// `'Walls'!H7`
pub fn reference(sheet: &str, (row, column): Spot) -> String {
    prefix(sheet) + &row_col_to_cell(row, column)
}
