//! What guides the typing of one column: its format, its note, and its list or range.

use rust_xlsxwriter::utility::{column_number_to_name, quote_sheet_name};
use rust_xlsxwriter::{
    DataValidation, DataValidationErrorStyle, DataValidationRule, Format, Formula, Note, Worksheet, XlsxError,
};

use super::Tab;
use crate::input::generated;
use crate::input::schema::{Column, Kind, Sheet};
use crate::model::Spelling;
use crate::text::{Tongue, label, text};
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

pub fn note(column: &Column, tongue: Tongue) -> Note {
    const CHARACTERS_IN_A_LINE: u32 = 42;
    let mut lines = vec![column.help.get(tongue).to_owned()];
    lines.extend(column.range().map(|range| range.sentence().get(tongue).to_owned()));
    lines.extend(column.required.then(|| label("Required.", "حقل إلزامي.").get(tongue).to_owned()));
    let rows: u32 = lines.iter().map(|line| (line.chars().count() as u32).div_ceil(CHARACTERS_IN_A_LINE)).sum();
    Note::new(keep_order(lines.join("\n")))
        .add_author_prefix(false)
        .set_font_size(10)
        .set_width(320)
        .set_height(24 + 18 * rows)
}

/// The drop-down lists. They are kept on a hidden sheet, since a list written in place holds only 255 characters.
pub struct Lists<'a> {
    tongue: Tongue,
    tabs: &'a [Tab<'a>],
    page: Worksheet,
    /// One for each column of the page.
    written: Vec<Vec<&'static str>>,
}

impl<'a> Lists<'a> {
    pub fn new(tongue: Tongue, tabs: &'a [Tab<'a>]) -> Result<Self, XlsxError> {
        let mut page = super::page(&generated::name(label("Lists", "القوائم").get(tongue)), tongue)?;
        page.set_hidden(true);
        Ok(Self { tongue, tabs, page, written: Vec::new() })
    }

    pub fn into_sheet(self) -> Worksheet {
        self.page
    }

    /// It warns and never forbids: a header's unit may have been changed, or a unit typed in the cell.
    pub fn validation(&mut self, column: &Column) -> Result<Option<DataValidation>, XlsxError> {
        let warning = DataValidation::new().set_error_style(DataValidationErrorStyle::Warning);
        let (validation, message) = match column.kind {
            Kind::Number(range) | Kind::Count(range) => (
                warning.allow_decimal_number(DataValidationRule::Between(range.least, range.most)),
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
                let Some(ids) = self.ids(target) else { return Ok(None) };
                let message =
                    text!("The sheet {name} has no such row.", "لا يوجد هذا الرمز في ورقة {name}.", name = target.name);
                (warning.allow_list_formula(ids), message)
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

    /// The IDs typed so far in another sheet, if the template has it.
    fn ids(&self, target: &Sheet) -> Option<Formula> {
        let tab = self.tabs.iter().find(|tab| tab.sheet == target)?;
        let index = tab.columns.iter().position(|column| matches!(column.kind, Kind::Id { .. }))?;
        let (sheet, letter) = (quote_sheet_name(target.name.get(self.tongue)), column_number_to_name(index as u16));
        // Anchored on the header, which outlives the deletion of any row.
        let header = format!("{sheet}!${letter}$1");
        Some(Formula::new(format!("OFFSET({header},1,0,MAX(1,COUNTA({header}:${letter}${LAST_ROW})-1),1)")))
    }
}
