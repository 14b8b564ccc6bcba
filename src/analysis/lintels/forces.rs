//! 4-7-3: the moment and shear in a lintel, from the loads that it carries.

use super::overhead::{APEX, Block, EFFECTIVE_SPAN, Overhead};
use crate::analysis::span::Effect;
use crate::calc::prelude::*;
use crate::loads::REINFORCED_CONCRETE;
use crate::loads::wall_weight::WEIGHT;
use crate::model::supports::{Lintel, LintelKind};

symbols! {
    CLEAR: Length = DISTANCE, "L_clear", "L_0", "clear width of the opening", "العرض الصافي للفتحة";
    pub SPAN: Length = DISTANCE, "L", "L", "effective span", "المجاز الفعال";
    GAMMA: UnitWeight = UNIT_WEIGHT, "gamma", "γ", "unit weight of the lintel, as concrete", "الوزن الحجمي للعتب كخرسانة";
    pub RISE: Length = SIZE, "rise", "f", "rise of the arch", "سهم القوس";
    WALL_HEIGHT: Length = DISTANCE, "h_wall", "h_w", "height of the wall over the lintel", "ارتفاع الجدار فوق العتب" from Plan;
    EVEN: LineLoad = LINE_LOAD, "g", "g", "even dead load", "الحمل الميت المنتظم";
    TRIANGLE: Force = FORCE, "G_triangle", "G_Δ", "weight of the triangle of wall", "وزن مثلث الجدار";
    DEAD: Force = FORCE, "G", "G", "dead load on a part of the span", "الحمل الميت على جزء من المجاز";
    LIVE: Force = FORCE, "P", "P", "live load on that part", "الحمل الحي على ذلك الجزء";
    pub PART: Length = DISTANCE, "c", "c", "length of that part", "طول ذلك الجزء" from Plan;
    PLACE: Length = DISTANCE, "x", "x", "from its centre to the farther support", "بعد مركزه عن المسند الأبعد" from Plan;
    ARM: Length = DISTANCE, "k", "k", "greatest moment for each unit of its load", "العزم الأعظمي لواحدة حمله";
    MOMENT_DEAD: Moment = MOMENT, "M_G", "M_G", "moment from dead load", "العزم من الحمل الميت";
    MOMENT_LIVE: Moment = MOMENT, "M_P", "M_P", "moment from live load", "العزم من الحمل الحي";
    pub BENDING: Moment = MOMENT, "M", "M", "moment", "عزم الانعطاف";
    SHEAR_DEAD: Force = FORCE, "V_G", "Q_G", "shear from dead load", "قوة القص من الحمل الميت";
    SHEAR_LIVE: Force = FORCE, "V_P", "Q_P", "shear from live load", "قوة القص من الحمل الحي";
    pub SHEAR: Force = FORCE, "V", "Q", "shear, and reaction", "قوة القص ورد الفعل";
}

static ARCHING: Reading = Reading::assumed(
    Source::WallCode,
    "4-7-3",
    "The wall arches if each pier is at least half the span long, and the wall is whole and high enough over the span for the triangle, which stands on top of the lintel. Otherwise the lintel carries all that is over it. The greatest moment of each load is added to the others'.",
    "يتحقق التأثير القوسي إذا لم يقل طول كل لمعة عن نصف المجاز وكان الجدار فوق المجاز خالياً من الفتحات ويتسع للمثلث القائم على ظهر العتب، وإلا حمل العتب كل ما فوقه. وتُجمع العزوم الأعظمية للأحمال بعضها إلى بعض.",
);

/// Unfactored, as a simple span.
#[derive(Clone, Copy, Debug)]
pub struct Forces {
    pub clear: Length,
    pub span: Length,
    pub moment: Moment,
    pub shear: Force,
    /// The same two, by the kind of load.
    pub moments: Effect,
    pub shears: Effect,
    /// On each metre of the whole span.
    pub even: f64,
}

/// A load on part of the span, with the lengths that give its moment and its shear.
struct Worked {
    dead: Force,
    live: Option<Force>,
    arm: Length,
    place: Length,
}

pub fn work(
    calc: &mut Calc,
    width: Given<f64>,
    lintel: &Lintel,
    overhead: &Overhead,
    [t, depth]: [Length; 2],
) -> Forces {
    calc.relies_on(&ARCHING);
    let clear = calc.input(&CLEAR, width);
    let span = calc.step(&SPAN, EFFECTIVE_SPAN * clear);
    let face = WEIGHT.of(overhead.face_weight);
    let own = match (lintel.kind.value, lintel.rise.given()) {
        (LintelKind::Concrete | LintelKind::Steel, _) => {
            greatest(calc.cite(&GAMMA, REINFORCED_CONCRETE, label("Annex 1, chapter 1", "الملحق 1، الباب 1")) * t, face)
                * depth
        }
        (_, Some(rise)) => face * (depth + calc.input(&RISE, rise)),
        (_, None) => face * depth,
    };
    let (even, triangle) = match overhead.hindrance {
        Some(reason) => {
            calc.note(text!("The wall does not arch: {reason}.", "لا يؤخذ التأثير القوسي: {reason}.", reason));
            (calc.step(&EVEN, own + face * WALL_HEIGHT.of(overhead.wall_height)), None)
        }
        None => {
            calc.note(label("The wall arches over the opening.", "يتحقق التأثير القوسي فوق الفتحة."));
            (calc.step(&EVEN, own), Some(calc.step(&TRIANGLE, face * APEX * span.squared() / 2.0)))
        }
    };
    let parts: Vec<Worked> =
        overhead.blocks.iter().zip(1..).map(|(block, number)| part(calc, overhead, block, number, span)).collect();
    let live = || parts.iter().filter_map(|part| Some((part, part.live?)));

    let whole = [even * span.squared() / 8.0].into_iter().chain(triangle.map(|weight| weight * span / 6.0));
    let moment_dead = calc.step(&MOMENT_DEAD, sum(whole.chain(parts.iter().map(|part| part.dead * part.arm))));
    let whole = [even * span / 2.0].into_iter().chain(triangle.map(|weight| weight / 2.0));
    let shear_dead = calc.step(&SHEAR_DEAD, sum(whole.chain(parts.iter().map(|part| part.dead * part.place / span))));
    let (moment_live, shear_live) = live()
        .next()
        .map(|_| {
            let moment = calc.step(&MOMENT_LIVE, sum(live().map(|(part, load)| load * part.arm)));
            (moment, calc.step(&SHEAR_LIVE, sum(live().map(|(part, load)| load * part.place / span))))
        })
        .unzip();
    Forces {
        clear,
        span,
        moment: calc.step(&BENDING, sum([moment_dead].into_iter().chain(moment_live))),
        shear: calc.step(&SHEAR, sum([shear_dead].into_iter().chain(shear_live))),
        moments: Effect { dead: moment_dead.value(), live: moment_live.map_or(0.0, Moment::value) },
        shears: Effect { dead: shear_dead.value(), live: shear_live.map_or(0.0, Force::value) },
        even: even.value(),
    }
}

fn part(calc: &mut Calc, overhead: &Overhead, block: &Block, number: usize, span: Length) -> Worked {
    let off_centre = (block.stretch.middle() - overhead.span.middle()).abs();
    let dead = calc.cite_indexed(&DEAD, number, block.load.dead, block.source);
    let live = (block.load.live > 0.0).then(|| calc.cite_indexed(&LIVE, number, block.load.live, block.source));
    let (length, place) = (PART.of(block.stretch.length()), PLACE.of(span.value() / 2.0 + off_centre));
    let (length, place) = (length.indexed(number), place.indexed(number));
    let arm = calc.step_indexed(&ARM, number, place * (1.0 - place / span) * (1.0 - length / (2.0 * span)));
    Worked { dead, live, arm, place }
}
