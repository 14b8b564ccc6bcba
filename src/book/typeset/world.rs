//! All that Typst can see: the embedded templates and fonts. It has no files, no clock and no network.

use std::sync::LazyLock;

use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World};

use crate::text::fonts::FONTS;
pub use crate::text::fonts::Face;

/// The first is the main one, which imports the others.
const TEMPLATES: &[(&str, &str)] = &[
    ("book.typ", include_str!("../../../templates/book.typ")),
    ("cover.typ", include_str!("../../../templates/cover.typ")),
    ("style.typ", include_str!("../../../templates/style.typ")),
    ("title-block.typ", include_str!("../../../templates/title-block.typ")),
];

pub struct Embedded {
    library: LazyHash<Library>,
    book: LazyHash<FontBook>,
    fonts: Vec<Font>,
    sources: Vec<Source>,
}

pub static WORLD: LazyLock<Embedded> = LazyLock::new(|| {
    let fonts: Vec<Font> = FONTS.into_iter().filter_map(|data| Font::new(Bytes::new(data), 0)).collect();
    let source = |&(name, text): &(&str, &str)| {
        let id = RootedPath::new(VirtualRoot::Project, VirtualPath::new(name).ok()?).intern();
        Some(Source::new(id, text.to_owned()))
    };
    Embedded {
        library: LazyHash::new(Library::default()),
        book: LazyHash::new(FontBook::from_fonts(&fonts)),
        fonts,
        sources: TEMPLATES.iter().filter_map(source).collect(),
    }
});

impl Embedded {
    pub fn face(&self, face: Face) -> &Font {
        &self.fonts[face as usize]
    }
}

impl World for Embedded {
    fn library(&self) -> &LazyHash<Library> {
        &self.library
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.book
    }

    fn main(&self) -> FileId {
        self.sources[0].id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        self.sources.iter().find(|source| source.id() == id).cloned().ok_or(FileError::AccessDenied)
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Err(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
