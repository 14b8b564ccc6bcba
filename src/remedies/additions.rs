//! Cures that take a new row: tie columns, and a pad under a beam or column.

use super::levers::{Lever, Rung};
use super::trial::Edit;
use crate::codes::Check;
use crate::codes::walls_1994::ch3_layout::ties::columns;
use crate::codes::walls_1994::ch5_stresses::bearings;
use crate::codes::walls_1994::ch6_ch7_design::earthquake::{scope, total};
use crate::findings::Finding;
use crate::input::Value;
use crate::input::schema::{Column, Sheet};
use crate::input::sheets::common::ID;
use crate::input::sheets::layout::{cage, tie_columns};
use crate::input::sheets::supports::{ANY_WALL, pads};
use crate::results::Results;
use crate::text::text;

static CURED_BY_TIES: [&Check; 3] = [&columns::RULE, &scope::RULE, &total::RULE];

pub fn of(results: &Results, failure: &Finding) -> Vec<Lever> {
    let ties = CURED_BY_TIES.iter().any(|check| check.is(failure.rule)).then(|| tie_columns(results));
    let pad = bearings::RULE.is(failure.rule).then(|| pad(results, failure));
    [ties, pad].into_iter().flatten().flatten().collect()
}

/// One typical row, with what 3-4-1 asks of the section and its steel.
fn tie_columns(results: &Results) -> Option<Lever> {
    let sheet = &tie_columns::SHEET;
    let rung = |(size, bar): (f64, f64)| {
        let figures = [
            (&tie_columns::WIDTH, size),
            (&tie_columns::DEPTH, size),
            (&cage::CONCRETE, 180.0),
            (&cage::STEEL_YIELD, 4000.0),
            (&cage::BARS, 4.0),
            (&cage::BAR_DIAMETER, bar),
            (&cage::STIRRUP_DIAMETER, 6.0),
            (&cage::STIRRUP_SPACING, 15.0),
            (&tie_columns::JOINT_BAR_DIAMETER, 6.0),
            (&tie_columns::JOINT_BAR_SPACING, 50.0),
            (&tie_columns::JOINT_BAR_LENGTH, 100.0),
        ];
        let wording = text!(
            "A tie column of {size}×{size} cm with 4 bars of {bar} mm at every junction: one new row in {sheet}",
            "رابط شاقولي {size}×{size} cm بأربعة قضبان قطر {bar} mm عند كل تقاطع: سطر جديد في ورقة {sheet}",
            size,
            bar,
            sheet = results.project.sheet_name(&sheet.name)
        );
        Some(Rung { edits: vec![new_row(sheet, (&ID, "+"), &figures)?], wording })
    };
    let rungs =
        [(20.0, 12.0), (25.0, 12.0), (25.0, 14.0), (30.0, 16.0)].into_iter().map(rung).collect::<Option<_>>()?;
    Some(Lever { cell: sheet.cell(), rungs })
}

/// A plain pad, as high as it must be to spread the load over its whole length.
fn pad(results: &Results, failure: &Finding) -> Option<Lever> {
    let (sheet, wall) = (&pads::SHEET, failure.subject.id().filter(|id| !super::levers::exists(&results.project, id))?);
    let rung = |length: f64| {
        let wording = text!(
            "A concrete pad {length} cm long and {length} cm high under each point load on {wall}: one new row in {sheet}",
            "وسادة خرسانية طولها {length} cm وارتفاعها {length} cm تحت كل حمل مركز على {wall}: سطر جديد في ورقة {sheet}",
            length,
            wall,
            sheet = results.project.sheet_name(&sheet.name)
        );
        Some(Rung {
            edits: vec![new_row(sheet, (&ANY_WALL, wall), &[(&pads::LENGTH, length), (&pads::HEIGHT, length)])?],
            wording,
        })
    };
    Some(Lever { cell: sheet.cell(), rungs: (3..=15).map(|step| rung(10.0 * f64::from(step))).collect::<Option<_>>()? })
}

/// `figures` are in their columns' own units.
fn new_row(
    sheet: &'static Sheet,
    (naming, name): (&'static Column, &str),
    figures: &[(&'static Column, f64)],
) -> Option<Edit> {
    let mut values: Vec<(&'static Column, Value)> = vec![(naming, Value::Text(name.to_owned()))];
    for &(column, figure) in figures {
        values.push((column, Value::Number(figure * column.range()?.unit.scale)));
    }
    Some(Edit::AddRow(sheet, values))
}
