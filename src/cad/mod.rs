//! The sheets as one DXF file of release 2007, which holds its text in UTF-8. They stand side by side in model space,
//! each enlarged by its scale, so that what they show has its true size in metres.
//!
//! The `dxf` crate cannot write a hatch, so the few records that are needed are written here.

mod entities;
mod records;
mod tables;
#[cfg(test)]
mod tests;

use crate::drawing::sheets::{Drawings, PAPER, Sheet};
use crate::geometry::{Point, Rectangle};
use entities::Placing;
use records::Records;

/// The plan of the lowest storey keeps the building's own coordinates, and the others lie whole tens of metres from it.
pub fn write(drawings: &Drawings) -> Vec<u8> {
    let usual = drawings.sheets.get(drawings.lowest_plan).and_then(|sheet| sheet.scene.scale).unwrap_or(100.0);
    let factor = |sheet: &Sheet| sheet.scene.scale.unwrap_or(usual) / 1000.0;
    let widest = drawings.sheets.iter().map(factor).fold(0.0, f64::max) * PAPER.size().x;
    let apart = 10.0 * (widest / 10.0 + 0.01).ceil();
    let placing = |(index, sheet): (usize, &Sheet)| {
        let along = Point { x: apart * (index as f64 - drawings.lowest_plan as f64), y: 0.0 };
        Placing { corner: along - drawings.origin * (usual / 1000.0), factor: factor(sheet) }
    };
    let placings: Vec<Placing> = drawings.sheets.iter().enumerate().map(placing).collect();
    let paper = |placing: &Placing| PAPER.corners().map(|corner| placing.of(corner));
    let extent = Rectangle::around(placings.iter().flat_map(paper));

    let mut body = Records::default();
    let model_space = tables::write(&mut body, extent);
    body.section("ENTITIES", |body| {
        for (sheet, placing) in drawings.sheets.iter().zip(&placings) {
            entities::write(body, model_space, &sheet.scene, placing);
        }
    });
    tables::write_objects(&mut body);
    let mut file = Records::default();
    tables::write_header(&mut file, extent, body.next_handle());
    body.put(0, "EOF");
    (file.text + &body.text).into_bytes()
}
