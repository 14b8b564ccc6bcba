//! From blocks to a PDF. Typst shapes all wording, draws what the templates describe and writes the file.
//! Rows and formulas are put together here, since a Typst cell or equation for each value takes several
//! times the time and memory, and page numbers would take further passes.

mod columns;
mod formula;
mod galley;
mod ink;
mod pages;
mod press;
mod row;
mod scene;
mod table;
#[cfg(test)]
mod tests;
mod working;
mod world;

use chrono::Datelike;
use comemo::Track;
use rayon::prelude::*;
use typst::World;
use typst::diag::{At, SourceDiagnostic, SourceResult};
use typst::ecow::EcoVec;
use typst::engine::{Engine, Route, Sink, Traced};
use typst::foundations::{Array, Content, Datetime, Smart, Value, dict};
use typst::introspection::{EmptyIntrospector, Introspector};
use typst::layout::{Frame, FrameItem, GroupItem, Sides};
use typst::model::DocumentInfo;
use typst::syntax::Span;
use typst::text::{Lang, Locale};
use typst::utils::Protected;
use typst_layout::{Page, PagedDocument};
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use super::block::{About, Anchor, Block, Book, Call, Tone};
use super::script;
use crate::drawing::sheets::{PAPER, Sheet};
use crate::error::Error;
use crate::text::{Language, Text, Tongue, text};
use galley::Galley;
use ink::{Ink, Type, point};
use pages::{FOOT, MARGIN, Pages, Strip, WIDTH};
use press::Press;
use row::{Line, Place};

pub use ink::colour;

/// Parts of the book that are set at once. It does not follow the machine, so that the bytes do not.
const GALLEYS: usize = 3;
const PARAGRAPH: f64 = 10.0;

pub fn pdf(book: Book) -> Result<Vec<u8>, Error> {
    export(document(book))
}

/// Each sheet on a page of its own size.
pub fn sheets_pdf(about: &About, sheets: &[Sheet]) -> Result<Vec<u8>, Error> {
    let frames = at_press(about.language, 0, |mut press| {
        let page = |sheet: &Sheet| {
            let ink = scene::draw_part(&mut press, &sheet.scene, PAPER);
            let mut frame = Frame::hard(point(ink.width, ink.height()).to_size());
            frame.push_multiple(ink.items);
            frame
        };
        sheets.iter().map(page).collect()
    });
    export(frames.map(|frames| bound(about, frames)))
}

fn export(document: SourceResult<PagedDocument>) -> Result<Vec<u8>, Error> {
    let standards =
        PdfStandards::new(&[PdfStandard::A_3b]).map_err(|error| Error::Book(error.message().to_string()))?;
    let creator = Smart::Custom(Some(format!("jidar {}", crate::VERSION)));
    // Tags for screen readers would make the file ten times as large.
    let options = PdfOptions { standards, creator, tagged: false, ..PdfOptions::default() };
    let bytes = document.and_then(|document| typst_pdf::pdf(&document, &options));
    comemo::evict(0);
    bytes.map_err(|errors: EcoVec<SourceDiagnostic>| {
        Error::Book(errors.first().map(|error| error.message.to_string()).unwrap_or_default())
    })
}

pub fn document(book: Book) -> SourceResult<PagedDocument> {
    let about = book.about.clone();
    Ok(bound(&about, at_press(about.language, 0, |press| frames(press, book))??))
}

/// Each press of one document has its own `number`.
fn at_press<T>(language: Language, number: usize, work: impl FnOnce(Press) -> T) -> SourceResult<T> {
    let world: &dyn World = &*world::WORLD;
    let (library, traced, mut sink) = (world.library(), Traced::default(), Sink::new());
    let main = world.source(world.main()).at(Span::detached())?;
    let templates =
        typst_eval::eval(world.track(), library, traced.track(), sink.track_mut(), Route::default().track(), &main)?;
    let introspector: &dyn Introspector = &EmptyIntrospector;
    let engine = Engine {
        world: world.track(),
        library,
        introspector: Protected::new(introspector.track()),
        traced: traced.track(),
        sink: sink.track_mut(),
        route: Route::default(),
    };
    let done = work(Press::new(engine, templates, language, number));
    let errors = sink.delayed();
    if errors.is_empty() { Ok(done) } else { Err(errors) }
}

fn bound(about: &About, frames: Vec<Frame>) -> PagedDocument {
    let page = |(frame, number)| Page {
        frame,
        bleed: Sides::default(),
        fill: Smart::Auto,
        numbering: None,
        supplement: Content::empty(),
        number,
    };
    PagedDocument::new(frames.into_iter().zip(1..).map(page).collect(), information(about))
}

fn information(book: &About) -> DocumentInfo {
    // PDF/A asks for a date, and the clock may not give it.
    let date = book.date.filter(|date| (1..=9999).contains(&date.year())).unwrap_or_default();
    let lang = if book.language == Language::English { Lang::ENGLISH } else { Lang::ARABIC };
    DocumentInfo {
        title: Some(book.title.as_str().into()),
        author: Some(&book.author)
            .filter(|name| !name.is_empty())
            .map(|name| name.as_str().into())
            .into_iter()
            .collect(),
        date: Smart::Custom(Datetime::from_ymd(date.year(), date.month() as u8, date.day() as u8)),
        locale: Smart::Custom(Locale::new(lang, None)),
        ..DocumentInfo::default()
    }
}

fn frames(mut press: Press, book: Book) -> SourceResult<Vec<Frame>> {
    let title_block = press.draw(book.title_block, WIDTH, f64::INFINITY);
    let mut pages = Pages::new(title_block.height().to_pt(), press.is_right_to_left());
    pages.add(Strip::of(Ink::hanging(press.draw(book.cover, WIDTH, pages.height()))));
    pages.turn();
    galleys(book.blocks, press.language, pages.height())?.into_iter().for_each(|galley| galley.flow_into(&mut pages));

    let mut frames = pages.finish();
    let (count, corner) = (frames.len(), point(MARGIN, FOOT - title_block.height().to_pt()));
    let tongue = if press.is_right_to_left() { Tongue::Arabic } else { Tongue::English };
    for (frame, number) in frames.iter_mut().zip(1_usize..) {
        let sheet = match press.language {
            Language::Both => Text::same(format!("{number} / {count}")),
            _ => text!("{number} of {count}", "{number} من {count}", number, count),
        };
        let data = dict! { "sheet" => script::wording(sheet.get(tongue), tongue), "rtl" => press.is_right_to_left() };
        let sheet = press.draw(Call::new("sheet-number", data), WIDTH, f64::INFINITY);
        frame.push_multiple([title_block.clone(), sheet].map(|part| (corner, FrameItem::Group(GroupItem::new(part)))));
    }
    Ok(frames)
}

fn galleys(blocks: Vec<Block>, language: Language, page_height: f64) -> SourceResult<Vec<Galley>> {
    let each = blocks.len().div_ceil(GALLEYS).max(1);
    let galley = |(index, blocks): (usize, Vec<Block>)| {
        at_press(language, index + 1, |mut press| {
            let (mut galley, mut known) = (Galley::new(page_height), working::Known::new());
            blocks.into_iter().for_each(|block| set(&mut press, &mut galley, &mut known, block));
            galley
        })
    };
    blocks.into_par_iter().chunks(each).enumerate().map(galley).collect()
}

fn set(press: &mut Press, galley: &mut Galley, known: &mut working::Known, block: Block) {
    match block {
        Block::Chapter { number, title } => {
            let strip = heading(press, 1, number.unwrap_or_default(), title.into());
            galley.add(Strip { space: 18.0, anchor: Some(Anchor::Chapter(title)), ..strip });
        }
        Block::Heading { anchor, clause, title } => galley.add(Strip { anchor, ..heading(press, 2, clause, title) }),
        Block::Lead(text, tone) => paragraph(press, galley, &text, tone, true),
        Block::Paragraph(text, tone) => paragraph(press, galley, &text, tone, false),
        Block::NewPage => galley.turn(),
        Block::Target(anchor) => {
            galley.add(Strip { anchor: Some(anchor), stays_with_next: true, ..Strip::of(Ink::default()) })
        }
        Block::Table(one) => table::set(press, galley, &one),
        Block::Figures(figures) => scene::set(press, galley, &figures),
        Block::Working(one) => working::set(press, galley, known, one),
        Block::Drawn(call) => {
            let drawing = Ink::hanging(press.draw(call, WIDTH, f64::INFINITY));
            let scale = (galley.height() / drawing.height()).min(1.0);
            let mut ink = Ink::default();
            ink.put((WIDTH - scale * drawing.width) / 2.0, 0.0, drawing.stretched(scale, scale));
            galley.add(Strip { space: 5.0, ..Strip::of(ink) });
        }
    }
}

fn heading(press: &mut Press, level: i64, number: Text, title: Text) -> Strip {
    let numbered = |(_, tongue)| {
        let (number, title) = (number.get(tongue), title.get(tongue));
        let both = dict! { "number" => script::wording(number, tongue), "title" => script::wording(title, tongue) };
        Value::Dict(both)
    };
    let shown = script::shown(&title, press.language);
    let bookmark =
        shown.iter().rev().map(|&(title, tongue)| format!("{} {title}", number.get(tongue)).trim().to_owned());
    let data = dict! {
        "level" => level,
        "bookmark" => bookmark.collect::<Vec<_>>().join(" · "),
        "wordings" => shown.into_iter().map(numbered).collect::<Array>(),
    };
    let ink = Ink::hanging(press.draw(Call::new("numbered-heading", data), WIDTH, f64::INFINITY));
    Strip { space: 9.0, stays_with_next: true, ..Strip::of(ink) }
}

fn paragraph(press: &mut Press, galley: &mut Galley, text: &Text, tone: Tone, stays_with_next: bool) {
    let mut line = Line::default();
    line.prose(press, text, Type { size: PARAGRAPH, tone }, Place { x: 0.0, width: WIDTH });
    for (index, ink) in line.finish(WIDTH, 0.0).into_iter().enumerate() {
        galley.add(Strip { space: if index == 0 { 2.5 } else { 0.0 }, stays_with_next, ..Strip::of(ink) });
    }
}
