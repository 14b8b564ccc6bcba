//! Wind on a wall's face, and the moment that the wall's weight holds at its base.

use typenum::{P1, Z0};

use super::critical_cuts::{WindCut, exposed_width};
use crate::analysis::Analysed;
use crate::analysis::sections::Section;
use crate::analysis::wall_span::{
    AT_ITS_TOP, ON_SPAN, SIMPLE_SPAN, WHOLE_HEIGHT, WallSpan, is_held_by_ring_beams, most_bent, on_screen,
};
use crate::calc::prelude::*;
use crate::findings::SectionLevel;
use crate::geometry::Stretch;
use crate::model::symbols::HEIGHT;
use crate::plan::WallStorey;
use crate::plan::uprights::Upright;

symbols! {
    ACROSS: Force = FORCE, "V_out", "Q_t", "shear across the wall", "القص العمودي على الجدار";
    NET: Number = NUMBER, "Cp", "C_p", "net pressure coefficient", "معامل الضغط الصافي" from Rules(&["wind-wall-coefficients"]);
    EXPOSED: Length = DISTANCE, "b_wind", "b_w", "width that collects wind", "العرض المعرض للرياح" from Plan;
    ON_STRIP: LineLoad = LINE_LOAD, "w", "w", "wind on the strip", "حمل الرياح على الشريحة";
    pub SPAN_FACTOR: Number = NUMBER, "k_span", "k", "wind moment coefficient", "معامل عزم الرياح";
    pub LEVEL: Length = DISTANCE, "z", "z", "height of the section above the floor", "ارتفاع المقطع فوق الأرضية" from Plan;
    pub BOWING: Moment = MOMENT, "M_out_wind", "ΔM_t", "the wind's moment out of plane", "عزم الرياح العمودي على الجدار";
    MOMENT_OUT: Moment = MOMENT, "M_out", "M'_t", "moment out of plane, with wind", "العزم العمودي على الجدار مع الرياح";
    pub DYNAMIC: Stress = AREA_LOAD, "q", "q", "wind pressure in this storey", "ضغط الرياح في هذا الطابق" from Rules(&["wind-pressure"]);
    SIMPLE: Moment = MOMENT, "M_simple", "M_0", "moment at mid-height with none at the base", "العزم في منتصف الارتفاع دون عزم عند القاعدة" from Statics;
    AT_MIDDLE: Force = FORCE, "N_middle", "N_m", "axial force at mid-height", "القوة الناظمية في منتصف الارتفاع" from TAKEDOWN;
    AT_BASE: Force = FORCE, "N_base", "N_b", "axial force at the base, with no live load", "القوة الناظمية عند القاعدة دون حمل حي" from TAKEDOWN;
    HELD: Moment = MOMENT, "M_base", "M_f", "moment that the wall's weight holds at its base", "العزم الذي يمسكه وزن الجدار عند قاعدته";
}

static SPANS_VERTICALLY: Reading = Reading::assumed(
    Source::WallCode,
    "4-6",
    "An external wall spans from floor to floor, and its piers take the wind on the openings too. The wind's moment always adds to the slab's, which is halved at mid-height.",
    "يعمل الجدار الخارجي بين سقفين، وتحمل لمعاته الرياح على الفتحات أيضاً. يضاف عزم الرياح دائماً إلى عزم البلاطة الذي يؤخذ نصفه عند منتصف الارتفاع.",
);
pub static CANTILEVERS: Reading = Reading::assumed(
    Source::WallCode,
    "5-3-1",
    "A wall with H0 = 2H is free at its top, so it bends as a cantilever under the wind on it and on any parapet, and the moment of its eccentric loads reaches its base. With no floor or wall on it, it takes no share of the building's horizontal force.",
    "الجدار الذي فيه H0 = 2H حر من أعلاه، فيعمل ظفراً تحت ضغط الرياح عليه وعلى ما يعلوه من تصوينة، ويصل عزم أحماله اللامركزية إلى قاعدته. وإذا لم يعلُه سقف أو جدار فلا يأخذ حصة من القوى الأفقية على البناء.",
);
static PASSES_A_FLOOR: Reading = Reading::assumed(
    Source::WallCode,
    "4-6",
    "A wall that no floor holds between two storeys spans simply to the next that does, or stands as one cantilever if its top is free. The middle of each storey is checked for the greatest moment in that storey.",
    "الجدار الذي لا تمسكه بلاطة بين طابقين يعمل كمجاز بسيط حتى البلاطة التالية التي تمسكه، أو كظفر واحد إن كان أعلاه حراً. ويُحقق منتصف كل طابق على أكبر عزم في ذلك الطابق.",
);
static OWN_WEIGHT_HOLDS: Reading = Reading::assumed(
    Source::WallCode,
    "5-7-1",
    "With no coefficient given, the base of a wall takes the moment that mid-height needs to stay in its middle third, up to N t/4 with no live load and up to w H²/8. The base is checked with that moment.",
    "إذا لم يُعطَ معامل للعزم تأخذ قاعدة الجدار العزم اللازم لبقاء المحصلة في الثلث المركزي عند منتصف الارتفاع، على ألا يزيد على N t/4 دون حمل حي ولا على w H²/8. وتُحقق القاعدة على هذا العزم.",
);

/// What decides the moment at a strip's base, in one case.
#[derive(Clone, Copy, Default)]
pub struct Hold {
    /// Of a simple span, with the slab's.
    pub moment: f64,
    pub at_middle: f64,
    pub at_base: f64,
}

/// A wall that retains earth or balances its footing is bent both ways by the wind, and its base is given no moment.
pub fn may_be_held(job: &Analysed, wall: &WallStorey, stretch: Stretch) -> bool {
    matches!(WallSpan::of(job, wall, stretch), WallSpan::Storey(coefficient) if coefficient.value.is_none())
        && job.earth[wall.index].is_none()
        && crate::analysis::pushes::balanced_offset(&mut Calc::new(), job, wall).is_none()
}

/// Of a cantilever, or of a strip that passes a floor and takes the pressure at its top on all of it.
fn by_statics(calc: &mut Calc, job: &Analysed, spot: &WindCut, upright: &Upright, (net, pressure): (f64, f64)) -> Bent {
    let (cut, wall) = (&spot.place.cut, &job.structure.walls[spot.place.wall]);
    let is_middle = cut.level == SectionLevel::Middle && !upright.is_free;
    let (pressure, span, level) = if upright.passes_a_floor() {
        calc.relies_on(&PASSES_A_FLOOR);
        let highest = job.wind_pressure(upright.top().storey, false).map_or(pressure, |top| top.max(pressure));
        let level = if is_middle { most_bent(upright, wall) } else { upright.level_of(wall) + cut.height };
        (AT_ITS_TOP.of(highest), WHOLE_HEIGHT.of(upright.height), ON_SPAN.of(level))
    } else {
        calc.relies_on(&CANTILEVERS);
        (DYNAMIC.of(pressure), HEIGHT.of(wall.height), LEVEL.of(cut.height))
    };
    let width = EXPOSED.of(exposed_width(wall, cut.strip));
    let load = calc.step(&ON_STRIP, NET.of(net) * pressure * width);
    if upright.is_free {
        let (mut moment, mut shear) = (load * (span - level).squared() / 2.0, load * (span - level));
        if let Some((force, arm)) = on_screen(calc, job, upright) {
            (moment, shear) = (moment + force * width * (span - level + arm), shear + force * width);
        }
        return (Some(moment), Some(shear));
    }
    let moment = (level.value() > 0.0).then(|| load * level * (span - level) / 2.0);
    (moment, (!is_middle).then(|| (load * (span / 2.0 - level)).magnitude()))
}

/// The moment and the shear, unless they are nil.
type Bent = (Option<Expr<P1, P1>>, Option<Expr<P1, Z0>>);

/// Adds the wind's moment to the section. Gives whether there is one, and the shear unless it is nil.
pub fn bow(
    section: &mut Section,
    job: &Analysed,
    spot: &WindCut,
    (net, pressure): (f64, f64),
    hold: Option<Hold>,
) -> (bool, Option<Force>) {
    let (calc, cut, wall) = (&mut section.calc, &spot.place.cut, &job.structure.walls[spot.place.wall]);
    let spanning = WallSpan::of(job, wall, cut.strip);
    let coefficient = match &spanning {
        WallSpan::Storey(coefficient) => *coefficient,
        WallSpan::Storeys(upright) | WallSpan::Cantilever(upright) => {
            let bent = by_statics(calc, job, spot, upright, (net, pressure));
            return add(section, bent, false);
        }
    };
    calc.relies_on(&SPANS_VERTICALLY);
    if wall.row.wind_moment_coefficient.value.is_none() {
        is_held_by_ring_beams(calc, job, &job.structure.upright(wall, cut.strip));
    }
    let load = calc.step(&ON_STRIP, NET.of(net) * DYNAMIC.of(pressure) * EXPOSED.of(exposed_width(wall, cut.strip)));
    let (height, level, t) = (HEIGHT.of(wall.height), LEVEL.of(cut.height), section.thickness);
    let held = hold.map(|hold| {
        calc.relies_on(&OWN_WEIGHT_HOLDS);
        let needed = 2.0 * (SIMPLE.of(hold.moment) - AT_MIDDLE.of(hold.at_middle) * t / 6.0);
        calc.step(&HELD, least(needed, least(AT_BASE.of(hold.at_base) * t / 4.0, load * height.squared() / 8.0)))
    });
    let with_held = |shear| held.into_iter().fold(shear, |shear: Expr<_, _>, held| shear + held / height);
    let (bowing, shear) = if cut.height <= 0.0 {
        (held.map(Term::expr), Some(with_held(load * height / 2.0)))
    } else {
        let factor = calc.input_or(&SPAN_FACTOR, coefficient, SIMPLE_SPAN);
        if cut.level == SectionLevel::Middle {
            (Some(held.into_iter().fold(factor * load * height.squared(), |moment, held| moment - held / 2.0)), None)
        } else {
            let simple = 4.0 * factor * load * level * (height - level);
            let eased = held.into_iter().fold(simple, |moment, held| moment - held * (1.0 - level / height));
            (Some(eased), Some(with_held(load * (height / 2.0 - level)).magnitude()))
        }
    };
    // Near the base the held moment bends the wall back, and the slab's has all but gone.
    let is_back = held.is_some() && bowing.as_ref().is_some_and(|bowing| cut.height <= 0.0 || bowing.value() < 0.0);
    let bowing = bowing.map(|bowing| if is_back && cut.height > 0.0 { bowing.magnitude() } else { bowing });
    add(section, (bowing, shear), is_back)
}

fn add(section: &mut Section, (bowing, shear): Bent, is_back: bool) -> (bool, Option<Force>) {
    let calc = &mut section.calc;
    if let Some(bowing) = bowing.clone() {
        let bowing = calc.step(&BOWING, bowing);
        let moment = match section.moment_out {
            Some(slabs) if is_back => greatest(slabs, bowing),
            slabs => sum(slabs.into_iter().chain([bowing])),
        };
        section.moment_out = Some(calc.step(&MOMENT_OUT, moment));
    }
    (bowing.is_some(), shear.map(|shear| calc.step(&ACROSS, shear)))
}
