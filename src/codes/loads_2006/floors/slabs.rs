//! The dead and live load on a square metre of slab.

use super::live_loads::live_load;
use super::snow;
use crate::analysis::load::Load;
use crate::codes::prelude::*;
use crate::model::{Field, Project, Slab};

pub static RULE: Rule = Rule {
    name: "slab-load",
    source: Source::Annex1,
    clause: "2-2",
    chapter: Chapter::Wall(4),
    title: label("Loads on the slabs", "أحمال البلاطات"),
    explanation: label(
        "Dead load is the slab, its finishes and heavy partitions. Live load is at least that of table 2-1, with light partitions. A roof also carries snow, and a balcony the greater of the two.",
        "الحمل الميت هو وزن البلاطة والتغطية والقواطع الثقيلة. لا يقل الحمل الحي عما في الجدول 2-1 وتضاف إليه القواطع الخفيفة. يحمل السطح الثلج أيضاً، وتحمل الشرفة الأكبر من الحمل الحي والثلج.",
    ),
    method: Method::Checked {
        run, idle: label("The workbook has no slabs.", "لا توجد بلاطات في المصنف.")
    },
    display: Display::Table(&["g", "p", "Ps", "w"]),
    special_study: false,
};

symbols! {
    DEPTH: Length = SIZE, "ts", "t_s", "slab thickness", "سماكة البلاطة";
    SELF_WEIGHT: Stress = AREA_LOAD, "g_slab", "g_s", "own weight", "الوزن الذاتي";
    FINISHES: Stress = AREA_LOAD, "g_finishes", "g_f", "finishes", "التغطية";
    PARTITIONS: Stress = AREA_LOAD, "g_partitions", "g_p", "heavy partitions", "القواطع الثقيلة";
    pub LIGHT_PARTITIONS: Stress = AREA_LOAD, "p_partitions", "p_p", "light partitions", "القواطع الخفيفة";
    DEAD_LOAD: Stress = AREA_LOAD, "g", "g", "dead load", "الحمل الميت";
    VARIABLE: Stress = AREA_LOAD, "q", "q", "live load and snow", "الحمل الحي والثلج";
    TOTAL: Stress = AREA_LOAD, "w", "w", "total load", "الحمل الكلي";
}

static SNOW_WITH_LIVE: Reading = Reading::assumed(
    Source::Annex1,
    "4-2",
    "Every roof carries its live load and snow together. A balcony carries the greater of the two.",
    "يحمل كل سطح حمله الحي والثلج معاً، وتحمل الشرفة الأكبر منهما.",
);

/// In kN/m³.
const REINFORCED_CONCRETE: f64 = 25.0;

fn run(job: &Job, findings: &mut Findings) {
    for slab in &job.project.slabs {
        let cell = slab.live.given().map_or(slab.usage.cell, |live| live.cell);
        findings.check(Subject::element(&slab.id, cell).storey(*slab.storeys.start()), |calc| {
            load(calc, job.project, slab);
        });
    }
}

pub fn load(calc: &mut Calc, project: &Project, slab: &Slab) -> Load {
    let usage = slab.usage.value;
    let dead = dead_load(calc, slab);
    let live = live_load(calc, project, slab);
    let light = optional(calc, &LIGHT_PARTITIONS, slab.light_partitions);
    let imposed = sum([live].into_iter().chain(light));
    let without_snow = imposed.clone().node().value();
    let variable = if usage.is_roof() || usage.is_balcony() {
        calc.relies_on(&SNOW_WITH_LIVE);
        let snow = snow::carried(calc, project);
        if usage.is_roof() { imposed + snow } else { greatest(imposed, snow) }
    } else {
        imposed
    };
    let variable = calc.step(&VARIABLE, variable);
    calc.step(&TOTAL, dead + variable);
    Load {
        dead: dead.value(),
        live: without_snow,
        snow: variable.value() - without_snow,
        stored: if usage.is_store() { without_snow } else { 0.0 },
        ..Load::default()
    }
}

fn dead_load(calc: &mut Calc, slab: &Slab) -> Stress {
    let own = optional(calc, &SELF_WEIGHT, slab.self_weight).unwrap_or_else(|| {
        let depth = calc.input(&DEPTH, slab.thickness);
        let gamma =
            calc.cite(&super::wall_weight::GAMMA, REINFORCED_CONCRETE, label("reinforced concrete", "خرسانة مسلحة"));
        calc.step(&SELF_WEIGHT, gamma * depth)
    });
    let finishes = calc.input_or(&FINISHES, slab.finishes, if slab.usage.value.is_roof() { 3.0 } else { 2.0 });
    let partitions = optional(calc, &PARTITIONS, slab.partitions);
    calc.step(&DEAD_LOAD, sum([own, finishes].into_iter().chain(partitions)))
}

fn optional(calc: &mut Calc, symbol: &'static crate::calc::Symbol<Stress>, field: Field<f64>) -> Option<Stress> {
    field.given().map(|given| calc.input(symbol, given))
}
