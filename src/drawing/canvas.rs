//! Builds a scene to a scale, and finds each label a place of its own.

use std::collections::HashMap;

use super::layer::Layer;
use super::scene::{Area, Fill, Lettering, Pen, Scene, Shape, at};
use super::tag::Tag;
use crate::geometry::{Axis, Point, Polygon, Rectangle, Stretch};

pub const WHITE: u8 = 255;
pub const BLACK: u8 = 0;
/// How many steps away a label may stand, at the end of a leader line.
const FARTHEST_RING: u32 = 14;

/// The centre of a label, and whether it is turned.
pub type Pose = (Point, bool);

#[derive(Default)]
pub struct Canvas {
    scene: Scene,
    /// The point of the building that lies at the paper's origin.
    origin: Point,
    /// Millimetres of paper for each metre.
    pub factor: f64,
    layer: Layer,
    labels: Taken,
    solids: Taken,
    /// Labels that wait for all the lines, each with its layer, anchor and poses.
    queued: Vec<(Layer, Tag, Point, Vec<Pose>)>,
}

impl Canvas {
    /// At the largest usual scale at which `extent`, in metres, fits `room`.
    pub fn fitting(extent: Rectangle, room: Point) -> Self {
        const SCALES: [f64; 12] = [50.0, 75.0, 100.0, 125.0, 150.0, 175.0, 200.0, 250.0, 300.0, 400.0, 500.0, 750.0];
        let needed = 1000.0 * (extent.size().x / room.x).max(extent.size().y / room.y);
        let scale = SCALES.into_iter().find(|scale| *scale >= needed).unwrap_or_else(|| round_up(needed));
        Self::to_scale(scale, extent.low)
    }

    pub fn to_scale(scale: f64, origin: Point) -> Self {
        let scene = Scene { scale: Some(scale), ..Scene::default() };
        Self { scene, origin, factor: 1000.0 / scale, ..Self::default() }
    }

    pub fn finish(mut self) -> Scene {
        self.place_queued();
        self.scene
    }

    /// What follows goes on this layer.
    pub fn on(&mut self, layer: Layer) -> &mut Self {
        self.layer = layer;
        self
    }

    pub fn bounds(&self) -> Rectangle {
        self.scene.bounds()
    }

    pub fn paper(&self, point: Point) -> Point {
        (point - self.origin) * self.factor
    }

    /// The corners on paper of a band of `width` along part of an axis, all in metres.
    pub fn band(&self, axis: &Axis, Stretch { from, to }: Stretch, width: f64) -> [Point; 4] {
        [(from, -0.5), (to, -0.5), (to, 0.5), (from, 0.5)]
            .map(|(along, side)| self.paper(axis.at(along) + axis.normal() * (side * width)))
    }

    /// The corners on paper of a rectangle in metres.
    pub fn rectangle(&self, bounds: Rectangle) -> [Point; 4] {
        bounds.corners().map(|corner| self.paper(corner))
    }

    pub fn line(&mut self, points: &[Point], pen: Pen) {
        self.add(Shape { points: points.to_vec(), is_closed: false, fill: None, pen: Some(pen), layer: self.layer });
    }

    pub fn polygon(&mut self, points: &[Point], fill: Option<u8>, pen: Option<Pen>) {
        self.add(Shape { points: points.to_vec(), is_closed: true, fill, pen, layer: self.layer });
    }

    /// Of an area on paper.
    pub fn outline(&mut self, area: &Polygon, pen: Pen) {
        area.rings.iter().for_each(|ring| self.polygon(ring, None, Some(pen)));
    }

    pub fn fill(&mut self, outline: Polygon, fill: Fill) {
        self.scene.areas.push(Area { outline, fill, layer: self.layer });
    }

    /// An area in metres, on paper.
    pub fn area(&self, area: &Polygon) -> Polygon {
        area.mapped(|corner| self.paper(corner))
    }

    /// A line on paper that labels keep off.
    pub fn rule(&mut self, [from, to]: [Point; 2], pen: Pen) {
        self.line(&[from, to], pen);
        self.keep_off_line([from, to]);
    }

    /// Keeps labels off the edges of an area on paper and, if it has four corners, off all of it.
    pub fn keep_off(&mut self, area: &Polygon) {
        match area.rings.first().map(Vec::as_slice) {
            Some(&[a, b, c, d]) if (b - a).length() >= (c - b).length() => self.keep_clear([a, b, c, d]),
            Some(&[a, b, c, d]) => self.keep_clear([b, c, d, a]),
            _ => self.keep_off_edges(area),
        }
    }

    pub fn keep_off_edges(&mut self, area: &Polygon) {
        area.edges().for_each(|edge| self.keep_off_line(edge.ends()));
    }

    fn keep_off_line(&mut self, [from, to]: [Point; 2]) {
        let side = Axis::between(from, to).normal() * 0.05;
        if side.length().is_finite() {
            self.keep_clear([from - side, to - side, to + side, from + side]);
        }
    }

    pub fn arrow(&mut self, from: Point, to: Point, pen: Pen) {
        let shaft = Axis::between(to, from);
        let head = shaft.length.min(1.2 + 2.0 * pen.width);
        let barb = |side: f64| shaft.at(head) + shaft.normal() * (side * head * 0.28);
        self.line(&[from, shaft.at(head)], pen);
        self.polygon(&[to, barb(1.0), barb(-1.0)], Some(pen.grey), None);
    }

    /// Keeps labels off a band whose corners [`Self::band`] gave, or off a rectangle.
    pub fn keep_clear(&mut self, [a, b, c, d]: [Point; 4]) {
        let is_square = (a.x - b.x).abs().min((a.y - b.y).abs()) < 0.01;
        let pieces = if is_square { 1 } else { ((b - a).length().ceil() as u32).clamp(1, 300) };
        for piece in 0..pieces {
            let ends = [piece, piece + 1].map(|end| f64::from(end) / f64::from(pieces));
            let corners = ends.into_iter().flat_map(|share| [a + (b - a) * share, d + (c - d) * share]);
            self.solids.add(Rectangle::around(corners));
        }
    }

    /// Places a label in the first pose that is free, and says whether one was.
    pub fn try_label(&mut self, tag: &Tag, poses: impl IntoIterator<Item = Pose>) -> bool {
        let found = poses.into_iter().find(|pose| self.is_free(tag, *pose));
        found.map(|pose| self.place(tag, pose)).is_some()
    }

    /// As [`Self::try_label`], or else nearby, with a line that leads to `anchor`.
    pub fn label(&mut self, tag: &Tag, anchor: Point, poses: impl IntoIterator<Item = Pose>) {
        if !self.try_label(tag, poses) {
            self.lead(tag, anchor, []);
        }
    }

    /// As [`Self::label`], once the lines are all drawn.
    pub fn queue(&mut self, tag: Tag, anchor: Point, poses: impl IntoIterator<Item = Pose>) {
        self.queued.push((self.layer, tag, anchor, poses.into_iter().collect()));
    }

    pub fn place_queued(&mut self) {
        let (mut queued, own) = (std::mem::take(&mut self.queued), self.layer);
        // A label on a leader line must not take the place that another has by right.
        queued.retain(|(layer, tag, _, poses)| !self.on(*layer).try_label(tag, poses.iter().copied()));
        queued.into_iter().for_each(|(layer, tag, anchor, _)| self.on(layer).lead(&tag, anchor, []));
        self.layer = own;
    }

    /// At the end of a line from `anchor`: in one of `first`, or else as near as there is room.
    pub fn lead(&mut self, tag: &Tag, anchor: Point, first: impl IntoIterator<Item = Pose>) {
        let ring = |ring: u32| {
            let reach = tag.size() * 0.5 + at(1.5, 1.5) * f64::from(ring);
            (0..16).map(f64::from).map(move |step| {
                let (sine, cosine) = libm::sincos((step + 2.0) * std::f64::consts::FRAC_PI_8);
                (anchor + at(reach.x * cosine, reach.y * sine), false)
            })
        };
        let leader = |pose: Pose| {
            let Rectangle { low, high } = place_of(tag, pose);
            [anchor, at(anchor.x.max(low.x).min(high.x), anchor.y.max(low.y).min(high.y))]
        };
        let poses = first.into_iter().chain((1..=FARTHEST_RING).flat_map(ring));
        let mut poses = poses.filter(|pose| !self.labels.meets(place_of(tag, *pose))).peekable();
        let nearest = poses.peek().copied();
        let mut open = Vec::new();
        let clear = poses.find(|pose| {
            let is_open = !self.crosses_a_label(leader(*pose));
            open.extend(is_open.then_some(*pose));
            is_open && self.is_free(tag, *pose)
        });
        if let Some(pose) = clear.or(open.first().copied()).or(nearest) {
            self.rule(leader(pose), Pen::THIN);
            if clear.is_none() {
                self.polygon(&place_of(tag, pose).corners(), Some(WHITE), None);
            }
            self.place(tag, pose);
        } else {
            self.scene.unlabelled += 1;
        }
    }

    /// Sets a line in a place that the caller has kept for it.
    pub fn write(&mut self, tag: &Tag, place: Rectangle, alignment: f64) {
        self.labels.add(place);
        self.scene.lettering.push(Lettering { alignment, ..tag.lettering(place, self.layer) });
    }

    /// Poses along both sides of a line on paper, `gap` away from it, from the middle outwards.
    pub fn beside(tag: &Tag, line: &Axis, gap: f64, first_side: f64) -> Vec<Pose> {
        let is_turned = line.direction.y.abs() > line.direction.x.abs();
        let (size, normal) = (place_of(tag, (Point::default(), is_turned)).size(), line.normal());
        let offset = gap + 0.1 + (size.x * normal.x.abs() + size.y * normal.y.abs()) / 2.0;
        let pose = |side: f64, share: f64| (line.at(share * line.length) + normal * (side * offset), is_turned);
        let shares = [0.5, 0.38, 0.62, 0.26, 0.74, 0.14, 0.86];
        [first_side, -first_side].into_iter().flat_map(|side| shares.map(|share| pose(side, share))).collect()
    }

    /// Level poses round a rectangle on paper.
    pub fn round(tag: &Tag, thing: Rectangle) -> [Pose; 8] {
        let reach = (thing.size() + tag.size()) * 0.5 + at(0.3, 0.3);
        [(1.0, 1.0), (-1.0, 1.0), (1.0, -1.0), (-1.0, -1.0), (0.0, 1.0), (0.0, -1.0), (1.0, 0.0), (-1.0, 0.0)]
            .map(|(x, y)| (thing.centre() + at(reach.x * x, reach.y * y), false))
    }

    fn crosses_a_label(&self, [from, to]: [Point; 2]) -> bool {
        let steps = (2.0 * (to - from).length()).ceil().clamp(1.0, 300.0);
        (0..=steps as u32).any(|step| self.labels.meets((from + (to - from) * (f64::from(step) / steps)).into()))
    }

    fn is_free(&self, tag: &Tag, pose: Pose) -> bool {
        self.is_clear(place_of(tag, pose))
    }

    pub fn is_clear(&self, place: Rectangle) -> bool {
        place.size().length().is_finite() && !self.labels.meets(place) && !self.solids.meets(place)
    }

    fn place(&mut self, tag: &Tag, pose: Pose) {
        let place = place_of(tag, pose);
        if tag.is_flagged {
            self.polygon(&place.corners(), Some(WHITE), Some(Pen { width: 0.25, ..Pen::THIN }));
        }
        self.labels.add(place);
        self.scene.lettering.push(Lettering { is_turned: pose.1, ..tag.lettering(place, self.layer) });
    }

    fn add(&mut self, shape: Shape) {
        if shape.points.iter().all(|point| point.length().is_finite()) {
            self.scene.shapes.push(shape);
        }
    }
}

fn place_of(tag: &Tag, (centre, is_turned): Pose) -> Rectangle {
    let size = tag.size();
    Rectangle::centred(centre, if is_turned { at(size.y, size.x) } else { size })
}

/// The least of 1, 2, 5, 10, 20... that is not below `figure`.
pub fn round_up(figure: f64) -> f64 {
    let decade = libm::pow(10.0, libm::log10(figure).floor());
    [1.0, 2.0, 5.0].into_iter().map(|step| step * decade).find(|round| *round >= figure).unwrap_or(10.0 * decade)
}

/// Rectangles, filed by the squares of paper that they touch.
#[derive(Default)]
struct Taken(HashMap<(i32, i32), Vec<Rectangle>>);

impl Taken {
    fn add(&mut self, bounds: Rectangle) {
        squares(bounds).for_each(|square| self.0.entry(square).or_default().push(bounds));
    }

    fn meets(&self, bounds: Rectangle) -> bool {
        squares(bounds).filter_map(|square| self.0.get(&square)).flatten().any(|other| other.overlaps(bounds, 0.0))
    }
}

/// What lies far off the paper shares the outermost squares.
fn squares(Rectangle { low, high }: Rectangle) -> impl Iterator<Item = (i32, i32)> {
    let square = |length: f64| ((length / 8.0).floor() as i32).clamp(-8, 56);
    (square(low.x)..=square(high.x)).flat_map(move |x| (square(low.y)..=square(high.y)).map(move |y| (x, y)))
}
