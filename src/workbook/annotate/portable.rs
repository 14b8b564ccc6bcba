//! Which of the user's formulas are known to give the same value in a copy.
//!
//! One is, if it is made only of what is listed here and reads only cells that the copy has as they were. A formula
//! that it reads may be either kept or turned into its value, so no chain of them need be followed.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::inputs::{InputSheet, Inputs};
use super::typed::{ERRORS, Edits};
use super::wording::is_clipped;
use crate::input::generated::RESULT_HEADERS;
use crate::input::grid::{self, At, Dialect, Typed};

/// These mean the same in an .ods file as in Excel, as long as they are given numbers.
const ARITHMETIC: &str = "ABS ACOS ASIN ATAN AVERAGE COS DEGREES EXP INT LN LOG10 MAX MIN PI POWER PRODUCT RADIANS SIN SQRT SUM SUMPRODUCT TAN";
/// Excel has had these since 2007, and each depends on nothing but its arguments.
const EXCEL: &str = "AND ATAN2 AVERAGEIF AVERAGEIFS CEILING CHOOSE CONCATENATE COUNT COUNTA COUNTIF COUNTIFS FALSE FLOOR \
    FORECAST HLOOKUP IF IFERROR INDEX ISBLANK ISERROR ISNA ISNUMBER ISTEXT LARGE LEFT LEN LOG LOOKUP MATCH MEDIAN MID MOD \
    MROUND NA NOT OR RIGHT ROUND ROUNDDOWN ROUNDUP SIGN SMALL SUMIF SUMIFS SUMSQ TRIM TRUE TRUNC UPPER VLOOKUP";
/// These stretch a short range to the size of their longest.
const STRETCHING: [&str; 3] = ["AVERAGEIF", "LOOKUP", "SUMIF"];

pub struct Portable {
    dialect: Dialect,
    /// By each sheet's name in the input, in lower case.
    sheets: HashMap<String, Differences>,
}

/// Where the copy of a sheet differs from it, for a formula that reads it.
#[derive(Default)]
struct Differences {
    is_renamed: bool,
    /// By column.
    rows: BTreeMap<u32, BTreeSet<u32>>,
    /// The columns where results may be written.
    results: std::ops::Range<u32>,
}

/// A sheet's name, unless it is the formula's own, and a range on it.
type Reference = (Option<String>, (At, At));

impl Portable {
    /// `edits` has one entry for each sheet, or none at all.
    pub fn of(inputs: &Inputs, edits: &[Edits]) -> Self {
        let dialect = inputs.results.grid.dialect;
        let sheet = |(index, input): (usize, &InputSheet)| {
            (input.grid.name.to_lowercase(), Differences::of(input, edits.get(index), dialect))
        };
        Self { dialect, sheets: inputs.sheets.iter().enumerate().map(sheet).collect() }
    }

    pub fn keeps(&self, input: &InputSheet, at: At, formula: &str) -> bool {
        let is_as_it_was = |(sheet, range): &Reference| {
            let differences = self.sheets.get(&sheet.as_ref().unwrap_or(&input.grid.name).to_lowercase());
            differences.is_some_and(|known| !(sheet.is_some() && known.is_renamed || known.touch(*range)))
        };
        !input.grid.arrays.contains(&at)
            && references(formula, self.dialect).is_some_and(|all| all.iter().all(is_as_it_was))
    }
}

impl Differences {
    fn of(input: &InputSheet, edits: Option<&Edits>, dialect: Dialect) -> Self {
        let grid = input.grid;
        let is_exact = |value: &Typed| match value {
            Typed::Number(_) => true,
            _ if dialect != Dialect::Excel => false,
            Typed::Bool(_) => true,
            Typed::Text(text) => !is_clipped(text),
            Typed::Error(error) => ERRORS.contains(&error.as_str()),
            // A date's number depends on the workbook's epoch.
            Typed::Date(_) | Typed::Unevaluated => false,
        };
        let inexact = grid.cells.iter().filter(|(at, entry)| input.is_stale(**at) || !is_exact(&entry.value));
        let edited =
            edits.into_iter().flat_map(|edits| edits.values.keys()).map(|(row, column)| (*row, (*column).into()));
        let others = grid.spaces.iter().chain(grid.times.keys()).chain(input.totals.keys());
        let mut differences = Self { is_renamed: input.name != grid.name, ..Self::default() };
        for (row, column) in inexact.map(|(at, _)| at).chain(others).copied().chain(edited) {
            differences.rows.entry(column).or_default().insert(row);
        }
        if let Some(first) = input.result_column().map(u32::from) {
            differences.results = first..first + RESULT_HEADERS.len() as u32;
        }
        differences
    }

    fn touch(&self, (first, last): (At, At)) -> bool {
        self.results.clone().any(|column| (first.1..=last.1).contains(&column))
            || self.rows.range(first.1..=last.1).any(|(_, rows)| rows.range(first.0..=last.0).next().is_some())
    }
}

/// All that a formula reads. None if it has anything that is not listed: a name, a table, another file, a macro.
fn references(formula: &str, dialect: Dialect) -> Option<Vec<Reference>> {
    let (signs, functions): (&str, &[&str]) = match dialect {
        Dialect::Excel => ("+-*/^%(), \r\n&=<>", &[ARITHMETIC, EXCEL]),
        Dialect::OpenDocument => ("+-*/^%(), ", &[ARITHMETIC]),
        Dialect::Unknown => return None,
    };
    let (mut rest, mut found, mut stretches) = (Some(formula.trim()).filter(|all| !all.is_empty())?, Vec::new(), false);
    while let Some(first) = rest.chars().next() {
        if signs.contains(first) {
            rest = &rest[1..];
        } else if first == '"' && dialect == Dialect::Excel {
            rest = rest[1..].split_once('"')?.1;
        } else if let Some(sheet) = take_sheet(&mut rest) {
            found.push((Some(sheet), grid::range(take_word(&mut rest))?));
        } else {
            let word = take_word(&mut rest);
            // The sign of an exponent ends the word.
            let is_number = word.starts_with(|c: char| c.is_ascii_digit() || c == '.')
                && word.trim_end_matches(['E', 'e']).parse::<f64>().is_ok();
            if rest.starts_with('(') {
                functions.iter().flat_map(|list| list.split(' ')).find(|known| *known == word)?;
                stretches |= STRETCHING.contains(&word);
            } else if !(is_number || dialect == Dialect::Excel && ["TRUE", "FALSE"].contains(&word)) {
                found.push((None, grid::range(word)?));
            }
        }
    }
    if stretches {
        let sizes = found.iter().map(|(_, (first, last))| (last.0 - first.0, last.1 - first.1));
        let most = sizes.fold((0, 0), |most, size| (size.0.max(most.0), size.1.max(most.1)));
        found.iter_mut().for_each(|(_, (first, last))| *last = (first.0 + most.0, first.1 + most.1));
    }
    Some(found)
}

fn take_word<'a>(rest: &mut &'a str) -> &'a str {
    let word;
    (word, *rest) =
        rest.split_at(rest.find(|c: char| !(c.is_alphanumeric() || "_.$:".contains(c))).unwrap_or(rest.len()));
    word
}

/// `Walls!` or `'My sheet'!`
fn take_sheet(rest: &mut &str) -> Option<String> {
    let (name, after) = match rest.strip_prefix('\'') {
        Some(quoted) => quoted.split_once("'!")?,
        None => {
            let mut after = *rest;
            let name = take_word(&mut after);
            // An .ods file leaves bare some names that Excel reads only in quotes.
            let is_plain = name.starts_with(char::is_alphabetic) && grid::range(&name.to_uppercase()).is_none();
            (name, after.strip_prefix('!').filter(|_| is_plain)?)
        }
    };
    *rest = after;
    Some(name.replace("''", "'"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_is_listed_is_understood() {
        for kept in ["2*15", "$B$2+1E-3", "SUM(A:A,'My sheet'!B2:C9)", "الجدران!H2", "IF(TRUE,\"a[1] \"\"b\",.5)"]
        {
            assert!(references(kept, Dialect::Excel).is_some(), "{kept}");
        }
        let names = ["thickness*2", "T+1", "Table1[t]", "[1]Walls!A1", "Walls!rate", "A1:INDEX(A:A,3)", "A1#", "#REF!"];
        let calls = ["TankLoad(3)", "TODAY()", "INDIRECT(\"A1\")", "_xlfn.SEQUENCE(6)", "SUM({1,2})", "\"open", ""];
        for lost in names.into_iter().chain(calls) {
            assert_eq!(references(lost, Dialect::Excel), None, "{lost}");
        }
        for lost in ["SUM((B1~B3))", "A1:B2!B1:B3", "ROUND(B1)", "B1=\"a\"", "B1>1", "Q1!A1", "CEILING(B1,5)"] {
            assert_eq!(references(lost, Dialect::OpenDocument), None, "{lost}");
        }
    }

    #[test]
    fn a_formula_reads_its_ranges_and_what_they_are_stretched_to() {
        let read = |formula| references(formula, Dialect::Excel).unwrap();
        assert_eq!(read("'It''s'!C$3:B2"), [(Some("It's".to_owned()), ((1, 1), (2, 2)))]);
        assert_eq!(read("SUM(2:3)"), [(None, ((1, 0), (2, grid::COLUMNS - 1)))]);
        assert_eq!(read("SUMIF(A1:A9,1,B1)")[1], (None, ((0, 1), (8, 1))));
    }
}
