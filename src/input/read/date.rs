//! Dates typed as text.

use chrono::NaiveDate;

use crate::text::spelling::{fold, key, plain_character};

/// As [`key`] leaves them: English, Levantine, then Egyptian.
const MONTHS: [[&str; 3]; 12] = [
    ["january", "كانونالثاني", "يناير"],
    ["february", "شباط", "فبراير"],
    ["march", "اذار", "مارس"],
    ["april", "نيسان", "ابريل"],
    ["may", "ايار", "مايو"],
    ["june", "حزيران", "يونيو"],
    ["july", "تموز", "يوليو"],
    ["august", "اب", "اغسطس"],
    ["september", "ايلول", "سبتمبر"],
    ["october", "تشرينالاول", "اكتوبر"],
    ["november", "تشرينالثاني", "نوفمبر"],
    ["december", "كانونالاول", "ديسمبر"],
];

/// The date, and whether it could also be read month first. The day comes first, as in Syria, unless
/// the year does or no such date exists. A year needs its four digits.
pub fn parse(text: &str) -> Option<(NaiveDate, bool)> {
    // Folding would make digits of ½ and ².
    if text.chars().map(plain_character).any(|c| c.is_numeric() && !c.is_ascii_digit()) {
        return None;
    }
    let folded = fold(text);
    // A time of day may follow, or the م of the Gregorian year.
    let day = folded.split_once(':').map_or(folded.as_str(), |(day, _)| {
        day.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches([' ', 't'])
    });
    let day = day.trim_end_matches('م');
    let numbers: Vec<&str> = day.split(|c: char| !c.is_ascii_digit()).filter(|part| !part.is_empty()).collect();
    let word = key(&day.replace(|c: char| !c.is_alphabetic(), ""));
    let date = |year: &str, month: &str, day: &str| {
        let year = year.parse().ok().filter(|_| year.len() == 4)?;
        NaiveDate::from_ymd_opt(year, month.parse().ok()?, day.parse().ok()?)
    };
    match numbers[..] {
        [a, b, c] if word.is_empty() => match (date(a, b, c).or(date(c, b, a)), date(c, a, b)) {
            (Some(first), other) => Some((first, other.is_some_and(|other| other != first))),
            (None, other) => other.map(|other| (other, false)),
        },
        [a, b] => {
            let is_named =
                |names: &[&str; 3]| names.contains(&word.as_str()) || (word.len() >= 3 && names[0].starts_with(&word));
            let month = (MONTHS.iter().position(is_named)? + 1).to_string();
            date(b, &month, a).or(date(a, &month, b)).map(|date| (date, false))
        }
        _ => None,
    }
}
