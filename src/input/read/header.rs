//! Which column of the schema a header names, and in what unit.

use std::collections::HashMap;

use super::unit::{self, Mismatch};
use crate::calc::units::Unit;
use crate::input::schema::{Column, Sheet};
use crate::text::spelling::{self, fold, key, keys, quoted};
use crate::text::{Text, text};

const BRACKETS: [char; 6] = ['(', ')', '[', ']', '{', '}'];

/// A header's text, in each way that it can be parted into a name and what follows.
pub struct Header {
    /// The name's key, and what follows it. The whole text comes first.
    partings: Vec<(String, Vec<String>)>,
    has_brackets: bool,
}

impl Header {
    pub fn new(text: &str) -> Self {
        const LONGEST: usize = 300;
        let text = if text.len() <= LONGEST { fold(text) } else { String::new() };
        let mut partings = vec![(key(&text), Vec::new())];
        // Brackets are often typed mirrored in Arabic, so either one opens and closes.
        let pieces: Vec<&str> = text.split(BRACKETS).map(str::trim).collect();
        if pieces.len() > 1 {
            let inside = pieces.iter().skip(1).step_by(2).filter(|piece| !piece.is_empty());
            let outside: String = pieces.iter().step_by(2).copied().collect();
            partings.push((key(&outside), inside.map(|piece| (*piece).to_owned()).collect()));
            // A name may have brackets of its own before the unit's.
            if let Some((name, unit)) = text.trim_end_matches(BRACKETS).rsplit_once(BRACKETS) {
                partings.insert(1, (key(name), vec![unit.to_owned()]));
            }
        } else {
            let gaps = text.rmatch_indices([' ', ',', '_']).take(4);
            partings.extend(gaps.map(|(at, _)| (key(&text[..at]), vec![text[at + 1..].to_owned()])));
        }
        Self { partings, has_brackets: pieces.len() > 1 }
    }
}

/// A column, as one header names it.
#[derive(Clone)]
pub struct Named {
    pub column: &'static Column,
    /// The size of the header's unit in kN, m and s, or the problem with it.
    pub scale: Result<f64, Text>,
    /// What the header has after the name.
    remarks: Vec<String>,
}

impl Named {
    fn new(column: &'static Column, remarks: Vec<String>) -> Self {
        Self { column, scale: column.range().map_or(Ok(1.0), |range| scale(&remarks, range.unit)), remarks }
    }

    /// For a unit that has a cell of its own. It must agree with any in the header.
    pub fn add_unit(&mut self, unit: &str) {
        *self = Self::new(self.column, [&self.remarks[..], &[unit.to_owned()]].concat());
    }
}

/// The columns of one sheet, by every key under which they are known.
pub struct Names {
    pub sheet: &'static Sheet,
    columns: HashMap<String, &'static Column>,
}

impl Names {
    pub fn of(sheet: &'static Sheet) -> Self {
        let names = |column: &'static Column| {
            let former = column.former_name.map(|ar| crate::text::Label { ar, ..column.name });
            former.into_iter().chain([column.name]).flat_map(keys).map(move |key| (key, column))
        };
        Self { sheet, columns: sheet.columns().flat_map(names).collect() }
    }

    pub fn find(&self, header: &Header) -> Option<Named> {
        header.partings.iter().find_map(|(name, remarks)| {
            let column = *self.columns.get(name)?;
            // With no brackets, only a unit may follow the name: `Live load` is not `Live`.
            let is_unit = |remark: &String| {
                column.range().is_some_and(|range| unit::scale(remark, range.unit) != Err(Mismatch::Unknown))
            };
            (header.has_brackets || remarks.iter().all(is_unit)).then(|| Named::new(column, remarks.clone()))
        })
    }

    /// The one of `absent` that a header which names no column was probably meant for.
    pub fn resembled(header: &Header, absent: &[&'static Column]) -> Option<&'static Column> {
        let names: Vec<(String, &'static Column)> = absent
            .iter()
            .flat_map(|&column| [column.name.en, column.name.ar].map(|name| (key(name), column)))
            .collect();
        let has_unit_of = |remarks: &[String], column: &Column| {
            column.range().is_some_and(|range| remarks.iter().any(|remark| unit::scale(remark, range.unit).is_ok()))
        };
        header.partings.iter().find_map(|(typed, remarks)| {
            let is_whole_name =
                |column: &Column| header.has_brackets || remarks.is_empty() || has_unit_of(remarks, column);
            let slips = names.iter().filter(|(_, column)| is_whole_name(column));
            let typed_bare = typed.replace("ال", "");
            // `Live load`, `حمل حي`, or more words still beside the right unit.
            let reworded = names.iter().filter(|(name, column)| {
                let bare = name.replace("ال", "");
                let is_close = remarks.is_empty()
                    && typed_bare.strip_prefix(&bare).is_some_and(|rest| ["", "load", "loads"].contains(&rest));
                name.chars().count() >= 4 && (is_close || (typed_bare.contains(&bare) && has_unit_of(remarks, column)))
            });
            spelling::nearest(typed, slips.map(|(name, column)| (name.as_str(), *column)))
                .or_else(|| reworded.max_by_key(|(name, _)| name.len()).map(|(_, column)| *column))
        })
    }
}

/// Beside a unit, or on a column that has none, brackets may hold a remark. One with a figure may be a multiplier.
fn scale(remarks: &[String], expected: Unit) -> Result<f64, Text> {
    let mut found = None;
    for remark in remarks {
        match unit::scale(remark, expected) {
            Ok(scale) if found.is_none_or(|other| other == scale) => found = Some(scale),
            Err(Mismatch::Unknown) if !remark.contains("10") => {}
            Ok(_) => return Err(text!("Two different units are given.", "ذُكرت واحدتان مختلفتان.")),
            Err(why) => return Err(mismatch(remark, why)),
        }
    }
    match (found, remarks.first()) {
        (None, Some(remark)) if !expected.label.is_empty() => Err(mismatch(remark, Mismatch::Unknown)),
        _ => Ok(found.unwrap_or(expected.scale)),
    }
}

pub fn mismatch(typed: &str, why: Mismatch) -> Text {
    let typed = quoted(typed);
    match why {
        Mismatch::Unknown => text!("The unit {typed} is not known.", "الواحدة {typed} غير معروفة.", typed),
        Mismatch::OtherKind => {
            text!("The unit {typed} measures something else.", "الواحدة {typed} لا تناسب هذا المقدار.", typed)
        }
    }
}

pub fn unit_cure(column: &Column) -> Text {
    match column.range().map_or("", |range| range.unit.label) {
        "" => text!("Give a plain number, with no unit.", "أدخل عدداً مجرداً دون واحدة."),
        unit => text!("Use {unit}, or another unit of the same kind.", "استعمل {unit} أو واحدة أخرى من نوعها.", unit),
    }
}
