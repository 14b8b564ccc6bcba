//! Numbers that are out of place in their column, and the unit that was probably meant.

use super::value::Complaint;
use crate::calc::units::{self, Unit};
use crate::calc::{at_least, at_most};
use crate::input::grid::Typed;
use crate::input::schema::{Column, Range, tidy};
use crate::text::{Text, text};

/// Offices type these, though no output shows them.
const TONNES: [Unit; 2] =
    [Unit(&units::mechanical("t/m²", 10.0, 1, -2)), Unit(&units::mechanical("t/m³", 10.0, 1, -3))];

/// `own` is in the range's unit.
pub fn holds(range: Range, own: f64) -> bool {
    at_least(own, range.least) && at_most(own, range.most)
}

/// `figure` is as it was typed.
pub fn outside(range: Range, figure: f64, own: f64) -> Complaint {
    let problem = text!(
        "{value} is outside the range. {range}",
        "القيمة {value} خارج المجال المقبول: {range}",
        value = with_unit(own, range.unit),
        range = range.sentence()
    );
    let general = || text!("Check the number, its sign and its unit.", "دقّق العدد وإشارته وواحدته.");
    (problem, other_unit(range, figure, units::ALL.iter().chain(&TONNES)).unwrap_or_else(general))
}

/// The doubt about a value, in kN, m and s, that is possible but looks like one in tonnes.
pub fn unusual(column: &Column, value: f64, header_scale: f64) -> Option<Complaint> {
    let (least, most) = column.usual;
    let usual = Range { least, most, ..column.range()? };
    let own = value / usual.unit.scale;
    if value == 0.0 || holds(usual, own) {
        return None;
    }
    let cure = text!(
        "{other} If it is right, type its unit after it.",
        "{other} وإن كانت صحيحة فاكتب واحدتها بعدها.",
        other = other_unit(usual, value / header_scale, &TONNES)?
    );
    Some((
        text!("{value} is unusual here.", "القيمة {value} غير مألوفة هنا.", value = with_unit(own, usual.unit)),
        cure,
    ))
}

/// Names the first of `units` in which `figure` would be within the range.
fn other_unit<'a>(range: Range, figure: f64, units: impl IntoIterator<Item = &'a Unit>) -> Option<Text> {
    let own = |unit: &Unit| tidy(figure * unit.scale / range.unit.scale);
    // Nobody types newtons by mistake.
    let is_typed = |unit: &Unit| !unit.label.is_empty() && !unit.label.starts_with('N');
    let unit =
        units.into_iter().find(|unit| unit.kind == range.unit.kind && is_typed(unit) && holds(range, own(unit)))?;
    Some(text!(
        "If you meant {meant}, type it with its unit, or as {own}.",
        "إن كان المقصود {meant} فاكتبه مع واحدته، أو اكتب {own}.",
        meant = with_unit(figure, *unit),
        own = with_unit(own(unit), range.unit)
    ))
}

fn with_unit(number: f64, unit: Unit) -> String {
    format!("{} {}", Typed::Number(number).shown(), unit.label).trim_end().to_owned()
}
