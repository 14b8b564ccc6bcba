//! The formats and the page set-up that all sheets share.

use rust_xlsxwriter::{
    ConditionalFormatText, ConditionalFormatTextRule, Format, FormatAlign, FormatBorder, FormatUnderline, Formula,
    Worksheet, XlsxError,
};

use super::page::Page;
use super::sign::Sign;
use crate::calc::digits;
use crate::calc::units::Units;
use crate::input::generated::RESULTS_CURRENT;
use crate::options::Style;
use crate::text::{Language, Worded};
use crate::workbook::scripts;

pub type Written<T = ()> = Result<T, XlsxError>;
/// Row, then column, as the writer counts them.
pub type Spot = (u32, u16);

pub const INK: u32 = 0x001F_3864;
const A4: u8 = 9;
const MOST_DECIMALS: usize = 8;

pub struct Look {
    pub language: Language,
    pub units: Units,
    pub title: Format,
    /// Small print under a title.
    pub aside: Format,
    pub header: Format,
    /// Starts a part of a sheet.
    pub band: Format,
    /// Heads a column within a band.
    pub band_header: Format,
    pub cell: Format,
    pub text: Format,
    pub centred: Format,
    /// Clause numbers, formulas and units, which run left to right in every language.
    pub latin: Format,
    pub link: Format,
    /// Not wrapped, so that it may run on over the empty cells after it.
    pub trailing: Format,
    /// By the number of decimals.
    fixed: Vec<Format>,
}

impl Look {
    pub fn new(Style { language, units, .. }: Style) -> Self {
        let plain = Format::new().set_align(FormatAlign::VerticalCenter);
        let directed = |format: &Format| match language {
            Language::English => format.clone().set_reading_direction(1).set_align(FormatAlign::Left),
            _ => format.clone().set_reading_direction(2).set_align(FormatAlign::Right),
        };
        let cell = plain.clone().set_border(FormatBorder::Thin).set_border_color(0xC8_CD_D5);
        let text = directed(&cell).set_text_wrap();
        let centred = text.clone().set_align(FormatAlign::Center);
        let latin = centred.clone().set_reading_direction(1);
        let figure = latin.clone().unset_text_wrap();
        let decimals = |count: usize| if count == 0 { "0".to_owned() } else { format!("0.{}", "0".repeat(count)) };
        Self {
            language,
            units,
            title: directed(&plain).set_bold().set_font_size(15).set_font_color(INK),
            aside: directed(&plain).set_font_size(9).set_font_color(0x55_55_55).set_text_wrap(),
            header: centred.clone().set_bold().set_background_color(INK).set_font_color(0xFF_FF_FF),
            band: text.clone().set_bold().set_background_color(0xDC_E3_EF).set_font_color(INK),
            band_header: latin.clone().set_font_size(9).set_background_color(0xDC_E3_EF).set_font_color(INK),
            link: text.clone().set_font_color(0x05_63_C1).set_underline(FormatUnderline::Single),
            trailing: directed(&plain).set_font_size(9).set_font_color(0x55_55_55),
            fixed: (0..=MOST_DECIMALS).map(|count| figure.clone().set_num_format(decimals(count))).collect(),
            cell,
            text,
            centred,
            latin,
        }
    }

    pub fn is_right_to_left(&self) -> bool {
        self.language != Language::English
    }

    /// An empty sheet that prints on A4, one page wide.
    pub fn sheet(&self, name: &str) -> Written<Worksheet> {
        let mut sheet = Worksheet::new();
        sheet.set_name(name)?.set_right_to_left(self.is_right_to_left()).set_formula_result_default("");
        sheet.set_paper_size(A4).set_landscape().set_print_fit_to_pages(1, 0);
        sheet.set_margins(0.4, 0.4, 0.5, 0.7, 0.3, 0.3).set_footer("&L&A&R&P / &N");
        Ok(sheet)
    }

    /// A generated sheet, with its title in the first row and columns of these widths.
    pub fn page(&self, name: &str, title: impl Worded, widths: &[f64]) -> Written<Page> {
        let mut sheet = Page::new(self.sheet(name)?);
        sheet.set_screen_gridlines(false).set_tab_color(INK).set_row_height(0, 28)?;
        for (column, width) in (0..).zip(widths) {
            sheet.set_width(column, *width)?;
        }
        let last = widths.len().max(2) as u16 - 1;
        sheet.merge_range(0, 0, 0, last, &self.language.say_inline(title), &self.title)?;
        Ok(sheet)
    }

    pub fn headers(&self, sheet: &mut Page, (row, first): Spot, headers: &[impl Worded]) -> Written {
        for (column, header) in (first..).zip(headers) {
            self.write(sheet, (row, column), header, &self.header)?;
        }
        Ok(())
    }

    pub fn write(&self, sheet: &mut Page, (row, column): Spot, words: impl Worded, format: &Format) -> Written {
        let text = self.language.say(words);
        sheet.fit((row, column), &text)?;
        sheet.write_string_with_format(row, column, text, format).map(drop)
    }

    /// Text that leads to `target`, if there is one.
    pub fn write_link(&self, sheet: &mut Page, spot: Spot, words: impl Worded, target: Option<String>) -> Written {
        let shown = self.language.say(&words);
        match target.filter(|_| !shown.is_empty()) {
            Some(target) => {
                sheet.fit(spot, &shown)?;
                scripts::write_link(sheet, spot, &format!("internal:{target}"), &shown, &self.link)
            }
            None => self.write(sheet, spot, words, &self.text),
        }
    }

    /// Text across the columns up to `last`. Excel does not fit a merged row to its text, so this does.
    pub fn write_across(
        &self,
        sheet: &mut Worksheet,
        (row, last): Spot,
        text: &str,
        width: f64,
        format: &Format,
    ) -> Written {
        sheet.merge_range(row, 0, row, last, text, format)?;
        sheet.set_row_height(row, height_for(text, width)).map(drop)
    }

    /// A result of this run, which gives way to "run again" once the workbook is edited.
    pub fn write_result(&self, sheet: &mut Worksheet, (row, column): Spot, sign: Sign) -> Written {
        let formula = while_current(&self.language.show(sign), &self.language.show(Sign::Stale));
        sheet.write_formula_with_format(row, column, formula, &self.centred).map(drop)
    }

    pub fn write_ratio(&self, sheet: &mut Worksheet, (row, column): Spot, ratio: Option<f64>) -> Written {
        match ratio {
            Some(ratio) => sheet.write_number_with_format(row, column, ratio, self.ratio(ratio)).map(drop),
            None => sheet.write_blank(row, column, &self.cell).map(drop),
        }
    }

    /// Colours cells by the mark that they start with, so that the colour follows a live formula.
    pub fn tint_results(&self, sheet: &mut Worksheet, (first, column): Spot, last: u32) -> Written {
        for sign in [Sign::PASS, Sign::WARN, Sign::MISSING, Sign::FAIL, Sign::Stale] {
            let rule = ConditionalFormatText::new()
                .set_rule(ConditionalFormatTextRule::BeginsWith(sign.mark().to_string()))
                .set_format(sign.tint(Format::new()));
            sheet.add_conditional_format(first, column, last.max(first), column, &rule)?;
        }
        Ok(())
    }

    /// The width of a column of results.
    pub fn result_width(&self) -> f64 {
        if self.language == Language::Both { 25.0 } else { 15.0 }
    }

    /// Shows the usual number of significant digits.
    pub fn number(&self, value: f64) -> &Format {
        let whole_digits = if value.abs() < 1e-11 { 2.0 } else { libm::log10(value.abs()).floor() + 1.0 };
        &self.fixed[((digits::USUAL as f64 - whole_digits) as usize).min(MOST_DECIMALS)]
    }

    pub fn ratio(&self, ratio: f64) -> &Format {
        let decimals = digits::show_ratio(ratio).split_once('.').map_or(2, |(_, decimals)| decimals.len());
        &self.fixed[decimals.min(MOST_DECIMALS)]
    }
}

pub fn while_current(now: &str, later: &str) -> Formula {
    Formula::new(format!("IF({RESULTS_CURRENT},{},{})", scripts::literal(now), scripts::literal(later))).set_result(now)
}

/// How many lines `text` takes in a column of `width` characters.
pub fn lines_for(text: &str, width: f64) -> f64 {
    text.lines().map(|line| (line.chars().count() as f64 / width).ceil().max(1.0)).sum()
}

/// The height of a row, in points, that shows all of `text`.
pub fn height_for(text: &str, width: f64) -> f64 {
    (6.0 + 15.0 * lines_for(text, width)).min(400.0)
}
