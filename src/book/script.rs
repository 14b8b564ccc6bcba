//! Makes text safe to set: characters that the fonts have, and runs that keep their order.

use typst::foundations::{Dict, Value, dict};

use crate::text::fonts::{has_glyph, is_dropped};
use crate::text::wordings::is_arabic;
pub use crate::text::wordings::{shortened, shown, tongue_of};
use crate::text::{Language, Text, Tongue};

pub const LEFT_TO_RIGHT: char = '\u{2066}';
pub const RIGHT_TO_LEFT: char = '\u{2067}';
pub const END_OF_RUN: char = '\u{2069}';
/// Lets a line break inside a word.
const BREAK: char = '\u{200B}';
/// Keeps a line from breaking after the slash of a unit.
const JOINER: char = '\u{2060}';
/// No real word is longer.
const LONGEST_WORD: usize = 20;

/// Whether it is a mark that nobody types into a search: one that [`prepared`] puts in, or an Arabic vowel.
pub fn is_unsought(c: char) -> bool {
    matches!(c, LEFT_TO_RIGHT | RIGHT_TO_LEFT | END_OF_RUN | BREAK | JOINER | '\u{64B}'..='\u{652}')
}

/// `text` for a template: an array of one or two wordings, English first.
pub fn wordings(text: impl Into<Text>, language: Language) -> Value {
    let text = text.into();
    Value::Array(shown(&text, language).into_iter().map(|(text, tongue)| Value::Dict(wording(text, tongue))).collect())
}

/// One wording for a template's `say`.
pub fn wording(text: &str, tongue: Tongue) -> Dict {
    dict! { "text" => prepared(text, tongue), "arabic" => tongue == Tongue::Arabic }
}

/// Text for a paragraph in `tongue`. Each run of the other script is isolated, so that `5-3-2` and `30×40`
/// keep their order inside Arabic, and Arabic IDs keep theirs inside English.
pub fn prepared(text: &str, tongue: Tongue) -> String {
    let chars = printable(text);
    let mut out = String::with_capacity(text.len() + 12);
    let mut next = 0;
    while next < chars.len() {
        let (run, mark) = match tongue {
            Tongue::Arabic => (latin_run(&chars, next), LEFT_TO_RIGHT),
            Tongue::English => (arabic_run(&chars[next..]), RIGHT_TO_LEFT),
        };
        if run == 0 {
            out.push(chars[next]);
        } else {
            out.push(mark);
            out.extend(&chars[next..next + run]);
            out.push(END_OF_RUN);
        }
        next += run.max(1);
    }
    out
}

fn printable(text: &str) -> Vec<char> {
    let mut chars = Vec::with_capacity(text.len());
    let mut word = 0;
    for c in text.chars().filter(|&c| c.is_whitespace() || !is_dropped(c)) {
        word = if c.is_whitespace() { 0 } else { word + 1 };
        if word > LONGEST_WORD {
            chars.push(BREAK);
            word = 1;
        } else if c.is_ascii_alphabetic() && chars.last() == Some(&'/') {
            chars.push(JOINER);
        }
        chars.push(match c {
            '\n' | '\u{A0}' => c,
            _ if c.is_whitespace() => ' ',
            _ if has_glyph(c) => c,
            _ => char::REPLACEMENT_CHARACTER,
        });
    }
    chars
}

/// The length of the formula, number or Latin phrase that starts at `start`; 0 if none does.
fn latin_run(all: &[char], start: usize) -> usize {
    let is_latin = |c: char| c.is_alphanumeric() && !is_arabic(c);
    let chars = &all[start..];
    let after_word = start.checked_sub(1).is_some_and(|before| all[before].is_alphanumeric());
    let is_sign = matches!(chars[0], '+' | '−' | '-' | '±' | '√' | '∑' | '°' | '(') && !after_word;
    if !(is_latin(chars[0]) || is_sign && chars.get(1).is_some_and(|&c| is_latin(c) || c == '(')) {
        return 0;
    }
    let ends_a_name = ends_arabic_name(&all[..start]);
    let (mut length, mut depth) = (0, 0);
    for (index, &c) in chars.iter().enumerate() {
        let ends_phrase = matches!(c, '.' | ':' | ';') && chars.get(index + 1).is_none_or(|c| c.is_whitespace());
        match c {
            _ if is_arabic(c) || ends_phrase || ends_a_name && c.is_whitespace() => break,
            '\n' | '«' | '»' | '“' | '”' => break,
            // A clause is read after the value that it supports, and so stands to its left.
            '(' if depth == 0 && index > 0 && chars[index - 1] == ' ' && is_clause(&chars[index + 1..]) => break,
            '(' | '[' => depth += 1,
            ')' | ']' if depth == 0 => break,
            ')' | ']' => depth -= 1,
            _ => {}
        }
        if depth == 0 && (is_latin(c) || matches!(c, ')' | ']' | '%' | '°' | '\'' | '′')) {
            length = index + 1;
        }
    }
    length
}

/// Whether it starts as `3-2-1` does.
fn is_clause(chars: &[char]) -> bool {
    matches!(chars, [chapter, '-', section, ..] if chapter.is_ascii_digit() && section.is_ascii_digit())
}

/// Whether what follows `before` is the end of a name such as ج6, and no quantity after a joined particle.
fn ends_arabic_name(before: &[char]) -> bool {
    let word = before.rsplit(|c| c.is_whitespace()).next().unwrap_or_default();
    match word.strip_suffix(&['-']).unwrap_or(word) {
        [] | ['و'] | [.., 'ـ'] => false,
        [.., last] => is_arabic(*last) && last.is_alphabetic(),
    }
}

/// The length of the Arabic phrase that `chars` starts with, with the digits that are joined to it.
fn arabic_run(chars: &[char]) -> usize {
    if !is_arabic(chars[0]) {
        return 0;
    }
    let inside = chars.iter().take_while(|&&c| is_arabic(c) || c.is_ascii_digit() || matches!(c, ' ' | '-' | BREAK));
    inside.enumerate().filter(|(_, c)| !matches!(c, ' ' | '-')).last().map_or(0, |(index, _)| index + 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::fonts::is_unprintable;

    fn marked(text: &str, tongue: Tongue) -> String {
        prepared(text, tongue).replace([LEFT_TO_RIGHT, RIGHT_TO_LEFT], "<").replace(END_OF_RUN, ">")
    }

    #[test]
    fn latin_runs_inside_arabic_are_isolated_whole() {
        for expected in [
            "البند <5-3-2>، المقطع <30×40 cm>.",
            "الضغط <−0.3> والاتجاه <+x> بنسبة <25%>",
            "حيث <e = t/2 − 3f/8>. <W1> محقق",
            "لا يقل عن <25 cm> <(3-2-1)>.",
            "العزم <(a + d)(b + d)> هنا",
            "الجدار ج<6> <(1:150)> والجدار ج-<7> <(25)> بسماكة <20 cm> و<30 cm>",
            "الجدول (<5-4> السطر <10>) و<W2> (الأرضي)",
        ] {
            assert_eq!(marked(&expected.replace(['<', '>'], ""), Tongue::Arabic), expected);
        }
    }

    #[test]
    fn arabic_names_inside_english_are_isolated_one_by_one() {
        assert_eq!(marked("ج1, storey الطابق الأول, strip 2", Tongue::English), "<ج1>, storey <الطابق الأول>, strip 2");
    }

    #[test]
    fn what_no_font_has_is_replaced_and_overrides_are_dropped() {
        assert_eq!(prepared("W\u{202E}1\t漢\u{0}", Tongue::English), "W1 \u{FFFD}");
        assert!(is_unprintable('漢') && !is_unprintable('ج') && !is_unprintable('\n'));
    }

    #[test]
    fn a_unit_stays_on_one_line() {
        assert_eq!(marked("الإجهاد 5 kgf/cm²", Tongue::Arabic), "الإجهاد <5 kgf/\u{2060}cm²>");
    }

    #[test]
    fn long_text_is_cut_at_a_character() {
        assert_eq!(shortened("بيت\n  حجري", 5), "بيت ح…");
        assert_eq!(shortened("house", 5), "house");
    }
}
