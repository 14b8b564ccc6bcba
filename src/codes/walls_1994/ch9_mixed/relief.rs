//! 9-6-2: a wall on a frame's beam arches, and relieves the beam of a third of its load.

use crate::analysis::takedown::arching::{FROM_WALLS, LONGEST, RELIEVED, SHORTEST, WHOLE, work};
use crate::codes::prelude::*;

pub static RULE: Check = Rule {
    name: "arching-relief",
    source: Source::WallCode,
    clause: "9-6-2",
    chapter: Chapter::Wall(9),
    title: label("Relief of beams under bearing walls", "تخفيض حمولات الجوائز الحاملة للجدران"),
    explanation: label(
        "A frame's beam may be relieved of a third of the load above it if its spans differ by at most 20%, the arch's thrust is held, and no opening lies over a column. Otherwise it is designed for the whole load, as columns and footings always are.",
        "يجوز تخفيض ثلث الحمولات الواقعة فوق جائز الهيكل إذا لم تختلف مجازاته بأكثر من 20% وأُمِّن رفس القوس ولم تقع فتحة فوق عمود. وإلا صُمِّم على كامل الحمولة، كما تُصمَّم الأعمدة والأساسات دائماً.",
    ),
    display: table![LONGEST, SHORTEST, FROM_WALLS, WHOLE, RELIEVED],
}
.checked_by(run, label("No beam asks for this relief.", "لم يُطلب هذا التخفيض لأي جائز."));

fn run(job: &Job, findings: &mut Findings) {
    for beam in job.structure.beams.iter().filter(|beam| beam.row.concrete.arching.or(false)) {
        findings.check(beam.subject().cell(beam.row.concrete.arching.cell), |calc| {
            if work(calc, job, beam).is_none() {
                calc.warn(label(
                    "The relief is not granted: the beam is designed for its whole load.",
                    "لم يُمنح التخفيض، وصُمِّم الجائز على كامل حمولته.",
                ));
            }
            calc.lacks_all(&job.missing_loads);
        });
    }
}
