//! When two pieces of text are the same name, and when one is a slip for the other.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::{Label, Text, text};

/// Direction marks, joiners and the like, which are pasted in unseen.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}')
}

pub fn is_blank(text: &str) -> bool {
    text.chars().all(|c| c.is_whitespace() || is_invisible(c))
}

pub fn is_arabic(text: &str) -> bool {
    text.chars().any(|c| matches!(c, '\u{621}'..='\u{64a}' | '\u{fe70}'..='\u{fefc}'))
}

/// Digits, dashes and separators in their ASCII form.
pub fn plain_character(c: char) -> char {
    let digit = |zero: char| char::from_digit(c as u32 - zero as u32, 10).unwrap_or(c);
    match c {
        '٠'..='٩' => digit('٠'),
        '۰'..='۹' => digit('۰'),
        '０'..='９' => digit('０'),
        '\u{2010}'..='\u{2015}' | '−' | '－' => '-',
        '،' => ',',
        '٪' => '%',
        _ if c.is_whitespace() => ' ',
        _ => c,
    }
}

/// Text as it is kept: trimmed, with nothing unseen in it, and each control character made visible.
pub fn clean(text: &str) -> String {
    let shown = text.chars().filter(|c| !is_invisible(*c) && *c != '\r').map(|c| match c {
        '\n' => c,
        _ if c.is_whitespace() => ' ',
        _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => char::REPLACEMENT_CHARACTER,
        _ => c,
    });
    shown.collect::<String>().trim().to_owned()
}

/// [`clean`], on one line.
pub fn one_line(text: &str) -> String {
    clean(text).split_whitespace().collect::<Vec<&str>>().join(" ")
}

/// The user's text, short enough to stand in a message.
pub fn quoted(text: &str) -> Text {
    const LONGEST: usize = 60;
    let mut text = one_line(text);
    if let Some((end, _)) = text.char_indices().nth(LONGEST) {
        text.replace_range(end.., "…");
    }
    text!("“{text}”", "«{text}»", text)
}

/// What two spellings of one ID share. Case, hamza, ة and ى, tatweel, vowel marks and the script of digits are lost.
pub fn fold(text: &str) -> String {
    let letters = text.nfkd().filter(|c| !is_combining_mark(*c) && !is_invisible(*c) && *c != 'ـ');
    let plain = letters.flat_map(char::to_lowercase).map(|c| match c {
        'ة' | 'ۀ' | 'ە' => 'ه',
        'ى' | 'ی' => 'ي',
        'ک' => 'ك',
        'ٱ' => 'ا',
        '٫' => '.',
        _ => plain_character(c),
    });
    plain.collect::<String>().split_whitespace().collect::<Vec<&str>>().join(" ")
}

/// What two spellings of a sheet's, a column's or a choice's name share: [`fold`], less spaces and
/// punctuation. A sign before a name and the marks inside a number stay, as in `-x` and `1.5/1.8`.
pub fn key(text: &str) -> String {
    let all: Vec<char> = fold(text).chars().filter(|c| *c != ' ').collect();
    let is_digit = |index: Option<usize>| index.and_then(|index| all.get(index)).is_some_and(char::is_ascii_digit);
    let kept = all.iter().enumerate().filter_map(|(index, &c)| {
        let in_number = is_digit(index.checked_sub(1)) && is_digit(Some(index + 1));
        match c {
            ',' if in_number => Some('.'),
            '-' if index == 0 || index + 1 == all.len() => Some(c),
            '-' | '.' | ',' | '/' | '\\' | '|' | '_' | '*' | ':' | '·' | '\'' | '’' | '"' | '?' | '؟' => {
                in_number.then_some(c)
            }
            _ => Some(c),
        }
    });
    kept.collect()
}

/// The keys under which a name is known: in either language, or in both side by side.
pub fn keys(name: Label) -> [String; 4] {
    let (en, ar) = (key(name.en), key(name.ar));
    [format!("{en}{ar}"), format!("{ar}{en}"), en, ar]
}

/// The candidate that `typed` is most likely a slip for: at most one edit in four letters.
pub fn nearest<'a, T>(typed: &str, candidates: impl IntoIterator<Item = (&'a str, T)>) -> Option<T> {
    let length = typed.chars().count();
    let scored = candidates.into_iter().filter_map(|(name, candidate)| {
        let own_length = name.chars().count();
        let allowed = (length.max(own_length) / 4).min(3);
        let edits = (length.abs_diff(own_length) <= allowed).then(|| strsim::osa_distance(typed, name))?;
        (edits <= allowed).then_some((edits, candidate))
    });
    scored.min_by_key(|(edits, _)| *edits).map(|(_, candidate)| candidate)
}

pub fn did_you_mean(name: Text) -> Text {
    text!("Did you mean “{name}”?", "هل تقصد «{name}»؟", name)
}
