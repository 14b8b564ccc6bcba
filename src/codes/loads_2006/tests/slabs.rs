use crate::calc::Status::{Fail, Info, NeedsInput, Pass, Warn};
use crate::codes::loads_2006::tests::*;
use crate::testing::read;

#[test]
fn a_hollow_block_slab_weighs_its_parts() {
    let slab = |changes: &str| {
        room(&format!("Thickness=25|Filler block=38/35 shell 2.5|Block height=18|Rib spacing=50|{changes}"), "")
    };
    // Topping 1.75, ribs 25 × 0.18 × 0.135/0.5, and ten blocks of 11.2 kg.
    expect(&slab(""), "slab-load", &[("g", 1.75 + 1.215 + 1.12 + 2.0)]);
    expect(&slab("Block height=19"), "slab-build-up", &[("W_block", 0.115)]);
    let cases = [("Block height=14", Info), ("Block height=13", NeedsInput), ("Span=two-way", NeedsInput)];
    statuses(slab, "slab-build-up", &cases);
    assert_eq!(slab("Rib spacing=").find("compression", &["A", "vertical"]).status, NeedsInput);
    assert!(read(&room_text("Block height=12", "")).diagnostics.has_errors());
}

#[test]
fn layers_give_finishes_and_stored_goods() {
    let layers = "[Layers]\nSlab|Kind|Substance|Unit weight|Thickness\nS||tiles||3\n||sand||5\nS|||22|2\n";
    expect(&room("", layers), "slab-load", &[("g_finishes", 0.75 + 0.9 + 0.44)]);
    expect(&room("Finishes=0.5", layers), "slab-load", &[("g_finishes", 2.59)]);
    let goods = |height: u32| format!("[Layers]\nSlab|Kind|Substance|Thickness\nS|stored|flour in sacks|{height}\n");
    expect(&room("Use=warehouse", &goods(150)), "slab-load", &[("p", 9.45)]);
    expect(&room("Use=warehouse", &goods(50)), "slab-load", &[("p", 5.0)]);
    assert_eq!(room("", &goods(150)).status("live-load-limit"), Some(Fail));
    assert_eq!(room("", "[Layers]\nSlab|Thickness\nS|5\n").status("slab-load"), Some(NeedsInput));
}

#[test]
fn a_stone_is_weighed_by_its_name() {
    let workbook =
        room_text("", "").replace("Mortar\nM|concrete block|100|50", "Mortar|Unit weight\nM|rubble|400|50|basalt");
    expect(&run(&workbook), "wall-weight", &[("gamma", 30.0)]);
}

/// It weighs 2.12 + 0.88 kN/m², and so 9 kN/m.
fn partition(changes: &str) -> String {
    sheet("Partitions", &format!("Slab=S|Length=4|Height=3|Thickness=15|Weight=2.12|{changes}"))
}

#[test]
fn a_heavy_partition_is_spread_by_how_it_lies() {
    for (slab, changes, even) in [
        ("", "Direction=across the span", 2.0 * 9.0 / 4.0),
        ("", "Direction=across the span|Continuous ends=1", 1.75 * 9.0 / 4.0),
        ("", "Direction=across the span|Continuous ends=2|Length=12", 2.0 * 1.5 * 9.0 / 4.0),
        ("", "Direction=along the span", 9.0 / 1.35),
        ("", "Direction=along the span|Edge distance=0.5", 9.0 / 1.85),
        ("", "Direction=along the span|Edge distance=3", 9.0 / 2.55),
        ("Span=y|Self weight=3", "Direction=along the span|Edge distance=2", 9.0 / 3.0),
        ("Span=two-way", "", 1.5 * 36.0 / 24.0),
    ] {
        expect(&room(slab, &partition(changes)), "slab-load", &[("g", 5.0 + even)]);
    }
    assert_eq!(room("", &partition("")).status("slab-load"), Some(NeedsInput));
}

#[test]
fn walls_take_the_equivalent_load_and_an_earthquake_the_real_one() {
    let across = partition("Direction=across the span");
    assert_near(gained("", &across, DEAD_ON_A), 4.5 * 12.0);
    assert_near(gained("", &across, SEISMIC_WEIGHT), 36.0);
}

#[test]
fn a_light_or_thin_partition_is_live_load() {
    let light = partition("Weight=0.6|Length=10");
    assert_eq!(room("Span=two-way", &light).status("slab-load"), Some(NeedsInput));
    // 1.5 × 1.48 × 3 × 10/24.
    expect(&room("Span=two-way|Light partitions=1", &light), "slab-load", &[("g", 5.0), ("q", 2.0 + 2.775)]);
    expect(&room("Span=two-way|Light partitions=3", &light), "slab-load", &[("q", 5.0)]);
    expect(&room("Span=two-way", &partition("Thickness=9")), "slab-load", &[("g", 5.0), ("q", 4.25)]);
    expect(&room("Light partitions=1|Live=6", ""), "slab-load", &[("q", 7.0)]);
    expect(&room("Light partitions=1|Live=6.1", ""), "slab-load", &[("q", 6.1)]);
}

#[test]
fn a_slope_adds_weight_and_sheds_snow() {
    // The site has 1.5 kN/m² of snow.
    for (slope, dead, variable) in [(10, 6.093, 2.5), (25, 6.62, 2.0), (35, 7.325, 1.7), (60, 12.0, 1.4)] {
        expect(&room(&format!("Use=pitched roof|Slope={slope}"), ""), "slab-load", &[("g", dead), ("q", variable)]);
    }
    statuses(
        |slab| room(slab, ""),
        "slab-load",
        &[("Use=pitched roof", Warn), ("Use=roof|Finishes=3", Info), ("Use=roof|Finishes=2.9", Warn)],
    );
}

#[test]
fn a_store_is_loaded_by_its_height() {
    for (slab, live) in [
        ("book store|Storage height=2", 7.0),
        ("book store|Storage height=4", 9.6),
        ("cold store|Storage height=4", 20.0),
    ] {
        expect(&room(&format!("Use={slab}"), ""), "slab-load", &[("p", live)]);
    }
    let cases = [
        ("Use=book store", NeedsInput),
        ("Use=paper store|Storage height=2|Live=8", Pass),
        ("Use=paper store|Storage height=2|Live=7.9", Fail),
        ("Storage height=2", Warn),
    ];
    statuses(|slab| room(slab, ""), "slab-load", &cases);
}

#[test]
fn a_point_load_is_held_to_the_table() {
    expect(&room("", ""), "slab-load", &[("Q", 1.4)]);
    statuses(
        |slab| room(slab, ""),
        "slab-load",
        &[("Use=classroom|Point load=2.7", Pass), ("Use=classroom|Point load=2.6", Fail)],
    );
}
