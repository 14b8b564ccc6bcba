//! A drawing's names and texts, as they read on screen.

use encoding_rs::{Encoding, WINDOWS_1252, WINDOWS_1256};

use crate::text::spelling::one_line;

/// More than any name may have, and than any title needs.
const MOST_BYTES: usize = 2000;

/// The code page that the header names.
#[derive(Clone, Copy, Default)]
pub struct Decoder(Option<&'static Encoding>);

impl Decoder {
    /// From a name such as `ANSI_1256`.
    pub fn of(name: &[u8]) -> Self {
        let digits: String = name.iter().filter(|byte| byte.is_ascii_digit()).map(|&byte| char::from(byte)).collect();
        Self(digits.parse().ok().and_then(codepage::to_encoding))
    }

    /// On one line, with no control character.
    pub fn text(self, bytes: &[u8]) -> String {
        let bytes = &bytes[..bytes.len().min(MOST_BYTES)];
        let decoded = std::str::from_utf8(bytes).map(Into::into).unwrap_or_else(|_| {
            // Arabic is often saved under the default header. No Western word has three accented letters in a row.
            let is_arabic = bytes.windows(3).any(|three| three.iter().all(|byte| *byte >= 0xC1));
            let stated = self.0.unwrap_or(WINDOWS_1252);
            let encoding = if stated == WINDOWS_1252 && is_arabic { WINDOWS_1256 } else { stated };
            encoding.decode_without_bom_handling(bytes).0
        });
        one_line(&unescaped(&decoded))
    }
}

/// `\U+062C` stands for a letter that the code page lacks.
fn unescaped(text: &str) -> String {
    let mut parts = text.split("\\U+");
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match part.get(..4).and_then(|digits| u32::from_str_radix(digits, 16).ok()).and_then(char::from_u32) {
            Some(letter) => plain.extend([letter].into_iter().chain(part[4..].chars())),
            None => plain.extend(["\\U+", part]),
        }
    }
    plain
}

/// Without the codes for fonts, sizes and underlining.
pub fn unformatted(text: &str) -> String {
    let text = text.replace("%%u", "").replace("%%U", "");
    let (mut plain, mut letters) = (String::new(), text.chars());
    while let Some(letter) = letters.next() {
        match letter {
            '{' | '}' => {}
            '\\' => match letters.next() {
                Some('P' | '~') => plain.push(' '),
                Some('L' | 'l' | 'O' | 'o' | 'K' | 'k') | None => {}
                Some(code) if code.is_ascii_alphabetic() => drop(letters.find(|letter| *letter == ';')),
                Some(escaped) => plain.push(escaped),
            },
            _ => plain.push(letter),
        }
    }
    one_line(&plain)
}
