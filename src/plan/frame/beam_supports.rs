//! What each beam rests on: a column, else a bearing wall, else another beam.

use super::{BeamStorey, ColumnStorey, Contact, Rest, Support};
use crate::diagnostic::Diagnostics;
use crate::geometry::{Axis, Stretch, TOLERANCE};
use crate::model::supports::Beam;
use crate::model::{MaterialKind, Project};
use crate::plan::slabs::{LEDGE, one_sided};
use crate::plan::{Structure, WallStorey};
use crate::text::text;

/// Supports closer than this, in metres, are one.
const SHORTEST_SPAN: f64 = 0.5;

pub fn place(project: &Project, structure: &mut Structure, storey: usize, diagnostics: &mut Diagnostics) {
    let rows = project.supports.beams.iter().filter(|row| row.storeys.contains(storey));
    let mut beams: Vec<BeamStorey> =
        rows.enumerate().map(|(index, row)| on_columns_and_walls(structure, row, storey, index)).collect();
    rest_on_each_other(&mut beams);
    for beam in &beams {
        report(beam, &beams, structure.in_storey(storey), diagnostics);
    }

    let mut order = Vec::new();
    (0..beams.len()).for_each(|index| push_after_its_supports(&beams, index, &mut order));
    let first = structure.beams.len();
    let placed = |index: usize| first + order.iter().position(|&known| known == index).unwrap_or(0);
    for &index in &order {
        let mut beam = BeamStorey { index: placed(index), ..beams[index].clone() };
        for support in &mut beam.supports {
            if let Rest::Beam { beam: other, .. } = &mut support.on {
                *other = placed(*other);
            }
        }
        beam.on_frame = beam.supports.iter().all(|support| match support.on {
            Rest::Column(_) => true,
            Rest::Beam { beam, .. } => structure.beams[beam].on_frame,
            Rest::Wall(contact) => project
                .materials
                .get(structure.walls[contact.wall].row.material.value)
                .is_some_and(|material| material.kind == MaterialKind::ReinforcedConcrete),
        });
        structure.beams.push(beam);
    }
}

fn on_columns_and_walls(structure: &Structure, row: &Beam, storey: usize, index: usize) -> BeamStorey {
    let axis = Axis::between(row.start, row.end);
    let mut beam =
        BeamStorey { index, row: row.clone(), storey, axis, supports: Vec::new(), slabs: Vec::new(), on_frame: false };
    let walls = || structure.in_storey(storey).iter().filter(|wall| wall.is_bearing());
    let columns = structure.columns_in(storey).iter().filter_map(|column| on_column(row, &axis, column));
    let mut across: Vec<(f64, Support)> = walls().filter_map(|wall| across_wall(row, &axis, wall)).collect();
    across.sort_by(|a, b| a.0.total_cmp(&b.0));
    let in_line = walls().flat_map(|wall| in_line_with_wall(row, &axis, wall));
    for support in columns.chain(across.into_iter().map(|(_, support)| support)).chain(in_line) {
        beam.add_support(support);
    }
    beam
}

impl BeamStorey {
    fn add_support(&mut self, support: Support) {
        if self.supports.iter().all(|known| (known.at - support.at).abs() >= SHORTEST_SPAN) {
            let place = self.supports.partition_point(|known| known.at < support.at);
            self.supports.insert(place, support);
        }
    }

    fn is_stable(&self) -> bool {
        self.supports.len() >= 2
    }

    /// Where it would rest on a beam that it meets or crosses.
    fn meeting(&self, other: &BeamStorey) -> Option<(Support, f64)> {
        let point = self.axis.meeting(&other.axis)?;
        let (at, other_at) = (self.axis.along(point), other.axis.along(point));
        let touches = |one: &BeamStorey, at: f64, crossed: &BeamStorey| {
            one.axis.whole().widened(crossed.row.width.value / 2.0 + TOLERANCE).contains(at)
        };
        (touches(self, at, other) && touches(other, other_at, self))
            .then_some((Support { at, on: Rest::Beam { beam: other.index, at: other_at } }, other_at))
    }
}

fn on_column(row: &Beam, axis: &Axis, column: &ColumnStorey) -> Option<Support> {
    let at = axis.along(column.at);
    let is_within = axis.whole().widened(column.half_size(axis.direction) + TOLERANCE).contains(at);
    let leeway = column.half_size(axis.normal()).max(row.width.value / 2.0) + TOLERANCE;
    (is_within && axis.across(column.at).abs() <= leeway).then_some(Support { at, on: Rest::Column(column.index) })
}

/// With how far the meeting lies past the wall's end.
fn across_wall(row: &Beam, axis: &Axis, wall: &WallStorey) -> Option<(f64, Support)> {
    let point = axis.meeting(&wall.axis)?;
    let (at, on_wall) = (axis.along(point), wall.axis.along(point));
    let half_wall = wall.thickness / 2.0 / axis.sine(&wall.axis).max(0.5) + TOLERANCE;
    if !axis.whole().widened(half_wall).contains(at) || !wall.reach().widened(TOLERANCE).contains(on_wall) {
        return None;
    }
    let side = |end: f64| wall.axis.across(axis.at(end)).signum();
    let runs_through = at > half_wall && at < axis.length - half_wall;
    let from_side = match (at > half_wall, at < axis.length - half_wall) {
        (true, true) if at.min(axis.length - at) < half_wall + LEDGE => {
            Some(side(if 2.0 * at > axis.length { 0.0 } else { axis.length }))
        }
        (true, true) => None,
        (true, false) => Some(side(0.0)),
        (false, _) => Some(side(axis.length)),
    };
    let bearing = row.bearing.value.filter(|_| !runs_through).unwrap_or(wall.thickness).min(wall.thickness);
    let contact = Contact {
        wall: wall.index,
        at: wall.axis.whole().clamp(on_wall),
        along: row.width.value,
        across: bearing,
        eccentricity: from_side.map_or(0.0, |side| side * one_sided(wall.thickness, Some(bearing))),
        in_line: false,
    };
    Some((wall.axis.whole().distance(on_wall), Support { at, on: Rest::Wall(contact) }))
}

/// A beam that carries on from the end of a wall rests on that end.
fn in_line_with_wall(row: &Beam, axis: &Axis, wall: &WallStorey) -> Vec<Support> {
    let Some((stretch, offset)) = wall.axis.beside(axis) else { return Vec::new() };
    if offset.abs() > wall.thickness / 2.0 {
        return Vec::new();
    }
    let (length, width) = (wall.axis.length, row.width.value);
    let along = row.bearing.or(wall.thickness).min(length);
    let across = Stretch::around(offset, width).within(Stretch::around(0.0, wall.thickness));
    let support = |at: f64| Support {
        at: axis.along(wall.axis.at(at)),
        on: Rest::Wall(Contact {
            wall: wall.index,
            at,
            along,
            across: across.length(),
            eccentricity: across.middle(),
            in_line: true,
        }),
    };
    let leaves_first = stretch.from < -TOLERANCE && stretch.to >= -TOLERANCE;
    let leaves_last = stretch.to > length + TOLERANCE && stretch.from <= length + TOLERANCE;
    let ends = [leaves_first.then_some(along / 2.0), leaves_last.then_some(length - along / 2.0)];
    ends.into_iter().flatten().map(support).collect()
}

/// A beam that cannot stand alone rests on each beam that can, and that it meets. Then an end that
/// is still free rests on a span that it runs into, unless that span already hangs from it.
fn rest_on_each_other(beams: &mut [BeamStorey]) {
    loop {
        let stable: Vec<usize> = (0..beams.len()).filter(|&index| beams[index].is_stable()).collect();
        for index in (0..beams.len()).filter(|index| !stable.contains(index)) {
            for &other in &stable {
                if let Some((support, _)) = beams[index].meeting(&beams[other]) {
                    beams[index].add_support(support);
                }
            }
        }
        if beams.iter().filter(|beam| beam.is_stable()).count() == stable.len() {
            break;
        }
    }
    for index in 0..beams.len() {
        for other in 0..beams.len() {
            let Some((support, other_at)) = beams[index].meeting(&beams[other]) else { continue };
            let beam = &beams[index];
            let from_end = support.at.min(beam.axis.length - support.at);
            let is_end = from_end <= beams[other].row.width.value / 2.0 + TOLERANCE;
            let is_held = beams[other].is_stable() && beams[other].supported().contains(other_at);
            if beam.is_stable() && is_end && is_held && !hangs_from(beams, other, index) {
                beams[index].add_support(support);
            }
        }
    }
}

fn hangs_from(beams: &[BeamStorey], upper: usize, lower: usize) -> bool {
    let mut carriers = Vec::new();
    push_after_its_supports(beams, upper, &mut carriers);
    carriers.contains(&lower)
}

fn push_after_its_supports(beams: &[BeamStorey], index: usize, order: &mut Vec<usize>) {
    if order.contains(&index) {
        return;
    }
    for support in &beams[index].supports {
        if let Rest::Beam { beam, .. } = support.on {
            push_after_its_supports(beams, beam, order);
        }
    }
    order.push(index);
}

fn report(beam: &BeamStorey, beams: &[BeamStorey], walls: &[WallStorey], diagnostics: &mut Diagnostics) {
    let (id, cell) = (&beam.row.id, beam.row.cell);
    let shared = |other: &Axis, width: f64| {
        let beside = beam.axis.beside(other).filter(|(_, offset)| offset.abs() < width / 2.0);
        beside.map_or(0.0, |(stretch, _)| stretch.within(beam.axis.whole()).length())
    };
    let is_twin = |other: &&BeamStorey| shared(&other.axis, other.row.width.value) > SHORTEST_SPAN;
    let is_all_under =
        |wall: &&WallStorey| wall.is_bearing() && shared(&wall.axis, wall.thickness) > beam.axis.length - TOLERANCE;
    if let Some(other) = beams[..beam.index].iter().find(is_twin) {
        diagnostics.error(
            cell,
            text!(
                "Beam {id} overlaps beam {other}.",
                "الجائز {id} يتداخل مع الجائز {other}.",
                id,
                other = other.row.id
            ),
            text!("Check their ends and storeys.", "دقّق إحداثيات أطرافهما وطوابقهما."),
        );
    } else if let Some(wall) = walls.iter().find(is_all_under) {
        diagnostics.error(
            cell,
            text!(
                "Beam {id} lies on wall {wall} for its whole length.",
                "الجائز {id} مستند بكامل طوله على الجدار {wall}.",
                id,
                wall = wall.row.id
            ),
            text!(
                "Ring beams and lintels have their own sheets. Keep this one for beams that span where there is no wall.",
                "للروابط الأفقية والأعتاب أوراق خاصة بها، وهذه الورقة للجوائز التي لا جدار تحتها."
            ),
        );
    } else if !beam.is_stable() {
        diagnostics.error(
            cell,
            text!("Beam {id} has fewer than two supports.", "للجائز {id} أقل من مسندين.", id),
            text!(
                "End it on a bearing wall, a column or another beam, in each of its storeys. Give a cantilever in one row with the span behind it.",
                "أسند طرفيه على جدار حامل أو عمود أو جائز آخر في كل طوابقه، وأدخل الظفر مع المجاز الذي خلفه في سطر واحد."
            ),
        );
    }
}
