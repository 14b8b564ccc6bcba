//! Tables that are no checks, and the draughtsman's schedules.

use super::{Draft, distinct};
use crate::book::block::{Anchor, Block, Cell, Formula, Heading, Table, Tone};
use crate::calc::print::{self, Math};
use crate::calc::units::Units;
use crate::calc::{Named, digits};
use crate::findings::{Item, Listing};
use crate::model::book::BookPart;
use crate::text::{Text, label};
use crate::works::quantities;

pub fn add(draft: &mut Draft, listing: &Listing) {
    if !listing.rows.is_empty() {
        draft.blocks.push(Block::Target(Anchor::of_table(listing)));
        draft.caption(listing.title.clone());
        draft.blocks.push(Block::Table(table(listing, draft.style.units)));
    }
}

pub fn add_schedules(draft: &mut Draft) {
    let all = draft.results.rules.iter().flat_map(|findings| &findings.listings);
    let schedules: Vec<&Listing> = all.filter(|listing| listing.is_schedule && !listing.rows.is_empty()).collect();
    if schedules.is_empty() && !draft.has_remarks(BookPart::Schedules) {
        return;
    }
    draft.appendix(label("Schedules", "الجداول التنفيذية"));
    draft.remarks(|part| part == BookPart::Schedules);
    for schedule in schedules {
        draft.section(schedule.title.clone(), table(schedule, draft.style.units));
    }
}

pub fn add_quantities(draft: &mut Draft) {
    let listings = quantities::listings(draft.results);
    if !listings.is_empty() {
        draft.appendix(quantities::TITLE);
    }
    for listing in listings {
        draft.section(listing.title.clone(), table(&listing, draft.style.units));
    }
}

fn table(listing: &Listing, units: Units) -> Table {
    let count = listing.rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut rows: Vec<Vec<Cell>> = vec![Vec::new(); listing.rows.len()];
    let heading = |column: usize| {
        let items = || listing.rows.iter().map(|row| row.get(column));
        let named: Vec<Option<&Named>> =
            items().map(|item| if let Some(Item::Value(named)) = item { Some(named) } else { None }).collect();
        let (heading, numbers) = values(&named, units);
        let is_prose = items().any(|item| matches!(item, Some(Item::Text(text)) if text.en.chars().count() > 30));
        for ((row, item), number) in rows.iter_mut().zip(items()).zip(numbers) {
            row.push(match item {
                Some(Item::Text(text)) if is_prose => Cell::prose(text.clone()),
                Some(Item::Text(text)) => Cell::word(text.clone()),
                _ => number,
            });
        }
        Heading { name: listing.headings.get(column).map_or(Text::default(), |&name| name.into()), ..heading }
    };
    let headings: Vec<Heading> = (0..count).map(heading).collect();
    if !listing.about.is_empty() {
        stress_totals(&mut rows);
    }
    Table::new(headings, rows)
}

/// In an element's own table, rows with no first cell go on from the one above, and the last of them is their total.
fn stress_totals(rows: &mut [Vec<Cell>]) {
    for total in rows.chunk_by_mut(|_, next| next[0] == Cell::Blank).filter_map(|group| group.last_mut()) {
        for cell in total {
            if let Cell::Word(_, tone) | Cell::Prose(_, tone) | Cell::Number(_, tone) = cell {
                *tone = Tone::Strong;
            }
        }
    }
}

pub fn with_commas(symbols: Vec<Math>) -> Math {
    Math::Row(symbols.into_iter().flat_map(|symbol| [Math::Operator(","), symbol]).skip(1).collect())
}

/// A column of values under their symbol and unit. Values of different kinds keep theirs in each cell.
pub fn values(column: &[Option<&Named>], units: Units) -> (Heading, Vec<Cell>) {
    let all = || column.iter().flatten();
    let kind = |named: &Named| (named.meaning.key, named.meaning.shown.unit(units));
    let shared = all().next().map(|first| kind(first)).filter(|first| all().all(|named| kind(named) == *first));
    let cell = |named: &Option<&Named>| match (named, shared) {
        (None, _) => Cell::Blank,
        (Some(named), Some((_, unit))) => Cell::number(digits::show(named.value / unit.scale)),
        (Some(named), None) => Cell::Formula(Formula::of(vec![print::symbol(named), print::value(named, units)])),
    };
    let heading = shared.map(|(_, unit)| {
        let symbols = distinct(all().map(|named| print::symbol(&Named { index: 0, ..**named })));
        Heading { name: Text::default(), symbol: Some(with_commas(symbols)), unit: unit.label }
    });
    (heading.unwrap_or_default(), column.iter().map(cell).collect())
}
