//! 6-6: the stability of the whole building.

mod drift;
mod rigid_body;
mod soil;

#[cfg(test)]
mod tests;

pub use soil::peak_pressure;

use super::seismic_force::{self, Earthquake};
use super::sharing::{self, Cause, Loadings, Plan};
use crate::analysis::horizontal::{Direction, Flow};
use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&rigid_body::OVERTURNING, &rigid_body::SLIDING, &drift::RULE, &soil::RULE];

/// One cause along one direction.
struct Push<'a> {
    cause: Cause,
    direction: Direction,
    /// None where input lacks.
    flow: Option<&'a Flow>,
    earthquake: &'a Earthquake,
}

/// The causes that act on this building, or may once their input is given.
fn causes(job: &Job) -> &'static [Cause] {
    match job.shared(Plan::of).base {
        None => &[],
        Some(_) if seismic_force::is_considered(job) => &Cause::BOTH,
        Some(_) => &[Cause::Wind],
    }
}

/// Adds the finding that `work` writes for each cause and direction. Wind and earthquake never act together.
fn check_each(job: &Job, findings: &mut Findings, work: impl Fn(&mut Calc, &mut Subject, &Push) -> Option<()>) {
    let (loadings, earthquake) = (job.shared(Loadings::of), job.shared(Earthquake::of));
    for &cause in causes(job) {
        for direction in Direction::BOTH {
            let loading = loadings.get(cause, direction);
            let (mut calc, mut subject) = (Calc::new(), sharing::along(direction).part(cause.part()));
            calc.depends_on(&loading.basis);
            work(
                &mut calc,
                &mut subject,
                &Push { cause, direction, flow: loading.flow.as_ref(), earthquake: &earthquake },
            );
            findings.add(subject, calc);
        }
    }
}
