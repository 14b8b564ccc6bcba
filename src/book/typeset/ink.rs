//! Marks on paper, measured in points from the left end of their baseline.

use std::sync::LazyLock;

use typst::layout::{Abs, Em, Frame, FrameItem, GroupItem, Point, Ratio, Size, Transform};
use typst::syntax::Span;
use typst::text::{FontInstance, FontVariant, FontVariations, Glyph, Lang, TextItem};
use typst::visualize::{Color, Curve, FixedStroke, Geometry};

use super::world::{Face, WORLD};
use crate::book::block::Tone;

/// In bytes: a glyph finds its text by a 16-bit index.
const LONGEST_RUN: usize = 1000;

/// The size and tone of text.
#[derive(Clone, Copy)]
pub struct Type {
    pub size: f64,
    pub tone: Tone,
}

impl Type {
    pub fn is_bold(self) -> bool {
        matches!(self.tone, Tone::Strong | Tone::Caution | Tone::Bad)
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self { size: self.size * factor, ..self }
    }

    /// Room over and under the baseline. It is the same for both scripts, so that they share their lines.
    pub fn edges(self) -> (f64, f64) {
        (0.92 * self.size, 0.36 * self.size)
    }
}

pub fn colour(tone: Tone) -> Color {
    match tone {
        Tone::Plain | Tone::Strong => grey(0),
        Tone::Quiet => grey(70),
        Tone::Good => Color::from_u8(20, 85, 45, 255),
        Tone::Caution => Color::from_u8(140, 75, 0, 255),
        Tone::Bad => Color::from_u8(170, 20, 20, 255),
    }
}

pub fn grey(level: u8) -> Color {
    Color::from_u8(level, level, level, 255)
}

pub fn point(x: f64, y: f64) -> Point {
    Point::new(Abs::pt(x), Abs::pt(y))
}

#[derive(Clone, Default)]
pub struct Ink {
    pub width: f64,
    pub ascent: f64,
    pub descent: f64,
    pub items: Vec<(Point, FrameItem)>,
}

impl Ink {
    /// Digits, units and symbols, glyph by glyph. They need no shaping, and a book has tens of thousands.
    pub fn glyphs(text: &str, face: Face, style: Type) -> Self {
        static FONTS: LazyLock<[FontInstance; 4]> = LazyLock::new(|| {
            [Face::Regular, Face::Bold, Face::Italic, Face::Math].map(|face| {
                WORLD.face(face).clone().instantiate(FontVariant::default(), Abs::pt(10.0), &FontVariations::default())
            })
        });
        let mut ink = Self { ascent: 0.72 * style.size, descent: 0.22 * style.size, ..Self::default() };
        for c in text.chars() {
            let mut fonts = [face, Face::Regular, Face::Math].into_iter().filter_map(|face| FONTS.get(face as usize));
            if let Some((font, id)) = fonts.find_map(|font| Some((font, font.ttf().glyph_index(c)?.0))) {
                ink.push_glyph(c, font, id, style);
            }
        }
        ink
    }

    pub fn number(digits: &str, style: Type) -> Self {
        Self::glyphs(digits, if style.is_bold() { Face::Bold } else { Face::Regular }, style)
    }

    /// A frame that hangs from the baseline.
    pub fn hanging(frame: Frame) -> Self {
        let (width, descent) = (frame.width().to_pt(), frame.height().to_pt());
        Self { width, ascent: 0.0, descent, items: vec![(Point::zero(), FrameItem::Group(GroupItem::new(frame)))] }
    }

    pub fn height(&self) -> f64 {
        self.ascent + self.descent
    }

    /// Adds `other` with its baseline `y` below this one's, and grows to hold it.
    pub fn put(&mut self, x: f64, y: f64, other: Ink) {
        self.width = self.width.max(x + other.width);
        self.ascent = self.ascent.max(other.ascent - y);
        self.descent = self.descent.max(other.descent + y);
        self.items.extend(other.items.into_iter().map(|(at, item)| (at + point(x, y), item)));
    }

    pub fn append(&mut self, mut other: Ink) {
        // The time that a PDF takes to write goes by its runs of text, so two that meet are made one.
        if let (Some((at, FrameItem::Text(last))), Some((start, FrameItem::Text(next)))) =
            (self.items.last_mut(), other.items.first())
            && (at.y, &last.font, last.size, &last.fill) == (start.y, &next.font, next.size, &next.fill)
            && last.text.len() + next.text.len() < LONGEST_RUN
            && ((at.x + last.width() - start.x).to_pt() - self.width).abs() < 0.001
        {
            let before = last.text.len() as u16;
            let moved = |glyph: &Glyph| Glyph { range: before + glyph.range.start..before + glyph.range.end, ..*glyph };
            last.glyphs.extend(next.glyphs.iter().map(moved));
            last.text.push_str(&next.text);
            other.items.remove(0);
        }
        self.put(self.width, 0.0, other);
    }

    /// A line through `points`.
    pub fn stroke(&mut self, points: &[(f64, f64)], thickness: f64, colour: Color) {
        let mut curve = Curve::default();
        for (index, &(x, y)) in points.iter().enumerate() {
            if index == 0 { curve.move_(point(x, y)) } else { curve.line(point(x, y)) }
        }
        let shape = Geometry::Curve(curve).stroked(FixedStroke::from_pair(colour, Abs::pt(thickness)));
        self.items.push((Point::zero(), FrameItem::Shape(shape, Span::detached())));
    }

    pub fn rule_under(&mut self, thickness: f64, colour: Color) {
        self.stroke(&[(0.0, self.descent), (self.width, self.descent)], thickness, colour);
    }

    pub fn rule_across(&mut self, x: f64, colour: Color) {
        self.stroke(&[(x, -self.ascent), (x, self.descent)], 0.25, colour);
    }

    pub fn shade(&mut self, colour: Color) {
        let shape = Geometry::Rect(Size::new(Abs::pt(self.width), Abs::pt(self.height()))).filled(colour);
        self.items.insert(0, (point(0.0, -self.ascent), FrameItem::Shape(shape, Span::detached())));
    }

    /// Makes it one item, which is cheap to copy.
    pub fn grouped(self) -> Self {
        self.stretched(1.0, 1.0)
    }

    pub fn stretched(self, across: f64, up: f64) -> Self {
        let mut frame = Frame::soft(Size::zero());
        frame.push_multiple(self.items);
        let mut group = GroupItem::new(frame);
        group.transform = Transform::scale(Ratio::new(across), Ratio::new(up));
        let items = vec![(Point::zero(), FrameItem::Group(group))];
        Self { width: self.width * across, ascent: self.ascent * up, descent: self.descent * up, items }
    }

    /// The last resort for what cannot be broken: nothing may pass its margin.
    pub fn within(self, width: f64) -> Self {
        let factor = width.max(1.0) / self.width;
        if factor < 0.999 { self.stretched(factor, 1.0) } else { self }
    }

    fn push_glyph(&mut self, c: char, font: &FontInstance, id: u16, style: Type) {
        let x_advance = font.x_advance(id).unwrap_or_default();
        if !matches!(self.items.last(), Some((_, FrameItem::Text(run))) if run.font == *font) {
            let run = TextItem {
                font: font.clone(),
                size: Abs::pt(style.size),
                fill: colour(style.tone).into(),
                stroke: None,
                lang: Lang::ENGLISH,
                region: None,
                text: Default::default(),
                glyphs: Vec::new(),
            };
            self.items.push((point(self.width, 0.0), FrameItem::Text(run)));
        }
        if let Some((_, FrameItem::Text(run))) = self.items.last_mut() {
            let start = run.text.len() as u16;
            run.text.push(c);
            let (none, range) = (Em::zero(), start..run.text.len() as u16);
            let span = (Span::detached(), 0);
            run.glyphs.push(Glyph { id, x_advance, x_offset: none, y_advance: none, y_offset: none, range, span });
        }
        self.width += x_advance.get() * style.size;
    }
}
