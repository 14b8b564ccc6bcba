//! The plan shaded by how much of each wall's strength is used.

use std::collections::HashMap;

use super::canvas::{BLACK, Canvas, WHITE};
use super::floors::Floor;
use super::plan::{canvas, draw_walls, label_wall};
use super::scene::{Pen, Scene, at};
use super::tag::Tag;
use crate::calc::{Status, at_most, digits};
use crate::findings::{Chapter, Finding};
use crate::geometry::{Point, Rectangle};
use crate::results::Results;

/// The grey for ratios up to each figure.
pub const SHADES: [(f64, u8); 3] = [(0.5, 232), (0.8, 180), (1.0, 115)];
const KEY_HEIGHT: f64 = 5.0;

/// The worst that some findings say.
#[derive(Clone, Copy, Default)]
pub struct Usage {
    status: Option<Status>,
    /// Of strength alone: a wall that is just as thick as the code asks is not fully used.
    ratio: Option<f64>,
}

impl Usage {
    pub fn add(&mut self, finding: &Finding) {
        self.status = self.status.max(Some(finding.status));
        if finding.subject.case.is_some() || matches!(finding.chapter, Chapter::Wall(6 | 7)) {
            self.ratio = finding.ratio().into_iter().chain(self.ratio).reduce(f64::max);
        }
    }

    pub fn fails(self) -> bool {
        self.status == Some(Status::Fail)
    }

    pub fn grey(self) -> u8 {
        match self.ratio {
            _ if self.fails() => BLACK,
            Some(ratio) => SHADES.iter().find(|(most, _)| at_most(ratio, *most)).unwrap_or(&SHADES[2]).1,
            None => WHITE,
        }
    }

    /// `W1: 0.85`, with `×` if a check fails and `?` if one lacks input.
    pub fn tag(self, name: &str) -> Tag {
        let sign = match self.status {
            Some(Status::Fail) => " ×",
            Some(Status::NeedsInput) => " ?",
            _ => "",
        };
        let parts =
            Some(name.to_owned()).filter(|name| !name.is_empty()).into_iter().chain(self.ratio.map(digits::show_ratio));
        Tag::new(parts.collect::<Vec<_>>().join(": ") + sign).flagged(self.fails())
    }
}

/// Each wall shows the worst of the floor's storeys.
pub fn usage(results: &Results, floor: &Floor, room: Point) -> Scene {
    let mut usages: HashMap<&str, Usage> = HashMap::new();
    for finding in
        results.findings().filter(|it| it.subject.storey.is_none_or(|storey| floor.storeys.contains(&storey)))
    {
        // A result in any of a wall's rows is that wall's.
        if let Some(id) = finding.subject.id() {
            let id = results.structure.named(id, floor.lowest()).map_or(id, |wall| wall.row.id.as_str());
            usages.entry(id).or_default().add(finding);
        }
    }
    let of = |id: &str| usages.get(id).copied().unwrap_or_default();
    let mut walls: Vec<_> = results.structure.in_storey(floor.lowest()).iter().collect();
    let mut canvas = canvas(results, room - at(0.0, KEY_HEIGHT));
    draw_walls(&mut canvas, results, results.structure.in_storey(floor.lowest()), |wall| of(&wall.row.id).grey());
    // Failures choose their places first.
    walls.sort_by_key(|wall| !of(&wall.row.id).fails());
    walls.into_iter().for_each(|wall| label_wall(&mut canvas, wall, &of(&wall.row.id).tag(&wall.name())));
    draw_key(&mut canvas);
    canvas.finish()
}

fn draw_key(canvas: &mut Canvas) {
    const ENTRY: f64 = 15.0;
    let bounds = canvas.bounds();
    let entries =
        SHADES.map(|(most, grey)| (format!("≤ {most:.1}"), grey)).into_iter().chain([("×".to_owned(), BLACK)]);
    for (index, (text, grey)) in (0_u32..).zip(entries) {
        let swatch = at(bounds.centre().x + (f64::from(index) - 1.7) * ENTRY, bounds.low.y - KEY_HEIGHT + 1.5);
        canvas.polygon(&Rectangle::centred(swatch, at(5.0, 1.8)).corners(), Some(grey), Some(Pen::THIN));
        let tag = Tag::new(text);
        canvas.try_label(&tag, [(swatch + at(3.2 + tag.size().x / 2.0, 0.0), false)]);
    }
}
