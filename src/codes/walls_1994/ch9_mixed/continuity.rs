//! 3-1-2-c, 9-5-2, 9-6-5 and 9-7: what a wall or a column of a mixed system may stand on.

use crate::analysis::system::{is_plain, is_reinforced};
use crate::analysis::takedown::{Concentrated, PointSource};
use crate::codes::prelude::*;
use crate::model::layout::RingLevel;
use crate::model::symbols::THICKNESS;
use crate::plan::frame::{ColumnStorey, Rest};
use crate::plan::ties::ring_beam;

pub static WALLS: Check = Rule {
    name: "system-continuity",
    source: Source::WallCode,
    clause: "9-5-2, 9-4-3",
    chapter: Chapter::Wall(9),
    title: label("One kind of wall down the height", "استمرار نوع الجدران الحاملة"),
    explanation: label(
        "A bearing wall keeps its kind from the footing to the roof. It may stand on reinforced concrete (9-4-1) or on a basement's retaining wall (9-8-5). A reinforced wall runs down to its footing.",
        "يحافظ الجدار الحامل على نوعه من الأساس حتى السقف الأخير، ويجوز أن يرتكز على خرسانة مسلحة (9-4-1) أو على جدار القبو الاستنادي (9-8-5). ويستمر الجدار المسلح حتى أساسه.",
    ),
    display: table![],
}
.checked_by(
    walls,
    label("No wall of a mixed system stands on another storey.", "لا يوجد في جملة مختلطة جدار يعلو طابقاً آخر."),
);

pub static COLUMNS: Check = Rule {
    name: "column-support",
    source: Source::WallCode,
    clause: "9-6-5, 9-7, 3-1-2",
    chapter: Chapter::Wall(9),
    title: label("What the columns stand on", "ارتكاز الأعمدة"),
    explanation: label(
        "A column runs down to its footing, so no middle storey is a frame. Only in the top storey may one stand on a bearing wall: 25 cm thick or more, on its ring beam, and not over an opening.",
        "يستمر العمود حتى أساسه، فلا يكون طابق متوسط جملة هيكلية. ولا يرتكز على جدار حامل إلا في الطابق الأخير، على ألا تقل سماكة الجدار عن 25 cm وأن يعلوه رابط أفقي وألا يقع العمود فوق فتحة.",
    ),
    display: table![THICKNESS],
}
.checked_by(columns, label("No column stands among or on bearing walls.", "لا يوجد عمود بين الجدران الحاملة أو فوقها."));

static ON_CONCRETE: Reading = Reading::assumed(
    Source::WallCode,
    "9-6-5",
    "A column that stands on a reinforced concrete wall runs on in that wall to the footing.",
    "يُعد العمود المرتكز على جدار من الخرسانة المسلحة مستمراً ضمن ذلك الجدار حتى الأساس.",
);

/// Each row of `Walls` where it starts: within one row nothing changes.
fn walls(job: &Job, findings: &mut Findings) {
    let is_mixed = job.system.is_mixed;
    let applies = |wall: &&WallStorey| (is_mixed && wall.is_bearing()) || is_reinforced(job, wall);
    for wall in job.structure.walls.iter().filter(applies) {
        let Footing::Walls(seats) = &wall.footing else { continue };
        let mut calc = Calc::new();
        if is_reinforced(job, wall) && !wall.on_beams.is_empty() {
            calc.fail(label(
                "This reinforced wall stands on a beam, and does not run down to a footing.",
                "يرتكز هذا الجدار المسلح على جائز ولا يستمر حتى الأساس.",
            ));
        }
        for below in seats.iter().map(|seat| &job.structure.walls[seat.wall]) {
            change_of_kind(&mut calc, job, wall, below);
        }
        if calc.reasons.is_empty() {
            if wall.storey != (wall.row.storeys.lowest).max(1) {
                continue;
            }
            calc.pass(label("What it stands on is permitted.", "ارتكازه مسموح."));
        }
        findings.add(wall.subject().cell(wall.row.material.cell), calc);
    }
}

fn change_of_kind(calc: &mut Calc, job: &Job, wall: &WallStorey, below: &WallStorey) {
    let (upper, lower) = (job.material(wall).kind, job.material(below).kind);
    let retains = job.project.storeys[below.storey].basement && below.is_external() && !is_reinforced(job, wall);
    if upper != lower && !is_reinforced(job, below) && !retains {
        calc.fail(text!(
            "It is of {upper}, and wall {id} under it is of {lower}.",
            "مادته {upper}، ومادة الجدار {id} تحته {lower}.",
            upper,
            lower,
            id = below.row.id
        ));
    }
}

fn columns(job: &Job, findings: &mut Findings) {
    let (structure, system) = (job.structure, &job.system);
    for column in structure.columns.iter().filter(|_| system.is_mixed) {
        let mut calc = Calc::new();
        match column.stands_on {
            None => calc.pass(label("It stands on its footing.", "يستند على أساسه.")),
            Some(Rest::Column(_)) => {}
            Some(Rest::Beam { beam, .. }) => calc.fail(text!(
                "It stands on beam {id}, and does not run down to a footing.",
                "يرتكز على الجائز {id} ولا يستمر حتى الأساس.",
                id = structure.beams[beam].row.id
            )),
            Some(Rest::Wall(contact)) => {
                on_wall(&mut calc, job, &structure.walls[contact.wall], Stretch::around(contact.at, contact.along));
            }
        }
        if stops_short(job, column) {
            calc.warn(label(
                "It stops below the roof, which 9-5-2 does not intend. The floors above are checked without it.",
                "يتوقف دون السقف الأخير خلافاً للبند 9-5-2، وقد حُسبت الطوابق التي تعلوه دونه.",
            ));
        }
        if calc.status() != Status::Info {
            findings.add(Subject::element(&column.id, column.cell).storey(column.storey), calc);
        }
    }
    for wall in structure.walls.iter().filter(|wall| is_plain(job, wall)) {
        for point in job.loads(wall).points.iter().filter(|point| is_given_column(job, point)) {
            let part = Part::Named(text!("column at {at} m", "العمود عند {at} m", at = point.at));
            findings.check(wall.subject().part(part), |calc| {
                on_wall(calc, job, wall, point.stretch());
                calc.note(label(
                    "It is given as a point load, so the column itself is not designed.",
                    "أُدخل حملاً مركزاً، فلم يُصمَّم العمود نفسه.",
                ));
            });
        }
    }
}

fn is_given_column(job: &Job, point: &Concentrated) -> bool {
    let PointSource::Given(index) = point.source else { return false };
    job.project.point_loads[index].base_moment.is_some()
}

/// Under walls, a frame's columns may stop or go on (9-6-6).
fn stops_short(job: &Job, column: &ColumnStorey) -> bool {
    let (system, next) = (&job.system, column.storey + 1);
    let is_on_it = |other: &ColumnStorey| matches!(other.stands_on, Some(Rest::Column(on)) if on == column.index);
    let is_built_over = job.structure.slab_at(next, column.at, 0.0).is_some();
    next <= system.top
        && next > system.under_walls.end
        && is_built_over
        && !job.structure.columns_in(next).iter().any(is_on_it)
}

fn on_wall(calc: &mut Calc, job: &Job, wall: &WallStorey, foot: Stretch) {
    let id = &wall.row.id;
    if is_reinforced(job, wall) {
        calc.relies_on(&ON_CONCRETE);
        return calc.pass(text!("It stands on the reinforced wall {id}.", "يرتكز على الجدار المسلح {id}.", id));
    }
    if wall.storey + 1 < job.system.top {
        calc.fail(text!(
            "It stands on wall {id}, and is not in the top storey.",
            "يرتكز على الجدار {id} وليس في الطابق الأخير.",
            id
        ));
    }
    let thickness = calc.input(&THICKNESS, wall.row.thickness);
    calc.at_least(thickness, constant(25.0, CM));
    if wall.openings.iter().any(|hole| hole.stretch.within(foot).length() > TOLERANCE) {
        calc.fail(text!("It stands over an opening in wall {id}.", "يقع فوق فتحة في الجدار {id}.", id));
    }
    if ring_beam(job.project, wall, RingLevel::Slab).is_none() {
        calc.lacks_member(&sheet_names::RING_BEAMS, text!("a ring beam on wall {id}", "رابط أفقي فوق الجدار {id}", id));
    }
}
