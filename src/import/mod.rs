//! From an architect's drawing to the rows of a workbook. [`survey`] settles what to read, [`Import::add`] traces the
//! plans that it names, and the import gives its `tables` and `notes`.

mod axes;
mod guess;
mod linework;
mod names;
pub mod notes;
mod plans;
mod stacking;
pub mod tables;
#[cfg(test)]
mod tests;
mod trace;

use crate::geometry::{Point, Rectangle};
use crate::input::dxf::{Drawing, too_large};
use crate::input::limits::{self, Limit};
use crate::model::NamedAxis;
use crate::text::{Label, Text, label};
pub use guess::{Doubt, Survey, survey};
use linework::{Linework, Source};
pub use trace::{OpeningKind, Tracing, Wall};

pub const WALL_LINES: Limit =
    Limit { most: 300_000, what: label("lines on the wall layers", "خط في طبقات الجدران") };

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Millimetre,
    Centimetre,
    Metre,
    Inch,
}

impl Unit {
    pub const ALL: [Unit; 4] = [Unit::Millimetre, Unit::Centimetre, Unit::Metre, Unit::Inch];

    pub fn metres(self) -> f64 {
        [0.001, 0.01, 1.0, 0.0254][self as usize]
    }

    /// As a flag takes it.
    pub fn key(self) -> &'static str {
        ["mm", "cm", "m", "in"][self as usize]
    }

    pub fn label(self) -> Label {
        [
            label("millimetres", "الميليمتر"),
            label("centimetres", "السنتيمتر"),
            label("metres", "المتر"),
            label("inches", "الإنش"),
        ][self as usize]
    }

    /// The one that the drawing's header names.
    fn stated(drawing: &Drawing) -> Option<Unit> {
        Unit::ALL.into_iter().find(|unit| drawing.unit_code == Some([4, 5, 6, 1][*unit as usize]))
    }
}

/// What the user has settled. Whatever is empty is guessed.
#[derive(Clone, Debug, Default)]
pub struct Choices {
    pub layers: Vec<String>,
    pub unit: Option<Unit>,
    /// In the drawing's unit: one for each storey, from the lowest up.
    pub windows: Vec<Rectangle>,
    /// For each storey, the same point of the building, in the drawing's unit.
    pub bases: Vec<Point>,
    /// Of a bearing wall, in metres.
    pub thinnest: Option<f64>,
}

/// One plan. Lengths are in metres, and places are the drawing's own.
#[derive(Clone, Debug)]
pub struct Storey {
    /// 0 for the ground floor.
    pub level: i32,
    pub tracing: Tracing,
    pub axes: Vec<NamedAxis>,
    /// All else that is drawn there.
    pub backdrop: Vec<Vec<Point>>,
    /// What lays it over the lowest storey.
    pub shift: Point,
    /// The share of its walls' length that then stands on a wall of the storey below.
    pub carried: f64,
    base: Option<Point>,
}

impl Storey {
    pub fn name(&self) -> String {
        match self.level {
            0 => "G".to_owned(),
            level if level < 0 => format!("B{}", -level),
            level => format!("F{level}"),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Import {
    /// From the lowest up.
    pub storeys: Vec<Storey>,
    /// What was guessed and what was passed over, drawing by drawing.
    pub remarks: Vec<Text>,
}

impl Import {
    /// Puts the plans of one more drawing on top. The survey must have no doubt.
    pub fn add(&mut self, drawing: &Drawing, survey: &Survey, choices: &Choices) -> Result<(), Text> {
        let (source, scale) = (Source::of(drawing), survey.unit.metres());
        limits::STOREYS.check(self.storeys.len() + survey.taken.len()).map_err(too_large)?;
        for (index, plan) in survey.taken.iter().enumerate() {
            let in_window = || traced(&source.linework(&survey.layers, scale, Some(plan.window), true), choices);
            let tracing = survey.tracing.clone().map_or_else(in_window, Ok)?;
            if tracing.walls.is_empty() {
                return Err(notes::no_walls(drawing, survey, choices, Some(plan.window)));
            }

            let mut storey = Storey {
                level: self.storeys.last().map_or(plan.level.unwrap_or(0).min(0), |below| below.level + 1),
                axes: axes::find(&source, scale, &tracing.walls),
                backdrop: source.backdrop(scale, plan.window),
                shift: Point::default(),
                carried: 1.0,
                base: choices.bases.get(index).map(|base| *base * scale),
                tracing,
            };
            if let Some(below) = self.storeys.last() {
                let (lower, upper) = (&below.tracing.walls, &storey.tracing.walls);
                let step =
                    below.base.zip(storey.base).map_or_else(|| stacking::shift(lower, upper), |(low, high)| low - high);
                (storey.shift, storey.carried) = (below.shift + step, stacking::carried(lower, upper, step));
            }
            self.storeys.push(storey);
        }
        self.remarks.extend(notes::of_drawing(&source, survey, choices));
        Ok(())
    }
}

fn traced(work: &Linework, choices: &Choices) -> Result<Tracing, Text> {
    WALL_LINES.check(work.faces.len()).and_then(|()| trace::trace(work, choices.thinnest, 1.0)).map_err(too_large)
}

/// Of values with their weights.
fn median(values: impl IntoIterator<Item = (f64, f64)>) -> Option<f64> {
    let mut values: Vec<(f64, f64)> = values.into_iter().collect();
    values.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut left = values.iter().map(|(_, weight)| weight).sum::<f64>() / 2.0;
    let is_past_half = |(_, weight): &(f64, f64)| {
        left -= weight;
        left <= 0.0
    };
    values.into_iter().find(is_past_half).map(|(value, _)| value)
}
