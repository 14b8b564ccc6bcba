//! The columns of `Walls` that give a wall an outer leaf.

use crate::input::sheets::building::materials;
use crate::input::sheets::prelude::*;
use crate::model::layout::{LeafTies, Leaves};

pub static COLUMNS: &[&Column] =
    &[&THICKNESS, &MATERIAL, &CAVITY, &INNER_FACING, &BEARING, &TIES, &TIE_SPACING, &TIE_COURSES, &TIE_DIAMETER];

static THICKNESS: Column = Column::number("Outer leaf", "الشريحة الخارجية", CM, 1.0, 100.0).rare().help(
    "The thickness of an outer leaf or facing. The row's own thickness, material and centre line are then those of the inner leaf or core.",
    "سماكة الشريحة الخارجية أو الإكساء. وتكون عندئذ سماكة السطر ومادته ومحوره للشريحة الداخلية أو للنواة.",
);
static MATERIAL: Column = Column::new("Outer material", "مادة الشريحة الخارجية", Kind::Reference(&[&materials::SHEET]))
    .rare()
    .help("Blank: that of the inner leaf.", "إذا تُركت فارغة: مادة الشريحة الداخلية.");
static CAVITY: Column = Column::number("Cavity", "الفراغ", CM, 0.0, 40.0)
    .rare()
    .help("Between the leaves. Blank: they are bonded together.", "بين الشريحتين. إذا تُرك فارغاً فهما ملتصقتان.");
static INNER_FACING: Column = Column::number("Inner facing", "الإكساء الداخلي", CM, 1.0, 100.0).rare().help(
    "For a concrete core with stone on both sides: the thickness of the inner stone.",
    "للنواة الخرسانية المكسوة بالحجر من وجهيها: سماكة الحجر الداخلي.",
);
static BEARING: Column =
    Column::number("Bearing on outer leaf", "الاستناد على الشريحة الخارجية", CM, 0.0, 100.0).rare().help(
        "How far the slab rests on it. Blank: not at all, so it is cladding and only adds weight.",
        "عرض استناد السقف عليها. إذا تُرك فارغاً فهي إكساء لا يُحسب إلا وزنه.",
    );
static TIES: Column = Column::choice::<LeafTies>("Leaf ties", "ربط الشريحتين").rare().help(
    "Through courses are at the footing, the ground and the top of a stone wall.",
    "المداميك الرابطة تكون عند الأساس ووجه الأرض وأعلى الجدار الحجري.",
);
static TIE_SPACING: Column = Column::number("Leaf tie spacing", "تباعد روابط الشريحتين", CM, 10.0, 300.0)
    .rare()
    .cured(Cure::CLOSER)
    .help("Of headers or steel ties, along a course.", "تباعد المسامير أو الروابط الفولاذية في المدماك.");
static TIE_COURSES: Column = Column::count("Leaf tie courses", "المداميك بين الروابط", 1.0, 30.0)
    .rare()
    .help("One course in this many is tied.", "يُربط مدماك واحد من كل هذا العدد.");
static TIE_DIAMETER: Column = Column::number("Leaf tie diameter", "قطر روابط الشريحتين", MM, 2.0, 20.0)
    .rare()
    .cured(Cure::THICKER_BAR)
    .help("Of steel ties between leaves of block.", "للروابط الفولاذية بين شريحتي البلوك.");

pub fn read(row: &Row, reading: &mut Reading) {
    let Some(wall) = reading.project.walls.iter().find(|wall| wall.cell == row.cell()) else { return };
    let (inner, slab_bearing) = (wall.material, wall.slab_bearing);
    let Some(thickness) = row.number(&THICKNESS).given() else {
        let is_filled = |column: &'static Column| {
            row.number(column).or(0.0) > 0.0
                || row.text(column).value.is_some()
                || row.choice::<LeafTies>(column).value.is_some()
        };
        if COLUMNS.iter().copied().any(is_filled) && !row.is_faulty(&THICKNESS) {
            reading.diagnostics.error(
                row.cell_of(&THICKNESS),
                label("An outer leaf is described, but has no thickness.", "وُصفت شريحة خارجية دون سماكتها."),
                label("Give it, or clear the leaf's other cells.", "أدخل سماكتها أو امسح بقية خلاياها."),
            );
        }
        return;
    };
    let leaves = Leaves {
        thickness,
        material: reading.material(row, &MATERIAL).unwrap_or(inner),
        cavity: row.number(&CAVITY).given().filter(|cavity| cavity.value > 0.0),
        inner_facing: row.number(&INNER_FACING).given(),
        bearing: row.number(&BEARING).given().filter(|bearing| bearing.value > 0.0),
        ties: row.choice(&TIES),
        tie_spacing: row.number(&TIE_SPACING),
        tie_courses: row.number(&TIE_COURSES),
        tie_diameter: row.number(&TIE_DIAMETER),
    };
    if let Some(bearing) = leaves.bearing {
        if !crate::calc::at_most(bearing.value, thickness.value) {
            reading.diagnostics.error(
                bearing.cell,
                label("The bearing is wider than the outer leaf.", "عرض الاستناد أكبر من سماكة الشريحة الخارجية."),
                label("Give at most the leaf's thickness.", "أدخل قيمة لا تزيد على سماكة الشريحة."),
            );
        }
        if slab_bearing.value.is_some() {
            reading.diagnostics.error(
                slab_bearing.cell,
                label(
                    "A slab that reaches the outer leaf rests on the whole of the inner one.",
                    "السقف الذي يصل إلى الشريحة الخارجية يستند على كامل الشريحة الداخلية.",
                ),
                label("Clear this cell.", "امسح هذه الخلية."),
            );
        }
    }
    let core = reading.project.materials.get(inner.value).map(|material| material.kind);
    let is_cast = leaves.cavity.is_none() && core.is_none_or(|core| !core.is_masonry() && !core.is_stone());
    if let Some(facing) = leaves.inner_facing.filter(|_| !is_cast) {
        reading.diagnostics.error(
            facing.cell,
            label(
                "Only a concrete core with no cavity can have an inner facing.",
                "لا يكون الإكساء الداخلي إلا لنواة خرسانية دون فراغ.",
            ),
            label("Clear this cell.", "امسح هذه الخلية."),
        );
    }
    if let Some(wall) = row.built(&mut reading.project.walls, |wall| wall.cell) {
        wall.leaves = Some(leaves);
    }
}
