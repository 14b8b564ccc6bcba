//! Blocks that are set, but have no page yet. Several galleys are set at once, and then flow into the pages in order.

use super::pages::{Pages, Run, Strip};

pub struct Galley {
    page_height: f64,
    pieces: Vec<Piece>,
}

enum Piece {
    Strip(Strip),
    Run(Run),
    Turn,
}

impl Galley {
    pub fn new(page_height: f64) -> Self {
        Self { page_height, pieces: Vec::new() }
    }

    /// The height of a page's text.
    pub fn height(&self) -> f64 {
        self.page_height
    }

    pub fn add(&mut self, strip: Strip) {
        self.pieces.push(Piece::Strip(strip));
    }

    pub fn run(&mut self, run: Run) {
        self.pieces.push(Piece::Run(run));
    }

    pub fn turn(&mut self) {
        self.pieces.push(Piece::Turn);
    }

    pub fn flow_into(self, pages: &mut Pages) {
        for piece in self.pieces {
            match piece {
                Piece::Strip(strip) => pages.add(strip),
                Piece::Run(run) => pages.run(run),
                Piece::Turn => pages.turn(),
            }
        }
    }
}
