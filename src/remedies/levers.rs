//! The changes that are worth trying for a failure.

use super::trial::Edit;
use super::{ladders, stacking};
use crate::calc::units::M;
use crate::calc::{Cell, at_least, at_most, digits};
use crate::findings::{Chapter, Finding, Part, Series};
use crate::input::Row;
use crate::input::schema::{Column, Kind};
use crate::input::sheets::building::{materials, walls};
use crate::input::sheets::common::{ID, MATERIAL};
use crate::model::MaterialKind;
use crate::model::OpeningPlace;
use crate::model::{Project, Wall};

use crate::plan::{Hole, WallStorey};
use crate::results::Results;
use crate::text::{Text, text};

/// In metres.
const NARROWEST_OPENING: f64 = 0.6;
const OPENING_STEP: f64 = 0.1;

/// One thing that can be changed, by ever more.
pub struct Lever {
    pub cell: Cell,
    pub rungs: Vec<Rung>,
}

pub struct Rung {
    pub edits: Vec<Edit>,
    pub wording: Text,
}

impl PartialEq for Lever {
    fn eq(&self, other: &Self) -> bool {
        self.cell == other.cell
            && self.rungs.first().map(|rung| &rung.wording) == other.rungs.first().map(|rung| &rung.wording)
    }
}

pub fn of(results: &Results, failure: &Finding) -> Vec<Lever> {
    let subject = &failure.subject;
    let in_storey = |wall: &&WallStorey| subject.storey.is_none_or(|storey| storey == wall.storey);
    let own: Vec<&WallStorey> = results
        .structure
        .walls
        .iter()
        .filter(in_storey)
        .filter(|wall| subject.id().is_some_and(|id| wall.part(id).is_some()))
        .collect();
    // A storey, the building or a direction fails through any of its walls.
    // None of them brings a building into the scope of chapter 1.
    let is_general = own.is_empty() && failure.rule.chapter != Chapter::Wall(1) && subject.id().is_none();
    let walls: Vec<&WallStorey> =
        if is_general { results.structure.walls.iter().filter(in_storey).collect() } else { own };

    let inputs = failure.calc.inputs();
    // A joint, or a footing, names the column that it serves.
    let is_named = |id: &str| matches!(&subject.part, Some(Part::AtColumn(own, _)) if own == id);
    let columns = results.project.concrete.columns.iter().filter(|column| is_named(&column.id));
    let others = walls.iter().map(|wall| wall.row.cell).chain(columns.map(|column| column.cell));
    let cells = subject.cell.into_iter().chain(inputs).chain(others);
    let mut rows: Vec<&Row> = Vec::new();
    for row in
        cells.filter_map(|cell| row_at(results, cell)).flat_map(|row| [Some(row), material_row(results, row)]).flatten()
    {
        if !rows.iter().any(|known| std::ptr::eq(*known, row)) && !is_built(results, row) {
            rows.push(row);
        }
    }
    let mut levers = super::additions::of(results, failure);
    levers.extend(
        rows.into_iter().flat_map(|row| row.sheet.columns().filter_map(move |column| of_cell(results, row, column))),
    );
    if !is_general {
        let new =
            walls.iter().filter(|wall| wall.parts.iter().all(|part| !results.project.walls[part.row].is_existing));
        levers.extend(new.flat_map(|wall| of_openings(results, wall, failure)));
    }
    let mut distinct: Vec<Lever> = Vec::new();
    for lever in levers {
        if !lever.rungs.is_empty() && !distinct.contains(&lever) {
            distinct.push(lever);
        }
    }
    distinct
}

/// Whether a row gives an existing wall, or its material, leaves or anything else that is part of it.
pub(super) fn is_built(results: &Results, row: &Row) -> bool {
    let project = &results.project;
    let names_a_wall = |column: &&Column| matches!(column.kind, Kind::Reference([sheet]) if **sheet == walls::SHEET);
    let named = row.sheet.columns().find(names_a_wall).and_then(|column| row.text(column).value);
    named.is_some_and(|id| exists(project, &id))
        || project.walls.iter().any(|wall| {
            wall.is_existing && [wall.cell, project.materials[wall.material.value].cell].contains(&row.cell())
        })
}

/// Whether the wall of this ID stands already, in any storey.
pub(super) fn exists(project: &Project, id: &str) -> bool {
    project.walls.iter().any(|wall| wall.is_existing && wall.id == id)
}

pub(super) fn row_at(results: &Results, cell: Cell) -> Option<&Row> {
    results
        .tables
        .iter()
        .filter(|table| table.sheet.name == *cell.sheet)
        .flat_map(|table| &table.rows)
        .find(|row| row.index == cell.row)
}

fn material_id(row: &Row) -> Option<String> {
    let column = if *row.sheet == materials::SHEET {
        &ID
    } else {
        row.sheet.columns().find(|one| std::ptr::eq(*one, &MATERIAL))?
    };
    row.text(column).value
}

fn material_row<'a>(results: &'a Results, row: &Row) -> Option<&'a Row> {
    let id = material_id(row)?;
    row_at(results, results.project.materials.iter().find(|material| material.id == id)?.cell)
}

fn material_kind(results: &Results, row: &Row) -> Option<MaterialKind> {
    let id = material_id(row)?;
    Some(results.project.materials.iter().find(|material| material.id == id)?.kind)
}

fn of_cell(results: &Results, row: &Row, column: &'static Column) -> Option<Lever> {
    let (now, range) = (row.number(column).given()?, column.range()?);
    let shown =
        |value: f64| Text::same(format!("{} {}", digits::show(value / range.unit.scale), range.unit.label).trim_end());
    let name = row
        .sheet
        .columns()
        .next()
        .and_then(|first| row.text(first).value)
        .unwrap_or_else(|| results.project.sheet_name(&row.sheet.name).to_owned());
    let walls = &results.project.walls;
    let own = walls.iter().position(|wall| wall.cell == row.cell());
    let rows = own.into_iter().flat_map(|own| stacking::joined(&results.structure, own, |row| !walls[row].is_existing));
    let others: Vec<&Wall> = rows.filter(|row| Some(*row) != own).map(|row| &walls[row]).collect();
    let name = Text::list(std::iter::once(&name).chain(others.iter().map(|wall| &wall.id)));
    let cells = || std::iter::once(now.cell).chain(others.iter().map(|wall| Cell { row: wall.cell.row, ..now.cell }));
    let rung = |value: f64| Rung {
        edits: cells().map(|cell| Edit::Set(cell, value)).collect(),
        wording: text!(
            "{column} of {name}: {to} in place of {from} ({place})",
            "{column} في {name}: {to} بدلاً من {from} ({place})",
            column = column.name,
            name,
            to = shown(value),
            from = shown(now.value),
            place = results.project.place(now.cell)
        ),
    };
    let values = ladders::of(column.cure, material_kind(results, row), now.value).into_iter();
    let is_in_range =
        |value: &f64| at_least(value / range.unit.scale, range.least) && at_most(value / range.unit.scale, range.most);
    Some(Lever { cell: now.cell, rungs: values.filter(is_in_range).map(rung).collect() })
}

/// A numbered strip or pier gains from the openings beside it; a whole wall, from any.
fn of_openings(results: &Results, wall: &WallStorey, failure: &Finding) -> Vec<Lever> {
    let number = match failure.subject.part {
        Some(Part::Numbered(Series::Strip | Series::Pier, number)) => Some(number),
        _ => None,
    };
    let sides =
        wall.openings.iter().enumerate().flat_map(|(index, hole)| [(hole, true, index + 1), (hole, false, index + 2)]);
    sides
        .filter(|(.., pier)| number.is_none_or(|number| number == *pier))
        .map(|(hole, at_start, _)| narrower(results, wall, hole, at_start))
        .collect()
}

/// An opening that is given by its centre keeps that.
fn narrower(results: &Results, wall: &WallStorey, hole: &Hole, at_start: bool) -> Lever {
    let project = &results.project;
    let opening = &project.openings[hole.opening];
    let rung = |width: f64| {
        let mut edits = vec![Edit::Set(opening.width.cell, width)];
        let mut wording = text!(
            "Width of the opening in {wall}: {width} {m} in place of {from} {m} ({place})",
            "عرض الفتحة في {wall}: {width} {m} بدلاً من {from} {m} ({place})",
            wall = wall.id_at(hole.stretch.middle()),
            width,
            from = opening.width.value,
            m = M.label,
            place = project.place(opening.width.cell)
        );
        if let OpeningPlace::OnWall { wall: id, position: given } = &opening.place
            && wall.part(id).is_some_and(|part| (part.sense > 0.0) == at_start)
        {
            let position = given.value + opening.width.value - width;
            edits.push(Edit::Set(given.cell, position));
            wording = text!(
                "{wording}, at position {position} m ({place})",
                "{wording}، وموضعها {position} m ({place})",
                wording,
                position,
                place = project.place(given.cell)
            );
        }
        Rung { edits, wording }
    };
    let widths = ladders::down(opening.width.value, OPENING_STEP)
        .into_iter()
        .filter(|width| at_least(*width, NARROWEST_OPENING));
    Lever { cell: opening.width.cell, rungs: widths.map(rung).collect() }
}
