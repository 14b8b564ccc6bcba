//! 1-2 to 1-4: what the code covers, and the joints that only drawings show.

use crate::codes::prelude::*;

pub static SCOPE: Check = Rule {
    name: "code-scope",
    source: Source::WallCode,
    clause: "1-2, 1-3, 1-4",
    chapter: Chapter::Wall(1),
    title: label("What the code covers", "مجال تطبيق الكود"),
    explanation: label(
        "The code covers unreinforced bearing and bracing walls and their strip footings.",
        "يشمل الكود الجدران الحاملة والداعمة غير المسلحة وأساساتها الشريطية.",
    ),
    display: Display::Notes,
}
.checked_by(scope, NO_BUILDING);

pub static JOINTS: Check = Rule {
    name: "structural-joints",
    source: Source::WallCode,
    clause: "1-5-3",
    chapter: Chapter::Wall(1),
    title: label("Joints between blocks", "الفواصل بين الكتل"),
    explanation: label(
        "A workbook holds one block. See on the drawings that each expansion or settlement joint between blocks is one straight line.",
        "يصف المصنف كتلة واحدة. يُدقَّق على المخططات أن كل فاصل تمدد أو هبوط بين الكتل مستقيم غير متعرج.",
    ),
    display: Display::Notes,
}
.left_to_engineer();

fn scope(job: &Job, findings: &mut Findings) {
    let walls = &job.structure.walls;
    if walls.is_empty() {
        return;
    }
    findings.check(Subject::building(), |calc| {
        calc.note(label(
            "Partitions are no part of the structure: each carries its own weight over one storey, and is a load on its slab (1-3-1).",
            "القواطع ليست من الجملة الإنشائية: لا يحمل القاطع إلا وزنه في طابقه، ويُعد حملاً على البلاطة (1-3-1).",
        ));
        calc.note(label(
            "Floors are taken to be designed to the codes of their own materials (1-4-6). Mud brick, vaults and domes lie outside this code (1-4-3, 1-4-5).",
            "يُفترض أن السقوف مصممة وفق كودات موادها (1-4-6). ولا يشمل هذا الكود اللِّبن ولا القبوات والقباب (1-4-3، 1-4-5).",
        ));
        calc.note(label(
            "Light steel in a wall is given no credit: without a study to a code that covers it, every limit holds (1-2-3).",
            "لا يُحتسب التسليح الخفيف في الجدران، فتبقى جميع الاشتراطات واجبة ما لم تُقدَّم دراسة وفق كود يشمله (1-2-3).",
        ));
        if walls.iter().any(|wall| job.material(wall).kind == MaterialKind::ReinforcedConcrete) {
            calc.note(label(
                "Reinforced concrete walls follow the concrete code (1-4-2).",
                "تخضع الجدران الخرسانية المسلحة لكود الخرسانة المسلحة (1-4-2).",
            ));
        }
    });
}
