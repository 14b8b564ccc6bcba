//! Wall code 9-6-2: a wall on a frame's beam arches, and relieves the beam of a third of its load.

use super::beams::{BeamLoads, SpanForces};
use crate::analysis::Carried;
use crate::analysis::span::Loading;
use crate::calc::prelude::*;
use crate::geometry::{Stretch, TOLERANCE};
use crate::plan::frame::{BeamStorey, Rest};

static WALL_BORNE: Reading = Reading::of(
    Source::WallCode,
    "9-6-2",
    "Only what comes down through the bearing wall is relieved, and only between supports: not the beam's own slab, weight or cantilevers. The wall must run the whole way. That the thrust is held is the engineer's statement.",
    "لا يُخفَّض إلا ما ينزل عبر الجدار الحامل بين المساند، دون بلاطة الجائز ووزنه وأظفاره، وعلى أن يمتد الجدار على كامل الطول. وتأمين الرفس بتصريح من المهندس.",
);

symbols! {
    pub LONGEST: Length = DISTANCE, "L_max", "L_max", "longest span", "أطول مجاز" from Plan;
    pub SHORTEST: Length = DISTANCE, "L_min", "L_min", "shortest span", "أقصر مجاز" from Plan;
    pub FROM_WALLS: Force = TOTAL_FORCE, "W_walls", "W_w", "load from the walls, between the supports", "الحمل من الجدران بين المساند" from TAKEDOWN;
    RELIEF: Force = TOTAL_FORCE, "W_relief", "ΔW", "load that the arch takes", "الحمل الذي يأخذه القوس";
    pub WHOLE: Moment = TOTAL_MOMENT, "M", "M", "greatest span moment under the whole load", "أكبر عزم مجاز تحت كامل الحمل" from Rules(&["beam-load"]);
    pub RELIEVED: Moment = TOTAL_MOMENT, "M_relieved", "M'", "the same with the relief", "العزم نفسه بعد التخفيض" from Statics;
}

/// The forces that a beam is designed for, where its row asks for the relief and 9-6-2 grants it.
pub fn relieved_spans(job: &Carried, beam: &BeamStorey) -> Option<Vec<SpanForces>> {
    beam.row.concrete.arching.or(false).then(|| work(&mut Calc::new(), job, beam)).flatten()
}

pub fn work(calc: &mut Calc, job: &Carried, beam: &BeamStorey) -> Option<Vec<SpanForces>> {
    calc.relies_on(&WALL_BORNE);
    let lengths = || beam.supports.windows(2).map(|pair| pair[1].at - pair[0].at);
    let (longest, shortest) = (lengths().fold(0.0, f64::max), lengths().fold(f64::INFINITY, f64::min));
    calc.compare(Role::Advice, LONGEST.of(longest), AtMost, 1.2 * SHORTEST.of(shortest));
    wall_arches(calc, job, beam);
    if calc.status() != Status::Pass {
        return None;
    }
    let whole = &job.takedown.beams[beam.index];
    let within = whole.from_walls.iter().filter_map(|(shape, load)| Some((shape.within(beam.supported())?, *load)));
    let of_walls = Loading { spread: within.collect(), points: Vec::new() };
    calc.step(&RELIEF, FROM_WALLS.of(of_walls.total(beam.supported()).total()) / 3.0);
    let mut loads = BeamLoads { loading: whole.loading.clone(), ..BeamLoads::default() };
    loads.loading.spread.extend(of_walls.spread.iter().map(|&(shape, load)| (shape, load * (-1.0 / 3.0))));
    loads.solve(beam);
    for (symbol, spans) in [(&WHOLE, &whole.spans), (&RELIEVED, &loads.spans)] {
        calc.carry(symbol.of(spans.iter().map(|span| span.sagging.total()).fold(0.0, f64::max)));
    }
    Some(loads.spans)
}

/// Warns of whatever keeps the wall above from arching between the beam's supports.
fn wall_arches(calc: &mut Calc, job: &Carried, beam: &BeamStorey) {
    let (mut covered, mut holes) = (Vec::new(), Vec::new());
    for wall in job.structure.in_storey(beam.storey + 1).iter().filter(|wall| wall.is_bearing()) {
        let on_beam = |part: Stretch| beam.axis.shadow(&wall.axis, part);
        if wall.on_beams.iter().any(|seat| seat.beam == beam.index) {
            covered.push(on_beam(wall.reach().widened(wall.thickness / 2.0)));
            holes.extend(wall.openings.iter().map(|hole| on_beam(hole.stretch)));
        }
    }
    if !beam.on_frame || !beam.supported().without(&covered).is_empty() {
        calc.warn(label(
            "It is no beam of a frame with a bearing wall on all its spans.",
            "لا يتبع هذا الجائز هيكلاً، أو لا يعلو جميعَ مجازاته جدارٌ حامل.",
        ));
    }
    for support in &beam.supports {
        let half = match support.on {
            Rest::Column(column) => job.structure.columns[column].half_size(beam.axis.direction),
            Rest::Wall(contact) => job.structure.walls[contact.wall].thickness / 2.0,
            Rest::Beam { beam, .. } => job.structure.beams[beam].row.width.value / 2.0,
        };
        if holes.iter().any(|hole| hole.distance(support.at) < half - TOLERANCE) {
            calc.warn(text!(
                "An opening lies over the support at {at} m.",
                "تقع فتحة فوق المسند الواقع عند {at} m.",
                at = support.at
            ));
        }
    }
}
