//! How a wall carries the wind on its face to what holds it.

use super::Analysed;
use crate::calc::prelude::*;
use crate::geometry::Stretch;
use crate::loads::barriers;
use crate::loads::wind::OPEN_BOTH_SIDES;
use crate::plan::WallStorey;
use crate::plan::uprights::Upright;

symbols! {
    pub WHOLE_HEIGHT: Length = DISTANCE, "H_span", "H_s", "the wall's height, past the floors that do not hold it", "ارتفاع الجدار عبر الطوابق التي لا تمسكه بلاطاتها" from Plan;
    pub ON_SPAN: Length = DISTANCE, "z_span", "z_s", "height of the section above the foot of that wall", "ارتفاع المقطع فوق أسفل ذلك الجدار" from Plan;
    pub AT_ITS_TOP: Stress = AREA_LOAD, "q_top", "q_t", "wind pressure at the wall's top", "ضغط الرياح عند أعلى الجدار" from Rules(&["wind-pressure"]);
    SCREEN: Length = DISTANCE, "h_screen", "h_b", "height of the parapet or barrier on it", "ارتفاع التصوينة أو الحاجز فوقه" from Input;
    ON_SCREEN: LineLoad = LINE_LOAD, "w_screen", "w_b", "wind on one metre of that", "حمل الرياح على متر منه";
}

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
        } else if upright.passes_a_floor() {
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
