//! 4-5-a: a cantilever gives its support its whole load and M/L. Round a corner, both wall ends take a part.

use super::bearings::first_met;
use super::nearest::{Catchment, END_LENGTH};
use super::{Bearing, Floor, Parcel, Share, SlabStorey};
use crate::geometry::{Axis, PARALLEL, Point, Stretch, TOLERANCE, Trapezoid};
use crate::model::Project;
use crate::plan::members::Carrier;
use crate::text::{Text, text};

/// In metres: a cantilever may run this far past the end of its support, or as far as it is deep.
const OVERRUN: f64 = 2.0;
/// In metres: in the sharp corner of a room the slab behind is held by its side, not by so short a span.
const SHORTEST_BACK_SPAN: f64 = 0.3;

/// What a stretch of a cantilever does to the span behind it.
#[derive(Clone, Copy, Debug)]
pub struct Lift {
    /// Index into the structure's slabs.
    pub back: usize,
    pub root: Carrier,
    /// Along the root.
    pub stretch: Stretch,
    /// L, the span behind.
    pub span: f64,
    /// M/L, under a unit load on each square metre.
    pub force: f64,
    /// The length of that span whose weight reaches its far end: half of it, unless it has a hole.
    pub holding: f64,
    /// The support at that end, where on it, and the side of it on which the span lies.
    pub far: Option<(Carrier, Stretch, f64)>,
}

/// None if it has nothing to hang from.
pub fn hang(floor: Floor, slab: &SlabStorey) -> Option<(Vec<Bearing>, Vec<Parcel>, Vec<Lift>)> {
    let (bearings, backs): (Vec<Bearing>, Vec<&SlabStorey>) = roots(floor, slab).into_iter().unzip();
    let catchment = Catchment::new(&slab.outline, &bearings);
    let (mut parcels, mut lifts, mut depth) = (Vec::new(), Vec::new(), 0.0_f64);
    for (bearing, back) in bearings.iter().zip(backs) {
        let edge = &bearing.edge;
        parcels.extend(catchment.parcels(bearing));
        let behind = back.outline.corners().chain(back.bearings.iter().flat_map(|one| one.edge.ends()));
        let pieces = edge.whole().cut_at(slab.outline.corners().chain(behind).map(|corner| edge.along(corner)));
        let moment = |at: f64| catchment.strip(edge, at).iter().map(|part| part.length() * part.middle()).sum();
        let mut moments: Vec<Trapezoid> = pieces.iter().flat_map(|&piece| Trapezoid::trace(&[piece], moment)).collect();
        depth = pieces
            .iter()
            .flat_map(|piece| catchment.strip(edge, piece.middle()))
            .fold(depth, |most, part| most.max(part.to));
        for end in [0.0, edge.length] {
            moments.push(Trapezoid::spread(bearing.round(end, END_LENGTH)).scaled(catchment.fan(edge, end).moment));
        }
        for moment in moments.into_iter().filter(|moment| moment.area() > 1e-7) {
            let (span, holding, far) = back_span(back, edge, moment.stretch);
            let parcel = bearing.parcel(Share::CantileverMoment, moment.scaled(1.0 / span));
            let (stretch, force) = (parcel.shape.stretch, parcel.shape.area());
            lifts.push(Lift { back: back.index, root: bearing.carrier, stretch, span, force, holding, far });
            parcels.push(parcel);
        }
    }
    // A corner that is a row of its own has no depth but its size.
    let depth = if depth > 0.0 { depth } else { slab.outline.extent(slab.short_way()).min(OVERRUN) };
    let is_held = |point: Point| {
        bearings.iter().any(|one| one.edge.distance(point) <= libm::hypot(depth, depth.max(OVERRUN)) + TOLERANCE)
    };
    slab.outline
        .edges()
        .all(|edge| is_held(edge.start) && is_held(edge.at(edge.length / 2.0)))
        .then_some((bearings, parcels, lifts))
}

/// The supports that touch it and have a slab behind them, each with that slab.
fn roots<'a>(floor: Floor<'a>, slab: &SlabStorey) -> Vec<(Bearing, &'a SlabStorey)> {
    let touches = |edge: &Axis| {
        edge.ends().iter().any(|&end| slab.outline.covers(end, TOLERANCE))
            || slab.outline.corners().any(|corner| edge.distance(corner) <= TOLERANCE)
    };
    let backs = floor.near(slab.outline.bounds).filter(|back| !back.is_cantilever());
    let all = backs
        .flat_map(|back| back.bearings.iter().map(move |one| (Bearing { edge: one.edge.reversed(), ..*one }, back)));
    let mut roots: Vec<_> = all.filter(|(root, _)| touches(&root.edge)).collect();
    // A plain balcony between wings hangs from its longest support alone.
    if slab.outline.corners().count() == 4 {
        let shared = |side: &Axis, root: &Bearing| {
            let beside = side.beside(&root.edge).filter(|(_, offset)| offset.abs() <= TOLERANCE);
            beside.map(|(stretch, _)| stretch.within(side.whole()).length())
        };
        let held = |side: Axis| (side, roots.iter().filter_map(|(root, _)| shared(&side, root)).sum::<f64>());
        let sides: Vec<(Axis, f64)> = slab.outline.edges().map(held).collect();
        let longest = sides.iter().map(|side| side.1).fold(0.0, f64::max);
        for (side, _) in sides.iter().filter(|side| (TOLERANCE..longest - TOLERANCE).contains(&side.1)) {
            roots.retain(|(root, _)| shared(side, root).is_none());
        }
        // Nor does it hang from the front of those wings.
        for (side, _) in sides.iter().filter(|side| side.1 > TOLERANCE && side.1 >= longest - TOLERANCE) {
            let is_own = |root: &Bearing| {
                sides.iter().any(|(side, _)| shared(side, root).is_some_and(|length| length > TOLERANCE))
            };
            roots.retain(|(root, _)| is_own(root) || root.edge.ends().iter().any(|&end| side.across(end) <= TOLERANCE));
        }
    }
    roots
}

/// Its length, and then `holding` and `far` of a [`Lift`].
fn back_span(back: &SlabStorey, root: &Axis, stretch: Stretch) -> (f64, f64, Option<(Carrier, Stretch, f64)>) {
    let line = Axis { start: root.at(stretch.middle()), direction: root.normal() * -1.0, length: 0.0 };
    let solid = back.outline.inside(&line);
    let to_edge = solid.iter().find(|inside| inside.to > TOLERANCE).map_or(0.0, |inside| inside.to);
    let met = first_met(&back.bearings, line.at(TOLERANCE), line.direction).map(|(far, span)| (far, span + TOLERANCE));
    let span = met.map_or(to_edge, |met| met.1).max(SHORTEST_BACK_SPAN);
    let parts = solid.iter().map(|part| part.within(Stretch { from: 0.0, to: span }));
    let far = met.filter(|(far, _)| far.on.sine(root) < 1.0 - PARALLEL);
    (
        span,
        parts.map(|part| part.length() * part.middle() / span).sum(),
        far.map(|(far, _)| (far.carrier, far.on.shadow(root, stretch), far.side())),
    )
}

pub fn complaint(project: &Project, slab: &SlabStorey) -> (Text, Text) {
    (
        text!(
            "Cantilever {id}, at {point}, has no support to hang from, or runs too far past it.",
            "ليس للظفر {id} الواقع عند {point} مسند يوثَق فيه، أو أنه يتجاوز مسنده بمسافة كبيرة.",
            id = slab.name(),
            point = project.point(slab.outline.inner_point())
        ),
        text!(
            "Lay an edge of it along a bearing wall or a beam that has a slab behind it. Otherwise give its load in the Loads sheet.",
            "اجعل إحدى حوافه على جدار حامل أو جائز خلفه بلاطة، وإلا فأدخل حمله في ورقة الأحمال."
        ),
    )
}
