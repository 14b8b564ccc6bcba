//! From findings to blocks: what the book says, and in which order. It knows nothing of pages.

mod basis;
mod chapters;
mod combinations;
mod coverage;
pub mod front;
pub mod glance;
mod input;
mod limits;
mod listing;
mod provenance;
mod readings;
pub mod selection;
mod series;
mod summary;
mod symbols;
mod tabulation;
#[cfg(test)]
mod tests;
pub mod wording;
pub mod working;

use super::block::{Anchor, Block, Book, Cell, Row, Table, Tone};
use crate::findings::choosing::grouped;
use crate::findings::sources::Sources;
use crate::model::Project;
use crate::model::book::BookPart;
use crate::options::{Detail, Style};
use crate::results::Results;
use crate::text::{Label, Text, label, text};
use selection::Selection;

const CONTENTS: Label = label("Contents", "المحتويات");
const PAGE: Label = label("Page", "الصفحة");
const CLAUSE: Label = label("Clause", "البند");
const RATIO: Label = label("Ratio", "النسبة");
const STRENGTH: Label = label("Strength ratio", "نسبة المقاومة");
/// Of a limit of size, number or detailing.
const SIZE_RATIO: Label = label("Limit ratio", "نسبة الحد");
const RESULT: Label = label("Result", "النتيجة");

/// The book so far.
pub struct Draft<'a> {
    pub results: &'a Results,
    pub project: &'a Project,
    pub style: Style,
    pub blocks: Vec<Block>,
    pub sources: Sources<'a>,
    pub appendices: usize,
}

pub fn book(results: &Results, style: Style) -> Book {
    let sources = Sources::of(&results.rules);
    let selection = Selection::of(results, &sources, style.detail);
    let mut draft = Draft { results, project: &results.project, style, blocks: Vec::new(), sources, appendices: 0 };
    glance::add(&mut draft, &selection);
    let after_first_page = draft.blocks.len();
    summary::add(&mut draft, &selection);
    basis::add(&mut draft);
    if style.detail == Detail::Summary {
        draft.remarks(|part| !matches!(part, BookPart::Summary | BookPart::Basis));
    } else {
        chapters::add(&mut draft, &selection);
        listing::add_schedules(&mut draft);
        listing::add_quantities(&mut draft);
        input::add(&mut draft);
        readings::add(&mut draft);
        symbols::add(&mut draft, &selection);
        coverage::add(&mut draft);
        let contents = contents(&draft.blocks);
        let contents = [Block::Chapter { number: None, title: CONTENTS }, Block::Table(contents)];
        draft.blocks.splice(after_first_page..after_first_page, contents);
    }
    front::bind(draft)
}

fn contents(blocks: &[Block]) -> Table {
    let row = |block: &Block| match block {
        Block::Chapter { number, title } => {
            let name = number.as_ref().map_or((*title).into(), |number| wording::titled(number, *title));
            Some(Row::Cells(vec![Cell::prose(name), Cell::Page], Some(Anchor::Chapter(*title))))
        }
        _ => None,
    };
    Table::new([Text::default(), Text::default()], blocks.iter().filter_map(row))
}

impl Draft<'_> {
    fn chapter(&mut self, title: Label) {
        self.blocks.push(Block::Chapter { number: None, title });
    }

    fn appendix(&mut self, title: Label) {
        const LETTERS: [(char, &str); 10] = [
            ('A', "أ"),
            ('B', "ب"),
            ('C', "ج"),
            ('D', "د"),
            ('E', "هـ"),
            ('F', "و"),
            ('G', "ز"),
            ('H', "ح"),
            ('I', "ط"),
            ('J', "ي"),
        ];
        let (en, ar) = LETTERS[self.appendices % LETTERS.len()];
        let number = Text { en: format!("Appendix {en}").into(), ar: format!("الملحق {ar}").into() };
        self.appendices += 1;
        self.blocks.push(Block::Chapter { number: Some(number), title });
    }

    pub fn heading(&mut self, title: impl Into<Text>) {
        self.blocks.push(Block::Heading { anchor: None, clause: Text::default(), title: title.into() });
    }

    /// The title of the table or figure that follows.
    pub fn caption(&mut self, title: impl Into<Text>) {
        self.blocks.push(Block::Lead(title.into(), Tone::Strong));
    }

    fn paragraph(&mut self, text: impl Into<Text>) {
        self.blocks.push(Block::Paragraph(text.into(), Tone::Plain));
    }

    /// A table under its own heading, unless it has no rows.
    fn section(&mut self, title: impl Into<Text>, table: Table) {
        if !table.rows.is_empty() {
            self.heading(title);
            self.blocks.push(Block::Table(table));
        }
    }

    fn has_remarks(&self, part: BookPart) -> bool {
        self.project.book.remarks.iter().any(|remark| remark.part == part)
    }

    fn remarks(&mut self, wanted: impl Fn(BookPart) -> bool) {
        let project = self.project;
        for (index, remark) in project.book.remarks.iter().filter(|remark| wanted(remark.part)).enumerate() {
            if index == 0 {
                self.heading(text!("The engineer's remarks", "ملاحظات المهندس الدارس"));
            }
            remark
                .text
                .lines()
                .filter(|line| !line.trim().is_empty())
                .for_each(|line| self.paragraph(Text::same(line)));
        }
    }

    /// The page of a link, in a book that has the chapters to link to.
    fn page(&self) -> Cell {
        if self.style.detail == Detail::Summary { Cell::Blank } else { Cell::Page }
    }
}

fn distinct<T: Clone + std::hash::Hash + Eq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut seen = std::collections::HashSet::new();
    items.into_iter().filter(|item| seen.insert(item.clone())).collect()
}
