//! The steel that a wall's tie columns give it.

use crate::analysis::Analysed;
use crate::calc::prelude::*;
use crate::geometry::{Stretch, TOLERANCE, tidy};
use crate::plan::WallStorey;
use crate::plan::ties::{TieOnWall, Ties};
use crate::resistance::concrete::basis::circle;

pub static TIE_STEEL: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-2",
    "A bearing wall counts as tied if it has a tie column on each side of its middle. In bending only the outermost one on each side acts, and compression steel counts up to the area of the tension steel. Two walls in line each take half of the column between them.",
    "يُعد الجدار الحامل مدعّماً إذا كان فيه رابط شاقولي في كل جهة من منتصفه. لا يعمل في الانعطاف إلا الرابط الطرفي من كل جهة، ولا يُحتسب من تسليح الضغط أكثر من مساحة تسليح الشد. يتقاسم الجداران المتتاليان الرابط الواقع بينهما مناصفة.",
);

/// The tie columns of a wall that counts as tied, in order along it.
#[derive(Clone, Debug, PartialEq)]
pub struct Tied {
    /// Each one's place along the wall, and its area of steel.
    columns: Vec<(f64, f64)>,
    /// The lowest among them.
    pub steel_yield: f64,
}

/// The steel of one section that is bent one way. Arms are measured from the section's middle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bars {
    pub tension: f64,
    pub tension_arm: f64,
    pub compression: f64,
    pub compression_arm: f64,
    pub steel_yield: f64,
}

impl Tied {
    pub fn of(job: &Analysed, ties: &Ties, wall: &WallStorey) -> Option<Self> {
        let own = &ties.on_wall[wall.index];
        let cage = |row: usize| job.project.layout.tie_columns[row].cage;
        let column = |tie: &TieOnWall| {
            let mut ends = [0.0, wall.axis.length].into_iter().zip(wall.continued);
            let is_shared = ends.any(|(end, next)| next.is_some() && (tie.at - end).abs() <= wall.thickness);
            let area = cage(tie.row).bars.value * circle(cage(tie.row).bar_diameter.value);
            (wall.axis.whole().clamp(tie.at), if is_shared { area / 2.0 } else { area })
        };
        let middle = wall.axis.length / 2.0;
        (wall.is_bearing() && own.first()?.at < middle && own.last()?.at > middle).then(|| Self {
            columns: own.iter().map(column).collect(),
            steel_yield: own.iter().map(|tie| cage(tie.row).steel_yield.value).fold(f64::INFINITY, f64::min),
        })
    }

    pub fn area(&self) -> f64 {
        self.columns.iter().map(|(_, area)| area).sum()
    }

    /// With tension on the side of the wall's last point if `side` is 1, or of its first if −1.
    pub fn bars(&self, section: Stretch, side: f64) -> Option<Bars> {
        let outermost = |side: f64| {
            let inside = self.columns.iter().filter(|(at, _)| section.distance(*at) <= TOLERANCE);
            let arms = inside.map(|&(at, area)| (tidy((at - section.middle()) * side), area));
            arms.filter(|(arm, _)| *arm > 0.0).max_by(|a, b| a.0.total_cmp(&b.0))
        };
        let (tension_arm, tension) = outermost(side)?;
        let (compression_arm, compression) = outermost(-side).unwrap_or_default();
        Some(Bars {
            tension,
            tension_arm,
            compression: compression.min(tension),
            compression_arm,
            steel_yield: self.steel_yield,
        })
    }
}
