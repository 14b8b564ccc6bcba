//! 5-1: a pad and its neighbours.

use super::{Pad, pads};
use crate::codes::prelude::*;
use crate::plan::footings;

pub static RULE: Check = Rule {
    name: "footing-levels",
    source: Source::Concrete,
    clause: "5-1",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Neighbouring pads", "الأساسات المنفردة المتجاورة"),
    explanation: label(
        "Pads do not overlap, and the ground between two of them slopes by at most 2 in 3. Each is shown with its worst neighbour.",
        "لا تتداخل الأساسات المنفردة، ولا يزيد الميل بين أساسين منها على 2 إلى 3. يُعرض كل أساس مع أسوأ جار له.",
    ),
    display: table![GAP, STEP],
}
.checked_by(run, label("No pad has a neighbour.", "لا يجاور أي أساس منفرد أساساً آخر."));

symbols! {
    GAP: Length = DISTANCE, "gap", "s", "Clear distance between them", "المسافة الحرة بين الأساسين" from Plan;
    STEP: Length = DISTANCE, "step", "Δz", "Difference between their levels", "فرق منسوبي التأسيس" from Plan;
}

/// Its centre, and the level of its underside.
fn place(pad: Pad) -> Option<(Pad, Point, f64)> {
    let (column, row) = (pad.column?.placed?, pad.row);
    let depth = row.founding_depth.or(0.0).max(row.thickness.value);
    Some((pad, row.centre(column.at), pad.job.project.level(column.storey) - depth))
}

fn run(job: &Job, findings: &mut Findings) {
    let placed: Vec<_> = pads(job).filter_map(place).collect();
    for (index, (pad, at, level)) in placed.iter().enumerate() {
        let mut pairs: Vec<_> = placed[index + 1..]
            .iter()
            .map(|(other, other_at, other_level)| {
                let clear = |apart: f64, axis: usize| {
                    apart.abs() - (pad.row.size[axis].value + other.row.size[axis].value) / 2.0
                };
                let (x, y) = (clear(at.x - other_at.x, 0), clear(at.y - other_at.y, 1));
                let gap = if x.max(y) < 0.0 { x.max(y) } else { libm::hypot(x.max(0.0), y.max(0.0)) };
                (other, gap, (level - other_level).abs())
            })
            .collect();
        // Of equals the first is kept, and that is to be the nearest.
        pairs.sort_by(|a, b| a.1.total_cmp(&b.1));
        let each = pairs.into_iter().map(|(other, gap, step)| {
            let mut calc = Calc::new();
            let (gap, step) = (calc.carry(GAP.of(gap)), calc.carry(STEP.of(step)));
            if at_most(gap.value(), 0.0) {
                calc.fail(label(
                    "The two pads meet, so they are one combined footing, which the program does not design.",
                    "يتلاقى الأساسان فيصبحان أساساً مشتركاً، وهذا لا يحسبه البرنامج.",
                ));
            } else {
                calc.at_most(step, 2.0 * gap / 3.0);
            }
            let beside = other.column.map(|member| text!("beside {id}", "بجوار {id}", id = member.row.id));
            (pad.subject(beside), calc)
        });
        findings.add_worst(each);
        warn_of_strips(*pad, *at, findings);
    }
}

/// Where a pad runs into a strip, each is checked as if it had the soil under both to itself.
fn warn_of_strips(pad: Pad, centre: Point, findings: &mut Findings) {
    let reach = |way: Point| (way.x.abs() * pad.row.size[0].value + way.y.abs() * pad.row.size[1].value) / 2.0;
    for wall in footings::grounded(pad.job) {
        let Some(width) = footings::under(&mut Calc::new(), pad.job, wall).and_then(|row| row.width.value) else {
            continue;
        };
        let axis = &wall.axis;
        let along = axis.whole().distance(axis.along(centre)) - reach(axis.direction);
        let across = axis.across(centre).abs() - reach(axis.normal()) - width / 2.0;
        if !at_least(along.max(across), 0.0) {
            findings.check(pad.subject(Some(text!("beside {id}", "بجوار {id}", id = wall.row.id))), |calc| {
                calc.warn(label(
                    "The pad runs into the wall's strip, so the soil that they share is counted twice. Check them as one footing.",
                    "يتداخل الأساس المنفرد مع أساس الجدار، فتُحسب التربة المشتركة بينهما مرتين. يجب التحقق منهما أساساً واحداً.",
                ));
            });
        }
    }
}
