//! The walls, and what lies in and on them: openings, lintels, ring beams, tie columns and parapets.

use super::bands::{band, leaves, outer_side, overall};
use super::foundations::{footing_top, on_footing};
use super::section::bar_mass;
use super::{Kind, Section, Solid, Substance, Works};
use crate::findings::Mark;
use crate::geometry::{Axis, Point, Polygon, Stretch, TOLERANCE};
use crate::model::equipment::Carrier;
use crate::model::layout::{RingBeam, RingLevel};
use crate::model::supports::LintelKind;
use crate::model::{Choice, MaterialKind, Project};
use crate::plan::WallStorey;
use crate::plan::ties::{Ties, ring_beam, takes_ties};
use crate::resistance::concrete::walls::steel_of;
use crate::text::text;

/// An opening cuts this far past the faces, so that rounding leaves no skin over it.
const THROUGH: f64 = 0.0005;

pub fn add(works: &mut Works) {
    let mut walls: Vec<&WallStorey> = works.results.structure.walls.iter().collect();
    // A junction belongs to the wall that runs through it.
    let rank = |wall: &WallStorey| (wall.is_bearing(), wall.is_external());
    walls.sort_by(|a, b| rank(b).cmp(&rank(a)).then(b.axis.length.total_cmp(&a.axis.length)));
    for wall in walls {
        add_wall(works, wall);
        RingLevel::ALL.iter().for_each(|level| add_ring(works, wall, *level));
    }
    add_lintels(works);
    add_tie_columns(works);
    add_parapets(works);
}

fn add_wall(works: &mut Works, wall: &WallStorey) {
    let (project, structure, levels) = (&works.results.project, &works.results.structure, works.levels(wall.storey));
    let buried = Stretch { from: footing_top(project, wall), to: levels.from };
    let stubs = wall.on_ground.iter().map(|stretch| (*stretch, buried, true));
    for (stretch, levels, is_foundation) in [(wall.reach(), levels, false)].into_iter().chain(stubs) {
        for (leaf, material) in leaves(wall).iter().enumerate().filter_map(|(leaf, it)| Some((leaf, it.as_ref()?.1))) {
            let outline = band(structure, wall, stretch, |wall| Some(leaves(wall)[leaf]?.0));
            let steel = (leaf == 0).then(|| steel(project, wall, stretch, levels, is_foundation)).flatten();
            let solid = Solid::new(Kind::Wall, wall.name(), wall.storey, outline, levels).along(wall, stretch);
            works.solids.push(Solid { substance: Substance::Material(material), steel, is_foundation, ..solid });
        }
    }
    for hole in &wall.openings {
        let outline = Polygon::band(&wall.axis, hole.stretch, overall(wall).widened(THROUGH));
        let levels = Stretch { from: levels.from + hole.sill, to: levels.from + hole.sill + hole.height };
        works.solids.push(Solid::new(Kind::Opening, "", wall.storey, outline, levels).along(wall, hole.stretch));
    }
}

/// In kg: the meshes of a reinforced wall, and the bars at its ends and beside its openings.
fn steel(project: &Project, wall: &WallStorey, stretch: Stretch, levels: Stretch, is_buried: bool) -> Option<f64> {
    let is_reinforced = project.materials[wall.row.material.value].kind == MaterialKind::ReinforcedConcrete;
    let steel = steel_of(project, wall).filter(|_| is_reinforced)?;
    let [up, across] =
        [steel.vertical, steel.horizontal].map(|it| Some(bar_mass(it.diameter.value?) / it.spacing.value?));
    let face = if is_buried { stretch.length() * levels.length() } else { wall.face_area(stretch, 0.0) };
    let ends = steel.ends.count.or(0.0) * bar_mass(steel.ends.diameter.or(0.0)) * levels.length();
    Some(steel.meshes.or(2.0) * (up? + across?) * face + 2.0 * (1 + wall.openings.len()) as f64 * ends)
}

/// A wall's ring beam at one level, and where it lies across the wall. A narrow one keeps to the inner face.
fn ring<'a>(project: &'a Project, wall: &WallStorey, level: RingLevel) -> Option<(&'a RingBeam, Stretch)> {
    let row = ring_beam(project, wall, level).filter(|row| row.reach.wall.is_some() || takes_ties(project, wall))?;
    let width = row.width.or(wall.thickness);
    let set_back = if wall.is_external() { (wall.thickness - width).max(0.0) / 2.0 } else { 0.0 };
    Some((row, Stretch::around(-outer_side(wall) * set_back, width)))
}

fn add_ring(works: &mut Works, wall: &WallStorey, level: RingLevel) {
    let (project, storey) = (&works.results.project, works.levels(wall.storey));
    let Some((row, across)) = ring(project, wall, level) else { return };
    let depth = row.depth.value;
    let (levels, stretches) = match level {
        RingLevel::Slab => (Stretch { from: storey.to - depth, to: storey.to }, vec![wall.reach()]),
        RingLevel::MidHeight => {
            let levels = Stretch { from: storey.middle() - depth, to: storey.middle() };
            let holes = wall.openings.iter().map(|hole| (hole.stretch, storey.from + hole.sill, hole.height));
            let cutting = holes.filter(|(_, sill, height)| *sill < levels.to && sill + height > levels.from);
            (levels, wall.reach().without(&cutting.map(|(stretch, ..)| stretch).collect::<Vec<_>>()))
        }
        RingLevel::Footing => {
            let underside = row.below_floor.value.map_or(footing_top(project, wall), |top| storey.from - top - depth);
            (on_footing(underside, storey.from, depth), wall.on_ground.clone())
        }
    };
    for stretch in stretches {
        let outline = band(&works.results.structure, wall, stretch, |wall| Some(ring(project, wall, level)?.1));
        let solid = Solid::new(Kind::RingBeam, &row.id, wall.storey, outline, levels).along(wall, stretch);
        let section = Section::of_tie(Point { x: across.length(), y: depth }, &row.cage);
        works.add_reinforced(Solid { is_foundation: level == RingLevel::Footing, ..solid }, section, stretch.length());
    }
}

fn add_lintels(works: &mut Works) {
    let (results, walls) = (works.results, &works.results.structure.walls);
    let mut bare: Vec<usize> = walls.iter().map(|wall| wall.openings.len()).collect();
    for mark in results.marks() {
        let Mark::Lintels { name, row: source, over, cage } = mark else { continue };
        let row = &results.project.supports.lintels[*source];
        for &(wall, opening) in over {
            let (wall, depth) = (&walls[wall], row.depth.value);
            let Some(hole) = wall.openings.iter().find(|hole| hole.stretch == opening) else { continue };
            bare[wall.index] = bare[wall.index].saturating_sub(1);
            let (substance, bearing) = match row.kind.value {
                LintelKind::Concrete => (Substance::REINFORCED, row.bearing.or(0.0)),
                LintelKind::Steel => (Substance::Steel, row.bearing.or(0.0)),
                _ => (Substance::Material(wall.row.material.value), depth),
            };
            let (stretch, head) = (opening.widened(bearing), works.levels(wall.storey).from + hole.sill + hole.height);
            let (outline, levels) =
                (Polygon::band(&wall.axis, stretch, overall(wall)), Stretch { from: head, to: head + depth });
            let solid = Solid::new(Kind::Lintel, name, wall.storey, outline, levels).along(wall, stretch);
            let section = Section::of_beam(Point { x: overall(wall).length(), y: depth }, *cage);
            works.add_reinforced(Solid { substance, source: *source, ..solid }, section, stretch.length());
        }
    }
    works.lacks(walls.iter().filter(|wall| bare[wall.index] > 0).map(WallStorey::name).collect(), |names| {
        text!("Lintels that no row gives, in: {names}", "أعتاب لم تُدخل في الجدران: {names}", names)
    });
}

fn add_tie_columns(works: &mut Works) {
    let (project, structure) = (&works.results.project, &works.results.structure);
    for tie in Ties::place(project, structure).columns.iter().flatten() {
        let (row, wall) = (&project.layout.tie_columns[tie.row], &structure.walls[tie.wall]);
        let (size, levels) = (Point { x: row.width.value, y: row.depth.value }, works.levels(wall.storey));
        let at = wall.axis.along(tie.at);
        // At a free end it lies inside the masonry, and not half out of it.
        let is_met = wall.junctions.iter().any(|junction| (junction.at - at).abs() <= size.x / 2.0);
        let room = wall.axis.whole().widened(-size.x / 2.0);
        let stretch = Stretch::around(if is_met { at } else { room.clamp(at) }, size.x);
        let outline = Polygon::band(&wall.axis, stretch, Stretch::around(0.0, size.y));
        let solid = Solid::new(Kind::TieColumn, &row.id, wall.storey, outline, levels).along(wall, stretch);
        let (solid, section) = (Solid { source: tie.row, ..solid }, Section::of_tie(size, &row.cage));
        if wall.on_ground.iter().any(|stretch| stretch.distance(at) <= TOLERANCE) {
            let levels = Stretch { from: footing_top(project, wall), to: levels.from };
            works.add_reinforced(Solid { levels, ..solid.clone() }.in_ground(), section, levels.length());
        }
        works.add_reinforced(solid, section, levels.length());
    }
}

/// That of the project, and each barrier that has a thickness and runs along the top of a wall.
fn add_parapets(works: &mut Works) {
    let (project, structure) = (&works.results.project, &works.results.structure);
    let (height, thickness) = (project.lateral.wind.parapet.or(0.0), project.parapet_thickness.or(0.0));
    let mut runs: Vec<(usize, Axis, f64, f64)> = Vec::new();
    for mark in works.results.marks() {
        if let Mark::Parapet { storey, edge } = mark {
            runs.push((*storey, *edge, height, thickness));
        }
    }
    for (row, to) in project.barriers.iter().filter_map(|row| Some((row, row.destination.as_ref()?))) {
        let (Carrier::Wall { id, .. }, Some(thickness)) = (&to.on, row.thickness.value) else { continue };
        let tops = to.storeys.iter().filter(|storey| structure.named(id, storey + 1).is_none());
        for (wall, part) in
            tops.filter_map(|storey| structure.named(id, storey)).filter_map(|it| Some((it, it.part(id)?)))
        {
            runs.push((wall.storey, wall.axis.part(part.stretch), row.height.value, thickness));
        }
    }
    for (storey, edge, height, thickness) in runs {
        let outline = Polygon::band(&edge, edge.whole().widened(thickness / 2.0), Stretch::around(0.0, thickness));
        let roof = works.levels(storey).to;
        let solid = Solid::new(Kind::Parapet, "", storey, outline, Stretch { from: roof, to: roof + height });
        works.solids.push(Solid { substance: Substance::Parapet, axis: Some(edge), ..solid });
    }
}
