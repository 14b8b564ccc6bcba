//! The stages of a job, in order. Every rule is given the last.

use std::cell::OnceCell;
use std::sync::Arc;

use crate::analysis::{Analysed, Carried};
use crate::calc::Calc;
use crate::loads::Loaded;
use crate::model::Project;
use crate::plan::{Planned, Structure, WallStorey};
use crate::resistance::concrete::walls::Piece;
use crate::resistance::earthquake::storeys::Survey;
use crate::resistance::soil::lateral::Pressed;
use crate::resistance::walls::Checked;
use crate::resistance::walls::grades::Grades;

/// The costly results are worked out when a rule first asks, so that a probe of a few rules pays only for those.
pub struct Job<'a> {
    analysed: Analysed<'a>,
    pub grades: Grades<'a>,
    pub concrete_walls: Vec<Piece>,
    /// False in a trial, whose tables nobody reads.
    pub is_shown: bool,
    wanted: &'a dyn Fn(&WallStorey) -> bool,
    sections: OnceCell<Vec<Checked<Arc<Calc>>>>,
    seismic_walls: OnceCell<Survey>,
    soil: OnceCell<Vec<Pressed>>,
}

crate::plan::goes_on_from!(Job, analysed: Analysed);

impl<'a> Job<'a> {
    /// Sections may be left uncut in a wall that is not `wanted`.
    pub fn new(
        project: &'a Project,
        structure: &'a Structure,
        is_shown: bool,
        wanted: &'a dyn Fn(&WallStorey) -> bool,
    ) -> Self {
        let grades = Grades::of(project);
        let carried = Carried::new(Loaded::new(Planned::new(project, structure)));
        let analysed = Analysed::new(carried, grades.moduli());
        let concrete_walls = crate::resistance::concrete::walls::pieces(&analysed);
        let (sections, seismic_walls, soil) = Default::default();
        Self { analysed, grades, concrete_walls, is_shown, wanted, sections, seismic_walls, soil }
    }

    /// Of masonry and plain concrete, under every load case.
    pub fn sections(&self) -> &[Checked<Arc<Calc>>] {
        self.sections.get_or_init(|| crate::resistance::walls::check_all(self, &self.grades, self.wanted))
    }

    /// What those walls resist of the earthquake.
    pub fn seismic_walls(&self) -> &Survey {
        self.seismic_walls.get_or_init(|| Survey::of(self, &self.grades))
    }

    /// Under each strip footing, with wind and with earthquake.
    pub fn soil(&self) -> &[Pressed] {
        self.soil.get_or_init(|| crate::resistance::soil::lateral::pressures(self))
    }
}
