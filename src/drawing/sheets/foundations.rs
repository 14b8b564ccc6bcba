//! The plan of the foundations, seen from over their tie beams.

use super::key::{self, Entry};
use super::storey::{FAILS, label_posts, look_in_plan, sized, width_on_axis};
use super::{Set, Sheet, flagged, paint};
use crate::calc::Cell;
use crate::drawing::canvas::Canvas;
use crate::drawing::dimensions::centimetres;
use crate::drawing::layer::Layer;
use crate::drawing::plan::{label_band, label_block, on_paper};
use crate::drawing::scene::Pen;
use crate::drawing::tag::Tag;
use crate::geometry::Rectangle;
use crate::plan::footings::strip_under;
use crate::text::{Label, label, text};
use crate::works::bands::outer_side;
use crate::works::{Kind, Solid};

const MARKS: Label = label(
    "A footing has its width and thickness in brackets, in cm, and then the level of its underside. A tie beam has its \
     width and depth. Dimensions and levels are in m.",
    "بجانب الأساس أبعاده وسماكته بين قوسين بالسنتيمتر، ثم منسوب تأسيسه. وبجانب الشيناج عرضه وارتفاعه. الأبعاد والمناسيب بالمتر.",
);
const TIE_BEAMS: Label = label(
    "Tie beams run from each pad to the nearest footing within the span that was checked.",
    "تمتد الشيناجات من كل أساس منفرد إلى أقرب أساس ضمن المجاز المدروس.",
);

pub fn plan(set: &Set, scale: f64) -> Sheet {
    let (mut canvas, mut solids) = (set.grid.canvas(scale), set.solids(|solid| solid.is_foundation));
    let is_footing = |solid: &Solid| matches!(solid.kind, Kind::Pad | Kind::Strip);
    let first_footing = solids.partition_point(|solid| !is_footing(solid));
    solids[first_footing..].sort_by(|a, b| b.levels.to.total_cmp(&a.levels.to));
    let seen = paint::in_plan(&solids);
    let likeness = |it: &'_ Solid| (it.kind, it.substance, it.name.clone(), it.levels.to.to_bits());
    let shown = paint::shared_out(&seen, likeness);
    for (solid, shape) in &shown {
        let (layer, fill) = look_in_plan(set, solid);
        paint::draw(&mut canvas, shape, layer, fill, if is_footing(solid) { Pen::OUTLINE } else { Pen::THIN });
        canvas.keep_off_edges(&canvas.area(shape));
    }
    paint::keep_off(&mut canvas, &seen[..first_footing]);
    set.grid.draw(&mut canvas, Rectangle::around(solids.iter().flat_map(|solid| solid.outline.corners())));
    canvas.place_queued();

    canvas.on(Layer::Text);
    let of = |kinds: &[Kind]| set.solids(|solid| solid.is_foundation && kinds.contains(&solid.kind));
    label_walls(set, &mut canvas, &of(&[Kind::Strip]), &of(&[Kind::RingBeam]));
    for pad in of(&[Kind::Pad]) {
        let [x, y, h] =
            [pad.outline.bounds.size().x, pad.outline.bounds.size().y, pad.levels.length()].map(centimetres);
        label_block(
            &mut canvas,
            pad.outline.bounds,
            &set.mark(format!("{} ({x}×{y}×{h})", pad.name), [&*pad.name], &[]),
        );
        label_block(canvas.on(Layer::Levels), pad.outline.bounds, &Tag::new(set.level(pad.levels.from)));
        canvas.on(Layer::Text);
    }
    let beams = of(&[Kind::GroundBeam]);
    for (beam, axis, section) in beams.iter().filter_map(|beam| Some((beam, beam.axis?, beam.section?))) {
        let tag = set.mark(sized(&beam.name, section.size.x, section.size.y), [&*beam.name], &[]);
        label_band(&mut canvas, &axis, section.size.x, 1.0, &Tag { is_bold: tag.is_flagged, ..tag });
    }
    let mut key = key::substances(set, shown.iter().map(|(solid, _)| *solid).filter(|solid| !is_footing(solid)));
    key.extend(label_posts(set, &mut canvas, &of(&[Kind::Column, Kind::TieColumn]), &[0]));
    key.push(Entry::Line(Pen::OUTLINE, text!("Edge of a footing", "حافة الأساس")));
    let notes = [
        (!set.failures.is_empty()).then(|| FAILS.into()),
        super::notes::soil(set),
        Some(MARKS.into()),
        (!set.project.concrete.tie_beams.is_empty()).then(|| TIE_BEAMS.into()),
    ];
    key.extend(notes.into_iter().flatten().map(Entry::Note));
    Sheet { title: text!("Foundation plan", "مسقط الأساسات"), scene: canvas.finish(), key }
}

/// Outside each wall its footing, or ? if that has no sizes; inside, its ring beam and the level.
fn label_walls(set: &Set, canvas: &mut Canvas, strips: &[&Solid], rings: &[&Solid]) {
    for wall in set.results.structure.walls.iter().filter(|wall| wall.is_on_ground()) {
        let (axis, side) = (wall.footing_axis(), outer_side(wall));
        let lowest = strips.iter().find(|strip| strip.wall == Some(wall.index));
        let Some((lowest, row)) = lowest.zip(strip_under(set.project, wall)) else {
            canvas.line(&axis.ends().map(|end| canvas.paper(end)), Pen::DASHED);
            label_band(canvas, &axis, wall.thickness, side, &Tag::new(format!("{} ?", wall.name())).flagged(true));
            continue;
        };
        let width = 2.0 * lowest.outline.corners().map(|corner| axis.across(corner).abs()).fold(0.0, f64::max);
        let line = on_paper(canvas, &axis, axis.whole());
        let label = |canvas: &mut Canvas, tag: &Tag, widths: [f64; 2], side: f64| {
            let beside = widths.map(|width| Canvas::beside(tag, &line, canvas.factor * width / 2.0 + 0.3, side));
            canvas.label(tag, line.at(line.length / 2.0), beside.concat());
        };
        let (mark, own) = (sized(&row.id, row.width.or(0.0), row.thickness.or(0.0)), width_on_axis(wall));
        // The check of a strip names the wall on it, and points at the strip's row.
        let is_own = |cell: Cell| (cell.sheet, cell.row) == (row.cell.sheet, row.cell.row);
        let fails = set.failures.iter().map(|finding| &finding.subject).any(|subject| {
            subject.cell.is_some_and(is_own) && subject.id().is_none_or(|id| id == row.id || wall.part(id).is_some())
        });
        label(canvas, &flagged(mark, fails), [width, own], side);
        label(canvas.on(Layer::Levels), &Tag::new(set.level(lowest.levels.from)), [width, own], side);
        canvas.on(Layer::Text);
        let ring = rings.iter().find(|ring| ring.wall == Some(wall.index));
        if let Some((ring, section)) = ring.and_then(|ring| Some((ring, ring.section?))) {
            label(canvas, &Tag::new(sized(&ring.name, section.size.x, section.size.y)), [section.size.x, width], -side);
        }
    }
}
