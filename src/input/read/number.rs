//! Numbers typed as text, in any of the ways that offices write them.

use crate::text::spelling::{is_invisible, plain_character};

#[derive(Debug, PartialEq)]
pub struct Written {
    pub value: f64,
    /// What follows it, or stands before it in a right-to-left cell. Empty if nothing does.
    pub unit: String,
    pub has_decimal_comma: bool,
}

#[derive(Debug, PartialEq)]
pub enum Unreadable {
    NotANumber,
    /// `1,200`: the reading with a decimal mark, then that with a mark of thousands.
    TwoWays(f64, f64),
}

const ARABIC_DECIMAL: char = '٫';
const GROUP_MARKS: [char; 4] = ['٬', ' ', '\'', '’'];

/// `among_commas` says that the workbook writes decimal commas, where `1.200` may mean 1200.
pub fn parse(text: &str, among_commas: bool) -> Result<Written, Unreadable> {
    let text: String = text.chars().filter(|c| !is_invisible(*c)).map(plain_character).collect();
    // An apostrophe is how Excel is told that a cell is text.
    let text = text.trim().trim_start_matches('\'');
    let (before, text) = split_leading_unit(text);
    let (mut is_negative, signless) =
        (text.starts_with('-'), text.strip_prefix(['-', '+']).unwrap_or(text).trim_start());
    let is_part = |c: char| c.is_ascii_digit() || matches!(c, '.' | ',' | ARABIC_DECIMAL) || GROUP_MARKS.contains(&c);
    let (digits, rest) = signless.split_at(signless.find(|c| !is_part(c)).unwrap_or(signless.len()));
    let (exponent, mut rest) = if digits.ends_with(' ') { ("", rest) } else { split_exponent(rest) };
    // In a right-to-left cell a minus is typed last, so that it shows on the left.
    if rest == "-" && signless.len() == text.len() {
        (is_negative, rest) = (true, "");
    }
    let unit = if before.is_empty() { rest } else { before }.trim();
    let starts_as_unit = |c: char| (c.is_alphabetic() && !c.is_numeric()) || matches!(c, '%' | '°' | '(' | '[');
    if (!before.is_empty() && !rest.is_empty()) || !unit.chars().next().is_none_or(starts_as_unit) {
        return Err(Unreadable::NotANumber);
    }
    let value = |whole: &str, fraction: &str| {
        let value = format!("{whole}.{fraction}{exponent}").parse::<f64>().ok().filter(|value| value.is_finite());
        // Adding zero turns −0 into 0.
        value.map(|value| if is_negative { -value } else { value } + 0.0).ok_or(Unreadable::NotANumber)
    };
    let (whole, mark, fraction) = split_decimal(digits.trim_end());
    let ungrouped = ungroup(whole, mark).ok_or(Unreadable::NotANumber)?;
    if !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Unreadable::NotANumber);
    }
    let may_be_thousands = mark == Some(',') || (mark == Some('.') && among_commas);
    if may_be_thousands && is_first_group(whole) && fraction.len() == 3 && exponent.is_empty() {
        return Err(Unreadable::TwoWays(value(whole, fraction)?, value(&format!("{whole}{fraction}"), "")?));
    }
    Ok(Written { value: value(&ungrouped, fraction)?, unit: unit.to_owned(), has_decimal_comma: mark == Some(',') })
}

/// `سم 30`. The space is needed, or `م2` would be two metres.
fn split_leading_unit(text: &str) -> (&str, &str) {
    text.rsplit_once(' ').filter(|_| text.starts_with(char::is_alphabetic)).unwrap_or(("", text))
}

fn split_exponent(text: &str) -> (&str, &str) {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return ("", text) };
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    if rest.len() == digits.len() { ("", text) } else { text.split_at(text.len() - rest.len()) }
}

/// The decimal mark is the last one, unless it is there more than once.
fn split_decimal(digits: &str) -> (&str, Option<char>, &str) {
    let last = digits.chars().rfind(|c| matches!(*c, '.' | ',' | ARABIC_DECIMAL));
    match last.and_then(|mark| digits.split_once(mark).filter(|(_, fraction)| !fraction.contains(mark))) {
        Some((whole, fraction)) => (whole, last, fraction),
        None => (digits, None, ""),
    }
}

/// The digits alone, if any marks between them are all alike and part them in threes.
fn ungroup(whole: &str, decimal_mark: Option<char>) -> Option<String> {
    let Some(mark) = whole.chars().find(|c| !c.is_ascii_digit()) else { return Some(whole.to_owned()) };
    let mut groups = whole.split(mark);
    let is_sound = mark != ARABIC_DECIMAL
        && Some(mark) != decimal_mark
        && groups.next().is_some_and(is_first_group)
        && groups.all(|group| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()));
    is_sound.then(|| whole.replace(mark, ""))
}

fn is_first_group(digits: &str) -> bool {
    (1..=3).contains(&digits.len()) && !digits.starts_with('0') && digits.bytes().all(|byte| byte.is_ascii_digit())
}
