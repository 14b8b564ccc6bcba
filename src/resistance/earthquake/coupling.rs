//! 6-4-3-d: the moment that ring beams and lintels add by coupling a wall's piers.

use super::bending::{self, Section};
use super::line::Line;
use crate::analysis::Analysed;
use crate::calc::prelude::*;
use crate::geometry::TOLERANCE;
use crate::model::layout::{RingBeam, RingLevel};
use crate::model::sheet_names;
use crate::plan::Hole;
use crate::plan::WallStorey;
use crate::plan::strips::Strip;
use crate::plan::ties::ring_beam;
use crate::plan::wall_line::WallLine;
use crate::resistance::concrete::basis::{bar_area, root_stress};
use crate::resistance::concrete::section::{CRUSHING_SHEAR, IN_BENDING, SHEAR_STRENGTH, ShearCase};

symbols! {
    COUNT: Number = NUMBER, "n_beams", "n_b", "ring beams of this kind, from here up", "عدد الروابط الأفقية من هذا النوع فوق المقطع" from Plan;
    FACE_BARS: Number = NUMBER, "n_face", "n_φ", "bars on each face of the ring beam", "عدد القضبان في كل وجه من الرابط الأفقي" from Sheet(&sheet_names::RING_BEAMS);
    DIAMETER: Length = FINE, "phi", "φ", "bar diameter", "قطر القضبان" from Sheet(&sheet_names::RING_BEAMS);
    STIRRUP: Length = FINE, "phi_t", "φ_t", "stirrup diameter", "قطر الأساور" from Sheet(&sheet_names::RING_BEAMS);
    SPACING: Length = SIZE, "s", "s", "stirrup spacing", "تباعد الأساور" from Sheet(&sheet_names::RING_BEAMS);
    WIDTH: Length = SIZE, "b_beam", "b_b", "width of the ring beam", "عرض الرابط الأفقي" from Sheet(&sheet_names::RING_BEAMS);
    DEPTH: Length = SIZE, "h_beam", "h_b", "depth of the ring beam", "ارتفاع الرابط الأفقي" from Sheet(&sheet_names::RING_BEAMS);
    YIELD: Stress = STRESS, "fy_beam", "f_yb", "yield stress of the ring beam's bars", "حد الخضوع لتسليح الرابط الأفقي" from Sheet(&sheet_names::RING_BEAMS);
    CONCRETE: Stress = STRESS, "fc_beam", "f_cb", "strength of the ring beam's concrete", "مقاومة خرسانة الرابط الأفقي" from Sheet(&sheet_names::RING_BEAMS);
    BEAM_MOMENT: Moment = TOTAL_MOMENT, "M_beam", "M_b", "moment that the ring beam resists", "العزم الذي يقاومه الرابط الأفقي";
    BEAM_SHEAR: Force = TOTAL_FORCE, "V_beam", "V_b", "shear that the ring beam resists", "القص الذي يقاومه الرابط الأفقي";
    LINTELS: Number = NUMBER, "n_lintels", "n_l", "lintels over this opening, from here up", "عدد الأعتاب فوق المقطع عند هذه الفتحة" from Plan;
    LINTEL_MOMENT: Moment = TOTAL_MOMENT, "M_lintel", "M_l", "moment at each end of the lintel", "العزم عند كل نهاية من العتب" from Bars;
    SPAN: Length = DISTANCE, "l", "l", "width of the opening", "عرض الفتحة" from Plan;
    ARM: Length = DISTANCE, "a", "a", "between the middles of the two piers", "المسافة بين منتصفي اللمعتين" from Plan;
    HOLDING: Force = TOTAL_FORCE, "N_side", "Q_p", "the most that the piers can take of it, lifted and pressed", "أكبر ما تتحمله اللمعات منه رفعاً وضغطاً" from Statics;
    BY_BEAMS: Force = TOTAL_FORCE, "Q_beams", "Q_b", "shear that the beams can couple", "القص الذي تستطيع جوائز الربط نقله";
    PRESSED: Force = TOTAL_FORCE, "N_coupled", "N'", "the pier's load, with the coupling shears", "حمل اللمعة مع قص جوائز الربط" from Statics;
    COUPLE: Force = TOTAL_FORCE, "Q", "Q", "coupling shear over the opening", "قص جوائز الربط فوق الفتحة";
    COUPLED: Moment = TOTAL_MOMENT, "M_coupling", "M_c", "moment from coupling", "العزم الناتج عن جوائز الربط";
}

static COUPLING: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-3-d",
    "A ring beam couples by yielding at both sides of an opening, with half of its bars on each face, 4 cm in, and with two legs of mild steel stirrups carrying all its shear. A lintel couples only if its end moment is given. The coupling shear lifts one pier and presses the other, and counts only as far as no pier is lifted off or crushed.",
    "يربط الرابط الأفقي اللمعات بخضوعه عند جانبي الفتحة، ونصف قضبانه في كل وجه على بعد 4 cm، ويحمل فرعا أساور من الفولاذ الطري كامل قصه. ولا يُحسب العتب إلا إذا أُعطي عزم نهايته. ويرفع قص الربط لمعة ويضغط الأخرى، فلا يُحسب منه إلا ما لا يرفع لمعة ولا يسحقها.",
);

/// Σ Q a over the wall's openings. It puts each shear Q on `piers`, of which there is one for each strip.
/// `side` is the one in tension. None if nothing couples.
pub fn moment(calc: &mut Calc, job: &Analysed, line: &Line, piers: &mut [Section], side: f64) -> Option<Moment> {
    let by_beams = by_beams(calc, job, line);
    by_beams.iter().flatten().next()?;
    calc.relies_on(&COUPLING);
    let middles: Vec<f64> = line.strips.iter().map(|strip| strip.pier.middle()).collect();
    let arms: Vec<f64> = middles.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let strongest: Vec<f64> = by_beams.iter().map(|shear| shear.map_or(0.0, Force::value)).collect();
    let held = best_shears(&strongest, &arms, piers, side);
    let couple = |(index, (beams, held)): (usize, (&Option<Force>, f64))| {
        let beams = (*beams)?;
        let is_held_back = !at_least(held, beams.value());
        let shear = if is_held_back { least(beams, HOLDING.of(held).indexed(index)) } else { beams.expr() };
        Some(calc.step_indexed(&COUPLE, index, shear))
    };
    let shears: Vec<Option<Force>> = (1..).zip(by_beams.iter().zip(held)).map(couple).collect();
    for (at, pier) in piers.iter_mut().enumerate() {
        let (before, after) = (at.checked_sub(1).and_then(|before| shears[before]), shears.get(at).copied().flatten());
        let (pressing, lifting) = if side > 0.0 { (after, before) } else { (before, after) };
        if pressing.or(lifting).is_some() {
            let pressed = pressing.into_iter().fold(pier.axial.expr(), |load, shear| load + shear);
            let load = lifting.into_iter().fold(pressed, |load, shear| load - shear);
            pier.axial = calc.step_indexed(&PRESSED, pier.index, load);
        }
    }
    let moments = (1..)
        .zip(shears.iter().zip(arms))
        .filter_map(|(index, (shear, arm))| Some((*shear)? * ARM.of(arm).indexed(index)));
    Some(calc.step(&COUPLED, sum(moments)))
}

/// The shears that give the greatest moment. More shear always gives more, but for the drop between equations 6-15
/// and 6-12, so each pier that would cross it is tried short of it too.
fn best_shears(strongest: &[f64], arms: &[f64], piers: &[Section], side: f64) -> Vec<f64> {
    let room = |pier: &Section, share: f64| pier.load_at_depth(share * (1.0 - 1e-6)) - pier.axial.value();
    let change = |shears: &[f64], at: usize| {
        side * (shears.get(at).copied().unwrap_or(0.0) - at.checked_sub(1).map_or(0.0, |before| shears[before]))
    };
    let worth = |shears: &[f64]| {
        let of_pier = |(at, pier): (usize, &Section)| {
            let axial = PRESSED.of(pier.axial.value() + change(shears, at));
            bending::moment(&mut Calc::new(), Section { axial, ..*pier }).value()
        };
        let standing = piers.iter().enumerate().filter(|(_, pier)| pier.length.value() > 0.0);
        standing.map(of_pier).sum::<f64>() + shears.iter().zip(arms).map(|(shear, arm)| shear * arm).sum::<f64>()
    };
    let mut rooms: Vec<f64> = piers.iter().map(|pier| room(pier, 1.0).max(0.0)).collect();
    let mut best = greatest_shears(strongest, piers, &rooms, side);
    for (at, pier) in piers.iter().enumerate() {
        let short = room(pier, 0.5);
        if short > 0.0 && change(&best, at) > short {
            let whole = std::mem::replace(&mut rooms[at], short);
            let other = greatest_shears(strongest, piers, &rooms, side);
            if worth(&other) > worth(&best) { best = other } else { rooms[at] = whole }
        }
    }
    best
}

/// The greatest that lift no pier by more than its load, and press none by more than its room.
fn greatest_shears(strongest: &[f64], piers: &[Section], rooms: &[f64], side: f64) -> Vec<f64> {
    let loads: Vec<f64> = piers.iter().map(|pier| pier.axial.value()).collect();
    let (rising, falling) = if side > 0.0 { (rooms, &loads[..]) } else { (&loads[..], rooms) };
    let (mut shears, mut last) = (strongest.to_vec(), 0.0);
    for (shear, step) in shears.iter_mut().zip(rising) {
        *shear = shear.min(last + step);
        last = *shear;
    }
    last = 0.0;
    for (shear, step) in shears.iter_mut().zip(&falling[1..]).rev() {
        *shear = shear.min(last + step);
        last = *shear;
    }
    shears
}

/// For each opening, the shear at which the beams over it yield.
fn by_beams(calc: &mut Calc, job: &Analysed, line: &Line) -> Vec<Option<Force>> {
    let (wall, stack) = (&line.wall, stack(job, line));
    let beams: Vec<(Number, Moment, Force)> = (1..)
        .zip(ring_beams(job, &stack))
        .filter_map(|(index, (beam, count))| resistance(calc, wall, beam, count, index))
        .collect();
    let over = |(index, (hole, beside)): (usize, (&Hole, &[Strip]))| {
        let opening = &job.project.openings[hole.opening];
        let lintel = opening.lintel_moment.given();
        if beside.iter().any(|strip| strip.pier.length() <= 0.0) || (beams.is_empty() && lintel.is_none()) {
            return None;
        }
        let span = SPAN.of(hole.stretch.length()).indexed(index);
        let by_beams = beams.iter().map(|&(count, moment, shear)| count * least(2.0 * moment / span, shear));
        let by_lintels = lintel.map(|moment| {
            let count = stack.iter().filter(|above| opening.storeys.contains(above[0].storey)).count();
            LINTELS.of(count as f64).indexed(index) * 2.0 * LINTEL_MOMENT.of(moment.value).indexed(index) / span
        });
        Some(calc.step_indexed(&BY_BEAMS, index, sum(by_beams.chain(by_lintels))))
    };
    (1..).zip(wall.openings.iter().zip(line.strips.windows(2))).map(over).collect()
}

/// The wall in this storey and in each one above, as long as it still reaches over all of its openings here.
fn stack<'a>(job: &Analysed<'a>, line: &Line<'a>) -> Vec<Vec<&'a WallStorey>> {
    let (structure, wall) = (job.structure, &line.wall);
    let next = |below: &Vec<&'a WallStorey>| {
        let over = below.iter().flat_map(|part| structure.over(part));
        let mut lines = over.map(|above| structure.line_of(above, WallStorey::is_bearing));
        let reaches = |above: &WallLine| {
            let own = wall.axis.shadow(&above.wall.axis, above.whole()).widened(TOLERANCE);
            above.wall.is_bearing()
                && wall.openings.iter().all(|hole| own.contains(hole.stretch.from) && own.contains(hole.stretch.to))
        };
        // A bracing wall hands nothing down to the one below it.
        Some(lines.find(reaches).filter(|_| wall.is_bearing())?.parts)
    };
    std::iter::successors(Some(line.parts.clone()), next).collect()
}

/// The ring beams on top of those walls, counted by their rows.
fn ring_beams<'a>(job: &Analysed<'a>, stack: &[Vec<&WallStorey>]) -> Vec<(&'a RingBeam, usize)> {
    let mut counted: Vec<(&RingBeam, usize)> = Vec::new();
    let strength = |beam: &RingBeam| beam.cage.bars.value * beam.cage.bar_diameter.value.powi(2) * beam.depth.value;
    let weakest = |parts: &Vec<&WallStorey>| {
        let each: Option<Vec<_>> = parts.iter().map(|part| ring_beam(job.project, part, RingLevel::Slab)).collect();
        each?.into_iter().min_by(|a, b| strength(a).total_cmp(&strength(b)))
    };
    for beam in stack.iter().filter_map(weakest) {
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
