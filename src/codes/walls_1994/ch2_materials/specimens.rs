//! 2-2, 2-4-1-f and 2-5-c: the strength that crushing tests prove.

use super::covered;
use crate::codes::prelude::*;
use crate::model::scope::Tested;
use crate::resistance::walls::specimens::work;

pub static RULE: Check = Rule {
    name: "specimen-strength",
    source: Source::WallCode,
    clause: "2-2, 2-4-1, 2-5",
    chapter: Chapter::Wall(2),
    title: label("Strength from specimens", "المقاومة المميزة من تجارب العينات"),
    explanation: label(
        "The characteristic strength is 90% of the mean of five specimens, none of them under 80% of it. Blocks over 100 kgf/cm² need ten, with at most one in ten under the strength used. Those blocks, and first or excellent mortar, need a mean of 1.2 times that strength.",
        "المقاومة المميزة 90% من وسطي خمس عينات لا تقل أي منها عن 80% منها. يلزم للبلوك فوق 100 kgf/cm² عشر عينات، ولا يجوز أن تقل عن المقاومة المعتمدة أكثر من عينة واحدة من كل عشر. ويلزم لهذا البلوك وللمونة من النوعين الأول والممتاز وسطي لا يقل عن 1.2 من المقاومة المعتمدة.",
    ),
    display: Display::Worked,
}
.checked_by(
    run,
    label(
        "No specimens are given. Clause 5-2 says which strengths need tests.",
        "لم تُدخل نتائج عينات. ويبيّن البند 5-2 المقاومات التي تحتاج إلى تجارب.",
    ),
);

fn run(job: &Job, findings: &mut Findings) {
    for (index, material) in covered(job.project) {
        for &of in Tested::ALL {
            let results = job.project.scope.results(index, of);
            if let Some(first) = results.first() {
                let subject = Subject::element(&material.id, first.cell).part(Part::named(of.label()));
                findings.check(subject, |calc| work(calc, material, of, &results));
            }
        }
    }
}
