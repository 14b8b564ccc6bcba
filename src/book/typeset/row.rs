//! A row of texts and formulas side by side, whose first lines share a baseline.

use super::ink::{Ink, Type};
use super::press::Press;
use crate::book::script;
use crate::text::{Text, Tongue};

/// The least room between an English wording and the Arabic one beside it.
pub const BETWEEN_TONGUES: f64 = 5.0;
/// In a narrower place, two wordings that need more than one line stand one over the other.
const WIDE_ENOUGH_FOR_TWO: f64 = 190.0;
/// A taller row is cut into parts of this many lines, so that a page can end inside it.
const MOST_LINES: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

impl From<Tongue> for Align {
    fn from(tongue: Tongue) -> Self {
        if tongue == Tongue::Arabic { Align::Right } else { Align::Left }
    }
}

/// A stretch of a row's width.
#[derive(Clone, Copy)]
pub struct Place {
    pub x: f64,
    pub width: f64,
}

impl Place {
    pub fn inset(self, by: f64) -> Self {
        Self { x: self.x + by, width: self.width - 2.0 * by }
    }

    /// The left part of this width, and what is left of the place after a gap.
    pub fn split(self, width: f64, gap: f64) -> (Self, Self) {
        (Self { width, ..self }, Self { x: self.x + width + gap, width: self.width - width - gap })
    }

    /// The left part and the right one, which has this width.
    pub fn split_right(self, width: f64, gap: f64) -> (Self, Self) {
        self.split(self.width - width - gap, gap)
    }

    pub fn aligned(self, lines: Vec<Ink>, align: Align) -> Stack {
        let share = match align {
            Align::Left => 0.0,
            Align::Centre => 0.5,
            Align::Right => 1.0,
        };
        lines.into_iter().map(|line| (self.x + share * (self.width - line.width), line)).collect()
    }
}

/// Lines one under another, each with its distance from the row's left end.
pub type Stack = Vec<(f64, Ink)>;

#[derive(Default)]
pub struct Line {
    stacks: Vec<Stack>,
}

impl Line {
    pub fn add(&mut self, stack: Stack) {
        self.stacks.push(stack);
    }

    /// Running text: English from the left and Arabic from the right.
    pub fn prose(&mut self, press: &mut Press, text: &Text, style: Type, place: Place) {
        let shown = script::shown(text, press.language);
        let [english, arabic] = shown[..] else {
            for (wording, tongue) in shown {
                let lines = press.lines(wording, tongue, style, place.width);
                let start = if press.is_right_to_left() { Align::Right } else { Align::Left };
                let align = if lines.len() > 1 { tongue.into() } else { start };
                self.add(place.aligned(lines, align));
            }
            return;
        };
        let [left, right] = [english, arabic].map(|(wording, tongue)| press.width(wording, tongue, style));
        let mut set = |(wording, tongue): (&str, Tongue), place: Place| {
            place.aligned(press.lines(wording, tongue, style, place.width), tongue.into())
        };
        if left + right + BETWEEN_TONGUES <= place.width + 0.01 {
            self.stacks.extend([set(english, place), set(arabic, place)]);
        } else if place.width >= WIDE_ENOUGH_FOR_TWO {
            let (left, right) = place.split(place.width * 0.51 - BETWEEN_TONGUES, 2.0 * BETWEEN_TONGUES);
            self.stacks.extend([set(english, left), set(arabic, right)]);
        } else {
            self.add([set(arabic, place), set(english, place)].concat());
        }
    }

    /// The row as one piece, or as several if it is tall. It has `padding` over and under it.
    pub fn finish(self, width: f64, padding: f64) -> Vec<Ink> {
        let count = self.stacks.iter().map(Vec::len).max().unwrap_or(0).div_ceil(MOST_LINES).max(1);
        let mut parts = vec![Ink { width, ..Ink::default() }; count];
        for stack in self.stacks {
            let mut below = 0.0;
            for (index, (x, line)) in stack.into_iter().enumerate() {
                let y = if index % MOST_LINES == 0 { 0.0 } else { below + line.ascent };
                below = y + line.descent;
                parts[index / MOST_LINES].put(x, y, line);
            }
        }
        parts[0].ascent += padding;
        parts[count - 1].descent += padding;
        parts
    }
}

/// The lines of a short text that is to be centred: its wordings side by side if they fit, or Arabic over English.
pub fn short_text(press: &mut Press, text: &Text, style: Type, width: f64) -> Vec<Ink> {
    let shown = script::shown(text, press.language);
    let mut sets: Vec<Vec<Ink>> =
        shown.into_iter().map(|(wording, tongue)| press.lines(wording, tongue, style, width)).collect();
    if let [english, arabic] = &mut sets[..]
        && let ([left], [right]) = (&mut english[..], &mut arabic[..])
        && left.width + right.width + BETWEEN_TONGUES <= width + 0.01
    {
        left.put(left.width + BETWEEN_TONGUES, 0.0, std::mem::take(right));
        sets.truncate(1);
    }
    sets.into_iter().rev().flatten().collect()
}

/// The width of a text with its wordings one over the other, and side by side.
pub fn widths(press: &mut Press, text: &Text, style: Type) -> (f64, f64) {
    let each =
        script::shown(text, press.language).into_iter().map(|(wording, tongue)| press.width(wording, tongue, style));
    each.fold((0.0, -BETWEEN_TONGUES), |(widest, all): (f64, f64), one| (widest.max(one), all + one + BETWEEN_TONGUES))
}
