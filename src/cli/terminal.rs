//! What the terminal says of a workbook.

use std::io::Write;
use std::path::Path;

use anstyle::{AnsiColor, Style};

use super::{console, files};
use crate::calc::digits::show_ratio;
use crate::calc::{Missing, Status};
use crate::diagnostic::{Diagnostic, Severity};
use crate::findings::{Finding, Verdict};
use crate::model::Project;
use crate::results::Results;
use crate::text::{Text, Tongue, label, text};

/// The checked workbook lists the rest.
const MOST_FAILURES: usize = 10;
const MOST_MISSING: usize = 10;
const MOST_ERRORS: usize = 50;
const MOST_WARNINGS: usize = 10;

/// A closed pipe is the reader's choice, and no error of ours.
pub fn print(text: &str) {
    let _ = anstream::stdout().write_all(text.as_bytes());
}

/// With no workbook to say which language, a problem is told in both.
pub fn complain(problem: &Text) {
    let _ = anstream::stderr().write_all(in_both(problem).as_bytes());
}

/// Two lines where Arabic needs English beside it.
pub fn line(text: &Text, tongue: Tongue) -> String {
    if needs_english(tongue) { in_both(text) } else { in_one(text, tongue) }
}

/// As [`line`], set in under a heading.
pub fn indented(text: &Text, tongue: Tongue) -> String {
    indent(&line(text, tongue))
}

/// In one language or, if none is chosen, in English and then in Arabic.
pub fn tell(lines: &[Text], tongue: Option<Tongue>) {
    let chosen = tongue.filter(|one| !needs_english(*one));
    for tongue in chosen.map_or(vec![Tongue::English, Tongue::Arabic], |one| vec![one]) {
        print(&lines.iter().map(|text| in_one(text, tongue)).collect::<String>());
    }
}

pub fn needs_english(tongue: Tongue) -> bool {
    tongue == Tongue::Arabic && console::may_reverse_arabic()
}

fn in_one(text: &Text, tongue: Tongue) -> String {
    // Users' text must not move the cursor or change colours.
    text.get(tongue).replace(char::is_control, " ") + "\n"
}

fn in_both(text: &Text) -> String {
    let arabic = if text.ar == text.en { String::new() } else { in_one(text, Tongue::Arabic) };
    in_one(text, Tongue::English) + &arabic
}

fn indent(lines: &str) -> String {
    lines.lines().map(|one| format!("  {one}\n")).collect()
}

pub fn verdict(verdict: Verdict, tongue: Tongue) -> String {
    let colour = match verdict {
        Verdict::Pass => AnsiColor::Green,
        Verdict::Incomplete => AnsiColor::Yellow,
        Verdict::Fail | Verdict::Invalid => AnsiColor::Red,
    };
    let style = Style::new().bold().fg_color(Some(colour.into()));
    let words = line(&verdict.label().into(), tongue).trim_end().replace('\n', " / ");
    format!("{style}{words}{style:#}")
}

/// The verdict, the input's faults, the worst failures with their remedies, and what is missing.
pub fn summary(path: &Path, results: &Results, tongue: Option<Tongue>) -> String {
    let project = &results.project;
    let is_unread = results.tables.is_empty() && tongue.is_none();
    let tongue = tongue.unwrap_or(project.tongue);
    let mut lines = Vec::new();
    for (severity, most) in [(Severity::Error, MOST_ERRORS), (Severity::Warning, MOST_WARNINGS)] {
        let own = results.diagnostics.all().iter().filter(|one| one.severity == severity);
        lines.extend(first_of(own.map(|one| vec![diagnostic(project, one)]).collect(), most));
    }
    if results.verdict() != Verdict::Invalid {
        lines.push(counts(results));
        lines.extend(first_of(
            worst_of_each_element(results).into_iter().map(|one| failure(project, one)).collect(),
            MOST_FAILURES,
        ));
        lines.extend(first_of(missing(results), MOST_MISSING));
    }
    let worded = |text: &Text| if is_unread { in_both(text) } else { line(text, tongue) };
    let body = indent(&lines.iter().map(worded).collect::<String>());
    format!("{}: {}\n{body}", files::shown(path), verdict(results.verdict(), tongue))
}

/// The lines of the first few entries, and how many more there are.
fn first_of(entries: Vec<Vec<Text>>, most: usize) -> Vec<Text> {
    let more = entries.len().saturating_sub(most);
    let rest = (more > 0).then(|| text!("… and {more} more.", "… وعدد ما بقي: {more}.", more));
    entries.into_iter().take(most).flatten().chain(rest).collect()
}

fn diagnostic(project: &Project, one: &Diagnostic) -> Text {
    let kind = match one.severity {
        Severity::Error => label("error", "خطأ"),
        Severity::Warning => label("warning", "تنبيه"),
    };
    let place =
        one.cell.map(|cell| text!(" at {place}", " في {place}", place = project.place(cell))).unwrap_or_default();
    text!(
        "{kind}{place}: {problem} {cure}",
        "{kind}{place}: {problem} {cure}",
        kind,
        place,
        problem = one.problem,
        cure = one.cure
    )
}

fn counts(results: &Results) -> Text {
    let count = |status: Status| results.findings().filter(|finding| finding.status == status).count();
    text!(
        "Checks: {pass} pass, {warn} with a warning, {lacking} lack input, {fail} fail.",
        "التحقيقات: محقق {pass}، مع تنبيه {warn}، تنقصه معطيات {lacking}، غير محقق {fail}.",
        pass = count(Status::Pass),
        warn = count(Status::Warn),
        lacking = count(Status::NeedsInput),
        fail = count(Status::Fail)
    )
}

/// One wall's many failing sections would otherwise crowd out the other walls.
pub fn worst_of_each_element(results: &Results) -> Vec<&Finding> {
    let mut seen = std::collections::HashSet::new();
    let mut failures = results.with_status(Status::Fail);
    failures.retain(|finding| seen.insert((finding.rule.name, finding.subject.element.clone())));
    failures
}

pub fn failure(project: &Project, finding: &Finding) -> Vec<Text> {
    let why = match (finding.ratio(), finding.calc.reasons.iter().find(|(status, _)| *status == Status::Fail)) {
        (Some(ratio), _) => text!("ratio {ratio}", "النسبة {ratio}", ratio = show_ratio(ratio)),
        (None, reason) => reason.map(|(_, reason)| reason.clone()).unwrap_or_default(),
    };
    let mut lines = vec![text!(
        "FAIL {title} ({rule}, {clause}): {subject}; {why}",
        "غير محقق: {title} ({rule}، {clause}): {subject}؛ {why}",
        title = finding.rule.title,
        rule = finding.rule.name,
        clause = finding.clause,
        subject = finding.subject.text(project),
        why
    )];
    let hints = finding.calc.reasons.iter().filter(|(status, _)| *status == Status::Info);
    lines.extend(hints.map(|(_, hint)| text!("    {hint}", "    {hint}", hint)));
    match finding.remedies.as_deref() {
        Some([]) => lines.push(text!("    {none}", "    {none}", none = crate::findings::NO_REMEDY)),
        remedies => lines.extend(
            remedies
                .unwrap_or_default()
                .iter()
                .map(|one| text!("    → {remedy}", "    ← {remedy}", remedy = one.text())),
        ),
    }
    lines
}

pub fn missing(results: &Results) -> Vec<Vec<Text>> {
    let mut all: Vec<&Missing> = Vec::new();
    for one in results.findings().flat_map(|finding| &finding.calc.missing) {
        if !all.iter().any(|known| known.cell == one.cell) {
            all.push(one);
        }
    }
    let worded = |one: &Missing| {
        text!(
            "needs input at {place}: {what}",
            "مطلوب في {place}: {what}",
            place = results.project.place(one.cell),
            what = one.what
        )
    };
    all.into_iter().map(|one| vec![worded(one)]).collect()
}
