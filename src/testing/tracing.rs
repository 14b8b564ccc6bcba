//! No given is an orphan, no symbol has two meanings in one working, and a pier can be followed from slab to soil.

use super::house::House;
use super::{assert_near, samples};
use crate::calc::{Line, Whence};
use crate::codes::RULES;
use crate::findings::sources::{Provenance, Sources};
use crate::findings::{Finding, Item, Listing};

/// A test's workbook may lack the input of the rule that a given names, as with wind, so that is asked only of samples.
pub fn follow(sources: &Sources, finding: &Finding) {
    let rule = finding.rule.name;
    for (named, provenance) in sources.givens(finding) {
        assert!(
            provenance.is_some() || named.meaning.whence.is_some(),
            "{rule}: “{}” is an orphan",
            named.meaning.name.en
        );
        if let Some(Whence::Rules(names)) = named.meaning.whence {
            assert!(names.iter().all(|name| RULES.iter().any(|check| check.name == *name)), "{names:?}");
        }
    }
    let meanings = || finding.calc.lines.iter().filter_map(Line::named).map(|named| named.meaning);
    for one in meanings() {
        let other = meanings().find(|other| other.math == one.math && !other.name.en.eq_ignore_ascii_case(one.name.en));
        assert!(other.is_none(), "{rule}: {} has two meanings", one.math);
    }
}

#[test]
fn no_given_of_any_sample_is_an_orphan() {
    let mut orphans = std::collections::BTreeSet::new();
    for (_, plain) in samples::all() {
        let results = super::read(&plain);
        let sources = Sources::of(&results.rules);
        for finding in results.findings() {
            follow(&sources, finding);
            let own = sources.givens(finding).filter(|(_, provenance)| provenance.is_none());
            orphans.extend(own.map(|(named, _)| (finding.rule.name, named.meaning.name.en)));
        }
    }
    assert!(orphans.is_empty(), "{orphans:?}");
}

fn values(listing: &Listing) -> impl Iterator<Item = f64> {
    listing
        .rows
        .iter()
        .flatten()
        .filter_map(|item| if let Item::Value(named) = item { Some(named.value) } else { None })
}

#[test]
fn each_load_on_a_pier_is_printed_where_its_source_is_said_to_be() {
    let results = samples::results("block-building");
    let sources = Sources::of(&results.rules);
    let of_the_wall = |finding: &&Finding| {
        let is_of_a_strip = finding
            .subject
            .case
            .as_ref()
            .is_none_or(|case| case.variant.as_ref().is_none_or(|it| it.en != "heaviest part"));
        finding.subject.id() == Some("C")
            && is_of_a_strip
            && ["compression", "seismic-wall", "strip-footing"].contains(&finding.rule.name)
    };
    let keys = [
        "N_above",
        "N_floor",
        "w_own",
        "q",
        "V_wall",
        "M_wall_base",
        "pier_share",
        "I_net",
        "G",
        "w_dead",
        "w_live",
        "sigma_0",
    ];
    let mut seen = std::collections::HashSet::new();
    for finding in results.findings().filter(of_the_wall) {
        let is_of_the_whole = |named: &crate::calc::Named| named.meaning.key == "G" && named.index == 0;
        let traced = sources
            .givens(finding)
            .filter(|(named, _)| keys.contains(&named.meaning.key) && named.value != 0.0 && !is_of_the_whole(named));
        for (named, provenance) in traced {
            let printed: Vec<f64> = match provenance {
                Some(Provenance::Table(listing)) => values(listing).collect(),
                Some(Provenance::Working(other)) => {
                    other.calc.lines.iter().filter_map(Line::named).map(|it| it.value).collect()
                }
                _ => Vec::new(),
            };
            let subject = finding.subject.text(&results.project).en;
            assert!(
                printed.iter().any(|value| (value - named.value).abs() < 1e-5),
                "{} of {subject}",
                named.meaning.key
            );
            seen.insert(named.meaning.key);
        }
    }
    assert_eq!(seen.len(), keys.len(), "{seen:?}");
}

/// Strip 1 of X1 is 2 m wide, and takes a triangle of 2 m² from a two-way slab of 4 m by 4 m.
#[test]
fn a_strip_is_taken_down_by_area_times_load() {
    let results = House::plain().add("Openings", "X1|1.5|1|2|0").run();
    let tables = &results.rules.iter().find(|findings| findings.rule.name == "wall-load").unwrap().listings;
    let rows = &tables.iter().find(|table| table.about.contains(&"X1".to_owned())).unwrap().rows;
    let figure = |row: usize, column: usize| if let Item::Value(named) = rows[row][column] { named.value } else { 0.0 };
    // 14 cm of concrete and 2 kN/m² of finishes; 30 cm of stone and two faces of plaster, less half of the door.
    let (slab, wall) = (2.0 * (3.5 + 2.0), (2.0 * 3.0 - 0.5 * 2.0) * (7.2 + 0.88));
    [(0, 4, 2.0), (0, 7, slab), (0, 8, 2.0 * 2.0), (1, 7, wall), (2, 7, slab + wall)]
        .into_iter()
        .for_each(|(row, column, expected)| assert_near(figure(row, column), expected));
}
