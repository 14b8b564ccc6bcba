//! Follows each piece along its line, through junctions and across openings, for as long as the wall goes on.

use super::band::{Band, mirrored, united};
use super::faces::{Faces, MISS};
use super::nearby::{Effort, Nearby};
use super::pieces::Piece;
use super::symbols::{Sign, Symbols};
use super::{BEARING, DRAWN_THIN, Opening, OpeningKind, THICKEST_PAIR, Wall};
use crate::geometry::{Axis, Stretch};

/// A shorter break in a wall is a slip of the pen.
pub const NARROWEST_OPENING: f64 = 0.2;
/// With a door or a window drawn in it.
pub const WIDEST_OPENING: f64 = 6.0;
/// With nothing drawn in it: between two ends of a wall, and between one end and a wall that runs across.
const WIDEST_BARE: [f64; 2] = [3.0, 1.25];
/// Over a longer stretch, another thickness is another wall, and no niche or pilaster.
const LONGEST_NICHE: f64 = 2.5;
/// A line that reaches so far past a wall's face is more than its jamb.
pub const PAST_A_JAMB: f64 = 0.15;
/// A thickness that varies by less is even.
const EVEN: f64 = 0.025;

#[derive(Clone)]
pub struct Run {
    pub band: Band,
    /// The piece that it grew from.
    pub seed: Band,
    pub thickness: f64,
    pub is_hatched: bool,
    pub is_layered: bool,
    /// Its length less its openings.
    pub solid: f64,
    pub openings: Vec<Opening>,
}

impl Run {
    /// Made shorter or longer. Its openings stay where they are.
    pub fn set_ends(&mut self, stretch: Stretch) {
        self.band = Band { axis: self.band.axis.part(stretch), ..self.band };
        for Opening { stretch: own, .. } in &mut self.openings {
            *own = Stretch { from: own.from - stretch.from, to: own.to - stretch.from }.within(self.band.axis.whole());
        }
        self.openings.retain(|opening| opening.stretch.length() >= NARROWEST_OPENING - 0.01);
    }

    pub fn solid_parts(&self) -> Vec<Stretch> {
        super::solid_parts(&self.band.axis, &self.openings)
    }

    pub fn into_wall(self) -> Wall {
        let Run { band, thickness, is_layered, openings, .. } = self;
        Wall { axis: band.axis, thickness, greatest_thickness: band.width(), is_layered, openings }
    }
}

struct Grower<'a> {
    faces: &'a Faces<'a>,
    pieces: &'a [Piece],
    nearby: Nearby<'a>,
    symbols: &'a Symbols<'a>,
}

/// What lies along a band's line.
#[derive(Default)]
struct Ahead {
    /// Where both its faces are drawn.
    faced: Vec<Stretch>,
    /// Those, and the junctions that they open into.
    own: Vec<Stretch>,
    /// Walls that run across.
    crossing: Vec<Stretch>,
    /// Walls of another thickness, or a little off the line.
    unlike: Vec<Stretch>,
    /// Where a line that is more than a jamb crosses it.
    corners: Vec<f64>,
}

pub fn grow(faces: &Faces, pieces: &[Piece], symbols: &Symbols, effort: &Effort) -> Vec<Run> {
    let nearby = Nearby::of(pieces.iter().map(|piece| piece.band.bounds()), effort);
    let grower = Grower { faces, pieces, nearby, symbols };
    let mut order: Vec<usize> = (0..pieces.len()).collect();
    order.sort_by(|&a, &b| pieces[b].band.axis.length.total_cmp(&pieces[a].band.axis.length));
    let (mut is_taken, mut runs) = (vec![false; pieces.len()], Vec::new());
    for index in order {
        if is_taken[index] {
            continue;
        }
        let piece = &pieces[index];
        let (mut run, mut members) = grower.run(piece, &piece.band);
        // A short piece points badly, so its line is followed again as all that was found on it points.
        if run.band.axis.ends().iter().any(|end| piece.band.axis.across(*end).abs() > 0.003) {
            let axis = run.band.axis.part(run.band.shadow(&piece.band.axis));
            let is_even = run.thickness == run.band.width();
            (run, members) =
                grower.run(piece, &Band { axis, widths: if is_even { run.band.widths } else { piece.band.widths } });
        }
        members.into_iter().for_each(|member| is_taken[member] = true);
        runs.push(run);
    }
    runs
}

fn is_alike(seed: &Band, other: &Band) -> bool {
    let is_in_line = other.axis.ends().iter().all(|end| seed.axis.across(*end).abs() <= seed.play());
    seed.is_along(&other.axis)
        && is_in_line
        && (other.width() - seed.width_at(seed.shadow(&other.axis).middle())).abs() <= seed.play()
}

/// The straight band that holds all the pieces, measured as the seed is, and its thickness.
fn fitted<'a>(seed: &'a Band, pieces: impl Iterator<Item = &'a Band> + Clone) -> (Band, f64) {
    let pieces = pieces.chain([seed]);
    let ends = pieces.clone().flat_map(|piece| {
        piece.axis.ends().map(|end| (piece.axis.length, seed.axis.along(end), seed.axis.across(end)))
    });
    let sum = |term: &dyn Fn(f64, f64) -> f64| {
        ends.clone().map(|(weight, along, across)| weight * term(along, across)).sum::<f64>()
    };
    let total = sum(&|_, _| 1.0);
    let (middle, offset) = (sum(&|along, _| along) / total, sum(&|_, across| across) / total);
    let slope = sum(&|along, across| (along - middle) * across) / sum(&|along, _| (along - middle) * (along - middle));
    let at = |along: f64| seed.axis.at(along) + seed.axis.normal() * (offset + slope * (along - middle));

    let mean = 2.0 * pieces.clone().map(|piece| piece.axis.length * piece.width()).sum::<f64>() / total;
    let widths = pieces
        .flat_map(|piece| piece.widths)
        .fold(Stretch::around(mean, 0.0), |all, width| all.joined(Stretch::around(width, 0.0)));
    let [least, most] = if widths.length() <= EVEN { [mean; 2] } else { [widths.from, widths.to] }.map(|width| {
        let round = (width * 100.0).round() / 100.0;
        if (width - round).abs() <= 0.003 { round } else { (width * 1000.0 + 0.01).floor() / 1000.0 }
    });
    (Band { axis: Axis::between(at(0.0), at(seed.axis.length)), widths: [most; 2] }, least)
}

impl Grower<'_> {
    /// What a piece grows into along the line of `guide`, and the pieces that it takes in.
    fn run(&self, piece: &Piece, guide: &Band) -> (Run, Vec<usize>) {
        let ((back, behind), (to, onward)) = (self.follow(&guide.reversed()), self.follow(guide));
        let whole = Stretch { from: guide.axis.length - back, to };
        let turned = |one: Opening| Opening { stretch: mirrored(one.stretch, guide.axis.length), ..one };
        let openings: Vec<Opening> = behind.into_iter().rev().map(turned).chain(onward).collect();
        let mut members = self.nearby.near(guide.part(whole).bounds(), 0.0);
        members.retain(|&other| {
            let other = &self.pieces[other].band;
            is_alike(guide, other) && whole.contains(guide.shadow(&other.axis).middle())
        });
        let (band, thickness) = fitted(guide, members.iter().map(|&member| &self.pieces[member].band));
        let solid = whole.length() - openings.iter().map(|one| one.stretch.length()).sum::<f64>();
        let mut run =
            Run { band, seed: piece.band, thickness, is_hatched: piece.is_hatched, is_layered: false, solid, openings };
        run.set_ends(whole);
        (run, members)
    }

    /// How far past its end the wall goes, measured from its start, and the openings on the way.
    fn follow(&self, band: &Band) -> (f64, Vec<Opening>) {
        let (mut end, mut openings) = (band.axis.length, Vec::new());
        loop {
            let farthest = end + WIDEST_OPENING + NARROWEST_OPENING;
            let ahead = self.look(band, Stretch { from: end - THICKEST_PAIR, to: farthest + LONGEST_NICHE });
            let is_passed = |other: &Stretch| {
                let goes_on = |own: &Stretch| own.to > other.to + MISS && own.from <= other.from + LONGEST_NICHE;
                other.to <= end + MISS || (other.length() <= LONGEST_NICHE && ahead.faced.iter().any(goes_on))
            };
            let stop = ahead
                .unlike
                .iter()
                .filter(|other| !is_passed(other))
                .map(|other| other.from)
                .fold(f64::INFINITY, f64::min);
            let solids = ahead.own.iter().chain(&ahead.crossing).filter(|solid| solid.to > end + 0.002);
            let next =
                solids.fold(
                    Stretch { from: stop, to: stop },
                    |first, solid| if solid.from < first.from { *solid } else { first },
                );
            let gap = Stretch { from: end, to: next.from };
            if stop <= end + 0.002 || gap.length() > WIDEST_OPENING + 0.002 {
                return (end, openings);
            }
            if gap.length() >= NARROWEST_OPENING - 0.002 {
                let is_corner = |at: &f64| {
                    let is_near = |other: &f64| (other - at).abs() <= 2.0 * MISS;
                    let mut jambs = ahead.faced.iter().chain(&ahead.unlike).flat_map(|part| [part.from, part.to]);
                    ahead.corners.iter().any(is_near) || !jambs.any(|jamb| is_near(&jamb))
                };
                let corners = [gap.from, gap.to].into_iter().filter(is_corner).count();
                let kind = match self.symbols.in_gap(band, gap) {
                    Sign::Column => None,
                    Sign::Of(kind) => Some(kind),
                    _ if WIDEST_BARE.get(corners).is_some_and(|widest| gap.length() <= widest + 0.002) => {
                        Some(OpeningKind::Gap)
                    }
                    Sign::Lintel => Some(OpeningKind::Gap),
                    Sign::None => return (end, openings),
                };
                openings.extend(kind.map(|kind| Opening { stretch: gap, kind }));
            }
            end = next.to.min(stop).min(farthest);
        }
    }

    fn look(&self, band: &Band, window: Stretch) -> Ahead {
        let (axis, bounds) = (&band.axis, band.part(window).bounds());
        let (mut ahead, mut edges, mut across, mut jambs) =
            (Ahead::default(), [vec![], vec![]], Vec::<&Axis>::new(), Vec::new());
        for (_, face) in self.faces.near(bounds, MISS) {
            let line = &face.axis;
            if band.is_along(line) {
                let stretch = band.shadow(line);
                let seen = stretch.within(window);
                let ends = [seen.from, seen.to].map(|at| line.nearest(axis.at(at)));
                if seen.length() > 0.0 && ends.iter().all(|end| band.outside(*end).abs() <= band.play()) {
                    edges[usize::from(axis.across(ends[0]) < 0.0)].push(stretch);
                }
                continue;
            }
            let is_long = band.overhang(line) > PAST_A_JAMB;
            if let Some(point) = axis.meeting(line).filter(|point| line.distance(*point) < 0.002) {
                jambs.push(axis.along(point));
                ahead.corners.extend(is_long.then(|| axis.along(point)));
            }
            across.extend((band.overhang(line) > band.play()).then_some(line));
        }
        // Where a face turns outwards, the wall opens into a junction or a pilaster, and goes on until something closes it.
        let closed = |edges: &[Stretch], side: f64| {
            let ends = edges.iter().flat_map(|edge| [(edge.from, -1.0), (edge.to, 1.0)]);
            let mouths = ends.clone().filter_map(|(at, sense)| {
                let corner = axis.at(at) + axis.normal() * (side * band.width_at(at) / 2.0);
                across.iter().find(|line| line.distance(corner) <= MISS + band.play())?;
                let resumptions = ends.clone().map(|(other, _)| other).filter(|other| *other != at);
                let lengths = jambs.iter().copied().chain(resumptions).map(|stop| (stop - at) * sense);
                let length = lengths.filter(|length| *length > -MISS).fold(f64::INFINITY, f64::min);
                (MISS..=THICKEST_PAIR).contains(&length).then(|| Stretch::between(at, at + sense * length))
            });
            united(mouths.chain(edges.iter().copied()), MISS)
        };
        let shared = |left: &[Stretch], right: &[Stretch]| {
            let all = left.iter().flat_map(|left| right.iter().map(|right| left.within(*right)));
            all.filter(|own| own.length() > 0.02).collect()
        };
        let [left, right] = edges.map(|edges| united(edges, MISS));
        (ahead.faced, ahead.own) = (shared(&left, &right), shared(&closed(&left, 1.0), &closed(&right, -1.0)));

        let others = self.nearby.near(bounds, MISS).into_iter().map(|index| &self.pieces[index].band);
        for other in others {
            if !band.is_along(&other.axis) {
                ahead.crossing.extend(crossing(band, other).filter(|_| other.is_slender()));
            } else if !is_alike(band, other) && band.clearance(other) < -MISS {
                let stretch = band.shadow(&other.axis);
                // In a survey, the next pier may stand a few centimetres off the line.
                let is_a_pier = (other.width() / band.width() - 1.0).abs() < 0.25
                    && !ahead.own.iter().any(|own| own.contains(stretch.middle()));
                ahead.unlike.extend((other.is_slender() || is_a_pier).then_some(stretch));
            }
        }
        ahead
    }
}

/// Where along the band's line a wall passes through it or ends on it.
fn crossing(band: &Band, other: &Band) -> Option<Stretch> {
    let (point, sine) = (band.axis.meeting(&other.axis)?, band.axis.sine(&other.axis).max(0.5));
    // A partition that stops at a window does not part it in two.
    let is_stout = other.width() >= band.width().min(BEARING[1]) - DRAWN_THIN;
    let reach = if is_stout { band.width() / 2.0 / sine + MISS } else { 0.0 };
    (other.axis.distance(point) <= reach + 0.002 && band.overhang(&other.axis) > PAST_A_JAMB)
        .then(|| Stretch::around(band.axis.along(point), other.width_at(other.axis.along(point)) / sine))
}
