//! 1-4 and 2-4: the even load that stands for the partitions on a slab.

use crate::calc::prelude::*;
use crate::loads::wall_weight::with_plaster;
use crate::model::Span;
use crate::model::slab_details::{Partition, PartitionDirection, SlabDetail};
use crate::plan::slabs::SlabStorey;
use crate::plan::slabs::Spanning;

symbols! {
    SPAN: Length = DISTANCE, "L", "L", "span of the slab", "مجاز البلاطة" from Plan;
    BREADTH: Length = DISTANCE, "B", "B", "the slab's other side", "الضلع الآخر للبلاطة" from Plan;
    LENGTH: Length = DISTANCE, "l_p", "l", "length of the partition", "طول القاطع";
    HEIGHT: Length = DISTANCE, "H_p", "H", "height of the partition", "ارتفاع القاطع";
    THICKNESS: Length = SIZE, "h_p", "h_p", "thickness of the partition", "سماكة القاطع";
    EDGE: Length = DISTANCE, "h", "h", "distance to the slab's side edge", "البعد عن الطرف الجانبي للبلاطة";
    LINE: LineLoad = LINE_LOAD, "Wp", "W_p", "weight of a metre of it", "وزن المتر الطولي منه";
    WIDTH: Length = DISTANCE, "e", "e", "effective width", "العرض الفعال";
    EQUIVALENT: Stress = AREA_LOAD, "We", "W_e", "equivalent load", "الحمل المكافئ";
    HEAVY: Stress = AREA_LOAD, "g_walls", "g_e", "partitions that are dead load", "القواطع المعدودة حملاً ميتاً";
    THIN: Stress = AREA_LOAD, "p_thin", "p_t", "thin heavy partitions", "القواطع الثقيلة الرقيقة";
    LIGHT: Stress = AREA_LOAD, "p_light", "p_e", "light partitions, by 1-4", "القواطع الخفيفة وفق 1-4";
    FROM_CHART: Stress = AREA_LOAD, "p_chart", "p_c", "light partitions, by figure 2-1", "القواطع الخفيفة وفق الشكل 2-1";
    pub MOVABLE: Stress = AREA_LOAD, "p_partitions", "p_p", "partitions that are live load", "القواطع المعدودة حملاً حياً";
}

static WHOLE_SLAB: Reading = Reading::assumed(
    Source::Annex1,
    "1-4",
    "The equivalent loads of a slab's partitions are added up over the whole slab. What they have beyond the real weight is a surcharge, which neither helps nor counts as seismic weight.",
    "تُجمع الأحمال المكافئة لقواطع البلاطة على كامل مساحتها. وما زاد منها على الوزن الفعلي زيادةٌ لا تُعد حملاً مساعداً ولا وزناً زلزالياً.",
);
static AT_THE_TIP: Reading = Reading::assumed(
    Source::Annex1,
    "1-4-2",
    "A cantilever spans its shorter side. A partition across it stands at its tip, and becomes the even load that gives the same moment.",
    "مجاز الظفر هو ضلعه الأقصر. ويُفترض القاطع المتعامد معه عند طرفه الحر، ويُستعاض عنه بالحمل المنتظم الذي يعطي العزم نفسه.",
);
static RIBBED: Reading = Reading::of(
    Source::Annex1,
    "1-4-4",
    "Of the two effective widths of a slab that is not solid, the smaller is taken, and at most 3 m.",
    "يؤخذ الأصغر من العرضين الفعالين للبلاطة غير المصمتة، على ألا يزيد على 3 m.",
);

#[derive(Clone, Copy, Default)]
pub struct Partitions {
    /// Those of the `Partitions` sheet.
    pub dead: Option<Stress>,
    /// The real weight in `dead`, spread over the slab.
    pub weight: f64,
    /// With the slab's own `Light partitions`.
    pub live: Option<Stress>,
}

/// For use in another working.
pub fn carried(calc: &mut Calc, slab: &SlabStorey, detail: &SlabDetail) -> Partitions {
    let mut own = Calc::new();
    let partitions = work(&mut own, slab, detail);
    calc.depends_on(&own);
    partitions
        .unwrap_or_else(|| Partitions { live: calc.optional(&MOVABLE, slab.light_partitions), ..Partitions::default() })
}

pub fn work(calc: &mut Calc, slab: &SlabStorey, detail: &SlabDetail) -> Option<Partitions> {
    detail.partitions.first()?;
    calc.relies_on(&WHOLE_SLAB);
    let (mut heavy, mut thin, mut light, mut weight) = (Vec::new(), Vec::new(), Vec::new(), 0.0);
    for (index, partition) in (1..).zip(&detail.partitions) {
        calc.note(text!("Partition {index}", "القاطع {index}", index));
        let face = with_plaster(calc, partition.weight, partition.plastered_faces);
        let height = calc.input(&HEIGHT, partition.height);
        let line = calc.step(&LINE, face * height);
        let Some(even) = equivalent(calc, slab, detail, partition, line, index) else { continue };
        let thickness = calc.input(&THICKNESS, partition.thickness);
        if !calc.branch(face, AtLeast, constant(1.5, KN_PER_M2)) {
            light.push(even);
        } else if calc.branch(thickness, AtLeast, constant(10.0, CM)) {
            heavy.push(even);
            weight += line.value() * partition.length.value / slab.outline.area();
        } else {
            thin.push(even);
        }
    }
    let mut total = |symbol, parts: Vec<Stress>| (!parts.is_empty()).then(|| calc.step(symbol, sum(parts)));
    let (dead, thin, light) = (total(&HEAVY, heavy), total(&THIN, thin), total(&LIGHT, light));
    // Our copy lacks figure 2-1, so its reading is an input.
    let is_read = light.is_some() || slab.light_partitions.value.is_some();
    let chart = is_read.then(|| calc.required(&FROM_CHART, slab.light_partitions)).flatten();
    let light = chart.into_iter().chain(light).map(Term::expr).reduce(greatest);
    let movable: Vec<_> = thin.map(Term::expr).into_iter().chain(light).collect();
    let live = (!movable.is_empty()).then(|| calc.step(&MOVABLE, sum(movable)));
    Some(Partitions { dead, weight, live })
}

/// A row that is longer than the slab stands for several partitions.
fn equivalent(
    calc: &mut Calc,
    slab: &SlabStorey,
    detail: &SlabDetail,
    partition: &Partition,
    line: LineLoad,
    index: usize,
) -> Option<Stress> {
    let (way, area, is_cantilever) = (slab.short_way(), slab.outline.area(), slab.is_cantilever());
    // In any other shape than a rectangle these are means, which make the even load no less.
    let (deepest, widest) = (slab.outline.extent(way), slab.outline.extent(way.left()));
    let (span, breadth) = (area / widest, if slab.spanning == Spanning::TwoWay { widest } else { area / deepest });
    let (span, breadth, length) = (SPAN.of(span), BREADTH.of(breadth), calc.input(&LENGTH, partition.length));
    if slab.span.value == Span::TwoWay {
        return Some(calc.equation_indexed("1-4-3", &EQUIVALENT, index, 1.5 * line * length / (span * breadth)));
    }
    if is_cantilever {
        calc.relies_on(&AT_THE_TIP);
    }
    let clause = if is_cantilever { "1-4-2" } else { "1-4-1" };
    let formula = match partition.direction.value {
        None => {
            calc.lacks(partition.direction.cell, label("the direction of the partition", "اتجاه القاطع"));
            return None;
        }
        Some(PartitionDirection::Across) => {
            let ends = if is_cantilever { 0.0 } else { partition.continuous_ends.or(0.0) };
            (2.0 - 0.25 * ends) * line / span * greatest(length / breadth, 1.0)
        }
        Some(PartitionDirection::Along) => {
            let edge = calc.input_or(&EDGE, partition.edge_distance, 0.0);
            let spread = 0.3 * span + least(edge, 0.3 * span);
            let width = if detail.has_blocks() || slab.self_weight.value.is_some() {
                calc.relies_on(&RIBBED);
                calc.note(label("A rib across the others must tie them.", "يلزم عصب تقوية يربط الأعصاب."));
                least(spread, constant(3.0, M))
            } else {
                calc.input(&THICKNESS, partition.thickness) + spread
            };
            line / calc.step(&WIDTH, least(width, breadth)) * greatest(length / span, 1.0)
        }
    };
    Some(calc.equation_indexed(clause, &EQUIVALENT, index, formula))
}
