//! The values that a designer would try in a cell, from the smallest change on. Loads are never among them.

use crate::calc::at_most;
use crate::calc::units::{CM, KGF_PER_CM2, MM, MPA, Unit};
use crate::model::{MaterialKind, Mortar};

const LONGEST: usize = 24;
/// In cm.
const THICKEST: u32 = 100;
const BAR_DIAMETERS: [f64; 11] = [6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 32.0];
/// In MPa.
const CONCRETE_GRADES: [f64; 8] = [10.0, 12.0, 15.0, 18.0, 20.0, 25.0, 30.0, 35.0];

/// The thicknesses that a material is built in, in metres. Brick goes by half a 25 cm brick and its joint.
pub fn thicknesses(kind: Option<MaterialKind>) -> Vec<f64> {
    let (thinnest, step) = match kind {
        Some(MaterialKind::ClayBrick | MaterialKind::SandLimeBrick) => (12, 13),
        _ => (15, 5),
    };
    (thinnest..=THICKEST).step_by(step).map(|size| f64::from(size) / 100.0).collect()
}

/// `kind` is the material of the cell's row. Empty for a column that is no choice of the designer.
pub fn of(sheet: &str, column: &str, kind: Option<MaterialKind>, now: f64) -> Vec<f64> {
    let name = column.to_lowercase();
    match (sheet, name.as_str()) {
        ("Project" | "Storeys" | "Slabs" | "Openings" | "Loads", _) => Vec::new(),
        ("Materials", "mortar") => above(now, &Mortar::STRENGTHS, KGF_PER_CM2),
        ("Materials", "strength") => above(now, strengths(kind), KGF_PER_CM2),
        ("Chases", "width" | "depth") => down(now, CM.scale),
        (_, "thickness") => thicknesses(kind).into_iter().filter(|size| !at_most(*size, now)).collect(),
        ("Sections" | "Pads" | "Pad footings", "length") => up(now, 5.0 * CM.scale),
        (_, "width" | "depth" | "top width" | "base width" | "bearing length" | "slab bearing" | "rise") => {
            up(now, 5.0 * CM.scale)
        }
        (_, "topping") => up(now, CM.scale),
        (_, "cast length") => down(now, 1.0),
        (_, "concrete strength" | "masonry strength") => above(now, &CONCRETE_GRADES, MPA),
        (_, "bars") => up(now, 2.0),
        (_, name) if name.ends_with(" bars") => up(now, 1.0),
        (_, name) if name.ends_with(" diameter") => above(now, &BAR_DIAMETERS, MM),
        (_, name) if name.ends_with(" spacing") => down(now, 2.5 * CM.scale),
        (_, name) if name.ends_with(" steel") || name == "section modulus" => {
            up(now, 10f64.powf((now.max(1e-5) / 2.0).log10().floor()))
        }
        _ => Vec::new(),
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
