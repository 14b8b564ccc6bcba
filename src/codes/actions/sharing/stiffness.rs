//! Each wall's rigidity, and each storey's centre of rigidity.

use super::{Plan, load_centre};
use crate::analysis::WallStorey;
use crate::analysis::horizontal::{Diaphragm, Direction, Rigidity, Spring};
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch5_stresses::basic_stress::grade;
use crate::codes::walls_1994::ch9_mixed::is_frame;
use crate::codes::walls_1994::symbols::{CONCRETE_STRENGTH, SIGMA_0};
use crate::model::MaterialKind;

symbols! {
    pub E: Stress = STRESS, "E", "E", "elastic modulus", "معامل المرونة";
    pub SUM_X: LineLoad = RIGIDITY, "R_x", "ΣR_x", "rigidity along x", "الصلابة بالاتجاه x";
    pub SUM_Y: LineLoad = RIGIDITY, "R_y", "ΣR_y", "rigidity along y", "الصلابة بالاتجاه y";
    pub TORSIONAL: Moment = TOTAL_MOMENT, "J_t", "J_t", "rigidity in torsion, Σ R d²", "صلابة الفتل Σ R d²";
    CENTRE_X: Length = DISTANCE, "x_r", "x_r", "centre of rigidity, x", "مركز الصلابة x";
    CENTRE_Y: Length = DISTANCE, "y_r", "y_r", "centre of rigidity, y", "مركز الصلابة y";
}

pub const RIGIDITY: Measure<LineLoad> = Measure::new(TF_PER_M, KN_PER_M, KN_PER_M);

static BY_RIGIDITY: Reading = Reading::assumed(
    Source::WallCode,
    "9-4-3",
    "Slabs are rigid in their plane. Each wall, bracing walls too, resists in its own plane as an uncracked cantilever one storey high with no flanges, and its piers are held at both ends; one that is lower than the band of openings adds the shear deflection of the rest of its strip. Torsion never lowers a wall's share.",
    "البلاطات صلدة في مستويها. يقاوم كل جدار، ومنها الداعمة، في مستويه كظفر غير متشقق بارتفاع طابق واحد ودون أجنحة، ولمعاته موثوقة من الطرفين، ويضاف إلى اللمعة الأقصر من شريط الفتحات تشوه القص في بقية شريحتها. لا يُنقص الفتل حصة أي جدار.",
);
static DEFAULT_MODULUS: Reading = Reading::assumed(
    Source::WallCode,
    "9-4-3",
    "Where no elastic modulus is given, it is 3500 times the basic stress for masonry and 4750 √f'c MPa for concrete. Dry rubble takes no force beside other walls.",
    "إذا لم يُدخل معامل المرونة يؤخذ 3500 مثل الإجهاد الأساسي للجدران المبنية و 4750 √f'c MPa للخرسانة. لا يأخذ الحجر الغشيم بدون مونة أي قوة مع وجود جدران أخرى.",
);

/// `job.shared(Stiffness::of)`
pub struct Stiffness {
    /// For each of the project's materials.
    pub moduli: Vec<f64>,
    /// For each of the structure's walls.
    pub walls: Vec<Rigidity>,
    /// By storey.
    pub diaphragms: Vec<Diaphragm>,
    /// What the rigidities rest on: give it to `Calc::depends_on`.
    pub basis: Calc,
}

impl Stiffness {
    pub fn of(job: &Job) -> Self {
        let moduli: Vec<f64> =
            (0..job.project.materials.len()).map(|index| modulus(&mut Calc::new(), job, index).value()).collect();
        let mut basis = Calc::new();
        basis.relies_on(&BY_RIGIDITY);
        if job.structure.walls.iter().any(|wall| job.material(wall).modulus.value.is_none()) {
            basis.relies_on(&DEFAULT_MODULUS);
        }
        let (mut walls, mut diaphragms) = (Vec::new(), Vec::new());
        for storey in 0..job.project.storeys.len() {
            let own = job.structure.in_storey(storey);
            let is_dry = |wall: &WallStorey| job.material(wall).kind == MaterialKind::DryRubble;
            let all_are_dry = own.iter().all(is_dry);
            let spring = |wall: &WallStorey| {
                let is_idle = (is_dry(wall) && !all_are_dry) || job.structure.stands_apart(job.project, wall);
                let modulus = if is_idle { 0.0 } else { moduli[wall.row.material.value] };
                let rigidity = Rigidity::of(wall, modulus);
                let spring = Spring {
                    at: wall.axis.at(wall.axis.length / 2.0),
                    direction: wall.axis.direction,
                    rigidity: rigidity.total,
                };
                walls.push(rigidity);
                spring
            };
            diaphragms.push(Diaphragm::on(own.iter().map(spring).collect()));
        }
        Self { moduli, walls, diaphragms, basis }
    }

    /// Σ R cos² θ over a storey's walls.
    pub fn along(&self, storey: usize, direction: Direction) -> LineLoad {
        let springs = self.diaphragms[storey].springs.iter();
        let total = springs.map(|spring| spring.rigidity * direction.of(spring.direction).powi(2)).sum();
        [&SUM_X, &SUM_Y][direction as usize].of(total)
    }
}

pub fn modulus(calc: &mut Calc, job: &Job, index: usize) -> Stress {
    let material = &job.project.materials[index];
    if let Some(given) = material.modulus.given() {
        return calc.input(&E, given);
    }
    if material.kind.is_unreinforced_concrete() || material.kind == MaterialKind::ReinforcedConcrete {
        let strength = calc.input(&CONCRETE_STRENGTH, material.strength);
        return calc.step(&E, (4750.0 * strength.in_unit(MPA).root()).with_unit(MPA));
    }
    // Masonry that has no basic stress fails 5-2, and meanwhile counts as the weakest in the tables.
    let basic = grade(&mut Calc::new(), job, index).map_or(SIGMA_0.of(2.0 * KGF_PER_CM2.scale), |grade| grade.sigma_0);
    calc.step(&E, 3500.0 * basic)
}

pub static RULE: Rule = Rule {
    name: "storey-rigidity",
    source: Source::WallCode,
    clause: "4-1, 9-4-3",
    chapter: Chapter::Wall(4),
    title: label("Rigidity of each storey", "صلابة الطوابق"),
    explanation: label(
        "The walls must hold each slab in both directions and against turning. Chapter 9 checks a frame under the walls or over them.",
        "يجب أن تثبّت الجدران كل بلاطة في الاتجاهين وضد الدوران. أما الطابق الهيكلي تحت الجدران أو فوقها فيُحقَّق في الفصل التاسع.",
    ),
    method: Method::Checked { run, idle: crate::codes::loads_2006::wind::NOTHING_ABOVE_GROUND },
    display: Display::Table(&["R_x", "R_y", "x_r", "y_r", "J_t"]),
    special_study: true,
};

fn run(job: &Job, findings: &mut Findings) {
    let (plan, stiffness) = (job.shared(Plan::of), job.shared(Stiffness::of));
    if plan.base.is_none() {
        return;
    }
    for (storey, diaphragm) in stiffness.diaphragms.iter().enumerate().take(plan.extents.len()) {
        findings.check(Subject::building().storey(storey).cell(job.project.storeys[storey].cell), |calc| {
            calc.depends_on(&stiffness.basis);
            for direction in Direction::BOTH {
                calc.carry(stiffness.along(storey, direction));
            }
            if diaphragm.is_held {
                calc.carry(CENTRE_X.of(diaphragm.centre.x));
                calc.carry(CENTRE_Y.of(diaphragm.centre.y));
                calc.carry(TORSIONAL.of(diaphragm.torsional));
                calc.pass(label("The walls hold the slab.", "تثبّت الجدران البلاطة."));
            } else if is_frame(job, storey) {
                calc.note(label(
                    "This storey is a frame, whose horizontal force chapter 9 checks.",
                    "هذا الطابق جملة هيكلية، وتُحقَّق قوته الأفقية في الفصل التاسع.",
                ));
            } else {
                calc.fail(label(
                    "The walls do not hold the slab in both directions and against turning, so its horizontal force is not all checked.",
                    "لا تثبّت الجدران البلاطة في الاتجاهين وضد الدوران، فلم يجرِ التحقق من كامل قوتها الأفقية.",
                ));
            }
        });
        findings.marks.extend(diaphragm.is_held.then_some(Mark::RigidityCentre { storey, at: diaphragm.centre }));
        findings.marks.extend(load_centre(job, storey).map(|at| Mark::MassCentre { storey, at }));
    }
}
