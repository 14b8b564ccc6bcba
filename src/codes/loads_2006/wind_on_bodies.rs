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

pub fn on_roofs(job: &Job, findings: &mut Findings) {
    let (project, roofs) = (job.project, &job.project.wind_roofs);
    for roof in roofs {
        findings.check(Subject::element(&roof.id, roof.cell), |calc| check_roof(calc, job, roof));
    }
    let covered: Vec<_> = roofs.iter().flat_map(|roof| Cover::of(job, roof)).flat_map(|one| one.slabs).collect();
    let is_bare =
        |slab: &&Slab| slab.usage.value == SlabUse::PitchedRoof && covered.iter().all(|other| other.cell != slab.cell);
    let bare: Vec<&Slab> = project.slabs.iter().filter(is_bare).collect();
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
        }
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
