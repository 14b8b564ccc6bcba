//! Pad footings, reinforced strips, and the beams that tie them (5-3).

pub mod dowels;
pub mod floor_ties;
pub mod frame_ties;
pub mod levels;
pub mod parts;
mod pressure;
mod punching;
pub mod size;
mod slab;
pub mod soil;
pub mod straps;
pub mod strength;
mod strips;
pub mod ties;
mod uplift;

use super::columns::{Member, members};
use crate::analysis::pushes::on_span;
use crate::codes::prelude::*;
use crate::loads::REINFORCED_CONCRETE;
use crate::loads::factors::factored;
use crate::loads::impact;
use crate::model::concrete::{ColumnPosition, FrameCase, FrameForces, LoadFactors, PadFooting, TieBeam};
use crate::model::equipment::Impact;
use crate::model::symbols::HEIGHT;
use crate::resistance::concrete::given_forces::Action;
use crate::resistance::concrete::symbols::{AXIAL, DEAD_FORCE, LIVE_FORCE, SHEAR};
use pressure::PadShape;

const NO_PAD: Label = label("There is no pad footing.", "لا يوجد أساس منفرد.");
const NO_FOOTING: Label =
    label("There is no pad footing or reinforced strip.", "لا يوجد أساس منفرد ولا أساس شريطي مسلح.");

symbols! {
    FROM_STRUT: Force = TOTAL_FORCE, "H_strut", "H_s", "Horizontal part of the strut's force", "المركبة الأفقية لقوة جذع الضغط";
    AT_FOOT: Force = TOTAL_FORCE, "V_impact", "V_i", "The vehicle's force at the column's foot", "قوة صدم السيارة عند قاعدة العمود" from Rules(&["column-eccentric"]);
    FROM_TIES: Force = TOTAL_FORCE, "G_ties", "G_t", "Weight of the tie beams that rest on it, with their walls", "وزن الشيناجات المستندة عليه مع جدرانها" from Sheet(&sheet_names::TIE_BEAMS);
    WITH_TIES: Force = TOTAL_FORCE, "G_with_ties", "G'", "Dead load with the tie beams", "الحمل الميت مع الشيناجات";
    STRUT_SHEAR: Force = TOTAL_FORCE, "Vu_strut", "V'_u", "Factored shear with the strut's", "القص المصعد مع قوة جذع الضغط";
    SERVICE: Force = TOTAL_FORCE, "N", "N", "Axial force in service", "القوة الناظمية الاستثمارية";
}

/// One row of `Pad footings` under one column, or standing alone.
#[derive(Clone, Copy)]
struct Pad<'a> {
    job: &'a Job<'a>,
    row: &'a PadFooting,
    column: Option<Member<'a>>,
}

/// One combination on one footing. `loaded` is None where input lacks, or the column is not on the footing.
#[derive(Clone)]
struct Case {
    pub subject: Subject,
    pub calc: Calc,
    loaded: Option<(PadShape, Action)>,
}

/// The columns that reach the ground, each with the row that serves it.
fn grounded<'a>(job: &'a Job<'a>) -> impl Iterator<Item = (Member<'a>, Option<&'a PadFooting>)> {
    let served = members(job).map(|member| (member, crate::plan::footings::pad_under(job.project, member.row)));
    served.filter(|(member, row)| member.placed.map_or(row.is_some(), |column| column.stands_on.is_none()))
}

fn pads<'a>(job: &'a Job<'a>) -> impl Iterator<Item = Pad<'a>> {
    let under = grounded(job).filter_map(move |(member, row)| Some(Pad { job, row: row?, column: Some(member) }));
    // With no column in the plan, a row that names none can only be meant to stand alone.
    let is_alone = |row: &&PadFooting| row.stands_alone() || (row.column.is_none() && job.structure.columns.is_empty());
    under.chain(job.project.concrete.pads.iter().filter(is_alone).map(move |row| Pad { job, row, column: None }))
}

impl<'a> Pad<'a> {
    fn subject(self, case: Option<Text>) -> Subject {
        let column = self.column.map(|member| text!("under {id}", "تحت {id}", id = member.row.id));
        let name = Text::list(column.into_iter().chain(case.clone()));
        let part = self.column.map(|member| Part::AtColumn(member.row.id.clone(), name)).or(case.map(Part::Named));
        Subject { part, ..Subject::element(&self.row.id, self.row.size[0].cell) }
    }

    fn forces(self) -> Vec<&'a FrameForces> {
        match self.column {
            Some(member) => member.forces().collect(),
            None => self.job.project.concrete.forces.iter().filter(|row| row.member == self.row.id).collect(),
        }
    }

    /// Its dead and live load, in service or factored, and then each given combination.
    fn cases(self, in_service: bool) -> Vec<Case> {
        let mut start = Calc::new();
        let (plan, given) = (PadShape::of(&mut start, self), self.forces());
        let has_loads = match self.column {
            Some(member) => member.has_loads(),
            None => {
                self.row.dead.value.or(self.row.live.value).is_some()
                    || given.iter().all(|forces| forces.case != FrameCase::Vertical)
            }
        };
        let own = has_loads.then(|| {
            let mut calc = start.clone();
            let action = self.dead_and_live(&mut calc, in_service);
            Case { subject: self.subject(None), calc, loaded: plan.zip(action) }
        });
        let of_row = |forces: &FrameForces| {
            let mut calc = start.clone();
            let action = Action::of(&mut calc, forces);
            Case { subject: self.subject(Some(forces.name())), calc, loaded: plan.map(|plan| (plan, action)) }
        };
        let with_struts = |forces: &FrameForces| {
            let plain = of_row(forces);
            let ends = [1.0, -1.0].map(|sign| with_strut(&plain, forces, sign));
            [plain].into_iter().chain(ends.into_iter().flatten())
        };
        let impacts = self.job.project.impacts.iter().flat_map(|impact| [(impact, 0), (impact, 1)]);
        let struck = impacts.filter_map(|(impact, axis)| self.struck((start.clone(), plan?), impact, axis));
        // A column's force has nothing from under its foot. Each row is also taken without it, where weight helps.
        let with_ties = |forces: &&FrameForces| {
            let (ties, mut case) = (self.of_tie_beams()?, of_row(forces));
            let (_, action) = case.loaded.as_mut()?;
            let share = if forces.case == FrameCase::Vertical { 1.0 } else { 0.8 };
            action.axial =
                case.calc.step(&AXIAL, action.axial + share.expr() * LoadFactors::of(self.job.project).dead() * ties);
            Some(case)
        };
        let tied: Vec<Case> = given.iter().filter_map(with_ties).collect();
        own.into_iter().chain(given.into_iter().flat_map(with_struts)).chain(tied).chain(struck).collect()
    }

    /// With no tie beams to share it, the pad alone holds the foot of a column that a vehicle strikes.
    fn struck(self, (mut calc, plan): (Calc, PadShape), impact: &Impact, axis: usize) -> Option<Case> {
        let project = self.job.project;
        let member =
            self.column.filter(|member| member.is_struck_by(impact) && project.concrete.tie_beams.is_empty())?;
        let ((force, level), height) = (impact::force(&mut Calc::new(), impact)?, HEIGHT.of(member.placed?.height));
        let at_foot = AT_FOOT.of(on_span(force.expr(), level, height, false).1.value());
        let [dead, _] = member.loads(&mut calc)?;
        let mut shears = [None; 2];
        shears[axis] = Some(calc.step(&SHEAR, LoadFactors::of(project).live() * at_foot));
        let axial = calc.step(&AXIAL, LoadFactors::of(project).dead() * dead);
        let action = Action { axial, moments: [None; 2], shears, case: Some(FrameCase::Vertical) };
        let name = text!("impact {id}", "الصدم {id}", id = impact.id);
        Some(Case { subject: self.subject(Some(name)), calc, loaded: Some((plan, action)) })
    }

    /// Half a span of the heaviest tie beam, on each side of a placed column that has a floor beside it.
    fn of_tie_beams(self) -> Option<Force> {
        let halves = match self.column.filter(|member| member.placed.is_some())?.position()? {
            ColumnPosition::Interior => 4.0,
            ColumnPosition::Edge => 3.0,
            ColumnPosition::Corner => 2.0,
        };
        let of_span = |tie: &TieBeam| {
            (REINFORCED_CONCRETE * tie.width.value * tie.depth.value + tie.dead.or(0.0)) * tie.span.value
        };
        let heaviest = self.job.project.concrete.tie_beams.iter().map(of_span).reduce(f64::max)?;
        Some(FROM_TIES.of(halves * heaviest / 2.0))
    }

    fn dead_and_live(self, calc: &mut Calc, in_service: bool) -> Option<Action> {
        let [dead, live] = match self.column {
            Some(member) => member.loads(calc)?,
            None => {
                let (dead, live) =
                    (calc.required(&DEAD_FORCE, self.row.dead), calc.required(&LIVE_FORCE, self.row.live));
                [dead?, live?]
            }
        };
        let dead = self.of_tie_beams().into_iter().fold(dead, |dead, ties| calc.step(&WITH_TIES, dead + ties));
        let axial = if in_service {
            calc.step(&SERVICE, dead + live)
        } else {
            calc.step(&AXIAL, factored(self.job.project, dead, live))
        };
        Some(Action {
            axial,
            moments: [None; 2],
            shears: [None; 2],
            case: (!in_service).then_some(FrameCase::Vertical),
        })
    }
}

/// 5-7: an infill's strut presses the footing at its foot, and lifts the column at its head. The wall's direction is
/// not asked for, so it pushes along the footing's shorter side.
fn with_strut(plain: &Case, forces: &FrameForces, sign: f64) -> Option<Case> {
    use super::columns::shear::{SLOPE, STRUT};
    let (mut calc, (plan, mut action)) = (plain.calc.clone(), plain.loaded?);
    let (strut, slope) = (calc.above_zero(&STRUT, forces.strut)?, calc.optional(&SLOPE, forces.strut_slope)?);
    let push = calc.step(&FROM_STRUT, strut / (1.0 + slope.squared()).root());
    action.axial =
        calc.step(&AXIAL, if sign > 0.0 { action.axial + push * slope } else { action.axial - push * slope });
    if sign > 0.0 {
        let shear = &mut action.shears[usize::from(plan.size[1].value() < plan.size[0].value())];
        *shear = Some(calc.step(&STRUT_SHEAR, sum(shear.iter().copied().chain([push]))));
    }
    Some(Case { subject: plain.subject.clone(), calc, loaded: Some((plan, action)) })
}
