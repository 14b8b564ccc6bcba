//! Random plans, drawn in random ways, import to the walls that they were drawn from.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;

/// On a grid of bays, in decimetres. `picks` are taken in turn for each thickness and opening.
fn walls(widths: &[u32], depths: &[u32], picks: &[usize]) -> Vec<Meant> {
    let mut picks = picks.iter().copied().cycle();
    let mut pick = |count: usize| picks.next().unwrap() % count;
    let outer = [0.25, 0.3, 0.4, 0.55][pick(4)];
    let place = |bays: &[u32], count: usize| f64::from(bays[..count].iter().sum::<u32>()) / 10.0;
    let mut walls = Vec::new();
    for (along, across, is_upright) in [(widths, depths, false), (depths, widths, true)] {
        for line in 0..=across.len() {
            let (offset, length, is_outer) = (place(across, line), place(along, along.len()), line % across.len() == 0);
            let ends = if is_upright { [offset, 0.0, offset, length] } else { [0.0, offset, length, offset] };
            let mut one = wall(ends, if is_outer { outer } else { [0.1, 0.2, 0.25, 0.3][pick(4)] });
            for bay in 0..along.len() {
                let Some(&kind) = OpeningKind::ALL.get(pick(4)) else { continue };
                let kind = if kind == OpeningKind::Window && !is_outer { OpeningKind::Door } else { kind };
                let (width, nib) = ([0.8, 0.9, 1.2][pick(3)], outer / 2.0 + [0.1, 0.3, 0.7][pick(3)]);
                one = one.with(kind, [place(along, bay) + nib, place(along, bay + 1) - nib - width][pick(2)], width);
            }
            walls.push(one);
        }
    }
    walls
}

fn draw(sketch: &mut Sketch, layer: &str, walls: &[Meant], style: usize) {
    let is_a_jamb = |edge: &Axis| {
        walls.iter().any(|one| {
            one.openings.iter().any(|(gap, _)| one.band(*gap, -0.05).covers(edge.at(edge.length / 2.0), 0.001))
        })
    };
    let whole = masonry(walls);
    match style {
        0 => _ = sketch.outlines(layer, &whole),
        1 => whole.iter().for_each(|area| _ = sketch.hatch(layer, area)),
        // Each wall by itself, through those that it meets.
        2 => walls.iter().for_each(|one| _ = sketch.outlines(layer, &masonry(std::slice::from_ref(one)))),
        // No jambs, and each face in two strokes that overlap.
        _ => {
            for edge in whole.iter().flat_map(Polygon::edges).filter(|edge| !is_a_jamb(edge)) {
                sketch.line(layer, edge.start, edge.at(0.6 * edge.length)).line(
                    layer,
                    edge.end(),
                    edge.at(0.5 * edge.length),
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 80, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_random_plan_imports_to_its_own_walls(
        [widths, depths] in prop::array::uniform2(prop::collection::vec(28..55_u32, 1..=3)),
        picks in prop::collection::vec(0..12_usize, 41),
        (style, unit, layer) in (0..4_usize, 0..3_usize, 0..3_usize),
        (degrees, x, y) in (prop_oneof![Just(0), 1..360], -900..900, -900..900),
    ) {
        let walls = walls(&widths, &depths, &picks);
        let turn = Turn { origin: at(f64::from(x), f64::from(y)), angle: f64::from(degrees).to_radians() };
        let (mut sketch, layer) = (Sketch { turn, ..Sketch::new(Unit::ALL[unit]) }, ["A-WALL", "جدران", "L1"][layer]);
        draw(&mut sketch, layer, &walls, style);
        sketch.symbols(&walls, ["L2", "L3"]).line(layer, at(0.9, 0.9), at(1.8, 1.3));
        let (bearing, thin): (Vec<Meant>, Vec<Meant>) = walls.into_iter().partition(|one| one.thickness >= 0.2);
        let tracing = sketch.assert_gives(&bearing);
        prop_assert_eq!((tracing.partitions.len(), tracing.leftovers.len()), (thin.len(), 1));
    }
}
