//! The weight of a square metre of wall: tables 1-1 and 1-7.

use super::load::Load;
use crate::calc::prelude::*;
use crate::model::symbols::THICKNESS;
use crate::model::{Material, MaterialKind, Project, Wall};
use crate::plan::WallStorey;
use crate::plan::leaves::{self, FACING, Leafed, OUTER};

symbols! {
    pub GAMMA: UnitWeight = UNIT_WEIGHT, "gamma", "γ", "unit weight", "الوزن الحجمي";
    FACES: Number = NUMBER, "faces", "n", "plastered faces", "عدد الأوجه المطينة";
    PLASTER: Stress = AREA_LOAD, "plaster", "g_p", "plaster on one face", "وزن الطينة لوجه واحد";
    pub BARE: Stress = AREA_LOAD, "w_bare", "g_0", "weight of its face, without plaster", "وزن المتر المربع دون طينة";
    pub WEIGHT: Stress = AREA_LOAD, "w", "g_w", "weight of the wall's face", "وزن المتر المربع من الجدار" from Rules(&["wall-weight"]);
    OUTER_GAMMA: UnitWeight = UNIT_WEIGHT, "gamma_outer", "γ_o", "unit weight of the outer leaf", "الوزن الحجمي للشريحة الخارجية" from Input;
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

pub fn load(calc: &mut Calc, project: &Project, wall: &Wall) -> Load {
    let (gamma, doubt) = unit_weight(calc, &project.materials[wall.material.value]);
    let t = calc.input(&THICKNESS, wall.thickness);
    let plaster = plaster(calc, wall.plastered_faces);
    let weight = calc.step(&WEIGHT, gamma * t + plaster);
    Load { dead: weight.value(), doubtful: doubt * t.value(), ..Load::default() }
        + extra_weight(calc, project, wall, weight)
}

/// The weight of a square metre of a partition or a parapet.
pub fn with_plaster(calc: &mut Calc, bare: Given<f64>, faces: Field<f64>) -> Stress {
    let (bare, plaster) = (calc.input(&BARE, bare), plaster(calc, faces));
    calc.step(&WEIGHT, bare + plaster)
}

pub fn plaster(calc: &mut Calc, faces: Field<f64>) -> Expr<typenum::P1, typenum::N2> {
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

/// Adds the other leaves to the weight of a wall's face. It never helps: every check but that of the
/// sections counts on the inner leaf alone, which does not get this weight to press it.
pub fn extra_weight(calc: &mut Calc, project: &Project, wall: &Wall, own: Stress) -> Load {
    let Some(Leafed { leaves, .. }) = Leafed::of(project, wall) else { return Load::default() };
    let mut apart = Calc::new();
    let (gamma, _) = unit_weight(&mut apart, &project.materials[leaves.material.value]);
    calc.depends_on(&apart);
    let outer = calc.input(&OUTER, leaves.thickness);
    let facing = leaves.inner_facing.map(|facing| calc.input(&FACING, facing));
    let whole = calc.step(&WEIGHT, own + OUTER_GAMMA.of(gamma.value()) * sum([outer].into_iter().chain(facing)));
    let extra = whole.value() - own.value();
    Load { dead: extra, doubtful: extra, ..Load::default() }
}

/// The moment of a wall's cladding about the centre of the leaf that bears, outwards. None if it has no cladding.
pub fn cladding_moment(project: &Project, wall: &WallStorey) -> Option<f64> {
    let leaves = wall.row.leaves.filter(|_| leaves::bearing(project, &wall.row).is_none())?;
    let weight = extra_weight(&mut Calc::new(), project, &wall.row, WEIGHT.of(0.0)).dead;
    let (outer, facing) = (leaves.thickness.value, leaves.inner_facing.map_or(0.0, |facing| facing.value));
    let cavity = leaves.cavity.map_or(0.0, |cavity| cavity.value);
    let arms = outer * ((wall.thickness + outer) / 2.0 + cavity) - facing * (wall.thickness + facing) / 2.0;
    Some(weight * arms / (outer + facing) * wall.face_area(wall.axis.whole(), 0.0))
}
