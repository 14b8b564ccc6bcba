//! The working of one check, which a clause writes line by line.

use typenum::Integer;

use super::cell::{Cell, Field, Given};
use super::expression::{Node, Term};
use super::line::{Comparison, Line, Origin, Relation, Role};
use super::quantity::{Named, Quantity, Symbol};
use super::reading::Reading;
use super::status::{Missing, Status};
use super::units::{self, Kind, Shown, Unit};
use crate::text::{Label, Text, text};

#[derive(Clone, Debug, Default)]
pub struct Calc {
    pub lines: Vec<Line>,
    /// Why it fails or warns, where no comparison says so.
    pub reasons: Vec<(Status, Text)>,
    pub missing: Vec<Missing>,
    pub readings: Vec<&'static Reading>,
}

impl Calc {
    pub fn new() -> Self {
        Self::default()
    }

    /// Lists a value from the geometry, the load flow or another check.
    pub fn carry<F: Integer, L: Integer>(&mut self, quantity: Quantity<F, L>) -> Quantity<F, L> {
        self.declare(&quantity.node());
        quantity
    }

    /// A value typed in the workbook.
    pub fn input<F: Integer, L: Integer>(
        &mut self,
        symbol: &'static Symbol<Quantity<F, L>>,
        given: Given<f64>,
    ) -> Quantity<F, L> {
        self.given(symbol.of(given.value), Origin::Input(given.cell))
    }

    /// A typed value that is one of a series, counted from 1.
    pub fn input_indexed<F: Integer, L: Integer>(
        &mut self,
        symbol: &'static Symbol<Quantity<F, L>>,
        index: usize,
        given: Given<f64>,
    ) -> Quantity<F, L> {
        self.given(symbol.of(given.value).indexed(index), Origin::Input(given.cell))
    }

    /// A value from the workbook or, where its cell is blank, a default that is named as one.
    pub fn input_or<F: Integer, L: Integer>(
        &mut self,
        symbol: &'static Symbol<Quantity<F, L>>,
        field: Field<f64>,
        default: f64,
    ) -> Quantity<F, L> {
        match field.given() {
            Some(given) => self.input(symbol, given),
            None => self.cite(symbol, default, text!("default", "قيمة افتراضية")),
        }
    }

    /// A value that may be blank.
    pub fn optional<F: Integer, L: Integer>(
        &mut self,
        symbol: &'static Symbol<Quantity<F, L>>,
        field: Field<f64>,
    ) -> Option<Quantity<F, L>> {
        field.given().map(|given| self.input(symbol, given))
    }

    /// The same, where 0 is as good as a blank.
    pub fn above_zero<F: Integer, L: Integer>(
        &mut self,
        symbol: &'static Symbol<Quantity<F, L>>,
        field: Field<f64>,
    ) -> Option<Quantity<F, L>> {
        self.optional(symbol, Field { value: field.value.filter(|value| *value > 0.0), ..field })
    }

    /// A value that the check cannot do without. A blank makes it `needs-input`.
    pub fn required<F: Integer, L: Integer>(
        &mut self,
        symbol: &'static Symbol<Quantity<F, L>>,
        field: Field<f64>,
    ) -> Option<Quantity<F, L>> {
        if field.value.is_none() {
            self.lacks(field.cell, symbol.meaning.name);
        }
        field.given().map(|given| self.input(symbol, given))
    }

    /// A value in kN, m and s from a table or clause. `place` names it, with the row and column.
    pub fn cite<F: Integer, L: Integer>(
        &mut self,
        symbol: &'static Symbol<Quantity<F, L>>,
        value: f64,
        place: impl Into<Text>,
    ) -> Quantity<F, L> {
        self.given(symbol.of(value), Origin::Cited(place.into()))
    }

    /// A cited value that is one of a series, counted from 1.
    pub fn cite_indexed<F: Integer, L: Integer>(
        &mut self,
        symbol: &'static Symbol<Quantity<F, L>>,
        index: usize,
        value: f64,
        place: impl Into<Text>,
    ) -> Quantity<F, L> {
        self.given(symbol.of(value).indexed(index), Origin::Cited(place.into()))
    }

    pub fn step<F: Integer, L: Integer>(
        &mut self,
        symbol: &'static Symbol<Quantity<F, L>>,
        formula: impl Term<F = F, L = L>,
    ) -> Quantity<F, L> {
        self.work(symbol.of(0.0), formula.node(), None)
    }

    /// A step that is a numbered equation of the source.
    pub fn equation<F: Integer, L: Integer>(
        &mut self,
        number: &'static str,
        symbol: &'static Symbol<Quantity<F, L>>,
        formula: impl Term<F = F, L = L>,
    ) -> Quantity<F, L> {
        self.work(symbol.of(0.0), formula.node(), Some(number))
    }

    /// A numbered equation that is one of a series, counted from 1.
    pub fn equation_indexed<F: Integer, L: Integer>(
        &mut self,
        number: &'static str,
        symbol: &'static Symbol<Quantity<F, L>>,
        index: usize,
        formula: impl Term<F = F, L = L>,
    ) -> Quantity<F, L> {
        self.work(symbol.of(0.0).indexed(index), formula.node(), Some(number))
    }

    /// A step that is one of a series, counted from 1.
    pub fn step_indexed<F: Integer, L: Integer>(
        &mut self,
        symbol: &'static Symbol<Quantity<F, L>>,
        index: usize,
        formula: impl Term<F = F, L = L>,
    ) -> Quantity<F, L> {
        self.work(symbol.of(0.0).indexed(index), formula.node(), None)
    }

    /// A limit: the check fails unless `demand ≤ capacity` and the capacity is above zero.
    pub fn at_most<A: Term>(&mut self, demand: A, capacity: impl Term<F = A::F, L = A::L>) -> bool {
        self.compare(Role::Limit, demand, Relation::AtMost, capacity)
    }

    /// A limit: the check fails unless `provided ≥ required` and what is provided is above zero.
    pub fn at_least<A: Term>(&mut self, provided: A, required: impl Term<F = A::F, L = A::L>) -> bool {
        self.compare(Role::Limit, provided, Relation::AtLeast, required)
    }

    /// A limit on a size or spacing. It fails like any other, but while it holds it does not give the check's ratio.
    pub fn detail<A: Term>(&mut self, smaller: A, larger: impl Term<F = A::F, L = A::L>) {
        self.at_most(smaller, larger);
        if let Some(Line::Compare(comparison)) = self.lines.last_mut() {
            comparison.is_detail = true;
        }
    }

    /// A comparison that chooses the formula that follows.
    pub fn branch<A: Term>(&mut self, left: A, relation: Relation, right: impl Term<F = A::F, L = A::L>) -> bool {
        self.compare(Role::Branch, left, relation, right)
    }

    pub fn compare<A: Term>(
        &mut self,
        role: Role,
        left: A,
        relation: Relation,
        right: impl Term<F = A::F, L = A::L>,
    ) -> bool {
        let (left, right) = (left.node(), right.node());
        let shown = [&left, &right]
            .into_iter()
            .find_map(|side| match side {
                Node::Named(named) => Some(named.meaning.shown),
                _ => None,
            })
            .or_else(|| left.shown_like::<A::F, A::L>())
            .or_else(|| right.shown_like::<A::F, A::L>())
            .unwrap_or_else(|| base_units(A::F::I8, A::L::I8));
        self.push_comparison(Comparison { role, left, relation, right, holds: false, is_detail: false, shown })
    }

    pub fn note(&mut self, note: impl Into<Text>) {
        self.lines.push(Line::Note(note.into()));
    }

    /// Fails for a reason that is no comparison.
    pub fn fail(&mut self, reason: impl Into<Text>) {
        self.conclude(Status::Fail, reason.into());
    }

    /// Passes for a reason that is no comparison.
    pub fn pass(&mut self, reason: impl Into<Text>) {
        self.conclude(Status::Pass, reason.into());
    }

    /// The code advises against this, or asks for a test.
    pub fn warn(&mut self, reason: impl Into<Text>) {
        self.conclude(Status::Warn, reason.into());
    }

    /// The check cannot pass until `cell` gives `what`. It can still fail.
    pub fn lacks(&mut self, cell: Cell, what: impl Into<Text>) {
        self.lacks_all(&[Missing { cell, what: what.into() }]);
    }

    /// The same for a whole member, which would be a row of `sheet`.
    pub fn lacks_member(&mut self, sheet: &'static Label, member: impl Into<Text>) {
        let what = text!(
            "{member}, which `jidar design` proposes",
            "{member}، ويمكن اقتراح ذلك بالأمر jidar design",
            member = member.into()
        );
        self.lacks(Cell::of_sheet(sheet), what);
    }

    pub fn lacks_all(&mut self, missing: &[Missing]) {
        for one in missing {
            if !self.missing.contains(one) {
                self.missing.push(one.clone());
            }
        }
    }

    /// The result depends on a reading of a damaged source, or on an assumption.
    pub fn relies_on(&mut self, reading: &'static Reading) {
        if !self.readings.iter().any(|known| std::ptr::eq(*known, reading)) {
            self.readings.push(reading);
        }
    }

    /// Takes on the failures, missing input and readings of a working whose result is used here.
    pub fn depends_on(&mut self, other: &Calc) {
        for (status, reason) in &other.reasons {
            if *status == Status::Fail {
                self.fail(reason.clone());
            }
        }
        self.lacks_all(&other.missing);
        other.readings.iter().for_each(|reading| self.relies_on(reading));
    }

    pub fn is_input(&self, named: &Named) -> bool {
        self.lines.iter().any(|line| matches!(line, Line::Given(own, Origin::Input(_)) if own.is(named)))
    }

    pub fn comparisons(&self) -> impl Iterator<Item = &Comparison> {
        self.lines.iter().filter_map(|line| match line {
            Line::Compare(comparison) => Some(comparison),
            _ => None,
        })
    }

    /// The worst that any line says; `info` if nothing was judged.
    pub fn status(&self) -> Status {
        let compared = self.comparisons().filter_map(|comparison| match (comparison.role, comparison.holds) {
            (Role::Limit | Role::Advice, true) => Some(Status::Pass),
            (Role::Limit, false) => Some(Status::Fail),
            (Role::Advice, false) => Some(Status::Warn),
            (Role::Branch | Role::Guard, _) => None,
        });
        // A value that is not a number may have sent a branch the wrong way.
        let broken = self.lines.iter().filter_map(Line::named).any(|named| !named.value.is_finite());
        compared
            .chain(self.reasons.iter().map(|(status, _)| *status))
            .chain((!self.missing.is_empty()).then_some(Status::NeedsInput))
            .chain(broken.then_some(Status::Fail))
            .max()
            .unwrap_or(Status::Info)
    }

    /// The limit that is breached by most or, if none is, comes closest.
    pub fn governing(&self) -> Option<&Comparison> {
        self.governing_among(|_| true)
    }

    pub fn governing_among(&self, wanted: impl Fn(&Comparison) -> bool) -> Option<&Comparison> {
        let rank = |limit: &Comparison| (!limit.holds, limit.ratio().unwrap_or(f64::INFINITY));
        self.comparisons()
            .filter(|comparison| comparison.may_govern() && wanted(comparison))
            .reduce(|worst, next| if rank(next) > rank(worst) { next } else { worst })
    }

    /// Orders workings from the mildest to the worst.
    pub fn severity(&self) -> (Status, f64) {
        (self.status(), self.governing().map_or(0.0, |limit| limit.ratio().unwrap_or(f64::INFINITY)))
    }

    /// The last value of a symbol, or of another that shares its JSON key.
    pub fn find<Q>(&self, symbol: &Symbol<Q>) -> Option<&Named> {
        self.find_key(symbol.meaning.key)
    }

    pub fn find_key(&self, key: &str) -> Option<&Named> {
        self.lines.iter().rev().filter_map(Line::named).find(|named| named.index == 0 && named.meaning.key == key)
    }

    fn conclude(&mut self, status: Status, reason: Text) {
        if !self.reasons.iter().any(|(_, known)| *known == reason) {
            self.reasons.push((status, reason));
        }
    }

    fn given<F, L>(&mut self, quantity: Quantity<F, L>, origin: Origin) -> Quantity<F, L> {
        if !self.knows(&quantity.named) {
            self.lines.push(Line::Given(quantity.named, origin));
        }
        quantity
    }

    fn work<F, L>(
        &mut self,
        mut result: Quantity<F, L>,
        formula: Node,
        number: Option<&'static str>,
    ) -> Quantity<F, L> {
        self.declare(&formula);
        result.named.value = formula.value();
        self.lines.push(Line::Step(result.named, formula, number));
        result
    }

    fn push_comparison(&mut self, mut comparison: Comparison) -> bool {
        self.declare(&comparison.left);
        self.declare(&comparison.right);
        let has_capacity = comparison.role != Role::Limit || comparison.ratio().is_some();
        let holds = has_capacity && comparison.relation.holds(comparison.left.value(), comparison.right.value());
        comparison.holds = holds;
        self.lines.push(Line::Compare(comparison));
        holds
    }

    /// Lists as givens the values in `node` that no line has yet, so that no number comes from nowhere.
    fn declare(&mut self, node: &Node) {
        node.each_named(&mut |named| {
            if !self.knows(named) {
                self.lines.push(Line::Given(*named, Origin::Carried));
            }
        });
    }

    fn knows(&self, named: &Named) -> bool {
        self.lines.iter().rev().filter_map(Line::named).any(|known| known.is(named))
    }
}

fn base_units(force: i8, length: i8) -> Shown {
    let kind = Kind::Mechanical(force, length);
    let base = |unit: &&Unit| unit.kind == kind && unit.scale == 1.0;
    let unit = *units::ALL.iter().find(base).unwrap_or(&units::NONE);
    Shown { kgf: unit, si: unit, json: unit }
}
