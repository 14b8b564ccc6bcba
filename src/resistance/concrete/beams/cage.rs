//! How a schedule words the steel of a beam's section.

use crate::calc::prelude::*;
use crate::findings::{BarSet, Cage, Item};
use crate::resistance::concrete::basis::circle;

impl BarSet {
    pub fn area(self) -> f64 {
        self.count * circle(self.diameter)
    }

    /// `3 Ø14`
    pub fn text(self) -> Text {
        let bars = Text::same(format!("{} Ø{:.0}", self.count, self.diameter * 1000.0));
        if self.layers > 1.0 {
            text!("{bars} in {layers} layers", "{bars}، عدد الصفوف {layers}", bars, layers = self.layers)
        } else {
            bars
        }
    }
}

impl Cage {
    pub const HEADINGS: [Label; 3] =
        [label("Bottom bars", "التسليح السفلي"), label("Top bars", "التسليح العلوي"), label("Stirrups", "الأساور")];

    pub fn items(&self) -> [Item; 3] {
        [self.bottom.text().into(), self.top.text().into(), self.stirrup_text().into()]
    }

    /// `Ø8 / 15 cm`
    pub fn stirrup_text(&self) -> Text {
        let stirrups = spaced_text(self.stirrup, self.spacing);
        if self.legs > 2.0 {
            text!("{stirrups}, {legs} legs", "{stirrups}، {legs} فروع", stirrups, legs = self.legs)
        } else {
            stirrups
        }
    }
}

/// `Ø8 / 15 cm`
pub fn spaced_text(diameter: f64, spacing: f64) -> Text {
    text!("Ø{bar} / {step} cm", "Ø{bar} / {step} cm", bar = diameter / MM.scale, step = spacing / CM.scale)
}
