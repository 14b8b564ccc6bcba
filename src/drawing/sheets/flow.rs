//! Fills sheets with blocks, from the top corner at which reading starts.

use super::{ROOM, Set, Sheet, numbered};
use crate::drawing::scene::{Scene, at};
use crate::geometry::{Point, Rectangle};
use crate::text::Label;

const GAP: f64 = 8.0;

/// Each goes as high as there is room for it, on the first sheet that has any.
pub fn packed(set: &Set, title: Label, blocks: Vec<Scene>) -> Vec<Sheet> {
    let mut pages: Vec<Vec<(Rectangle, Scene)>> = Vec::new();
    for block in blocks {
        let size = block.bounds().size();
        let spot = |page: &[(Rectangle, Scene)]| {
            let edges = |edge: fn(&Rectangle) -> f64| page.iter().map(move |(it, _)| edge(it) + GAP).chain([0.0]);
            let corners = edges(|it| it.high.y).flat_map(|y| edges(|it| it.high.x).map(move |x| at(x, y)));
            let places = corners.map(|low| Rectangle { low, high: low + size }).filter(|place| fits(place.high));
            let free = places.filter(|place| page.iter().all(|(other, _)| !other.overlaps(*place, 0.01 - GAP)));
            free.min_by(|a, b| a.low.y.total_cmp(&b.low.y).then(a.low.x.total_cmp(&b.low.x)))
        };
        match pages.iter().enumerate().find_map(|(index, page)| Some((index, spot(page)?))) {
            Some((page, place)) => pages[page].push((place, block)),
            None => pages.push(vec![(Rectangle { low: at(0.0, 0.0), high: size }, block)]),
        }
    }
    sheets(set, title, pages)
}

/// In their order, down columns of `width`. Each block comes with the space over it.
pub fn in_columns(set: &Set, title: Label, width: f64, blocks: Vec<(f64, Scene)>) -> Vec<Sheet> {
    let (mut pages, mut next) = (vec![Vec::new()], at(0.0, 0.0));
    for (space, block) in blocks {
        let size = at(width, block.bounds().size().y);
        next.y += if next.y > 0.0 { space } else { 0.0 };
        if !fits(next + size) {
            next = at(next.x + width + GAP, 0.0);
        }
        if !fits(next + size) {
            next = at(0.0, 0.0);
            pages.push(Vec::new());
        }
        let last = pages.len() - 1;
        pages[last].push((Rectangle { low: next, high: next + size }, block));
        next.y += size.y;
    }
    sheets(set, title, pages)
}

fn fits(far_corner: Point) -> bool {
    far_corner.x <= ROOM.size().x + 0.01 && far_corner.y <= ROOM.size().y + 0.01
}

/// A place is measured from where reading starts: along the lines, and down.
fn sheets(set: &Set, title: Label, pages: Vec<Vec<(Rectangle, Scene)>>) -> Vec<Sheet> {
    let count = pages.len();
    let sheet = |(page, number): (Vec<(Rectangle, Scene)>, usize)| {
        let mut scene = Scene::default();
        for (place, block) in page {
            let x = if set.words.is_right_to_left() { ROOM.high.x - place.high.x } else { ROOM.low.x + place.low.x };
            let by = at(x, ROOM.high.y - place.high.y) - block.bounds().low;
            scene.scale = scene.scale.or(block.scale);
            scene.put(block, by);
        }
        Sheet { title: numbered(title, number, count), scene, key: Vec::new() }
    };
    pages.into_iter().zip(1..).map(sheet).collect()
}
