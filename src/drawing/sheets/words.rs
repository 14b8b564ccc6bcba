//! Sentences on a sheet: in its languages, and broken into lines.

use crate::calc::units;
use crate::drawing::canvas::Canvas;
use crate::drawing::scene::{Pen, Scene, at};
use crate::drawing::tag::Tag;
use crate::geometry::{Point, Rectangle};
use crate::text::wordings::shown;
use crate::text::{Language, Text, Tongue};

#[derive(Clone, Copy)]
pub struct Type {
    pub size: f64,
    pub is_bold: bool,
}

pub const SMALL: Type = Type { size: 2.7, is_bold: false };
pub const BODY: Type = Type { size: 3.2, is_bold: false };
pub const STRONG: Type = Type { size: 3.5, is_bold: true };
pub const HEADING: Type = Type { size: 4.5, is_bold: true };

impl Type {
    /// From one line to the next.
    pub fn pitch(self) -> f64 {
        1.38 * self.size
    }
}

#[derive(Clone, Copy)]
pub struct Words(pub Language);

/// Lines of one type, each with where it lies in their width when they are not centred.
pub struct Lines {
    pub lines: Vec<(Tag, f64)>,
    pub style: Type,
}

impl Words {
    pub fn is_right_to_left(self) -> bool {
        self.0 != Language::English
    }

    /// Arabic over English. A word that is longer than a line is cut.
    pub fn lines(self, text: &Text, style: Type, width: f64) -> Lines {
        let mut lines = Vec::new();
        for (wording, tongue) in shown(text, self.0).into_iter().rev() {
            let is_right = if text.en == text.ar { self.is_right_to_left() } else { tongue == Tongue::Arabic };
            let blank = Tag { height: style.size, is_bold: style.is_bold, tongue, ..Tag::new("") };
            let (mut line, longest) = (blank.clone(), (2.5 * width / style.size).max(8.0) as usize);
            let mut finish = |line: Tag| lines.push((line, if is_right { 1.0 } else { 0.0 }));
            for word in unbroken(wording) {
                for piece in word.chunks(longest).map(String::from_iter) {
                    let longer = format!("{} {piece}", line.text).trim_start().to_owned();
                    if line.text.is_empty() || line.width_of(&longer) <= width + 0.01 {
                        line.text = longer;
                    } else {
                        finish(std::mem::replace(&mut line, Tag { text: piece, ..blank.clone() }));
                    }
                }
            }
            if !line.text.is_empty() {
                finish(line);
            }
        }
        Lines { lines, style }
    }

    /// A view's title, underlined, over its scale and its notes. It hangs from the origin, by its middle.
    pub fn caption(self, title: &Text, scale: Option<f64>, notes: &[Text], style: Type, width: f64) -> Scene {
        let mut canvas = Canvas::default();
        let centred = |canvas: &mut Canvas, lines: Lines, top: f64| {
            let width = lines.width().min(width);
            lines.centred().write(canvas, at(-width / 2.0, top), width)
        };
        let title = self.lines(title, style, width);
        let half = title.width().min(width) / 2.0;
        let mut y = centred(&mut canvas, title, 0.0);
        canvas.line(&[at(-half, y), at(half, y)], Pen::OUTLINE);
        y -= 0.3;
        for note in scale.map(|scale| Text::same(format!("1:{scale}"))).iter().chain(notes) {
            y = centred(&mut canvas, self.lines(note, SMALL, width), y);
        }
        canvas.finish()
    }
}

/// Its words, with each unit joined to the number before it.
fn unbroken(wording: &str) -> Vec<Vec<char>> {
    let mut words: Vec<Vec<char>> = Vec::new();
    for word in wording.split(|c: char| c.is_whitespace() && c != '\u{A0}').filter(|word| !word.is_empty()) {
        let is_unit = units::ALL.iter().any(|unit| unit.label == word.trim_end_matches(['.', ',', '،']));
        match words.last_mut().filter(|last| is_unit && last.last().is_some_and(char::is_ascii_digit)) {
            Some(number) => number.extend(std::iter::once(' ').chain(word.chars())),
            None => words.push(word.chars().collect()),
        }
    }
    words
}

impl Lines {
    pub fn height(&self) -> f64 {
        self.lines.len() as f64 * self.style.pitch()
    }

    pub fn width(&self) -> f64 {
        self.lines.iter().map(|(line, _)| line.width_of(&line.text)).fold(0.0, f64::max)
    }

    pub fn centred(mut self) -> Self {
        self.lines.iter_mut().for_each(|(_, alignment)| *alignment = 0.5);
        self
    }

    /// From their top left corner. Gives the level of their foot.
    pub fn write(&self, canvas: &mut Canvas, corner: Point, width: f64) -> f64 {
        let pitch = self.style.pitch();
        for ((line, alignment), index) in self.lines.iter().zip(0_u32..) {
            let centre = corner + at(width / 2.0, -pitch * (f64::from(index) + 0.5));
            canvas.write(line, Rectangle::centred(centre, at(width, 0.98 * pitch)), *alignment);
        }
        corner.y - self.height()
    }
}
