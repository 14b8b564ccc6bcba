//! The permit sheets import to the walls that they were made from.

use super::*;
use crate::drawing::sheets::tests::drawn;
use crate::geometry::Rectangle;
use crate::testing::{self, samples};
use crate::text::Language;

#[test]
fn the_lowest_storey_of_the_sheets_gives_its_walls_and_openings_back() {
    for name in ["example", "stone-house", "skew-house", "courtyard-house", "block-building"] {
        let results = testing::read(&samples::text(name));
        let built: Vec<_> = results.structure.walls.iter().filter(|wall| wall.storey == 0).collect();
        let window = Rectangle::around(built.iter().flat_map(|wall| wall.axis.ends())).widened(2.0);
        let bytes = crate::cad::write(&drawn(&results, Language::Arabic));
        let import = imported(&bytes, &Choices { windows: vec![window], ..Choices::default() }).unwrap();
        let found = &import.storeys[0].tracing.walls;

        for wall in &built {
            for point in [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| wall.axis.at(share * wall.axis.length)) {
                let is_it = |its: &crate::import::Wall| {
                    its.axis.distance(point) < 0.01 && (its.thickness - wall.thickness).abs() < 0.002
                };
                assert!(found.iter().any(is_it), "{name}: {} at {point:?}", wall.name());
            }
        }
        let lengths: [f64; 2] =
            [found.iter().map(|wall| wall.axis.length).sum(), built.iter().map(|wall| wall.axis.length).sum()];
        testing::assert_near(lengths[0], lengths[1]);

        let gaps: Vec<Axis> =
            found.iter().flat_map(|wall| wall.openings.iter().map(|gap| wall.axis.part(gap.stretch))).collect();
        let holes: Vec<Axis> =
            built.iter().flat_map(|wall| wall.openings.iter().map(|hole| wall.axis.part(hole.stretch))).collect();
        for hole in &holes {
            let is_it = |gap: &Axis| {
                (gap.length - hole.length).abs() < 0.01 && hole.ends().iter().all(|end| gap.distance(*end) < 0.01)
            };
            assert!(gaps.iter().any(is_it), "{name}: {hole:?}");
        }
        assert_eq!(gaps.len(), holes.len(), "{name}");
    }
}
