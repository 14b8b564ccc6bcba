//! 5-7-2: a roof of the building that has no row of `Wind on roofs` must still hold itself down.

use super::wind_on_bodies::HELD_DOWN;
use super::{CHAPTER, SOURCE};
use crate::analysis::sections::wind::roofs;
use crate::codes::prelude::*;
use crate::loads::wind::roofs::cover::Cover;
use crate::loads::wind::wall_coefficients;
use crate::loads::wind::walls::NET_ROOF;

pub static RULE: Check = Rule {
    name: "roof-uplift",
    source: SOURCE,
    clause: "5-7-2",
    chapter: CHAPTER,
    title: label("Uplift of the building's roofs", "رفع الرياح لأسطح البناء"),
    explanation: label(
        "A roof weighs at least 1.5 times the wind's suction on it. A lighter one needs anchors, and a study of them.",
        "لا يقل وزن السطح عن 1.5 من مص الرياح عليه. ويلزم للسطح الأخف تثبيت ودراسة له.",
    ),
    display: table![UPLIFT, WEIGHT],
}
.checked_by(run, label("No suction is known on a roof of the building.", "لا يُعرف مص للرياح على سطح من أسطح البناء."))
.or_special_study();

symbols! {
    PRESSURE: Stress = AREA_LOAD, "q", "q", "wind pressure at the roof", "ضغط الرياح عند السطح" from Rules(&["wind-pressure"]);
    UPLIFT: Stress = AREA_LOAD, "p_up", "p_u", "uplift", "الرفع";
    WEIGHT: Stress = AREA_LOAD, "g", "g", "weight of the roof that can be counted on", "وزن السطح الذي يُعتمد عليه" from Rules(&["slab-load"]);
}

fn run(job: &Job, findings: &mut Findings) {
    let covers = job.project.wind_roofs.iter().flat_map(|roof| Cover::of(job, roof));
    let covered: Vec<usize> = covers.flat_map(|cover| cover.slabs).map(|slab| slab.index).collect();
    let slabs = job.structure.slabs.iter().filter(|slab| slab.usage.value.is_roof() && !covered.contains(&slab.index));
    let slabs = slabs.map(|slab| {
        (
            Subject::element(&slab.id, slab.thickness.cell),
            slab.storey,
            job.intensities.slabs[slab.index].helping(),
            slab.is_cantilever(),
        )
    });
    let by_loads = roofs::given_as_loads(job).map(|roof| {
        let place =
            Part::Named(text!("at {point}", "عند {point}", point = job.project.point(roof.outline.inner_point())));
        (
            Subject::building().part(place),
            roof.storey,
            roofs::weight(&roofs::reactions(job, roof)) / roof.outline.area(),
            false,
        )
    });
    let nets = Direction::BOTH.map(|direction| wall_coefficients(&mut Calc::new(), job, direction));
    let mut each = Findings::new(findings.rule);
    for (subject, storey, weight, is_eaves) in slabs.chain(by_loads) {
        let net =
            nets.iter().flatten().map(|net| net.roof + if is_eaves { net.eaves } else { 0.0 }).fold(0.0, f64::max);
        let Some(pressure) = job.wind_pressure(storey, false).filter(|_| net > 0.0) else { continue };
        each.check(subject.storey(storey), |calc| {
            calc.relies_on(&HELD_DOWN);
            let uplift = calc.step(&UPLIFT, NET_ROOF.of(net) * PRESSURE.of(pressure));
            calc.at_most(1.5 * uplift, WEIGHT.of(weight));
        });
    }
    findings.keep_telling(each);
}
