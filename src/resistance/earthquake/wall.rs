//! 6-4-2, 6-4-3-d and 7-4-2: the horizontal force that one wall resists.

use super::bending::{Section, eccentricity};
use super::coupling;
use super::shear::{self, ALL_STEEL, FY, Joint};
use super::steel::{Bars, TIE_STEEL, Tied};
use crate::analysis::Analysed;
use crate::analysis::takedown::patch::load_within;
use crate::calc::prelude::*;
use crate::geometry::{Direction, PARALLEL, Stretch};
use crate::loads::earthquake::{Design, Gravity, J};
use crate::model::symbols::{MORTAR_STRENGTH, THICKNESS, UNIT_STRENGTH};
use crate::model::{MaterialKind, Mortar};
use crate::plan::WallStorey;
use crate::resistance::walls::chased_sections::mean_thickness;
use crate::resistance::walls::grades::{Binder, Grades};

symbols! {
    LENGTH: Length = DISTANCE, "L", "L", "length of the wall or pier", "طول الجدار أو اللمعة";
    OPEN: Length = DISTANCE, "L_open", "L_o", "the openings' widths, added up", "مجموع عروض الفتحات";
    AREA: Area = SECTION_AREA, "A", "A", "net area", "مساحة المقطع الصافية";
    HEIGHT: Length = DISTANCE, "H", "H", "height of the building above the section", "ارتفاع البناء فوق المقطع";
    STOREY: Length = DISTANCE, "h", "h", "storey height", "ارتفاع الطابق";
    LEVER: Length = DISTANCE, "z", "z", "lever of the seismic force", "ذراع القوة الزلزالية";
    FC: Stress = STRESS, "fc", "f_c", "compressive strength", "المقاومة على الضغط";
    TAU: Stress = STRESS, "tau_ou", "τ_ou", "ultimate shear stress", "إجهاد القص الأقصى";
    CRUSHING: LineLoad = LINE_LOAD, "k", "k", "crushing force of each metre", "قوة السحق لكل متر";
    OMEGA: Number = NUMBER, "Omega", "Ω", "joint reduction factor", "معامل تخفيض المقاومة";
    FRICTION: Number = NUMBER, "f", "f", "joint friction", "معامل الاحتكاك";
    DEAD: Force = TOTAL_FORCE, "G_whole", "G_w", "dead load, with surcharges", "الحمل الميت مع الزيادات";
    SOLID: Moment = TOTAL_MOMENT, "M_solid", "M_s", "moment that the wall would resist with no openings", "العزم المقاوم للجدار لو كان مليئاً";
    PIERS: Moment = TOTAL_MOMENT, "M_piers", "M_p", "moment that the piers resist", "العزم المقاوم للمعات";
    pub F3: Force = TOTAL_FORCE, "F3", "F_3", "resistance in eccentric compression", "مقاومة الضغط اللامركزي";
    pub F: Force = TOTAL_FORCE, "F", "F", "the wall's resistance", "مقاومة الجدار";
    pub MODE: Number = NUMBER, "governs", "i", "which of F1, F2 and F3 governs", "رقم الحالة الحاكمة من F1 و F2 و F3";
}

static BUILDING_HEIGHT: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-2",
    "H is the building's height above the section, also for a wall that stops lower. Bracing walls resist with their own weight. Of the vertical loads and the two senses of the force, the one that gives the least resistance is shown.",
    "H هو ارتفاع البناء فوق المقطع، حتى للجدار الذي ينتهي دونه. تقاوم الجدران الداعمة بوزنها الذاتي. يُعرض من حالات الحمل الشاقولي وجهتي القوة ما يعطي أصغر مقاومة.",
);
static DEAD_ALONE: Reading = Reading::of(
    Source::WallCode,
    "6-4-3-b",
    "The code names the combination 1.5 G (6-20) but no limit for it. A wall is warned of if that load would make y of equation 6-12 longer than its net length.",
    "يذكر الكود التركيب 1.5 G في العلاقة 6-20 دون حد له. يُنبَّه إلى الجدار إذا جعل هذا الحمل العمق y في العلاقة 6-12 أكبر من طوله الصافي.",
);
static CONCRETE_SHEAR: Reading = Reading::of(
    Source::WallCode,
    "7-4-2",
    "τ = 0.62 √fc for plain concrete and 0.52 √fc for cyclopean concrete, in F1 and F2 alike.",
    "τ = 0.62 √fc للخرسانة العادية و 0.52 √fc للمغموسة، في F1 و F2 معاً.",
);

pub struct Resistance {
    /// Index into the structure's walls.
    pub wall: usize,
    pub calc: Calc,
    /// None where input lacks.
    pub force: Option<f64>,
}

/// What does not change with the vertical load.
struct Setting<'a> {
    job: &'a Analysed<'a>,
    wall: &'a WallStorey,
    design: Design,
    tied: Option<&'a Tied>,
    crushing: LineLoad,
}

impl Resistance {
    pub fn of(job: &Analysed, grades: &Grades, wall: &WallStorey, tied: Option<&Tied>) -> Self {
        let mut calc = Calc::new();
        let force = work(&mut calc, job, grades, wall, tied);
        let has_failed = !calc.reasons.is_empty() && calc.missing.is_empty();
        Self { wall: wall.index, force: force.or(has_failed.then_some(0.0)), calc }
    }
}

fn work(calc: &mut Calc, job: &Analysed, grades: &Grades, wall: &WallStorey, tied: Option<&Tied>) -> Option<f64> {
    let (earthquake, input) = (&job.earthquake, &job.project.lateral.earthquake);
    calc.lacks_all(&earthquake.along[0].calc.missing);
    let strengths = strengths(calc, grades, wall);
    let (omega, friction) =
        (calc.required(&OMEGA, input.joint_reduction), calc.required(&FRICTION, input.joint_friction));
    let (design, (strength, shear_strength), factors) = (earthquake.design?, strengths?, (omega?, friction?));
    calc.relies_on(&BUILDING_HEIGHT);

    let thickness = calc.input(&THICKNESS, wall.row.thickness);
    let thickness = mean_thickness(calc, job, wall, thickness);
    let length = calc.carry(LENGTH.of(wall.axis.length));
    let open = OPEN.of(wall.openings.iter().map(|hole| hole.stretch.length()).sum());
    let area =
        calc.step(&AREA, if wall.openings.is_empty() { thickness * length } else { thickness * (length - open) });
    if area.value() < 1e-6 {
        return Some(calc.cite(&F, 0.0, label("its openings leave no section", "لا تترك الفتحات أي مقطع")).value());
    }
    let top = job.extents.by_storey.len();
    let height = HEIGHT.of(job.project.level(top) - job.project.level(wall.storey));
    let lever = calc.step(&LEVER, 0.67 * (height + 0.5 * STOREY.of(wall.height)));
    let crushing = calc.step(&CRUSHING, 2.0.expr() / 3.0 * strength * thickness);
    let resisted = Direction::BOTH.into_iter().filter(|way| way.of(wall.axis.direction).abs() > PARALLEL);
    let reduction = J.of(resisted.map(|way| earthquake.along[way as usize].reduction).fold(0.0, f64::max));
    let load = job.loads(wall).total(wall);
    if !calc.compare(Role::Advice, 1.5 * DEAD.of(load.dead), AtMost, 0.35 * crushing * area / thickness) {
        calc.relies_on(&DEAD_ALONE);
    }
    if tied.is_some() {
        calc.relies_on(&TIE_STEEL);
    }

    let setting = Setting { job, wall, design, tied, crushing };
    let is_symmetric = setting.all_bars(1.0) == setting.all_bars(-1.0);
    let sides: &[f64] = if is_symmetric { &[1.0] } else { &[1.0, -1.0] };
    let case = |(gravity, side): (Gravity, f64)| {
        let mut calc = calc.clone();
        let axial = design.axial(&mut calc, gravity, load, 0);
        let joint = Joint {
            axial,
            area,
            length,
            lever,
            reduction,
            strength: shear_strength,
            factors,
            is_submerged: wall.storey == 0 && input.submerged.or(false),
            steel: tied.map(|tied| (ALL_STEEL.of(tied.area()), FY.of(tied.steel_yield))),
        };
        let (sliding, cracking) = shear::resistances(&mut calc, &joint);
        let bending = setting.in_bending(&mut calc, gravity, side, &joint);
        let force = calc.equation("6-24", &F, least(least(sliding, cracking), bending / reduction)).value();
        let mode = [sliding, cracking].iter().position(|one| one.value() == force).unwrap_or(2) + 1;
        calc.cite(&MODE, mode as f64, label("equation 6-24", "العلاقة 6-24"));
        (calc, force)
    };
    let cases = design.cases(load).iter().flat_map(|&gravity| sides.iter().map(move |&side| (gravity, side)));
    let (least_case, force) = cases.map(case).min_by(|a, b| a.1.total_cmp(&b.1))?;
    *calc = least_case;
    Some(force)
}

impl Setting<'_> {
    fn bars(&self, section: Stretch, side: f64) -> Option<Bars> {
        self.tied?.bars(section, side)
    }

    fn all_bars(&self, side: f64) -> Vec<Option<Bars>> {
        let piers = self.wall.strips().into_iter().map(|strip| strip.pier);
        piers.chain([self.wall.axis.whole()]).map(|section| self.bars(section, side)).collect()
    }

    /// F3.
    fn in_bending(&self, calc: &mut Calc, gravity: Gravity, side: f64, joint: &Joint) -> Force {
        let (wall, Joint { axial, length, lever, .. }) = (self.wall, *joint);
        let whole =
            Section { index: 0, axial, length, crushing: self.crushing, bars: self.bars(wall.axis.whole(), side) };
        let solid = axial * eccentricity(calc, whole);
        if wall.openings.is_empty() {
            return calc.equation("6-14", &F3, solid / lever);
        }
        let solid = calc.step(&SOLID, solid);
        let strips = wall.strips();
        let (mut loads, mut moments) = (Vec::new(), Vec::new());
        for (index, strip) in (1..).zip(&strips) {
            let load = load_within(&self.job.loads(wall).base, strip.stretch);
            let axial = self.design.axial(calc, gravity, load, index);
            loads.push(axial.value());
            if strip.pier.length() > 0.0 {
                let length = LENGTH.of(strip.pier.length()).indexed(index);
                let pier = Section { index, axial, length, bars: self.bars(strip.pier, side), ..whole };
                moments.push(axial * eccentricity(calc, pier));
            }
        }
        let piers = calc.step(&PIERS, sum(moments));
        let together = match coupling::moment(calc, self.job, wall, &strips, &loads) {
            Some(coupled) => piers + coupled,
            None => piers.expr(),
        };
        calc.equation("6-14", &F3, least(together, solid) / lever)
    }
}

/// fc and τ_ou.
fn strengths(calc: &mut Calc, grades: &Grades, wall: &WallStorey) -> Option<(Stress, Stress)> {
    let material = &grades.project.materials[wall.row.material.value];
    let shear = |calc: &mut Calc, factor: f64, strength: Stress| {
        calc.step(&TAU, (factor * strength.in_unit(KGF_PER_CM2).root()).with_unit(KGF_PER_CM2))
    };
    if material.kind.is_unreinforced_concrete() {
        calc.relies_on(&CONCRETE_SHEAR);
        let strength = calc.input(&FC, material.strength);
        let factor = if material.kind == MaterialKind::PlainConcrete { 0.62 } else { 0.52 };
        return Some((strength, shear(calc, factor, strength)));
    }
    let Binder::Mortar(mortar) = grades.get(calc, wall.row.material.value)?.binder else { return None };
    let place = text!("{mortar} mortar", "صنف المونة: {mortar}", mortar);
    let mortar = calc.cite(&MORTAR_STRENGTH, Mortar::STRENGTHS[mortar as usize] * KGF_PER_CM2.scale, place);
    let unit = calc.input(&UNIT_STRENGTH, material.strength);
    Some((calc.step(&FC, least(mortar, unit)), shear(calc, 0.4, mortar)))
}
