//! 10.15 and 10.16.4.3: the least and greatest steel, and its spacing.

use super::ductility::lies_in_hinge;
use super::hazard::seismic_limits;
use super::section::LAYER_SPACING;
use super::section::*;
use super::{CHAPTER, NO_WALLS, SOURCE, each_wall};
use crate::codes::prelude::*;
use crate::model::reinforced_masonry::{HorizontalSteel, ReinforcedWall};

symbols! {
    BAR_SPACING: Length = SIZE, "sv", "s_v", "spacing of the vertical steel", "تباعد التسليح الشاقولي";
    WIRE_SPACING: Length = SIZE, "sj", "s_j", "spacing of the joint wires", "تباعد أسلاك الفواصل";
    WIDEST: Length = SIZE, "sv_max", "s_v,max", "widest seismic spacing of vertical steel", "التباعد الزلزالي الأعظمي للتسليح الشاقولي";
    VERTICAL: Number = SHARE, "rho_v", "ρ_v", "ratio of all the vertical steel", "نسبة كامل التسليح الشاقولي";
    WEB: Number = SHARE, "rho_d", "ρ_d", "ratio of the distributed steel", "نسبة التسليح الموزع";
    ACROSS: Number = SHARE, "rho_h", "ρ_h", "ratio of the horizontal steel", "نسبة التسليح الأفقي";
    WORKING: Number = NUMBER, "k_s", "k_s", "share of the wall that works with the vertical bars", "نسبة الجدار العاملة مع القضبان الشاقولية";
}

static WHICH_STEEL: Reading = Reading::assumed(
    SOURCE,
    "10.15.2",
    "A ductile wall meets the seismic limits at any hazard. End steel counts in the total, but not in the least share of the vertical direction where there is distributed steel.",
    "يحقق الجدار المطاوع الحدود الزلزالية مهما كان الخطر. ويُحتسب تسليح النهايات في المجموع لا في الحد الأدنى للاتجاه الشاقولي عند وجود تسليح موزع.",
);
static SPACING_READING: Reading = Reading::of(
    SOURCE,
    "10.16.4.3.2",
    "The first limit on the spacing of vertical steel is taken as 6 (t + 10), in mm.",
    "يؤخذ الحد الأول لتباعد التسليح الشاقولي بالشكل 6 (t + 10) بالميليمتر.",
);

pub static AREA: Check = Rule {
    name: "rm-steel",
    source: SOURCE,
    clause: "10.15.1.1, 10.15.2.2, 10.15.3",
    chapter: CHAPTER,
    title: label("Least and greatest steel in masonry", "التسليح الأدنى والأعظمي في الجدار الحجري"),
    explanation: label(
        "Vertical steel is at least 0.13% and steel each way at most 2%, of a width up to 4t for each bar. Against earthquakes the total is at least 0.2%, with 0.067% each way.",
        "لا يقل التسليح الشاقولي عن 0.13% ولا يزيد تسليح أي اتجاه على 2%، من عرض لا يتجاوز 4t لكل قضيب. ولمقاومة الزلازل لا يقل المجموع عن 0.2% ولا تسليح أي اتجاه عن 0.067%.",
    ),
    display: table![VERTICAL, ACROSS],
}
.checked_by(|job, findings| with_hazard(job, findings, areas), NO_WALLS);

pub static SPACING: Check = Rule {
    name: "rm-spacing",
    source: SOURCE,
    clause: "10.15.1.2, 10.15.1.3, 10.15.2.6, 10.16.4.3",
    chapter: CHAPTER,
    title: label("Spacing of steel in masonry", "تباعد التسليح في الجدار الحجري"),
    explanation: label(
        "Bars stand at most 2.4 m apart, and closer against earthquakes. A hinge takes bars, not joint wires.",
        "لا يزيد تباعد القضبان على 2.4 m، ويقل لمقاومة الزلازل. وتسلَّح منطقة المفصل اللدن بقضبان لا بأسلاك.",
    ),
    display: table![BAR_SPACING, WIDEST, LAYER_SPACING],
}
.checked_by(|job, findings| with_hazard(job, findings, spacings), NO_WALLS);

fn with_hazard(job: &Job, findings: &mut Findings, work: fn(&mut Calc, &ReinforcedWall, Field<f64>) -> Option<()>) {
    each_wall(job, findings, |_| true, |calc, wall| work(calc, wall, job.project.reinforced_masonry.short_hazard));
}

/// With end steel alone, the gap is that between the two ends.
fn vertical_spacing(calc: &mut Calc, wall: &ReinforcedWall) -> Option<Length> {
    if wall.distributed_steel.or(0.0) > 0.0 || wall.end_steel.or(0.0) == 0.0 {
        return calc.required(&BAR_SPACING, wall.vertical_spacing);
    }
    let (length, cover) = (calc.input(&LENGTH, wall.length), calc.required(&END_DISTANCE, wall.end_distance)?);
    Some(calc.step(&BAR_SPACING, length - 2.0 * cover))
}

fn areas(calc: &mut Calc, wall: &ReinforcedWall, hazard: Field<f64>) -> Option<()> {
    calc.relies_on(&WHICH_STEEL);
    let (length, thickness) = (calc.input(&LENGTH, wall.length), calc.input(&THICKNESS, wall.thickness));
    let (end, distributed) = vertical_steel(calc, wall)?;
    let vertical = calc.step(&VERTICAL, (2.0 * end + distributed) / (length * thickness));
    if let Some(spacing) = vertical_spacing(calc, wall) {
        let working = calc.step(&WORKING, least(4.0 * thickness / spacing, 1.0));
        calc.at_least(vertical, constant(0.13, PERCENT).scaled(working));
        calc.at_most(vertical, constant(2.0, PERCENT).scaled(working));
    }
    let across = match horizontal_steel(calc, wall) {
        Some((area, spacing)) => {
            let across = calc.step(&ACROSS, area / (spacing * thickness));
            calc.at_most(across, constant(2.0, PERCENT).scaled(least(4.0 * thickness / spacing, 1.0)));
            across
        }
        None if wall.horizontal_steel.or(0.0) > 0.0 => return None,
        None => calc.cite(&ACROSS, 0.0, label("no horizontal steel", "لا يوجد تسليح أفقي")),
    };
    seismic_limits(calc, hazard, wall, |calc| {
        let spread =
            if distributed.value() > 0.0 { calc.step(&WEB, distributed / (length * thickness)) } else { vertical };
        calc.at_least(spread, constant(0.067, PERCENT));
        calc.at_least(across, constant(0.067, PERCENT));
        calc.at_least(vertical + across, constant(0.2, PERCENT));
    });
    Some(())
}

fn spacings(calc: &mut Calc, wall: &ReinforcedWall, hazard: Field<f64>) -> Option<()> {
    let (length, thickness) = (calc.input(&LENGTH, wall.length), calc.input(&THICKNESS, wall.thickness));
    let vertical = vertical_spacing(calc, wall);
    let layers = horizontal_steel(calc, wall).map(|(_, spacing)| spacing);
    let (bars, wires) = match wall.horizontal_kind {
        HorizontalSteel::Bars => (layers, None),
        HorizontalSteel::JointWires => (None, layers),
        HorizontalSteel::Both => (layers, calc.required(&WIRE_SPACING, wall.joint_spacing)),
    };
    let within = |calc: &mut Calc, spacing: Option<Length>, millimetres: f64| {
        if let Some(spacing) = spacing {
            calc.at_most(spacing, constant(millimetres, MM));
        }
    };
    within(calc, vertical, 2400.0);
    within(calc, bars, 2400.0);
    within(calc, wires, if wall.running_bond { 600.0 } else { 400.0 });
    let in_hinge = lies_in_hinge(calc, wall);
    if wall.horizontal_kind == HorizontalSteel::JointWires && (in_hinge || wall.is_tall_and_moderate()) {
        calc.fail(label("Here the horizontal steel must be bars.", "يجب أن يكون التسليح الأفقي هنا من قضبان."));
    }
    seismic_limits(calc, hazard, wall, |calc| {
        if let Some(vertical) = vertical {
            calc.relies_on(&SPACING_READING);
            let widest = least(6.0 * (thickness + constant(10.0, MM)), constant(1200.0, MM));
            let widest = if wall.is_ductile() { least(widest, length / 4.0) } else { widest };
            let widest = calc.step(&WIDEST, greatest(widest, constant(600.0, MM)));
            calc.at_most(vertical, widest);
        }
        within(calc, wires, 400.0);
        match bars {
            Some(bars) if in_hinge => _ = calc.at_most(bars, least(length / 2.0, constant(1200.0, MM))),
            // The wires of a moderately ductile wall do not count (10.16.5.4.2).
            _ if wall.horizontal_kind == HorizontalSteel::Bars || wall.is_tall_and_moderate() => {
                within(calc, bars, 1200.0)
            }
            _ => {}
        }
    });
    Some(())
}
