//! The verdict, all that stands against it, and the governing result of each rule.

use super::chapters::{self, CHAPTERS};
use super::selection::{self, Selection};
use super::wording::{self, prose_or_blank};
use super::{CLAUSE, Draft, PAGE, RATIO, RESULT, SIZE_RATIO, STRENGTH, distinct, grouped};
use crate::book::block::{Anchor, Block, Cell, Row, Table, Tone};
use crate::calc::{Missing, Source, Status, cell};
use crate::findings::Element;
use crate::findings::{Finding, Rule};
use crate::model::book::BookPart;
use crate::text::{Label, Text, label, text};

const CHECK: Label = label("Check", "التحقق");
const WHERE: Label = label("Where", "الموضع");
const BREACH: Label = label("What was found", "المخالفة");
const CELL: Label = label("Cell", "الخلية");

pub fn add(draft: &mut Draft, selection: &Selection) {
    draft.chapter(label("Summary", "الخلاصة"));
    counts(draft);
    failures(draft, selection);
    crate::book::figures::usage(draft);
    missing_input(draft);
    warnings(draft, selection);
    input_warnings(draft);
    draft.remarks(|part| part == BookPart::Summary);
    governing(draft);
}

fn counts(draft: &mut Draft) {
    let count = |status| draft.results.findings().filter(|finding| finding.status == status).count();
    let [passes, warnings, lacking, failures] =
        [Status::Pass, Status::Warn, Status::NeedsInput, Status::Fail].map(count);
    draft.paragraph(text!(
        "Checks: {all}. Pass: {passes}; warn: {warnings}; lack input: {lacking}; fail: {failures}.",
        "عدد الحالات المدروسة: {all}. المحقق: {passes}؛ التنبيهات: {warnings}؛ ما تنقصه معطيات: {lacking}؛ غير المحقق: {failures}.",
        all = passes + warnings + lacking + failures,
        passes,
        warnings,
        lacking,
        failures
    ));
}

/// The clause and the title, which the summary's tables start with. The title names a source that is not the wall code.
fn naming(rule: &Rule, clause: &str) -> [Cell; 2] {
    let title = match rule.source {
        Source::WallCode => rule.title.into(),
        source => text!("{title} ({source})", "{title} ({source})", title = rule.title, source = source.cited()),
    };
    [Cell::word(Text::same(clause)), Cell::prose(title)]
}

fn linked(draft: &Draft, finding: &Finding, cells: impl IntoIterator<Item = Cell>) -> Row {
    Row::Cells(
        naming(finding.rule, finding.clause).into_iter().chain(cells).chain([draft.page()]).collect(),
        Some(Anchor::of(finding)),
    )
}

fn failures(draft: &mut Draft, selection: &Selection) {
    let row = |one: &&Finding| {
        let subject = Cell::prose(one.subject.text(draft.project));
        linked(draft, one, [subject, wording::breach(one, draft.style.units), wording::ratio(one)])
    };
    let table = Table::new([CLAUSE, CHECK, WHERE, BREACH, RATIO, PAGE], selection.failures.iter().map(row));
    draft.section(label("Failures, worst first", "الاشتراطات غير المحققة، بدءاً من الأسوأ"), table);
    if selection.further_failures > 0 {
        let further = text!(
            "Further elements that fail: {count}. The chapters of a standard or full book list them all.",
            "عناصر أخرى غير محققة: {count}، وترد كلها في جداول فصول المذكرة العادية أو المفصّلة.",
            count = selection.further_failures
        );
        draft.blocks.push(Block::Paragraph(further, Tone::Bad));
    }
}

fn missing_input(draft: &mut Draft) {
    let all = draft.results.findings().flat_map(|finding| finding.calc.missing.iter().map(move |one| (one, finding)));
    let row = |group: Vec<(&Missing, &Finding)>| {
        let (missing, first) = group[0];
        let cells = vec![
            Cell::prose(missing.what.clone()),
            Cell::prose(draft.project.place(missing.cell)),
            Cell::number(group.len()),
            draft.page(),
        ];
        Row::Cells(cells, Some(Anchor::Rule(first.rule.name, first.chapter)))
    };
    let headings = [label("What is missing", "المعطى الناقص"), CELL, label("Checks held up", "الحالات المعلّقة"), PAGE];
    let table = Table::new(headings, grouped(all, |(one, _)| (one.cell, &one.what)).into_iter().map(row));
    draft.section(label("Missing input", "المعطيات الناقصة"), table);
}

fn warnings(draft: &mut Draft, selection: &Selection) {
    let (justified, plain): (Vec<_>, Vec<_>) =
        selection.warnings.iter().partition(|group| group[0].justification.is_some());
    let units = draft.style.units;
    let row = |group: &Vec<&Finding>| {
        let places = distinct(group.iter().map(|one| one.subject.place().text(draft.project)));
        let words = Text::same(group[0].justification.clone().unwrap_or_default());
        linked(
            draft,
            group[0],
            [Cell::prose(wording::semicolons(&places)), wording::breach(group[0], units), Cell::prose(words)],
        )
    };
    let headings = [CLAUSE, CHECK, WHERE, BREACH, label("The engineer's justification", "تبرير المهندس"), PAGE];
    let table = Table::new(headings, justified.into_iter().map(row));
    draft.section(label("Breaches that the engineer has justified", "مخالفات برّرها المهندس بدراسة خاصة"), table);

    let row = |group: &Vec<&Finding>| {
        let subject = Cell::prose(group[0].subject.text(draft.project));
        linked(draft, group[0], [Cell::number(group.len()), subject, wording::breach(group[0], units)])
    };
    let headings =
        [CLAUSE, CHECK, label("Count", "العدد"), label("The worst", "أسوأ حالة"), label("Warning", "التنبيه"), PAGE];
    let table = Table::new(headings, plain.into_iter().map(row));
    draft.section(label("Warnings", "التنبيهات"), table);
}

fn input_warnings(draft: &mut Draft) {
    let Draft { results, project, .. } = *draft;
    let told = results
        .diagnostics
        .all()
        .iter()
        .map(|one| (one.cell, wording::sentences([one.problem.clone(), one.cure.clone()])));
    let row = |group: Vec<(Option<cell::Cell>, Text)>| {
        let places = group.iter().filter_map(|(cell, _)| Some(project.place((*cell)?)));
        vec![prose_or_blank(wording::list(places.collect())), Cell::prose(group[0].1.clone())]
    };
    let rows = grouped(told, |(_, words)| words.clone()).into_iter().map(row);
    draft.section(
        label("Warnings about the input", "تنبيهات على المعطيات"),
        Table::new([CELL, label("Warning", "التنبيه")], rows),
    );
}

fn governing(draft: &mut Draft) {
    let mut rows = Vec::new();
    for (chapter, _) in CHAPTERS {
        let row = |section: chapters::Section| {
            let status = section
                .list
                .iter()
                .copied()
                .map(|finding| finding.status)
                .max()
                .filter(|status| *status != Status::Info)?;
            let worst = selection::governing(&section.list)?;
            let [strength, size] = [worst.strength(), worst.size_limit()].map(wording::ratio_of);
            let place = [
                worst.subject.element.as_ref().map(Element::name),
                worst.subject.storey.map(|at| draft.project.storeys[at].name.clone()),
            ];
            let [element, storey] = place.map(|name| name.map_or(Cell::Blank, |name| Cell::word(Text::same(name))));
            let count = Cell::number(section.list.len());
            Some(linked(draft, worst, [count, element, storey, strength, size, Cell::status(status)]))
        };
        let own: Vec<Row> = chapters::sections(&draft.results.rules, chapter).into_iter().filter_map(row).collect();
        rows.extend((!own.is_empty()).then(|| Row::Band(chapters::name(chapter))));
        rows.extend(own);
    }
    let (count, element, storey) = (label("Cases", "الحالات"), label("Element", "العنصر"), label("Storey", "الطابق"));
    let table = Table::new([CLAUSE, CHECK, count, element, storey, STRENGTH, SIZE_RATIO, RESULT, PAGE], rows);
    draft.section(label("The governing result of each check", "النتيجة الحاكمة لكل تحقق"), table);
}
