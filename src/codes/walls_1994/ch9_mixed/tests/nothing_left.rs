//! In each kind of mixed system, every member and storey has a verdict and the load balances.

use super::frames::{framed_top, shops};
use crate::calc::Status;
use crate::findings::Finding;
use crate::model::MaterialKind;
use crate::results::Results;
use crate::testing::run;

#[track_caller]
fn assert_all_is_judged(results: &Results) {
    let structure = &results.structure;
    let is_judged = |rules: &[&str], id: Option<&str>, storey: usize| {
        let is_it =
            |one: &Finding| one.subject.id() == id && one.subject.storey == Some(storey) && one.status != Status::Info;
        assert!(rules.iter().any(|rule| results.of_rule(rule).iter().any(is_it)), "{rules:?} {id:?} {storey}");
    };
    for wall in &structure.walls {
        let is_reinforced = results.project.materials[wall.row.material.value].kind == MaterialKind::ReinforcedConcrete;
        is_judged(&[if is_reinforced { "concrete-wall" } else { "compression" }], Some(&wall.row.id), wall.storey);
        if wall.storey == 0 {
            is_judged(&["strip-footing"], Some(&wall.row.id), 0);
        }
    }
    for column in &structure.columns {
        is_judged(&["column-axial"], Some(&column.id), column.storey);
        if column.stands_on.is_none() {
            let under = format!("under {}", column.id);
            let is_its = |one: &Finding| match &one.subject.part {
                Some(part) => part.text().en.starts_with(&under),
                None => one.subject.id() == Some(&column.id),
            };
            assert!(results.of_rule("pad-soil").iter().any(is_its), "{under}");
        }
    }
    for beam in &structure.beams {
        is_judged(&["beam-strength"], Some(&beam.row.id), beam.storey);
    }
    for storey in 0..results.project.storeys.len() {
        is_judged(&["storey-rigidity", "frame-force"], None, storey);
    }
    assert_eq!(results.status("load-balance"), Some(Status::Pass));
}

#[test]
fn with_a_core_and_columns() {
    let results = run(include_str!("../../../../../samples/source/mixed.txt"));
    assert_all_is_judged(&results);
    // The core takes part of the earthquake, and the masonry the rest.
    assert!(results.find("wall-share", &["K1", "G", "earthquake y"]).value("V") > 0.0);
    assert!((0.1..0.9).contains(&results.find("seismic-total", &["y", "G"]).value("share")));
}

#[test]
fn with_a_frame_under_the_walls_or_over_them() {
    assert_all_is_judged(&run(&shops("")));
    assert_all_is_judged(&framed_top(""));
}
