//! 2-5: people leaning on a parapet or a railing.

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::loads::barriers::{HEIGHT, WEIGHT, weight};
use crate::loads::wall_weight::BARE;
use crate::model::equipment::{Barrier, Carrier, Destination};

pub static RULE: Check = Rule {
    name: "barrier",
    source: SOURCE,
    clause: "2-5",
    chapter: CHAPTER,
    title: label("Parapets and railings", "التصاوين والدرابزينات"),
    explanation: label(
        "A barrier takes 1 kN on each metre, or 3 kN on an escape route, with a safety factor of 1.5 against overturning. One metre of it is worked.",
        "يتحمل الحاجز قوة أفقية قدرها 1 kN على كل متر، أو 3 kN في منافذ الهروب، بمعامل أمان 1.5 ضد الانقلاب. ويُحسب متر واحد منه.",
    ),
    display: table![PUSH, OVERTURNING, HOLDING, WEIGHT],
}
.checked_by(run, label("The Barriers sheet has no rows.", "لا توجد أسطر في ورقة الحواجز."));

symbols! {
    PUSH: Force = FORCE, "H", "H", "push on one metre", "القوة الأفقية على متر واحد";
    THICKNESS: Length = SIZE, "t", "t", "thickness at its base", "سماكته عند القاعدة";
    OVERTURNING: Moment = TOTAL_MOMENT, "M", "M", "overturning moment", "عزم الانقلاب";
    FIXING: Moment = TOTAL_MOMENT, "M_fixing", "M_f", "fixing moment", "عزم التثبيت";
    HOLDING: Moment = TOTAL_MOMENT, "M_hold", "M_h", "holding moment", "العزم المثبّت";
}

static AT_THE_TOP: Reading = Reading::assumed(
    SOURCE,
    "2-5",
    "The push acts at the top of the barrier. Its weight without plaster and its fixings hold it, and the mortar takes no tension.",
    "تؤثر القوة في أعلى الحاجز، ويثبّته وزنه دون الطينة ومثبتاته، ولا تتحمل المونة شداً.",
);

fn run(job: &Job, findings: &mut Findings) {
    for barrier in &job.project.barriers {
        findings.check(Subject::element(&barrier.id, barrier.fixing.cell), |calc| {
            overturning(calc, barrier);
            if let Some(destination) = &barrier.destination {
                weight(calc, barrier);
                calc.warn(label(
                    "Only its weight reaches the building. Its moment on the wall or slab under it, and the wind and earthquake on its own face, are left to the engineer.",
                    "لا يصل إلى البناء إلا وزنه. ويُترك للمهندس أثر عزمه في الجدار أو البلاطة تحته، وأثر الرياح والزلزال في الحاجز نفسه.",
                ));
                if barrier.thickness.value.is_some() && is_on_roof(job.project, destination) {
                    in_the_wind(calc, job.project, barrier);
                }
            }
        });
    }
}

fn is_on_roof(project: &Project, destination: &Destination) -> bool {
    let mut roofs = project.slabs.iter().filter(|slab| slab.usage.value.is_roof());
    match &destination.on {
        Carrier::Wall { .. } => {
            let storey = destination.storeys.highest;
            storey + 1 == project.storeys.len() || roofs.any(|slab| slab.storeys.contains(storey))
        }
        Carrier::Slab(id) => roofs.any(|slab| slab.id == *id),
    }
}

/// The building's wind knows of a parapet only by the project's `Parapet height`.
fn in_the_wind(calc: &mut Calc, project: &Project, barrier: &Barrier) {
    let parapet = project.lateral.wind.parapet;
    match parapet.value {
        None => {
            calc.lacks(parapet.cell, label("Parapet height, for the wind on it", "ارتفاع التصوينة، لحساب الرياح عليها"))
        }
        Some(height) if !at_least(height, barrier.height.value) => calc.warn(label(
            "It is higher than the Parapet height with which the wind on the building is worked.",
            "وهو أعلى من ارتفاع التصوينة الذي حُسبت به الرياح على البناء.",
        )),
        Some(_) => {}
    }
}

fn overturning(calc: &mut Calc, barrier: &Barrier) -> Option<()> {
    calc.relies_on(&AT_THE_TOP);
    let push = if barrier.on_escape_route {
        calc.cite(&PUSH, 3.0, label("an escape route", "منفذ هروب"))
    } else {
        calc.cite(&PUSH, 1.0, label("an ordinary building", "بناء عادي"))
    };
    let height = calc.input(&HEIGHT, barrier.height);
    let moment = calc.step(&OVERTURNING, push * height);
    let fixing = barrier.fixing.given().map(|given| calc.input(&FIXING, given).expr());
    let by_weight = if fixing.is_none() || barrier.thickness.value.is_some() {
        let (bare, thickness) = (calc.required(&BARE, barrier.weight), calc.required(&THICKNESS, barrier.thickness));
        Some(bare? * height * constant::<typenum::Z0, typenum::P1>(1.0, M) * thickness? / 2.0)
    } else {
        None
    };
    let holding = calc.step(&HOLDING, sum(by_weight.into_iter().chain(fixing)));
    calc.at_most(1.5 * moment, holding);
    Some(())
}
