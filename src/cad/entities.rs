//! A scene as hatches, polylines and lines of text.

use super::records::{Handle, Records};
use super::tables::{STYLES, layer_name, line_type};
use crate::drawing::{Dash, Fill, Layer, Lettering, Pen, Scene};
use crate::geometry::Point;

/// The height of Arial's capitals, over the size at which it takes the room that a scene allows.
const CAPITALS: f64 = 0.64;
/// In hundredths of a millimetre. DXF knows only certain ones.
const LINE_WEIGHTS: [u8; 9] = [13, 15, 18, 20, 25, 30, 40, 50, 70];
/// It has no width, and ends a code that a CAD program would act on.
const NON_JOINER: char = '\u{200C}';

/// From a sheet's millimetres to metres of model space.
pub struct Placing {
    pub corner: Point,
    pub factor: f64,
}

impl Placing {
    pub fn of(&self, paper: Point) -> Point {
        self.corner + paper * self.factor
    }
}

struct Writer<'a> {
    out: &'a mut Records,
    owner: Handle,
    placing: &'a Placing,
}

pub fn write(out: &mut Records, owner: Handle, scene: &Scene, placing: &Placing) {
    let mut writer = Writer { out, owner, placing };
    scene.areas.iter().for_each(|area| writer.hatch(&area.outline.rings, area.fill, area.layer));
    for shape in &scene.shapes {
        // White is the paper, which a CAD program may show in any colour.
        if let Some(grey) = shape.fill.filter(|grey| *grey < u8::MAX) {
            writer.hatch(std::slice::from_ref(&shape.points), Fill::Grey(grey), shape.layer);
        }
        if let Some(pen) = shape.pen {
            writer.polyline(&shape.points, shape.is_closed, pen, shape.layer);
        }
    }
    scene.lettering.iter().for_each(|lettering| writer.text(lettering));
}

impl Writer<'_> {
    fn start(&mut self, kind: &str, layer: Layer) -> &mut Records {
        self.out.start(kind, self.owner);
        self.out.put(100, "AcDbEntity").put(8, layer_name(layer))
    }

    fn points(&mut self, points: &[Point]) {
        points.iter().for_each(|point| _ = self.out.point(10, self.placing.of(*point)));
    }

    fn polyline(&mut self, points: &[Point], is_closed: bool, pen: Pen, layer: Layer) {
        let weight = LINE_WEIGHTS.into_iter().find(|weight| f64::from(*weight) >= 100.0 * pen.width - 0.5);
        self.start("LWPOLYLINE", layer).put(370, weight.unwrap_or(100));
        if pen.dash != Dash::Solid {
            self.out.put(6, line_type(pen.dash)).real(48, self.placing.factor);
        }
        self.out.put(100, "AcDbPolyline").put(90, points.len()).put(70, u8::from(is_closed));
        self.points(points);
    }

    fn hatch(&mut self, rings: &[Vec<Point>], fill: Fill, layer: Layer) {
        self.start("HATCH", layer);
        let is_solid = matches!(fill, Fill::Grey(_));
        if let Fill::Grey(grey @ 1..) = fill {
            // Colours 250 to 255 run from dark grey to white.
            self.out.put(62, 250 + (grey / 51).min(4));
        }
        self.out.put_all(&[(100, "AcDbHatch"), (10, "0"), (20, "0"), (30, "0"), (210, "0"), (220, "0"), (230, "1")]);
        self.out
            .put(2, if is_solid { "SOLID" } else { "JIDAR" })
            .put(70, u8::from(is_solid))
            .put(71, 0)
            .put(91, rings.len());
        for (index, ring) in rings.iter().enumerate() {
            // A closed polyline with no arcs; the first is the outer one.
            self.out.put(92, if index == 0 { 3 } else { 2 }).put(72, 0).put(73, 1).put(93, ring.len());
            self.points(ring);
            self.out.put(97, 0);
        }
        self.out.put(75, 0).put(76, if is_solid { 1 } else { 2 });
        if let Fill::Hatch(hatch) = fill {
            let factor = self.placing.factor;
            self.out.put(52, 0).put(41, 1).put(77, 0).put(78, hatch.rulings().count());
            for ruling in hatch.rulings() {
                let (base, step) = (self.placing.of(ruling.direction().left() * ruling.offset), ruling.step() * factor);
                self.out.real(53, ruling.degrees).real(43, base.x).real(44, base.y).real(45, step.x).real(46, step.y);
                match ruling.dash {
                    Some([stroke, gap]) => self.out.put(79, 2).real(49, stroke * factor).real(49, -gap * factor),
                    None => self.out.put(79, 0),
                };
            }
        }
        self.out.put(98, 0);
    }

    fn text(&mut self, lettering: &Lettering) {
        let Lettering { place, alignment, .. } = *lettering;
        let anchor = self.placing.of(place.centre() + Point { x: (alignment - 0.5) * place.size().x, y: 0.0 });
        let height = CAPITALS * lettering.size * self.placing.factor;
        let out =
            self.start("TEXT", lettering.layer).put(100, "AcDbText").point(10, anchor).put(30, 0).real(40, height);
        out.put(1, literal(&lettering.text)).put(50, if lettering.is_turned { 90 } else { 0 });
        out.put(7, STYLES[usize::from(lettering.is_bold)].0).put(72, (2.0 * alignment).round());
        out.point(11, anchor).put(31, 0).put(100, "AcDbText").put(73, 2);
    }
}

/// Text in which nothing is a code: not `%%c`, a field `%<`, an escape such as `\U+`, or `^J`.
pub fn literal(text: &str) -> String {
    let (mut out, mut before) = (String::new(), ' ');
    for c in text.chars().map(|c| if c.is_control() || c.is_whitespace() { ' ' } else { c }) {
        if matches!((before, c), ('%', '%' | '<') | ('\\', _)) {
            out.push(NON_JOINER);
        }
        out.push(c);
        out.extend((c == '^').then_some(' '));
        before = c;
    }
    out
}
