//! 1-2-4, 1-2-5 and 3-2: cavity, composite and faced walls, and which of their leaves bear.

mod stresses;
#[cfg(test)]
mod tests;

pub use stresses::{
    bearing_thickness, by_leaf, carrying_thickness, extra_weight, has_cavity, overall_thickness, thickness,
};

use crate::codes::prelude::*;
use crate::codes::walls_1994::ch5_stresses::basic_stress::has_stresses;
use crate::codes::walls_1994::symbols::THICKNESS;
use crate::model::layout::{LeafTies, Leaves};
use crate::model::{MaterialKind, Project, Wall};

pub static RULE: Rule = Rule {
    name: "wall-leaves",
    source: Source::WallCode,
    clause: "3-2",
    chapter: Chapter::Wall(3),
    title: label("Cavity, composite and faced walls", "الجدران المزدوجة والمختلطة والمكسوة"),
    explanation: label(
        "An outer leaf is 15 cm thick in stone and 20 in brick or block, a cavity 5 to 10 cm wide, and a wall of two materials 35 cm thick. The outer leaf bears only if it is tied in and the slab rests on two thirds of it, or on 10 cm of a stone cavity wall's. Otherwise it is cladding.",
        "سماكة الشريحة الخارجية 15 cm للحجر و 20 للآجر والبلوك، والفراغ من 5 إلى 10 cm، وسماكة الجدار من مادتين 35 cm. لا تُعد الشريحة الخارجية حاملة إلا إذا رُبطت واستند السقف على ثلثيها، أو على 10 cm منها في الجدار الحجري المزدوج، وإلا فهي إكساء.",
    ),
    method: Method::Checked {
        run, idle: label("No wall has an outer leaf.", "لا يوجد جدار ذو شريحة خارجية.")
    },
    display: Display::Table(&["t", "t_outer", "f_outer"]),
    special_study: true,
};

static CLADDING: Reading = Reading::assumed(
    Source::WallCode,
    "3-2",
    "Where no slab rests on the outer leaf, the inner one is checked as a wall by itself, with the cladding's weight on its centre line. The sizes that the code gives such a leaf are then advice.",
    "إذا لم يستند السقف على الشريحة الخارجية تُحقَّق الداخلية جداراً مستقلاً يحمل وزن الإكساء على محوره، وتُعد أبعاد الكود للشريحة الخارجية عندئذ توصية.",
);
static TIED_COURSES: Reading = Reading::of(
    Source::WallCode,
    "3-2-2",
    "Ties between leaves of brick are “staggered between the courses”; that is read as every second course. Where the leaves differ, the stricter rule holds.",
    "روابط شريحتي الآجر «بالتناوب بين المداميك»، وقد قُرئ ذلك على أنه كل مدماكين. وعند اختلاف الشريحتين يؤخذ الشرط الأشد.",
);

symbols! {
    OUTER: Length = SIZE, "t_outer", "t_o", "thickness of the outer leaf", "سماكة الشريحة الخارجية";
    FACING: Length = SIZE, "t_facing", "t_f", "thickness of the inner facing", "سماكة الإكساء الداخلي";
    CAVITY: Length = SIZE, "cavity", "t_c", "width of the cavity", "عرض الفراغ";
    RESTING: Length = SIZE, "f_outer", "f_o", "bearing of the slab on the outer leaf", "استناد السقف على الشريحة الخارجية";
    TIE_SPACING: Length = SIZE, "s_ties", "s", "spacing of the ties along a course", "تباعد روابط الشريحتين في المدماك";
    TIE_COURSES: Number = NUMBER, "courses", "n", "courses from one row of ties to the next", "عدد المداميك بين صفي روابط";
    TIE_DIAMETER: Length = FINE, "phi_ties", "φ", "diameter of the ties", "قطر روابط الشريحتين";
}

/// A wall with its outer leaf.
#[derive(Clone, Copy)]
struct Leafed<'a> {
    project: &'a Project,
    wall: &'a Wall,
    leaves: &'a Leaves,
    inner: MaterialKind,
    outer: MaterialKind,
}

fn run(job: &Job, findings: &mut Findings) {
    for leafed in job.project.walls.iter().filter_map(|wall| Leafed::of(job.project, wall)) {
        let subject = Subject::element(&leafed.wall.id, leafed.leaves.thickness.cell);
        findings.check(subject.storey(*leafed.wall.storeys.start()), |calc| {
            leafed.sizes(calc);
            leafed.conclude(calc);
        });
    }
}

/// 3-2-3-c: plain concrete between two leaves of stone may be 15 cm thick.
pub fn is_between_stone(project: &Project, wall: &Wall) -> bool {
    Leafed::of(project, wall).is_some_and(|leafed| {
        let is_thick = |thickness: f64| crate::calc::at_least(thickness, 0.15);
        leafed.is_faced()
            && leafed.inner == MaterialKind::PlainConcrete
            && is_thick(leafed.leaves.thickness.value)
            && leafed.leaves.inner_facing.is_some_and(|facing| is_thick(facing.value))
    })
}

impl<'a> Leafed<'a> {
    fn of(project: &'a Project, wall: &'a Wall) -> Option<Self> {
        let leaves = project.layout.leaves.get(&wall.cell)?;
        let [inner, outer] = [wall.material, leaves.material].map(|material| project.materials[material.value].kind);
        Some(Self { project, wall, leaves, inner, outer })
    }

    /// Concrete that is cast against stone.
    fn is_faced(self) -> bool {
        self.leaves.cavity.is_none() && self.inner.is_unreinforced_concrete() && self.outer.is_stone()
    }

    fn is_stone_cavity(self) -> bool {
        self.leaves.cavity.is_some() && self.outer.is_stone()
    }

    fn sizes(self, calc: &mut Calc) {
        let role = if self.leaves.bearing.is_some() { Role::Limit } else { Role::Advice };
        let (inner, outer) = (calc.input(&THICKNESS, self.wall.thickness), calc.input(&OUTER, self.leaves.thickness));
        calc.compare(role, outer, AtLeast, constant(if self.outer.is_stone() { 15.0 } else { 20.0 }, CM));
        let facing = self.leaves.inner_facing.map(|facing| calc.input(&FACING, facing));
        if let Some(facing) = facing {
            calc.compare(role, facing, AtLeast, constant(15.0, CM));
        }
        if let Some(cavity) = self.leaves.cavity {
            let cavity = calc.input(&CAVITY, cavity);
            calc.compare(Role::Advice, cavity, AtLeast, constant(5.0, CM));
            calc.compare(role, cavity, AtMost, constant(10.0, CM));
        }
        if self.inner != self.outer {
            calc.compare(role, sum([inner, outer].into_iter().chain(facing)), AtLeast, constant(35.0, CM));
        }
        if let Some(bearing) = self.leaves.bearing.filter(|_| self.is_stone_cavity()) {
            let bearing = calc.input(&RESTING, bearing);
            calc.at_least(bearing, constant(10.0, CM));
        }
    }

    fn conclude(self, calc: &mut Calc) {
        if self.leaves.bearing.is_none() {
            calc.relies_on(&CLADDING);
            calc.pass(label(
                "No slab rests on the outer leaf: it is cladding.",
                "لا يستند السقف على الشريحة الخارجية، فهي إكساء.",
            ));
        } else if self.bears(calc) {
            calc.pass(label("The outer leaf bears.", "الشريحة الخارجية حاملة."));
        } else {
            calc.warn(label(
                "The slab rests on the outer leaf, but it counts only as cladding: the inner leaf is checked for the whole load.",
                "يستند السقف على الشريحة الخارجية لكنها لا تُعد إلا إكساءً، فتُحقَّق الشريحة الداخلية على كامل الحمل.",
            ));
        }
        if self.is_faced() {
            calc.note(label(
                "Build the stone first, with its back left rough, and cast the concrete against it.",
                "يُبنى الحجر أولاً ويُترك ظهره خاماً، ثم تُصب الخرسانة.",
            ));
        }
    }

    /// Whether the outer leaf may be counted on. While its ties lack input, it may not.
    fn bears(self, calc: &mut Calc) -> bool {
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
