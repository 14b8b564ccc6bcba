//! 3-4: tie columns, ring beams, and the floors that they hold.

pub mod column_section;
pub mod columns;
pub mod demand;
pub mod floors;
pub mod ring_section;
pub mod rings;
#[cfg(test)]
mod tests;

use crate::calc::digits::show;
use crate::codes::prelude::*;
use crate::model::layout::Cage;
use crate::model::symbols::CONCRETE_STRENGTH;
use crate::resistance::concrete::beams::cage::spaced_text;

symbols! {
    WIDTH: Length = SIZE, "b", "b", "width", "العرض";
    DEPTH: Length = SIZE, "h", "h", "depth", "ارتفاع المقطع";
    YIELD: Stress = STRESS, "fy", "f_y", "yield stress of the steel", "إجهاد خضوع الفولاذ";
    BARS: Number = NUMBER, "bars", "n", "number of bars", "عدد القضبان";
    DIAMETER: Length = FINE, "phi", "φ", "diameter of the bars", "قطر القضبان";
    STIRRUP: Length = FINE, "phi_stirrup", "φ_t", "diameter of the stirrups", "قطر الأساور";
    STIRRUP_SPACING: Length = SIZE, "s_stirrup", "s_t", "spacing of the stirrups", "تباعد الأساور";
}

/// What [`least_cage`] read, for the limits that only one kind of tie has.
struct Steel {
    bars: Number,
    diameter: Length,
    is_high_yield: bool,
    stirrup_spacing: Option<Length>,
}

/// The limits that 3-4-1 and 3-4-2 share.
fn least_cage(calc: &mut Calc, cage: &Cage) -> Steel {
    let concrete = calc.input(&CONCRETE_STRENGTH, cage.concrete);
    calc.at_least(concrete, constant(150.0, KGF_PER_CM2));
    let steel = calc.input(&YIELD, cage.steel_yield);
    let is_high_yield = calc.branch(steel, AtLeast, constant(4000.0, KGF_PER_CM2));
    if !is_high_yield {
        calc.at_least(steel, constant(2400.0, KGF_PER_CM2));
    }
    let (bars, diameter) = (calc.input(&BARS, cage.bars), calc.input(&DIAMETER, cage.bar_diameter));
    calc.at_least(bars, 4.0);
    calc.at_least(diameter, constant(if is_high_yield { 8.0 } else { 10.0 }, MM));
    if let Some(stirrup) = calc.required(&STIRRUP, cage.stirrup_diameter) {
        calc.at_least(stirrup, constant(6.0, MM));
    }
    Steel { bars, diameter, is_high_yield, stirrup_spacing: calc.required(&STIRRUP_SPACING, cage.stirrup_spacing) }
}

const CAGE_HEADINGS: [Label; 4] =
    [label("Concrete", "الخرسانة"), label("Steel", "الفولاذ"), label("Bars", "التسليح"), label("Stirrups", "الأساور")];

/// The cells of a schedule under [`CAGE_HEADINGS`].
fn cage_items(cage: &Cage) -> [Item; 4] {
    let stirrups =
        cage.stirrup_diameter.value.zip(cage.stirrup_spacing.value).map(|(bar, step)| spaced_text(bar, step));
    let bars = Text::same(format!("{} Ø{}", cage.bars.value, show(cage.bar_diameter.value / MM.scale)));
    [
        CONCRETE_STRENGTH.of(cage.concrete.value).into(),
        YIELD.of(cage.steel_yield.value).into(),
        bars.into(),
        stirrups.map_or(Item::Blank, Item::Text),
    ]
}

fn walls_item(wall: Option<&String>) -> Item {
    Item::Text(wall.map_or(label("all bearing walls", "جميع الجدران الحاملة").into(), Text::same))
}
