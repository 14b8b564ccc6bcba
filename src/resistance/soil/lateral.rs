//! Soil pressure under the strip footings with wind (wall code 5-6) and with earthquake (actions notes, 6-4-5).

use super::{SOIL_ALLOW, WIDTH, own_pressure};
use crate::analysis::Analysed;
use crate::analysis::horizontal::sharing::causes;
use crate::analysis::horizontal::{Flow, RigidBase};
use crate::analysis::off_centre::edge_factor;
use crate::analysis::system::has_walls_on_frame;
use crate::calc::prelude::*;
use crate::findings::{Part, Subject};
use crate::geometry::{Axis, Direction};
use crate::loads::earthquake::combination::{DEAD, LIVE};
use crate::loads::earthquake::{Gravity, J};
use crate::loads::{Cause, Load};
use crate::model::MaterialKind;
use crate::model::supports::{FootingKind, StripFooting};
use crate::model::symbols::{Inertia, SECOND_MOMENT};
use crate::plan::{WallStorey, footings};

symbols! {
    LENGTH: Length = DISTANCE, "L", "L", "length of the footing", "طول الأساس" from Plan;
    AREA: Area = PLAN_AREA, "A", "A", "area of the footing", "مساحة الأساس";
    OWN_WEIGHT: Force = TOTAL_FORCE, "G_footing", "G_f", "weight of the footing, counted in the dead load", "وزن الأساس، وهو ضمن الحمل الميت";
    SERVICE: Force = TOTAL_FORCE, "N_vertical", "N", "vertical load, with the footing", "الحمل الشاقولي مع وزن الأساس";
    METRE_LOAD: LineLoad = LINE_LOAD, "w_metre", "w", "load on the heaviest metre", "الحمل على أثقل متر" from TAKEDOWN;
    METRE_DEAD: LineLoad = LINE_LOAD, "g_metre", "g", "dead load on the heaviest metre, less its surcharges", "الحمل الميت على أثقل متر دون الزيادات" from TAKEDOWN;
    METRE_LIVE: LineLoad = LINE_LOAD, "p_metre", "p", "live load on that metre", "الحمل الحي على ذلك المتر" from TAKEDOWN;
    WALL_DEAD: Force = TOTAL_FORCE, "G_wall", "G_w", "the wall's dead load that can be counted on", "الحمل الميت المؤكد من الجدار" from TAKEDOWN;
    DEPTH: Length = DISTANCE, "D_max", "D_max", "depth of the deepest footing", "عمق أعمق أساس" from Input;
    BASE_SHEAR: Force = TOTAL_FORCE, "V_base", "V_0", "the building's base shear", "قوة القص عند قاعدة البناء" from Rules(&["wind-force", "seismic-force"]);
    BASE_MOMENT: Moment = TOTAL_MOMENT, "M_base", "M_0", "the building's moment at its lowest floor", "عزم البناء عند أدنى أرضية" from Rules(&["wind-force", "seismic-force"]);
    WALL_SHEAR: Force = TOTAL_FORCE, "V_wall", "V_w", "the wall's own shear", "قص الجدار نفسه" from Rules(&["wall-share"]);
    WALL_MOMENT: Moment = TOTAL_MOMENT, "M_wall", "M_w", "the wall's own moment", "عزم الجدار نفسه" from Rules(&["wall-share"]);
    TIPPING: Moment = TOTAL_MOMENT, "M", "M", "the building's moment on the soil", "عزم البناء عند منسوب التأسيس";
    INERTIA: Inertia = SECOND_MOMENT, "I", "I", "inertia of all the footings", "عزم عطالة مجموعة الأساسات" from Plan;
    DISTANCE_OUT: Length = DISTANCE, "x", "x", "from their neutral axis", "البعد عن محورها المحايد" from Plan;
    OWN_SHARE: Number = NUMBER, "share", "μ", "this footing's own inertia, over I", "نسبة العطالة الذاتية للأساس إلى I" from Plan;
    pub AXIAL: Force = TOTAL_FORCE, "N", "N'", "force on the soil", "القوة على التربة";
    OWN_MOMENT: Moment = TOTAL_MOMENT, "M_footing", "M_f", "moment along the footing", "العزم باتجاه طول الأساس";
    pub E: Length = DISTANCE, "e", "e", "eccentricity along the footing", "اللامركزية باتجاه طول الأساس";
    OFFSET: Length = SIZE, "e_wall", "e_w", "offset of the wall", "انزياح الجدار عن محور الأساس";
    pub PEAK: Stress = STRESS, "sigma_max", "σ_1", "greatest soil pressure", "الإجهاد الأعظمي على التربة";
    RAISE: Number = NUMBER, "raise", "k", "increase of the allowable pressure", "عامل زيادة قدرة تحمل التربة";
    pub ALLOWED: Stress = STRESS, "sigma_allow", "σ_p", "raised allowable pressure", "قدرة تحمل التربة بعد الزيادة";
}

static ONE_BASE: Reading = Reading::assumed(
    Source::Actions,
    "6-4-5",
    "The strip footings, tied by their ring beam, share the overturning moment as one rigid base; pads join it only where walls stand on a frame. There, and under any reinforced wall, a footing takes at least its wall's own moment. Each is pressed with its heaviest metre's load over its whole length, and lifted with its least dead load.",
    "تتقاسم الأساسات الشريطية المربوطة بالشيناج عزم الانقلاب كقاعدة صلدة واحدة، ولا تشاركها أساسات الأعمدة إلا إذا ارتكزت الجدران على هيكل. وعندئذ، وتحت كل جدار مسلح، يأخذ الأساس عزم جداره على الأقل. يُضغط كل أساس بحمل أثقل متر منه على كامل طوله، ويُرفع مع أصغر حمل ميت.",
);
static INCREASES: Reading = Reading::of(
    Source::Actions,
    "6-4-5",
    "With wind the allowable pressure rises by 50% under the wall code's footings (5-6) and by 25% under reinforced ones. With the factored earthquake it is multiplied by 1.6, or by 2.0 where one end presses over twice as hard as the other.",
    "تزاد قدرة تحمل التربة مع الرياح 50% تحت أساسات كود الجدران (5-6) و 25% تحت الأساسات المسلحة. وتُضرب مع الزلزال المصعّد بالعامل 1.6، أو 2.0 إذا زاد إجهاد أحد الطرفين على ضعف الآخر.",
);

/// One footing under one cause along one direction.
struct Case<'a> {
    wall: &'a WallStorey,
    footing: &'a StripFooting,
    cause: Cause,
    direction: Direction,
    flow: &'a Flow,
    base: RigidBase,
    depth: f64,
    is_pressed: bool,
}

/// One footing under one cause: its worst working, and the greatest pressure of any.
pub struct Pressed {
    wall: usize,
    cause: Cause,
    pub subject: Subject,
    pub calc: Calc,
    peak: Option<f64>,
}

/// The greatest pressure under a wall's footing, for the design of its steel: in service with wind, and factored
/// with earthquake. `calc` is told of any input that it lacks.
pub fn peak_pressure(calc: &mut Calc, all: &[Pressed], wall: &WallStorey, cause: Cause) -> Option<f64> {
    let pressed = all.iter().find(|pressed| pressed.wall == wall.index && pressed.cause == cause)?;
    calc.lacks_all(&pressed.calc.missing);
    pressed.peak
}

pub fn pressures(job: &Analysed) -> Vec<Pressed> {
    let mut all = Vec::new();
    let walls: Vec<&WallStorey> = footings::grounded(job).filter(|wall| !wall.is_outside).collect();
    // Every footing's width counts in the inertia, so each finding lacks what any footing lacks.
    let mut lacking = Calc::new();
    lacking.lacks_all(&job.missing_loads);
    let sized = |wall| {
        let footing = footings::under(&mut lacking, job, wall)?;
        lacking.required(&WIDTH, footing.width).map(|width| (footing, (wall.footing_axis(), width.value())))
    };
    let each: Vec<Option<_>> = walls.iter().copied().map(sized).collect();
    let (rows, mut strips): (Vec<&StripFooting>, Vec<_>) = each.into_iter().collect::<Option<_>>().unwrap_or_default();
    if has_walls_on_frame(job) {
        // What the pads take is checked with the forces of the engineer's analysis.
        strips.extend(pads(job));
    }
    let depth = rows.iter().map(|row| row.thickness.or(0.0).max(row.founding_depth.or(0.0))).fold(0.0, f64::max);
    let (bases, loadings) = (Direction::BOTH.map(|direction| RigidBase::of(&strips, direction)), &job.loadings);

    for &cause in causes(job) {
        let mut start = Calc { missing: lacking.missing.clone(), ..Calc::new() };
        Direction::BOTH.iter().for_each(|&direction| start.depends_on(&loadings.get(cause, direction).basis));
        let allowed = start.required(&SOIL_ALLOW, job.project.soil_pressure);
        for (index, &wall) in walls.iter().enumerate() {
            let work = |(direction, is_pressed): (Direction, bool)| {
                let (flow, base) = (loadings.get(cause, direction).flow.as_ref()?, bases[direction as usize]?);
                let case = Case { wall, footing: rows.get(index)?, cause, direction, flow, base, depth, is_pressed };
                let mut calc = start.clone();
                case.work(&mut calc, job, allowed);
                Some((calc, cause.along(direction)))
            };

            let cases = Direction::BOTH.into_iter().flat_map(|direction| [(direction, true), (direction, false)]);
            let worked: Vec<_> = cases.filter_map(work).collect();
            let peak = worked.iter().filter_map(|(calc, _)| Some(calc.find(&PEAK)?.value)).reduce(f64::max);
            let worst = worked.into_iter().reduce(|a, b| if b.0.severity() > a.0.severity() { b } else { a });
            let (calc, part) =
                worst.map_or_else(|| (start.clone(), cause.part()), |(calc, name)| (calc, Part::Named(name)));
            let cell = rows.get(index).map_or(wall.row.cell, |row| row.width.cell);
            all.push(Pressed { wall: wall.index, cause, subject: wall.subject().part(part).cell(cell), calc, peak });
        }
    }
    all
}

/// Each pad under a placed column, as a strip along x.
fn pads<'a>(job: &'a Analysed<'a>) -> impl Iterator<Item = (Axis, f64)> {
    footings::on_pads(job).filter_map(|(column, pad)| {
        let (centre, [length, width]) = (pad?.centre(column.at), pad?.size.map(|side| side.value));
        let half = Direction::X.unit() * (length / 2.0);
        Some((Axis::between(centre - half, centre + half), width))
    })
}

impl Case<'_> {
    fn work(&self, calc: &mut Calc, job: &Analysed, allowed: Option<Stress>) -> Option<()> {
        calc.relies_on(&ONE_BASE);
        let (width, length) = (calc.required(&WIDTH, self.footing.width)?, LENGTH.of(self.wall.footing_axis().length));
        let width = super::shared::own_width(calc, job, self.wall, width);
        let area = calc.step(&AREA, width * length);
        let vertical = self.vertical(calc, job, area)?;
        let (tipping, own) = self.moments(calc, job, width)?;
        let distance = DISTANCE_OUT.of(self.base.distance((self.wall.footing_axis(), width.value())));
        let change = tipping * area * distance / INERTIA.of(self.base.inertia);
        let axial = calc.step(&AXIAL, if self.is_pressed { vertical + change } else { vertical - change });
        if !Below.holds(own.value(), axial.value() * length.value() / 2.0) {
            calc.compare(Role::Limit, own, Below, axial * length / 2.0);
            calc.fail(label("The footing lifts off the soil.", "يرتفع الأساس عن التربة."));
            return None;
        }
        let e = calc.step(&E, own / axial);
        let peak = crate::analysis::off_centre::peak(calc, (axial, e), [length, width], area);
        let offset = calc.above_zero(&OFFSET, self.footing.offset_on_soil());
        let peak = calc.step(&PEAK, offset.into_iter().fold(peak, |peak, offset| peak * edge_factor(offset, width)));

        calc.relies_on(&INCREASES);
        let (raise, place) = match self.cause {
            Cause::Wind if self.footing.kind.value == FootingKind::Reinforced => (1.25, label("6-5-3", "6-5-3")),
            Cause::Wind => (1.5, label("wall code, 5-6", "كود الجدران، 5-6")),
            // At e = L/18 one end presses twice as hard as the other.
            Cause::Earthquake if calc.branch(e, Above, length / 18.0) => (2.0, label("6-4-5", "6-4-5")),
            Cause::Earthquake => (1.6, label("6-4-5", "6-4-5")),
        };
        let raised = calc.cite(&RAISE, raise, place) * allowed?;
        let raised = calc.step(&ALLOWED, raised);
        calc.at_most(peak, raised);
        Some(())
    }

    fn vertical(&self, calc: &mut Calc, job: &Analysed, area: Area) -> Option<Force> {
        let own = own_pressure(calc, Some(self.footing)) * area;
        let (own, length) = (calc.step(&OWN_WEIGHT, own), LENGTH.of(self.wall.footing_axis().length));
        let loads = job.loads(self.wall);
        let metre = super::governing_metre(job, self.wall);
        let held = |pressed: LineLoad| match self.is_pressed {
            true => pressed * length + own,
            false => WALL_DEAD.of(loads.grounded(self.wall).helping()) + own,
        };
        if self.cause == Cause::Wind {
            return Some(calc.step(&SERVICE, held(METRE_LOAD.of(metre.total()))));
        }
        let (design, dead) = (job.earthquake.design?, calc.step(&DEAD, held(METRE_DEAD.of(metre.weight()))).value());
        let load = match (self.is_pressed, design.as_printed()) {
            (false, _) => Load::given(dead, 0.0),
            (true, None) => Load::given(dead, calc.step(&LIVE, METRE_LIVE.of(metre.variable()) * length).value()),
            (true, Some(_)) => {
                calc.note(label(
                    "Live load and snow are those of the heaviest metre, over the whole length.",
                    "الحمل الحي والثلج هما ما على أثقل متر، على كامل الطول.",
                ));
                Load { dead, dead_surcharge: 0.0, ..metre * length.value() }
            }
        };
        Some(design.axial(calc, if self.is_pressed { Gravity::Full } else { Gravity::Light }, load, 0))
    }

    /// On all the footings, and along this one.
    fn moments(&self, calc: &mut Calc, job: &Analysed, width: Length) -> Option<(Moment, Moment)> {
        let earthquake = &job.earthquake;
        let factor = match self.cause {
            Cause::Wind => None,
            Cause::Earthquake => {
                Some((earthquake.design?.factor, J.of(earthquake.along[self.direction as usize].reduction)))
            }
        };
        let on_soil = |moment: Moment, shear: Force| {
            let moment = moment + shear * DEPTH.of(self.depth);
            factor.into_iter().fold(moment, |moment, (factor, reduction)| factor * reduction * moment)
        };
        let lowest = self.flow.storeys[0];
        let tipping = calc.step(&TIPPING, on_soil(BASE_MOMENT.of(lowest.moment), BASE_SHEAR.of(lowest.whole)));
        let mut own = OWN_SHARE.of(self.base.own_share((self.wall.footing_axis(), width.value()))) * tipping;
        if job.material(self.wall).kind == MaterialKind::ReinforcedConcrete || has_walls_on_frame(job) {
            let force = self.flow.walls[self.wall.index];
            own = greatest(own, on_soil(WALL_MOMENT.of(force.moment_base), WALL_SHEAR.of(force.shear)));
        }
        Some((tipping, calc.step(&OWN_MOMENT, own)))
    }
}
