//! A wall's elevation through all its storeys, with its strips and their ratios.

use std::collections::HashMap;

use super::canvas::{Canvas, WHITE};
use super::dimensions::{Chain, SPACING, stations};
use super::scene::{Pen, Scene, at};
use super::tag::Tag;
use super::usage::Usage;
use crate::findings::{Finding, Part};
use crate::geometry::{Point, Rectangle, Stretch};
use crate::plan::WallStorey;
use crate::results::Results;

/// What names and dimensions take round it.
const MARGINS: Point = at(14.0, 2.0 * SPACING);
const FACE_GREY: u8 = 232;
const FAILING_GREY: u8 = 140;

/// Seen with the first point of its lowest storey on the left.
pub fn elevation(results: &Results, wall: &WallStorey, room: Point) -> Scene {
    let (project, id) = (&results.project, wall.row.id.as_str());
    let storeys: Vec<&WallStorey> =
        (0..project.storeys.len()).filter_map(|storey| results.structure.named(id, storey)).collect();
    let is_own =
        |finding: &&Finding| finding.subject.wall(&results.structure).is_some_and(|wall| wall.part(id).is_some());
    let lowest = storeys.first().copied().unwrap_or(wall);
    // An upper storey may be shorter, or typed from the other end.
    let place = |wall: &WallStorey, along: f64| match wall.axis.beside(&lowest.axis) {
        Some(_) => lowest.axis.along(wall.axis.at(along)),
        None => along,
    };
    let area = |wall: &WallStorey, stretch: Stretch, bottom: f64, height: f64| {
        let bottom = project.level(wall.storey) + bottom;
        Rectangle::around([at(place(wall, stretch.from), bottom), at(place(wall, stretch.to), bottom + height)])
    };
    let face = |wall: &WallStorey| area(wall, wall.axis.whole(), 0.0, wall.height);
    let extent = Rectangle::around(storeys.iter().flat_map(|wall| face(wall).corners()));
    let mut canvas = Canvas::fitting(extent, room - MARGINS);

    let mut usages: HashMap<(usize, Option<&Part>), Usage> = HashMap::new();
    for finding in results.findings().filter(is_own) {
        if let Some(storey) = finding.subject.storey {
            usages.entry((storey, None)).or_default().add(finding);
            finding.subject.part.iter().for_each(|part| usages.entry((storey, Some(part))).or_default().add(finding));
        }
    }
    let mut tags = Vec::new();
    for &wall in &storeys {
        for (number, strip) in (1..).zip(wall.strips()) {
            // A wall with no openings is checked on its worst metre, wherever that lies.
            let (part, name) = if wall.openings.is_empty() {
                (None, String::new())
            } else {
                (Some(Part::strip(number)), number.to_string())
            };
            let usage = usages.get(&(wall.storey, part.as_ref())).copied().unwrap_or_default();
            let corners = canvas.rectangle(area(wall, strip.stretch, 0.0, wall.height));
            canvas.polygon(&corners, Some(if usage.fails() { FAILING_GREY } else { FACE_GREY }), None);
            if number > 1 {
                let cut = area(wall, Stretch::around(strip.stretch.from, 0.0), 0.0, wall.height);
                canvas.line(&[canvas.paper(cut.low), canvas.paper(cut.high)], Pen::DASHED);
            }
            let pier = canvas.paper(area(wall, strip.pier, 0.0, wall.height).centre());
            tags.push((usage.tag(&name), pier, Rectangle::around(corners)));
        }
        for hole in &wall.openings {
            let corners = canvas.rectangle(area(wall, hole.stretch, hole.sill, hole.height));
            canvas.polygon(&corners, Some(WHITE), Some(Pen::THIN));
            canvas.keep_clear(corners);
        }
        canvas.polygon(&canvas.rectangle(face(wall)), None, Some(Pen { width: 0.3, ..Pen::THICK }));
    }
    for (tag, pier, strip) in tags {
        let above = at(strip.centre().x, strip.high.y - tag.size().y / 2.0 - 0.3);
        canvas.label(&tag, pier, [(pier, false), (pier, true), (above, false)]);
    }

    let paper = Rectangle::around(canvas.rectangle(extent));
    for wall in &storeys {
        let (tag, middle) = (Tag::new(&project.storeys[wall.storey].name), canvas.paper(face(wall).centre()).y);
        let beside = at(paper.high.x + 0.6 + tag.size().y / 2.0, middle);
        canvas.label(&tag, at(paper.high.x, middle), [(beside, true)]);
    }
    let edges = lowest.openings.iter().flat_map(|hole| [hole.stretch.from, hole.stretch.to]);
    canvas.dimension(Chain::Across(paper.low.y - SPACING), &stations(edges.chain([0.0, lowest.axis.length])));
    let levels = storeys.iter().flat_map(|wall| [face(wall).low.y, face(wall).high.y]);
    canvas.dimension(Chain::Up(paper.low.x - SPACING + 1.5), &stations(levels));
    canvas.finish()
}
