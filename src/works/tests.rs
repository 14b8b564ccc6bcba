use super::quantities::{self, Amount};
use super::*;
use crate::findings::Item;
use crate::geometry::Point;
use crate::testing::{self, assert_near, samples};

/// A room of 6 m by 4 m between centre lines and 3 m high, in walls of 30 cm, with one window.
const HUT: &str = "[Project]\nItem|Value\nUse|residential\nAltitude|0\nConcrete strength|20\nSteel yield|400
    Parapet height|1\nParapet thickness|10\nSoil pressure|2
    [Materials]\nID|Type|Strength|Mortar|Unit weight\nM|concrete block|100|50|20
    [Storeys]\nName|Height\nG|3
    [Walls]\nID|X1|Y1|X2|Y2|Thickness|Material\nS|0|0|6|0|30|M\nN|0|4|6|4|30|M\nW|0|0|0|4|30|M\nE|6|0|6|4|30|M
    [Openings]\nWall|Position|Width|Height|Sill\nS|1|1|1.2|1
    [Slabs]\nID|Span|Thickness|Use\nR|two-way|15|roof
    [Ring beams]\nID|Depth|Concrete strength|Steel yield|Bars|Bar diameter|Stirrup diameter|Stirrup spacing
    RB|30|200|4000|4|12|8|20
    [Lintels]\nID|Type|Depth|Bearing length\nL|concrete|20|25
    [Strip footings]\nID|Type|Width|Thickness|Founding depth|Steps|Top width\nF|cyclopean concrete|80|50|1\n";
const TIES: &str = "[Tie columns]
    ID|Width|Depth|Concrete strength|Steel yield|Bars|Bar diameter|Stirrup diameter|Stirrup spacing
    TC|30|30|200|4000|4|10|6|25\n";

fn amount(results: &Results, storey: Option<usize>, kind: Kind) -> Amount {
    let bill = quantities::bill(&Works::of(results));
    let own: Vec<Amount> = bill.iter().filter(|(key, _)| (key.0, key.1) == (storey, kind)).map(|(_, it)| *it).collect();
    Amount { volume: own.iter().map(|it| it.volume).sum(), steel: own.iter().map(|it| it.steel).sum() }
}

fn left_out(results: &Results) -> String {
    let listings = quantities::listings(results);
    let rows = listings.last().unwrap().rows.iter().flatten();
    rows.map(|item| if let Item::Text(text) = item { format!("{}\n", text.en) } else { String::new() }).collect()
}

#[test]
fn a_plain_room_has_the_volumes_of_its_centre_line() {
    let results = testing::read(HUT);
    let volume = |storey, kind| amount(&results, storey, kind).volume;
    // The centre line is 20 m long. The lintel is 1.5 m long.
    assert_near(volume(Some(0), Kind::Wall), 20.0 * 0.3 * 2.7 - 1.0 * 1.2 * 0.3 - 1.5 * 0.2 * 0.3);
    assert_near(volume(Some(0), Kind::Lintel), 0.09);
    assert_near(volume(Some(0), Kind::RingBeam), 1.8);
    assert_near(volume(Some(0), Kind::Slab), 5.7 * 3.7 * 0.15);
    assert_near(volume(Some(0), Kind::Parapet), 2.0);
    assert_near(volume(None, Kind::Strip), 20.0 * 0.8 * 0.5);
    assert_near(volume(None, Kind::RingBeam), 1.8);
    // Between the ring beam on the footing and the floor.
    assert_near(volume(None, Kind::Wall), 20.0 * 0.3 * 0.2);
}

#[test]
fn steel_is_that_of_the_bars_and_stirrups_by_the_trade_tables() {
    let results = testing::read(&format!("{HUT}{TIES}"));
    // Bars of 6, 8, 10 and 12 mm weigh 0.222, 0.395, 0.617 and 0.888 kg/m. The cover is 2.5 cm.
    assert_near(amount(&results, Some(0), Kind::RingBeam).steel, 20.0 * 4.0 * 0.888 + 100.0 * 4.0 * 0.242 * 0.395);
    // One at each corner, and one in each wall that is over 5 m long.
    let ties = amount(&results, Some(0), Kind::TieColumn);
    assert_near(ties.steel, 6.0 * (3.0 * 4.0 * 0.617 + 12.0 * 4.0 * 0.244 * 0.222));
    assert_near(ties.volume, 6.0 * 0.09 * 3.0);
    assert_near(amount(&results, Some(0), Kind::RingBeam).volume, 1.8 - 6.0 * 0.027);
}

#[test]
fn skew_corners_are_mitred_so_that_the_centre_line_still_gives_the_volume() {
    // A trapezium with sides of 9, 5, 6 and 4 m.
    let results = testing::read(&HUT.replace("S|0|0|6|0", "S|0|0|9|0").replace("E|6|0|6|4", "E|9|0|6|4"));
    assert_near(amount(&results, Some(0), Kind::RingBeam).volume, 24.0 * 0.09);
    assert_near(amount(&results, None, Kind::Strip).volume, 24.0 * 0.4);
}

#[test]
fn a_stepped_footing_is_measured_by_its_layers_and_a_shallow_one_holds_its_ring_beam() {
    let stepped = testing::read(&HUT.replace("80|50|1", "100|80|1.5|2|70"));
    assert_near(amount(&stepped, None, Kind::Strip).volume, 20.0 * 0.4 * (1.0 + 0.7));
    let shallow = testing::read(&HUT.replace("80|50|1", "80|50"));
    assert_near(amount(&shallow, None, Kind::Strip).volume, 8.0 - 1.8);
    assert_eq!(amount(&shallow, None, Kind::Wall).volume, 0.0);
}

#[test]
fn the_lowest_ring_beam_lies_where_its_row_puts_it() {
    let raised =
        HUT.replace("Stirrup spacing\n", "Stirrup spacing|Top below floor\n").replace("12|8|20", "12|8|20|0.05");
    let results = testing::read(&raised);
    let works = Works::of(&results);
    let ring = works.solids.iter().find(|solid| solid.kind == Kind::RingBeam && solid.is_foundation).unwrap();
    assert_near(ring.levels.to, -0.05);
    assert_near(ring.levels.from, -0.35);
}

#[test]
fn an_outer_leaf_is_measured_on_its_own_centre_line() {
    let faced = HUT
        .replace("Thickness|Material\n", "Thickness|Material|Outer leaf|Outer material|Cavity\n")
        .replace("|30|M", "|30|M|10|C|5")
        .replace("[Storeys]", "C|dressed stone|250|50|24\n[Storeys]");
    let bill = quantities::bill(&Works::of(&testing::run(&faced)));
    // It lies 25 cm outside the wall's.
    let expected = (20.0 + 8.0 * 0.25) * 0.1 * 3.0 - 1.2 * 0.1 - 1.5 * 0.2 * 0.1;
    assert_near(bill[&(Some(0), Kind::Wall, Substance::Material(1))].volume, expected);
}

#[test]
fn the_mixed_sample_has_its_pads_tie_beams_and_reinforced_walls() {
    let results = samples::results("mixed");
    let pads = amount(&results, None, Kind::Pad);
    // Four of 1.7 m by 1.7 m by 0.45 m, with bars of 14 mm (1.208 kg/m) every 15 cm each way.
    assert_near(pads.volume, 4.0 * 1.7 * 1.7 * 0.45);
    assert_near(pads.steel, 4.0 * 2.0 * 1.7 / 0.15 * 1.7 * 1.208);
    assert_near(amount(&results, Some(1), Kind::Column).volume, 4.0 * 0.09 * 3.1);
    let works = Works::of(&results);
    let beams = works.solids.iter().filter(|solid| solid.kind == Kind::GroundBeam);
    assert_near(beams.map(|beam| beam.axis.unwrap().length).sum(), 4.0 * (2.0 * 3.8 + 2.0 * 3.0));
    // K1 is 5 m by 3.1 m: two meshes of 12 and 10 mm at 20 cm, and ten bars of 16 mm (1.578 kg/m) at each end.
    let core = works.solids.iter().find(|it| (it.kind, it.name.as_str(), it.storey) == (Kind::Wall, "K1", 1)).unwrap();
    assert_near(core.steel.unwrap(), 2.0 * 15.5 * (0.888 + 0.617) / 0.2 + 20.0 * 3.1 * 1.578);
    assert!(works.absent.is_empty() && !left_out(&results).contains("input is missing"));
}

#[test]
fn what_lacks_input_is_named_as_left_out() {
    let lacking = HUT.replace("80|50|1", "").replace("12|8|20", "12").replace("L|concrete|20|25", "");
    let said = left_out(&testing::read(&lacking));
    for line in ["no sizes, under: E, N, S, W", "no row gives, in: S", "input is missing: RB"] {
        assert!(said.contains(line), "{said}");
    }
    let short = samples::text("mixed").replace("40 | 3.8", "40 | 3.5");
    assert!(left_out(&testing::read(&short)).contains("Tie beams from C1, C2, C3, C4"));
    assert!(quantities::listings(&samples::results("members")).is_empty());
}

#[test]
fn a_section_shows_every_bar_once_and_inside_its_stirrup() {
    let set = |count, layers| crate::findings::BarSet { count, diameter: 0.012, layers };
    let layouts = [
        (Layout::Perimeter(set(7.0, 1.0), None), 7),
        (Layout::Perimeter(set(10.0, 1.0), Some([3.0, 4.0])), 10),
        (Layout::Faces { bottom: set(5.0, 2.0), top: set(2.0, 1.0) }, 7),
        (Layout::Circle(set(6.0, 1.0)), 6),
    ];
    for (layout, count) in layouts {
        let size = Point { x: 0.3, y: 0.4 };
        let bars = Section { size, layout, stirrups: Some([0.008, 0.2]), legs: 2.0, at_ends: None }.bars(0.025);
        assert_eq!(bars.len(), count);
        for (index, (bar, _)) in bars.iter().enumerate() {
            assert!(bar.x.abs() < 0.1111 && bar.y.abs() < 0.1611, "{layout:?}");
            assert!(bars[..index].iter().all(|(other, _)| (*other - *bar).length() > 0.03), "{layout:?}");
        }
    }
}
