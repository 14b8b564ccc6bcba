//! How wide a table's columns are, and whether it runs in several lanes or in several parts.

use super::ink::{Ink, Type};
use super::press::Press;
use super::table::{BODY, HEADER, INSET};
use super::{formula, row};
use crate::book::block::{Cell, Heading, Table};
use crate::book::script;

/// Text wraps down to this width, and no further.
const NARROWEST_TEXT: f64 = 44.0;
const NARROWEST_FORMULA: f64 = 110.0;
/// The share of a column's cells that a comfortable width holds on one line.
const MOST_CELLS: f64 = 0.85;

/// The widths that a column can use, from the tightest to the loosest.
#[derive(Clone, Copy)]
pub struct Need([f64; 4]);

const TIGHTEST: usize = 0;
const COMFORTABLE: usize = 2;

impl Need {
    pub fn of(press: &mut Press, table: &Table, column: usize, page: f64) -> Self {
        let (mut least, header) = of_heading(press, &table.headings[column]);
        let (mut stacked, mut whole) = (Vec::new(), Vec::new());
        for cell in table.column(column) {
            let (floor, (one, both)) = match cell {
                Cell::Blank => continue,
                Cell::Prose(text, tone) | Cell::Word(text, tone) => {
                    (NARROWEST_TEXT, row::widths(press, text, Type { tone: *tone, ..BODY }))
                }
                Cell::Number(digits, tone) => {
                    (page, [Ink::number(digits, Type { tone: *tone, ..BODY }).width; 2].into())
                }
                Cell::Formula(one) => (NARROWEST_FORMULA, [formula::width(one, BODY) + formula::INDENT; 2].into()),
                Cell::Page => (page, (2.0 * BODY.size, 2.0 * BODY.size)),
            };
            least = least.max(floor.min(one));
            stacked.push(one);
            whole.push(both);
        }
        let loosest = whole.iter().copied().fold(header, f64::max);
        let mut so_far = 0.0_f64;
        Self([least, most_of(stacked), most_of(whole), loosest].map(|width| {
            so_far = so_far.max(width.min(page) + 2.0 * INSET);
            so_far
        }))
    }
}

fn most_of(mut widths: Vec<f64>) -> f64 {
    widths.sort_by(f64::total_cmp);
    widths.get((widths.len() as f64 * MOST_CELLS) as usize).copied().unwrap_or(0.0)
}

/// The width of its longest word, and of its longest line.
fn of_heading(press: &mut Press, heading: &Heading) -> (f64, f64) {
    let symbol = heading.symbol.as_ref().map_or(0.0, |symbol| formula::set(symbol, BODY).width);
    let mut least = symbol.max(Ink::number(heading.unit, HEADER).width);
    for (wording, tongue) in script::shown(&heading.name, press.language) {
        least = wording.split(' ').map(|word| press.width(word, tongue, HEADER) + 1.0).fold(least, f64::max);
    }
    (least, least.max(row::widths(press, &heading.name, HEADER).0))
}

fn total(needs: &[Need], stage: usize) -> f64 {
    needs.iter().map(|need| need.0[stage]).sum()
}

/// Whether the columns can stand in `width` with few cells broken.
pub fn are_comfortable(needs: &[Need], width: f64) -> bool {
    total(needs, COMFORTABLE) <= width
}

/// The columns in groups that fit the page, each led by the first `repeated` of them.
pub fn parts(needs: &[Need], width: f64, repeated: usize) -> Vec<Vec<usize>> {
    let lead: Vec<usize> = (0..repeated.min(needs.len())).collect();
    let mut parts = vec![lead.clone()];
    for column in lead.len()..needs.len() {
        let last = parts.len() - 1;
        let used: f64 = parts[last].iter().chain([&column]).map(|&index| needs[index].0[TIGHTEST]).sum();
        if used > width && parts[last].len() > lead.len() {
            parts.push([&lead[..], &[column]].concat());
        } else {
            parts[last].push(column);
        }
    }
    parts
}

/// Widths that add up to `width`: between the two stages of need that lie either side of it.
pub fn fit(needs: &[Need], width: f64) -> Vec<f64> {
    let (from, to) = match (0..4).find(|&stage| total(needs, stage) >= width) {
        Some(TIGHTEST) => (None, TIGHTEST),
        Some(stage) => (Some(stage - 1), stage),
        None => (None, 3),
    };
    let start = from.map_or(0.0, |stage| total(needs, stage));
    let share = (width - start) / (total(needs, to) - start);
    let one = |need: &Need| {
        let start = from.map_or(0.0, |stage| need.0[stage]);
        start + share * (need.0[to] - start)
    };
    needs.iter().map(one).collect()
}
