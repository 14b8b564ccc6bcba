//! 5-5-3: the shrinkage bars on the sides of a large beam.

use crate::codes::prelude::*;
use crate::resistance::concrete::basis::{self, bar_area, circle};
use crate::resistance::concrete::beams::{BarSet, Cage};

pub const SKIN_HEADING: Label = label("On each side", "قضبان التقلص لكل وجه");

symbols! {
    SKIN_COUNT: Number = NUMBER, "n_skin", "n_sh", "Shrinkage bars on each side", "عدد قضبان التقلص في كل وجه";
    SKIN_STEEL: Area = STEEL_AREA, "As_skin", "A_sh", "Area of the shrinkage bars", "مساحة قضبان التقلص";
    SKIN_BAR: Length = FINE, "phi_skin", "φ_sh", "Diameter of the shrinkage bars", "قطر قضبان التقلص";
}

/// A section over 60 cm deep, or over 0.2 m², has them. Gives their entry in a schedule.
pub fn skin_bars(calc: &mut Calc, [width, depth]: [Length; 2], cage: &Cage) -> Item {
    let is_deep = calc.compare(Role::Guard, depth, Above, constant(60.0, CM));
    if !(is_deep || calc.compare(Role::Guard, width * depth, Above, constant(0.2, M2))) {
        return Item::Blank;
    }
    let diameter = if cage.bottom.diameter.max(cage.top.diameter) > 0.020 { 0.014 } else { 0.010 };
    let diameter = f64::max(diameter, cage.bottom.diameter.max(cage.top.diameter) / 2.0);
    let by_area = 0.001 * width.value() * depth.value() / (2.0 * circle(diameter));
    let count = (by_area.max(depth.value() / 0.30 - 1.0) - 1e-9).ceil().max(1.0);
    let (bars, bar) = (calc.cite(&SKIN_COUNT, count, basis::CHOSEN), calc.cite(&SKIN_BAR, diameter, basis::CHOSEN));
    let steel = calc.step(&SKIN_STEEL, 2.0 * bars * bar_area(bar));
    calc.detail(0.001 * width * depth, steel);
    BarSet { count, diameter, layers: 1.0 }.text().into()
}
