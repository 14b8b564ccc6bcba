//! Expressions over quantities: the tree, its value, and the operators that build it.

use std::marker::PhantomData;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use typenum::{Diff, Integer, P2, PartialDiv, PartialQuot, Sum, Z0};

use super::quantity::{Named, Quantity};
use super::units::{self, Shown, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Plus,
    Minus,
    Times,
    Over,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Negative,
    Sqrt,
    Abs,
    Min,
    Max,
    Floor,
    Sin,
    Cos,
    Tan,
}

/// Branches are shared, since the load cases of a section copy its working.
#[derive(Clone, Debug)]
pub enum Node {
    Named(Named),
    /// A figure of the source, with the unit that the source gives it.
    Constant(f64, Unit),
    Pi,
    Binary(Operator, Arc<[Node; 2]>),
    Call(Function, Arc<[Node]>),
    /// The bare number of a quantity in the unit that an empirical formula asks for.
    InUnit(Named, Unit),
    /// The bare result of an empirical formula, and the unit that it comes out in.
    WithUnit(Arc<Node>, Unit),
}

impl Node {
    /// The value in kN, m and s. What is not a number stays so, through `min` and `max` too.
    pub fn value(&self) -> f64 {
        self.value_with(&|named| named.value)
    }

    /// The same, where `of` gives each named value.
    pub(super) fn value_with(&self, of: &impl Fn(&Named) -> f64) -> f64 {
        match self {
            Node::Named(named) => of(named),
            Node::Constant(figure, unit) => figure * unit.scale,
            Node::Pi => std::f64::consts::PI,
            Node::Binary(operator, sides) => operator.apply(sides[0].value_with(of), sides[1].value_with(of)),
            Node::Call(function, arguments) => function.apply(arguments.iter().map(|node| node.value_with(of))),
            Node::InUnit(named, unit) => of(named) / unit.scale,
            Node::WithUnit(inner, unit) => inner.value_with(of) * unit.scale,
        }
    }

    /// Calls `visit` on each named value, from left to right.
    pub fn each_named(&self, visit: &mut impl FnMut(&Named)) {
        match self {
            Node::Named(named) | Node::InUnit(named, _) => visit(named),
            Node::Constant(..) | Node::Pi => {}
            Node::Binary(_, sides) => sides.iter().for_each(|side| side.each_named(visit)),
            Node::Call(_, arguments) => arguments.iter().for_each(|node| node.each_named(visit)),
            Node::WithUnit(inner, _) => inner.each_named(visit),
        }
    }

    /// The units of the first named value of this dimension, for showing a value that has no symbol.
    pub(super) fn shown_like<F: Integer, L: Integer>(&self) -> Option<Shown> {
        let mut found = None;
        self.each_named(&mut |named| {
            let shown = named.meaning.shown;
            if found.is_none() && shown.si.kind == units::Kind::Mechanical(F::I8, L::I8) {
                found = Some(shown);
            }
        });
        found
    }
}

impl Operator {
    pub fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Operator::Plus => a + b,
            Operator::Minus => a - b,
            Operator::Times => a * b,
            Operator::Over => a / b,
            Operator::Power => libm::pow(a, b),
        }
    }
}

impl Function {
    pub fn apply(self, mut arguments: impl Iterator<Item = f64>) -> f64 {
        let first = arguments.next().unwrap_or(f64::NAN);
        match self {
            Function::Negative => -first,
            Function::Sqrt => first.sqrt(),
            Function::Abs => first.abs(),
            Function::Min => arguments.fold(first, |a, b| if b < a || b.is_nan() { b } else { a }),
            Function::Max => arguments.fold(first, |a, b| if b > a || b.is_nan() { b } else { a }),
            Function::Floor => (first + 1e-9).floor(),
            Function::Sin => libm::sin(first),
            Function::Cos => libm::cos(first),
            Function::Tan => libm::tan(first),
        }
    }
}

/// An expression with the dimension force^F × length^L.
#[derive(Clone, Debug)]
pub struct Expr<F, L>(Node, PhantomData<(F, L)>);

type Squared<F, L> = Expr<Sum<F, F>, Sum<L, L>>;

fn expr<F, L>(node: Node) -> Expr<F, L> {
    Expr(node, PhantomData)
}

fn binary<F, L>(operator: Operator, left: impl Term, right: impl Term) -> Expr<F, L> {
    expr(Node::Binary(operator, Arc::new([left.node(), right.node()])))
}

/// A figure of a source with its unit: `constant(20.0, CM)`. Its dimension is taken from its place.
pub fn constant<F: Integer, L: Integer>(figure: f64, unit: Unit) -> Expr<F, L> {
    debug_assert!(units::fits::<F, L>(unit), "{} does not fit here", unit.label);
    expr(Node::Constant(figure, unit))
}

pub fn pi() -> Expr<Z0, Z0> {
    expr(Node::Pi)
}

/// The terms added up; 0 if there are none.
pub fn sum<T: Term>(terms: impl IntoIterator<Item = T>) -> Expr<T::F, T::L> {
    let add = |a: Node, b: Node| Node::Binary(Operator::Plus, Arc::new([a, b]));
    expr(terms.into_iter().map(Term::node).reduce(add).unwrap_or(Node::Constant(0.0, units::NONE)))
}

/// `min(a, b)`.
pub fn least<A: Term>(a: A, b: impl Term<F = A::F, L = A::L>) -> Expr<A::F, A::L> {
    extreme(Function::Min, a.node(), b.node())
}

/// `max(a, b)`.
pub fn greatest<A: Term>(a: A, b: impl Term<F = A::F, L = A::L>) -> Expr<A::F, A::L> {
    extreme(Function::Max, a.node(), b.node())
}

fn extreme<F, L>(function: Function, a: Node, b: Node) -> Expr<F, L> {
    let mut arguments = match a {
        Node::Call(inner, arguments) if inner == function => arguments.to_vec(),
        other => vec![other],
    };
    arguments.push(b);
    expr(Node::Call(function, arguments.into()))
}

/// Whatever can stand in an expression: a quantity, another expression, or a bare number.
pub trait Term: Sized {
    type F: Integer;
    type L: Integer;

    fn node(self) -> Node;

    fn expr(self) -> Expr<Self::F, Self::L> {
        expr(self.node())
    }

    /// `self × factor`, in code that is generic over the dimension.
    fn scaled(self, factor: impl Term<F = Z0, L = Z0>) -> Expr<Self::F, Self::L> {
        binary(Operator::Times, self, factor)
    }

    fn magnitude(self) -> Expr<Self::F, Self::L> {
        expr(Node::Call(Function::Abs, Arc::new([self.node()])))
    }

    fn squared(self) -> Squared<Self::F, Self::L>
    where
        Self::F: Add,
        Self::L: Add,
    {
        binary(Operator::Power, self, 2.0)
    }

    fn root(self) -> Expr<PartialQuot<Self::F, P2>, PartialQuot<Self::L, P2>>
    where
        Self::F: PartialDiv<P2>,
        Self::L: PartialDiv<P2>,
    {
        expr(Node::Call(Function::Sqrt, Arc::new([self.node()])))
    }

    fn power(self, exponent: impl Term<F = Z0, L = Z0>) -> Expr<Z0, Z0>
    where
        Self: Term<F = Z0, L = Z0>,
    {
        binary(Operator::Power, self, exponent)
    }

    /// A function of a pure number or an angle: `angle.through(Function::Tan)`.
    fn through(self, function: Function) -> Expr<Z0, Z0>
    where
        Self: Term<F = Z0, L = Z0>,
    {
        expr(Node::Call(function, Arc::new([self.node()])))
    }

    /// Gives the result of an empirical formula its unit.
    fn with_unit<F: Integer, L: Integer>(self, unit: Unit) -> Expr<F, L>
    where
        Self: Term<F = Z0, L = Z0>,
    {
        debug_assert!(units::fits::<F, L>(unit), "{} does not fit here", unit.label);
        expr(Node::WithUnit(Arc::new(self.node()), unit))
    }
}

impl<F: Integer, L: Integer> Quantity<F, L> {
    /// The bare number in `unit`, for an empirical formula such as 0.48 √fc.
    pub fn in_unit(self, unit: Unit) -> Expr<Z0, Z0> {
        debug_assert!(units::fits::<F, L>(unit), "{} does not fit here", unit.label);
        expr(Node::InUnit(self.named, unit))
    }
}

impl<F: Integer, L: Integer> Term for Quantity<F, L> {
    type F = F;
    type L = L;
    fn node(self) -> Node {
        Node::Named(self.named)
    }
}

impl<F, L> Expr<F, L> {
    /// In kN, m and s.
    pub fn value(&self) -> f64 {
        self.0.value()
    }
}

impl<F: Integer, L: Integer> Term for Expr<F, L> {
    type F = F;
    type L = L;
    fn node(self) -> Node {
        self.0
    }
}

impl Term for f64 {
    type F = Z0;
    type L = Z0;
    fn node(self) -> Node {
        Node::Constant(self, units::NONE)
    }
}

macro_rules! operators {
    ($type:ident) => {
        operators!(@same $type, Add, add, Plus);
        operators!(@same $type, Sub, sub, Minus);
        operators!(@product $type, Mul, mul, Times, Add, Sum);
        operators!(@product $type, Div, div, Over, Sub, Diff);

        impl<F: Integer, L: Integer> Neg for $type<F, L> {
            type Output = Expr<F, L>;
            fn neg(self) -> Self::Output {
                expr(Node::Call(Function::Negative, Arc::new([self.node()])))
            }
        }
    };
    (@same $type:ident, $trait:ident, $method:ident, $operator:ident) => {
        impl<F: Integer, L: Integer, R: Term<F = F, L = L>> $trait<R> for $type<F, L> {
            type Output = Expr<F, L>;
            fn $method(self, right: R) -> Self::Output {
                binary(Operator::$operator, self, right)
            }
        }

        impl $trait<$type<Z0, Z0>> for f64 {
            type Output = Expr<Z0, Z0>;
            fn $method(self, right: $type<Z0, Z0>) -> Self::Output {
                binary(Operator::$operator, self, right)
            }
        }
    };
    (@product $type:ident, $trait:ident, $method:ident, $operator:ident, $powers:ident, $result:ident) => {
        impl<F: Integer + $powers<R::F>, L: Integer + $powers<R::L>, R: Term> $trait<R> for $type<F, L> {
            type Output = Expr<$result<F, R::F>, $result<L, R::L>>;
            fn $method(self, right: R) -> Self::Output {
                binary(Operator::$operator, self, right)
            }
        }

        impl<F: Integer, L: Integer> $trait<$type<F, L>> for f64
        where
            Z0: $powers<F> + $powers<L>,
        {
            type Output = Expr<$result<Z0, F>, $result<Z0, L>>;
            fn $method(self, right: $type<F, L>) -> Self::Output {
                binary(Operator::$operator, self, right)
            }
        }
    };
}
operators!(Quantity);
operators!(Expr);
