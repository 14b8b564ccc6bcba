//! The readings of damaged sources and the assumptions that this job's results rest on.

use super::{Draft, grouped, wording};
use crate::book::block::{Block, Cell, Row, Table, Tone};
use crate::calc::{Reading, ReadingKind};
use crate::codes::clause_order;
use crate::results::Results;
use crate::text::{Label, Text, label, text};

pub const TITLE: Label = label("Interpretations and assumptions", "تفسير بنود الكود والافتراضات");

pub fn used(results: &Results) -> Vec<&'static Reading> {
    let all = results.findings().flat_map(|finding| finding.calc.readings.iter().copied());
    let mut used: Vec<&Reading> =
        grouped(all, |reading| std::ptr::from_ref(*reading)).iter().map(|same| same[0]).collect();
    used.sort_by_key(|one| {
        (one.kind, one.source, clause_order(one.place.trim_start_matches(|c: char| !c.is_ascii_digit())))
    });
    used
}

pub fn add(draft: &mut Draft) {
    let used = used(draft.results);
    if used.is_empty() {
        return;
    }
    draft.appendix(TITLE);
    let lead = text!(
        "The results rest on these choices. A reviewer who reads a source otherwise should say so.",
        "تستند النتائج إلى هذه الاختيارات، وللمدقق أن يعترض على أي منها إن فسّر البند على وجه آخر."
    );
    draft.blocks.push(Block::Lead(lead, Tone::Plain));
    for of_a_kind in used.chunk_by(|a, b| a.kind == b.kind) {
        let title = match of_a_kind[0].kind {
            ReadingKind::Reading => label("The interpretations adopted", "التفسيرات المعتمدة"),
            ReadingKind::Assumption => label("Assumptions where the codes are silent", "الافتراضات المعتمدة حيث لا نص"),
        };
        let mut rows = Vec::new();
        for of_a_source in of_a_kind.chunk_by(|a, b| a.source.cited() == b.source.cited()) {
            rows.push(Row::Band(of_a_source[0].source.cited().into()));
            rows.extend(
                of_a_source
                    .iter()
                    .map(|one| vec![Cell::word(wording::reference(one.place)), Cell::prose(one.text)].into()),
            );
        }
        draft.section(title, Table::new([Text::default(), Text::default()], rows));
    }
}
