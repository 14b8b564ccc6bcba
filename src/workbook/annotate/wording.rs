//! Text as a cell holds it: in the output's languages, and in the right order.

use super::sign::Sign;
use crate::calc::units::Units;
use crate::calc::{Comparison, Named, print};
use crate::findings::{Part, Subject};
use crate::text::{Language, Text, Tongue, Worded};
use crate::workbook::scripts::{LEFT_TO_RIGHT, keep_order};

/// Excel takes 32767 UTF-16 units in a cell, and a character may be two.
const LONGEST: usize = 16_000;

impl Language {
    /// With both languages, each on a line of its own.
    pub(super) fn say(self, words: impl Worded) -> String {
        self.join(&words, "\n")
    }

    pub(super) fn say_inline(self, words: impl Worded) -> String {
        self.join(&words, " / ")
    }

    /// `✗ FAIL`
    pub(super) fn show(self, sign: Sign) -> String {
        format!("{} {}", sign.mark(), self.say_inline(sign.label()))
    }

    fn join(self, words: &dyn Worded, between: &str) -> String {
        let english = || words.worded(Tongue::English);
        let arabic = || keep_order(words.worded(Tongue::Arabic));
        // A formula is the same in both, and is shown once.
        let both = || {
            let (arabic, english) = (arabic(), english());
            let is_new = |line: &&str| !arabic.lines().any(|known| known.trim_matches(LEFT_TO_RIGHT) == *line);
            let english = english.lines().filter(is_new).collect::<Vec<_>>().join("\n");
            (arabic, english)
        };
        clip(match self {
            Language::English => english(),
            Language::Arabic => arabic(),
            Language::Both => match both() {
                (arabic, english) if english.is_empty() => arabic,
                (arabic, english)
                    if english.ends_with(char::is_alphanumeric) && english.starts_with(char::is_alphabetic) =>
                {
                    format!("{arabic}{between}{english}")
                }
                (arabic, english) => {
                    let lines = english.replace('\n', &format!("{LEFT_TO_RIGHT}\n{LEFT_TO_RIGHT}"));
                    format!("{arabic}{between}{LEFT_TO_RIGHT}{lines}{LEFT_TO_RIGHT}")
                }
            },
        })
    }
}

pub fn is_clipped(text: &str) -> bool {
    text.len() > 2 * LONGEST && text.encode_utf16().count() > 2 * LONGEST
}

pub fn clip(mut text: String) -> String {
    if is_clipped(&text) {
        text = text.chars().take(LONGEST).collect();
    }
    text
}

/// The texts that are not empty, with `between` between each two.
pub fn joined(texts: impl IntoIterator<Item = Text>, between: &str) -> Text {
    let (en, ar): (Vec<_>, Vec<_>) =
        texts.into_iter().filter(|text| !text.en.is_empty()).map(|text| (text.en, text.ar)).unzip();
    Text { en: en.join(between).into(), ar: ar.join(between).into() }
}

/// `strip 2, upper`
pub fn part(subject: &Subject) -> Text {
    let part = subject.part.iter().map(Part::text);
    Text::list(part.chain(subject.section.map(|level| level.label().into())))
}

/// `σ_allow (kgf/cm²)`
pub fn symbol_and_unit(named: &Named, units: Units) -> String {
    match named.meaning.shown.unit(units).label {
        "" => print::symbol(named).to_string(),
        label => format!("{} ({label})", print::symbol(named)),
    }
}

/// What is asked, in symbols: `σ ≤ σ_allow`.
pub fn condition(comparison: &Comparison, units: Units) -> String {
    let (left, _, right) = print::comparison(comparison, units);
    format!("{} {} {}", print::plain(&left[..1]), comparison.relation.sign(), print::plain(&right[..1]))
}

/// What was found: `σ = 13.7 kgf/cm² > σ_allow = 12 kgf/cm²`.
pub fn outcome(comparison: &Comparison, units: Units) -> String {
    let ends = |mut chain: print::Chain| {
        chain.drain(1..chain.len().max(2) - 1);
        print::plain(&chain)
    };
    let (left, found, right) = print::comparison(comparison, units);
    format!("{} {} {}", ends(left), found.sign(), ends(right))
}

/// Keeps a formula's signs and brackets in order in a cell that runs right to left.
pub fn left_to_right(formula: &str) -> Text {
    Text { en: formula.to_owned().into(), ar: format!("{LEFT_TO_RIGHT}{formula}{LEFT_TO_RIGHT}").into() }
}
