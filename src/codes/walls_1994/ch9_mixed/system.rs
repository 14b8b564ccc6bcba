//! 9-1 and 9-2: whether the building is a mixed system, and which of its storeys are frames.

use std::ops::Range;
use std::rc::Rc;

use crate::analysis::WallStorey;
use crate::analysis::frame::{ColumnStorey, Rest};
use crate::analysis::geometry::encloses;
use crate::analysis::horizontal::Diaphragm;
use crate::analysis::load::Load;
use crate::codes::actions::sharing::{Stiffness, carried};
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch1_scope::main_storeys;
use crate::model::{MaterialKind, Point, Slab, Span};
use crate::text::{Label, Text};

pub const NOT_MIXED: Label = label("The building is no mixed system.", "ليست جملة البناء مختلطة.");

pub static RULE: Rule = Rule {
    name: "mixed-systems",
    source: Source::WallCode,
    clause: "9-1, 9-2",
    chapter: Chapter::Wall(9),
    title: label("The kind of mixed system", "نوع الجملة المختلطة"),
    explanation: label(
        "Unreinforced walls follow chapters 4 to 7, with service loads. Reinforced members follow the concrete code, with factored loads.",
        "تُحسب الجدران غير المسلحة وفق الفصول من 4 إلى 7 بأحمال الاستثمار، وتُحسب العناصر المسلحة وفق كود الخرسانة المسلحة بالأحمال المصعّدة.",
    ),
    method: Method::Checked { run, idle: NOT_MIXED },
    display: Display::Notes,
    special_study: false,
};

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

pub struct System {
    pub is_mixed: bool,
    /// From the lowest storey to the highest whose frame carries a bearing wall (9-1-2).
    pub under_walls: Range<usize>,
    /// The top storey, below any stair head.
    pub top: usize,
    /// For each storey, whether it is a frame and not a storey of walls.
    frames: Vec<bool>,
}

pub fn system(job: &Job) -> Rc<System> {
    job.shared(System::of)
}

impl System {
    fn of(job: &Job) -> Self {
        let (storeys, structure) = (&job.project.storeys, job.structure);
        let bearing = || structure.walls.iter().filter(|wall| is_plain(job, wall));
        let under_walls = 0..bearing().filter(|wall| is_on_frame(wall)).map(|wall| wall.storey).max().unwrap_or(0);
        let has_core = structure.walls.iter().any(|wall| is_reinforced(job, wall) && !storeys[wall.storey].basement);
        let has_columns = !structure.columns.is_empty() && !has_only_a_porch(job);
        let is_mixed = bearing().next().is_some() && (has_core || has_columns || !under_walls.is_empty());
        let top = main_storeys(job).saturating_sub(1);
        let is_frame = |storey: usize| {
            let mut own = structure.in_storey(storey).iter().filter(|wall| is_plain(job, wall));
            if under_walls.contains(&storey) {
                return own.all(|wall| is_on_perimeter(job, wall));
            }
            let is_over_walls = bearing().any(|wall| wall.storey < storey);
            let has_columns = !structure.columns_in(storey).is_empty();
            storey >= top && is_over_walls && has_columns && (own.next().is_none() || !is_held(job, storey))
        };
        let frames = (0..storeys.len()).map(|storey| is_mixed && is_frame(storey)).collect();
        Self { is_mixed, under_walls, top, frames }
    }
}

fn has_only_a_porch(job: &Job) -> bool {
    let structure = job.structure;
    let is_of_porch = |column: &ColumnStorey| {
        let (rooms, reach) = (&structure.rooms[column.storey], column.size.length() / 2.0);
        let is_beside = |wall: &WallStorey| {
            wall.axis.across(column.at).abs() <= reach + wall.thickness / 2.0
                && wall.axis.whole().distance(wall.axis.along(column.at)) <= reach
        };
        let is_over = |slab: &Slab| *slab.storeys.end() > column.storey && slab.covers(column.at, reach);
        column.stands_on.is_none()
            && !rooms.is_empty()
            && !rooms.iter().any(|room| encloses(room, column.at))
            && !structure.in_storey(column.storey).iter().any(is_beside)
            && !job.project.slabs.iter().any(is_over)
    };
    let load: f64 = job.takedown.columns.iter().map(|column| column.total().total()).sum();
    !structure.columns.is_empty()
        && structure.columns.iter().all(is_of_porch)
        && load <= 0.1 * carried(job, 0, Load::total).weight
}

/// Whether a storey is a frame under the walls (9-6) or over them (9-7). The limits on a plan of walls leave it out.
pub fn is_frame(job: &Job, storey: usize) -> bool {
    system(job).frames[storey]
}

pub fn has_walls_on_frame(job: &Job) -> bool {
    !system(job).under_walls.is_empty()
}

/// Whether a column stands in a storey whose frame, or one above it, carries bearing walls.
pub fn is_under_walls(job: &Job, column: &ColumnStorey) -> bool {
    system(job).under_walls.contains(&column.storey)
}

/// Whether a storey's bearing walls hold its slab both ways and against turning. Walls that only brace
/// may be taken out of a shop, so a frame does not lean on them.
pub fn is_held(job: &Job, storey: usize) -> bool {
    let stiffness = job.shared(Stiffness::of);
    let springs = job.structure.in_storey(storey).iter().zip(&stiffness.diaphragms[storey].springs);
    Diaphragm::on(springs.filter(|(wall, _)| wall.is_bearing()).map(|(_, spring)| *spring).collect()).is_held
}

pub fn is_reinforced(job: &Job, wall: &WallStorey) -> bool {
    job.material(wall).kind == MaterialKind::ReinforcedConcrete
}

/// A bearing wall with no reinforcement.
pub fn is_plain(job: &Job, wall: &WallStorey) -> bool {
    wall.is_bearing() && !is_reinforced(job, wall)
}

pub fn is_on_frame(wall: &WallStorey) -> bool {
    wall.is_bearing() && wall.on_beams.iter().any(|seat| seat.on_frame)
}

/// Whether a storey's ceiling, less its cantilevers, lies over a point.
pub fn is_covered(job: &Job, storey: usize, point: Point) -> bool {
    let mut slabs = job.project.slabs.iter().filter(|slab| slab.storeys.contains(&storey));
    slabs.any(|slab| slab.span.value != Span::Cantilever && slab.covers(point, 0.0))
}

/// In an open storey no room is closed, so the ceiling tells the inside from the outside.
pub fn is_on_perimeter(job: &Job, wall: &WallStorey) -> bool {
    let is_inside = |share: f64| {
        let beside = |side: f64| wall.axis.at(share * wall.axis.length) + wall.axis.normal() * (side * wall.thickness);
        [1.0, -1.0].into_iter().all(|side| is_covered(job, wall.storey, beside(side)))
    };
    wall.is_external() && ![0.1, 0.3, 0.5, 0.7, 0.9].into_iter().any(is_inside)
}

fn run(job: &Job, findings: &mut Findings) {
    let system = system(job);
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
