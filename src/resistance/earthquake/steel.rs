//! The steel that a wall's tie columns give it.

use crate::analysis::Analysed;
use crate::calc::prelude::*;
use crate::geometry::{Stretch, TOLERANCE, tidy};
use crate::plan::WallStorey;
use crate::plan::ties::TieOnWall;
use crate::plan::wall_line::WallLine;
use crate::resistance::concrete::basis::circle;

pub static TIE_STEEL: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-2",
    "A bearing wall counts as tied if it has a tie column on each side of its middle. In bending only the outermost one on each side acts, and compression steel counts up to the area of the tension steel. Walls in line count as one.",
    "يُعد الجدار الحامل مدعماً إذا كان فيه رابط شاقولي في كل من جانبي منتصفه. ويعمل في الانعطاف أبعد رابط في كل جهة فقط، ولا يُحسب من تسليح الضغط أكثر من مساحة تسليح الشد. وتُعد الجدران المتصلة على استقامة واحدة جداراً واحداً.",
);

/// The tie columns of a wall that counts as tied, in order along it.
#[derive(Clone, Debug, PartialEq)]
pub struct Tied {
    /// Each one's place along the line, its area of steel, and the index of the wall that it stands in.
    columns: Vec<(f64, f64, usize)>,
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
    /// Places are measured from the start of the whole line.
    pub fn of(job: &Analysed, line: &WallLine) -> Option<Self> {
        let (whole, cage) = (line.whole(), |tie: &TieOnWall| job.project.layout.tie_columns[tie.row].cage);
        let ties =
            || line.parts.iter().flat_map(|&wall| job.ties.on_wall[wall.index].iter().map(move |tie| (wall, tie)));
        let column = |(wall, tie): (&WallStorey, &TieOnWall)| {
            let mut ends = [0.0, wall.axis.length].into_iter().zip(wall.continued);
            let is_shared = ends.any(|(end, next)| next.is_some() && (tie.at - end).abs() <= wall.thickness);
            let area = cage(tie).bars.value * circle(cage(tie).bar_diameter.value);
            let at = line.place(wall, wall.axis.whole().clamp(tie.at)) - whole.from;
            (at, if is_shared { area / 2.0 } else { area }, wall.index)
        };
        let columns: Vec<_> = ties().map(column).collect();
        let has_one = |side: f64| columns.iter().any(|(at, ..)| tidy((at - whole.length() / 2.0) * side) > 0.0);
        let steel_yield = ties().map(|(_, tie)| cage(tie).steel_yield.value).fold(f64::INFINITY, f64::min);
        (line.wall.is_bearing() && has_one(1.0) && has_one(-1.0)).then_some(Self { columns, steel_yield })
    }

    pub fn area_in(&self, wall: &WallStorey) -> f64 {
        self.columns.iter().filter(|(.., own)| *own == wall.index).map(|(_, area, _)| area).sum()
    }

    /// With tension on the side of the wall's last point if `side` is 1, or of its first if −1.
    pub fn bars(&self, section: Stretch, side: f64) -> Option<Bars> {
        let outermost = |side: f64| {
            let inside = self.columns.iter().filter(|(at, ..)| section.distance(*at) <= TOLERANCE);
            let arms = inside.map(|&(at, area, _)| (tidy((at - section.middle()) * side), area));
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
