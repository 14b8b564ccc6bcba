//! 5-4-4 and 5-4-5: a column under the forces of a frame.

use super::shape::Shape;
use super::shear::shear;
use super::ties::Ties;
use super::{Member, members};
use crate::analysis::system::is_frame;
use crate::codes::prelude::*;
use crate::loads::factors::factored;
use crate::loads::impact;
use crate::model::concrete::LoadFactors;
use crate::model::concrete::{FrameCase, FrameForces};
use crate::model::equipment::Impact;
use crate::plan::frame::{ColumnStorey, Rest};
use crate::resistance::concrete::basis::hold_axial;
use crate::resistance::concrete::given_forces::Action;
use crate::resistance::concrete::slender::{FIRST_MOMENT, design_moment};
use crate::resistance::concrete::symbols::AXIAL;
use crate::resistance::concrete::symbols::*;

pub static RULE: Check = Rule {
    name: "column-eccentric",
    source: Source::Concrete,
    clause: "5-4-4, 5-4-5",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Columns in eccentric compression and shear", "الأعمدة على الضغط اللامركزي والقص"),
    explanation: label(
        "Under each given combination the section resists the moment, with the accidental and buckling eccentricities, and the ties resist the shear.",
        "يتحمل المقطع في كل تركيب معطى العزم مع اللامركزية الطارئة ولامركزية التحنيب، وتتحمل الأساور القص.",
    ),
    display: table![AXIAL, AXIAL_CAPACITY, USE_X, USE_Y, SHEAR_STRESS],
}
.checked_by(run, label("No frame forces are given.", "لم تُدخل قوى إطارات."));

symbols! {
    FROM_SHEAR: Moment = TOTAL_MOMENT, "Mu_shear", "M_u,v", "Least moment that the shear causes, along x (1) or y (2)", "أدنى عزم يسببه القص باتجاه x (1) أو y (2)";
    FROM_ABOVE: Force = TOTAL_FORCE, "Nu_upper", "N_u,a", "Factored force of the upper column", "القوة الحدية للعمود العلوي" from TAKEDOWN;
    STEP: Length = SIZE, "e_step", "e_s", "Distance between the two columns' centres, along x (1) or y (2)", "البعد بين مركزي العمودين باتجاه x (1) أو y (2)" from Plan;
    JOINT_SHARE: Number = NUMBER, "share_step", "k_s", "This column's share, by stiffness", "حصة هذا العمود حسب الصلابة" from Plan;
    FROM_OFFSET: Moment = TOTAL_MOMENT, "Mu_step", "M_u,s", "Moment from that offset", "العزم من ذلك الانزياح";
    USE_X: Number = NUMBER, "use_x", "u_x", "Moment over capacity along x", "نسبة العزم إلى العزم المقاوم باتجاه x";
    USE_Y: Number = NUMBER, "use_y", "u_y", "Moment over capacity along y", "نسبة العزم إلى العزم المقاوم باتجاه y";
}

static STEPPED: Reading = Reading::assumed(
    Source::Concrete,
    "5-4-4",
    "A column that stands off the centre of the one below gives their joint its force times that offset. The two columns share this by I/h, with no help from the beams, in a case apart from Ke.",
    "العمود المزاح عن مركز العمود الذي تحته يعطي عقدتهما عزماً هو جداء قوته بذلك الانزياح. يتقاسمه العمودان بنسبة I/h دون مساعدة الجوائز، في حالة مستقلة عن العامل Ke.",
);
static BOTH_WAYS: Reading = Reading::assumed(
    Source::Concrete,
    "5-4-8",
    "With moments about both axes, the two ratios of moment to capacity add up to at most 1, which is on the safe side. About an axis with no given moment, that of buckling counts.",
    "عند وجود عزمين حول المحورين لا يتجاوز مجموع نسبتي العزم إلى العزم المقاوم الواحد، وهذا في جانب الأمان. ويُحتسب عزم التحنيب حول المحور الذي لم يُعطَ له عزم.",
);

fn run(job: &Job, findings: &mut Findings) {
    for member in members(job) {
        for forces in member.forces() {
            findings.check(member.under(forces), |calc| work(calc, member, forces));
        }
        for impact in job.project.impacts.iter().filter(|impact| member.is_struck_by(impact)) {
            let name = Part::Named(text!("impact {id}", "الصدم {id}", id = impact.id));
            let cases = [0, 1].into_iter().flat_map(|axis| [(axis, false), (axis, true)]);
            findings.add_worst(cases.map(|(axis, is_light)| {
                let mut calc = Calc::new();
                struck(&mut calc, member, impact, axis, is_light);
                (member.subject().part(name.clone()), calc)
            }));
        }
        for (upper, lower) in stepped(member) {
            let name = text!("offset of {id}", "انزياح {id}", id = upper.id);
            findings.check(member.subject().part(Part::Named(name)), |calc| _ = off_centre(calc, member, upper, lower));
        }
        // Chapter 9 asks for the forces of the frames that it knows.
        let sways = member.sways() && member.placed.is_some_and(|column| !is_frame(job, column.storey));
        if sways && member.forces().all(|forces| forces.case == FrameCase::Vertical) {
            let what = label(
                "the horizontal forces on the columns of a storey that no walls brace",
                "القوى الأفقية على أعمدة الطابق غير المقوى بالجدران",
            );
            findings.check(member.subject(), |calc| calc.lacks(Cell::of_sheet(&sheet_names::FRAME_FORCES), what));
        }
    }
}

fn work(calc: &mut Calc, member: Member, forces: &FrameForces) {
    let Some(shape) = Shape::of(calc, member) else { return };
    let (ties, Action { axial, moments, shears, .. }) = (Ties::of(calc, member, &shape), Action::of(calc, forces));
    // A shear bends the column at one end at least, by no less than this.
    let of_shear = |axis: usize| shears[axis].map(|shear| shear * shape.length / 2.0);
    let moments =
        [0, 1].map(|axis| moments[axis].or_else(|| Some(calc.step_indexed(&FROM_SHEAR, axis + 1, of_shear(axis)?))));
    // A placed column's moment is held to its shear by chapter 9, over its clear height.
    let is_short = |axis: usize| {
        moments[axis].zip(of_shear(axis)).is_some_and(|(given, least)| !at_least(given.value(), 0.7 * least.value()))
    };
    if member.placed.is_none() && (0..2).any(is_short) {
        calc.warn(label(
            "Its moment is far under V L0/2, which its shear causes at one end at least. Check the row and its units.",
            "عزمه أقل كثيراً من V L0/2 الذي يسببه قصه عند أحد طرفيه على الأقل. دقّق السطر وواحداته.",
        ));
    }
    let is_pressed_alone = forces.case == FrameCase::Vertical && !forces.bends() && axial.value() > 0.0;
    if is_pressed_alone {
        super::axial::under(calc, member, Some(shape), Some(axial));
    }
    bend(calc, member, (&shape, &ties), axial, moments);
    in_shear(calc, member, (&shape, &ties), shears, (axial, forces.case));
}

/// Under factored forces that the program has worked out.
pub fn under(calc: &mut Calc, member: Member, axial: Force, moments: [Option<Moment>; 2], shears: [Option<Force>; 2]) {
    let Some(shape) = Shape::of(calc, member) else { return };
    let ties = Ties::of(calc, member, &shape);
    bend(calc, member, (&shape, &ties), axial, moments);
    in_shear(calc, member, (&shape, &ties), shears, (axial, FrameCase::Vertical));
}

/// The joints at its head and its foot where one column stands off the centre of another: the upper, and the lower.
fn stepped<'a>(member: Member<'a>) -> Vec<(&'a ColumnStorey, &'a ColumnStorey)> {
    let (structure, Some(own)) = (member.job.structure, member.placed) else { return Vec::new() };
    let joint = |upper: &'a ColumnStorey| {
        let Some(Rest::Column(lower)) = upper.stands_on else { return None };
        let lower = &structure.columns[lower];
        let is_own = [upper.index, lower.index].contains(&own.index);
        (is_own && (upper.at - lower.at).length() > TOLERANCE).then_some((upper, lower))
    };
    structure.columns_in(own.storey + 1).iter().chain([own]).filter_map(joint).collect()
}

fn off_centre(calc: &mut Calc, member: Member, upper: &ColumnStorey, lower: &ColumnStorey) -> Option<()> {
    calc.relies_on(&STEPPED);
    let (own, load) = (member.placed?, member.job.takedown.columns[upper.index].total());
    let from_above =
        FROM_ABOVE.of(factored(member.job.project, DEAD_FORCE.of(load.dead), LIVE_FORCE.of(load.variable())).value());
    let axial = member.factored_load(calc)?;
    let moments = Direction::BOTH.map(|way| {
        let stiffness =
            |column: &ColumnStorey| way.of(column.size).powi(3) * way.other().of(column.size) / column.height;
        let share = JOINT_SHARE.of(stiffness(own) / (stiffness(upper) + stiffness(lower))).indexed(way as usize + 1);
        let offset = Some(way.of(upper.at - lower.at).abs()).filter(|offset| *offset > TOLERANCE / 2.0)?;
        Some(calc.step_indexed(
            &FROM_OFFSET,
            way as usize + 1,
            share * from_above * STEP.of(offset).indexed(way as usize + 1),
        ))
    });
    under(calc, member, axial, moments, [None; 2]);
    Some(())
}

/// Annex 1, 3-5: the column spans its storey, and may be struck on any side.
fn struck(calc: &mut Calc, member: Member, impact: &Impact, axis: usize, is_light: bool) -> Option<()> {
    let (project, length) = (member.job.project, Shape::of(calc, member)?.length);
    let (force, level) = impact::force(calc, impact)?;
    let height = member.placed.map_or(length, |column| crate::model::symbols::HEIGHT.of(column.height));
    let (moment, shear) = crate::analysis::pushes::on_span(force.expr(), level, height, member.sways());
    let [dead, live] = member.loads(calc)?;
    let axial = calc.step(&AXIAL, if is_light { 0.9 * dead } else { factored(project, dead, live) });
    let (mut moments, mut shears, factor) = ([None; 2], [None; 2], LoadFactors::of(project).live());
    moments[axis] = Some(calc.step(&FIRST_MOMENT, factor * moment));
    shears[axis] = Some(calc.step(&SHEAR, factor * shear));
    under(calc, member, axial, moments, shears);
    Some(())
}

fn in_shear(
    calc: &mut Calc,
    member: Member,
    (shape, ties): (&Shape, &Ties),
    shears: [Option<Force>; 2],
    with: (Force, FrameCase),
) {
    let shears = match shears {
        [Some(x), Some(y)] if shape.is_round => [Some(calc.step(&SHEAR, (x.squared() + y.squared()).root())), None],
        both => both,
    };
    for (axis, force) in shears.into_iter().enumerate() {
        force.inspect(|force| shear(calc, member, (shape, ties), axis, *force, (with.0.value(), with.1)));
    }
}

/// The axial force with the moments along x and along y.
pub(super) fn bend(
    calc: &mut Calc,
    member: Member,
    (shape, ties): (&Shape, &Ties),
    axial: Force,
    moments: [Option<Moment>; 2],
) {
    if shape.count.value() < 4.0 || 4.0 * ties.inset(shape) > 2.0 * shape.by_size()[0].value() {
        calc.fail(text!(
            "These bars do not make a cage in this section.",
            "لا تشكّل هذه القضبان قفص تسليح في هذا المقطع."
        ));
        return;
    }
    let squash = shape.squash_load(calc, member);
    let capacity = calc.step(&AXIAL_CAPACITY, squash);
    hold_axial(calc, axial, capacity, shape.strengths, shape.steel);
    let moments = match moments {
        [Some(x), Some(y)] if shape.is_round => {
            [Some(calc.step(&FIRST_MOMENT, (x.squared() + y.squared()).root())), None]
        }
        [None, only] if shape.is_round => [only, None],
        both => both,
    };
    let mut uses = Vec::new();
    for (axis, symbol) in [&USE_X, &USE_Y].into_iter().enumerate().take(if shape.is_round { 1 } else { 2 }) {
        if !shape.is_round {
            calc.note([label("Along x:", "باتجاه x:"), label("Along y:", "باتجاه y:")][axis]);
        }
        let lengths = [shape.length, shape.sides[axis]];
        let Some(moment) = design_moment(calc, axial, moments[axis], lengths, shape.is_round) else { return };
        let Some(resisted) = shape.bent(axis, ties.inset(shape)).capacity(calc, axial) else { return };
        calc.at_most(moment.whole, resisted);
        let used = calc.step(symbol, moment.whole / resisted);
        let by_buckling = moment.buckling.filter(|_| moments[1 - axis].is_some()).map(|added| axial * added / resisted);
        uses.extend(if moments[axis].is_some() { Some(used.expr()) } else { by_buckling });
    }
    if uses.len() > 1 {
        calc.relies_on(&BOTH_WAYS);
        calc.at_most(sum(uses), 1.0);
    }
}
