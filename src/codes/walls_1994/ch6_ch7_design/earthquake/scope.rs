//! 6-4-1 and 7-4-1: whether the method applies.

use crate::analysis::system::is_frame;
use crate::analysis::weights::load_centre;
use crate::codes::common::storey_forces;
use crate::codes::prelude::*;
use crate::geometry::{PARALLEL, tidy};
use crate::model::layout::FloorKind;
use crate::plan::extents::Extents;
use crate::plan::footprint::{STAIR_HEAD, main_storeys};
use crate::plan::ties::takes_ties;

symbols! {
    STOREYS: Number = NUMBER, "n", "n", "storeys above the ground", "عدد الطوابق فوق الأرض" from Plan;
    MOST: Number = NUMBER, "n_max", "n_max", "the most that the method covers", "أكبر عدد تشمله الطريقة";
    OFFSET_X: Length = DISTANCE, "e_x", "e_x", "eccentricity along x", "اللامركزية بالاتجاه x";
    OFFSET_Y: Length = DISTANCE, "e_y", "e_y", "eccentricity along y", "اللامركزية بالاتجاه y";
    SIDE_X: Length = DISTANCE, "D_x", "D_x", "the plan's side along x", "ضلع البناء بالاتجاه x" from Plan;
    SIDE_Y: Length = DISTANCE, "D_y", "D_y", "the plan's side along y", "ضلع البناء بالاتجاه y" from Plan;
}

static REGULAR: Reading = Reading::assumed(
    Source::WallCode,
    "6-4-1",
    "A plan counts as regular enough if it meets chapter 1 and its load centre lies within 5% of its centre of rigidity. Storeys are counted above the ground, and slabs are cast in place unless the workbook says otherwise.",
    "يُعد المسقط منتظماً إذا حقق الفصل الأول ولم يبعد مركز أحماله عن مركز صلابته أكثر من 5%. تُعد الطوابق الواقعة فوق الأرض، وتُفترض البلاطات مصبوبة في المكان ما لم يُذكر غير ذلك.",
);

pub static RULE: Check = Rule {
    name: "seismic-scope",
    source: Source::WallCode,
    clause: "6-4-1, 7-4-1",
    chapter: Chapter::Wall(6),
    title: label("Scope of the seismic method", "مجال استخدام طريقة الحساب على الزلازل"),
    explanation: label(
        "The method needs a nearly symmetric plan with walls at right angles, slabs cast in place, and at most 3 storeys, or 7 with tie columns.",
        "تتطلب الطريقة مسقطاً شبه متناظر بجدران متعامدة، وبلاطات مصبوبة في المكان، وألا يزيد عدد الطوابق على 3، أو على 7 مع روابط شاقولية.",
    ),
    display: Display::Worked,
}
.checked_by(run, NOTHING_ABOVE_GROUND)
.or_special_study();

fn run(job: &Job, findings: &mut Findings) {
    let plan = &job.extents;
    let Some(base) = plan.seismic_base.filter(|_| storey_forces::earthquake_applies(job, findings)) else { return };
    findings.check(Subject::building().cell(job.project.lateral.earthquake.method.cell), |calc| {
        calc.relies_on(&REGULAR);
        calc.lacks_all(&job.missing_loads);
        storey_count(calc, job, base, plan.by_storey.len().min(main_storeys(job)).saturating_sub(base));
        for storey in base..plan.by_storey.len() {
            walls_and_slabs(calc, job, storey);
        }
        for direction in Direction::BOTH {
            eccentricity(calc, job, plan, base, direction);
        }
        if calc.status() == Status::Fail {
            calc.fail(label(
                "The method of 6-4 does not apply to this building, which needs a seismic study of its own. The results that follow are only a guide.",
                "لا تنطبق طريقة البند 6-4 على هذا البناء، فهو يحتاج إلى دراسة زلزالية خاصة، والنتائج التالية للاستئناس فقط.",
            ));
        }
    });
}

fn storey_count(calc: &mut Calc, job: &Job, base: usize, count: usize) {
    let ties = &job.ties;
    let mut bearing = job.structure.walls.iter().filter(|wall| wall.storey >= base && takes_ties(job.project, wall));
    let most = if bearing.all(|wall| !ties.on_wall[wall.index].is_empty()) {
        calc.cite(&MOST, 7.0, label("6-4-1, with tie columns", "6-4-1، مع روابط شاقولية"))
    } else {
        calc.cite(
            &MOST,
            3.0,
            label("6-4-1, with a bearing wall that has no tie column", "6-4-1، مع جدار حامل دون روابط شاقولية"),
        )
    };
    calc.at_most(STOREYS.of(count as f64), most);
}

fn walls_and_slabs(calc: &mut Calc, job: &Job, storey: usize) {
    let (walls, name) = (job.structure.in_storey(storey), &job.project.storeys[storey].name);
    let has_right_angle = walls
        .iter()
        .any(|one| walls.iter().any(|other| one.axis.direction.dot(other.axis.direction).abs() <= PARALLEL));
    if !has_right_angle && !is_frame(job, storey) {
        calc.fail(text!("Storey {name} has no walls at right angles.", "لا توجد في الطابق {name} جدران متعامدة.", name));
    }
    if walls.iter().any(|wall| job.material(wall).kind == MaterialKind::DryRubble) {
        calc.warn(label(
            "Dry rubble gets no seismic calculation (3-2-1-a), and is not counted on.",
            "لا يُحسب الحجر الغشيم بدون مونة على الزلازل (3-2-1-أ)، ولا تُحتسب مقاومته.",
        ));
    }
    let floors = job.project.layout.floors.iter().filter(|floor| floor.storeys.contains(storey));
    for kind in floors.map(|floor| floor.kind.value).filter(|&kind| kind != FloorKind::CastInPlace) {
        calc.fail(text!(
            "A floor of “{kind}” is no slab cast in place.",
            "السقف من نوع «{kind}» ليس بلاطة مصبوبة في المكان.",
            kind
        ));
    }
}

/// In the storey where it is greatest.
fn eccentricity(calc: &mut Calc, job: &Job, plan: &Extents, base: usize, direction: Direction) {
    let stiffness = &job.stiffness;
    let in_storey = |storey: usize| {
        let diaphragm = Some(&stiffness.diaphragms[storey]).filter(|diaphragm| diaphragm.is_held)?;
        let offset = tidy(direction.of(load_centre(job, storey)? - diaphragm.centre).abs());
        Some((storey, offset, plan.by_storey[storey].side(direction)))
    };
    let top = plan.by_storey.len().min(main_storeys(job));
    if top < plan.by_storey.len() {
        calc.relies_on(&STAIR_HEAD);
    }
    let worst = (base..top).filter_map(in_storey).max_by(|a, b| (a.1 / a.2).total_cmp(&(b.1 / b.2)));
    if let Some((storey, offset, side)) = worst {
        let (offset_symbol, side_symbol) = [(&OFFSET_X, &SIDE_X), (&OFFSET_Y, &SIDE_Y)][direction as usize];
        let place = text!("storey {name}", "الطابق {name}", name = job.project.storeys[storey].name);
        let offset = calc.cite(offset_symbol, offset, place);
        calc.at_most(offset, 0.05 * side_symbol.of(side));
    }
}
