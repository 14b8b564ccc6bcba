//! `jidar design`

use std::path::{Path, PathBuf};

use super::progress::Progress;
use super::{Exit, Outcome, arguments, files, terminal};
use crate::findings::Verdict;
use crate::options::Options;
use crate::remedies;
use crate::remedies::design::{self, Revision, account};
use crate::results::Results;
use crate::text::{Text, label, text};
use crate::workbook::annotate;

pub const DESIGNED: &str = ".designed.xlsx";

pub struct Designed {
    pub output: PathBuf,
    /// That of the copy, read back from its bytes.
    pub verdict: Verdict,
    pub notes: Vec<Text>,
}

pub fn run(arguments: &arguments::Design) -> Outcome {
    let given = files::check(&arguments.book);
    if given.verdict() == Verdict::Invalid {
        terminal::print(&terminal::summary(&arguments.book, &given, None));
        return Ok(Exit::Unusable);
    }
    let tongue = given.project.tongue;
    let progress = Progress::new(tongue, label("Designing", "التصميم"));
    let Designed { output, verdict, notes } =
        write(&arguments.book, &given, arguments.output.clone(), &|doing| progress.say(doing))?;
    drop(progress);
    let body: String = notes.iter().map(|note| terminal::indented(note, tongue)).collect();
    terminal::print(&format!("{}: {}\n{body}", files::shown(&output), terminal::verdict(verdict, tongue)));
    Ok(verdict.into())
}

/// Writes the designed copy of the workbook at `book`, whose results are `given`. With no `output`, it goes beside it.
pub fn write(
    book: &Path,
    given: &Results,
    output: Option<PathBuf>,
    progress: &(dyn Fn(Text) + Sync),
) -> Result<Designed, Text> {
    if given.verdict() == Verdict::Invalid {
        return Err(Verdict::Invalid.label().into());
    }
    if given.project.walls.is_empty() {
        return Err(text!(
            "The workbook has no rows in Walls to design. `jidar check` gives the cures for single members.",
            "ليس في ورقة الجدران ما يُصمَّم. ويعطي الأمر jidar check علاج العناصر المنفردة."
        ));
    }
    let output = files::copy_of(book, output, DESIGNED)?;
    let revisions = design::design(given, progress);
    progress(text!("Checking the copy", "التحقق من النسخة"));
    let style = Options::default().style(&given.project);
    let copy = |notes: &[Text]| {
        annotate::designed(given, style, &revisions, notes).map_err(|error| Text::same(error.to_string()))
    };
    let mut after = Results::of_bytes(&copy(&[])?);
    remedies::seek(&after).attach(&mut after);
    let notes = notes(given, &revisions, &after);
    files::write(&output, &copy(&notes)?)?;
    Ok(Designed { output, verdict: after.verdict(), notes })
}

fn notes(given: &Results, revisions: &[Revision], after: &Results) -> Vec<Text> {
    let failures =
        terminal::worst_of_each_element(after).into_iter().flat_map(|one| terminal::failure(&after.project, one));
    let quantities = if revisions.is_empty() { Vec::new() } else { account::quantities(given, after) };
    let parts = [
        (label("What was added or changed:", "ما أُضيف أو عُدّل:"), account::changes(given, revisions)),
        (label("Quantities:", "الكميات:"), quantities),
        (label("To confirm:", "ما يلزم التأكد منه:"), account::to_confirm(given, revisions)),
        (
            label("What no size of member cures, and what would:", "ما لا يعالجه تغيير مقاطع العناصر، وما يعالجه:"),
            failures.chain(account::more_wall(after)).collect(),
        ),
        (label("What only you can give:", "معطيات لا بد من إدخالها:"), terminal::missing(after).concat()),
    ];
    let unchanged = revisions.is_empty().then(|| text!("Nothing was added or changed.", "لم يُضف شيء ولم يُعدَّل."));
    let parts = parts.into_iter().filter(|(_, lines)| !lines.is_empty());
    let indented = |line: Text| text!("  {line}", "  {line}", line);
    let lines = parts.flat_map(|(title, lines)| std::iter::once(title.into()).chain(lines.into_iter().map(indented)));
    unchanged.into_iter().chain(lines).collect()
}
