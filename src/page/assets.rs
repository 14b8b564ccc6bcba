//! The files of the page, which are inside the program.

use crate::text::fonts::{FONTS, Face};

macro_rules! embedded {
    ($folder:literal: $($name:literal),* $(,)?) => {
        &[$(($name, include_bytes!(concat!($folder, $name)))),*]
    };
}

type Files = &'static [(&'static str, &'static [u8])];

const WEB: Files = embedded!("web/":
    "index.html", "icon.svg", "base.css", "start.css", "workbook.css", "plan.css", "working.css", "import.css",
    "main.js", "server.js", "dom.js", "icons.js", "words.js", "memory.js", "shell.js", "folder.js", "start.js",
    "book.js", "import.js", "import-picture.js", "workbook.js", "summary.js", "plan.js", "viewport.js", "element.js",
    "working.js", "scene.js", "outputs.js",
);
const OWN_FONTS: Files =
    embedded!("../../fonts/": "IBMPlexSansArabic-Regular.woff2", "IBMPlexSansArabic-SemiBold.woff2");
/// Formulas are set as the book sets them.
const BOOK_FONTS: [(&str, Face); 2] = [("formula.otf", Face::Regular), ("formula-italic.otf", Face::Italic)];

/// A file's media type and its bytes.
pub fn find(name: &str) -> Option<(&'static str, &'static [u8])> {
    let name = if name.is_empty() { "index.html" } else { name };
    let of_book = BOOK_FONTS.map(|(name, face)| (name, FONTS[face as usize]));
    let (_, bytes) = WEB.iter().chain(OWN_FONTS).chain(&of_book).find(|(own, _)| *own == name)?;
    let kind = match name.rsplit('.').next()? {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "svg" => "image/svg+xml",
        "woff2" => "font/woff2",
        _ => "font/otf",
    };
    Some((kind, bytes))
}
