//! How a wall carries the wind on its face to what holds it.

use std::f64::consts::FRAC_PI_4;

use super::Analysed;
use crate::calc::prelude::*;
use crate::geometry::Stretch;
use crate::loads::barriers;
use crate::loads::wind::OPEN_BOTH_SIDES;
use crate::model::concrete::LoadFactors;
use crate::model::layout::RingLevel;
use crate::model::sheet_names;
use crate::plan::WallStorey;
use crate::plan::ties::ring_beam;
use crate::plan::uprights::Upright;

symbols! {
    pub WHOLE_HEIGHT: Length = DISTANCE, "H_span", "H_s", "the wall's height, past the floors that do not hold it", "ارتفاع الجدار عبر الطوابق التي لا تمسكه بلاطاتها" from Plan;
    pub ON_SPAN: Length = DISTANCE, "z_span", "z_s", "height of the section above the foot of that wall", "ارتفاع المقطع فوق أسفل ذلك الجدار" from Plan;
    pub AT_ITS_TOP: Stress = AREA_LOAD, "q_top", "q_t", "wind pressure at the wall's top", "ضغط الرياح عند أعلى الجدار" from Rules(&["wind-pressure"]);
    SCREEN: Length = DISTANCE, "h_screen", "h_b", "height of the parapet or barrier on it", "ارتفاع التصوينة أو الحاجز فوقه" from Input;
    GAP: Length = DISTANCE, "L_gap", "L_r", "length over which only the ring beam holds the wall", "الطول الذي لا يمسك الجدار فيه إلا الرابط الأفقي" from Plan;
    GATHERED: Length = DISTANCE, "h_ring", "h_r", "height of wall that leans on the ring beam", "ارتفاع الجدار المستند على الرابط الأفقي" from Plan;
    RING_STEEL: Area = STEEL_AREA, "As_ring", "A_sr", "steel on one side of the ring beam", "تسليح أحد جانبي الرابط الأفقي" from Sheet(&sheet_names::RING_BEAMS);
    RING_YIELD: Stress = STRESS, "fy_ring", "f_yr", "yield stress of the ring beam's bars", "حد الخضوع لتسليح الرابط الأفقي" from Sheet(&sheet_names::RING_BEAMS);
    RING_WIDTH: Length = SIZE, "b_ring", "b_sr", "width of the ring beam", "عرض الرابط الأفقي" from Sheet(&sheet_names::RING_BEAMS);
    ON_RING: Moment = TOTAL_MOMENT, "Mu_ring", "M_ur", "factored moment of the wind on the ring beam", "العزم المصعّد من الرياح على الرابط الأفقي";
    ON_SCREEN: LineLoad = LINE_LOAD, "w_screen", "w_b", "wind on one metre of that", "حمل الرياح على متر منه";
}

static RING_HOLDS: Reading = Reading::assumed(
    Source::WallCode,
    "3-4-2",
    "Beside a stair well or other hole, a ring beam holds the wall against the wind if it spans simply from one held end to the other, over no more than 30 times its width, with half of its bars on each side, 4 cm in.",
    "بجوار فتحة درج أو غيرها يمسك الرابط الأفقي الجدار تجاه الرياح إذا عمل كمجاز بسيط بين طرفين ممسوكين لا يزيد على 30 مثل عرضه، ونصف قضبانه في كل جانب على بعد 4 cm.",
);

pub const SIMPLE_SPAN: f64 = 0.125;

pub enum WallSpan<'a> {
    /// From its floor to its ceiling, with the wall's own coefficient or else the project's.
    Storey(Field<f64>),
    /// Past a floor that does not hold it, to one that does.
    Storeys(Upright<'a>),
    Cantilever(Upright<'a>),
}

impl<'a> WallSpan<'a> {
    /// A wall's own coefficient comes from a study of its supports, such as a ring beam where there is no floor.
    pub fn of(job: &Analysed<'a>, wall: &'a WallStorey, stretch: Stretch) -> Self {
        let (upright, own) = (job.structure.upright(wall, stretch), wall.row.wind_moment_coefficient);
        if upright.is_free && (wall.is_free_at_top() || own.value.is_none()) {
            Self::Cantilever(upright)
        } else if own.value.is_some() {
            Self::Storey(own)
        } else if upright.passes_a_floor() && !is_held_by_ring_beams(&mut Calc::new(), job, &upright) {
            Self::Storeys(upright)
        } else {
            Self::Storey(job.project.lateral.wind.moment_coefficient)
        }
    }

    pub fn is_cantilever(&self) -> bool {
        matches!(self, Self::Cantilever(_))
    }

    /// The greatest moment in the wall's storey from a load of 1 on each metre of height, with none held at the base.
    pub fn unit_moment(&self, wall: &WallStorey) -> f64 {
        match self {
            Self::Storey(coefficient) => coefficient.or(SIMPLE_SPAN) * wall.height.powi(2),
            Self::Storeys(upright) => {
                let level = most_bent(upright, wall);
                level * (upright.height - level) / 2.0
            }
            Self::Cantilever(upright) => (upright.height - upright.level_of(wall)).powi(2) / 2.0,
        }
    }
}

/// The level in a wall's storey that is nearest to the middle of its span.
pub fn most_bent(upright: &Upright, wall: &WallStorey) -> f64 {
    let floor = upright.level_of(wall);
    (upright.height / 2.0).clamp(floor, floor + wall.height)
}

/// The wind on the parapet or solid barrier that stands on a cantilever, and its height above that wall's top.
pub fn on_screen(
    calc: &mut Calc,
    job: &Analysed,
    upright: &Upright,
) -> Option<(LineLoad, Expr<typenum::Z0, typenum::P1>)> {
    let &(top, stretch) = upright.storeys.last().filter(|_| upright.is_free)?;
    let height = SCREEN.of(barriers::screen_height(job, top, stretch)?);
    let pressure = AT_ITS_TOP.of(job.wind_pressure(top.storey, true)?);
    Some((calc.step(&ON_SCREEN, OPEN_BOTH_SIDES * pressure * height), height / 2.0))
}

/// Whether a ring beam spans the gap in each floor that a wall passes.
pub fn is_held_by_ring_beams(calc: &mut Calc, job: &Analysed, upright: &Upright) -> bool {
    let mut holds = |pair: &[(&WallStorey, Stretch)]| {
        let [(wall, stretch), (above, _)] = *pair else { return None };
        let gap = wall.unheld.iter().find(|gap| gap.within(stretch).length() > 0.0)?;
        let panels = job.structure.bracing(job.project, wall).panels;
        let panel = panels.iter().find(|panel| panel.stretch.contains(gap.middle()) && !panel.has_free_end)?;
        let span = GAP.of((gap.length() + wall.thickness).min(panel.stretch.length()));
        let ring = ring_beam(job.project, wall, RingLevel::Slab).filter(|_| !wall.is_free_at_top())?;
        let pressure = AT_ITS_TOP.of(job.wind_pressure(upright.top().storey, false)?);
        let load = OPEN_BOTH_SIDES * pressure * GATHERED.of((wall.height + above.height) / 2.0);
        calc.relies_on(&RING_HOLDS);
        let moment =
            calc.step(&ON_RING, 0.8.expr() * LoadFactors::of(job.project).live() * load * span.squared() / 8.0);
        let steel =
            RING_STEEL.of((ring.cage.bars.value / 2.0).floor() * FRAC_PI_4 * ring.cage.bar_diameter.value.powi(2));
        let width = RING_WIDTH.of(ring.width.or(wall.thickness));
        let arm = width - constant(8.0, CM);
        Some(
            calc.branch(span, AtMost, 30.0 * width)
                && calc.branch(moment, AtMost, 0.9 * steel * RING_YIELD.of(ring.cage.steel_yield.value) * arm),
        )
    };
    upright.passes_a_floor() && upright.storeys.windows(2).all(|pair| holds(pair) == Some(true))
}
