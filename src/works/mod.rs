//! What is to be built: each member of the checked building as an upright prism, with its steel. The quantities and
//! the drawings are both taken from these, so the two agree.

pub mod bands;
mod foundations;
mod frame;
pub mod quantities;
mod section;
mod solid;
#[cfg(test)]
mod tests;
mod walls;

use crate::geometry::{Index, Polygon, Stretch};
use crate::resistance::concrete::basis::USUAL_COVER;
use crate::results::Results;
use crate::text::Text;

pub use section::{Layout, Section};
pub use solid::{Kind, Solid, Substance};

pub struct Works<'a> {
    pub results: &'a Results,
    /// Where two overlap, the space belongs to the earlier.
    pub solids: Vec<Solid>,
    /// What the building needs, but the input does not size or place.
    pub absent: Vec<Text>,
    /// Clear, outside the stirrups.
    pub cover: f64,
}

impl<'a> Works<'a> {
    pub fn of(results: &'a Results) -> Self {
        let cover = results.project.concrete.cover.or(USUAL_COVER);
        let mut works = Self { results, solids: Vec::new(), absent: Vec::new(), cover };
        if !results.rules.is_empty() {
            walls::add(&mut works);
            frame::add(&mut works);
            foundations::add(&mut works);
        }
        works.solids.retain(|solid| solid.levels.length() > 0.0 && solid.outline.area() > 0.0);
        works.solids.sort_by_key(|solid| solid.kind);
        works
    }

    /// Of each solid, less what the earlier ones take of it.
    pub fn volumes(&self) -> Vec<f64> {
        let index = Index::of(self.solids.iter().map(|solid| solid.outline.bounds));
        let volume = |(own, solid): (usize, &Solid)| {
            let near = index.near(solid.outline.bounds, 0.0).into_iter().take_while(|other| *other < own);
            let earlier: Vec<&Solid> = near
                .map(|other| &self.solids[other])
                .filter(|it| it.levels.within(solid.levels).length() > 0.0)
                .collect();
            let slice = |levels: Stretch| {
                let there = earlier.iter().filter(|other| other.levels.contains(levels.middle()));
                let left = solid.outline.without(there.map(|other| &other.outline));
                levels.length() * left.iter().map(Polygon::area).sum::<f64>()
            };
            let steps = earlier.iter().flat_map(|other| [other.levels.from, other.levels.to]);
            solid.levels.cut_at(steps).into_iter().map(slice).sum()
        };
        self.solids.iter().enumerate().map(volume).collect()
    }

    /// From a storey's floor to the next one.
    pub fn levels(&self, storey: usize) -> Stretch {
        Stretch { from: self.results.project.level(storey), to: self.results.project.level(storey + 1) }
    }

    /// Adds a member of reinforced concrete, which is `length` long.
    fn add_reinforced(&mut self, solid: Solid, section: Section, length: f64) {
        let steel = section.steel(length, self.cover);
        self.solids.push(Solid { section: Some(section), steel, ..solid });
    }

    /// `wording` is given the names, each once.
    fn lacks(&mut self, mut names: Vec<String>, wording: fn(Text) -> Text) {
        names.sort_unstable();
        names.dedup();
        self.absent.extend((!names.is_empty()).then(|| wording(Text::list(names))));
    }
}
