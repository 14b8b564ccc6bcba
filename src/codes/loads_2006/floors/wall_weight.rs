//! The weight of a square metre of wall: tables 1-1 and 1-7.

use crate::analysis::load::Load;
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch3_layout::leaves;
use crate::codes::walls_1994::symbols::THICKNESS;
use crate::model::{Field, Given, Material, MaterialKind, Project, Wall};
use crate::text::Text;

pub static RULE: Rule = Rule {
    name: "wall-weight",
    source: Source::Annex1,
    clause: "1-2",
    chapter: Chapter::Wall(4),
    title: label("Own weight of the walls", "الوزن الذاتي للجدران"),
    explanation: label(
        "A wall weighs its unit weight times its thickness, and its plaster, over the full storey height less its openings.",
        "وزن الجدار هو وزنه الحجمي مضروباً بسماكته مع وزن الطينة، على كامل ارتفاع الطابق بعد طرح الفتحات.",
    ),
    method: Method::Checked {
        run, idle: label("The workbook has no walls.", "لا توجد جدران في المصنف.")
    },
    display: Display::Table(&["gamma", "t", "w"]),
    special_study: false,
};

symbols! {
    pub GAMMA: UnitWeight = UNIT_WEIGHT, "gamma", "γ", "unit weight", "الوزن الحجمي";
    FACES: Number = NUMBER, "faces", "n", "plastered faces", "عدد الأوجه المطينة";
    PLASTER: Stress = AREA_LOAD, "plaster", "g_p", "plaster on one face", "وزن الطينة لوجه واحد";
    pub BARE: Stress = AREA_LOAD, "w_bare", "g_0", "weight of its face, without plaster", "وزن المتر المربع دون طينة";
    pub WEIGHT: Stress = AREA_LOAD, "w", "g_w", "weight of the wall's face", "وزن المتر المربع من الجدار";
}

static RANGE: Reading = Reading::of(
    Source::Annex1,
    "1-2",
    "Where the tables give a range of unit weights, the higher is taken where weight harms and the lower where it helps.",
    "حيث تعطي الجداول مجالاً للوزن الحجمي تؤخذ القيمة العليا عندما يكون الوزن ضاراً والدنيا عندما يكون مساعداً.",
);

/// In kN/m².
const PLASTER_WEIGHT: f64 = 0.44;
/// In kN/m³. With it a stone wall of unknown weight can still be seen to fail.
const LIGHTEST_STONE: f64 = 20.0;

fn run(job: &Job, findings: &mut Findings) {
    let mut seen = Vec::new();
    for wall in &job.project.walls {
        let leaves = job.project.layout.leaves.get(&wall.cell);
        let leaves = leaves.map(|one| (one.material.value, one.thickness.value, one.inner_facing.map(|own| own.value)));
        let kind = (wall.material.value, wall.thickness.value, wall.plastered_faces.value, leaves);
        if !seen.contains(&kind) {
            seen.push(kind);
            let material = &job.project.materials[wall.material.value];
            let size = Part(Text::same(format!("{} cm", crate::calc::digits::show(wall.thickness.value / CM.scale))));
            findings.check(Subject::element(&material.id, material.unit_weight.cell).part(size), |calc| {
                load(calc, job.project, wall);
            });
        }
    }
}

pub fn load(calc: &mut Calc, project: &Project, wall: &Wall) -> Load {
    let (gamma, doubt) = unit_weight(calc, &project.materials[wall.material.value]);
    let t = calc.input(&THICKNESS, wall.thickness);
    let plaster = plaster(calc, wall.plastered_faces);
    let weight = calc.step(&WEIGHT, gamma * t + plaster);
    Load { dead: weight.value(), doubtful: doubt * t.value(), ..Load::default() }
        + leaves::extra_weight(calc, project, wall, weight)
}

/// The weight of a square metre of a partition or a parapet.
pub fn with_plaster(calc: &mut Calc, bare: Given<f64>, faces: Field<f64>) -> Stress {
    let (bare, plaster) = (calc.input(&BARE, bare), plaster(calc, faces));
    calc.step(&WEIGHT, bare + plaster)
}

fn plaster(calc: &mut Calc, faces: Field<f64>) -> crate::calc::Expr<typenum::P1, typenum::N2> {
    calc.input_or(&FACES, faces, 2.0)
        * calc.cite(&PLASTER, PLASTER_WEIGHT, label("Annex 1, table 1-7", "الملحق 1، الجدول 1-7"))
}

/// The unit weight, and by how much it may be less.
pub fn unit_weight(calc: &mut Calc, material: &Material) -> (UnitWeight, f64) {
    if let Some(given) = material.unit_weight.given() {
        return (calc.input(&GAMMA, given), 0.0);
    }
    let (most, least) = match material.kind {
        MaterialKind::Rubble | MaterialKind::DryRubble | MaterialKind::DressedStone => {
            let what = text!("the unit weight of stone {id}", "الوزن الحجمي للحجر {id}", id = material.id);
            calc.lacks(material.unit_weight.cell, what);
            return (calc.cite(&GAMMA, LIGHTEST_STONE, label("the lightest stone", "أخف أنواع الحجر")), 0.0);
        }
        MaterialKind::ConcreteBlock | MaterialKind::ClayBrick => (20.0, 20.0),
        MaterialKind::SandLimeBrick => (18.25, 18.25),
        MaterialKind::PlainConcrete | MaterialKind::CyclopeanConcrete => (24.0, 23.0),
        MaterialKind::ReinforcedConcrete => (25.0, 25.0),
    };
    if most > least {
        calc.relies_on(&RANGE);
    }
    (calc.cite(&GAMMA, most, label("Annex 1, chapter 1", "الملحق 1، الباب الأول")), most - least)
}
