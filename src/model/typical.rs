//! Which row holds for a member, where a row may be typical of many.

use super::storeys::Storeys;

/// How much a row takes in. Of the rows that hold, the narrowest wins: one that names the member, then one that
/// names a place on it, then one of fewer storeys, then one for smaller openings, and of equals the first.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Breadth {
    is_typical: bool,
    is_anywhere: bool,
    storeys: usize,
    widest: f64,
}

impl Breadth {
    /// Of a row that names `named`, or no member. None if it names another than `id`.
    pub fn of(named: &Option<String>, id: &str) -> Option<Self> {
        named.as_deref().is_none_or(|own| own == id).then(|| Self { is_typical: named.is_none(), ..Self::default() })
    }

    pub fn over_storeys(self, storeys: Storeys) -> Self {
        Self { storeys: storeys.count(), ..self }
    }

    pub fn names_a_place(self, does: bool) -> Self {
        Self { is_anywhere: !does, ..self }
    }

    pub fn up_to(self, widest: f64) -> Self {
        Self { widest, ..self }
    }
}

/// The walls that a row describes.
#[derive(Clone, Debug)]
pub struct Reach {
    /// None for every wall.
    pub wall: Option<String>,
    pub storeys: Storeys,
}

impl Reach {
    /// None if it does not take in this wall.
    pub fn over(&self, wall: &str, storey: usize) -> Option<Breadth> {
        let breadth = Breadth::of(&self.wall, wall).filter(|_| self.storeys.contains(storey))?;
        Some(breadth.over_storeys(self.storeys))
    }

    /// Whether the two name the same walls in some storey.
    pub fn overlaps(&self, other: &Reach) -> bool {
        self.wall == other.wall && self.storeys.overlaps(other.storeys)
    }

    /// Whether the two would be equally good choices for some wall.
    pub fn rivals(&self, other: &Reach) -> bool {
        self.overlaps(other) && self.storeys.count() == other.storeys.count()
    }
}

/// The row that wins, with its index. `breadth` gives None for a row that does not hold.
pub fn narrowest<R>(rows: &[R], breadth: impl Fn(&R) -> Option<Breadth>) -> Option<(usize, &R)> {
    let holding = rows.iter().enumerate().filter_map(|(index, row)| Some((breadth(row)?, index)));
    holding.reduce(|best, next| if next.0 < best.0 { next } else { best }).map(|(_, index)| (index, &rows[index]))
}
