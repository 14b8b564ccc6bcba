//! 5-3-6-a: the least sizes of footings.

use super::pressure::{LENGTH, PadShape, THICKNESS, WIDTH};
use super::slab::PROJECTION;
use super::{NO_FOOTING, pads, strips};
use crate::codes::prelude::*;
use crate::model::concrete::PadKind;
use crate::resistance::soil::SOIL_ALLOW;

pub static RULE: Check = Rule {
    name: "footing-size",
    source: Source::Concrete,
    clause: "5-3-6",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Sizes of pads and reinforced strips", "أبعاد الأساسات المنفردة والشريطية المسلحة"),
    explanation: label(
        "A footing is 25 cm thick and half of its projection, or 1.5 times it in plain concrete. On soil of 3 kgf/cm² or more a pad is 100 cm wide and a strip 60; on weaker soil, 120 and 90. A sloping top keeps half of the thickness at the edge, and falls at most 2 in 2.5, or 1 in 1.4 in plain concrete.",
        "لا تقل سماكة الأساس عن 25 cm ولا عن نصف بروزه، أو مرة ونصف منه في الأساس الكتلي. ولا يقل عرض المنفرد عن 100 cm والشريطي عن 60 على تربة تحملها 3 kgf/cm² فأكثر، وعن 120 و90 على ما دونها. ويبقى للسطح المائل نصف السماكة عند الطرف، ولا يزيد ميله على 2 إلى 2.5، أو 1 إلى 1.4 في الأساس الكتلي.",
    ),
    display: table![WIDTH, LENGTH, PROJECTION, THICKNESS],
}
.checked_by(run, NO_FOOTING);

static DAMAGED: Reading = Reading::of(
    Source::Concrete,
    "5-3-6",
    "Strong soil is taken as 3 kgf/cm² or more, and a plain footing's depth as 1.5 times its projection.",
    "تُعد التربة قوية إذا بلغت قدرة تحملها 3 kgf/cm² فأكثر. ويؤخذ عمق الأساس الكتلي مرة ونصفاً من بروزه.",
);

fn run(job: &Job, findings: &mut Findings) {
    for pad in pads(job) {
        findings.check(pad.subject(None).cell(pad.row.thickness.cell), |calc| {
            let Some(plan) = PadShape::of(calc, pad) else { return };
            let ([along_x, along_y], [width, length]) =
                ([0, 1].map(|axis| plan.projections(axis)[1].clone()), plan.size);
            let is_strip = pad.row.kind == PadKind::Strip;
            let projection = calc.step(&PROJECTION, if is_strip { along_x } else { greatest(along_x, along_y) });
            let narrower = if is_strip || width.value() <= length.value() { width } else { length };
            check(
                calc,
                job.project,
                pad.row.kind,
                [narrower, plan.slope.map_or(plan.thickness, |[whole, _]| whole), projection],
            );
            if let Some([whole, edge]) = plan.slope {
                let steepest = if pad.row.kind == PadKind::Plain { 1.0.expr() / 1.4 } else { 2.0.expr() / 2.5 };
                calc.detail((whole - edge) / plan.shortest_projection(is_strip), steepest);
                calc.detail(whole / 2.0, edge);
            }
        });
    }
    for (row, walls) in strips::reinforced(job) {
        let each = walls.into_iter().map(|wall| {
            let mut calc = Calc::new();
            if let Some(sizes) = strips::sizes(&mut calc, row, wall) {
                check(&mut calc, job.project, PadKind::Strip, sizes);
            }
            (strips::subject(row, wall, None), calc)
        });
        findings.add_worst(each);
    }
}

fn check(calc: &mut Calc, project: &Project, kind: PadKind, [width, thickness, projection]: [Length; 3]) {
    calc.relies_on(&DAMAGED);
    let by_projection = if kind == PadKind::Plain { 1.5 * projection } else { projection / 2.0 };
    calc.at_least(thickness, greatest(by_projection, constant(25.0, CM)));
    let soil = calc.required(&SOIL_ALLOW, project.soil_pressure);
    let is_weak = soil.is_some_and(|soil| calc.branch(soil, Below, constant(3.0, KGF_PER_CM2)));
    let widths = if kind == PadKind::Strip { [60.0, 90.0] } else { [100.0, 120.0] };
    calc.detail(constant(widths[usize::from(is_weak)], CM), width);
}
