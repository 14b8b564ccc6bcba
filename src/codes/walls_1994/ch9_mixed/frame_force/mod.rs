//! 3-1-2-c, 9-6-2 and 9-7: the horizontal force on a storey that is a frame. The frame's analysis is the
//! engineer's; what it gives is held to the force that the frame must take.

pub mod columns;
pub mod drift;
mod ends;

use crate::analysis::horizontal::least_force::{self, SHARE_OF_LOAD};
use crate::analysis::horizontal::sharing::wall_force;
use crate::analysis::horizontal::stiffness::RIGIDITY;
use crate::analysis::system::{is_frame, is_held, is_on_frame, is_reinforced};
use crate::codes::prelude::*;
use crate::loads::earthquake;
use crate::model::concrete::LoadFactors;
use crate::plan::frame::{BeamStorey, ColumnStorey, Rest};
use crate::resistance::concrete::basis::concrete_modulus;
use crate::resistance::concrete::symbols::CONCRETE;

const NO_FRAME: Label = label("No storey is a frame.", "لا يوجد طابق هيكلي.");

pub static RULE: Check = Rule {
    name: "frame-force",
    source: Source::WallCode,
    clause: "9-6-2, 3-1-2",
    chapter: Chapter::Wall(9),
    title: label("Horizontal force on a frame", "القوة الأفقية على الجملة الهيكلية"),
    explanation: label(
        "A frame under bearing walls resists, each way and as wind, at least 5% of the load above it, as well as the earthquake. So does a framed top storey its own wind and earthquake. The column shears of the engineer's analysis must add up to what the walls leave. The program does not analyse the frame: the moments given for its beams, and the arching stress in the walls over its columns, are not verified.",
        "تقاوم الجملة الهيكلية الحاملة للجدران في كل اتجاه قوة تُعامل كالرياح لا تقل عن 5% من الأحمال فوقها، كما تقاوم الزلزال. ويقاوم الطابق الأخير الهيكلي رياحه وزلزاله. ويجب ألا يقل مجموع قوى قص الأعمدة في تحليل المهندس عما تتركه الجدران. ولا يحلّل البرنامج الهيكل، فلا يتحقق من صحة العزوم المعطاة لجوائزه ولا من إجهاد العمل القوسي في الجدران فوق أعمدته.",
    ),
    display: table![STOREY_SHEAR, COLUMN_SHEAR, NEEDED, GIVEN],
}
.checked_by(run, NO_FRAME);

static SHARING: Reading = Reading::assumed(
    Source::WallCode,
    "3-1-2",
    "Where walls hold a framed storey, they are checked for its whole force, and the columns take their share by 12 E I/h³ as well; the reinforced members together take at least 5% of their own load. Elsewhere the columns take it all. The factor on wind is 0.8 times that on live load, as in equation 6-21.",
    "إذا ثبّتت الجدران الطابق الهيكلي حُقِّقت على كامل قوته، وأخذت الأعمدة فوق ذلك حصتها بالصلابة 12 E I/h³، على ألا تقل حصة العناصر المسلحة معاً عن 5% من أحمالها. وإلا أخذت الأعمدة القوة كلها. وعامل تصعيد الرياح 0.8 من عامل الحمل الحي، كما في العلاقة 6-21.",
);

symbols! {
    STOREY_SHEAR: Force = TOTAL_FORCE, "V_storey", "V_s", "storey shear", "قوة القص الطابقية" from Rules(&["wind-force", "seismic-force"]);
    OF_COLUMNS: LineLoad = RIGIDITY, "R_columns", "R_c", "rigidity of the columns", "صلابة الأعمدة" from Statics;
    OF_WALLS: LineLoad = RIGIDITY, "R_walls", "R_w", "rigidity of all the walls", "صلابة جميع الجدران" from Rules(&["wall-share"]);
    OF_REINFORCED: LineLoad = RIGIDITY, "R_reinforced", "R_r", "rigidity of the reinforced walls", "صلابة الجدران المسلحة" from Rules(&["wall-share"]);
    ON_CONCRETE: Force = TOTAL_FORCE, "W_reinforced", "W_r", "load on the columns and reinforced walls", "الحمل على الأعمدة والجدران المسلحة" from Rules(&["column-load", "wall-load"]);
    COLUMN_SHEAR: Force = TOTAL_FORCE, "V_columns", "V_c", "shear on all the columns", "القص على مجموع الأعمدة";
    WIND_FACTOR: Number = NUMBER, "gamma_W", "γ_W", "load factor on wind", "عامل تصعيد الرياح";
    NEEDED: Force = TOTAL_FORCE, "Vu_needed", "V_u,all", "factored shear on all the columns", "القص المصعّد على مجموع الأعمدة";
    ONE_GIVEN: Force = TOTAL_FORCE, "Vu", "V_u", "a column's given shear", "القص المعطى لأحد الأعمدة" from Input;
    GIVEN: Force = TOTAL_FORCE, "Vu_given", "ΣV_u", "the given shears, added up", "مجموع قوى القص المعطاة";
    WALL_SHEAR: Force = TOTAL_FORCE, "V", "V", "shear", "قوة القص" from Rules(&["wall-share"]);
    WALL_MOMENT: Moment = TOTAL_MOMENT, "M", "M", "overturning moment", "عزم الانقلاب" from Rules(&["wall-share"]);
}

/// The storeys whose frame takes horizontal force, each with each cause.
fn cases(job: &Job) -> Vec<(usize, Cause)> {
    let under_walls = job.system.under_walls.clone();
    let is_pushed = |storey: &usize| under_walls.contains(storey) || (is_frame(job, *storey) && !is_held(job, *storey));
    let causes = if earthquake::is_considered(job) { &Cause::BOTH[..] } else { &[Cause::Wind] };
    let storeys = (0..job.project.storeys.len()).filter(is_pushed);
    storeys.flat_map(|storey| causes.iter().map(move |&cause| (storey, cause))).collect()
}

fn run(job: &Job, findings: &mut Findings) {
    for (storey, cause) in cases(job) {
        for direction in Direction::BOTH {
            let part = Part::Named(cause.along(direction));
            findings.check(storey_subject(job, storey).part(part), |calc| {
                beams(calc, job, storey, direction);
                let needed = needed(calc, job, storey, cause, direction);
                add_up(calc, job, (storey, cause, direction), needed);
            });
        }
    }
    findings.listings.extend(from_walls(job));
}

/// The factored shear on all of a storey's columns. None where input lacks, or there is no column.
fn needed(calc: &mut Calc, job: &Job, storey: usize, cause: Cause, direction: Direction) -> Option<Force> {
    let loadings = &job.loadings;
    let loading = loadings.get(cause, direction);
    calc.depends_on(&loading.basis);
    calc.lacks_all(&job.missing_loads);
    calc.relies_on(&SHARING);
    if cause == Cause::Wind {
        least_force::show(calc, job, storey);
    }
    let shear = calc.carry(STOREY_SHEAR.of(loading.flow.as_ref()?.storeys[storey].shear));
    let on_columns = match (job.structure.columns_in(storey).is_empty(), is_held(job, storey)) {
        (true, true) => {
            calc.pass(label(
                "The storey has no column. Its walls take this force, and are checked for it.",
                "ليس في الطابق أعمدة، وتأخذ جدرانه هذه القوة وتُحقَّق عليها.",
            ));
            return None;
        }
        (true, false) => {
            calc.fail(label("Neither walls nor columns hold this storey.", "لا تثبّت هذا الطابق جدران ولا أعمدة."));
            return None;
        }
        (false, true) => beside_walls(calc, job, (storey, cause, direction), shear)?,
        (false, false) => calc.step(&COLUMN_SHEAR, shear),
    };
    let factor = load_factor(calc, job, cause)?;
    Some(calc.step(&NEEDED, factor * on_columns))
}

fn load_factor(calc: &mut Calc, job: &Job, cause: Cause) -> Option<Number> {
    Some(match cause {
        Cause::Wind => calc.step(&WIND_FACTOR, 0.8.expr() * LoadFactors::of(job.project).live()),
        Cause::Earthquake => job.earthquake.design?.factor,
    })
}

fn beside_walls(calc: &mut Calc, job: &Job, case: (usize, Cause, Direction), shear: Force) -> Option<Force> {
    let ((storey, cause, direction), stiffness) = (case, &job.stiffness);
    let columns = job.structure.columns_in(storey);
    let each: Vec<Option<f64>> = columns.iter().map(|column| rigidity(calc, job, column, direction)).collect();
    let of_columns = OF_COLUMNS.of(each.into_iter().sum::<Option<f64>>()?);
    let of_walls = OF_WALLS.of(stiffness.along(storey, direction).value());
    let by_rigidity = shear * of_columns / (of_columns + of_walls);
    if cause == Cause::Earthquake {
        return Some(calc.step(&COLUMN_SHEAR, by_rigidity));
    }
    let reinforced = || job.structure.in_storey(storey).iter().filter(|wall| is_reinforced(job, wall));
    let rigidities =
        reinforced().map(|wall| stiffness.walls[wall.index].total * direction.of(wall.axis.direction).powi(2));
    let on_columns = columns.iter().map(|column| job.takedown.columns[column.index].total());
    let loads = reinforced().map(|wall| job.loads(wall).total(wall)).chain(on_columns);
    let taken = shear * OF_REINFORCED.of(rigidities.fold(0.0, |sum, one| sum + one)) / of_walls;
    let left = SHARE_OF_LOAD * ON_CONCRETE.of(loads.sum::<Load>().real()) - taken;
    Some(calc.step(&COLUMN_SHEAR, greatest(by_rigidity, left)))
}

/// 12 E I/h³, held at both ends. None if the concrete's strength is missing.
fn rigidity(calc: &mut Calc, job: &Job, column: &ColumnStorey, direction: Direction) -> Option<f64> {
    let concrete = &job.project.concrete;
    let strength = either(concrete.columns[column.row].grades.concrete, concrete.grades.concrete);
    if strength.value.is_none() {
        calc.lacks(strength.cell, CONCRETE.meaning.name);
    }
    let modulus = concrete_modulus(CONCRETE.of(strength.value?)).node().value();
    Some(modulus * direction.other().of(column.size) * (direction.of(column.size) / column.height).powi(3))
}

fn add_up(calc: &mut Calc, job: &Job, (storey, cause, direction): (usize, Cause, Direction), needed: Option<Force>) {
    let mut columns: Vec<&ColumnStorey> = job.structure.columns_in(storey).iter().collect();
    let resists = |column: &&ColumnStorey| ends::Ends::of(job, column, direction).fixity() > 0.0;
    if columns.iter().any(resists) {
        columns.retain(resists);
    }
    let each: Vec<_> =
        columns.iter().map(|column| columns::greatest_shear(calc, job, column, cause, direction)).collect();
    let (Some(needed), Some(each)) = (needed, each.into_iter().collect::<Option<Vec<_>>>()) else { return };
    let names = Text::list(columns.iter().map(|column| &column.id));
    calc.note(text!("The columns, in order: {names}.", "الأعمدة بالترتيب: {names}.", names));
    let shears = (1..).zip(each).map(|(index, (_, shear))| ONE_GIVEN.of(shear.value).indexed(index));
    let given = calc.step(&GIVEN, sum(shears));
    calc.at_most(needed, given);
}

/// The frame's beams in one direction need their own forces: the program's hold only vertical load.
fn beams(calc: &mut Calc, job: &Job, storey: usize, direction: Direction) {
    let is_on_column = |beam: &BeamStorey| beam.supports.iter().any(|support| matches!(support.on, Rest::Column(_)));
    let is_under_wall = |beam: &BeamStorey| !job.takedown.beams[beam.index].from_walls.is_empty();
    let along = || job.structure.beams_in(storey).iter().filter(|beam| direction.of(beam.axis.direction).abs() >= 0.5);
    if !is_held(job, storey) && !along().any(is_on_column) {
        calc.fail(label(
            "No beam joins the columns in this direction, so they make no frame.",
            "لا يصل بين الأعمدة جائز في هذا الاتجاه، فلا تشكّل إطاراً.",
        ));
    }
    for beam in along().filter(|beam| is_on_column(beam) || is_under_wall(beam)) {
        let forces = beam.row.concrete.frame;
        for blank in [forces.sagging, forces.hogging, forces.shear].iter().filter(|force| force.value.is_none()) {
            let what = text!("the frame's forces in beam {id}", "قوى الإطار في الجائز {id}", id = beam.row.id);
            calc.lacks(blank.cell, what);
        }
    }
}

/// What the engineer's analysis must put on the beams, beside the vertical loads.
fn from_walls(job: &Job) -> Option<Listing> {
    let mut rows = Vec::new();
    for wall in job.structure.walls.iter().filter(|wall| is_on_frame(wall)) {
        for cause in Cause::BOTH {
            let Some(force) = wall_force(&mut Calc::new(), job, wall, cause) else { continue };
            rows.push(vec![
                Text::same(&wall.row.id).into(),
                Text::same(&job.project.storeys[wall.storey].name).into(),
                cause.part().text().into(),
                WALL_SHEAR.of(force.shear).into(),
                WALL_MOMENT.of(force.moment_base).into(),
            ]);
        }
    }
    Listing::table(
        text!(
            "What the walls put on the frame in their own plane, with no load factor",
            "ما تنقله الجدران في مستويها إلى الهيكل دون تصعيد"
        ),
        &[
            label("Wall", "الجدار"),
            label("Storey", "الطابق"),
            label("Cause", "الفعل"),
            WALL_SHEAR.meaning.name,
            WALL_MOMENT.meaning.name,
        ],
        rows,
    )
}
