//! The book's fonts, and which characters they have. The reader warns of the others.

use std::sync::LazyLock;

/// In the order of [`FONTS`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Face {
    Regular,
    Bold,
    Italic,
    Math,
    Arabic,
}

pub static FONTS: [&[u8]; 6] = [
    include_bytes!("../../fonts/LibertinusSerif-Regular.otf"),
    include_bytes!("../../fonts/LibertinusSerif-Bold.otf"),
    include_bytes!("../../fonts/LibertinusSerif-Italic.otf"),
    include_bytes!("../../fonts/NewCMMath-Regular.otf"),
    include_bytes!("../../fonts/NotoNaskhArabic-Regular.ttf"),
    include_bytes!("../../fonts/NotoNaskhArabic-Bold.ttf"),
];

pub fn has_glyph(c: char) -> bool {
    static FACES: LazyLock<Vec<ttf_parser::Face>> = LazyLock::new(|| {
        let files = [Face::Arabic, Face::Regular, Face::Math].map(|face| FONTS[face as usize]);
        files.into_iter().filter_map(|file| ttf_parser::Face::parse(file, 0).ok()).collect()
    });
    let is_private = matches!(c, '\u{E000}'..='\u{F8FF}' | '\u{F0000}'..);
    c.is_ascii_graphic() || !is_private && FACES.iter().any(|face| face.glyph_index(c).is_some())
}

/// Whether the book shows `c` as �.
pub fn is_unprintable(c: char) -> bool {
    !(c.is_whitespace() || is_dropped(c) || has_glyph(c))
}

/// Controls, and marks of direction that could reorder the text around a user's name.
pub fn is_dropped(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{AD}' | '\u{61C}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}')
        || matches!(c, '\u{2060}'..='\u{206F}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}')
}
