//! Holds the source to its layers: see docs/architecture.md.

use std::path::Path;

use crate::testing::samples::root;

/// Each uses only those before it.
const LAYERS: &[&str] = &[
    "text",
    "calc",
    "geometry",
    "diagnostic",
    "model",
    "error",
    "options",
    "plan",
    "findings",
    "loads",
    "analysis",
    "resistance",
    "job",
    "codes",
    "input",
    "import",
    "results",
    "json",
    "works",
    "remedies",
    "drawing",
    "cad",
    "picture",
    "workbook",
    "seal",
    "book",
    "archive",
    "outputs",
    "page",
    "cli",
];
/// What every chapter and source under `codes` may use.
const SHARED_BY_RULES: [&str; 4] = ["prelude", "common", "Check", "RULES"];
/// Crates that one layer keeps to itself.
const OWNERS: [(&str, &str); 7] = [
    ("geo", "geometry"),
    ("rstar", "geometry"),
    ("typst", "book"),
    ("typst_pdf", "book"),
    ("oxhttp", "page"),
    ("clap", "cli"),
    ("calamine", "input"),
];

/// Each file that is no test, with the path of its module.
pub fn sources(folder: &Path, module: &[String]) -> Vec<(Vec<String>, String)> {
    let mut found = Vec::new();
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let own: Vec<String> = module.iter().cloned().chain((name != "mod").then(|| name.clone())).collect();
        if ["tests", "testing", "fixtures", "lib", "main", "web"].contains(&&*name) {
            continue;
        } else if path.is_dir() {
            found.extend(sources(&path, &own));
        } else {
            let text = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
            found.push((own, text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned()));
        }
    }
    found
}

/// `a::{b, c::d}` gives `a::b` and `a::c::d`. It reads one path from the start of `text`, and returns the rest.
fn read_path<'a>(mut text: &'a str, mut path: Vec<&'a str>, paths: &mut Vec<Vec<&'a str>>) -> &'a str {
    loop {
        if let Some(mut inner) = text.strip_prefix('{') {
            while !inner.trim_start().starts_with('}') {
                inner = read_path(inner.trim_start(), path.clone(), paths);
                inner = inner[inner.find([',', '}']).unwrap()..].trim_start_matches(',');
            }
            return &inner.trim_start()[1..];
        }
        let (name, rest) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()));
        path.push(name);
        let Some(more) = rest.strip_prefix("::") else {
            paths.push(path);
            return rest;
        };
        text = more;
    }
}

/// From the crate's root, every path in a file that starts with `crate` or `super`.
fn used_by(module: &[String], text: &str) -> Vec<Vec<String>> {
    let mut paths = Vec::new();
    for (at, _) in ["crate::", "super::"].into_iter().flat_map(|start| text.match_indices(start)) {
        if !text[..at].ends_with("::") {
            read_path(&text[at..], Vec::new(), &mut paths);
        }
    }
    let from_root = |path: Vec<&str>| {
        let up = path.iter().take_while(|name| **name == "super").count();
        let base = if up == 0 { &[] } else { &module[..module.len() - up] };
        base.iter().cloned().chain(path[up.max(1)..].iter().map(|name| name.to_string())).collect()
    };
    paths.into_iter().map(from_root).collect()
}

/// A source under `codes` or, in the wall code, a chapter.
fn leaf(path: &[String]) -> &[String] {
    &path[..path.len().min(if path.get(1).is_some_and(|source| source == "walls_1994") { 3 } else { 2 })]
}

fn breaches(module: &[String], text: &str) -> Vec<String> {
    let rank = |path: &[String]| LAYERS.iter().position(|layer| *layer == path[0]);
    let own = rank(module).unwrap_or_else(|| panic!("{} is in no layer", module[0]));
    let is_breach = |used: &Vec<String>| {
        let is_between_rules = module[0] == "codes" && used[0] == "codes";
        rank(used) > Some(own)
            || (is_between_rules && !used.starts_with(leaf(module)) && !SHARED_BY_RULES.contains(&&*used[1]))
    };
    let foreign = OWNERS.iter().filter(|(name, owner)| module[0] != *owner && text.contains(&format!(" {name}::")));
    let used = used_by(module, text).into_iter().filter(is_breach).map(|used| used.join("::"));
    used.chain(foreign.map(|(name, _)| name.to_string()))
        .map(|used| format!("{} uses {used}", module.join("::")))
        .collect()
}

#[test]
fn each_layer_uses_only_those_before_it_and_no_chapter_uses_another() {
    let sources = sources(&root().join("src"), &[]);
    assert!(sources.len() > 300);
    let found: Vec<String> = sources.iter().flat_map(|(module, text)| breaches(module, text)).collect();
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_breach_is_found_however_it_is_written() {
    let count =
        |module: &str, text: &str| breaches(&module.split('/').map(String::from).collect::<Vec<_>>(), text).len();
    assert_eq!(count("plan/rooms", "use crate::{model::Wall, loads::{Load, wind::Blow}};"), 2);
    assert_eq!(count("plan/rooms", "let job = super::super::job::Job::new();"), 1);
    assert_eq!(count("plan/rooms", "use typst::World; use super::Structure;"), 1);
    assert_eq!(count("codes/walls_1994/ch3_layout/spacing", "use super::super::ch1_scope::RULES; use super::ties;"), 1);
    assert_eq!(count("codes/actions/joints", "use crate::codes::{concrete::RULES, prelude::*};"), 1);
}
