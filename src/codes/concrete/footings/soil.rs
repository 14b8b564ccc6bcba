//! 5-3-1, 5-3-3 and 5-3-5: the soil under a pad, and the pad's sliding and uplift.

use super::Pad;
use super::pressure::{GAMMA, LENGTH, PadShape, WIDTH};
use super::{NO_PAD, SERVICE, grounded, pads};
use crate::codes::prelude::*;
use crate::loads::REINFORCED_CONCRETE;
use crate::model::concrete::{FrameCase, LoadFactors};
use crate::resistance::concrete::given_forces::Action;
use crate::resistance::concrete::symbols::AXIAL;
use crate::resistance::soil::SOIL_ALLOW;

pub static RULE: Check = Rule {
    name: "pad-soil",
    source: Source::Concrete,
    clause: "5-3-1, 5-3-3, 5-3-5",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Soil under the pad footings", "التربة تحت الأساسات المنفردة"),
    explanation: label(
        "The whole base presses the soil, within its allowable pressure, which rises by 25% with wind. With the factored earthquake it is multiplied by 1.6 or 2, and half of the base may lift. Friction holds the footing with a safety factor of 1.5.",
        "يبقى كامل الأساس ضاغطاً على التربة ضمن تحملها، ويزاد التحمل 25% مع الرياح. ومع الزلزال المصعّد يُضرب بالعامل 1.6 أو 2 ويجوز انفصال نصف الأساس. ويثبّت الاحتكاك الأساس بعامل أمان 1.5.",
    ),
    display: table![WIDTH, LENGTH, SERVICE, AXIAL, PRESSURE, ALLOWED],
}
.checked_by(run, NO_PAD);

symbols! {
    TO_SERVICE: Number = NUMBER, "gamma_f", "γ_f", "Least load factor of the combination", "أصغر عامل تصعيد في التركيب";
    PRESSURE: Stress = STRESS, "sigma_max", "σ_s", "Greatest soil pressure", "الإجهاد الأعظمي على التربة";
    ALLOWED: Stress = STRESS, "sigma_allow", "σ_p", "Allowable pressure in this combination", "قدرة تحمل التربة في هذا التركيب";
    FRICTION: Number = NUMBER, "friction", "f", "Friction on the soil", "عامل الاحتكاك مع التربة";
}

static OWN_WEIGHT: Reading = Reading::assumed(
    Source::Concrete,
    "5-3-5",
    "All that lies between a pad's underside and the floor is weighed as concrete. Against tipping, sliding and uplift only the pad itself counts, and against a pull any backfill that is given.",
    "يوزن كل ما بين أسفل الأساس والأرضية كخرسانة. ولا يُحسب في مقاومة الانقلاب والانزلاق والرفع إلا الأساس نفسه، ومعه في مقاومة الشد الردم إن أُعطي.",
);
static FROM_FACTORED: Reading = Reading::assumed(
    Source::Concrete,
    "5-3-5",
    "For the soil, a given factored combination is divided by the dead load's factor, or by 0.8 of it with wind. Its eccentricity is kept.",
    "لتحقيق التربة يُقسم التركيب المصعّد المعطى على عامل الحمل الميت، أو على 0.8 منه مع الرياح، مع إبقاء لامركزيته.",
);

fn run(job: &Job, findings: &mut Findings) {
    for pad in pads(job) {
        let each = pad.cases(true).into_iter().map(|mut case| {
            let allowed = case.calc.required(&SOIL_ALLOW, job.project.soil_pressure);
            if let Some((plan, action)) = &case.loaded {
                work(&mut case.calc, pad, plan, action, allowed);
            }
            (case.subject, case.calc)
        });
        findings.add_worst(each);
        if let Some(column) = pad.column.and_then(|member| member.placed) {
            let size = Point { x: pad.row.size[0].value, y: pad.row.size[1].value };
            findings.marks.push(Mark::PadFooting { id: pad.row.id.clone(), at: pad.row.centre(column.at), size });
        }
    }
    for (member, _) in grounded(job).filter(|(_, row)| row.is_none()) {
        let what = label("a footing under each column", "أساس تحت كل عمود");
        findings.check(member.subject(), |calc| calc.lacks_member(&sheet_names::PAD_FOOTINGS, what));
    }
    for row in job.project.concrete.pads.iter().filter(|row| pads(job).all(|pad| pad.row.id != row.id)) {
        findings.check(Subject::element(&row.id, row.cell), |calc| {
            calc.warn(label(
                "This row serves no column that reaches the ground, so it is not checked.",
                "لا ينطبق هذا السطر على عمود يصل إلى الأرض، فلم يجرِ التحقق منه.",
            ));
        });
    }
}

fn work(calc: &mut Calc, pad: Pad, plan: &PadShape, action: &Action, allowed: Option<Stress>) -> Option<()> {
    let project = pad.job.project;
    calc.relies_on(&OWN_WEIGHT);
    let reaction = plan.react(calc, action)?;
    match (reaction.kern, reaction.contact) {
        (_, Some(contact)) if action.case == Some(FrameCase::Earthquake) => _ = calc.at_least(contact, 0.5),
        (Some(kern), Some(_)) => {
            calc.at_most(kern, 1.0);
            calc.note(label(
                "Part of the base lifts off the soil. Enlarge it, or balance an offset with a strap beam.",
                "ينفصل جزء من الأساس عن التربة، فكبّره أو وازن الانزياح بجائز تقويم.",
            ));
        }
        _ => {}
    }
    if let Some(shear) = match action.shears {
        [Some(x), Some(y)] => Some((x.squared() + y.squared()).root()),
        [x, y] => x.or(y).map(Term::expr),
    } && let Some(friction) = calc.required(&FRICTION, project.lateral.stability.base_friction)
    {
        calc.at_most(shear, friction * (reaction.force + reaction.weight) / 1.5);
    }

    let (area, of_strips) = match pad.column.and_then(|member| member.placed) {
        Some(column) => crate::resistance::soil::shared::under_pad(calc, pad.job, (column, pad.row), plan.area),
        None => (plan.area, None),
    };
    let own = of_strips.into_iter().fold(GAMMA.of(REINFORCED_CONCRETE) * plan.depth, |own, load| own + load / area);
    let mean = reaction.force / area;
    let mut in_service = |share: f64| {
        calc.relies_on(&FROM_FACTORED);
        let factor = calc.cite(&TO_SERVICE, share * LoadFactors::of(project).dead(), label("5-3-5", "5-3-5"));
        // A pull is not lessened, and neither is the weight that answers it.
        if reaction.force.value() > 0.0 { mean.clone() / factor + own.clone() } else { mean.clone() + own.clone() }
    };
    let (mean, raise) = match action.case {
        None => (mean.clone() + own.clone(), None),
        Some(FrameCase::Vertical) => (in_service(1.0), None),
        Some(FrameCase::Wind) => (in_service(0.8), Some(1.25)),
        Some(FrameCase::Earthquake) => {
            // Past a third of the kern, one edge presses over twice as hard as the other (actions notes, 6-4-5).
            let is_steep = reaction.kern.is_some_and(|kern| calc.branch(3.0 * kern, Above, 1.0));
            (mean.clone() + 1.2 * own.clone(), Some(if is_steep { 2.0 } else { 1.6 }))
        }
    };
    let pressure = calc.step(&PRESSURE, reaction.at_edge(mean));
    let allowed = calc.step(&ALLOWED, raise.into_iter().fold(allowed?.expr(), |allowed, raise| raise * allowed));
    calc.at_most(pressure, allowed);
    Some(())
}
