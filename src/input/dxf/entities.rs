//! From records to shapes. The `dxf` crate reads the common entities, from the groups that a plan needs.

use std::f64::consts::TAU;
use std::io::Write;

use dxf::entities::{Entity, EntityType};

use super::records::{Record, Value};
use super::shapes::{Frame, Shape, sweep};
use super::strings::{Decoder, unformatted};
use super::{damaged, outlines};
use crate::geometry::{Direction, Point};
use crate::text::{Text, text};

/// The crate's entities are large, so it is given this many at a time.
const BATCH: usize = 2000;
const GEOMETRY: [&str; 11] =
    ["LINE", "LWPOLYLINE", "POLYLINE", "VERTEX", "SEQEND", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "SOLID", "TRACE"];
/// These never hold a wall.
const NOTES: [&str; 13] = [
    "DIMENSION",
    "ARC_DIMENSION",
    "LEADER",
    "MULTILEADER",
    "MLEADER",
    "TOLERANCE",
    "POINT",
    "VIEWPORT",
    "ATTDEF",
    "WIPEOUT",
    "XLINE",
    "RAY",
    "ACAD_TABLE",
];

pub struct Item {
    pub layer: usize,
    pub is_dashed: bool,
    pub shape: Shape,
}

/// What the records draw in model space. `layer` gives a record's layer its number.
pub fn items(records: &[Record], decoder: Decoder, mut layer: impl FnMut(&[u8]) -> usize) -> Result<Vec<Item>, Text> {
    let mut items = Vec::new();
    let entities: Vec<&[Record]> = records.chunk_by(|_, next| matches!(next.kind, b"VERTEX" | b"SEQEND")).collect();
    for batch in entities.chunks(BATCH) {
        // In place of its layer, each entity gets its number in `styles`.
        let (mut file, mut styles) = (b"0\nSECTION\n2\nENTITIES\n".to_vec(), Vec::new());
        for entity in batch.iter().filter(|entity| entity[0].whole(67) == 0 && entity[0].whole(60) == 0) {
            let (first, kind) = (&entity[0], std::str::from_utf8(entity[0].kind).unwrap_or("?"));
            let (layer, is_dashed) = (layer(first.bytes(8)), is_dashed(first.bytes(6)));
            let shapes = match kind {
                "HATCH" => outlines::hatch(first),
                "MLINE" => outlines::multiline(first),
                _ if NOTES.contains(&kind) => continue,
                _ if GEOMETRY.contains(&kind) || matches!(kind, "INSERT" | "TEXT" | "MTEXT" | "ATTRIB") => {
                    styles.push((layer, is_dashed));
                    entity.iter().for_each(|record| copy(record, styles.len(), decoder, &mut file));
                    continue;
                }
                _ => vec![Shape::Unread(decoder.text(first.kind))],
            };
            items.extend(shapes.into_iter().map(|shape| Item { layer, is_dashed, shape }));
        }
        file.extend(b"0\nENDSEC\n0\nEOF\n");
        let load = || dxf::Drawing::load_with_encoding(&mut &file[..], encoding_rs::UTF_8).ok();
        let drawing = std::panic::catch_unwind(load).ok().flatten().ok_or_else(|| {
            damaged(text!(
                "An entity of the drawing has a figure that cannot be read.",
                "في أحد عناصر الرسم رقم لا يمكن قراءته."
            ))
        })?;
        for entity in drawing.entities() {
            let style = entity.common.layer.parse().ok().and_then(|number: usize| styles.get(number - 1));
            let &(layer, is_dashed) = style.unwrap_or(&(0, false));
            items.extend(shapes(entity).into_iter().map(|shape| Item { layer, is_dashed, shape }));
        }
        super::LINES.check(items.len()).map_err(super::too_large)?;
    }
    Ok(items)
}

fn is_dashed(line_type: &[u8]) -> bool {
    let name = String::from_utf8_lossy(line_type).to_ascii_uppercase();
    ["CENTER", "DASH", "DOT", "HIDDEN", "PHANTOM", "ACAD_ISO"].iter().any(|word| name.contains(word))
}

fn copy(record: &Record, style: usize, decoder: Decoder, file: &mut Vec<u8>) {
    let is_text = matches!(record.kind, b"TEXT" | b"MTEXT" | b"ATTRIB");
    file.extend(b"0\n");
    file.extend(if record.kind == b"ATTRIB" { b"TEXT" } else { record.kind });
    // Writing to memory cannot fail.
    let _ = write!(file, "\n8\n{style}\n");
    let first_corner = record.pairs.iter().position(|pair| pair.code == 10);
    // After group 101 comes an embedded object, which uses the same codes again.
    for (index, pair) in record.pairs.iter().take_while(|pair| pair.code != 101).enumerate() {
        let _ = match (pair.code, pair.value) {
            (code @ 1..=3, _) => write!(file, "{code}\n{}\n", decoder.text(pair.bytes()).replace('^', "^ ")),
            (40..=71 | 73..=75, _) if is_text => continue,
            // Some programs write a width before the first corner, which the crate refuses.
            (40..=42, _) if record.kind == b"LWPOLYLINE" && Some(index) < first_corner => continue,
            (code @ (10..=51 | 70..=75 | 210..=230), Value::Number(number)) => write!(file, "{code}\n{number:e}\n"),
            (code @ (10..=51 | 70..=75 | 210..=230), Value::Bytes(bytes)) => {
                write!(file, "{code}\n{}\n", String::from_utf8_lossy(bytes))
            }
            _ => continue,
        };
    }
}

fn shapes(entity: &Entity) -> Vec<Shape> {
    const MESH: i32 = 16 | 64;
    const SPLINE_FRAME: i32 = 16;
    let flat = |point: &dxf::Point| Point { x: point.x, y: point.y };
    let solid = |corners: [&dxf::Point; 4]| {
        outlines::filled(vec![Shape::polyline(&corners.map(|corner| (flat(corner), 0.0, 0.0)), true)])
    };
    let (normal, shapes) = match &entity.specific {
        EntityType::Line(line) => return vec![Shape::line(flat(&line.p1), flat(&line.p2))],
        EntityType::LwPolyline(line) => {
            let width = |corner: &dxf::LwPolylineVertex| corner.starting_width.min(corner.ending_width);
            let corners = line
                .vertices
                .iter()
                .map(|at| (Point { x: at.x, y: at.y }, at.bulge, width(at).max(line.constant_width)));
            (&line.extrusion_direction, Shape::polyline(&corners.collect::<Vec<_>>(), line.is_closed()))
        }
        EntityType::Polyline(line) if line.flags & MESH != 0 => return vec![Shape::Unread("POLYLINE (mesh)".into())],
        EntityType::Polyline(line) => {
            let usual = line.default_starting_width.min(line.default_ending_width);
            let corners = line.vertices().filter(|at| at.flags & SPLINE_FRAME == 0);
            let corners =
                corners.map(|at| (flat(&at.location), at.bulge, at.starting_width.min(at.ending_width).max(usual)));
            (&line.normal, Shape::polyline(&corners.collect::<Vec<_>>(), line.is_closed()))
        }
        EntityType::Arc(arc) => {
            let (start, end) = (arc.start_angle.to_radians(), arc.end_angle.to_radians());
            (&arc.normal, vec![Shape::circular(flat(&arc.center), arc.radius, start, sweep(start, end))])
        }
        EntityType::Circle(circle) => {
            (&circle.normal, vec![Shape::circular(flat(&circle.center), circle.radius, 0.0, TAU)])
        }
        EntityType::Ellipse(oval) => {
            let (major, start) = (Point { x: oval.major_axis.x, y: oval.major_axis.y }, oval.start_parameter);
            let minor = major.left() * (oval.minor_axis_ratio * oval.normal.z);
            return vec![Shape::arc(flat(&oval.center), major, minor, start, sweep(start, oval.end_parameter))];
        }
        // A spline is only ever marked, and its points show well enough where it runs.
        EntityType::Spline(spline) => {
            let points = if spline.fit_points.len() > 2 { &spline.fit_points } else { &spline.control_points };
            return vec![match &points[..] {
                [] | [_] => Shape::Unread("SPLINE".into()),
                [from, to] => Shape::line(flat(from), flat(to)),
                _ => Shape::Curve { points: points.iter().map(flat).collect(), centre: None },
            }];
        }
        EntityType::Solid(it) => {
            (&it.extrusion_direction, solid([&it.first_corner, &it.second_corner, &it.fourth_corner, &it.third_corner]))
        }
        EntityType::Trace(it) => {
            (&it.extrusion_direction, solid([&it.first_corner, &it.second_corner, &it.fourth_corner, &it.third_corner]))
        }
        EntityType::Text(text) => {
            let is_aligned = text.horizontal_text_justification != dxf::enums::HorizontalTextJustification::Left;
            let at = flat(if is_aligned { &text.second_alignment_point } else { &text.location });
            (&text.normal, vec![Shape::Caption { at, text: unformatted(&text.value) }])
        }
        EntityType::MText(text) => {
            let whole = text.extended_text.first().unwrap_or(&text.text);
            return vec![Shape::Caption { at: flat(&text.insertion_point), text: unformatted(whole) }];
        }
        EntityType::Insert(insert) => {
            let x = Direction::X.unit().turned(insert.rotation.to_radians());
            let frame = Frame {
                origin: flat(&insert.location),
                x: x * insert.x_scale_factor,
                y: x.left() * insert.y_scale_factor,
            };
            let steps =
                [(x * insert.column_spacing, insert.column_count), (x.left() * insert.row_spacing, insert.row_count)];
            let steps = steps.map(|(step, count)| (step, count.max(1) as usize));
            (&insert.extrusion_direction, vec![Shape::Insert { name: insert.name.clone(), frame, steps }])
        }
        _ => return Vec::new(),
    };
    let frame = Frame::of_normal([normal.x, normal.y, normal.z]);
    shapes.iter().map(|shape| shape.placed(&frame)).collect()
}
