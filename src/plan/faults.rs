//! Faults of a plan that no single row shows.

use super::frame::report_no_rest;
use super::slabs::SlabStorey;
use super::structure::{Structure, WallStorey};
use crate::diagnostic::Diagnostics;
use crate::geometry::{Stretch, TOLERANCE};

use crate::model::equipment::Destination;
use crate::model::{Project, Slab, SlabPlace, SlabUse};
use crate::text::text;

/// Two things in one place, and loads that miss their wall.
pub fn overlaps(project: &Project, structure: &Structure, diagnostics: &mut Diagnostics) {
    for wall in &structure.walls {
        let overlaps = |other: &&WallStorey| {
            let shares_space = |(stretch, offset): (Stretch, f64)| {
                stretch.within(wall.axis.whole()).length() > TOLERANCE
                    && offset.abs() < (wall.thickness + other.thickness) / 2.0 - TOLERANCE
            };
            other.index < wall.index && wall.axis.beside(&other.axis).is_some_and(shares_space)
        };
        if let Some(other) = structure.walls_near(wall.storey, wall.axis.bounds(), wall.thickness).find(overlaps) {
            diagnostics.error(
                wall.row.cell,
                text!(
                    "Wall {id} overlaps wall {other}.",
                    "الجدار {id} يتداخل مع الجدار {other}.",
                    id = wall.row.id,
                    other = other.row.id
                ),
                text!(
                    "Check their coordinates and storeys; end one where the other starts.",
                    "دقّق إحداثياتهما وطوابقهما، واجعل أحدهما ينتهي حيث يبدأ الآخر."
                ),
            );
            diagnostics.mark(wall.storey, wall.axis.nearest(other.axis.at(other.axis.length / 2.0)));
        }
    }
    for load in &project.point_loads {
        for wall in load.storeys.iter().filter_map(|storey| structure.named(&load.wall, storey)) {
            let Some(part) = wall.part(&load.wall) else { continue };
            let length = project.walls[part.row].length();
            if load.position.value > length + TOLERANCE
                && part.stretch.distance(part.place(load.position.value)) > TOLERANCE
            {
                diagnostics.error(
                    load.position.cell,
                    text!(
                        "The load lies past the end of wall {id}, which is {length} m long.",
                        "يقع الحمل بعد نهاية الجدار {id} وطوله {length} m.",
                        id = load.wall,
                        length
                    ),
                    text!("Measure its position from the wall's first point.", "قِس الموضع من النقطة الأولى للجدار."),
                );
            }
        }
    }
}

/// What can be seen only once the slabs are laid.
pub fn on_floors(project: &Project, structure: &Structure, diagnostics: &mut Diagnostics) {
    for column in structure.columns.iter().filter(|column| column.storey > 0 && column.stands_on.is_none()) {
        report_no_rest(project, structure, column, column.storey - 1, diagnostics);
    }
    structure.slabs.iter().for_each(|slab| doubt_use(project, structure, slab, diagnostics));
    for row in project.slabs.iter().filter(|row| matches!(row.place, SlabPlace::Typical)) {
        doubt_typical(project, structure, row, diagnostics);
    }
    for destination in project.equipment.iter().filter_map(|one| one.destination.as_ref()) {
        miss_of(project, structure, destination, diagnostics);
    }
}

/// In metres: what an upper storey leaves open of a slab is a terrace from this width on.
const TERRACE: f64 = 0.5;

fn doubt_use(project: &Project, structure: &Structure, slab: &SlabStorey, diagnostics: &mut Diagnostics) {
    let is_sheltered = || {
        let higher = || slab.storey + 1..project.storeys.len();
        let slabs = higher().flat_map(|storey| structure.slabs_near(storey, slab.outline.bounds, 0.0));
        let typed = structure.bare_floors.iter().filter(|floor| floor.storey > slab.storey && !floor.is_yard());
        let typed =
            typed.map(|floor| &floor.outline).filter(|outline| outline.bounds.overlaps(slab.outline.bounds, 0.0));
        let over: Vec<_> = slabs.map(|other| &other.outline).chain(typed).collect();
        over.iter().any(|other| **other == slab.outline)
            || slab.outline.without(over).iter().all(|open| open.slimness() < TERRACE)
    };
    let is_under_a_floor = || {
        let floors = project.storeys.len() - usize::from(project.scope.stair_head.is_some());
        let over = (slab.storey + 1 < floors)
            .then(|| structure.slab_at(slab.storey + 1, slab.outline.inner_point(), 0.0))
            .flatten();
        over.is_some_and(|over| !over.is_cantilever() && over.usage.value != SlabUse::PitchedRoof)
            && structure.spaces[slab.storey + 1].iter().any(|room| room.covers(slab.outline.inner_point(), 0.0))
    };
    if slab.usage.value == SlabUse::Roof && slab.live.value.is_none() && is_under_a_floor() {
        diagnostics.warn(
            slab.usage.cell,
            text!(
                "Slab {id} has a roof's live load, but a room stands on it.",
                "للبلاطة {id} حمل حي لسطح، لكن فوقها غرفة.",
                id = slab.name()
            ),
            text!(
                "Give that storey a row of its own, with the room's use.",
                "أدخل لذلك الطابق سطراً مستقلاً باستعمال الغرفة."
            ),
        );
    }
    if !slab.usage.value.is_roof() && !slab.usage.value.is_balcony() && !is_sheltered() {
        diagnostics.warn(
            slab.usage.cell,
            text!(
                "Nothing covers slab {id}, or part of it, but its use gives it no snow.",
                "البلاطة {id} مكشوفة كلها أو بعضها، لكن استعمالها لا يحمّلها بالثلج.",
                id = slab.name()
            ),
            text!("Give it a row of its own, with a roof's use.", "أدخلها في سطر مستقل باستعمال سطح."),
        );
        diagnostics.mark(slab.storey, slab.outline.inner_point());
    }
}

/// A storey whose walls close no room at all would otherwise lose its ceiling unseen.
fn doubt_typical(project: &Project, structure: &Structure, row: &Slab, diagnostics: &mut Diagnostics) {
    let is_lost = |&storey: &usize| {
        structure.slabs_in(storey).is_empty()
            && structure.voids[storey].is_empty()
            && !structure.bare_floors.iter().any(|bare| bare.storey == storey && bare.is_missing())
    };
    if let Some(storey) = row.storeys.iter().find(is_lost) {
        diagnostics.error(
            row.cell,
            text!(
                "Slab {id} has no place, and bearing walls and beams close no room in {storey}.",
                "ليس للبلاطة {id} موضع، ولا تحصر الجدران الحاملة والجوائز أي غرفة في {storey}.",
                id = row.id,
                storey = project.storeys[storey].text()
            ),
            text!(
                "Run the walls on until they meet, or give the slab's corners.",
                "مدّد الجدران حتى تتلاقى، أو أدخل زوايا البلاطة."
            ),
        );
    }
}

/// A load that is placed off the slab that it names.
fn miss_of(project: &Project, structure: &Structure, destination: &Destination, diagnostics: &mut Diagnostics) {
    let Some(at) = destination.at else { return };
    let is_on = |storey: &usize| {
        structure
            .slabs_in(*storey)
            .iter()
            .any(|slab| destination.names(slab) && slab.outline.covers(at.value, TOLERANCE))
    };
    if let Some(storey) = destination.storeys_with_slab(project).into_iter().find(|storey| !is_on(storey)) {
        diagnostics.error(
            at.cell,
            text!(
                "The point {at} is not on the row's slab in {storey}.",
                "النقطة {at} ليست على بلاطة هذا السطر في {storey}.",
                at = project.point(at.value),
                storey = project.storeys[storey].text()
            ),
            text!("Check the point, the slab and the storeys.", "دقّق النقطة والبلاطة والطوابق."),
        );
        diagnostics.mark(storey, at.value);
    }
}
