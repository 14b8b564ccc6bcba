//! What every rule is given: the project, its structure, and the vertical load on each wall.

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use super::loads_2006::floors;
use crate::analysis::takedown::{Intensities, Takedown, WallLoads};
use crate::analysis::{Structure, WallStorey};
use crate::findings::Missing;
use crate::model::{Material, Project};

pub struct Job<'a> {
    pub project: &'a Project,
    pub structure: &'a Structure,
    pub intensities: Intensities,
    pub takedown: Takedown,
    /// Input without which the takedown holds only the least that the loads can be. A check that uses
    /// them may fail, but cannot pass: give this to `Calc::lacks_all`.
    pub missing_loads: Vec<Missing>,
    shared: RefCell<HashMap<TypeId, Rc<dyn Any>>>,
}

impl<'a> Job<'a> {
    pub fn new(project: &'a Project, structure: &'a Structure) -> Self {
        let (intensities, missing_loads) = floors::intensities(project, structure);
        let takedown = Takedown::run(project, structure, &intensities);
        Self { project, structure, intensities, takedown, missing_loads, shared: RefCell::default() }
    }

    /// What several rules use is worked out once, and kept by its type.
    pub fn shared<T: 'static>(&self, work_out: fn(&Job) -> T) -> Rc<T> {
        let known = self.shared.borrow().get(&TypeId::of::<T>()).cloned();
        known.and_then(|known| known.downcast().ok()).unwrap_or_else(|| {
            let result = Rc::new(work_out(self));
            self.shared.borrow_mut().insert(TypeId::of::<T>(), result.clone());
            result
        })
    }

    pub fn material(&self, wall: &WallStorey) -> &'a Material {
        &self.project.materials[wall.row.material.value]
    }

    pub fn loads(&self, wall: &WallStorey) -> &WallLoads {
        &self.takedown.walls[wall.index]
    }
}
