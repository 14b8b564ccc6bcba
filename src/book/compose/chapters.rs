//! The wall code's nine chapters, and an appendix for each other source that the job uses.

use super::selection::{Selection, by_chapter, tabulated};
use super::{Draft, limits, listing, tabulation, wording, working};
use crate::book::block::{Anchor, Block, Cell, Row, Table, Tone};
use crate::book::figures;
use crate::calc::{Line, Source, Status};
use crate::findings::{Chapter, Display, Finding, Findings};
use crate::model::book::BookPart;
use crate::text::{Text, text};

pub const CHAPTERS: [(Chapter, BookPart); 13] = [
    (Chapter::Wall(1), BookPart::Chapter1),
    (Chapter::Wall(2), BookPart::Chapter2),
    (Chapter::Wall(3), BookPart::Chapter3),
    (Chapter::Wall(4), BookPart::Chapter4),
    (Chapter::Wall(5), BookPart::Chapter5),
    (Chapter::Wall(6), BookPart::Chapter6),
    (Chapter::Wall(7), BookPart::Chapter7),
    (Chapter::Wall(8), BookPart::Chapter8),
    (Chapter::Wall(9), BookPart::Chapter9),
    (Chapter::Appendix(Source::Annex1), BookPart::OtherLoads),
    (Chapter::Appendix(Source::Actions), BookPart::Actions),
    (Chapter::Appendix(Source::Concrete), BookPart::Concrete),
    (Chapter::Appendix(Source::ReinforcedMasonry), BookPart::ReinforcedMasonry),
];

/// What one rule has in one chapter.
pub struct Section<'a> {
    pub findings: &'a Findings,
    pub list: Vec<&'a Finding>,
    /// Whether the rule's listings stand here.
    is_first: bool,
}

pub fn sections(rules: &[Findings], chapter: Chapter) -> Vec<Section<'_>> {
    let section = |findings| {
        let lists = by_chapter(findings);
        let first = lists.iter().map(|list| list[0].chapter).min().unwrap_or(findings.rule.chapter);
        let list = lists.into_iter().find(|list| list[0].chapter == chapter).unwrap_or_default();
        let has_listing = first == chapter && findings.listings.iter().any(|listing| !listing.is_schedule);
        (has_listing || !list.is_empty()).then_some(Section { findings, list, is_first: first == chapter })
    };
    rules.iter().filter_map(section).collect()
}

pub fn number(chapter: Chapter) -> Option<Text> {
    match chapter {
        Chapter::Wall(number) => Some(text!("Chapter {number}", "الفصل {number}", number = u32::from(number))),
        Chapter::Appendix(_) => None,
    }
}

pub fn name(chapter: Chapter) -> Text {
    number(chapter).map_or(chapter.title().into(), |number| wording::titled(number, chapter.title()))
}

pub fn add(draft: &mut Draft, selection: &Selection) {
    let results = draft.results;
    for (chapter, part) in CHAPTERS {
        let sections = sections(&results.rules, chapter);
        // A building's book shows all nine, so that a reviewer does not look for one that is missing.
        let is_expected = matches!(chapter, Chapter::Wall(_)) && !draft.project.walls.is_empty();
        if sections.is_empty() && !is_expected && !draft.has_remarks(part) {
            continue;
        }
        match number(chapter) {
            None => draft.appendix(chapter.title()),
            number => draft.blocks.push(Block::Chapter { number, title: chapter.title() }),
        }
        // Chapter 7 shares its rules with chapter 6, so it has no row of its own in the table of coverage.
        if sections.is_empty() && chapter == Chapter::Wall(7) {
            draft.paragraph(text!(
                "This job has no section of plain or cyclopean concrete to check.",
                "ليس في هذا المشروع مقطع من الخرسانة العادية أو المغموسة يلزم التحقق منه."
            ));
        } else if sections.is_empty() {
            draft.paragraph(text!(
                "This chapter has no result for this job. The table of coverage says why.",
                "لا نتائج لهذا الفصل في هذا المشروع، ويبيّن جدول استيفاء البنود السبب."
            ));
        }
        draft.remarks(|own| own == part);
        if chapter == Chapter::Wall(4) {
            figures::carried_areas(draft);
        }
        let (mut met, mut others) = (Vec::new(), Vec::new());
        for section in &sections {
            // One that another working draws on is worked like any other.
            let is_a_source = section.list.iter().any(|finding| selection.is_a_source(finding));
            match limits::plainly_met(draft, section).filter(|_| !is_a_source) {
                Some(finding) => met.push((section, finding)),
                None => others.push(section),
            }
        }
        limits::add(draft, &met);
        met.iter().filter(|(section, _)| section.is_first).for_each(|(it, _)| figures::of_rule(draft, it.findings));
        others.into_iter().for_each(|section| add_section(draft, selection, chapter, section));
    }
}

impl Section<'_> {
    /// The rule's clause or, in another chapter than its own, those of its findings there.
    pub fn clause(&self) -> Text {
        let rule = self.findings.rule;
        let mut clauses = super::distinct(self.list.iter().flat_map(|finding| finding.clause.split(", ")));
        clauses.sort_by_key(|clause| crate::codes::clause_order(clause));
        let is_own = clauses.is_empty() || clauses.len() > 3;
        wording::clause(rule.source, &if is_own { rule.clause.to_owned() } else { clauses.join(", ") })
    }
}

fn add_section(draft: &mut Draft, selection: &Selection, chapter: Chapter, section: &Section) {
    let (rule, list) = (section.findings.rule, &section.list);
    let anchor = Some(Anchor::Rule(rule.name, chapter));
    draft.blocks.push(Block::Heading { anchor, clause: section.clause(), title: rule.title.into() });
    draft.blocks.push(Block::Lead(rule.explanation.into(), Tone::Plain));

    let (notes, checks): (Vec<&Finding>, Vec<&Finding>) = list.iter().partition(|finding| is_notes(finding));
    let rows: Vec<Row> = notes.iter().flat_map(|finding| note_rows(draft, finding)).collect();
    draft.blocks.push(Block::Table(Table::new([Text::default()], rows)));
    for finding in checks.iter().filter(|finding| selection.is_worked(finding)) {
        working::add(draft, finding);
    }
    if let Display::Table(keys) = rule.display
        && checks.len() > 1
    {
        tabulation::add(draft, &tabulated(&checks), checks.len(), keys);
    }
    if section.is_first {
        figures::of_rule(draft, section.findings);
        section
            .findings
            .listings
            .iter()
            .filter(|listing| !listing.is_schedule)
            .for_each(|one| listing::add(draft, one));
    }
}

/// Whether it holds notes and nothing else.
pub fn is_notes(finding: &Finding) -> bool {
    matches!(finding.rule.display, Display::Notes)
        && finding.status == Status::Info
        && finding.calc.lines.iter().all(|line| matches!(line, Line::Note(_)))
}

fn note_rows(draft: &Draft, finding: &Finding) -> Vec<Row> {
    let subject = (!finding.subject.is_the_building()).then(|| finding.subject.text(draft.project));
    subject.map(Row::Band).into_iter().chain(notes(finding).map(|note| vec![Cell::prose(note)].into())).collect()
}

pub fn notes(finding: &Finding) -> impl Iterator<Item = Text> {
    finding.calc.lines.iter().filter_map(|line| if let Line::Note(note) = line { Some(note.clone()) } else { None })
}
