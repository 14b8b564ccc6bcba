//! Cures that take a new row: tie columns, and a pad under a beam or column.

use super::levers::{Lever, Rung};
use super::trial::Edit;
use crate::findings::Finding;
use crate::input::Value;
use crate::input::schema::{Column, Sheet};
use crate::results::Results;
use crate::text::text;

const CURED_BY_TIES: [&str; 3] = ["tie-columns", "seismic-scope", "seismic-total"];
const CURED_BY_A_PAD: [&str; 1] = ["bearing"];

pub fn of(results: &Results, failure: &Finding) -> Vec<Lever> {
    let ties = CURED_BY_TIES.contains(&failure.rule.name).then(|| tie_columns(results));
    let pad = CURED_BY_A_PAD.contains(&failure.rule.name).then(|| pad(results, failure));
    [ties, pad].into_iter().flatten().flatten().collect()
}

/// One typical row, with what 3-4-1 asks of the section and its steel.
fn tie_columns(results: &Results) -> Option<Lever> {
    let sheet = sheet("Tie columns")?;
    let rung = |(size, bar): (f64, f64)| {
        let figures = [
            ("Width", size),
            ("Depth", size),
            ("Concrete strength", 180.0),
            ("Steel yield", 4000.0),
            ("Bars", 4.0),
            ("Bar diameter", bar),
            ("Stirrup diameter", 6.0),
            ("Stirrup spacing", 15.0),
            ("Joint bar diameter", 6.0),
            ("Joint bar spacing", 50.0),
            ("Joint bar length", 100.0),
        ];
        let wording = text!(
            "A tie column of {size}×{size} cm with 4 bars of {bar} mm at every junction: one new row in {sheet}",
            "رابط شاقولي {size}×{size} cm بأربعة قضبان قطر {bar} mm عند كل تقاطع: سطر جديد في ورقة {sheet}",
            size,
            bar,
            sheet = results.project.sheet_name(&sheet.name)
        );
        Some(Rung { edits: vec![new_row(sheet, ("ID", "+"), &figures)?], wording })
    };
    let rungs =
        [(20.0, 12.0), (25.0, 12.0), (25.0, 14.0), (30.0, 16.0)].into_iter().map(rung).collect::<Option<_>>()?;
    Some(Lever { cell: sheet.cell(), rungs })
}

/// A plain pad, as high as it must be to spread the load over its whole length.
fn pad(results: &Results, failure: &Finding) -> Option<Lever> {
    let (sheet, wall) = (sheet("Pads")?, failure.subject.element.as_deref()?);
    let rung = |length: f64| {
        let wording = text!(
            "A concrete pad {length} cm long and {length} cm high under each point load on {wall}: one new row in {sheet}",
            "وسادة خرسانية طولها {length} cm وارتفاعها {length} cm تحت كل حمل مركز على {wall}: سطر جديد في ورقة {sheet}",
            length,
            wall,
            sheet = results.project.sheet_name(&sheet.name)
        );
        Some(Rung { edits: vec![new_row(sheet, ("Wall", wall), &[("Length", length), ("Height", length)])?], wording })
    };
    Some(Lever { cell: sheet.cell(), rungs: (3..=15).map(|step| rung(10.0 * f64::from(step))).collect::<Option<_>>()? })
}

fn sheet(name: &str) -> Option<&'static Sheet> {
    Sheet::all().find(|sheet| sheet.name.en == name)
}

/// `figures` are in their columns' own units.
fn new_row(sheet: &'static Sheet, (heading, name): (&str, &str), figures: &[(&str, f64)]) -> Option<Edit> {
    let column = |heading: &str| sheet.columns().find(|column| column.name.en == heading);
    let mut values: Vec<(&'static Column, Value)> = vec![(column(heading)?, Value::Text(name.to_owned()))];
    for (heading, figure) in figures {
        let column = column(heading)?;
        values.push((column, Value::Number(figure * column.range()?.unit.scale)));
    }
    Some(Edit::AddRow(sheet, values))
}
