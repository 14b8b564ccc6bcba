//! A wall's section, and where its bars lie.

use crate::calc::prelude::*;
use crate::model::Project;
use crate::model::concrete::{Grades, LoadFactors, Spaced, WallSteel};
use crate::resistance::concrete::basis::{self, Strengths, bar_area};
use crate::resistance::concrete::interaction::{Bent, Layer};
use crate::resistance::concrete::symbols::*;

symbols! {
    pub LENGTH: Length = DISTANCE, "L", "L", "Length of the wall or pier", "طول الجدار أو اللمعة" from Plan;
    pub THICKNESS: Length = SIZE, "t", "t", "Thickness of the wall", "سماكة الجدار" from Input;
    MESHES: Number = NUMBER, "meshes", "n_m", "Number of meshes", "عدد الشبكات";
    VERTICAL_BAR: Length = FINE, "phi_v", "φ_v", "Diameter of the vertical bars", "قطر القضبان الشاقولية";
    VERTICAL_SPACING: Length = SIZE, "s_v", "s_v", "Spacing of the vertical bars", "تباعد القضبان الشاقولية";
    pub VERTICAL_RATIO: Number = SHARE, "mu_v", "μ_v", "Ratio of the vertical mesh", "نسبة التسليح الشاقولي الموزع";
    HORIZONTAL_BAR: Length = FINE, "phi_h", "φ_h", "Diameter of the horizontal bars", "قطر القضبان الأفقية";
    HORIZONTAL_SPACING: Length = SIZE, "s_h", "s_h", "Spacing of the horizontal bars", "تباعد القضبان الأفقية";
    pub HORIZONTAL_RATIO: Number = SHARE, "mu_h", "μ_h", "Ratio of the horizontal mesh", "نسبة التسليح الأفقي";
    END_COUNT: Number = NUMBER, "n_end", "n_e", "Bars in each hidden column", "عدد قضبان العمود المخفي";
    END_BAR: Length = FINE, "phi_end", "φ_e", "Diameter of those bars", "قطر قضبان العمود المخفي";
    END_LENGTH: Length = SIZE, "l_end", "l_e", "Length of each hidden column", "طول العمود المخفي";
    END_STEEL: Area = STEEL_AREA, "As_end", "A_s,e", "Steel in each hidden column", "تسليح العمود المخفي";
}

/// The vertical mesh is lumped into this many layers along the wall.
const LUMPS: usize = 4;

#[derive(Clone, Copy)]
pub struct Mesh {
    pub bar: Length,
    pub spacing: Length,
    /// Of all the meshes together.
    pub ratio: Number,
}

/// The hidden column at each end.
#[derive(Clone, Copy)]
pub struct Ends {
    pub count: Number,
    pub bar: Length,
    pub length: Length,
    pub steel: Area,
}

#[derive(Clone, Copy)]
pub struct Panel {
    pub length: Length,
    pub thickness: Length,
    pub buckling_length: Length,
    pub strengths: Strengths,
    pub gross: Area,
    pub meshes: Number,
    pub vertical: Mesh,
    pub horizontal: Mesh,
    pub ends: Option<Ends>,
    /// All of the vertical bars.
    pub steel: Area,
    cover: Length,
}

impl Panel {
    /// Lists every value that is missing before it gives up.
    pub fn of(
        calc: &mut Calc,
        project: &Project,
        [length, thickness, buckling_length]: [Length; 3],
        concrete: Field<f64>,
        given: &WallSteel,
    ) -> Option<Self> {
        let strengths = basis::strengths(calc, project, Grades { concrete, steel: given.steel_yield });
        let (meshes, cover) = (calc.input_or(&MESHES, given.meshes, 2.0), basis::cover(calc, project));
        let mut mesh = |given: Spaced, [bar, spacing]: [&'static Symbol<Length>; 2], ratio: &'static Symbol<Number>| {
            let (bar, spacing) = (calc.required(bar, given.diameter), calc.required(spacing, given.spacing));
            let (bar, spacing) = (bar?, spacing?);
            Some(Mesh { bar, spacing, ratio: calc.step(ratio, meshes * bar_area(bar) / (spacing * thickness)) })
        };
        let vertical = mesh(given.vertical, [&VERTICAL_BAR, &VERTICAL_SPACING], &VERTICAL_RATIO);
        let horizontal = mesh(given.horizontal, [&HORIZONTAL_BAR, &HORIZONTAL_SPACING], &HORIZONTAL_RATIO);
        let has_ends = given.ends.count.value.or(given.ends.diameter.value).is_some();
        let ends = if has_ends { Some(ends(calc, given, length, thickness)?) } else { None };
        let (strengths, vertical, horizontal) = (strengths?, vertical?, horizontal?);

        let gross = calc.step(&GROSS, length * thickness);
        let steel = match ends {
            Some(ends) => vertical.ratio * thickness * (length - 2.0 * ends.length) + 2.0 * ends.steel,
            None => vertical.ratio * gross,
        };
        let steel = calc.step(&STEEL, steel);
        Some(Self {
            length,
            thickness,
            buckling_length,
            strengths,
            gross,
            meshes,
            vertical,
            horizontal,
            ends,
            steel,
            cover,
        })
    }

    /// 5-8-6-1-b
    pub fn axial_capacity(&self, calc: &mut Calc, project: &Project) -> Force {
        let omega = LoadFactors::of(project).compression(calc);
        calc.step(&AXIAL_CAPACITY, basis::squash_load(omega, self.strengths, self.gross, self.steel))
    }

    /// From a face to the centre of the vertical bars, which lie inside the horizontal ones.
    pub fn inset(&self) -> Expr<typenum::Z0, typenum::P1> {
        if self.meshes.value() > 1.0 {
            self.cover + self.horizontal.bar + self.vertical.bar / 2.0
        } else {
            self.thickness / 2.0
        }
    }

    pub fn in_plane(&self) -> Bent {
        let (length, end) = (self.length.value(), self.ends.map_or(0.0, |ends| ends.length.value()));
        let lump = (length - 2.0 * end) / LUMPS as f64;
        let area = self.vertical.ratio.value() * self.thickness.value() * lump;
        let web =
            (0..LUMPS).filter(|_| area > 0.0).map(|index| Layer { area, depth: end + (index as f64 + 0.5) * lump });
        let at = |depth: f64| self.ends.map(|ends| Layer { area: ends.steel.value(), depth });
        let layers = at(end / 2.0).into_iter().chain(web).chain(at(length - end / 2.0)).collect();
        Bent { width: Some(self.thickness), depth: self.length, gross: self.gross, layers, strengths: self.strengths }
    }

    /// The hidden columns cannot help the middle of the wall, so no more than the mesh counts.
    pub fn across(&self) -> Bent {
        let steel = self.steel.value().min(self.vertical.ratio.value() * self.gross.value());
        let (inset, meshes) = (self.inset().node().value(), self.meshes.value());
        let depths = [inset, self.thickness.value() - inset].into_iter().take(meshes as usize);
        let layers = depths.map(|depth| Layer { area: steel / meshes, depth }).collect();
        Bent { width: Some(self.length), depth: self.thickness, gross: self.gross, layers, strengths: self.strengths }
    }
}

fn ends(calc: &mut Calc, given: &WallSteel, wall: Length, thickness: Length) -> Option<Ends> {
    let (count, bar) = (calc.required(&END_COUNT, given.ends.count), calc.required(&END_BAR, given.ends.diameter));
    let (count, bar) = (count?, bar?);
    let mut length = calc.input_or(&END_LENGTH, given.end_length, 2.0 * thickness.value());
    if calc.compare(Role::Guard, length, Above, wall / 2.0) {
        length = calc.step(&END_LENGTH, wall / 2.0);
    }
    Some(Ends { count, bar, length, steel: calc.step(&END_STEEL, count * bar_area(bar)) })
}
