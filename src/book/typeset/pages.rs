//! Fills pages from the top down, in one pass, and then gives each link its page.

use std::collections::HashMap;
use std::num::NonZeroUsize;

use typst::introspection::PagedPosition;
use typst::layout::{Abs, Frame, FrameItem, Size};
use typst::model::Destination;

use super::ink::{Ink, point};
use super::table::BODY;
use crate::book::block::Anchor;

/// A4, in points.
const PAPER: (f64, f64) = (595.28, 841.89);
pub const MARGIN: f64 = 48.0;
pub const WIDTH: f64 = PAPER.0 - 2.0 * MARGIN;
const TOP: f64 = 38.0;
/// Where the title block ends.
pub const FOOT: f64 = PAPER.1 - 26.0;
pub const LANE_GAP: f64 = 10.0;
/// The fewest rows that a table leaves at the foot of a page.
const FEWEST_ROWS: usize = 2;

/// A slice across the page, which is never split.
pub struct Strip {
    pub ink: Ink,
    /// Over it, unless it starts a page.
    pub space: f64,
    pub stays_with_next: bool,
    pub anchor: Option<Anchor>,
    pub link: Option<Link>,
}

impl Strip {
    pub fn of(ink: Ink) -> Self {
        Self { ink, space: 0.0, stays_with_next: false, anchor: None, link: None }
    }
}

#[derive(Clone, Copy)]
pub struct Link {
    pub to: Anchor,
    /// Where the middle of its page number goes.
    pub number_at: Option<f64>,
}

/// Rows under a head, which is repeated on each page and in each lane.
pub struct Run {
    pub head: Ink,
    pub rows: Vec<Strip>,
    pub lanes: usize,
    pub space: f64,
}

/// A link that waits for its target: its page, the left end of its baseline, and its strip without the marks.
struct Waiting(Link, usize, (f64, f64), Ink);

pub struct Pages {
    frames: Vec<Frame>,
    right_to_left: bool,
    bottom: f64,
    y: f64,
    /// Headings that wait for what they stay with.
    held: Vec<Strip>,
    anchors: HashMap<Anchor, (usize, f64)>,
    links: Vec<Waiting>,
}

impl Pages {
    pub fn new(title_block: f64, right_to_left: bool) -> Self {
        let (frames, held, anchors, links) = Default::default();
        let mut pages = Self { frames, right_to_left, bottom: FOOT - title_block - 8.0, y: TOP, held, anchors, links };
        pages.turn();
        pages
    }

    /// The height of a page's text.
    pub fn height(&self) -> f64 {
        self.bottom - TOP
    }

    pub fn turn(&mut self) {
        self.frames.push(Frame::hard(Size::new(Abs::pt(PAPER.0), Abs::pt(PAPER.1))));
        self.y = TOP;
    }

    pub fn add(&mut self, strip: Strip) {
        if strip.stays_with_next {
            return self.held.push(strip);
        }
        self.make_room(strip.space + strip.ink.height());
        self.flow(strip);
    }

    pub fn run(&mut self, Run { head, rows, lanes, space }: Run) {
        let head = head.grouped();
        let heights: Vec<f64> = rows.iter().map(|row| row.ink.height()).collect();
        let stays: Vec<bool> = rows.iter().map(|row| row.stays_with_next).collect();
        let (mut rows, mut next) = (rows.into_iter(), 0);
        while next < heights.len() {
            let mut first = (next + FEWEST_ROWS).min(heights.len());
            while first < heights.len() && stays[first - 1] {
                first += 1;
            }
            self.make_room(space + head.height() + heights[next..first].iter().sum::<f64>());
            let top = if self.y > TOP { self.y + space } else { TOP };
            let room = self.bottom - top - head.height();
            for (lane, count) in share_out(&heights[next..], &stays[next..], lanes, room).into_iter().enumerate() {
                let place = if self.right_to_left { lanes - 1 - lane } else { lane };
                let x = MARGIN + place as f64 * (WIDTH + LANE_GAP) / lanes as f64;
                let mut y = self.place(x, top, Strip::of(head.clone()));
                for row in rows.by_ref().take(count) {
                    y = self.place(x, y, row);
                }
                self.y = self.y.max(y);
                next += count;
            }
            if next < heights.len() {
                self.turn();
            }
        }
    }

    pub fn finish(mut self) -> Vec<Frame> {
        self.make_room(0.0);
        for Waiting(link, page, (x, y), ink) in self.links {
            let Some(&(target, level)) = self.anchors.get(&link.to) else { continue };
            let frame = &mut self.frames[page];
            let number = NonZeroUsize::MIN.saturating_add(target);
            if let Some(middle) = link.number_at {
                let digits = Ink::number(&number.to_string(), BODY);
                let at = point(x + middle - digits.width / 2.0, y);
                frame.push_multiple(digits.items.into_iter().map(|(own, item)| (own + at, item)));
            }
            let to = Destination::Position(PagedPosition { page: number, point: point(0.0, (level - 20.0).max(0.0)) });
            let size = Size::new(Abs::pt(ink.width), Abs::pt(ink.height()));
            frame.push(point(x, y - ink.ascent), FrameItem::Link(to, size));
        }
        self.frames
    }

    /// Sets what is held, on a new page if it and `needed` more do not fit on this one.
    fn make_room(&mut self, needed: f64) {
        let held: f64 = self.held.iter().map(|strip| strip.space + strip.ink.height()).sum();
        if self.y > TOP && self.y + held + needed > self.bottom {
            self.turn();
        }
        std::mem::take(&mut self.held).into_iter().for_each(|strip| self.flow(strip));
    }

    fn flow(&mut self, strip: Strip) {
        if self.y > TOP && self.y + strip.space + strip.ink.height() > self.bottom {
            self.turn();
        }
        self.y = self.place(MARGIN, if self.y > TOP { self.y + strip.space } else { TOP }, strip);
    }

    /// Returns the level of its foot.
    fn place(&mut self, x: f64, top: f64, Strip { mut ink, anchor, link, .. }: Strip) -> f64 {
        let (page, baseline, foot) = (self.frames.len() - 1, top + ink.ascent, top + ink.height());
        let items = std::mem::take(&mut ink.items);
        self.frames[page].push_multiple(items.into_iter().map(|(at, item)| (at + point(x, baseline), item)));
        self.anchors.extend(anchor.map(|anchor| (anchor, (page, top))));
        self.links.extend(link.map(|link| Waiting(link, page, (x, baseline), ink)));
        foot
    }
}

/// How many rows each lane takes on this page. If all of them fit, the lanes end level.
fn share_out(heights: &[f64], stays: &[bool], lanes: usize, room: f64) -> Vec<usize> {
    let mut counts = Vec::new();
    let mut next = 0;
    for lanes_left in (1..=lanes).rev() {
        let rest = &heights[next..];
        let level = rest.iter().sum::<f64>() / lanes_left as f64;
        let mut used = 0.0;
        let fits = |height: &&f64| {
            let wanted = used < level - 0.1 || lanes_left == 1;
            used += **height;
            wanted && used <= room
        };
        let mut count = rest.iter().take_while(fits).count().max(1).min(rest.len());
        if count + 1 == rest.len() && count > FEWEST_ROWS {
            count -= 1;
        }
        while count > 1 && count < rest.len() && stays[next + count - 1] {
            count -= 1;
        }
        counts.extend((count > 0).then_some(count));
        next += count;
    }
    counts
}

#[cfg(test)]
mod tests {
    use super::*;

    fn strip(height: f64, stays_with_next: bool, anchor: usize) -> Strip {
        let ink = Ink { descent: height, ..Ink::default() };
        Strip { stays_with_next, anchor: Some(Anchor::Worked(anchor)), ..Strip::of(ink) }
    }

    #[test]
    fn a_heading_goes_to_the_next_page_with_its_table() {
        for (left, page) in [(45.0, 0), (35.0, 1)] {
            let mut pages = Pages::new(40.0, false);
            pages.add(strip(pages.height() - left, false, 0));
            pages.add(strip(20.0, true, 1));
            let rows = (2..9).map(|index| strip(10.0, false, index)).collect();
            pages.run(Run { head: Ink::default(), rows, lanes: 1, space: 0.0 });
            assert_eq!([1, 2, 3].map(|index| pages.anchors[&Anchor::Worked(index)].0), [page; 3]);
        }
    }

    #[test]
    fn lanes_end_level_or_fill_the_page() {
        assert_eq!(share_out(&[10.0; 9], &[false; 9], 2, 500.0), [5, 4]);
        assert_eq!(share_out(&[10.0; 9], &[false; 9], 2, 30.0), [3, 3]);
    }

    #[test]
    fn no_row_is_left_alone_and_no_band_ends_a_page() {
        assert_eq!(share_out(&[10.0; 5], &[false; 5], 1, 40.0), [3]);
        assert_eq!(share_out(&[10.0; 6], &[false, false, true, false, false, false], 1, 30.0), [2]);
    }
}
