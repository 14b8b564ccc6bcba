//! One answer however a building is typed: seeded, on random plans with a skew wall and an L-shaped room.

use proptest::prelude::*;

use super::properties::verdicts;
use super::run;
use crate::geometry::{Axis, Point};

/// A small room in the south-west corner, an L-shaped one round it, and a third against a skew east wall.
#[derive(Clone, Debug)]
struct Plot {
    xs: [f64; 4],
    ys: [f64; 3],
    /// How far the east wall leans in.
    skew: f64,
    /// In cm, for each wall.
    thicknesses: Vec<f64>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Typing {
    /// The share of each wall's length at which it is cut into two rows, the second drawn backwards.
    cut: Option<f64>,
    by_faces: bool,
    by_axes: bool,
    typical_slab: bool,
    mirrored: bool,
    /// In degrees, on a survey grid.
    turn: Option<f64>,
}

fn plots() -> impl Strategy<Value = Plot> {
    let metres = |tenths: std::ops::Range<u32>| tenths.prop_map(|tenths| f64::from(tenths) / 10.0);
    let thicknesses = prop::collection::vec(prop::sample::select(vec![25.0, 30.0, 40.0]), 7);
    (metres(25..32), metres(20..27), metres(40..55), metres(25..32), metres(20..27), metres(1..12), thicknesses)
        .prop_map(|(a, b, c, d, e, skew, thicknesses)| Plot {
            xs: [0.0, a, a + b, a + b + c],
            ys: [0.0, d, d + e],
            skew,
            thicknesses,
        })
}

fn typings() -> impl Strategy<Value = Typing> {
    (prop::option::of(0.1..0.9), any::<[bool; 4]>(), prop::option::of(-180.0..180.0)).prop_map(
        |(cut, [by_faces, by_axes, typical_slab, mirrored], turn)| Typing {
            cut,
            by_faces,
            by_axes,
            typical_slab,
            mirrored,
            turn,
        },
    )
}

impl Plot {
    fn point(&self, i: usize, j: usize) -> Point {
        Point { x: self.xs[i] - if (i, j) == (3, 2) { self.skew } else { 0.0 }, y: self.ys[j] }
    }

    fn rooms(&self) -> Vec<Vec<Point>> {
        let rooms: [&[(usize, usize)]; 3] = [
            &[(0, 0), (1, 0), (1, 1), (0, 1)],
            &[(1, 0), (2, 0), (2, 2), (0, 2), (0, 1), (1, 1)],
            &[(2, 0), (3, 0), (3, 2), (2, 2)],
        ];
        rooms.iter().map(|room| room.iter().map(|&(i, j)| self.point(i, j)).collect()).collect()
    }

    fn workbook(&self, typing: Typing) -> String {
        let typed = |point: Point| {
            let point = Point { x: if typing.mirrored { -point.x } else { point.x }, ..point };
            typing
                .turn
                .map_or(point, |turn| point.turned(f64::to_radians(turn)) + Point { x: 312_450.0, y: 3_705_120.0 })
        };
        let pair = |point: Point, between: &str| format!("{:.6}{between}{:.6}", typed(point).x, typed(point).y);
        let (mut axes, mut walls, mut openings) = (Vec::new(), String::new(), String::new());
        let mut end = |point: Point| {
            if !typing.by_axes {
                return format!("|{}", pair(point, "|"));
            }
            let n = axes.len();
            axes.push(format!("A{n}|x|{:.6}\nB{n}|y|{:.6}\n", typed(point).x, typed(point).y));
            format!("A{n}/B{n}||")
        };
        let ends = [(0, 0, 3, 0), (3, 0, 3, 2), (3, 2, 0, 2), (0, 2, 0, 0), (2, 0, 2, 2), (1, 0, 1, 1), (1, 1, 0, 1)];
        for (n, ((i, j, k, l), thickness)) in ends.into_iter().zip(&self.thicknesses).enumerate() {
            let axis = Axis::between(self.point(i, j), self.point(k, l));
            openings += &format!("{}|0.8|1.2|1\n", pair(axis.at(1.3), "|"));
            let rows = typing.cut.map_or(vec![(0.0, 1.0)], |cut| vec![(0.0, cut), (1.0, cut)]);
            for (row, (from, to)) in rows.into_iter().enumerate() {
                let aside = axis.normal() * if typing.by_faces { thickness / 200.0 } else { 0.0 };
                let face = if (from < to) != typing.mirrored { "left face" } else { "right face" };
                let [start, last] = [from, to].map(|share| end(axis.at(share * axis.length) + aside));
                walls +=
                    &format!("W{n}-{row}|{start}|{last}|{thickness}|M|{}\n", if typing.by_faces { face } else { "" });
            }
        }
        let corners =
            |room: Vec<Point>| room.into_iter().map(|corner| pair(corner, " ")).collect::<Vec<_>>().join("; ");
        let places: Vec<String> =
            if typing.typical_slab { vec![String::new()] } else { self.rooms().into_iter().map(corners).collect() };
        let slabs: String =
            places.iter().enumerate().map(|(n, place)| format!("S{n}|two-way|14|roof|{place}\n")).collect();
        format!(
            "[Project]\nItem|Value\nUse|residential\nAltitude|0\nWind speed|38\nTerrain|3\n\
             [Materials]\nID|Type|Strength|Mortar\nM|concrete block|100|50\n[Storeys]\nName|Height\nG|3\nF|3\n\
             [Axes]\nName|Coordinate|Position\n{}[Walls]\nID|Start|X1|Y1|End|X2|Y2|Thickness|Material|Line\n{walls}\
             [Openings]\nX|Y|Width|Height|Sill\n{openings}[Slabs]\nID|Span|Thickness|Use|Corners\n{slabs}",
            axes.concat()
        )
    }
}

proptest! {
    #![proptest_config(super::properties::config(24))]

    #[test]
    fn no_way_of_typing_changes_a_status_or_a_worst_ratio(plot in plots(), typing in typings()) {
        let [before, after] = [Typing::default(), typing].map(|typing| verdicts(&run(&plot.workbook(typing))));
        for (before, after) in before.into_iter().zip(after) {
            prop_assert!(before.1 == after.1 && (before.2 - after.2).abs() < 5e-3 * before.2.max(1.0), "{before:?} became {after:?}");
        }
    }

    #[test]
    fn the_supports_take_the_whole_floor(plot in plots(), typing in typings()) {
        let results = run(&plot.workbook(typing));
        let taken: f64 = results.of_rule("wall-load").iter().map(|wall| wall.value("G_floor")).sum();
        let area = (plot.xs[3] - plot.skew / 2.0) * plot.ys[2];
        // Two ceilings of 3.5 + 3 kN/m².
        prop_assert!((taken / (2.0 * 6.5 * area) - 1.0).abs() < 1e-3);
    }
}
