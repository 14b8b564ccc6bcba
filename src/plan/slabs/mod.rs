//! Each slab as it lies, and which wall or beam takes which part of it (4-5).

mod bare;
mod bearings;
mod cantilevers;
mod nearest;
mod one_way;
mod outlines;
mod snapping;
mod standing;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use super::frame::SlabShare;
use super::members::{Carrier, Members};
use super::structure::{Structure, of_storey};
use crate::diagnostic::Diagnostics;
use crate::geometry::{Axis, Index, Point, Polygon, Rectangle, Stretch, TOLERANCE, Trapezoid};
use crate::model::equipment::Destination;
use crate::model::{Project, Slab};
use crate::text::{Text, text};

pub use bare::{BareFloor, Bareness};
pub use bearings::{Bearing, first_met};
pub use cantilevers::Lift;
pub use standing::{on_floor_of_loads, on_slabs};

/// One slab over one storey. A typical row gives one for each room.
#[derive(Clone, Debug)]
pub struct SlabStorey {
    /// Its place in [`Structure::slabs`].
    pub index: usize,
    pub row: Arc<Slab>,
    pub storey: usize,
    /// Its number in the storey, from 1, if its row gives several.
    pub room: Option<usize>,
    /// Between the centre lines of its supports, less what is `open`.
    pub outline: Polygon,
    pub spanning: Spanning,
    /// The walls and beams along its edges and under it.
    pub bearings: Vec<Bearing>,
    /// What they take of a unit load on each square metre.
    pub parcels: Vec<Parcel>,
    /// Of a cantilever.
    pub lifts: Vec<Lift>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spanning {
    /// Along this direction, of length 1.
    OneWay(Point),
    TwoWay,
    Cantilever,
}

/// What a wall or beam takes of a unit load.
#[derive(Clone, Copy, Debug)]
pub struct Parcel {
    pub carrier: Carrier,
    /// Along the carrier.
    pub shape: Trapezoid,
    /// 1 if the slab lies to the carrier's left, −1 if to its right, and 0 if it spans along it.
    pub side: f64,
    pub kind: Share,
}

/// A part of a slab that rests on a wall.
#[derive(Clone, Copy, Debug)]
pub struct Reaction {
    /// Index into the structure's slabs.
    pub slab: usize,
    /// Index into the structure's walls.
    pub wall: usize,
    /// Along the wall. Its ordinate is the width of slab that is carried.
    pub shape: Trapezoid,
    /// As for a [`Parcel`].
    pub side: f64,
    pub kind: Share,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Share {
    /// A real part of the slab.
    Area,
    /// The surcharge for continuity.
    Continuity,
    /// The surcharge M/L behind a cantilever.
    CantileverMoment,
}

impl std::ops::Deref for SlabStorey {
    type Target = Slab;

    fn deref(&self) -> &Slab {
        &self.row
    }
}

impl SlabStorey {
    /// `S`, or `S.2` for the second room of a typical row.
    pub fn name(&self) -> String {
        self.room.map_or_else(|| self.id.clone(), |room| format!("{}.{room}", self.id))
    }

    pub fn is_cantilever(&self) -> bool {
        self.spanning == Spanning::Cantilever
    }

    /// The way that it spans or, if not one way, the way in which it is narrowest.
    pub fn short_way(&self) -> Point {
        if let Spanning::OneWay(way) = self.spanning { way } else { outlines::short_way(&self.outline) }
    }
}

impl Structure {
    pub fn slabs_in(&self, storey: usize) -> &[SlabStorey] {
        of_storey(&self.slabs, storey, |slab| slab.storey)
    }

    /// At least those that come within `margin` of `bounds`. None for a storey above the top.
    pub fn slabs_near(
        &self,
        storey: usize,
        bounds: Rectangle,
        margin: f64,
    ) -> impl Iterator<Item = &SlabStorey> + Clone {
        let (slabs, near) =
            (self.slabs_in(storey), self.slab_index.get(storey).map(|index| index.near(bounds, margin)));
        near.unwrap_or_default().into_iter().map(move |at| &slabs[at])
    }

    pub fn slab_at(&self, storey: usize, point: Point, margin: f64) -> Option<&SlabStorey> {
        self.slabs_near(storey, point.into(), margin).find(|slab| slab.outline.covers(point, margin))
    }

    /// Whether a storey's ceiling, less its cantilevers, lies over a point.
    pub fn is_spanned(&self, storey: usize, point: Point) -> bool {
        self.slabs_near(storey, point.into(), 0.0).any(|slab| !slab.is_cantilever() && slab.outline.covers(point, 0.0))
    }

    /// The slabs that a load names, in each of its storeys that has any.
    pub fn slabs_under(&self, destination: &Destination) -> Vec<(usize, Vec<&SlabStorey>)> {
        let named = |storey: usize| {
            (storey, self.slabs_in(storey).iter().filter(|slab| destination.names(slab)).collect::<Vec<_>>())
        };
        destination.storeys.iter().map(named).filter(|(_, slabs)| !slabs.is_empty()).collect()
    }

    pub fn axis_of(&self, carrier: Carrier) -> &Axis {
        match carrier {
            Carrier::Wall(wall) => &self.walls[wall].axis,
            Carrier::Beam(beam) => &self.beams[beam].axis,
        }
    }
}

pub fn centre_of(slabs: &[&SlabStorey]) -> Point {
    let area: f64 = slabs.iter().map(|slab| slab.outline.area()).sum();
    slabs.iter().fold(Point::default(), |centre, slab| centre + slab.outline.centre() * (slab.outline.area() / area))
}

pub fn find(project: &Project, structure: &mut Structure, diagnostics: &mut Diagnostics) {
    let rows: Vec<Arc<Slab>> = project.slabs.iter().cloned().map(Arc::new).collect();
    for storey in 0..project.storeys.len() {
        let members = Members::of(structure, storey);
        let ceiling = outlines::Ceiling::find(project, structure, &members, (&rows, storey), diagnostics);
        let (mut slabs, panels): (Vec<SlabStorey>, Vec<Polygon>) = ceiling.slabs.into_iter().unzip();
        let index = Index::of(slabs.iter().map(|slab| slab.outline.bounds));
        share_out(project, &mut slabs, (&panels, &index), diagnostics);

        let thickest = slabs.iter().map(|slab| slab.thickness.value).fold(0.0, f64::max);
        for wall in structure.walls.iter_mut().filter(|wall| wall.storey == storey) {
            let near = index.near(wall.axis.bounds(), wall.thickness).into_iter().map(|at| &slabs[at]);
            let touches = |slab: &&SlabStorey| {
                let beside = [1.0, -1.0].map(|side| slab.outline.beside(&wall.axis, side * wall.thickness));
                let on_it = |stretch: &Stretch| stretch.within(wall.axis.whole()).length() > wall.thickness;
                !slab.is_cantilever() && beside.iter().flatten().any(on_it)
            };
            let thinnest = near.filter(touches).map(|slab| slab.thickness.value).fold(thickest, f64::min);
            (wall.clear_height, wall.tallest_clear) = (wall.height - thickest, wall.height - thinnest);
        }
        for slab in &slabs {
            for &Parcel { carrier, shape, side, kind } in &slab.parcels {
                match carrier {
                    Carrier::Wall(wall) => {
                        structure.reactions.push(Reaction { slab: slab.index, wall, shape, side, kind })
                    }
                    Carrier::Beam(beam) => {
                        structure.beams[beam].slabs.push(SlabShare { slab: slab.index, shape, kind })
                    }
                }
            }
        }
        structure.slabs.extend(slabs);
        structure.slab_index.push(index);
        structure.voids.push(ceiling.voids);
        structure.bare_floors.extend(ceiling.bare);
    }
}

/// The slabs of one storey, as they are being shared out.
#[derive(Clone, Copy)]
struct Floor<'a> {
    slabs: &'a [SlabStorey],
    index: &'a Index,
}

impl<'a> Floor<'a> {
    fn near(self, bounds: Rectangle) -> impl Iterator<Item = &'a SlabStorey> {
        self.index.near(bounds, TOLERANCE).into_iter().map(move |at| &self.slabs[at])
    }
}

/// `panels` are the slabs with their holes filled in.
fn share_out(
    project: &Project,
    slabs: &mut [SlabStorey],
    (panels, index): (&[Polygon], &Index),
    diagnostics: &mut Diagnostics,
) {
    for at in 0..slabs.len() {
        let (floor, slab) = (Floor { slabs, index }, &slabs[at]);
        let mut parcels = match slab.spanning {
            Spanning::OneWay(way) => one_way::parcels(floor, slab, &panels[at], way),
            Spanning::TwoWay => nearest::parcels(&slab.outline, &slab.bearings),
            Spanning::Cantilever => {
                let Some((bearings, parcels, lifts)) = cantilevers::hang(floor, slab) else {
                    report(slab, cantilevers::complaint(project, slab), diagnostics);
                    continue;
                };
                (slabs[at].bearings, slabs[at].lifts) = (bearings, lifts);
                parcels
            }
        };
        // Curved shapes are followed in straight pieces. What that leaves over is put back, so that no load vanishes.
        let real = |parcel: &&mut Parcel| parcel.kind == Share::Area;
        let scale = slabs[at].outline.area() / parcels.iter_mut().filter(real).map(|one| one.shape.area()).sum::<f64>();
        if (0.95..1.05).contains(&scale) {
            parcels.iter_mut().filter(real).for_each(|parcel| parcel.shape = parcel.shape.scaled(scale));
            slabs[at].parcels = parcels;
        } else if !diagnostics.has_errors() {
            let problem = text!(
                "The walls and beams under slab {id} cannot carry it as it spans.",
                "لا تستطيع الجدران والجوائز الواقعة تحت البلاطة {id} حملها باتجاه عملها.",
                id = slabs[at].name()
            );
            report(
                &slabs[at],
                (problem, text!("Change its span, or check its corners.", "غيّر اتجاه عملها أو دقّق زواياها.")),
                diagnostics,
            );
        }
    }
}

fn report(slab: &SlabStorey, (problem, cure): (Text, Text), diagnostics: &mut Diagnostics) {
    diagnostics.error(slab.span.cell, problem, cure);
    diagnostics.mark(slab.storey, slab.outline.inner_point());
}

/// In metres, from a wall's face: a strip of slab or a stub of beam that is narrower holds nothing.
pub const LEDGE: f64 = 0.3;

/// 4-5: e = t/2 − 3f/8, for a load that rests `bearing` deep on one side.
pub fn one_sided(thickness: f64, bearing: Option<f64>) -> f64 {
    thickness / 2.0 - 3.0 * bearing.unwrap_or(thickness).min(thickness) / 8.0
}
