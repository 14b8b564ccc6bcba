//! The checked workbook: a summary, the user's own sheets with results beside them, and the checks as live formulas.

mod beside;
mod checks;
mod columns;
mod copy;
mod coverage;
mod designed;
mod formats;
mod guides;
mod inputs;
mod listings;
mod live;
mod look;
mod names;
mod page;
mod plan;
mod portable;
mod remarks;
mod sign;
mod summary;
#[cfg(test)]
mod tests;
mod typed;
mod watch;
mod wording;

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook};

use crate::error::Error;
use crate::findings::Verdict;
use crate::options::Style;
use crate::results::Results;
use crate::text::label;
use crate::works::quantities;
use checks::Checks;
use inputs::Inputs;
use look::{Look, Written};
use names::Names;
use typed::Copier;

pub use copy::copy;
pub use designed::designed;

/// Sheets of numbers pack nearly as well at this level, in a third of the time.
const COMPRESSION: u8 = 2;

pub fn write(results: &Results, style: Style) -> Result<Vec<u8>, Error> {
    assemble(results, &Look::new(style)).map_err(crate::error::of_workbook)
}

fn assemble(results: &Results, look: &Look) -> Written<Vec<u8>> {
    let (mut workbook, mut names) = (workbook(results)?, Names::default());
    let mut inputs = Inputs::of(results, &mut names);
    let checks = Checks::lay_out(results, look.language, &mut names);
    let remarks = remarks::gather(results, look.units);
    // Input that cannot be used may be a template that is still to be filled in.
    if results.verdict() != Verdict::Invalid {
        let remedies = results.findings().flat_map(|finding| finding.remedies.iter().flatten()).map(|one| one.cell);
        inputs.hide_empty(&remarks.iter().filter_map(|remark| remark.cell).chain(remedies).collect::<Vec<_>>());
    }
    let mut copier = Copier::new(&inputs, look, &[], &mut names)?;
    let mut name = |words| names.generated(look.language, words);
    let mut hidden = watch::write(&name(label("As checked", "نسخة المعطيات")), &mut workbook, look, &inputs, &checks)?;

    let (mut sheets, mut contents) = (Vec::new(), Vec::new());
    for input in &inputs.sheets {
        sheets.push(beside::write(input, &mut copier, &checks, &remarks)?);
    }
    if !results.project.walls.is_empty() {
        let name = name(plan::TITLE);
        sheets.push(plan::write(&name, look, results, &remarks, &mut hidden)?);
        contents.push((name, plan::TITLE));
    }
    for sheet in &checks.sheets {
        sheets.push(sheet.write(look, &inputs)?);
    }
    for (title, is_schedule) in [(listings::TABLES, false), (listings::SCHEDULES, true)] {
        let all = results.rules.iter().flat_map(|findings| &findings.listings);
        let chosen: Vec<_> = all.filter(|listing| listing.is_schedule == is_schedule).collect();
        if !chosen.is_empty() {
            let name = name(title);
            sheets.push(listings::write(&name, title, look, &chosen)?);
            contents.push((name, title));
        }
    }
    let bill = quantities::listings(results);
    if !bill.is_empty() {
        let name = name(quantities::TITLE);
        sheets.push(listings::write(&name, quantities::TITLE, look, &bill.iter().collect::<Vec<_>>())?);
        contents.push((name, quantities::TITLE));
    }
    if !results.rules.is_empty() {
        let name = name(coverage::TAB);
        sheets.push(coverage::write(&name, look, results, &checks)?);
        contents.push((name, coverage::TITLE));
    }
    let summary = summary::write(&name(label("Summary", "الخلاصة")), look, &inputs, &checks, &remarks, &contents)?;
    [summary]
        .into_iter()
        .chain(sheets)
        .chain(copier.finish())
        .chain([hidden])
        .for_each(|sheet| workbook.push_worksheet(sheet));
    crate::workbook::saved(workbook)
}

/// An empty workbook, dated by the project: the clock would change the bytes from run to run.
fn workbook(results: &Results) -> Written<Workbook> {
    let dated = results.project.title.date.and_then(typed::excel_date);
    let date = dated.map_or_else(|| ExcelDateTime::from_ymd(2000, 1, 1), Ok)?;
    let mut workbook = Workbook::new();
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&date)).set_zip_compression_level(COMPRESSION);
    workbook.set_tab_ratio(85);
    Ok(workbook)
}
