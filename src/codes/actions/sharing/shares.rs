//! The working of each wall's rigidity, shear and overturning moment.

use super::stiffness::TORSIONAL;
use crate::analysis::horizontal::Flow;
use crate::analysis::horizontal::stiffness::{RIGIDITY, Stiffness};
use crate::codes::common::storey_forces::STOREY_SHEAR;
use crate::codes::prelude::*;
use crate::model::symbols::THICKNESS;

symbols! {
    IN_LINE: Number = NUMBER, "k_line", "k_l", "rigidity of the whole line of wall, over that of its parts", "صلابة خط الجدار كاملاً إلى مجموع صلابات أجزائه" from Rules(&["wall-share"]);
    HEIGHT: Length = DISTANCE, "h", "h", "storey height", "ارتفاع الطابق" from Plan;
    LENGTH: Length = DISTANCE, "L", "L", "length of the wall", "طول الجدار" from Plan;
    RATIO: Number = NUMBER, "r", "r", "height over length", "نسبة الارتفاع إلى الطول";
    SOLID: Number = NUMBER, "delta_solid", "δ_s", "flexibility with no openings", "ليونة الجدار دون فتحات";
    BAND: Number = NUMBER, "delta_band", "δ_b", "flexibility of the band that holds the openings, r³ + 3r", "ليونة الشريط الحاوي على الفتحات r³ + 3r" from Plan;
    PIERS: Number = NUMBER, "delta_piers", "δ_p", "flexibility of the piers together, over the band's height", "ليونة اللمعات معاً على كامل ارتفاع الشريط" from Rules(&["wall-share"]);
    R: LineLoad = RIGIDITY, "R", "R", "rigidity of the wall", "صلابة الجدار";
    TORQUE: Moment = TOTAL_MOMENT, "M_t", "M_t", "torque about the centre of rigidity", "عزم الفتل حول مركز الصلابة" from Rules(&["wind-force", "seismic-force"]);
    ARM: Length = DISTANCE, "d", "d", "distance from the centre of rigidity", "البعد عن مركز الصلابة" from Plan;
    DIRECT: Force = TOTAL_FORCE, "V_direct", "V_d", "direct shear", "القص المباشر" from Rules(&["wall-share"]);
    TORSION: Force = TOTAL_FORCE, "V_torsion", "V_t", "shear from torsion", "القص الناتج عن الفتل";
    SHEAR: Force = TOTAL_FORCE, "V", "V", "the wall's shear", "قوة القص في الجدار";
    LEVER: Length = DISTANCE, "z", "z", "lever of the shear in this storey", "ذراع القص في هذا الطابق" from Rules(&["wind-force", "seismic-force"]);
    FROM_ABOVE: Moment = TOTAL_MOMENT, "M_top", "M_top", "moment from the walls above", "العزم من الجدران العلوية" from Rules(&["wall-share"]);
    MOMENT_BASE: Moment = TOTAL_MOMENT, "M", "M", "overturning moment at the wall's base", "عزم الانقلاب عند أسفل الجدار";
}

pub static RULE: Check = Rule {
    name: "wall-share",
    source: Source::WallCode,
    clause: "4-1, 9-3-1, 9-4-3",
    chapter: Chapter::Wall(4),
    title: label("Each wall's share of horizontal force", "حصة كل جدار من القوى الأفقية"),
    explanation: label(
        "Walls share the wind by rigidity, with torsion; the direction that loads a wall most is shown. Reinforced concrete walls share the earthquake in the same way. A pier has the flexibility r³ + 3r, with r its height over its length, and takes shear by the inverse of that. A net section has I = t Σ b (b²/12 + x²).",
        "توزع الرياح على الجدران بنسبة صلاباتها مع أثر الفتل، ويُعرض الاتجاه الأشد لكل جدار. تأخذ الجدران الخرسانية المسلحة حصتها من الزلزال بالطريقة نفسها. ليونة اللمعة r³ + 3r حيث r نسبة ارتفاعها إلى طولها، وحصتها من القص بنسبة مقلوب ذلك. وعزم عطالة المقطع الصافي I = t Σ b (b²/12 + x²).",
    ),
    display: table![R, DIRECT, TORSION, SHEAR, MOMENT_BASE],
}
.checked_by(run, label("No horizontal force could be worked out.", "لم تُحسب أي قوة أفقية."));

fn run(job: &Job, findings: &mut Findings) {
    let (loadings, stiffness) = (&job.loadings, &job.stiffness);
    findings.listings.extend(job.is_shown.then(|| super::piers::table(job)).flatten());
    for wall in job.structure.walls.iter().filter(|wall| stiffness.walls[wall.index].total > 0.0) {
        for cause in Cause::BOTH {
            if cause == Cause::Earthquake && job.material(wall).kind != MaterialKind::ReinforcedConcrete {
                continue;
            }
            let flows =
                Direction::BOTH.into_iter().filter_map(|way| Some((way, loadings.get(cause, way).flow.as_ref()?)));
            let shear = |(_, flow): &(Direction, &Flow)| flow.walls[wall.index].shear;
            if let Some((direction, flow)) = flows.max_by(|a, b| shear(a).total_cmp(&shear(b))) {
                let part = Part::Named(cause.along(direction));
                findings.check(wall.subject().part(part), |calc| {
                    calc.depends_on(&loadings.get(cause, direction).basis);
                    let rigidity = rigidity(calc, job, stiffness, wall);
                    share(calc, job, stiffness, wall, rigidity, (direction, flow));
                });
            }
        }
    }
}

fn rigidity(calc: &mut Calc, job: &Job, stiffness: &Stiffness, wall: &WallStorey) -> LineLoad {
    let modulus = job.grades.modulus(calc, wall.row.material.value);
    let thickness = calc.input(&THICKNESS, wall.row.thickness);
    let ratio = calc.step(&RATIO, HEIGHT.of(wall.height) / LENGTH.of(wall.axis.length));
    let solid = calc.step(&SOLID, 4.0 * ratio.power(3.0) + 3.0 * ratio);
    let known = &stiffness.walls[wall.index];
    let alone = match wall.openings.is_empty() {
        true => modulus * thickness / solid,
        false => modulus * thickness / (solid - BAND.of(known.band) + PIERS.of(known.piers)),
    };
    calc.step(&R, if known.in_line > 1.0 { IN_LINE.of(known.in_line) * alone } else { alone })
}

fn share(
    calc: &mut Calc,
    job: &Job,
    stiffness: &Stiffness,
    wall: &WallStorey,
    rigidity: LineLoad,
    (direction, flow): (Direction, &Flow),
) {
    let (diaphragm, storey) = (&stiffness.diaphragms[wall.storey], flow.storeys[wall.storey]);
    let spring = &diaphragm.springs[wall.index - job.structure.in_storey(wall.storey)[0].index];
    let with = |torque: f64| (torque, diaphragm.share(spring, direction.unit() * storey.shear, torque));
    let (one, other) = (with(storey.torque + storey.accidental), with(storey.torque - storey.accidental));
    let (torque, share) = if other.1.design() > one.1.design() { other } else { one };

    let shear = calc.carry(STOREY_SHEAR.of(storey.shear));
    let is_square = diaphragm.springs.iter().all(|one| (one.direction.x * one.direction.y).abs() < 1e-12);
    let direct = if is_square && share.direct != 0.0 {
        calc.step(&DIRECT, shear * rigidity / stiffness.along(wall.storey, direction))
    } else {
        calc.carry(DIRECT.of(share.direct.abs()))
    };
    let shear = if share.design() > share.direct.abs() * (1.0 + 1e-9) {
        let (torque, arm) = (TORQUE.of(torque.abs()), ARM.of(diaphragm.arm(spring).abs()));
        let torsion = calc.step(&TORSION, torque * rigidity * arm / TORSIONAL.of(diaphragm.torsional));
        calc.step(&SHEAR, if share.direct * share.torsion >= 0.0 { direct + torsion } else { torsion - direct })
    } else {
        calc.cite(&TORSION, 0.0, label("torsion adds nothing here", "لا يزيد الفتل حصة هذا الجدار"));
        calc.step(&SHEAR, direct)
    };
    calc.step(&MOMENT_BASE, FROM_ABOVE.of(flow.walls[wall.index].moment_top) + shear * LEVER.of(storey.lever));
}
