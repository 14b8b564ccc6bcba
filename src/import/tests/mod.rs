//! Drawings made in the tests, and what importing them gives.

mod guessing;
mod random;
mod round_trip;
mod sample;
mod untidy;

use super::{Choices, Import, OpeningKind, Tracing, Unit, notes, survey};
use crate::geometry::{Axis, Point, Polygon, Stretch, Turn};
use crate::input::dxf::{self, tests::file};
use crate::text::Text;

fn at(x: f64, y: f64) -> Point {
    Point { x, y }
}

/// A wall as it is meant, in metres.
#[derive(Clone, Debug)]
struct Meant {
    axis: Axis,
    thickness: f64,
    openings: Vec<(Stretch, OpeningKind)>,
}

fn wall([x1, y1, x2, y2]: [f64; 4], thickness: f64) -> Meant {
    Meant { axis: Axis::between(at(x1, y1), at(x2, y2)), thickness, openings: Vec::new() }
}

impl Meant {
    fn with(mut self, kind: OpeningKind, from: f64, width: f64) -> Self {
        self.openings.push((Stretch { from, to: from + width }, kind));
        self
    }

    fn band(&self, stretch: Stretch, more: f64) -> Polygon {
        Polygon::band(&self.axis, stretch, Stretch::around(0.0, self.thickness + more))
    }

    fn point(&self, along: f64, left: f64) -> Point {
        self.axis.at(along) + self.axis.normal() * left
    }
}

/// Four walls round 8 m by 6 m: the south one, the north, the west and the east.
fn room(thickness: f64) -> Vec<Meant> {
    let sides = [[0.0, 0.0, 8.0, 0.0], [0.0, 6.0, 8.0, 6.0], [0.0, 0.0, 0.0, 6.0], [8.0, 0.0, 8.0, 6.0]];
    sides.map(|ends| wall(ends, thickness)).into()
}

/// The masonry as one outline. An end that meets another wall runs on to its far face.
fn masonry(walls: &[Meant]) -> Vec<Polygon> {
    let solid = |one: &Meant| {
        let past = |end: Point| {
            let met = walls.iter().filter(|other| other.axis.sine(&one.axis) > 0.5);
            let at_a_corner = met.filter(|other| other.axis.ends().iter().any(|its| (*its - end).length() < 0.01));
            at_a_corner.map(|other| other.thickness / 2.0).fold(0.0, f64::max)
        };
        one.band(Stretch { from: -past(one.axis.start), to: one.axis.length + past(one.axis.end()) }, 0.0)
    };
    let holes: Vec<Polygon> =
        walls.iter().flat_map(|one| one.openings.iter().map(|(gap, _)| one.band(*gap, 0.02))).collect();
    Polygon::union(&walls.iter().map(solid).collect::<Vec<_>>()).iter().flat_map(|part| part.without(&holes)).collect()
}

/// A drawing in the making. It takes metres, and writes them turned, moved and in its own unit.
#[derive(Clone)]
struct Sketch {
    entities: String,
    blocks: String,
    turn: Turn,
    unit: Unit,
}

impl Sketch {
    fn new(unit: Unit) -> Self {
        Self { entities: String::new(), blocks: String::new(), turn: Turn::default(), unit }
    }

    fn of(walls: &[Meant]) -> Self {
        let mut sketch = Self::new(Unit::Millimetre);
        sketch.outlines("WALLS", &masonry(walls)).symbols(walls, ["DOORS", "WINDOWS"]);
        sketch
    }

    fn figure(&self, metres: f64) -> f64 {
        (metres / self.unit.metres() * 1e6).round() / 1e6 + 0.0
    }

    fn point(&self, code: u32, point: Point) -> String {
        let Point { x, y } = point.turned(self.turn.angle) + self.turn.origin;
        format!("{code} {}|{} {}|", self.figure(x), code + 10, self.figure(y))
    }

    fn add(&mut self, entity: String) -> &mut Self {
        self.entities += &entity;
        self
    }

    fn line(&mut self, layer: &str, from: Point, to: Point) -> &mut Self {
        self.add(format!("0 LINE|8 {layer}|{}{}", self.point(10, from), self.point(11, to)))
    }

    /// In degrees.
    fn arc(&mut self, layer: &str, centre: Point, radius: f64, start: f64, sweep: f64) -> &mut Self {
        let (start, radius) = ((start + self.turn.angle.to_degrees()).round(), self.figure(radius));
        self.add(format!("0 ARC|8 {layer}|{}40 {radius}|50 {start}|51 {}|", self.point(10, centre), start + sweep))
    }

    fn text(&mut self, at: Point, text: &str) -> &mut Self {
        self.add(format!("0 TEXT|8 TEXT|{}40 {}|1 {text}|", self.point(10, at), self.figure(0.3)))
    }

    fn outlines(&mut self, layer: &str, areas: &[Polygon]) -> &mut Self {
        areas.iter().flat_map(Polygon::edges).fold(self, |sketch, edge| sketch.line(layer, edge.start, edge.end()))
    }

    fn hatch(&mut self, layer: &str, area: &Polygon) -> &mut Self {
        let ring =
            |ring: &Vec<Point>| format!("92 2|{}", ring.iter().map(|at| self.point(10, *at)).collect::<String>());
        self.add(format!("0 HATCH|8 {layer}|{}75 0|", area.rings.iter().map(ring).collect::<String>()))
    }

    /// A leaf and its swing for each door, and two lines of glass for each window.
    fn symbols(&mut self, walls: &[Meant], [doors, windows]: [&str; 2]) -> &mut Self {
        for (one, &(gap, kind)) in walls.iter().flat_map(|one| one.openings.iter().map(move |opening| (one, opening))) {
            let hinge = one.point(gap.from, one.thickness / 2.0);
            match kind {
                OpeningKind::Door => self
                    .arc(doors, hinge, gap.length(), one.axis.direction.angle().to_degrees(), 90.0)
                    .line(doors, hinge, hinge + one.axis.normal() * gap.length()),
                OpeningKind::Window => [-0.04, 0.04].into_iter().fold(&mut *self, |sketch, left| {
                    sketch.line(windows, one.point(gap.from, left), one.point(gap.to, left))
                }),
                OpeningKind::Gap => self,
            };
        }
        self
    }

    fn bytes(&self) -> Vec<u8> {
        let header = "9 $ACADVER|1 AC1009|9 $DWGCODEPAGE|3 ANSI_1256";
        let text = file(&[("HEADER", header), ("BLOCKS", &self.blocks), ("ENTITIES", &self.entities)]);
        encoding_rs::WINDOWS_1256.encode(&text).0.into_owned()
    }

    fn import(&self, choices: &Choices) -> Result<Import, Text> {
        imported(&self.bytes(), choices)
    }

    /// With everything guessed.
    #[track_caller]
    fn traced(&self) -> Tracing {
        self.import(&Choices::default()).unwrap().storeys.remove(0).tracing
    }

    /// That it gives these walls and openings, within a centimetre, and no others.
    #[track_caller]
    fn assert_gives(&self, meant: &[Meant]) -> Tracing {
        let tracing = self.traced();
        assert_same(&tracing, meant, self.turn);
        tracing
    }
}

fn imported(bytes: &[u8], choices: &Choices) -> Result<Import, Text> {
    let (drawing, mut import) = (dxf::read(bytes)?, Import::default());
    let survey = survey(&drawing, choices)?;
    notes::doubt(&drawing, &survey, choices).map_or_else(|| import.add(&drawing, &survey, choices), Err)?;
    Ok(import)
}

#[track_caller]
fn assert_same(tracing: &Tracing, meant: &[Meant], turn: Turn) {
    let is_near = |found: Point, meant: Point| (turn.own(found) - meant).length() < 0.01;
    for one in meant {
        let is_it = |found: &&super::Wall| {
            one.axis.ends().iter().all(|end| found.axis.ends().iter().any(|its| is_near(*its, *end)))
        };
        let found = tracing.walls.iter().find(is_it).unwrap_or_else(|| panic!("no {one:?} in {:?}", tracing.walls));
        assert!((found.thickness - one.thickness).abs() < 0.002, "{found:?} for {one:?}");
        assert_eq!(found.openings.len(), one.openings.len(), "{found:?} for {one:?}");
        for (gap, kind) in &one.openings {
            let is_it = |its: &super::trace::Opening| {
                is_near(found.axis.at(its.stretch.middle()), one.axis.at(gap.middle()))
                    && (its.stretch.length() - gap.length()).abs() < 0.01
                    && its.kind == *kind
            };
            assert!(found.openings.iter().any(is_it), "{found:?} for {one:?}");
        }
    }
    assert_eq!(tracing.walls.len(), meant.len(), "{:?}", tracing.walls);
}

/// In English, with the Arabic checked to be there.
fn said(notes: &[Text]) -> String {
    assert!(notes.iter().any(|note| crate::text::spelling::is_arabic(&note.ar)));
    notes.iter().map(|note| format!("{}\n", note.en)).collect()
}
