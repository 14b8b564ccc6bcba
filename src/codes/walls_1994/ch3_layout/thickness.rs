//! 3-2-1 to 3-2-3: the least thickness of a bearing wall, and dry rubble.

use super::{bearing_walls, storey_range};
use crate::codes::prelude::*;
use crate::model::Wall;
use crate::model::symbols::{STOREYS, THICKNESS, WALL_LENGTH};
use crate::plan::leaves;

pub static RULE: Check = Rule {
    name: "min-thickness",
    source: Source::WallCode,
    clause: "3-2",
    chapter: Chapter::Wall(3),
    title: label("Least thickness", "السماكات الدنيا"),
    explanation: label(
        "A bearing wall is at least 20 cm thick; 25 cm in rubble or cyclopean concrete, and 50 cm in dry rubble. Over two storeys, plain concrete also meets chapter 9.",
        "لا تقل سماكة الجدار الحامل عن 20 cm، وعن 25 cm للحجر الغشيم والخرسانة المغموسة، وعن 50 cm للغشيم دون مونة. وتخضع الخرسانة العادية في البناء الذي يزيد على طابقين للفصل التاسع أيضاً.",
    ),
    display: table![THICKNESS, LEAST],
}
.checked_by(run, label("There is no unreinforced bearing wall.", "لا يوجد جدار حامل غير مسلح."))
.or_special_study();

pub static DRY_RUBBLE: Check = Rule {
    name: "dry-rubble",
    source: Source::WallCode,
    clause: "3-2-1, 8-2",
    chapter: Chapter::Wall(3),
    title: label("Rubble without mortar", "الحجر الغشيم دون مونة"),
    explanation: label(
        "Dry rubble serves only a building of one storey.",
        "لا يُستعمل الحجر الغشيم دون مونة إلا في بناء من طابق واحد.",
    ),
    display: table![STOREYS],
}
.checked_by(dry_rubble, label("No wall is of dry rubble.", "لا يوجد جدار من الحجر الغشيم دون مونة."))
.or_special_study();

symbols! {
    LEAST: Length = SIZE, "t_min", "t_min", "least thickness", "السماكة الدنيا";
}

/// In centimetres, with its clause. Reinforced concrete has its own code.
fn least_thickness(kind: MaterialKind) -> Option<(f64, &'static str)> {
    match kind {
        MaterialKind::DryRubble => Some((50.0, "3-2-1")),
        MaterialKind::Rubble => Some((25.0, "3-2-1")),
        MaterialKind::DressedStone => Some((20.0, "3-2-1")),
        MaterialKind::ConcreteBlock | MaterialKind::ClayBrick | MaterialKind::SandLimeBrick => Some((20.0, "3-2-2")),
        MaterialKind::PlainConcrete => Some((20.0, "3-2-3")),
        MaterialKind::CyclopeanConcrete => Some((25.0, "3-2-3")),
        MaterialKind::ReinforcedConcrete => None,
    }
}

fn run(job: &Job, findings: &mut Findings) {
    for wall in bearing_walls(job) {
        let kind = job.material(wall).kind;
        let Some((least, clause)) = least_thickness(kind) else { continue };
        let finding = findings.check(wall.subject(), |calc| {
            let thickness = calc.input(&THICKNESS, wall.row.thickness);
            let least = if leaves::is_between_stone(job.project, &wall.row) {
                calc.cite(
                    &LEAST,
                    15.0 * CM.scale,
                    label("3-2-3-c, between stone leaves", "3-2-3-ج، بين شريحتين حجريتين"),
                )
            } else {
                calc.cite(&LEAST, least * CM.scale, text!("{clause}, {kind}", "{clause}، {kind}", clause, kind))
            };
            calc.at_least(thickness, least);
        });
        finding.under(Chapter::Wall(3), clause);
    }
    findings.listings.extend(schedule(job));
}

fn dry_rubble(job: &Job, findings: &mut Findings) {
    let is_dry = |wall: &&Wall| job.project.materials[wall.material.value].kind == MaterialKind::DryRubble;
    for wall in job.project.walls.iter().filter(is_dry) {
        findings.check(Subject::element(&wall.id, wall.material.cell).storey(wall.storeys.lowest), |calc| {
            calc.at_most(STOREYS.of(job.project.storeys.len() as f64), 1.0);
            calc.note(label(
                "The code gives dry rubble no stress, and asks for no calculation of it.",
                "لا يعطي الكود إجهاداً للغشيم دون مونة، ولا يطلب حسابه.",
            ));
        });
    }
}

fn schedule(job: &Job) -> Option<Listing> {
    let row = |wall: &Wall| {
        let material = &job.project.materials[wall.material.value];
        let outer = wall.leaves.map(|leaves| {
            text!(
                "; outer leaf {thickness} cm of {id}",
                "؛ شريحة خارجية {thickness} cm من {id}",
                thickness = leaves.thickness.value / CM.scale,
                id = job.project.materials[leaves.material.value].id
            )
        });
        let outer = outer.unwrap_or_default();
        vec![
            Text::same(&wall.id).into(),
            storey_range(job, wall.storeys),
            Text::from(wall.role.label()).into(),
            WALL_LENGTH.of((wall.end - wall.start).length()).into(),
            THICKNESS.of(wall.thickness.value).into(),
            text!("{id}: {kind}{outer}", "{id}: {kind}{outer}", id = material.id, kind = material.kind, outer).into(),
        ]
    };
    Listing::schedule(
        label("Schedule of walls", "جدول الجدران"),
        &[
            label("Wall", "الجدار"),
            label("Storeys", "الطوابق"),
            label("Role", "الوظيفة"),
            label("Length", "الطول"),
            label("Thickness", "السماكة"),
            label("Material", "المادة"),
        ],
        job.project.walls.iter().map(row).collect(),
    )
}
