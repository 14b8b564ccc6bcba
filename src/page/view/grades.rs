//! The worst that is found of each place, and of each pier.

use std::collections::HashMap;

use super::places::{Place, Places, Thing};
use crate::book::compose::glance::Topic;
use crate::calc::{Status, at_most};
use crate::drawing::SHADES;
use crate::findings::Finding;
use crate::results::Results;

#[derive(Clone, Copy, Default)]
pub struct Grade {
    pub status: Option<Status>,
    /// The largest of strength.
    pub ratio: Option<f64>,
}

impl Grade {
    pub fn of<'a>(findings: impl IntoIterator<Item = &'a Finding>) -> Self {
        findings.into_iter().fold(Self::default(), Self::with)
    }

    /// A lintel's ratio is its own, and says nothing of how hard its wall works.
    fn with(self, finding: &Finding) -> Self {
        let ratio = super::strength(finding).filter(|_| Topic::of(finding) != Topic::Lintels);
        self.and(Self { status: Some(finding.status), ratio })
    }

    fn and(self, other: Self) -> Self {
        Self {
            status: self.status.max(other.status),
            ratio: self.ratio.into_iter().chain(other.ratio).reduce(f64::max),
        }
    }

    /// A slab is not designed, so a figure beside its name would mislead.
    pub fn shown_at(self, place: Place) -> Self {
        Self { ratio: self.ratio.filter(|_| !matches!(place, Place::Drawn(Thing::Slab, ..))), ..self }
    }

    /// From 1, by the steps of the book's plan.
    pub fn shade(self) -> Option<usize> {
        let ratio = self.ratio?;
        Some(SHADES.iter().position(|(most, _)| at_most(ratio, *most)).map_or(SHADES.len(), |step| step + 1))
    }
}

pub struct Grades<'a> {
    whole: HashMap<Place<'a>, Grade>,
    /// Under none, what is of no one pier.
    piers: HashMap<(Place<'a>, Option<usize>), Grade>,
}

impl<'a> Grades<'a> {
    pub fn of(results: &'a Results, places: &Places<'a>) -> Self {
        let mut grades = Self { whole: HashMap::new(), piers: HashMap::new() };
        for finding in results.findings() {
            for place in places.find(finding) {
                let own = Grade::of([finding]).shown_at(place);
                let pier = grades.piers.entry((place, places.pier(finding, place))).or_default();
                for grade in [pier, grades.whole.entry(place).or_default()] {
                    *grade = grade.and(own);
                }
            }
        }
        grades
    }

    pub fn has(&self, place: Place<'a>) -> bool {
        self.whole.contains_key(&place)
    }

    /// What is found of a wall as a whole holds for each of its piers.
    pub fn get(&self, place: Place<'a>, pier: Option<usize>) -> Grade {
        let part = |pier| self.piers.get(&(place, pier)).copied().unwrap_or_default();
        match pier {
            Some(_) => part(pier).and(part(None)),
            None => self.whole.get(&place).copied().unwrap_or_default(),
        }
    }
}
