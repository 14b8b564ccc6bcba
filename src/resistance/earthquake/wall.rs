//! 6-4-2, 6-4-3-d and 7-4-2: the horizontal force that one wall resists.

use typenum::{P1, Z0};

use super::bending::{self, Section};
use super::coupling;
use super::line::Line;
use super::shear::DECOMPRESSION;
use super::shear::{self, ALL_STEEL, FY, Joint};
use super::steel::TIE_STEEL;
use crate::analysis::Analysed;
use crate::analysis::horizontal::NetSection;
use crate::analysis::horizontal::Rigidity;
use crate::calc::prelude::*;
use crate::geometry::{Direction, PARALLEL};
use crate::loads::Load;
use crate::loads::earthquake::{Design, Gravity, J};
use crate::model::symbols::{Inertia, SECOND_MOMENT};
use crate::model::symbols::{MORTAR_STRENGTH, THICKNESS, UNIT_STRENGTH};
use crate::model::{MaterialKind, Mortar};
use crate::plan::WallStorey;
use crate::plan::strips::Strip;
use crate::resistance::walls::chased_sections::mean_thickness;
use crate::resistance::walls::grades::{Binder, Grades};

symbols! {
    LENGTH: Length = DISTANCE, "L", "L", "length of the wall or pier", "طول الجدار أو اللمعة" from Plan;
    OPEN: Length = DISTANCE, "L_open", "L_o", "the openings' widths, added up", "مجموع عروض الفتحات" from Plan;
    AREA: Area = SECTION_AREA, "A", "A", "net area", "مساحة المقطع الصافية";
    HEIGHT: Length = DISTANCE, "H", "H", "height of the wall above the section", "ارتفاع الجدار فوق المقطع" from Plan;
    STOREY: Length = DISTANCE, "h", "h", "storey height", "ارتفاع الطابق" from Plan;
    LEVER: Length = DISTANCE, "z", "z", "lever of the seismic force", "ذراع القوة الزلزالية";
    FC: Stress = STRESS, "fc", "f_c", "compressive strength", "المقاومة على الضغط";
    TAU: Stress = STRESS, "tau_ou", "τ_ou", "ultimate shear stress", "إجهاد القص الأقصى";
    CRUSHING: LineLoad = LINE_LOAD, "k", "k", "crushing force of each metre", "قوة السحق لكل متر";
    OMEGA: Number = NUMBER, "Omega", "Ω", "joint reduction factor", "معامل تخفيض المقاومة";
    FRICTION: Number = NUMBER, "f", "f", "joint friction", "معامل الاحتكاك";
    DEAD: Force = TOTAL_FORCE, "G_whole", "G_w", "dead load, with surcharges", "الحمل الميت مع الزيادات" from TAKEDOWN;
    SOLID: Moment = TOTAL_MOMENT, "M_solid", "M_s", "moment that the wall would resist with no openings", "العزم المقاوم للجدار لو كان دون فتحات";
    PIERS: Moment = TOTAL_MOMENT, "M_piers", "M_p", "moment that the piers resist", "العزم المقاوم للمعات";
    LINE_LENGTH: Length = DISTANCE, "L_line", "L_l", "length of the whole line of wall", "طول خط الجدار كله" from Plan;
    LINE_AXIAL: Force = TOTAL_FORCE, "N_line", "N_l", "factored vertical load on the whole line", "الحمل الشاقولي المصعد على خط الجدار كله" from TAKEDOWN;
    LINE_CRUSHING: LineLoad = LINE_LOAD, "k_line", "k_l", "the least crushing force along the line", "أصغر قوة سحق على طول الخط" from Rules(&["seismic-wall"]);
    OFF_CENTRE: Length = DISTANCE, "e_dead", "e_G", "from the wall's middle to its dead load", "البعد بين منتصف الجدار ومحصلة حمله الميت" from TAKEDOWN;
    PIER_SHARE: Number = NUMBER, "pier_share", "μ", "the pier's share, by rigidity", "نصيب اللمعة بحسب الصلابة" from Rules(&["wall-share"]);
    PIER_HEIGHT: Length = DISTANCE, "h_pier", "h_o", "height of the pier", "ارتفاع اللمعة" from Plan;
    FAR_END: Length = DISTANCE, "x_end", "x", "from the net section's centroid to the pier's far end", "من مركز المقطع الصافي إلى طرف اللمعة البعيد" from Rules(&["wall-share"]);
    INERTIA: Inertia = SECOND_MOMENT, "I_net", "I", "inertia of the wall's net section", "عزم عطالة المقطع الصافي للجدار" from Rules(&["wall-share"]);
    pub F3: Force = TOTAL_FORCE, "F3", "F_3", "resistance in eccentric compression", "مقاومة القص الموافقة للضغط اللامركزي";
    pub F: Force = TOTAL_FORCE, "F", "F", "the wall's resistance", "مقاومة الجدار" from Rules(&["seismic-wall"]);
    pub MODE: Number = NUMBER, "governs", "i", "which of F1, F2 and F3 governs", "رقم الحالة الحاكمة من F1 و F2 و F3";
}

static OWN_HEIGHT: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-2",
    "H is the wall's own height above the section, or the building's if no wall in its direction goes higher. Bracing walls resist with their own weight. Of the vertical loads and the two senses of the force, the one that gives the least resistance is shown.",
    "H هو ارتفاع الجدار نفسه فوق المقطع، أو ارتفاع البناء إذا لم يستمر فوقه أي جدار في اتجاهه. وتقاوم الجدران الداعمة بوزنها الذاتي. ويُعرض من الأحمال الشاقولية ومن جهتي القوة ما يعطي أقل مقاومة.",
);
static IN_LINE: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-2-c",
    "Walls of different make in one line bend as one, with the least crushing force among them. Each takes of that resistance as much as it has of the vertical load.",
    "تنعطف الجدران المختلفة المتصلة على استقامة واحدة كجدار واحد بأصغر قوة سحق بينها، ويأخذ كل منها من هذه المقاومة بنسبة حمله الشاقولي.",
);
static UNEVEN: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-2-c",
    "Equation 6-14 has the vertical load at the wall's middle. Where the dead load stands over 1% of the length from there, its moment is taken off what the wall resists.",
    "تفترض العلاقة 6-14 أن الحمل الشاقولي في منتصف الجدار. فإذا ابتعدت محصلة الحمل الميت عنه بأكثر من 1% من الطول طُرح عزمها من العزم الذي يقاومه الجدار.",
);
/// Of the wall's length.
const SLIGHT: f64 = 0.01;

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
    line: &'a Line<'a>,
    design: Design,
    thickness: Length,
    /// Of the whole line.
    length: Length,
    crushing: LineLoad,
    /// 0.67 (H + 0.5 h).
    lever: Length,
    /// J.
    reduction: Number,
}

impl Resistance {
    pub fn of(job: &Analysed, grades: &Grades, wall: &WallStorey, design: Option<Design>) -> Self {
        let mut calc = Calc::new();
        let force = work(&mut calc, job, grades, wall, design);
        let has_failed = !calc.reasons.is_empty() && calc.missing.is_empty();
        Self { wall: wall.index, force: force.or(has_failed.then_some(0.0)), calc }
    }
}

fn work(calc: &mut Calc, job: &Analysed, grades: &Grades, wall: &WallStorey, design: Option<Design>) -> Option<f64> {
    let (earthquake, input) = (&job.earthquake, &job.project.lateral.earthquake);
    calc.lacks_all(&earthquake.along[0].calc.missing);
    let strengths = strengths(calc, grades, wall);
    let (omega, friction) =
        (calc.required(&OMEGA, input.joint_reduction), calc.required(&FRICTION, input.joint_friction));
    let (design, (strength, shear_strength), factors) = (design?, strengths?, (omega?, friction?));
    calc.relies_on(&OWN_HEIGHT);

    let thickness = calc.input(&THICKNESS, wall.row.thickness);
    let thickness = mean_thickness(calc, job, wall, thickness);
    let length = calc.carry(LENGTH.of(wall.axis.length));
    let open = OPEN.of(wall.openings.iter().map(|hole| hole.stretch.length()).sum());
    let area =
        calc.step(&AREA, if wall.openings.is_empty() { thickness * length } else { thickness * (length - open) });
    if area.value() < 1e-6 {
        return Some(calc.cite(&F, 0.0, label("its openings leave no section", "لا تترك الفتحات أي مقطع")).value());
    }
    let line = Line::through(job, &job.structure.walls[wall.index]);
    let height = HEIGHT.of(line.height);
    let lever = calc.step(&LEVER, 0.67 * (height + 0.5 * STOREY.of(wall.height)));
    let crushing = calc.step(&CRUSHING, 2.0.expr() / 3.0 * strength * thickness);
    let resisted = Direction::BOTH.into_iter().filter(|way| way.of(wall.axis.direction).abs() > PARALLEL);
    let reduction = J.of(resisted.map(|way| earthquake.along[way as usize].reduction).fold(0.0, f64::max));
    let load = job.loads(wall).total(wall);
    if !calc.compare(Role::Advice, 1.5 * DEAD.of(load.dead), AtMost, 0.35 * crushing * area / thickness) {
        calc.relies_on(&DEAD_ALONE);
    }
    let tied = line.tied.as_ref().inspect(|_| calc.relies_on(&TIE_STEEL));
    let is_part = line.parts.len() > 1;
    let mut setting = Setting { job, line: &line, design, thickness, length, crushing, lever, reduction };
    if is_part {
        calc.relies_on(&IN_LINE);
        let least = line.parts.iter().map(|part| crushing_of(job, grades, part)).fold(f64::INFINITY, f64::min);
        (setting.length, setting.crushing) = (LINE_LENGTH.of(line.wall.axis.length), LINE_CRUSHING.of(least));
    }
    let sides: &[f64] = if line.is_symmetric() { &[1.0] } else { &[1.0, -1.0] };
    let case = |(gravity, side): (Gravity, f64)| {
        let mut calc = calc.clone();
        let axial = design.axial(&mut calc, gravity, load, 0);
        let on_line = || design.axial(&mut Calc::new(), gravity, line.loads.iter().copied().sum(), 0).value();
        let whole = if is_part { LINE_AXIAL.of(on_line()) } else { axial };
        let share = is_part.then(|| axial / whole);
        let piers = setting.piers(&mut calc, gravity, side);
        let joint = Joint {
            axial,
            area,
            strength: shear_strength,
            factors,
            is_submerged: wall.storey == 0 && input.submerged.or(false),
            steel: tied.map(|tied| (ALL_STEEL.of(tied.area_in(wall)), FY.of(tied.steel_yield))),
        };
        let shared = |force| share.iter().fold(force, |force: Expr<P1, Z0>, share| share.clone() * force);
        let (sliding, cracking) = shear::resistances(&mut calc, &joint, |calc, friction| {
            calc.step(&DECOMPRESSION, shared(setting.opening_force(whole, &piers, friction)))
        });
        let bending = setting.in_bending(&mut calc, whole, piers, side);
        let bending = calc.equation("6-14", &F3, shared(bending));
        let force = calc.equation("6-24", &F, least(least(sliding, cracking), bending / reduction)).value();
        let mode = [sliding, cracking].iter().position(|one| one.value() == force).unwrap_or(2) + 1;
        calc.cite(&MODE, mode as f64, label("equation 6-24", "العلاقة 6-24"));
        (calc, [force, bending.value()])
    };
    let cases = design.cases(load).iter().flat_map(|&gravity| sides.iter().map(move |&side| (gravity, side)));
    let (least_case, [force, _]) = cases.map(case).reduce(|a, b| if b.1 < a.1 { b } else { a })?;
    *calc = least_case;
    Some(force)
}

impl Setting<'_> {
    fn off_centre(&self) -> Option<Length> {
        (self.line.off_centre > SLIGHT * self.length.value()).then(|| OFF_CENTRE.of(self.line.off_centre))
    }

    /// One for each strip of a wall with openings.
    fn piers(&self, calc: &mut Calc, gravity: Gravity, side: f64) -> Vec<Section> {
        let strips = self.line.strips.iter().zip(&self.line.loads).filter(|_| !self.line.wall.openings.is_empty());
        let pier = |(index, (strip, load)): (usize, (&Strip, &Load))| Section {
            index,
            axial: self.design.axial(calc, gravity, *load, index),
            length: LENGTH.of(strip.pier.length()).indexed(index),
            crushing: self.crushing,
            bars: self.line.bars(strip.pier, side),
        };
        (1..).zip(strips).map(pier).collect()
    }

    /// Fd: of the wall with no openings, or of the first pier to open if that can decide F1.
    fn opening_force(&self, axial: Force, piers: &[Section], friction: Force) -> Expr<P1, Z0> {
        let core =
            self.off_centre().into_iter().fold(self.length / 6.0, |core, e| greatest(core - e, constant(0.0, M)));
        let solid = axial * core / (self.lever * self.reduction);
        if piers.is_empty() || solid.value() <= friction.value() {
            return solid;
        }
        let (strips, t) = (&self.line.strips, self.thickness);
        let net = NetSection::of(&strips.iter().map(|strip| strip.pier).collect::<Vec<_>>());
        let (inertia, shares) = (INERTIA.of(net.inertia * t.value()), Rigidity::of(&self.line.wall, 1.0).pier_shares);
        let of_pier = |((pier, strip), share): ((&Section, &Strip), f64)| {
            let Section { index, axial, length, .. } = *pier;
            let end = FAR_END.of((strip.pier.middle() - net.centroid).abs() + length.value() / 2.0).indexed(index);
            let (share, height) =
                (PIER_SHARE.of(share).indexed(index), PIER_HEIGHT.of(strip.opening_height()).indexed(index));
            axial / (self.reduction * (self.lever * end * length * t / inertia + 3.0 * share * height / length))
        };
        let standing = piers.iter().zip(strips).zip(shares).filter(|((pier, _), _)| pier.length.value() > 0.0);
        let first = standing.map(of_pier).min_by(|a, b| a.value().total_cmp(&b.value()));
        first.into_iter().fold(solid, least)
    }

    /// F3 of the whole line.
    fn in_bending(&self, calc: &mut Calc, axial: Force, mut piers: Vec<Section>, side: f64) -> Expr<P1, Z0> {
        let bars = self.line.bars(self.line.wall.axis.whole(), side);
        let solid =
            bending::moment(calc, Section { index: 0, axial, length: self.length, crushing: self.crushing, bars });
        let solid = self.off_centre().into_iter().fold(solid, |solid, e| {
            calc.relies_on(&UNEVEN);
            greatest(solid - axial * e, constant(0.0, KN_M))
        });
        if piers.is_empty() {
            return solid / self.lever;
        }
        let solid = calc.step(&SOLID, solid);
        let coupled = coupling::moment(calc, self.job, self.line, &mut piers, side);
        let standing = piers.into_iter().filter(|pier| pier.length.value() > 0.0);
        let moments: Vec<_> = standing.map(|pier| bending::moment(calc, pier)).collect();
        let piers = calc.step(&PIERS, sum(moments));
        least(sum([piers].into_iter().chain(coupled)), solid) / self.lever
    }
}

/// ⅔ fc t, or next to nothing for a material that the code does not accept.
fn crushing_of(job: &Analysed, grades: &Grades, wall: &WallStorey) -> f64 {
    let calc = &mut Calc::new();
    let thickness = mean_thickness(calc, job, wall, THICKNESS.of(wall.thickness));
    strengths(calc, grades, wall).map_or(1e-9, |(strength, _)| 2.0 / 3.0 * strength.value() * thickness.value())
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
