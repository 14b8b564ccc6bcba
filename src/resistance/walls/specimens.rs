//! 2-2, 2-4-1-f and 2-5-c: the strength that crushing tests prove.

use crate::calc::prelude::*;
use crate::model::scope::Tested;
use crate::model::symbols::{CONCRETE_STRENGTH, MORTAR_STRENGTH, UNIT_STRENGTH};
use crate::model::{Material, MaterialKind, Mortar, Project, sheet_names};

pub fn own_strength(calc: &mut Calc, material: &Material) -> Stress {
    let symbol = if material.kind.is_unreinforced_concrete() { &CONCRETE_STRENGTH } else { &UNIT_STRENGTH };
    calc.input(symbol, material.strength)
}

/// Up to this many specimens are printed one by one; a longer record is printed as its total.
const LISTED: usize = 10;

symbols! {
    RESULT: Stress = STRESS, "f_test", "f", "crushing strength of a specimen", "مقاومة كسر العينة" from Input;
    RESULTS: Stress = STRESS, "f_sum", "Σf", "sum of the results", "مجموع نتائج الكسر" from Input;
    COUNT: Number = NUMBER, "n", "n", "number of specimens", "عدد العينات" from Input;
    WEAK: Number = NUMBER, "n_low", "n_low", "specimens under the strength used", "عدد العينات دون المقاومة المعتمدة" from Input;
    MEAN: Stress = STRESS, "f_mean", "f_mean", "mean of the specimens", "وسطي مقاومات العينات";
    LOWEST: Stress = STRESS, "f_min", "f_min", "weakest specimen", "أدنى مقاومة عينة" from Input;
    PROVED: Stress = STRESS, "f_k", "f_k", "characteristic strength by the tests", "المقاومة المميزة من التجارب";
}

/// Whether the workbook's specimens prove the strength that is used.
pub fn is_proved(project: &Project, material: &Material, of: Tested) -> bool {
    let index = project.materials.iter().position(|known| known.id == material.id);
    let results = index.map(|index| project.scope.results(index, of)).unwrap_or_default();
    let mut calc = Calc::new();
    if !results.is_empty() {
        work(&mut calc, material, of, &results);
    }
    calc.status() == Status::Pass
}

pub fn work(calc: &mut Calc, material: &Material, of: Tested, results: &[Given<f64>]) {
    let used = match of {
        Tested::Unit => Some(own_strength(calc, material)),
        Tested::Mortar => calc.required(&MORTAR_STRENGTH, material.mortar),
    };
    let Some(used) = used else { return };
    let is_strong_block = of == Tested::Unit
        && material.kind == MaterialKind::ConcreteBlock
        && calc.branch(used, Above, constant(100.0, KGF_PER_CM2));
    let first_grade = constant(Mortar::STRENGTHS[Mortar::First as usize], KGF_PER_CM2);
    let is_controlled_mortar = of == Tested::Mortar && calc.branch(used, AtLeast, first_grade);

    let needed: usize = if is_strong_block { 10 } else { 5 };
    if results.len() < needed {
        let id = &material.id;
        let what =
            text!("at least {needed} specimens of {id}: {of}", "{needed} عينات على الأقل من {id}: {of}", needed, id, of);
        return calc.lacks(Cell::of_sheet(&sheet_names::SPECIMENS), what);
    }
    let values = || results.iter().map(|result| result.value);
    let count = COUNT.of(results.len() as f64);
    let total = match results.len() {
        ..=LISTED => calc.step(&RESULTS, sum(values().zip(1..).map(|(value, index)| RESULT.of(value).indexed(index)))),
        _ => RESULTS.of(values().sum()),
    };
    let mean = calc.step(&MEAN, total / count);
    let proved = calc.step(&PROVED, 0.9 * mean);
    let lowest = LOWEST.of(values().fold(f64::INFINITY, f64::min));
    // The scatter of 2-2 is that of five specimens. Ten blocks have 2-4-1-f, and a longer record has 2-4-1-h.
    match results.len() {
        ..=5 => _ = calc.at_least(lowest, 0.8 * proved),
        10 if is_strong_block => {}
        _ => _ = calc.at_least(lowest, 0.8 * used),
    }
    calc.at_most(used, proved);
    if is_strong_block || is_controlled_mortar {
        calc.at_least(mean, 1.2 * used);
    }
    if is_strong_block {
        let weak = values().filter(|&value| !at_least(value, used.value())).count();
        calc.at_most(WEAK.of(weak as f64), count / 10.0);
    }
}
