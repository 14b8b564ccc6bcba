//! How wide a table's columns are, and whether it runs in several lanes or in several parts.

use super::ink::{Ink, Type};
use super::press::Press;
use super::table::{BODY, HEADER, INSET};
use super::{formula, row};
use crate::book::block::{Cell, Heading, Table};
use crate::book::script;

/// Text wraps down to this width, and no further.
const NARROWEST_TEXT: f64 = 40.0;
const NARROWEST_FORMULA: f64 = 100.0;
/// The share of a column's cells that a comfortable width holds on one line.
const MOST_CELLS: f64 = 0.85;
/// This many cells stand for a longer column.
const SAMPLES: usize = 24;

/// The widths that a column can use, with its insets.
#[derive(Clone)]
pub struct Need {
    tightest: f64,
    /// What its cells take on one line, from the narrowest up. The last is the widest of all.
    cells: Vec<f64>,
    header: f64,
}

impl Need {
    pub fn of(press: &mut Press, table: &Table, column: usize) -> Self {
        let (mut tightest, header) = of_heading(press, &table.headings[column]);
        let mut cells = Vec::new();
        for cell in table.column(column) {
            let toned = |tone: &_| Type { tone: *tone, ..BODY };
            let (floor, (one, both)) = match cell {
                Cell::Blank => (0.0, (0.0, 0.0)),
                Cell::Prose(text, tone) | Cell::Word(text, tone) => {
                    (NARROWEST_TEXT, row::widths(press, text, toned(tone)))
                }
                Cell::Number(digits, tone) => (f64::INFINITY, [Ink::number(digits, toned(tone)).width; 2].into()),
                Cell::Formula(one) => (NARROWEST_FORMULA, [formula::width(one, BODY); 2].into()),
                Cell::Page => (f64::INFINITY, [2.0 * BODY.size; 2].into()),
            };
            tightest = tightest.max(floor.min(one));
            cells.push(both + 2.0 * INSET);
        }
        cells.sort_by(f64::total_cmp);
        let count = cells.len().min(SAMPLES);
        let cells = (1..=count).map(|sample| cells[sample * cells.len() / count - 1]).collect();
        Self { tightest: tightest + 2.0 * INSET, cells, header: header + 2.0 * INSET }
    }

    fn holding(&self, share: f64) -> f64 {
        let index = ((self.cells.len() as f64 * share) as usize).min(self.cells.len().saturating_sub(1));
        self.cells.get(index).map_or(self.tightest, |cell| cell.max(self.tightest))
    }

    /// About how many lines its cells take at this width. Broken text leaves a part of each line empty.
    fn lines(&self, width: f64) -> f64 {
        self.cells
            .iter()
            .map(|&cell| if cell <= width + 0.001 { 1.0 } else { (1.1 * cell / width + 0.5).max(2.0) })
            .sum()
    }
}

/// The width of its longest word, and of its longest line.
fn of_heading(press: &mut Press, heading: &Heading) -> (f64, f64) {
    let symbol = heading.symbol.as_ref().map_or(0.0, |symbol| formula::set(symbol, BODY).width);
    let unit = Ink::number(heading.unit, HEADER).width;
    let mut least = symbol.max(unit);
    for (wording, tongue) in script::shown(&heading.name, press.language) {
        least = wording.split(' ').map(|word| press.width(word, tongue, HEADER) + 1.0).fold(least, f64::max);
    }
    (least, row::widths(press, &heading.name, HEADER).1.max(symbol + unit + HEADER.size))
}

/// Whether the columns can stand in `width` with few cells broken.
pub fn are_comfortable(needs: &[Need], width: f64) -> bool {
    needs.iter().map(|need| need.holding(MOST_CELLS)).sum::<f64>() <= width
}

/// The columns in groups that fit the page, each led by the first `repeated` of them.
pub fn parts(needs: &[Need], width: f64, repeated: usize) -> Vec<Vec<usize>> {
    let lead: Vec<usize> = (0..repeated.min(needs.len())).collect();
    let mut parts = vec![lead.clone()];
    for column in lead.len()..needs.len() {
        let last = parts.len() - 1;
        let used: f64 = parts[last].iter().chain([&column]).map(|&index| needs[index].tightest).sum();
        if used > width && parts[last].len() > lead.len() {
            parts.push([&lead[..], &[column]].concat());
        } else {
            parts[last].push(column);
        }
    }
    parts
}

/// Widths that add up to `total`. Room goes first where it saves the most lines, then to the headers.
pub fn fit(needs: &[&Need], total: f64) -> Vec<f64> {
    let mut widths: Vec<f64> = needs.iter().map(|need| need.tightest).collect();
    let spare = |widths: &[f64]| total - widths.iter().sum::<f64>();
    while let Some((column, width)) = best_step(needs, &widths, spare(&widths)) {
        widths[column] = width;
    }
    let short: Vec<f64> = needs.iter().zip(&widths).map(|(need, width)| (need.header - width).max(0.0)).collect();
    let share = (spare(&widths) / short.iter().sum::<f64>().max(1.0)).clamp(0.0, 1.0);
    widths.iter_mut().zip(short).for_each(|(width, short)| *width += share * short);
    let scale = total / widths.iter().sum::<f64>();
    widths.into_iter().map(|width| width * scale).collect()
}

/// The widening of one column, within `spare`, that saves the most lines for each point.
fn best_step(needs: &[&Need], widths: &[f64], spare: f64) -> Option<(usize, f64)> {
    const STEP: f64 = 8.0;
    let mut best = None;
    let mut most = 0.0;
    for (column, (need, &now)) in needs.iter().zip(widths).enumerate() {
        let lines = need.lines(now);
        for &width in need.cells.iter().chain(&[now + STEP]).filter(|&&width| width > now && width - now <= spare) {
            let gain = (lines - need.lines(width)) / (width - now);
            if gain > most {
                (best, most) = (Some((column, width)), gain);
            }
        }
    }
    best
}
