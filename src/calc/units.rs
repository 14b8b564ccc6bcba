//! Units. Every value is held in kN, m and s, with 1 kN = 100 kgf (Annex 1, table 2-1, note 3).

use std::marker::PhantomData;

use super::quantity::*;

/// The units in which results are shown. They never change a verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Units {
    /// kgf and cm, as in the wall code.
    #[default]
    Kgf,
    /// kN, m and MPa.
    Si,
}

/// What a unit measures; a header's unit may be changed for another of the same kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// Powers of force and of length.
    Mechanical(i8, i8),
    Speed,
    Time,
    Angle,
    Temperature,
    Mass,
}

/// A reference, since every figure of every formula holds one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit(pub &'static Definition);

impl std::ops::Deref for Unit {
    type Target = Definition;

    fn deref(&self) -> &Definition {
        self.0
    }
}

#[derive(Debug, PartialEq)]
pub struct Definition {
    pub label: &'static str,
    /// One of this unit, in kN, m and s.
    pub scale: f64,
    pub kind: Kind,
}

pub const fn mechanical(label: &'static str, scale: f64, force: i8, length: i8) -> Definition {
    Definition { label, scale, kind: Kind::Mechanical(force, length) }
}

/// In radians.
pub const ONE_DEGREE: f64 = std::f64::consts::PI / 180.0;

macro_rules! units {
    ($($name:ident = $unit:expr;)*) => {
        $(pub const $name: Unit = Unit(&$unit);)*
        /// Every unit that is printed or read.
        pub const ALL: &[Unit] = &[$($name),*];
    };
}

units! {
    NONE = mechanical("", 1.0, 0, 0);
    PERCENT = mechanical("%", 0.01, 0, 0);
    M = mechanical("m", 1.0, 0, 1);
    CM = mechanical("cm", 0.01, 0, 1);
    MM = mechanical("mm", 0.001, 0, 1);
    M2 = mechanical("m²", 1.0, 0, 2);
    CM2 = mechanical("cm²", 1e-4, 0, 2);
    MM2 = mechanical("mm²", 1e-6, 0, 2);
    M3 = mechanical("m³", 1.0, 0, 3);
    CM3 = mechanical("cm³", 1e-6, 0, 3);
    M4 = mechanical("m⁴", 1.0, 0, 4);
    CM4 = mechanical("cm⁴", 1e-8, 0, 4);
    KN = mechanical("kN", 1.0, 1, 0);
    NEWTON = mechanical("N", 0.001, 1, 0);
    KGF = mechanical("kgf", 0.01, 1, 0);
    TF = mechanical("tf", 10.0, 1, 0);
    KN_PER_M = mechanical("kN/m", 1.0, 1, -1);
    KGF_PER_M = mechanical("kgf/m", 0.01, 1, -1);
    TF_PER_M = mechanical("tf/m", 10.0, 1, -1);
    KN_PER_M2 = mechanical("kN/m²", 1.0, 1, -2);
    N_PER_M2 = mechanical("N/m²", 0.001, 1, -2);
    KGF_PER_M2 = mechanical("kgf/m²", 0.01, 1, -2);
    KGF_PER_CM2 = mechanical("kgf/cm²", 100.0, 1, -2);
    MPA = mechanical("MPa", 1000.0, 1, -2);
    KN_PER_M3 = mechanical("kN/m³", 1.0, 1, -3);
    KGF_PER_M3 = mechanical("kgf/m³", 0.01, 1, -3);
    KN_M = mechanical("kN·m", 1.0, 1, 1);
    KGF_M = mechanical("kgf·m", 0.01, 1, 1);
    KGF_CM = mechanical("kgf·cm", 1e-4, 1, 1);
    TF_M = mechanical("tf·m", 10.0, 1, 1);
    M_PER_S = Definition { label: "m/s", scale: 1.0, kind: Kind::Speed };
    SECOND = Definition { label: "s", scale: 1.0, kind: Kind::Time };
    DEGREE = Definition { label: "°", scale: ONE_DEGREE, kind: Kind::Angle };
    CELSIUS = Definition { label: "°C", scale: 1.0, kind: Kind::Temperature };
    KG = Definition { label: "kg", scale: 1.0, kind: Kind::Mass };
}

impl Unit {
    /// The label as the JSON spells it: `m2`, `kN.m`.
    pub fn ascii(self) -> String {
        let plain = |c: char| match c {
            '²' => '2',
            '³' => '3',
            '⁴' => '4',
            '·' => '.',
            other => other,
        };
        self.label.replace("°C", "C").replace('°', "deg").chars().map(plain).collect()
    }
}

/// The unit of one sort of value in each output.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shown {
    pub kgf: Unit,
    pub si: Unit,
    pub json: Unit,
}

impl Shown {
    pub fn unit(self, units: Units) -> Unit {
        match units {
            Units::Kgf => self.kgf,
            Units::Si => self.si,
        }
    }
}

/// [`Shown`], tied to the type of quantity that it fits.
pub struct Measure<Q>(pub Shown, PhantomData<Q>);

impl<F: typenum::Integer, L: typenum::Integer> Measure<Quantity<F, L>> {
    /// In a constant, a unit of the wrong dimension stops the build.
    pub const fn new(kgf: Unit, si: Unit, json: Unit) -> Self {
        assert!(fits::<F, L>(kgf) && fits::<F, L>(si) && fits::<F, L>(json));
        Self(Shown { kgf, si, json }, PhantomData)
    }

    pub const fn fixed(unit: Unit) -> Self {
        Self::new(unit, unit, unit)
    }
}

pub const fn fits<F: typenum::Integer, L: typenum::Integer>(unit: Unit) -> bool {
    match unit.0.kind {
        Kind::Mechanical(force, length) => force == F::I8 && length == L::I8,
        _ => F::I8 == 0 && L::I8 == 0,
    }
}

pub const NUMBER: Measure<Number> = Measure::fixed(NONE);
pub const SHARE: Measure<Number> = Measure::new(PERCENT, PERCENT, NONE);
pub const ANGLE: Measure<Number> = Measure::fixed(DEGREE);
pub const SPEED: Measure<Number> = Measure::fixed(M_PER_S);
pub const PERIOD: Measure<Number> = Measure::fixed(SECOND);
/// Heights, spans and coordinates.
pub const DISTANCE: Measure<Length> = Measure::fixed(M);
/// The dimensions of a section.
pub const SIZE: Measure<Length> = Measure::new(CM, M, M);
/// Bar diameters and movements.
pub const FINE: Measure<Length> = Measure::fixed(MM);
pub const PLAN_AREA: Measure<Area> = Measure::fixed(M2);
pub const SECTION_AREA: Measure<Area> = Measure::new(CM2, M2, M2);
pub const STEEL_AREA: Measure<Area> = Measure::new(CM2, MM2, MM2);
/// The force on a section.
pub const FORCE: Measure<Force> = Measure::new(KGF, KN, KN);
/// The force on a whole wall or building.
pub const TOTAL_FORCE: Measure<Force> = Measure::new(TF, KN, KN);
pub const MOMENT: Measure<Moment> = Measure::new(KGF_CM, KN_M, KN_M);
pub const TOTAL_MOMENT: Measure<Moment> = Measure::new(TF_M, KN_M, KN_M);
pub const LINE_LOAD: Measure<LineLoad> = Measure::new(KGF_PER_M, KN_PER_M, KN_PER_M);
pub const AREA_LOAD: Measure<Stress> = Measure::new(KGF_PER_M2, KN_PER_M2, KN_PER_M2);
pub const STRESS: Measure<Stress> = Measure::new(KGF_PER_CM2, MPA, MPA);
pub const UNIT_WEIGHT: Measure<UnitWeight> = Measure::new(KGF_PER_M3, KN_PER_M3, KN_PER_M3);
