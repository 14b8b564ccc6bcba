//! The section of each strip footing, and the plan and section of each pad.

use super::cage::{self, BAR};
use super::{canvas, captioned, listed, measure_beside, measure_under, types, walls_of};
use crate::drawing::canvas::Canvas;
use crate::drawing::dimensions::centimetres;
use crate::drawing::layer::Layer;
use crate::drawing::scene::{Pen, Scene, at};
use crate::drawing::sheets::paint::Seen;
use crate::drawing::sheets::{Set, cut, paint};
use crate::findings::BarSet;
use crate::geometry::{Axis, Direction, Rectangle, Stretch, TOLERANCE, tidy};
use crate::plan::footings::strip_under;
use crate::resistance::concrete::basis::COVER_BELOW;
use crate::text::text;
use crate::works::bands::{leaves, outer_side, overall};
use crate::works::{Kind, Layout, Solid};

/// How much of the wall or column is shown over the floor, in metres.
const ABOVE_FLOOR: f64 = 0.3;

pub fn all(set: &Set) -> Vec<Scene> {
    let walls = &set.results.structure.walls;
    let ring_on = |strip: &Solid| {
        let mut rings = set.works.solids.iter().filter(|it| it.kind == Kind::RingBeam && it.is_foundation);
        rings.find(|ring| ring.wall == strip.wall).map(|ring| (ring.name.clone(), ring.section))
    };
    let strips = types(set, Kind::Strip, |strip| {
        let make = strip.wall.map(|wall| leaves(&walls[wall]).map(|leaf| leaf.map(|(it, of)| (tidy(it.length()), of))));
        let row = strip.wall.and_then(|wall| strip_under(set.project, &walls[wall]));
        let sizes = row.map(|row| {
            [row.width, row.thickness, row.founding_depth, row.offset, row.steps, row.top_width].map(|it| it.value)
        });
        (sizes, strip.substance, row.map(|row| meshes_of(set, &row.id)), strip.storey, make, ring_on(strip))
    });
    let pads = types(set, Kind::Pad, |pad| {
        (pad.name.clone(), pad.storey, pad.meshes, column_on(set, pad).map(|it| it.section))
    });
    strips.iter().filter_map(|group| strip(set, group)).chain(pads.iter().filter_map(|group| pad(set, group))).collect()
}

/// The meshes of the strips of a row, which its lowest layer holds.
fn meshes_of(set: &Set, row: &str) -> Option<[Option<[f64; 2]>; 2]> {
    set.works.solids.iter().find(|solid| solid.kind == Kind::Strip && solid.name == row).map(|solid| solid.meshes)
}

fn column_on<'a>(set: &'a Set, pad: &Solid) -> Option<&'a Solid> {
    set.works.solids.iter().find(|solid| solid.kind == Kind::Column && solid.source == pad.source)
}

/// The line across a wall, towards its inner side, at a place along a member of it.
pub fn across(set: &Set, member: &Solid) -> Option<Axis> {
    let (axis, wall) = (member.axis?, &set.results.structure.walls[member.wall?]);
    Some(Axis { start: axis.at(0.37 * axis.length), direction: axis.normal() * -outer_side(wall), length: 0.0 })
}

fn strip(set: &Set, group: &[&Solid]) -> Option<Scene> {
    let (first, line) = (group[0], across(set, group[0])?);
    let wall = &set.results.structure.walls[first.wall?];
    let solids = set.solids(|it| it.wall == first.wall && matches!(it.kind, Kind::RingBeam | Kind::Wall | Kind::Strip));
    let (mut canvas, seen, base) = draw_cut(set, &solids, &line, first)?;
    let layers = seen.iter().filter(|(solid, _)| solid.kind == Kind::Strip).map(|(_, shape)| shape.bounds);
    let faces = [overall(wall).from, overall(wall).to].map(|left| -outer_side(wall) * left);
    measure_under(&mut canvas, base.low.y, 5.5, layers.flat_map(|it| [it.low.x, it.high.x]).chain(faces));
    measure_under(&mut canvas, base.low.y, 11.5, [base.low.x, base.high.x]);
    canvas.place_queued();
    cage::draw_meshes(&mut canvas, first.meshes, base);
    let mut notes = vec![first.substance.text(set.project).capitalised(), walls_of(set, group)];
    for (ring, shape) in seen.iter().filter(|(solid, _)| solid.kind == Kind::RingBeam && solid.is_foundation) {
        let is_sunk = ring.levels.from < base.high.y - TOLERANCE;
        cage::draw(
            set,
            &mut canvas,
            &ring.section?,
            shape.bounds.centre(),
            if is_sunk { base } else { shape.bounds }.high.x,
        );
        notes.push(text!("Ring beam {name}", "الرابط الأفقي {name}", name = ring.name));
    }
    let names = listed(group.iter().map(|strip| &strip.name));
    Some(captioned(set, canvas, text!("Strip footing {names}", "الأساس الشريطي {names}", names), &notes))
}

/// From the underside of `footing` to a little over the floor, with its heights and levels. Gives its own bounds too.
fn draw_cut<'a>(
    set: &Set,
    solids: &[&'a Solid],
    line: &Axis,
    footing: &Solid,
) -> Option<(Canvas, Vec<Seen<'a>>, Rectangle)> {
    let (along, floor) = (*footing.outline.inside(line).first()?, set.project.level(footing.storey));
    let base = cut::rectangle(along, footing.levels);
    let window = cut::rectangle(along.widened(0.01), Stretch { from: base.low.y - 0.01, to: floor + ABOVE_FLOOR });
    let beside = if footing.kind == Kind::Pad { footing.outline.bounds.size() } else { at(0.0, 0.0) };
    let extent = Rectangle::around([window.low, window.high + at(beside.x, 0.0), window.low + beside]);
    let (mut canvas, seen) = (canvas(extent), cut::through(solids, line, window));
    paint::paint(set, &mut canvas, &seen);
    cut::break_off(&mut canvas, &seen, window);
    let buried =
        seen.iter().filter(|(solid, _)| solid.is_foundation).flat_map(|(it, _)| [it.levels.from, it.levels.to]);
    measure_beside(&mut canvas, base.low.x, 4.0, buried.chain([floor]));
    for level in [base.low.y, floor] {
        let start = canvas.paper(at(base.low.x, level)) - at(23.0, 0.0);
        cut::mark_level(&mut canvas, start, set.level(level));
    }
    Some((canvas, seen, base))
}

fn pad(set: &Set, group: &[&Solid]) -> Option<Scene> {
    let (first, column) = (group[0], column_on(set, group[0])?);
    let line = Axis { start: column.outline.bounds.centre(), direction: Direction::X.unit(), length: 0.0 };
    let solids = set.solids(|it| matches!(it.kind, Kind::Column | Kind::Pad) && it.source == first.source);
    let (mut canvas, _, base) = draw_cut(set, &solids, &line, first)?;
    let (section, top) = (column.section?, set.project.level(first.storey) + ABOVE_FLOOR);
    measure_under(&mut canvas, base.low.y, 5.5, [base.low.x, -section.size.x / 2.0, section.size.x / 2.0, base.high.x]);
    canvas.place_queued();
    cage::draw_meshes(&mut canvas, first.meshes, base);
    if let (Some(stirrups), Some((corner, _))) = (section.stirrups, section.bars(set.works.cover).first()) {
        let foot = base.low.y + COVER_BELOW + 0.05;
        for x in [corner.x, -corner.x] {
            let toe = (x + 0.2_f64.copysign(x)).max(base.low.x + COVER_BELOW).min(base.high.x - COVER_BELOW);
            cage::bar(&mut canvas, &[at(x, top), at(x, foot), at(toe, foot)], BAR);
        }
        let (upright, spacing) =
            (Axis::between(at(0.0, foot), at(0.0, top)), section.at_ends.map_or(stirrups[1], |it| it[0]));
        cage::stirrups(&mut canvas, &upright, upright.whole().widened(-0.03), section.hoop(set.works.cover).x, spacing);
    }

    // Its plan stands to the right, past the notes.
    let plan = first.outline.bounds;
    let by = at(base.high.x + 36.0 / canvas.factor, base.low.y) - plan.low;
    paint::draw(&mut canvas, &first.outline.mapped(|it| it + by), Layer::Footings, None, Pen::OUTLINE);
    paint::draw(&mut canvas, &column.outline.mapped(|it| it + by), Layer::Columns, Some(paint::SOLID), Pen::THIN);
    let Rectangle { low, high } = Rectangle { low: plan.low + by, high: plan.high + by };
    if first.meshes[0].is_some() {
        let (inner, off) = (Rectangle { low, high }.widened(-COVER_BELOW), plan.size() * 0.18);
        cage::bar(&mut canvas, &[inner.low.x, inner.high.x].map(|x| at(x, low.y + off.y)), BAR);
        cage::bar(&mut canvas, &[inner.low.y, inner.high.y].map(|y| at(low.x + off.x, y)), BAR);
    }
    measure_under(&mut canvas, low.y, 5.5, [low.x, high.x]);
    measure_beside(&mut canvas, low.x, 3.0, [low.y, high.y]);
    let names = listed(group.iter().filter_map(|pad| Some(column_on(set, pad)?.name.clone())));
    let row = set.project.concrete.pads.iter().find(|row| row.id == first.name)?;
    let mut notes =
        vec![first.substance.text(set.project).capitalised(), text!("Columns: {names}", "الأعمدة: {names}", names)];
    notes.extend(row.edge_thickness.value.map(centimetres).map(|edge| {
        text!(
            "Its top may slope down to {edge} cm at the edges.",
            "يجوز تمييل ظهره حتى سماكة {edge} cm عند الأطراف.",
            edge
        )
    }));
    if let Layout::Perimeter(own, _) | Layout::Circle(own) = section.layout {
        let (count, diameter) = (row.dowels.count.or(own.count), row.dowels.diameter.or(own.diameter));
        notes.push(text!(
            "Dowels: {bars}",
            "التشاريك: {bars}",
            bars = cage::bars_text(BarSet { count, diameter, ..own })
        ));
    }
    let title = text!("Pad footing {name}: section and plan", "الأساس المنفرد {name}: مقطع ومسقط", name = first.name);
    Some(captioned(set, canvas, title, &notes))
}
