//! 6-4-3-d: the moment that ring beams and lintels add by coupling a wall's piers.

use crate::analysis::Analysed;
use crate::calc::prelude::*;
use crate::geometry::TOLERANCE;
use crate::model::layout::{RingBeam, RingLevel};
use crate::plan::WallStorey;
use crate::plan::strips::Strip;
use crate::plan::ties::ring_beam;
use crate::resistance::concrete::basis::{bar_area, root_stress};
use crate::resistance::concrete::section::{CRUSHING_SHEAR, IN_BENDING, SHEAR_STRENGTH, ShearCase};

symbols! {
    COUNT: Number = NUMBER, "n_beams", "n_b", "ring beams of this kind, from here up", "عدد الروابط الأفقية من هذا النوع فوق المقطع";
    FACE_BARS: Number = NUMBER, "n_face", "n_φ", "bars on each face of the ring beam", "عدد القضبان في كل وجه من الرابط الأفقي";
    DIAMETER: Length = FINE, "phi", "φ", "bar diameter", "قطر القضبان";
    STIRRUP: Length = FINE, "phi_t", "φ_t", "stirrup diameter", "قطر الأساور";
    SPACING: Length = SIZE, "s", "s", "stirrup spacing", "تباعد الأساور";
    WIDTH: Length = SIZE, "b_beam", "b_b", "width of the ring beam", "عرض الرابط الأفقي";
    DEPTH: Length = SIZE, "h_beam", "h_b", "depth of the ring beam", "ارتفاع الرابط الأفقي";
    YIELD: Stress = STRESS, "fy_beam", "f_yb", "yield stress of the ring beam's bars", "حد الخضوع لتسليح الرابط الأفقي";
    CONCRETE: Stress = STRESS, "fc_beam", "f_cb", "strength of the ring beam's concrete", "مقاومة خرسانة الرابط الأفقي";
    BEAM_MOMENT: Moment = TOTAL_MOMENT, "M_beam", "M_b", "moment that the ring beam resists", "العزم الذي يقاومه الرابط الأفقي";
    BEAM_SHEAR: Force = TOTAL_FORCE, "V_beam", "V_b", "shear that the ring beam resists", "القص الذي يقاومه الرابط الأفقي";
    LINTELS: Number = NUMBER, "n_lintels", "n_l", "lintels over this opening, from here up", "عدد الأعتاب فوق المقطع عند هذه الفتحة";
    LINTEL_MOMENT: Moment = TOTAL_MOMENT, "M_lintel", "M_l", "moment at each end of the lintel", "العزم عند كل نهاية من العتب";
    SPAN: Length = DISTANCE, "l", "l", "width of the opening", "عرض الفتحة";
    ARM: Length = DISTANCE, "a", "a", "the opening and the shorter pier beside it", "عرض الفتحة مع أقصر اللمعتين بجوارها";
    HOLDING: Force = TOTAL_FORCE, "N_side", "N_s", "vertical load on the opening's lighter side", "الحمل الشاقولي في الجهة الأخف من الفتحة";
    COUPLE: Force = TOTAL_FORCE, "Q", "Q", "coupling shear over the opening", "قص جوائز الربط فوق الفتحة";
    COUPLED: Moment = TOTAL_MOMENT, "M_coupling", "M_c", "moment from coupling", "العزم الناتج عن جوائز الربط";
}

static COUPLING: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-3-d",
    "A ring beam couples by yielding at both sides of an opening, with half of its bars on each face, 4 cm in, and with two legs of mild steel stirrups carrying all its shear. A lintel couples only if its end moment is given. Coupling lifts no more than the load on the lighter side, and its arm is the opening plus the shorter pier.",
    "يعمل الرابط الأفقي جائز ربط بتلدنه عند طرفي الفتحة، بنصف قضبانه في كل وجه على عمق 4 cm، وتحمل كامل قصه أساور بفرعين من الفولاذ العادي. لا يعمل العتب جائز ربط إلا إذا أُدخل عزم نهايته. لا يزيد قص الربط على حمل الجهة الأخف، وذراعه عرض الفتحة مع أقصر اللمعتين.",
);

/// Σ Q a over the wall's openings. `loads` has the factored load on each strip. None if nothing couples.
pub fn moment(calc: &mut Calc, job: &Analysed, wall: &WallStorey, strips: &[Strip], loads: &[f64]) -> Option<Moment> {
    let stack = stack(job, wall);
    let beams: Vec<(Number, Moment, Force)> = (1..)
        .zip(ring_beams(job, &stack))
        .filter_map(|(index, (beam, count))| resistance(calc, wall, beam, count, index))
        .collect();
    let mut couples = Vec::new();
    for (index, (hole, beside)) in (1..).zip(wall.openings.iter().zip(strips.windows(2))) {
        let shorter = beside[0].pier.length().min(beside[1].pier.length());
        let opening = &job.project.openings[hole.opening];
        let lintel = opening.lintel_moment.given();
        if shorter <= 0.0 || (beams.is_empty() && lintel.is_none()) {
            continue;
        }
        let span = SPAN.of(hole.stretch.length()).indexed(index);
        let by_beams = beams.iter().map(|&(count, moment, shear)| count * least(2.0 * moment / span, shear));
        let by_lintels = lintel.map(|moment| {
            let count = stack.iter().filter(|above| opening.storeys.contains(above.storey)).count();
            let count = LINTELS.of(count as f64).indexed(index);
            count * 2.0 * LINTEL_MOMENT.of(moment.value).indexed(index) / span
        });
        let (before, after) = loads.split_at(index);
        let holding = HOLDING.of(before.iter().sum::<f64>().min(after.iter().sum())).indexed(index);
        let couple = calc.step_indexed(&COUPLE, index, least(sum(by_beams.chain(by_lintels)), holding));
        couples.push(couple * ARM.of(hole.stretch.length() + shorter).indexed(index));
    }
    (!couples.is_empty()).then(|| {
        calc.relies_on(&COUPLING);
        calc.step(&COUPLED, sum(couples))
    })
}

/// The wall in this storey and in each one above, as long as it still reaches over all of its openings here.
fn stack<'a>(job: &Analysed<'a>, wall: &WallStorey) -> Vec<&'a WallStorey> {
    let reaches = |above: &&WallStorey| {
        wall.axis.beside(&above.axis).is_some_and(|(own, _)| {
            let own = own.widened(TOLERANCE);
            wall.openings.iter().all(|hole| own.contains(hole.stretch.from) && own.contains(hole.stretch.to))
        })
    };
    let named = |storey: usize| job.structure.named(&wall.row.id, storey).filter(reaches);
    // A bracing wall hands nothing down to the one below it.
    let top = if wall.is_bearing() { job.project.storeys.len() } else { wall.storey + 1 };
    (wall.storey..top).map_while(named).collect()
}

/// The ring beams on top of those walls, counted by their rows.
fn ring_beams<'a>(job: &Analysed<'a>, stack: &[&WallStorey]) -> Vec<(&'a RingBeam, usize)> {
    let mut counted: Vec<(&RingBeam, usize)> = Vec::new();
    for beam in stack.iter().filter_map(|above| ring_beam(job.project, above, RingLevel::Slab)) {
        match counted.iter_mut().find(|(known, _)| std::ptr::eq(*known, beam)) {
            Some((_, count)) => *count += 1,
            None => counted.push((beam, 1)),
        }
    }
    counted
}

/// A ring beam with no stirrups given carries no shear, so it couples nothing.
fn resistance(
    calc: &mut Calc,
    wall: &WallStorey,
    beam: &RingBeam,
    count: usize,
    index: usize,
) -> Option<(Number, Moment, Force)> {
    let cage = beam.cage;
    let stirrup = STIRRUP.of(cage.stirrup_diameter.value?).indexed(index);
    let spacing = SPACING.of(cage.stirrup_spacing.value?).indexed(index);
    let bars = FACE_BARS.of((cage.bars.value / 2.0).floor()).indexed(index);
    let (diameter, fy) =
        (DIAMETER.of(cage.bar_diameter.value).indexed(index), YIELD.of(cage.steel_yield.value).indexed(index));
    let (width, depth) =
        (WIDTH.of(beam.width.or(wall.thickness)).indexed(index), DEPTH.of(beam.depth.value).indexed(index));
    if depth.value() <= 0.08 {
        return None;
    }
    let steel = bars * bar_area(diameter);
    let moment = calc.step_indexed(&BEAM_MOMENT, index, IN_BENDING * steel * fy * (depth - constant(8.0, CM)));

    calc.relies_on(&SHEAR_STRENGTH);
    let omega = ShearCase { earthquake: true, critical: true }.reduction();
    let by_stirrups = 2.0 * bar_area(stirrup) * least(fy, constant(2400.0, KGF_PER_CM2)) / spacing;
    let strongest = root_stress(CRUSHING_SHEAR, CONCRETE.of(cage.concrete.value).indexed(index));
    let shear = calc.step_indexed(
        &BEAM_SHEAR,
        index,
        omega * least(by_stirrups, strongest * width) * (depth - constant(4.0, CM)),
    );
    Some((COUNT.of(count as f64).indexed(index), moment, shear))
}
