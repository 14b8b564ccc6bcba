//! Fills and outlines what a view shows of the solids. No area hides another, so a CAD program shows the same.

use std::collections::{BTreeMap, BTreeSet};

use super::Set;
use crate::drawing::canvas::Canvas;
use crate::drawing::hatch::Hatch;
use crate::drawing::layer::Layer;
use crate::drawing::scene::{Fill, Pen};
use crate::geometry::{Index, Polygon};
use crate::works::{Kind, Solid, Substance, Works};

pub const CONCRETE: Fill = Fill::Grey(205);
pub const SOLID: Fill = Fill::Grey(0);

/// A solid, and its shape in a view, in metres.
pub type Seen<'a> = (&'a Solid, Polygon);

/// No two substances get the same.
pub fn fills(works: &Works) -> BTreeMap<Substance, Fill> {
    let used: BTreeSet<Substance> = works.solids.iter().map(|solid| solid.substance).collect();
    let mut taken = Vec::new();
    let mut fill = |substance: Substance| match substance {
        Substance::REINFORCED => CONCRETE,
        Substance::Steel => Fill::Grey(90),
        _ => {
            let hatch = Hatch::of(substance.kind(&works.results.project), &taken);
            taken.push(hatch);
            Fill::Hatch(hatch)
        }
    };
    used.into_iter().map(|substance| (substance, fill(substance))).collect()
}

pub fn in_plan<'a>(solids: &[&'a Solid]) -> Vec<Seen<'a>> {
    solids.iter().map(|solid| (*solid, solid.outline.clone())).collect()
}

/// What is left of each once the earlier ones have taken theirs, joined where they have one `key`. Each area comes
/// with the first of its solids. Openings take their space and are dropped.
pub fn shared_out<'a, K: Ord>(seen: &[Seen<'a>], key: impl Fn(&'a Solid) -> K) -> Vec<Seen<'a>> {
    let index = Index::of(seen.iter().map(|(_, shape)| shape.bounds));
    let mut groups: BTreeMap<K, (&Solid, Vec<Polygon>)> = BTreeMap::new();
    for (own, (solid, shape)) in seen.iter().enumerate().filter(|(_, (solid, _))| solid.kind != Kind::Opening) {
        let earlier = index.near(shape.bounds, 0.0).into_iter().take_while(|other| *other < own).map(|it| &seen[it]);
        let others = earlier.filter(|(other, _)| other.kind == Kind::Opening || key(other) != key(solid));
        groups.entry(key(solid)).or_insert((solid, Vec::new())).1.extend(shape.without(others.map(|(_, it)| it)));
    }
    let joined =
        |(solid, parts): (&'a Solid, Vec<Polygon>)| Polygon::union(&parts).into_iter().map(move |it| (solid, it));
    groups.into_values().flat_map(joined).collect()
}

/// Each in the hatch of its substance. Labels keep off them.
pub fn paint(set: &Set, canvas: &mut Canvas, seen: &[Seen]) {
    for (solid, shape) in shared_out(seen, |solid| (solid.kind, solid.substance)) {
        draw(canvas, &shape, Layer::Cut, Some(set.fills[&solid.substance]), Pen::OUTLINE);
    }
    keep_off(canvas, seen);
}

/// An area in metres. Its fill goes on a layer apart.
pub fn draw(canvas: &mut Canvas, shape: &Polygon, layer: Layer, fill: Option<Fill>, pen: Pen) {
    let shape = canvas.area(shape);
    canvas.on(layer).outline(&shape, pen);
    if let Some(fill) = fill {
        canvas.on(if fill == SOLID { layer } else { Layer::Hatch }).fill(shape, fill);
    }
}

pub fn keep_off(canvas: &mut Canvas, seen: &[Seen]) {
    seen.iter().for_each(|(_, shape)| canvas.keep_off(&canvas.area(shape)));
}
