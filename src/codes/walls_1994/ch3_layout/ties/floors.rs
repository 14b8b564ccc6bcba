//! 3-4-3: how each kind of floor is tied to the ring beams.

use crate::codes::prelude::*;
use crate::model::layout::{Floor, FloorKind};
use crate::model::symbols::CONCRETE_STRENGTH;

pub static RULE: Check = Rule {
    name: "floor-connection",
    source: Source::WallCode,
    clause: "3-4-3",
    chapter: Chapter::Wall(3),
    title: label("Floors and ring beams", "اتصال السقف بالروابط الأفقية"),
    explanation: label(
        "A concrete floor is cast with the ring beams. Any other is anchored in them: precast planks under a 4 cm topping with a 4 mm mesh at 20 cm, and room-sized panels with a gap as wide as 10 cm and the tie columns.",
        "يُصب السقف الخرساني مع الروابط، ويُثبَّت فيها كل سقف آخر: البلاطات مسبقة الصنع تحت طبقة تغطية 4 cm بشبكة 4 mm كل 20 cm، والألواح الكبيرة بفراغ لا يقل عن 10 cm ولا عن عرض الرابط الشاقولي.",
    ),
    display: Display::Worked,
}
.checked_by(run, NO_BUILDING);

static CAST_IN_PLACE: Reading = Reading::assumed(
    Source::WallCode,
    "3-4-3",
    "A floor whose type is not given is reinforced concrete, cast in place in one pour with its ring beams.",
    "السقف الذي لم يُدخل نوعه من الخرسانة المسلحة المصبوبة في المكان مع روابطه الأفقية دفعة واحدة.",
);

const ONE_POUR: Label = label(
    "Fix the slab's steel with that of the ring beams and cast them together, in concrete of at least 150 kgf/cm².",
    "يُربط تسليح البلاطة مع تسليح الروابط ويُصبان معاً، بخرسانة لا تقل مقاومتها عن 150 kgf/cm².",
);

symbols! {
    TOPPING: Length = SIZE, "t_topping", "t_top", "thickness of the topping", "سماكة طبقة التغطية";
    MESH: Length = FINE, "phi_mesh", "φ_m", "diameter of the mesh", "قطر الشبكة";
    MESH_SPACING: Length = SIZE, "s_mesh", "s_m", "spacing of the mesh", "تباعد الشبكة";
    GAP: Length = SIZE, "gap", "g", "gap between the panels", "الفراغ بين الألواح";
    TIE: Length = SIZE, "b_tie", "b_tie", "widest tie column", "أكبر عرض لرابط شاقولي" from Input;
}

fn run(job: &Job, findings: &mut Findings) {
    let floors = &job.project.layout.floors;
    if job.structure.walls.iter().any(|wall| !floors.iter().any(|floor| floor.storeys.contains(wall.storey))) {
        findings.check(Subject::building(), |calc| {
            calc.relies_on(&CAST_IN_PLACE);
            calc.note(ONE_POUR);
        });
    }
    for floor in floors {
        let kind = Part::named(floor.kind.value.label());
        let subject = Subject::building().storey(floor.storeys.lowest).part(kind).cell(floor.kind.cell);
        findings.check(subject, |calc| work(calc, job, floor));
    }
}

fn work(calc: &mut Calc, job: &Job, floor: &Floor) {
    match floor.kind.value {
        FloorKind::CastInPlace => {
            calc.note(ONE_POUR);
            if let Some(concrete) = calc.required(&CONCRETE_STRENGTH, floor.concrete) {
                calc.at_least(concrete, constant(150.0, KGF_PER_CM2));
            }
        }
        FloorKind::PrecastPlanks => planks(calc, floor),
        FloorKind::PrecastPanels => panels(calc, job, floor),
        FloorKind::Timber | FloorKind::Steel => calc.warn(label(
            "The sharing of horizontal force takes each floor as rigid in its plane. See that this one is braced to be so.",
            "يفترض توزيع القوى الأفقية أن السقف صلد في مستويه، فيجب تربيط هذا السقف ليحقق ذلك.",
        )),
    }
    match floor.anchored.value {
        Some(true) => calc.pass(label("It is anchored in the ring beams.", "السقف مثبت في الروابط الأفقية.")),
        Some(false) => calc.fail(label("It is not anchored in the ring beams.", "السقف غير مثبت في الروابط الأفقية.")),
        None if floor.kind.value == FloorKind::CastInPlace => {}
        None => calc.lacks(floor.anchored.cell, label("whether the floor is anchored", "تثبيت السقف في الروابط")),
    }
}

fn planks(calc: &mut Calc, floor: &Floor) {
    if let Some(topping) = calc.required(&TOPPING, floor.topping) {
        calc.at_least(topping, constant(4.0, CM));
    }
    if let Some(mesh) = calc.required(&MESH, floor.mesh_diameter) {
        calc.at_least(mesh, constant(4.0, MM));
    }
    if let Some(spacing) = calc.required(&MESH_SPACING, floor.mesh_spacing) {
        calc.at_most(spacing, constant(20.0, CM));
    }
    calc.note(label("Cast the topping with the ring beams.", "تُصب طبقة التغطية مع الروابط الأفقية."));
}

fn panels(calc: &mut Calc, job: &Job, floor: &Floor) {
    let Some(gap) = calc.required(&GAP, floor.joint_width) else { return };
    let ties = &job.ties;
    let rows = ties.columns[floor.storeys.iter()].iter().flatten().map(|tie| &job.project.layout.tie_columns[tie.row]);
    match rows.map(|row| row.width.value.max(row.depth.value)).reduce(f64::max) {
        Some(widest) => calc.at_least(gap, greatest(TIE.of(widest), constant(10.0, CM))),
        None => calc.at_least(gap, constant(10.0, CM)),
    };
}
