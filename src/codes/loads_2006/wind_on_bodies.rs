//! 5-7 and 5-8: wind on roofs, and on bodies other than a rectangular building.

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::loads::floors::slabs::{FINISHES, own_weight};
use crate::loads::wind::bodies::{cylinders, on_body};
use crate::loads::wind::roofs::cover::Cover;
use crate::loads::wind::roofs::on_roof;
use crate::model::wind_bodies::WindRoof;
use crate::model::{Slab, SlabUse};

pub static ROOFS: Check = Rule {
    name: "wind-on-roof",
    source: SOURCE,
    clause: "5-7-2",
    chapter: CHAPTER,
    title: label("Wind on roofs and canopies", "الرياح على الأسقف والمظلات"),
    explanation: label(
        "Tables 5-8 to 5-13 give the greatest pressure, the greatest uplift, and the local suction on the covering and its fixings. A slab that is the roof must outweigh the uplift, or be anchored.",
        "تعطي الجداول 5-8 إلى 5-13 أكبر ضغط وأكبر رفع والمص الموضعي على التغطية ومثبتاتها. ويجب أن يزيد وزن البلاطة التي تشكّل السقف على الرفع، أو أن تُرسى.",
    ),
    display: Display::Worked,
}
.checked_by(on_roofs, label("The Wind on roofs sheet has no rows.", "لا توجد أسطر في ورقة الرياح على الأسقف."))
.or_special_study();

pub static BODIES: Check = Rule {
    name: "wind-on-structure",
    source: SOURCE,
    clause: "5-7-3, 5-8, 5-10",
    chapter: CHAPTER,
    title: label("Wind on other structures", "الرياح على المنشآت الأخرى"),
    explanation: label(
        "Other plans, cylinders, bars, cables, frames and lattice towers take F = Cf Sd q Ae, with q at their top.",
        "تتلقى المساقط الأخرى والأسطوانات والقضبان والحبال والإطارات والأبراج الشبكية القوة F = Cf Sd q Ae، ويؤخذ q عند قمتها.",
    ),
    display: Display::Worked,
}
.checked_by(
    |job, findings| {
        for body in &job.project.wind_bodies {
            let mut calc = Calc::new();
            if let Some((_, flow)) = on_body(&mut calc, job.project, body) {
                findings.listings.extend(cylinders::round_it(&mut calc, job.project, body, flow));
            }
            super::warn_if_unplaced(&mut calc, job, &body.destination);
if body.destination.is_some() {
                calc.warn(label(
                    "Its force joins the wind on the building. Its anchors, and the slab under them, are left to the engineer. Give its weight in Equipment.",
                    "تضاف قوتها إلى الرياح على البناء، ويُترك إرساؤها والبلاطة تحته للمهندس. ويُدخل وزنها في ورقة التجهيزات.",
                ));
            }
            findings.add(Subject::element(&body.id, body.cell), calc);
        }
    },
    label("The Wind on structures sheet has no rows.", "لا توجد أسطر في ورقة الرياح على المنشآت."),
)
.or_special_study();

pub static HELD_DOWN: Reading = Reading::assumed(
    SOURCE,
    "5-7-2",
    "A roof with no anchors weighs at least 1.5 times its uplift. Only its own weight and the finishes typed for it count.",
    "لا يقل وزن السقف غير المُرسى عن 1.5 مثل قوة رفعه، ولا يُحتسب إلا وزنه الذاتي والتغطية المدخلة له.",
);

/// On a roof this flat, the wind is that on the building's own box.
const NEARLY_FLAT: f64 = 10.0 * crate::calc::units::ONE_DEGREE;

pub fn on_roofs(job: &Job, findings: &mut Findings) {
    let (project, roofs) = (job.project, &job.project.wind_roofs);
    for roof in roofs {
        findings.check(Subject::element(&roof.id, roof.cell), |calc| check_roof(calc, job, roof));
    }
    let covered: Vec<_> = roofs.iter().flat_map(|roof| Cover::of(job, roof)).flat_map(|one| one.slabs).collect();
    let bare = project.slabs.iter().filter(|slab| covered.iter().all(|other| other.cell != slab.cell));
    let is_eaves =
        |slab: &Slab| job.structure.slabs.iter().any(|placed| placed.cell == slab.cell && placed.is_cantilever());
    let is_steep = |slab: &&Slab| {
        slab.usage.value.is_roof() && !is_eaves(slab) && !at_most(slab.detail.slope.or(0.0), NEARLY_FLAT)
    };
    let (steep, mut bare): (Vec<&Slab>, Vec<&Slab>) = bare.partition(is_steep);
    bare.retain(|slab| slab.usage.value == SlabUse::PitchedRoof && (covered.is_empty() || !is_eaves(slab)));
    for slab in steep {
        let what = text!(
            "a row of Wind on roofs for the slope of {id}",
            "سطر في ورقة الرياح على الأسقف لميل {id}",
            id = slab.id
        );
        findings
            .check(Subject::element(&slab.id, slab.detail.slope.cell), |calc| calc.lacks(slab.detail.slope.cell, what));
    }
    if let Some(first) = bare.first() {
        findings.check(Subject::element(&first.id, first.usage.cell), |calc| {
            calc.warn(text!(
                "No row of Wind on roofs names these pitched roofs, so the wind on their slopes and gables is left to the engineer: {ids}.",
                "لا يذكر أي سطر في ورقة الرياح على الأسقف هذه الأسقف المائلة، فتُترك الرياح على ميولها وجدران جمالونها للمهندس: {ids}.",
                ids = Text::list(bare.iter().map(|slab| &*slab.id))
            ));
        });
    }
}

fn check_roof(calc: &mut Calc, job: &Job, roof: &WindRoof) {
    let project = job.project;
    super::warn_if_unplaced(calc, job, &roof.destination);
    let Some(wind) = on_roof(calc, project, roof) else { return };
    let mut seen = Vec::new();
    for cover in Cover::of(job, roof) {
        let rows: Vec<Option<u32>> = cover.slabs.iter().map(|slab| slab.cell.row).collect();
        if !seen.contains(&rows) {
            seen.push(rows);
            held_down(calc, &cover, wind.up);
            matches_its_slabs(calc, &cover, roof);
        }
    }
}

fn matches_its_slabs(calc: &mut Calc, cover: &Cover, roof: &WindRoof) {
    let is_steeper = cover.slabs.iter().any(|slab| slab.detail.slope.or(0.0) > roof.slope.value + NEARLY_FLAT / 2.0);
    if is_steeper || 1.5 * roof.width.value * roof.length.value < cover.area() {
        calc.warn(label(
            "The slab that it names is steeper or much larger than this row, so part of the wind on it may be left out. Check the row's sizes, or give a row for each span.",
            "البلاطة التي يسمّيها أشد ميلاً أو أكبر كثيراً مما في هذا السطر، فقد يسقط جزء من الرياح عليها. دقّق أبعاد السطر أو أدخل سطراً لكل مجاز.",
        ));
    }
}

fn held_down(calc: &mut Calc, cover: &Cover, uplift: Stress) {
    calc.relies_on(&HELD_DOWN);
    let weight = |calc: &mut Calc, slab: &Slab| {
        let own = own_weight(calc, slab, &slab.detail);
        sum([own].into_iter().chain(calc.optional(&FINISHES, slab.finishes)))
    };
    // One whose weight lacks input counts as weightless, and so is the one that is worked.
    let weighed = cover.slabs.iter().map(|&slab| (slab, weight(&mut Calc::new(), slab).node().value()));
    let Some((lightest, _)) = weighed.min_by(|a, b| a.1.total_cmp(&b.1)) else { return };
    calc.note(text!("Slab {id} against the uplift", "البلاطة {id} تحت الرفع", id = lightest.id));
    let (gathering, weight) = (cover.gathering(calc), weight(calc, lightest));
    if calc.missing.is_empty() && !calc.at_most(1.5 * gathering * uplift, weight) {
        calc.fail(label("The roof needs anchors, and a study of them.", "يحتاج السقف إلى إرساء وإلى دراسة له."));
    }
}
