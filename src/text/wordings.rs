//! Which wordings of a text a page shows, and in which script each is.

use super::{Language, Text, Tongue};

pub fn is_arabic(c: char) -> bool {
    matches!(c, '\u{600}'..='\u{6FF}' | '\u{750}'..='\u{8FF}' | '\u{FB50}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}')
}

/// The language of a user's text: that of its first letter.
pub fn tongue_of(text: &str) -> Tongue {
    match text.chars().find(|c| c.is_alphabetic()) {
        Some(first) if is_arabic(first) => Tongue::Arabic,
        _ => Tongue::English,
    }
}

/// The wordings of `text` that a page in `language` shows, English first. One that is the same in both is shown once.
pub fn shown(text: &Text, language: Language) -> Vec<(&str, Tongue)> {
    let all = match language {
        _ if text.en == text.ar => vec![(&*text.en, tongue_of(&text.en))],
        // A list of names differs only in its commas.
        Language::Both if text.en.chars().eq(text.ar.chars().map(|c| if c == '،' { ',' } else { c })) => {
            let tongue = tongue_of(&text.en);
            vec![(text.get(tongue), tongue)]
        }
        Language::Arabic => vec![(&*text.ar, Tongue::Arabic)],
        Language::English => vec![(&*text.en, Tongue::English)],
        Language::Both => vec![(&*text.en, Tongue::English), (&*text.ar, Tongue::Arabic)],
    };
    all.into_iter().filter(|(wording, _)| !wording.is_empty()).collect()
}

/// At most `most` characters on one line, for a box that cannot grow.
pub fn shortened(text: &str, most: usize) -> String {
    let line = text.split_whitespace().collect::<Vec<_>>().join(" ");
    match line.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line,
    }
}
