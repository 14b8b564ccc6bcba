//! The values that a designer would try in a cell, from the smallest change on. Loads are never among them.

use crate::calc::at_most;
use crate::calc::units::{KGF_PER_CM2, Unit};
use crate::input::schema::Cure;
use crate::model::MaterialKind;

const LONGEST: usize = 24;
/// In cm.
const THICKEST: u32 = 100;

/// The thicknesses that a material is built in, in metres. Brick goes by half a 25 cm brick and its joint.
pub fn thicknesses(kind: Option<MaterialKind>) -> Vec<f64> {
    let (thinnest, step) = match kind {
        Some(MaterialKind::ClayBrick | MaterialKind::SandLimeBrick) => (12, 13),
        _ => (15, 5),
    };
    (thinnest..=THICKEST).step_by(step).map(|size| f64::from(size) / 100.0).collect()
}

/// `kind` is the material of the cell's row.
pub fn of(cure: Cure, kind: Option<MaterialKind>, now: f64) -> Vec<f64> {
    match cure {
        Cure::None => Vec::new(),
        Cure::Up(step) => up(now, step),
        Cure::Down(step) => down(now, step),
        Cure::Among(figures, unit) => above(now, figures, unit),
        Cure::Thicker => thicknesses(kind).into_iter().filter(|size| !at_most(*size, now)).collect(),
        Cure::Stronger => above(now, strengths(kind), KGF_PER_CM2),
        Cure::More => up(now, libm::pow(10.0, libm::log10(now.max(1e-5) / 2.0).floor())),
    }
}

/// The rows of tables 5-1 to 5-3, in kgf/cm².
fn strengths(kind: Option<MaterialKind>) -> &'static [f64] {
    match kind {
        Some(kind) if kind.is_stone() => &[150.0, 250.0, 400.0, 600.0],
        Some(kind) if kind.is_masonry() => &[75.0, 100.0, 150.0, 200.0],
        Some(kind) if kind.is_unreinforced_concrete() => &[100.0, 120.0, 150.0],
        _ => &[180.0, 200.0, 250.0, 300.0, 350.0],
    }
}

fn above(now: f64, figures: &[f64], unit: Unit) -> Vec<f64> {
    figures.iter().map(|figure| figure * unit.scale).filter(|value| !at_most(*value, now)).collect()
}

/// The whole multiples of `step` above `now`.
fn up(now: f64, step: f64) -> Vec<f64> {
    let first = (now / step + 1e-6).floor() + 1.0;
    (0..LONGEST).map(|rung| (first + rung as f64) * step).collect()
}

/// The whole multiples of `step` between `now` and zero.
pub fn down(now: f64, step: f64) -> Vec<f64> {
    let first = (now / step - 1e-6).ceil() - 1.0;
    (0..LONGEST).map(|rung| (first - rung as f64) * step).take_while(|value| *value > 0.0).collect()
}
