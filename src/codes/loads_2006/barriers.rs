//! 2-5: people leaning on a parapet or a railing.

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::loads::barriers::OVERTURNING;
use crate::loads::barriers::PUSH;
use crate::loads::barriers::is_held_by_slab;
use crate::loads::barriers::{WEIGHT, weight};
use crate::loads::wall_weight::BARE;
use crate::model::Storeys;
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
    THICKNESS: Length = SIZE, "t", "t", "thickness at its base", "سماكته عند القاعدة";
    SLAB_MOMENT: Moment = TOTAL_MOMENT, "M_slab", "M_s", "moment that the slab under it resists", "العزم الذي تقاومه البلاطة تحته";
    FIXING: Moment = TOTAL_MOMENT, "M_fixing", "M_f", "fixing moment", "عزم التثبيت";
    HOLDING: Moment = TOTAL_MOMENT, "M_hold", "M_h", "holding moment", "العزم المقاوم للانقلاب";
}

static AT_THE_TOP: Reading = Reading::assumed(
    SOURCE,
    "2-5",
    "The push acts at the top of the barrier. Its weight without plaster and its fixings hold it, and the mortar takes no tension.",
    "تؤثر القوة في أعلى الحاجز، ويثبّته وزنه دون الطينة ومثبتاته، ولا تتحمل المونة شداً.",
);

static INTO_THE_BUILDING: Reading = Reading::assumed(
    SOURCE,
    "2-5",
    "A barrier's moment goes into the slab that it stands on, or that lies on its wall, and adds M/L to that slab's supports. A wall with no slab takes it itself. Out of doors, a solid barrier takes the wind on its face if that is more than the push. The earthquake on it is left to the engineer.",
    "ينتقل عزم الحاجز إلى البلاطة التي يقوم عليها أو المستندة على جداره، ويضيف M/L إلى مساندها. أما الجدار الذي لا بلاطة عليه فيأخذه بنفسه. ويأخذ الحاجز المصمت المكشوف الرياح على وجهه إذا زادت على الدفع. ويُترك أثر الزلزال فيه للمهندس.",
);

/// The one that `Project` gives by its height and thickness. Until its fixing is given, it only warns.
fn parapet(job: &Job, findings: &mut Findings) -> Option<()> {
    let project = job.project;
    let (height, thickness) = (project.lateral.wind.parapet.given()?, project.parapet_thickness.given()?);
    let top = crate::plan::footprint::main_storeys(job).checked_sub(1)?;
    let wall = job.structure.in_storey(top).iter().find(|wall| wall.is_external()).filter(|_| height.value > 0.0)?;
    let gamma = job.intensities.parapet.as_ref()?.calc.find(&crate::loads::wall_weight::GAMMA)?.value;
    let none = Field::default();
    let on = Carrier::Wall { id: wall.row.id.clone(), position: none, width: none, bearing: none, eccentricity: none };
    let barrier = Barrier {
        id: String::new(),
        cell: height.cell,
        on_escape_route: false,
        height,
        thickness: project.parapet_thickness,
        weight: Field { value: Some(gamma * thickness.value), cell: thickness.cell },
        plastered_faces: none,
        fixing: project.parapet_fixing,
        slab_moment: none,
        length: none,
        destination: Some(Destination { storeys: Storeys { lowest: top, highest: top }, on, at: None }),
    };
    let subject = Subject::building().part(Part::named(label("parapet", "التصوينة"))).cell(project.parapet_fixing.cell);
    findings.check(subject, |calc| _ = overturning(calc, job, &barrier, barrier.fixing.value.is_some()));
    Some(())
}

fn run(job: &Job, findings: &mut Findings) {
    parapet(job, findings);
    for barrier in &job.project.barriers {
        findings.check(Subject::element(&barrier.id, barrier.fixing.cell), |calc| {
            overturning(calc, job, barrier, true);
            super::warn_if_unplaced(calc, job, &barrier.destination);
            if let Some(destination) = &barrier.destination {
                weight(calc, barrier);
                on_its_slab(calc, job, barrier, destination);
                if barrier.thickness.value.is_some() && is_on_roof(job.project, destination) {
                    in_the_wind(calc, job.project, barrier);
                }
            }
        });
    }
}

/// On a wall that has no slab, the wall's own sections take the moment.
fn on_its_slab(calc: &mut Calc, job: &Job, barrier: &Barrier, destination: &Destination) {
    calc.relies_on(&INTO_THE_BUILDING);
    if let Carrier::Wall { id, .. } = &destination.on {
        let mut walls = destination.storeys.iter().filter_map(|storey| job.structure.named(id, storey));
        if !walls.any(|wall| wall.part(id).is_some_and(|part| is_held_by_slab(job.structure, wall, part.stretch))) {
            return;
        }
    }
    let (.., moment) = crate::loads::barriers::moment(&mut Calc::new(), job, barrier);
    match calc.optional(&SLAB_MOMENT, barrier.slab_moment) {
        Some(resisted) => _ = calc.at_most(moment, resisted),
        None => calc.warn(label(
            "The slab under it takes its moment. Design the slab's edge for that, and give Slab moment.",
            "تأخذ البلاطة تحته عزمه. صمم طرف البلاطة على هذا العزم وأدخل «عزم البلاطة».",
        )),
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
            "الحاجز أعلى من ارتفاع التصوينة الذي حُسبت به الرياح على البناء.",
        )),
        Some(_) => {}
    }
}

fn overturning(calc: &mut Calc, job: &Job, barrier: &Barrier, is_stated: bool) -> Option<()> {
    calc.relies_on(&AT_THE_TOP);
    let (_, height, moment) = crate::loads::barriers::moment(calc, job, barrier);
    let fixing = barrier.fixing.given().map(|given| calc.input(&FIXING, given).expr());
    let by_weight = if fixing.is_none() || barrier.thickness.value.is_some() {
        let (bare, thickness) = (calc.required(&BARE, barrier.weight), calc.required(&THICKNESS, barrier.thickness));
        Some(bare? * height * constant::<typenum::Z0, typenum::P1>(1.0, M) * thickness? / 2.0)
    } else {
        None
    };
    let holding = calc.step(&HOLDING, sum(by_weight.into_iter().chain(fixing)));

    if !calc.compare(if is_stated { Role::Limit } else { Role::Advice }, 1.5 * moment, AtMost, holding) && !is_stated {
        calc.warn(label(
            "Its weight alone does not hold the parapet. Tie it to the roof with reinforced posts, and give Parapet fixing moment.",
            "لا يكفي وزن التصوينة وحده لتثبيتها. اربطها بالسطح بأعمدة صغيرة مسلحة، وأدخل «عزم تثبيت التصوينة».",
        ));
    }
    Some(())
}
