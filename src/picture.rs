//! The picture of an import, as SVG: any browser shows it, and it stays sharp however far it is enlarged.

use std::fmt::Write;

use quick_xml::escape::escape;

use crate::drawing::{Scene, Shape, Traced, traced};
use crate::geometry::{Point, Rectangle};
use crate::import::{Import, OpeningKind, Tracing};
use crate::text::{Text, Tongue, text};

/// In millimetres, as all here: about what an A3 sheet has for a plan.
pub const ROOM: Point = Point { x: 390.0, y: 260.0 };
const NARROWEST: f64 = 200.0;
const MARGIN: f64 = 8.0;
const LINE: f64 = 6.0;

/// Each storey under its name and its key.
pub fn of_import(import: &Import, tongue: Tongue) -> String {
    let storeys: Vec<_> = import
        .storeys
        .iter()
        .zip(import.wall_ids())
        .map(|(storey, ids)| (storey, traced(storey, &ids, ROOM)))
        .collect();
    let bounds = |parts: &[(Traced, Scene)]| {
        let drawn = parts.iter().filter(|(_, scene)| !scene.shapes.is_empty() || !scene.lettering.is_empty());
        Rectangle::around(drawn.flat_map(|(_, scene)| scene.bounds().corners()))
    };
    let width = storeys.iter().map(|(_, parts)| bounds(parts).size().x).fold(NARROWEST, f64::max) + 2.0 * MARGIN;
    // From the side on which the language starts.
    let (direction, across) = match tongue {
        Tongue::Arabic => ("rtl", [width - MARGIN, -1.0]),
        Tongue::English => ("ltr", [MARGIN, 1.0]),
    };
    let words = |from_side: f64, y: f64, size: f64, text: &Text| {
        let x = across[0] + across[1] * from_side;
        format!(
            "<text x=\"{x:.2}\" y=\"{y:.2}\" font-size=\"{size}\" direction=\"{direction}\">{}</text>\n",
            escape(text.get(tongue))
        )
    };
    let (mut body, mut y) = (String::new(), MARGIN);
    for (storey, parts) in &storeys {
        let title = text!(
            "Storey {name}: the walls that were found",
            "الطابق {name}: الجدران المستخرجة من المخطط",
            name = storey.name()
        );
        y += LINE;
        body += &words(0.0, y, 5.0, &title);
        y += 2.0;
        for (index, (part, caption)) in
            parts.iter().filter_map(|(part, _)| Some((part, key(*part, &storey.tracing)?))).enumerate()
        {
            let from_side = (index % 2) as f64 * NARROWEST / 2.0;
            y += if index % 2 == 0 { LINE } else { 0.0 };
            let (x, top) = (across[0] + across[1] * (from_side + 4.0) - 4.0, y - 2.8);
            let _ = writeln!(body, r#"<rect x="{x:.2}" y="{top:.2}" width="8" height="3" fill="{}"/>"#, colour(*part));
            body += &words(from_side + 10.0, y, 3.6, &caption);
        }
        let (bounds, top) = (bounds(parts), y + LINE);
        let left = (width - bounds.size().x) / 2.0;
        let on_page = |at: Point| Point { x: left + at.x - bounds.low.x, y: top + bounds.high.y - at.y };
        parts.iter().for_each(|(part, scene)| draw(scene, colour(*part), on_page, &mut body));
        y = top + bounds.size().y + MARGIN;
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width:.2} {y:.2}\" width=\"{width:.2}mm\" height=\"{y:.2}mm\" \
         font-family=\"Arial, sans-serif\">\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{body}</svg>\n"
    )
}

pub fn colour(part: Traced) -> &'static str {
    match part {
        Traced::Backdrop => "#777777",
        Traced::Walls => "#1f4e9c",
        Traced::Openings(OpeningKind::Door) => "#18823b",
        Traced::Openings(OpeningKind::Window) => "#00a0c6",
        Traced::Openings(OpeningKind::Gap) => "#b38600",
        Traced::Partitions => "#8a3fb5",
        Traced::CurvedWalls => "#f07800",
        Traced::Leftovers => "#d61616",
        Traced::Names => "#000000",
    }
}

pub fn key(part: Traced, tracing: &Tracing) -> Option<Text> {
    let (name, count) = match part {
        Traced::Names => return None,
        Traced::Backdrop => return Some(text!("The drawing", "المخطط الأصلي")),
        Traced::Walls => {
            (text!("Walls, with their thickness in cm", "جدران، وسماكتها بالسنتيمتر"), tracing.walls.len())
        }
        Traced::Openings(kind) => {
            let name = match kind {
                OpeningKind::Door => text!("Doors (one diagonal)", "أبواب (بقطر واحد)"),
                OpeningKind::Window => text!("Windows", "نوافذ"),
                OpeningKind::Gap => text!("Gaps with no door or window (crossed)", "فتحات بلا باب ولا نافذة (بقطرين)"),
            };
            (name, tracing.count(kind))
        }
        Traced::Partitions => (text!("Left out: partitions", "لم تؤخذ: قواطع"), tracing.partitions.len()),
        Traced::CurvedWalls => (text!("Left out: curved walls", "لم تؤخذ: جدران منحنية"), tracing.curved.len()),
        Traced::Leftovers => {
            (text!("Left out: lines that became no wall", "لم تؤخذ: خطوط لم تصبح جدراناً"), tracing.leftovers.len())
        }
    };
    Some(text!("{name}: {count}", "{name}: {count}", name, count))
}

/// In one colour, of which a grey is a tint that lets what is under it show.
fn draw(scene: &Scene, colour: &str, on_page: impl Fn(Point) -> Point, svg: &mut String) {
    let tint = |grey: u8| 1.0 - f64::from(grey) / 255.0;
    let style = |shape: &Shape| {
        let fill = shape
            .fill
            .map_or(r#"fill="none""#.to_owned(), |grey| format!(r#"fill="{colour}" fill-opacity="{:.2}""#, tint(grey)));
        let pen = shape.pen.map(|pen| {
            let dashes: Vec<String> = pen.dash.lengths().iter().map(f64::to_string).collect();
            let dashes = if dashes.is_empty() { "none".to_owned() } else { dashes.join(" ") };
            format!(r#" stroke="{colour}" stroke-width="{}" stroke-dasharray="{dashes}""#, pen.width)
        });
        fill + &pen.unwrap_or_default()
    };
    // Writing to a string cannot fail.
    for alike in runs(scene) {
        let _ = write!(svg, "<path {} d=\"", style(&alike[0]));
        for shape in alike {
            add_path(shape.points.iter().copied().map(&on_page), shape.is_closed, svg);
        }
        svg.push_str("\"/>\n");
    }
    for lettering in &scene.lettering {
        let (Point { x, y }, angle) = (on_page(lettering.place.centre()), if lettering.is_turned { -90 } else { 0 });
        let _ = writeln!(
            svg,
            r#"<text transform="translate({x:.2} {y:.2}) rotate({angle})" y="0.8" font-size="{}" text-anchor="middle" fill="{colour}">{}</text>"#,
            lettering.size,
            escape(&lettering.text)
        );
    }
}

/// Adds one line to the `d` of a path.
pub fn add_path(points: impl IntoIterator<Item = Point>, is_closed: bool, path: &mut String) {
    for (index, Point { x, y }) in points.into_iter().enumerate() {
        let _ = write!(path, "{}{x:.2} {y:.2}", if index == 0 { 'M' } else { 'L' });
    }
    path.push_str(if is_closed { "Z" } else { "" });
}

/// Shapes that follow each other and look alike, which make one path.
pub fn runs(scene: &Scene) -> impl Iterator<Item = &[Shape]> {
    let look = |shape: &Shape| (shape.fill, shape.pen.map(|pen| (pen.width, pen.grey, pen.dash)));
    scene.shapes.chunk_by(move |a, b| look(a) == look(b))
}
