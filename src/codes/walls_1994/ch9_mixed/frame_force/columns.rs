//! 3-1-2-c: each column's forces from the engineer's analysis, against its share and against statics.

use super::ends::{Ends, beams_at_head, is_on_masonry, on_columns, unit_drifts};
use super::{NO_FRAME, cases, load_factor, needed};

use crate::analysis::system::{is_held, is_under_walls};

use crate::codes::prelude::*;
use crate::loads::earthquake::J;
use crate::model::concrete::LoadFactors;
use crate::model::concrete::{FrameCase, FrameForces};
use crate::plan::frame::BeamStorey;
use crate::plan::frame::{ColumnStorey, Rest};

pub static RULE: Check = Rule {
    name: "frame-column-share",
    source: Source::WallCode,
    clause: "9-6-2, 3-1-2",
    chapter: Chapter::Wall(9),
    title: label("Each column's share of the frame's force", "حصة كل عمود من القوة الأفقية"),
    explanation: label(
        "A column's given moment must balance its given shear, and its greatest given force must hold its dead load and the overturning of the walls above. A shear below its share by rigidity, with torsion, gets a warning, as does the lack of a combination that lightens the column. The column is then designed for the given forces.",
        "يجب أن يوازن العزم المعطى للعمود قصه المعطى، وألا تقل أكبر قوة ناظمية معطاة عن حمله الميت مع أثر انقلاب الجدران فوقه. ويُنبَّه إلى القص الذي يقل عن حصته بالصلابة مع الفتل، وإلى غياب تركيب يخفف حمل العمود. ثم يُصمَّم العمود على القوى المعطاة.",
    ),
    display: table![SHARE_X, SHEAR_X, SHARE_Y, SHEAR_Y, GREATEST],
}
.checked_by(run, NO_FRAME);

static PINNED: Reading = Reading::assumed(
    Source::WallCode,
    "9-7-2",
    "A column on an unreinforced wall is pinned at its foot, and may not pull on the wall. The stress under it is checked for its vertical load, and for its greatest given force over 1.5.",
    "يُعد العمود القائم على جدار غير مسلح متمفصلاً عند قاعدته، ولا يجوز أن يشد الجدار. ويُحقق الإجهاد تحته على حمله الشاقولي وعلى أكبر قوة معطاة له مقسومة على 1.5.",
);

static COUPLE: Reading = Reading::assumed(
    Source::WallCode,
    "9-6-2",
    "A wall that stands wholly on beams between columns hands them its overturning moment, in proportion to their distances from their middle. Any other wall hands it to the walls below. In a storey with no walls, each column takes at least its share of the whole overturning moment.",
    "ينقل الجدار المرتكز بكامله على جوائز بين أعمدة عزم انقلابه إلى تلك الأعمدة بنسبة أبعادها عن منتصفها. وينقله كل جدار آخر إلى الجدران التي تحته. وفي الطابق الخالي من الجدران يأخذ كل عمود نصيبه من عزم الانقلاب الكلي على الأقل.",
);

symbols! {
    FROM_WALLS: Force = TOTAL_FORCE, "N_walls", "N_w", "axial force from the walls' overturning", "القوة الناظمية من انقلاب الجدران" from Rules(&["wall-share"]);
    CHANGE: Force = TOTAL_FORCE, "Nu_change", "ΔN_u", "the same, factored", "القوة نفسها مصعّدة";
    ALL_DEAD: Force = TOTAL_FORCE, "G_max", "G_max", "dead load, at its greatest", "القيمة العليا للحمل الميت" from Rules(&["column-load"]);
    IN_BEAMS: Moment = TOTAL_MOMENT, "Mu_beams", "ΣM_b", "given moments of the beams at its head, along x (1) or y (2)", "العزوم المعطاة للجوائز عند رأسه باتجاه x (1) أو y (2)" from Input;
    FROM_ABOVE: Moment = TOTAL_MOMENT, "Mu_above", "M_a", "least moment at the foot of the column above, along x (1) or y (2)", "أدنى عزم عند قاعدة العمود العلوي باتجاه x (1) أو y (2)" from Statics;
    CLEAR: Length = DISTANCE, "h", "h", "clear height of the column", "الارتفاع الحر للعمود" from Plan;
    SHARE_X: Force = TOTAL_FORCE, "V_share_x", "V_x", "factored share along x", "الحصة المصعّدة باتجاه x";
    SHARE_Y: Force = TOTAL_FORCE, "V_share_y", "V_y", "factored share along y", "الحصة المصعّدة باتجاه y";
    SHEAR_X: Force = TOTAL_FORCE, "Vux", "V_ux", "given shear along x", "القص المعطى باتجاه x";
    SHEAR_Y: Force = TOTAL_FORCE, "Vuy", "V_uy", "given shear along y", "القص المعطى باتجاه y";
    MOMENT_X: Moment = TOTAL_MOMENT, "Mux", "M_ux", "given moment along x", "العزم المعطى باتجاه x";
    MOMENT_Y: Moment = TOTAL_MOMENT, "Muy", "M_uy", "given moment along y", "العزم المعطى باتجاه y";
    GREATEST: Force = TOTAL_FORCE, "Nu", "N_u", "greatest given axial force", "أكبر قوة ناظمية معطاة";
    LEAST: Force = TOTAL_FORCE, "Nu_min", "N_u,min", "least given axial force", "أصغر قوة ناظمية معطاة";
    DEAD: Force = TOTAL_FORCE, "G", "G", "dead load", "الحمل الميت" from Rules(&["wall-load", "column-load", "beam-load", "slab-load", "equipment-load"]);
}

fn rows<'a>(job: &Job<'a>, column: &'a ColumnStorey, cause: Cause) -> impl Iterator<Item = &'a FrameForces> + use<'a> {
    let case = if cause == Cause::Wind { FrameCase::Wind } else { FrameCase::Earthquake };
    job.project.concrete.forces.iter().filter(move |row| row.case == case && row.acts_on(&column.id, column.storey))
}

/// The row with a column's greatest shear along `direction`. With none, the working is told that it lacks one.
pub(super) fn greatest_shear<'a>(
    calc: &mut Calc,
    job: &Job<'a>,
    column: &'a ColumnStorey,
    cause: Cause,
    direction: Direction,
) -> Option<(&'a FrameForces, Given<f64>)> {
    let shears = rows(job, column, cause).filter_map(|row| Some((row, row.shears[direction as usize].given()?)));
    let found = shears.max_by(|a, b| a.1.value.total_cmp(&b.1.value));
    if found.is_none() {
        let cell = rows(job, column, cause)
            .next()
            .map_or(Cell::of_sheet(&sheet_names::FRAME_FORCES), |row| row.shears[direction as usize].cell);
        let what = text!(
            "the forces of {cause} on column {id}, along x and along y",
            "قوى {cause} على العمود {id} بالاتجاهين x و y",
            cause,
            id = column.id
        );
        calc.lacks(cell, what);
    }
    found
}

fn run(job: &Job, findings: &mut Findings) {
    for (storey, cause) in cases(job) {
        let mut basis = Calc::new();
        let shares = Direction::BOTH.map(|direction| shares(&mut basis, job, storey, cause, direction));
        for (index, column) in job.structure.columns_in(storey).iter().enumerate() {
            let cell = rows(job, column, cause).next().map_or(column.cell, |row| row.cell);
            findings.check(Subject::element(&column.id, cell).storey(storey).part(cause.part()), |calc| {
                calc.depends_on(&basis);
                for direction in Direction::BOTH {
                    let share = shares[direction as usize].as_ref().map(|shares| shares[index]);
                    sway(calc, job, column, (cause, direction), share);
                }
                axial(calc, job, column, cause);
            });
        }
    }
}

/// The factored shear along `direction` on each of the storey's columns, from the force that way or from the torque of
/// the one across it.
fn shares(calc: &mut Calc, job: &Job, storey: usize, cause: Cause, direction: Direction) -> Option<Vec<f64>> {
    let (own, frame) = (needed(calc, job, storey, cause, direction)?.value(), on_columns(calc, job, storey)?);
    let across = needed(&mut Calc::new(), job, storey, cause, direction.other()).map_or(0.0, Force::value);
    let [direct, turning] = [direction, direction.other()].map(|way| unit_drifts(job, storey, &frame, way));
    let both = direct.into_iter().zip(turning).zip(&frame.springs).skip(direction as usize).step_by(2);
    Some(both.map(|((direct, turning), spring)| spring.rigidity * (own * direct).max(across * turning)).collect())
}

fn sway<'a>(calc: &mut Calc, job: &Job<'a>, column: &'a ColumnStorey, case: (Cause, Direction), share: Option<f64>) {
    let (cause, direction) = case;
    let (of_share, of_shear, of_moment) =
        [(&SHARE_X, &SHEAR_X, &MOMENT_X), (&SHARE_Y, &SHEAR_Y, &MOMENT_Y)][direction as usize];
    let share = share.map(|share| calc.cite(of_share, share, label("by rigidity", "بنسبة الصلابة")));
    let Some((row, shear)) = greatest_shear(calc, job, column, cause, direction) else { return };
    let shear = calc.input(of_shear, shear);
    if let Some(share) = share {
        calc.compare(Role::Advice, share, AtMost, shear);
    }
    if shear.value() == 0.0 {
        return;
    }
    let Some(moment) = calc.required(of_moment, row.moments[direction as usize]) else { return };
    let ends = Ends::of(job, column, direction);
    let (both_ends, is_pinned) = (shear * CLEAR.of(ends.clear), ends.is_pinned);
    if is_pinned && !ends.has_beam {
        return calc.note(label(
            "It is pinned at its foot and has no beam this way, so its shear is not counted.",
            "العمود متمفصل عند قاعدته ولا جائز له بهذا الاتجاه، فلا يُحتسب قصه.",
        ));
    }
    calc.at_most(if is_pinned || !ends.has_beam { both_ends.clone() } else { both_ends.clone() / 2.0 }, moment);
    if let Some(in_beams) = of_beams(job, column, direction) {
        let at_head = if is_pinned { both_ends } else { greatest(both_ends - moment, constant(0.0, KN_M)) };
        let above =
            at_foot_above(job, column, case).map(|moment| FROM_ABOVE.of(moment).indexed(direction as usize + 1).expr());
        calc.at_most(sum([at_head].into_iter().chain(above)), IN_BEAMS.of(in_beams).indexed(direction as usize + 1));
    }
}

/// The least moment that its given forces leave at the foot of the column on this one.
fn at_foot_above(job: &Job, column: &ColumnStorey, (cause, direction): (Cause, Direction)) -> Option<f64> {
    let is_on_it = |upper: &&ColumnStorey| matches!(upper.stands_on, Some(Rest::Column(on)) if on == column.index);
    let upper = job.structure.columns_in(column.storey + 1).iter().find(is_on_it)?;
    let (row, shear) = greatest_shear(&mut Calc::new(), job, upper, cause, direction)?;
    let ends = Ends::of(job, upper, direction);
    let at_head = if ends.has_beam { row.moments[direction as usize].value? } else { 0.0 };
    Some(shear.value * ends.clear - at_head).filter(|moment| *moment > 0.0)
}

/// The most that the given forces of the beams on a column can balance at its head. The force comes from either side,
/// so a beam that ends there must take it in hogging. None if any is blank, or none is there.
fn of_beams(job: &Job, column: &ColumnStorey, direction: Direction) -> Option<f64> {
    let at_joint = |(beam, at): (&BeamStorey, usize)| {
        let (forces, runs_through) = (beam.row.concrete.frame, at > 0 && at + 1 < beam.supports.len());
        let moments = forces.sagging.value.zip(forces.hogging.value);
        let cosine = direction.of(beam.axis.direction).abs();
        moments.map(|(sagging, hogging)| cosine * if runs_through { sagging + hogging } else { hogging })
    };
    let each: Option<Vec<f64>> = beams_at_head(job, column, direction).map(at_joint).collect();
    each?.into_iter().reduce(|a, b| a + b)
}

fn axial<'a>(calc: &mut Calc, job: &Job<'a>, column: &'a ColumnStorey, cause: Cause) -> Option<()> {
    let forces = || rows(job, column, cause).map(|row| row.axial);
    let by_size = |a: &Given<f64>, b: &Given<f64>| a.value.total_cmp(&b.value);
    let load = job.takedown.columns[column.index].total();
    let greatest = calc.input(&GREATEST, forces().max_by(by_size)?);
    let least = calc.input(&LEAST, forces().min_by(by_size)?);
    let on_dead = 0.8.expr() * LoadFactors::of(job.project).dead();
    if is_under_walls(job, column) {
        let change = overturning(calc, job, column, cause)?;
        calc.at_most(on_dead * DEAD.of(load.helping()) + change, greatest);
        // The least force gives the footing its greatest eccentricity, and may govern the column's steel.
        if !calc.branch(least + change, AtMost, ALL_DEAD.of(load.dead)) {
            let cell = Cell::of_sheet(&sheet_names::FRAME_FORCES);
            if calc.branch(change, Above, 0.9 * DEAD.of(load.helping())) {
                calc.lacks(
                    cell,
                    text!("the combination that pulls column {id}", "التركيب الذي يشد العمود {id}", id = column.id),
                );
            } else {
                calc.warn(label("No given combination lightens this column. Add the one with the least dead load, for its steel and its footing.",
                "ليس بين التراكيب المعطاة ما يخفف حمل هذا العمود. أضف تركيب أصغر حمل ميت لتحقيق تسليحه وأساسه."));
            }
        }
    } else {
        calc.at_most(on_dead * DEAD.of(load.helping()), greatest);
    }
    if !is_on_masonry(job, column) {
        return None;
    }
    calc.relies_on(&PINNED);
    if !calc.branch(least, AtLeast, constant(0.0, KN)) {
        calc.fail(label("The column pulls on the wall under it.", "يشد العمود الجدار الذي تحته."));
    }
    Some(())
}

/// What the walls' overturning adds to a column's force or takes from it, in the worse direction.
fn overturning(calc: &mut Calc, job: &Job, column: &ColumnStorey, cause: Cause) -> Option<Force> {
    let (loadings, earthquake) = (&job.loadings, &job.earthquake);
    let [x, y] = Direction::BOTH.map(|direction| {
        let reduction = (cause == Cause::Earthquake).then(|| earthquake.along[direction as usize].reduction);
        let flow = loadings.get(cause, direction).flow.as_ref()?;
        Some((flow.columns[column.index].max(of_whole_frame(job, column, direction, flow)), reduction))
    });
    let size = |(force, reduction): &(f64, Option<f64>)| force * reduction.unwrap_or(1.0);
    let (force, reduction) = std::cmp::max_by(x?, y?, |a, b| size(a).total_cmp(&size(b)));
    calc.relies_on(&COUPLE);
    let factored = load_factor(calc, job, cause)? * FROM_WALLS.of(force);
    Some(calc.step(&CHANGE, reduction.into_iter().fold(factored, |factored, by| J.of(by) * factored)))
}

/// Where no walls hold the storey, its columns answer all of the overturning above their mid-height, as a plane section.
fn of_whole_frame(
    job: &Job,
    column: &ColumnStorey,
    direction: Direction,
    flow: &crate::analysis::horizontal::flow::Flow,
) -> f64 {
    let (columns, storey) = (job.structure.columns_in(column.storey), flow.storeys[column.storey]);
    let middle = columns.iter().map(|one| direction.of(one.at)).sum::<f64>() / columns.len() as f64;
    let inertia: f64 = columns.iter().map(|one| (direction.of(one.at) - middle).powi(2)).sum();
    let moment = storey.moment - storey.shear * column.height / 2.0;
    if is_held(job, column.storey) || inertia < 1e-6 {
        0.0
    } else {
        moment * (direction.of(column.at) - middle).abs() / inertia
    }
}
