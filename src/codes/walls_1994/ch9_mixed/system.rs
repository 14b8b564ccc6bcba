//! 9-1 and 9-2: whether the building is a mixed system, and which of its storeys are frames.

use crate::analysis::system::{has_only_a_porch, is_plain, is_reinforced};
use crate::codes::prelude::*;
use crate::plan::frame::{ColumnStorey, Rest};

pub const NOT_MIXED: Label = label("The building is no mixed system.", "ليست جملة البناء مختلطة.");

pub static RULE: Check = Rule {
    name: "mixed-systems",
    source: Source::WallCode,
    clause: "9-1, 9-2",
    chapter: Chapter::Wall(9),
    title: label("The kind of mixed system", "نوع الجملة المختلطة"),
    explanation: label(
        "Unreinforced walls follow chapters 4 to 7, with service loads. Reinforced members follow the concrete code, with factored loads.",
        "تُحسب الجدران غير المسلحة وفق الفصول من 4 إلى 7 بأحمال الاستثمار، وتُحسب العناصر المسلحة وفق كود الخرسانة المسلحة بالأحمال المصعّدة.",
    ),
    display: Display::Notes,
}
.checked_by(run, NOT_MIXED);

static WHAT_IS_MIXED: Reading = Reading::of(
    Source::WallCode,
    "9-1",
    "A building of unreinforced bearing walls counts as mixed once it has a column, a reinforced wall above the ground or a wall on a frame, even in one storey. A reinforced basement alone does not make it so.",
    "يُعد بناء الجدران الحاملة غير المسلحة مختلطاً متى وُجد فيه عمود أو جدار مسلح فوق الأرض أو جدار محمول على هيكل، ولو في طابق واحد. ولا يكفي لذلك قبو مسلح وحده.",
);

static PORCH: Reading = Reading::assumed(
    Source::WallCode,
    "9-1",
    "9-1-1 speaks of columns in every storey. Those of a porch do not make a building mixed: they stand on footings outside its walls, have no floor over them but the porch's roof, and together carry at most a tenth of its load.",
    "يذكر البند 9-1-1 أعمدة في كل طابق، فلا تجعل أعمدةُ الرواق البناءَ مختلطاً، وهي التي تستند على أساسات خارج جدرانه، ولا يعلوها إلا سقف الرواق، ولا تحمل مجتمعةً أكثر من عُشر أحماله.",
);

fn run(job: &Job, findings: &mut Findings) {
    let system = &job.system;
    if !system.is_mixed {
        if has_only_a_porch(job) {
            findings.check(Subject::building(), |calc| {
                calc.relies_on(&PORCH);
                calc.note(label(
                    "The only columns are those of a porch, so the building is no mixed system. They are checked as reinforced concrete members, for vertical load and any given forces.",
                    "ليس في البناء إلا أعمدة رواق، فليست جملته مختلطة. وتُحقَّق هذه الأعمدة كعناصر خرسانية مسلحة على الأحمال الشاقولية وما يُعطى من قوى.",
                ));
            });
        }
        return;
    }
    let structure = job.structure;
    let names = |storeys: Vec<usize>| Text::list(storeys.into_iter().map(|storey| &job.project.storeys[storey].name));
    let stands_on_wall = |column: &ColumnStorey| match column.stands_on {
        Some(Rest::Wall(contact)) => is_plain(job, &structure.walls[contact.wall]),
        _ => false,
    };
    let is_side_by_side = |storey: &usize| {
        let walls = structure.in_storey(*storey);
        let has_concrete = !structure.columns_in(*storey).is_empty() || walls.iter().any(|one| is_reinforced(job, one));
        !system.frames[*storey] && has_concrete && walls.iter().any(|wall| is_plain(job, wall))
    };
    findings.check(Subject::building(), |calc| {
        calc.relies_on(&WHAT_IS_MIXED);
        let shared: Vec<usize> = (0..job.project.storeys.len()).filter(is_side_by_side).collect();
        if !shared.is_empty() {
            calc.note(text!(
                "Unreinforced walls stand beside reinforced walls or columns (9-1-1) in: {storeys}. The walls share all the wind and earthquake by rigidity, with torsion, and the columns are not counted on. See on the plan that neither system is gathered at one side (3-1-1-b).",
                "تجاور الجدرانُ غير المسلحة جدراناً أو أعمدة مسلحة (9-1-1) في: {storeys}. تتقاسم الجدران كامل قوى الرياح والزلازل بنسبة صلاباتها مع أثر الفتل، ولا يُعتمد على الأعمدة في ذلك. ويُدقَّق على المسقط ألا تتركز إحدى الجملتين في جهة واحدة (3-1-1-ب).",
                storeys = names(shared)
            ));
        }
        if !system.under_walls.is_empty() {
            calc.note(text!(
                "Bearing walls stand on a reinforced concrete frame (9-1-2), which fills: {storeys}. Its forces come from the engineer's own analysis.",
                "ترتكز الجدران الحاملة على جملة هيكلية من الخرسانة المسلحة (9-1-2) تشغل: {storeys}. وتؤخذ قواها من التحليل الإنشائي الذي يجريه المهندس.",
                storeys = names(system.under_walls.clone().collect())
            ));
        }
        if structure.columns.iter().any(stands_on_wall) || system.frames[system.top] {
            calc.note(label(
                "A frame stands over the bearing walls (9-1-3). A column on a wall has its starter bars in that wall's ring beam (3-1-2-c).",
                "تعلو الجدرانَ الحاملة جملةٌ هيكلية (9-1-3). وتُثبَّت تشاريك العمود المرتكز على جدار في الرابط الأفقي لذلك الجدار (3-1-2-ج).",
            ));
        }
        if structure.walls.iter().any(|wall| is_reinforced(job, wall) && job.project.storeys[wall.storey].basement) {
            calc.note(label(
                "Reinforced basement walls are tied by bars to the columns beside them, to their footings and to the slab above (9-8-4).",
                "تُربط جدران القبو المسلحة بالتسليح مع الأعمدة المجاورة ومع أساساتها ومع البلاطة التي تعلوها (9-8-4).",
            ));
        }
    });
}
