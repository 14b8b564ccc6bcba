//! Equations 6-4 to 6-6: a section whose tension is dropped.

use crate::analysis::off_centre::edge_factor;
use crate::analysis::sections::Section;
use crate::calc::prelude::*;

symbols! {
    E_OUT: Length = SIZE, "e_out", "e_t", "eccentricity across the wall", "اللامركزية العرضية";
    E_IN: Length = SIZE, "e_in", "e_b", "eccentricity along the wall", "اللامركزية الطولية";
    C_OUT: Length = SIZE, "c_out", "c_t", "from the resultant to the face", "بعد المحصلة عن وجه الجدار";
    C_IN: Length = SIZE, "c_in", "c_b", "from the resultant to the end", "بعد المحصلة عن طرف المقطع";
    pub OPEN_OUT: Length = SIZE, "C1_out", "C_1,t", "open depth across the wall", "العمق غير المضغوط عرضياً";
    pub OPEN_IN: Length = SIZE, "C1_in", "C_1,b", "open depth along the wall", "العمق غير المضغوط طولياً";
    EDGE_OUT: Number = NUMBER, "k_edge_out", "k_1,t", "edge factor across the wall", "معامل الليف الطرفي عرضياً";
    EDGE_IN: Number = NUMBER, "k_edge_in", "k_1,b", "edge factor along the wall", "معامل الليف الطرفي طولياً";
    CENTRE_OUT: Number = NUMBER, "k_centre_out", "k_c,t", "centre factor across the wall", "معامل الليف المركزي عرضياً";
    CENTRE_IN: Number = NUMBER, "k_centre_in", "k_c,b", "centre factor along the wall", "معامل الليف المركزي طولياً";
}

static OPEN_DEPTH: Reading = Reading::of(
    Source::WallCode,
    "6-3",
    "Equation 6-6 is printed C1 = h − 3e. It is taken as C1 = h − 3c, the open depth, which agrees with 5-7-1.",
    "وردت العلاقة 6-6 بالشكل C1 = h − 3e، والمعتمد C1 = h − 3c أي العمق غير المضغوط، بما يتفق مع البند 5-7-1.",
);

/// A moment, with the sides of the section in its plane and at right angles to it.
#[derive(Clone, Copy)]
pub struct Bending {
    pub in_plane: bool,
    pub moment: Moment,
    pub depth: Length,
    pub breadth: Length,
}

/// Where the resultant lies in one direction.
#[derive(Clone, Copy)]
pub enum Resultant {
    /// In the middle third, at this eccentricity.
    InCore(Length),
    /// At this distance from the compressed edge.
    NearEdge(Length),
}

impl Section {
    pub(super) fn bendings(&self) -> Vec<Bending> {
        let out = self.moment_out.map(|moment| Bending {
            in_plane: false,
            moment,
            depth: self.thickness,
            breadth: self.length,
        });
        let along = self.moment_in.map(|moment| Bending {
            in_plane: true,
            moment,
            depth: self.length,
            breadth: self.thickness,
        });
        out.into_iter().chain(along).collect()
    }
}

impl Bending {
    fn pick<Q>(&self, out: &'static Symbol<Q>, along: &'static Symbol<Q>) -> &'static Symbol<Q> {
        if self.in_plane { along } else { out }
    }

    /// None, with a failure, if the resultant lies outside the section.
    pub fn resultant(&self, calc: &mut Calc, axial: Force) -> Option<Resultant> {
        if !Below.holds(self.moment.value(), axial.value() * self.depth.value() / 2.0) {
            calc.compare(Role::Limit, self.moment, Below, axial * self.depth / 2.0);
            calc.fail(label("The resultant lies outside the section.", "تقع المحصلة خارج المقطع."));
            return None;
        }
        let e = calc.step(self.pick(&E_OUT, &E_IN), self.moment / axial);
        if calc.branch(e, AtMost, self.depth / 6.0) {
            return Some(Resultant::InCore(e));
        }
        calc.compare(Role::Guard, e, Below, self.depth / 2.0);
        Some(Resultant::NearEdge(calc.equation("6-5", self.pick(&C_OUT, &C_IN), self.depth / 2.0 - e)))
    }

    pub fn open_depth(&self, calc: &mut Calc, c: Length) -> Length {
        calc.relies_on(&OPEN_DEPTH);
        calc.equation("6-6", self.pick(&OPEN_OUT, &OPEN_IN), self.depth - 3.0 * c)
    }

    /// The stress at the edge, and at the centre if that differs from the mean, over the mean.
    pub fn factors(&self, calc: &mut Calc, resultant: Resultant) -> (Number, Option<Number>) {
        let (edge, h) = (self.pick(&EDGE_OUT, &EDGE_IN), self.depth);
        match resultant {
            Resultant::InCore(e) => (calc.step(edge, edge_factor(e, h)), None),
            Resultant::NearEdge(c) => {
                let edge = calc.step(edge, 2.0 * h / (3.0 * c));
                (edge, Some(calc.step(self.pick(&CENTRE_OUT, &CENTRE_IN), edge * self.share_at_centre(c))))
            }
        }
    }

    /// What the triangle of stress gives at mid-depth, as a share of its peak.
    pub fn share_at_centre(&self, c: Length) -> Expr<typenum::Z0, typenum::Z0> {
        greatest(1.0 - self.depth / (6.0 * c), 0.0)
    }
}
