//! Ring beams in their walls, tie columns with their laps, and the sections of columns and beams.

use std::collections::BTreeSet;

use super::cage::{self, BAR, STIRRUP};
use super::footings::across;
use super::{canvas, captioned, listed, measure_beside, measure_under, types, walls_of};
use crate::drawing::dimensions::centimetres;
use crate::drawing::layer::Layer;
use crate::drawing::scene::{Pen, Scene, at};
use crate::drawing::sheets::notes::stress;
use crate::drawing::sheets::{Set, cut, paint};
use crate::geometry::{Axis, PARALLEL, Polygon, Rectangle, Stretch};
use crate::model::layout::Cage;
use crate::plan::ties::LAP;
use crate::text::{Label, Text, label, text};
use crate::works::{Kind, Solid};

/// How much is shown round a member, in metres.
const ROUND: f64 = 0.3;

pub fn all(set: &Set) -> Vec<Scene> {
    let alike = |kind: Kind| types(set, kind, |solid| (solid.name.clone(), solid.section));
    let mut details: Vec<Scene> = alike(Kind::RingBeam).iter().filter_map(|group| ring_beam(set, group)).collect();
    details.extend(alike(Kind::TieColumn).iter().filter_map(|group| tie_column(set, group)));
    let titles = [
        (Kind::Column, label("Column", "العمود")),
        (Kind::Beam, label("Beam", "الجائز")),
        (Kind::GroundBeam, label("Ground beam", "الجائز الأرضي")),
    ];
    for (kind, title) in titles {
        details.extend(types(set, kind, |solid| solid.section).iter().filter_map(|group| section(set, title, group)));
    }
    details
}

fn grades(set: &Set, cage: &Cage) -> Text {
    let [concrete, steel] = [cage.concrete, cage.steel_yield].map(|grade| stress(set, grade.value));
    Text::same(format!("f'c\u{A0}=\u{A0}{concrete}, fy\u{A0}=\u{A0}{steel}"))
}

/// With the wall and the slab round it, in the lowest storey that has it at a floor.
fn ring_beam(set: &Set, group: &[&Solid]) -> Option<Scene> {
    let ring = *group.iter().min_by_key(|ring| (ring.is_foundation, ring.storey))?;
    let (line, axis, section) = (across(set, ring)?, ring.axis?, ring.section?);
    let own = cut::rectangle(*ring.outline.inside(&line).first()?, ring.levels);
    let is_shown = |it: &Solid| {
        matches!(it.kind, Kind::RingBeam | Kind::Slab | Kind::Wall | Kind::Parapet | Kind::Strip)
            && it.axis.is_none_or(|other| other.sine(&axis) <= PARALLEL)
    };
    let window = own.widened(ROUND);
    let (mut canvas, seen) = (canvas(window), cut::through(&set.solids(is_shown), &line, window));
    paint::paint(set, &mut canvas, &seen);
    cut::break_off(&mut canvas, &seen, window);
    let drawn = Rectangle::around(seen.iter().flat_map(|(_, shape)| shape.corners()));
    measure_under(&mut canvas, drawn.low.y, 7.0, [own.low.x, own.high.x]);
    measure_beside(&mut canvas, drawn.low.x, 4.0, [own.low.y, own.high.y]);
    canvas.place_queued();
    cage::draw(set, &mut canvas, &section, own.centre(), drawn.high.x);
    let row = set.project.layout.ring_beams.iter().find(|row| row.id == ring.name)?;
    let title = text!("Ring beam {name}", "الرابط الأفقي {name}", name = ring.name);
    Some(captioned(set, canvas, title, &[walls_of(set, group), grades(set, &row.cage)]))
}

/// Its elevation over a floor, where its bars lap, and its section.
fn tie_column(set: &Set, group: &[&Solid]) -> Option<Scene> {
    let (tie, section) = (group[0], group[0].section?);
    let row = &set.project.layout.tie_columns[tie.source];
    let masonry = set.works.solids.iter().find(|it| it.kind == Kind::Wall && it.wall == tie.wall)?;
    let (lap, half) = (LAP * row.cage.bar_diameter.value, section.size.x / 2.0);
    let joint_bars = row.joint_bar_diameter.value.zip(row.joint_bar_spacing.value).zip(row.joint_bar_length.value);
    let reach = half + joint_bars.map_or(ROUND, |(_, length)| length + 0.1);
    let window = cut::rectangle(Stretch::around(0.0, 2.0 * reach), Stretch { from: 0.0, to: lap + 0.6 });
    let mut canvas = canvas(Rectangle { high: window.high + at(section.size.x, 0.0), ..window });

    // The courses are left toothed, and the concrete fills the gaps.
    let (courses, course) = (6, window.size().y / 6.0);
    let teeth = (0..courses).map(|index| {
        let width = section.size.x
            + if index % 2 == 1 && masonry.substance.kind(set.project)?.is_masonry() { 0.12 } else { 0.0 };
        Some((
            tie,
            Polygon::of(Rectangle::centred(at(0.0, course * (f64::from(index) + 0.5)), at(width, course)).corners()),
        ))
    });
    let seen: Vec<_> = teeth.flatten().chain([(masonry, Polygon::of(window.corners()))]).collect();
    paint::paint(set, &mut canvas, &seen);
    let floor = [-1.0, 1.0].map(|side| canvas.paper(at(side * (reach + 0.08), 0.0)));
    canvas.on(Layer::Cut).line(&floor, Pen::THICK);
    measure_beside(&mut canvas, -reach, 4.0, [0.0, lap]);
    canvas.place_queued();
    let (hoop, upright) = (section.hoop(set.works.cover).x, Axis::between(at(0.0, 0.0), at(0.0, 1.0)));
    for side in [-1.0, 1.0] {
        let [own, starter] = [0.012, 0.045].map(|inset| side * (hoop / 2.0 - inset));
        cage::bar(&mut canvas, &[at(own, 0.02), at(own, window.high.y)], BAR);
        cage::bar(&mut canvas, &[at(starter, -0.12), at(starter, lap)], BAR);
    }
    if let Some([diameter, spacing]) = section.stirrups {
        for (from, to, spacing) in [(0.04, lap, spacing / 2.0), (lap + spacing / 2.0, window.high.y - 0.03, spacing)] {
            cage::stirrups(&mut canvas, &upright, Stretch { from, to }, hoop, spacing);
            cage::note(&mut canvas, cage::spacing_text([diameter, spacing]), at(hoop / 2.0, (from + to) / 2.0), reach);
        }
    }
    if let Some(((diameter, spacing), length)) = joint_bars {
        let levels = (0..).map(|step| course + f64::from(step) * spacing).take_while(|level| *level < window.high.y);
        levels.for_each(|y| cage::bar(&mut canvas, &[at(-half - length, y), at(half + length, y)], STIRRUP));
        cage::note(&mut canvas, cage::spacing_text([diameter, spacing]), at(half + length, course), reach);
        measure_under(&mut canvas, 0.0, 12.0, [-half - length, -half, half, half + length]);
    }
    let centre = at(reach + 36.0 / canvas.factor + half, window.centre().y);
    cage::draw_whole(set, &mut canvas, &section, centre);
    let title = text!("Tie column {name}: lap and section", "الرابط الشاقولي {name}: التراكب والمقطع", name = tie.name);
    let laps = text!(
        "Laps and anchorages are {lap} cm long, with the stirrups doubled.",
        "طول التراكب والتثبيت {lap} cm، وتُضاعف الأساور عليه.",
        lap = centimetres(lap)
    );
    Some(captioned(set, canvas, title, &[laps, grades(set, &row.cage)]))
}

fn section(set: &Set, kind: Label, group: &[&Solid]) -> Option<Scene> {
    let section = group[0].section?;
    let mut canvas = canvas(Rectangle::centred(at(0.0, 0.0), section.size));
    cage::draw_whole(set, &mut canvas, &section, at(0.0, 0.0));
    let storeys: BTreeSet<usize> = group.iter().map(|solid| solid.storey).collect();
    let storeys = Text::list(storeys.into_iter().map(|storey| &set.project.storeys[storey].name));
    let notes = [
        (group[0].kind != Kind::GroundBeam).then(|| text!("Storeys: {storeys}", "الطوابق: {storeys}", storeys)),
        section.at_ends.map(|[spacing, zone]| {
            text!(
                "Ties every {spacing} cm over {zone} cm at each end, and in the joints.",
                "الأساور كل {spacing} cm على طول {zone} cm عند كل طرف، وفي العقد.",
                spacing = centimetres(spacing),
                zone = (100.0 * zone - 1e-6).ceil()
            )
        }),
        (group[0].kind != Kind::Column).then(|| {
            text!(
                "The schedule gives each span's bars, and any on the sides.",
                "يبين الجدول تسليح كل مجاز وقضبان التقلص إن وجدت."
            )
        }),
    ];
    let title = text!("{kind} {names}", "{kind} {names}", kind, names = listed(group.iter().map(|it| &it.name)));
    Some(captioned(set, canvas, title, &notes.into_iter().flatten().collect::<Vec<_>>()))
}
