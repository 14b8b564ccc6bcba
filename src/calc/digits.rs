//! How many digits a printed number gets.

use crate::text::{Tongue, Worded};

/// Significant digits of an ordinary printed number. Whole digits are never dropped.
pub const USUAL: usize = 4;

pub fn show(value: f64) -> String {
    show_with(value, USUAL)
}

pub fn show_with(value: f64, significant: usize) -> String {
    if !value.is_finite() {
        return "—".to_owned();
    }
    // What is left of a difference of equals is not a result.
    if value.abs() < 1e-11 {
        return "0".to_owned();
    }
    let whole_digits = libm::log10(value.abs()).floor() as i32 + 1;
    let decimals = (significant as i32 - whole_digits).max(0) as usize;
    let text = format!("{value:.decimals$}");
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
}

/// The fewest digits with which two values that differ also print differently.
pub fn to_tell_apart(a: f64, b: f64) -> usize {
    (USUAL..12).find(|&digits| show_with(a, digits) != show_with(b, digits)).unwrap_or(12)
}

/// A ratio to two decimals, or to as many as it takes for one over 1 not to read as 1.00.
pub fn show_ratio(ratio: f64) -> String {
    if !ratio.is_finite() {
        return "—".to_owned();
    }
    let reads_as_one = |decimals: usize| format!("{ratio:.decimals$}") == format!("{:.decimals$}", 1.0);
    let decimals = if super::at_most(ratio, 1.0) { 2 } else { (2..10).find(|&d| !reads_as_one(d)).unwrap_or(10) };
    // Adding 0 takes the sign off −0.
    format!("{:.decimals$}", ratio + 0.0)
}

impl Worded for f64 {
    fn worded(&self, _: Tongue) -> String {
        show(*self)
    }
}
