//! What a book says, before any of it has a place on a page.

use chrono::NaiveDate;
use typst::foundations::{Dict, Value};

use crate::calc::Status;
use crate::calc::print::{Chain, Math};
use crate::drawing::Scene;
use crate::findings::{Chapter, Finding};
use crate::text::{Label, Language, Text};

/// The properties of a PDF.
#[derive(Clone)]
pub struct About {
    pub language: Language,
    pub title: String,
    pub author: String,
    pub date: Option<NaiveDate>,
}

pub struct Book {
    pub about: About,
    /// Fills the first page, and carries the attachments.
    pub cover: Call,
    /// Stands at the foot of every page.
    pub title_block: Call,
    pub blocks: Vec<Block>,
}

pub enum Block {
    /// A part of the book, listed in the contents. Its anchor is its title.
    Chapter {
        number: Option<Text>,
        title: Label,
    },
    Heading {
        anchor: Option<Anchor>,
        clause: Text,
        title: Text,
    },
    /// Text that stays on one page with what follows.
    Lead(Text, Tone),
    Paragraph(Text, Tone),
    Table(Table),
    Working(Working),
    /// What a template draws. It gets the text's width and is never split.
    Drawn(Call),
    Figures(Vec<Figure>),
    NewPage,
    /// Links to it lead to the block that follows.
    Target(Anchor),
}

pub struct Figure {
    pub title: Text,
    pub scene: Scene,
}

/// A function of `templates/book.typ` and its one argument. Text in it must come from [`super::script`].
pub struct Call {
    pub function: &'static str,
    pub data: Value,
}

impl Call {
    pub fn new(function: &'static str, data: Dict) -> Self {
        Self { function, data: Value::Dict(data) }
    }
}

/// What a link leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Anchor {
    Chapter(Label),
    /// A rule's heading in one chapter.
    Rule(&'static str, Chapter),
    /// The plans of the design basis.
    Plans,
    /// A finding or a listing, by its address.
    Worked(usize),
}

impl Anchor {
    pub fn of(finding: &Finding) -> Self {
        Self::Worked(std::ptr::from_ref(finding).addr())
    }

    pub fn of_table(listing: &crate::findings::Listing) -> Self {
        Self::Worked(std::ptr::from_ref(listing).addr())
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Tone {
    #[default]
    Plain,
    Quiet,
    Strong,
    Good,
    Caution,
    Bad,
}

impl From<Status> for Tone {
    fn from(status: Status) -> Self {
        match status {
            Status::Info => Tone::Quiet,
            Status::Pass => Tone::Good,
            Status::Warn | Status::NeedsInput => Tone::Caution,
            Status::Fail => Tone::Bad,
        }
    }
}

/// Forms of a formula, each after the sign that joins it to the one before.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Formula(pub Vec<(&'static str, Math)>);

impl Formula {
    pub fn of(chain: Chain) -> Self {
        Self::default().then("", chain)
    }

    pub fn then(mut self, sign: &'static str, chain: Chain) -> Self {
        self.0.extend(std::iter::once(sign).chain(std::iter::repeat("=")).zip(chain));
        self
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Cell {
    Blank,
    /// Set from the side on which its language starts.
    Prose(Text, Tone),
    /// A word or an ID, in the middle of its column.
    Word(Text, Tone),
    Number(String, Tone),
    Formula(Formula),
    /// The page that its row links to.
    Page,
}

impl Cell {
    pub fn prose(text: impl Into<Text>) -> Self {
        Self::Prose(text.into(), Tone::Plain)
    }

    pub fn word(text: impl Into<Text>) -> Self {
        Self::Word(text.into(), Tone::Plain)
    }

    pub fn number(digits: impl ToString) -> Self {
        Self::Number(digits.to_string().replace('-', "−"), Tone::Plain)
    }

    pub fn status(status: Status) -> Self {
        Self::Word(status.label().into(), status.into())
    }
}

#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub name: Text,
    pub symbol: Option<Math>,
    pub unit: &'static str,
}

impl<T: Into<Text>> From<T> for Heading {
    fn from(name: T) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

#[derive(Clone, Debug)]
pub enum Row {
    Cells(Vec<Cell>, Option<Anchor>),
    /// A title across the table, over the rows that follow.
    Band(Text),
    /// A sentence across the table. With an anchor, it is a title that links lead to.
    Across(Text, Tone, Option<Anchor>),
}

impl From<Vec<Cell>> for Row {
    fn from(cells: Vec<Cell>) -> Self {
        Self::Cells(cells, None)
    }
}

#[derive(Clone, Debug)]
pub struct Table {
    /// With no name, symbol or unit in any of them, the table has no header.
    pub headings: Vec<Heading>,
    pub rows: Vec<Row>,
}

impl Table {
    /// Columns that are blank in every row are left out.
    pub fn new(headings: impl IntoIterator<Item: Into<Heading>>, rows: impl IntoIterator<Item: Into<Row>>) -> Self {
        let mut table = Self {
            headings: headings.into_iter().map(Into::into).collect(),
            rows: rows.into_iter().map(Into::into).collect(),
        };
        let used: Vec<bool> =
            (0..table.headings.len()).map(|index| table.column(index).any(|cell| *cell != Cell::Blank)).collect();
        keep(&mut table.headings, &used);
        for row in &mut table.rows {
            if let Row::Cells(cells, _) = row {
                cells.resize(used.len(), Cell::Blank);
                keep(cells, &used);
            }
        }
        table
    }

    pub fn column(&self, index: usize) -> impl Iterator<Item = &Cell> {
        self.rows.iter().filter_map(move |row| match row {
            Row::Cells(cells, _) => cells.get(index),
            Row::Band(_) | Row::Across(..) => None,
        })
    }
}

fn keep<T>(items: &mut Vec<T>, used: &[bool]) {
    let mut used = used.iter();
    items.retain(|_| used.next() == Some(&true));
}

/// One check, line by line.
pub struct Working {
    pub anchor: Anchor,
    pub subject: Text,
    pub status: Status,
    /// A drawing beside the first lines, at most a third of the text's width.
    pub aside: Option<Scene>,
    pub lines: Vec<WorkedLine>,
}

#[derive(PartialEq, Eq, Hash)]
pub enum WorkedLine {
    /// Values that are not worked out here, several to a line.
    Givens(Vec<Entry>),
    Step(Entry),
    Note(Text, Tone),
}

#[derive(PartialEq, Eq, Hash)]
pub struct Entry {
    pub name: Text,
    pub tone: Tone,
    pub formula: Formula,
    /// Where it comes from, or its ratio.
    pub remark: Option<Text>,
}
