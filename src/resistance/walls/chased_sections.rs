//! 4-8-2-b and 4-8-3-a: what is left of a section that chases cut into.

use super::chase_waivers::{DEPTH, is_waived};
use crate::analysis::Analysed;
use crate::analysis::sections::Section;
use crate::calc::prelude::*;
use crate::findings::Part;
use crate::geometry::Stretch;
use crate::model::supports::Chase;
use crate::model::symbols::{HEIGHT, LAMBDA, MOMENT_OUT};
use crate::plan::WallStorey;
use crate::plan::chases::{extent, in_wall, is_vertical};

symbols! {
    LOST: Length = SIZE, "chases", "w", "width of the vertical chases", "مجموع عروض الأثلام الشاقولية" from Plan;
    NET_LENGTH: Length = SIZE, "b_net", "b_n", "length that is left", "الطول الصافي للمقطع";
    LOST_AREA: Area = PLAN_AREA, "A_chases", "A_c", "area of the chases under it", "مساحة الأثلام تحته" from Plan;
    NET_CONTACT: Area = PLAN_AREA, "A_contact", "A_n", "contact that is left", "سطح الاستناد المتبقي";
    NET_THICKNESS: Length = SIZE, "t_net", "t_n", "thickness that is left", "السماكة المتبقية";
    PIERS: Length = SIZE, "piers", "b_p", "length of the wall less its openings", "طول الجدار دون فتحاته" from Plan;
    MEAN_THICKNESS: Length = SIZE, "t_mean", "t_m", "mean thickness that is left", "السماكة الوسطية المتبقية";
    FREE_HEIGHT: Length = DISTANCE, "H0", "H_0", "buckling height", "الارتفاع الحسابي للتحنيب";
    BEFORE: Number = NUMBER, "lambda_whole", "λ_0", "slenderness without this chase", "النحافة دون هذا الثلم" from Rules(&["slenderness"]);
    MOMENT_BEFORE: Moment = MOMENT, "M_whole", "M_0", "moment without the chase", "العزم دون الثلم" from TAKEDOWN;
}

static WHAT_IS_LEFT: Reading = Reading::assumed(
    Source::WallCode,
    "4-8",
    "A vertical chase is an opening through the wall; in a solid wall, the metre beside it carries its load too. Other chases, taken on one face, thin every section of their strip, with the load off centre by half their depth.",
    "يُعدّ الثلم الشاقولي فتحة نافذة، وفي الجدار المصمت يحمل المتر المجاور له حمله أيضاً. أما الأثلام الأخرى فتُعدّ في وجه واحد وتُنقص سماكة جميع مقاطع شريحتها، مع لامركزية تساوي نصف عمقها.",
);

/// In metres.
const METRE: f64 = 1.0;

/// Takes out of a wall's section, under any load case, each chase that needs a proof.
pub fn weaken(job: &Analysed, section: &mut Section) {
    let subject = &section.subject;
    let Some(wall) = subject.wall(job.structure).filter(|_| !job.project.supports.chases.is_empty()) else { return };
    let mut strips = wall.strips().into_iter().zip(1..).filter(|_| !wall.openings.is_empty());
    let strip = strips.find(|(_, number)| subject.part == Some(Part::strip(*number))).map(|(strip, _)| strip);
    let range = strip.map_or(wall.axis.whole(), |strip| strip.base);

    let proven = to_prove(&mut section.calc, job, wall);
    let (vertical, others): (Vec<&Chase>, Vec<&Chase>) = proven
        .iter()
        .filter(|chase| extent(wall, chase).within(range).length() > 0.0)
        .partition(|chase| is_vertical(chase));
    if opens_a_panel(job, wall, &proven) {
        let free = section.calc.cite(
            &FREE_HEIGHT,
            wall.height * wall.row.restraint.or(1.0),
            label("as a column, for its chases", "كعمود بسبب الأثلام"),
        );
        section.lambda =
            section.calc.step(&LAMBDA, greatest(free / section.thickness, BEFORE.of(section.lambda.value())));
    }
    if !vertical.is_empty() {
        shorten(section, wall, &vertical);
    }
    if let Some(deepest) = deepest(&others) {
        thin(section, deepest);
    }
}

/// The thickness that would give a whole wall the net area that its chases leave.
pub fn mean_thickness(calc: &mut Calc, job: &Analysed, wall: &WallStorey, t: Length) -> Length {
    let (vertical, others): (Vec<&Chase>, Vec<&Chase>) =
        to_prove(calc, job, wall).into_iter().partition(|chase| is_vertical(chase));
    let mut thickness = t;
    if let Some(deepest) = deepest(&others) {
        let depth = calc.input(&DEPTH, deepest.depth);
        thickness = calc.step(&NET_THICKNESS, t - depth);
    }
    let piers = PIERS.of(wall.strips().iter().map(|strip| strip.pier.length()).sum());
    if !vertical.is_empty() && piers.value() > 0.0 {
        let lost = LOST.of(vertical.iter().map(|chase| chase.width.value).sum());
        thickness = calc.step(&MEAN_THICKNESS, thickness * greatest(1.0 - lost / piers, 0.0));
    }
    thickness
}

/// What chases leave of the contact under a beam or a lintel, on the worst of its `seats`, each `across` deep.
/// A level one in the lower half of the wall is clear of it. None if they leave nothing.
pub fn contact_area(
    calc: &mut Calc,
    job: &Analysed,
    wall: &WallStorey,
    seats: &[Stretch],
    (length, across): (Length, Length),
) -> Option<Expr<typenum::Z0, typenum::P2>> {
    let mut chases = to_prove(calc, job, wall);
    chases.retain(|chase| is_vertical(chase) || chase.level.value.is_none_or(|level| level >= wall.height / 2.0));
    let under = |chase: &Chase, seat: Stretch| {
        let widest = if is_vertical(chase) { chase.width.value } else { f64::INFINITY };
        extent(wall, chase).within(seat).length().min(widest) * chase.depth.value.min(across.value())
    };
    let lost = seats.iter().map(|&seat| chases.iter().map(|chase| under(chase, seat)).sum()).fold(0.0, f64::max);
    if lost < 1e-6 {
        return Some(length * across);
    }
    let left = calc.step(&NET_CONTACT, length * across - LOST_AREA.of(lost));
    if left.value() < 1e-6 {
        calc.fail(label("A chase leaves it nothing to rest on.", "لا يُبقي الثلم سطحاً يستند عليه."));
        return None;
    }
    Some(left.expr())
}

/// What chases leave of a pier's length and of its thickness.
pub fn left_of(calc: &mut Calc, job: &Analysed, wall: &WallStorey, pier: Stretch) -> (f64, f64) {
    let mut chases = to_prove(calc, job, wall);
    chases.retain(|chase| extent(wall, chase).within(pier).length() > 0.0);
    let (vertical, others): (Vec<&Chase>, Vec<&Chase>) = chases.into_iter().partition(|chase| is_vertical(chase));
    let depth = deepest(&others).map_or(0.0, |chase| chase.depth.value);
    ((pier.length() - width_within(wall, vertical.into_iter(), pier)).max(0.0), wall.thickness - depth)
}

/// The wall's chases that are not waived.
fn to_prove<'a>(calc: &mut Calc, job: &Analysed<'a>, wall: &'a WallStorey) -> Vec<&'a Chase> {
    let mut waivers = Calc::new();
    let chases = in_wall(job.project, wall).filter(|chase| !is_waived(&mut waivers, job, wall, chase)).collect();
    calc.lacks_all(&waivers.missing);
    chases
}

fn deepest<'a>(chases: &[&'a Chase]) -> Option<&'a Chase> {
    chases.iter().copied().max_by(|a, b| a.depth.value.total_cmp(&b.depth.value))
}

/// 5-3-1-c: whether vertical chases bring the openings of a panel to over a third of it.
fn opens_a_panel(job: &Analysed, wall: &WallStorey, chases: &[&Chase]) -> bool {
    let vertical = || chases.iter().filter(|chase| is_vertical(chase));
    vertical().next().is_some()
        && job.structure.bracing(job.project, wall).panels.iter().any(|panel| {
            let lost = width_within(wall, vertical().copied(), panel.stretch);
            lost > 0.0 && !at_most(panel.open_width + lost, panel.stretch.length() / 3.0)
        })
}

fn width_within<'a>(wall: &WallStorey, chases: impl Iterator<Item = &'a Chase>, stretch: Stretch) -> f64 {
    chases.filter(|chase| extent(wall, chase).within(stretch).length() > 0.0).map(|chase| chase.width.value).sum()
}

fn shorten(section: &mut Section, wall: &WallStorey, chases: &[&Chase]) {
    let (calc, length) = (&mut section.calc, section.length);
    calc.relies_on(&WHAT_IS_LEFT);
    let is_a_metre = wall.openings.is_empty() && at_most(length.value(), METRE) && wall.axis.length > 2.0 * METRE;
    section.length = if is_a_metre {
        let near = |chase: &&Chase| width_within(wall, chases.iter().copied(), extent(wall, chase).widened(METRE));
        let lost = LOST.of(chases.iter().map(near).fold(0.0, f64::max));
        calc.step(&NET_LENGTH, length.squared() / (length + lost))
    } else {
        calc.step(&NET_LENGTH, length - LOST.of(chases.iter().map(|chase| chase.width.value).sum()))
    };
    let (net, t) = (section.length, section.thickness);
    if net.value() > 0.0 && net.value() < t.value() {
        section.lambda = calc.step(&LAMBDA, greatest(HEIGHT.of(wall.height) / net, BEFORE.of(section.lambda.value())));
    }
}

fn thin(section: &mut Section, chase: &Chase) {
    let (calc, t) = (&mut section.calc, section.thickness);
    calc.relies_on(&WHAT_IS_LEFT);
    let depth = calc.input(&DEPTH, chase.depth);
    section.thickness = calc.step(&NET_THICKNESS, t - depth);
    section.lambda = calc.step(&LAMBDA, BEFORE.of(section.lambda.value()) * t / section.thickness);
    let before = section.moment_out.map(|moment| MOMENT_BEFORE.of(moment.value()).expr());
    section.moment_out = Some(calc.step(&MOMENT_OUT, sum(before.into_iter().chain([section.axial * depth / 2.0]))));
}
