//! 6-3 and 7-3: basement walls under earth, water and surcharge.

use crate::codes::prelude::*;
use crate::loads::earth::{AT_BASE, BASE, BENDING, RETAINED, TOP};

pub static RULE: Check = Rule {
    name: "earth-pressure",
    source: Source::WallCode,
    clause: "4-1, 6-3, 7-3",
    chapter: Chapter::Wall(4),
    title: label("Earth pressure on basement walls", "ضغط التربة على جدران القبو"),
    explanation: label(
        "Earth, water and surcharge bend a basement wall between its floor and its ceiling. These forces, for one metre of wall, enter the checks of stress as the case “earth”, with and without live load.",
        "يعمل جدار القبو على الانعطاف بين أرضيته وسقفه تحت ضغط التربة والمياه والحمل السطحي. تدخل هذه القوى، وهي لمتر طولي، في تحقيق الإجهادات بحالة التحميل «تربة» مع الحمل الحي ودونه.",
    ),
    display: table![RETAINED, AT_BASE, BENDING, TOP, BASE],
}
.checked_by(run, label("No wall retains earth.", "لا يوجد جدار يسند تربة."));

fn run(job: &Job, findings: &mut Findings) {
    for (wall, worked) in job.structure.walls.iter().zip(&job.earth) {
        if let Some((calc, _)) = worked {
            findings.add(wall.subject(), calc.clone());
        }
    }
}
