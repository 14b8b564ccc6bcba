//! Pairs faces into pieces of wall. A face has wall on one side only, so the likeliest pairs take their faces first,
//! and a corridor or a cupboard finds its own already taken.

use std::collections::BTreeMap;

use super::band::{Band, share, united};
use super::faces::Faces;
use super::nearby::Effort;
use super::{BEARING, DRAWN_THIN, NEARLY_PARALLEL, THICKEST_PAIR, THINNEST_PAIR};
use crate::geometry::{Axis, Stretch};

const SHORTEST: f64 = 0.04;
/// Of the treads of a stair, or of a centre line from its wall's faces.
const WIDEST_SPACING: f64 = 0.41;

pub struct Piece {
    pub band: Band,
    pub is_hatched: bool,
}

/// A face that runs along another.
#[derive(Clone, Copy)]
struct Beside {
    face: usize,
    stretch: Stretch,
    /// How far it lies to the left, at both ends of the stretch.
    offsets: [f64; 2],
}

impl Beside {
    fn offset(&self) -> f64 {
        (self.offsets[0] + self.offsets[1]) / 2.0
    }
}

struct Pair {
    band: Band,
    faces: [usize; 2],
    /// Those that lie between the two.
    inner: Vec<usize>,
    /// If it is hemmed in, the faces behind each of its own.
    behind: Option<[Vec<usize>; 2]>,
    is_hatched: bool,
    likelihood: f64,
}

pub fn pair(faces: &Faces, effort: &Effort) -> Vec<Piece> {
    let mut besides: Vec<Vec<Beside>> = (0..faces.all.len()).map(|face| besides(faces, face, effort)).collect();
    let is_no_face = evenly_spaced(faces, &besides);
    besides.iter_mut().for_each(|list| list.retain(|beside| !is_no_face[beside.face]));
    let mut pairs = Vec::new();
    for face in (0..besides.len()).filter(|&face| !is_no_face[face]) {
        let later = besides[face].iter().filter(|other| other.face > face && effort.spend(besides[face].len() / 4));
        pairs.extend(later.filter_map(|other| weigh(faces, &besides, face, other)));
    }
    pairs.sort_by(|a, b| b.likelihood.total_cmp(&a.likelihood));

    let mut taken = Taken { faces, stretches: vec![Vec::new(); faces.all.len()] };
    let mut pieces = Vec::new();
    for pair in &pairs {
        if !taken.flanks(pair) {
            pieces.extend(taken.take(pair, Band::is_slender));
        }
    }
    // A short piece may as well be the gap between two jambs, so it must be as thick as some wall is.
    let mut widths: Vec<f64> = pieces.iter().map(|piece| piece.band.width()).collect();
    widths.sort_by(f64::total_cmp);
    let is_usual = |width: f64| {
        widths.get(widths.partition_point(|known| *known < 0.8 * width)).is_some_and(|known| *known <= 1.25 * width)
    };
    for pair in pairs.iter().filter(|pair| pair.is_hatched || is_usual(pair.band.width())) {
        if !taken.faces_away(pair) && !taken.flanks(pair) {
            pieces.extend(taken.take(pair, |band| band.axis.length >= SHORTEST));
        }
    }
    pieces
}

fn besides(faces: &Faces, face: usize, effort: &Effort) -> Vec<Beside> {
    let axis = &faces.all[face].axis;
    let parallel = faces
        .near(axis.bounds(), THICKEST_PAIR)
        .filter(|(other, it)| *other != face && axis.sine(&it.axis) <= NEARLY_PARALLEL);
    let beside = |(other, it): (usize, &super::faces::Face)| {
        let stretch = axis.shadow(&it.axis, it.axis.whole()).within(axis.whole());
        let offset = |at: f64| -it.axis.across(axis.at(at)) / axis.direction.dot(it.axis.direction);
        let beside = Beside { face: other, stretch, offsets: [offset(stretch.from), offset(stretch.to)] };
        (stretch.length() >= SHORTEST && beside.offset().abs() <= THICKEST_PAIR).then_some(beside)
    };
    let found: Vec<Beside> = parallel.filter_map(beside).collect();
    // These are kept, so they cost memory as well as time.
    effort.spend(4 * found.len());
    found
}

/// Which faces lie midway between two others: centre lines, treads, and the strokes of an exploded hatch. Two such
/// side by side are not counted, for they may be two walls that stand their own thickness apart.
fn evenly_spaced(faces: &Faces, besides: &[Vec<Beside>]) -> Vec<bool> {
    let step = |offset: f64| (offset / 0.005).round() as i64;
    let spacing = |face: usize| {
        let mut lengths: BTreeMap<i64, f64> = BTreeMap::new();
        for beside in besides[face].iter().filter(|beside| (0.02..WIDEST_SPACING).contains(&beside.offset().abs())) {
            *lengths.entry(step(beside.offset())).or_default() += beside.stretch.length();
        }
        // A face ends at corners, and a centre line most often in the air.
        let length = faces.all[face].axis.length;
        let needed = [(0.5 * length).min(0.8), 0.5 * length, 0.85 * length][faces.all[face].met_ends];
        let is_flanked = |at: i64| lengths.range(at - 1..=at + 1).map(|(_, length)| length).sum::<f64>() >= needed;
        lengths.range(1..).map(|(at, _)| *at).find(|&at| is_flanked(at) && is_flanked(-at))
    };
    let spacings: Vec<Option<i64>> = (0..besides.len()).map(spacing).collect();
    let like_neighbours = |face: usize| -> Vec<usize> {
        let at = |wanted: i64| {
            let is_like =
                |beside: &&Beside| (step(beside.offset()) - wanted).abs() <= 1 && spacings[beside.face].is_some();
            besides[face].iter().find(is_like).map(|beside| beside.face)
        };
        spacings[face].into_iter().flat_map(|spacing| [at(spacing), at(-spacing)]).flatten().collect()
    };
    let is_one_of_two = |face: usize| matches!(like_neighbours(face)[..], [other] if like_neighbours(other).len() == 1);
    (0..besides.len()).map(|face| spacings[face].is_some() && !is_one_of_two(face)).collect()
}

fn weigh(faces: &Faces, besides: &[Vec<Beside>], first: usize, other: &Beside) -> Option<Pair> {
    let (axis, offset, stretch) = (&faces.all[first].axis, other.offset(), other.stretch);
    let (width, widths) = (offset.abs(), other.offsets.map(|at| at * offset.signum()));
    if width < THINNEST_PAIR || (widths[0] - widths[1]).abs() > 0.5 * width {
        return None;
    }
    let middle = |at: f64, offset: f64| axis.at(at) + axis.normal() * (offset / 2.0);
    let band = Band {
        axis: Axis::between(middle(stretch.from, other.offsets[0]), middle(stretch.to, other.offsets[1])),
        widths,
    };
    let is_inner = |beside: &&Beside| {
        beside.face != other.face
            && (0.0..1.0).contains(&(beside.offset() / offset))
            && beside.stretch.within(stretch).length() > SHORTEST
    };
    let inner: Vec<&Beside> = besides[first].iter().filter(is_inner).collect();

    let bearing = BEARING[0] - DRAWN_THIN;
    let thickness = if width < bearing { 0.45 } else { (0.3 / width).min(1.0) * (0.3 / width).min(1.0).sqrt() };
    let mut likelihood = stretch.length().sqrt() * thickness * (1.0 - 5.0 * axis.sine(&faces.all[other.face].axis));
    // Thin leaves make one wall. A leaf that can bear is a wall itself.
    let throughout = inner.iter().filter(|beside| beside.stretch.within(stretch).length() > 0.8 * stretch.length());
    let leaves = Stretch::between(0.0, width).cut_at(throughout.map(|beside| beside.offset().abs()));
    if leaves.len() > 1 {
        likelihood *= if leaves.iter().any(|leaf| leaf.length() >= bearing.min(0.65 * width)) { 0.1 } else { 0.6 };
    }
    let (mut is_hemmed_in, mut is_hatched) = (true, true);
    let mut behind = [Vec::new(), Vec::new()];
    for (index, behind) in [first, other.face].into_iter().zip(&mut behind) {
        let face = &faces.all[index];
        let (own, inwards) = (face.axis.shadow(&band.axis, band.axis.whole()), inwards(&face.axis, &band));
        let outer =
            besides[index].iter().filter(|beside| (THINNEST_PAIR..1.5 * width).contains(&(-inwards * beside.offset())));
        behind
            .extend(outer.clone().filter(|beside| beside.stretch.within(own).length() > 0.0).map(|beside| beside.face));
        is_hemmed_in &= share(own, outer.map(|beside| beside.stretch)) > 0.6;
        let filled = |side: f64| share(own, face.fills.iter().filter(|fill| fill.1 == side).map(|fill| fill.0));
        is_hatched &= filled(inwards) > 0.5;
        likelihood *= (1.0 + filled(inwards)) / (1.0 + 4.0 * filled(-inwards));
        likelihood *= if face.met_ends == 0 { 0.4 } else { 1.0 };
    }
    // Both its faces could pair outwards, so it is more likely the space between two walls.
    likelihood *= if is_hemmed_in { 0.25 } else { 1.0 };
    let inner = inner.iter().map(|beside| beside.face).collect();
    Some(Pair {
        band,
        faces: [first, other.face],
        inner,
        behind: (is_hemmed_in && !is_hatched).then_some(behind),
        is_hatched,
        likelihood,
    })
}

/// 1 if the band lies to the left of its face, or else −1.
fn inwards(face: &Axis, band: &Band) -> f64 {
    face.across(band.axis.at(band.axis.length / 2.0)).signum()
}

struct Taken<'a> {
    faces: &'a Faces<'a>,
    /// For each face, where it has wall beside it, and on which side.
    stretches: Vec<Vec<(Stretch, f64)>>,
}

impl Taken<'_> {
    /// Those parts of a pair whose faces are still free.
    fn take(&mut self, pair: &Pair, is_wanted: impl Fn(&Band) -> bool) -> Vec<Piece> {
        let (band, lines) =
            (&pair.band, || pair.faces.iter().chain(&pair.inner).map(|&face| (face, &self.faces.all[face].axis)));
        let taken = lines().flat_map(|(face, axis)| {
            self.stretches[face].iter().map(move |(stretch, _)| band.axis.shadow(axis, *stretch))
        });
        let free = band.axis.whole().without(&united(taken.map(|stretch| stretch.within(band.axis.whole())), 0.0));
        let parts: Vec<Band> = free.into_iter().map(|stretch| band.part(stretch)).filter(is_wanted).collect();
        for (face, axis) in lines() {
            let taken =
                |part: &Band| (axis.shadow(&part.axis, part.axis.whole()).within(axis.whole()), inwards(axis, part));
            self.stretches[face].extend(parts.iter().map(taken).filter(|(stretch, _)| stretch.length() > 0.0));
        }
        parts.into_iter().map(|band| Piece { band, is_hatched: pair.is_hatched }).collect()
    }

    /// Whether walls have been found close behind both its faces, which are then their plaster.
    fn flanks(&self, pair: &Pair) -> bool {
        let is_wall = |faces: &Vec<usize>| faces.iter().any(|&face| !self.stretches[face].is_empty());
        pair.behind.as_ref().is_some_and(|behind| behind.iter().all(is_wall))
    }

    /// Whether one of its faces has, for the most part, a wall on its other side.
    fn faces_away(&self, pair: &Pair) -> bool {
        pair.faces.iter().any(|&face| {
            let side = inwards(&self.faces.all[face].axis, &pair.band);
            self.stretches[face].iter().map(|(stretch, its)| stretch.length() * its * side).sum::<f64>() < 0.0
        })
    }
}
