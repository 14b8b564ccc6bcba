//! What changed between two workbooks' values. Language, units and the places of cells are no change.

use std::collections::HashMap;

use super::record::change;
use crate::input::read::Table;
use crate::input::schema::{Column, Kind, Shape, Sheet};
use crate::input::sheets::building::storeys;
use crate::input::{Row, Value};
use crate::text::{Text, text};

/// A row's values as they are shown, one for each column of its sheet.
type Shown = Vec<Option<Text>>;

pub fn changes(old: &[Table], new: &[Table]) -> Vec<Text> {
    let mut lines = Vec::new();
    for sheet in Sheet::all() {
        let columns: Vec<&Column> = sheet.columns().collect();
        let [old, new] = [old, new].map(|tables| rows(sheet, &columns, tables));
        let mut found = changed_rows(sheet, &columns, &old, &new);
        if *sheet == storeys::SHEET {
            found.extend(changed_order(&old, &new));
        }
        lines.extend(
            found.into_iter().map(|line| text!("{sheet}, {line}", "{sheet}، {line}", sheet = sheet.name, line)),
        );
    }
    lines
}

fn rows(sheet: &Sheet, columns: &[&Column], tables: &[Table]) -> Vec<Shown> {
    let rows = tables.iter().filter(|table| table.sheet == sheet).flat_map(|table| &table.rows);
    let mut rows: Vec<Shown> = rows.map(|row| columns.iter().map(|column| shown(column, row)).collect()).collect();
    if sheet.shape == Shape::Items {
        rows.resize(1, vec![None; columns.len()]);
    }
    rows
}

fn shown(column: &Column, row: &Row) -> Option<Text> {
    Some(match row.value(column) {
        Value::Blank => return None,
        Value::Faulty => text!("unreadable", "غير مقروء"),
        Value::Number(number) => {
            let unit = column.range().map_or("", |range| range.unit.label);
            Text::same(format!("{} {unit}", column.in_own_unit(*number)).trim_end())
        }
        Value::Text(text) => Text::same(text),
        Value::Choice(index) => column.spellings()[*index].label.into(),
        Value::Date(date) => Text::same(date.to_string()),
    })
}

fn changed_rows(sheet: &Sheet, columns: &[&Column], old: &[Shown], new: &[Shown]) -> Vec<Text> {
    let (mut gone, added) = (unmatched(old, new), unmatched(new, old));
    let is_named = sheet.shape == Shape::Rows
        && columns.first().is_some_and(|first| matches!(first.kind, Kind::Id { .. } | Kind::Reference(_)));
    let differences = |a: &Shown, b: &Shown| a.iter().zip(b).filter(|(a, b)| a != b).count();
    let mut lines = Vec::new();
    for row in added {
        let same_name = gone.iter().enumerate().filter(|(_, other)| !is_named || other[0] == row[0]);
        let Some((index, _)) = same_name.min_by_key(|(_, other)| differences(other, row)) else {
            lines.push(text!("row added: {row}", "أُضيف سطر: {row}", row = whole(columns, row)));
            continue;
        };
        let cells = columns.iter().zip(gone.remove(index).iter().zip(row)).filter(|(_, (old, new))| old != new);
        let shown = |value: &Option<Text>| value.clone().unwrap_or_else(|| text!("blank", "فارغ"));
        let name = if is_named { naming(columns, row, new) } else { Text::default() };
        lines.extend(cells.map(|(column, (old, new))| {
            text!(
                "{name}{column}: {change}",
                "{name}{column}: {change}",
                name,
                column = column.name,
                change = change(shown(old), shown(new))
            )
        }));
    }
    lines.extend(gone.into_iter().map(|row| text!("row removed: {row}", "حُذف سطر: {row}", row = whole(columns, row))));
    lines
}

/// The rows that `others` does not have, counting repeats.
fn unmatched<'a>(rows: &'a [Shown], others: &[Shown]) -> Vec<&'a Shown> {
    let mut counts: HashMap<&Shown, usize> = HashMap::new();
    others.iter().for_each(|row| *counts.entry(row).or_default() += 1);
    let mut take = |row: &Shown| counts.get_mut(row).filter(|count| **count > 0).map(|count| *count -= 1);
    rows.iter().filter(|row| take(row).is_none()).collect()
}

/// A row's name and, where other rows share it, the first value that tells it from them.
fn naming(columns: &[&Column], row: &Shown, all: &[Shown]) -> Text {
    let namesakes: Vec<&Shown> = all.iter().filter(|other| other[0] == row[0] && !std::ptr::eq(*other, row)).collect();
    let telling = (1..row.len()).find(|&index| {
        !namesakes.is_empty() && row[index].is_some() && namesakes.iter().all(|other| other[index] != row[index])
    });
    let name = row[0].clone().unwrap_or_default();
    match telling {
        Some(index) => text!(
            "{name} ({detail}), ",
            "{name} ({detail})، ",
            name,
            detail = whole(&columns[index..=index], &row[index..])
        ),
        None if row[0].is_none() => name,
        None => text!("{name}, ", "{name}، ", name),
    }
}

fn whole(columns: &[&Column], row: &[Option<Text>]) -> Text {
    Text::list(columns.iter().zip(row).filter_map(|(column, value)| {
        Some(text!("{column} {value}", "{column} {value}", column = column.name, value = value.as_ref()?))
    }))
}

/// Storeys are the one sheet whose order has a meaning.
fn changed_order(old: &[Shown], new: &[Shown]) -> Option<Text> {
    let names = |rows: &[Shown]| rows.iter().filter_map(|row| row[0].clone()).collect::<Vec<Text>>();
    let (old, new) = (names(old), names(new));
    (!new.starts_with(&old) && !old.starts_with(&new))
        .then(|| text!("order: {change}", "الترتيب: {change}", change = change(Text::list(&old), Text::list(&new))))
}
