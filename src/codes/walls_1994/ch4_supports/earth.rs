//! 6-3 and 7-3: basement walls under earth, water and surcharge.

use crate::analysis::takedown::patch::load_within;
use crate::codes::prelude::*;
use crate::loads::earth::{AT_BASE, BASE, BENDING, RETAINED, SURCHARGE, TOP};
use crate::plan::footings;
use crate::resistance::soil::shared::alongside;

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
            let mut calc = calc.clone();
            footings_beside(&mut calc, job, wall);
            findings.add(wall.subject(), calc);
        }
    }
}

/// A shallower footing beside a cellar spreads its load at 45°, and what reaches the wall is a surcharge.
fn footings_beside(calc: &mut Calc, job: &Job, wall: &WallStorey) {
    let (project, Some(typed)) = (job.project, calc.find(&SURCHARGE).map(|named| named.value)) else { return };
    let surcharge = |other: &WallStorey| {
        let (stretch, apart) = alongside(wall, other).filter(|(stretch, _)| stretch.length() > wall.thickness)?;
        let row = footings::strip_under(project, other)?;
        let width = row.width.value?;
        let clear = apart.abs() - (width + wall.thickness) / 2.0;
        let drop = project.level(other.storey) - row.founding_depth.value? - project.level(wall.storey);
        let beside = other.axis.shadow(&wall.axis, stretch);
        let on_ground = other.on_ground.iter().map(|part| part.within(beside)).find(|part| part.length() > 1.0)?;
        let load = load_within(&job.loads(other).on_footing, on_ground).total() / on_ground.length();
        let is_outside = wall.exposed.iter().any(|face| face.side * apart > 0.0);
        (is_outside && clear < drop).then(|| load / (width + 2.0 * clear.max(0.0)))
    };
    let higher = footings::grounded(job).filter(|other| other.storey > wall.storey);
    let worst = higher.filter_map(|other| Some((other, surcharge(other)?))).max_by(|a, b| a.1.total_cmp(&b.1));
    if let Some((other, needed)) = worst.filter(|(_, needed)| *needed > typed) {
        calc.warn(text!(
            "The footing of wall {id} presses on this wall with about {q} kN/m², which is not counted. Found it deeper, below a line at 45° from the cellar's floor, or give that as this wall's surcharge.",
            "يضغط أساس الجدار {id} على هذا الجدار بنحو {q} kN/m² لم تدخل في الحساب. عمّق تأسيسه إلى ما دون خط يميل 45° من أرضية القبو، أو أدخل هذه القيمة حملاً سطحياً لهذا الجدار.",
            id = other.row.id,
            q = needed.ceil()
        ));
    }
}
