//! The list of symbols: each that the book prints, with what it means.

use std::collections::BTreeMap;

use super::selection::Selection;
use super::{Draft, distinct, wording};
use crate::book::block::{Block, Cell, Formula, Table, Tone};
use crate::calc::{Line, Named, print};
use crate::text::{Text, label, text};

pub fn add(draft: &mut Draft, selection: &Selection) {
    let worked = draft.results.findings().filter(|finding| selection.is_worked(finding));
    // Latin before Greek, and a capital beside its small letter.
    let mut symbols: BTreeMap<(String, &str), Vec<Named>> = BTreeMap::new();
    for named in worked.flat_map(|finding| &finding.calc.lines).filter_map(Line::named) {
        let same = symbols.entry((named.meaning.math.to_lowercase(), named.meaning.math)).or_default();
        if same.iter().all(|known| !known.meaning.name.en.eq_ignore_ascii_case(named.meaning.name.en)) {
            same.push(Named { index: 0, ..*named });
        }
    }
    let row = |same: &Vec<Named>| {
        let names = distinct(same.iter().map(|named| Text::from(named.meaning.name).capitalised()));
        vec![Cell::Formula(Formula::of(vec![print::symbol(&same[0])])), Cell::prose(wording::semicolons(&names))]
    };
    draft.appendix(label("Symbols", "الرموز"));
    let lead = text!(
        "Where a letter has several meanings, each working names the one that it uses. A number after a symbol counts piers, storeys or walls.",
        "إذا كان للرمز أكثر من معنى فالمقصود هو المذكور بجانبه في كل حساب. والرقم بعد الرمز ترتيب اللمعة أو الطابق أو الجدار."
    );
    let table = Table::new([label("Symbol", "الرمز"), label("Meaning", "المعنى")], symbols.values().map(row));
    draft.blocks.extend([Block::Lead(lead, Tone::Quiet), Block::Table(table)]);
}
