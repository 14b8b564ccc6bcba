//! Reads one sheet's rows, and reports what is wrong with its headers and cells.

use std::collections::HashMap;

use super::cells::filled;
use super::header::{Header, Names, unit_cure};
use super::layout::{Heading, Layout};
use super::value::{Complaint, Context};
use crate::calc::Cell;
use crate::diagnostic::{Diagnostic, Diagnostics, Severity};
use crate::input::generated::EarlierResults;
use crate::input::grid::{At, Typed};
use crate::input::schema::{Column, Kind, Shape, Sheet};
use crate::input::{Row, Value};
use crate::text::spelling::{did_you_mean, quoted};
use crate::text::{Text, text};

/// Past this many messages for one sheet, more would only bury them.
const MOST_MESSAGES: usize = 300;

pub struct TableReader<'a> {
    pub sheet: &'static Sheet,
    pub layout: &'a Layout<'a>,
    pub context: &'a Context<'a>,
    pub diagnostics: &'a mut Diagnostics,
    pub messages: usize,
}

impl TableReader<'_> {
    pub fn read(&mut self) -> Vec<Row> {
        let absent = self.check_headings();
        let layout = self.layout;
        let (mut rows, lines) = match self.sheet.shape {
            Shape::Items => {
                let lines = layout.known().filter(|(item, _)| item.first_value.is_some()).map(|(item, _)| item.at.0);
                (vec![self.row(None)], lines.collect())
            }
            Shape::Rows => {
                self.check_above_headers();
                (layout.rows.iter().map(|&line| self.row(Some(line))).collect(), layout.rows.clone())
            }
        };
        for row in &mut rows {
            let cell =
                |column: &'static Column| Cell { heading: Some(&column.name), row: row.index, ..self.sheet.cell() };
            let faulty: Vec<_> = absent.iter().map(|&column| (column, cell(column), Value::Faulty)).collect();
            row.values.extend(faulty);
        }
        self.check_unread();
        self.check_result_columns();
        self.check_unique(&mut rows);
        self.check_hidden(&lines);
        rows
    }

    /// Returns the columns that are reported as absent or misspelt.
    fn check_headings(&mut self) -> Vec<&'static Column> {
        let layout = self.layout;
        let mut absent: Vec<&'static Column> = self.sheet.columns().filter(|column| !layout.has(column)).collect();
        let (mut reported, mut seen) = (Vec::new(), HashMap::new());
        for heading in layout.headings.iter().filter(|heading| heading.first_value.is_some()) {
            let name = quoted(&heading.text);
            if let Some(named) = &heading.named {
                let cell = self.cell(Some(named.column), heading.at);
                if let Err(problem) = &named.scale {
                    self.tell(Severity::Error, cell, (problem.clone(), unit_cure(named.column)));
                }
                if let Some(first) = seen.insert(named.column.name, cell).and_then(Cell::address) {
                    let problem =
                        text!("{name} is also given at {first}.", "{name} مذكور أيضاً في {first}.", name, first);
                    self.tell(Severity::Error, cell, (problem, text!("Keep one of the two.", "أبقِ واحداً منهما.")));
                }
            } else if let Some(meant) = self.resembled(heading, &absent) {
                absent.retain(|column| !std::ptr::eq(*column, meant));
                reported.push(meant);
                let cure = text!(
                    "{question} If not, give it a name less alike.",
                    "{question} وإلا فأعطه اسماً لا يشبهه.",
                    question = did_you_mean(meant.name.into())
                );
                self.tell(Severity::Error, self.cell(None, heading.at), (not_read(name), cure));
            } else {
                let cure = text!(
                    "If it holds a load or a dimension, give it under one of the template's names.",
                    "إن كان يحوي حملاً أو بعداً فأدخله تحت أحد الأسماء الواردة في القالب."
                );
                self.tell(Severity::Warning, self.cell(None, heading.at), (not_read(name), cure));
            }
        }
        for column in absent.into_iter().filter(|column| column.required && layout.has_values()) {
            reported.push(column);
            let problem = text!("The sheet has no “{name}”.", "لا يوجد «{name}» في الورقة.", name = column.name);
            let cure = text!("Add it. {help}", "أضفه. {help}", help = column.help);
            self.tell(Severity::Error, Cell { heading: Some(&column.name), ..self.sheet.cell() }, (problem, cure));
        }
        reported
    }

    fn resembled(&self, heading: &Heading, absent: &[&'static Column]) -> Option<&'static Column> {
        (self.messages < MOST_MESSAGES).then(|| Names::resembled(&Header::new(&heading.text), absent)).flatten()
    }

    fn row(&mut self, index: Option<u32>) -> Row {
        let layout = self.layout;
        let mut values: Vec<(&'static Column, Cell, Value)> = Vec::new();
        // Of two headings of one name, that with values is read.
        let (used, unused) = layout.known().partition::<Vec<_>, _>(|(heading, _)| heading.first_value.is_some());
        for (heading, named) in used.into_iter().chain(unused) {
            let column = named.column;
            if values.iter().any(|(known, ..)| std::ptr::eq(*known, column)) {
                continue;
            }
            let (at, found) = match index {
                Some(line) => ((line, heading.at.1), layout.cells.get((line, heading.at.1))),
                None => ((heading.at.0, layout.value_column), heading.first_value),
            };
            let value = match (&named.scale, found) {
                (_, None) if !layout.has_values() => Value::Blank,
                (Err(_), Some(_)) => Value::Faulty,
                (scale, _) => self.value(column, *scale.as_ref().unwrap_or(&1.0), at, found),
            };
            values.push((column, self.cell(Some(column), at), value));
        }
        Row { sheet: self.sheet, index, values }
    }

    fn value(&mut self, column: &'static Column, scale: f64, at: At, found: Option<(At, &Typed)>) -> Value {
        let cell = self.cell(Some(column), found.map_or(at, |(source, _)| source));
        if self.messages > MOST_MESSAGES {
            return Value::Faulty;
        }
        let format = found.and_then(|(source, _)| self.layout.cells.format(source));
        match self.context.value(self.sheet, column, scale, found.map(|(_, typed)| typed), format) {
            Ok((value, doubt)) => {
                doubt.into_iter().for_each(|doubt| self.tell(Severity::Warning, cell, doubt));
                value
            }
            Err(complaint) => {
                self.tell(Severity::Error, cell, complaint);
                Value::Faulty
            }
        }
    }

    fn check_unread(&mut self) {
        for &at in &self.layout.unheaded {
            let problem =
                text!("This value has no known heading, and is not read.", "ليس لهذه القيمة عنوان معروف، فلا تُقرأ.");
            let cure = text!(
                "If it is input, move it under its heading.",
                "إن كانت من المعطيات فانقلها إلى موضعها في الجدول."
            );
            self.tell(Severity::Warning, self.cell(None, at), (problem, cure));
        }
        for &at in &self.layout.remarks {
            let problem =
                text!("This cell stands alone in its row, and is not read.", "هذه الخلية وحدها في سطرها، فلا تُقرأ.");
            let cure = text!("If the row is input, fill in the rest of it.", "إن كان السطر من المعطيات فأكمل خلاياه.");
            self.tell(Severity::Warning, self.cell(None, at), (problem, cure));
        }
    }

    fn check_result_columns(&mut self) {
        let (sheet, header_row) = (self.layout.cells.sheet, self.layout.header_row);
        let earlier = EarlierResults::of(sheet, header_row);
        for at in earlier.typed_over(sheet) {
            let problem =
                text!("What is typed in this column of results is not read.", "ما كُتب في عمود النتائج هذا لا يُقرأ.");
            let cure = text!(
                "It is kept, and the results move aside. If it is input, move it under its heading.",
                "بقي في مكانه وأُزيحت عنه النتائج. إن كان من المعطيات فانقله إلى موضعه في الجدول."
            );
            self.tell(Severity::Warning, self.cell(None, at), (problem, cure));
        }
        if earlier.are_plain_values(sheet) {
            let problem = text!(
                "The earlier results on this sheet cannot be told from text typed over them, and are all replaced.",
                "لا يمكن تمييز النتائج السابقة في هذه الورقة مما قد كُتب فوقها، فتُستبدل كلها."
            );
            let cure = text!("Move any text of yours to another column.", "انقل ما كتبته فيها إلى عمود آخر.");
            self.tell(Severity::Warning, self.sheet.cell(), (problem, cure));
        }
    }

    /// Sorting a table can carry its headers down among its rows.
    fn check_above_headers(&mut self) {
        const NEAREST: u32 = 50;
        let layout = self.layout;
        for line in layout.header_row.saturating_sub(NEAREST)..layout.header_row {
            let values = layout.known().map(|(heading, named)| {
                let at = (line, heading.at.1);
                let (typed, format) = (filled(layout.cells.sheet, at), layout.cells.format(at));
                let value = self.context.value(self.sheet, named.column, *named.scale.as_ref().ok()?, typed, format);
                // Its ID is in no table yet, so only the numbers can show that it is a row.
                value
                    .ok()
                    .map(|(value, _)| matches!(value, Value::Number(_)))
                    .or((named.column.range().is_none()).then_some(false))
            });
            let numbers =
                values.collect::<Option<Vec<bool>>>().map_or(0, |all| all.into_iter().filter(|is| *is).count());
            if let (1.., Some((first, _))) = (numbers, layout.known().next()) {
                let problem =
                    text!("This row is above the headers, and is not read.", "هذا السطر فوق سطر العناوين، فلا يُقرأ.");
                let cure = text!("Move it under them, or delete it.", "انقله إلى ما تحت العناوين أو احذفه.");
                let severity = if numbers > 1 { Severity::Error } else { Severity::Warning };
                self.tell(severity, self.cell(None, (line, first.at.1)), (problem, cure));
            }
        }
    }

    fn check_unique(&mut self, rows: &mut [Row]) {
        let mut seen: HashMap<(&str, String), Cell> = HashMap::new();
        for (column, cell, value) in rows.iter_mut().flat_map(|row| &mut row.values) {
            let (Kind::Id { unique: true }, Value::Text(id)) = (column.kind, &*value) else { continue };
            let first = *seen.entry((column.name.en, id.clone())).or_insert(*cell);
            if first != *cell {
                let first = first.address().unwrap_or_default();
                let problem =
                    text!("{id} is already used at {first}.", "الرمز {id} مستعمل في {first}.", id = quoted(id), first);
                self.tell(
                    Severity::Error,
                    *cell,
                    (problem, text!("Give each row its own ID.", "أعطِ كل سطر رمزاً خاصاً به.")),
                );
                *value = Value::Faulty;
            }
        }
    }

    fn check_hidden(&mut self, lines: &[u32]) {
        const LISTED: usize = 20;
        let hidden: Vec<u32> =
            lines.iter().copied().filter(|line| self.layout.cells.sheet.hidden_rows.contains(line)).collect();
        let (Some(&line), Some((first, _))) = (hidden.first(), self.layout.known().next()) else { return };
        let problem = text!(
            "Hidden rows are read like the others: {rows}{end}",
            "الأسطر المخفية تُقرأ كغيرها: {rows}{end}",
            rows = Text::list(hidden.iter().take(LISTED).map(|line| line + 1)),
            end = if hidden.len() > LISTED { "…" } else { "." }
        );
        let cure = text!("Show them, or delete those that are not wanted.", "أظهرها أو احذف ما لا يلزم منها.");
        self.tell(Severity::Warning, self.cell(None, (line, first.at.1)), (problem, cure));
    }

    fn cell(&self, column: Option<&'static Column>, (row, index): At) -> Cell {
        Cell { heading: column.map(|column| &column.name), row: Some(row), column: Some(index), ..self.sheet.cell() }
    }

    fn tell(&mut self, severity: Severity, cell: Cell, (problem, cure): Complaint) {
        self.messages += 1;
        if self.messages <= MOST_MESSAGES {
            self.diagnostics.add(Diagnostic { severity, cell: Some(cell), problem, cure, spot: None });
        } else if self.messages == MOST_MESSAGES + 1 {
            self.diagnostics.error(
                self.sheet.cell(),
                text!("This sheet has more problems than are listed.", "في هذه الورقة أخطاء أكثر مما ذُكر."),
                text!("Mend these, and run again.", "صحّح ما ذُكر ثم أعد التشغيل."),
            );
        }
    }
}

fn not_read(name: Text) -> Text {
    text!("{name} is not a known name, so its values are not read.", "الاسم {name} غير معروف، فلا تُقرأ قيمه.", name)
}
