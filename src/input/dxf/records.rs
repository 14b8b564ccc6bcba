//! Cuts a text or binary file into its records. The `dxf` crate cannot be given the whole file: it passes over hatches
//! and unknown entities in silence, reads a binary file's names as Latin, and refuses faults in parts that no plan needs.

use dxf::ExpectedType;

use super::damaged;
use super::strings::Decoder;
use crate::text::{Text, text};

const BINARY: &[u8] = b"AutoCAD Binary DXF\r\n\x1a\0";

#[derive(Clone, Copy, Debug)]
pub enum Value<'a> {
    Bytes(&'a [u8]),
    Number(f64),
}

#[derive(Clone, Copy, Debug)]
pub struct Pair<'a> {
    pub code: i32,
    pub value: Value<'a>,
}

/// An entity, or an entry of a table.
pub struct Record<'a> {
    pub kind: &'a [u8],
    pub pairs: Vec<Pair<'a>>,
}

/// The sections that a plan needs.
#[derive(Default)]
pub struct Sections<'a> {
    pub decoder: Decoder,
    pub unit_code: Option<i32>,
    pub layers: Vec<Record<'a>>,
    pub blocks: Vec<Record<'a>>,
    pub entities: Vec<Record<'a>>,
}

impl<'a> Pair<'a> {
    pub fn bytes(self) -> &'a [u8] {
        if let Value::Bytes(bytes) = self.value { bytes } else { &[] }
    }

    /// Not a number if it cannot be read.
    pub fn number(self) -> f64 {
        match self.value {
            Value::Number(number) => number,
            Value::Bytes(bytes) => parsed(bytes).unwrap_or(f64::NAN),
        }
    }
}

/// The first of a code.
pub fn number(pairs: &[Pair], code: i32) -> Option<f64> {
    pairs.iter().find(|pair| pair.code == code).map(|pair| pair.number())
}

impl<'a> Record<'a> {
    pub fn bytes(&self, code: i32) -> &'a [u8] {
        self.pairs.iter().find(|pair| pair.code == code).map_or(&[], |pair| pair.bytes())
    }

    pub fn whole(&self, code: i32) -> i32 {
        number(&self.pairs, code).unwrap_or(0.0) as i32
    }
}

pub fn read(bytes: &[u8]) -> Result<Sections<'_>, Text> {
    if bytes.starts_with(b"AC1") || bytes.starts_with(b"AC2") {
        return Err(text!(
            "This is a DWG file. Open it in the CAD program, choose Save As (or type DXFOUT), and pick the type DXF.",
            "هذا ملف DWG. افتحه في برنامج الرسم، واختر «حفظ باسم» (أو اكتب الأمر DXFOUT)، ثم اختر النوع DXF."
        ));
    }
    let mut reader = match bytes.strip_prefix(BINARY) {
        Some(rest) => Reader { rest, code_size: Some(if rest.get(1) == Some(&0) { 2 } else { 1 }) },
        None => {
            Reader { rest: bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start(), code_size: None }
        }
    };
    let (mut sections, mut section, mut has_begun) = (Sections::default(), &b""[..], false);
    let mut record = Record { kind: b"", pairs: Vec::new() };
    while let Some(pair) = reader.pair() {
        if pair.code != 0 {
            // Handles and applications' data are much of a file.
            if pair.code < 310 && pair.code != 5 && pair.code != 100 {
                record.pairs.push(pair);
            }
            continue;
        }
        let done = std::mem::replace(&mut record, Record { kind: pair.bytes().trim_ascii(), pairs: Vec::new() });
        match (section, done.kind) {
            (_, b"SECTION") => {
                (section, has_begun) = (done.bytes(2).trim_ascii(), true);
                sections.take_header(&done);
            }
            (_, b"ENDSEC") => section = b"",
            (b"TABLES", b"LAYER") => sections.layers.push(done),
            (b"BLOCKS", _) => sections.blocks.push(done),
            (b"ENTITIES", _) => sections.entities.push(done),
            _ => {}
        }
        super::LINES.check(sections.blocks.len() + sections.entities.len()).map_err(super::too_large)?;
        if has_begun && record.kind == b"EOF" {
            return Ok(sections);
        }
    }
    Err(if !has_begun && record.kind != b"SECTION" {
        text!(
            "This is not a DXF drawing. Save the plan as DXF in the CAD program, and name that file.",
            "هذا الملف ليس رسماً بصيغة DXF. احفظ المسقط بهذه الصيغة من برنامج الرسم، ثم حدّد الملف الناتج."
        )
    } else if reader.rest.len() < 256 {
        damaged(text!("The drawing is cut short: its end is missing.", "الرسم مبتور: نهاية الملف مفقودة."))
    } else {
        let at = bytes.len() - reader.rest.len();
        damaged(text!("The drawing is damaged at byte {at}.", "الرسم تالف عند البايت {at}.", at))
    })
}

impl Sections<'_> {
    fn take_header(&mut self, section: &Record) {
        for pairs in section.pairs.windows(2).filter(|pairs| pairs[0].code == 9) {
            match pairs[0].bytes().trim_ascii() {
                b"$INSUNITS" => self.unit_code = Some(pairs[1].number() as i32),
                b"$DWGCODEPAGE" => self.decoder = Decoder::of(pairs[1].bytes()),
                _ => {}
            }
        }
    }
}

struct Reader<'a> {
    rest: &'a [u8],
    /// The bytes in a binary file's group code: 1 in R12, and 2 later. None for text.
    code_size: Option<usize>,
}

impl<'a> Reader<'a> {
    /// None at the end, or where the file makes no sense.
    fn pair(&mut self) -> Option<Pair<'a>> {
        let Some(size) = self.code_size else {
            let code = parsed(self.until(b'\n')?)?;
            let line = self.until(b'\n')?;
            return Some(Pair { code, value: Value::Bytes(line.strip_suffix(b"\r").unwrap_or(line)) });
        };
        let code = match (size, self.rest.first()?) {
            (1, 255) => self.take::<3>().map(|[_, low, high]| i16::from_le_bytes([low, high]))?.into(),
            (1, _) => self.take::<1>()?[0].into(),
            _ => i16::from_le_bytes(self.take()?).into(),
        };
        let value = match ExpectedType::new(code)? {
            // The crate has the chunks of applications' data as text.
            kind if kind == ExpectedType::Binary || code == 1004 => {
                let [length] = self.take()?;
                Value::Bytes(self.rest.split_off(..usize::from(length))?)
            }
            ExpectedType::Str => Value::Bytes(self.until(0)?),
            ExpectedType::Double => Value::Number(f64::from_le_bytes(self.take()?)),
            ExpectedType::Long => Value::Number(i64::from_le_bytes(self.take()?) as f64),
            ExpectedType::Integer => Value::Number(i32::from_le_bytes(self.take()?).into()),
            ExpectedType::Boolean if size == 2 => Value::Number(self.take::<1>()?[0].into()),
            _ => Value::Number(i16::from_le_bytes(self.take()?).into()),
        };
        Some(Pair { code, value })
    }

    fn take<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.rest.split_off(..N)?.try_into().ok()
    }

    fn until(&mut self, end: u8) -> Option<&'a [u8]> {
        self.rest.first()?;
        let taken = self.rest.split_off(..self.rest.iter().position(|byte| *byte == end).unwrap_or(self.rest.len()));
        self.rest.split_off_first();
        taken
    }
}

fn parsed<T: std::str::FromStr>(bytes: &[u8]) -> Option<T> {
    std::str::from_utf8(bytes.trim_ascii()).ok()?.parse().ok()
}
