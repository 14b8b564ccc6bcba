//! Roofs and other bodies that stand in the wind.

use super::equipment::Destination;
use crate::calc::{Cell, Field, Given};
use crate::model::choices;

#[derive(Clone, Debug)]
pub struct WindRoof {
    pub id: String,
    pub cell: Cell,
    pub kind: RoofKind,
    /// Above the ground.
    pub eaves: Given<f64>,
    /// Of one span, across the ridge.
    pub width: Given<f64>,
    pub length: Given<f64>,
    pub slope: Given<f64>,
    pub blockage: Field<f64>,
    pub fascia: Field<f64>,
    /// Of its eaves, past the wall.
    pub overhang: Field<f64>,
    /// Net coefficients, as sizes, for a roof outside its table.
    pub given_down: Field<f64>,
    pub given_up: Field<f64>,
    pub destination: Option<Destination>,
}

#[derive(Clone, Debug)]
pub struct WindBody {
    pub id: String,
    pub cell: Cell,
    pub shape: BodyShape,
    /// Above the ground.
    pub top: Given<f64>,
    /// Across the wind.
    pub breadth: Given<f64>,
    pub length: Given<f64>,
    pub closed_ends: Field<f64>,
    pub is_hollow: bool,
    pub solidity: Field<f64>,
    /// Of a lattice's round members. Blank if all are flat-sided.
    pub diameter: Field<f64>,
    pub flat_share: Field<f64>,
    pub thin_share: Field<f64>,
    pub frames: Field<f64>,
    pub frame_spacing: Field<f64>,
    pub coefficient: Field<f64>,
    pub transverse: Field<f64>,
    pub dynamic: Field<f64>,
    pub destination: Option<Destination>,
}

choices! {
    pub enum RoofKind {
        Pitched = "pitched", "جمالوني", "flat", "أفقي";
        Monopitch = "monopitch", "مائل باتجاه واحد";
        MultiSpan = "multi-span", "متعدد المجازات";
        SawTooth = "saw-tooth", "سن المنشار";
        Canopy = "pitched canopy", "مظلة ثنائية";
        MonopitchCanopy = "monopitch canopy", "مظلة مفردة";
        MultiBayCanopy = "multi-bay canopy", "مظلة متعددة المجازات";
    }

    /// b is the breadth across the wind, d the depth along it, and r the radius of the corners.
    pub enum BodyShape {
        RoughCylinder = "rough cylinder", "أسطوانة خشنة";
        SmoothCylinder = "smooth cylinder", "أسطوانة ملساء";
        NarrowEllipse = "ellipse b/d 1/2", "قطع ناقص b/d 1/2";
        BroadEllipse = "ellipse b/d 2", "قطع ناقص b/d 2";
        SquareThird = "square r/b 1/3", "مربع r/b 1/3";
        SquareSixth = "square r/b 1/6", "مربع r/b 1/6";
        NarrowHalf = "rectangle b/d 1/2 r/b 1/2", "مستطيل b/d 1/2 r/b 1/2";
        NarrowSixth = "rectangle b/d 1/2 r/b 1/6", "مستطيل b/d 1/2 r/b 1/6";
        BroadTwelfth = "rectangle b/d 2 r/b 1/12", "مستطيل b/d 2 r/b 1/12";
        BroadQuarter = "rectangle b/d 2 r/b 1/4", "مستطيل b/d 2 r/b 1/4";
        Dodecagon = "12-sided", "مضلع ذو 12 ضلعاً";
        Octagon = "octagon", "مثمن";
        OtherPlan = "other plan", "مسقط آخر";
        FlatMember = "flat-sided member", "عنصر منبسط الجوانب";
        RoundMember = "round member", "عنصر دائري";
        SmoothWire = "smooth wire", "سلك أملس";
        CoatedWire = "galvanised wire", "سلك مغلفن أو مدهون";
        FineCable = "fine-stranded cable", "حبل رفيع الجدائل";
        ThickCable = "thick-stranded cable", "حبل ثخين الجدائل";
        Frame = "frame", "إطار";
        SquareTower = "square tower", "برج شبكي مربع";
        TriangularTower = "triangular tower", "برج شبكي مثلثي";
    }
}

impl RoofKind {
    pub fn is_canopy(self) -> bool {
        matches!(self, Self::Canopy | Self::MonopitchCanopy | Self::MultiBayCanopy)
    }
}

impl BodyShape {
    /// A bar, wire or cable on its own.
    pub fn is_member(self) -> bool {
        (Self::FlatMember..=Self::ThickCable).contains(&self)
    }

    pub fn is_lattice(self) -> bool {
        self >= Self::Frame
    }
}
