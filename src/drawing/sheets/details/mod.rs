//! A detail of each type of member, with its bars. Its dimensions are in cm.

mod cage;
mod corners;
mod footings;
mod lintels;
mod members;

use super::key::{self, Entry};
use super::words::STRONG;
use super::{ROOM, Set, Sheet, flow, listed};
use crate::drawing::canvas::{Canvas, round_up};
use crate::drawing::dimensions::{centimetres, stations};
use crate::drawing::scene::{Scene, at};
use crate::geometry::{Axis, Point, Rectangle};
use crate::text::{Label, Text, label, text};
use crate::works::{Kind, Solid};

const USUAL_SCALE: f64 = 20.0;
const EACH_WAY: Label = label("# marks a mesh, with these bars each way.", "الإشارة # لشبكة بهذا التسليح في الاتجاهين.");
/// What a detail's labels and caption take round it.
const MARGINS: Point = at(80.0, 70.0);

/// Those that are too large for the usual scale get sheets of their own.
pub fn sheets(set: &Set) -> Vec<Sheet> {
    let mut all = footings::all(set);
    all.extend(members::all(set).into_iter().chain(corners::all(set)).chain(lintels::all(set)));
    let mut sheets = Vec::new();
    while let Some(scale) = all.iter().filter_map(|detail| detail.scale).reduce(f64::min) {
        let own = all.extract_if(.., |detail| detail.scale == Some(scale)).collect();
        sheets.extend(flow::packed(set, label("", ""), own));
    }
    let count = sheets.len();
    for (sheet, number) in sheets.iter_mut().zip(1..) {
        sheet.title = super::numbered(label("Details", "التفاصيل"), number, count);
        sheet.key = key::substances(set, &set.works.solids);
        let has_mesh = set.works.solids.iter().any(|solid| solid.meshes[0].is_some());
        sheet.key.extend(has_mesh.then(|| Entry::Note(EACH_WAY.into())));
        sheet.key.push(Entry::Note(text!(
            "Dimensions are in cm, levels in m, and the diameters of bars in mm.",
            "الأبعاد بالسنتيمتر، والمناسيب بالمتر، وأقطار القضبان بالميليمتر."
        )));
    }
    sheets
}

/// For a detail that fills `extent`, in metres.
fn canvas(extent: Rectangle) -> Canvas {
    let room = ROOM.size() - MARGINS;
    let needed = 1000.0 * (extent.size().x / room.x).max(extent.size().y / room.y);
    Canvas::to_scale(round_up(needed).max(USUAL_SCALE), extent.low)
}

fn captioned(set: &Set, canvas: Canvas, title: Text, notes: &[Text]) -> Scene {
    let mut scene = canvas.finish();
    let bounds = scene.bounds();
    let caption = set.words.caption(&title, None, notes, STRONG, bounds.size().x.max(60.0));
    scene.put(caption, at(bounds.centre().x, bounds.low.y - 2.0));
    scene
}

/// The solids of a kind, in groups that would be drawn alike. Each group is in the order of the solids.
fn types<'a, K: PartialEq>(set: &'a Set, kind: Kind, likeness: impl Fn(&Solid) -> K) -> Vec<Vec<&'a Solid>> {
    let mut groups: Vec<(K, Vec<&Solid>)> = Vec::new();
    for solid in set.solids(|solid| solid.kind == kind) {
        let own = likeness(solid);
        match groups.iter_mut().find(|(known, _)| *known == own) {
            Some((_, group)) => group.push(solid),
            None => groups.push((own, vec![solid])),
        }
    }
    groups.sort_by(|(_, a), (_, b)| a[0].name.cmp(&b[0].name));
    groups.into_iter().map(|(_, group)| group).collect()
}

fn walls_of(set: &Set, group: &[&Solid]) -> Text {
    let names = listed(group.iter().filter_map(|solid| Some(set.results.structure.walls[solid.wall?].name())));
    text!("Walls: {names}", "الجدران: {names}", names)
}

/// A chain under the level `y`, `off` mm from it.
fn measure_under(canvas: &mut Canvas, y: f64, off: f64, places: impl IntoIterator<Item = f64>) {
    canvas.measure(&Axis::between(at(0.0, y), at(1.0, y)), -off, &stations(places), centimetres);
}

/// A chain to the left of `x`.
fn measure_beside(canvas: &mut Canvas, x: f64, off: f64, levels: impl IntoIterator<Item = f64>) {
    canvas.measure(&Axis::between(at(x, 0.0), at(x, 1.0)), off, &stations(levels), centimetres);
}
