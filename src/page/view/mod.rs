//! Results as the page shows them, in one language.

pub mod changes;
pub mod element;
mod grades;
mod places;
mod plan;
pub mod shapes;
pub mod todo;
pub mod working;

use std::path::Path;

use serde_json::{Value, json};

use super::desk::{self, Checked};
use crate::book::compose::glance::{self, Topic};
use crate::book::compose::selection::most_stressed;
use crate::book::compose::wording;
use crate::book::script;
use crate::calc::Status;
use crate::calc::digits::show_ratio;
use crate::findings::{Finding, Verdict};
use crate::model::Choice;
use crate::results::Results;
use crate::text::{Tongue, Worded};
use places::Places;

/// The page's language.
#[derive(Clone, Copy)]
pub struct Voice(pub Tongue);

impl Voice {
    /// With the book's marks of direction, so that `5-3-2` keeps its order inside Arabic.
    pub fn say(self, text: impl Worded) -> String {
        let said = script::prepared(&text.worded(self.0), self.0);
        said.split_inclusive(script::END_OF_RUN).map(unbroken).collect()
    }

    pub fn list<T: Worded>(self, texts: impl IntoIterator<Item = T>) -> Value {
        texts.into_iter().map(|text| self.say(text)).collect()
    }
}

/// All that the page shows of a workbook until something is picked.
pub fn whole(path: &Path, checked: &Checked, voice: Voice) -> Value {
    // Asked first: remedies may arrive while the rest is put together.
    let (wants_remedies, results) = (checked.wants_remedies(), checked.results());
    let (places, verdict) = (Places::of(&results), results.verdict());
    let count = |status: Status| results.findings().filter(|finding| finding.status == status).count();
    let counts = [Status::Fail, Status::NeedsInput, Status::Warn, Status::Pass]
        .map(|status| json!({"status": status.key(), "count": count(status)}));
    json!({
        "saved": desk::milliseconds(path),
        "revision": checked.revision,
        "project": voice.say(&results.project.title.project),
        "verdict": verdict.key(),
        "verdictName": voice.say(verdict.label()),
        "counts": (verdict != Verdict::Invalid).then_some(counts),
        "topics": topics(&results, &places, voice),
        "todo": todo::list(&results, voice),
        "wantsRemedies": wants_remedies,
        "changes": checked.changes.as_ref().map(|changes| changes.told(voice)),
        "plan": plan::draw(&results, &places, voice),
    })
}

/// As on the book's first page.
fn topics(results: &Results, places: &Places, voice: Voice) -> Value {
    let row = |topic: &Topic| {
        let own = glance::findings_of(results, *topic);
        let (worst, most) = (own.iter().copied().max_by(|a, b| a.compare_severity(b)), most_stressed(&own));
        let is_expected = *topic <= Topic::Footings && !results.project.walls.is_empty() && !results.rules.is_empty();
        let place = |it: &Finding| wording::titled(it.rule.title, it.subject.place().text(&results.project));
        (worst.is_some() || is_expected).then(|| {
            json!({
                "name": voice.say(topic.label()),
                "status": worst.map(|finding| finding.status.key()),
                "ratio": most.and_then(strength).map(show_ratio),
                "place": most.map(|finding| voice.say(place(finding))),
                "target": most.or(worst).map(|finding| places.target(finding)),
            })
        })
    };
    Topic::ALL.iter().filter_map(row).collect()
}

fn strength(finding: &Finding) -> Option<f64> {
    finding.strength()?.ratio()
}

/// How far a breach goes, or else how hard the member works. A limit of size that is met says nothing of that.
fn telling_ratio(finding: &Finding) -> Option<f64> {
    if finding.calc.status() == Status::Fail { finding.ratio() } else { strength(finding) }
}

/// Keeps on one line the short run of the other script that `piece` ends with. Broken, `9 m` would read backwards.
fn unbroken(piece: &str) -> String {
    const LONGEST: usize = 24;
    match piece.rfind([script::LEFT_TO_RIGHT, script::RIGHT_TO_LEFT]).map(|start| piece.split_at(start)) {
        Some((before, run)) if run.chars().count() <= LONGEST => {
            before.to_owned() + &run.replace(' ', "\u{A0}").replace('-', "-\u{2060}")
        }
        _ => piece.to_owned(),
    }
}
