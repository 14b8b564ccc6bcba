//! Books that are kept: verifying one, comparing it, and the register of a folder.

use std::path::Path;

use serde_json::{Value, json};

use super::folders::{Kind, entry};
use super::making::Notices;
use super::view::Voice;
use crate::archive::{self, Archived, Comparison, Side};
use crate::outputs::{files, register};
use crate::seal;
use crate::text::Text;

/// The bytes of a book or of drawings. No other PDF is given out.
pub fn own_pdf(path: &Path) -> Result<Vec<u8>, Text> {
    Kind::Book.require(path)?;
    files::open(path, |bytes| {
        if !(archive::is_pdf(&bytes) && seal::is_intact(&bytes)) {
            Archived::open(&bytes)?;
        }
        Ok(bytes)
    })
}

pub fn open(path: &Path) -> Result<Archived, Text> {
    Kind::Book.require(path)?;
    files::open(path, |bytes| Ok(Archived::open(&bytes)?))
}

pub fn describe(path: &Path) -> Result<Value, Text> {
    let settings = open(path)?.settings;
    let beside =
        files::WORKBOOK_EXTENSIONS.iter().map(|extension| path.with_extension(extension)).find(|it| it.is_file());
    Ok(json!({
        "file": entry(path, Kind::Book),
        "project": settings.project,
        "parcel": settings.parcel,
        "revision": settings.revision,
        "date": settings.date,
        "version": settings.version,
        "workbook": beside.map(|workbook| entry(&workbook, Kind::Workbook)),
    }))
}

pub fn verify(path: &Path, voice: Voice) -> Result<Value, Text> {
    Kind::Book.require(path)?;
    Ok(told(&files::open(path, |bytes| archive::verify(&bytes, &Archived::open(&bytes)?))?, voice))
}

pub fn compare(earlier: &Path, later: &Path, voice: Voice) -> Result<Value, Text> {
    let side = |path: &Path| {
        Kind::Book.require(path).or_else(|_| Kind::Workbook.require(path))?;
        files::open(path, |bytes| Side::open(&bytes))
    };
    Ok(told(&archive::changes(&side(earlier)?, &side(later)?), voice))
}

fn told(comparison: &Comparison, voice: Voice) -> Value {
    json!({"same": comparison.is_same, "lines": voice.list(&comparison.lines)})
}

pub fn register(folder: &Path, recheck: bool, voice: Voice) -> Result<Value, Text> {
    let (output, notices) = (register::usual_path(folder), Notices::default());
    let register = register::compile(folder, &output, recheck, voice.0)?;
    files::write(&output, &register.bytes, &|notice| notices.add(notice))?;
    Ok(
        json!({"file": entry(&output, Kind::Workbook), "lines": voice.list(&register.lines), "notices": notices.said(voice)}),
    )
}
