//! What all the plans share: the axes, the dimensions between them, and where the sections are cut.

use super::cut;
use crate::drawing::canvas::Canvas;
use crate::drawing::dimensions::{metres, stations};
use crate::drawing::layer::Layer;
use crate::drawing::plan_marks::{draw_axis, named_axes};
use crate::drawing::scene::{Pen, at};
use crate::drawing::tag::Tag;
use crate::geometry::{Axis, Direction, Polygon, Rectangle};
use crate::works::Works;

pub const RING: f64 = 3.4;
/// From the building on paper: to the chain between the axes, the overall one, and the end of an axis.
const CHAIN: f64 = 16.0;
const OVERALL: f64 = 22.0;
const AXIS_END: f64 = 26.5;
/// The sine of the angle within which a line runs along x or y.
const SQUARE: f64 = 1e-3;

pub struct Grid {
    /// Of everything that is built.
    pub extent: Rectangle,
    pub axes: Vec<(String, Axis)>,
    /// Along x and along y: the axes, the columns, and the ends of the walls that cross that direction.
    pub stations: [Vec<f64>; 2],
    /// The sections along x and along y. Each looks to its left.
    pub cuts: [Axis; 2],
}

/// `A` for the section along x.
pub fn cut_name(way: Direction) -> &'static str {
    ["A", "B"][way as usize]
}

impl Grid {
    /// None if nothing is built.
    pub fn of(works: &Works) -> Option<Self> {
        let extent = Rectangle::round(works.solids.iter().flat_map(|solid| solid.outline.bounds.corners()))?;
        let structure = &works.results.structure;
        let lines = || structure.walls.iter().map(|wall| wall.axis);
        let columns = |way: Direction| structure.columns.iter().map(move |column| way.of(column.at));
        let square = |way: Direction, line: Axis| (way.of(line.direction).abs() < SQUARE).then(|| way.of(line.start));
        let mut axes: Vec<(String, Axis)> =
            named_axes(works.results, 1.0).into_iter().map(|(name, line)| (name.to_owned(), line)).collect();
        if axes.is_empty() {
            for way in Direction::BOTH {
                let places = stations(lines().filter_map(|line| square(way, line)).chain(columns(way)));
                axes.extend(places.into_iter().enumerate().map(|(index, place)| {
                    let name = if way == Direction::X { letters(index) } else { (index + 1).to_string() };
                    (name, Axis { start: way.unit() * place, direction: way.other().unit(), length: 0.0 })
                }));
            }
        }
        let stations = Direction::BOTH.map(|way| {
            let crossing = lines().filter(|line| way.other().of(line.direction).abs() >= SQUARE);
            let ends = crossing.flat_map(|line| line.ends()).map(|end| way.of(end));
            stations(ends.chain(columns(way)).chain(axes.iter().filter_map(|(_, line)| square(way, *line))))
        });
        Some(Self { extent, axes, stations, cuts: Direction::BOTH.map(|way| cut::best_line(works, extent, way)) })
    }

    pub fn canvas(&self, scale: f64) -> Canvas {
        Canvas::to_scale(scale, self.extent.low)
    }

    /// Round a plan, whose own outer edges are `overall`.
    pub fn draw(&self, canvas: &mut Canvas, overall: Rectangle) {
        let built = Rectangle::around(canvas.rectangle(self.extent));
        let frame = Rectangle { low: built.low - at(AXIS_END, 3.0), high: built.high + at(3.0, AXIS_END) };
        for (name, line) in &self.axes {
            let line = if line.direction.y > line.direction.x { *line } else { line.reversed() };
            let line = Axis { start: canvas.paper(line.start), ..line };
            if let Some(inside) = Polygon::of(frame.corners()).inside(&line).first() {
                draw_axis(canvas.on(Layer::Axes), name, &line.part(*inside), RING);
            }
        }
        let starts = [at(0.0, self.extent.high.y), at(self.extent.low.x, 0.0)];
        for way in Direction::BOTH {
            let line = Axis { start: starts[way as usize], direction: way.unit(), length: 0.0 };
            canvas.measure(&line, CHAIN, &self.stations[way as usize], metres);
            canvas.measure(&line, OVERALL, &stations([overall.low, overall.high].map(|it| way.of(it))), metres);
            self.mark_cut(canvas, way);
        }
        let corner = at(built.low.x - AXIS_END - 3.0, built.high.y + CHAIN + 3.0);
        for way in Direction::BOTH {
            canvas.on(Layer::Axes).arrow(corner, corner + way.unit() * 7.0, Pen::THIN);
            let place = corner + way.unit() * 9.0;
            canvas.label(&Tag::new(way.label().en), place, [(place, false)]);
        }
    }

    fn mark_cut(&self, canvas: &mut Canvas, way: Direction) {
        let line = self.cuts[way as usize];
        for (end, outwards) in [(line.start, line.direction * -1.0), (line.end(), line.direction)] {
            let [near, far] = [7.5, 11.5].map(|off| canvas.paper(end) + outwards * off);
            canvas.on(Layer::Axes).rule([near, far], Pen { width: 0.6, ..Pen::THIN });
            canvas.arrow(far, far + line.normal() * 3.5, Pen::OUTLINE);
            canvas.keep_clear(Rectangle::around([near, far + line.normal() * 3.5]).corners());
            let poses = [5.6, -2.4].map(|side| ((near + far) * 0.5 + line.normal() * side, false));
            canvas.queue(Tag::new(cut_name(way)).bold(), far, poses);
        }
    }
}

/// A to Z, then AA.
fn letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.to_string() } else { format!("{}{last}", letters(index / 26 - 1)) }
}
