//! A digest that a written file carries of itself, which tells later that nobody has changed it.
//!
//! It stands in a comment of the file's own format. It is no signature: anyone can make one.

use sha2::{Digest, Sha256};

const TAG: &str = "jidar-seal ";
const DIGITS: usize = 64;
/// The record that ends a zip archive, when it has no comment.
const ZIP_END: (&[u8], usize) = (b"PK\x05\x06", 22);

/// SHA-256, in hexadecimal, of the pieces one after another.
pub fn digest(pieces: &[&[u8]]) -> String {
    let digest = pieces.iter().fold(Sha256::new(), Digest::chain_update).finalize();
    digest.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A workbook, a PDF, a DXF or an SVG with its seal. Anything else comes back as it is.
pub fn sealed(bytes: &[u8]) -> Vec<u8> {
    let Some((before, after)) = room(bytes).filter(|_| !is_intact(bytes)) else { return bytes.to_vec() };
    let before = [&before, TAG.as_bytes()].concat();
    [&before, digest(&[&before, &after]).as_bytes(), &after].concat()
}

pub fn is_intact(bytes: &[u8]) -> bool {
    let holds = |tag: usize| {
        let (before, rest) = bytes.split_at(tag + TAG.len());
        rest.split_at_checked(DIGITS).is_some_and(|(digits, after)| digits == digest(&[before, after]).as_bytes())
    };
    // A book holds its workbook, which may have a seal of its own.
    let is_tag = |window: &[u8]| window == TAG.as_bytes();
    bytes.windows(TAG.len()).rposition(is_tag).is_some_and(holds)
        || bytes.windows(TAG.len()).position(is_tag).is_some_and(holds)
}

/// What comes before the seal and after it.
fn room(bytes: &[u8]) -> Option<(Vec<u8>, Vec<u8>)> {
    if bytes.starts_with(b"%PDF-") {
        // Nothing that the table of offsets points at moves, and PDF/A allows nothing after the end.
        let (body, end) = bytes.split_at(bytes.windows(9).rposition(|window| window == b"startxref")?);
        Some(([body, b"%"].concat(), [b"\n", end].concat()))
    } else if bytes[bytes.len().saturating_sub(ZIP_END.1)..].starts_with(ZIP_END.0) {
        let length = ((TAG.len() + DIGITS) as u16).to_le_bytes();
        Some(([bytes.strip_suffix(&[0, 0])?, &length].concat(), Vec::new()))
    } else if bytes.trim_ascii_end().ends_with(b"\nEOF") {
        let line_end: &[u8] = if bytes.trim_ascii_end().ends_with(b"\r\nEOF") { b"\r\n" } else { b"\n" };
        Some(([b"999", line_end].concat(), [line_end, bytes].concat()))
    } else if bytes.ends_with(b"</svg>\n") {
        Some(([bytes, b"<!-- "].concat(), b" -->\n".to_vec()))
    } else {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_change_to_a_sealed_file_shows() {
        let empty_zip = [ZIP_END.0, &[0; 18]].concat();
        for plain in [&b"%PDF-1.7\nstartxref\n9\n%%EOF"[..], &empty_zip, b"  0\r\nSECTION\r\n  0\r\nEOF\r\n"] {
            let file = sealed(plain);
            assert!(is_intact(&file) && !is_intact(plain) && sealed(&file) == file);
            assert!(!is_intact(&[&file[..], b"\n"].concat()));
            for at in 0..file.len() {
                let mut changed = file.clone();
                changed[at] ^= 1;
                assert!(!is_intact(&changed) && !is_intact(&file[..at]), "{at}");
            }
        }
        assert_eq!(zip::ZipArchive::new(std::io::Cursor::new(sealed(&empty_zip))).unwrap().comment().len(), 75);
        assert_eq!(sealed(b"plain text"), b"plain text");
    }
}
