//! 5-2: the basic allowable stress of each material.

use super::specimens::is_proved;
use crate::calc::prelude::*;
use crate::model::scope::Tested;
use crate::model::symbols::{CONCRETE_STRENGTH, MORTAR_STRENGTH, SIGMA_0, UNIT_STRENGTH};
use crate::model::{Choice, Material, MaterialKind, Mortar, Project};

symbols! {
    GIVEN_STRENGTH: Stress = STRESS, "fc_given", "f_ck", "characteristic strength of the concrete", "المقاومة المميزة للخرسانة";
}

static BETWEEN_ROWS: Reading = Reading::assumed(
    Source::WallCode,
    "5-2",
    "Between the rows of tables 5-1 and 5-2, the next lower unit strength and mortar are taken. That mortar grade holds in every clause.",
    "بين أسطر الجدولين 5-1 و 5-2 تؤخذ مقاومة الحجر وصنف المونة الأدنى مباشرة، ويُعتمد صنف المونة هذا في جميع البنود.",
);
static FORMULAS: Reading = Reading::of(
    Source::WallCode,
    "5-2-3",
    "Tables 5-3, 5-5 and 5-6 are rounded, so their formulas are used, with fc at most 150 kgf/cm².",
    "قيم الجداول 5-3 و 5-5 و 5-6 مدوَّرة، فاعتُمدت علاقاتها على ألا تزيد fc على 150 kgf/cm².",
);

/// A unit strength, then the stress with each grade of mortar from the weakest; in kgf/cm².
type Rows = [(f64, [f64; 4]); 4];
const RUBBLE: Rows = [
    (150.0, [2.0, 2.0, 2.0, 3.0]),
    (250.0, [3.0, 3.0, 4.0, 5.0]),
    (400.0, [4.0, 5.0, 5.0, 6.0]),
    (600.0, [5.0, 7.0, 8.0, 10.0]),
];
const DRESSED: Rows = [
    (150.0, [7.0, 9.0, 11.0, 13.0]),
    (250.0, [10.0, 13.0, 15.0, 17.0]),
    (400.0, [14.0, 17.0, 20.0, 23.0]),
    (600.0, [18.0, 23.0, 27.0, 31.0]),
];
const MADE: Rows = [
    (75.0, [8.0, 9.0, 10.0, 11.0]),
    (100.0, [9.0, 10.0, 11.0, 12.0]),
    (150.0, [10.0, 12.0, 14.0, 16.0]),
    (200.0, [12.0, 15.0, 17.0, 19.0]),
];

/// What the allowable stresses of a material rest on.
#[derive(Clone, Copy, Debug)]
pub struct Grade {
    pub sigma_0: Stress,
    pub binder: Binder,
}

#[derive(Clone, Copy, Debug)]
pub enum Binder {
    Mortar(Mortar),
    /// With the strength that may be counted on.
    Concrete(Stress),
}

pub struct Grades<'a> {
    pub project: &'a Project,
    /// For each material, its working and, unless that fails or lacks input, its grade.
    pub worked: Vec<(Calc, Option<Grade>)>,
}

impl<'a> Grades<'a> {
    pub fn of(project: &'a Project) -> Self {
        let work = |material: &Material| {
            let mut calc = Calc::new();
            let grade = work(&mut calc, project, material);
            (calc, grade)
        };
        Self { project, worked: project.materials.iter().map(work).collect() }
    }

    /// A material's grade, for use in another working. With none, that working is told why it cannot pass.
    pub fn get(&self, calc: &mut Calc, material: usize) -> Option<Grade> {
        let (own, grade) = &self.worked[material];
        calc.depends_on(own);
        let material = &self.project.materials[material];
        if own.status() == Status::Fail {
            calc.fail(text!(
                "Material {id} is weaker than 5-2 allows.",
                "المادة {id} أضعف مما يسمح به البند 5-2.",
                id = material.id
            ));
        } else if grade.is_none() && own.missing.is_empty() {
            calc.lacks(
                material.cell,
                label("a material for which 5-2 gives a stress", "مادة يعطي لها البند 5-2 إجهاداً مسموحاً"),
            );
        }
        *grade
    }
}

fn work(calc: &mut Calc, project: &Project, material: &Material) -> Option<Grade> {
    match material.kind {
        MaterialKind::Rubble => masonry(calc, project, material, "5-1", &RUBBLE),
        MaterialKind::DressedStone => masonry(calc, project, material, "5-1", &DRESSED),
        MaterialKind::ConcreteBlock | MaterialKind::ClayBrick | MaterialKind::SandLimeBrick => {
            masonry(calc, project, material, "5-2", &MADE)
        }
        MaterialKind::PlainConcrete => concrete(calc, material, 0.18),
        MaterialKind::CyclopeanConcrete => concrete(calc, material, 0.15),
        MaterialKind::DryRubble => {
            calc.warn(label(
                "The code gives dry rubble no stress. Its walls are held only to the limits of chapters 3 and 8.",
                "لا يعطي الكود إجهاداً مسموحاً للحجر الغشيم بدون مونة، فلا تُحقَّق جدرانه إلا وفق اشتراطات الفصلين الثالث والثامن.",
            ));
            None
        }
        MaterialKind::ReinforcedConcrete => None,
    }
}

fn masonry(calc: &mut Calc, project: &Project, material: &Material, table: &str, rows: &Rows) -> Option<Grade> {
    calc.relies_on(&BETWEEN_ROWS);
    let strength = calc.input(&UNIT_STRENGTH, material.strength);
    let row = next_lower(calc, strength, rows.map(|row| row.0));
    let mortar = calc.required(&MORTAR_STRENGTH, material.mortar)?;
    let column = next_lower(calc, mortar, Mortar::STRENGTHS)?;
    let ((heading, stresses), mortar) = (rows[row?], Mortar::ALL[column]);
    let place = text!(
        "table {table}: {kind} of {heading}, {mortar} mortar",
        "الجدول {table}: {kind} بمقاومة {heading}، صنف المونة: {mortar}",
        table,
        kind = material.kind,
        heading,
        mortar
    );
    let sigma_0 = calc.cite(&SIGMA_0, stresses[column] * KGF_PER_CM2.scale, place);
    if mortar >= Mortar::First && !is_proved(project, material, Tested::Mortar) {
        calc.warn(label(
            "This grade of mortar needs laboratory tests and control on site.",
            "يحتاج اعتماد هذا الصنف من المونة إلى تجارب مخبرية ومراقبة في الورشة.",
        ));
    }
    let needs_tests = (material.kind.is_stone() && heading > 250.0)
        || (material.kind == MaterialKind::ConcreteBlock && heading > 100.0);
    if needs_tests && !is_proved(project, material, Tested::Unit) {
        calc.warn(label(
            "A unit of this strength needs laboratory tests before it is relied on.",
            "يحتاج اعتماد هذه المقاومة للحجر إلى تجارب مخبرية.",
        ));
    }
    Some(Grade { sigma_0, binder: Binder::Mortar(mortar) })
}

/// The last of rising `headings` that `strength` reaches. Below the first, the material fails.
fn next_lower(calc: &mut Calc, strength: Stress, headings: [f64; 4]) -> Option<usize> {
    calc.at_least(strength, constant(headings[0], KGF_PER_CM2)).then(|| {
        headings[1..]
            .iter()
            .take_while(|&&heading| calc.compare(Role::Guard, strength, AtLeast, constant(heading, KGF_PER_CM2)))
            .count()
    })
}

fn concrete(calc: &mut Calc, material: &Material, share: f64) -> Option<Grade> {
    calc.relies_on(&FORMULAS);
    let given = calc.input(&GIVEN_STRENGTH, material.strength);
    calc.at_least(given, constant(100.0, KGF_PER_CM2)).then(|| {
        let fc = calc.step(&CONCRETE_STRENGTH, least(given, constant(150.0, KGF_PER_CM2)));
        Grade { sigma_0: calc.step(&SIGMA_0, share * fc), binder: Binder::Concrete(fc) }
    })
}
