//! Wind on a wall's face, and the moment that the wall's weight holds at its base.

use super::critical_cuts::{WindCut, exposed_width};
use crate::analysis::Analysed;
use crate::analysis::sections::Section;
use crate::calc::prelude::*;
use crate::findings::SectionLevel;
use crate::model::symbols::HEIGHT;
use crate::plan::WallStorey;

symbols! {
    ACROSS: Force = FORCE, "V_out", "Q_t", "shear across the wall", "القص العمودي على الجدار";
    NET: Number = NUMBER, "Cp", "C_p", "net pressure coefficient", "معامل الضغط الصافي" from Rules(&["wind-wall-coefficients"]);
    EXPOSED: Length = DISTANCE, "b_wind", "b_w", "width that collects wind", "العرض المعرض للرياح" from Plan;
    ON_STRIP: LineLoad = LINE_LOAD, "w", "w", "wind on the strip", "حمل الرياح على الشريحة";
    SPAN_FACTOR: Number = NUMBER, "k_span", "k", "wind moment coefficient", "معامل عزم الرياح";
    pub LEVEL: Length = DISTANCE, "z", "z", "height of the section above the floor", "ارتفاع المقطع فوق الأرضية" from Plan;
    pub BOWING: Moment = MOMENT, "M_out_wind", "ΔM_t", "the wind's moment out of plane", "عزم الرياح العمودي على الجدار";
    MOMENT_OUT: Moment = MOMENT, "M_out", "M'_t", "moment out of plane, with wind", "العزم العمودي على الجدار مع الرياح";
    pub DYNAMIC: Stress = AREA_LOAD, "q", "q", "wind pressure in this storey", "ضغط الرياح في هذا الطابق" from Rules(&["wind-pressure"]);
    SIMPLE: Moment = MOMENT, "M_simple", "M_0", "moment at mid-height with none at the base", "العزم في منتصف الارتفاع دون عزم عند القاعدة" from Statics;
    AT_MIDDLE: Force = FORCE, "N_middle", "N_m", "axial force at mid-height", "القوة الناظمية في منتصف الارتفاع" from TAKEDOWN;
    AT_BASE: Force = FORCE, "N_base", "N_b", "axial force at the base, with no live load", "القوة الناظمية عند القاعدة دون حمل حي" from TAKEDOWN;
    HELD: Moment = MOMENT, "M_base", "M_f", "moment that the wall's weight holds at its base", "العزم الذي يمسكه وزن الجدار عند قاعدته";
}

pub const SIMPLE_SPAN: f64 = 0.125;

static SPANS_VERTICALLY: Reading = Reading::assumed(
    Source::WallCode,
    "4-6",
    "An external wall spans from floor to floor, and its piers take the wind on the openings too. The wind's moment always adds to the slab's, which is halved at mid-height.",
    "يعمل الجدار الخارجي بين سقفين، وتحمل لمعاته الرياح على الفتحات أيضاً. يضاف عزم الرياح دائماً إلى عزم البلاطة الذي يؤخذ نصفه عند منتصف الارتفاع.",
);
static CANTILEVERS: Reading = Reading::assumed(
    Source::WallCode,
    "5-3-1",
    "A wall with H0 = 2H is free at its top, so the wind bends it as a cantilever. With no floor or wall on it, it takes no share of the building's horizontal force.",
    "الجدار الذي فيه H0 = 2H حر من أعلاه، فيعمل ظفراً تحت ضغط الرياح. وإذا لم يعلُه سقف أو جدار فلا يأخذ حصة من القوى الأفقية على البناء.",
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

/// Whether it is part of a wall that passes a floor's level with no floor to hold it, as beside a double-height room.
fn passes_a_floor(job: &Analysed, wall: &WallStorey) -> bool {
    let is_loose = |index: usize| job.slenderness[index].is_loose;
    (is_loose(wall.index) && job.structure.carries_a_wall(wall)) || wall.walls_under().any(is_loose)
}

pub fn is_cantilever(job: &Analysed, wall: &WallStorey) -> bool {
    wall.is_free_at_top() && !passes_a_floor(job, wall)
}

/// The wall's own, or else the project's.
pub fn moment_coefficient(job: &Analysed, wall: &WallStorey) -> Field<f64> {
    let own = wall.row.wind_moment_coefficient;
    if own.value.is_some() || passes_a_floor(job, wall) { own } else { job.project.lateral.wind.moment_coefficient }
}

/// A wall that retains earth is bent both ways by the wind, and its base is given no moment.
pub fn may_be_held(job: &Analysed, wall: &WallStorey) -> bool {
    moment_coefficient(job, wall).value.is_none() && !is_cantilever(job, wall) && job.earth[wall.index].is_none()
}

/// Adds the wind's moment to the section. Gives whether there is one, and the shear unless it is nil.
pub fn bow(
    section: &mut Section,
    job: &Analysed,
    spot: &WindCut,
    (net, pressure): (f64, f64),
    hold: Option<Hold>,
) -> (bool, Option<Force>) {
    let (calc, cut, wall) = (&mut section.calc, &spot.place.cut, &job.structure.walls[spot.place.wall]);
    let (is_cantilever, own) = (is_cantilever(job, wall), wall.row.wind_moment_coefficient);
    calc.relies_on(if is_cantilever { &CANTILEVERS } else { &SPANS_VERTICALLY });
    if own.value.is_none() && passes_a_floor(job, wall) {
        let what = text!(
            "k of M = k p H² for wall {id}, which no floor holds between two storeys. One span over two like storeys has 0.5",
            "المعامل k في العلاقة M = k p H² للجدار {id}، إذ لا تمسكه بلاطة بين طابقين. وقيمته 0.5 لمجاز واحد على طابقين متماثلين",
            id = wall.row.id
        );
        calc.lacks(own.cell, what);
    }
    let load = calc.step(&ON_STRIP, NET.of(net) * DYNAMIC.of(pressure) * EXPOSED.of(exposed_width(wall, cut.strip)));
    let (height, level, t) = (HEIGHT.of(wall.height), LEVEL.of(cut.height), section.thickness);
    let held = hold.map(|hold| {
        calc.relies_on(&OWN_WEIGHT_HOLDS);
        let needed = 2.0 * (SIMPLE.of(hold.moment) - AT_MIDDLE.of(hold.at_middle) * t / 6.0);
        calc.step(&HELD, least(needed, least(AT_BASE.of(hold.at_base) * t / 4.0, load * height.squared() / 8.0)))
    });
    let with_held = |shear| held.into_iter().fold(shear, |shear: Expr<_, _>, held| shear + held / height);
    let (bowing, shear) = if is_cantilever {
        (Some(load * (height - level).squared() / 2.0), Some(load * (height - level)))
    } else if cut.height <= 0.0 {
        (held.map(Term::expr), Some(with_held(load * height / 2.0)))
    } else {
        let factor = calc.input_or(&SPAN_FACTOR, moment_coefficient(job, wall), SIMPLE_SPAN);
        if cut.level == SectionLevel::Middle {
            (Some(held.into_iter().fold(factor * load * height.squared(), |moment, held| moment - held / 2.0)), None)
        } else {
            let simple = 4.0 * factor * load * level * (height - level);
            let eased = held.into_iter().fold(simple, |moment, held| moment - held * (1.0 - level / height));
            (Some(eased), Some(with_held(load * (height / 2.0 - level)).magnitude()))
        }
    };
    if let Some(bowing) = bowing.clone() {
        // Near the base the held moment bends the wall back, and the slab's has all but gone.
        let is_back = held.is_some() && (cut.height <= 0.0 || bowing.value() < 0.0);
        let bowing = calc.step(&BOWING, if is_back && cut.height > 0.0 { bowing.magnitude() } else { bowing });
        let moment = match section.moment_out {
            Some(slabs) if is_back => greatest(slabs, bowing),
            slabs => sum(slabs.into_iter().chain([bowing])),
        };
        section.moment_out = Some(calc.step(&MOMENT_OUT, moment));
    }
    (bowing.is_some(), shear.map(|shear| calc.step(&ACROSS, shear)))
}
