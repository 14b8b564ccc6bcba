//! How a load that stands on a floor reaches the supports, by where it stands.

use super::bearings::first_met;
use super::{Bearing, Lift, Parcel, Share, SlabStorey, Spanning};
use crate::geometry::{Axis, Point, Stretch, TOLERANCE, Trapezoid};
use crate::model::Project;
use crate::plan::members::{Carrier, Members};
use crate::plan::structure::Structure;

/// In metres: a line is taken as points this far apart, and a point reaches a support over at least this length.
const STEP: f64 = 0.5;

impl SlabStorey {
    /// What the supports take of a unit load at a point.
    pub fn carry(&self, point: Point) -> Vec<Parcel> {
        let way = self.short_way();
        match self.spanning {
            Spanning::OneWay(_) => by_lever(&self.bearings, point, &[way]),
            Spanning::TwoWay => by_lever(&self.bearings, point, &[way, way.left()]),
            Spanning::Cantilever => self.on_roots(point),
        }
    }

    /// Round a corner, each of the two supports takes the moment about its own line.
    fn on_roots(&self, point: Point) -> Vec<Parcel> {
        let (roots, mut parcels) = (nearest(&self.bearings, point), Vec::new());
        for &(root, share) in &roots {
            let parcel = reaching(root, point, root.edge.nearest(point), share);
            let away = |lift: &&Lift| lift.stretch.distance(parcel.shape.stretch.middle());
            let lifts = self.lifts.iter().filter(|lift| lift.root == root.carrier);
            let span = lifts.min_by(|a, b| away(a).total_cmp(&away(b))).or(self.lifts.first()).map(|lift| lift.span);
            let in_line: f64 =
                roots.iter().map(|(other, share)| share * other.edge.direction.dot(root.edge.direction).powi(2)).sum();
            let arm = root.edge.across(point).max(0.0) / in_line;
            parcels.push(parcel);
            parcels.extend(span.map(|span| Parcel {
                shape: parcel.shape.scaled(arm / span),
                kind: Share::CantileverMoment,
                ..parcel
            }));
        }
        parcels
    }

    /// What each support must take of a unit load that may stand anywhere, beside `even` on each square metre.
    pub fn top_up(&self, even: f64) -> Vec<Parcel> {
        let mut parcels = Vec::new();
        let alike = |a: &Parcel, b: &Parcel| (a.carrier, a.side, a.kind) == (b.carrier, b.side, b.kind);
        // At a cantilever's tip, a load has the longest arm.
        let arm = self
            .outline
            .corners()
            .map(|corner| self.bearings.iter().map(|root| root.edge.distance(corner)).fold(f64::INFINITY, f64::min))
            .fold(0.0, f64::max);
        for (index, first) in self.parcels.iter().enumerate() {
            if first.kind == Share::Continuity || self.parcels[..index].iter().any(|known| alike(known, first)) {
                continue;
            }
            let own = self.parcels.iter().filter(|one| alike(one, first));
            let (stretch, taken) = own.fold((first.shape.stretch, 0.0), |(all, area), one| {
                (all.joined(one.shape.stretch), area + even * one.shape.area())
            });
            let span = self
                .lifts
                .iter()
                .filter(|lift| lift.root == first.carrier)
                .map(|lift| lift.span)
                .fold(f64::INFINITY, f64::min);
            let whole = if first.kind == Share::Area { 1.0 } else { arm / span };
            parcels.push(Parcel { shape: Trapezoid::spread(stretch).scaled((whole - taken).max(0.0)), ..*first });
        }
        parcels
    }
}

/// A strip runs through the point in each of `ways`. The strips share the load by their stiffness there, and each gives
/// its part to its two ends by the lever rule. With no such strip, the nearest support takes it all.
fn by_lever(bearings: &[Bearing], point: Point, ways: &[Point]) -> Vec<Parcel> {
    let strips = ways.iter().filter_map(|&way| {
        let ((first, a), (second, b)) = (first_met(bearings, point, way * -1.0)?, first_met(bearings, point, way)?);
        let (a, b) = (a.max(1e-4), b.max(1e-4));
        Some((
            (a + b) / (a * b).powi(2),
            [(first, point - way * a, b / (a + b)), (second, point + way * b, a / (a + b))],
        ))
    });
    let strips: Vec<_> = strips.collect();
    let total: f64 = strips.iter().map(|strip| strip.0).sum();
    if strips.is_empty() {
        return nearest(bearings, point)
            .into_iter()
            .map(|(one, share)| reaching(one, point, one.edge.nearest(point), share))
            .collect();
    }
    let ends = strips
        .into_iter()
        .flat_map(|(stiffness, ends)| ends.map(|(bearing, at, share)| (bearing, at, share * stiffness / total)));
    ends.map(|(bearing, at, share)| reaching(bearing, point, at, share)).collect()
}

/// The supports that are nearest to a point, each with its share: the more squarely it faces the point, the more.
fn nearest(bearings: &[Bearing], point: Point) -> Vec<(&Bearing, f64)> {
    let least = bearings.iter().map(|one| one.edge.distance(point)).fold(f64::INFINITY, f64::min);
    let tied = bearings
        .iter()
        .filter(|one| one.edge.distance(point) <= least + 1e-4)
        .map(|one| (one, one.edge.across(point).max(1e-6)));
    let total: f64 = tied.clone().map(|one| one.1).sum();
    tied.map(|(one, weight)| (one, weight / total)).collect()
}

/// A `share` of a load at `point` that reaches a support round `at`. It spreads as it goes.
fn reaching(bearing: &Bearing, point: Point, at: Point, share: f64) -> Parcel {
    let stretch = bearing.round(bearing.edge.along(at), (at - point).length().max(STEP));
    bearing.parcel(Share::Area, Trapezoid::spread(stretch).scaled(share))
}

/// What the supports take of a unit load that is spread along a line on the slabs of a storey. On the joint between
/// two slabs each takes half, and a slab up to `leeway` aside counts. Empty if no slab is under it.
pub fn on_slabs(structure: &Structure, storey: usize, line: &Axis, leeway: f64) -> Vec<Parcel> {
    along(line, |point| {
        let under = |aside: f64| -> Vec<Vec<Parcel>> {
            let points = [aside, -aside].map(|left| point + line.normal() * left).into_iter();
            points.filter_map(|point| Some(structure.slab_at(storey, point, 0.0)?.carry(point))).collect()
        };
        let sides = Some(under(1e-3)).filter(|sides| !sides.is_empty()).unwrap_or_else(|| under(leeway + TOLERANCE));
        let share = 1.0 / sides.len() as f64;
        sides.into_iter().flatten().map(|parcel| Parcel { shape: parcel.shape.scaled(share), ..parcel }).collect()
    })
}

/// The same on a floor that is given only by its loads, which is taken to span between the walls that have them.
pub fn on_floor_of_loads(project: &Project, structure: &Structure, storey: usize, line: &Axis) -> Vec<Parcel> {
    let is_loaded = |carrier: Carrier| matches!(carrier, Carrier::Wall(wall) if structure.walls[wall].line_loads(project).next().is_some());
    let members = Members::of(structure, storey);
    let loaded = members.all.iter().filter(|member| member.bears && is_loaded(member.carrier));
    let bearings: Vec<Bearing> =
        loaded.flat_map(|one| [one.axis, one.axis.reversed()].map(|edge| Bearing::new(edge, one))).collect();
    along(line, |point| by_lever(&bearings, point, &[line.direction, line.normal()]))
}

fn along(line: &Axis, at_point: impl Fn(Point) -> Vec<Parcel>) -> Vec<Parcel> {
    let count = (line.length / STEP - 1e-6).ceil().max(1.0);
    let points = (0..count as usize).map(|step| line.at(line.length * (step as f64 + 0.5) / count));
    let parcels: Vec<Parcel> = points.flat_map(at_point).collect();
    let total: f64 = parcels.iter().filter(|one| one.kind == Share::Area).map(|one| one.shape.area()).sum();
    let mut gathered: Vec<Parcel> = Vec::new();
    for parcel in parcels {
        let (stretch, area) = (parcel.shape.stretch, parcel.shape.area() / total);
        let is_same = |known: &&mut Parcel| {
            let Stretch { from, to } = known.shape.stretch;
            (known.carrier, known.side, known.kind) == (parcel.carrier, parcel.side, parcel.kind)
                && (from - stretch.from).abs() + (to - stretch.to).abs() < 1e-6
        };
        match gathered.iter_mut().find(is_same) {
            Some(known) => known.shape = Trapezoid::spread(known.shape.stretch).scaled(known.shape.area() + area),
            None => gathered.push(Parcel { shape: Trapezoid::spread(stretch).scaled(area), ..parcel }),
        }
    }
    gathered
}
