//! Sets drawings: at their true size, and as many to a row as fit.

use typst::layout::{Abs, Angle, FrameItem, Point, Transform};
use typst::syntax::Span;
use typst::visualize::{Curve, DashPattern, FixedStroke, Geometry};

use super::galley::Galley;
use super::ink::{Ink, Type, grey, point};
use super::pages::{Strip, WIDTH};
use super::press::Press;
use super::world::Face;
use crate::book::block::{Figure, Tone};
use crate::book::script;
use crate::drawing::{Area, Fill, Lettering, Pen, Scene, Shape};
use crate::geometry::{Rectangle, point};
use crate::text::Tongue;

const POINTS_IN_A_MM: f64 = 72.0 / 25.4;
const TITLE: Type = Type { size: 9.0, tone: Tone::Strong };
const MOST_IN_A_ROW: usize = 4;

pub fn set(press: &mut Press, galley: &mut Galley, figures: &[Figure]) {
    let mut drawn: Vec<(Ink, &Figure)> = figures.iter().map(|figure| (draw(press, &figure.scene), figure)).collect();
    while !drawn.is_empty() {
        let fits = |count: &usize| drawn[..*count].iter().all(|(ink, _)| ink.width <= WIDTH / *count as f64 - 2.0);
        let count = (2..=MOST_IN_A_ROW.min(drawn.len())).rev().find(fits).unwrap_or(1);
        let (lane, mut row) = (WIDTH / count as f64, Ink::default());
        let foot = drawn[..count].iter().map(|(ink, _)| ink.height()).fold(0.0, f64::max);
        for (index, (ink, figure)) in drawn.drain(..count).enumerate() {
            let middle = lane * (0.5 + if press.is_right_to_left() { count - 1 - index } else { index } as f64);
            let ink = ink.within(lane);
            row.put(middle - ink.width / 2.0, foot - ink.height(), ink);
            let mut y = foot + 3.0;
            for (wording, tongue) in script::shown(&figure.title, press.language).into_iter().rev() {
                for line in press.lines(wording, tongue, TITLE, lane - 6.0) {
                    y += line.height();
                    row.put(middle - line.width / 2.0, y - line.descent, line);
                }
            }
        }
        // The last row stays with the key that follows it.
        galley.add(Strip { space: 8.0, stays_with_next: drawn.is_empty(), ..Strip::of(row) });
    }
}

/// It hangs from its baseline.
pub fn draw(press: &mut Press, scene: &Scene) -> Ink {
    draw_part(press, scene, scene.bounds())
}

pub fn draw_part(press: &mut Press, scene: &Scene, bounds: Rectangle) -> Ink {
    let on_page = |at: point::Point| ((at.x - bounds.low.x) * POINTS_IN_A_MM, (bounds.high.y - at.y) * POINTS_IN_A_MM);
    let size = bounds.size() * POINTS_IN_A_MM;
    let mut ink = Ink { width: size.x, descent: size.y, ..Ink::default() };
    ink.items.extend(scene.areas.iter().map(|area| (Point::zero(), filled(area, on_page))));
    ink.items.extend(scene.shapes.iter().map(|shape| (Point::zero(), outline(shape, on_page))));
    for lettering in &scene.lettering {
        let (x, y) = on_page(lettering.place.centre());
        ink.items.extend(letters(press, lettering).items.into_iter().map(|(_, item)| (point(x, y), item)));
    }
    ink.grouped()
}

fn curve<'a>(
    runs: impl IntoIterator<Item = &'a [point::Point]>,
    is_closed: bool,
    on_page: impl Fn(point::Point) -> (f64, f64),
) -> Geometry {
    let mut curve = Curve::default();
    for run in runs {
        for (index, (x, y)) in run.iter().copied().map(&on_page).enumerate() {
            if index == 0 { curve.move_(point(x, y)) } else { curve.line(point(x, y)) }
        }
        if is_closed {
            curve.close();
        }
    }
    Geometry::Curve(curve)
}

fn stroke(pen: Pen) -> FixedStroke {
    let array: Vec<Abs> = pen.dash.lengths().iter().copied().map(Abs::mm).collect();
    FixedStroke {
        dash: (!array.is_empty()).then(|| DashPattern { array, phase: Abs::zero() }),
        ..FixedStroke::from_pair(grey(pen.grey), Abs::mm(pen.width))
    }
}

fn outline(shape: &Shape, on_page: impl Fn(point::Point) -> (f64, f64)) -> FrameItem {
    let mut drawn = curve([&shape.points[..]], shape.is_closed, on_page).filled(grey(0));
    drawn.fill = shape.fill.map(|level| grey(level).into());
    drawn.stroke = shape.pen.map(stroke);
    FrameItem::Shape(drawn, Span::detached())
}

fn filled(Area { outline, fill, .. }: &Area, on_page: impl Fn(point::Point) -> (f64, f64)) -> FrameItem {
    let drawn = match fill {
        Fill::Grey(level) => curve(outline.rings.iter().map(Vec::as_slice), true, on_page).filled(grey(*level)),
        Fill::Hatch(hatch) => {
            let lines: Vec<_> = hatch.rulings().flat_map(|ruling| ruling.across(outline)).collect();
            curve(lines.iter().map(|line| &line[..]), false, on_page).stroked(stroke(Pen { grey: 50, ..Pen::FAINT }))
        }
    };
    FrameItem::Shape(drawn, Span::detached())
}

/// One item, centred on the origin and no longer than its place.
fn letters(press: &mut Press, lettering: &Lettering) -> Ink {
    let Lettering { text, place, is_turned, is_bold, size, alignment, tongue, .. } = lettering;
    let style = Type { size: size * POINTS_IN_A_MM, tone: if *is_bold { Tone::Strong } else { Tone::Plain } };
    let room = POINTS_IN_A_MM * if *is_turned { place.size().y } else { place.size().x };
    let needs_no_shaping =
        *tongue == Tongue::English && text.chars().all(|c| c.is_ascii_graphic() || " σ²×≤−±Ø".contains(c));
    let line = if needs_no_shaping {
        Ink::glyphs(text, if *is_bold { Face::Bold } else { Face::Regular }, style)
    } else {
        press.lines(text, *tongue, style, f64::INFINITY).into_iter().next().unwrap_or_default()
    };
    let (line, mut centred) = (line.within(room), Ink::default());
    centred.put(alignment * (room - line.width) - room / 2.0, 0.3 * style.size, line);
    let mut centred = centred.grouped();
    if let (true, Some((_, FrameItem::Group(group)))) = (is_turned, centred.items.first_mut()) {
        group.transform = Transform::rotate(Angle::deg(-90.0));
    }
    centred
}
