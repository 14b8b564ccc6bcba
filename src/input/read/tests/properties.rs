//! Seeded rewritings of one workbook: harmless ones change no result, and harmful ones never panic.

use super::{assert_is_house, house_with, run};
use crate::calc::units::{self, Unit};
use crate::findings::Verdict;
use crate::input::Value;
use crate::input::fixtures::{Dice, HOUSE};
use crate::input::grid::{Grid, GridSheet, Typed};
use crate::input::read::Table;
use crate::input::schema::{Column, ITEM, Kind, Shape, VALUE, tidy};
use crate::results::Results;
use crate::text::Label;

fn loosely(text: &str, dice: &mut Dice) -> String {
    let text = match dice.below(4) {
        0 => text.to_uppercase(),
        1 => text.replace(['أ', 'إ'], "ا").replace('ة', "ه").replace('ي', "ى"),
        2 => text.replace('ل', "لـ").replace('ر', "رَ").replace(' ', "\u{a0}"),
        _ => text.to_owned(),
    };
    format!("{}{text}{}", dice.pick(&["", " ", "\u{200f}"]), dice.pick(&["", "\u{a0}", "\u{200e}"]))
}

fn name(label: Label, dice: &mut Dice) -> String {
    loosely(dice.pick(&[label.en, label.ar]), dice)
}

fn any_unit(column: &Column, dice: &mut Dice) -> Unit {
    let own = column.range().map_or(units::NONE, |range| range.unit);
    let alike: Vec<Unit> = units::ALL.iter().copied().filter(|unit| unit.kind == own.kind).collect();
    if own.label.is_empty() { own } else { dice.pick(&alike) }
}

fn header(column: &Column, unit: Unit, dice: &mut Dice) -> Typed {
    let (open, close) = dice.pick(&[(" (", ")"), ("[", "]"), (", ", "")]);
    let unit = if unit.label.is_empty() { String::new() } else { format!("{open}{}{close}", unit.ascii()) };
    Typed::Text(name(column.name, dice) + &unit)
}

fn number(value: f64, column: &Column, header_unit: Unit, dice: &mut Dice) -> Typed {
    let in_cell = dice.below(3) == 0;
    let unit = if in_cell { any_unit(column, dice) } else { header_unit };
    let figure = tidy(value / unit.scale);
    // Never three decimals, which could be read as thousands.
    let plain = if figure.to_string().contains('.') { format!("{figure}000") } else { figure.to_string() };
    let in_script = |zero: char| {
        let digit = |c: char| c.to_digit(10).and_then(|digit| char::from_u32(zero as u32 + digit)).unwrap_or(c);
        plain.replace('.', "٫").chars().map(digit).collect()
    };
    let text: String = match dice.below(5) {
        0 if !in_cell => return Typed::Number(figure),
        1 => in_script('٠'),
        2 => in_script('۰'),
        3 => plain.replace('.', ",").replace('-', "−"),
        _ => plain.clone(),
    };
    Typed::Text(loosely(&format!("{text} {}", if in_cell { unit.label } else { "" }), dice))
}

fn cell(column: &Column, value: &Value, unit: Unit, dice: &mut Dice) -> Typed {
    match value {
        Value::Number(value) => number(*value, column, unit, dice),
        Value::Choice(index) => Typed::Text(name(column.spellings()[*index].label, dice)),
        Value::Text(id) if matches!(column.kind, Kind::Reference(_)) => Typed::Text(loosely(id, dice)),
        Value::Text(text) => Typed::Text(format!("{text} ")),
        Value::Date(date) => dice.pick(&[Typed::Date(*date), Typed::Text(date.to_string().replace('-', "/"))]),
        Value::Blank | Value::Faulty => Typed::Text(dice.pick(&["", " "]).to_owned()),
    }
}

fn rewritten(table: &Table, dice: &mut Dice) -> GridSheet {
    let columns = table.rows[0].values.iter().map(|(column, ..)| (*column, any_unit(column, dice)));
    let mut columns: Vec<(&Column, Unit)> = columns.collect();
    dice.shuffle(&mut columns);
    let mut lines = vec![vec![Typed::Text("A house in the village".to_owned())]];
    if table.sheet.shape == Shape::Items {
        lines.push([ITEM, VALUE].map(|label| Typed::Text(name(label, dice))).to_vec());
        let row = &table.rows[0];
        lines.extend(
            columns.iter().map(|&(one, unit)| vec![header(one, unit, dice), cell(one, row.value(one), unit, dice)]),
        );
    } else {
        lines.push(columns.iter().map(|&(one, unit)| header(one, unit, dice)).collect());
        for row in &table.rows {
            lines.push(columns.iter().map(|&(one, unit)| cell(one, row.value(one), unit, dice)).collect());
        }
    }
    let mut sheet = GridSheet { name: name(table.sheet.name, dice), ..GridSheet::default() };
    let (mut row, left) = (0, dice.below(30) as u32);
    for line in lines {
        row += dice.pick(&[1, 1, 2, 30]);
        sheet.cells.extend((left..).zip(line).map(|(column, value)| ((row, column), value.into())));
    }
    sheet
}

fn ratios(results: &Results) -> Vec<String> {
    let all = results.findings().map(|one| format!("{} {:?} {:.5?}", one.rule.name, one.status, one.ratio()));
    let mut all: Vec<String> = all.collect();
    all.sort();
    all
}

#[test]
fn a_workbook_typed_in_any_of_the_usual_ways_gives_the_same_results() {
    let clean = run(Grid::from_plain(HOUSE));
    assert!(clean.findings().count() > 20);
    for seed in 0..60 {
        let mut dice = Dice(seed);
        let mut grid =
            Grid { sheets: clean.tables.iter().map(|table| rewritten(table, &mut dice)).collect(), ..Grid::default() };
        dice.shuffle(&mut grid.sheets);
        assert_is_house(grid.clone(), &[]);
        if seed < 5 {
            assert_eq!(ratios(&run(grid)), ratios(&clean), "seed {seed}");
        }
    }
}

#[test]
fn a_plan_drawn_another_way_gives_the_same_results() {
    let clean = ratios(&run(Grid::from_plain(HOUSE)));
    for (old, new) in [
        ("B | | | -1.5 | 4.5 | 6.5 | 4.5", "B | | | 6.5 | 4.5 | -1.5 | 4.5"),
        ("| 2.5 | 0 | 6.5 | 4.5 | x", "| 6.5 | 0 | 2.5 | 4.5 | x"),
        ("| 2.5 | 0 | 6.5 | 4.5 | x", "| 2.503 | -0.002 | 6.498 | 4.5 | x"),
    ] {
        assert_eq!(ratios(&run(house_with(old, new))), clean, "{new}");
    }
}

#[test]
fn damaged_cells_never_panic_and_never_lose_a_wall_in_silence() {
    let texts = [
        "", "-", "؟", "1e308", "٫", "A", "1", "M1", "ID", "Value", "cm", "(", "\u{0}", "» x", "x", "Wall", "0", "أرضي",
    ];
    let numbers = [0.0, -1.0, 1e-300, 0.1, 1.0, 4.5, 150.0, 9e6, f64::MAX, f64::NAN];
    let others =
        [Typed::Unevaluated, Typed::Bool(false), Typed::Error("#N/A".to_owned()), Typed::Date(chrono::NaiveDate::MAX)];
    let damage: Vec<Typed> = texts
        .map(|text| Typed::Text(text.to_owned()))
        .into_iter()
        .chain(numbers.map(Typed::Number))
        .chain(others)
        .collect();
    for seed in 0..600 {
        let (mut dice, mut grid) = (Dice(seed), Grid::from_plain(HOUSE));
        for _ in 0..=dice.below(3) {
            let index = dice.below(grid.sheets.len());
            let sheet = &mut grid.sheets[index];
            let at = dice.pick(&sheet.cells.keys().copied().collect::<Vec<_>>());
            match dice.below(8) {
                0 => drop(sheet.cells.remove(&at)),
                1 => sheet.merged.push((at, (at.0 + dice.below(3) as u32, at.1 + dice.below(3) as u32))),
                _ => drop(sheet.cells.insert(at, dice.pick(&damage).into())),
            }
        }
        let results = run(grid);
        if results.verdict() != Verdict::Invalid {
            let counts = (results.project.walls.len(), results.project.slabs.len(), results.project.openings.len());
            assert!(counts == (5, 4, 1) || !results.diagnostics.all().is_empty(), "seed {seed}");
        }
    }
}
