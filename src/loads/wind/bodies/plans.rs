//! Table 5-14: the force coefficient of a body of uniform section.

use super::{Flow, TABLED};
use crate::calc::Rows;
use crate::calc::prelude::*;
use crate::model::wind_bodies::BodyShape;

const HEIGHT_RATIOS: [f64; 6] = [0.5, 1.0, 2.0, 5.0, 10.0, 20.0];

/// By height over breadth, and last for an endless body.
type Row = [f64; 7];

const ROUGH: Row = [0.7, 0.7, 0.7, 0.8, 0.9, 1.0, 1.2];
const STREAMLINED: Row = [0.5, 0.5, 0.5, 0.5, 0.5, 0.6, 0.6];

/// The row for all speeds or the slow ones; then the Vs b, in m²/s, from which another holds.
fn tabled(shape: BodyShape) -> Option<(Row, Option<(f64, Row)>)> {
    use BodyShape::*;
    Some(match shape {
        RoughCylinder => (ROUGH, None),
        SmoothCylinder => (ROUGH, Some((6.0, STREAMLINED))),
        NarrowEllipse => ([0.5, 0.5, 0.5, 0.5, 0.6, 0.6, 0.7], Some((10.0, [0.2; 7]))),
        BroadEllipse => ([0.8, 0.8, 0.9, 1.0, 1.1, 1.3, 1.7], Some((8.0, [0.8, 0.8, 0.9, 1.0, 1.1, 1.3, 1.5]))),
        SquareThird => ([0.6, 0.6, 0.6, 0.7, 0.8, 0.8, 1.0], Some((4.0, [0.4, 0.4, 0.4, 0.4, 0.5, 0.5, 0.5]))),
        SquareSixth => ([0.7, 0.8, 0.8, 0.9, 1.0, 1.0, 1.3], Some((10.0, [0.5, 0.5, 0.5, 0.5, 0.6, 0.6, 0.6]))),
        NarrowHalf => ([0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.4], Some((3.0, [0.2, 0.2, 0.2, 0.2, 0.3, 0.3, 0.3]))),
        NarrowSixth => ([0.5, 0.5, 0.5, 0.5, 0.6, 0.6, 0.7], None),
        BroadTwelfth => ([0.9, 0.9, 1.0, 1.1, 1.2, 1.5, 1.9], None),
        BroadQuarter => ([0.7, 0.8, 0.8, 0.9, 1.0, 1.2, 1.6], Some((6.0, STREAMLINED))),
        Dodecagon => ([0.7, 0.7, 0.8, 0.9, 1.0, 1.1, 1.3], Some((12.0, [0.7, 0.7, 0.7, 0.7, 0.8, 0.9, 1.1]))),
        Octagon => ([1.0, 1.0, 1.1, 1.2, 1.2, 1.3, 1.4], None),
        _ => return None,
    })
}

/// None for a plan that the table lacks, or that it shows only by a drawing which our copy lacks.
pub fn coefficient(calc: &mut Calc, shape: BodyShape, flow: Flow) -> Option<Number> {
    let (slow, fast) = tabled(shape)?;
    let is_endless = calc.compare(Role::Guard, flow.slenderness, Above, 20.0);
    let columns = Rows::open_ended(calc, "table 5-14", flow.slenderness, &HEIGHT_RATIOS);
    let read =
        |calc: &mut Calc, symbol, row: Row| columns.read(calc, symbol, |at| row[if is_endless { 6 } else { at }]);
    Some(match fast {
        None => read(calc, &TABLED, slow),
        Some((critical, fast)) => flow.by_regime(calc, flow.breadth, critical, |calc, symbol, regime| {
            read(calc, symbol, if regime.is_some() { fast } else { slow })
        }),
    })
}
