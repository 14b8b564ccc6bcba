//! Asks Typst for frames: of a template's function, and of running text, which it shapes and breaks.

use std::collections::{BTreeMap, HashMap};

use comemo::Track;
use typst::diag::{At, SourceResult};
use typst::engine::Engine;
use typst::foundations::{Context, Func, Module, StyleChain, Value, dict};
use typst::introspection::{Locator, SplitLocator};
use typst::layout::{Abs, Axes, Frame, FrameItem, Point, Region, Size};
use typst::syntax::Span;
use typst::text::TextItem;

use super::ink::{Ink, Type, colour, point};
use crate::book::block::{Call, Tone};
use crate::book::script;
use crate::text::{Language, Tongue};

/// Text with more characters than this is wider than a page, and is not measured.
const LONGER_THAN_A_LINE: usize = 220;

/// Typst sets lines this far apart, so that no vowel mark can be taken for a part of the next line.
const PITCH: f64 = 100.0;

/// Language, tone, size and width.
type Setting = (Tongue, Tone, u64, u64);

pub struct Press<'a> {
    pub language: Language,
    engine: Engine<'a>,
    templates: Module,
    locator: SplitLocator<'static>,
    /// Labels come again and again, and each is shaped once.
    known: HashMap<Setting, HashMap<String, Vec<Ink>>>,
}

impl<'a> Press<'a> {
    pub fn new(engine: Engine<'a>, templates: Module, language: Language, number: usize) -> Self {
        let locator = Locator::root().split().next(&number).split();
        Self { language, engine, templates, locator, known: HashMap::new() }
    }

    pub fn is_right_to_left(&self) -> bool {
        self.language != Language::English
    }

    /// An error is kept in the engine's sink, and gives an empty frame.
    pub fn draw(&mut self, call: Call, width: f64, height: f64) -> Frame {
        let result = self.try_to_draw(call, Size::new(Abs::pt(width), Abs::pt(height)));
        let mut frame = self.engine.delay(result);
        tidy(&mut frame);
        frame
    }

    /// The width of `text` if it is not broken.
    pub fn width(&mut self, text: &str, tongue: Tongue, style: Type) -> f64 {
        match text.chars().count() {
            count if count > LONGER_THAN_A_LINE => count as f64 * style.size * 0.4,
            _ => self.set(text, tongue, style, f64::INFINITY).iter().map(|line| line.width).fold(0.0, f64::max),
        }
    }

    pub fn lines(&mut self, text: &str, tongue: Tongue, style: Type, width: f64) -> Vec<Ink> {
        let fits = self.width(text, tongue, style) <= width + 0.01;
        let lines = self.set(text, tongue, style, if fits { f64::INFINITY } else { width.floor().max(1.0) });
        lines.iter().map(|line| line.clone().within(width)).collect()
    }

    fn set(&mut self, text: &str, tongue: Tongue, style: Type, width: f64) -> &[Ink] {
        let setting = (tongue, style.tone, style.size.to_bits(), width.to_bits());
        if !self.known.entry(setting).or_default().contains_key(text) {
            let data = dict! {
                "wording" => script::wording(text, tongue),
                "size" => Abs::pt(style.size),
                "pitch" => Abs::pt(PITCH),
            "bold" => style.is_bold(),
                "fill" => colour(style.tone),
            };
            let frame = self.draw(Call::new("running-text", data), width, f64::INFINITY);
            self.known.entry(setting).or_default().insert(text.to_owned(), into_lines(&frame, style));
        }
        &self.known[&setting][text]
    }

    fn try_to_draw(&mut self, call: Call, size: Size) -> SourceResult<Frame> {
        let function = self.templates.field(call.function, ()).at(Span::detached())?;
        let function: Func = function.clone().cast().at(Span::detached())?;
        let content = function.call(&mut self.engine, Context::none().track(), [call.data]).map(Value::display)?;
        let (locator, styles) = (self.locator.next(&()), StyleChain::new(&self.engine.library.styles));
        typst_layout::layout_frame(&mut self.engine, &content, locator, styles, Region::new(size, Axes::splat(false)))
    }
}

/// Parts a paragraph into its lines, so that a row can align them and a page can end between them.
fn into_lines(frame: &Frame, style: Type) -> Vec<Ink> {
    let mut lines: BTreeMap<i64, Vec<(f64, f64, TextItem)>> = BTreeMap::new();
    each_run(frame, Point::zero(), &mut |at, run| {
        let line = (at.y.to_pt() / PITCH).floor();
        lines.entry(line as i64).or_default().push((at.x.to_pt(), at.y.to_pt() - (line + 0.5) * PITCH, run.clone()));
    });
    let (ascent, descent) = style.edges();
    let line = |runs: Vec<(f64, f64, TextItem)>| {
        let left = runs.iter().map(|(x, ..)| *x).fold(f64::INFINITY, f64::min);
        let right = runs.iter().map(|(x, _, run)| x + run.width().to_pt()).fold(left, f64::max);
        let items = runs.into_iter().map(|(x, y, run)| (point(x - left, y), FrameItem::Text(run))).collect();
        Ink { width: right - left, ascent, descent, items }.grouped()
    };
    lines.into_values().map(line).collect()
}

fn each_run(frame: &Frame, origin: Point, visit: &mut impl FnMut(Point, &TextItem)) {
    for (at, item) in frame.items() {
        match item {
            FrameItem::Group(group) => each_run(&group.frame, origin + *at, visit),
            FrameItem::Text(run) => visit(origin + *at, run),
            _ => {}
        }
    }
}

/// Leaves only what a search should find in the text behind the glyphs, and takes out any glyph that a font
/// turned out to lack, which PDF/A forbids.
fn tidy(frame: &mut Frame) {
    frame.retain(|item| match item {
        FrameItem::Group(group) => {
            tidy(&mut group.frame);
            true
        }
        FrameItem::Text(run) => {
            run.glyphs.retain(|glyph| glyph.id != 0);
            if run.text.contains(script::is_unsought) {
                // A raised vowel mark is a run of its own, which repeats the text of its letter.
                let is_mark = run.glyphs.iter().all(|glyph| glyph.x_advance.get() == 0.0);
                let kept: Vec<(usize, char)> =
                    run.text.char_indices().filter(|(_, c)| !is_mark && !script::is_unsought(*c)).collect();
                let moved = |end: u16| {
                    kept.iter().take_while(|(index, _)| *index < end.into()).map(|(_, c)| c.len_utf8() as u16).sum()
                };
                run.glyphs.iter_mut().for_each(|glyph| glyph.range = moved(glyph.range.start)..moved(glyph.range.end));
                run.text = kept.into_iter().map(|(_, c)| c).collect();
            }
            !run.glyphs.is_empty()
        }
        _ => true,
    });
}
