//! The first sheet: the verdict, and all that needs attention, linked to its row and its cell.

use rust_xlsxwriter::{FormatAlign, Worksheet};

use super::checks::Checks;
use super::inputs::Inputs;
use super::look::{Look, Written, while_current};
use super::names::reference;
use super::page::Page;
use super::remarks::Remark;
use super::sign::Sign;
use super::wording::joined;
use crate::calc::Status;
use crate::findings::Verdict;
use crate::results::Results;
use crate::text::{Label, Text, Worded, label, text};

pub const VERDICT_ROW: u32 = 2;
const LAST: u16 = 7;

const HEADERS: [Label; LAST as usize + 1] = [
    label("Result", "النتيجة"),
    label("Clause", "البند"),
    label("Check", "التحقيق"),
    label("Where", "الموضع"),
    label("Ratio", "النسبة"),
    label("Input cell", "خلية الإدخال"),
    label("What was found", "البيان"),
    label("What to do", "المعالجة"),
];

const STALE: Label = label("The workbook was edited: run jidar again", "عُدّل المصنف بعد الحساب: أعد تشغيل jidar");
const WHICH_FILE: Label = label(
    "Edit the workbook that jidar was run on, not this copy: every run writes the copy anew. To go on working in this \
     copy, save it under a new name and run jidar on that.",
    "عدّل في المصنف الأصلي الذي شغّلت البرنامج عليه، لا في هذه النسخة، فهي تُكتب من جديد عند كل تشغيل. وإن أردت متابعة العمل \
     فيها فاحفظها باسم جديد وشغّل البرنامج عليه.",
);
const HOW_TO_READ: Label = label(
    "The checks are live formulas, but the loads and the geometry are not. After an edit, results read “run again”. A run \
     replaces the result columns, and the sheets whose names start with ».",
    "التحقيقات صيغ يُعاد حسابها تلقائياً، أما الأحمال والأبعاد المستنتجة من المسقط فقيم ثابتة. بعد أي تعديل تظهر عبارة «أعد التشغيل»، وعند \
     التشغيل تُستبدل أعمدة النتائج في أوراق المعطيات وأوراق النتائج كلها.",
);

type Belongs = fn(&Remark) -> bool;
const PARTS: [(Label, Belongs); 5] =
    [
        (label("Errors in the input", "أخطاء في المعطيات"), |remark| remark.sign == Sign::Faulty),
        (label("Failures, worst first", "التحقيقات غير المحققة، الأسوأ أولاً"), |remark| remark.sign == Sign::FAIL),
        (label("Missing input", "المعطيات الناقصة"), |remark| remark.sign == Sign::MISSING),
        (label("Breaches that the engineer has justified", "مخالفات برّرها المهندس"), is_justified),
        (label("Warnings", "تنبيهات"), |remark| remark.sign == Sign::WARN && !is_justified(remark)),
    ];

fn is_justified(remark: &Remark) -> bool {
    remark.sign == Sign::WARN && remark.finding.is_some_and(|finding| finding.justification.is_some())
}

struct Summary<'a> {
    sheet: Page,
    look: &'a Look,
    inputs: &'a Inputs<'a>,
    checks: &'a Checks<'a>,
    width: f64,
    /// The first row that is free.
    row: u32,
}

/// `others` are the names and titles of the generated sheets that hold no checks.
pub fn write(
    name: &str,
    look: &Look,
    inputs: &Inputs,
    checks: &Checks,
    remarks: &[Remark],
    others: &[(String, Label)],
) -> Written<Worksheet> {
    let widths = [look.result_width(), 12.0, 32.0, 30.0, 8.0, 22.0, 46.0, 46.0];
    let title = label("Summary of the checks", "خلاصة التحقيقات");
    let sheet = look.page(name, title, &widths)?;
    let mut summary = Summary { sheet, look, inputs, checks, width: widths.iter().sum(), row: 1 };
    summary.write_verdict(inputs.results)?;
    for (title, belongs) in PARTS {
        let mut remarks = remarks.iter().filter(|remark| belongs(remark)).peekable();
        if remarks.peek().is_some() {
            summary.start_part(title)?;
            look.headers(&mut summary.sheet, (summary.row, 0), &HEADERS)?;
            summary.row += 1;
            remarks.try_for_each(|remark| summary.write_remark(remark))?;
        }
    }
    summary.write_contents(others)?;
    summary.row += 1;
    summary.write_aside(HOW_TO_READ)?;
    if inputs.sheets.iter().any(|sheet| sheet.is_hidden) {
        summary.write_aside(label(
            "Empty input sheets are hidden. To use one, right-click any tab and choose Unhide.",
            "أوراق المعطيات الفارغة مخفية. لاستعمال إحداها انقر بالزر الأيمن على اسم أي ورقة واختر «إظهار».",
        ))?;
    }
    look.tint_results(&mut summary.sheet, (VERDICT_ROW, 0), summary.row)?;
    summary.sheet.set_freeze_panes(VERDICT_ROW + 1, 0)?.set_active(true);
    Ok(summary.sheet.finish())
}

impl Summary<'_> {
    fn write_verdict(&mut self, results: &Results) -> Written {
        let (look, title) = (self.look, &results.project.title);
        let facts = [&title.project, &title.owner, &title.office].map(Text::same).into_iter();
        let revision =
            (!title.revision.is_empty()).then(|| text!("revision {it}", "المراجعة {it}", it = title.revision));
        let date = title.date.map(|date| Text::same(date.to_string()));
        let program = Text::same(format!("jidar {}", crate::VERSION));
        self.write_aside(joined(facts.chain(revision).chain(date).chain([program]), " | "))?;

        let verdict = results.verdict();
        let banner = |sign: Sign, words: Label| format!("{} {}", sign.mark(), look.language.say_inline(words));
        let formula = while_current(&banner(Sign::of_verdict(verdict), verdict.label()), &banner(Sign::Stale, STALE));
        let format = look.centred.clone().set_bold().set_font_size(18).set_align(FormatAlign::Center);
        self.sheet.merge_range(VERDICT_ROW, 0, VERDICT_ROW, LAST, "", &format)?;
        self.sheet.write_formula_with_format(VERDICT_ROW, 0, formula, &format)?.set_row_height(VERDICT_ROW, 40)?;
        self.row = VERDICT_ROW + 1;

        let count = |status: Status| {
            let count = results.findings().filter(|finding| finding.status == status).count();
            text!("{status}: {count}", "{status}: {count}", status = status.label(), count)
        };
        let counts = match verdict {
            Verdict::Invalid => text!("No check was run.", "لم يُجرَ أي تحقيق."),
            _ => joined([Status::Fail, Status::NeedsInput, Status::Warn, Status::Pass].map(count), " | "),
        };
        look.write_across(&mut self.sheet, (self.row, LAST), &look.language.say(counts), self.width, &look.centred)?;
        let notice = Sign::WARN.tint(look.text.clone());
        look.write_across(&mut self.sheet, (self.row + 1, LAST), &look.language.say(WHICH_FILE), self.width, &notice)?;
        self.row += 2;
        Ok(())
    }

    fn write_aside(&mut self, words: impl Worded) -> Written {
        let text = self.look.language.say(words);
        self.row += 1;
        self.look.write_across(&mut self.sheet, (self.row - 1, LAST), &text, self.width, &self.look.aside)
    }

    fn start_part(&mut self, title: Label) -> Written {
        let text = self.look.language.say_inline(title);
        self.row += 2;
        self.look.write_across(&mut self.sheet, (self.row - 1, LAST), &text, self.width, &self.look.band)
    }

    fn write_remark(&mut self, remark: &Remark) -> Written {
        let Self { sheet, look, inputs, checks, row, .. } = self;
        let (project, finding) = (&inputs.results.project, remark.finding);
        // One missing value may hold up many checks in many places.
        let own = finding.filter(|_| remark.sign != Sign::MISSING);
        let title = finding.map(|finding| Text::from(finding.rule.title)).unwrap_or_default();
        let place = own.map(|finding| finding.subject.text(project)).unwrap_or_default();
        let cell = remark.cell.map(|cell| project.place(cell)).unwrap_or_default();
        look.write(sheet, (*row, 0), look.language.show(remark.sign), &look.centred)?;
        look.write(sheet, (*row, 1), finding.map_or("", |finding| finding.clause), &look.latin)?;
        look.write_link(sheet, (*row, 2), title, finding.and_then(|finding| checks.row_of(finding)))?;
        look.write(sheet, (*row, 3), place, &look.text)?;
        look.write_ratio(sheet, (*row, 4), own.and_then(|finding| finding.ratio()))?;
        look.write_link(sheet, (*row, 5), cell, remark.cell.and_then(|cell| inputs.target(cell)))?;
        look.write(sheet, (*row, 6), &remark.problem, &look.text)?;
        look.write(sheet, (*row, 7), &remark.answer, &look.text)?;
        *row += 1;
        Ok(())
    }

    /// Each generated sheet, with the worst that it holds.
    fn write_contents(&mut self, others: &[(String, Label)]) -> Written {
        let checks = self
            .checks
            .sheets
            .iter()
            .map(|sheet| (&sheet.name, sheet.title.clone(), sheet.findings().max_by(|a, b| a.compare_severity(b))));
        let others = others.iter().map(|(name, title)| (name, Text::from(*title), None));
        for (index, (name, title, worst)) in checks.chain(others).enumerate() {
            if index == 0 {
                self.start_part(label("Sheets of results", "أوراق النتائج"))?;
            }
            let Self { sheet, look, row, .. } = self;
            match worst {
                Some(worst) => look.write_result(sheet, (*row, 0), Sign::Of(worst.status))?,
                None => look.write(sheet, (*row, 0), "", &look.cell)?,
            }
            sheet.merge_range(*row, 1, *row, LAST, "", &look.text)?;
            look.write_link(sheet, (*row, 1), look.language.say_inline(title), Some(reference(name, (0, 0))))?;
            sheet.set_row_height(*row, 20)?;
            *row += 1;
        }
        Ok(())
    }
}
