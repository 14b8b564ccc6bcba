//! A plain house for the tests of chapters 1, 2, 3 and 8, which each test changes in one respect.

use super::{read, run};
use crate::calc::Status;
use crate::results::Results;

/// Walls of 30 cm on a grid: X1, X2... along x and Y1, Y2... along y, with a two-way slab on each cell.
/// The storeys are S1, S2... from the lowest, 3 m high.
pub struct House(String);

impl House {
    /// Two storeys of 8 m by 8 m, in four rooms.
    pub fn plain() -> Self {
        Self::storeys(2)
    }

    pub fn storeys(count: usize) -> Self {
        Self::grid(count, &[0.0, 4.0, 8.0], &[0.0, 4.0, 8.0])
    }

    pub fn grid(storeys: usize, xs: &[f64], ys: &[f64]) -> Self {
        let mut lines = vec![Self::bare(storeys).0, "[Walls]".to_owned()];
        let (x0, x1, y0, y1) = (xs[0], xs[xs.len() - 1], ys[0], ys[ys.len() - 1]);
        lines.extend(ys.iter().zip(1..).map(|(y, n)| format!("X{n}|{x0}|{y}|{x1}|{y}|30|M")));
        lines.extend(xs.iter().zip(1..).map(|(x, n)| format!("Y{n}|{x}|{y0}|{x}|{y1}|30|M")));
        lines.push("[Slabs]".to_owned());
        for (x, i) in xs.windows(2).zip(1..) {
            for (y, j) in ys.windows(2).zip(1..) {
                lines.push(format!("P{i}{j}|{}|{}|{}|{}|two-way|14|residential", x[0], y[0], x[1], y[1]));
            }
        }
        Self(lines.join("\n") + "\n")
    }

    /// Storeys and a material, with the headers of the other sheets.
    pub fn bare(storeys: usize) -> Self {
        let storeys: Vec<String> = (1..=storeys).map(|n| format!("S{n}|3")).collect();
        Self(format!(
            "[Project]\nItem|Value\nUse|residential\nAltitude|0
            [Materials]\nID|Type|Strength|Mortar|Unit weight|Course height|Stone size|Stone share|Holes
            M|dressed stone|250|50|24
            [Storeys]\nName|Height|Basement|Stair head\n{}
            [Walls]\nID|X1|Y1|X2|Y2|Thickness|Material|From storey|To storey|Role|Cast length
            [Openings]\nWall|Position|Width|Height|Sill|From storey|To storey
            [Slabs]\nID|X1|Y1|X2|Y2|Span|Thickness|Use|Live|Light partitions|From storey|To storey\n",
            storeys.join("\n")
        ))
    }

    #[track_caller]
    pub fn change(self, from: &str, to: &str) -> Self {
        assert!(self.0.contains(from), "no {from} in {}", self.0);
        Self(self.0.replace(from, to))
    }

    /// `rows` are parted by semicolons.
    pub fn add(self, sheet: &str, rows: &str) -> Self {
        Self(format!("{}[{sheet}]\n{}\n", self.0, rows.replace(';', "\n")))
    }

    /// The cells after the material's ID.
    pub fn of(self, material: &str) -> Self {
        self.change("dressed stone|250|50|24", material)
    }

    pub fn run(&self) -> Results {
        run(&self.0)
    }

    pub fn read(&self) -> Results {
        read(&self.0)
    }

    #[track_caller]
    pub fn status(&self, rule: &str) -> Option<Status> {
        self.run().status(rule)
    }
}

/// The rule passes the house that `build` makes of the first value, and fails that of the second.
#[track_caller]
pub fn assert_limit<T: Copy + std::fmt::Debug>(rule: &str, [inside, outside]: [T; 2], build: impl Fn(T) -> House) {
    assert_eq!(build(inside).status(rule), Some(Status::Pass), "{rule} at {inside:?}");
    assert_eq!(build(outside).status(rule), Some(Status::Fail), "{rule} at {outside:?}");
}
