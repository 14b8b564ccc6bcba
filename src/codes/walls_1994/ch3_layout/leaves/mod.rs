//! 1-2-4, 1-2-5 and 3-2: cavity, composite and faced walls, and which of their leaves bear.

#[cfg(test)]
mod tests;

use crate::codes::prelude::*;
use crate::model::symbols::THICKNESS;
use crate::plan::leaves::{CAVITY, FACING, Leafed, OUTER, RESTING};

pub static RULE: Check = Rule {
    name: "wall-leaves",
    source: Source::WallCode,
    clause: "3-2",
    chapter: Chapter::Wall(3),
    title: label("Cavity, composite and faced walls", "الجدران المزدوجة والمختلطة والمكسوة"),
    explanation: label(
        "An outer leaf is 15 cm thick in stone and 20 in brick or block, a cavity 5 to 10 cm wide, and a wall of two materials 35 cm thick. The outer leaf bears only if it is tied in and the slab rests on two thirds of it, or on 10 cm of a stone cavity wall's. Otherwise it is cladding.",
        "سماكة الشريحة الخارجية 15 cm للحجر و 20 للآجر والبلوك، والفراغ من 5 إلى 10 cm، وسماكة الجدار من مادتين 35 cm. لا تُعد الشريحة الخارجية حاملة إلا إذا رُبطت واستند السقف على ثلثيها، أو على 10 cm منها في الجدار الحجري المزدوج، وإلا فهي إكساء.",
    ),
    display: table![THICKNESS, OUTER, RESTING],
}
.checked_by(run, label("No wall has an outer leaf.", "لا يوجد جدار ذو شريحة خارجية."))
.or_special_study();

static CLADDING: Reading = Reading::assumed(
    Source::WallCode,
    "3-2",
    "Where no slab rests on the outer leaf, the inner one is checked as a wall by itself, with the cladding's weight on its centre line. The sizes that the code gives such a leaf are then advice.",
    "إذا لم يستند السقف على الشريحة الخارجية تُحقَّق الداخلية جداراً مستقلاً يحمل وزن الإكساء على محوره، وتُعد أبعاد الكود للشريحة الخارجية عندئذ توصية.",
);

fn run(job: &Job, findings: &mut Findings) {
    for leafed in job.project.walls.iter().filter_map(|wall| Leafed::of(job.project, wall)) {
        let subject = Subject::element(&leafed.wall.id, leafed.leaves.thickness.cell);
        findings.check(subject.storey(leafed.wall.storeys.lowest), |calc| {
            leafed.sizes(calc);
            leafed.conclude(calc);
        });
    }
}

impl<'a> Leafed<'a> {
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
}
