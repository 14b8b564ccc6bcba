//! Strips, pads, and the beams that tie the pads.

use super::bands::{band, outer_side, overall};
use super::section::bar_mass;
use super::{Kind, Section, Solid, Substance, Works};
use crate::calc::at_most;
use crate::findings::Mark;
use crate::geometry::{Axis, Direction, Point, Polygon, Rectangle, Stretch, TOLERANCE};
use crate::model::concrete::{PadFooting, PadKind};
use crate::model::supports::{FootingKind, StripFooting};
use crate::model::{MaterialKind, Project};
use crate::plan::WallStorey;
use crate::plan::footings::{pad_under, strip_under};
use crate::plan::frame::ColumnStorey;
use crate::results::Results;
use crate::text::text;

pub fn add(works: &mut Works) {
    let structure = &works.results.structure;
    let walls = structure.walls.iter().filter(|wall| wall.is_on_ground());
    let bare = walls.filter(|wall| add_strip(works, wall).is_none()).map(WallStorey::name).collect();
    let columns = || structure.columns.iter().filter(|column| column.stands_on.is_none());
    let padless = columns().filter(|column| add_pad(works, column).is_none()).map(|column| column.id.clone());
    let bare = [bare, padless.collect::<Vec<_>>()].concat();
    works.lacks(bare, |names| {
        text!("Footings with no sizes, under: {names}", "أساسات لم تُدخل أبعادها تحت: {names}", names)
    });
    if !works.results.project.concrete.tie_beams.is_empty() {
        let untied = columns().filter(|column| !tie_both_ways(works, column)).map(|it| it.id.clone()).collect();
        works.lacks(untied, |names| {
            text!(
                "Tie beams from {names}: in one direction or both, no footing lies within the span that was checked",
                "شيناجات الأعمدة {names}: لا يوجد أساس ضمن المجاز المدروس في أحد الاتجاهين أو كليهما",
                names
            )
        });
    }
}

fn levels(floor: f64, founding_depth: Option<f64>, thickness: f64) -> Stretch {
    let underside = floor - founding_depth.unwrap_or(0.0).max(thickness);
    Stretch { from: underside, to: underside + thickness }
}

/// A wall's footing, if it has its sizes.
fn strip<'a>(project: &'a Project, wall: &WallStorey) -> Option<(&'a StripFooting, Stretch)> {
    let row = strip_under(project, wall).filter(|row| wall.is_on_ground() && row.width.value.is_some())?;
    Some((row, levels(project.level(wall.storey), row.founding_depth.value, row.thickness.value?)))
}

/// With no footing, the level of the wall's floor.
pub fn footing_top(project: &Project, wall: &WallStorey) -> f64 {
    strip(project, wall).map_or(project.level(wall.storey), |(_, levels)| levels.to)
}

/// The levels of a beam on a footing. It is sunk into the footing as far as it would rise over the floor.
pub fn on_footing(top: f64, floor: f64, depth: f64) -> Stretch {
    let from = top.min(floor - depth);
    Stretch { from, to: from + depth }
}

pub fn pad_levels<'a>(project: &'a Project, column: &ColumnStorey) -> Option<(&'a PadFooting, Stretch)> {
    let row = pad_under(project, &project.concrete.columns[column.row]).filter(|_| column.stands_on.is_none())?;
    Some((row, levels(project.level(column.storey), row.founding_depth.value, row.thickness.value)))
}

/// Where a layer of a wall's footing lies across it, counted from the lowest. An offset is away from the outer face.
fn layer(results: &Results, wall: &WallStorey, step: u32) -> Option<Stretch> {
    let (row, _) = strip(&results.project, wall)?;
    let (width, last) = (row.width.value?, row.steps.or(1.0) - 1.0);
    let narrowed = (width - row.top_width.or(width)) * f64::from(step).min(last) / last.max(1.0);
    let (wall_span, own) = (overall(wall), width - narrowed);
    let offset = row.offset.or(0.0);
    let offset = if step == 0 { offset } else { offset.min((own - wall_span.length()).max(0.0) / 2.0) };
    let under_cladding =
        results.marks().take_while(|_| wall.row.leaves.is_some() && step == 0).find_map(|mark| match *mark {
            Mark::StripFooting { wall: own, centre, .. } if own == wall.index => centre,
            _ => None,
        });
    let centre = under_cladding.map_or(wall_span.middle(), |centre| outer_side(wall) * centre);
    Some(Stretch::around(centre - outer_side(wall) * offset, own))
}

fn add_strip(works: &mut Works, wall: &WallStorey) -> Option<()> {
    let project = &works.results.project;
    let (row, levels) = strip(project, wall)?;
    let substance = Substance::Concrete(match row.kind.value {
        FootingKind::Cyclopean => MaterialKind::CyclopeanConcrete,
        FootingKind::Plain => MaterialKind::PlainConcrete,
        FootingKind::Reinforced => MaterialKind::ReinforcedConcrete,
    });
    let steps = row.steps.or(1.0);
    for (step, stretch) in (0..steps as u32).flat_map(|step| wall.on_ground.iter().map(move |one| (step, *one))) {
        let level = |step: u32| levels.from + levels.length() * f64::from(step) / steps;
        let outline = band(&works.results.structure, wall, stretch, |wall| layer(works.results, wall, step));
        let solid =
            Solid::new(Kind::Strip, &row.id, wall.storey, outline, Stretch { from: level(step), to: level(step + 1) });
        let solid = Solid { substance, steel: Some(0.0), ..solid.along(wall, stretch).in_ground() };
        let area = stretch.length() * row.width.or(0.0);
        works.solids.push(if step == 0 { with_meshes(works, solid, None, area) } else { solid });
    }
    Some(())
}

fn with_meshes(works: &Works, solid: Solid, under: Option<usize>, area: f64) -> Solid {
    let meshes = works.results.marks().find_map(|mark| match mark {
        Mark::Meshes { footing, column, meshes } if *footing == solid.name && *column == under => Some(*meshes),
        _ => None,
    });
    let meshes = meshes.unwrap_or_default();
    let each_way = meshes.iter().flatten().map(|[diameter, spacing]| 2.0 * area * bar_mass(*diameter) / spacing);
    Solid { meshes, steel: each_way.reduce(|a, b| a + b), ..solid }
}

fn add_pad(works: &mut Works, column: &ColumnStorey) -> Option<()> {
    let (row, levels) = pad_levels(&works.results.project, column)?;
    let size = Point { x: row.size[0].value, y: row.size[1].value };
    let outline = Polygon::of(Rectangle::centred(row.centre(column.at), size).corners());
    let kind = if row.kind == PadKind::Plain { MaterialKind::PlainConcrete } else { MaterialKind::ReinforcedConcrete };
    let solid = Solid::new(Kind::Pad, &row.id, column.storey, outline, levels).in_ground();
    let solid = Solid { substance: Substance::Concrete(kind), source: column.index, ..solid };
    works.solids.push(with_meshes(works, solid, Some(column.index), size.x * size.y));

    let offset = Point { x: row.offset[0].or(0.0), y: row.offset[1].or(0.0) };
    let way = if offset.x.abs() >= offset.y.abs() { Direction::X } else { Direction::Y };
    if let [Some(length), Some(x), Some(y)] = row.strap.map(|size| size.value) {
        let cage = works.results.marks().find_map(|mark| match *mark {
            Mark::StrapCage { column: own, cage } if own == column.index => Some(cage),
            _ => None,
        });
        let axis = Axis { start: column.at, direction: way.unit() * way.of(offset).signum(), length };
        let name = format!("{}/{}", row.id, column.id);
        add_ground_beam(works, &name, column, axis, Section::of_beam(Point { x, y }, cage));
    }
    Some(())
}

/// A beam that runs there already is not doubled.
fn add_ground_beam(works: &mut Works, name: &str, column: &ColumnStorey, axis: Axis, section: Section) {
    let mut beams = works.solids.iter().filter(|solid| solid.kind == Kind::GroundBeam);
    let is_there =
        beams.any(|beam| beam.axis.is_some_and(|own| axis.ends().iter().all(|end| own.distance(*end) <= TOLERANCE)));
    let Some((_, pad)) = pad_levels(&works.results.project, column).filter(|_| !is_there) else { return };
    let outline = Polygon::band(&axis, axis.whole(), Stretch::around(0.0, section.size.x));
    let levels = on_footing(pad.to, works.levels(column.storey).from, section.size.y);
    let solid = Solid { axis: Some(axis), ..Solid::new(Kind::GroundBeam, name, column.storey, outline, levels) };
    works.add_reinforced(solid.in_ground(), section, axis.length);
}

/// A row of tie beams has a span but no place. It runs along x and y to the nearest wall or column on the ground,
/// where that is no farther than the span that was checked; of several rows, the shortest that reaches.
fn tie_both_ways(works: &mut Works, column: &ColumnStorey) -> bool {
    let results = works.results;
    let mut tie = |direction: Point| {
        let ray = Axis { start: column.at, direction, length: 0.0 };
        let walls = results.structure.in_storey(column.storey).iter().filter_map(|wall| {
            let point = ray.meeting(&wall.axis)?;
            wall.on_ground
                .iter()
                .any(|part| part.distance(wall.axis.along(point)) <= TOLERANCE)
                .then(|| ray.along(point))
        });
        let in_line = |other: &&ColumnStorey| {
            other.stands_on.is_none() && ray.across(other.at).abs() <= direction.left().dot(other.size).abs() / 2.0
        };
        let columns = results.structure.columns_in(column.storey).iter().filter(in_line).map(|it| ray.along(it.at));
        let length = walls.chain(columns).filter(|length| *length > TOLERANCE).reduce(f64::min)?;
        let rows = results.project.concrete.tie_beams.iter().filter(|row| at_most(length, row.span.value));
        let row = rows.min_by(|a, b| a.span.value.total_cmp(&b.span.value))?;
        let cage = results.marks().find_map(|mark| match mark {
            Mark::TieBeamCage { id, cage } if *id == row.id => Some(*cage),
            _ => None,
        });
        let section = Section::of_beam(Point { x: row.width.value, y: row.depth.value }, cage);
        add_ground_beam(works, &row.id, column, Axis { length, ..ray }, section);
        Some(())
    };
    let tied = Direction::BOTH.map(|way| [1.0, -1.0].map(|sign| tie(way.unit() * sign).is_some()));
    tied.iter().all(|sides| sides.contains(&true))
}
