//! Sets drawings: at their true size, and as many to a row as fit.

use typst::layout::{Abs, Angle, FrameItem, Point, Transform};
use typst::syntax::Span;
use typst::visualize::{Curve, DashPattern, FixedStroke, Geometry};

use super::ink::{Ink, Type, grey, point};
use super::pages::{Pages, Strip, WIDTH};
use super::press::Press;
use super::world::Face;
use crate::book::block::{Figure, Tone};
use crate::book::script;
use crate::drawing::{Lettering, Scene, Shape, TEXT_SIZE};
use crate::geometry::point;

const POINTS_IN_A_MM: f64 = 72.0 / 25.4;
const TITLE: Type = Type { size: 8.0, tone: Tone::Strong };
const MOST_IN_A_ROW: usize = 4;

pub fn set(press: &mut Press, pages: &mut Pages, figures: &[Figure]) {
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
        pages.add(Strip { space: 8.0, stays_with_next: drawn.is_empty(), ..Strip::of(row) });
    }
}

/// It hangs from its baseline.
pub fn draw(press: &mut Press, scene: &Scene) -> Ink {
    let bounds = scene.bounds();
    let on_page = |at: point::Point| ((at.x - bounds.low.x) * POINTS_IN_A_MM, (bounds.high.y - at.y) * POINTS_IN_A_MM);
    let size = bounds.size() * POINTS_IN_A_MM;
    let mut ink = Ink { width: size.x, descent: size.y, ..Ink::default() };
    ink.items.extend(scene.shapes.iter().map(|shape| (Point::zero(), outline(shape, on_page))));
    for lettering in &scene.lettering {
        let (x, y) = on_page(lettering.place.centre());
        ink.items.extend(letters(press, lettering).items.into_iter().map(|(_, item)| (point(x, y), item)));
    }
    ink.grouped()
}

fn outline(shape: &Shape, on_page: impl Fn(point::Point) -> (f64, f64)) -> FrameItem {
    let mut curve = Curve::default();
    for (index, (x, y)) in shape.points.iter().copied().map(on_page).enumerate() {
        if index == 0 { curve.move_(point(x, y)) } else { curve.line(point(x, y)) }
    }
    if shape.is_closed {
        curve.close();
    }
    let mut drawn = Geometry::Curve(curve).filled(grey(0));
    drawn.fill = shape.fill.map(|level| grey(level).into());
    drawn.stroke = shape.pen.map(|pen| FixedStroke {
        dash: pen.is_dashed.then(|| DashPattern { array: vec![Abs::mm(1.1), Abs::mm(0.6)], phase: Abs::zero() }),
        ..FixedStroke::from_pair(grey(pen.grey), Abs::mm(pen.width))
    });
    FrameItem::Shape(drawn, Span::detached())
}

/// One item, centred on the origin and no longer than its place.
fn letters(press: &mut Press, Lettering { text, place, is_turned, is_bold }: &Lettering) -> Ink {
    let style = Type { size: TEXT_SIZE * POINTS_IN_A_MM, tone: if *is_bold { Tone::Strong } else { Tone::Plain } };
    let room = POINTS_IN_A_MM * if *is_turned { place.size().y } else { place.size().x };
    let needs_no_shaping = text.chars().all(|c| c.is_ascii_graphic() || " σ²×≤−".contains(c));
    let line = if needs_no_shaping {
        Ink::glyphs(text, if *is_bold { Face::Bold } else { Face::Regular }, style)
    } else {
        press.lines(text, script::tongue_of(text), style, WIDTH).into_iter().next().unwrap_or_default()
    };
    let (line, mut centred) = (line.within(room), Ink::default());
    centred.put(-line.width / 2.0, 0.3 * style.size, line);
    let mut centred = centred.grouped();
    if let (true, Some((_, FrameItem::Group(group)))) = (is_turned, centred.items.first_mut()) {
        group.transform = Transform::rotate(Angle::deg(-90.0));
    }
    centred
}
