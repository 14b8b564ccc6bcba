//! 1-5-2: what the building is for, and its live load.

use crate::codes::prelude::*;
use crate::loads::floors::live_loads::{self, LIVE_LOAD};
use crate::loads::floors::partitions;
use crate::model::{BuildingUse, Slab, SlabUse};

pub static USE: Check = Rule {
    name: "building-use",
    source: Source::WallCode,
    clause: "1-5-2",
    chapter: Chapter::Wall(1),
    title: label("Use of the building", "وظيفة البناء"),
    explanation: label(
        "The code serves dwellings, offices and buildings of like ordinary use, not those where crowds gather.",
        "يُطبق الكود على الأبنية السكنية والمكاتب وما يماثلها في الاستعمال العادي، لا على الأبنية الجماهيرية.",
    ),
    display: Display::Worked,
}
.checked_by(building_use, NO_BUILDING)
.or_special_study();

pub static LIVE_LOAD_LIMIT: Check = Rule {
    name: "live-load-limit",
    source: Source::WallCode,
    clause: "1-5-2",
    chapter: Chapter::Wall(1),
    title: label("Greatest live load", "الحد الأعلى للحمل الحي"),
    explanation: label(
        "No part of the building has a live load over 500 kgf/m², with its light partitions. Each storey shows its fullest slab, and any other that fails.",
        "لا يزيد الحمل الحي مع القواطع الخفيفة في أي جزء من البناء على 500 kgf/m². تُعرض أكثر بلاطات كل طابق حملاً وكل بلاطة غير محققة.",
    ),
    display: table![GIVEN_LIVE],
}
.checked_by(live_load, NO_BUILDING)
.or_special_study();

symbols! {
    GIVEN_LIVE: Stress = AREA_LOAD, "p", "p", "greatest live load of the floors", "أكبر حمل حي على السقوف";
}

fn building_use(job: &Job, findings: &mut Findings) {
    if job.structure.walls.is_empty() {
        return;
    }
    let field = job.project.building_use;
    findings.check(Subject::building().cell(field.cell), |calc| {
        match field.value {
            None => calc.lacks(field.cell, label("the building's use", "وظيفة البناء")),
            Some(usage) => judge(calc, usage),
        }
        let halls: Vec<&str> = job.project.slabs.iter().filter(|slab| is_hall(slab)).map(|slab| &*slab.id).collect();
        if !halls.is_empty() {
            calc.warn(text!(
                "These slabs are halls for the public, which the code is not meant for: {halls}.",
                "هذه البلاطات صالات للجمهور، والكود غير معدّ لها: {halls}.",
                halls = Text::list(halls)
            ));
        }
    });
}

fn judge(calc: &mut Calc, usage: BuildingUse) {
    use BuildingUse::*;
    match usage {
        Residential | Office | Commercial | Hotel => {
            calc.pass(text!("The use, {usage}, is an ordinary one.", "الوظيفة ({usage}) ذات استعمال عادي.", usage));
        }
        School | Hospital | Storage => calc.warn(text!(
            "The code does not name this use, {usage}. It holds only if the use is as ordinary as that of an office, with no open halls.",
            "لا يسمّي الكود هذه الوظيفة ({usage})، ولا ينطبق إلا إذا كان الاستعمال عادياً كالمكاتب ودون صالات مفتوحة.",
            usage
        )),
        LightIndustry | Worship => calc.warn(text!(
            "For this use, {usage}, the code allows bearing walls on the perimeter, with a framed or mixed system inside (1-5-2-c).",
            "يسمح الكود لهذه الوظيفة ({usage}) بجدران حاملة محيطية مع جملة داخلية هيكلية أو مختلطة (1-5-2-ج).",
            usage
        )),
        Assembly => {
            calc.fail(label("The code leaves out buildings for the public.", "لا يشمل الكود الأبنية الجماهيرية."))
        }
    }
}

fn is_hall(slab: &Slab) -> bool {
    use SlabUse::*;
    matches!(slab.usage.value, FixedSeats | MovableSeats | Gymnasium | Grandstand | Stage | Theatre)
}

fn live_load(job: &Job, findings: &mut Findings) {
    let project = job.project;
    let limit = || constant(500.0, KGF_PER_M2);
    for storey in (0..project.storeys.len()).filter(|_| !project.walls.is_empty()) {
        let mut each = Findings::new(findings.rule);
        for slab in job.structure.slabs_in(storey) {
            let cell = if slab.live.value.is_some() { slab.live.cell } else { slab.usage.cell };
            each.check(Subject::element(&slab.id, cell).storey(storey), |calc| {
                // Whether the load is enough for its use is judged with the slab's loads, not here.
                let mut apart = Calc::new();
                let live = LIVE_LOAD.of(live_loads::live_load(&mut apart, job.structure, slab).value());
                calc.lacks_all(&apart.missing);
                let light = partitions::carried(calc, slab, &slab.detail).live;
                calc.at_most(sum([live].into_iter().chain(light)), limit());
            });
        }
        if each.list.is_empty() || project.scope.greatest_live_load.value.is_some() {
            let field = project.scope.greatest_live_load;
            each.check(storey_subject(job, storey).cell(field.cell), |calc| {
                if let Some(live) = calc.required(&GIVEN_LIVE, field) {
                    calc.at_most(live, limit());
                }
            });
        }
        findings.keep_telling(each);
    }
}
