//! 1-2 and 1-3: a hollow-block slab from its parts, and finishes and stored goods from their layers.

use super::slabs::{DEPTH, SELF_WEIGHT};
use crate::calc::prelude::*;
use crate::loads::REINFORCED_CONCRETE;
use crate::loads::wall_weight::GAMMA;
use crate::model::slab_details::{FillerBlock, Layer, LayerRole, SlabDetail};
use crate::model::{Choice, Slab, Span};

symbols! {
    BLOCK_HEIGHT: Length = SIZE, "h_block", "h_b", "block height", "ارتفاع البلوك";
    BLOCK_WIDTH: Length = SIZE, "b_block", "b_b", "mean width of a block", "العرض الوسطي للبلوكة";
    BLOCK_LENGTH: Length = SIZE, "l_block", "l_b", "length of a block", "طول البلوكة";
    BLOCK_WEIGHT: Force = FORCE, "W_block", "W_b", "weight of a block", "وزن البلوكة";
    RIB_SPACING: Length = SIZE, "s_ribs", "s", "rib spacing", "تباعد الأعصاب";
    THICKNESS: Length = SIZE, "t_layer", "t", "thickness of the layer", "سماكة الطبقة";
    FINISHES: Stress = AREA_LOAD, "g_layers", "g_l", "layers of finish", "طبقات التغطية";
    STORED: Stress = AREA_LOAD, "p_stored", "p_st", "stored goods", "المواد المخزنة";
}

static BLOCK_SIZE: Reading = Reading::of(
    Source::Annex1,
    "table 1-8",
    "The blocks' weights are taken in kg, for a block 20 cm long, which is the length that they imply.",
    "تؤخذ أوزان البلوك بالكيلوغرام لبلوكة طولها 20 cm، وهو الطول الذي يُستنتج من تلك الأوزان.",
);

/// Table 1-8: heights in cm, and the weights in kg of the four blocks.
const HEIGHTS: [f64; 13] = [14.0, 16.0, 18.0, 20.0, 22.0, 24.0, 25.0, 26.0, 28.0, 30.0, 32.0, 34.0, 36.0];
const WEIGHTS: [[f64; 13]; 4] = [
    [9.4, 10.0, 10.6, 11.2, 11.8, 12.4, 12.7, 13.0, 13.6, 14.2, 14.8, 15.4, 16.0],
    [10.0, 10.6, 11.2, 11.8, 12.4, 13.0, 13.3, 13.6, 14.2, 14.8, 15.4, 16.0, 16.6],
    [10.9, 11.6, 12.4, 13.1, 13.8, 14.5, 14.9, 15.2, 16.0, 16.7, 17.4, 18.1, 18.8],
    [11.6, 12.4, 13.1, 13.8, 14.5, 15.2, 15.6, 16.0, 16.7, 17.4, 18.1, 18.8, 19.6],
];

/// The slab's own weight. None if it is not given by its blocks, or `calc` lacks input.
pub fn hollow_blocks(calc: &mut Calc, slab: &Slab, detail: &SlabDetail) -> Option<Stress> {
    if !detail.has_blocks() || slab.self_weight.value.is_some() {
        return None;
    }
    let (height, spacing) =
        (calc.required(&BLOCK_HEIGHT, detail.block_height), calc.required(&RIB_SPACING, detail.rib_spacing));
    let Some(block) = detail.block.value else {
        calc.lacks(detail.block.cell, label("Filler block", "بلوك الهوردي"));
        return None;
    };
    let (height, spacing) = (height?, spacing?);
    let Some(rows) = bracket(calc, height, &HEIGHTS, CM).filter(|_| slab.span.value != Span::TwoWay) else {
        calc.note(label(
            "Table 1-8 serves ribs that run one way, with blocks from 14 to 36 cm high.",
            "يصلح الجدول 1-8 للأعصاب باتجاه واحد وللبلوك بارتفاع من 14 إلى 36 cm.",
        ));
        return calc.required(&SELF_WEIGHT, slab.self_weight);
    };
    calc.relies_on(&BLOCK_SIZE);
    let place = text!("table 1-8, {block}", "الجدول 1-8، {block}", block);
    let is_narrow = matches!(block, FillerBlock::NarrowThin | FillerBlock::NarrowThick);
    let width = calc.cite(&BLOCK_WIDTH, if is_narrow { 0.335 } else { 0.365 }, place.clone());
    let length = calc.cite(&BLOCK_LENGTH, 0.2, place);
    let [low, high] = [rows.low, rows.high].map(|row| constant(WEIGHTS[block as usize][row], KGF));
    let weight = calc.equation("table 1-8", &BLOCK_WEIGHT, rows.between::<_, _, Weight>(height, low, high));
    let depth = calc.input(&DEPTH, slab.thickness);
    let gamma = calc.cite(&GAMMA, REINFORCED_CONCRETE, label("reinforced concrete", "خرسانة مسلحة"));
    Some(calc.step(&SELF_WEIGHT, gamma * (depth - height * width / spacing) + weight / (length * spacing)))
}

type Weight = Expr<typenum::P1, typenum::Z0>;

/// The weight of the layers of one role. None if there are none.
pub fn layers(calc: &mut Calc, detail: &SlabDetail, role: LayerRole) -> Option<Stress> {
    let mut weights = Vec::new();
    for (index, layer) in (1..).zip(&detail.layers).filter(|(_, layer)| layer.role == role) {
        let gamma = match (layer.unit_weight.given(), layer.substance) {
            (Some(given), _) => calc.input_indexed(&GAMMA, index, given),
            (None, Some(substance)) => calc.cite_indexed(&GAMMA, index, substance.unit_weights().1, substance.label()),
            (None, None) => {
                calc.required(&GAMMA, layer.unit_weight);
                continue;
            }
        };
        weights.push(gamma * calc.input_indexed(&THICKNESS, index, layer.thickness));
    }
    let symbol: &'static Symbol<Stress> = if role == LayerRole::Finish { &FINISHES } else { &STORED };
    detail.has_layers(role).then(|| calc.step(symbol, sum(weights)))
}

/// By how much the finishes are lighter if each has the lowest unit weight of its range.
pub fn doubt(detail: &SlabDetail) -> f64 {
    let range = |layer: &Layer| {
        let (least, most) = layer.substance.filter(|_| layer.unit_weight.value.is_none())?.unit_weights();
        Some((most - least) * layer.thickness.value)
    };
    detail.layers.iter().filter(|layer| layer.role == LayerRole::Finish).filter_map(range).sum()
}
