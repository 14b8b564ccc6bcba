//! The soil under footings.

pub mod cantilevers;
pub mod lateral;
pub mod shared;

use crate::analysis::Carried;
use crate::analysis::off_centre::over_the_mean;
use crate::calc::prelude::*;
use crate::loads::Load;
use crate::model::supports::{FootingKind, StripFooting};
use crate::plan::WallStorey;

symbols! {
    pub SOIL_ALLOW: Stress = STRESS, "soil_allow", "σ_s,p", "allowable soil pressure", "قدرة تحمل التربة";
    GAMMA: UnitWeight = UNIT_WEIGHT, "gamma", "γ", "unit weight of the footing", "الوزن الحجمي للأساس";
    FOUNDING_DEPTH: Length = DISTANCE, "D", "D", "founding depth below the floor", "عمق التأسيس تحت الأرضية";
    OWN: Stress = STRESS, "sigma_own", "σ_f", "weight of the footing and what covers it", "وزن الأساس وما فوقه";
    END_LOAD: Force = TOTAL_FORCE, "N_end", "N_e", "load on the length that runs to its free end", "الحمل على الجزء الممتد إلى طرفه الحر" from TAKEDOWN;
    END_LENGTH: Length = DISTANCE, "L_end", "L_e", "that length", "طول ذلك الجزء" from Plan;
    END_ARM: Length = DISTANCE, "e_end", "e_e", "how far large point loads draw it towards that end", "انزياحه نحو ذلك الطرف بفعل الأحمال المركزة الكبيرة" from TAKEDOWN;
    AT_END: LineLoad = LINE_LOAD, "w_end", "w_e", "load on each metre at that end", "الحمل على المتر عند ذلك الطرف";
    pub WIDTH: Length = SIZE, "B", "B", "width of the footing", "عرض الأساس";
}

static PRESSURE: Reading = Reading::assumed(
    Source::WallCode,
    "4-9",
    "A footing is sized for its wall's most heavily loaded metre, on centre-line lengths. Its own weight is added to the soil pressure, and all that lies between it and the floor is weighed as concrete.",
    "يُحسب الأساس على أثقل متر من جداره بأطوال المحاور. ويضاف وزنه الذاتي إلى الإجهاد على التربة، ويُحسب كل ما بينه وبين الأرضية بوزن الخرسانة.",
);
pub const THINNEST: f64 = 40.0;
/// In kN/m³.
pub const PLAIN_CONCRETE: f64 = 24.0;

/// The pressure on the soil from the footing and what covers it. Unknown, it is the least that 4-9 allows.
pub fn own_pressure(calc: &mut Calc, footing: Option<&StripFooting>) -> Stress {
    calc.relies_on(&PRESSURE);
    let is_reinforced = footing.is_some_and(|footing| footing.kind.value == FootingKind::Reinforced);
    let gamma = calc.cite(
        &GAMMA,
        if is_reinforced { crate::loads::REINFORCED_CONCRETE } else { PLAIN_CONCRETE },
        label("Annex 1, chapter 1", "الملحق 1، الباب الأول"),
    );
    let depths = footing.into_iter().flat_map(|footing| [footing.thickness.given(), footing.founding_depth.given()]);
    let depth = match depths.flatten().max_by(|a, b| a.value.total_cmp(&b.value)) {
        Some(deepest) => calc.input(&FOUNDING_DEPTH, deepest),
        None => calc.cite(&FOUNDING_DEPTH, THINNEST * CM.scale, label("the least of 4-9", "الحد الأدنى في البند 4-9")),
    };
    calc.step(&OWN, gamma * depth)
}

/// 4-5-d: the load on each metre at a free end, towards which large point loads draw the resultant. At any other
/// end the next wall's footing takes its part. None unless it is more than on the heaviest metre.
pub fn at_a_free_end(calc: &mut Calc, job: &Carried, wall: &WallStorey) -> Option<LineLoad> {
    let (loads, strips) = (job.loads(wall), wall.strips());
    let at_end = |(end, way): (usize, f64)| {
        let at = [0.0, wall.axis.length][end];
        let is_met = wall
            .junctions
            .iter()
            .any(|one| (one.at - at).abs() <= wall.thickness && job.structure.walls[one.other].is_on_ground());
        let is_free =
            !is_met && wall.continued[end].is_none() && wall.on_ground.iter().any(|stretch| stretch.contains(at));
        let [_, base] = loads.cuts_of_strip(wall, [strips.first(), strips.last()][end].filter(|_| is_free)?);
        let (load, length) = (base.load().total(), base.section.length());
        let e = Some(way * base.moment_in.total() / load).filter(|e| *e > 1e-6 && *e < length / 2.0)?;
        let mut own = Calc::new();
        let factor = over_the_mean(&mut own, END_ARM.of(e), END_LENGTH.of(length));
        Some((own.step(&AT_END, END_LOAD.of(load) / END_LENGTH.of(length) * factor), own))
    };
    let ends = [(0, -1.0), (1, 1.0)].into_iter().filter(|_| !loads.points.is_empty()).filter_map(at_end);
    let (load, own) = ends.max_by(|a, b| a.0.value().total_cmp(&b.0.value()))?;
    (load.value() > loads.heaviest_on_footing(wall).total()).then(|| {
        calc.lines.extend(own.lines);
        load
    })
}

/// The heaviest metre's load by its kinds, raised to that at a free end.
pub fn governing_metre(job: &Carried, wall: &WallStorey) -> Load {
    let heaviest = job.loads(wall).heaviest_on_footing(wall);
    at_a_free_end(&mut Calc::new(), job, wall).map_or(heaviest, |end| heaviest * (end.value() / heaviest.total()))
}

/// Cladding stands on the footing beside the wall that bears. This is how far it draws their resultant outwards.
pub fn drawn_by_cladding(job: &Carried, wall: &WallStorey) -> Option<f64> {
    let loads = job.loads(wall);
    Some(loads.cladding? / loads.total(wall).total())
}
