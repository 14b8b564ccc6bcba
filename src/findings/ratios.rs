//! A ratio of strength says how hard a member works. A limit of size or detailing is often met exactly, and says nothing
//! of that, so the two are kept apart.

use super::{Chapter, Finding};
use crate::calc::units::{Kind, NONE};
use crate::calc::{Comparison, Node, Role};

impl Finding {
    /// Whether one of its limits sets what the loads ask against what resists them.
    pub fn is_of_strength(&self, limit: &Comparison) -> bool {
        let is_figure = |side: &Node| matches!(side, Node::Constant(..));
        // A stress that is held to a bare figure is a material's least grade.
        let is_of_forces = matches!(limit.shown.si.kind, Kind::Mechanical(1.., _))
            && !is_figure(&limit.left)
            && !is_figure(&limit.right);
        let capacity = limit.demand_and_capacity().1;
        let is_interaction = limit.shown.si == NONE && is_figure(capacity) && capacity.value() == 1.0;
        let counts = match self.chapter {
            Chapter::Wall(1 | 2 | 3 | 8) => false,
            Chapter::Wall(_) => is_of_forces || self.subject.case.is_some(),
            Chapter::Appendix(_) => is_of_forces || is_interaction,
        };
        counts && limit.role == Role::Limit && !limit.is_detail
    }

    /// Of its limits of strength, the one that is breached by most or comes closest.
    pub fn strength(&self) -> Option<&Comparison> {
        self.calc.governing_among(|limit| self.is_of_strength(limit))
    }

    /// The same of its other limits.
    pub fn size_limit(&self) -> Option<&Comparison> {
        self.calc.governing_among(|limit| !self.is_of_strength(limit))
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{assert_near, samples};

    #[test]
    fn a_footing_that_is_just_thick_enough_has_the_strength_ratio_of_its_soil() {
        let results = samples::results("stone-house");
        let footing = results.find("strip-footing", &["ج5"]);
        // 50 cm is twice the projection of a footing of 75 cm under a wall of 25 cm.
        assert_near(footing.size_limit().unwrap().ratio().unwrap(), 1.0);
        assert_near(
            footing.strength().unwrap().ratio().unwrap(),
            footing.value("sigma_soil") / footing.value("soil_allow"),
        );
        for rule in ["basic-stress", "live-load-limit", "slenderness", "ring-beam-section"] {
            assert!(results.of_rule(rule).iter().all(|finding| finding.strength().is_none()), "{rule}");
        }
    }
}
