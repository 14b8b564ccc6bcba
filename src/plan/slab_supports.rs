//! Which wall or beam takes which part of each slab (4-5).

use super::frame::{BeamStorey, SlabShare};
use super::structure::{Structure, WallStorey};
use crate::diagnostic::Diagnostics;
use crate::geometry::{Axis, PARALLEL, Point, Stretch, TOLERANCE, Trapezoid};
use crate::model::{Project, Slab, Span};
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
    pub shape: Trapezoid,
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
    let (corners, size) = (slab.outline.corners(), slab.outline.size());
    std::array::from_fn(|side| {
        let (depth, carries) = if side % 2 == 0 { (size.y, Span::Y) } else { (size.x, Span::X) };
        Edge { axis: Axis::between(corners[side], corners[(side + 1) % 4]), depth, carries }
    })
}

pub fn find(project: &Project, structure: &mut Structure, diagnostics: &mut Diagnostics) {
    let (mut on_walls, mut on_beams) = (Vec::new(), Vec::new());
    for storey in 0..project.storeys.len() {
        let slabs = project.slabs.iter().enumerate().filter(|(_, slab)| slab.storeys.contains(storey));
        let floor =
            Floor { slabs: slabs.collect(), walls: structure.in_storey(storey), beams: structure.beams_in(storey) };
        for &(slab, row) in &floor.slabs {
            for (edge, shares) in floor.shares(row, diagnostics) {
                let carriers = floor.under(&edge).inspect_err(|&gap| report_gap(row, &edge, gap, diagnostics));
                for (stretch, carrier) in carriers.unwrap_or_default() {
                    let moved = |axis: Axis| {
                        shares.iter().filter_map(move |(kind, shape)| {
                            Some((*kind, shape.within(stretch)?.moved(&edge.axis, &axis)))
                        })
                    };
                    match carrier {
                        Carrier::Wall(wall) => {
                            let side = edge.axis.direction.dot(wall.axis.direction).signum();
                            let reaction = |(kind, shape)| Reaction { slab, wall: wall.index, shape, side, kind };
                            on_walls.extend(moved(wall.axis).map(reaction));
                        }
                        Carrier::Beam(beam) => on_beams.extend(
                            moved(beam.axis).map(|(kind, shape)| (beam.index, SlabShare { slab, shape, kind })),
                        ),
                    }
                }
            }
        }
    }
    structure.reactions = on_walls;
    on_beams.into_iter().for_each(|(beam, share)| structure.beams[beam].slabs.push(share));
    structure.beams.iter().for_each(|beam| doubt_beam(project, beam, diagnostics));
}

fn doubt_beam(project: &Project, beam: &BeamStorey, diagnostics: &mut Diagnostics) {
    let is_over = |slab: &&Slab| {
        let is_inside = |share: f64| slab.outline.covers(beam.axis.at(beam.axis.length * share), -beam.row.width.value);
        let along_span = match slab.span.value {
            Span::X => beam.axis.direction.y.abs() < PARALLEL,
            Span::Y => beam.axis.direction.x.abs() < PARALLEL,
            Span::TwoWay | Span::Cantilever => false,
        };
        slab.storeys.contains(beam.storey) && !along_span && [0.25, 0.5, 0.75].into_iter().any(is_inside)
    };
    for slab in project.slabs.iter().filter(is_over) {
        diagnostics.warn(
            slab.cell,
            text!(
                "Beam {beam} runs under the middle of slab {id}, and gets none of its load.",
                "يمر الجائز {beam} تحت وسط البلاطة {id} ولا يأخذ شيئاً من حملها.",
                beam = beam.row.id,
                id = slab.id
            ),
            text!("Split the slab along the beam.", "اقسم البلاطة عند الجائز."),
        );
    }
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
            "Put its corners on the centre lines of bearing walls or beams, in each of its storeys, or change its span. A bracing wall carries no slab.",
            "ضع زواياها على محاور جدران حاملة أو جوائز في كل طوابقها، أو غيّر اتجاه عملها. الجدار الداعم لا يحمل بلاطة."
        ),
    );
}

struct Floor<'a> {
    slabs: Vec<(usize, &'a Slab)>,
    walls: &'a [WallStorey],
    beams: &'a [BeamStorey],
}

enum Carrier<'a> {
    Wall(&'a WallStorey),
    Beam(&'a BeamStorey),
}

type Shares = Vec<(Share, Trapezoid)>;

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
        let mut shares = vec![(Share::Area, Trapezoid::even(edge.axis.whole(), edge.depth / 2.0))];
        let goes_on_past = |past: &Edge, at: Point| {
            self.across(past, |span| span == edge.carries).any(|(stretch, ..)| stretch.contains(past.axis.along(at)))
        };
        let corners = self
            .slabs
            .iter()
            .flat_map(|(_, slab)| [edge.axis.along(slab.outline.low), edge.axis.along(slab.outline.high)]);
        let pieces = edge.axis.whole().cut_at(corners);
        for (stretch, _, its_far) in self.across(edge, |span| span == edge.carries) {
            for piece in pieces.iter().filter(|piece| stretch.contains(piece.middle())) {
                let at = edge.axis.at(piece.middle());
                if !goes_on_past(far, at) || !goes_on_past(&its_far, at) {
                    shares.push((Share::Continuity, Trapezoid::even(*piece, CONTINUITY * edge.depth / 2.0)));
                }
            }
        }
        shares
    }

    /// A cantilever hangs from its longest edge that has a wall or beam under it and a slab behind it.
    fn cantilever(&self, slab: &Slab, diagnostics: &mut Diagnostics) -> Option<(Edge, Shares)> {
        let behind = |edge: &Edge| self.across(edge, |span| span != Span::Cantilever).collect::<Vec<_>>();
        let is_held = |edge: &Edge| {
            let held: f64 = behind(edge).iter().map(|(stretch, ..)| stretch.length()).sum();
            held >= edge.axis.length - 2.0 * TOLERANCE && self.under(edge).is_ok()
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
                        "One whole edge must lie on a bearing wall or a beam, with a slab behind it. Otherwise give its load in the Loads sheet.",
                        "يجب أن تقع إحدى حوافه بكاملها على جدار حامل أو جائز وأن توجد بلاطة خلفها، وإلا فأدخل حمله في ورقة الأحمال."
                    ),
                );
                return None;
            }
        };
        let moment = |(stretch, back, _): (Stretch, Edge, Edge)| {
            (Share::CantileverMoment, Trapezoid::even(stretch, edge.depth * edge.depth / 2.0 / back.depth))
        };
        let whole = (Share::Area, Trapezoid::even(edge.axis.whole(), edge.depth));
        Some((edge, std::iter::once(whole).chain(behind(&edge).into_iter().map(moment)).collect()))
    }

    /// The slabs on the other side of an edge: the stretch that each shares, its near edge and its far one.
    fn across(&self, edge: &Edge, counts: impl Fn(Span) -> bool) -> impl Iterator<Item = (Stretch, Edge, Edge)> {
        // Slabs that were drawn to a wall's two faces still meet over it.
        let beams = self.beams.iter().map(|beam| beam.row.width.value);
        let widest_wall = self.walls.iter().map(|wall| wall.thickness).chain(beams).fold(0.0, f64::max);
        self.slabs.iter().filter(move |(_, slab)| counts(slab.span.value)).filter_map(move |(_, slab)| {
            let edges = edges(slab);
            let side = edges.iter().position(|other| other.axis.direction.dot(edge.axis.direction) < -0.5)?;
            let (stretch, offset) = edge.axis.beside(&edges[side].axis)?;
            let stretch = stretch.within(edge.axis.whole());
            let meets = (-widest_wall - TOLERANCE..=TOLERANCE).contains(&offset) && stretch.length() > TOLERANCE;
            meets.then_some((stretch, edges[side], edges[(side + 2) % 4]))
        })
    }

    /// The bearing wall, or else the beam, under each piece of an edge, or the first piece that has none.
    fn under(&self, edge: &Edge) -> Result<Vec<(Stretch, Carrier<'a>)>, Stretch> {
        let in_line = |wall: &'a WallStorey| {
            let (own, offset) = edge.axis.beside(&wall.axis)?;

            (wall.is_bearing() && offset.abs() <= wall.thickness / 2.0 + TOLERANCE).then_some((
                wall,
                own,
                edge.axis.shadow(&wall.axis, wall.reach()),
            ))
        };
        let walls: Vec<(&WallStorey, Stretch, Stretch)> = self.walls.iter().filter_map(in_line).collect();
        let beams: Vec<(&BeamStorey, Stretch)> =
            self.beams.iter().filter_map(|beam| Some((beam, beam.under(&edge.axis, TOLERANCE)?))).collect();
        let stretches = walls.iter().flat_map(|(_, own, reach)| [own, reach]).chain(beams.iter().map(|(_, over)| over));
        let pieces = edge.axis.whole().cut_at(stretches.flat_map(|stretch| [stretch.from, stretch.to]));
        let under = |piece: Stretch| {
            let at = piece.middle();
            let reaching = walls.iter().filter(|(_, _, reach)| reach.distance(at) <= TOLERANCE);
            let wall = reaching.min_by(|a, b| a.1.distance(at).total_cmp(&b.1.distance(at)));
            let beam = || beams.iter().find(|(_, over)| over.distance(at) <= TOLERANCE);
            let carrier = wall.map(|(wall, ..)| Carrier::Wall(wall)).or_else(|| Some(Carrier::Beam(beam()?.0)));
            carrier.map(|carrier| (piece, carrier)).ok_or(piece)
        };
        pieces.into_iter().map(under).collect()
    }
}

/// 4-5-b: lines at 45° from the corners leave a triangle or a trapezoid on each edge.
fn two_way(edge: &Edge) -> Shares {
    let length = edge.axis.length;
    let peak = length.min(edge.depth) / 2.0;
    [(0.0, peak, [0.0, peak]), (peak, length - peak, [peak, peak]), (length - peak, length, [peak, 0.0])]
        .map(|(from, to, ends)| (Share::Area, Trapezoid { stretch: Stretch { from, to }, ends }))
        .into()
}

/// 4-5: e = t/2 − 3f/8, for a load that rests `bearing` deep on one side.
pub fn one_sided(thickness: f64, bearing: Option<f64>) -> f64 {
    thickness / 2.0 - 3.0 * bearing.unwrap_or(thickness).min(thickness) / 8.0
}
