//! Under each working, where its givens come from, with the page.

use super::{Draft, distinct, grouped, input, listing, wording};
use crate::book::block::{Anchor, Block, Cell, Formula, Row, Table, Tone};
use crate::calc::Named;
use crate::calc::print::{self, Math};
use crate::findings::Finding;
use crate::findings::sources::Provenance;
use crate::options::Detail;
use crate::text::{Text, label, text};

pub fn add(draft: &mut Draft, finding: &Finding) {
    let row = |(symbols, source, anchor): (Math, Text, Option<Anchor>)| {
        let page = if anchor.is_some() { Cell::Page } else { Cell::Blank };
        Row::Cells(vec![Cell::Formula(Formula::of(vec![symbols])), Cell::Prose(source, Tone::Quiet), page], anchor)
    };
    let rows: Vec<Row> = lines(draft, finding).into_iter().map(row).collect();
    if !rows.is_empty() {
        draft.blocks.push(Block::Table(Table::new([(); 3].map(|()| Text::default()), rows)));
    }
}

/// The same in one sentence, for a table of limits.
pub fn sentence(draft: &Draft, finding: &Finding) -> Option<Text> {
    let sources = distinct(lines(draft, finding).into_iter().map(|(_, source, _)| source));
    (!sources.is_empty()).then(|| wording::semicolons(&sources))
}

/// The symbols that share a source, that source in words, and where the book has it.
fn lines(draft: &Draft, finding: &Finding) -> Vec<(Math, Text, Option<Anchor>)> {
    let givens = draft.sources.givens(finding).filter_map(|(named, found)| Some((named, found?)));
    // A full book has the cell beside the value.
    let is_due = |(named, _): &(&Named, _)| draft.style.detail != Detail::Full || !finding.calc.is_input(named);
    let groups = grouped(
        givens.filter(is_due).map(|(named, found)| (named, found, anchor(draft, found))),
        |(_, found, anchor)| (std::mem::discriminant(found), matches!(found, Provenance::Input(None)), *anchor),
    );
    let line = |group: Vec<(&Named, Provenance, Option<Anchor>)>| {
        let symbols = distinct(group.iter().map(|(named, ..)| print::symbol(&Named { index: 0, ..**named })));
        let cells =
            group.iter().filter_map(|(_, found, _)| if let Provenance::Input(cell) = found { *cell } else { None });
        let sheets = distinct(cells.map(|cell| *cell.sheet));
        let source = match group[0].1 {
            Provenance::Input(_) if sheets.is_empty() => label("From the input", "من المعطيات").into(),
            Provenance::Input(_) => {
                text!("From the input: {sheets}", "من المعطيات: {sheets}", sheets = Text::list(sheets))
            }
            Provenance::Plan => label("Measured on the plans and elevations", "مقيسة من المساقط والواجهات").into(),
            Provenance::Statics => {
                label("By statics, from the loads and lengths here", "بالتوازن، من الأحمال والأطوال الواردة هنا").into()
            }
            Provenance::Bars => label("From the bars that are given or chosen", "من التسليح المعطى أو المختار").into(),
            Provenance::Working(other) if other.subject.is_the_building() => other.rule.title.into(),
            Provenance::Working(other) => wording::titled(other.rule.title, other.subject.place().text(draft.project)),
            Provenance::Table(table) => table.title.clone(),
            Provenance::Tabulated(findings) => {
                text!("The table of: {title}", "جدول: {title}", title = findings.rule.title)
            }
            Provenance::Rule(findings) => {
                text!("Made up from: {title}", "مستخلصة من: {title}", title = findings.rule.title)
            }
        };
        (listing::with_commas(symbols), source, group[0].2)
    };
    groups.into_iter().map(line).collect()
}

fn anchor(draft: &Draft, found: Provenance) -> Option<Anchor> {
    match found {
        Provenance::Input(_) => Some(Anchor::Chapter(input::TITLE)),
        Provenance::Plan if draft.project.walls.is_empty() => Some(Anchor::Chapter(input::TITLE)),
        Provenance::Plan => Some(Anchor::Plans),
        Provenance::Statics | Provenance::Bars => None,
        Provenance::Working(other) => Some(Anchor::of(other)),
        Provenance::Table(table) => Some(Anchor::of_table(table)),
        Provenance::Rule(findings) | Provenance::Tabulated(findings) => {
            findings.list.first().map(|first| Anchor::Rule(findings.rule.name, first.chapter))
        }
    }
}
