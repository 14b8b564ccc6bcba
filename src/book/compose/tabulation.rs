//! The table of one rule's findings. Rows that read alike are merged, and long wording is keyed.

use super::{Draft, RESULT, SIZE_RATIO, STRENGTH, chapters, distinct, grouped, listing, wording};
use crate::book::block::{Block, Cell, Heading, Table, Tone};
use crate::calc::print;
use crate::calc::units::Units;
use crate::calc::{Comparison, Meaning, Named, Relation, Status, digits};
use crate::findings::Element;
use crate::findings::Finding;
use crate::findings::Part;
use crate::model::Project;
use crate::model::choice::Choice;
use crate::text::{Label, Language, Text, label, text};

/// More elements than this make a row hard to read.
const MOST_MERGED: usize = 6;

struct Column {
    heading: Heading,
    cells: Vec<Cell>,
}

impl Column {
    fn new(heading: impl Into<Heading>, cells: impl Iterator<Item = Cell>) -> Self {
        Self { heading: heading.into(), cells: cells.collect() }
    }

    fn of_words(name: impl Into<Heading>, words: &[Option<Text>]) -> Self {
        Self::new(name, words.iter().map(|word| word.clone().map_or(Cell::Blank, Cell::word)))
    }
}

/// `count` is the number of findings that `rows` were chosen from.
pub fn add(draft: &mut Draft, rows: &[&Finding], count: usize, keys: &[&Meaning]) {
    let (mut common, mut legend) = (Vec::new(), Vec::new());
    let mut columns = subject_columns(draft, rows, &mut common, &mut legend);
    columns.extend(value_columns(draft, rows, keys));
    columns.push(Column::new(STRENGTH, rows.iter().map(|row| wording::ratio_of(row.strength()))));
    columns.push(Column::new(SIZE_RATIO, rows.iter().map(|row| wording::ratio_of(row.size_limit()))));
    if rows.iter().any(|row| row.status != Status::Info) {
        columns.push(Column::new(RESULT, rows.iter().map(|row| Cell::status(row.status))));
    }
    columns.push(remark_column(draft.project, rows, &mut legend));

    let mut lead = Vec::new();
    if rows.len() < count {
        lead.push(text!(
            "Of {cases}, each element's worst and all that do not pass.",
            "يعرض الجدول من {cases} أسوأ حالة لكل عنصر، وكل حالة غير محققة.",
            cases = wording::cases(count)
        ));
    }
    if !common.is_empty() {
        lead.push(text!("In every row: {common}.", "في جميع الأسطر: {common}.", common = Text::list(common)));
    }
    if !lead.is_empty() {
        draft.blocks.push(Block::Lead(wording::sentences(lead), Tone::Quiet));
    }
    draft.blocks.push(Block::Table(merged(draft.project, rows, columns)));
    let legend = legend.into_iter().map(|(key, meaning)| {
        vec![if key.is_empty() { Cell::Blank } else { Cell::number(key) }, Cell::Prose(meaning, Tone::Quiet)]
    });
    draft.blocks.push(Block::Table(Table::new([Text::default(), Text::default()], legend)));
}

/// What is the same in every row goes to `common` in place of a column.
fn subject_columns(
    draft: &Draft,
    rows: &[&Finding],
    common: &mut Vec<Text>,
    legend: &mut Vec<(String, Text)>,
) -> Vec<Column> {
    let mut varying = |name: Label, word: &dyn Fn(&Finding) -> Option<Text>| {
        let words: Vec<Option<Text>> = rows.iter().map(|row| word(row)).collect();
        if words.iter().any(|word| *word != words[0]) {
            return words;
        }
        common.extend(
            words.first().cloned().flatten().map(|word| text!("{name} “{word}”", "{name} «{word}»", name, word)),
        );
        Vec::new()
    };
    const PART: Label = label("part", "الجزء");
    const SECTION: Label = label("section", "المقطع");
    const CASE: Label = label("case", "الحالة");
    let parts = varying(PART, &|row| row.subject.part.as_ref().map(Part::text));
    let sections = varying(SECTION, &|row| row.subject.section.map(|level| level.label().into()));
    let cases = varying(CASE, &|row| row.subject.case.as_ref().map(|case| case.text()));
    let is_long = draft.style.language == Language::Both && cases.iter().flatten().any(|case| case.en.len() > 12);
    vec![
        numbered(rows)
            .filter(|_| !parts.is_empty())
            .unwrap_or_else(|| Column::of_words(Text::from(PART).capitalised(), &parts)),
        Column::of_words(Text::from(SECTION).capitalised(), &sections),
        if is_long {
            keyed(Text::from(CASE).capitalised(), &cases, "LC", legend)
        } else {
            Column::of_words(Text::from(CASE).capitalised(), &cases)
        },
    ]
}

/// `strip 1`, `strip 2` as the numbers alone under `Strip`, with other parts in words. None if no part is numbered.
fn numbered(rows: &[&Finding]) -> Option<Column> {
    let parts = || rows.iter().map(|row| row.subject.part.as_ref());
    let series =
        parts().flatten().find_map(|part| if let Part::Numbered(series, _) = part { Some(*series) } else { None })?;
    let cell = |part: &Part| match part {
        Part::Numbered(own, number) if *own == series => Cell::number(number),
        _ => Cell::word(part.text()),
    };
    Some(Column::new(Text::from(series.label()).capitalised(), parts().map(|part| part.map_or(Cell::Blank, cell))))
}

/// A key in each cell, and its meaning in `legend`.
fn keyed(name: Text, words: &[Option<Text>], letter: &str, legend: &mut Vec<(String, Text)>) -> Column {
    let all = distinct(words.iter().flatten());
    let key = |index: usize| format!("{letter}{}", index + 1);
    legend.extend(all.iter().enumerate().map(|(index, word)| (key(index), (*word).clone())));
    let cell = |word: &Option<Text>| all.iter().position(|known| Some(*known) == word.as_ref());
    Column::new(name, words.iter().map(|word| cell(word).map_or(Cell::Blank, |index| Cell::number(key(index)))))
}

/// The values of `keys`, and the deciding limit if they leave some row's result unexplained.
fn value_columns(draft: &Draft, rows: &[&Finding], keys: &[&Meaning]) -> Vec<Column> {
    let units = draft.style.units;
    let column = |key: &&Meaning| {
        let values: Vec<Option<&Named>> = rows.iter().map(|row| row.calc.find_key(key.key)).collect();
        let (heading, cells) = listing::values(&values, units);
        Column { heading, cells }
    };
    let mut columns: Vec<Column> = keys.iter().map(column).collect();
    let is_unexplained = |row: &&Finding| {
        wording::deciding(row).filter(|_| row.status != Status::Info).is_some_and(|limit| {
            let mut is_shown = false;
            for side in [&limit.left, &limit.right] {
                side.each_named(&mut |named| {
                    is_shown |= named.index == 0 && keys.iter().any(|own| own.key == named.meaning.key)
                });
            }
            !is_shown
        })
    };
    if rows.iter().any(is_unexplained) {
        columns.extend(limit_columns(rows, units));
    }
    columns
}

/// A formula that every row would repeat stands once, over the values of its two sides. So do two of one kind.
fn limit_columns(rows: &[&Finding], units: Units) -> Vec<Column> {
    let limits: Vec<Option<&Comparison>> = rows.iter().map(|row| wording::deciding(row)).collect();
    let all = || limits.iter().flatten();
    let kind = |limit: &Comparison| (limit.relation, limit.shown.unit(units));
    let forms = distinct(all().map(|it| [&it.left, &it.right].map(print::in_general)));
    let shared = all().next().map(|first| kind(first)).filter(|first| all().all(|limit| kind(limit) == *first));
    let Some((relation, unit)) = shared.filter(|_| forms.len() <= 2) else {
        let cell =
            |limit: &Option<&Comparison>| limit.map_or(Cell::Blank, |it| Cell::Formula(wording::brief(it, units)));
        return vec![Column::new(label("Governing limit", "الشرط الحاكم"), limits.iter().map(cell))];
    };
    let column = |name: Text, side: usize| {
        let symbols = distinct(forms.iter().map(|form| form[side].clone()));
        let value = |it: &Comparison| Cell::number(digits::show([&it.left, &it.right][side].value() / unit.scale));
        let heading = Heading { name, symbol: Some(listing::with_commas(symbols)), unit: unit.label };
        Column::new(heading, limits.iter().map(|limit| limit.map_or(Cell::Blank, value)))
    };
    let is_upper = matches!(relation, Relation::AtMost | Relation::Below);
    let bound = if is_upper {
        label("Upper limit", "الحد الأعلى")
    } else {
        label("Lower limit", "الحد الأدنى")
    };
    vec![column(Text::default(), 0), column(bound.into(), 1)]
}

fn remark_column(project: &Project, rows: &[&Finding], legend: &mut Vec<(String, Text)>) -> Column {
    let remark = |row: &&Finding| {
        let (calc, has_values) = (&row.calc, row.calc.lines.iter().any(|line| line.named().is_some()));
        let reasons = calc.reasons.iter().filter(|(status, _)| *status != Status::Pass || !has_values);
        let mut all: Vec<Text> = reasons.map(|(_, reason)| reason.clone()).collect();
        all.extend(calc.missing.iter().map(|missing| wording::lack(project, missing)));
        all.extend(row.justification.as_deref().map(wording::justified));
        if all.is_empty() && !has_values {
            all.extend(chapters::notes(row));
        }
        (!all.is_empty()).then(|| wording::sentences(all))
    };
    let remarks: Vec<Option<Text>> = rows.iter().map(remark).collect();
    let name = text!("Note", "ملاحظة");
    if remarks.iter().all(|remark| *remark == remarks[0]) {
        legend.extend(remarks.into_iter().next().flatten().map(|remark| (String::new(), remark)));
        Column::new(name, std::iter::empty())
    } else if 2 * distinct(remarks.iter().flatten()).len() > rows.len() {
        Column::new(name, remarks.into_iter().map(|remark| remark.map_or(Cell::Blank, Cell::prose)))
    } else {
        keyed(name, &remarks, "N", legend)
    }
}

/// One row for the storeys in which an element reads alike, and then for the elements that share those.
fn merged(project: &Project, rows: &[&Finding], columns: Vec<Column>) -> Table {
    let cells = |row: usize| columns.iter().map(move |column| column.cells.get(row).cloned().unwrap_or(Cell::Blank));
    let mut reading: Vec<Vec<Cell>> = (0..rows.len()).map(|row| cells(row).collect()).collect();
    let kept = merge_parts(rows, &mut reading);
    let (element, storey) = (|row: usize| rows[row].subject.element.as_ref(), |row: usize| rows[row].subject.storey);
    let stacks = grouped(kept, |&row| (element(row), storey(row).is_some(), &reading[row]));
    let storeys = |stack: &[usize]| distinct(stack.iter().filter_map(|&row| storey(row)));
    let alike = grouped(&stacks, |stack| (element(stack[0]).is_some(), storeys(stack), &reading[stack[0]]));
    let row = |stacks: &[&Vec<usize>]| {
        let elements = wording::names(stacks.iter().filter_map(|stack| element(stack[0])).map(Element::name));
        let names = [elements, storey_names(project, storeys(stacks[0]))];
        let names = names.map(|name| if name.en.is_empty() { Cell::Blank } else { Cell::word(name) });
        names.into_iter().chain(reading[stacks[0][0]].iter().cloned()).collect::<Vec<Cell>>()
    };
    let headings = [label("Element", "العنصر"), label("Storey", "الطابق")].map(Heading::from);
    let headings = headings.into_iter().chain(columns.iter().map(|column| column.heading.clone()));
    Table::new(headings, alike.iter().flat_map(|group| group.chunks(MOST_MERGED)).map(row))
}

/// Gathers the numbered parts of an element that read alike in the first of them, and returns the rows that are left.
/// The part is the first cell of a row.
fn merge_parts(rows: &[&Finding], reading: &mut [Vec<Cell>]) -> Vec<usize> {
    let number = |row: usize| if let Cell::Number(number, _) = &reading[row][0] { Some(number.as_str()) } else { None };
    let key = |&row: &usize| {
        let subject = &rows[row].subject;
        (&subject.element, subject.storey, &reading[row][1..], number(row).is_none().then_some(row))
    };
    let numbers = |some: &[usize]| (some[0], distinct(some.iter().filter_map(|&row| number(row))).join(", "));
    let groups = grouped(0..rows.len(), key);
    let merged: Vec<(usize, String)> = groups.iter().flat_map(|group| group.chunks(MOST_MERGED)).map(numbers).collect();
    for (row, numbers) in merged.iter().filter(|(_, numbers)| numbers.contains(',')) {
        reading[*row][0] = Cell::word(Text::same(numbers));
    }
    merged.into_iter().map(|(row, _)| row).collect()
}

/// `G – 2, 4`
fn storey_names(project: &Project, mut storeys: Vec<usize>) -> Text {
    storeys.sort_unstable();
    let name = |storey: &usize| project.storeys[*storey].name.clone();
    let run = |run: &[usize]| match run {
        [first, _, .., last] => vec![format!("{} – {}", name(first), name(last))],
        _ => run.iter().map(name).collect(),
    };
    wording::names(storeys.chunk_by(|below, above| below + 1 == *above).flat_map(run))
}
