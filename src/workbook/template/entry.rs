//! What guides the typing of one column: its format, its note, and its list or range.

use rust_xlsxwriter::utility::{column_number_to_name, quote_sheet_name};
use rust_xlsxwriter::{
    DataValidation, DataValidationErrorStyle, DataValidationRule, Format, Formula, Note, Worksheet, XlsxError,
};

use crate::input::grid::ROWS;
use crate::input::schema::{Column, Kind, Sheet, tidy};
use crate::model::Spelling;
use crate::text::{Label, Text, Tongue, label, text};
use crate::workbook::scripts::keep_order;
use crate::workbook::template::LAST_ROW;

pub fn format(column: &Column) -> Format {
    match column.kind {
        // As text, or Excel turns `1-2` into a date.
        Kind::Text | Kind::Id { .. } | Kind::Reference(_) | Kind::Choice(_) => Format::new().set_num_format("@"),
        Kind::Date => Format::new().set_num_format("yyyy-mm-dd"),
        Kind::Number(_) | Kind::Count(_) | Kind::NumberOrName(..) => Format::new(),
    }
}

/// In characters: room for the header on two lines, and for the longest choice.
pub fn width(column: &Column, tongue: Tongue) -> u32 {
    let header = column.header(tongue);
    let choices = column.spellings().iter().map(|spelling| spelling.label.get(tongue));
    let longest = header.split(' ').chain(choices).map(|word| word.chars().count()).max().unwrap_or_default();
    let least = if matches!(column.kind, Kind::Text) { 36 } else { 10 };
    (longest.max(header.chars().count() / 2) + 3).clamp(least, 36) as u32
}

/// What the note on its header says.
pub fn help(column: &Column) -> Text {
    let range = column.range().map(|range| range.sentence());
    let required = column.required.then(|| text!("Required.", "حقل إلزامي."));
    range
        .into_iter()
        .chain(required)
        .fold(column.help.into(), |above, line| text!("{above}\n{line}", "{above}\n{line}", above, line))
}

pub fn note(column: &Column, tongue: Tongue) -> Note {
    const CHARACTERS_IN_A_LINE: u32 = 42;
    let help = help(column).get(tongue).to_owned();
    let rows: u32 = help.lines().map(|line| (line.chars().count() as u32).div_ceil(CHARACTERS_IN_A_LINE)).sum();
    Note::new(keep_order(help)).add_author_prefix(false).set_font_size(10).set_width(320).set_height(24 + 18 * rows)
}

/// The drop-down lists. They are kept on a hidden sheet, since a list written in place holds only 255 characters.
pub struct Lists {
    tongue: Tongue,
    /// For each sheet that has IDs, the formula that gives those typed so far.
    ids: Vec<(&'static Sheet, String)>,
    page: Worksheet,
    /// One for each column of the page.
    written: Vec<Vec<&'static str>>,
}

impl Lists {
    pub const TITLE: Label = label("Lists", "القوائم");

    pub fn new(name: &str, tongue: Tongue) -> Result<Self, XlsxError> {
        let mut page = super::page(name, tongue)?;
        page.set_hidden(true);
        Ok(Self { tongue, ids: Vec::new(), page, written: Vec::new() })
    }

    /// Says that the tab `name` is `sheet`, and has these headers, each with its row and column.
    pub fn add_sheet<'a>(
        &mut self,
        sheet: &'static Sheet,
        name: &str,
        mut headers: impl Iterator<Item = (&'a Column, (u32, u16))>,
    ) {
        let Some((_, (row, index))) = headers.find(|(column, _)| matches!(column.kind, Kind::Id { .. })) else {
            return;
        };
        let letter = column_number_to_name(index);
        // Anchored on the header, which outlives the deletion of any row.
        let header = format!("{}!${letter}${}", quote_sheet_name(name), row + 1);
        let last = (row + LAST_ROW).min(ROWS);
        self.ids.push((sheet, format!("OFFSET({header},1,0,MAX(1,COUNTA({header}:${letter}${last})-1),1)")));
    }

    pub fn into_sheet(self) -> Worksheet {
        self.page
    }

    /// It warns and never forbids: a header's unit may have been changed, or a unit typed in the cell.
    /// `scale` is the size of the header's unit, if that is not the column's own.
    pub fn validation(&mut self, column: &Column, scale: Option<f64>) -> Result<Option<DataValidation>, XlsxError> {
        let warning = DataValidation::new().set_error_style(DataValidationErrorStyle::Warning);
        let (validation, message) = match column.kind {
            Kind::Number(range) | Kind::Count(range) => (
                {
                    let factor = scale.map_or(1.0, |scale| range.unit.scale / scale);
                    warning.allow_decimal_number(DataValidationRule::Between(
                        tidy(range.least * factor),
                        tidy(range.most * factor),
                    ))
                },
                text!(
                    "{range} Go on if you have given another unit.",
                    "{range} تابع إن كنت قد حددت واحدة أخرى.",
                    range = range.sentence()
                ),
            ),
            Kind::Choice(spellings) => (
                warning.allow_list_formula(self.list(spellings)?),
                text!("This is not in the list.", "هذه القيمة ليست في القائمة."),
            ),
            Kind::NumberOrName(_, spellings, _) => {
                return Ok(Some(warning.allow_list_formula(self.list(spellings)?).show_error_message(false)));
            }
            Kind::Reference([target]) => {
                let Some((_, ids)) = self.ids.iter().find(|(sheet, _)| sheet == target) else { return Ok(None) };
                let message =
                    text!("The sheet {name} has no such row.", "لا يوجد هذا الرمز في ورقة {name}.", name = target.name);
                (warning.allow_list_formula(Formula::new(ids)), message)
            }
            Kind::Text | Kind::Id { .. } | Kind::Reference(_) | Kind::Date => return Ok(None),
        };
        validation.set_error_message(message.get(self.tongue)).map(Some)
    }

    fn list(&mut self, spellings: &[Spelling]) -> Result<Formula, XlsxError> {
        let names: Vec<&str> = spellings.iter().map(|spelling| spelling.label.get(self.tongue)).collect();
        let index = self.written.iter().position(|known| *known == names).unwrap_or(self.written.len());
        if index == self.written.len() {
            self.page.write_column(0, index as u16, names.iter().copied())?;
            self.written.push(names);
        }
        let (sheet, letter) = (quote_sheet_name(&self.page.name()), column_number_to_name(index as u16));
        Ok(Formula::new(format!("{sheet}!${letter}$1:${letter}${}", spellings.len())))
    }
}
