//! 1-2-4, 1-2-5 and 3-2: which leaves of a cavity, composite or faced wall bear, and the thickness that they make.

use crate::calc::prelude::*;
use crate::model::layout::{LeafTies, Leaves};
use crate::model::material::has_stresses;
use crate::model::symbols::THICKNESS;
use crate::model::{MaterialKind, Project, Wall};

static TIED_COURSES: Reading = Reading::of(
    Source::WallCode,
    "3-2-2",
    "Ties between leaves of brick are “staggered between the courses”; that is taken as every second course. Where the leaves differ, the stricter rule holds.",
    "روابط شريحتي الآجر «بالتناوب بين المداميك»، ويُفسَّر ذلك بأنها كل مدماكين. وعند اختلاف الشريحتين يؤخذ الشرط الأشد.",
);

symbols! {
    pub OUTER: Length = SIZE, "t_outer", "t_o", "thickness of the outer leaf", "سماكة الشريحة الخارجية";
    pub FACING: Length = SIZE, "t_facing", "t_f", "thickness of the inner facing", "سماكة الإكساء الداخلي";
    pub CAVITY: Length = SIZE, "cavity", "t_c", "width of the cavity", "عرض الفراغ";
    pub RESTING: Length = SIZE, "f_outer", "f_o", "bearing of the slab on the outer leaf", "استناد السقف على الشريحة الخارجية";
    TIE_SPACING: Length = SIZE, "s_ties", "s", "spacing of the ties along a course", "تباعد روابط الشريحتين في المدماك";
    TIE_COURSES: Number = NUMBER, "courses", "n", "courses from one row of ties to the next", "عدد المداميك بين صفي روابط";
    TIE_DIAMETER: Length = FINE, "phi_ties", "φ", "diameter of the ties", "قطر روابط الشريحتين";
    WHOLE: Length = SIZE, "t_whole", "t_w", "thickness of the bonded leaves", "سماكة الشرائح الملتصقة معاً";
    OVERALL: Length = SIZE, "t_overall", "t_all", "thickness from face to face", "السماكة الكلية بين الوجهين";
}

/// A wall with its outer leaf.
#[derive(Clone, Copy)]
pub struct Leafed<'a> {
    pub project: &'a Project,
    pub wall: &'a Wall,
    pub leaves: &'a Leaves,
    pub inner: MaterialKind,
    pub outer: MaterialKind,
}

/// 3-2-3-c: plain concrete between two leaves of stone may be 15 cm thick.
pub fn is_between_stone(project: &Project, wall: &Wall) -> bool {
    Leafed::of(project, wall).is_some_and(|leafed| {
        let is_thick = |thickness: f64| at_least(thickness, 0.15);
        leafed.is_faced()
            && leafed.inner == MaterialKind::PlainConcrete
            && is_thick(leafed.leaves.thickness.value)
            && leafed.leaves.inner_facing.is_some_and(|facing| is_thick(facing.value))
    })
}

impl<'a> Leafed<'a> {
    pub fn of(project: &'a Project, wall: &'a Wall) -> Option<Self> {
        let leaves = wall.leaves.as_ref()?;
        let [inner, outer] = [wall.material, leaves.material].map(|material| project.materials[material.value].kind);
        Some(Self { project, wall, leaves, inner, outer })
    }

    /// Concrete that is cast against stone.
    pub fn is_faced(self) -> bool {
        self.leaves.cavity.is_none() && self.inner.is_unreinforced_concrete() && self.outer.is_stone()
    }

    pub fn is_stone_cavity(self) -> bool {
        self.leaves.cavity.is_some() && self.outer.is_stone()
    }

    /// Whether the outer leaf may be counted on. While its ties lack input, it may not.
    pub fn bears(self, calc: &mut Calc) -> bool {
        let Some(bearing) = self.leaves.bearing else { return false };
        let (bearing, outer) = (calc.input(&RESTING, bearing), calc.input(&OUTER, self.leaves.thickness));
        let is_seated = if self.is_stone_cavity() && self.inner.is_stone() {
            calc.branch(bearing, AtLeast, constant(10.0, CM))
        } else {
            calc.branch(bearing, if self.is_faced() { Above } else { AtLeast }, 2.0 * outer / 3.0)
        };
        is_seated
            && calc.branch(outer, AtLeast, constant(if self.outer.is_stone() { 15.0 } else { 20.0 }, CM))
            && [self.wall.material, self.leaves.material]
                .iter()
                .all(|one| has_stresses(&self.project.materials[one.value]))
            && (self.is_faced() || self.is_tied(calc))
    }

    fn is_tied(self, calc: &mut Calc) -> bool {
        let kinds = [self.inner, self.outer];
        let ties = match self.leaves.ties.value {
            None => {
                calc.lacks(self.leaves.ties.cell, label("how the two leaves are tied", "طريقة ربط الشريحتين"));
                return false;
            }
            Some(LeafTies::Untied) => return false,
            Some(LeafTies::ThroughCourses) => return kinds.iter().all(|kind| kind.is_stone()),
            Some(ties) => ties,
        };
        calc.relies_on(&TIED_COURSES);
        let courses = if kinds == [MaterialKind::ConcreteBlock; 2] { 4.0 } else { 2.0 };
        let is_close = calc
            .required(&TIE_SPACING, self.leaves.tie_spacing)
            .is_some_and(|spacing| calc.branch(spacing, AtMost, constant(50.0, CM)));
        let is_frequent =
            calc.required(&TIE_COURSES, self.leaves.tie_courses).is_some_and(|each| calc.branch(each, AtMost, courses));
        let is_strong = ties != LeafTies::Steel
            || !kinds.contains(&MaterialKind::ConcreteBlock)
            || calc
                .required(&TIE_DIAMETER, self.leaves.tie_diameter)
                .is_some_and(|diameter| calc.branch(diameter, AtLeast, constant(6.0, MM)));
        is_close && is_frequent && is_strong
    }
}

static BONDED: Reading = Reading::assumed(
    Source::WallCode,
    "3-2",
    "Bonded leaves that all bear are one section, which must pass with the allowable stresses of each of their materials. Rigidity and the earthquake's resistance are those of the inner leaf or core alone.",
    "الشرائح الملتصقة الحاملة مقطع واحد يجب أن يتحقق بالإجهادات المسموحة لكل من موادها. وتؤخذ الصلابة ومقاومة الزلازل للشريحة الداخلية أو النواة وحدها.",
);

/// The wall's leaves, if the outer one bears.
pub fn bearing<'a>(project: &'a Project, wall: &'a Wall) -> Option<Leafed<'a>> {
    Leafed::of(project, wall).filter(|leafed| leafed.bears(&mut Calc::new()))
}

fn bonded<'a>(project: &'a Project, wall: &'a Wall) -> Option<Leafed<'a>> {
    bearing(project, wall).filter(|leafed| leafed.leaves.cavity.is_none())
}

pub fn has_cavity(project: &Project, wall: &Wall) -> bool {
    Leafed::of(project, wall).is_some_and(|leafed| leafed.leaves.cavity.is_some())
}

/// The thickness that buckles as one: the wall's own, with any bonded leaves that bear.
pub fn thickness(calc: &mut Calc, project: &Project, wall: &Wall) -> Length {
    let inner = calc.input(&THICKNESS, wall.thickness);
    let Some(Leafed { leaves, .. }) = bonded(project, wall) else { return inner };
    calc.relies_on(&BONDED);
    let outer = calc.input(&OUTER, leaves.thickness);
    let facing = leaves.inner_facing.map(|facing| calc.input(&FACING, facing));
    calc.step(&WHOLE, sum([inner, outer].into_iter().chain(facing)))
}

pub fn bearing_thickness(project: &Project, wall: &Wall) -> f64 {
    match bonded(project, wall) {
        Some(_) => thickness(&mut Calc::new(), project, wall).value(),
        None => wall.thickness.value,
    }
}

/// Of all the leaves that bear, whether bonded or not, without the cavity.
pub fn carrying_thickness(project: &Project, wall: &Wall) -> f64 {
    let others =
        |Leafed { leaves, .. }| leaves.thickness.value + leaves.inner_facing.map_or(0.0, |facing| facing.value);
    wall.thickness.value + bearing(project, wall).map_or(0.0, others)
}

/// With the cavity and every leaf, bearing or not: what a footing or a lintel must lie under.
pub fn overall_thickness(calc: &mut Calc, project: &Project, wall: &Wall) -> Length {
    let inner = calc.input(&THICKNESS, wall.thickness);
    let Some(Leafed { leaves, .. }) = Leafed::of(project, wall) else { return inner };
    let cavity = leaves.cavity.map(|cavity| calc.input(&CAVITY, cavity));
    let outer = calc.input(&OUTER, leaves.thickness);
    let facing = leaves.inner_facing.map(|facing| calc.input(&FACING, facing));
    calc.step(&OVERALL, sum([Some(inner), cavity, Some(outer), facing].into_iter().flatten()))
}
