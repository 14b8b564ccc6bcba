//! The coverage sheet: what became of every clause in this job.

use rust_xlsxwriter::Worksheet;

use super::checks::Checks;
use super::look::{Look, Written};
use super::sign::Sign;
use super::wording::joined;
use crate::findings::{Coverage, Findings};
use crate::results::Results;
use crate::text::{Label, Text, label, text};

pub const TAB: Label = label("Coverage", "استيفاء البنود");
pub const TITLE: Label = label("What became of each clause", "حالة كل بند في هذا المشروع");

const MOST_MISSING: usize = 6;
const RESULT: u16 = 4;
const HEADERS: [Label; 9] = [
    label("Source", "المرجع"),
    label("Clause", "البند"),
    label("Check", "التحقيق"),
    label("Coverage", "الحالة"),
    label("Worst result", "أسوأ نتيجة"),
    label("Ratio", "النسبة"),
    label("Count", "العدد"),
    label("Governing place, or reason", "الموضع الحاكم أو السبب"),
    label("Rule", "اسم القاعدة"),
];

pub fn write(name: &str, look: &Look, results: &Results, checks: &Checks) -> Written<Worksheet> {
    let mut sheet = look.page(name, TITLE, &[18.0, 18.0, 40.0, 20.0, look.result_width(), 8.0, 8.0, 70.0, 24.0])?;
    look.headers(&mut sheet, (1, 0), &HEADERS)?;
    for (row, findings) in (2..).zip(&results.rules) {
        let (rule, worst, coverage) = (findings.rule, findings.worst(), findings.coverage());
        look.write(&mut sheet, (row, 0), rule.source.short(), &look.text)?;
        look.write(&mut sheet, (row, 1), rule.clause, &look.latin)?;
        look.write_link(&mut sheet, (row, 2), rule.title, worst.and_then(|worst| checks.row_of(worst)))?;
        look.write(&mut sheet, (row, 3), coverage.label(), &look.text)?;
        match worst {
            Some(worst) => look.write_result(&mut sheet, (row, RESULT), Sign::Of(worst.status))?,
            None => look.write(&mut sheet, (row, RESULT), "", &look.cell)?,
        }
        look.write_ratio(&mut sheet, (row, 5), worst.and_then(|worst| worst.ratio()))?;
        sheet.write_number_with_format(row, 6, findings.list.len() as f64, &look.latin)?;
        look.write(&mut sheet, (row, 7), reason(findings, coverage, results), &look.text)?;
        look.write(&mut sheet, (row, 8), rule.name, &look.latin)?;
    }
    let last = results.rules.len() as u32 + 1;
    look.tint_results(&mut sheet, (2, RESULT), last)?;
    sheet.autofilter(1, 0, last, HEADERS.len() as u16 - 1)?.set_freeze_panes(2, 0)?.set_repeat_rows(1, 1)?;
    Ok(sheet.finish())
}

fn reason(findings: &Findings, coverage: Coverage, results: &Results) -> Text {
    let project = &results.project;
    match coverage {
        Coverage::Checked(..) => findings.worst().map(|worst| worst.subject.text(project)).unwrap_or_default(),
        Coverage::NotApplicable(why) => why,
        Coverage::LeftToEngineer => findings.rule.explanation.into(),
        Coverage::LacksInput(missing) => {
            let listed = missing.iter().take(MOST_MISSING).map(|one| {
                text!("{what}: {place}", "{what}: {place}", what = one.what, place = project.place(one.cell))
            });
            let rest = (missing.len() > MOST_MISSING).then(|| text!("The summary has the rest.", "والبقية في الخلاصة."));
            joined(listed.chain(rest), "\n")
        }
    }
}
