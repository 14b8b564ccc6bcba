//! A picture that lies over a sheet of an .xlsx file.

use quick_xml::events::BytesStart;

use super::Refusal;
use super::package::{Package, attribute};

/// The bytes of the first picture on the sheet of this name. None if it has none, or the file is no .xlsx.
pub fn first_picture(workbook: &[u8], sheet: &str) -> Option<Vec<u8>> {
    // A zip archive lists its names in plain text, and most workbooks need not be unpacked again.
    const FOLDER: &[u8] = b"media/";
    workbook.windows(FOLDER.len()).position(|name| name == FOLDER)?;
    let mut package = Package::open(workbook).ok()?;
    let main = package.workbook_part().ok()??;

    let sheet = follow(&mut package, &main, "/worksheet", |name, element| {
        attribute(element, "id").filter(|_| name == "sheet" && attribute(element, "name").as_deref() == Some(sheet))
    })?;
    let drawing = follow(&mut package, &sheet, "/drawing", |name, element| {
        attribute(element, "id").filter(|_| name == "drawing")
    })?;
    let picture = follow(&mut package, &drawing, "/image", |name, element| {
        attribute(element, "embed").filter(|_| name == "blip")
    })?;
    package.bytes(&picture).ok()
}

/// The part that the first link which `link_of` finds in `part` leads to.
fn follow(
    package: &mut Package,
    part: &str,
    kind: &str,
    link_of: impl Fn(&str, &BytesStart) -> Option<String>,
) -> Option<String> {
    let mut link = None;
    let visit = |name: &str, element: &BytesStart| {
        link = link.take().or_else(|| link_of(name, element));
        Ok::<(), Refusal>(())
    };
    package.elements(part, visit).ok()?;
    package.links(part, kind).ok()?.remove(&link?)
}
