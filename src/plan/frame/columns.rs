//! What each placed column stands on.

use super::{BeamStorey, ColumnStorey, Contact, Rest};
use crate::diagnostic::Diagnostics;
use crate::geometry::{Point, Stretch, TOLERANCE};
use crate::model::Project;
use crate::plan::{Structure, WallStorey};
use crate::text::text;

pub fn place(project: &Project, structure: &mut Structure, storey: usize, diagnostics: &mut Diagnostics) {
    for (row, given) in project.concrete.columns.iter().enumerate() {
        let Some((at, size)) = given.placed_in(storey) else { continue };
        let mut column = ColumnStorey {
            index: structure.columns.len(),
            row,
            id: given.id.clone(),
            cell: given.cell,
            storey,
            at,
            size,
            height: project.storeys[storey].height.value,
            stands_on: None,
        };
        if let Some(other) = structure.columns_in(storey).iter().find(|other| is_over(&column, other)) {
            diagnostics.error(
                column.cell,
                text!(
                    "Column {id} is in the same place as column {other}.",
                    "العمود {id} في موضع العمود {other} نفسه.",
                    id = column.id,
                    other = other.id
                ),
                text!("Check their coordinates and storeys.", "دقّق إحداثياتهما وطوابقهما."),
            );
        }
        if let Some(below) = storey.checked_sub(1) {
            column.stands_on = rest(structure, &column, below);
        }
        structure.columns.push(column);
    }
}

impl Structure {
    /// Whether a slab, a wall or beams that cross hold a column's head. A floor that is typed as loads is taken to.
    pub fn holds_head_of(&self, column: &ColumnStorey) -> bool {
        let (storey, reach) = (column.storey, column.size.length() / 2.0 + TOLERANCE);
        let is_on_it = |beam: &&BeamStorey| {
            beam.supports.iter().any(|one| matches!(one.on, Rest::Column(on) if on == column.index))
        };
        let beams: Vec<&BeamStorey> = self.beams_in(storey).iter().filter(is_on_it).collect();
        let is_open = self.voids[storey].iter().any(|void| void.covers(column.at, 0.0));
        (self.slabs_in(storey).is_empty() && !is_open)
            || self.slab_at(storey, column.at, reach).is_some()
            || self
                .walls_near(storey, column.at.into(), reach)
                .any(|wall| wall.axis.distance(column.at) <= reach + wall.thickness / 2.0)
            || beams.iter().any(|beam| !beam.slabs.is_empty() || beam.axis.sine(&beams[0].axis) > 0.5)
    }
}

fn is_over(column: &ColumnStorey, other: &ColumnStorey) -> bool {
    let apart = column.at - other.at;
    apart.x.abs() <= column.size.x.max(other.size.x) / 2.0 && apart.y.abs() <= column.size.y.max(other.size.y) / 2.0
}

fn rest(structure: &Structure, column: &ColumnStorey, below: usize) -> Option<Rest> {
    let on_column = structure.columns_in(below).iter().find(|other| is_over(column, other));
    let on_wall = || {
        let contacts = structure.in_storey(below).iter().filter_map(|wall| contact(column, wall));
        contacts.max_by(|a, b| (a.along * a.across).total_cmp(&(b.along * b.across))).map(Rest::Wall)
    };
    let on_beam = || {
        structure.beams_in(below).iter().find_map(|beam| {
            let at = beam.axis.along(column.at);
            let is_on = beam.axis.across(column.at).abs() <= beam.row.width.value / 2.0 + TOLERANCE
                && beam.reach().widened(TOLERANCE).contains(at);
            is_on.then_some(Rest::Beam { beam: beam.index, at })
        })
    };
    on_column.map(|other| Rest::Column(other.index)).or_else(on_wall).or_else(on_beam)
}

fn contact(column: &ColumnStorey, wall: &WallStorey) -> Option<Contact> {
    let (at, offset) = (wall.axis.along(column.at), wall.axis.across(column.at));
    let thickness = Stretch::around(0.0, wall.thickness);
    let is_on = wall.is_bearing() && thickness.contains(offset) && wall.reach().widened(TOLERANCE).contains(at);
    // On a wall that is askew, the contact counts as a square on the column's shorter side.
    let size = |direction: Point| match direction.x.abs().max(direction.y.abs()) {
        cosine if cosine > 0.99 => 2.0 * column.half_size(direction),
        _ => column.size.x.min(column.size.y),
    };
    is_on.then(|| Contact {
        wall: wall.index,
        at: wall.axis.whole().clamp(at),
        along: size(wall.axis.direction),
        across: Stretch::around(offset, size(wall.axis.normal())).within(thickness).length(),
        eccentricity: offset,
        in_line: false,
    })
}

/// Clear of the storey below, as beside a part basement, a column starts on the ground.
pub fn report_no_rest(
    project: &Project,
    structure: &Structure,
    column: &ColumnStorey,
    below: usize,
    diagnostics: &mut Diagnostics,
) {
    let problem = text!(
        "Column {id} has no column, bearing wall or beam under it in storey {storey}.",
        "لا يوجد تحت العمود {id} عمود أو جدار حامل أو جائز في الطابق {storey}.",
        id = column.id,
        storey = project.storeys[below].name
    );
    let is_on_slab = structure.is_over_a_room(below, column.at);
    if is_on_slab || !project.storeys[below].basement {
        let cure = text!("Carry it down to the footing, or check its place.", "مدّد العمود حتى الأساس أو دقّق موضعه.");
        diagnostics.error(column.cell, problem, cure);
    } else {
        let cure = text!(
            "It is taken to stand on a footing beside the basement. If it does not, check its place.",
            "عُدَّ مستنداً على أساس بجوار القبو، فإن لم يكن كذلك فدقّق موضعه."
        );
        diagnostics.warn(column.cell, problem, cure);
    }
}
