//! The permit drawings: A3 sheets, each to one scale, in a frame with its key and title block.

mod cut;
mod details;
mod flow;
mod foundations;
mod grid;
mod key;
mod notes;
mod paint;
mod section;
mod storey;
mod table;
#[cfg(test)]
pub mod tests;
mod title_block;
mod words;

use std::collections::{BTreeMap, BTreeSet};

use super::canvas::round_up;
use super::scene::{Fill, Scene, at};
use super::tag::Tag;
use crate::calc::Status;
use crate::calc::units::Units;
use crate::findings::Finding;
use crate::geometry::{Direction, Point, Rectangle};
use crate::model::Project;
use crate::options::Style;
use crate::results::Results;
use crate::text::{Label, Text, label, text};
use crate::works::{Solid, Substance, Works};
use grid::Grid;
use key::Entry;
use words::{HEADING, Words};

pub const TITLE: Label = label("Structural drawings", "المخططات الإنشائية");
pub const PAPER: Rectangle = Rectangle { low: at(0.0, 0.0), high: at(420.0, 297.0) };
/// What the frame, the title block and the warning leave.
const ROOM: Rectangle = Rectangle { low: at(18.0, 10.0), high: at(335.0, 279.0) };
const SCALES: [f64; 9] = [50.0, 75.0, 100.0, 125.0, 150.0, 200.0, 250.0, 300.0, 400.0];

pub struct Drawings {
    pub sheets: Vec<Sheet>,
    /// The sheet of the lowest storey's plan.
    pub lowest_plan: usize,
    /// Where the building's own origin lies on the paper of every plan.
    pub origin: Point,
}

pub struct Sheet {
    pub title: Text,
    /// On [`PAPER`]. A sheet of text has no scale.
    pub scene: Scene,
    key: Vec<Entry>,
}

/// What every sheet is drawn from.
struct Set<'a> {
    works: &'a Works<'a>,
    results: &'a Results,
    project: &'a Project,
    words: Words,
    units: Units,
    grid: Grid,
    fills: BTreeMap<Substance, Fill>,
    failures: Vec<&'a Finding>,
}

/// None if there is no building to draw.
pub fn draw(results: &Results, style: Style, fingerprint: &str) -> Option<Drawings> {
    let works = Works::of(results);
    let set = Set {
        grid: Grid::of(&works)?,
        fills: paint::fills(&works),
        works: &works,
        results,
        project: &results.project,
        words: Words(style.language),
        units: style.units,
        failures: results.with_status(Status::Fail),
    };
    let floors = storey::floors(&set);
    let (mut sheets, corner) = set.fitted(set.grid.extent.size(), |scale| {
        let storeys = floors.iter().map(|floor| storey::plan(&set, floor, scale));
        std::iter::once(foundations::plan(&set, scale)).chain(storeys).collect()
    });
    let origin = corner - set.grid.extent.low * (1000.0 / sheets[0].scene.scale?);
    let section = |way, scale| section::sheet(&set, way, scale);
    sheets.extend(set.fitted(section::extent(&set), |scale| Direction::BOTH.map(|way| section(way, scale)).into()).0);
    sheets.extend(details::sheets(&set));
    let schedules = results.rules.iter().flat_map(|findings| &findings.listings).filter(|one| one.is_schedule);
    let tables = schedules.flat_map(|listing| table::of_listing(&set, listing, None)).collect();
    sheets.extend(flow::packed(&set, label("Schedules", "الجداول التنفيذية"), tables));

    let notes = notes::sheets(&set, &sheets);
    let lowest_plan = notes.len() + usize::from(!floors.is_empty());
    sheets.splice(0..0, notes);
    let count = sheets.len();
    for (sheet, number) in sheets.iter_mut().zip(1..) {
        title_block::add(&set, sheet, [number, count], fingerprint);
    }
    Some(Drawings { sheets, lowest_plan, origin })
}

impl Set<'_> {
    /// Views of `extent` metres, at the largest usual scale at which all of them fit, each over its title. They are
    /// all moved by the same amount, which is given too.
    fn fitted(&self, extent: Point, draw: impl Fn(f64) -> Vec<Sheet>) -> (Vec<Sheet>, Point) {
        const CAPTION: f64 = 17.0;
        const LEAST_MARGINS: f64 = 36.0;
        let room = Rectangle { low: ROOM.low + at(0.0, CAPTION), ..ROOM };
        let needed =
            1000.0 * (extent.x / (room.size().x - LEAST_MARGINS)).max(extent.y / (room.size().y - LEAST_MARGINS));
        let smaller = std::iter::successors(Some(round_up(needed.max(500.0))), |scale| Some(round_up(1.1 * scale)));
        let (mut sheets, mut bounds) = (Vec::new(), Rectangle::default());
        for scale in SCALES.into_iter().chain(smaller.take(4)).filter(|scale| *scale >= needed) {
            sheets = draw(scale);
            bounds = Rectangle::around(sheets.iter().flat_map(|sheet| sheet.scene.bounds().corners()));
            if bounds.size().x <= room.size().x && bounds.size().y <= room.size().y {
                break;
            }
        }
        let by = room.centre() - bounds.centre();
        for sheet in &mut sheets {
            let drawn = std::mem::take(&mut sheet.scene);
            let caption = self.words.caption(&sheet.title, drawn.scale, &[], HEADING, ROOM.size().x);
            sheet.scene.scale = drawn.scale;
            sheet.scene.put(drawn, by);
            sheet.scene.put(caption, at(ROOM.centre().x, bounds.low.y + by.y - 3.0));
        }
        (sheets, by)
    }

    /// Above the floor of the lowest storey that is no basement: `+3.10`.
    fn level(&self, level: f64) -> String {
        let basements = self.project.storeys.iter().take_while(|storey| storey.basement).count();
        match level - self.project.level(basements) {
            level if level.abs() < 0.005 => "±0.00".to_owned(),
            level => format!("{level:+.2}").replace('-', "−"),
        }
    }

    /// A member's mark, in a frame and with × if any of `ids` fails a check in one of `storeys`.
    fn mark<'a>(&self, text: String, ids: impl IntoIterator<Item = &'a str>, storeys: &[usize]) -> Tag {
        let here =
            self.failures.iter().map(|it| &it.subject).filter(|it| it.storey.is_none_or(|it| storeys.contains(&it)));
        flagged(text, ids.into_iter().any(|id| here.clone().any(|subject| subject.id() == Some(id))))
    }

    fn solids(&self, wanted: impl Fn(&Solid) -> bool) -> Vec<&Solid> {
        self.works.solids.iter().filter(|solid| wanted(solid)).collect()
    }
}

fn flagged(mark: String, fails: bool) -> Tag {
    Tag::new(if fails { mark + " ×" } else { mark }).bold().flagged(fails)
}

/// Each once and in order. The schedules and the book have the rest of a long list.
fn listed<T: AsRef<str> + Ord>(names: impl IntoIterator<Item = T>) -> Text {
    const MOST: usize = 12;
    let names: BTreeSet<T> = names.into_iter().collect();
    Text::list(names.iter().map(AsRef::as_ref).take(MOST).chain((names.len() > MOST).then_some("…")))
}

/// `Details (2)`, where one title has several sheets.
fn numbered(title: Label, number: usize, count: usize) -> Text {
    if count == 1 { title.into() } else { text!("{title} ({number})", "{title} ({number})", title, number) }
}
