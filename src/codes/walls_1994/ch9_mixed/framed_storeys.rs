//! 9-6-3, 9-6-4 and 9-7-1: the storeys that are a frame, under the walls or over them.

use crate::analysis::system::{is_on_perimeter, is_plain};
use crate::codes::prelude::*;
use crate::plan::frame::ColumnStorey;

pub const NO_WALL_ON_FRAME: Label = label("No bearing wall stands on a frame.", "لا يرتكز جدار حامل على جملة هيكلية.");

pub static RULE: Check = Rule {
    name: "framed-storey",
    source: Source::WallCode,
    clause: "9-6-3, 9-6-4",
    chapter: Chapter::Wall(9),
    title: label("Storeys under walls on a frame", "الطوابق الهيكلية تحت الجدران الحاملة"),
    explanation: label(
        "These storeys have no unreinforced bearing wall but on the perimeter, since an inner one might be taken out later. Columns in the façade are at least 30 cm wide.",
        "لا يُبنى في هذه الطوابق جدار حامل غير مسلح إلا على المحيط، خشية إزالة الجدار الداخلي أثناء الاستثمار. ولا يقل عرض أعمدة الواجهات عن 30 cm.",
    ),
    display: table![WIDTH],
}
.checked_by(run, NO_WALL_ON_FRAME);

pub static OVER_WALLS: Check = Rule {
    name: "frame-over-walls",
    source: Source::WallCode,
    clause: "9-7-1, 3-1-2",
    chapter: Chapter::Wall(9),
    title: label("A frame over the bearing walls", "الجملة الهيكلية فوق الجدران الحاملة"),
    explanation: label(
        "Only the top storey may change from bearing walls to a frame, even where the columns run down to their footings.",
        "لا يجوز الانتقال من الجدران الحاملة إلى جملة هيكلية إلا في الطابق الأخير، وإن استمرت الأعمدة حتى أساساتها.",
    ),
    display: table![],
}
.checked_by(over_walls, label("No framed storey lies over the bearing walls.", "لا يعلو الجدرانَ الحاملة طابق هيكلي."));

static PARTLY_FRAMED: Reading = Reading::of(
    Source::WallCode,
    "9-6-3",
    "3-1-2-c lets walls stand on a frame wholly or in part. The part that is not framed is taken to be the perimeter walls and the reinforced ones, which 9-6-3 allows. The width of a column in the façade is its shorter side.",
    "يجيز البند 3-1-2-ج ارتكاز الجدران على هيكل كلياً أو جزئياً، ويُقصد بالجزء غير الهيكلي الجدران المحيطية والمسلحة التي يسمح بها البند 9-6-3. وعرض عمود الواجهة هو بعده الأصغر.",
);

symbols! {
    WIDTH: Length = SIZE, "b", "b", "least width of the column", "أصغر بعد للعمود";
}

fn run(job: &Job, findings: &mut Findings) {
    for storey in job.system.under_walls.clone() {
        let walls = job.structure.in_storey(storey).iter();
        let inner: Vec<_> = walls.filter(|wall| is_plain(job, wall) && !is_on_perimeter(job, wall)).collect();
        let subject = storey_subject(job, storey);
        let subject = inner.first().into_iter().fold(subject, |subject, wall| subject.cell(wall.row.material.cell));
        findings.check(subject, |calc| {
            calc.relies_on(&PARTLY_FRAMED);
            if inner.is_empty() {
                calc.pass(label("It has no inner unreinforced bearing wall.", "ليس فيه جدار حامل داخلي غير مسلح."));
            } else {
                calc.fail(text!(
                    "These inner bearing walls are not reinforced: {ids}.",
                    "هذه الجدران الحاملة الداخلية غير مسلحة: {ids}.",
                    ids = Text::list(inner.iter().map(|wall| &wall.row.id))
                ));
            }
        });
        if job.project.storeys[storey].basement {
            continue;
        }
        for column in job.structure.columns_in(storey).iter().filter(|column| is_in_facade(job, column)) {
            let row = &job.project.concrete.columns[column.row];
            let sides = [row.diameter, row.width, row.depth].into_iter().filter_map(|side| side.given());
            let Some(side) = sides.min_by(|a, b| a.value.total_cmp(&b.value)) else { continue };
            findings.check(Subject::element(&column.id, side.cell).storey(storey), |calc| {
                let width = calc.input(&WIDTH, side);
                calc.at_least(width, constant(30.0, CM));
            });
        }
    }
}

/// The walls round a basement retain the earth, and do not make a framed building one of walls.
fn over_walls(job: &Job, findings: &mut Findings) {
    let (system, structure) = (&job.system, job.structure);
    let retains = |wall: &WallStorey| job.project.storeys[wall.storey].basement && is_on_perimeter(job, wall);
    let walls = structure.walls.iter().filter(|wall| is_plain(job, wall) && !retains(wall));
    let Some(highest) = walls.map(|wall| wall.storey).max() else { return };
    for storey in (highest + 1..=system.top).filter(|&storey| !structure.columns_in(storey).is_empty()) {
        findings.check(storey_subject(job, storey), |calc| {
            if storey == system.top {
                calc.pass(label("It is the top storey.", "هو الطابق الأخير."));
            } else {
                calc.fail(label(
                    "The bearing walls stop below this storey, and it is not the top one.",
                    "تتوقف الجدران الحاملة تحت هذا الطابق، وليس هو الطابق الأخير.",
                ));
            }
        });
    }
}

fn is_in_facade(job: &Job, column: &ColumnStorey) -> bool {
    let corner = |[x, y]: [f64; 2]| column.at + Point { x: x * column.size.x, y: y * column.size.y };
    [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]]
        .into_iter()
        .any(|way| !job.structure.is_spanned(column.storey, corner(way)))
}
