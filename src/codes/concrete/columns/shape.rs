//! A column's section, and where its bars lie.

use std::f64::consts::PI;

use super::Member;
use crate::codes::prelude::*;
use crate::model::concrete::LoadFactors;
use crate::resistance::concrete::basis::{self, Strengths, bar_area, circle};
use crate::resistance::concrete::interaction::{Bent, Layer};
use crate::resistance::concrete::slender::{BUCKLING_LENGTH, SHORT};
use crate::resistance::concrete::symbols::*;

symbols! {
    SIDE_X: Length = SIZE, "b", "b", "Side along x", "البعد باتجاه x";
    SIDE_Y: Length = SIZE, "h", "h", "Side along y", "البعد باتجاه y";
    FACE_COUNT: Number = NUMBER, "n_face", "n_f", "Bars on one face", "عدد قضبان الوجه الواحد" from Bars;
    DIAMETER: Length = SIZE, "D", "D", "Diameter of the column", "قطر العمود";
}

static BRACED: Reading = Reading::assumed(
    Source::Concrete,
    "5-4-2",
    "A placed column with no buckling length is taken to be braced by the walls, with L0 equal to the storey's height, or to its free length if that is more.",
    "العمود الذي لم يُدخل طول تحنيبه يُعد مقوّى جانبياً بالجدران، ويؤخذ L0 مساوياً لارتفاع الطابق، أو لطوله الحر إن كان أكبر.",
);

static UNBRACED: Reading = Reading::assumed(
    Source::Concrete,
    "5-4-2",
    "In a storey that no walls brace, a blank L0 is the storey's height only up to six storeys and λ = 60, and the frame is taken to be nearly symmetrical.",
    "في الطابق غير المقوى بالجدران لا يؤخذ L0 غير المدخل مساوياً لارتفاع الطابق إلا حتى ستة طوابق ونحافة 60، ويُفترض الهيكل متناظراً نسبياً.",
);

#[derive(Clone, Copy)]
pub struct Shape {
    /// Along x and along y; of a round column, its diameter twice.
    pub sides: [Length; 2],
    pub is_round: bool,
    pub gross: Area,
    pub count: Number,
    pub bar: Length,
    pub steel: Area,
    pub strengths: Strengths,
    pub length: Length,
    /// On each face that runs along x, and along y, with the corners.
    on_faces: [usize; 2],
}

impl Shape {
    /// Lists every value that is missing before it gives up.
    pub fn of(calc: &mut Calc, member: Member) -> Option<Self> {
        let row = member.row;
        let diameter = calc.optional(&DIAMETER, row.diameter);
        let sides = [(&SIDE_X, row.width), (&SIDE_Y, row.depth)]
            .map(|(symbol, field)| diameter.or_else(|| calc.required(symbol, field)));
        let length = match member.placed {
            Some(column) => {
                if row.buckling_length.value.is_none() {
                    calc.relies_on(if member.sways() { &UNBRACED } else { &BRACED });
                }
                let (given, free) = (row.buckling_length, member.free_length()?);
                let least = super::buckling_length::FIXED_AT_BOTH_ENDS * free;
                Some(if given.value.is_none() && !at_most(free, column.height) {
                    calc.cite(
                        &BUCKLING_LENGTH,
                        free,
                        label("its free length, past the storey", "طوله الحر، وهو أطول من الطابق"),
                    )
                } else if at_least(given.or(least), least) {
                    calc.input_or(&BUCKLING_LENGTH, given, column.height)
                } else {
                    calc.cite(
                        &BUCKLING_LENGTH,
                        least,
                        label(
                            "0.7 of the free length, the least of 5-4-4",
                            "0.7 من الطول الحر، وهو أدنى ما يسمح به البند 5-4-4",
                        ),
                    )
                })
            }
            None => calc.required(&BUCKLING_LENGTH, row.buckling_length),
        };
        let strengths = basis::strengths(calc, member.job.project, row.grades);
        let (count, bar) = (calc.required(&BAR_COUNT, row.bars.count), calc.required(&BAR, row.bars.diameter));
        let (sides, count, bar, strengths, length) = ([sides[0]?, sides[1]?], count?, bar?, strengths?, length?);
        let gross = calc.step(&GROSS, diameter.map_or(sides[0] * sides[1], |diameter| pi() * diameter.squared() / 4.0));
        let steel = calc.step(&STEEL, count * bar_area(bar));

        let (all, is_square) = (count.value() as usize, sides[0].value() == sides[1].value());
        let usual = if is_square { (all / 2).div_ceil(2) + 1 } else { all / 2 };
        let long = row.face_bars.value.map_or(usual, |given| given as usize).max(2);
        let short = 2 + all.saturating_sub(2 * long) / 2;
        let on_faces = if sides[0].value() > sides[1].value() { [long, short] } else { [short, long] };
        let shape = Self { sides, is_round: diameter.is_some(), gross, count, bar, steel, strengths, length, on_faces };
        let is_stocky = (0..2).all(|axis| at_most(shape.slenderness(axis), 60.0));
        if member.sways() && !(is_stocky && member.job.project.storeys.len() <= 6) {
            calc.required(&BUCKLING_LENGTH, row.buckling_length);
        }
        Some(shape)
    }

    /// The lesser side, then the greater.
    pub fn by_size(&self) -> [Length; 2] {
        let [x, y] = self.sides;
        if x.value() <= y.value() { [x, y] } else { [y, x] }
    }

    pub fn bars_along(&self, axis: usize) -> f64 {
        self.on_faces[axis] as f64
    }

    /// L0/i as it bends along x (0) or y (1).
    pub fn slenderness(&self, axis: usize) -> f64 {
        self.length.value() / self.sides[axis].value() * if self.is_round { 4.0 } else { 12f64.sqrt() }
    }

    /// The least steel on a face that resists buckling; half of the bars, in a round column.
    pub fn face_steel(&self) -> Expr<typenum::Z0, typenum::P2> {
        let long = (0..2).filter(|axis| !self.is_round && self.slenderness(*axis) > SHORT);
        let count = long.map(|axis| self.bars_along(1 - axis)).fold(self.count.value() / 2.0, f64::min);
        FACE_COUNT.of(count) * bar_area(self.bar)
    }

    /// With ties, and before Ke and Kb.
    pub fn squash_load(&self, calc: &mut Calc, member: Member) -> Expr<typenum::P1, typenum::Z0> {
        let omega = LoadFactors::of(member.job.project).compression(calc);
        basis::squash_load(omega, self.strengths, self.gross, self.steel)
    }

    /// The section as it bends along x (0) or y (1), with the bars' centres `inset` from its faces.
    pub fn bent(&self, axis: usize, inset: f64) -> Bent {
        let (depth, one) = (self.sides[axis].value(), circle(self.bar.value()));
        let layers = if self.is_round {
            let all = self.count.value() as usize;
            let pair = |index: usize| Layer {
                area: if 2 * index + 1 == all { one } else { 2.0 * one },
                depth: depth / 2.0 - (depth / 2.0 - inset) * libm::cos((2 * index + 1) as f64 * PI / all as f64),
            };
            (0..all.div_ceil(2)).map(pair).collect()
        } else {
            let last = self.on_faces[axis] - 1;
            let row = |index: usize| Layer {
                area: one * if index == 0 || index == last { self.bars_along(1 - axis) } else { 2.0 },
                depth: inset + (depth - 2.0 * inset) * index as f64 / last as f64,
            };
            (0..=last).map(row).collect()
        };
        let width = (!self.is_round).then_some(self.sides[1 - axis]);
        Bent { width, depth: self.sides[axis], gross: self.gross, layers, strengths: self.strengths }
    }
}
