//! 4-9: the strip footing under each wall.

use crate::analysis::off_centre::edge_factor;
use crate::codes::prelude::*;
use crate::loads::earth;
use crate::model::supports::{FootingKind, StripFooting};
use crate::model::symbols::THICKNESS;
use crate::plan::footings::{grounded, under};
use crate::plan::leaves::overall_thickness;
use crate::resistance::soil::shared::{at_crossings, own_width};
use crate::resistance::soil::{SOIL_ALLOW, THINNEST, WIDTH, at_a_free_end, drawn_by_cladding, own_pressure};

pub static RULE: Check = Rule {
    name: "strip-footing",
    source: Source::WallCode,
    clause: "4-9",
    chapter: Chapter::Wall(4),
    title: label("Strip footings", "أساسات الجدران الحاملة"),
    explanation: label(
        "The footing keeps the soil within its allowable pressure and is at least 20 cm wider than the wall. Unless reinforced, it is at least 40 cm thick and twice its projection. Steps are 40 to 60 cm thick, each 20 to 30 cm narrower than the last.",
        "يُحدد عرض الأساس من قدرة تحمل التربة، ويزيد على سماكة الجدار 20 cm على الأقل. لا تقل سماكة الأساس غير المسلح عن 40 cm ولا عن ضعف بروزه. وفي الأساس المتدرج تكون سماكة الطبقة من 40 إلى 60 cm وتقل عرضاً عن التي تحتها من 20 إلى 30 cm.",
    ),
    display: table![LOAD, NEEDED, WIDTH, DEPTH, SOIL],
}
.checked_by(run, NO_FOOTINGS);

symbols! {
    DEAD: LineLoad = LINE_LOAD, "w_dead", "g", "dead load on the heaviest metre", "الحمل الميت على أثقل متر" from TAKEDOWN;
    LIVE: LineLoad = LINE_LOAD, "w_live", "p", "live load on it", "الحمل الحي عليه" from TAKEDOWN;
    pub LOAD: LineLoad = LINE_LOAD, "w", "w", "load on top of the footing", "الحمل على ظهر الأساس";
    SOIL: Stress = STRESS, "sigma_soil", "σ_s", "soil pressure", "الإجهاد على التربة";
    TOGETHER: Stress = STRESS, "sigma_group", "σ_g", "mean soil pressure where the footings cross", "الإجهاد الوسطي على التربة حيث تتقاطع الأساسات";
    TO_FACE: Length = SIZE, "c_cladding", "c_o", "from the footing's centre to the face of the cladding", "من محور الأساس إلى وجه الإكساء" from Plan;
    NEEDED: Length = SIZE, "B_needed", "B_req", "width needed under a central load", "العرض اللازم تحت حمل مركزي";
    DEPTH: Length = SIZE, "h", "h", "thickness of the footing", "سماكة الأساس";
    OFFSET: Length = SIZE, "e", "e", "offset of the wall", "انزياح الجدار عن محور الأساس";
    PROJECTION: Length = SIZE, "c", "c", "projection from the wall", "بروز الأساس عن الجدار";
    STEPS: Number = NUMBER, "steps", "n", "number of layers", "عدد الطبقات";
    TOP_WIDTH: Length = SIZE, "B_top", "B_1", "width of the top layer", "عرض الطبقة العليا";
    STEP_DEPTH: Length = SIZE, "h_step", "h_1", "thickness of a layer", "سماكة الطبقة";
    STEP_BACK: Length = SIZE, "B_step", "ΔB", "narrowing at each step", "نقصان العرض في كل طبقة";
}

/// 4-9-d and e, in cm.
const WIDER_THAN_WALL: f64 = 20.0;
/// 4-9-f, in cm.
const THICKEST_STEP: f64 = 60.0;
const STEP_BACKS: [f64; 2] = [20.0, 30.0];

fn run(job: &Job, findings: &mut Findings) {
    let mut rows = Vec::new();
    for wall in grounded(job) {
        let mut calc = Calc::new();
        let footing = under(&mut calc, job, wall);
        check(&mut calc, job, wall, footing);
        let mut subject = wall.subject();
        if let Some(footing) = footing {
            subject = subject.cell(footing.width.cell);
            let centre = drawn_by_cladding(job, wall);
            findings.marks.extend(footing.width.value.map(|width| Mark::StripFooting {
                wall: wall.index,
                width,
                centre,
            }));
        }
        findings.add(subject, calc);
        rows.extend(footing.map(|footing| (footing, wall)));
    }
    findings.listings.extend(schedule(job, &rows));
}

fn check(calc: &mut Calc, job: &Job, wall: &WallStorey, footing: Option<&StripFooting>) -> Option<()> {
    calc.lacks_all(&job.missing_loads);
    let heaviest = job.loads(wall).heaviest_on_footing(wall);
    let load = calc.step(&LOAD, DEAD.of(heaviest.dead) + LIVE.of(heaviest.variable()));
    let load = at_a_free_end(calc, job, wall).unwrap_or(load);
    let t = calc.input(&THICKNESS, wall.row.thickness);
    let overall = overall_thickness(calc, job.project, &wall.row);
    let own = own_pressure(calc, footing);
    let allowed = calc.required(&SOIL_ALLOW, job.project.soil_pressure);
    if let Some(allowed) = allowed.filter(|&allowed| calc.compare(Role::Guard, allowed, Above, own)) {
        calc.step(&NEEDED, greatest(load / (allowed - own), overall + constant(WIDER_THAN_WALL, CM)));
    }
    let footing = footing?;
    above_the_ground(calc, job, wall, footing);
    let (width, depth) = (calc.required(&WIDTH, footing.width), calc.required(&DEPTH, footing.thickness));
    let width = width?;
    calc.at_least(width, overall + constant(WIDER_THAN_WALL, CM));
    under_cladding(calc, job, wall, width);
    let offset = calc.above_zero(&OFFSET, footing.offset);
    let load = sum([load].into_iter().chain(earth::on_heel(calc, job, wall, (width - overall) / 2.0)));
    let mean = load / own_width(calc, job, wall, width);
    let pressure = match offset {
        Some(e) if footing.is_balanced => {
            calc.at_most(e, (width - overall) / 2.0);
            calc.step(&SOIL, mean + own)
        }
        Some(e) => {
            calc.at_most(e, least(width / 6.0, (width - overall) / 2.0));
            calc.step(&SOIL, mean * edge_factor(e, width) + own)
        }
        None => calc.step(&SOIL, mean + own),
    };
    if let Some(allowed) = allowed {
        calc.at_most(pressure, allowed);
        let crossing = at_crossings(job, wall).map(|(load, area)| load / area + own);
        if let Some(mean) = crossing.filter(|mean| mean.value() > pressure.value()) {
            let mean = calc.step(&TOGETHER, mean);
            calc.at_most(mean, allowed);
        }
    }
    let beyond_wall = |width: Length| sum([(width - t) / 2.0].into_iter().chain(offset.map(Term::expr)));
    let projection = calc.step(&PROJECTION, beyond_wall(width));
    let depth = depth.filter(|_| footing.kind.value != FootingKind::Reinforced)?;
    calc.at_least(depth, greatest(2.0 * projection, constant(THINNEST, CM)));

    let steps = calc.input(&STEPS, footing.steps.given().filter(|steps| steps.value > 1.0)?);
    let layer = calc.step(&STEP_DEPTH, depth / steps);
    calc.at_most(layer, constant(THICKEST_STEP, CM));
    let top = calc.required(&TOP_WIDTH, footing.top_width)?;
    calc.at_least(top, overall);
    calc.at_least(layer, greatest(2.0 * beyond_wall(top), constant(THINNEST, CM)));
    let back = calc.step(&STEP_BACK, (width - top) / (steps - 1.0));
    calc.at_least(back, constant(STEP_BACKS[0], CM));
    calc.at_most(back, constant(STEP_BACKS[1], CM));
    Some(())
}

fn under_cladding(calc: &mut Calc, job: &Job, wall: &WallStorey, width: Length) -> Option<()> {
    let (leaves, centre) = (wall.row.leaves?, drawn_by_cladding(job, wall)?);
    calc.note(text!(
        "The cladding draws the load off centre. Set the footing's centre line {centre} cm outside that of the wall that bears.",
        "يزيح الإكساء الحمل عن المحور. يُنفَّذ محور الأساس على بعد {centre} cm إلى الخارج من محور الجدار الحامل.",
        centre = (centre / CM.scale).round()
    ));
    let face = wall.thickness / 2.0 + leaves.cavity.map_or(0.0, |cavity| cavity.value) + leaves.thickness.value;
    calc.detail(TO_FACE.of(face - centre), width / 2.0);
    Some(())
}

/// Beside a part basement that stands out of the ground, the floor does too.
fn above_the_ground(calc: &mut Calc, job: &Job, wall: &WallStorey, footing: &StripFooting) {
    let typical = job.project.supports.backfills.iter().find(|row| row.wall.is_none());
    let ground = typical.map_or(0.0, |row| row.ground_depth.or(0.0));
    let is_beside = wall.storey > 0 && wall.storey == job.project.basements();
    if is_beside && footing.founding_depth.value.is_some_and(|depth| at_most(depth, ground)) {
        calc.warn(label(
            "Its founding depth is no more than the Ground depth round the basement. Unless the ground is higher here, it does not reach the soil.",
            "عمق تأسيسه لا يزيد على انخفاض سطح الأرض حول القبو، فلا يبلغ التربة ما لم تكن الأرض أعلى في موضعه.",
        ));
    }
}

fn schedule(job: &Job, used: &[(&StripFooting, &WallStorey)]) -> Option<Listing> {
    let row = |footing: &StripFooting| {
        let walls: Vec<&str> =
            used.iter().filter(|(own, _)| own.id == footing.id).map(|(_, wall)| wall.row.id.as_str()).collect();
        let size = |symbol: &'static Symbol<Length>, value: Option<f64>| {
            value.map_or(Item::Blank, |value| symbol.of(value).into())
        };
        (!walls.is_empty()).then(|| {
            vec![
                Text::same(&footing.id).into(),
                text!("{kind}", "{kind}", kind = footing.kind.value).into(),
                size(&WIDTH, footing.width.value),
                size(&DEPTH, footing.thickness.value),
                STEPS.of(footing.steps.or(1.0)).into(),
                size(&TOP_WIDTH, footing.top_width.value.or(footing.width.value)),
                Text::list(walls).into(),
            ]
        })
    };
    let blank = label("", "");
    Listing::schedule(
        text!("Strip footings", "جدول الأساسات الشريطية"),
        &[label("Footing", "الأساس"), label("Type", "النوع"), blank, blank, blank, blank, label("Walls", "الجدران")],
        job.project.supports.footings.iter().filter_map(row).collect(),
    )
}
