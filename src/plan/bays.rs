//! The distances between neighbouring bearing walls that a floor spans (3-2-4).

use super::frame::{self, BeamStorey, ColumnStorey};
use super::slabs::{Share, SlabStorey, Spanning, first_met};
use super::structure::{Structure, WallStorey};
use super::wall_line::WallLine;
use crate::calc::at_most;
use crate::geometry::Axis;
use crate::geometry::{Point, Stretch, TOLERANCE};
use crate::model::Project;

/// A floor more than this many times as long as it is wide spans only the short way.
const ONE_WAY: f64 = 2.0;
/// Walls that differ by up to 30° face each other.
const FACING: f64 = 0.5;

/// The floor between a bearing wall and the next one that faces it.
#[derive(Clone, Copy, Debug)]
pub struct Bay {
    /// Indices into the structure's walls.
    pub walls: [usize; 2],
    /// Along the first wall.
    pub stretch: Stretch,
    /// Between the centre lines; positive if the second wall lies to the left of the first.
    pub offset: f64,
    /// Where the two are nearest, if they are askew.
    least_span: f64,
}

/// A slab that rests on a stretch of a wall, and the side that it lies on.
type Rest = (usize, Stretch, f64);

/// How the floor gets from one wall of a bay to the other.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Crossing {
    /// It spans the other way.
    Not,
    /// By way of beams or columns, or the workbook does not say how.
    InParts,
    /// A slab or beam spans from wall to wall.
    Whole,
}

impl Bay {
    pub fn span(&self) -> f64 {
        self.offset.abs()
    }

    /// The end walls of a corridor face each other, but are no bay unless something spans between them.
    fn in_parts(&self) -> Crossing {
        if at_most(self.span(), ONE_WAY * self.stretch.length()) { Crossing::InParts } else { Crossing::Not }
    }

    /// Whether a point lies in it or within `margin` of it; a negative margin narrows only its span.
    pub fn holds(&self, structure: &Structure, point: Point, margin: f64) -> bool {
        let axis = &structure.walls[self.walls[0]].axis;
        self.stretch.widened(margin.max(TOLERANCE)).contains(axis.along(point))
            && Stretch::between(0.0, self.offset).widened(margin).contains(axis.across(point))
    }

    /// The stretch of a wall of its storey that lies on or within its edges.
    pub fn stretch_of(&self, structure: &Structure, wall: &WallStorey) -> Option<Stretch> {
        let axis = &structure.walls[self.walls[0]].axis;
        let corners = [self.stretch.from, self.stretch.to].map(|at| axis.at(at));
        let corners = corners.into_iter().flat_map(|near| [near, near + axis.normal() * self.offset]);
        let beside = corners.map(|corner| Stretch::around(wall.axis.along(corner), 0.0)).reduce(Stretch::joined)?;
        let stretch = beside.within(wall.reach());
        let is_inside = self.holds(structure, wall.axis.at(stretch.middle()), wall.thickness / 2.0);
        (stretch.length() > wall.thickness && is_inside).then_some(stretch)
    }
}

/// By storey. A bay is found from each of its two walls that carries it.
pub fn find(project: &Project, structure: &Structure) -> Vec<Vec<Bay>> {
    let mut rests: Vec<Vec<Rest>> = vec![Vec::new(); structure.walls.len()];
    for reaction in structure.reactions.iter().filter(|reaction| reaction.kind == Share::Area) {
        if !structure.slabs[reaction.slab].is_cantilever() && reaction.side != 0.0 {
            rests[reaction.wall].push((reaction.slab, reaction.shape.stretch, reaction.side));
        }
    }
    let mut bays = vec![Vec::new(); project.storeys.len()];
    for wall in structure.walls.iter().filter(|wall| wall.is_bearing() && !wall.is_outside) {
        let line = structure.line_of(wall, WallStorey::is_bearing);
        if line.parts.iter().all(|part| part.index >= wall.index) {
            let found = [1.0, -1.0].into_iter().flat_map(|side| beside(structure, &line, side));
            let counts = |bay: &Bay| match by_floor(project, structure, &line, &rests, bay)
                .max(by_beams(structure, &line, bay))
            {
                Crossing::Not => false,
                Crossing::InParts => !has_columns(project, structure, bay),
                Crossing::Whole => true,
            };
            bays[wall.storey].extend(found.filter(counts));
        }
    }
    bays
}

fn beside(structure: &Structure, line: &WallLine, side: f64) -> Vec<Bay> {
    let (wall, whole) = (line.wall, line.whole());
    let axis = &wall.axis;
    let faces = |other: &&WallStorey| other.is_bearing() && !other.is_outside && axis.sine(&other.axis) <= FACING;
    let facing: Vec<(&WallStorey, Stretch)> = (structure.in_storey(wall.storey).iter().filter(faces))
        .map(|other| (other, line.stretch(other, other.reach())))
        .filter(|(_, stretch)| stretch.within(whole).length() > TOLERANCE)
        .collect();
    let distance = |other: &WallStorey, at: f64| {
        let along = (at - axis.along(other.axis.start)) / axis.direction.dot(other.axis.direction);
        side * axis.across(other.axis.at(along))
    };
    let is_divided = |at: f64, span: f64| {
        let crossing = line.junctions().filter(|(place, ..)| (place - at).abs() <= TOLERANCE);
        crossing.map(|(.., junction)| &structure.walls[junction.other]).any(|other| {
            let reach = (side * axis.across(other.axis.start)).max(side * axis.across(other.axis.end()));
            other.is_bearing() && reach >= span / 2.0
        })
    };

    let ends = facing.iter().flat_map(|(_, stretch)| [stretch.from, stretch.to]);
    let mut bays: Vec<Bay> = Vec::new();
    for piece in whole.cut_at(ends.chain(line.junctions().map(|(at, ..)| at))) {
        let opposite = facing.iter().filter(|(_, stretch)| stretch.contains(piece.middle()));
        let nearest = opposite
            .map(|&(other, _)| (other, distance(other, piece.from).max(distance(other, piece.to))))
            .filter(|&(other, span)| span > wall.thickness.max(other.thickness) / 2.0)
            .min_by(|a, b| a.1.total_cmp(&b.1));
        let Some((other, span)) = nearest else { continue };
        let least_span = distance(other, piece.from).min(distance(other, piece.to));
        let runs_on = |last: &&mut Bay| {
            last.stretch.to >= piece.from - TOLERANCE
                && (last.walls[1] == other.index || (last.span() - span).abs() <= TOLERANCE)
                && !is_divided(piece.from, span)
        };
        match bays.last_mut().filter(runs_on) {
            Some(last) => {
                (last.stretch.to, last.offset, last.least_span) =
                    (piece.to, side * span.max(last.span()), least_span.min(last.least_span))
            }
            None => {
                bays.push(Bay { walls: [wall.index, other.index], stretch: piece, offset: side * span, least_span })
            }
        }
    }
    bays
}

fn by_floor(project: &Project, structure: &Structure, line: &WallLine, rests: &[Vec<Rest>], bay: &Bay) -> Crossing {
    let (storey, axis) = (line.wall.storey, &line.wall.axis);
    let outwards = axis.normal() * bay.offset.signum();
    let resting = line.parts.iter().flat_map(|part| rests[part.index].iter().map(move |rest| (part, rest)));
    let by_slabs = resting.filter_map(|(part, &(slab, stretch, side))| {
        let shared = line.stretch(part, stretch).within(bay.stretch);
        let is_in_bay = shared.length() > TOLERANCE && part.axis.normal().dot(outwards) * side > 0.0;
        is_in_bay.then(|| {
            by_slab(
                &structure.slabs[slab],
                Axis { start: axis.at(shared.middle()), direction: outwards, length: 0.0 },
                bay,
                line.wall.thickness,
            )
        })
    });
    let has_point_load = |part: &&WallStorey| {
        project.point_loads.iter().any(|load| part.part(&load.wall).is_some() && load.storeys.contains(storey))
    };
    let has_given_load = |part: &&WallStorey| part.line_loads(project).next().is_some() || has_point_load(part);
    // Under a slab, a given load is a parapet or the like, and tells nothing of how the floor spans.
    let is_slabbed = [0.25, 0.5, 0.75].iter().all(|share| {
        structure.is_spanned(storey, axis.at(bay.stretch.middle()) + axis.normal() * (share * bay.offset))
    });
    let is_undescribed =
        structure.slabs_in(storey).is_empty() || (!is_slabbed && line.parts.iter().any(has_given_load));
    by_slabs.chain(is_undescribed.then(|| bay.in_parts())).max().unwrap_or(Crossing::Not)
}

/// `out` leaves the wall where the slab rests on it.
fn by_slab(slab: &SlabStorey, out: Axis, bay: &Bay, thickness: f64) -> Crossing {
    let through = |line: &Axis, at: f64| {
        slab.outline
            .inside(line)
            .into_iter()
            .min_by(|a, b| a.distance(at).total_cmp(&b.distance(at)))
            .unwrap_or_default()
    };
    let to_support =
        first_met(&slab.bearings, out.at(thickness / 2.0), out.direction).map(|(_, span)| span + thickness / 2.0);
    let depth = through(&out, thickness).to.min(to_support.unwrap_or(f64::INFINITY));
    let width = through(&Axis { start: out.at(depth / 2.0), direction: out.normal(), length: 0.0 }, 0.0).length();
    // Beside a skew wall the bay's span is its greatest, which the slab does not reach everywhere.
    let is_whole = depth >= bay.least_span - thickness;
    match slab.spanning {
        Spanning::OneWay(way) if way.dot(out.direction).abs() < FACING => Crossing::Not,
        Spanning::OneWay(_) if !is_whole => Crossing::InParts,
        Spanning::OneWay(_) => Crossing::Whole,
        _ if !is_whole && at_most(depth, width) => Crossing::InParts,
        _ if !is_whole => bay.in_parts(),
        _ if at_most(depth, ONE_WAY * width) => Crossing::Whole,
        _ => Crossing::Not,
    }
}

/// Each span that leaves the wall on the bay's side.
fn by_beams(structure: &Structure, line: &WallLine, bay: &Bay) -> Crossing {
    let axis = &line.wall.axis;
    let crossing = |beam: &BeamStorey, near: &frame::Support, far: &frame::Support| {
        let is_on_wall =
            matches!(near.on, frame::Rest::Wall(contact) if line.parts.iter().any(|part| part.index == contact.wall));
        let is_in_bay = bay.stretch.widened(-TOLERANCE).contains(axis.along(beam.axis.at(near.at)));
        let reach = axis.across(beam.axis.at(far.at)) * bay.offset.signum();
        if !is_on_wall || !is_in_bay || reach <= line.wall.thickness {
            Crossing::Not
        } else if reach < bay.span() - line.wall.thickness {
            bay.in_parts()
        } else {
            Crossing::Whole
        }
    };
    let beams = structure.beams_in(line.wall.storey).iter();
    let spans = beams.flat_map(|beam| beam.supports.windows(2).map(move |ends| (beam, &ends[0], &ends[1])));
    spans.map(|(beam, a, b)| crossing(beam, a, b).max(crossing(beam, b, a))).max().unwrap_or(Crossing::Not)
}

/// Whether a column stands between its two walls and carries the floor.
fn has_columns(project: &Project, structure: &Structure, bay: &Bay) -> bool {
    let wall = &structure.walls[bay.walls[0]];
    let inner = Bay { stretch: bay.stretch.widened(-wall.thickness), ..*bay };
    let bears = |column: &&ColumnStorey| {
        let mut supports = structure.beams_in(wall.storey).iter().flat_map(|beam| &beam.supports);
        (structure.slabs_in(wall.storey).is_empty() && !structure.is_idle(project, column))
            || supports.any(|support| matches!(support.on, frame::Rest::Column(index) if index == column.index))
    };
    let mut columns = structure.columns_in(wall.storey).iter().filter(bears);
    columns.any(|column| inner.holds(structure, column.at, -wall.thickness))
}
