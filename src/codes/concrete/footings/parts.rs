//! 5-3-6-a: the least sizes of pedestals, pile caps and rafts.

use crate::codes::prelude::*;
use crate::model::concrete::FoundationKind;

pub static RULE: Check = Rule {
    name: "foundation-part-size",
    source: Source::Concrete,
    clause: "5-3-6",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Sizes of pedestals, pile caps and rafts", "أبعاد القواعد وقبعات الأوتاد والحصائر"),
    explanation: label("A pile cap is at least 40 cm thick, and anything else 25. A pedestal is 60 cm wide. In a raft, span over depth is at most 4 for simple beams, 5 for continuous ones, 8 for one-way slabs and 10 for two-way ones; a cantilever is as deep as it projects, or half of that in a slab.", "لا تقل سماكة قبعة الأوتاد عن 40 cm وسماكة غيرها عن 25 cm، ولا يقل عرض القاعدة عن 60 cm. ولا تزيد نسبة المجاز إلى العمق في الحصيرة على 4 للجوائز البسيطة و5 للمستمرة و8 للبلاطات باتجاه واحد و10 باتجاهين، ولا يقل عمق الجائز الظفري عن بروزه ولا عمق البلاطة الظفرية عن نصفه."),
    display: table![LENGTH, THICKNESS],
}
.checked_by(run, label("The Other foundations sheet has no rows.", "لا أسطر في ورقة الأساسات الأخرى."));

symbols! {
    THICKNESS: Length = SIZE, "h", "h", "Whole depth", "العمق الكلي";
    LENGTH: Length = DISTANCE, "L", "L", "Span, projection or least side", "المجاز أو البروز أو أصغر ضلع";
}

fn run(job: &Job, findings: &mut Findings) {
    for part in &job.project.concrete.foundation_parts {
        findings.check(Subject::element(&part.id, part.thickness.cell), |calc| {
            let thickness = calc.input(&THICKNESS, part.thickness);
            calc.at_least(thickness, constant(if part.kind == FoundationKind::PileCap { 40.0 } else { 25.0 }, CM));
            calc.note(label(
                "Only its size is checked. It is designed apart.",
                "لا تُحقق إلا أبعاده، ويُصمم في دراسة مستقلة.",
            ));
            let most_over_depth = match part.kind {
                FoundationKind::PileCap => return,
                FoundationKind::Pedestal => None,
                FoundationKind::CantileverBeam => Some(1.0),
                FoundationKind::CantileverSlab => Some(2.0),
                FoundationKind::SimpleBeam => Some(4.0),
                FoundationKind::ContinuousBeam => Some(5.0),
                FoundationKind::OneWaySlab => Some(8.0),
                FoundationKind::TwoWaySlab => Some(10.0),
            };
            let Some(length) = calc.required(&LENGTH, part.length) else { return };
            match most_over_depth {
                Some(most) => calc.at_least(thickness, length / most),
                None => calc.at_least(length, constant(60.0, CM)),
            };
        });
    }
}
