//! `Layers`, `Partitions`, and the rare columns of `Slabs`.

use super::destination::slabs_in;
use super::{PLASTERED_FACES, face_weight, unused_unless};
use crate::input::sheets::building::slabs;
use crate::input::sheets::prelude::*;
use crate::model::Slab;
use crate::model::slab_details::{FillerBlock, Layer, LayerRole, Partition, PartitionDirection, SlabDetail};
use crate::model::unit_weights::Substance;

pub static COLUMNS: &[&Column] = &[&BLOCK, &BLOCK_HEIGHT, &RIB_SPACING, &SLOPE, &STORAGE_HEIGHT, &POINT_LOAD];

pub static LAYERS: Sheet = Sheet {
    name: label("Layers", "الطبقات"),
    purpose: label(
        "The finishes of a slab layer by layer, and goods that are stored on it.",
        "طبقات تغطية البلاطة، والمواد المخزنة فوقها.",
    ),
    shape: Shape::Rows,
    own_columns: &[&LAYER_SLAB, &FROM_STOREY, &TO_STOREY, &ROLE, &SUBSTANCE, &UNIT_WEIGHT, &LAYER_THICKNESS],
    standard: false,
    read: |rows, reading| rows.iter().for_each(|row| _ = layer(row, reading)),
};

pub static PARTITIONS: Sheet = Sheet {
    name: label("Partitions", "القواطع"),
    purpose: label(
        "Walls that stand on a slab. Each becomes an even load, beside any heavy partitions of the Slabs sheet. Light ones need Light partitions there too.",
        "الجدران المتوضعة على البلاطات. يتحول كل منها إلى حمل مكافئ منتظم يضاف إلى القواطع الثقيلة في ورقة البلاطات. ويلزم للخفيفة منها إدخال القواطع الخفيفة هناك أيضاً.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &PARTITION_SLAB,
        &FROM_STOREY,
        &TO_STOREY,
        &LENGTH,
        &HEIGHT,
        &THICKNESS,
        &WEIGHT,
        &PLASTERED_FACES,
        &DIRECTION,
        &EDGE_DISTANCE,
        &CONTINUOUS_ENDS,
    ],
    standard: false,
    read: |rows, reading| rows.iter().for_each(|row| _ = partition(row, reading)),
};

static BLOCK: Column = Column::choice::<FillerBlock>("Filler block", "بلوك الهوردي").help(
    "For a one-way hollow-block slab: the block's widths and shell in cm, from Annex 1 table 1-8.",
    "لبلاطة هوردي باتجاه واحد: عرضا البلوكة وسماكة جدارها بالسنتيمتر، من الجدول 1-8 في الملحق 1.",
);
static BLOCK_HEIGHT: Column = Column::number("Block height", "ارتفاع البلوك", CM, 8.0, 60.0)
    .help("The rest of the slab's thickness is its topping.", "باقي سماكة البلاطة هو بلاطة التغطية.");
static RIB_SPACING: Column = Column::number("Rib spacing", "تباعد الأعصاب", CM, 42.0, 100.0)
    .cured(Cure::CLOSER)
    .help("Centre to centre, with one block between ribs.", "بين المحاور، مع بلوكة واحدة بين كل عصبين.");
static SLOPE: Column = Column::number("Slope", "الميل", DEGREE, 0.0, 70.0).rare().help(
    "Of a roof or a flight. Its weight on plan grows, and over 25° its snow falls. Blank: level.",
    "ميل السطح أو الشاحط. يزداد به الوزن في المسقط، ويقل الثلج إذا تجاوز 25°. إذا تُرك فارغاً: أفقي.",
);
static STORAGE_HEIGHT: Column = Column::number("Storage height", "ارتفاع التخزين", M, 0.3, 15.0)
    .rare()
    .help("For a book, paper or cold store.", "لمخازن الكتب والورق وبرادات الخزن.");
static POINT_LOAD: Column = Column::number("Point load", "الحمل المركز", KN, 0.0, 500.0).rare().help(
    "The live load on a 30 cm square, for the slab's own design. Blank: by use.",
    "الحمل الحي على مربع ضلعه 30 cm لتصميم البلاطة نفسها. إذا تُرك فارغاً يؤخذ حسب الاستعمال.",
);
static LAYER_SLAB: Column = Column::new("Slab", "البلاطة", Kind::Reference(&[&slabs::SHEET]))
    .help("Blank: every slab in the row's storeys.", "إذا تُركت فارغة: كل البلاطات في طوابق السطر.");
static ROLE: Column = Column::choice::<LayerRole>("Kind", "النوع").help(
    "Finishes are dead load, beside any in the Slabs sheet. Stored goods are live load. Blank: a finish.",
    "التغطية حمل ميت يضاف إلى ما في ورقة البلاطات، والمواد المخزنة حمل حي. إذا تُرك فارغاً: تغطية.",
);
static SUBSTANCE: Column = Column::choice::<Substance>("Substance", "المادة")
    .help("From Annex 1, tables 1-1 to 1-6.", "من الجداول 1-1 إلى 1-6 في الملحق 1.");
static UNIT_WEIGHT: Column = Column::number("Unit weight", "الوزن الحجمي", KN_PER_M3, 0.1, 220.0)
    .help("Blank: that of the substance.", "إذا تُرك فارغاً يؤخذ حسب المادة.");
static LAYER_THICKNESS: Column = Column::number("Thickness", "السماكة", CM, 0.02, 1000.0)
    .required()
    .cured(Cure::Thicker)
    .help("The mean thickness, or the height of the stack.", "السماكة الوسطية، أو ارتفاع التخزين.");
static PARTITION_SLAB: Column = Column::new("Slab", "البلاطة", Kind::Reference(&[&slabs::SHEET]))
    .required()
    .help("The slab that it stands on.", "البلاطة التي يتوضع عليها القاطع.");
static LENGTH: Column =
    Column::number("Length", "الطول", M, 0.2, 100.0).required().help("On this slab.", "طوله على هذه البلاطة.");
static HEIGHT: Column =
    Column::number("Height", "الارتفاع", M, 0.3, 10.0).required().help("Of the partition.", "ارتفاع القاطع.");
static THICKNESS: Column = Column::number("Thickness", "السماكة", CM, 2.0, 50.0)
    .required()
    .cured(Cure::Thicker)
    .help("Without plaster.", "دون الطينة.");
static WEIGHT: Column = face_weight().required();
static DIRECTION: Column = Column::choice::<PartitionDirection>("Direction", "الاتجاه")
    .help("Needed on a one-way slab or a cantilever.", "لازم على البلاطة باتجاه واحد وعلى الظفر.");
static EDGE_DISTANCE: Column = Column::number("Edge distance", "البعد عن الطرف", M, 0.0, 100.0).help(
    "For one along the span: to the slab's nearer side edge. Blank: on the edge.",
    "للقاطع الموازي للمجاز: بعده عن الطرف الجانبي الأقرب للبلاطة. إذا تُرك فارغاً: على الطرف.",
);
static CONTINUOUS_ENDS: Column = Column::count("Continuous ends", "الأطراف المستمرة", 0.0, 2.0).help(
    "For one across the span: at how many ends the slab is continuous. Blank: none.",
    "للقاطع المتعامد مع المجاز: عدد أطراف البلاطة المستمرة. إذا تُركت فارغة: استناد بسيط.",
);

pub fn read(row: &Row, reading: &mut Reading) {
    let (slab, height) = (reading.project.slabs.iter().find(|slab| slab.cell == row.cell()), row.number(&BLOCK_HEIGHT));
    let is_too_high = |slab: &Slab| slab.thickness.value > 0.0 && height.or(0.0) >= slab.thickness.value;
    let has_weight = slab.is_some_and(|slab| slab.self_weight.value.is_some());
    if slab.is_some_and(is_too_high) {
        reading.diagnostics.error(
            height.cell,
            label("The block leaves the slab no topping.", "لا يترك البلوك سماكة لبلاطة التغطية."),
            label(
                "Under Thickness, give the block and its topping together.",
                "أدخل في عمود السماكة مجموع البلوك وبلاطة التغطية.",
            ),
        );
    }
    if has_weight && row.choice::<FillerBlock>(&BLOCK).value.is_some() {
        reading.diagnostics.warn(
            row.cell_of(&BLOCK),
            label(
                "The slab's self weight is given, so its blocks are not weighed.",
                "أُدخل الوزن الذاتي للبلاطة، فلم يُحسب من البلوك.",
            ),
            label("Keep one of the two.", "أبقِ أحدهما فقط."),
        );
    }
    let Some(Slab { detail, .. }) = row.built(&mut reading.project.slabs, |slab| slab.cell) else { return };
    detail.block = row.choice(&BLOCK);
    detail.block_height = row.number(&BLOCK_HEIGHT);
    detail.rib_spacing = row.number(&RIB_SPACING);
    detail.slope = row.number(&SLOPE);
    detail.storage_height = row.number(&STORAGE_HEIGHT);
    detail.point_load = row.number(&POINT_LOAD);
}

fn layer(row: &Row, reading: &mut Reading) -> Option<()> {
    let layer = Layer {
        role: row.choice(&ROLE).or(LayerRole::Finish),
        substance: row.choice(&SUBSTANCE).value,
        unit_weight: row.number(&UNIT_WEIGHT),
        thickness: row.number(&LAYER_THICKNESS).given()?,
    };
    add_to_slabs(row, &LAYER_SLAB, reading, |detail| detail.layers.push(layer.clone()))
}

fn partition(row: &Row, reading: &mut Reading) -> Option<()> {
    let partition = Partition {
        length: row.number(&LENGTH).given()?,
        height: row.number(&HEIGHT).given()?,
        thickness: row.number(&THICKNESS).given()?,
        weight: row.number(&WEIGHT).given()?,
        plastered_faces: row.number(&PLASTERED_FACES),
        direction: row.choice(&DIRECTION),
        edge_distance: row.number(&EDGE_DISTANCE),
        continuous_ends: row.number(&CONTINUOUS_ENDS),
    };
    for (direction, column) in
        [(PartitionDirection::Along, &EDGE_DISTANCE), (PartitionDirection::Across, &CONTINUOUS_ENDS)]
    {
        unused_unless(partition.direction.value == Some(direction), &[column], row, reading);
    }
    add_to_slabs(row, &PARTITION_SLAB, reading, |detail| detail.partitions.push(partition.clone()))
}

/// A row of `Slabs` has one load for all of its storeys, so it must be taken whole.
fn add_to_slabs(row: &Row, id: &'static Column, reading: &mut Reading, add: impl Fn(&mut SlabDetail)) -> Option<()> {
    let storeys = reading.storeys(row).filter(|_| !row.is_faulty(id))?;
    for slab in slabs_in(row, row.text(id).value.as_deref(), reading)? {
        if !slab.storeys.iter().all(|storey| storeys.contains(storey)) {
            reading.diagnostics.error(
                row.cell_of(&FROM_STOREY),
                text!(
                    "These storeys take in only a part of the slab at {place}.",
                    "لا تشمل هذه الطوابق إلا جزءاً من طوابق البلاطة المدخلة في {place}.",
                    place = reading.project.place(slab.cell)
                ),
                label(
                    "Give those storeys a row of their own in Slabs.",
                    "خصّص لتلك الطوابق سطراً مستقلاً في ورقة البلاطات.",
                ),
            );
        }
        reading.project.slabs.iter_mut().filter(|own| own.cell == slab.cell).for_each(|own| add(&mut own.detail));
    }
    Some(())
}
