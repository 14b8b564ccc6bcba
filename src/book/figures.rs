//! Which drawings the book shows, and under what titles.

use std::collections::HashSet;

use super::block::{Block, Figure, Tone};
use super::compose::Draft;
use crate::calc::Status;
use crate::drawing::{self, Floor, Scene};
use crate::findings::{Finding, Findings, Mark};
use crate::geometry::{Point, tidy};
use crate::options::Detail;
use crate::plan::WallStorey;
use crate::results::Results;
use crate::text::{Label, Text, Worded, label, text};

/// Room on the page, in millimetres.
const WHOLE: Point = Point { x: 174.0, y: 108.0 };
const HALF: Point = Point { x: 85.0, y: 85.0 };
const PAGE: Point = Point { x: 174.0, y: 200.0 };
/// A drawing that would be smaller than this gets more room.
const SMALLEST_SCALE: f64 = 250.0;
const MOST_ELEVATIONS: usize = 8;

const PLAN_KEY: Label = label(
    "Dimensions are in metres, between centre lines, and thicknesses in brackets are in cm. Bearing walls are grey, \
     bracing walls white, columns and tie columns black, and beams dashed. Arrows point to a slab's supports. \
     Piers are numbered in square brackets. Floor that no slab covers is hatched, and what is open is crossed.",
    "الأبعاد بالمتر بين المحاور، والسماكات بين قوسين بالسنتيمتر. الجدران الحاملة رمادية والداعمة بيضاء، والأعمدة والروابط \
     الشاقولية سوداء، والجوائز بخط متقطع. وتشير الأسهم إلى مساند البلاطة. أرقام اللمعات بين قوسين مربعين، والمساحة \
     التي لا تغطيها بلاطة مهشّرة، والمكشوفة عليها خطان متصالبان.",
);
const USAGE_KEY: Label = label(
    "Each wall has its largest ratio of strength. A black wall, marked ×, fails a check of any kind; ? marks one that \
     lacks input.",
    "بجانب كل جدار أكبر نسبة مقاومة له. الجدار الأسود المعلَّم بالإشارة × غير محقق في أحد الشروط أياً كان، \
     والإشارة ? لجدار تنقصه معطيات.",
);
const AREAS_KEY: Label = label(
    "The area of slab that each wall or beam carries, in m², before any surcharge for continuity or cantilevers.",
    "مساحة البلاطة التي يحملها كل جدار أو جائز بالمتر المربع، قبل أي زيادة للاستمرار أو للأظفار.",
);
const FOOTINGS_KEY: Label = label("Widths in brackets are in cm.", "العروض بين قوسين بالسنتيمتر.");
const CENTRES_KEY: Label = label(
    "CM is the centre of mass and CR the centre of rigidity, with their coordinates in metres.",
    "مركز الكتلة CM ومركز الصلابة CR، وإحداثيات كل منهما بالمتر.",
);
const ELEVATION_KEY: Label = label(
    "Dashed lines part the strips. Each has its number and its largest ratio of strength; × marks one that fails.",
    "تفصل الخطوط المتقطعة بين الشرائح، وعلى كل شريحة رقمها وأكبر نسبة مقاومة لها، والإشارة × لغير المحقق.",
);

pub fn plans(draft: &mut Draft) {
    if draft.style.detail != Detail::Summary {
        each_floor(draft, label("Plan", "المسقط"), PLAN_KEY, WHOLE, drawing::plan);
    }
}

pub fn usage(draft: &mut Draft) {
    each_floor(draft, label("Ratios", "نسب المقاومة"), USAGE_KEY, HALF, drawing::usage);
}

pub fn carried_areas(draft: &mut Draft) {
    if !draft.results.structure.reactions.is_empty() {
        each_floor(draft, label("Areas carried", "مساحات التحميل"), AREAS_KEY, HALF, drawing::carried_areas);
    }
}

/// What goes with one rule. A drawing that several rules feed stands with the first of them.
pub fn of_rule(draft: &mut Draft, findings: &Findings) {
    let results = draft.results;
    let is_first = |feeds: fn(&Findings) -> bool| {
        results.rules.iter().find(|other| feeds(other)).is_some_and(|first| std::ptr::eq(first, findings))
    };
    if is_first(|rule| {
        rule.marks.iter().any(|mark| matches!(mark, Mark::StripFooting { .. } | Mark::PadFooting { .. }))
    }) {
        let scene = legible(WHOLE, |room| drawing::footings(results, room));
        add(draft, vec![figure(label("Footing plan", "مسقط الأساسات"), scene)], FOOTINGS_KEY);
    }
    if is_first(|rule| rule.marks.iter().any(|mark| matches!(mark, Mark::RigidityCentre { .. }))) {
        centres(draft);
    }
    storey_forces(draft, findings);
    if is_first(|rule| rule.list.iter().any(|finding| !finding.diagrams.is_empty())) {
        elevations(draft, findings);
    }
}

pub fn beside_working(draft: &Draft, finding: &Finding) -> Option<Scene> {
    (!finding.diagrams.is_empty()).then(|| drawing::stresses(&finding.diagrams, draft.style.units))
}

/// The wall whose piers a table numbers.
pub fn beside_series(draft: &mut Draft, finding: &Finding) {
    let results = draft.results;
    let wall = finding.subject.wall(&results.structure).filter(|wall| !wall.openings.is_empty());
    add(draft, wall.map(|wall| elevation(results, wall)).into_iter().collect(), ELEVATION_KEY);
}

type Plan = fn(&Results, &Floor, Point) -> Scene;

fn each_floor(draft: &mut Draft, title: Label, key: Label, room: Point, draw: Plan) {
    let results = draft.results;
    let of_floor = |floor: &Floor| {
        let title = text!("{title}: {floor}", "{title}: {floor}", title, floor = floor.name(&results.project));
        figure(title, legible(room, |room| draw(results, floor, room)))
    };
    add(draft, drawing::distinct_floors(results).iter().map(of_floor).collect(), key);
}

/// At standard detail, only the storey whose centres lie farthest apart.
fn centres(draft: &mut Draft) {
    let results = draft.results;
    let of_storey = |wanted: usize| {
        let mass = results.marks().find_map(|mark| match *mark {
            Mark::MassCentre { storey, at } if storey == wanted => Some(at),
            _ => None,
        });
        let rigidity = results.marks().find_map(|mark| match *mark {
            Mark::RigidityCentre { storey, at } if storey == wanted => Some(at),
            _ => None,
        });
        Some((wanted, [mass?, rigidity?]))
    };
    let mut storeys: Vec<(usize, [Point; 2])> = (0..results.project.storeys.len()).filter_map(of_storey).collect();
    if draft.style.detail != Detail::Full {
        let apart = |(_, [mass, rigidity]): &(usize, [Point; 2])| tidy((*mass - *rigidity).length());
        storeys.sort_by(|a, b| apart(b).total_cmp(&apart(a)));
        storeys.truncate(1);
    }
    let draw = |(storey, centres): (usize, [Point; 2])| {
        let name = results.project.storeys[storey].text();
        let title = text!("Centres of mass and rigidity: {name}", "مركزا الكتلة والصلابة: {name}", name);
        figure(title, legible(HALF, |room| drawing::centres(results, storey, centres, room)))
    };
    add(draft, storeys.into_iter().map(draw).collect(), CENTRES_KEY);
}

fn storey_forces(draft: &mut Draft, findings: &Findings) {
    let mut causes: Vec<(&Text, Vec<(usize, f64)>)> = Vec::new();
    for mark in &findings.marks {
        let Mark::StoreyForce { cause, storey, force } = mark else { continue };
        match causes.iter_mut().find(|(known, _)| *known == cause) {
            Some((_, forces)) => forces.push((*storey, *force)),
            None => causes.push((cause, vec![(*storey, *force)])),
        }
    }
    let draw = |(cause, forces): &(&Text, Vec<_>)| {
        figure(cause, drawing::storey_forces(draft.project, forces, draft.style.units))
    };
    let figures = causes.iter().map(draw).collect();
    add(draft, figures, label("The horizontal force at each floor.", "القوة الأفقية عند منسوب كل سقف."));
}

/// The wall that governs `findings`, and the walls that fail anything, worst first.
fn elevations(draft: &mut Draft, findings: &Findings) {
    let results = draft.results;
    let wall_of = |finding: &Finding| finding.subject.wall(&results.structure);
    let governing =
        findings.list.iter().rev().filter(|one| wall_of(one).is_some()).max_by(|a, b| a.compare_severity(b));
    let mut seen = HashSet::new();
    let walls = governing.into_iter().chain(results.with_status(Status::Fail)).filter_map(wall_of);
    let most = if draft.style.detail == Detail::Full { usize::MAX } else { MOST_ELEVATIONS };
    let draw = |wall: &WallStorey| elevation(results, wall);
    add(draft, walls.filter(|wall| seen.insert(&wall.row.id)).take(most).map(draw).collect(), ELEVATION_KEY);
}

fn elevation(results: &Results, wall: &WallStorey) -> Figure {
    let title = text!("Elevation of wall {id}", "واجهة الجدار {id}", id = wall.name());
    figure(title, legible(HALF, |room| drawing::elevation(results, wall, room)))
}

/// In `room`, or in more if it would be too small there.
fn legible(room: Point, draw: impl Fn(Point) -> Scene) -> Scene {
    let rooms = [HALF, WHOLE].into_iter().filter(|larger| larger.x >= room.x);
    let mut scenes = rooms.map(&draw);
    scenes.find(|scene| scene.scale <= Some(SMALLEST_SCALE)).unwrap_or_else(|| draw(PAGE))
}

fn figure(title: impl Worded, scene: Scene) -> Figure {
    let title = match scene.scale {
        Some(scale) => text!("{title}; scale {scale}", "{title}؛ مقياس {scale}", title, scale = format!("1:{scale}")),
        None => text!("{title}", "{title}", title),
    };
    Figure { title, scene }
}

fn add(draft: &mut Draft, figures: Vec<Figure>, key: Label) {
    if !figures.is_empty() {
        draft.blocks.extend([Block::Figures(figures), Block::Paragraph(key.into(), Tone::Quiet)]);
    }
}
