//! 5-4-2: the tie between the feet of a wide frame.

use crate::codes::prelude::*;
use crate::model::sheet_names;
use crate::model::supports::Ground;
use crate::plan::frame::{Rest, Support};

pub static RULE: Check = Rule {
    name: "frame-tie",
    source: Source::Concrete,
    clause: "5-4-2",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Ties of wide frames", "شدادات الإطارات الواسعة"),
    explanation: label("Unless it stands on rock, a frame that spans 6 m or more has a tie between its footings. A tie over 10 m long is supported at its middle.", "يلزم للإطار الذي تبلغ فتحته 6 m فأكثر شداد بين أساسيه، ما لم يؤسس على الصخر. ويُدعم الشداد عند منتصفه إذا زاد طوله على 10 m."),
    display: table![OPENING, TIE],
}
.checked_by(run, label("No frame on soil spans 6 m or more.", "لا يوجد على التربة إطار تبلغ فتحته 6 m.")).or_special_study();

symbols! {
    OPENING: Length = DISTANCE, "L", "L", "Span of the frame", "فتحة الإطار" from Plan;
    TIE: Length = DISTANCE, "L_tie", "L_t", "Longest span that a tie beam is checked for", "أطول مجاز حُقق عليه الشداد";
    COLUMN: Length = DISTANCE, "a", "a", "Width of the wider column", "عرض العمود الأعرض" from Plan;
}

fn run(job: &Job, findings: &mut Findings) {
    let (project, structure) = (job.project, job.structure);
    let grounded = |support: &Support| match support.on {
        Rest::Column(column) => Some(&structure.columns[column]).filter(|column| column.stands_on.is_none()),
        _ => None,
    };
    for beam in structure.beams.iter().filter(|_| project.supports.ground.value != Some(Ground::Rock)) {
        let spans = beam.supports.windows(2).filter_map(|pair| {
            let half = grounded(&pair[0])?
                .half_size(beam.axis.direction)
                .max(grounded(&pair[1])?.half_size(beam.axis.direction));
            Some((pair[1].at - pair[0].at, 2.0 * half))
        });
        let Some((span, column)) = spans.filter(|(span, _)| at_least(*span, 6.0)).max_by(|a, b| a.0.total_cmp(&b.0))
        else {
            continue;
        };
        findings.check(beam.subject(), |calc| {
            let span = calc.carry(OPENING.of(span));
            let Some(longest) =
                project.concrete.tie_beams.iter().map(|tie| tie.span).max_by(|a, b| a.value.total_cmp(&b.value))
            else {
                return calc.lacks(
                    Cell::of_sheet(&sheet_names::TIE_BEAMS),
                    label("a tie between the frame's footings", "شداد بين أساسي الإطار"),
                );
            };
            let (tie, clear) = (calc.input(&TIE, longest), span - COLUMN.of(column));
            if calc.branch(span, Above, constant(10.0, M)) {
                calc.note(label("Support the tie at its middle.", "يُدعم الشداد عند منتصفه."));
                calc.detail(clear / 2.0, tie);
            } else {
                calc.detail(clear, tie);
            }
        });
    }
}
