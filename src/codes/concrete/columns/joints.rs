//! 5-4-6 and 5-6-2: where a beam meets a column.

use crate::codes::prelude::*;
use crate::plan::frame::Rest;
use crate::resistance::concrete::symbols::WIDTH;

pub static RULE: Check = Rule {
    name: "frame-joint",
    source: Source::Concrete,
    clause: "5-6, 5-4-6",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Joints of beams and columns", "عقد الجوائز والأعمدة"),
    explanation: label(
        "A beam's axis lies within an eighth of the column's width of its centre, and the beam overhangs the column by at most a quarter of that width. The column's end ties run through the joint, the first within 5 cm of the beam.",
        "لا يبعد محور الجائز عن مركز العمود أكثر من ثُمن عرض العمود، ولا يبرز الجائز عنه بأكثر من ربع هذا العرض. وتستمر أساور طرف العمود ضمن العقدة، وتوضع الأولى على بعد لا يزيد على 5 cm من الجائز.",
    ),
    display: table![COLUMN_WIDTH, OFFSET, OVERHANG],
}
.checked_by(run, label("No beam rests on a column.", "لا يوجد جائز يستند على عمود."))
.or_special_study();

symbols! {
    COLUMN_WIDTH: Length = SIZE, "c", "c", "Width of the column across the beam", "عرض العمود المتعامد مع الجائز" from Plan;
    OFFSET: Length = SIZE, "e", "e", "Distance between their axes", "البعد بين المحورين" from Plan;
    OVERHANG: Length = SIZE, "overhang", "b_o", "Overhang of the beam", "بروز الجائز عن العمود";
}

fn run(job: &Job, findings: &mut Findings) {
    for beam in &job.structure.beams {
        let normal = beam.axis.normal();
        let joints = beam.supports.iter().filter_map(|support| {
            let Rest::Column(column) = support.on else { return None };
            let column = &job.structure.columns[column];
            let mut calc = Calc::new();
            let across = COLUMN_WIDTH.of(column.size.x * normal.x.abs() + column.size.y * normal.y.abs());
            let (offset, width) = (OFFSET.of(beam.axis.across(column.at).abs()), calc.input(&WIDTH, beam.row.width));
            calc.at_most(offset, across / 8.0);
            let overhang = calc.step(&OVERHANG, greatest(offset + (width - across) / 2.0, constant(0.0, CM)));
            calc.at_most(overhang, across / 4.0);
            Some((beam.subject().part(Part::AtColumn(column.id.clone(), Text::same(&column.id))), calc))
        });
        findings.add_worst(joints);
    }
}
