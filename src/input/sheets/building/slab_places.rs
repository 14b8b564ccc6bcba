//! The columns of `Slabs` that say where a slab lies.

use super::axes::crossing;
use crate::geometry::{Point, Polygon, Rectangle};
use crate::input::read::figure;
use crate::input::sheets::common::FARTHEST;
use crate::input::sheets::prelude::*;
use crate::model::{Project, SlabPlace};
use crate::text::Text;
use crate::text::spelling::quoted;

/// In metres.
const SIDES: std::ops::RangeInclusive<f64> = 0.1..=200.0;

pub static X1: Column = coordinate("X1").help(
    "With Y1 alone: any point in a room. With X2 and Y2: a corner of a rectangle. No place at all: every room that no other row covers.",
    "مع Y1 فقط: أي نقطة داخل غرفة. مع X2 وY2: إحدى زوايا مستطيل. ودون أي موضع: كل غرفة لا يغطيها سطر آخر.",
);
pub static Y1: Column = coordinate("Y1")
    .help("A point in the room, or a corner of the rectangle.", "نقطة داخل الغرفة، أو إحدى زوايا المستطيل.");
pub static X2: Column = coordinate("X2").help("The opposite corner.", "الزاوية المقابلة.");
pub static Y2: Column = coordinate("Y2").help("The opposite corner.", "الزاوية المقابلة.");
pub static CORNERS: Column = Column::text("Corners", "الزوايا").help(
    "Any shape, by its corners in order: 0 0; 6 0; 5 4; 0 4 in metres, or A/1; B/1; B/2. An edge within a wall runs to its centre line.",
    "أي شكل بزواياه على الترتيب: 0 0; 6 0; 5 4; 0 4 بالمتر، أو A/1; B/1; B/2. تمتد الحافة الواقعة ضمن جدار إلى محوره.",
);

/// None if it is faulty, which is then reported.
pub fn place(row: &Row, id: &str, reading: &mut Reading) -> Option<SlabPlace> {
    let [first, second] = [[&X1, &Y1], [&X2, &Y2]].map(|columns| reading.place(row, columns, None));
    if row.is_faulty(&CORNERS) {
        return None;
    }
    let (column, (problem, cure)) = match (first?, second?, row.text(&CORNERS).value) {
        (None, None, None) => return Some(SlabPlace::Typical),
        (Some(value), None, None) => return Some(SlabPlace::Room(Given { value, cell: row.cell_of(&X1) })),
        (Some(a), Some(b), None) => {
            let rectangle = Rectangle::around([a, b]);
            let Point { x, y } = rectangle.size();
            if SIDES.contains(&x) && SIDES.contains(&y) {
                return Some(SlabPlace::Outline(rectangle.corners().into()));
            }
            let cure = text!("Give two opposite corners, in metres.", "أدخل إحداثيات زاويتين متقابلتين بالمتر.");
            (if SIDES.contains(&x) { &Y2 } else { &X2 }, (measures(id, x, y), cure))
        }
        (None, Some(_), None) => {
            let problem =
                text!("Slab {id} has a second corner but no first.", "للبلاطة {id} زاوية ثانية دون زاوية أولى.", id);
            (&X1, (problem, X1.help.into()))
        }
        (None, None, Some(typed)) => match corners(reading.project, id, &typed) {
            Ok(corners) => return Some(SlabPlace::Outline(corners)),
            Err(complaint) => (&CORNERS, complaint),
        },
        (.., Some(_)) => {
            let problem =
                text!("Slab {id} has both corners and coordinates.", "أُدخلت للبلاطة {id} الزوايا والإحداثيات معاً.", id);
            (&CORNERS, (problem, text!("Keep one of the two.", "أبقِ أحدهما فقط.")))
        }
    };
    reading.diagnostics.error(row.cell_of(column), problem, cure);
    let typed = row.text(&CORNERS).value.unwrap_or_default();
    let readable = each_corner(&typed).filter_map(|one| corner(reading.project, one).ok());
    if let Some(around) = Rectangle::round(readable.chain(first.flatten()).chain(second.flatten())) {
        reading.mark(row, around.centre());
    }
    None
}

pub fn is_rectangle(row: &Row) -> bool {
    row.number(&X2).value.is_some()
}

fn measures(id: &str, x: f64, y: f64) -> Text {
    text!("Slab {id} measures {x} m by {y} m.", "أبعاد البلاطة {id} هي {x} m في {y} m.", id, x, y)
}

fn each_corner(typed: &str) -> impl Iterator<Item = &str> {
    typed.split([';', '؛', '\n']).map(str::trim).filter(|corner| !corner.is_empty())
}

fn corners(project: &Project, id: &str, typed: &str) -> Result<Vec<Point>, (Text, Text)> {
    let mut corners: Vec<Point> = each_corner(typed).map(|one| corner(project, one)).collect::<Result<_, _>>()?;
    corners.dedup();
    if corners.len() > 1 && corners.first() == corners.last() {
        corners.pop();
    }
    let Point { x, y } = Rectangle::around(corners.iter().copied()).size();
    if corners.len() < 3 {
        Err((
            text!("Slab {id} has fewer than three corners.", "للبلاطة {id} أقل من ثلاث زوايا.", id),
            CORNERS.help.into(),
        ))
    } else if !SIDES.contains(&x) || !SIDES.contains(&y) {
        Err((measures(id, x, y), text!("Give its corners in metres.", "أدخل إحداثيات زواياها بالمتر.")))
    } else if !Polygon::is_simple(&corners) || Polygon::of(corners.iter().copied()).area() < 0.005 {
        Err((
            text!(
                "The outline of slab {id} crosses itself, or closes no area.",
                "محيط البلاطة {id} يقطع نفسه أو لا يحصر مساحة.",
                id
            ),
            text!(
                "Give the corners in order, going once round the slab.",
                "أدخل الزوايا على الترتيب دوراناً واحداً حول البلاطة."
            ),
        ))
    } else {
        Ok(corners)
    }
}

/// `3.5 4`, `(3.5, 4)`, `3,5 4` or `A/1`.
fn corner(project: &Project, typed: &str) -> Result<Point, (Text, Text)> {
    const COMMAS: [char; 2] = [',', '،'];
    if typed.contains(['/', '\\']) {
        return crossing(project, typed);
    }
    let bare = typed.trim_matches(['(', ')']);
    let mut words: Vec<&str> =
        bare.split_whitespace().map(|word| word.trim_matches(COMMAS)).filter(|word| !word.is_empty()).collect();
    if words.len() == 1 {
        words = bare.split(COMMAS).collect();
    }
    match words.into_iter().map(|word| figure(word).filter(|figure| figure.abs() <= FARTHEST)).collect::<Vec<_>>()[..] {
        [Some(x), Some(y)] => Ok(Point { x, y }),
        _ => {
            Err((text!("{typed} is not a corner.", "{typed} ليست زاوية.", typed = quoted(typed)), CORNERS.help.into()))
        }
    }
}
