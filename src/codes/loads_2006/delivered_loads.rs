//! The loads that name a wall or a slab, as they reach it.

use std::collections::HashMap;

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::loads::deliveries::deliveries;

pub static RULE: Rule = Rule {
    name: "sent-load",
    source: SOURCE,
    clause: "2-2",
    chapter: CHAPTER,
    title: label("Loads put on the building", "الأحمال المنقولة إلى البناء"),
    explanation: label(
        "What each parapet, machine or roof puts on the wall or slab that it names. The takedown holds these loads. The slab's own strength under them is left to its designer.",
        "ما يطبّقه كل حاجز أو آلة أو سقف على الجدار أو البلاطة المحددة له، وهي أحمال داخلة في تنزيل الأحمال. ويُترك التحقق من البلاطة نفسها تحتها لمصممها.",
    ),
    method: Method::Checked {
        run: |job, findings| {
            for one in deliveries(job.project, job.structure) {
                findings.add(one.subject, one.calc);
            }
        },
        idle: label("No further load names a wall or a slab.", "لا يوجد حمل إضافي منقول إلى جدار أو بلاطة."),
    },
    display: Display::Table(&["G", "P", "k", "g", "p"]),
    special_study: false,
};
