//! The rows that a building lacks: ring beams, tie columns, lintels, pads and footings, in a few types.

use std::collections::BTreeMap;

use super::member::Cells;
use super::proposal::Proposal;
use super::types::in_types;
use crate::calc::units::KGF_PER_CM2;
use crate::calc::{Status, at_most};
use crate::codes::Check;
use crate::codes::walls_1994::ch3_layout::ties::{columns, rings};
use crate::codes::walls_1994::ch4_supports::{self, founding_soil};
use crate::codes::walls_1994::ch5_stresses::bearings;
use crate::findings::Finding;
use crate::input::Value;
use crate::input::schema::{Column, Sheet};
use crate::input::sheets::common::{FROM_STOREY, ID, TO_STOREY};
use crate::input::sheets::concrete::footings::PADS;
use crate::input::sheets::layout::{cage, ring_beams, tie_columns};
use crate::input::sheets::supports::{ANY_WALL, footings, lintels, pads};
use crate::model::Project;
use crate::model::layout::RingLevel;
use crate::model::supports::{FootingKind, LintelKind};
use crate::plan::footings::strip_under;
use crate::remedies::levers;
use crate::resistance::soil::{PLAIN_CONCRETE, THINNEST};
use crate::results::Results;
use crate::text::Label;

/// The least that 3-4 allows of a tie's concrete and steel, in kgf/cm².
const LEAST_GRADES: [f64; 2] = [150.0, 2400.0];
/// A footing that would be thicker than this in plain concrete is reinforced, in metres.
const THICKEST_PLAIN: f64 = 1.2;

impl Proposal<'_> {
    /// Adds what `now` shows to be lacking above the ground, and fills in blank sizes. Says whether it changed anything.
    pub fn complete(&mut self, now: &Results) -> bool {
        let count = self.members.len();
        if let Some(reason) = asking(now, &ring_beams::SHEET, &rings::RULE) {
            self.add_rings(&now.project, reason);
        }
        if let Some(reason) = asking(now, &tie_columns::SHEET, &columns::RULE) {
            self.add_ties(&now.project, reason);
        }
        self.add_lintels(now);
        self.add_pads(now);
        let mut is_changed = self.members.len() > count;
        for finding in now.findings() {
            for missing in &finding.calc.missing {
                is_changed |= self.members.iter_mut().any(|member| member.supply(missing.cell, finding.rule.title));
            }
        }
        is_changed
    }

    fn add_rings(&mut self, project: &Project, reason: Label) {
        for level in [None, Some(RingLevel::MidHeight)] {
            let is_bare = |storey: usize| {
                let mut typical = project.layout.ring_beams.iter().filter(|ring| ring.reach.wall.is_none());
                (level.is_none() || !at_most(project.storeys[storey].height.value, rings::MOST_APART))
                    && !typical.any(|ring| ring.level == level && ring.reach.storeys.contains(storey))
            };
            let level = level.map(|level| (&ring_beams::LEVEL, Value::Choice(level as usize)));
            self.add_typical((&ring_beams::SHEET, "RB"), is_bare, level, reason);
        }
    }

    /// In every storey that has no typical row, since each must run down to the footing.
    pub fn add_ties(&mut self, project: &Project, reason: Label) {
        let is_bare = |storey: usize| {
            let mut typical = project.layout.tie_columns.iter().filter(|tie| tie.reach.wall.is_none());
            !typical.any(|tie| tie.reach.storeys.contains(storey))
        };
        self.add_typical((&tie_columns::SHEET, "TC"), is_bare, None, reason);
    }

    /// One member of ties, with a row for each run of bare storeys.
    fn add_typical(
        &mut self,
        (sheet, letters): (&'static Sheet, &str),
        is_bare: impl Fn(usize) -> bool,
        more: Option<(&'static Column, Value)>,
        reason: Label,
    ) {
        let project = &self.given.project;
        let bare: Vec<usize> = (0..project.storeys.len()).filter(|&storey| is_bare(storey)).collect();
        let name = |storey: usize| Value::Text(project.storeys[storey].name.clone());
        let row = |(run, id): (&[usize], String)| {
            let storeys = [(&FROM_STOREY, name(run[0])), (&TO_STOREY, name(run[run.len() - 1]))];
            let storeys = storeys.into_iter().filter(|_| run.len() < project.storeys.len());
            [named(id)].into_iter().chain(storeys).chain(more.clone()).chain(grades(project)).collect()
        };
        let rows: Vec<Cells> =
            bare.chunk_by(|below, above| below + 1 == *above).zip(self.free_ids(sheet, letters)).map(row).collect();
        if !rows.is_empty() {
            self.add(sheet, rows, reason);
        }
    }

    fn add_lintels(&mut self, now: &Results) {
        let holes = now.structure.walls.iter().flat_map(|wall| wall.openings.iter().map(move |hole| (wall, hole)));
        let bare = holes.filter(|(wall, hole)| wall.lintel_over(&now.project, hole).is_none());
        let widths: Vec<(f64, f64)> = bare.map(|(_, hole)| (hole.stretch.length(), 1.0)).collect();
        for (widest, id) in in_types(&widths).into_iter().zip(self.free_ids(&lintels::SHEET, "L")) {
            let kind = (&lintels::KIND, Value::Choice(LintelKind::Concrete as usize));
            let row = vec![named(id), (&lintels::WIDEST, Value::Number(widest)), kind];
            self.add(&lintels::SHEET, vec![row], ch4_supports::lintels::RULE.title);
        }
    }

    /// Under all the point loads of a wall, where one of them needs a pad and has room for it.
    fn add_pads(&mut self, now: &Results) {
        let needs_one = |finding: &&Finding| {
            let has_one = finding.calc.inputs().any(|cell| *cell.sheet == pads::SHEET.name);
            bearings::RULE.is(finding.rule) && finding.calc.find(&bearings::NEEDED_HEIGHT).is_some() && !has_one
        };
        let mut walls: Vec<&str> =
            now.findings().filter(needs_one).filter_map(|finding| finding.subject.id()).collect();
        walls.retain(|wall| !levers::exists(&now.project, wall));
        walls.sort_unstable();
        walls.dedup();
        for wall in walls {
            let mut own = now.project.supports.pads.iter().filter(|pad| pad.reach.wall.as_deref() == Some(wall));
            if own.all(|pad| pad.position.value.is_some()) {
                self.add(&pads::SHEET, vec![vec![(&ANY_WALL, Value::Text(wall.to_owned()))]], bearings::RULE.title);
            }
        }
    }

    /// The type with the most walls is the typical row, and comes last. Each other type has a row for each wall.
    pub fn add_footings(&mut self, now: &Results) {
        if let Some(asker) = now.findings().find(|finding| lacks(finding, &PADS)) {
            let row = self.free_ids(&PADS, "PF").take(1).map(named).collect();
            self.add(&PADS, vec![row], asker.rule.title);
        }
        let needs = footing_needs(now);
        let tops = in_types(&needs.values().map(|need| (need.width, need.length)).collect::<Vec<_>>());
        let mut types = vec![Vec::new(); tops.len()];
        needs.iter().for_each(|one| types[tops.partition_point(|top| !at_most(one.1.width, *top))].push(one));
        let mut types: Vec<(Vec<_>, String)> = types.into_iter().zip(self.free_ids(&footings::SHEET, "SF")).collect();
        types.sort_by_key(|(walls, _)| walls.len());
        let depth = now.project.supports.footings.iter().filter_map(|row| row.founding_depth.value).reduce(f64::max);
        // One building gets one kind, so that its footings lie at about one level.
        let kind = if needs.values().all(|need| need.is_plain) { FootingKind::Plain } else { FootingKind::Reinforced };
        for (index, (walls, id)) in types.iter().enumerate() {
            let row = |id: String, wall: Option<&str>| {
                let wall = wall.map(|wall| (&ANY_WALL, Value::Text(wall.to_owned())));
                let depth = depth.map(|depth| (&footings::FOUNDING_DEPTH, Value::Number(depth)));
                [named(id), (&footings::KIND, Value::Choice(kind as usize))]
                    .into_iter()
                    .chain(wall)
                    .chain(depth)
                    .collect()
            };
            let ids = self.free_ids(&footings::SHEET, &format!("{id}."));
            let rows = match index + 1 == types.len() {
                true => vec![row(id.clone(), None)],
                false => walls.iter().zip(ids).map(|((wall, _), id)| row(id, Some(wall))).collect(),
            };
            self.add(&footings::SHEET, rows, ch4_supports::footings::RULE.title);
        }
    }

    /// `L1`, `L2` and so on, less those that the sheet has.
    fn free_ids(&self, sheet: &Sheet, letters: &str) -> impl Iterator<Item = String> + use<> {
        let typed = self.given.tables.iter().filter(|table| table.sheet == sheet).flat_map(|table| &table.rows);
        let added = self.added_to(sheet).flat_map(|member| &member.added).flat_map(|added| &added.rows);
        let ids = typed.map(|row| row.value(&ID)).chain(added.map(|row| &row[0].1));
        let taken: Vec<String> =
            ids.filter_map(|id| if let Value::Text(id) = id { Some(id.to_uppercase()) } else { None }).collect();
        let letters = letters.to_owned();
        (1_u32..).map(move |number| format!("{letters}{number}")).filter(move |id| !taken.contains(id))
    }
}

fn named(id: String) -> (&'static Column, Value) {
    (&ID, Value::Text(id))
}

fn lacks(finding: &Finding, sheet: &'static Sheet) -> bool {
    finding.calc.missing.iter().any(|missing| missing.cell == sheet.cell())
}

/// The title of a rule that lacks a row of `sheet`, or that fails where such rows are too few.
fn asking(now: &Results, sheet: &'static Sheet, rule: &Check) -> Option<Label> {
    let is_short = |finding: &Finding| {
        let is_of_the_soil = founding_soil::RULE.is(finding.rule) && finding.subject.is_the_building();
        let may_settle = now.project.supports.ground.value == Some(crate::model::supports::Ground::Settling);
        finding.status == Status::Fail && (rule.is(finding.rule) || (is_of_the_soil && may_settle))
    };
    now.findings().find(|finding| lacks(finding, sheet) || is_short(finding)).map(|finding| finding.rule.title)
}

/// The project's, or else those of a tie that was typed, or else the least that the code allows.
fn grades(project: &Project) -> Cells {
    let layout = &project.layout;
    let cage =
        layout.ring_beams.iter().map(|ring| ring.cage).chain(layout.tie_columns.iter().map(|tie| tie.cage)).next();
    let [concrete, steel] = LEAST_GRADES.map(|grade| grade * KGF_PER_CM2.scale);
    let own = &project.concrete.grades;
    vec![
        (&cage::CONCRETE, Value::Number(own.concrete.or(cage.map_or(concrete, |cage| cage.concrete.value)))),
        (&cage::STEEL_YIELD, Value::Number(own.steel.or(cage.map_or(steel, |cage| cage.steel_yield.value)))),
    ]
}

/// About what a wall asks of its footing, by which walls are sorted into types.
#[derive(Clone, Copy)]
struct Need {
    width: f64,
    length: f64,
    is_plain: bool,
}

/// By the ID of each row that has no footing. With no allowable pressure no footing can be proposed.
fn footing_needs(now: &Results) -> BTreeMap<&str, Need> {
    let mut needs: BTreeMap<&str, Need> = BTreeMap::new();
    for finding in now.findings().filter(|finding| ch4_supports::footings::RULE.is(finding.rule)) {
        let wall = finding.subject.wall(&now.structure).filter(|wall| strip_under(&now.project, wall).is_none());
        let load = finding.calc.find(&ch4_supports::footings::LOAD);
        let (Some(wall), Some(load), Some(allowed)) = (wall, load, now.project.soil_pressure.value) else { continue };
        let width_with = |thickness: f64| load.value / (allowed - PLAIN_CONCRETE * thickness).max(1e-9);
        // A plain footing is as thick as its two projections, and its weight asks for more width.
        let mut thicknesses =
            (0..).map(|step| (THINNEST + 5.0 * f64::from(step)) / 100.0).take_while(|it| at_most(*it, THICKEST_PLAIN));
        let plain = thicknesses.find(|&thickness| width_with(thickness) <= wall.thickness + thickness);
        let width = width_with(plain.unwrap_or(THICKEST_PLAIN)).max(wall.thickness + 0.2).min(100.0);
        let need = Need {
            width: (width * 20.0).ceil() / 20.0,
            length: wall.axis.length / wall.parts.len() as f64,
            is_plain: plain.is_some(),
        };
        for part in &wall.parts {
            let known = needs.entry(&part.id).or_insert(need);
            *known = if need.width > known.width { need } else { *known };
        }
    }
    needs
}
