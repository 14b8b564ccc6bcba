//! Footings that overlap share one area of soil.

use crate::analysis::Carried;
use crate::analysis::takedown::patch::load_within;
use crate::calc::prelude::*;
use crate::geometry::{Polygon, Rectangle, Stretch};
use crate::model::concrete::PadFooting;
use crate::plan::frame::ColumnStorey;
use crate::plan::{Junction, WallStorey, footings};

symbols! {
    OVERLAP: Length = SIZE, "B_overlap", "B_o", "width that it shares with the footings beside it", "العرض المشترك مع الأساسات المجاورة" from Plan;
    OWN_WIDTH: Length = SIZE, "B_own", "B'", "width of soil that is its own", "عرض التربة الخاص به";
    SHARED_AREA: Area = PLAN_AREA, "A_overlap", "A_o", "area that it shares with other pads", "المساحة المشتركة مع أساسات منفردة أخرى" from Plan;
    OWN_AREA: Area = PLAN_AREA, "A_own", "A'", "area of soil that is its own", "مساحة التربة الخاصة به";
    GROUP_LOAD: Force = TOTAL_FORCE, "N_group", "N_g", "load of this wall and those that it meets", "حمل هذا الجدار والجدران التي يلتقيها" from TAKEDOWN;
    GROUP_AREA: Area = PLAN_AREA, "A_group", "A_g", "soil under their footings, with each crossing counted once", "مساحة التربة تحت أساساتها، ويُحسب كل تقاطع مرة واحدة" from Plan;
    FROM_STRIPS: Force = TOTAL_FORCE, "N_strips", "N_w", "load of the strip footings that run over it", "حمل الأساسات الشريطية المارة فوقه" from TAKEDOWN;
}

static ONE_SOIL: Reading = Reading::assumed(
    Source::WallCode,
    "4-9",
    "Footings that overlap are cast as one, and each counts half of the soil that they share. An offset footing lies away from the one beside it. A pad takes also the load of a strip footing where that runs over it.",
    "تُصب الأساسات المتداخلة معاً، ويُحسب لكل منها نصف التربة المشتركة. ويُعد الأساس المزاح مبتعداً عن الأساس المجاور له. ويحمل الأساس المنفرد أيضاً حمل الأساس الشريطي حيث يمر فوقه.",
);

/// In metres: half of the widest strip footing.
const REACH: f64 = 3.0;
/// The sine of 30°. Footings at a smaller angle lie side by side.
const CROSSING: f64 = 0.5;

/// Of a wall's footing: its width and its offset. None if it has no width.
fn strip(job: &Carried, wall: &WallStorey) -> Option<(f64, f64)> {
    let row = footings::under(&mut Calc::new(), job, wall).filter(|_| wall.is_on_ground())?;
    Some((row.width.value?, row.offset.or(0.0)))
}

/// The stretch of a wall's footing that another runs beside, within 30°, and how far to its left: at the nearest, or
/// half-way along if the two walls meet.
pub fn alongside(wall: &WallStorey, other: &WallStorey) -> Option<(Stretch, f64)> {
    let (axis, its) = (wall.footing_axis(), other.footing_axis());
    let stretch = axis.shadow(&its, its.whole()).within(axis.whole());
    let apart = |at: f64| axis.across(its.at(its.along(axis.at(at))));
    let [first, last] = [stretch.from, stretch.to].map(apart);
    let meet = wall.junctions.iter().any(|junction| junction.other == other.index);
    let nearest = if first.abs() < last.abs() { first } else { last };
    (axis.sine(&its) < CROSSING).then(|| (stretch, if meet { (first + last) / 2.0 } else { nearest }))
}

/// The width of soil that carries a wall's strip footing, which is `width` unless another lies beside it.
pub fn own_width(calc: &mut Calc, job: &Carried, wall: &WallStorey, width: Length) -> Length {
    let (axis, mut sides) = (wall.footing_axis(), [0.0_f64; 2]);
    let own_offset = strip(job, wall).map_or(0.0, |(_, offset)| offset);
    for other in job.structure.walls_near(wall.storey, axis.bounds(), REACH + width.value() / 2.0) {
        let beside = alongside(wall, other).filter(|_| other.index != wall.index);
        let beside =
            beside.filter(|(stretch, _)| stretch.within(axis.whole()).length() > wall.thickness + other.thickness);
        if let Some(((_, apart), (its_width, its_offset))) =
            beside.and_then(|beside| Some((beside, strip(job, other)?)))
        {
            let overlap = (width.value() + its_width) / 2.0 - apart.abs() - own_offset - its_offset;
            let side = &mut sides[usize::from(apart > 0.0)];
            *side = side.max(overlap.min(width.value()).min(its_width));
        }
    }
    let overlap = (sides[0] + sides[1]).min(2.0 * (width.value() - wall.thickness));
    if overlap < 1e-6 {
        return width;
    }
    calc.relies_on(&ONE_SOIL);
    calc.step(&OWN_WIDTH, width - OVERLAP.of(overlap) / 2.0)
}

/// The mean pressure of a wall and the walls that it meets, on the soil that their footings cover between them.
/// None unless footings cross there, and so share some.
pub fn at_crossings(job: &Carried, wall: &WallStorey) -> Option<(Force, Area)> {
    let walls = &job.structure.walls;
    let arms = |wall: &WallStorey, at: f64| {
        let is_on = |at: f64| wall.on_ground.iter().any(|stretch| stretch.contains(at));
        [at - wall.thickness, at + wall.thickness].into_iter().filter(|&at| is_on(at)).count() as f64
    };
    let crossings = |wall: &'_ WallStorey, width: f64| -> Vec<(usize, f64)> {
        let shared = |junction: &Junction| {
            let (other, (its_width, _)) = (&walls[junction.other], strip(job, &walls[junction.other])?);
            let quarters = arms(wall, junction.at) * arms(other, junction.other_at);
            // What a corner loses on its inside, it gains on its outside.
            let lost = if quarters > 1.0 { quarters * width * its_width / 4.0 } else { 0.0 };
            (quarters > 0.0 && junction.sine >= CROSSING).then_some((junction.other, lost))
        };
        wall.junctions.iter().filter_map(shared).collect()
    };
    let met = crossings(wall, strip(job, wall)?.0);
    let (mut load, mut area, mut lost) = (0.0, 0.0, 0.0);
    for one in met.iter().map(|(other, _)| &walls[*other]).chain([wall]) {
        let width = strip(job, one)?.0;
        load += job.loads(one).grounded(one).total();
        area += width * one.on_ground.iter().map(|stretch| stretch.length()).sum::<f64>();
        lost += crossings(one, width).iter().map(|(_, shared)| shared / 2.0).sum::<f64>();
    }
    (lost > 0.0).then(|| (GROUP_LOAD.of(load), GROUP_AREA.of(area - lost.min(area / 2.0))))
}

/// The area of soil that carries a placed column's pad, and any load in service that walls put on that soil.
pub fn under_pad(
    calc: &mut Calc,
    job: &Carried,
    (column, pad): (&ColumnStorey, &PadFooting),
    area: Area,
) -> (Area, Option<Force>) {
    let outline = |column: &ColumnStorey, pad: &PadFooting| {
        let [x, y] = pad.size.map(|side| side.value);
        Polygon::of(Rectangle::centred(pad.centre(column.at), crate::geometry::Point { x, y }).corners())
    };
    let own = outline(column, pad);
    let common = |other: &Polygon| {
        let left = || own.without([other]).iter().map(Polygon::area).sum::<f64>();
        if own.bounds.overlaps(other.bounds, 0.0) { own.area() - left() } else { 0.0 }
    };
    let others =
        footings::on_pads(job).filter(|(other, _)| other.index != column.index && other.storey == column.storey);
    let shared: f64 = others.filter_map(|(other, pad)| Some(common(&outline(other, pad?)))).sum();
    let of_wall = |wall: &WallStorey| {
        let (width, _) = strip(job, wall)?;
        let along = own.corners().map(|corner| wall.axis.along(corner));
        let over = along.map(|at| Stretch::around(at, 0.0)).reduce(Stretch::joined)?.within(wall.axis.whole());
        let band = Some(over)
            .filter(|over| over.length() > 1e-3)
            .map(|over| Polygon::band(&wall.axis, over, Stretch::around(0.0, width)))?;
        Some(load_within(&job.loads(wall).on_footing, over).total() * common(&band) / band.area())
    };
    let from_strips: f64 = job.structure.walls_near(column.storey, own.bounds, REACH).filter_map(of_wall).sum();
    if shared > 1e-4 || from_strips > 1e-3 {
        calc.relies_on(&ONE_SOIL);
    }
    let area = if shared > 1e-4 {
        calc.step(&OWN_AREA, area - SHARED_AREA.of(shared.min(1.5 * area.value())) / 2.0)
    } else {
        area
    };
    (area, (from_strips > 1e-3).then(|| calc.carry(FROM_STRIPS.of(from_strips))))
}
