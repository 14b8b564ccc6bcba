//! 5-8-6-1-a and 5-8-6-2: the thickness of a wall, and the places of shear walls in plan.

use super::NO_WALL;
use crate::codes::prelude::*;
use crate::geometry::PARALLEL;
use crate::resistance::concrete::slender::BUCKLING_LENGTH;
use crate::resistance::concrete::walls::panel::{LENGTH, THICKNESS};
use crate::resistance::concrete::walls::{placed, reinforced, steel_of};

pub static RULE: Check = Rule {
    name: "concrete-wall-size",
    source: Source::Concrete,
    clause: "5-8-6, 5-8-2",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Thickness of reinforced concrete walls", "سماكة الجدران الخرسانية المسلحة"),
    explanation: label(
        "A bearing wall is 15 cm thick and a shear wall 20, for the top 5 m. Over two storeys each further 20 m, or part of it, adds 5 cm, except in a box core. No wall is under 1/25 of its buckling length, nor an outer basement wall under 25 cm.",
        "سماكة الجدار الحامل 15 cm وجدار القص 20 cm لأعلى 5 m، وتزاد في البناء الذي يتجاوز طابقين 5 cm لكل 20 m تالية أو جزء منها، إلا في النواة الصندوقية. ولا تقل السماكة عن 1/25 من طول التحنيب، ولا عن 25 cm في جدار القبو الخارجي.",
    ),
    display: table![BUCKLING_LENGTH, ABOVE, LEAST, THICKNESS],
}
.checked_by(run, NO_WALL);

pub static LAYOUT: Check = Rule {
    name: "shear-wall-layout",
    source: Source::Concrete,
    clause: "5-8-6",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Shear walls in plan", "توزيع جدران القص في المسقط"),
    explanation: label(
        "Where only reinforced concrete walls resist horizontal force, each direction has them on two lines or more, at most 15 m apart and at most twice the floor's width.",
        "حين تقاوم الجدران الخرسانية المسلحة وحدها القوى الأفقية، توضع في كل اتجاه على خطين على الأقل، بتباعد لا يزيد على 15 m ولا على مثلي عرض السقف.",
    ),
    display: table![LINES, SPACING],
}
.checked_by(
    layout,
    label("No storey has only reinforced concrete walls.", "لا يوجد طابق جميع جدرانه من الخرسانة المسلحة."),
)
.or_special_study();

symbols! {
    ABOVE: Length = DISTANCE, "H_above", "H_a", "Height from the section to the top", "الارتفاع من المقطع إلى أعلى البناء" from Plan;
    LEAST: Length = SIZE, "t_min", "t_min", "Least thickness", "السماكة الدنيا";
    STEPS: Number = NUMBER, "steps", "n", "Stretches of 20 m, or parts, below the top 5 m", "عدد مسافات 20 m أو أجزائها تحت أعلى 5 m";
    LINES: Number = NUMBER, "lines", "n", "Lines of walls in this direction", "عدد خطوط الجدران في هذا الاتجاه" from Plan;
    SPACING: Length = DISTANCE, "spacing", "s", "Greatest distance between them", "أكبر تباعد بينها" from Plan;
    FLOOR_WIDTH: Length = DISTANCE, "B", "B", "Width of the floor along them", "عرض السقف باتجاهها" from Plan;
}

/// In metres. A wall that is higher than two of these, or two of its own storeys, has more than two.
const TALL_STOREY: f64 = 5.0;

struct Sized {
    thickness: Length,
    buckling_length: Length,
    /// None for a wall that need not thicken down the height.
    above: Option<Length>,
    is_shear_wall: bool,
    is_precast: bool,
}

fn run(job: &Job, findings: &mut Findings) {
    let (project, top) = (job.project, job.project.level(job.project.storeys.len()));
    for wall in reinforced(job) {
        findings.check(wall.subject(), |calc| {
            let is_exempt = project.storeys.len() <= 2 || steel_of(project, wall).is_some_and(|steel| steel.in_core);
            let above = ABOVE.of(top - project.level(wall.storey));
            let sized = Sized {
                thickness: calc.input(&THICKNESS, wall.row.thickness),
                buckling_length: placed::buckling_length(calc, job, wall),
                above: (!is_exempt).then_some(above),
                is_shear_wall: placed::is_shear_wall(calc, job, wall),
                is_precast: steel_of(project, wall).is_some_and(|steel| steel.is_precast),
            };
            sized.check(calc);
            if project.storeys[wall.storey].basement && wall.is_external() {
                calc.at_least(sized.thickness, constant(25.0, CM));
            }
            if sized.is_shear_wall && wall.openings.is_empty() {
                calc.compare(Role::Advice, LENGTH.of(wall.axis.length), AtLeast, above / 10.0);
            }
        });
    }
    for row in &project.concrete.single_walls {
        findings.check(row.subject(), |calc| {
            let sized = Sized {
                thickness: calc.input(&THICKNESS, row.thickness),
                buckling_length: calc.input(&BUCKLING_LENGTH, row.buckling_length),
                is_precast: row.steel.is_precast,
                above: if row.steel.in_core
                    || row.storeys.value.is_some_and(|count| {
                        count <= 2.0 && row.below_top.or(0.0) <= 2.0 * row.buckling_length.value.max(TALL_STOREY)
                    })
                    || (row.steel.is_precast && !row.is_shear_wall())
                {
                    None
                } else {
                    calc.required(&ABOVE, row.below_top)
                },
                is_shear_wall: row.is_shear_wall(),
            };
            sized.check(calc);
            if let Some(above) = sized.above.filter(|_| sized.is_shear_wall) {
                let length = calc.input(&LENGTH, row.length);
                calc.compare(Role::Advice, length, AtLeast, above / 10.0);
            }
        });
    }
}

impl Sized {
    fn check(&self, calc: &mut Calc) {
        if self.is_precast && !self.is_shear_wall {
            let needed = calc.step(&LEAST, greatest(self.buckling_length / 30.0, constant(10.0, CM)));
            calc.at_least(self.thickness, needed);
            return;
        }
        let at_top = constant(if self.is_shear_wall { 20.0 } else { 15.0 }, CM);
        let added = self.above.map(|above| {
            let steps = ((calc.carry(above).value() - 5.0) / 20.0 - 1e-9).ceil().max(0.0);
            calc.cite(&STEPS, steps + 0.0, label("5-8-6", "5-8-6")) * constant::<typenum::Z0, typenum::P1>(5.0, CM)
        });
        let needed = calc.step(&LEAST, greatest(sum([at_top].into_iter().chain(added)), self.buckling_length / 25.0));
        calc.at_least(self.thickness, needed);
    }
}

fn layout(job: &Job, findings: &mut Findings) {
    for storey in 0..job.project.storeys.len() {
        let walls = || job.structure.in_storey(storey).iter().filter(|wall| wall.is_bearing());
        if walls().next().is_none() || walls().any(|wall| job.material(wall).kind != MaterialKind::ReinforcedConcrete) {
            continue;
        }
        for direction in Direction::BOTH {
            let across = direction.other();
            let parallel = walls().filter(|wall| across.of(wall.axis.direction).abs() <= PARALLEL);
            let mut lines: Vec<f64> = parallel.map(|wall| across.of(wall.axis.start)).collect();
            lines.sort_by(f64::total_cmp);
            lines.dedup_by(|a, b| (*a - *b).abs() < 0.5);
            findings.check(Subject::along(direction).storey(storey), |calc| {
                calc.detail(2.0, LINES.of(lines.len() as f64));
                if let Some(widest) = lines.windows(2).map(|pair| pair[1] - pair[0]).reduce(f64::max) {
                    let width = FLOOR_WIDTH.of(job.extents.by_storey[storey].side(direction));
                    calc.at_most(SPACING.of(widest), least(2.0 * width, constant(15.0, M)));
                }
            });
        }
    }
}
