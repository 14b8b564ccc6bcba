//! Opens a book and finds its attachments. Their names are only ever compared, never used as paths.

use std::collections::HashMap;

use lopdf::{DecompressError, Dictionary, Document, LoadOptions, Object, ObjectId};
use sha2::{Digest, Sha256};

use super::record::Record;
use crate::book::settings::Settings;
use crate::diagnostic::Diagnostics;
use crate::input::limits::{self, MEGABYTE};
use crate::input::load;
use crate::text::{Text, text};

const LARGEST_BOOK: usize = 60 * MEGABYTE;
const LARGEST_RESULTS: usize = 100 * MEGABYTE;
/// Of all the compressed objects together, which take many times their size in memory.
const LARGEST_OBJECTS: usize = 4 * MEGABYTE;
const EXTENSIONS: [&str; 5] = ["xlsx", "xlsm", "xlsb", "xls", "ods"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    NotPdf,
    Damaged,
    Foreign,
    Password,
    TooLarge,
    NoWorkbook,
}

impl From<Unreadable> for Text {
    fn from(why: Unreadable) -> Self {
        match why {
            Unreadable::NotPdf => text!("The file is not a PDF.", "الملف ليس بصيغة PDF."),
            Unreadable::Damaged => text!(
                "The PDF is damaged or cut short. Look for another copy.",
                "ملف PDF تالف أو ناقص. ابحث عن نسخة أخرى منه."
            ),
            Unreadable::Foreign => text!(
                "The PDF is not a book of jidar's, or has lost its attachments, as it does when printed to PDF.",
                "الملف ليس مذكرة من برنامج جدار، أو فقد مرفقاته كما يحدث عند طباعته إلى PDF."
            ),
            Unreadable::Password => text!(
                "The PDF is protected by a password. Use the copy that jidar wrote.",
                "الملف محمي بكلمة مرور. استعمل النسخة التي كتبها البرنامج."
            ),
            Unreadable::TooLarge => text!(
                "The PDF, or something inside it, is larger than any book of jidar's.",
                "حجم الملف، أو حجم جزء منه، أكبر من أي مذكرة يكتبها البرنامج."
            ),
            Unreadable::NoWorkbook => text!(
                "The book does not hold its workbook: it was made with --no-workbook, or the workbook was taken out.",
                "لا تحوي المذكرة مصنفها، فقد أُنشئت بالخيار --no-workbook أو أُزيل منها المصنف."
            ),
        }
    }
}

impl From<lopdf::Error> for Unreadable {
    fn from(error: lopdf::Error) -> Self {
        match error {
            lopdf::Error::Decompress(DecompressError::MemoryLimitExceeded { .. }) => Self::TooLarge,
            _ => Self::Damaged,
        }
    }
}

/// A book that the program wrote, in this version or another.
pub struct Archived {
    pub settings: Settings,
    document: Document,
    /// The stream of each attachment, by its name.
    attachments: HashMap<String, ObjectId>,
}

pub fn is_pdf(bytes: &[u8]) -> bool {
    bytes.starts_with(b"%PDF-")
}

impl Archived {
    pub fn open(bytes: &[u8]) -> Result<Self, Unreadable> {
        const TAIL: usize = 1024;
        if !is_pdf(bytes) {
            return Err(Unreadable::NotPdf);
        } else if bytes.len() > LARGEST_BOOK {
            return Err(Unreadable::TooLarge);
        } else if !bytes.windows(5).rev().take(TAIL).any(|window| window == b"%%EOF") {
            return Err(Unreadable::Damaged);
        }
        // The parser is other people's code, and one damaged file must not end a register.
        let document = std::panic::catch_unwind(|| parse(bytes)).unwrap_or(Err(Unreadable::Damaged))?;
        let attachments = attachments(&document)?;
        let mut book = Self { settings: Settings::default(), document, attachments };
        let settings = book.attachment("book.json", MEGABYTE)?.ok_or(Unreadable::Foreign)?;
        book.settings = serde_json::from_slice(&settings).map_err(|_| Unreadable::Damaged)?;
        if book.settings.version.is_empty() { Err(Unreadable::Foreign) } else { Ok(book) }
    }

    /// The input's extension and its exact bytes.
    pub fn workbook(&self) -> Result<(&'static str, Vec<u8>), Unreadable> {
        for extension in EXTENSIONS {
            if let Some(bytes) = self.attachment(&format!("input.{extension}"), limits::FILE.most * MEGABYTE)? {
                let is_sound = load::load(&bytes, &mut Diagnostics::default()).is_some();
                return if is_sound { Ok((extension, bytes)) } else { Err(Unreadable::Damaged) };
            }
        }
        Err(Unreadable::NoWorkbook)
    }

    pub(super) fn record(&self) -> Result<Record, Unreadable> {
        let json = self.attachment("results.json", LARGEST_RESULTS)?.ok_or(Unreadable::Damaged)?;
        serde_json::from_slice(&json).map_err(|_| Unreadable::Damaged)
    }

    /// A digest of what is drawn on each page. None for a page that cannot be read.
    pub(super) fn pages(&self) -> impl Iterator<Item = Option<Vec<u8>>> {
        self.document.page_iter().map(|page| {
            let content = self.document.get_page_content_with_limit(page, LARGEST_OBJECTS).ok()?;
            Some(Sha256::digest(content).to_vec())
        })
    }

    fn attachment(&self, name: &str, largest: usize) -> Result<Option<Vec<u8>>, Unreadable> {
        let Some(id) = self.attachments.get(name) else { return Ok(None) };
        Ok(Some(self.document.get_object(*id)?.as_stream()?.get_plain_content_with_limit(largest)?))
    }
}

/// The program writes no streams of objects, but a viewer that saves a book again may. They are
/// measured first, under another type, so that the parser leaves them packed.
fn parse(bytes: &[u8]) -> Result<Document, Unreadable> {
    const PACKED: &str = "PackedObjects";
    let keep_packed = |id: ObjectId, object: &mut Object| {
        if let Object::Stream(stream) = object
            && stream.dict.has_type(b"ObjStm")
        {
            stream.dict.set("Type", PACKED);
        }
        Some((id, object.clone()))
    };
    let options = LoadOptions::with_max_decompressed_size(LARGEST_OBJECTS);
    let document =
        Document::load_mem_with_options(bytes, LoadOptions { filter: Some(keep_packed), ..options.clone() })?;
    if document.is_encrypted() || document.was_encrypted() {
        return Err(Unreadable::Password);
    }
    let streams = document.objects.values().filter_map(|object| object.as_stream().ok());
    let mut room = LARGEST_OBJECTS;
    for stream in streams.filter(|stream| stream.dict.has_type(PACKED.as_bytes())) {
        room = room.checked_sub(stream.get_plain_content_with_limit(room)?.len()).ok_or(Unreadable::TooLarge)?;
    }
    Ok(if room == LARGEST_OBJECTS { document } else { Document::load_mem_with_options(bytes, options)? })
}

/// Walks the tree of embedded files (ISO 32000, 7.9.6), which a damaged file may have tied in a loop.
fn attachments(document: &Document) -> Result<HashMap<String, ObjectId>, Unreadable> {
    const MOST_NODES: usize = 1000;
    fn part<'a>(document: &'a Document, node: &'a Dictionary, key: &[u8]) -> lopdf::Result<&'a Dictionary> {
        node.get_deref(key, document)?.as_dict()
    }
    let resolved = |object| document.dereference(object).map(|(_, object)| object);
    let root = part(document, document.catalog()?, b"Names").and_then(|names| part(document, names, b"EmbeddedFiles"));
    let (mut nodes, mut found) = (vec![root.map_err(|_| Unreadable::Foreign)?], HashMap::new());
    for _ in 0..MOST_NODES {
        let Some(node) = nodes.pop() else { return Ok(found) };
        let list = |key: &[u8]| node.get_deref(key, document).and_then(Object::as_array).map_or(&[][..], Vec::as_slice);
        for kid in list(b"Kids").iter().take(MOST_NODES) {
            nodes.push(resolved(kid)?.as_dict()?);
        }
        for [name, file] in list(b"Names").as_chunks().0 {
            let stream = part(document, resolved(file)?.as_dict()?, b"EF")?.get(b"F")?.as_reference()?;
            // With two of one name, a viewer might show the one that was not checked.
            if found.insert(lopdf::decode_text_string(resolved(name)?)?, stream).is_some() {
                return Err(Unreadable::Damaged);
            }
        }
    }
    Err(Unreadable::Damaged)
}
