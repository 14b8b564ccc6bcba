//! A line of text that has no place yet, and the room that it needs.

use super::layer::Layer;
use super::scene::{Lettering, TEXT_SIZE, at};
use crate::geometry::{Point, Rectangle};
use crate::text::Tongue;
use crate::text::wordings::{is_arabic, tongue_of};

/// Longer IDs are cut short.
const LONGEST_LABEL: usize = 28;

#[derive(Clone)]
pub struct Tag {
    pub text: String,
    pub is_flagged: bool,
    pub is_bold: bool,
    pub height: f64,
    pub tongue: Tongue,
}

impl Tag {
    pub fn new(text: impl AsRef<str>) -> Self {
        let text: Vec<char> = text.as_ref().chars().map(|c| if c.is_whitespace() { ' ' } else { c }).collect();
        let text: String = match text.len() {
            length if length > LONGEST_LABEL => text[..16].iter().chain(&['…']).chain(&text[length - 10..]).collect(),
            _ => text.iter().collect(),
        };
        Self { tongue: tongue_of(&text), text, is_flagged: false, is_bold: false, height: TEXT_SIZE }
    }

    /// Bold and in a frame, as a failure is.
    pub fn flagged(self, is_flagged: bool) -> Self {
        Self { is_flagged, is_bold: self.is_bold || is_flagged, ..self }
    }

    pub fn bold(self) -> Self {
        Self { is_bold: true, ..self }
    }

    /// Along the text and across it.
    pub fn size(&self) -> Point {
        let size = at(self.width_of(&self.text) + 0.4, 1.15 * self.height);
        if self.is_flagged { size + at(0.8, 0.4) } else { size }
    }

    /// Of other text in the same type. It errs on the wide side, since each output has its own fonts.
    pub fn width_of(&self, text: &str) -> f64 {
        let width = |c: char| match c {
            '\u{64B}'..='\u{652}' => 0.0,
            ' ' | '.' | ',' | ':' | '·' | '/' | '(' | ')' | 'i' | 'l' | 't' | 'ا' | 'أ' | 'إ' | '،' => 0.3,
            'ل' | 'ب' | 'ت' | 'ث' | 'ن' | 'ي' | 'ئ' | 'r' | 'f' | '-' => 0.36,
            'W' | 'M' | 'm' | 'w' | '…' | '—' | '%' => 0.95,
            'A'..='Z' | 'Ø' | 'س' | 'ش' | 'ص' | 'ض' => 0.74,
            _ => 0.52,
        };
        // Most Arabic letters grow a tail at the end of a word.
        let has_tail = |word: &&str| word.ends_with(|c| is_arabic(c) && !"اأإدذرزوةه".contains(c));
        let tails = text.split(|c: char| !c.is_alphabetic()).filter(has_tail).count();
        let weight = if self.is_bold { 1.08 } else { 1.0 };
        weight * self.height * (text.chars().map(width).sum::<f64>() + 0.35 * tails as f64)
    }

    /// Level, in the middle of `place`.
    pub fn lettering(&self, place: Rectangle, layer: Layer) -> Lettering {
        let Self { is_bold, height: size, tongue, .. } = *self;
        Lettering { text: self.text.clone(), place, is_turned: false, is_bold, size, alignment: 0.5, tongue, layer }
    }
}
