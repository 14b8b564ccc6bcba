//! .ods, read as a stream: calamine would fill a dense range, and gives neither merged cells nor hidden rows.

use quick_xml::events::{BytesRef, BytesStart, Event};

use super::collect::{self, COLUMNS, Collector, ROWS};
use super::package::{Package, attribute};
use super::{Refusal, damaged};
use crate::input::grid::Typed;
use crate::input::limits;

pub fn read(package: &mut Package, collector: &mut Collector) -> Result<(), Refusal> {
    if !package.has("mimetype") || !package.bytes("mimetype")?.starts_with(b"application/vnd.oasis.opendocument.spread")
    {
        return Err(Refusal::Foreign);
    }
    package.elements("meta-inf/manifest.xml", |name, _| match name {
        "encryption-data" => Err(Refusal::Password),
        _ => Ok(()),
    })?;
    let mut content = Content { collector, skipped: 0, row: Row::default(), cell: None, text: 0 };
    package.walk("content.xml", |event| content.visit(event))
}

struct Content<'a> {
    collector: &'a mut Collector,
    /// How deep inside an element that holds no cell's value: a note, a drawing, a generated sheet.
    skipped: usize,
    row: Row,
    cell: Option<Cell>,
    /// Bytes so far. A run of spaces is stored as a count, so they may be far more than the file's.
    text: usize,
}

#[derive(Default)]
struct Row {
    index: u32,
    repeats: u32,
    is_hidden: bool,
    is_filled: bool,
    next_column: u32,
}

struct Cell {
    /// None where its paragraphs are its value.
    value: Option<Typed>,
    is_error: bool,
    is_percentage: bool,
    formula: Option<String>,
    repeats: u32,
    /// Rows, then columns.
    span: (u32, u32),
    paragraphs: Option<String>,
}

impl Content<'_> {
    fn visit(&mut self, event: Event) -> Result<(), Refusal> {
        match event {
            Event::Start(_) if self.skipped > 0 => self.skipped += 1,
            Event::End(_) if self.skipped > 0 => self.skipped -= 1,
            _ if self.skipped > 0 => {}
            Event::Start(element) => self.start(&element)?,
            Event::End(element) => match element.local_name().as_ref() {
                "table-cell" | "covered-table-cell" => self.end_cell()?,
                "table-row" => self.end_row()?,
                _ => {}
            },
            Event::Text(text) => self.write(&text.xml10_content())?,
            Event::GeneralRef(entity) => self.write(&resolve(&entity).ok_or(Refusal::Damaged)?)?,
            _ => {}
        }
        Ok(())
    }

    fn start(&mut self, element: &BytesStart) -> Result<(), Refusal> {
        let count = |name: &str| attribute(element, name).map_or(Ok(1), |count| count.parse::<u32>().map_err(damaged));
        match (element.local_name().as_ref(), &mut self.cell) {
            ("p" | "h", Some(Cell { paragraphs: first @ None, .. })) => *first = Some(String::new()),
            ("p" | "h" | "line-break", Some(_)) => self.write("\n")?,
            ("tab", Some(_)) => self.write("\t")?,
            ("s", Some(_)) => self.write(&" ".repeat(count("c")?.min(u16::MAX.into()) as usize))?,
            (_, Some(_)) if element.name().as_ref().starts_with("text:") => {}
            (_, Some(_)) | ("shapes" | "tracked-changes" | "dde-links", None) => self.skipped = 1,
            ("table", None) => {
                self.row = Row::default();
                self.skipped =
                    usize::from(!self.collector.start_sheet(&attribute(element, "name").unwrap_or_default())?);
            }
            ("table-row", None) => {
                let is_hidden = attribute(element, "visibility").is_some_and(|shown| shown != "visible");
                self.row =
                    Row { index: self.row.index, repeats: count("number-rows-repeated")?, is_hidden, ..Row::default() };
            }
            ("table-cell" | "covered-table-cell", None) => {
                // LibreOffice gives an error as a string, and says what it is in a second attribute of this name.
                let is_error = element.attributes_raw().contains("value-type=\"error\"");
                self.cell = Some(Cell {
                    value: if is_error { None } else { stored_value(element)? },
                    is_error,
                    is_percentage: attribute(element, "value-type").is_some_and(|kind| kind == "percentage"),
                    formula: attribute(element, "formula").map(|formula| in_excel_form(&formula)),
                    repeats: count("number-columns-repeated")?,
                    span: (count("number-rows-spanned")?, count("number-columns-spanned")?),
                    paragraphs: None,
                });
            }
            _ => {}
        }
        Ok(())
    }

    fn write(&mut self, text: &str) -> Result<(), Refusal> {
        if let Some(Cell { paragraphs: Some(paragraphs), .. }) = &mut self.cell {
            self.text += text.len();
            limits::ALL_TEXT.check_bytes(self.text)?;
            paragraphs.push_str(text);
        }
        Ok(())
    }

    fn end_cell(&mut self) -> Result<(), Refusal> {
        let Some(cell) = self.cell.take() else { return Ok(()) };
        let value = match cell.paragraphs {
            text if cell.is_error => Some(Typed::Error(text.unwrap_or_default())),
            text => cell.value.or(text.map(Typed::Text)),
        };
        let value = value
            .filter(|value| cell.formula.is_some() || !matches!(value, Typed::Text(text) if text.trim().is_empty()));
        let first = self.row.next_column;
        self.row.next_column = first.saturating_add(cell.repeats);
        if (value.is_none() && cell.formula.is_none()) || cell.repeats == 0 {
            return Ok(());
        }
        if first >= COLUMNS || self.row.index >= ROWS {
            return Err(Refusal::Damaged);
        }
        self.row.is_filled = true;
        for row in self.row.all() {
            for column in first..self.row.next_column.min(COLUMNS) {
                self.collector.put((row, column), value.clone(), cell.formula.clone())?;
                if cell.is_percentage {
                    self.collector.show_as_percentage((row, column))?;
                }
                if cell.span != (1, 1) {
                    let last = |first: u32, span: u32| first.saturating_add(span.saturating_sub(1));
                    self.collector.merge((row, column), (last(row, cell.span.0), last(column, cell.span.1)))?;
                }
            }
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), Refusal> {
        if self.row.is_hidden && self.row.is_filled {
            self.row.all().try_for_each(|row| self.collector.hide_row(row))?;
        }
        self.row.index = self.row.all().end;
        Ok(())
    }
}

impl Row {
    fn all(&self) -> std::ops::Range<u32> {
        self.index..self.index.saturating_add(self.repeats).min(ROWS)
    }
}

fn stored_value(cell: &BytesStart) -> Result<Option<Typed>, Refusal> {
    Ok(match attribute(cell, "value-type").as_deref() {
        Some("float" | "percentage" | "currency") => match attribute(cell, "value") {
            Some(number) => Some(collect::number(number.trim().parse().map_err(damaged)?)),
            None => None,
        },
        Some("date") => attribute(cell, "date-value").map(collect::iso_date),
        Some("boolean") => {
            attribute(cell, "boolean-value").map(|value| Typed::Bool(value.eq_ignore_ascii_case("true")))
        }
        _ => attribute(cell, "string-value").map(Typed::Text),
    })
}

fn resolve(entity: &BytesRef) -> Option<String> {
    match entity.resolve_char_ref().ok()? {
        Some(character) => Some(character.to_string()),
        None => quick_xml::escape::resolve_xml_entity(&entity.xml10_content()).map(str::to_owned),
    }
}

/// `of:=SUM([$Loads.A1:.A3];2)` becomes `SUM(Loads!A1:A3,2)`.
pub(super) fn in_excel_form(formula: &str) -> String {
    let body = formula.split_once('=').map_or(formula, |(_, body)| body);
    let (mut out, mut quote, mut in_reference, mut previous) = (String::new(), None, false, ' ');
    for c in body.chars() {
        let starts_reference = in_reference && matches!(previous, '[' | ':');
        match c {
            _ if quote.is_some() => {
                quote = quote.filter(|open| *open != c);
                out.push(c);
            }
            '"' | '\'' => {
                quote = Some(c);
                out.push(c);
            }
            '[' | ']' => in_reference = c == '[',
            '.' | '$' if starts_reference => {}
            '.' if in_reference => out.push('!'),
            ';' => out.push(','),
            _ => out.push(c),
        }
        previous = c;
    }
    out
}
