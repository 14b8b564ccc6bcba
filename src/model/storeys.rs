//! A run of storeys.

/// Indices into the project's storeys, with both ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Storeys {
    pub lowest: usize,
    pub highest: usize,
}

impl Storeys {
    pub fn only(storey: usize) -> Self {
        Self { lowest: storey, highest: storey }
    }

    pub fn iter(self) -> std::ops::RangeInclusive<usize> {
        self.lowest..=self.highest
    }

    pub fn count(self) -> usize {
        self.highest - self.lowest + 1
    }

    pub fn contains(self, storey: usize) -> bool {
        self.iter().contains(&storey)
    }

    pub fn overlaps(self, other: Storeys) -> bool {
        self.lowest <= other.highest && other.lowest <= self.highest
    }
}
