//! The IDs of every table, so that any spelling of one leads to the first.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::value::Complaint;
use crate::input::Value;
use crate::input::schema::Sheet;
use crate::text::spelling::{did_you_mean, fold, one_line, quoted};
use crate::text::{Label, Text, text};

#[derive(Default)]
pub struct Ids {
    /// For each sheet, each folded ID and its first spelling.
    spellings: HashMap<Label, BTreeMap<String, String>>,
    /// Sheets whose IDs could not be read. That is reported, so references to them are not.
    unread: HashSet<Label>,
}

impl Ids {
    pub fn add(&mut self, sheet: &Sheet, typed: &str) {
        self.spellings.entry(sheet.name).or_default().entry(fold(typed)).or_insert_with(|| one_line(typed));
    }

    pub fn mark_unread(&mut self, sheet: &Sheet) {
        self.unread.insert(sheet.name);
    }

    /// An ID as its sheet first spells it.
    pub fn own(&self, sheet: &Sheet, typed: &str) -> String {
        self.spellings
            .get(&sheet.name)
            .and_then(|ids| ids.get(&fold(typed)))
            .cloned()
            .unwrap_or_else(|| one_line(typed))
    }

    pub fn find(&self, targets: &[&'static Sheet], typed: &str) -> Result<Value, Complaint> {
        let folded = fold(typed);
        let tables = || targets.iter().filter_map(|sheet| self.spellings.get(&sheet.name));
        // Excel turns 01 into 1, and 1.10 into 1.1, in a cell that is not formatted as text.
        let same_number = || {
            let number = |id: &str| id.parse::<f64>().ok().filter(|_| !id.contains(char::is_alphabetic));
            let wanted = number(&folded)?;
            let mut equal = tables().flatten().filter(|(id, _)| number(id) == Some(wanted));
            equal.next().filter(|_| equal.next().is_none()).map(|(_, spelling)| spelling)
        };
        if let Some(spelling) = tables().find_map(|ids| ids.get(&folded)).or_else(same_number) {
            return Ok(Value::Text(spelling.clone()));
        }
        if targets.iter().any(|sheet| self.unread.contains(&sheet.name)) {
            return Ok(Value::Faulty);
        }
        let sheets = Text::list(targets.iter().map(|sheet| sheet.name));
        let problem = text!(
            "{typed} is not in the sheet {sheets}.",
            "{typed} غير موجود في ورقة {sheets}.",
            typed = quoted(typed),
            sheets
        );
        Err((problem, cure(&folded, tables().flatten())))
    }
}

/// IDs are short and alike, so every one that is a single edit away is offered.
fn cure<'a>(typed: &str, ids: impl Iterator<Item = (&'a String, &'a String)>) -> Text {
    const OFFERED: usize = 4;
    let length = typed.chars().count();
    let allowed = (length / 4).clamp(1, 3);
    let near = ids.filter(|(id, _)| id.chars().count().abs_diff(length) <= allowed);
    let near: Vec<&String> =
        near.filter(|(id, _)| strsim::osa_distance(id, typed) <= allowed).map(|(_, id)| id).take(OFFERED).collect();
    match near[..] {
        [] => text!("Add it there, or use an ID that is.", "أضفه إليها أو استعمل رمزاً موجوداً فيها."),
        [one] => did_you_mean(Text::same(one)),
        _ => text!("Did you mean one of {near}?", "هل تقصد أحد الرموز {near}؟", near = Text::list(near)),
    }
}
