//! Which of the user's sheets is which of the schema's, and what to say of the others.

use super::header::Names;
use super::layout::{Layout, Line, Texts};
use crate::diagnostic::Diagnostics;
use crate::input::generated::is_generated;
use crate::input::grid::{Grid, GridSheet};
use crate::input::schema::{ITEM, Sheet, VALUE};
use crate::text::spelling::{self, key, keys, quoted};
use crate::text::{Tongue, text};

/// A sheet that has a name of the schema's.
pub struct Placed<'a> {
    pub sheet: &'static Sheet,
    pub grid_index: usize,
    /// None if no header is found.
    pub layout: Option<Layout<'a>>,
    /// The values of a sheet with no headers count too.
    pub has_values: bool,
}

pub struct Placing<'a> {
    /// In the schema's order.
    pub placed: Vec<Placed<'a>>,
    /// Sheets that seem to be there, but under another name.
    pub misnamed: Vec<&'static Sheet>,
    pub tongue: Tongue,
}

pub fn place<'a>(grid: &'a Grid, schema: &[Names], diagnostics: &mut Diagnostics) -> Placing<'a> {
    let own = grid.sheets.iter().enumerate().filter(|(_, typed)| !is_generated(&typed.name));
    let mut left: Vec<(usize, &GridSheet, String)> =
        own.map(|(index, typed)| (index, typed, name_key(&typed.name))).collect();
    let mut placed = Vec::new();
    for names in schema {
        let known = keys(names.sheet.name);
        let mut found: Vec<Placed> = (left.extract_if(.., |(.., name)| known.contains(name)))
            .map(|(grid_index, typed, _)| {
                let layout = Texts::of(typed).headers(names).map(|line| Layout::find(typed, names, line.index));
                let has_values = layout.as_ref().map_or_else(|| holds_more_than_titles(typed), Layout::has_values);
                Placed { sheet: names.sheet, grid_index, layout, has_values }
            })
            .collect();
        found.sort_by_key(|one| !one.has_values);
        if let [first, second, ..] = &found[..]
            && second.has_values
        {
            let [first, second] = [first, second].map(|one| quoted(&grid.sheets[one.grid_index].name));
            diagnostics.error(
                names.sheet.cell(),
                text!(
                    "The sheets {first} and {second} have the same name.",
                    "للورقتين {first} و {second} الاسم نفسه.",
                    first,
                    second
                ),
                text!(
                    "Put their rows in one sheet, or rename the one not in use.",
                    "اجمع أسطرهما في ورقة واحدة، أو غيّر اسم غير المستعملة منهما."
                ),
            );
        }
        placed.extend(found.into_iter().next());
    }
    let is_filled = |sheet: &Sheet| placed.iter().any(|one| one.sheet == sheet && one.has_values);
    let misnamed = left
        .iter()
        .filter_map(|(_, typed, name)| report_unknown(typed, name, schema, is_filled, diagnostics))
        .collect();
    let names: Vec<&str> = match &placed[..] {
        [] => left.iter().map(|(_, typed, _)| typed.name.as_str()).collect(),
        _ => placed.iter().map(|one| grid.sheets[one.grid_index].name.as_str()).collect(),
    };
    let is_arabic = 2 * names.iter().filter(|name| spelling::is_arabic(name)).count() > names.len();
    Placing { placed, misnamed, tongue: if is_arabic { Tongue::Arabic } else { Tongue::English } }
}

/// Tabs are often numbered: `3 - Walls`.
fn name_key(name: &str) -> String {
    key(spelling::fold(name).trim_start_matches(|c: char| c.is_ascii_digit() || " .-_)".contains(c)))
}

/// Whether a sheet holds more than titles and the headers of an empty list of items.
fn holds_more_than_titles(sheet: &GridSheet) -> bool {
    let is_header = |name: &String| [ITEM, VALUE].iter().any(|one| keys(*one).contains(name));
    let cells = sheet.cells.iter().filter(|(_, entry)| {
        let text = entry.value.shown();
        !spelling::is_blank(&text) && !is_generated(&text) && !is_header(&key(&text))
    });
    let rows: Vec<u32> = cells.map(|(at, _)| at.0).take(1000).collect();
    rows.windows(2).any(|pair| pair[0] == pair[1])
}

/// A sheet that is not read is named if it looks like one that would be. That is an error where it
/// seems to be the only one of its kind, and that sheet is then returned.
fn report_unknown(
    typed: &GridSheet,
    name: &str,
    schema: &[Names],
    is_filled: impl Fn(&Sheet) -> bool,
    diagnostics: &mut Diagnostics,
) -> Option<&'static Sheet> {
    if typed.cells.is_empty() {
        return None;
    }
    let texts = Texts::of(typed);
    let candidates = schema.iter().filter_map(|names| {
        let (is_alike, line) = (resembles(name, names.sheet), texts.headers(names));
        let known = line.as_ref().map_or(0, |line| line.known.len());
        let is_table = line.as_ref().is_some_and(|line| is_table(line, names.sheet, is_alike));
        (is_table || is_alike || known >= 3).then_some(((is_table, known + 2 * usize::from(is_alike)), names, line))
    });
    let ((is_table, _), names, line) = candidates.rev().max_by_key(|(score, ..)| *score)?;
    if line.is_some_and(|line| is_table && !Layout::find(typed, names, line.index).has_values()) {
        return None;
    }
    let (sheet, known) = (names.sheet, names.sheet.name);
    let problem = text!(
        "The sheet {name} is not read, but looks like “{known}”.",
        "الورقة {name} لا تُقرأ، مع أنها تشبه ورقة «{known}».",
        name = quoted(&typed.name),
        known
    );
    if is_filled(sheet) || !is_table {
        let cure = text!(
            "If it holds input, move its rows to a sheet named “{known}”.",
            "إن كانت تحوي معطيات فانقل أسطرها إلى ورقة باسم «{known}».",
            known
        );
        diagnostics.warn(None, problem, cure);
        return None;
    }
    let cure = text!(
        "Did you mean “{known}”? Give it that name, or take it out of the workbook.",
        "هل تقصد «{known}»؟ سمّها بهذا الاسم أو أخرجها من المصنف.",
        known
    );
    diagnostics.error(None, problem, cure);
    Some(sheet)
}

/// Whether a line of headers would do for a sheet, and is little else.
fn is_table(line: &Line, sheet: &'static Sheet, has_like_name: bool) -> bool {
    let required: Vec<&str> = sheet.columns().filter(|column| column.required).map(|column| column.name.en).collect();
    let least = if has_like_name || required.len() == 2 { 2 } else { 3 };
    line.known.len() >= least
        && (has_like_name
            || (3 * line.known.len() >= 2 * line.texts && required.iter().all(|name| line.known.contains(name))))
}

/// `Wals`, `Walls (2)`, `جدران`.
fn resembles(name: &str, sheet: &Sheet) -> bool {
    let name = name.replace("ال", "");
    [sheet.name.en, sheet.name.ar].into_iter().map(|known| key(known).replace("ال", "")).any(|known| {
        name.contains(known.trim_end_matches('s')) || spelling::nearest(&name, [(known.as_str(), ())]).is_some()
    })
}
