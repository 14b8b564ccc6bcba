//! 3-1-1-c: the centre of the loads lies near the centre of rigidity.

use crate::analysis::system::is_frame;
use crate::analysis::weights::load_centre;
use crate::codes::prelude::*;
use crate::geometry::tidy;
use crate::plan::footprint::{STAIR_HEAD, main_storeys};

pub static RULE: Check = Rule {
    name: "rigidity-centre",
    source: Source::WallCode,
    clause: "3-1-1",
    chapter: Chapter::Wall(3),
    title: label("Centre of load and centre of rigidity", "مركز ثقل الأحمال ومركز الصلابة"),
    explanation: label(
        "In each direction, the centre of all dead and live load lies within 5% of the building's size from the centre of rigidity of the bearing walls, with their openings.",
        "لا يزيد البعد في كل اتجاه بين مركز ثقل جميع الأحمال الميتة والحية ومركز صلابة الجدران الحاملة بفتحاتها على 5% من بعد البناء.",
    ),
    display: table![APART_X, SIZE_X, APART_Y, SIZE_Y],
}
.checked_by(run, NO_BUILDING)
.or_special_study();

static EACH_STOREY: Reading = Reading::assumed(
    Source::WallCode,
    "3-1-1",
    "Every storey is checked, with all the load from its floor up, and with its own size in plan; a basement, or a lower storey on a slope, takes that of the building over it, if greater. Walls that only brace are left out of the centre of rigidity.",
    "يُدقَّق كل طابق بجميع الأحمال من أرضيته فما فوق، وبأبعاد مسقطه، وللقبو وللطابق السفلي في المنحدر أبعاد البناء فوقه إن كانت أكبر. وتُستبعد الجدران الداعمة غير الحاملة من حساب مركز الصلابة.",
);

symbols! {
    LOAD_X: Length = DISTANCE, "x_m", "x_m", "centre of the loads, x", "مركز ثقل الأحمال x" from TAKEDOWN;
    LOAD_Y: Length = DISTANCE, "y_m", "y_m", "centre of the loads, y", "مركز ثقل الأحمال y" from TAKEDOWN;
    RIGIDITY_X: Length = DISTANCE, "x_r", "x_r", "centre of rigidity, x", "مركز الصلابة x" from Rules(&["wall-share"]);
    RIGIDITY_Y: Length = DISTANCE, "y_r", "y_r", "centre of rigidity, y", "مركز الصلابة y" from Rules(&["wall-share"]);
    APART_X: Length = DISTANCE, "e_x", "e_x", "distance between them along x", "البعد بينهما بالاتجاه x";
    APART_Y: Length = DISTANCE, "e_y", "e_y", "distance between them along y", "البعد بينهما بالاتجاه y";
    SIZE_X: Length = DISTANCE, "L_x", "L_x", "size of the plan along x", "بعد المسقط بالاتجاه x" from Plan;
    SIZE_Y: Length = DISTANCE, "L_y", "L_y", "size of the plan along y", "بعد المسقط بالاتجاه y" from Plan;
}

fn run(job: &Job, findings: &mut Findings) {
    let (plans, stiffness) = (&job.footprints, &job.stiffness);
    for (storey, plan) in plans.with_walls().filter(|(storey, _)| !is_frame(job, *storey)) {
        let bearing = &stiffness.on_bearing_walls[storey];
        findings.check(storey_subject(job, storey), |calc| {
            calc.relies_on(&EACH_STOREY);
            calc.depends_on(&stiffness.basis);
            calc.lacks_all(&job.missing_loads);
            let Some(load) = load_centre(job, storey).filter(|_| bearing.is_held) else {
                return calc.fail(label(
                    "The bearing walls do not hold the storey both ways, so it has no centre of rigidity.",
                    "لا تثبّت الجدران الحاملة الطابق بالاتجاهين، فليس له مركز صلابة.",
                ));
            };
            if job.project.turn.angle != 0.0 {
                calc.note(label(
                    "Here x and y are turned to follow the walls.",
                    "المحوران x و y هنا مدوَّران باتجاهي الجدران.",
                ));
            }
            let is_head = storey >= main_storeys(job);
            if is_head {
                calc.relies_on(&STAIR_HEAD);
            }
            let role = if is_head { Role::Advice } else { Role::Limit };
            let lowest_whole = storey.max(job.project.basements()).max(job.highest_on_ground);
            let over = plans.each().find(|(at, _)| *at >= lowest_whole).map_or(plan, |found| found.1);
            let symbols = [[&LOAD_X, &RIGIDITY_X, &APART_X, &SIZE_X], [&LOAD_Y, &RIGIDITY_Y, &APART_Y, &SIZE_Y]];
            for (way, [of_load, of_rigidity, apart, size]) in symbols.into_iter().enumerate() {
                let [load, rigidity] = [load, bearing.centre].map(|centre| tidy(Direction::BOTH[way].of(centre)));
                let apart = calc.step(apart, (of_load.of(load) - of_rigidity.of(rigidity)).magnitude());
                calc.compare(role, apart, AtMost, 0.05 * size.of(plan.size[way].max(over.size[way])));
            }
        });
    }
}
