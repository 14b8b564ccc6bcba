//! `jidar size`

use super::progress::Progress;
use super::{Exit, Outcome, arguments, files, terminal};
use crate::calc::units::CM;
use crate::findings::Verdict;
use crate::options::Options;
use crate::remedies::size::{self, Sizing};
use crate::results::Results;
use crate::text::{Text, text};
use crate::workbook::annotate;

pub const SIZED: &str = ".sized.xlsx";

pub fn run(arguments: &arguments::Size) -> Outcome {
    let results = files::check(&arguments.book);
    let sized = || {
        let _progress = Progress::new(results.project.tongue, text!("Sizing the walls", "اختيار سماكات الجدران"));
        size::size(&results)
    };
    let Some(sizing) = (results.verdict() != Verdict::Invalid).then(sized).flatten() else {
        terminal::print(&terminal::summary(&arguments.book, &results, None));
        return Ok(Exit::Unusable);
    };
    if results.project.walls.is_empty() {
        return Err(text!(
            "The workbook has no rows in Walls to size. `jidar check` gives the cures for single members.",
            "ليس في ورقة الجدران ما تُختار سماكته. ويعطي الأمر jidar check علاج العناصر المنفردة."
        ));
    }
    let output = files::copy_of(&arguments.book, arguments.output.clone(), SIZED)?;
    let notes = notes(&results, &sizing);
    let style = Options::default().style(&results.project);
    let bytes =
        annotate::copy(&results, style, &sizing.changes, &notes).map_err(|error| Text::same(error.to_string()))?;
    files::write(&output, &bytes)?;

    let (tongue, verdict) = (results.project.tongue, sizing.after.verdict());
    let body: String = notes.iter().map(|note| terminal::indented(note, tongue)).collect();
    terminal::print(&format!("{}: {}\n{body}", files::shown(&output), terminal::verdict(verdict, tongue)));
    Ok(verdict.into())
}

fn notes(results: &Results, sizing: &Sizing) -> Vec<Text> {
    let project = &results.project;
    let [before, after] = sizing.volumes;
    let mut notes = vec![text!(
        "Volume of the walls: {before} m³ before, {after} m³ after.",
        "حجم الجدران: {before} m³ قبل التعديل، و {after} m³ بعده.",
        before,
        after
    )];
    for wall in &project.walls {
        notes.extend(sizing.changes.iter().find(|(cell, _)| *cell == wall.thickness.cell).map(|(cell, size)| {
            text!(
                "{id}: {to} cm in place of {from} cm ({place})",
                "{id}: {to} cm بدلاً من {from} cm ({place})",
                id = wall.id,
                to = size / CM.scale,
                from = wall.thickness.value / CM.scale,
                place = project.place(*cell)
            )
        }));
    }
    let left = terminal::worst_of_each_element(&sizing.after);
    if !left.is_empty() {
        notes.push(text!("These fail with the new thicknesses:", "ما يلي غير محقق بالسماكات الجديدة:"));
        notes.extend(left.into_iter().flat_map(|finding| terminal::failure(project, finding)));
    }
    if sizing.after.findings().any(|finding| !finding.calc.missing.is_empty()) {
        notes.push(text!(
            "Input is missing, so some checks took no part in the sizing. Complete the workbook and size it again.",
            "توجد معطيات ناقصة، فلم تدخل بعض التحقيقات في اختيار السماكات. أكمل المصنف ثم أعد الاختيار."
        ));
    }
    notes
}
