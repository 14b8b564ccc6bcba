//! Soil pressure under the strip footings with wind (wall code 5-6) and with earthquake (6-4-5).

use crate::codes::prelude::*;
use crate::plan::footings;
use crate::resistance::soil::cantilevers;
use crate::resistance::soil::lateral::{ALLOWED, AXIAL, E, PEAK};

pub static RULE: Check = Rule {
    name: "soil-pressure-lateral",
    source: Source::Actions,
    clause: "6-4-5, 6-5-3",
    chapter: Chapter::Appendix(Source::Actions),
    title: label("Soil pressure with wind and with earthquake", "الإجهاد على التربة مع الرياح ومع الزلزال"),
    explanation: label(
        "No strip footing may lift off, or press the soil beyond its raised allowable pressure. The soil takes no tension. Each footing's worst direction and sense is shown.",
        "يجب ألا يرتفع أي أساس شريطي عن التربة وألا يتجاوز إجهاده تحملها بعد الزيادة، والتربة لا تتحمل الشد. يُعرض لكل أساس أسوأ اتجاه وجهة.",
    ),
    display: table![AXIAL, E, PEAK, ALLOWED],
}
.checked_by(run, NO_FOOTINGS)
.or_special_study();

fn run(job: &Job, findings: &mut Findings) {
    for pressed in job.soil() {
        findings.add(pressed.subject.clone(), pressed.calc.clone());
    }
    for wall in footings::grounded(job).filter(|wall| wall.is_cantilever) {
        let cases = cantilevers::across(job, wall).into_iter();
        findings.add_worst(cases.map(|(tipped, calc)| (wall.subject().part(Part::Named(tipped.name())), calc)));
    }
}
