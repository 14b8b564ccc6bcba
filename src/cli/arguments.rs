//! The commands and their flags.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum};

use crate::calc::units::Units;
use crate::options::{Detail, Options};
use crate::text::{Language, Tongue};

/// Checks load-bearing walls to the Syrian code: a workbook in, a checked workbook and a calculation book out.
#[derive(Parser)]
#[command(
    name = "jidar",
    version,
    after_help = "`jidar BOOK...` is `jidar report BOOK...`, and `jidar BOOK.pdf` is `jidar verify BOOK.pdf`.\n\
                  Exit status: 0 if every check passes, 1 if one fails or lacks input, 2 if the input cannot be used."
)]
pub struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Open a page in your browser that shows the building and follows each save
    Serve(super::serve::Arguments),
    /// Write NAME.checked.xlsx and NAME.pdf for each workbook
    Report(Report),
    /// Files that were given with no command
    #[command(skip)]
    Dropped(Report),
    /// Run the checks and write no file
    Check(Check),
    /// Write a workbook to fill in
    Template(Template),
    /// Write a workbook with the walls and openings of an architect's DXF drawing
    Import(super::import::Arguments),
    /// Write a copy that passes, with the ties, lintels, footings and thicknesses that it needs
    Design(Design),
    /// Write a copy with the thinnest walls that pass
    Size(Size),
    /// Write the permit drawings, as NAME.drawings.pdf and NAME.drawings.dxf
    Drawings(Drawings),
    /// Recompute a book from the workbook inside it, and compare the two
    Verify(Verify),
    /// Give back the workbook inside a book
    Extract(Extract),
    /// List what changed in inputs and verdicts between two workbooks or books
    Diff(Diff),
    /// Write a register of the books under a folder
    Index(Index),
    /// List the rules, or explain one
    Rules(Rules),
    /// Print a shell's completion script
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Report {
    /// Workbooks, or folders of them
    #[arg(required = true, value_name = "BOOK")]
    pub books: Vec<PathBuf>,
    /// The folder for the outputs [default: beside each workbook]
    #[arg(short, long, value_name = "DIR")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    wording: Wording,
    /// How much of the working the book shows
    #[arg(long, default_value = "standard")]
    detail: Depth,
    /// Run again each time that a workbook is saved
    #[arg(long)]
    pub watch: bool,
    /// Leave the workbook out of the book, which then cannot be verified
    #[arg(long)]
    no_workbook: bool,
    /// Do not look for changes that would cure the failures
    #[arg(long)]
    pub no_remedies: bool,
}

#[derive(Args)]
pub struct Check {
    /// The workbook
    pub book: PathBuf,
    /// Print every result as JSON
    #[arg(long)]
    pub json: bool,
    /// The language of the messages [default: that of the workbook's sheets]
    #[arg(long)]
    pub lang: Option<OneLanguage>,
    /// Do not look for changes that would cure the failures
    #[arg(long)]
    pub no_remedies: bool,
}

#[derive(Args)]
pub struct Template {
    /// Where to write it
    #[arg(short, long, value_name = "FILE", default_value = "jidar.xlsx")]
    pub output: PathBuf,
    /// The language of its sheets
    #[arg(long, default_value = "ar")]
    pub lang: OneLanguage,
    /// Fill it in with a small house that passes
    #[arg(long)]
    pub example: bool,
    /// Include every sheet and column, not only the common ones
    #[arg(long)]
    pub full: bool,
    /// Write even if the file exists; one with your work in it is set aside
    #[arg(long)]
    pub force: bool,
}

#[derive(Args)]
pub struct Design {
    /// The workbook
    pub book: PathBuf,
    /// Where to write the copy [default: NAME.designed.xlsx]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Size {
    /// The workbook
    pub book: PathBuf,
    /// Where to write the copy [default: NAME.sized.xlsx]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Drawings {
    /// The workbook
    pub book: PathBuf,
    /// The folder for the drawings [default: beside the workbook]
    #[arg(short, long, value_name = "DIR")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub wording: Wording,
}

#[derive(Args)]
pub struct Wording {
    /// The language of the outputs [default: as the workbook says]
    #[arg(long)]
    lang: Option<Languages>,
    /// The units in which results are shown [default: as the workbook says]
    #[arg(long)]
    units: Option<UnitSystem>,
}

#[derive(Args)]
pub struct Verify {
    #[arg(value_name = "BOOK.pdf")]
    pub book: PathBuf,
    /// The language of the messages [default: that of the book]
    #[arg(long)]
    pub lang: Option<OneLanguage>,
}

#[derive(Args)]
pub struct Extract {
    #[arg(value_name = "BOOK.pdf")]
    pub book: PathBuf,
    /// Where to write the workbook [default: NAME.extracted.xlsx]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Write even if the file exists; one with your work in it is set aside
    #[arg(long)]
    pub force: bool,
}

#[derive(Args)]
pub struct Diff {
    /// The earlier workbook or book
    pub old: PathBuf,
    /// The later one
    pub new: PathBuf,
    /// The language of the list [default: that of the later workbook's sheets]
    #[arg(long)]
    pub lang: Option<OneLanguage>,
}

#[derive(Args)]
pub struct Index {
    #[arg(value_name = "DIR")]
    pub folder: PathBuf,
    /// Where to write the register [default: DIR/books.register.xlsx]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Also check each book's workbook again, and mark those whose verdict has changed
    #[arg(long)]
    pub recheck: bool,
    /// The language of the register
    #[arg(long, default_value = "ar")]
    pub lang: OneLanguage,
    /// Write even if the file exists and is no register; it is set aside
    #[arg(long)]
    pub force: bool,
}

#[derive(Args)]
pub struct Rules {
    /// A rule's name
    pub rule: Option<String>,
    /// The language of the titles
    #[arg(long, default_value = "en")]
    pub lang: OneLanguage,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum OneLanguage {
    Ar,
    En,
}

#[derive(Clone, Copy, ValueEnum)]
enum Languages {
    Ar,
    En,
    Both,
}

#[derive(Clone, Copy, ValueEnum)]
enum UnitSystem {
    Kgf,
    Si,
}

#[derive(Clone, Copy, ValueEnum)]
enum Depth {
    Summary,
    Standard,
    Full,
}

/// A first argument that is no command is taken for a file, as when one is dropped on the program.
pub fn parse(mut words: Vec<OsString>) -> Result<Command, clap::Error> {
    let is_own = |word: &OsString| {
        ["help", "-h", "--help", "-V", "--version"].iter().any(|own| word == own)
            || Arguments::command().find_subcommand(word).is_some()
    };
    // A bare word that names no file is more likely a misspelt command, which clap can then suggest.
    let could_be_a_file =
        |word: &OsString| std::path::Path::new(word).exists() || word.to_string_lossy().contains(['.', '/', '\\', '-']);
    if words.get(1).is_some_and(|first| !is_own(first) && could_be_a_file(first)) {
        words.insert(1, "report".into());
        if let Command::Report(report) = Arguments::try_parse_from(&words)?.command {
            return Ok(Command::Dropped(report));
        }
    }
    Ok(Arguments::try_parse_from(words)?.command)
}

impl Report {
    pub fn options(&self) -> Options {
        let detail = match self.detail {
            Depth::Summary => Detail::Summary,
            Depth::Standard => Detail::Standard,
            Depth::Full => Detail::Full,
        };
        Options { detail, without_workbook: self.no_workbook, ..self.wording.options() }
    }

    pub fn tongue(&self) -> Option<Tongue> {
        self.wording.tongue()
    }
}

impl Wording {
    pub fn options(&self) -> Options {
        Options {
            language: self.lang.map(|lang| match lang {
                Languages::Ar => Language::Arabic,
                Languages::En => Language::English,
                Languages::Both => Language::Both,
            }),
            units: self.units.map(|units| match units {
                UnitSystem::Kgf => Units::Kgf,
                UnitSystem::Si => Units::Si,
            }),
            ..Options::default()
        }
    }

    /// The language of the messages, where the command line settles it.
    pub fn tongue(&self) -> Option<Tongue> {
        match self.lang? {
            Languages::Ar => Some(Tongue::Arabic),
            Languages::En => Some(Tongue::English),
            Languages::Both => None,
        }
    }
}

impl From<OneLanguage> for Tongue {
    fn from(language: OneLanguage) -> Self {
        match language {
            OneLanguage::Ar => Tongue::Arabic,
            OneLanguage::En => Tongue::English,
        }
    }
}
