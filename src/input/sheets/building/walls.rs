//! `Walls`

use super::axes::{END, START};
use crate::geometry::Axis;
use crate::input::sheets::prelude::*;
use crate::model::{TypedLine, Wall, WallBase, WallRole};

pub static SHEET: Sheet = Sheet {
    name: label("Walls", "الجدران"),
    purpose: label(
        "Bearing and bracing walls, between axes or by coordinates. Partitions are a load on the slab.",
        "الجدران الحاملة والداعمة، بين المحاور أو بالإحداثيات. أما القواطع فتُدخل حملاً على البلاطة.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &FROM_STOREY,
        &TO_STOREY,
        &START,
        &END,
        &X1,
        &Y1,
        &X2,
        &Y2,
        &THICKNESS,
        &MATERIAL,
        &LINE,
        &ROLE,
        &RESTRAINT,
        &SLAB_BEARING,
        &BASE,
        &PLASTERED_FACES,
        &FULL_LINTELS,
        &DOWELS,
        &WIND_MOMENT,
        &EXISTING,
    ],
    standard: true,
    read,
};

/// In metres.
const LENGTHS: std::ops::RangeInclusive<f64> = 0.1..=200.0;

pub static ID: Column = Column::new("ID", "الرمز", Kind::Id { unique: false }).required().help(
    "One ID on several rows is one wall that changes between storeys.",
    "تكرار الرمز في عدة أسطر يعني جداراً واحداً يتغير بين الطوابق.",
);
pub static X1: Column = coordinate("X1").help(
    "The first point. Positions are measured from it. An end may stop anywhere in the wall that it meets.",
    "النقطة الأولى، ومنها تُقاس المواضع. يجوز أن ينتهي الجدار في أي موضع من سماكة الجدار الذي يلاقيه.",
);
pub static Y1: Column = coordinate("Y1").help("The first point.", "النقطة الأولى للجدار.");
pub static X2: Column = coordinate("X2").help("The last point.", "النقطة الأخيرة للجدار.");
pub static Y2: Column = coordinate("Y2").help("The last point.", "النقطة الأخيرة للجدار.");
pub static THICKNESS: Column = Column::number("Thickness", "السماكة", CM, 5.0, 150.0)
    .required()
    .cured(Cure::Thicker)
    .help("The structural thickness, without plaster.", "السماكة الإنشائية دون الطينة.");
static LINE: Column = Column::choice::<TypedLine>("Line", "خط الرسم").help(
    "What the two points lie on, looking from the first to the last. Blank: the centre line.",
    "ما تقع عليه النقطتان، بالنظر من الأولى نحو الأخيرة. إذا تُرك فارغاً: محور الجدار.",
);
static ROLE: Column = Column::choice::<WallRole>("Role", "الوظيفة").formerly("الدور").help(
    "A bracing wall is cut off from the slab above and carries only itself. Blank: bearing.",
    "الجدار الداعم مفصول عن السقف ولا يحمل إلا وزنه. إذا تُرك فارغاً: حامل.",
);
pub static RESTRAINT: Column = Column::number("Restraint", "معامل الطول الحسابي", NONE, 1.0, 2.0).help(
    "H0/H of 5-3-1: 1 if held at top and bottom, up to 2 if free at the top, where wind bends it as a cantilever. Blank: 1 under a slab.",
    "النسبة H0/H في البند 5-3-1: تساوي 1 للجدار الممسوك من أعلاه وأسفله، وتبلغ 2 للحر من الأعلى فيعمل ظفراً مع الرياح. إذا تُركت فارغة: 1 للجدار الذي تعلوه بلاطة.",
);
pub static SLAB_BEARING: Column =
    Column::number("Slab bearing", "استناد البلاطة", CM, 5.0, 150.0).cured(Cure::LARGER).help(
        "How far a slab on one side rests on the wall (f of 4-5). Blank: the whole thickness.",
        "عرض استناد البلاطة من جهة واحدة على الجدار (f في البند 4-5). إذا تُرك فارغاً: كامل السماكة.",
    );
static BASE: Column = Column::choice::<WallBase>("Stands on", "يستند على").rare().help(
    "For a wall that starts on the ground above the lowest storey, as on a slope. Blank: the wall below or, beside a basement, its own footing.",
    "لجدار يبدأ من الأرض فوق الطابق الأدنى، كما في الأرض المنحدرة. إذا تُرك فارغاً: الجدار الذي تحته، أو أساسه الخاص إن كان بجوار قبو.",
);
static PLASTERED_FACES: Column = Column::count("Plastered faces", "الأوجه المطينة", 0.0, 2.0)
    .rare()
    .help("Each weighs 0.44 kN/m². Blank: 2.", "وزن الوجه الواحد 0.44 kN/m². إذا تُرك فارغاً: 2.");
static FULL_LINTELS: Column = Column::flag("Full lintels", "أعتاب بكامل السماكة").rare().help(
    "Whether the lintels are as thick as the wall (5-3-3). Blank: yes.",
    "هل الأعتاب بكامل سماكة الجدار (5-3-3)؟ إذا تُرك فارغاً: نعم.",
);
static DOWELS: Column = Column::flag("Dowels", "تشاريك").rare().help(
    "Whether bars take the tension at a concrete wall's casting joints (5-7-2). Blank: no.",
    "هل توجد قضبان تتحمل الشد عند فواصل صب الجدار الخرساني (5-7-2)؟ إذا تُرك فارغاً: لا.",
);

static WIND_MOMENT: Column =
    Column::number("Wind moment coefficient", "معامل عزم الرياح", NONE, 0.02, 0.5).rare().help(
        "k of M = k p H² for this wall, from a study of its supports. Blank: that of the project.",
        "k في العلاقة M = k p H² لهذا الجدار، من دراسة استناده. إذا تُرك فارغاً: قيمة المشروع.",
    );

static EXISTING: Column = Column::flag("Existing", "قائم").help(
    "Yes for a wall that stands already. It is checked as any other, but no remedy, sizing or design changes it. Blank: no.",
    "«نعم» لجدار مبني سابقاً. يُحقق كغيره، لكن لا يغيّره علاج ولا اختيار سماكات ولا تصميم. إذا تُرك فارغاً: لا.",
);

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        match wall(row, reading).filter(|wall| is_sound(wall, row, reading)) {
            Some(wall) => reading.project.walls.push(wall),
            None => reading.plan_is_whole = false,
        }
    }
}

fn wall(row: &Row, reading: &mut Reading) -> Option<Wall> {
    // A faulty thickness or material is already reported; the wall stays, so that the plan is still checked.
    let material =
        reading.material(row, &MATERIAL).unwrap_or(Given { value: usize::MAX, cell: row.cell_of(&MATERIAL) });
    let thickness = Given { value: row.number(&THICKNESS).or(0.3), cell: row.cell_of(&THICKNESS) };
    let (storeys, ends) = (reading.storeys(row), reading.ends(row, [[&X1, &Y1], [&X2, &Y2]]));
    let typed_offset = match row.choice(&LINE).or(TypedLine::Centre) {
        TypedLine::Centre => 0.0,
        TypedLine::LeftFace => thickness.value / 2.0,
        TypedLine::RightFace => -thickness.value / 2.0,
    };
    let [first, last] = ends.filter(|_| !row.is_faulty(&LINE))?;
    let [start, end] = [first, last]
        .map(|point| if first == last { point } else { point - Axis::between(first, last).normal() * typed_offset });
    Some(Wall {
        storeys: storeys?,
        id: row.text(&ID).value?,
        cell: row.cell(),
        start,
        end,
        typed_offset,
        thickness,
        material,
        role: row.choice(&ROLE).or(WallRole::Bearing),
        restraint: row.number(&RESTRAINT),
        slab_bearing: row.number(&SLAB_BEARING),
        plastered_faces: row.number(&PLASTERED_FACES),
        full_lintels: row.flag(&FULL_LINTELS).or(true),
        dowels: row.flag(&DOWELS).or(false),
        is_existing: row.flag(&EXISTING).or(false),
        base: row.choice(&BASE),
        leaves: None,
        wind_moment_coefficient: row.number(&WIND_MOMENT),
        cast_length: Field::default(),
    })
}

fn is_sound(wall: &Wall, row: &Row, reading: &mut Reading) -> bool {
    if wall.slab_bearing.value.is_some_and(|bearing| !crate::calc::at_most(bearing, wall.thickness.value))
        && !row.is_faulty(&THICKNESS)
    {
        reading.diagnostics.error(
            wall.slab_bearing.cell,
            text!("The slab's bearing is wider than the wall.", "عرض استناد البلاطة أكبر من سماكة الجدار."),
            text!(
                "Give at most the wall's thickness, or leave it blank.",
                "أدخل قيمة لا تزيد على سماكة الجدار أو اترك الخلية فارغة."
            ),
        );
    }
    let length = wall.length();
    if !LENGTHS.contains(&length) {
        reading.diagnostics.error(
            row.cell_of(if row.text(&END).value.is_some() { &END } else { &X2 }),
            text!("Wall {id} is {length} m long.", "طول الجدار {id} يساوي {length} m.", id = wall.id, length),
            text!(
                "Check its two points: they are in metres, {least} to {most} m apart.",
                "دقّق إحداثيات نقطتيه: تُعطى بالمتر ويكون البعد بينهما من {least} إلى {most} m.",
                least = LENGTHS.start(),
                most = LENGTHS.end()
            ),
        );
        return false;
    }
    let shares_storey = |other: &&Wall| other.id == wall.id && other.storeys.overlaps(wall.storeys);
    let Some(twin) = reading.project.walls.iter().find(shares_storey) else { return true };
    reading.diagnostics.error(
        wall.cell,
        text!(
            "Wall {id} is already given for this storey, at {place}.",
            "الجدار {id} معرَّف لهذا الطابق في {place}.",
            id = wall.id,
            place = reading.project.place(twin.cell)
        ),
        text!(
            "Give another wall its own ID, or give the two rows different storeys.",
            "أعطِ الجدار الآخر رمزاً خاصاً به، أو اجعل لكل سطر طوابق مختلفة."
        ),
    );
    false
}
