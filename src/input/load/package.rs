//! The zip archive that holds an .xlsx, .xlsb or .ods file, and the XML of its parts.

use std::collections::{BTreeSet, HashMap};
use std::io::{BufReader, Cursor, Read};

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::{Refusal, damaged};
use crate::input::limits;

pub struct Package<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The index of each part, by its [`plain_path`].
    parts: HashMap<String, usize>,
}

impl<'a> Package<'a> {
    /// Unpacks every part once and keeps nothing, since the sizes that an archive declares may be
    /// false. That also proves each part's checksum.
    pub fn open(bytes: &'a [u8]) -> Result<Self, Refusal> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        limits::PARTS.check(zip.len())?;
        let (mut parts, mut total, mut buffer) = (HashMap::new(), 0, vec![0; 1 << 16]);
        for index in 0..zip.len() {
            if zip.by_index_raw(index).map_err(damaged)?.encrypted() {
                return Err(Refusal::Password);
            }
            let mut part = zip.by_index(index).map_err(damaged)?;
            let path = plain_path(&String::from_utf8_lossy(part.name_raw()));
            // These two are held in memory whole, at many times their size if their elements are empty.
            let counted = [("styles.xml", limits::STYLES), ("sharedstrings.xml", limits::STRINGS)];
            let counted = counted.into_iter().find(|(name, _)| path.ends_with(name));
            let (mut size, mut tags) = (0, 0);
            while let read @ 1.. = part.read(&mut buffer).map_err(damaged)? {
                size += read;
                limits::PART.check_bytes(size)?;
                limits::UNPACKED.check_bytes(total + size)?;
                if let Some((_, limit)) = counted {
                    tags += buffer[..read].iter().filter(|byte| **byte == b'<').count();
                    limit.check(tags)?;
                }
            }
            total += size;
            parts.insert(path, index);
        }
        Ok(Self { zip, parts })
    }

    pub fn has(&self, path: &str) -> bool {
        self.parts.contains_key(path)
    }

    pub fn bytes(&mut self, path: &str) -> Result<Vec<u8>, Refusal> {
        let mut bytes = Vec::new();
        self.part(path)?.read_to_end(&mut bytes).map_err(damaged)?;
        Ok(bytes)
    }

    /// Gives each event of an XML part to `visit`. An empty element comes as a start and an end.
    pub fn walk(&mut self, path: &str, mut visit: impl FnMut(Event) -> Result<(), Refusal>) -> Result<(), Refusal> {
        const DEEPEST: usize = 200;
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(self.part(path)?));
        reader.config_mut().expand_empty_elements = true;
        let (mut buffer, mut depth) = (Vec::new(), 0usize);
        loop {
            buffer.clear();
            let event = reader.read_event_into(&mut buffer).map_err(damaged)?;
            match event {
                Event::Eof if depth == 0 => return Ok(()),
                Event::Eof => return Err(Refusal::Damaged),
                Event::Start(_) if depth == DEEPEST => return Err(Refusal::Damaged),
                Event::Start(_) => depth += 1,
                Event::End(_) => depth = depth.saturating_sub(1),
                _ => {}
            }
            visit(event)?;
        }
    }

    /// Gives each element of an XML part to `visit`, with its name less any prefix.
    pub fn elements(
        &mut self,
        path: &str,
        mut visit: impl FnMut(&str, &BytesStart) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        self.walk(path, |event| match event {
            Event::Start(element) => visit(element.local_name().as_ref(), &element),
            _ => Ok(()),
        })
    }

    /// The main part of an Office file. None if the archive is of another kind.
    pub fn workbook_part(&mut self) -> Result<Option<String>, Refusal> {
        Ok(self.links("", "/officeDocument")?.into_values().min())
    }

    /// The parts of one kind that a part links to, by the ID of each link.
    pub fn links(&mut self, from: &str, kind: &str) -> Result<HashMap<String, String>, Refusal> {
        let (folder, name) = from.split_at(from.rfind('/').map_or(0, |slash| slash + 1));
        let (mut links, listing) = (HashMap::new(), format!("{folder}_rels/{name}.rels"));
        if !self.has(&listing) {
            return Ok(links);
        }
        self.elements(&listing, |_, link| {
            if let (Some(id), Some(target)) = (attribute(link, "Id"), attribute(link, "Target"))
                && attribute(link, "Type").is_some_and(|found| found.ends_with(kind))
            {
                let is_whole = target.starts_with('/') || target.starts_with(folder);
                links.insert(id, plain_path(&if is_whole { target } else { format!("{folder}{target}") }));
            }
            Ok(limits::PARTS.check(links.len())?)
        })?;
        Ok(links)
    }

    /// As [`Self::links`], less those that lead to no part.
    pub fn linked(&mut self, from: &str, kind: &str) -> Result<BTreeSet<String>, Refusal> {
        Ok(self.links(from, kind)?.into_values().filter(|part| self.has(part)).collect())
    }

    fn part(&mut self, path: &str) -> Result<impl Read, Refusal> {
        self.zip.by_index(*self.parts.get(path).ok_or(Refusal::Damaged)?).map_err(damaged)
    }
}

/// Writers differ in letter case and in their slashes.
fn plain_path(path: &str) -> String {
    let mut steps = Vec::new();
    for step in path.split(['/', '\\']) {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop(),
            _ => steps.push(step),
        }
    }
    steps.join("/").to_ascii_lowercase()
}

/// By its name less any prefix.
pub fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = element.attributes();
    let found =
        attributes.with_checks(false).map_while(Result::ok).find(|one| one.key.local_name().as_ref() == name)?;
    found.normalized_value(XmlVersion::Implicit1_0).ok().map(Into::into)
}

pub fn is_set(element: &BytesStart, name: &str) -> bool {
    matches!(attribute(element, name).as_deref(), Some("1" | "true"))
}

pub fn parsed<T: std::str::FromStr>(element: &BytesStart, name: &str) -> Option<T> {
    attribute(element, name)?.parse().ok()
}

/// The characters that an event stands for. Empty unless it is text or an entity.
pub fn text_of(event: &Event) -> Result<String, Refusal> {
    match event {
        Event::Text(text) => Ok(text.xml10_content().into_owned()),
        Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
            Some(character) => Ok(character.to_string()),
            None => quick_xml::escape::resolve_xml_entity(&entity.xml10_content())
                .map(str::to_owned)
                .ok_or(Refusal::Damaged),
        },
        _ => Ok(String::new()),
    }
}
