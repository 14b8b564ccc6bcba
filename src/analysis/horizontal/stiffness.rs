//! Each wall's rigidity, and each storey's centre of rigidity.

use super::diaphragm::{Diaphragm, Spring};
use super::rigidity::Rigidity;
use crate::calc::prelude::*;
use crate::geometry::Direction;
use crate::model::MaterialKind;
use crate::plan::{Planned, WallStorey};

pub const RIGIDITY: Measure<LineLoad> = Measure::new(TF_PER_M, KN_PER_M, KN_PER_M);

pub struct Stiffness {
    /// For each of the project's materials.
    pub moduli: Vec<f64>,
    /// For each of the structure's walls.
    pub walls: Vec<Rigidity>,
    /// By storey.
    pub diaphragms: Vec<Diaphragm>,
    /// By storey, on its bearing walls alone: one that only braces may be taken out of a shop.
    pub on_bearing_walls: Vec<Diaphragm>,
    /// What the rigidities rest on: give it to `Calc::depends_on`.
    pub basis: Calc,
}

impl Stiffness {
    pub fn of(job: &Planned, moduli: Vec<f64>) -> Self {
        let mut basis = Calc::new();
        basis.relies_on(&BY_RIGIDITY);
        if job.structure.walls.iter().any(|wall| job.material(wall).modulus.value.is_none()) {
            basis.relies_on(&DEFAULT_MODULUS);
        }
        let (mut walls, mut diaphragms, mut on_bearing_walls) = (Vec::new(), Vec::new(), Vec::new());
        for storey in 0..job.project.storeys.len() {
            let own = job.structure.in_storey(storey);
            let is_dry = |wall: &WallStorey| job.material(wall).kind == MaterialKind::DryRubble;
            let all_are_dry = own.iter().all(is_dry);
            let is_idle = |wall: &WallStorey| (is_dry(wall) && !all_are_dry) || wall.stands_apart;
            let modulus = |wall: &WallStorey| if is_idle(wall) { 0.0 } else { moduli[wall.row.material.value] };
            let spring = |wall: &WallStorey| {
                let line =
                    job.structure.line_of(wall, |other| other.is_bearing() == wall.is_bearing() && !is_idle(other));
                let rigidity = Rigidity::within(&line, modulus);
                let spring = Spring {
                    at: wall.axis.at(wall.axis.length / 2.0),
                    direction: wall.axis.direction,
                    rigidity: rigidity.total,
                };
                walls.push(rigidity);
                spring
            };
            let springs: Vec<Spring> = own.iter().map(spring).collect();
            let bearing = own.iter().zip(&springs).filter(|(wall, _)| wall.is_bearing());
            on_bearing_walls.push(Diaphragm::on(bearing.map(|(_, spring)| *spring).collect()));
            diaphragms.push(Diaphragm::on(springs));
        }
        Self { moduli, walls, diaphragms, on_bearing_walls, basis }
    }

    /// Σ R cos² θ over a storey's walls.
    pub fn along(&self, storey: usize, direction: Direction) -> LineLoad {
        let springs = self.diaphragms[storey].springs.iter();
        let total = springs.map(|spring| spring.rigidity * direction.of(spring.direction).powi(2)).sum();
        [&SUM_X, &SUM_Y][direction as usize].of(total)
    }
}

symbols! {
    pub SUM_X: LineLoad = RIGIDITY, "R_x", "ΣR_x", "rigidity along x", "الصلابة بالاتجاه x" from Rules(&["wall-share"]);
    pub SUM_Y: LineLoad = RIGIDITY, "R_y", "ΣR_y", "rigidity along y", "الصلابة بالاتجاه y" from Rules(&["wall-share"]);
}

static BY_RIGIDITY: Reading = Reading::assumed(
    Source::WallCode,
    "9-4-3",
    "Slabs are rigid in their plane. Each wall, bracing walls too, resists in its own plane as an uncracked cantilever one storey high with no flanges, and its piers are held at both ends; one that is lower than the band of openings adds the shear deflection of the rest of its strip. Torsion never lowers a wall's share.",
    "البلاطات صلدة في مستويها. يقاوم كل جدار، ولو كان داعماً، في مستويه كظفر غير متشقق بارتفاع طابق واحد ودون أجنحة، ولمعاته موثوقة من الطرفين، ويضاف إلى اللمعة الأقصر من شريط الفتحات تشوه القص في بقية شريحتها. لا يُنقص الفتل حصة أي جدار.",
);
static DEFAULT_MODULUS: Reading = Reading::assumed(
    Source::WallCode,
    "9-4-3",
    "Where no elastic modulus is given, it is 3500 times the basic stress for masonry and 4750 √f'c MPa for concrete. Dry rubble takes no force beside other walls.",
    "إذا لم يُدخل معامل المرونة يؤخذ 3500 مثل الإجهاد الأساسي للجدران المبنية و 4750 √f'c MPa للخرسانة. لا يأخذ الحجر الغشيم بدون مونة أي قوة مع وجود جدران أخرى.",
);
