//! Which wall takes which part of each slab (4-5).

use super::geometry::{Axis, Stretch};
use super::load::Shape;
use super::{Structure, TOLERANCE, WallStorey};
use crate::diagnostic::Diagnostics;
use crate::model::{Point, Project, Slab, Span};
use crate::text::text;

/// 4-5-a: the first inner support of continuous one-way slabs takes a tenth more.
const CONTINUITY: f64 = 0.1;

/// A part of a slab that rests on a wall.
#[derive(Clone, Copy, Debug)]
pub struct Reaction {
    /// Index into the project's slabs.
    pub slab: usize,
    /// Index into the structure's walls.
    pub wall: usize,
    /// Along the wall. Its ordinate is the width of slab that is carried.
    pub shape: Shape,
    /// 1 if the slab lies to the wall's left, −1 if to its right.
    pub side: f64,
    pub kind: Share,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Share {
    /// A real part of the slab.
    Area,
    /// The surcharge for continuity.
    Continuity,
    /// The surcharge M/L behind a cantilever.
    CantileverMoment,
}

/// An edge of a slab, directed so that the slab lies to its left.
#[derive(Clone, Copy)]
struct Edge {
    axis: Axis,
    /// The slab's size at right angles to it.
    depth: f64,
    /// The one-way span that rests on it.
    carries: Span,
}

/// Anticlockwise, so that opposite edges are two apart.
fn edges(slab: &Slab) -> [Edge; 4] {
    let (low, high, size) = (slab.low, slab.high, slab.high - slab.low);
    let corners = [low, Point { x: high.x, y: low.y }, high, Point { x: low.x, y: high.y }];
    std::array::from_fn(|side| {
        let (depth, carries) = if side % 2 == 0 { (size.y, Span::Y) } else { (size.x, Span::X) };
        Edge { axis: Axis::between(corners[side], corners[(side + 1) % 4]), depth, carries }
    })
}

pub fn find(project: &Project, structure: &Structure, diagnostics: &mut Diagnostics) -> Vec<Reaction> {
    let mut reactions = Vec::new();
    for storey in 0..project.storeys.len() {
        let slabs = project.slabs.iter().enumerate().filter(|(_, slab)| slab.storeys.contains(&storey));
        let floor = Floor { slabs: slabs.collect(), walls: structure.in_storey(storey) };
        for &(index, slab) in &floor.slabs {
            for (edge, shapes) in floor.shares(slab, diagnostics) {
                match floor.walls_under(&edge) {
                    Ok(walls) => reactions.extend(walls.into_iter().flat_map(|(stretch, wall)| {
                        let side = edge.axis.direction.dot(wall.axis.direction).signum();
                        shapes.iter().filter_map(move |(kind, shape)| {
                            let shape = shape.within(stretch)?.moved(&edge.axis, &wall.axis);
                            Some(Reaction { slab: index, wall: wall.index, shape, side, kind: *kind })
                        })
                    })),
                    Err(gap) => report_gap(slab, &edge, gap, diagnostics),
                }
            }
        }
    }
    reactions
}

fn report_gap(slab: &Slab, edge: &Edge, gap: Stretch, diagnostics: &mut Diagnostics) {
    let (a, b) = (edge.axis.at(gap.from), edge.axis.at(gap.to));
    diagnostics.error(
        slab.cell,
        text!(
            "Slab {id} has no support from ({x1}, {y1}) to ({x2}, {y2}).",
            "لا يوجد مسند للبلاطة {id} من النقطة ({x1}, {y1}) إلى النقطة ({x2}, {y2}).",
            id = slab.id, x1 = a.x, y1 = a.y, x2 = b.x, y2 = b.y
        ),
        text!(
            "Put its corners on the centre lines of bearing walls, in each of its storeys, or change its span. A bracing wall carries no slab.",
            "ضع زواياها على محاور جدران حاملة في كل طوابقها، أو غيّر اتجاه عملها. الجدار الداعم لا يحمل بلاطة."
        ),
    );
}

struct Floor<'a> {
    slabs: Vec<(usize, &'a Slab)>,
    walls: &'a [WallStorey],
}

type Shares = Vec<(Share, Shape)>;

impl<'a> Floor<'a> {
    /// The edges that carry the slab, and what each takes.
    fn shares(&self, slab: &Slab, diagnostics: &mut Diagnostics) -> Vec<(Edge, Shares)> {
        let edges = edges(slab);
        match slab.span.value {
            Span::TwoWay => edges.map(|edge| (edge, two_way(&edge))).into(),
            Span::Cantilever => self.cantilever(slab, diagnostics).into_iter().collect(),
            span => (0..4)
                .filter(|&side| edges[side].carries == span)
                .map(|side| (edges[side], self.one_way(&edges[side], &edges[(side + 2) % 4])))
                .collect(),
        }
    }

    fn one_way(&self, edge: &Edge, far: &Edge) -> Shares {
        let mut shares = vec![(Share::Area, Shape::even(edge.axis.whole(), edge.depth / 2.0))];
        let goes_on_past = |past: &Edge, at: Point| {
            self.across(past, |span| span == edge.carries).any(|(stretch, ..)| stretch.contains(past.axis.along(at)))
        };
        let corners = self.slabs.iter().flat_map(|(_, slab)| [edge.axis.along(slab.low), edge.axis.along(slab.high)]);
        let pieces = edge.axis.whole().cut_at(corners);
        for (stretch, _, its_far) in self.across(edge, |span| span == edge.carries) {
            for piece in pieces.iter().filter(|piece| stretch.contains(piece.middle())) {
                let at = edge.axis.at(piece.middle());
                if !goes_on_past(far, at) || !goes_on_past(&its_far, at) {
                    shares.push((Share::Continuity, Shape::even(*piece, CONTINUITY * edge.depth / 2.0)));
                }
            }
        }
        shares
    }

    /// A cantilever hangs from its longest edge that has a wall under it and a slab behind it.
    fn cantilever(&self, slab: &Slab, diagnostics: &mut Diagnostics) -> Option<(Edge, Shares)> {
        let behind = |edge: &Edge| self.across(edge, |span| span != Span::Cantilever).collect::<Vec<_>>();
        let is_held = |edge: &Edge| {
            let held: f64 = behind(edge).iter().map(|(stretch, ..)| stretch.length()).sum();
            held >= edge.axis.length - 2.0 * TOLERANCE && self.walls_under(edge).is_ok()
        };
        let mut held: Vec<Edge> = edges(slab).into_iter().filter(is_held).collect();
        held.sort_by(|a, b| b.axis.length.total_cmp(&a.axis.length));
        let edge = match held[..] {
            [only] => only,
            [longest, next, ..] if longest.axis.length > next.axis.length + TOLERANCE => longest,
            _ => {
                diagnostics.error(
                    slab.span.cell,
                    text!("Cantilever {id} has no single edge to hang from.", "لا توجد للظفر {id} حافة وثاقة وحيدة.", id = slab.id),
                    text!(
                        "One whole edge must lie on a bearing wall, with a slab behind it. Otherwise give its load in the Loads sheet.",
                        "يجب أن تقع إحدى حوافه بكاملها على جدار حامل وأن توجد بلاطة خلفها، وإلا فأدخل حمله في ورقة الأحمال."
                    ),
                );
                return None;
            }
        };
        let moment = |(stretch, back, _): (Stretch, Edge, Edge)| {
            (Share::CantileverMoment, Shape::even(stretch, edge.depth * edge.depth / 2.0 / back.depth))
        };
        let whole = (Share::Area, Shape::even(edge.axis.whole(), edge.depth));
        Some((edge, std::iter::once(whole).chain(behind(&edge).into_iter().map(moment)).collect()))
    }

    /// The slabs on the other side of an edge: the stretch that each shares, its near edge and its far one.
    fn across(&self, edge: &Edge, counts: impl Fn(Span) -> bool) -> impl Iterator<Item = (Stretch, Edge, Edge)> {
        // Slabs that were drawn to a wall's two faces still meet over it.
        let widest_wall = self.walls.iter().map(|wall| wall.thickness).fold(0.0, f64::max);
        self.slabs.iter().filter(move |(_, slab)| counts(slab.span.value)).filter_map(move |(_, slab)| {
            let edges = edges(slab);
            let side = edges.iter().position(|other| other.axis.direction.dot(edge.axis.direction) < -0.5)?;
            let (stretch, offset) = edge.axis.beside(&edges[side].axis)?;
            let stretch = stretch.within(edge.axis.whole());
            let meets = (-widest_wall - TOLERANCE..=TOLERANCE).contains(&offset) && stretch.length() > TOLERANCE;
            meets.then_some((stretch, edges[side], edges[(side + 2) % 4]))
        })
    }

    /// The bearing wall under each piece of an edge, or the first piece that has none.
    fn walls_under(&self, edge: &Edge) -> Result<Vec<(Stretch, &'a WallStorey)>, Stretch> {
        let in_line = |wall: &'a WallStorey| {
            let (own, offset) = edge.axis.beside(&wall.axis)?;
            let ends = [wall.reach().from, wall.reach().to].map(|at| edge.axis.along(wall.axis.at(at)));
            (wall.is_bearing() && offset.abs() <= wall.thickness / 2.0 + TOLERANCE).then_some((
                wall,
                own,
                Stretch::between(ends[0], ends[1]),
            ))
        };
        let walls: Vec<(&WallStorey, Stretch, Stretch)> = self.walls.iter().filter_map(in_line).collect();
        let pieces =
            edge.axis.whole().cut_at(walls.iter().flat_map(|(_, own, reach)| [own.from, own.to, reach.from, reach.to]));
        let under = |piece: Stretch| {
            let at = piece.middle();
            let reaching = walls.iter().filter(|(_, _, reach)| reach.distance(at) <= TOLERANCE);
            reaching
                .min_by(|a, b| a.1.distance(at).total_cmp(&b.1.distance(at)))
                .map(|(wall, ..)| (piece, *wall))
                .ok_or(piece)
        };
        pieces.into_iter().map(under).collect()
    }
}

/// 4-5-b: lines at 45° from the corners leave a triangle or a trapezoid on each edge.
fn two_way(edge: &Edge) -> Shares {
    let length = edge.axis.length;
    let peak = length.min(edge.depth) / 2.0;
    [(0.0, peak, [0.0, peak]), (peak, length - peak, [peak, peak]), (length - peak, length, [peak, 0.0])]
        .map(|(from, to, ends)| (Share::Area, Shape { stretch: Stretch { from, to }, ends }))
        .into()
}
