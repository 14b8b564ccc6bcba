//! The table of the load combinations that this job's checks use.

use super::{Draft, distinct, grouped, wording};
use crate::book::block::{Cell, Formula, Table};
use crate::calc::{Line, Named, Source, print};
use crate::loads::earthquake::combination::AXIAL;
use crate::model::concrete::LoadFactors;
use crate::model::{Action, Choice, WITH_WIND};
use crate::text::{Text, label, text};

pub fn add(draft: &mut Draft) {
    let rows = [in_service(draft), with_earthquake(draft), factored(draft)].concat();
    let headings = [label("Combination", "التركيب"), label("Loads", "الأحمال"), label("Checked against", "أساس التحقق")];
    draft.section(label("Load combinations", "تراكيب الأحمال"), Table::new(headings, rows));
}

/// Of masonry and plain concrete.
fn in_service(draft: &Draft) -> Vec<Vec<Cell>> {
    let mut actions =
        distinct(draft.results.findings().filter_map(|finding| Some(finding.subject.case.as_ref()?.action)));
    actions.sort_unstable();
    let row = |action: Action| {
        let loads = match action {
            Action::Vertical => text!("Dead and live load", "الحمل الميت والحمل الحي"),
            Action::Earth => text!("The same, with earth pressure", "الأحمال الشاقولية مع دفع التربة"),
            Action::Wind => {
                text!("Wind from each side, with and without live load", "الرياح من كل جهة، مع الحمل الحي ودونه")
            }
            Action::WindAndEarth => text!("Wind and earth pressure together", "الرياح ودفع التربة معاً"),
        };
        let limit = match action.has_wind() {
            true => text!(
                "Service loads; allowable stresses × {factor}",
                "أحمال الاستثمار، والإجهادات المسموحة مضروبة بالعامل {factor}",
                factor = WITH_WIND
            ),
            false => text!("Service loads; allowable stresses", "أحمال الاستثمار والإجهادات المسموحة"),
        };
        vec![Cell::word(Text::from(action.label()).capitalised()), Cell::prose(loads), Cell::prose(limit)]
    };
    actions.into_iter().map(row).collect()
}

/// Each formula for the vertical load that the walls' workings use.
fn with_earthquake(draft: &Draft) -> Vec<Vec<Cell>> {
    let findings = || draft.results.findings();
    let Some(factor) = findings().find_map(|finding| finding.calc.find_key("gamma_E")) else { return Vec::new() };
    let steps = findings().flat_map(|finding| &finding.calc.lines).filter_map(|line| match line {
        Line::Step(named, formula, _) if std::ptr::eq(named.meaning, &AXIAL.meaning) => Some((named, formula)),
        _ => None,
    });
    let row = |same: Vec<(&Named, _)>| {
        let formula = vec![print::symbol(&Named { index: 0, ..*same[0].0 }), print::in_general(same[0].1)];
        let limit = text!(
            "Seismic force × {factor}; ultimate resistance",
            "المقاومة الحدية، والقوة الزلزالية مضروبة بالعامل {factor}",
            factor = factor.value
        );
        vec![Cell::word(label("Earthquake", "زلزال")), Cell::Formula(Formula::of(formula)), Cell::prose(limit)]
    };
    grouped(steps, |(_, formula)| print::in_general(formula)).into_iter().map(row).collect()
}

fn factored(draft: &Draft) -> Vec<Vec<Cell>> {
    let is_used = draft
        .results
        .findings()
        .any(|finding| finding.rule.source == Source::Concrete || finding.rule.name == "lintel-reinforcement");
    let factors = LoadFactors::of(draft.project);
    let loads = wording::sentences([
        text!(
            "Dead load × {dead} and live load × {live}.",
            "الحمل الميت بالعامل {dead} والحي بالعامل {live}.",
            dead = factors.dead(),
            live = factors.live()
        ),
        text!("Each working gives its factors with wind or earthquake.", "وترد عوامل الرياح والزلازل في حساب كل عنصر."),
    ]);
    let row = vec![
        Cell::word(label("Reinforced concrete", "الخرسانة المسلحة")),
        Cell::prose(loads),
        Cell::prose(label("Ultimate strength", "المقاومة الحدية")),
    ];
    is_used.then_some(row).into_iter().collect()
}
