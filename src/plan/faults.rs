//! Faults of a plan that no single row shows.

use super::structure::{Structure, WallStorey};
use crate::diagnostic::Diagnostics;
use crate::geometry::{Point, Stretch, TOLERANCE, encloses};
use crate::model::{Project, Slab, Span};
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
        if let Some(other) = structure.in_storey(wall.storey).iter().find(overlaps) {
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
        }
    }
    for (index, slab) in project.slabs.iter().enumerate() {
        let overlaps =
            |other: &&Slab| other.outline.overlaps(slab.outline, TOLERANCE) && other.storeys.overlaps(slab.storeys);
        if let Some(other) = project.slabs[..index].iter().find(overlaps) {
            diagnostics.error(
                slab.cell,
                text!(
                    "Slab {id} overlaps slab {other}.",
                    "البلاطة {id} تتداخل مع البلاطة {other}.",
                    id = slab.id,
                    other = other.id
                ),
                text!("Check their corners and storeys.", "دقّق إحداثيات زواياهما وطوابقهما."),
            );
        }
    }
    for load in &project.point_loads {
        for wall in load.storeys.iter().filter_map(|storey| structure.named(&load.wall, storey)) {
            if load.position.value > wall.axis.length + TOLERANCE {
                diagnostics.error(
                    load.position.cell,
                    text!(
                        "The load lies past the end of wall {id}, which is {length} m long.",
                        "يقع الحمل بعد نهاية الجدار {id} وطوله {length} m.",
                        id = load.wall,
                        length = wall.axis.length
                    ),
                    text!(
                        "Measure its position from the wall's first point (X1, Y1).",
                        "قِس الموضع من النقطة الأولى للجدار (X1, Y1)."
                    ),
                );
            }
        }
    }
}

/// What may be meant, but may also be load that was left out.
pub fn doubts(project: &Project, structure: &Structure, diagnostics: &mut Diagnostics) {
    for (storey, rooms) in structure.rooms.iter().enumerate() {
        let walls = structure.in_storey(storey);
        let (name, cell) = (&project.storeys[storey].name, project.storeys[storey].cell);
        let slabs: Vec<&Slab> = project.slabs_in(storey).collect();
        let has_given_loads = project.line_loads.iter().any(|load| load.storeys.contains(storey));
        if !walls.is_empty() && slabs.is_empty() && !has_given_loads {
            diagnostics.warn(
                cell,
                text!(
                    "Storey {name} has no slab and no line load.",
                    "لا توجد بلاطات ولا أحمال خطية في الطابق {name}.",
                    name
                ),
                text!("Add its ceiling to the Slabs or the Loads sheet.", "أدخل سقفه في ورقة البلاطات أو ورقة الأحمال."),
            );
        } else if !has_given_loads {
            for Point { x, y } in rooms.iter().filter_map(|room| bare_point(room, &slabs)) {
                diagnostics.warn(
                    cell,
                    text!(
                        "No slab covers the point ({x}, {y}) in a room of storey {name}.",
                        "لا توجد بلاطة فوق النقطة ({x}, {y}) في أحد فراغات الطابق {name}.",
                        x,
                        y,
                        name
                    ),
                    text!(
                        "Add the slab or stair, unless it is a court or a shaft.",
                        "أدخل البلاطة أو الدرج، ما لم يكن الفراغ فناءً أو منوراً."
                    ),
                );
            }
        }
        for slab in slabs {
            doubt_slab(project, slab, storey, walls, diagnostics);
        }
    }
}

fn doubt_slab(project: &Project, slab: &Slab, storey: usize, walls: &[WallStorey], diagnostics: &mut Diagnostics) {
    let id = &slab.id;
    let is_sheltered = project
        .slabs
        .iter()
        .any(|other| other.storeys.highest > storey && other.outline.overlaps(slab.outline, TOLERANCE))
        || project.line_loads.iter().any(|load| load.storeys.highest > storey);
    if !is_sheltered && !slab.usage.value.is_roof() && !slab.usage.value.is_balcony() {
        diagnostics.warn(
            slab.usage.cell,
            text!(
                "Nothing covers slab {id}, but its use gives it no snow.",
                "البلاطة {id} مكشوفة، لكن استعمالها لا يحمّلها بالثلج.",
                id
            ),
            text!(
                "Give its top storey a row of its own, with a roof's use.",
                "أدخل بلاطة الطابق الأخير في سطر مستقل باستعمال سطح."
            ),
        );
    }
    for wall in walls.iter().filter(|wall| wall.is_bearing()) {
        let along_span = match slab.span.value {
            Span::X => wall.axis.direction.y.abs() < 0.02,
            Span::Y => wall.axis.direction.x.abs() < 0.02,
            Span::TwoWay | Span::Cantilever => false,
        };
        let steps = (wall.axis.length / 0.25).ceil() as usize;
        let is_under = |step: usize| {
            slab.outline
                .covers(wall.axis.at(wall.axis.length * step as f64 / steps as f64), -wall.thickness - TOLERANCE)
        };
        if !along_span && (0..=steps).any(is_under) {
            diagnostics.warn(
                slab.cell,
                text!(
                    "Bearing wall {wall} runs under the middle of slab {id}, and gets none of its load.",
                    "يمر الجدار الحامل {wall} تحت وسط البلاطة {id} ولا يأخذ شيئاً من حملها.",
                    wall = wall.row.id,
                    id
                ),
                text!(
                    "Split the slab along the wall, give the wall a line load, or make it a bracing wall.",
                    "اقسم البلاطة عند الجدار، أو أدخل له حملاً خطياً، أو اجعله جداراً داعماً."
                ),
            );
        }
    }
}

/// A point of the room, clear of its walls, that no slab covers.
fn bare_point(room: &[Point], slabs: &[&Slab]) -> Option<Point> {
    const CLEAR: f64 = 0.5;
    let pieces = |of: fn(&Point) -> f64| {
        let whole = Stretch {
            from: room.iter().map(of).fold(f64::INFINITY, f64::min),
            to: room.iter().map(of).fold(f64::NEG_INFINITY, f64::max),
        };
        let edges =
            slabs.iter().flat_map(|slab| [of(&slab.outline.low), of(&slab.outline.high)]).chain(room.iter().map(of));
        whole
            .cut_at(edges)
            .into_iter()
            .filter(|piece| piece.length() > CLEAR)
            .map(Stretch::middle)
            .collect::<Vec<f64>>()
    };
    let ys = pieces(|point| point.y);
    let mut points = pieces(|point| point.x).into_iter().flat_map(|x| ys.iter().map(move |&y| Point { x, y }));
    points.find(|&point| encloses(room, point) && !slabs.iter().any(|slab| slab.outline.covers(point, 0.0)))
}
