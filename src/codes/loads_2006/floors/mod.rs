//! The vertical loads on each square metre of slab and wall: chapters 1 and 2, and 4-2.

mod build_up;
pub mod live_loads;
pub mod partitions;
mod point_loads;
mod reduction;
pub mod slabs;
pub mod snow;
#[cfg(test)]
mod tests;
pub mod wall_weight;

use crate::analysis::Structure;
use crate::analysis::takedown::Intensities;
use crate::codes::prelude::*;
use crate::findings::Missing;
use crate::model::other_loads::SlabDetail;
use crate::model::{Project, Slab};
use crate::text::Text;

pub static RULES: &[&Rule] =
    &[&wall_weight::RULE, &build_up::RULE, &partitions::RULE, &slabs::RULE, &reduction::RULE, &snow::RULE];

/// What the takedown starts from, and the input without which that is only the least that it can be.
pub fn intensities(project: &Project, structure: &Structure) -> (Intensities, Vec<Missing>) {
    let mut all = Calc::new();
    let is_reduced = reduction::applies(project);
    let mut slabs = Vec::new();
    for slab in &project.slabs {
        let mut calc = Calc::new();
        let load = slabs::load(&mut calc, project, slab);
        all.lacks_all(&calc.missing);
        let in_storey = |storey: usize| if is_reduced { reduction::reduced(project, slab, storey, load) } else { load };
        slabs.push((0..project.storeys.len()).map(in_storey).collect());
    }
    let mut walls = Vec::new();
    for wall in &structure.walls {
        let mut calc = Calc::new();
        walls.push(wall_weight::load(&mut calc, project, &wall.row));
        all.lacks_all(&calc.missing);
    }
    let mut intensities = Intensities { slabs, walls, sent: Vec::new() };
    super::other::sent::add_vertical(&mut all, project, structure, &mut intensities);
    (intensities, all.missing)
}

/// One finding for each working that differs, which names the further slabs that share it.
fn each_distinct_slab(job: &Job, findings: &mut Findings, work: fn(&mut Calc, &Slab, &SlabDetail)) {
    let mut distinct: Vec<(Calc, Vec<Subject>)> = Vec::new();
    for slab in &job.project.slabs {
        let mut calc = Calc::new();
        work(&mut calc, slab, job.project.other_loads.detail(slab));
        let values = |calc: &Calc| calc.lines.iter().map(|line| line.named().map(|one| one.value)).collect::<Vec<_>>();
        let subject = Subject::element(&slab.id, slab.cell).storey(*slab.storeys.start());
        match distinct.iter_mut().find(|(known, _)| values(known) == values(&calc) && known.missing == calc.missing) {
            Some((_, subjects)) => subjects.push(subject),
            None if calc.lines.is_empty() && calc.missing.is_empty() => {}
            None => distinct.push((calc, vec![subject])),
        }
    }
    for (mut calc, mut subjects) in distinct {
        let first = subjects.remove(0);
        if !subjects.is_empty() {
            let others = subjects.iter().map(|subject| text!("({one})", "({one})", one = subject.text(job.project)));
            calc.note(text!("The same for {others}.", "وكذلك في {others}.", others = Text::list(others)));
        }
        findings.add(first, calc);
    }
}
