//! Roughly what a design costs, in cubic metres of masonry. It only ranks the changes that are tried.

use std::f64::consts::FRAC_PI_4;

use super::member::Member;
use super::proposal::Proposal;
use crate::findings::Mark;
use crate::input::schema::Column;
use crate::input::sheets::layout::{cage, ring_beams, tie_columns};
use crate::input::sheets::supports::footings;
use crate::results::Results;

/// Of a cubic metre. Concrete in a tie has its formwork.
const CONCRETE: f64 = 4.0;
const STEEL: f64 = 120.0;

pub struct Prices<'a> {
    now: &'a Results,
    /// In all storeys, in metres.
    length_of_walls: f64,
    height_of_ties: f64,
    mean_thickness: f64,
}

impl<'a> Prices<'a> {
    pub fn of(now: &'a Results) -> Self {
        let walls = &now.structure.walls;
        let length_of_walls: f64 = walls.iter().map(|wall| wall.axis.length).sum();
        let height = |mark: &Mark| {
            if let Mark::TieColumn { storey, .. } = mark { now.project.storeys[*storey].height.value } else { 0.0 }
        };
        let area: f64 = walls.iter().map(|wall| wall.axis.length * wall.thickness).sum();
        Self {
            now,
            length_of_walls,
            height_of_ties: now.marks().map(height).sum(),
            mean_thickness: area / length_of_walls,
        }
    }

    pub fn of_all(&self, proposal: &Proposal) -> f64 {
        proposal.members.iter().map(|member| self.of_member(member)).sum()
    }

    fn of_member(&self, member: &Member) -> f64 {
        let size = |column: &Column| member.dial_of(column).map(|dial| member.dials[dial].value());
        let tie = |sides: [&Column; 2]| {
            let [width, depth] = sides.map(|side| size(side).unwrap_or(self.mean_thickness));
            let area = |diameter: &Column| FRAC_PI_4 * size(diameter).unwrap_or(0.0).powi(2);
            let stirrups =
                area(&cage::STIRRUP_DIAMETER) * 2.0 * (width + depth) / size(&cage::STIRRUP_SPACING).unwrap_or(1.0);
            CONCRETE * width * depth + STEEL * (size(&cage::BARS).unwrap_or(0.0) * area(&cage::BAR_DIAMETER) + stirrups)
        };
        match member.sheet {
            _ if member.is_wall() => member.dials[0].value() * self.face_area(member),
            sheet if *sheet == ring_beams::SHEET => {
                self.length_of_walls * tie([&ring_beams::WIDTH, &ring_beams::DEPTH])
            }
            sheet if *sheet == tie_columns::SHEET => {
                self.height_of_ties * tie([&tie_columns::WIDTH, &tie_columns::DEPTH])
            }
            sheet if *sheet == footings::SHEET => {
                let section = size(&footings::WIDTH).unwrap_or(0.0) * size(&footings::THICKNESS).unwrap_or(0.0);
                section * self.length_of_walls / self.now.project.storeys.len() as f64
            }
            _ => member.dials.iter().map(|dial| dial.value()).sum(),
        }
    }

    fn face_area(&self, member: &Member) -> f64 {
        let project = &self.now.project;
        let height =
            |wall: &crate::model::Wall| project.level(wall.storeys.highest + 1) - project.level(wall.storeys.lowest);
        project.walls.iter().filter(|wall| member.owns(wall.cell)).map(|wall| wall.length() * height(wall)).sum()
    }
}
