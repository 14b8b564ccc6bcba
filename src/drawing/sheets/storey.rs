//! The plan of a storey: its walls and openings, and the lintels, beams and slabs over them.

use super::key::{self, Entry};
use super::paint::{self, SOLID};
use super::{Set, Sheet, listed};
use crate::drawing::canvas::Canvas;
use crate::drawing::dimensions::{centimetres, metres, stations};
use crate::drawing::floors::{Floor, floors_that_differ};
use crate::drawing::layer::Layer;
use crate::drawing::plan::{draw_span, label_band, label_block, label_slab, on_paper};
use crate::drawing::plan_marks::mark_gaps;
use crate::drawing::scene::{Dash, Fill, Pen};
use crate::drawing::tag::Tag;
use crate::geometry::{Axis, PARALLEL, Polygon, Rectangle, Stretch, TOLERANCE, tidy};
use crate::plan::WallStorey;
use crate::plan::ties::sites;
use crate::text::{Label, Text, label, text};
use crate::works::bands::{outer_side, overall};
use crate::works::{Kind, Solid};

const OVERHEAD: Pen = Pen { width: 0.2, grey: 0, dash: Dash::Dashed };
/// From a wall's face to its chain of dimensions, on paper.
const CHAIN: f64 = 5.0;

const MARKS: Label = label(
    "A wall or slab has its thickness in brackets, and * marks a bracing wall. An opening has its lintel's mark, and \
     its width × height + sill. These are in cm; dimensions and levels in m.",
    "بجانب الجدار والبلاطة السماكة بين قوسين، والإشارة * للجدار الداعم. وعند كل فتحة رمز عتبها، وعرضها وارتفاعها ثم منسوب \
     جلستها. هذه بالسنتيمتر، والأبعاد والمناسيب بالمتر.",
);
const SPANS: Label = label(
    "Arrows point to a slab's supports. Slabs and stairs are not designed here.",
    "تشير الأسهم إلى مساند البلاطة. البلاطات والأدراج غير مدروسة في هذه المخططات.",
);
pub const FAILS: Label = label("A framed mark with × fails a check.", "الرمز المؤطر مع الإشارة × لعنصر غير محقق.");

/// Storeys share a sheet only if all that stands in them is alike.
pub fn floors(set: &Set) -> Vec<Floor> {
    let built = |storey: usize| set.solids(move |solid| solid.storey == storey && !solid.is_foundation);
    let mut floors = floors_that_differ(set.results, |storey| {
        let likeness = |solid: &&Solid| {
            let heights = (solid.kind == Kind::Opening).then(|| size_of_opening(set, solid));
            format!("{:?}", (solid.kind, solid.substance, &solid.name, &solid.outline.rings, heights))
        };
        let mut parts: Vec<String> = built(storey).iter().filter(|it| it.kind != Kind::Parapet).map(likeness).collect();
        parts.sort_unstable();
        parts.concat()
    });
    floors.retain(|floor| !built(floor.lowest()).is_empty());
    floors
}

pub fn plan(set: &Set, floor: &Floor, scale: f64) -> Sheet {
    let (mut canvas, walls) = (set.grid.canvas(scale), floor.walls(set.results));
    let of =
        |kinds: &[Kind]| set.solids(|it| it.storey == floor.lowest() && !it.is_foundation && kinds.contains(&it.kind));
    draw_walls(set, &mut canvas, &of(&[Kind::Opening, Kind::Column, Kind::TieColumn, Kind::Wall]));
    let (lintels, beams, posts) = (of(&[Kind::Lintel]), of(&[Kind::Beam]), of(&[Kind::Column, Kind::TieColumn]));
    for (solid, layer) in lintels.iter().map(|it| (it, Layer::Lintels)).chain(beams.iter().map(|it| (it, Layer::Beams)))
    {
        paint::draw(&mut canvas, &solid.outline, layer, None, OVERHEAD);
    }
    paint::keep_off(&mut canvas, &paint::in_plan(&beams));
    draw_slab_edges(&mut canvas, &of(&[Kind::Slab]), &of(&[Kind::Wall, Kind::Beam]));
    mark_gaps(&mut canvas, set.results, floor);
    let slabs = floor.slabs(set.results);
    let arrows: Vec<Rectangle> = slabs.iter().map(|slab| draw_span(&mut canvas, set.results, floor, slab)).collect();
    let standing = of(&[Kind::Wall, Kind::Column]);
    set.grid.draw(&mut canvas, Rectangle::around(standing.iter().flat_map(|solid| solid.outline.corners())));
    walls.iter().for_each(|wall| measure_wall(&mut canvas, wall, &posts));
    measure_overhangs(set, &mut canvas, floor);
    canvas.place_queued();

    canvas.on(Layer::Text);
    of(&[Kind::Opening]).iter().for_each(|opening| label_opening(set, &mut canvas, opening, &lintels));
    for wall in walls {
        let name = format!("{}{} ({})", wall.name(), if wall.is_bearing() { "" } else { "*" }, thicknesses(wall));
        let tag = set.mark(name, wall.parts.iter().map(|part| part.id.as_str()), &floor.storeys);
        label_band(&mut canvas, &wall.axis, width_on_axis(wall), -outer_side(wall), &tag);
    }
    for beam in set.results.structure.beams.iter().filter(|beam| beam.storey == floor.lowest()) {
        let name = sized(&beam.row.id, beam.row.width.value, beam.row.depth.value);
        label_band(
            &mut canvas,
            &beam.axis,
            beam.row.width.value,
            1.0,
            &set.mark(name, [&*beam.row.id], &floor.storeys),
        );
    }
    slabs.iter().zip(arrows).for_each(|(slab, arrows)| label_slab(&mut canvas, slab, arrows));
    let mut key = key::substances(set, of(&[Kind::Wall]));
    key.extend(label_posts(set, &mut canvas, &posts, &floor.storeys));
    key.extend(key_of(set, floor, &of(&[Kind::RingBeam]), !(lintels.is_empty() && beams.is_empty())));
    let title = text!("Plan: {floor}", "مسقط الجدران والسقف: {floor}", floor = floor.name(set.project));
    Sheet { title, scene: canvas.finish(), key }
}

/// `B1 (30×50)`
pub fn sized(name: &str, width: f64, depth: f64) -> String {
    format!("{name} ({}×{})", centimetres(width), centimetres(depth))
}

/// From the outside in: `10+25`.
fn thicknesses(wall: &WallStorey) -> String {
    let leaves = wall.row.leaves;
    let all =
        [leaves.map(|it| it.thickness.value), Some(wall.thickness), leaves.and_then(|it| Some(it.inner_facing?.value))];
    all.into_iter().flatten().map(centimetres).collect::<Vec<_>>().join("+")
}

/// Of a band on its centre line that holds all its leaves.
pub fn width_on_axis(wall: &WallStorey) -> f64 {
    2.0 * overall(wall).to.max(-overall(wall).from)
}

/// The faces are unbroken but for the openings, so that a program can find the walls again.
fn draw_walls(set: &Set, canvas: &mut Canvas, solids: &[&Solid]) {
    let seen = paint::in_plan(solids);
    for (solid, shape) in paint::shared_out(&seen, |solid| (solid.kind, solid.substance)) {
        let (layer, fill) = look_in_plan(set, solid);
        paint::draw(canvas, &shape, if solid.kind == Kind::Wall { Layer::Hatch } else { layer }, fill, Pen::FAINT);
    }
    let masonry: Vec<_> =
        seen.iter().filter(|(it, _)| matches!(it.kind, Kind::Opening | Kind::Wall)).cloned().collect();
    for (_, faces) in paint::shared_out(&masonry, |_| ()) {
        paint::draw(canvas, &faces, Layer::Walls, None, Pen::OUTLINE);
    }
    paint::keep_off(canvas, &seen);
    for opening in solids.iter().filter(|solid| solid.kind == Kind::Opening) {
        let (Some(axis), Some(wall)) = (opening.axis, opening.wall) else { continue };
        let across = overall(&set.results.structure.walls[wall]);
        let is_window = opening.levels.from > set.works.levels(opening.storey).from + TOLERANCE;
        for share in [0.0, 0.4, 0.6, 1.0].into_iter().filter(|_| is_window) {
            let off = axis.normal() * (across.from + share * across.length());
            let ends = axis.ends().map(|end| canvas.paper(end + off));
            canvas.on(Layer::Openings).line(&ends, Pen::FAINT);
        }
    }
}

pub fn look_in_plan(set: &Set, solid: &Solid) -> (Layer, Option<Fill>) {
    match solid.kind {
        Kind::Column => (Layer::Columns, Some(SOLID)),
        Kind::TieColumn => (Layer::TieColumns, Some(SOLID)),
        Kind::Pad | Kind::Strip => (Layer::Footings, None),
        Kind::RingBeam | Kind::GroundBeam => (Layer::TieBeams, Some(set.fills[&solid.substance])),
        _ => (Layer::Cut, Some(set.fills[&solid.substance])),
    }
}

/// Those that lie over no wall or beam.
fn draw_slab_edges(canvas: &mut Canvas, slabs: &[&Solid], supports: &[&Solid]) {
    for edge in slabs.iter().flat_map(|slab| slab.outline.edges()) {
        let near = supports.iter().filter(|it| it.outline.bounds.overlaps(edge.bounds(), 0.0));
        let hidden: Vec<Stretch> = near.flat_map(|support| support.outline.beside(&edge, 0.0)).collect();
        for part in edge.whole().without(&hidden) {
            let ends = edge.part(part).ends().map(|end| canvas.paper(end));
            canvas.on(Layer::Slabs).rule(ends, Pen::THIN);
        }
    }
}

/// Its openings and tie columns, from the centre lines of the walls that it meets. A skew wall also gets its length.
fn measure_wall(canvas: &mut Canvas, wall: &WallStorey, posts: &[&Solid]) {
    let is_skew = wall.axis.direction.x.abs().min(wall.axis.direction.y.abs()) > PARALLEL / 10.0;
    let own = posts.iter().filter(|post| post.wall == Some(wall.index)).map(|it| wall.axis.along(it.outline.centre()));
    let sites = sites(wall);
    let ties: Vec<f64> = own.filter(|at| sites.iter().all(|site| (site - at).abs() > wall.thickness)).collect();
    if is_skew || !wall.openings.is_empty() || !ties.is_empty() {
        let jambs = wall.openings.iter().flat_map(|hole| [hole.stretch.from, hole.stretch.to]);
        let places =
            jambs.chain(ties).chain(wall.junctions.iter().map(|junction| junction.at)).chain([0.0, wall.axis.length]);
        let off = canvas.factor * width_on_axis(wall) / 2.0 + CHAIN;
        canvas.measure(&wall.axis, outer_side(wall) * off, &stations(places), metres);
    }
}

/// The free edges of each cantilever.
fn measure_overhangs(set: &Set, canvas: &mut Canvas, floor: &Floor) {
    for slab in floor.slabs(set.results).iter().filter(|slab| slab.is_cantilever()) {
        let is_held = |edge: &Axis| slab.bearings.iter().any(|it| it.edge.distance(edge.at(edge.length / 2.0)) < 0.05);
        for edge in slab.outline.edges().filter(|edge| !is_held(edge)) {
            canvas.measure(&edge, -CHAIN + 1.0, &[0.0, edge.length], metres);
        }
    }
}

/// `120×140+90`
fn size_of_opening(set: &Set, opening: &Solid) -> String {
    let sill = tidy(opening.levels.from - set.works.levels(opening.storey).from);
    let width = opening.axis.map_or(0.0, |axis| axis.length);
    let size = format!("{}×{}", centimetres(width), centimetres(opening.levels.length()));
    if sill > 0.0 { format!("{size}+{}", centimetres(sill)) } else { size }
}

/// Its lintel's mark and then its size, on the side that has no dimensions.
fn label_opening(set: &Set, canvas: &mut Canvas, opening: &Solid, lintels: &[&Solid]) {
    let (Some(axis), Some(wall)) = (opening.axis, opening.wall) else { return };
    let (wall, middle) = (&set.results.structure.walls[wall], axis.at(axis.length / 2.0));
    let is_over = |it: &&&Solid| it.wall == opening.wall && (it.levels.from - opening.levels.to).abs() < 1e-6;
    let lintel = lintels.iter().filter(is_over).find(|lintel| lintel.outline.covers(middle, 0.0));
    let (line, face) = (on_paper(canvas, &axis, axis.whole()), canvas.factor * width_on_axis(wall) / 2.0 + 0.3);
    let mark = Tag::new(lintel.map_or("?", |lintel| &lintel.name)).bold();
    let gaps = [face, face + mark.size().y + 0.1, face + 2.0 * mark.size().y + 0.2];
    for tag in [mark, Tag::new(size_of_opening(set, opening))] {
        let beside = gaps.map(|gap| Canvas::beside(&tag, &line, gap, -outer_side(wall)));
        let poses = (0..beside[0].len()).flat_map(|pose| beside.iter().map(move |at_gap| at_gap[pose]));
        canvas.label(&tag, line.at(line.length / 2.0), poses);
    }
}

/// Columns, and tie columns unless they are all of one row. Gives their entry in the key.
pub fn label_posts(set: &Set, canvas: &mut Canvas, posts: &[&Solid], storeys: &[usize]) -> Option<Entry> {
    let name = |post: &Solid| post.section.map_or(post.name.clone(), |it| sized(&post.name, it.size.x, it.size.y));
    let mut ties = posts.iter().filter(|post| post.kind == Kind::TieColumn);
    let typical = ties.next().filter(|first| ties.all(|other| other.name == first.name));
    for post in posts.iter().filter(|post| post.kind == Kind::Column || typical.is_none()) {
        let name = if post.kind == Kind::Column { name(post) } else { post.name.clone() };
        label_block(canvas, post.outline.bounds, &set.mark(name, [&*post.name], storeys));
    }
    let meaning = match typical {
        Some(tie) => text!("Tie column {name}, unless marked", "رابط شاقولي {name} ما لم يُذكر غيره", name = name(tie)),
        None => text!("Column or tie column", "عمود أو رابط شاقولي"),
    };
    (!posts.is_empty()).then_some(Entry::Fill(SOLID, meaning))
}

fn key_of(set: &Set, floor: &Floor, rings: &[&Solid], has_overhead: bool) -> Vec<Entry> {
    let tops = floor.storeys.iter().map(|storey| set.level(set.works.levels(*storey).to));
    let has_gaps = floor.missing(set.results).chain(floor.voids(set.results)).map(Polygon::area).sum::<f64>() > 0.0;
    let notes = [
        Some(text!("Top of the slab: {tops}", "منسوب ظهر السقف: {tops}", tops = Text::list(tops))),
        (!set.failures.is_empty()).then(|| FAILS.into()),
        (!rings.is_empty()).then(|| {
            let rings = listed(rings.iter().map(|ring| &ring.name));
            text!(
                "Ring beams on the walls, as scheduled: {rings}",
                "الروابط الأفقية فوق الجدران وفق جدولها: {rings}",
                rings
            )
        }),
        Some(MARKS.into()),
        Some(SPANS.into()),
        has_gaps.then(|| {
            text!(
                "An open area is crossed. One that lacks a slab is hatched.",
                "على المساحة المكشوفة خطان متصالبان، والمساحة التي تنقصها بلاطة مهشّرة."
            )
        }),
    ];
    let overhead = has_overhead.then(|| Entry::Line(OVERHEAD, text!("Lintel or beam above", "عتب أو جائز في الأعلى")));
    overhead.into_iter().chain(notes.into_iter().flatten().map(Entry::Note)).collect()
}
