//! 6-4-2 and 6-4-3: the greatest and the least factored effect on a section.

use typenum::Z0;

use super::strength_reduction::{self, OMEGA, RESISTANCE};
use super::{CHAPTER, SOURCE};
use crate::calc::Relation;
use crate::codes::prelude::*;
use crate::model::combinations::Effects;
use crate::model::concrete::LoadFactors;

pub static RULE: Check = Rule {
    name: "ultimate-combinations",
    source: SOURCE,
    clause: "6-4-2, 6-4-3, 6-4-4",
    chapter: CHAPTER,
    title: label("Factored combinations", "تراكيب الأفعال المصعّدة"),
    explanation: label(
        "Each variable action is taken where it harms, and wind never with earthquake. The resistance times Ω must reach the worst effect, either way.",
        "يؤخذ كل فعل متغير حيث يكون ضاراً، ولا تُجمع الرياح مع الزلزال. ويجب ألا تقل المقاومة مضروبة بالعامل Ω عن أسوأ جهد بالاتجاهين.",
    ),
    display: table![GREATEST, LEAST, GREATEST_SEISMIC, LEAST_SEISMIC, OMEGA, RESISTANCE],
}
.checked_by(
    |job, findings| {
        for row in &job.project.effects {
            findings.check(
                Subject::element(&row.id, row.resistance.given().map_or(row.cell, |given| given.cell)),
                |calc| work(calc, job.project, row),
            );
        }
    },
    label("The Combinations sheet has no rows.", "لا توجد أسطر في ورقة التراكيب."),
);

symbols! {
    pub DEAD: Number = NUMBER, "D", "D", "effect of dead load", "أثر الحمل الميت";
    LIVE: Number = NUMBER, "L", "L", "effect of live load", "أثر الحمل الحي";
    SNOW: Number = NUMBER, "S", "S", "effect of snow", "أثر الثلج";
    EARTH: Number = NUMBER, "H", "H", "effect of earth", "أثر التربة";
    FLUID: Number = NUMBER, "F", "F", "effect of fluids", "أثر السوائل";
    PONDING: Number = NUMBER, "P", "P", "effect of ponding", "أثر تجمع المياه";
    pub IMPOSED: Number = NUMBER, "T", "T", "effect of temperature", "أثر الحرارة";
    pub WIND: Number = NUMBER, "W", "W", "effect of wind", "أثر الرياح";
    WITH_WIND: Number = NUMBER, "U_wind", "U_W", "factored effect with wind", "الجهد المصعّد مع الرياح";
    QUAKE: Number = NUMBER, "Eh", "E_h", "effect of earthquake", "أثر الزلزال";
    CA: Number = NUMBER, "Ca", "C_a", "seismic coefficient Ca", "المعامل الزلزالي Ca";
    IMPORTANCE: Number = NUMBER, "I", "I", "importance factor", "معامل الأهمية";
    REDUNDANCY: Number = NUMBER, "rho", "ρ", "redundancy factor", "معامل الوثوقية";
    OVERSTRENGTH: Number = NUMBER, "Omega_0", "Ω_0", "overstrength factor", "معامل تكبير القوة الزلزالية";
    LIVE_SHARE: Number = NUMBER, "f1", "f_1", "share of live load", "نسبة الحمل الحي";
    SNOW_SHARE: Number = NUMBER, "f2", "f_2", "share of snow", "نسبة حمل الثلج";
    VERTICAL: Number = NUMBER, "Ev", "E_v", "effect of the vertical shaking", "أثر المركبة الشاقولية للزلزال";
    BASIC: Number = NUMBER, "U", "U", "a combination", "التركيب";
    GREATEST: Number = NUMBER, "U_max", "U_max", "greatest effect with no earthquake", "أكبر جهد دون زلزال";
    LEAST: Number = NUMBER, "U_min", "U_min", "least effect with no earthquake", "أصغر جهد دون زلزال";
    GREATEST_SEISMIC: Number = NUMBER, "UE_max", "U_E,max", "greatest effect with earthquake", "أكبر جهد مع الزلزال";
    LEAST_SEISMIC: Number = NUMBER, "UE_min", "U_E,min", "least effect with earthquake", "أصغر جهد مع الزلزال";
}

static OTHER_ACTIONS: Reading = Reading::assumed(
    SOURCE,
    "6-4-2",
    "The sources give only the combination of dead and live load. Snow, earth, fluids and ponding take the live load's factor, and temperature the dead load's. Against reversal the dead load takes 0.9, and wind the live load's factor.",
    "لا تعطي المراجع إلا تركيب الحملين الميت والحي. يأخذ الثلج والتربة والسوائل وتجمع المياه عامل الحمل الحي، وتأخذ الحرارة عامل الحمل الميت. وعند انعكاس الجهد يؤخذ 0.9 من الحمل الميت، وتأخذ الرياح عامل الحمل الحي.",
);

type Sum = Expr<Z0, Z0>;

/// The greatest effect, and the least.
pub type Range = (Number, Number);

/// The variable actions that act one way: live, snow, earth, fluid and ponding.
#[derive(Clone, Copy)]
pub struct OneWay([Option<Number>; 5]);

impl OneWay {
    /// Those that act with the dead load, and those that act against it.
    pub fn both(calc: &mut Calc, row: &Effects) -> (Self, Self) {
        let all =
            [(&LIVE, row.live), (&SNOW, row.snow), (&EARTH, row.earth), (&FLUID, row.fluid), (&PONDING, row.ponding)]
                .map(|(symbol, field)| calc.optional(symbol, field));
        let mut those = |relation: Relation| {
            Self(all.map(|one| one.filter(|&effect| calc.compare(Role::Guard, effect, relation, 0.0))))
        };
        (those(Above), those(Below))
    }

    /// None if there are none.
    pub fn total(self) -> Option<Sum> {
        self.0.iter().any(Option::is_some).then(|| sum(self.0.into_iter().flatten()))
    }

    /// With an earthquake: what 1.1 multiplies, and what it does not (Annex 1, closing note 5).
    fn seismic(self, live_share: Number, snow_share: Number) -> [Vec<Sum>; 2] {
        let [live, snow, earth, fluid, ponding] = self.0;
        let inside = [live.map(|live| live_share * live), snow.map(|snow| snow_share * snow)];
        let outside = [earth.map(|one| 1.6 * one), fluid.map(|one| 1.3 * one), ponding.map(|one| 1.2 * one)];
        [inside.into_iter().flatten().collect(), outside.into_iter().flatten().collect()]
    }
}

fn plus(first: Sum, rest: impl IntoIterator<Item = Sum>) -> Sum {
    rest.into_iter().fold(first, |total, term| total + term)
}

fn minus(first: Sum, rest: impl IntoIterator<Item = Sum>) -> Sum {
    rest.into_iter().fold(first, |total, term| total - term)
}

fn work(calc: &mut Calc, project: &Project, row: &Effects) {
    let (dead, imposed) = (calc.input(&DEAD, row.dead), calc.optional(&IMPOSED, row.imposed));
    let (with, against) = OneWay::both(calc, row);
    let factors = LoadFactors::of(project);
    calc.relies_on(&OTHER_ACTIONS);
    let has_wind = row.wind.value.is_some() || row.factored_with_wind.value.is_some();
    let mut of_wind = |symbol, field| has_wind.then(|| calc.required(symbol, field)).flatten();
    let (wind, with_wind) = (of_wind(&WIND, row.wind), of_wind(&WITH_WIND, row.factored_with_wind));
    let heat = || imposed.map(|effect| factors.dead() * effect);
    let varied = |way: OneWay| way.total().map(|total| factors.live() * total);

    let harming = plus(factors.dead() * dead, varied(with).into_iter().chain(heat()));
    let greatest_effect = match with_wind {
        Some(with_wind) => {
            let basic = calc.step(&BASIC, harming);
            calc.step(&GREATEST, greatest(basic, with_wind))
        }
        None => calc.step(&GREATEST, harming),
    };
    let reversing = heat().into_iter().chain(wind.map(|wind| factors.live() * wind));
    let least_effect = calc.step(&LEAST, minus(plus(0.9 * dead, varied(against)), reversing));
    let seismic =
        row.earthquake.value.and_then(|_| with_earthquake(calc, project, row, (dead, imposed), (with, against)));
    strength_reduction::check(calc, factors, row, (greatest_effect, least_effect), seismic);
}

fn with_earthquake(
    calc: &mut Calc,
    project: &Project,
    row: &Effects,
    (dead, imposed): (Number, Option<Number>),
    (with, against): (OneWay, OneWay),
) -> Option<Range> {
    let input = &project.lateral.earthquake;
    let [quake, ca, importance, redundancy] =
        [(&QUAKE, row.earthquake), (&CA, input.ca), (&IMPORTANCE, input.importance), (&REDUNDANCY, input.redundancy)]
            .map(|(symbol, field)| calc.required(symbol, field));
    let (quake, redundancy) = (quake?, redundancy?);
    let vertical = calc.step(&VERTICAL, 0.5 * ca? * importance? * dead);
    let place = label("6-4-3", "6-4-3");
    let live_share = calc.cite(&LIVE_SHARE, if row.whole_live_load.or(true) { 1.0 } else { 0.5 }, place);
    let snow_share = calc.cite(&SNOW_SHARE, if input.snow_is_trapped.or(true) { 0.7 } else { 0.2 }, place);
    let heat = || imposed.map(|effect| 1.2 * effect);

    let [inside, outside] = with.seismic(live_share, snow_share);
    let high = plus(1.1 * plus(1.2 * dead + vertical + redundancy * quake, inside), outside.into_iter().chain(heat()));
    let [inside, outside] = against.seismic(live_share, snow_share);
    let low = minus(plus(1.1 * plus(0.9 * dead - vertical - redundancy * quake, inside), outside), heat());
    let Some(overstrength) = calc.optional(&OVERSTRENGTH, row.overstrength) else {
        return Some((calc.step(&GREATEST_SEISMIC, high), calc.step(&LEAST_SEISMIC, low)));
    };
    let live = |way: OneWay| way.0[0].map(|live| live_share * live);
    let special_high = plus(1.2 * dead + overstrength * quake, live(with));
    let special_low = plus(0.9 * dead - overstrength * quake, live(against));
    let mut index = 0;
    let [high, special_high, low, special_low] = [high, special_high, low, special_low].map(|formula| {
        index += 1;
        calc.step_indexed(&BASIC, index, formula)
    });
    Some((
        calc.step(&GREATEST_SEISMIC, greatest(high, special_high)),
        calc.step(&LEAST_SEISMIC, least(low, special_low)),
    ))
}
