//! The elevation of each type of lintel, with its section if it is of concrete.

use super::cage::{self, BAR};
use super::{canvas, captioned, measure_beside, measure_under, types, walls_of};
use crate::calc::digits::show;
use crate::calc::units::FORCE;
use crate::drawing::canvas::Canvas;
use crate::drawing::scene::{Scene, at};
use crate::drawing::sheets::{Set, cut, paint};
use crate::geometry::{Axis, Point, Polygon, Rectangle, Stretch};
use crate::model::supports::LintelKind;
use crate::text::text;
use crate::works::{Kind, Section, Solid};

/// How much of the wall is shown round it, in metres.
const ROUND: f64 = 0.15;

pub fn all(set: &Set) -> Vec<Scene> {
    types(set, Kind::Lintel, |lintel| (lintel.name.clone(), lintel.section))
        .iter()
        .filter_map(|it| draw(set, it))
        .collect()
}

/// Its middle lies at x = 0, and its underside or crown at y = 0.
fn draw(set: &Set, group: &[&Solid]) -> Option<Scene> {
    let (lintel, axis, section) = (group[0], group[0].axis?, group[0].section?);
    let row = &set.project.supports.lintels[lintel.source];
    let own = |kind: Kind| set.works.solids.iter().filter(move |it| it.kind == kind && it.wall == lintel.wall);
    let opening = own(Kind::Opening).find(|it| it.outline.covers(axis.at(axis.length / 2.0), 0.0))?;
    let (masonry, clear) = (own(Kind::Wall).next()?, Stretch::around(0.0, opening.axis?.length));
    let is_arch = matches!(row.kind.value, LintelKind::CircularArch | LintelKind::ParabolicArch);
    let rise = row.rise.value.filter(|_| is_arch);
    let (whole, depth, spring) = (Stretch::around(0.0, axis.length), section.size.y, -rise.unwrap_or(0.0));
    let window = cut::rectangle(whole, Stretch { from: spring - 0.1, to: depth }).widened(ROUND);
    let (soffit, shape) = match rise {
        Some(rise) => {
            let curve = arch(clear.length(), rise, row.kind.value == LintelKind::CircularArch);
            let back = curve.iter().rev().map(|(point, outwards)| *point + *outwards * depth);
            let soffit: Vec<Point> = curve.iter().map(|(point, _)| *point).collect();
            (soffit.clone(), Polygon::of(soffit.into_iter().chain(back)))
        }
        None => {
            let shape = Polygon::of(cut::rectangle(whole, Stretch { from: 0.0, to: depth }).corners());
            (vec![at(clear.from, 0.0), at(clear.to, 0.0)], shape)
        }
    };
    let hole = Polygon::of(soffit.into_iter().chain([clear.to, clear.from].map(|x| at(x, window.low.y))));
    let seen = [(opening, hole), (lintel, shape), (masonry, Polygon::of(window.corners()))];
    let mut canvas = canvas(Rectangle { high: window.high + at(section.size.x, 0.0), ..window });
    paint::paint(set, &mut canvas, &seen);
    measure_under(&mut canvas, window.low.y, 5.5, [whole.from, clear.from, clear.to, whole.to]);
    measure_beside(&mut canvas, window.low.x, 3.0, [spring, 0.0, depth]);
    canvas.place_queued();
    let mut notes = vec![text!("Number: {count}", "العدد: {count}", count = group.len()), walls_of(set, group)];
    if row.kind.value == LintelKind::Concrete {
        draw_bars(set, &mut canvas, &section, whole);
        let centre = at(window.high.x + 12.0 / canvas.factor + section.size.x / 2.0, depth / 2.0);
        cage::draw_whole(set, &mut canvas, &section, centre);
    } else {
        notes.push(text!("{kind}", "{kind}", kind = row.kind.value).capitalised());
        notes.extend(row.section_modulus.value.filter(|_| !is_arch).map(|modulus| {
            text!("Section modulus: at least {it} cm³", "لا يقل معامل المقطع عن {it} cm³", it = show(1e6 * modulus))
        }));
        notes.extend(row.tie.value.filter(|_| is_arch).map(|force| {
            let unit = FORCE.0.unit(set.units);
            let force = format!("{} {}", show(force / unit.scale), unit.label);
            text!("With a tie that carries {force}", "مع شداد يتحمل {force}", force)
        }));
    }
    Some(captioned(set, canvas, text!("Lintel {name}", "العتب {name}", name = lintel.name), &notes))
}

fn draw_bars(set: &Set, canvas: &mut Canvas, section: &Section, whole: Stretch) {
    let Some([_, spacing]) = section.stirrups else { return };
    let (hoop, middle, bars) = (section.hoop(set.works.cover).y, section.size.y / 2.0, whole.widened(-set.works.cover));
    for side in [-1.0, 1.0] {
        let [from, to] = [bars.from, bars.to].map(|x| at(x, middle + side * (hoop / 2.0 - 0.008)));
        let hook = at(0.0, -side * hoop / 3.0);
        cage::bar(canvas, &[from + hook, from, to, to + hook], BAR);
    }
    cage::stirrups(canvas, &Axis::between(at(0.0, middle), at(1.0, middle)), bars.widened(-0.03), hoop, spacing);
}

/// Points of the soffit from left to right, each with the direction of length 1 that leads into the ring.
fn arch(span: f64, rise: f64, is_circular: bool) -> Vec<(Point, Point)> {
    const STEPS: i32 = 12;
    let radius = span * span / (8.0 * rise) + rise / 2.0;
    let point = |share: f64| {
        if is_circular {
            let outwards = at(0.0, 1.0).turned(-share * at(radius - rise, span / 2.0).angle());
            (outwards * radius - at(0.0, radius), outwards)
        } else {
            let outwards = at(4.0 * rise * share / span, 1.0);
            (at(share * span / 2.0, -rise * share * share), outwards * (1.0 / outwards.length()))
        }
    };
    (-STEPS..=STEPS).map(|step| point(f64::from(step) / f64::from(STEPS))).collect()
}
