//! 4-6: where the walls are cut, and the vertical load on each cut.

use super::Section;
use super::cuts::Cut;
use crate::analysis::WallLoads;
use crate::analysis::sections::placing::Placing;
use crate::analysis::takedown::patch::Origin;
use crate::analysis::{Analysed, slenderness};
use crate::calc::prelude::*;
use crate::findings::{LoadCase, Part, SectionLevel};
use crate::loads::Load;
use crate::model::Action;

use crate::model::symbols::{AXIAL, LENGTH, MOMENT_IN, MOMENT_OUT, THICKNESS};
use crate::plan::WallStorey;
use crate::plan::slabs::one_sided;
use crate::plan::strips::Strip;

symbols! {
    FROM_ABOVE: Force = FORCE, "N_above", "N_a", "load from the storeys above", "الحمل من الطوابق العليا" from TAKEDOWN;
    pub FROM_FLOOR: Force = FORCE, "N_floor", "N_f", "load from this ceiling", "الحمل من سقف الطابق" from TAKEDOWN;
    OWN: Force = FORCE, "N_own", "N_w", "own weight above the section", "الوزن الذاتي فوق المقطع";
    FACE_WEIGHT: Stress = AREA_LOAD, "w_own", "g_w", "weight of the wall's face", "وزن المتر المربع من الجدار" from TAKEDOWN;
    FACE: Area = PLAN_AREA, "A_own", "A_w", "the wall's face above the section", "مساحة وجه الجدار فوق المقطع" from Plan;
    ONE_SIDED_LOAD: Force = FORCE, "N_one_sided", "N_e", "the part of it on one side only", "الجزء المستند من جهة واحدة" from TAKEDOWN;
    BEARING: Length = SIZE, "f", "f", "bearing of the slab", "عرض استناد البلاطة";
    SLAB_ECCENTRICITY: Length = SIZE, "e1", "e_1", "eccentricity of the slab's reaction", "لامركزية رد فعل البلاطة";
}

static ONE_SIDED: Reading = Reading::assumed(
    Source::WallCode,
    "4-5",
    "Where a slab rests on one side only, that storey's reaction acts at t/2 − 3f/8. The upper section takes the whole moment, and the base none.",
    "حيث تستند البلاطة من جهة واحدة يؤثر رد فعلها بلامركزية t/2 − 3f/8، ويأخذ المقطع العلوي كامل العزم ولا يأخذ المقطع السفلي شيئاً منه.",
);

static LONG_PIERS: Reading = Reading::assumed(
    Source::WallCode,
    "4-5",
    "A long pier that is unevenly loaded is checked also on its heaviest part, as long as one metre's load spreads at 60° in a storey.",
    "تُحقَّق اللمعة الطويلة غير منتظمة التحميل على أكثر أجزائها تحميلاً أيضاً، وطوله ما ينتشر عليه حمل متر واحد بزاوية 60° خلال الطابق.",
);

static HEADS: Reading = Reading::assumed(
    Source::WallCode,
    "4-6",
    "Where the floor's load lies outside the middle third, a wall with openings is checked also under the slab and at the head of each pier, where less of its own weight steadies it.",
    "إذا وقع حمل السقف خارج الثلث المركزي يُحقق الجدار ذو الفتحات أيضاً تحت البلاطة وعند أعلى كل لمعة، حيث يقل وزنه الذاتي الذي يثبته.",
);

/// Smaller forces and moments, in kN and m, are what rounding leaves.
const NOTHING: f64 = 1e-7;

/// Room for a section's whole working, which otherwise grows several times.
const USUAL_LINES: usize = 48;
pub const WHOLE_WALL: Label = label("whole wall", "كامل الجدار");

/// A cut through a wall.
#[derive(Clone, Debug)]
pub struct Place {
    /// Index into the structure's walls.
    pub wall: usize,
    pub part: Part,
    pub cut: Cut,
    /// The strip whose pier it cuts, if it is cut beside an opening.
    pub pier: Option<Strip>,
}

/// Where the live load stands. Where it does not, only the weight that can be counted on is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Live {
    Everywhere,
    OnThisCeiling,
    /// As the cut has it, which is one of [`Placing`].
    WhereItHarms,
    Nowhere,
}

impl Live {
    /// The load from above, from this ceiling, and of the wall itself.
    pub fn parts(self, cut: &Cut) -> [f64; 3] {
        match self {
            Live::Everywhere | Live::WhereItHarms => [cut.above.total(), cut.floor.total(), cut.own.total()],
            Live::OnThisCeiling => [cut.above.helping(), cut.floor.total(), cut.own.helping()],
            Live::Nowhere => [cut.above.helping(), cut.floor.helping(), cut.own.helping()],
        }
    }

    pub fn axial(self, cut: &Cut) -> f64 {
        self.parts(cut).iter().sum()
    }

    pub fn moment(self, moment: Load) -> f64 {
        if self == Live::Nowhere { moment.helping() } else { moment.total() }.abs()
    }

    /// What tells its case from the one with live load everywhere.
    pub fn name(self) -> Option<Label> {
        match self {
            Live::Everywhere => None,
            Live::OnThisCeiling => Some(label("no live load above", "دون حمل حي في الطوابق الأعلى")),
            Live::WhereItHarms => Some(label("live load where it harms", "الحمل الحي في أسوأ وضعياته")),
            Live::Nowhere => Some(label("no live load", "دون حمل حي")),
        }
    }

    pub fn case(self, action: Action) -> LoadCase {
        LoadCase { action, variant: self.name().map(Text::from) }
    }

    fn eccentricity_along(self, cut: &Cut) -> f64 {
        self.moment(cut.moment_in) / self.axial(cut).max(NOTHING)
    }

    fn eccentricity(self, cut: &Cut) -> f64 {
        self.moment(cut.moment_out) / self.axial(cut).max(NOTHING)
    }
}

pub fn under_vertical_load(job: &Analysed, walls: &[&WallStorey]) -> Vec<Section> {
    let mut sections = Vec::new();
    for &wall in walls {
        for place in of_wall(job, wall) {
            let is_added = matches!(place.cut.level, SectionLevel::Top | SectionLevel::Head);
            for (cut, live) in arrangements(job, wall, place.cut) {
                let mut section = Place { cut, ..place.clone() }.section(job, live.case(Action::Vertical), live);
                if is_added {
                    section.calc.relies_on(&HEADS);
                }
                sections.extend((!is_added || section.leaves_the_core()).then_some(section));
            }
        }
        sections.extend(in_long_piers(job, wall));
    }
    sections
}

/// How bad one arrangement of live load is for a cut.
type Measure = fn(Live, &Cut) -> f64;

/// Live load everywhere, and each other arrangement of it that is worse in some way than those before.
fn arrangements(job: &Analysed, wall: &WallStorey, cut: Cut) -> Vec<(Cut, Live)> {
    let (loads, mut all) = (job.loads(wall), vec![(cut, Live::Everywhere)]);
    let mut add_if_worse = |cut: Cut, live: Live, measure: Measure| {
        if all.iter().all(|(known, its_live)| !at_most(measure(live, &cut), measure(*its_live, known) + NOTHING)) {
            all.push((cut, live));
        }
    };
    if leaves_the_core(wall, &cut, Live::OnThisCeiling) {
        add_if_worse(cut, Live::OnThisCeiling, Live::eccentricity);
    }
    let bends_along = cut.moment_in != Load::default();
    if bends_along || (cut.level != SectionLevel::Base && loads.has_load_outside_core(wall)) {
        let (placing, live) = (Placing::on(loads, wall, cut), Live::WhereItHarms);
        let tipped: [(Cut, Measure); 2] =
            [(placing.tipped_across(0.0), Live::eccentricity), (placing.tipped_along(), Live::eccentricity_along)];
        for (cut, measure) in tipped.into_iter().filter(|(cut, _)| leaves_the_core(wall, cut, live)) {
            add_if_worse(cut, live, measure);
        }
        let bent = placing.bent_along();
        if !at_most(live.moment(bent.moment_in), live.moment(cut.moment_in) + NOTHING) {
            all.push((bent, live));
        }
    }
    all
}

fn in_long_piers(job: &Analysed, wall: &WallStorey) -> Vec<Section> {
    let mut sections = Vec::new();
    for (strip, number) in wall.strips().into_iter().zip(1..) {
        for cut in job.loads(wall).heaviest_part(wall, &strip).into_iter().flatten() {
            let pier = (cut.level == SectionLevel::Upper).then_some(strip);
            let place = Place { wall: wall.index, part: Part::strip(number), cut, pier };
            let case = LoadCase::variant(Action::Vertical, label("heaviest part", "الجزء الأكثر تحميلاً"));
            let mut section = place.section(job, case, Live::Everywhere);
            section.calc.relies_on(&LONG_PIERS);
            sections.push(section);
        }
    }
    sections
}

/// Whether the resultant can leave the middle third, either way.
fn leaves_the_core(wall: &WallStorey, cut: &Cut, live: Live) -> bool {
    let along = live.eccentricity_along(cut) / cut.section.length().max(NOTHING);
    !at_most(live.eccentricity(cut) / wall.thickness + along, 1.0 / 6.0)
}

/// The critical cuts of a wall under vertical load. An upper cut that carries nothing is left out.
pub fn of_wall(job: &Analysed, wall: &WallStorey) -> Vec<Place> {
    let (loads, strips) = (job.loads(wall), wall.strips());
    let place = |part: Part, cut: Cut, pier: Option<Strip>| Place { wall: wall.index, part, cut, pier };
    let metres = |level: SectionLevel| governing_metres(loads, wall, loads.metre_cuts(wall, level)).into_iter();
    let mut places = Vec::new();
    if wall.openings.is_empty() {
        for level in [SectionLevel::Upper, SectionLevel::Base] {
            places.extend(metres(level).zip(1..).map(|(cut, number)| place(Part::strip(number), cut, None)));
        }
        let [_, base] = loads.cuts_of_strip(wall, &strips[0]);
        places.extend((base.moment_in != Load::default()).then(|| place(Part::named(WHOLE_WALL), base, None)));
    } else {
        let is_eccentric = loads.has_load_outside_core(wall);
        for (strip, number) in strips.iter().zip(1..) {
            let [upper, base] = loads.cuts_of_strip(wall, strip);
            let head = is_eccentric.then(|| loads.at_head(wall, strip, upper));
            places.extend(head.into_iter().chain([upper]).map(|cut| place(Part::strip(number), cut, Some(*strip))));
            places.push(place(Part::strip(number), base, None));
        }
        for cut in is_eccentric.then(|| metres(SectionLevel::Top)).into_iter().flatten() {
            let number = strips.partition_point(|strip| strip.stretch.from <= cut.strip.middle());
            places.push(place(Part::strip(number.max(1)), cut, None));
        }
    }
    places.retain(|place| place.cut.load().total() > NOTHING);
    places
}

/// The heaviest metre; then, if they are others, the one with the worst stress and the most eccentric one.
fn governing_metres(loads: &WallLoads, wall: &WallStorey, cuts: Vec<Cut>) -> Vec<Cut> {
    let most = |among: &[Cut], measure: &dyn Fn(&Cut) -> f64| -> Vec<Cut> {
        let greatest = among.iter().map(measure).fold(0.0, f64::max);
        among.iter().filter(|cut| at_most(greatest * (1.0 - 1e-7), measure(cut))).copied().collect()
    };
    let heaviest = most(&most(&cuts, &|cut| cut.load().total()), &|cut| cut.moment_out.total());
    let mut chosen: Vec<Cut> = heaviest.into_iter().take(1).collect();
    let mut add_if_worse = |among: &[Cut], measure: &dyn Fn(&Cut) -> f64| {
        let worst = most(among, measure).into_iter().next();
        chosen.extend(worst.filter(|worst| chosen.iter().all(|known| measure(known) < measure(worst) * (1.0 - 1e-6))));
    };
    add_if_worse(&cuts, &|cut| stress_measure(cut, wall.thickness));
    if loads.has_load_outside_core(wall) && cuts.iter().any(|cut| cut.level != SectionLevel::Base) {
        let tipped = |cut: &Cut| Live::WhereItHarms.eccentricity(&Placing::on(loads, wall, *cut).tipped_across(0.0));
        let eccentric: Vec<Cut> = cuts.iter().filter(|cut| tipped(cut) > wall.thickness / 6.0).copied().collect();
        add_if_worse(&eccentric, &tipped);
    }
    chosen
}

/// Ranks the metres of one wall as their ratios of 5-4 do, without working each one.
fn stress_measure(cut: &Cut, thickness: f64) -> f64 {
    let share = Live::Everywhere.eccentricity(cut) / thickness;
    let (edge, far) = (1.0 + 6.0 * share, 1.0 - 6.0 * share);
    let edge_over_eta = if far > 0.0 {
        edge / (2.0 * edge / (3.0 * far)).clamp(1.0, 1.5)
    } else {
        2.0 / (3.0 * (0.5 - share).max(NOTHING)) / 1.5
    };
    cut.load().total() * edge_over_eta.max(1.0)
}

impl Place {
    /// The section under its vertical load. A case with horizontal force adds that to what this gives.
    pub fn section(&self, job: &Analysed, case: LoadCase, live: Live) -> Section {
        let (wall, cut) = (&job.structure.walls[self.wall], &self.cut);
        let mut calc = Calc { lines: Vec::with_capacity(USUAL_LINES), ..Calc::new() };
        calc.lacks_all(&job.missing_loads);
        let thickness = calc.input(&THICKNESS, wall.row.thickness);
        let length = calc.carry(LENGTH.of(cut.section.length()));
        let lambda = match &self.pier {
            Some(strip) if length.value() > 0.0 => slenderness::of_pier(&mut calc, job, wall, strip, length),
            _ => slenderness::of_wall(&mut calc, job, wall),
        };
        let [above, floor, own] = live.parts(cut);
        let floor = FROM_FLOOR.of(floor);
        let (weight, is_whole) = (job.loads(wall).weight, live == Live::Everywhere);
        let weight = if is_whole { weight.total() } else { weight.helping() };
        let own = calc.step(&OWN, FACE_WEIGHT.of(weight) * FACE.of(if weight > 0.0 { own / weight } else { 0.0 }));
        let axial = calc.step(&AXIAL, FROM_ABOVE.of(above) + floor + own);
        let moment_out = Some(live.moment(cut.moment_out))
            .filter(|moment| *moment > NOTHING)
            .map(|moment| moment_out(&mut calc, job, wall, cut, (thickness, floor), moment));
        let moment_in = Some(live.moment(cut.moment_in))
            .filter(|moment| *moment > NOTHING)
            .map(|moment| calc.carry(MOMENT_IN.of(moment)));
        Section {
            action: case.action,
            subject: wall.subject_at(cut.section.middle()).part(self.part.clone()).section(cut.level).case(case),
            material: wall.row.material.value,
            calc,
            length,
            thickness,
            lambda,
            axial,
            moment_out,
            moment_in,
            shear: None,
            is_casting_joint: !wall.row.dowels && (cut.height <= 0.0 || cut.height >= wall.height),
        }
    }
}

/// Worked where it all comes from slabs on one side; otherwise it is the sum over several loads.
fn moment_out(
    calc: &mut Calc,
    job: &Analysed,
    wall: &WallStorey,
    cut: &Cut,
    (t, floor): (Length, Force),
    moment: f64,
) -> Moment {
    calc.relies_on(if wall.is_cantilever { &super::wind::face::CANTILEVERS } else { &ONE_SIDED });
    let is_eased = cut.level == SectionLevel::Middle && !wall.is_cantilever;
    let lever =
        one_sided(wall.thickness, wall.row.slab_bearing.value) * if is_eased { cut.height / wall.height } else { 1.0 };
    let is_all = (floor.value() * lever - moment).abs() <= NOTHING;
    let loads = job.loads(wall);
    let mut others = loads.above.iter().chain(loads.floor.iter().filter(|patch| patch.origin != Origin::Slab));
    if !is_all && (lever <= 0.0 || others.any(|patch| patch.eccentricity != 0.0)) {
        return calc.cite(
            &MOMENT_OUT,
            moment,
            label("each load times its eccentricity", "مجموع جداءات الأحمال بلامركزياتها"),
        );
    }
    let bearing = wall.row.slab_bearing.given().map_or(t, |bearing| calc.input(&BEARING, bearing));
    let eccentricity = calc.step(&SLAB_ECCENTRICITY, t / 2.0 - 3.0 * bearing / 8.0);
    let at_top = if is_all { floor } else { ONE_SIDED_LOAD.of(moment / lever) } * eccentricity;
    let level = || super::wind::face::LEVEL.of(cut.height) / crate::model::symbols::HEIGHT.of(wall.height);
    calc.step(&MOMENT_OUT, if is_eased { at_top * level() } else { at_top })
}
