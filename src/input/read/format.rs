//! What a number format makes a cell say: `0.0" t/m"` gives it a unit, and `0%` a hundred times its figure.

use super::header::unit_cure;
use super::unit::{self, Mismatch};
use super::value::Complaint;
use crate::calc::units::Unit;
use crate::input::grid::Typed;
use crate::input::schema::Column;
use crate::text::spelling::{clean, quoted};
use crate::text::text;

/// One section of a format.
#[derive(Debug, Default, PartialEq)]
pub struct Shown {
    /// The figure that is shown is the stored one times ten to this power.
    power: i32,
    before: String,
    after: String,
    has_figure: bool,
    is_for_text: bool,
    /// As in `[>=1000]`, without its brackets.
    condition: Option<String>,
}

impl Shown {
    /// The section of `code` that shows `value`.
    pub fn of(code: Option<&str>, value: &Typed) -> Self {
        let mut sections = code.map(sections).unwrap_or_default();
        let index = match value {
            Typed::Number(number) if sections.iter().any(|section| !section.is_for_text) => {
                sections.retain(|section| !section.is_for_text);
                let unstated = if sections.len() > 2 { [">0", "<0"] } else { [">=0", "<0"] };
                let tested = sections.iter().zip(unstated).take(sections.len().saturating_sub(1));
                let mut tests = tested.map(|(section, unstated)| section.condition.as_deref().unwrap_or(unstated));
                tests.position(|test| meets(*number, test)).or(sections.len().min(3).checked_sub(1))
            }
            _ => sections.iter().position(|section| section.is_for_text),
        };
        index.map(|index| sections.swap_remove(index)).filter(|section| section.has_figure).unwrap_or_default()
    }

    /// With all its digits: a format that rounds changes nothing.
    pub fn figure(&self, stored: f64) -> f64 {
        stored * 10_f64.powi(self.power)
    }

    pub fn is_percentage(&self) -> bool {
        self.power == 2
    }

    /// The size of the unit that stands beside the figure. None if there are only signs, or a label such as `Ø`.
    pub fn scale(&self, column: &Column, expected: Unit) -> Result<Option<f64>, Complaint> {
        let mut found = None;
        for (words, may_be_label) in [(&self.after, false), (&self.before, true)] {
            let words = clean(words);
            let words = words.trim_matches(|c: char| c.is_whitespace() || "()+-".contains(c));
            let is_label = may_be_label && (words.chars().count() == 1 || words.ends_with(['=', ':']));
            match unit::scale(words, expected) {
                _ if !words.contains(|c: char| c.is_alphabetic() || "%٪°".contains(c)) => {}
                Ok(scale) => found = found.or(Some(scale)),
                Err(Mismatch::Unknown) if expected.label.is_empty() => {}
                Err(_) if is_label && !self.is_percentage() => {}
                Err(_) => return Err(refusal(words, column)),
            }
        }
        Ok(found)
    }

    fn add_words(&mut self, words: impl IntoIterator<Item = char>) {
        if self.has_figure { &mut self.after } else { &mut self.before }.extend(words);
    }
}

fn refusal(words: &str, column: &Column) -> Complaint {
    (
        text!(
            "The cell's number format shows {words} beside its figure, which is no unit of this column.",
            "يُظهر تنسيق الخلية {words} بجانب العدد، وهي ليست واحدة لهذا العمود.",
            words = quoted(words)
        ),
        text!("Set the cell's format to General. {cure}", "اجعل تنسيق الخلية «عام». {cure}", cure = unit_cure(column)),
    )
}

/// ECMA-376, 18.8.31.
fn sections(code: &str) -> Vec<Shown> {
    const GENERAL: &str = "general";
    let (mut all, mut section, mut chars) = (Vec::new(), Shown::default(), code.chars());
    // Each comma that no digit follows divides by a thousand.
    let mut commas = 0;
    loop {
        let is_general = chars.as_str().get(..GENERAL.len()).is_some_and(|word| word.eq_ignore_ascii_case(GENERAL));
        let is_in_figure = section.has_figure && section.after.trim().is_empty();
        match chars.next() {
            end @ (None | Some(';')) => {
                section.power -= 3 * std::mem::take(&mut commas);
                all.push(std::mem::take(&mut section));
                if end.is_none() {
                    return all;
                }
            }
            _ if is_general => section.has_figure = chars.nth(GENERAL.len() - 2).is_some(),
            Some('"') => section.add_words(chars.by_ref().take_while(|c| *c != '"')),
            Some('\\') => section.add_words(chars.next()),
            Some('_' | '*') => _ = chars.next(),
            Some('[') => {
                let inside: String = chars.by_ref().take_while(|c| *c != ']').collect();
                match inside.strip_prefix('$') {
                    Some(symbol) => section.add_words(symbol.chars().take_while(|c| *c != '-')),
                    None if inside.starts_with(['<', '>', '=']) => section.condition = Some(inside),
                    None => {}
                }
            }
            Some('0' | '#' | '?') => (section.has_figure, commas) = (true, 0),
            Some('@') => (section.has_figure, section.is_for_text) = (true, true),
            Some(',') if is_in_figure => commas += 1,
            Some('.') if is_in_figure || !section.has_figure => section.power -= 3 * std::mem::take(&mut commas),
            Some('E' | 'e') if is_in_figure && chars.as_str().starts_with(['+', '-']) => _ = chars.next(),
            Some('/' | '1'..='9') if is_in_figure => {}
            Some(c) => {
                section.power += if c == '%' { 2 } else { 0 };
                section.add_words([c]);
            }
        }
    }
}

fn meets(number: f64, test: &str) -> bool {
    let (signs, limit) = test.split_at(test.find(|c| !"<>=".contains(c)).unwrap_or(test.len()));
    let order = limit.trim().parse().ok().and_then(|limit: f64| number.partial_cmp(&limit));
    order.is_some_and(|order| signs.contains(['<', '=', '>'][(order as i8 + 1) as usize]))
}
