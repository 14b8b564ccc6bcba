use std::collections::HashSet;

use super::selection::{Selection, tabulated};
use crate::book::block::{Anchor, Block, Book, Cell, Row, WorkedLine};
use crate::book::tests::{FAILING, members, style};
use crate::calc::Status;
use crate::findings::Element;
use crate::findings::Finding;
use crate::model::{Action, Choice};
use crate::options::Detail;
use crate::results::Results;
use crate::testing::{read, run, samples};
use crate::text::Language;

fn book(results: &Results, detail: Detail) -> Book {
    super::book(results, style(Language::English, detail))
}

fn chapters(book: &Book) -> Vec<&str> {
    book.blocks
        .iter()
        .filter_map(|block| if let Block::Chapter { title, .. } = block { Some(title.en) } else { None })
        .collect()
}

fn words(cell: &Cell) -> String {
    match cell {
        Cell::Prose(text, _) | Cell::Word(text, _) => text.en.to_string(),
        Cell::Number(digits, _) => digits.clone(),
        Cell::Formula(formula) => formula.0.iter().map(|(sign, math)| format!("{sign} {math} ")).collect(),
        Cell::Blank | Cell::Page => String::new(),
    }
}

/// The blocks under a chapter or heading, up to the next of its rank.
fn under<'a>(book: &'a Book, name: &str) -> &'a [Block] {
    let rank = |block: &Block| match block {
        Block::Chapter { title, .. } => Some((1, title.en == name)),
        Block::Heading { title, .. } => Some((2, title.en == name)),
        _ => None,
    };
    let start = book.blocks.iter().position(|block| matches!(rank(block), Some((_, true)))).expect(name);
    let (own, rest) = (rank(&book.blocks[start]).unwrap().0, &book.blocks[start + 1..]);
    &rest[..rest.iter().take_while(|block| rank(block).is_none_or(|(rank, _)| rank > own)).count()]
}

fn rows(blocks: &[Block]) -> Vec<Vec<String>> {
    // The table right under a working is that of its sources.
    let is_of_sources = |index: usize| index > 0 && matches!(blocks[index - 1], Block::Working(_));
    let others = blocks.iter().enumerate().filter(|(index, _)| !is_of_sources(*index));
    let tables = others.filter_map(|(_, block)| if let Block::Table(table) = block { Some(&table.rows) } else { None });
    let cells = |row: &Row| if let Row::Cells(cells, _) = row { Some(cells.iter().map(words).collect()) } else { None };
    tables.flatten().filter_map(cells).collect()
}

fn worked(blocks: &[Block]) -> usize {
    blocks.iter().filter(|block| matches!(block, Block::Working(_))).count()
}

#[test]
fn single_members_get_only_the_chapters_that_they_use() {
    let results = run(&members(&[100.0]));
    let book = book(&results, Detail::Standard);
    let all = chapters(&book);
    assert_eq!(all[..4], ["At a glance", "Contents", "Summary", "Design basis"]);
    assert!(all.contains(&"Design of masonry walls") && all.contains(&"Input"));
    assert!(!all.contains(&"Design of concrete walls") && !all.contains(&"Reinforced concrete members"));
}

#[test]
fn the_three_levels_of_detail_work_none_the_governing_one_and_all() {
    let results = run(&members(&[100.0, 120.0, 110.0]));
    assert_eq!(chapters(&book(&results, Detail::Summary)), ["At a glance", "Summary", "Design basis"]);
    assert_eq!(worked(under(&book(&results, Detail::Full), "Compression")), 3);
    let standard = book(&results, Detail::Standard);
    let section = under(&standard, "Compression");
    assert_eq!((worked(section), rows(section).len()), (1, 3));
    assert!(section.iter().any(|block| matches!(block, Block::Working(one) if one.subject.en.starts_with("P2"))));
}

#[test]
fn rows_that_read_alike_are_merged_and_keep_every_name() {
    let results = run(&members(&[100.0, 120.0, 100.0]));
    let names: Vec<String> =
        rows(under(&book(&results, Detail::Standard), "Compression")).iter().map(|row| row[0].clone()).collect();
    assert_eq!(names, ["P1, P3", "P2"]);
}

#[test]
fn only_passing_cases_give_way_to_a_worse_one() {
    let results = run(&members(&[100.0, 120.0, 5000.0, 6000.0]));
    let mut list: Vec<Finding> = results.of_rule("compression").to_vec();
    for (finding, action) in list.iter_mut().zip(Action::ALL.iter().cycle()) {
        finding.subject.element = Some(Element::Id("P".to_owned()));
        finding.subject.case = Some(crate::findings::LoadCase::of(*action));
    }
    let kept = |list: &[Finding]| {
        tabulated(&list.iter().collect::<Vec<_>>()).iter().map(|one| one.value("N").round()).collect::<Vec<_>>()
    };
    assert_eq!(kept(&list[..2]), [120.0]);
    assert_eq!(kept(&list), [5000.0, 6000.0]);
}

#[test]
fn many_failures_are_cut_short_in_the_summary_and_whole_in_the_chapter() {
    let results = run(&members(&(0..50).map(|index| 5000.0 + 100.0 * f64::from(index)).collect::<Vec<_>>()));
    let selection = Selection::of(&results, &crate::findings::sources::Sources::of(&results.rules), Detail::Standard);
    assert_eq!((selection.failures.len(), selection.further_failures), (30, 20));
    let book = book(&results, Detail::Standard);
    assert!(rows(under(&book, "Failures, worst first"))[0][2].starts_with("P50"));
    assert_eq!(rows(under(&book, "Compression")).iter().filter(|row| row.contains(&"FAIL".to_owned())).count(), 50);
}

#[test]
fn every_link_leads_somewhere() {
    for (name, detail) in [("failing", Detail::Standard), ("failing", Detail::Full), ("mixed", Detail::Standard)] {
        let results = samples::results(name);
        let (mut anchors, mut links) = (HashSet::new(), Vec::new());
        for block in &book(&results, detail).blocks {
            match block {
                Block::Chapter { title, .. } => anchors.extend([Anchor::Chapter(*title)]),
                Block::Heading { anchor, .. } => anchors.extend(*anchor),
                Block::Working(working) => anchors.extend([working.anchor]),
                Block::Target(anchor) => anchors.extend([*anchor]),
                Block::Table(table) => table.rows.iter().for_each(|row| match row {
                    Row::Cells(_, to) => links.extend(*to),
                    Row::Across(.., anchor) => anchors.extend(*anchor),
                    Row::Band(_) => {}
                }),
                _ => {}
            }
        }
        assert!(links.len() > 20 && links.iter().all(|link| anchors.contains(link)));
    }
}

#[test]
fn a_justification_stands_beside_its_breach_and_under_its_working() {
    let mut results = run(&members(&[5000.0]));
    let breach =
        results.rules.iter_mut().flat_map(|rule| &mut rule.list).find(|one| one.status == Status::Fail).unwrap();
    (breach.status, breach.justification) = (Status::Warn, Some("See study 7.".to_owned()));
    let book = book(&results, Detail::Standard);
    let row = &rows(under(&book, "Breaches that the engineer has justified"))[0];
    assert!(row[2] == "P1" && row[3].contains('>') && row[4] == "See study 7.", "{row:?}");
    let is_told = |line: &WorkedLine| matches!(line, WorkedLine::Note(note, _) if note.en.contains("See study 7."));
    assert!(book.blocks.iter().any(|block| matches!(block, Block::Working(one) if one.lines.iter().any(is_told))));
}

#[test]
fn missing_input_is_named_with_its_cell() {
    let results = read(&FAILING.replace("Altitude |", "# Altitude |"));
    let missing = rows(under(&book(&results, Detail::Summary), "Missing input"));
    assert!(missing.iter().any(|row| row[1].contains("Altitude")), "{missing:?}");
}

#[test]
fn the_first_page_says_when_there_is_no_earthquake_check() {
    let says_so = |method: &str| {
        let results = read(&FAILING.replace("Seismic method | coefficient", &format!("Seismic method | {method}")));
        let is_statement = |block: &Block| matches!(block, Block::Paragraph(text, _) if text.en.contains("earthquake"));
        under(&book(&results, Detail::Summary), "At a glance").iter().any(is_statement)
    };
    assert!(says_so("none") && !says_so("coefficient"));
}

#[test]
fn the_coverage_table_has_every_clause() {
    for plain in [FAILING.to_owned(), members(&[100.0])] {
        let results = read(&plain);
        let rows = rows(under(&book(&results, Detail::Standard), "Coverage of the clauses"));
        for findings in &results.rules {
            let (rule, state) = (findings.rule, findings.coverage().label().en);
            let lists = |row: &Vec<String>| rule.clause.split(", ").all(|clause| row[1].contains(clause));
            assert!(rows.iter().any(|row| lists(row) && row[0].starts_with(state)), "{}", rule.name);
        }
    }
}

#[test]
fn a_remark_brings_its_chapter_and_is_in_a_summary_too() {
    let results = run(&(members(&[100.0]) + "[Remarks]\nChapter | Remark\n7 | Cast in one day."));
    let says = |blocks: &[Block]| {
        blocks.iter().any(|block| matches!(block, Block::Paragraph(text, _) if text.ar == "Cast in one day."))
    };
    assert!(says(under(&book(&results, Detail::Standard), "Design of concrete walls")));
    assert!(says(&book(&results, Detail::Summary).blocks));
}

#[test]
fn the_last_revision_fills_a_blank_title_and_warns_if_it_differs() {
    let revisions = "[Revisions]\nRevision | Date\nA | 2026-01-05\nB | 2026-02-09\n";
    let results = run(&(members(&[100.0]) + revisions));
    let title = &results.project.title;
    assert_eq!((&*title.revision, title.date.unwrap().to_string().as_str()), ("B", "2026-02-09"));
    assert!(results.diagnostics.all().is_empty());

    let results = run(&(members(&[100.0]) + revisions + "[Project]\nItem | Value\nRevision | C"));
    let warnings = rows(under(&book(&results, Detail::Summary), "Warnings about the input"));
    assert!(results.project.title.date.is_none() && warnings[0][0] == "Revisions!A3", "{warnings:?}");
}

#[test]
fn a_character_that_no_font_has_is_warned_of() {
    let results = run(&members(&[100.0]).replace("P1", "柱1"));
    assert_eq!(rows(under(&book(&results, Detail::Summary), "Warnings about the input"))[0][0], "Sections!A2");
}

#[test]
fn the_first_page_has_ratios_of_strength_and_every_failure_in_some_result() {
    let results = samples::results("stone-house");
    let first = rows(under(&book(&results, Detail::Standard), "At a glance"));
    let topics: Vec<&str> = first.iter().take(5).map(|row| row[0].as_str()).collect();
    let expected =
        ["Walls under vertical load", "Walls under earthquake", "Walls under wind", "Lintels", "Footings and soil"];
    assert_eq!(topics, expected);
    // Its footings are exactly as thick as they must be.
    assert!(first[4][1].starts_with("0.") && first[4][3] == "pass", "{first:?}");

    let thin = read(&samples::text("stone-house").replace("| 75 | 50 |", "| 75 | 45 |"));
    let first = rows(under(&book(&thin, Detail::Summary), "At a glance"));
    assert!(first[4][1].starts_with("0.") && first[4][3] == "FAIL", "{first:?}");
    assert!(first.iter().any(|row| row[0] == "FAIL" && row[1].starts_with("Strip footings")), "{first:?}");
}

#[test]
fn no_wall_passes_on_its_own_in_the_table_of_seismic_resistance() {
    let results = read(FAILING);
    assert_eq!(results.status("seismic-total"), Some(Status::Fail));
    let table = rows(under(&book(&results, Detail::Standard), "Seismic resistance of each wall"));
    assert!(table.len() > 3 && table.iter().flatten().all(|cell| cell != "pass"), "{table:?}");
}

#[test]
fn a_warning_does_not_displace_the_case_that_works_hardest() {
    let mut results = run(&members(&[100.0, 120.0]));
    let compression = results.rules.iter_mut().find(|findings| findings.rule.name == "compression").unwrap();
    std::sync::Arc::make_mut(&mut compression.list[0].calc).warn(crate::text::label("Look.", "انظر."));
    compression.list[0].status = Status::Warn;
    let book = book(&results, Detail::Standard);
    let governing = rows(under(&book, "The governing result of each check"));
    let row = governing.iter().find(|row| row[1] == "Compression").unwrap();
    assert!(row[3] == "P2" && row.contains(&Status::Warn.label().en.to_owned()), "{row:?}");
    assert_eq!(worked(under(&book, "Compression")), 2);
}

#[test]
fn a_limit_is_tabulated_in_words_while_it_is_met_and_worked_once_it_is_not() {
    let chapter = "Classes of bearing walls, scope and limits of use";
    let book_of = |height: &str| book(&read(&samples::text("skew-house").replace("G | 3.1", height)), Detail::Standard);
    let is_height = |row: &Vec<String>| row[0].ends_with("upper limit") && row[1].contains("4.25 m");
    assert!(rows(under(&book_of("G | 3.1"), chapter)).iter().any(is_height));
    let tall = book_of("G | 4.5");
    assert!(!rows(under(&tall, chapter)).iter().any(is_height) && worked(under(&tall, "Storey height")) > 0);
}

#[test]
fn steps_that_repeat_for_each_pier_are_worked_once_and_keep_every_value() {
    let results = samples::results("block-building");
    let walls = results.of_rule("seismic-wall").iter();
    let lines = &walls.max_by_key(|finding| finding.calc.lines.len()).unwrap().calc.lines;
    let (kept, table) = super::series::folded(lines, crate::calc::units::Units::Si).unwrap();
    let said: Vec<String> = rows(&[Block::Table(table)]).concat();
    assert!(kept.len() + 15 < lines.len());
    let last = lines.iter().rev().find_map(|line| match line {
        crate::calc::Line::Step(named, ..) if named.index > 1 => Some(named.value / named.meaning.shown.si.scale),
        _ => None,
    });
    assert!(said.contains(&crate::calc::digits::show(last.unwrap())), "{said:?}");
}

#[test]
fn the_basis_has_the_soil_report_and_the_combinations_and_names_what_is_blank() {
    let results = run(&(samples::text("skew-house") + "[Project]\nSoil report | Lab 12/2025"));
    let book = book(&results, Detail::Standard);
    let site = under(&book, "Site, soil and actions");
    assert!(rows(site).concat().contains(&"Lab 12/2025".to_owned()));
    assert!(
        matches!(site.last(), Some(Block::Paragraph(text, _)) if text.en == "Not given: Seismic zone, Soil class.")
    );
    let names: Vec<String> = rows(under(&book, "Load combinations")).into_iter().map(|row| row[0].clone()).collect();
    assert_eq!(super::distinct(names), ["Vertical", "Wind", "Earthquake", "Reinforced concrete"]);
    assert!(rows(under(&book, "Symbols")).iter().any(|row| row[1].contains("Allowable soil pressure")));
}

#[test]
fn the_arabic_noun_agrees_with_its_number() {
    let said = [2, 3, 10, 11, 100, 103].map(|count| super::wording::cases(count).ar.into_owned());
    assert_eq!(said, ["حالتين", "3 حالات", "10 حالات", "11 حالة", "100 حالة", "103 حالات"]);
}

#[test]
fn one_pier_is_worked_from_slab_to_soil() {
    let results = samples::results("block-building");
    let book = book(&results, Detail::Standard);
    let has = |rule: &str, words: &[&str]| {
        let is_it = |block: &Block| matches!(block, Block::Working(one) if words.iter().all(|word| one.subject.en.contains(word)));
        under(&book, crate::codes::RULES.iter().find(|check| check.name == rule).unwrap().title.en).iter().any(is_it)
    };
    assert!(
        has("compression", &["A, storey G, strip 6", "vertical"])
            && has("compression", &["A, storey G, strip 6", "middle", "wind"])
    );
    assert!(
        ["wall-share", "slenderness", "seismic-wall", "strip-footing"].iter().all(|rule| has(rule, &["A, storey G"]))
    );
}
