//! The plan of the bars where two ring beams meet, for each ring beam and angle.

use std::collections::HashMap;

use super::cage::{self, BAR, STIRRUP};
use super::{canvas, captioned, listed};
use crate::calc::digits::show;
use crate::drawing::canvas::Canvas;
use crate::drawing::dimensions::centimetres;
use crate::drawing::layer::Layer;
use crate::drawing::scene::{Pen, Scene, at};
use crate::drawing::sheets::{Set, paint};
use crate::geometry::{Axis, Point, Polygon, Rectangle, Stretch, TOLERANCE};
use crate::plan::ties::LAP;
use crate::text::text;
use crate::works::{Kind, Layout, Section, Solid};

/// Angles that differ by less than this, in degrees, share a detail.
const ANGLE_STEP: f64 = 5.0;

/// A ring beam that ends on another.
struct Joint<'a> {
    /// The one that is met, then the one that ends.
    rings: [&'a Solid; 2],
    /// Whether the one that is met runs on.
    is_tee: bool,
    degrees: f64,
    tie: Option<&'a Solid>,
}

pub fn all(set: &Set) -> Vec<Scene> {
    let walls = &set.results.structure.walls;
    let rings = set.solids(|solid| solid.kind == Kind::RingBeam && !solid.is_foundation);
    let of_wall: HashMap<Option<usize>, &Solid> = rings.iter().rev().map(|ring| (ring.wall, *ring)).collect();
    let ties = set.solids(|solid| solid.kind == Kind::TieColumn);
    let likeness = |it: &Joint| {
        let mut names = it.rings.map(|ring| ring.name.clone());
        names.sort_unstable();
        (names, it.is_tee, (it.degrees / ANGLE_STEP).round() as i32)
    };
    let mut joints: Vec<Joint> = Vec::new();
    for (wall, junction) in walls.iter().flat_map(|wall| wall.junctions.iter().map(move |it| (wall, it))) {
        let other = &walls[junction.other];
        let is_inside = |reach: Stretch, at: f64| reach.widened(-TOLERANCE).contains(at);
        let (Some(&ending), Some(&met)) = (of_wall.get(&Some(wall.index)), of_wall.get(&Some(other.index))) else {
            continue;
        };
        let away = |axis: &Axis, at: f64| axis.direction * (axis.length / 2.0 - at).signum();
        let cosine = away(&wall.axis, junction.at).dot(away(&other.axis, junction.other_at));
        let runs_on = other.continued[usize::from(junction.other_at > other.axis.length / 2.0)].is_some();
        let is_tee = runs_on || is_inside(other.reach(), junction.other_at);
        let degrees = at(if is_tee { cosine.abs() } else { cosine }, junction.sine).angle().to_degrees();
        let mut joint = Joint { rings: [met, ending], is_tee, degrees, tie: None };
        if !is_inside(wall.reach(), junction.at) && joints.iter().all(|known| likeness(known) != likeness(&joint)) {
            let point = wall.axis.at(junction.at);
            joint.tie = ties.iter().copied().find(|tie| tie.storey == wall.storey && tie.outline.covers(point, 0.0));
            joints.push(joint);
        }
    }
    joints.iter().filter_map(|joint| draw(set, joint)).collect()
}

fn diameter(section: &Section) -> f64 {
    if let Layout::Perimeter(bars, _) = section.layout { bars.diameter } else { 0.0 }
}

/// The beam that is met runs along x from the origin, and the other leaves it upwards.
fn draw(set: &Set, Joint { rings, is_tee, degrees, tie }: &Joint) -> Option<Scene> {
    let sections = [rings[0].section?, rings[1].section?];
    let bar = diameter(&sections[0]).max(diameter(&sections[1]));
    let (lap, arm) = (LAP * bar, LAP * bar + 0.15);
    let arms = [0.0, degrees.to_radians()].map(|angle| Axis {
        start: at(0.0, 0.0),
        direction: at(1.0, 0.0).turned(angle),
        length: arm,
    });
    // The line along an arm, at an offset towards the other arm.
    let line = |which: usize, off: f64| {
        let inwards = arms[which].normal() * [1.0, -1.0][which];
        Axis { start: inwards * off, ..arms[which] }
    };
    let crossing = |first: f64, second: f64| line(0, first).meeting(&line(1, second));
    let [w, v] = sections.map(|section| section.size.x / 2.0);
    let [a, b] = sections.map(|section| section.hoop(set.works.cover).x / 2.0 - bar);

    let tail = |off: f64| if *is_tee { Some(line(0, off).at(-arm)) } else { crossing(off, -v) };
    let met = Polygon::of([tail(-w)?, line(0, -w).end(), line(0, w).end(), tail(w)?]);
    let ending = Polygon::of([crossing(0.0, -v)?, crossing(0.0, v)?, line(1, v).end(), line(1, -v).end()]);
    let bounds = Rectangle::around(met.corners().chain(ending.corners()));
    let mut canvas = canvas(bounds);
    for shape in Polygon::union([&met, &ending]) {
        paint::draw(&mut canvas, &shape, Layer::Cut, Some(paint::CONCRETE), Pen::OUTLINE);
    }
    [met, ending].iter().for_each(|shape| canvas.keep_off(&canvas.area(shape)));
    if let Some(section) = tie.and_then(|tie| tie.section) {
        paint::draw(
            &mut canvas,
            &Polygon::of(Rectangle::centred(at(0.0, 0.0), section.size).corners()),
            Layer::TieColumns,
            None,
            Pen::DASHED,
        );
    }
    for side in [-1.0, 1.0] {
        let start = if *is_tee { line(0, side * a).at(-arm) } else { crossing(side * a, -b)? };
        cage::bar(&mut canvas, &[start, line(0, side * a).end()], STIRRUP);
        cage::bar(&mut canvas, &[crossing(-a, side * b)?, line(1, side * b).end()], STIRRUP);
    }
    for (which, section) in sections.iter().enumerate() {
        let Some([_, spacing]) = section.stirrups else { continue };
        let clear = Stretch { from: arms[which].along(crossing(w, v)?).max(w.max(v)) + 0.03, to: arm - 0.03 };
        let back = (*is_tee && which == 0).then_some(Stretch { from: -clear.to, to: -clear.from });
        for stretch in back.into_iter().chain([clear]) {
            cage::stirrups(&mut canvas, &arms[which], stretch, section.hoop(set.works.cover).x, spacing);
        }
    }
    // No bar turns round the inner corner, where it would tear the cover off: each runs on to the far face.
    let (a, b, next) = (a - 0.03, b - 0.03, 0.03);
    let bent: &[(f64, f64, f64)] = if *is_tee {
        &[(-a, -b, 1.0), (next - a, b, -1.0)]
    } else {
        &[(-a, -b, 1.0), (next - a, b, 1.0), (a, next - b, 1.0)]
    };
    for &(first, second, way) in bent {
        let knee = crossing(first, second)?;
        cage::bar(&mut canvas, &[knee + at(way * lap, 0.0), knee, knee + arms[1].direction * lap], BAR);
    }
    note_bars(
        &mut canvas,
        crossing(-a, -b)?,
        [lap, bar, bounds.low.y],
        crossing(next - a, b)? + arms[1].direction * (0.8 * lap),
    );
    let names = listed(rings.iter().map(|ring| &ring.name));
    let angle = format!("{degrees:.0}°");
    let title = match is_tee {
        true => {
            text!("Junction of ring beams {names}, {angle}", "تقاطع الرابط الأفقي {names} بزاوية {angle}", names, angle)
        }
        false => {
            text!("Corner of ring beams {names}, {angle}", "ركن الرابط الأفقي {names} بزاوية {angle}", names, angle)
        }
    };
    let notes = [
        Some(text!(
            "Plan. Bent bars at the top and at the bottom, with legs of {count} diameters, as for the laps of 3-4-1.",
            "مسقط. قضبان زاوية في الأعلى والأسفل، طول ضلعها {count} قطراً كتراكبات البند 3-4-1.",
            count = LAP
        )),
        tie.map(|tie| text!("Dashed: tie column {name}", "المتقطع: الرابط الشاقولي {name}", name = tie.name)),
    ];
    Some(captioned(set, canvas, title, &notes.into_iter().flatten().collect::<Vec<_>>()))
}

fn note_bars(canvas: &mut Canvas, knee: Point, [lap, bar, foot]: [f64; 3], anchor: Point) {
    super::measure_under(canvas, foot, 5.5, [knee.x, knee.x + lap]);
    canvas.place_queued();
    cage::note(canvas, format!("Ø{}, {1}+{1}", show(1000.0 * bar), centimetres(lap)), anchor, anchor.x + 0.1);
}
