//! A worse building is never judged better: seeded, on random boxes with a wall across them.

use proptest::prelude::*;

use super::properties::config;
use super::read;
use super::walls::{WALLS, box_rows};
use crate::calc::Status;
use crate::results::Results;

/// Its floors span along y, from walls S and N to wall C between them.
#[derive(Clone, Debug)]
struct Building {
    /// In metres.
    length: f64,
    span: f64,
    storeys: usize,
    /// In cm.
    thickness: f64,
    bearing: f64,
    /// The position, width, height and sill of each opening in wall S.
    openings: Vec<[f64; 4]>,
    /// The position and the dead load of a beam on wall S.
    beam: (f64, f64),
    /// The position and the size of a live point load on wall S, and of a live line load.
    live: (f64, f64, f64),
    /// Of the block and of the mortar.
    strengths: (u32, u32),
    wind: f64,
    earthquake: f64,
    /// The diameters of the bars in tie columns, if there are any, and in the ring beams.
    bars: (Option<u32>, u32),
    is_typed_as_reactions: bool,
}

fn buildings() -> impl Strategy<Value = Building> {
    let tenths = |range: std::ops::Range<u32>| range.prop_map(|tenths| f64::from(tenths) / 10.0);
    let opening = (tenths(3..12), tenths(6..15), prop::sample::select(vec![(2.1, 0.0), (1.2, 0.9)]));
    let sizes =
        (tenths(60..100), tenths(28..55), 1..=3_usize, prop::sample::select(vec![20.0, 25.0, 30.0]), tenths(4..11));
    let loads = (tenths(5..55), tenths(0..1200), tenths(250..600), tenths(2..25), prop::option::of(Just(10)));
    (sizes, prop::collection::vec(opening, 0..=2), loads).prop_map(
        |((length, span, storeys, thickness, bearing), openings, (at, dead, wind, earthquake, ties))| Building {
            length,
            span,
            storeys,
            thickness,
            bearing: bearing * thickness,
            openings: openings
                .into_iter()
                .zip([0.0, 2.9])
                .map(|((at, width, (height, sill)), from)| [from + at, width, height, sill])
                .collect(),
            beam: (at, dead),
            live: (0.0, 0.0, 0.0),
            strengths: (100, 50),
            wind,
            earthquake: earthquake / 10.0,
            bars: (ties, 10),
            is_typed_as_reactions: false,
        },
    )
}

impl Building {
    fn run(&self) -> Results {
        let Self { length, span, thickness, bearing, wind, earthquake, .. } = self;
        let ((block, mortar), (beam_at, beam), (live_at, point, line)) = (self.strengths, self.beam, self.live);
        let storeys: String = (0..self.storeys).map(|number| format!("F{number}|3\n")).collect();
        let walls = box_rows((*length, 2.0 * span), &format!("{thickness}|M|{bearing}"));
        let header = WALLS.trim_end().split('|').take(7).collect::<Vec<_>>().join("|");
        let openings: String =
            self.openings.iter().map(|[at, width, height, sill]| format!("S|{at}|{width}|{height}|{sill}\n")).collect();
        // 5 kN/m² of dead load and 1 of live. Wall C lies between two end spans.
        let floors = if self.is_typed_as_reactions {
            let (dead, live, e) = (2.5 * span, 0.5 * span, thickness / 2.0 - 3.0 * bearing / 8.0);
            format!("S|{dead}|{live}|{e}\nN|{dead}|{live}|{e}\nC|{}|{}\n", 2.2 * dead, 2.2 * live)
        } else {
            "[Slabs]\nID|Span|Thickness|Self weight|Finishes|Use|Live\nR|y|15|5|0|roof|1\n".to_owned()
        };
        let cage = "Concrete strength|Steel yield|Bars|Bar diameter|Stirrup diameter|Stirrup spacing";
        let ties = self.bars.0.map_or(String::new(), |bar| {
            format!("[Tie columns]\nID|Width|Depth|{cage}\nT|20|20|200|4000|4|{bar}|8|20\n")
        });
        let results = read(&format!(
            "[Project]\nItem|Value\nUse|residential\nAltitude|0\nSoil pressure|1.5\nWind speed|{wind}\nTerrain|2\n\
             Seismic method|coefficient\nSeismic coefficient|{earthquake}\nJoint friction|0.7\nJoint reduction factor|0.7\n\
             [Materials]\nID|Type|Strength|Mortar\nM|concrete block|{block}|{mortar}\n[Storeys]\nName|Height\n{storeys}\
             {header}|Slab bearing\n{walls}C|0|{span}|{length}|{span}|{thickness}|M\n\
             [Openings]\nWall|Position|Width|Height|Sill\n{openings}\
             [Point loads]\nWall|Position|Dead|Live|Eccentricity\nS|{beam_at}|{beam}|0|0\nS|{live_at}|0|{point}|0\n\
             [Strip footings]\nID|Type|Width|Thickness\nF|plain concrete|70|50\n\
             [Ring beams]\nID|Depth|{cage}\nB|30|200|4000|4|{}|8|15\n{ties}\
             [Loads]\nWall|Dead|Live|Eccentricity\nS|0|{line}|0\n{floors}",
            self.bars.1
        ));
        assert!(!results.diagnostics.has_errors(), "{:#?}", results.diagnostics.all());
        results
    }
}

/// Each element and storey in which a rule of strength fails.
fn failures(results: &Results) -> Vec<String> {
    let rules =
        ["compression", "cracked-depth", "tension", "shear", "seismic-total", "strip-footing", "soil-pressure-lateral"];
    let failed = rules.iter().flat_map(|rule| results.of_rule(rule)).filter(|finding| finding.status == Status::Fail);
    failed.map(|finding| finding.subject.place().text(&results.project).en.to_string()).collect()
}

#[track_caller]
fn assert_no_better(worse: &Building, than: &Building) {
    let still = failures(&worse.run());
    let cured: Vec<String> = failures(&than.run()).into_iter().filter(|failure| !still.contains(failure)).collect();
    assert!(cured.is_empty(), "{cured:?} no longer fail");
}

proptest! {
    #![proptest_config(config(16))]

    #[test]
    fn added_live_load_cures_nothing(building in buildings(), live in (0.0..6.0, 0.0..80.0, 0.0..30.0)) {
        assert_no_better(&Building { live, ..building.clone() }, &building);
    }

    #[test]
    fn a_weaker_material_cures_nothing(building in buildings(), strengths in prop::sample::select(vec![(75, 50), (100, 25), (75, 25)])) {
        assert_no_better(&Building { strengths, ..building.clone() }, &building);
    }

    #[test]
    fn a_stronger_wind_or_earthquake_cures_nothing(building in buildings(), factor in 1.01..1.3) {
        let (wind, earthquake) = (building.wind * factor, building.earthquake * factor);
        assert_no_better(&Building { wind, earthquake, ..building.clone() }, &building);
    }

    #[test]
    fn a_floor_typed_as_its_reactions_is_no_better_off(building in buildings()) {
        // Of several storeys, only the highest slab would be a roof.
        let building = Building { storeys: 1, ..building };
        assert_no_better(&Building { is_typed_as_reactions: true, ..building.clone() }, &building);
    }

    #[test]
    fn more_steel_resists_no_less(building in buildings(), ties in 10..=18_u32, rings in 10..=20_u32) {
        let resistance = |bars| Building { bars, ..building.clone() }.run().find("seismic-wall", &["S", "F0"]).value("F");
        let steps = [building.bars, (Some(ties), 10), (Some(ties + 2), 10), (Some(ties + 2), rings)].map(resistance);
        prop_assert!(steps.is_sorted_by(|less, more| *less <= more * (1.0 + 1e-6)), "{steps:?}");
    }

    #[test]
    fn a_small_window_barely_moves_a_footing_s_load(building in buildings(), at in 0.3..5.3) {
        let solid = Building { openings: Vec::new(), ..building };
        let pierced = Building { openings: vec![[at, 0.4, 0.4, 1.6]], ..solid.clone() };
        let [solid_load, pierced_load] = [&solid, &pierced].map(|one| one.run().find("strip-footing", &["S"]).value("w"));
        let own_weight = 0.16 * (0.2 * solid.thickness + 0.88) * solid.storeys as f64;
        prop_assert!((pierced_load - solid_load).abs() <= own_weight + 0.4 * solid_load, "{solid_load} became {pierced_load}");
        prop_assert!(pierced_load >= solid_load - own_weight - 1e-6, "{solid_load} became {pierced_load}");
    }
}
