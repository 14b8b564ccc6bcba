//! Whether a book is the one that its own workbook gives.

use super::pdf::Archived;
use super::record::{Record, changed_verdict};
use super::{Comparison, indented};
use crate::diagnostic::Severity;
use crate::findings::Verdict;
use crate::results::Results;
use crate::text::{Text, text};

/// Only the very same bytes are a match. Otherwise the lines say what differs, as far as it can be told.
pub fn verify(bytes: &[u8], book: &Archived) -> Result<Comparison, Text> {
    let recorded = book.record()?;
    let results = Results::of_bytes(&book.workbook()?.1);
    if results.verdict() == Verdict::Invalid {
        let heading = text!(
            "DIFFERS: this version cannot use the book's workbook.",
            "غير مطابقة: مصنف المذكرة غير صالح للحساب في هذا الإصدار."
        );
        return Ok(Comparison {
            is_same: false,
            lines: [heading].into_iter().chain(errors(&results).map(indented)).collect(),
        });
    }
    let remade = match book.settings.style().filter(|_| book.settings.version == crate::VERSION) {
        Some(style) => Some(crate::book::write(&results, style).map_err(|error| Text::same(error.to_string()))?),
        None => None,
    };
    if remade.as_deref() == Some(bytes) {
        let lines = vec![
            text!(
                "MATCHES: byte for byte, this is the book that its workbook gives. Its verdict: {verdict}.",
                "مطابقة: المذكرة هي نفسها التي يعطيها مصنفها، دون أي اختلاف. ونتيجتها: {verdict}.",
                verdict = recorded.verdict()
            ),
            text!(
                "This is no signature: it does not show who made the book, nor that the workbook describes the building.",
                "هذا ليس توقيعاً: فهو لا يثبت هوية من أعدّ المذكرة ولا أن المصنف يطابق البناء."
            ),
        ];
        return Ok(Comparison { is_same: true, lines });
    }
    let mut lines = match remade {
        Some(remade) => vec![
            text!(
                "DIFFERS: this is not the book that its workbook gives.",
                "غير مطابقة: المذكرة ليست التي يعطيها مصنفها."
            ),
            where_they_differ(bytes, book, &remade)?,
        ],
        None => vec![text!(
            "NOT CONFIRMED: the book is of version {its} and this is {own}, so its pages cannot be compared.",
            "تعذّر التأكيد: المذكرة من الإصدار {its} وهذا الإصدار {own}، فلا يمكن مقارنة صفحاتها.",
            its = book.settings.version,
            own = crate::VERSION
        )],
    };
    lines.extend(differing_results(&recorded, &Record::of(&results)?));
    Ok(Comparison { is_same: false, lines })
}

/// Each error of a workbook that cannot be used, with its place.
pub fn errors(results: &Results) -> impl Iterator<Item = Text> {
    results.diagnostics.all().iter().filter(|one| one.severity == Severity::Error).map(|one| match one.cell {
        Some(cell) => text!(
            "{place}: {problem}",
            "{place}: {problem}",
            place = results.project.place(cell),
            problem = one.problem
        ),
        None => one.problem.clone(),
    })
}

fn where_they_differ(bytes: &[u8], book: &Archived, remade: &[u8]) -> Result<Text, Text> {
    if bytes.starts_with(remade) {
        return Ok(text!(
            "The true book is whole at the start of the file, and something was added after it: a signature or a note, or a change that covers it.",
            "المذكرة الأصلية كاملة في أول الملف، وقد أُلحق بها شيء: توقيع أو ملاحظة، أو تعديل يغطي محتواها."
        ));
    }
    let remade = Archived::open(remade)?;
    let (mut its, true_pages) = (book.pages(), remade.pages());
    let mut changed = Vec::new();
    for (number, page) in (1_usize..).zip(true_pages) {
        if its.next() != Some(page) {
            changed.push(number);
        }
    }
    let added = if its.next().is_some() {
        text!(" Pages were added.", " أُضيفت إليها صفحات.")
    } else {
        Text::default()
    };
    Ok(if changed.is_empty() && added.en.is_empty() {
        text!(
            "The difference is outside the pages' own text and lines: in an attachment, a font, an image or a note, or in how the file was saved.",
            "الاختلاف خارج نصوص الصفحات وخطوطها: في مرفق أو خط أو صورة أو ملاحظة، أو في طريقة حفظ الملف."
        )
    } else {
        let changed = if changed.is_empty() { text!("none", "لا شيء") } else { Text::list(changed) };
        text!("Pages that differ: {changed}.{added}", "الصفحات المختلفة: {changed}.{added}", changed, added)
    })
}

fn differing_results(recorded: &Record, computed: &Record) -> Vec<Text> {
    let pairs = recorded.pair(computed);
    let differing = pairs.iter().filter_map(|pair| pair.changed_status().or_else(|| pair.changed_figure()));
    let lines: Vec<Text> = changed_verdict(recorded, computed).into_iter().chain(differing).map(indented).collect();
    let heading = match lines.len() {
        0 => text!(
            "All {count} results attached to the book agree with those computed now.",
            "النتائج المرفقة بالمذكرة، وعددها {count}، تطابق النتائج المحسوبة الآن.",
            count = pairs.len()
        ),
        _ => text!(
            "Results that differ, from the book's to those computed now:",
            "النتائج المختلفة، من قيمتها في المذكرة إلى المحسوبة الآن:"
        ),
    };
    [heading].into_iter().chain(lines).collect()
}
