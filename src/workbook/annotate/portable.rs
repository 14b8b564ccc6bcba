//! Which of the user's formulas still work in a new file.

use crate::input::generated::is_generated;
use crate::results::Results;

/// False for one that needs what is not carried over: a defined name, a table, another file or a generated
/// sheet. A formula of a binary workbook is known only as the reader decoded it, so its stored value is safer.
pub fn is_portable(formula: &str, results: &Results) -> bool {
    holds_formulas_as_text(&results.source) && stands_alone(formula)
}

/// True of `.xlsx` and `.ods`, and of a workbook that came from no file.
fn holds_formulas_as_text(source: &[u8]) -> bool {
    // A zip file lists its parts at its end.
    let listing = &source[source.len().saturating_sub(1 << 16)..];
    let lists = |name: &[u8]| listing.windows(name.len()).rev().any(|window| window == name);
    source.is_empty() || lists(b"xl/workbook.xml") || lists(b"content.xml")
}

fn stands_alone(formula: &str) -> bool {
    let mut rest = formula;
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '"' | '\'' => rest[1..].find(first).map(|end| end + 2),
            '[' | '{' | '#' | ';' => None,
            _ if is_in_word(first) => Some(rest.find(|c| !is_in_word(c)).unwrap_or(rest.len())),
            _ => Some(first.len_utf8()),
        };
        let Some((token, after)) = length.map(|length| rest.split_at(length)) else { return false };
        let is_known = match first {
            '\'' => !token.contains('[') && !is_generated(&token[1..]),
            _ if is_in_word(first) => after.starts_with(['(', '!']) || is_value_or_range(token),
            _ => true,
        };
        if !is_known {
            return false;
        }
        rest = after;
    }
    !formula.trim().is_empty()
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || "_.$:\\".contains(c)
}

/// `2.5`, `TRUE`, `$B$2` or `A:C`, and not a name.
fn is_value_or_range(word: &str) -> bool {
    let is_range = word.contains(':');
    let is_address = |end: &str| {
        let end = end.replace('$', "");
        let letters = end.trim_end_matches(|c: char| c.is_ascii_digit());
        let has_both = !letters.is_empty() && letters.len() < end.len();
        letters.len() <= 3 && letters.chars().all(|c| c.is_ascii_uppercase()) && (has_both || is_range)
    };
    word.starts_with(|c: char| c.is_ascii_digit() || c == '.')
        || ["TRUE", "FALSE"].contains(&word)
        || word.split(':').all(is_address)
}

#[cfg(test)]
mod tests {
    use super::stands_alone;

    #[test]
    fn only_formulas_that_need_nothing_else_are_kept() {
        for kept in ["2*15", "$B$2+1E-3", "SUM(A:A,'My sheet'!B2:C9)", "الجدران!H2", "IF(TRUE,\"a[1] b\",.5)"] {
            assert!(stands_alone(kept), "{kept}");
        }
        for lost in ["thickness*2", "T+1", "Table1[t]", "[1]Walls!A1", "'» Summary'!A3", "'[a.xlsx]S'!A1", "\"open", ""]
        {
            assert!(!stands_alone(lost), "{lost}");
        }
    }
}
