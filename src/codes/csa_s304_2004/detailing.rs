//! What the drawings of reinforced masonry must show.

use super::flexure::{Level, resistance};
use super::{CHAPTER, NO_WALLS, SOURCE};
use crate::codes::prelude::*;
use crate::model::reinforced_masonry::WallClass;

pub static RULE: Check = Rule {
    name: "rm-detailing",
    source: SOURCE,
    clause: "10.16.4.3.3, 10.16.5.4, 10.15",
    chapter: CHAPTER,
    title: label("Notes for the drawings of reinforced masonry", "ملاحظات لمخططات الجدران الحجرية المسلحة"),
    explanation: label(
        "Where bars must stand, and how they are lapped and anchored.",
        "المواضع الواجب تسليحها، وطريقة وصل القضبان وإرسائها.",
    ),
    display: Display::Notes,
}
.checked_by(run, NO_WALLS);

const EVERY_WALL: [Label; 5] = [
    label(
        "These walls are checked to the Canadian standard CSA S304.1-04, not to the Syrian code, and only for forces in their plane.",
        "جرى التحقق من هذه الجدران وفق المعيار الكندي CSA S304.1-04 لا وفق الكود السوري، وللقوى الواقعة في مستويها فقط.",
    ),
    label(
        "Grout every cell that holds a bar, and every bond beam. Run the bars unbroken from one lateral support to the next.",
        "يُملأ كل تجويف في البلوك فيه قضيب وكل جائز ربط، وتستمر القضبان دون انقطاع بين المساند الجانبية.",
    ),
    label(
        "Put vertical bars at ends, corners and junctions, and on both sides of movement joints and of openings over 1.2 m wide.",
        "توضع قضبان شاقولية عند النهايات والزوايا والتقاطعات، وعلى جانبي فواصل الحركة والفتحات التي يزيد عرضها على 1.2 m.",
    ),
    label(
        "Put horizontal bars along the top, at each floor and roof, and over and under openings more than 1.2 m high.",
        "توضع قضبان أفقية في أعلى الجدار وعند كل سقف، وفوق الفتحات التي يزيد ارتفاعها على 1.2 m وتحتها.",
    ),
    label(
        "From a hazard index of 0.35, frame each panel, and each opening over 1 m either way, with at least 200 mm² of steel, fully anchored at corners and laps.",
        "عندما يبلغ دليل الخطر 0.35 يُحاط كل جزء من الجدار، وكل فتحة يزيد أحد بعديها على 1 m، بتسليح لا يقل عن 200 mm² مُرسى إرساءً كاملاً عند الزوايا والوصلات.",
    ),
];

fn run(job: &Job, findings: &mut Findings) {
    let walls = &job.project.reinforced_masonry.walls;
    if walls.is_empty() {
        return;
    }
    findings.check(Subject::building(), |calc| {
        EVERY_WALL.into_iter().for_each(|note| calc.note(note));
        for wall in walls.iter().filter(|wall| wall.is_ductile()) {
            let axis = resistance(&mut Calc::new(), wall, Level::Factored).map(|flexure| flexure.neutral_axis.value());
            if let Some(axis) = axis {
                calc.note(text!(
                    "Wall {id}: lap no horizontal bar within {clear} m of either end.",
                    "الجدار {id}: لا توصل القضبان الأفقية ضمن مسافة {clear} m من أي نهاية.",
                    id = wall.id,
                    clear = (axis.max(0.6) * 20.0 - 1e-9).ceil() / 20.0
                ));
            }
        }
        if walls.iter().any(|wall| wall.class.value == WallClass::Moderate) {
            calc.note(label(
                "In a moderately ductile wall, lap at most half of the vertical steel at one section of the hinge. Horizontal steel is of bars, lapped only at mid-length, with 180° hooks round the end bars.",
                "في الجدار متوسط المطاوعة لا يوصل أكثر من نصف التسليح الشاقولي في مقطع واحد من المفصل اللدن. ويكون التسليح الأفقي من قضبان لا توصل إلا في منتصف الطول، بعكفات 180° حول قضبان النهايات.",
            ));
        }
    });
}
