//! What changed between two revisions, for a reply to the reviewer.

use super::pdf::{Archived, Unreadable, is_pdf};
use super::record::{Pair, Record, changed_verdict};
use super::{Comparison, indented, inputs};
use crate::archive::verify;
use crate::diagnostic::Diagnostics;
use crate::input::load;
use crate::input::read::{self, Table};
use crate::results::Results;
use crate::text::{Text, Tongue, text};

/// A workbook with the results that it gives now, or a book with those that it records.
pub struct Side {
    /// None for a book without its workbook.
    tables: Option<Vec<Table>>,
    record: Record,
    pub tongue: Option<Tongue>,
}

impl Side {
    pub fn open(bytes: &[u8]) -> Result<Self, Text> {
        if !is_pdf(bytes) {
            let results = Results::of_bytes(bytes);
            if let Some(error) = verify::errors(&results).next() {
                return Err(text!(
                    "{error} `jidar check` lists every problem.",
                    "{error} يعرض الأمر jidar check جميع الأخطاء.",
                    error
                ));
            }
            let record = Record::of(&results)?;
            return Ok(Self { tables: Some(results.tables), record, tongue: Some(results.project.tongue) });
        }
        let (book, mut diagnostics) = (Archived::open(bytes)?, Diagnostics::default());
        let input = match book.workbook() {
            Err(Unreadable::NoWorkbook) => None,
            workbook => load::load(&workbook?.1, &mut diagnostics).map(|grid| read::read(&grid, &mut diagnostics)),
        };
        let tongue = input.as_ref().map(|input| input.project.tongue);
        Ok(Self { tables: input.map(|input| input.tables), record: book.record()?, tongue })
    }
}

pub fn changes(old: &Side, new: &Side) -> Comparison {
    let section = |heading: Text, none: Text, lines: &[Text]| match lines {
        [] => vec![none],
        _ => [heading].into_iter().chain(lines.iter().cloned().map(indented)).collect(),
    };
    let inputs = old.tables.as_ref().zip(new.tables.as_ref()).map(|(old, new)| inputs::changes(old, new));
    let mut lines = match &inputs {
        Some(inputs) => section(
            text!("Changed inputs:", "المعطيات المتغيرة:"),
            text!("No input changed.", "لم تتغير المعطيات."),
            inputs,
        ),
        None => vec![text!(
            "Inputs are not compared: a book does not hold its workbook.",
            "لم تُقارن المعطيات لأن إحدى المذكرتين لا تحوي مصنفها."
        )],
    };
    let mut verdicts: Vec<Text> = changed_verdict(&old.record, &new.record).into_iter().collect();
    let (mut added, mut gone, mut moved) = (0_usize, 0_usize, 0_usize);
    for pair in old.record.pair(&new.record) {
        match (&pair, pair.changed_status()) {
            (Pair::New(one), _) if !one.needs_attention() => added += 1,
            (Pair::Old(one), _) if !one.needs_attention() => gone += 1,
            (_, Some(line)) => verdicts.push(line),
            (_, None) => moved += usize::from(pair.changed_figure().is_some()),
        }
    }
    lines.extend(section(
        text!("Changed verdicts:", "النتائج المتغيرة:"),
        text!("No verdict changed.", "لم يتغير حكم أي تحقيق."),
        &verdicts,
    ));
    let others = added + gone + moved;
    lines.extend((others > 0).then(|| {
        text!(
            "Other results: {moved} with new figures and the same verdict; {added} added and {gone} gone that raise nothing.",
            "نتائج أخرى: {moved} تغيرت قيمها ولم يتغير حكمها، و {added} مضافة و {gone} محذوفة لا مخالفة فيها.",
            moved,
            added,
            gone
        )
    }));
    Comparison { is_same: inputs.unwrap_or_default().is_empty() && verdicts.is_empty() && others == 0, lines }
}
