//! Chapters 1 and 2, and 4-2: the rules that report the load on each square metre of slab.

use crate::analysis::sections::wind::roofs::given_as_loads;
use crate::codes::prelude::*;
use crate::findings::choosing::grouped;
use crate::loads::floors::build_up::{hollow_blocks, layers};
use crate::loads::floors::live_loads::LIVE_LOAD;
use crate::loads::floors::partitions::work;
use crate::loads::floors::point_loads::{self, POINT};
use crate::loads::floors::reduction::{FACTOR, applies, factor};
use crate::loads::floors::slabs::{DEAD_LOAD, TOTAL, load};
use crate::loads::floors::snow::{self, SNOW};
use crate::model::slab_details::{LayerRole, SlabDetail};
use crate::plan::slabs::SlabStorey;

fn values(calc: &Calc) -> Vec<Option<f64>> {
    calc.lines.iter().map(|line| line.named().map(|one| one.value)).collect()
}

/// One working for each row of `Slabs`, and one more for each of its rooms or storeys in which that differs.
fn by_row(job: &Job, cell: fn(&SlabStorey) -> Cell, work: impl Fn(&mut Calc, &SlabStorey)) -> Vec<(Subject, Calc)> {
    let mut slabs: Vec<&SlabStorey> = job.structure.slabs.iter().collect();
    slabs.sort_by_key(|slab| slab.cell.row);
    let mut all = Vec::new();
    for own in slabs.chunk_by(|a, b| a.cell == b.cell) {
        let mut distinct: Vec<(&SlabStorey, Calc)> = Vec::new();
        for slab in own {
            let mut calc = Calc::new();
            work(&mut calc, slab);
            if distinct.iter().all(|(_, known)| values(known) != values(&calc)) {
                distinct.push((slab, calc));
            }
        }
        let is_one = distinct.len() == 1;
        all.extend(distinct.into_iter().map(|(slab, calc)| {
            let part = slab.room.filter(|_| !is_one).map(|_| Part::Named(Text::same(slab.name())));
            (Subject { part, ..Subject::element(&slab.id, cell(slab)).storey(slab.storey) }, calc)
        }));
    }
    all
}

/// One finding for each working that differs, which names the further slabs that share it.
fn each_distinct_slab(job: &Job, findings: &mut Findings, work: fn(&mut Calc, &SlabStorey, &SlabDetail)) {
    let mut distinct: Vec<(Calc, Vec<Subject>)> = Vec::new();
    for (subject, calc) in by_row(job, |slab| slab.cell, |calc, slab| work(calc, slab, &slab.detail)) {
        match distinct.iter_mut().find(|(known, _)| values(known) == values(&calc) && known.missing == calc.missing) {
            Some((_, subjects)) => subjects.push(subject),
            None if calc.lines.is_empty() && calc.missing.is_empty() => {}
            None => distinct.push((calc, vec![subject])),
        }
    }
    for (mut calc, mut subjects) in distinct {
        let first = subjects.remove(0);
        if !subjects.is_empty() {
            let others = subjects.iter().map(|subject| text!("({one})", "({one})", one = subject.text(job.project)));
            calc.note(text!("The same for {others}.", "وكذلك في {others}.", others = Text::list(others)));
        }
        findings.add(first, calc);
    }
}

pub static SLAB_LOAD: Check = Rule {
    name: "slab-load",
    source: Source::Annex1,
    clause: "2-2",
    chapter: Chapter::Wall(4),
    title: label("Loads on the slabs", "أحمال البلاطات"),
    explanation: label(
        "Dead load is the slab, its finishes and heavy partitions. Live load is at least that of table 2-1, with light partitions. A roof also carries snow, and a balcony the greater of the two.",
        "الحمل الميت هو وزن البلاطة والتغطية والقواطع الثقيلة. لا يقل الحمل الحي عما في الجدول 2-1 وتضاف إليه القواطع الخفيفة. يحمل السطح الثلج أيضاً، وتحمل الشرفة الأكبر من الحمل الحي والثلج.",
    ),
    display: table![DEAD_LOAD, LIVE_LOAD, SNOW, TOTAL, POINT],
}
.checked_by(slab_loads, label("The workbook has no slabs.", "لا توجد بلاطات في المصنف."));

fn slab_loads(job: &Job, findings: &mut Findings) {
    let cell = |slab: &SlabStorey| slab.live.given().map_or(slab.usage.cell, |live| live.cell);
    let work = |calc: &mut Calc, slab: &SlabStorey| {
        load(calc, job, slab);
        point_loads::record(calc, slab, &slab.detail);
    };
    for (subject, calc) in by_row(job, cell, work) {
        findings.add(subject, calc);
    }
}

pub static BUILD_UP: Check = Rule {
    name: "slab-build-up",
    source: Source::Annex1,
    clause: "1-3",
    chapter: Chapter::Wall(4),
    title: label("Build-up of the slabs", "مكونات البلاطات وطبقاتها"),
    explanation: label(
        "A hollow-block slab weighs its topping, its ribs and its blocks. Each layer of finish or of stored goods weighs its unit weight times its thickness.",
        "وزن البلاطة الهوردي هو وزن بلاطة التغطية والأعصاب والبلوك. ووزن كل طبقة من التغطية أو المواد المخزنة هو وزنها الحجمي مضروباً بسماكتها.",
    ),
    display: Display::Worked,
}
.checked_by(
    |job, findings| {
        each_distinct_slab(job, findings, |calc, slab, detail| {
            hollow_blocks(calc, slab, detail);
            layers(calc, detail, LayerRole::Finish);
            layers(calc, detail, LayerRole::Stored);
        })
    },
    label("No slab is given by its blocks or layers.", "لم تُعطَ أي بلاطة ببلوكها أو بطبقاتها."),
);

pub static PARTITIONS: Check = Rule {
    name: "partition-load",
    source: Source::Annex1,
    clause: "1-4, 2-4",
    chapter: Chapter::Wall(4),
    title: label("Equivalent load of the partitions", "الحمل المكافئ للقواطع"),
    explanation: label(
        "A partition becomes an even load by the way that it lies on its slab. One that weighs 1.5 kN/m² or more and is at least 10 cm thick is dead load, and any other is live load.",
        "يُستعاض عن القاطع بحمل منتظم حسب توضعه على البلاطة. وهو حمل ميت إذا لم يقل وزنه عن 1.5 kN/m² ولا سماكته عن 10 cm، وإلا فهو حمل حي.",
    ),
    display: Display::Worked,
}
.checked_by(
    |job, findings| each_distinct_slab(job, findings, |calc, slab, detail| _ = work(calc, slab, detail)),
    label("The Partitions sheet has no rows.", "لا توجد أسطر في ورقة القواطع."),
);

pub static REDUCTION: Check = Rule {
    name: "live-load-reduction",
    source: Source::Annex1,
    clause: "2-3",
    chapter: Chapter::Wall(4),
    title: label("Reduction of live load", "تخفيض الأحمال الحية"),
    explanation: label(
        "In a dwelling of more than five storeys with equal floor loads, the rooms' live load on walls, columns and footings is reduced by table 2-2.",
        "في البناء السكني الذي تزيد طوابقه على خمسة وتتساوى أحمالها، يُخفَّض الحمل الحي للغرف وفق الجدول 2-2 عند حساب الجدران والأعمدة والأساسات.",
    ),
    display: table![FACTOR],
}
.checked_by(
    reductions,
    label(
        "This is no dwelling of more than five storeys with equal floor loads.",
        "البناء ليس سكنياً بأكثر من خمسة طوابق متساوية الأحمال.",
    ),
);

fn reductions(job: &Job, findings: &mut Findings) {
    if applies(job) {
        for storey in (0..job.project.storeys.len()).rev() {
            findings.check(Subject::building().storey(storey), |calc| {
                calc.cite(&FACTOR, factor(job.project, storey), label("table 2-2", "الجدول 2-2"));
            });
        }
    }
}

pub static SNOW_LOAD: Check = Rule {
    name: "snow-load",
    source: Source::Annex1,
    clause: "4-2",
    chapter: Chapter::Wall(4),
    title: label("Snow load", "حمل الثلج"),
    explanation: label(
        "Table 4-1 gives the snow on a flat roof by the site's altitude, up to 2500 m.",
        "يعطي الجدول 4-1 حمل الثلج على السطح الأفقي تبعاً لعلو الموقع عن سطح البحر حتى 2500 m.",
    ),
    display: Display::Worked,
}
.checked_by(snow_load, label("No slab is a roof or a balcony.", "لا توجد بلاطة سطح أو شرفة."));

fn snow_load(job: &Job, findings: &mut Findings) {
    let project = job.project;
    let is_exposed = project.slabs.iter().any(|slab| slab.usage.value.is_roof() || slab.usage.value.is_balcony());
    if is_exposed || (project.altitude.value.is_some() && !project.walls.is_empty()) {
        findings.check(Subject::building().cell(project.altitude.cell), |calc| {
            if let Some(snow) = snow::work(calc, project) {
                in_typed_roofs(calc, job, snow);
            }
        });
    }
}

/// A roof that is given by its reactions gets no snow from the program, so its typed live load must hold it.
fn in_typed_roofs(calc: &mut Calc, job: &Job, snow: Stress) {
    for roofs in grouped(given_as_loads(job), |roof| roof.storey).into_iter().filter(|_| snow.value() > 0.0) {
        let (project, storey) = (job.project, roofs[0].storey);
        let walls = job.structure.in_storey(storey).iter();
        let lines: Vec<_> = walls.flat_map(|wall| wall.line_loads(project)).collect();
        let points = project.point_loads.iter().filter(|load| load.storeys.contains(storey)).map(|load| load.live);
        let beams = job.structure.beams_in(storey).iter().map(|beam| beam.row.live * beam.axis.length);
        let columns =
            job.structure.columns_in(storey).iter().map(|column| project.concrete.columns[column.row].live.or(0.0));
        let points = points.chain(beams).chain(columns);
        let typed: f64 = lines.iter().map(|(load, part)| load.live * part.stretch.length()).chain(points).sum();
        let needed = snow.value() * roofs.iter().map(|roof| roof.outline.area()).sum::<f64>();
        if at_least(typed, needed) {
            continue;
        }
        let (name, needed_kn) = (project.storeys[storey].text(), needed.ceil());
        // Table 4-2 leaves a steep roof 0.6 of it.
        if at_least(typed, 0.6 * needed) {
            calc.warn(text!(
                "The live load typed on the roof of {name} is less than its snow of {needed_kn} kN. Unless the roof is steep, add the snow to Live.",
                "الحمل الحي المدخل على سطح {name} أقل من ثلجه البالغ {needed_kn} kN. أضف الثلج إلى الحمل الحي ما لم يكن السطح شديد الميل.",
                name, needed_kn
            ));
        } else {
            calc.lacks(
                Cell::of_sheet(&sheet_names::LOADS),
                text!(
                    "the snow on the roof of {name}, {needed_kn} kN in all, as part of Live",
                    "الثلج على سطح {name}، ومجموعه {needed_kn} kN، ضمن الحمل الحي",
                    name,
                    needed_kn
                ),
            );
        }
    }
}
