//! The stages of a job, in order. Every rule is given the last.

use crate::analysis::{Analysed, Carried};
use crate::loads::Loaded;
use crate::model::Project;
use crate::plan::{Planned, Structure};
use crate::resistance::concrete::walls::Piece;
use crate::resistance::earthquake::storeys::Survey;
use crate::resistance::soil::lateral::Pressed;
use crate::resistance::walls::Checked;
use crate::resistance::walls::grades::Grades;

pub struct Job<'a> {
    analysed: Analysed<'a>,
    pub grades: Grades<'a>,
    /// Of masonry and plain concrete, under every load case.
    pub sections: Vec<Checked>,
    /// What those walls resist of the earthquake.
    pub seismic_walls: Survey,
    pub concrete_walls: Vec<Piece>,
    /// Under each strip footing, with wind and with earthquake.
    pub soil: Vec<Pressed>,
}

crate::plan::goes_on_from!(Job, analysed: Analysed);

impl<'a> Job<'a> {
    pub fn new(project: &'a Project, structure: &'a Structure) -> Self {
        let grades = Grades::of(project);
        let carried = Carried::new(Loaded::new(Planned::new(project, structure)));
        let job = Analysed::new(carried, grades.moduli());
        Self {
            sections: crate::resistance::walls::check_all(&job, &grades),
            seismic_walls: Survey::of(&job, &grades),
            concrete_walls: crate::resistance::concrete::walls::pieces(&job),
            soil: crate::resistance::soil::lateral::pressures(&job),
            grades,
            analysed: job,
        }
    }
}
