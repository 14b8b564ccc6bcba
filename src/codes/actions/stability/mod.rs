//! 6-6: the stability of the whole building.

pub mod drift;

pub mod rigid_body;
pub mod soil;
#[cfg(test)]
mod tests;

use crate::analysis::horizontal::Flow;
use crate::analysis::horizontal::sharing::causes;
use crate::codes::prelude::*;
use crate::loads::earthquake::Earthquake;

/// One cause along one direction.
struct Push<'a> {
    cause: Cause,
    direction: Direction,
    /// None where input lacks.
    flow: Option<&'a Flow>,
    earthquake: &'a Earthquake,
}

/// Adds the finding that `work` writes for each cause and direction. Wind and earthquake never act together.
fn check_each(job: &Job, findings: &mut Findings, work: impl Fn(&mut Calc, &mut Subject, &Push) -> Option<()>) {
    let (loadings, earthquake) = (&job.loadings, &job.earthquake);
    for &cause in causes(job) {
        for direction in Direction::BOTH {
            let loading = loadings.get(cause, direction);
            let (mut calc, mut subject) = (Calc::new(), Subject::along(direction).part(cause.part()));
            calc.depends_on(&loading.basis);
            work(&mut calc, &mut subject, &Push { cause, direction, flow: loading.flow.as_ref(), earthquake });
            findings.add(subject, calc);
        }
    }
}
