//! How far each slab moves past the one below it.

use super::{Push, check_each};
use crate::analysis::horizontal::stiffness::RIGIDITY;
use crate::analysis::horizontal::{Flow, NetSection};
use crate::codes::prelude::*;

symbols! {
    SHEAR: Force = TOTAL_FORCE, "V", "V", "shear in the wall that moves most", "القص في الجدار الأكثر انزياحاً" from Rules(&["wall-share"]);
    R: LineLoad = RIGIDITY, "R", "R", "its rigidity", "صلابته" from Rules(&["wall-share"]);
    FROM_MOMENT: Length = FINE, "drift_moment", "Δ_m", "drift from the moment above and the rotation below", "الانزياح من العزم العلوي ودوران الطوابق السفلية" from Rules(&["wall-share"]);
    DRIFT: Length = FINE, "drift", "Δ", "storey drift", "الانزياح الطابقي";
    HEIGHT: Length = DISTANCE, "h", "h", "storey height", "ارتفاع الطابق" from Plan;
    DIVISOR: Number = NUMBER, "n", "n", "drift limit", "حد الانزياح الطابقي";
    ALLOWED: Length = FINE, "drift_allow", "Δ_allow", "allowable drift", "الانزياح المسموح";
}

static ELASTIC: Reading = Reading::assumed(
    Source::Actions,
    "6-6",
    "Drift is elastic, on uncracked walls with no flanges and on rigid footings, under service wind and under the factored earthquake. No source gives its limit, so that is the engineer's.",
    "يُحسب الانزياح مرناً لجدران غير متشققة دون أجنحة وأساسات صلدة، تحت رياح الاستثمار وتحت الزلزال المصعّد. لا تعطي المصادر حداً له، فالحد من المهندس.",
);

pub static RULE: Check = Rule {
    name: "storey-drift",
    source: Source::Actions,
    clause: "6-6",
    chapter: Chapter::Appendix(Source::Actions),
    title: label("Storey drift", "الانزياح الطابقي"),
    explanation: label(
        "No storey may drift by more than h/n. The storey that comes closest is shown.",
        "يجب ألا يتجاوز انزياح أي طابق h/n، ويُعرض الطابق الأقرب إلى الحد.",
    ),
    display: table![DRIFT, ALLOWED],
}
.checked_by(
    |job, findings| check_each(job, findings, |calc, subject, push| check(calc, job, subject, push)),
    NOTHING_ABOVE_GROUND,
);

struct Drift {
    storey: usize,
    height: f64,
    shear: f64,
    rigidity: f64,
    from_moment: f64,
}

impl Drift {
    fn slope(&self) -> f64 {
        (self.shear / self.rigidity + self.from_moment) / self.height
    }
}

fn check(calc: &mut Calc, job: &Job, subject: &mut Subject, push: &Push) -> Option<()> {
    let input = &job.project.lateral.stability;
    let is_seismic = push.cause == Cause::Earthquake;
    let limit = if is_seismic && input.seismic_drift_limit.value.is_some() {
        input.seismic_drift_limit
    } else {
        input.drift_limit
    };
    subject.cell = Some(limit.cell);
    let divisor = calc.required(&DIVISOR, limit);
    let Some(worst) =
        drifts(job, push.flow?, push.direction).into_iter().max_by(|a, b| a.slope().total_cmp(&b.slope()))
    else {
        calc.fail(label("No wall resists in this direction.", "لا يوجد جدار يقاوم في هذا الاتجاه."));
        return None;
    };
    subject.storey = Some(worst.storey);
    calc.relies_on(&ELASTIC);
    let elastic = SHEAR.of(worst.shear) / R.of(worst.rigidity) + FROM_MOMENT.of(worst.from_moment);
    let drift = calc.step(&DRIFT, if is_seismic { push.earthquake.design?.factor * elastic } else { elastic });
    let allowed = calc.step(&ALLOWED, HEIGHT.of(worst.height) / divisor?);
    calc.at_most(drift, allowed);
    Some(())
}

/// A wall's rigidity holds only its own storey's shear, so the bending of the whole height is added.
fn drifts(job: &Job, flow: &Flow, direction: Direction) -> Vec<Drift> {
    let stiffness = &job.stiffness;
    let rigidity = |wall: &WallStorey| stiffness.walls[wall.index].total;
    let (mut drifts, mut rotation) = (Vec::new(), 0.0);
    for (storey, total) in flow.storeys.iter().enumerate() {
        let walls = || job.structure.in_storey(storey).iter().filter(|wall| rigidity(wall) > 0.0);
        let in_bending = |wall: &WallStorey| {
            let piers: Vec<Stretch> = wall.strips().iter().map(|strip| strip.pier).collect();
            let modulus = stiffness.moduli[wall.row.material.value];
            modulus * wall.thickness * NetSection::of(&piers).inertia * direction.of(wall.axis.direction).powi(2)
        };
        let bending: f64 = walls().map(in_bending).sum();
        let movement = |wall: &WallStorey| flow.walls[wall.index].shear / rigidity(wall);
        let Some(wall) = walls().filter(|_| bending > 0.0).max_by(|a, b| movement(a).total_cmp(&movement(b))) else {
            continue;
        };
        let (height, top) = (wall.height, flow.storeys.get(storey + 1).map_or(0.0, |above| above.moment));
        let from_moment = rotation * height + top * height * height / (2.0 * bending);
        rotation += (top + total.moment) * height / (2.0 * bending);
        drifts.push(Drift {
            storey,
            height,
            shear: flow.walls[wall.index].shear,
            rigidity: rigidity(wall),
            from_moment,
        });
    }
    drifts
}
