//! Results on the input sheets: a note on each cell at fault, and columns beside the rows.

use std::collections::BTreeMap;

use rust_xlsxwriter::{Format, Formula, Url, Worksheet};

use super::checks::Checks;
use super::inputs::{InputSheet, spot};
use super::look::{Look, Spot, Written, while_current};
use super::page::Page;
use super::remarks::Remark;
use super::sign::Sign;
use super::typed::{Copier, Edits};
use super::wording::joined;
use crate::calc::Status;
use crate::findings::Finding;
use crate::input::generated::{self, RESULT_HEADERS, RESULTS_CURRENT};
use crate::results::Results;
use crate::text::{Text, text};

/// The worst that is known of one input row.
#[derive(Default)]
struct Outcome<'a> {
    finding: Option<&'a Finding>,
    remark: Option<&'a Remark<'a>>,
}

pub fn write(input: &InputSheet, copier: &mut Copier, checks: &Checks, remarks: &[Remark]) -> Written<Worksheet> {
    let (results, look) = (copier.results, copier.look);
    let mut edits = Edits::default();
    let mut rows: BTreeMap<u32, Outcome> = BTreeMap::new();
    for remark in remarks {
        let Some(cell) = remark.cell.filter(|cell| input.holds(*cell)) else { continue };
        let Some(row) = cell.row else { continue };
        let worst = &mut rows.entry(row).or_default().remark;
        if worst.is_none_or(|known| remark.sign > known.sign) {
            *worst = Some(remark);
        }
        if let Some(at) = cell.column.and_then(|column| spot((row, column))) {
            edits.mark(at, Some(remark.sign), note(remark, results));
        }
    }
    for finding in results.findings().filter(|finding| finding.status != Status::Info) {
        if let Some(row) = finding.subject.cell.filter(|cell| input.holds(*cell)).and_then(|cell| cell.row) {
            let worst = &mut rows.entry(row).or_default().finding;
            if worst.is_none_or(|known| finding.compare_severity(known).is_gt()) {
                *worst = Some(finding);
            }
        }
    }
    let mut sheet = copier.write(input, edits)?;
    if let (Some(table), Some(first)) = (input.table, input.result_column()) {
        let rows = rows.split_off(&(table.header_row + 1));
        if let Some(&last) = rows.keys().next_back() {
            write_headers(&mut sheet, look, table.header_row, first)?;
            look.tint_results(&mut sheet, (table.header_row + 1, first), last)?;
        }
        for (row, outcome) in rows {
            outcome.write(&mut sheet, (row, first), results, look, checks)?;
        }
    }
    Ok(sheet.finish())
}

fn note(remark: &Remark, results: &Results) -> Text {
    let sign = text!("{mark} {label}", "{mark} {label}", mark = remark.sign.mark(), label = remark.sign.label());
    let check = remark.finding.filter(|_| remark.sign != Sign::MISSING).map(|finding| governing(finding, results));
    let heading = joined([sign, check.unwrap_or_default()], ": ");
    joined([heading, remark.problem.clone(), remark.answer.clone()], "\n")
}

fn governing(finding: &Finding, results: &Results) -> Text {
    let (title, clause) = (finding.rule.title, finding.clause);
    let check = text!("{title} ({clause})", "{title} ({clause})", title, clause);
    joined([check, finding.subject.text(&results.project)], " | ")
}

fn write_headers(sheet: &mut Page, look: &Look, row: u32, first: u16) -> Written {
    let format = look.band.clone().set_align(rust_xlsxwriter::FormatAlign::Center);
    for ((column, header), width) in (first..).zip(RESULT_HEADERS).zip([look.result_width(), 10.0, 54.0, 44.0]) {
        let header = generated::name(&look.language.say(header));
        sheet.set_width(column, width)?;
        sheet.fit((row, column), &header)?;
        sheet.write_string_with_format(row, column, header, &format)?;
    }
    Ok(())
}

impl Outcome<'_> {
    fn write(
        &self,
        sheet: &mut Page,
        (row, first): (u32, u16),
        results: &Results,
        look: &Look,
        checks: &Checks,
    ) -> Written {
        let signs = self.finding.map(|finding| Sign::Of(finding.status)).into_iter();
        let Some(sign) = signs.chain(self.remark.map(|remark| remark.sign)).max() else { return Ok(()) };
        let check = self.finding.map(|finding| governing(finding, results)).unwrap_or_default();
        let problem = match (self.remark, self.finding) {
            (Some(remark), _) if remark.sign == sign => remark.problem.clone(),
            (_, Some(finding)) => Text::list(finding.calc.missing.iter().map(|missing| &missing.what)),
            _ => Text::default(),
        };
        look.write_result(sheet, (row, first), sign)?;
        // Every result is a formula, so that the next run can tell what was typed among them.
        match self.finding.and_then(Finding::ratio).filter(|ratio| ratio.is_finite()) {
            Some(ratio) => {
                let figure = format!("{ratio:E}");
                let formula =
                    Formula::new(format!("IF({RESULTS_CURRENT},{figure},\"\")")).set_result(ratio.to_string());
                sheet.write_formula_with_format(row, first + 1, formula, look.ratio(ratio))?;
            }
            None => look.write_ratio(sheet, (row, first + 1), None)?,
        }
        let target = self.finding.and_then(|finding| checks.row_of(finding));
        if let Some(target) = &target {
            sheet.write_url(row, first + 2, Url::new(format!("internal:{target}")).set_text("»"))?;
        }
        write_words(
            sheet,
            (row, first + 2),
            &look.language.say(check),
            if target.is_some() { &look.link } else { &look.text },
        )?;
        write_words(sheet, (row, first + 3), &look.language.say(problem), &look.text)
    }
}

fn write_words(sheet: &mut Page, (row, column): Spot, words: &str, format: &Format) -> Written {
    /// A formula holds 8192 characters. The summary has the whole text.
    const LONGEST: usize = 2000;
    let words: String = words.chars().take(LONGEST).collect();
    sheet.fit((row, column), &words)?;
    match words.is_empty() {
        true => sheet.write_blank(row, column, format),
        false => sheet.write_formula_with_format(row, column, while_current(&words, ""), format),
    }
    .map(drop)
}
