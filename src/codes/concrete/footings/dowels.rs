//! 5-3-6-b: the dowels between a pad and its column.

use super::pads;
use crate::codes::prelude::*;
use crate::resistance::concrete::basis::{bar_area, given_or_chosen};
use crate::resistance::concrete::symbols::{BAR, BAR_COUNT};

pub static RULE: Check = Rule {
    name: "footing-dowels",
    source: Source::Concrete,
    clause: "5-3-6",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Dowels", "التشاريك"),
    explanation: label(
        "There are at least four, with as much steel as the column's bars, and at most 3 mm thicker than those.",
        "لا يقل عددها عن أربعة، ولا مساحتها عن مساحة قضبان العمود، ولا يزيد قطرها على قطر تلك القضبان بأكثر من 3 mm.",
    ),
    display: table![COUNT, DIAMETER],
}
.checked_by(
    run,
    label("No pad stands under a column of this workbook.", "لا يوجد أساس منفرد تحت عمود من أعمدة هذا المصنف."),
);

symbols! {
    COUNT: Number = NUMBER, "n_dowels", "n_d", "Number of dowels", "عدد التشاريك";
    DIAMETER: Length = FINE, "phi_dowel", "φ_d", "Diameter of the dowels", "قطر التشاريك";
}

fn run(job: &Job, findings: &mut Findings) {
    for (pad, column) in pads(job).filter_map(|pad| Some((pad, pad.column?.row))) {
        findings.check(pad.subject(None), |calc| {
            let (bars, bar) = (calc.required(&BAR_COUNT, column.bars.count), calc.required(&BAR, column.bars.diameter));
            let (Some(bars), Some(bar)) = (bars, bar) else { return };
            let count = given_or_chosen(calc, &COUNT, pad.row.dowels.count, bars.value().max(4.0));
            let diameter = given_or_chosen(calc, &DIAMETER, pad.row.dowels.diameter, bar.value());
            calc.detail(4.0, count);
            calc.detail(bars * bar_area(bar), count * bar_area(diameter));
            calc.detail(diameter, bar + constant(3.0, MM));
        });
    }
}
