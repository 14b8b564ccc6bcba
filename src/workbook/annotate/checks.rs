//! The sheets of checks: one for each chapter, with a row for each finding.

use std::collections::{BTreeMap, HashMap};

use rust_xlsxwriter::Worksheet;

use super::columns::Columns;
use super::inputs::Inputs;
use super::live::LiveRow;
use super::look::{Look, Written, height_for, lines_for};
use super::names::{Names, reference};
use super::page::Page;
use super::wording::{self, joined};
use crate::calc::{Line, Node, Origin, Role};
use crate::findings::choosing::tabulated;
use crate::findings::{Chapter, Element, Finding, Rule};
use crate::results::Results;
use crate::text::{Label, Language, Text, label, text};

/// A rule with more findings than this gets a sheet of its own, where its symbols can stay in view.
const LONG_RULE: usize = 120;
/// A rule with more than this has rows only for the worst case of each part, and for all that do not pass.
const MOST_ROWS: usize = 2000;
/// Excel allows 65530 links on a sheet.
const LAST_LINKED_ROW: u32 = 60_000;
const HEADER_ROW: u32 = 1;
const WORKING_WIDTH: f64 = 14.0;

const ELEMENT: u16 = 0;
const STOREY: u16 = 1;
const PART: u16 = 2;
const CASE: u16 = 3;
pub const VERDICT: u16 = 4;
pub const RATIO: u16 = 5;
const CLAUSE: u16 = 6;
const CHECK: u16 = 7;
const CONDITION: u16 = 8;
const VALUE: u16 = 9;
const LIMIT: u16 = 10;
const UNIT: u16 = 11;
const REMARKS: u16 = 12;
const WORKING: u16 = 13;

const HEADERS: [Label; WORKING as usize] = [
    label("Element", "العنصر"),
    label("Storey", "الطابق"),
    label("Part", "الجزء"),
    label("Case", "حالة التحميل"),
    label("Result", "النتيجة"),
    label("Ratio", "النسبة"),
    label("Clause", "البند"),
    label("Check", "التحقيق"),
    label("Governing condition", "الشرط الحاكم"),
    label("Value", "القيمة"),
    label("Limit", "الحد"),
    label("Unit", "الواحدة"),
    label("Remarks", "ملاحظات"),
];

pub struct CheckSheet<'a> {
    pub name: String,
    pub title: Text,
    /// The findings of each rule that it holds.
    blocks: Vec<Vec<&'a Finding>>,
}

/// Where every finding stands.
pub struct Checks<'a> {
    pub sheets: Vec<CheckSheet<'a>>,
    rows: HashMap<*const Finding, (usize, u32)>,
}

impl<'a> Checks<'a> {
    pub fn lay_out(results: &'a Results, language: Language, names: &mut Names) -> Self {
        let mut chapters: BTreeMap<Chapter, Vec<Vec<&Finding>>> = BTreeMap::new();
        for finding in results.findings() {
            let blocks = chapters.entry(finding.chapter).or_default();
            match blocks.last_mut().filter(|block| block[0].rule.name == finding.rule.name) {
                Some(block) => block.push(finding),
                None => blocks.push(vec![finding]),
            }
        }
        let mut sheets = Vec::new();
        for (chapter, mut blocks) in chapters {
            let counts: HashMap<&str, usize> = blocks.iter().map(|block| (block[0].rule.name, block.len())).collect();
            blocks.iter_mut().filter(|block| block.len() > MOST_ROWS).for_each(|block| *block = tabulated(block));
            let tab: Text = match chapter {
                Chapter::Wall(number) => text!("Chapter {number}", "الفصل {number}", number = u32::from(number)),
                Chapter::Appendix(source) => source.short().into(),
            };
            let title = |own: Label| text!("{tab}: {own}", "{tab}: {own}", tab, own);
            let (long, short): (Vec<_>, Vec<_>) =
                blocks.into_iter().partition(|block| counts[block[0].rule.name] > LONG_RULE);
            if !short.is_empty() {
                let name = names.generated(language, &tab);
                sheets.push(CheckSheet { name, title: title(chapter.title()), blocks: short });
            }
            for block in long {
                let own = block[0].rule.title;
                let name = match chapter {
                    Chapter::Wall(number) => text!("{number} {own}", "{number} {own}", number = u32::from(number), own),
                    Chapter::Appendix(_) => own.into(),
                };
                let (title, count) = (title(own), counts[block[0].rule.name]);
                let title = if block.len() == count {
                    title
                } else {
                    text!(
                        "{title}. Of {count} cases, each part's worst and all that do not pass.",
                        "{title}. الأسوأ لكل جزء وجميع الحالات غير المحققة، من حالات عددها {count}.",
                        title,
                        count
                    )
                };
                sheets.push(CheckSheet { name: names.generated(language, name), title, blocks: vec![block] });
            }
        }
        let mut rows = HashMap::new();
        for (index, sheet) in sheets.iter().enumerate() {
            for (band, block) in sheet.bands() {
                rows.extend((band + 1..).zip(block).map(|(row, finding)| (std::ptr::from_ref(*finding), (index, row))));
            }
        }
        Self { sheets, rows }
    }

    /// A reference to the start of a finding's row.
    pub fn row_of(&self, finding: &Finding) -> Option<String> {
        let (sheet, row) = self.rows.get(&std::ptr::from_ref(finding))?;
        Some(reference(&self.sheets[*sheet].name, (*row, VERDICT)))
    }
}

impl<'a> CheckSheet<'a> {
    pub fn findings(&self) -> impl Iterator<Item = &'a Finding> {
        self.blocks.iter().flatten().copied()
    }

    /// Each block, with the row of the band that heads it.
    fn bands(&self) -> impl Iterator<Item = (u32, &Vec<&'a Finding>)> {
        self.blocks
            .iter()
            .scan(HEADER_ROW + 1, |next, block| Some((std::mem::replace(next, *next + 1 + block.len() as u32), block)))
    }

    pub fn write(&self, look: &Look, inputs: &Inputs) -> Written<Worksheet> {
        let widths = [11.0, 11.0, 17.0, 22.0, look.result_width(), 8.0, 17.0, 36.0, 28.0, 11.0, 11.0, 9.0, 48.0];
        let mut sheet = look.page(&self.name, &self.title, &widths)?;
        look.headers(&mut sheet, (HEADER_ROW, 0), &HEADERS)?;
        let (mut last_row, mut last_column) = (HEADER_ROW, REMARKS);
        for (band, block) in self.bands() {
            let columns = Columns::of(block);
            let (title, width) = (band_text(look, block[0].rule), widths.iter().sum());
            look.write_across(&mut sheet, (band, REMARKS), &title, width, &look.band)?;
            let (row, least) =
                if self.blocks.len() == 1 { (HEADER_ROW, 36.0) } else { (band, height_for(&title, width)) };
            let height = write_symbols(&mut sheet, look, row, &columns)?;
            sheet.set_row_height(row, height.max(least))?;

            let sources = WORKING + columns.heads.len() as u16;
            for ((row, finding), places) in (band + 1..).zip(block).zip(&columns.of_lines) {
                let columns = places.iter().map(|place| place.map(|place| WORKING + place as u16)).collect();
                write_row(&mut sheet, &LiveRow { look, inputs, finding, row, columns }, sources)?;
            }
            (last_row, last_column) = (band + block.len() as u32, last_column.max(sources));
        }
        if self.blocks.len() > 1 {
            let pointer = label("Working: its symbols head each check", "الحساب: رموزه في رأس كل تحقيق");
            sheet.merge_range(
                HEADER_ROW,
                WORKING,
                HEADER_ROW,
                WORKING + 3,
                &look.language.say(pointer),
                &look.header,
            )?;
            sheet.set_row_height(HEADER_ROW, 36)?;
        }
        sheet.set_column_range_width(WORKING, last_column.max(WORKING), WORKING_WIDTH)?;
        look.tint_results(&mut sheet, (HEADER_ROW + 1, VERDICT), last_row)?;
        sheet.autofilter(HEADER_ROW, 0, last_row, REMARKS)?.set_freeze_panes(HEADER_ROW + 1, CASE)?;
        sheet.set_repeat_rows(HEADER_ROW, HEADER_ROW)?.set_print_area(0, 0, last_row, REMARKS)?;
        Ok(sheet.finish())
    }
}

fn band_text(look: &Look, rule: &Rule) -> String {
    let (title, explanation) = (rule.title, rule.explanation);
    look.language.say(text!("{title}: {explanation}", "{title}: {explanation}", title, explanation))
}

/// Heads the columns of a working, and gives the height that they need.
fn write_symbols(sheet: &mut Worksheet, look: &Look, row: u32, columns: &Columns) -> Written<f64> {
    let mut lines: f64 = 1.0;
    for (column, line) in (WORKING..).zip(&columns.heads) {
        let (symbols, meaning) = match line {
            Line::Given(named, _) | Line::Step(named, ..) => {
                (wording::symbol_and_unit(named, look.units), named.meaning.name)
            }
            Line::Compare(comparison) => match (comparison.role, wording::condition(comparison, look.units)) {
                (Role::Limit, condition) => (condition, label("ratio", "النسبة")),
                (Role::Advice, condition) => (condition, label("advice", "توصية")),
                (Role::Branch, condition) => (condition, label("chooses the formula", "يحدد العلاقة")),
                (Role::Guard, _) => (String::new(), label("same rows of the tables", "أسطر الجداول نفسها")),
            },
            Line::Note(_) => continue,
        };
        let header = format!("{symbols}\n{}", look.language.say(meaning));
        lines = lines.max(lines_for(&header, WORKING_WIDTH + 1.0));
        sheet.write_string_with_format(row, column, wording::clip(header.trim().to_owned()), &look.band_header)?;
    }
    Ok(6.0 + 12.5 * lines.min(9.0))
}

fn write_row(sheet: &mut Page, live: &LiveRow, sources: u16) -> Written {
    let LiveRow { look, inputs, finding, row, .. } = *live;
    let subject = &finding.subject;
    let target = subject.cell.filter(|_| row <= LAST_LINKED_ROW).and_then(|cell| inputs.target(cell));
    let storey = subject.storey.and_then(|storey| inputs.results.project.storeys.get(storey));
    look.write_link(sheet, (row, ELEMENT), subject.element.as_ref().map(Element::name).unwrap_or_default(), target)?;
    look.write(sheet, (row, STOREY), storey.map_or("", |storey| &storey.name), &look.text)?;
    look.write(sheet, (row, PART), wording::part(subject), &look.text)?;
    look.write(sheet, (row, CASE), subject.case.as_ref().map(|case| case.text()).unwrap_or_default(), &look.text)?;
    look.write(sheet, (row, CLAUSE), finding.clause, &look.latin)?;
    look.write(sheet, (row, CHECK), finding.rule.title, &look.text)?;
    live.write_verdict(sheet, VERDICT)?;
    live.write_ratio(sheet, RATIO)?;
    write_condition(sheet, live)?;
    live.write_working(sheet)?;

    // Beside a working, notes would make every row tall, so they follow it with the sources of its figures.
    let is_worked = finding.calc.lines.iter().any(|line| line.named().is_some());
    let notes = joined(finding.calc.lines.iter().filter_map(note), if is_worked { " | " } else { "\n" });
    let (early, late) = if is_worked { (Text::default(), notes) } else { (notes, Text::default()) };
    look.write(sheet, (row, REMARKS), joined([remarks(finding), early], "\n"), &look.text)?;
    if !late.en.is_empty() {
        sheet.write_string_with_format(row, sources, look.language.say_inline(late), &look.trailing)?;
    }
    Ok(())
}

/// The comparison that decides or, where nothing is judged, the value that was worked out last.
fn write_condition(sheet: &mut Page, live: &LiveRow) -> Written {
    let LiveRow { look, finding, row, .. } = *live;
    let advice = || finding.calc.comparisons().filter(|one| one.role == Role::Advice).min_by_key(|one| one.holds);
    let (condition, sides, shown) = match finding.governing().or_else(advice) {
        Some(one) => (wording::condition(one, look.units), vec![one.left.clone(), one.right.clone()], Some(one.shown)),
        None => match finding.calc.lines.iter().rev().find(|line| matches!(line, Line::Step(..))).and_then(Line::named)
        {
            Some(named) => {
                (crate::calc::print::symbol(named).to_string(), vec![Node::Named(*named)], Some(named.meaning.shown))
            }
            None => (String::new(), Vec::new(), None),
        },
    };
    let unit = shown.map(|shown| shown.unit(look.units));
    sheet.fit((row, CONDITION), &condition)?;
    sheet.write_string_with_format(row, CONDITION, wording::clip(condition), &look.latin)?;
    sheet.write_string_with_format(row, UNIT, unit.map_or("", |unit| unit.label), &look.latin)?;
    for (index, column) in [VALUE, LIMIT].into_iter().enumerate() {
        match sides.get(index).zip(unit) {
            Some((side, unit)) => live.write_value(sheet, column, side, unit)?,
            None => drop(sheet.write_blank(row, column, &look.cell)?),
        }
    }
    Ok(())
}

fn note(line: &Line) -> Option<Text> {
    match line {
        Line::Note(note) => Some(note.clone()),
        Line::Given(named, Origin::Cited(source)) => {
            let symbol = crate::calc::print::symbol(named).to_string();
            Some(text!("{symbol}: {source}", "{symbol}: {source}", symbol, source))
        }
        _ => None,
    }
}

fn remarks(finding: &Finding) -> Text {
    let reasons = finding.calc.reasons.iter().map(|(_, reason)| reason.clone());
    let missing = Text::list(finding.calc.missing.iter().map(|missing| &missing.what));
    let missing = (!missing.en.is_empty()).then(|| text!("Needs: {missing}", "ينقصه: {missing}", missing));
    let justified = finding.justification.iter().map(|words| text!("Justified: {words}", "التبرير: {words}", words));
    joined(reasons.chain(missing).chain(justified), "\n")
}
