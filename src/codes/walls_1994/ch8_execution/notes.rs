//! 8-1 to 8-5, with the laying rules of 3-2: notes for the drawings and the site.

use crate::codes::common::notes::{Note, note_for};
use crate::codes::prelude::*;
use crate::model::Material;
use crate::model::MaterialKind::{ClayBrick, ConcreteBlock, DressedStone, DryRubble, Rubble, SandLimeBrick};

pub static DRAWINGS: Check = Rule {
    name: "drawing-notes",
    source: Source::WallCode,
    clause: "8-1",
    chapter: Chapter::Wall(8),
    title: label("Notes on the drawings", "ملاحظات المخططات"),
    explanation: label("What the structural drawings must say.", "ما يجب أن تنص عليه المخططات الإنشائية."),
    display: Display::Notes,
}
.checked_by(drawings, NO_BUILDING);

pub static EXECUTION: Check = Rule {
    name: "execution-notes",
    source: Source::WallCode,
    clause: "8-1, 8-2, 8-3, 8-4, 8-5",
    chapter: Chapter::Wall(8),
    title: label("Laying, casting and quality control", "البناء والصب وضبط الجودة"),
    explanation: label("How the walls of this building are to be built.", "طريقة تنفيذ جدران هذا البناء بحسب موادها."),
    display: Display::Notes,
}
.checked_by(execution, NO_BUILDING);

const NOTES: &[Note] = &[
    (
        |_| true,
        label(
            "Skilled workers build the walls plumb, and of one thickness through each storey. The contractor confirms that the materials are those on the drawings (8-1).",
            "ينفذ الجدران عمال مهرة، شاقولية وبسماكة ثابتة في الطابق الواحد. ويتأكد المنفذ من مطابقة المواد للمخططات (8-1).",
        ),
    ),
    (
        |kind| kind != DryRubble,
        label(
            "Wet new walls twice a day for a week. Above 35 °C, wet them three or four times a day for 15 days (8-1).",
            "تُسقى الجدران الجديدة مرتين يومياً أسبوعاً كاملاً، وفوق 35 °C ثلاث مرات أو أربعاً يومياً مدة 15 يوماً (8-1).",
        ),
    ),
    (
        |kind| kind == Rubble,
        label(
            "Rubble: bed stones of like size together, in courses of 25 cm or more, and level off every 1 to 1.5 m. Bond the whole thickness over the footing, at ground level, at mid-height and at the top (3-2-1, 8-2).",
            "الحجر الغشيم: تُجمع الأحجار المتقاربة في مداميك ارتفاعها 25 cm فأكثر، ويُسوّى السطح كل 1 إلى 1.5 m. ويُربط كامل عرض الجدار فوق الأساس وعند وجه الأرض وفي منتصف ارتفاعه وأعلاه (3-2-1، 8-2).",
        ),
    ),
    (
        |kind| kind == DryRubble,
        label(
            "Dry rubble: lay it two stones thick, pack the voids with small stones, and level off every 1 to 1.5 m. Put through-stones over the footing, at ground level, every three or four courses and at the top (3-2-1, 8-2).",
            "الغشيم دون مونة: يُبنى من قطعتين في السماكة، وتُحشى الفراغات بأحجار صغيرة، ويُسوّى السطح كل 1 إلى 1.5 m. وتوضع أحجار بكامل العرض فوق الأساس وعند وجه الأرض وكل ثلاثة مداميك أو أربعة وفي الأعلى (3-2-1، 8-2).",
        ),
    ),
    (
        |kind| kind.is_masonry() && kind != Rubble,
        label(
            "Lay level courses of solid units of one height, with every joint full and 10 to 15 mm thick. Point a face that stays bare. Raise bearing and bracing walls together, bonded where they meet (8-3).",
            "تُبنى المداميك أفقية من قطع مصمتة متساوية الارتفاع، بفواصل مملوءة سماكتها 10 إلى 15 mm، ويُكحّل الوجه غير المطيّن. وتُرفع الجدران الحاملة والداعمة معاً وتُعشّق عند التقاطعات (8-3).",
        ),
    ),
    (
        |kind| kind == DressedStone,
        label(
            "Courses of dressed stone are at least 25 cm high (3-2-1).",
            "لا يقل ارتفاع مدماك الحجر المشغول عن 25 cm (3-2-1).",
        ),
    ),
    (
        |kind| matches!(kind, ClayBrick | SandLimeBrick | ConcreteBlock),
        label(
            "Lay bricks and blocks in a bond, such as English or Flemish, in which no vertical joint runs on into the next course (3-2-2).",
            "يُبنى الآجر والبلوك برباط، كالإنكليزي أو الفلمنكي، لا يستمر فيه فاصل شاقولي إلى المدماك التالي (3-2-2).",
        ),
    ),
    (
        MaterialKind::is_unreinforced_concrete,
        label(
            "Concrete: grade the aggregate, and mix, place, compact and cure as the concrete code asks. Cast walls and their tie columns together. Strike the forms after two days in summer or three in winter (3-4-1, 8-4).",
            "الخرسانة: تُدرَّج حصوياتها وتُخلط وتُصب وتُدمك وتُعالج وفق كود الخرسانة. تُصب الجدران وروابطها الشاقولية معاً، ويُفك القالب بعد يومين صيفاً وثلاثة أيام شتاءً (3-4-1، 8-4).",
        ),
    ),
    (
        |kind| kind == MaterialKind::CyclopeanConcrete,
        label(
            "Sink the plum stones as the concrete is poured, at most one part to two of concrete (8-4-2).",
            "تُغمس الأحجار أثناء الصب، بما لا يزيد على جزء لكل جزأين من الخرسانة (8-4-2).",
        ),
    ),
    (
        |_| true,
        label(
            "Control materials and workmanship by the concrete code and the general technical specifications in force (8-5).",
            "تُضبط جودة المواد والتنفيذ وفق كود الخرسانة ودفاتر الشروط الفنية العامة النافذة (8-5).",
        ),
    ),
];

/// The materials of the building's walls and their leaves.
fn in_use(project: &Project) -> impl Iterator<Item = &Material> {
    let is_used = |index: usize| {
        project.walls.iter().any(|wall| wall.material.value == index)
            || project.walls.iter().filter_map(|wall| wall.leaves).any(|leaves| leaves.material.value == index)
    };
    project.materials.iter().enumerate().filter(move |(index, _)| is_used(*index)).map(|(_, material)| material)
}

fn drawings(job: &Job, findings: &mut Findings) {
    if job.project.walls.is_empty() {
        return;
    }
    findings.check(Subject::building(), |calc| {
        for material in in_use(job.project) {
            let (id, kind, strength) = (&material.id, material.kind, material.strength.value / KGF_PER_CM2.scale);
            let mortar = material.mortar.value.filter(|_| kind.is_masonry()).map(|mortar| {
                let mortar = mortar / KGF_PER_CM2.scale;
                text!(", in cement mortar of {mortar} kgf/cm²", "، بمونة إسمنتية مقاومتها {mortar} kgf/cm²", mortar)
            });
            calc.note(text!(
                "{id}: {kind} with a characteristic strength of {strength} kgf/cm²{mortar}.",
                "{id}: {kind}، المقاومة المميزة {strength} kgf/cm²{mortar}.",
                id,
                kind,
                strength,
                mortar = mortar.unwrap_or_default()
            ));
        }
        if in_use(job.project).any(|material| material.kind.is_stone()) {
            calc.note(label("Kind of stone: ______________ (2-3-1).", "نوع الحجر الطبيعي: ______________ (2-3-1)."));
        }
        if in_use(job.project).any(|material| material.kind == ConcreteBlock) {
            calc.note(label(
                "Least cement content of the blocks: ______________ (2-4-1).",
                "كمية الإسمنت الدنيا في البلوك: ______________ (2-4-1).",
            ));
        }
        calc.note(label("Bearing walls must not be broken into or removed.", "يُمنع تكسير الجدران الحاملة أو إزالتها."));
        calc.note(label(
            "Thicknesses are structural, without plaster. No wall may be built thinner.",
            "السماكات المبينة إنشائية دون الطينة، ولا يجوز التنفيذ بأقل منها.",
        ));
    });
}

fn execution(job: &Job, findings: &mut Findings) {
    let kinds: Vec<MaterialKind> = in_use(job.project).map(|material| material.kind).collect();
    if !kinds.is_empty() {
        findings.check(Subject::building(), |calc| note_for(calc, NOTES, &kinds));
    }
}
