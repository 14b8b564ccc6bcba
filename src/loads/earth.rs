//! Wall code 6-3 and 7-3: earth, water and surcharge on a basement wall.

use super::Loaded;
use crate::calc::prelude::*;
use crate::geometry::TOLERANCE;
use crate::model::supports::Backfill;
use crate::model::symbols::HEIGHT;
use crate::model::{Breadth, MaterialKind, narrowest, sheet_names};
use crate::plan::tops::Floored;
use crate::plan::{Planned, WallStorey};

symbols! {
    GAMMA: UnitWeight = UNIT_WEIGHT, "gamma", "γ_s", "unit weight of the backfill", "الوزن الحجمي للردم";
    WATER: UnitWeight = UNIT_WEIGHT, "gamma_water", "γ_w", "unit weight of water", "الوزن الحجمي للماء";
    COEFFICIENT: Number = NUMBER, "K", "K", "pressure coefficient", "معامل الدفع";
    pub SURCHARGE: Stress = AREA_LOAD, "q", "q", "surcharge", "الحمل السطحي";
    COVER: Length = DISTANCE, "z", "z", "earth above the storey", "ارتفاع التربة فوق الطابق" from Plan;
    WATER_COVER: Length = DISTANCE, "z_water", "z_w", "water above the storey", "ارتفاع المياه فوق الطابق" from Plan;
    pub RETAINED: Length = DISTANCE, "h", "h_e", "height of earth against the wall", "ارتفاع التربة خلف الجدار" from Plan;
    WET: Length = DISTANCE, "h_water", "h_w", "height of water against the wall", "ارتفاع المياه خلف الجدار" from Plan;
    EVEN: Stress = AREA_LOAD, "p_even", "p_1", "even pressure", "الضغط المنتظم";
    FROM_EARTH: Stress = AREA_LOAD, "p_earth", "p_2", "earth's triangle, at the base", "ضغط مثلث التربة عند القاعدة";
    FROM_WATER: Stress = AREA_LOAD, "p_water", "p_3", "what the water adds, at the base", "زيادة الضغط من المياه عند القاعدة";
    pub AT_BASE: Stress = AREA_LOAD, "p_base", "p", "pressure at the base", "الضغط عند القاعدة";
    FILL_WEIGHT: UnitWeight = UNIT_WEIGHT, "gamma_fill", "γ_s", "unit weight of the backfill", "الوزن الحجمي للردم" from Input;
    FILL: Length = DISTANCE, "h_fill", "h_e", "height of earth over the floor", "ارتفاع التربة فوق الأرضية" from Plan;
    ON_HEEL: LineLoad = LINE_LOAD, "w_fill", "w_s", "earth on the footing's outer projection", "وزن التربة على البروز الخارجي للأساس";
    METRE: Length = DISTANCE, "b", "b_e", "length of wall", "طول شريحة الجدار" from Plan;
    pub TOP: Force = FORCE, "V_top", "Q_t", "reaction at the top", "رد الفعل العلوي";
    pub BASE: Force = FORCE, "V_base", "Q_b", "reaction at the base", "رد الفعل السفلي";
    LEVEL: Length = DISTANCE, "x", "x", "level of zero shear", "منسوب انعدام القص";
    SIMPLE: Moment = MOMENT, "M_simple", "M_0", "moment of a simple span", "عزم المجاز البسيط";
    FACTOR: Number = NUMBER, "moment_factor", "k", "share of that moment", "النسبة المأخوذة من ذلك العزم";
    pub BENDING: Moment = MOMENT, "M", "M_e", "moment from earth pressure", "العزم من ضغط التربة";
}

static SPANNING: Reading = Reading::assumed(
    Source::WallCode,
    "6-3",
    "A basement wall spans simply from its floor to its ceiling, which are both in place before the backfill. A pier takes the pressure on its whole strip. The slab's moment is added, in proportion to the section's height.",
    "يعمل جدار القبو كمجاز بسيط بين أرضيته وسقفه، ويُنفَّذ كلاهما قبل الردم. تتحمل اللمعة الضغط على كامل شريحتها، ويضاف عزم البلاطة بنسبة ارتفاع المقطع.",
);

/// In kN/m³.
const WATER_WEIGHT: f64 = 10.0;

/// On one metre of wall, unfactored.
#[derive(Clone, Copy, Debug)]
pub struct EarthForces {
    pub moment: Moment,
    /// Of that moment, above the floor.
    pub level: f64,
    pub shear_top: Force,
    pub shear_base: Force,
    pub span: EarthSpan,
}

/// The pressure on the wall, and its reaction at the top.
#[derive(Clone, Copy, Debug)]
pub struct EarthSpan {
    height: Length,
    top: Force,
    even: Stress,
    /// Of the earth, and of any water: the pressure at the base, and the height at which it starts.
    earth: (Stress, Length),
    water: Option<(Stress, Length)>,
    factor: Option<Number>,
}

impl EarthSpan {
    fn simple_moment(&self, x: Length) -> Expr<typenum::P1, typenum::P1> {
        let is_above = |(_, h): &(Stress, Length)| h.value() > x.value();
        let even = Some(self.earth).filter(is_above).map(|(_, h)| self.even * (h - x).squared() / 2.0);
        let triangles = [Some(self.earth), self.water].into_iter().flatten().filter(is_above);
        let triangles = triangles.map(|(peak, h)| peak * (h - x).squared() * (1.0 - x / h) / 6.0);
        let from_top = self.top * (self.height - x);
        if even.is_some() { from_top - sum(even.into_iter().chain(triangles)) * METRE.of(1.0) } else { from_top }
    }

    /// On one metre of wall, at `x` above the floor.
    pub fn moment(&self, x: Length) -> Expr<typenum::P1, typenum::P1> {
        self.factor.into_iter().fold(self.simple_moment(x), |moment, factor| factor * moment)
    }
}

/// The forces on a wall, for use in another working. That working is told of any input that they lack.
pub fn on_wall(calc: &mut Calc, job: &Loaded, wall: &WallStorey) -> Option<EarthForces> {
    let (own, forces) = job.earth[wall.index].as_ref()?;
    calc.depends_on(own);
    *forces
}

/// The weight of the earth over the part of a footing that projects under it, above the floor's level.
pub fn on_heel(
    calc: &mut Calc,
    job: &Loaded,
    wall: &WallStorey,
    heel: Expr<typenum::Z0, typenum::P1>,
) -> Option<LineLoad> {
    let (own, _) = job.earth[wall.index].as_ref().filter(|(_, forces)| forces.is_some() && heel.value() > 0.0)?;
    let height = own.find(&RETAINED)?.value + own.find(&COVER).map_or(0.0, |cover| cover.value);
    Some(calc.step(&ON_HEEL, FILL_WEIGHT.of(own.find(&GAMMA)?.value) * FILL.of(height) * heel))
}

pub fn pressure(job: &Planned, wall: &WallStorey) -> Option<(Calc, Option<EarthForces>)> {
    let project = job.project;
    let row = narrowest(&project.supports.backfills, |row| Breadth::of(&row.wall, &wall.row.id)).map(|(_, row)| row);
    let (is_basement, is_named) = (project.storeys[wall.storey].basement, row.is_some_and(|row| row.wall.is_some()));
    // On a slope, depths are from the highest floor that lies on the ground.
    let datum = if is_basement { project.basements() } else { job.highest_on_ground };
    let fill = (wall.storey < job.highest_on_ground).then(|| job.structure.floor_behind(wall)).flatten();
    let is_buried = if is_named { wall.storey < datum } else { is_basement && wall.is_external() };
    let mut calc = Calc::new();
    let is_lowest = wall.storey == 0 || job.structure.named(&wall.row.id, wall.storey - 1).is_none();
    if let Some(row) = row.filter(|_| is_named && !is_buried && is_lowest) {
        let what = text!(
            "a storey marked as a basement for the earth behind wall {id}",
            "طابق محدد قبواً من أجل التربة خلف الجدار {id}",
            id = wall.row.id
        );
        calc.lacks(row.cell, what);
        return Some((calc, None));
    }
    if !is_buried && (is_named || fill.is_none()) {
        return None;
    }
    let Some(backfill) = row else {
        calc.lacks(
            Cell::of_sheet(&sheet_names::BACKFILL),
            label("the ground against the walls that lie below a floor", "التربة خلف الجدران الواقعة دون منسوب الأرضية"),
        );
        return Some((calc, None));
    };
    let outside = project.level(datum) - backfill.ground_depth.or(0.0) - project.level(wall.storey);
    let filled = fill.filter(|_| !is_named).map(|storey| project.level(storey) - project.level(wall.storey));
    let ground = is_buried.then_some(outside).into_iter().chain(filled).fold(0.0, f64::max);
    let water = backfill.water_depth.value.map_or(0.0, |depth| (outside - depth).min(ground));
    if ground <= TOLERANCE {
        return None;
    }
    if job.material(wall).kind == MaterialKind::DryRubble {
        calc.fail(label(
            "The code gives dry rubble no stress, so it cannot be shown to hold earth back.",
            "لا يعطي الكود إجهاداً للغشيم دون مونة، فلا يمكن إثبات تحمله لدفع التربة.",
        ));
    }
    if !is_propped(wall) {
        let what = text!("a ceiling that holds the top of wall {id}", "سقف يسند أعلى الجدار {id}", id = wall.row.id);
        calc.lacks(wall.row.cell, what);
    }
    let forces = forces(&mut calc, job, wall, backfill, [ground, water]);
    Some((calc, forces))
}

/// A bracing wall is cut off from its ceiling.
fn is_propped(wall: &WallStorey) -> bool {
    let is_floored = wall.floor_on(wall.axis.whole()) == Floored::Wholly || wall.has_only_shafts(wall.axis.whole());
    wall.is_bearing() && !wall.is_free_at_top() && is_floored && wall.unheld.is_empty()
}

/// `ground` and `water` are levels above the wall's floor.
fn forces(
    calc: &mut Calc,
    job: &Planned,
    wall: &WallStorey,
    backfill: &Backfill,
    [ground, water]: [f64; 2],
) -> Option<EarthForces> {
    calc.relies_on(&SPANNING);
    let gamma = calc.required(&GAMMA, backfill.unit_weight);
    let k = calc.required(&COEFFICIENT, backfill.coefficient);
    let (q, gamma, k) = (calc.required(&SURCHARGE, backfill.surcharge)?, gamma?, k?);
    let height = calc.input(&HEIGHT, job.project.storeys[wall.storey].height);

    let over = |level: f64| Some(level - wall.height).filter(|cover| *cover > 0.0);
    let water_weight =
        (water > 0.0).then(|| calc.cite(&WATER, WATER_WEIGHT, label("Annex 1, chapter 1", "الملحق 1، الباب 1")));
    let wetting = || (1.0 - k) * water_weight.unwrap_or(WATER.of(WATER_WEIGHT));

    let covers = [over(ground).map(|z| k * gamma * COVER.of(z)), over(water).map(|z| wetting() * WATER_COVER.of(z))];
    let even = calc.step(&EVEN, sum([k * q].into_iter().chain(covers.into_iter().flatten())));
    let h = RETAINED.of(ground.min(wall.height));
    let mut triangles = vec![(calc.step(&FROM_EARTH, k * gamma * h), h)];
    if water > 0.0 {
        let wet = WET.of(water.min(wall.height));
        triangles.push((calc.step(&FROM_WATER, wetting() * wet), wet));
    }
    calc.step(&AT_BASE, sum([even].into_iter().chain(triangles.iter().map(|(peak, _)| *peak))));

    let metre = METRE.of(1.0);
    let about_base = triangles.iter().map(|&(peak, h)| peak * h.squared() / 6.0);
    let top = calc.step(&TOP, sum([even * h.squared() / 2.0].into_iter().chain(about_base)) * metre / height);
    let resultants = triangles.iter().map(|&(peak, h)| peak * h / 2.0);
    let base = calc.step(&BASE, sum([even * h].into_iter().chain(resultants)) * metre - top);
    let x = calc.cite(
        &LEVEL,
        zero_shear(top.value(), even.value(), &triangles),
        label("statics of the span", "من توازن المجاز"),
    );
    let factor = calc.optional(&FACTOR, backfill.moment_factor);
    let span = EarthSpan { height, top, even, earth: triangles[0], water: triangles.get(1).copied(), factor };
    let moment = match factor {
        Some(factor) => {
            let simple = calc.step(&SIMPLE, span.simple_moment(x));
            calc.step(&BENDING, factor * simple)
        }
        None => calc.step(&BENDING, span.simple_moment(x)),
    };
    Some(EarthForces { moment, level: x.value(), shear_top: top, shear_base: base, span })
}

/// The level above which the pressure adds up to the top reaction. The even pressure is as high as the first triangle.
fn zero_shear(top: f64, even: f64, triangles: &[(Stress, Length)]) -> f64 {
    let retained = triangles.first().map_or(0.0, |(_, h)| h.value());
    let above = |x: f64| {
        let triangle =
            |(peak, h): &(Stress, Length)| peak.value() * (h.value() - x).max(0.0).powi(2) / (2.0 * h.value());
        even * (retained - x) + triangles.iter().map(triangle).sum::<f64>()
    };
    crate::calc::bisect([0.0, retained], 40, |x| above(x) > top)[0]
}
