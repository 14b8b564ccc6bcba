//! What the notes ask for, and only the engineer can judge.

use crate::codes::prelude::*;

pub static ANCHORAGE: Check = Rule {
    name: "concrete-anchorage",
    source: Source::Concrete,
    clause: "5-2",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Anchorage and laps", "الإرساء ووصل القضبان"),
    explanation: label(
        "The sources give no basic length. In seismic zones add 30% to it, or 50% in critical zones, where at most half of the bars are lapped at one section. Bars in compression have no hooks.",
        "لا تعطي المراجع طول التثبيت الأساسي. ويزاد في المناطق الزلزالية 30%، أو 50% في المناطق الحرجة حيث لا يوصل أكثر من نصف القضبان في مقطع واحد. ولا تُعكف القضبان المضغوطة.",
    ),
    display: Display::Notes,
}
.left_to_engineer();

pub static OTHER_FOUNDATIONS: Check = Rule {
    name: "other-foundations",
    source: Source::Concrete,
    clause: "5-3-2, 5-3-6",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Piles, rafts and pedestals", "الأوتاد والحصائر والقواعد"),
    explanation: label(
        "These are designed apart. The sheet Other foundations checks only their least sizes.",
        "تُصمَّم في دراسة مستقلة. ولا تحقق ورقة الأساسات الأخرى إلا أبعادها الدنيا.",
    ),
    display: Display::Notes,
}
.left_to_engineer();

pub static FRAME_ANALYSIS: Check = Rule {
    name: "frame-analysis",
    source: Source::Concrete,
    clause: "5-4-2, 5-4-8, 5-6",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Analysis of frames", "تحليل الإطارات"),
    explanation: label(
        "The moments of a frame, with the sway of its corner columns, and the buckling lengths of an unbraced one are inputs. See that beams yield before columns and joints, and in bending before shear.",
        "عزوم الإطار، مع أثر انزياح أعمدته الركنية، وأطوال التحنيب في الإطار غير المقوى معطيات يدخلها المهندس. ويُدقَّق أن تتلدن الجوائز قبل الأعمدة والعقد، وبالانعطاف قبل القص.",
    ),
    display: Display::Notes,
}
.left_to_engineer();
