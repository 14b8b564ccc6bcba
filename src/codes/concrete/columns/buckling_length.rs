//! 5-4-2 and 5-4-4: a buckling length that is given as less than the column's free length.

use super::members;
use crate::codes::prelude::*;
use crate::resistance::concrete::slender::BUCKLING_LENGTH;

pub static RULE: Check = Rule {
    name: "buckling-length",
    source: Source::Concrete,
    clause: "5-4-2, 5-4-4",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Buckling lengths of columns", "أطوال تحنيب الأعمدة"),
    explanation: label("In an ordinary building the buckling length is the free length. A shorter one needs a study of the column's ends, and less than 0.7 of the free length is never used.", "طول التحنيب في الأبنية العادية هو الطول الحر. ويلزم للطول الأقصر دراسة لنهايتي العمود، ولا يُستعمل أبداً ما يقل عن 0.7 من الطول الحر."),
    display: table![FREE_LENGTH, BUCKLING_LENGTH],
}
.checked_by(run, label("No placed column is given a buckling length.", "لم يُعطَ طول تحنيب لأي عمود في المسقط.")).or_special_study();

symbols! {
    FREE_LENGTH: Length = DISTANCE, "L", "L", "Free length, below the deepest beam", "الطول الحر تحت أعمق جائز" from Plan;
}

/// L0 over the free length.
pub const FIXED_AT_BOTH_ENDS: f64 = 0.7;

fn run(job: &Job, findings: &mut Findings) {
    for member in members(job) {
        let Some((given, free)) = member.row.buckling_length.given().zip(member.free_length()) else { continue };
        findings.check(member.subject().cell(given.cell), |calc| {
            let given = calc.input(&BUCKLING_LENGTH, given);
            calc.detail(FREE_LENGTH.of(free), given);
        });
    }
}
