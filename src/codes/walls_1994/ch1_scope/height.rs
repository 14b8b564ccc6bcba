//! 1-5-3 and 3-2-5: the heights of the building and its storeys.

use crate::codes::prelude::*;
use crate::model::symbols::{HEIGHT, STOREYS};
use crate::plan::footprint::{STAIR_HEAD, main_storeys};

pub static TOTAL_HEIGHT: Check = Rule {
    name: "total-height",
    source: Source::WallCode,
    clause: "1-5-3",
    chapter: Chapter::Wall(1),
    title: label("Total height", "الارتفاع الكلي"),
    explanation: label(
        "The top slab is at most 24 m above the mean ground, or above the yard beside an exposed basement.",
        "لا يعلو ظهر البلاطة الأخيرة أكثر من 24 m عن وسطي منسوب الأرض، أو عن الوجيبة المجاورة للقبو المكشوف.",
    ),
    display: Display::Worked,
}
.checked_by(total_height, NO_BUILDING)
.or_special_study();

pub static STOREY_COUNT: Check = Rule {
    name: "storey-count",
    source: Source::WallCode,
    clause: "1-5-3",
    chapter: Chapter::Wall(1),
    title: label("Number of storeys", "عدد الطوابق"),
    explanation: label("At most seven storeys, with the basement.", "لا يزيد عدد الطوابق على سبعة مع القبو."),
    display: Display::Worked,
}
.checked_by(storey_count, NO_BUILDING)
.or_special_study();

pub static STOREY_HEIGHT: Check = Rule {
    name: "storey-height",
    source: Source::WallCode,
    clause: "1-5-3, 3-2-5",
    chapter: Chapter::Wall(1),
    title: label("Storey height", "ارتفاع الطابق"),
    explanation: label(
        "A storey is at most 4.25 m high, from slab top to slab top.",
        "لا يزيد ارتفاع الطابق بين ظهري بلاطتين متتاليتين على 4.25 m.",
    ),
    display: table![HEIGHT],
}
.checked_by(storey_height, NO_BUILDING)
.or_special_study();

symbols! {
    FLOOR_LEVEL: Length = DISTANCE, "z_0", "z_0", "ground floor above the ground", "ارتفاع أرضية الطابق الأرضي عن الأرض";
    TOTAL: Length = DISTANCE, "H_total", "H_total", "total height", "الارتفاع الكلي";
    BASEMENTS: Length = DISTANCE, "H_basement", "H_b", "height of the basements", "ارتفاع الأقبية" from Plan;
    ABOVE: Length = DISTANCE, "H_above", "H_a", "height of the storeys above ground", "ارتفاع الطوابق فوق الأرض" from Plan;
}

fn total_height(job: &Job, findings: &mut Findings) {
    let project = job.project;
    let storeys = &project.storeys[..main_storeys(job)];
    let Some(top) = storeys.last().filter(|_| !project.walls.is_empty()) else { return };
    let height = |basement: bool| -> f64 {
        storeys.iter().filter(|storey| storey.basement == basement).map(|storey| storey.height.value).sum()
    };
    findings.check(Subject::building().cell(top.height.cell), |calc| {
        if storeys.len() < project.storeys.len() {
            calc.relies_on(&STAIR_HEAD);
        }
        let (level, above, basements) = (project.lateral.wind.exposed_basement, ABOVE.of(height(false)), height(true));
        let limit = || constant(24.0, M);
        // The ground may be lower beside one wall than the level that the project gives.
        let lowest = project.supports.backfills.iter().map(|row| row.ground_depth).filter(|_| basements > 0.0);
        let level = lowest.fold(level, |a, b| if a.value.is_some() && b.value > a.value { b } else { a });
        let total =
            if basements > 0.0 && level.cell != project.lateral.wind.exposed_basement.cell && level.or(0.0) > basements
            {
                calc.step(&TOTAL, above + BASEMENTS.of(basements))
            } else if level.value.is_some() || basements == 0.0 {
                let level = calc.input_or(&FLOOR_LEVEL, level, 0.0);
                calc.step(&TOTAL, level + above)
            } else if calc.branch(above + BASEMENTS.of(basements), AtMost, limit()) {
                calc.note(label(
                    "The ground level is not given, so the basement is counted as wholly exposed.",
                    "لم يُدخل منسوب الأرض، فعُدّ القبو مكشوفاً بكامله.",
                ));
                calc.step(&TOTAL, above + BASEMENTS.of(basements))
            } else {
                calc.required(&FLOOR_LEVEL, level);
                above
            };
        calc.at_most(total, limit());
    });
}

fn storey_count(job: &Job, findings: &mut Findings) {
    let Some(top) = job.project.storeys.last().filter(|_| !job.project.walls.is_empty()) else { return };
    findings.check(Subject::building().cell(top.cell), |calc| {
        if main_storeys(job) < job.project.storeys.len() {
            calc.relies_on(&STAIR_HEAD);
        }
        calc.at_most(STOREYS.of(main_storeys(job) as f64), 7.0);
    });
}

fn storey_height(job: &Job, findings: &mut Findings) {
    for (index, storey) in job.project.storeys.iter().enumerate().filter(|_| !job.project.walls.is_empty()) {
        findings.check(Subject::building().storey(index).cell(storey.height.cell), |calc| {
            let height = calc.input(&HEIGHT, storey.height);
            calc.at_most(height, constant(4.25, M));
        });
    }
}
