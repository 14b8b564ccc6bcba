//! The loads that name a wall or a slab, as they reach it.

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::loads::deliveries::{DEAD, EVEN_DEAD, EVEN_LIVE, LIVE, deliveries};

pub static RULE: Check = Rule {
    name: "sent-load",
    source: SOURCE,
    clause: "2-2",
    chapter: CHAPTER,
    title: label("Loads put on the building", "الأحمال المنقولة إلى البناء"),
    explanation: label(
        "What each parapet, machine or roof puts on the wall or slab that it names. The takedown holds these loads. The slab's own strength under them is left to its designer.",
        "ما يطبّقه كل حاجز أو آلة أو سقف على الجدار أو البلاطة المحددة له، وهي أحمال داخلة في تنزيل الأحمال. ويُترك التحقق من البلاطة نفسها تحتها لمصممها.",
    ),
    display: table![DEAD, LIVE, EVEN_DEAD, EVEN_LIVE],
}
.checked_by(
    |job, findings| {
        for one in deliveries(job) {
            findings.add(one.subject, one.calc);
        }
    },
    label("No further load names a wall or a slab.", "لا يوجد حمل إضافي منقول إلى جدار أو بلاطة."),
);
