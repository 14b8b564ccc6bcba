//! .ods, read as a stream: calamine would fill a dense range, and gives neither merged cells nor hidden rows.

use std::collections::BTreeMap;

use quick_xml::events::{BytesStart, Event};

use super::collect::{self, Collector};
use super::ods_styles::OdsStyles;
use super::package::{Package, attribute, is_set, text_of};
use super::{Refusal, damaged};
use crate::input::grid::{COLUMNS, Dialect, ROWS, Typed};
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
    collector.grid.dialect = Dialect::OpenDocument;
    let mut styles = OdsStyles::default();
    if package.has("styles.xml") {
        package.walk("styles.xml", |event| styles.visit(&event))?;
    }
    let columns = Columns::default();
    let mut content = Content { collector, styles, skipped: 0, columns, row: Row::default(), cell: None, text: 0 };
    package.walk("content.xml", |event| content.visit(event))
}

struct Content<'a> {
    collector: &'a mut Collector,
    styles: OdsStyles,
    /// How deep inside an element that holds no cell's value: a note, a drawing, a generated sheet.
    skipped: usize,
    columns: Columns,
    row: Row,
    cell: Option<Cell>,
    /// Bytes so far. A run of spaces is stored as a count, so they may be far more than the file's.
    text: usize,
}

#[derive(Default)]
struct Columns {
    count: u32,
    /// The style of cells that name none, by the first column that has it.
    styles: BTreeMap<u32, Option<String>>,
}

#[derive(Default)]
struct Row {
    index: u32,
    repeats: u32,
    is_hidden: bool,
    is_filled: bool,
    next_column: u32,
    style: Option<String>,
}

struct Cell {
    /// None where its paragraphs are its value.
    value: Option<Typed>,
    is_error: bool,
    is_percentage: bool,
    is_array: bool,
    style: Option<String>,
    formula: Option<String>,
    repeats: u32,
    /// Rows, then columns.
    span: (u32, u32),
    paragraphs: Option<String>,
}

impl Content<'_> {
    fn visit(&mut self, event: Event) -> Result<(), Refusal> {
        self.styles.visit(&event)?;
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
            _ => self.write(&text_of(&event)?)?,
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
            ("calculation-settings", None) if is_set(element, "precision-as-shown") => {
                self.collector.grid.dialect = Dialect::Unknown;
            }
            ("iteration", None) if attribute(element, "status").is_some_and(|status| status == "enable") => {
                self.collector.grid.dialect = Dialect::Unknown;
            }
            ("table-column", None) if self.columns.count < COLUMNS => {
                self.columns.styles.insert(self.columns.count, attribute(element, "default-cell-style-name"));
                self.columns.count = self.columns.count.saturating_add(count("number-columns-repeated")?);
            }
            ("table", None) => {
                (self.columns, self.row) = Default::default();
                self.skipped =
                    usize::from(!self.collector.start_sheet(&attribute(element, "name").unwrap_or_default())?);
            }
            ("table-row", None) => {
                let is_hidden = attribute(element, "visibility").is_some_and(|shown| shown != "visible");
                let (repeats, style) = (count("number-rows-repeated")?, attribute(element, "default-cell-style-name"));
                self.row = Row { index: self.row.index, repeats, is_hidden, style, ..Row::default() };
            }
            ("table-cell" | "covered-table-cell", None) => {
                // LibreOffice gives an error as a string, and says what it is in a second attribute of this name.
                let is_error = element.attributes_raw().contains("value-type=\"error\"");
                self.cell = Some(Cell {
                    value: if is_error { None } else { stored_value(element)? },
                    is_error,
                    is_percentage: attribute(element, "value-type").is_some_and(|kind| kind == "percentage"),
                    is_array: attribute(element, "number-matrix-rows-spanned").is_some(),
                    style: attribute(element, "style-name"),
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
        let is_spaces = cell.formula.is_none() && matches!(&value, Some(Typed::Text(text)) if text.trim().is_empty());
        // Spaces may be repeated over a whole sheet, and no formula that is copied from here tells them from a blank.
        let value = value.filter(|_| !is_spaces);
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
                let of_column = || self.columns.styles.range(..=column).next_back()?.1.as_ref();
                let style = cell.style.as_ref().or(self.row.style.as_ref()).or_else(of_column);
                let code = style.and_then(|style| self.styles.code(style));
                self.collector.format((row, column), code.or_else(|| cell.is_percentage.then(|| "0.00%".into())))?;
                if cell.is_array {
                    self.collector.mark_array((row, column))?;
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
