//! All the members of a design, each at its present sizes.

use std::collections::BTreeSet;

use super::member::{Cells, Dial, Member};
use super::sizes;
use crate::calc::at_most;
use crate::input::schema::{Cure, Sheet};
use crate::input::sheets::building::walls;
use crate::remedies::trial::{self, Edit};
use crate::remedies::{ladders, levers, stacking};
use crate::results::Results;
use crate::text::Label;

/// A member, and one of its dials.
pub type DialAt = (usize, usize);

#[derive(Clone)]
pub struct Proposal<'a> {
    pub given: &'a Results,
    /// The walls come first.
    pub members: Vec<Member>,
    /// Each wall, and one that it stands on.
    stacked: BTreeSet<(usize, usize)>,
}

impl<'a> Proposal<'a> {
    /// The workbook as it was typed. An existing wall is no member, nor is a row that names one.
    pub fn of(given: &'a Results) -> Self {
        let project = &given.project;
        let (mut members, mut member_of) = (Vec::new(), vec![None; project.walls.len()]);
        for (row, wall) in project.walls.iter().enumerate().filter(|(_, wall)| !wall.is_existing) {
            if member_of[row].is_some() {
                continue;
            }
            let joined = stacking::joined(&given.structure, row, |row| !project.walls[row].is_existing);
            joined.iter().for_each(|&row| member_of[row] = Some(members.len()));
            let now = wall.thickness.value;
            let thicker = ladders::of(Cure::Thicker, Some(project.materials[wall.material.value].kind), now);
            members.push(Member {
                sheet: &walls::SHEET,
                rows: joined.iter().filter_map(|&row| project.walls[row].cell.row).collect(),
                added: None,
                dials: vec![Dial::typed(&walls::THICKNESS, [vec![now], thicker].concat())],
            });
        }
        let tables = given.tables.iter().filter(|table| sizes::SHEETS.contains(&table.sheet));
        members.extend(
            tables.flat_map(|table| &table.rows).filter(|row| !levers::is_built(given, row)).map(Member::typed),
        );
        let stacked = stacking::stacked(&given.structure).into_iter();
        Self {
            given,
            members,
            stacked: stacked.filter_map(|(upper, lower)| member_of[upper].zip(member_of[lower])).collect(),
        }
    }

    pub fn add(&mut self, sheet: &'static Sheet, rows: Vec<Cells>, reason: Label) {
        let first = trial::next_row(&self.given.tables, sheet)
            + self.added_to(sheet).map(|member| member.rows.len() as u32).sum::<u32>();
        self.members.push(Member::added(sheet, first, rows, reason));
    }

    pub fn added_to(&self, sheet: &Sheet) -> impl Iterator<Item = &Member> {
        self.members.iter().filter(move |member| member.sheet == sheet && member.added.is_some())
    }

    pub fn dial(&mut self, (member, dial): DialAt) -> &mut Dial {
        &mut self.members[member].dials[dial]
    }

    /// Raises what must follow other sizes: the wall under one that was thickened, and the concrete round heavier
    /// steel. Says whether anything had to.
    pub fn settle(&mut self) -> bool {
        let mut has_moved = false;
        for member in &mut self.members {
            has_moved |= member.make_room_for_steel();
        }
        loop {
            let thicken = |&(upper, lower): &(usize, usize)| {
                let above = &self.members[upper].dials[0];
                let (thickness, reason, is_raised) = (above.value(), above.reason, above.step > 0);
                let below = &mut self.members[lower].dials[0];
                is_raised && below.raise(below.rungs.partition_point(|own| !at_most(thickness, *own)), reason)
            };
            if !self.stacked.iter().any(thicken) {
                return has_moved;
            }
            has_moved = true;
        }
    }

    pub fn edits(&self) -> Vec<Edit> {
        self.members.iter().flat_map(Member::edits).collect()
    }

    /// None if the changed input cannot be used.
    pub fn run(&self) -> Option<Results> {
        trial::run(self.given, &self.edits())
    }
}
