//! 5-5-3: closer stirrups where one beam carries another.

use crate::codes::prelude::*;
use crate::loads::factors::factored;
use crate::plan::frame::Rest;
use crate::resistance::concrete::basis::{self, bar_area, circle};
use crate::resistance::concrete::section::ShearCase;
use crate::resistance::concrete::symbols::{AXIAL, DEAD_FORCE, LIVE_FORCE, STIRRUP};

pub static RULE: Check = Rule {
    name: "beam-junction",
    source: Source::Concrete,
    clause: "5-5-3",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Stirrups where beams meet", "الأساور عند التقاء الجوائز"),
    explanation: label("Both beams get closer stirrups for the depth of the carrying beam on each side. Those that are added to the carrying beam hang the whole reaction, and are at least 5 cm apart.", "تُكثف الأساور في الجائزين لمسافة ارتفاع الجائز الحامل من كل جهة. وتعلق الأساور المضافة إلى الجائز الحامل كامل رد الفعل، ولا يقل تباعدها عن 5 cm."),
    display: table![AXIAL, STIRRUP, ADDED, ZONE],
}
.checked_by(run, label("No beam rests on another.", "لا يستند جائز على آخر."));

symbols! {
    ZONE: Length = SIZE, "l_zone", "h", "Length with closer stirrups, on each side", "طول منطقة التكثيف من كل جهة";
    ADDED: Number = NUMBER, "n_added", "n", "Stirrups of two legs to add, both sides together", "عدد الأساور المضافة بفرعين في الجهتين معاً";
}

static HANGERS: Reading = Reading::assumed(
    Source::Concrete,
    "5-5-3",
    "The sources do not say how many stirrups to add where beams meet. They are taken to hang all of the carried beam's factored reaction.",
    "لا تحدد المراجع عدد الأساور المضافة عند التقاء الجوائز، فتُحسب لتعلق كامل رد الفعل المصعد للجائز المحمول.",
);

/// In metres.
const SIZES: [f64; 3] = [0.008, 0.010, 0.012];
const CLOSEST: f64 = 0.05;

fn run(job: &Job, findings: &mut Findings) {
    let (project, omega) = (job.project, ShearCase { earthquake: false, critical: false }.reduction());
    for carried in &job.structure.beams {
        for (support, load) in carried.supports.iter().zip(&job.takedown.beams[carried.index].reactions) {
            let Rest::Beam { beam, .. } = support.on else { continue };
            let carrying = &job.structure.beams[beam];
            let part = Part::Named(text!("under {id}", "تحت {id}", id = carried.row.id));
            findings.check(carrying.subject().part(part), |calc| {
                calc.relies_on(&HANGERS);
                calc.lacks_all(&job.missing_loads);
                let steel = carrying.row.concrete.steel;
                let Some(strengths) = basis::strengths(calc, project, steel.grades) else { return };
                let (strength, zone) =
                    (basis::stirrup_yield(calc, project, strengths), calc.input(&ZONE, carrying.row.depth));
                let live = LIVE_FORCE.of(load.variable() + load.relief);
                let reaction = calc.step(&AXIAL, factored(project, DEAD_FORCE.of(load.dead), live));
                let count =
                    |size: f64| (reaction.value() / (omega * 2.0 * circle(size) * strength.value())).ceil().max(2.0);
                let size =
                    SIZES.into_iter().find(|&size| count(size) * CLOSEST <= 2.0 * zone.value()).unwrap_or(SIZES[2]);
                let stirrup = calc.cite(&STIRRUP, size, basis::CHOSEN);
                let added = calc.cite(&ADDED, count(size), basis::CHOSEN);
                calc.at_most(reaction, omega * added * 2.0 * bar_area(stirrup) * strength);
                calc.detail(constant(100.0 * CLOSEST, CM), 2.0 * zone / added);
            });
        }
    }
}
