//! One finding's working as formulas over its own row, each with its true value stored.

use rust_xlsxwriter::utility::row_col_to_cell;
use rust_xlsxwriter::{Format, Formula, Worksheet};

use super::inputs::Inputs;
use super::look::{Look, Written};
use super::sign::Sign;
use super::watch::INPUT_UNCHANGED;
use crate::calc::units::Unit;
use crate::calc::{Comparison, Line, Named, Node, Origin, Relation, Role, Status, excel};
use crate::findings::Finding;

/// Excel's limits on a formula's length and on a function's arguments.
const LONGEST_FORMULA: usize = 8_000;
const MOST_ARGUMENTS: usize = 250;
const NO_RATIO: &str = "—";

pub struct LiveRow<'a> {
    pub look: &'a Look,
    pub inputs: &'a Inputs<'a>,
    pub finding: &'a Finding,
    pub row: u32,
    /// The column of each line of the working. It is empty for a working that the sheet has no room for.
    pub columns: Vec<Option<u16>>,
}

impl LiveRow<'_> {
    pub fn write_working(&self, sheet: &mut Worksheet) -> Written {
        let mut guards = (0, Vec::new());
        for (index, line, column) in self.lines() {
            match line {
                Line::Given(named, origin) => {
                    let unit = self.unit(named);
                    let link = match origin {
                        Origin::Input(cell) => self.inputs.link(*cell, named.value, unit),
                        Origin::Carried | Origin::Cited(_) => None,
                    };
                    self.write_number(sheet, column, link, named.value / unit.scale)?;
                }
                Line::Step(named, node, _) => {
                    let unit = self.unit(named);
                    self.write_number(sheet, column, Some(self.formula(node, unit, index)), named.value / unit.scale)?;
                }
                Line::Compare(comparison) => match comparison.role {
                    Role::Limit => self.write_limit(sheet, column, comparison, index)?,
                    Role::Advice | Role::Branch => {
                        self.write_truth(sheet, column, self.test(comparison, index), comparison.holds)?;
                    }
                    Role::Guard => {
                        guards.0 = column;
                        guards.1.push(as_found(self.test(comparison, index), comparison.holds));
                    }
                },
                Line::Note(_) => {}
            }
        }
        match guards {
            (_, tests) if tests.is_empty() => Ok(()),
            (column, tests) => self.write_truth(sheet, column, call("AND", &tests), true),
        }
    }

    /// The status of the run while all is as it was then. A limit that an edit breaches fails at once, as long
    /// as the formulas still apply. Nothing else can be known here, since the loads are not live.
    pub fn write_verdict(&self, sheet: &mut Worksheet, column: u16) -> Written {
        let (mut path, mut limits, mut same) = (Vec::new(), Vec::new(), vec![INPUT_UNCHANGED.to_owned()]);
        for (comparison, cell) in self.comparisons() {
            match comparison.role {
                Role::Guard if path.contains(&cell) => {}
                Role::Guard => path.push(cell),
                Role::Branch => path.push(as_found(cell, comparison.holds)),
                Role::Advice => same.push(as_found(cell, comparison.holds)),
                Role::Limit => {
                    let is_strict = matches!(comparison.relation, Relation::Above | Relation::Below);
                    let test = cell + if is_strict { "<1-1E-9" } else { "<=1+1E-9" };
                    same.push(as_found(test.clone(), comparison.holds));
                    limits.extend(comparison.holds.then_some(test));
                }
            }
        }
        let show = |sign: Sign| self.look.language.show(sign);
        let (status, again) = (show(Sign::Of(self.finding.status)), format!("\"{}\"", show(Sign::Stale)));
        same.extend(path.iter().cloned());
        let otherwise = if limits.is_empty() {
            again.clone()
        } else {
            path.push(format!("NOT({})", call("AND", &limits)));
            format!("IF({},\"{}\",{again})", call("AND", &path), show(Sign::FAIL))
        };
        let mut formula = format!("IFERROR(IF({},\"{status}\",{otherwise}),{again})", call("AND", &same));
        if formula.len() > LONGEST_FORMULA || self.is_broken() {
            formula = format!("IF({INPUT_UNCHANGED},\"{status}\",{again})");
        }
        self.write_formula(sheet, column, formula, status, &self.look.centred)
    }

    /// The largest ratio of its limits.
    pub fn write_ratio(&self, sheet: &mut Worksheet, column: u16) -> Written {
        let limits = self.comparisons().filter(|(comparison, _)| comparison.may_govern());
        // Times 1, so that a limit with no ratio is an error and is not passed over.
        let cells: Vec<String> = limits.map(|(_, cell)| cell + "*1").collect();
        let formula = format!("IFERROR({},\"{NO_RATIO}\")", call("MAX", &cells));
        match self.finding.ratio() {
            Some(ratio) if !cells.is_empty() && formula.len() <= LONGEST_FORMULA => {
                self.write_formula(sheet, column, formula, ratio.to_string(), self.look.ratio(ratio))
            }
            ratio => self.look.write_ratio(sheet, (self.row, column), ratio),
        }
    }

    /// A side of a comparison, or any other value of the working.
    pub fn write_value(&self, sheet: &mut Worksheet, column: u16, node: &Node, unit: Unit) -> Written {
        let formula = self.formula(node, unit, self.columns.len());
        self.write_number(sheet, column, Some(formula), node.value() / unit.scale)
    }

    fn lines(&self) -> impl Iterator<Item = (usize, &Line, u16)> {
        let placed = self.finding.calc.lines.iter().zip(&self.columns).enumerate();
        placed.filter_map(|(index, (line, column))| Some((index, line, (*column)?)))
    }

    fn comparisons(&self) -> impl Iterator<Item = (&Comparison, String)> {
        self.lines().filter_map(|(_, line, column)| match line {
            Line::Compare(comparison) => Some((comparison, row_col_to_cell(self.row, column))),
            _ => None,
        })
    }

    /// Whether a value is no number, so that the row holds errors from the start.
    fn is_broken(&self) -> bool {
        self.finding.status == Status::Fail
            && self.finding.calc.lines.iter().filter_map(Line::named).any(|named| !named.value.is_finite())
    }

    fn unit(&self, named: &Named) -> Unit {
        named.meaning.shown.unit(self.look.units)
    }

    /// `node` over the cells of the lines that come before line `index`.
    fn formula(&self, node: &Node, unit: Unit, index: usize) -> String {
        let earlier = || self.finding.calc.lines[..index].iter().zip(&self.columns).rev();
        let address = |named: &Named| {
            let found = earlier().find(|(line, _)| line.named().is_some_and(|known| known.is(named)));
            match found.and_then(|(_, column)| *column) {
                Some(column) => row_col_to_cell(self.row, column),
                None if named.value.is_finite() => format!("({})", named.value / self.unit(named).scale),
                None => "NA()".to_owned(),
            }
        };
        excel::formula(node, unit, self.look.units, &address)
    }

    /// The demand and the capacity, ready to stand in a quotient.
    fn sides(&self, comparison: &Comparison, index: usize) -> [String; 2] {
        let (demand, capacity) = comparison.demand_and_capacity();
        [demand, capacity].map(|side| {
            let formula = self.formula(side, comparison.shown.unit(self.look.units), index);
            if formula.contains(['+', '-', '*', '/', '^']) { format!("({formula})") } else { formula }
        })
    }

    /// Whether the comparison holds, with the allowance for floating point that `calc::at_most` makes.
    fn test(&self, comparison: &Comparison, index: usize) -> String {
        let [small, large] = self.sides(comparison, index);
        let floor = 1e-12 / comparison.shown.unit(self.look.units).scale;
        let slack = match large.parse::<f64>() {
            Ok(figure) => format!("{:.0E}", (1e-9 * figure.abs()).max(floor)),
            Err(_) => format!("MAX(1E-9*ABS({large}),{floor:.0E})"),
        };
        let test = match comparison.relation {
            Relation::AtMost | Relation::AtLeast => format!("{small}-{large}<={slack}"),
            Relation::Above | Relation::Below => format!("{large}-{small}>{slack}"),
        };
        let is_sound = comparison.left.value().is_finite() && comparison.right.value().is_finite();
        if is_sound { test } else { format!("IFERROR({test},FALSE)") }
    }

    fn write_limit(&self, sheet: &mut Worksheet, column: u16, limit: &Comparison, index: usize) -> Written {
        let [demand, capacity] = self.sides(limit, index);
        let formula = format!("IFERROR(IF({capacity}>0,MAX(0,{demand}/{capacity}),\"{NO_RATIO}\"),\"{NO_RATIO}\")");
        let result = limit.ratio().map_or(NO_RATIO.to_owned(), |ratio| ratio.to_string());
        let formula = match limit.ratio() {
            _ if formula.len() <= LONGEST_FORMULA => formula,
            Some(_) => result.clone(),
            None => format!("\"{NO_RATIO}\""),
        };
        self.write_formula(sheet, column, formula, result, self.look.ratio(limit.ratio().unwrap_or(0.0)))
    }

    fn write_truth(&self, sheet: &mut Worksheet, column: u16, formula: String, holds: bool) -> Written {
        let result = if holds { "TRUE" } else { "FALSE" };
        let formula = if formula.len() <= LONGEST_FORMULA { formula } else { result.to_owned() };
        self.write_formula(sheet, column, formula, result.to_owned(), &self.look.latin)
    }

    fn write_number(&self, sheet: &mut Worksheet, column: u16, formula: Option<String>, value: f64) -> Written {
        let format = self.look.number(value);
        match formula.filter(|formula| formula.len() <= LONGEST_FORMULA) {
            _ if !value.is_finite() => self.write_formula(sheet, column, "NA()".to_owned(), "#N/A".to_owned(), format),
            Some(formula) => self.write_formula(sheet, column, formula, value.to_string(), format),
            None => sheet.write_number_with_format(self.row, column, value, format).map(drop),
        }
    }

    fn write_formula(
        &self,
        sheet: &mut Worksheet,
        column: u16,
        formula: String,
        result: String,
        format: &Format,
    ) -> Written {
        sheet.write_formula_with_format(self.row, column, Formula::new(formula).set_result(result), format).map(drop)
    }
}

/// True while `test` comes out as it did in the run.
fn as_found(test: String, held: bool) -> String {
    if held { test } else { format!("NOT({test})") }
}

/// `AND` or `MAX` of any number of arguments.
pub fn call(function: &str, arguments: &[String]) -> String {
    match arguments {
        [only] => only.clone(),
        _ if arguments.len() <= MOST_ARGUMENTS => format!("{function}({})", arguments.join(",")),
        _ => call(function, &arguments.chunks(MOST_ARGUMENTS).map(|chunk| call(function, chunk)).collect::<Vec<_>>()),
    }
}
