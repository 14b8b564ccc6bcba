//! From the rows of `Walls` to the walls that stand: ends run to the centre lines that they meet, and rows in line join.

use super::junctions::continues;
use crate::calc::{Cell, Field};
use crate::geometry::{Axis, Index, Point, Stretch, TOLERANCE};
use crate::model::layout::{Leaves, RingLevel};
use crate::model::supports::FootingKind;
use crate::model::{Breadth, Project, Reach, Wall, narrowest};

/// What one row gives of a wall.
#[derive(Clone, Debug)]
pub struct WallPart {
    pub id: String,
    /// Index into the project's walls.
    pub row: usize,
    /// The row's cell for the thickness.
    pub thickness: Cell,
    /// Along the wall.
    pub stretch: Stretch,
    /// Where along the wall the row's first point lies.
    first: f64,
    /// 1 if the row runs the same way as the wall, −1 if against it.
    pub sense: f64,
}

impl WallPart {
    /// Where along the wall a position lies that is measured from the row's first point.
    pub fn place(&self, position: f64) -> f64 {
        crate::geometry::tidy(self.first + self.sense * position)
    }

    pub fn span(&self, position: f64, length: f64) -> Stretch {
        Stretch::between(self.place(position), self.place(position + length))
    }
}

/// In metres. A row that is shorter keeps its joints where they were typed, lest a neighbour swallow it.
const SHORT_ROW: f64 = 1.0;

struct Rows<'a> {
    project: &'a Project,
    storey: usize,
    /// Each with its index in the project.
    rows: Vec<(usize, &'a Wall)>,
    index: Index,
}

/// Each wall's centre line, and its parts with the earliest row first.
pub fn walls(project: &Project, storey: usize) -> Vec<(Axis, Vec<WallPart>)> {
    let rows: Vec<(usize, &Wall)> =
        project.walls.iter().enumerate().filter(|(_, row)| row.storeys.contains(storey)).collect();
    let typed: Vec<Axis> = rows.iter().map(|(_, row)| Axis::between(row.start, row.end)).collect();
    let all = Rows { project, storey, rows, index: Index::of(typed.iter().map(Axis::bounds)) };
    let axes: Vec<Axis> = (0..typed.len()).map(|row| all.run_to_centre_lines(&typed, row)).collect();
    let mut is_taken = vec![false; axes.len()];
    let mut walls = Vec::new();
    for first in 0..axes.len() {
        if std::mem::replace(&mut is_taken[first], true) {
            continue;
        }
        let (axis, members) = all.line_from(&axes, first, &mut is_taken);
        let part = |member: usize| WallPart {
            id: all.rows[member].1.id.clone(),
            row: all.rows[member].0,
            thickness: all.wall(member).thickness.cell,
            stretch: axis.shadow(&axes[member], axes[member].whole()).within(axis.whole()),
            first: axis.along(typed[member].start),
            sense: axis.sense(&typed[member]),
        };
        walls.push((axis, members.into_iter().map(part).collect()));
    }
    walls
}

impl Rows<'_> {
    fn wall(&self, row: usize) -> &Wall {
        self.rows[row].1
    }

    fn near(&self, row: usize, point: Point) -> impl Iterator<Item = usize> {
        // More than the thickest wall, and than any end can move.
        const REACH: f64 = 3.0;
        self.index.near(point.into(), REACH).into_iter().filter(move |&other| other != row)
    }

    /// The row that carries on in line from an end.
    fn next(&self, axes: &[Axis], row: usize, at_end: bool) -> Option<usize> {
        self.near(row, axes[row].ends()[usize::from(at_end)]).find(|&other| {
            let thickness = self.wall(row).thickness.value.max(self.wall(other).thickness.value);
            continues(&axes[row], &axes[other], thickness, at_end)
        })
    }

    fn run_to_centre_lines(&self, typed: &[Axis], row: usize) -> Axis {
        let axis = &typed[row];
        let [from, to] = [false, true].map(|at_end| {
            let end = if at_end { axis.length } else { 0.0 };
            let stays = self
                .next(typed, row, at_end)
                .is_some_and(|next| axis.length.min(typed[next].length) < SHORT_ROW || self.are_alike(row, next));
            let met = self.near(row, axis.at(end)).filter(|_| !stays).filter_map(|other| {
                let point = axis.meeting(&typed[other])?;
                let is_met = typed[other].whole().widened(TOLERANCE).contains(typed[other].along(point))
                    || [0.0, typed[other].length].iter().any(|&its| self.ends_in(typed, other, its, row, point));
                (is_met && self.ends_in(typed, row, end, other, point)).then(|| axis.along(point))
            });
            // Of twin walls, an end on the face between them belongs to the one that it has run through.
            let cost = |at: &f64| (at - end).abs() + 1e-6 * (at - axis.length / 2.0).abs();
            met.min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or(end)
        });
        if to - from < 4.0 * TOLERANCE { *axis } else { axis.part(Stretch { from, to }) }
    }

    /// Whether an end of `row`, as typed or on its centre line, lies in the thickness of `other` and near `meeting`.
    fn ends_in(&self, typed: &[Axis], row: usize, end: f64, other: usize, meeting: Point) -> bool {
        let (point, thickness) = (typed[row].at(end), self.wall(other).thickness.value);
        let is_inside = |point: Point| typed[other].across(point).abs() <= thickness / 2.0 + TOLERANCE;
        (meeting - point).length() <= thickness + self.wall(row).thickness.value
            && (is_inside(point) || is_inside(point + typed[row].normal() * self.wall(row).typed_offset))
    }

    /// Joins rows to both ends of `first`, for as long as they are alike and the line stays straight.
    fn line_from(&self, axes: &[Axis], first: usize, is_taken: &mut [bool]) -> (Axis, Vec<usize>) {
        let (mut members, mut joints) = (vec![first], Vec::from(axes[first].ends()));
        let mut line = axes[first];
        for forwards in [true, false] {
            let (mut row, mut at_end) = (first, forwards);
            while let Some(next) =
                self.next(axes, row, at_end).filter(|&next| !is_taken[next] && self.are_alike(first, next))
            {
                at_end ^= axes[row].direction.dot(axes[next].direction) < 0.0;
                let (near, far) = (axes[next].ends()[usize::from(!at_end)], axes[next].ends()[usize::from(at_end)]);
                let longer = if forwards { Axis::between(line.start, far) } else { Axis::between(far, line.end()) };
                if joints.iter().chain([&near]).any(|&joint| longer.across(joint).abs() > 1.5 * TOLERANCE) {
                    break;
                }
                joints.push(far);
                members.push(next);
                (line, row, is_taken[next]) = (longer, next, true);
            }
        }
        members.sort_unstable();
        (line, members)
    }

    /// Whether nothing that is said of two rows differs, here or in the sheets that name walls.
    fn are_alike(&self, a: usize, b: usize) -> bool {
        let (a, b) = (self.wall(a), self.wall(b));
        let own = |wall: &Wall| {
            let figures = [wall.restraint, wall.slab_bearing, wall.cast_length, wall.wind_moment_coefficient]
                .map(|field| field.value);
            let kind = (wall.thickness.value, wall.material.value, wall.role, wall.full_lintels, wall.dowels);
            (kind, figures, wall.plastered_faces.or(2.0), wall.leaves.map(leaves))
        };
        own(a) == own(b) && self.described(a) == self.described(b)
    }

    /// The figures of its footing and its backfill, and which rows give its ties and steel.
    fn described(&self, wall: &Wall) -> impl PartialEq {
        let (supports, layout) = (&self.project.supports, &self.project.layout);
        let figures = |fields: &[Field<f64>]| fields.iter().map(|field| field.value).collect::<Vec<_>>();
        let footing = narrowest(&supports.footings, |row| Breadth::of(&row.wall, &wall.id)).map(|(index, row)| {
            let sizes = figures(&[row.width, row.thickness, row.founding_depth, row.offset, row.steps, row.top_width]);
            (row.kind.value, row.is_balanced, sizes, (row.kind.value == FootingKind::Reinforced).then_some(index))
        });
        let backfill = narrowest(&supports.backfills, |row| Breadth::of(&row.wall, &wall.id)).map(|(_, row)| {
            figures(&[
                row.unit_weight,
                row.coefficient,
                row.surcharge,
                row.ground_depth,
                row.water_depth,
                row.moment_factor,
            ])
        });
        let is_own = |reach: &Reach| reach.wall.is_some() && reach.over(&wall.id, self.storey).is_some();
        let rings = layout.ring_beams.iter().filter(|ring| is_own(&ring.reach));
        let rings: Vec<(Option<RingLevel>, _, _)> = rings
            .map(|ring| (ring.level, (ring.width.value, ring.depth.value, ring.below_floor.value), ring.cage.figures()))
            .collect();
        let ties = layout.tie_columns.iter().position(|tie| is_own(&tie.reach) && tie.position.value.is_none());
        let steel = self.project.concrete.wall_steel.iter().position(|row| is_own(&row.reach));
        (footing, backfill.filter(|_| self.project.storeys[self.storey].basement), rings, ties, steel)
    }
}

fn leaves(leaves: Leaves) -> impl PartialEq {
    let sizes = [leaves.cavity, leaves.inner_facing, leaves.bearing].map(|size| size.map(|given| given.value));
    let ties = [leaves.tie_spacing, leaves.tie_courses, leaves.tie_diameter].map(|field| field.value);
    (leaves.thickness.value, leaves.material.value, sizes, leaves.ties.value, ties)
}
