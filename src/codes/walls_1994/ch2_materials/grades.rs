//! 2-3 to 2-6, with the course heights of 3-2-1: the least grade and size of each material.

use super::{NO_MATERIAL, covered};
use crate::codes::prelude::*;
use crate::loads::wall_weight::GAMMA;
use crate::model::Material;
use crate::model::scope::UnitDetail;
use crate::model::symbols::{MORTAR_STRENGTH, THICKNESS};
use crate::resistance::walls::specimens::own_strength;

pub static RULE: Check = Rule {
    name: "material-grade",
    source: Source::WallCode,
    clause: "2-3, 2-4, 2-5, 2-6",
    chapter: Chapter::Wall(2),
    title: label("Least grades and sizes", "الحدود الدنيا لمقاومات المواد وأبعادها"),
    explanation: label(
        "Stone has at least 150 kgf/cm², blocks and bricks 75, concrete 100 and mortar 25. Blocks are solid, and bricks have at most 20% holes. Sizes that the workbook gives are checked; the rest are noted for the drawings.",
        "لا تقل مقاومة الحجر عن 150 kgf/cm²، والبلوك والآجر عن 75، والخرسانة عن 100، والمونة عن 25. يكون البلوك مصمتاً، ولا تزيد ثقوب الآجر على 20%. تُدقَّق الأبعاد المدخلة في المصنف، ويُذكر الباقي في ملاحظات المخططات.",
    ),
    display: Display::Worked,
}
.checked_by(run, NO_MATERIAL);

symbols! {
    COURSE: Length = SIZE, "h_course", "h_c", "height of a course", "ارتفاع المدماك";
    STONE: Length = SIZE, "d_stone", "d_s", "size of the stones", "بعد الحجر";
    STONE_SHARE: Number = SHARE, "stone_share", "v_s", "share of stones in the concrete", "نسبة أحجار الغمس";
    HOLES: Number = SHARE, "holes", "v_h", "share of holes", "نسبة الثقوب";
}

fn run(job: &Job, findings: &mut Findings) {
    for (index, material) in covered(job.project) {
        let (clause, least) = match material.kind {
            kind if kind.is_stone() => ("2-3", 150.0),
            kind if kind.is_unreinforced_concrete() => ("2-6", 100.0),
            _ => ("2-4", 75.0),
        };
        let finding = findings.check(Subject::element(&material.id, material.strength.cell), |calc| {
            let strength = own_strength(calc, material);
            calc.at_least(strength, constant(least, KGF_PER_CM2));
            if let Some(mortar) =
                material.kind.is_masonry().then(|| calc.required(&MORTAR_STRENGTH, material.mortar)).flatten()
            {
                calc.at_least(mortar, constant(25.0, KGF_PER_CM2));
            }
            let unit = material.unit;
            match material.kind {
                kind if kind.is_stone() => stones(calc, kind, unit),
                MaterialKind::CyclopeanConcrete => plums(calc, unit, thinnest(job.project, index)),
                MaterialKind::ConcreteBlock => block(calc, strength, unit),
                MaterialKind::ClayBrick | MaterialKind::SandLimeBrick => brick(calc, material, unit),
                _ => {}
            }
        });
        finding.under(Chapter::Wall(2), clause);
    }
}

fn stones(calc: &mut Calc, kind: MaterialKind, unit: UnitDetail) {
    if let Some(size) = unit.stone_size.given().filter(|_| kind != MaterialKind::DressedStone) {
        let size = calc.input(&STONE, size);
        calc.at_least(size, constant(20.0, CM));
    }
    if let Some(course) = unit.course_height.given().filter(|_| kind != MaterialKind::DryRubble) {
        let course = calc.input(&COURSE, course);
        calc.at_least(course, constant(25.0, CM));
    }
}

fn plums(calc: &mut Calc, unit: UnitDetail, thinnest: Option<f64>) {
    if let Some(size) = unit.stone_size.given() {
        let size = calc.input(&STONE, size);
        calc.at_most(size, constant(250.0, MM));
        if let Some(thickness) = thinnest {
            calc.at_most(size, THICKNESS.of(thickness) / 3.0);
        }
    }
    if let Some(share) = unit.stone_share.given() {
        let share = calc.input(&STONE_SHARE, share);
        calc.at_most(share, 1.0.expr() / 3.0);
    }
}

fn block(calc: &mut Calc, strength: Stress, unit: UnitDetail) {
    if unit.holes.or(0.0) > 0.0 {
        calc.fail(label(
            "Hollow blocks may not be used in bearing or bracing walls (2-4-1-b).",
            "لا يُسمح بالبلوك المفرغ في الجدران الحاملة أو الداعمة (2-4-1-ب).",
        ));
    }
    if calc.compare(Role::Guard, strength, Above, constant(200.0, KGF_PER_CM2)) {
        calc.note(label(
            "No more than 200 kgf/cm² of a block's strength is counted (2-4-1-i).",
            "لا يُعتمد من مقاومة البلوك أكثر من 200 kgf/cm² (2-4-1-ط).",
        ));
    }
}

fn brick(calc: &mut Calc, material: &Material, unit: UnitDetail) {
    if let Some(holes) = unit.holes.given() {
        let holes = calc.input(&HOLES, holes);
        calc.at_most(holes, constant(20.0, PERCENT));
    }
    if let Some(weight) = material.unit_weight.given() {
        let weight = calc.input(&GAMMA, weight);
        calc.compare(Role::Advice, weight, AtLeast, constant(1400.0, KGF_PER_M3));
        calc.compare(Role::Advice, weight, AtMost, constant(2200.0, KGF_PER_M3));
    }
}

fn thinnest(project: &Project, material: usize) -> Option<f64> {
    let walls = project.walls.iter().map(|wall| (wall.material.value, wall.thickness.value));
    let sections = project.sections.iter().map(|one| (one.material.value, one.thickness.value.min(one.length.value)));
    walls.chain(sections).filter(|(own, _)| *own == material).map(|(_, thickness)| thickness).reduce(f64::min)
}
