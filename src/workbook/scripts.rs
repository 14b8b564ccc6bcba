//! Cells that mix Arabic with Latin letters and figures, so that Excel and LibreOffice both draw them in order.

use rust_xlsxwriter::{Format, Formula, Url, Worksheet, XlsxError};

use crate::text::spelling::is_arabic;

/// Excel draws the isolates U+2066 and U+2069 as boxes; this mark it understands.
pub const LEFT_TO_RIGHT: char = '\u{200E}';

/// After an Arabic word, `5-3-2` and `30×40` would be drawn backwards.
pub fn keep_order(text: String) -> String {
    let is_compound = |word: &str| {
        let mut parts = word.split(['-', '×']);
        parts.next().is_some_and(|first| first.ends_with(|c: char| c.is_ascii_digit()))
            && parts.next().is_some_and(|second| second.starts_with(|c: char| c.is_ascii_digit()))
    };
    if !text.contains(['-', '×']) || !is_arabic(&text) {
        return text;
    }
    let mut kept = String::with_capacity(text.len() + 8);
    for word in text.split_inclusive([' ', '\n']) {
        match word.find(|c: char| c.is_ascii_digit()).filter(|_| is_compound(word)) {
            Some(first) => kept.extend([&word[..first], LEFT_TO_RIGHT.encode_utf8(&mut [0; 4]), &word[first..]]),
            None => kept.push_str(word),
        }
    }
    kept
}

/// `format`, running the way of the text's first letter. Left to itself, LibreOffice puts a unit before its Arabic name.
pub fn directed(format: Format, text: &str) -> Format {
    let starts_in_arabic = text.matches(char::is_alphabetic).next().is_some_and(is_arabic);
    format.set_reading_direction(if starts_in_arabic { 2 } else { 1 })
}

/// Text as a formula holds it: in quotes, and in pieces, since one may have 255 UTF-16 units.
pub fn literal(text: &str) -> String {
    const PIECE: usize = 120;
    let chars: Vec<char> = text.chars().collect();
    let pieces: Vec<String> = chars.chunks(PIECE).map(|piece| String::from_iter(piece).replace('"', "\"\"")).collect();
    format!("\"{}\"", pieces.join("\"&\""))
}

/// LibreOffice garbles a link whose text is in both scripts, unless a formula gives that text.
pub fn write_link(
    sheet: &mut Worksheet,
    (row, column): (u32, u16),
    target: &str,
    text: &str,
    format: &Format,
) -> Result<(), XlsxError> {
    const LONGEST: usize = 255;
    sheet.write_url_with_format(row, column, Url::new(target).set_text(text), format)?;
    if is_arabic(text) && text.contains(|c: char| c.is_ascii_alphabetic()) && text.chars().count() <= LONGEST {
        sheet.write_formula_with_format(row, column, Formula::new(literal(text)).set_result(text), format)?;
    }
    Ok(())
}
