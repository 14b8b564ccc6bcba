//! The rows of `Sections`: single sections under forces that the engineer gives.

use super::Section;
use crate::analysis::{Analysed, slenderness};
use crate::calc::prelude::*;
use crate::findings::{LoadCase, Subject};
use crate::model::GivenSection;
use crate::model::symbols::{AXIAL, LENGTH, MOMENT_IN, MOMENT_OUT, SHEAR, THICKNESS};

pub fn sections<'a>(job: &'a Analysed) -> impl Iterator<Item = Section> + 'a {
    job.project.sections.iter().map(section)
}

fn section(row: &GivenSection) -> Section {
    let mut own = Calc::new();
    let lambda = slenderness::of_section(&mut own, row);
    let mut calc = Calc::new();
    Section {
        subject: Subject::element(&row.id, row.thickness.cell).case(LoadCase::of(row.action)),
        material: row.material.value,
        length: calc.input(&LENGTH, row.length),
        thickness: calc.input(&THICKNESS, row.thickness),
        lambda: calc.carry(lambda),
        axial: calc.input(&AXIAL, row.axial),
        moment_out: size(&mut calc, &MOMENT_OUT, row.moment_out),
        moment_in: size(&mut calc, &MOMENT_IN, row.moment_in),
        shear: size(&mut calc, &SHEAR, row.shear),
        action: row.action,
        is_casting_joint: row.casting_joint,
        calc,
    }
}

fn size<F: typenum::Integer, L: typenum::Integer>(
    calc: &mut Calc,
    symbol: &'static Symbol<Quantity<F, L>>,
    field: Field<f64>,
) -> Option<Quantity<F, L>> {
    let given = field.given().filter(|given| given.value != 0.0)?;
    Some(if given.value > 0.0 {
        calc.input(symbol, given)
    } else {
        calc.cite(symbol, -given.value, label("without its sign", "بالقيمة المطلقة"))
    })
}
