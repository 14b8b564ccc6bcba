//! The schema and the registry can be read without doubt.

use std::collections::{HashMap, HashSet};

use crate::codes::RULES;
use crate::input::generated::is_generated;
use crate::input::read::header::{Header, Names};
use crate::input::schema::{Kind, Sheet};
use crate::text::Tongue;
use crate::text::spelling::key;

/// Each item lists the names of one thing.
#[track_caller]
fn assert_distinct<'a>(place: &str, things: impl Iterator<Item = Vec<&'a str>>) {
    let mut owners = HashMap::new();
    for (index, names) in things.enumerate() {
        for name in names {
            assert!(!key(name).is_empty() && !is_generated(name), "{place}: “{name}” cannot be read");
            assert_eq!(*owners.entry(key(name)).or_insert(index), index, "{place}: “{name}” names two things");
        }
    }
}

#[test]
fn names_of_sheets_columns_choices_and_rules_are_distinct() {
    assert_distinct("sheets", Sheet::all().map(|sheet| vec![sheet.name.en, sheet.name.ar]));
    assert_distinct("rules", RULES.iter().map(|rule| vec![rule.name]));
    for sheet in Sheet::all() {
        assert_distinct(sheet.name.en, sheet.columns().map(|column| vec![column.name.en, column.name.ar]));
        for column in sheet.columns() {
            let choices = column.spellings().iter().map(|one| [&[one.label.en, one.label.ar], one.aliases].concat());
            assert_distinct(column.name.en, choices);
        }
    }
}

#[test]
fn every_header_leads_back_to_its_column_and_unit() {
    for sheet in Sheet::all() {
        let names = Names::of(sheet);
        for (column, tongue) in sheet.columns().flat_map(|one| [(one, Tongue::Arabic), (one, Tongue::English)]) {
            let header = column.header(tongue);
            let named = names.find(&Header::new(&header)).unwrap_or_else(|| panic!("{header}"));
            let scale = column.range().map_or(1.0, |range| range.unit.scale);
            assert!(std::ptr::eq(named.column, column) && named.scale == Ok(scale), "{header}");
        }
    }
}

#[test]
fn every_sheet_and_column_is_explained_in_both_languages() {
    for sheet in Sheet::all() {
        let helps = sheet.columns().map(|column| (column.name, column.help));
        for (name, help) in helps.chain([(sheet.name, sheet.purpose)]) {
            assert!(!help.en.is_empty() && !help.ar.is_empty(), "{}: {}", sheet.name.en, name.en);
        }
    }
}

#[test]
fn every_reference_is_to_a_sheet_with_ids() {
    let has_ids = |sheet: &&'static Sheet| sheet.columns().any(|column| matches!(column.kind, Kind::Id { .. }));
    let with_ids: HashSet<&str> = Sheet::all().filter(has_ids).map(|sheet| sheet.name.en).collect();
    for column in Sheet::all().flat_map(Sheet::columns) {
        if let Kind::Reference(targets) = column.kind {
            assert!(targets.iter().all(|target| with_ids.contains(target.name.en)), "{}", column.name.en);
        }
    }
}
