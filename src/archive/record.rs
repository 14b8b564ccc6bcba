//! Results as the JSON records them, so that those of any version can be compared.

use std::collections::{BTreeMap, HashMap, VecDeque};

use serde::Deserialize;

use crate::calc::Status;
use crate::calc::digits::{show_ratio, show_with, to_tell_apart};
use crate::codes::RULES;
use crate::findings::Verdict;
use crate::results::Results;
use crate::text::{Text, text};

#[derive(Deserialize)]
pub struct Record {
    verdict: String,
    pub results: Vec<Outcome>,
}

#[derive(Deserialize)]
pub struct Outcome {
    rule: String,
    element: Option<String>,
    storey: Option<String>,
    part: Option<String>,
    section: Option<String>,
    case: Option<String>,
    variant: Option<String>,
    pub status: String,
    ratio: Option<f64>,
    #[serde(default)]
    values: BTreeMap<String, Measured>,
    justification: Option<String>,
    /// In both languages, where the result was computed and not only read.
    #[serde(skip)]
    subject: Option<Text>,
}

#[derive(Deserialize)]
struct Measured {
    /// None for one that is not a number.
    value: Option<f64>,
    #[serde(default)]
    unit: String,
}

/// One result on each side, or on one only.
pub enum Pair<'a> {
    Both(&'a Outcome, &'a Outcome),
    Old(&'a Outcome),
    New(&'a Outcome),
}

impl Record {
    pub fn of(results: &Results) -> Result<Self, Text> {
        let mut record: Self =
            serde_json::from_str(&crate::json::write(results)).map_err(|error| Text::same(error.to_string()))?;
        for (outcome, finding) in record.results.iter_mut().zip(results.findings()) {
            outcome.subject = Some(finding.subject.text(&results.project));
        }
        Ok(record)
    }

    pub fn verdict(&self) -> Text {
        let known = [Verdict::Pass, Verdict::Incomplete, Verdict::Fail, Verdict::Invalid];
        let found = known.into_iter().find(|verdict| verdict.key() == self.verdict);
        found.map_or_else(|| Text::same(&self.verdict), |verdict| verdict.label().into())
    }

    /// That of a failure if there is one. A breach that the engineer has justified is left out.
    pub fn worst_ratio(&self) -> Option<f64> {
        let fails = |outcome: &Outcome| outcome.status == Status::Fail.key();
        let has_failure = self.results.iter().any(fails);
        let counted =
            self.results.iter().filter(|one| if has_failure { fails(one) } else { one.justification.is_none() });
        counted.filter_map(|outcome| outcome.ratio).reduce(f64::max)
    }

    /// Results of one name are paired in their order.
    pub fn pair<'a>(&'a self, new: &'a Record) -> Vec<Pair<'a>> {
        let mut waiting: HashMap<_, VecDeque<usize>> = HashMap::new();
        for (index, outcome) in self.results.iter().enumerate() {
            waiting.entry(outcome.name()).or_default().push_back(index);
        }
        let mut pairs = Vec::new();
        for outcome in &new.results {
            let old = waiting.get_mut(&outcome.name()).and_then(VecDeque::pop_front);
            pairs.push(old.map_or(Pair::New(outcome), |index| Pair::Both(&self.results[index], outcome)));
        }
        let mut left: Vec<usize> = waiting.into_values().flatten().collect();
        left.sort_unstable();
        pairs.extend(left.into_iter().map(|index| Pair::Old(&self.results[index])));
        pairs
    }
}

impl Outcome {
    fn name(&self) -> (&str, [Option<&str>; 6]) {
        (
            &self.rule,
            [&self.element, &self.storey, &self.part, &self.section, &self.case, &self.variant].map(Option::as_deref),
        )
    }

    /// The rule, and what it was applied to.
    pub fn title(&self) -> Text {
        let known = RULES.iter().find(|rule| rule.name == self.rule);
        let rule = known.map_or_else(
            || Text::same(&self.rule),
            |rule| text!("{title} ({clause})", "{title} ({clause})", title = rule.title, clause = rule.clause),
        );
        let subject = self.subject.clone().unwrap_or_else(|| Text::list(self.name().1.into_iter().flatten()));
        if subject.en.is_empty() { rule } else { text!("{rule}, {subject}", "{rule}، {subject}", rule, subject) }
    }

    /// `FAIL (1.08)`
    pub fn state(&self) -> Text {
        let known = [Status::Info, Status::Pass, Status::Warn, Status::NeedsInput, Status::Fail];
        let found = known.into_iter().find(|status| status.key() == self.status);
        let status = found.map_or_else(|| Text::same(&self.status), |status| status.label().into());
        match self.ratio {
            Some(ratio) => text!("{status} ({ratio})", "{status} ({ratio})", status, ratio = show_ratio(ratio)),
            None => status,
        }
    }

    pub fn needs_attention(&self) -> bool {
        ![Status::Info.key(), Status::Pass.key()].contains(&self.status.as_str())
    }

    /// The first figure that is not the same in `new`, in a few words. A value that only one side has is no change.
    pub fn changed_figure(&self, new: &Outcome) -> Option<Text> {
        let values = self.values.iter().filter_map(|(key, old)| {
            let new = new.values.get(key).filter(|new| new.unit == old.unit)?;
            Some((Text::same(key), old.value, new.value, old.unit.as_str()))
        });
        let mut figures = std::iter::once((text!("ratio", "النسبة"), self.ratio, new.ratio, "")).chain(values);
        let (name, old, new, unit) = figures.find(|(_, old, new, _)| !agree(*old, *new))?;
        let (old, new) = (old.unwrap_or(f64::NAN), new.unwrap_or(f64::NAN));
        let shown = |value| Text::same(format!("{} {unit}", show_with(value, to_tell_apart(old, new))).trim_end());
        Some(text!("{name} {change}", "{name} {change}", name, change = change(shown(old), shown(new))))
    }
}

/// To six digits, which leaves room for the rounding of another machine.
fn agree(old: Option<f64>, new: Option<f64>) -> bool {
    match (old, new) {
        (Some(old), Some(new)) => (old - new).abs() <= 1e-6 * old.abs().max(new.abs()) + 1e-9,
        _ => old == new,
    }
}

/// Arabic has words for it, since an arrow between numbers may be drawn either way round.
pub fn change(old: Text, new: Text) -> Text {
    text!("{old} → {new}", "من {old} إلى {new}", old, new)
}

impl Pair<'_> {
    /// The line for a result that is on one side only, or whose status is not the same.
    pub fn changed_status(&self) -> Option<Text> {
        let (title, what) = match self {
            Pair::Both(old, new) if old.status == new.status => return None,
            Pair::Both(old, new) => (new.title(), change(old.state(), new.state())),
            Pair::Old(old) => {
                (old.title(), text!("gone; it was {state}", "لم يعد موجوداً، وكان {state}", state = old.state()))
            }
            Pair::New(new) => (new.title(), text!("new; {state}", "جديد، {state}", state = new.state())),
        };
        Some(text!("{title}: {what}", "{title}: {what}", title, what))
    }

    pub fn changed_figure(&self) -> Option<Text> {
        let Pair::Both(old, new) = self else { return None };
        old.changed_figure(new).map(|what| text!("{title}: {what}", "{title}: {what}", title = new.title(), what))
    }
}

/// The line for a whole workbook's verdict, if it is not the same.
pub fn changed_verdict(old: &Record, new: &Record) -> Option<Text> {
    let change = change(old.verdict(), new.verdict());
    (old.verdict != new.verdict).then(|| text!("Verdict: {change}", "النتيجة العامة: {change}", change))
}
