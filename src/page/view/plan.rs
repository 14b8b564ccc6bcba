//! Each storey's plan and the footings', as shapes to pick. Lengths are in centimetres.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::grades::Grades;
use super::places::{Place, Places, Thing};
use super::{Voice, shapes};
use crate::calc::Status;
use crate::calc::digits::show_ratio;
use crate::diagnostic::Severity;
use crate::drawing::{Floor, SHADES, clear_of, into_corners, plan_marks};
use crate::findings::Mark;
use crate::geometry::{Axis, Point, Polygon, Rectangle, Stretch};
use crate::picture::add_path;
use crate::plan::WallStorey;
use crate::results::Results;
use crate::text::{Worded, label};
use crate::works::bands::outer_side;

/// How far the axes run past the building, in metres.
const AXES_MARGIN: f64 = 1.1;

pub fn draw<'a>(results: &'a Results, places: &Places<'a>, voice: Voice) -> Value {
    let grades = Grades::of(results, places);
    let blank =
        || Level { results, places, grades: &grades, voice, shapes: Vec::new(), tags: Vec::new(), seen: Vec::new() };
    let storeys = (0..results.project.storeys.len()).map(|storey| (Some(storey), blank().storey(storey)));
    let mut levels: Vec<_> = std::iter::once((None, blank().footings())).chain(storeys).collect();
    levels.retain(|(_, level)| !level.shapes.is_empty());

    let axes = if levels.is_empty() { Vec::new() } else { plan_marks::named_axes(results, AXES_MARGIN) };
    let seen = levels.iter().flat_map(|(_, level)| level.seen.iter().copied());
    let bounds = Rectangle::round(seen.chain(axes.iter().flat_map(|(_, line)| line.ends())).map(shown));
    let axis = |(name, line): &(&str, Axis)| json!({"name": name, "d": lines([line.ends()]), "at": shapes::pair(shown(line.end()))});
    json!({
        "bounds": bounds.map(shapes::corners),
        "axes": axes.iter().map(axis).collect::<Value>(),
        "shades": SHADES.map(|(most, _)| format!("≤ {most:.1}")),
        "levels": levels.into_iter().map(|(storey, level)| level.finish(storey)).collect::<Value>(),
    })
}

fn shown(point: Point) -> Point {
    shapes::upright(point * 100.0)
}

fn lines(all: impl IntoIterator<Item = [Point; 2]>) -> String {
    let mut d = String::new();
    all.into_iter().for_each(|ends| add_path(ends.map(shown), false, &mut d));
    d
}

struct Level<'a, 'b> {
    results: &'a Results,
    places: &'b Places<'a>,
    grades: &'b Grades<'a>,
    voice: Voice,
    /// Each covers those before it.
    shapes: Vec<Value>,
    tags: Vec<Value>,
    seen: Vec<Point>,
}

impl<'a> Level<'a, '_> {
    fn storey(mut self, storey: usize) -> Self {
        let (results, floor) = (self.results, Floor { storeys: vec![storey] });
        for slab in floor.slabs(results) {
            let place = Place::Drawn(Thing::Slab, storey, &slab.row.id);
            self.shape("slab", &slab.outline, Some((place, None)));
            self.tag(Some(place), slab.name(), clear_of(floor.walls(results), slab), Point::default());
        }
        for void in floor.voids(results) {
            self.shapes.push(json!({"kind": "void", "d": lines(plan_marks::cross(void))}));
        }
        for bare in floor.missing(results) {
            self.shape("missing", bare, None);
            self.tag(None, label("no slab", "بلا بلاطة"), bare.inner_point(), Point::default());
        }
        floor.walls(results).iter().for_each(|wall| self.wall(wall));
        for mark in floor.members(results) {
            match *mark {
                Mark::TieColumn { at, size, .. } => self.shape("tie", &block(at, Point { x: size, y: size }), None),
                Mark::Column { ref id, at, size, .. } => {
                    let place = Place::Drawn(Thing::Column, storey, id);
                    self.shape("column", &block(at, size), Some((place, None)));
                    self.tag(Some(place), id, at + Point { x: 0.0, y: size.y / 2.0 }, Point { x: 0.0, y: 1.0 });
                }
                Mark::Beam { ref id, start, end, width, .. } => {
                    let (place, axis) = (Place::Drawn(Thing::Beam, storey, id), Axis::between(start, end));
                    self.shape("beam", &band(&axis, axis.whole(), width), Some((place, None)));
                    self.tag_beside(place, id, &axis, width, -1.0);
                }
                _ => {}
            }
        }
        self
    }

    fn wall(&mut self, wall: &'a WallStorey) {
        let place = Place::Drawn(Thing::Wall, wall.storey, &wall.row.id);
        let whole = into_corners(wall, |other| self.results.structure.walls[other].thickness);
        let strips = wall.strips();
        for (strip, number) in strips.iter().zip(1..).filter(|(strip, _)| strip.pier.length() > 0.0) {
            let from = if number == 1 { whole.from } else { strip.pier.from };
            let to = if number == strips.len() { whole.to } else { strip.pier.to };
            self.shape("wall", &wall.body(Stretch { from, to }), Some((place, (strips.len() > 1).then_some(number))));
        }
        for hole in &wall.openings {
            self.shape(if hole.is_door() { "door" } else { "window" }, &wall.body(hole.stretch), Some((place, None)));
        }
        self.tag_beside(place, wall.name(), &wall.axis, wall.thickness, outer_side(wall));
    }

    fn footings(mut self) -> Self {
        let walls = &self.results.structure.walls;
        let widths: HashMap<usize, f64> = self.results.marks().filter_map(strip_width).collect();
        let width = |wall: usize| widths.get(&wall).copied().unwrap_or(walls[wall].thickness);
        let place = |wall: &'a WallStorey| Place::Drawn(Thing::Strip, wall.storey, &wall.row.id);
        let founded: Vec<&WallStorey> = walls.iter().filter(|wall| self.grades.has(place(wall))).collect();
        for &wall in &founded {
            self.shape(
                "strip",
                &band(&wall.axis, into_corners(wall, width), width(wall.index)),
                Some((place(wall), None)),
            );
            self.tag_beside(place(wall), wall.name(), &wall.axis, width(wall.index), outer_side(wall));
        }
        founded.iter().for_each(|wall| self.shape("above", &wall.body(wall.reach()), None));
        for pad in &self.places.pads {
            let (centre, size) = (pad.outline.centre(), pad.outline.size());
            self.shape("pad", &block(centre, size), Some((pad.place, None)));
            self.tag(
                Some(pad.place),
                format!("{} ({})", pad.id, pad.column),
                centre + Point { x: 0.0, y: size.y / 2.0 },
                Point { x: 0.0, y: 1.0 },
            );
        }
        self
    }

    fn shape(&mut self, kind: &str, area: &Polygon, pick: Option<(Place<'a>, Option<usize>)>) {
        let mut d = String::new();
        area.rings.iter().for_each(|ring| add_path(ring.iter().copied().map(shown), true, &mut d));
        self.seen.extend(area.bounds.corners());
        self.shapes.push(match pick {
            None => json!({"kind": kind, "d": d}),
            Some((place, pier)) => {
                let (grade, key) = (self.grades.get(place, pier), self.places.key(place));
                let status = grade.status.map(Status::key);
                json!({"kind": kind, "d": d, "pick": key, "pier": pier, "status": status, "shade": grade.shade()})
            }
        });
    }

    /// On the left (1) or the right (−1) of a band.
    fn tag_beside(&mut self, place: Place<'a>, name: impl Worded, axis: &Axis, width: f64, side: f64) {
        // Off the middle, where another wall so often meets it.
        let (away, share) = (axis.normal() * side, 0.3);
        self.tag(Some(place), name, axis.at(share * axis.length) + away * (width / 2.0), away);
    }

    fn tag(&mut self, place: Option<Place<'a>>, name: impl Worded, at: Point, away: Point) {
        let grade = place.map(|place| self.grades.get(place, None)).unwrap_or_default();
        self.tags.push(json!({
            "pick": place.map(|place| self.places.key(place)),
            "thing": place.and_then(|place| if let Place::Drawn(thing, ..) = place { Some(thing) } else { None }),
            "name": self.voice.say(name),
            "status": grade.status.map(Status::key),
            "ratio": grade.ratio.map(show_ratio),
            "at": shapes::pair(shown(at)),
            "away": shapes::pair(shapes::upright(away)),
        }));
    }

    fn finish(self, storey: Option<usize>) -> Value {
        let faults = self.results.diagnostics.all().iter().enumerate().filter_map(|(index, fault)| {
            let (_, at) = fault.spot.filter(|(own, _)| Some(*own) == storey)?;
            Some(json!({"fault": index, "at": shapes::pair(shown(at)), "error": fault.severity == Severity::Error}))
        });
        let name = storey.map_or(self.voice.say(label("Footings", "الأساسات")), |storey| {
            self.voice.say(self.results.project.storeys[storey].text().capitalised())
        });
        json!({
            "key": self.places.level(storey),
            "name": name,
            "isStorey": storey.is_some(),
            "faults": faults.collect::<Value>(),
            "shapes": self.shapes,
            "tags": self.tags,
        })
    }
}

fn strip_width(mark: &Mark) -> Option<(usize, f64)> {
    if let Mark::StripFooting { wall, width, .. } = *mark { Some((wall, width)) } else { None }
}

fn band(axis: &Axis, stretch: Stretch, width: f64) -> Polygon {
    Polygon::band(axis, stretch, Stretch::around(0.0, width))
}

fn block(centre: Point, size: Point) -> Polygon {
    Polygon::of(Rectangle::centred(centre, size).corners())
}
