//! 6-1 to 6-3 and 7-1 to 7-3: sections under axial force, moment and shear.

mod cracking;
mod given;
pub mod places;
mod stresses;
#[cfg(test)]
mod tests;
mod wind;

use super::ch3_layout::leaves::by_leaf;
use super::ch4_supports::{chased_sections, earth_sections};
use super::ch5_stresses::slenderness::NO_SECTIONS;
use crate::codes::prelude::*;
use crate::findings::StressDiagram;
use crate::model::Action;

pub static RULES: &[&Rule] = &[&COMPRESSION, &CRACKED_DEPTH];

static COMPRESSION: Rule = Rule {
    name: "compression",
    source: Source::WallCode,
    clause: "6-2, 6-3, 7-2, 7-3",
    chapter: Chapter::Wall(6),
    title: label("Compression", "إجهادات الضغط"),
    explanation: label(
        "The stress at the centre may not exceed the allowable stress after buckling, nor that at the edge η times it (5-4). Wind raises the allowable stress by 25 % (5-6).",
        "يجب ألا يتجاوز إجهاد الليف المركزي الإجهاد المسموح بعد التحنيب، وألا يتجاوز إجهاد الليف الطرفي η مرة من ذلك (5-4). ويزاد الإجهاد المسموح 25 % مع الرياح (5-6).",
    ),
    method: Method::Checked { run: compression, idle: NO_SECTIONS },
    display: Display::Table(&["N", "A", "lambda", "sigma_centre", "sigma_edge", "eta", "sigma_allow"]),
    special_study: false,
};

static CRACKED_DEPTH: Rule = Rule {
    name: "cracked-depth",
    source: Source::WallCode,
    clause: "6-3, 7-3",
    chapter: Chapter::Wall(6),
    title: label("Open depth of a cracked section", "عمق الجزء غير المضغوط من المقطع"),
    explanation: label(
        "For the wall to be stable, at most a quarter of a masonry section may open, and a third of a concrete one.",
        "لضمان استقرار الجدار يجب ألا يزيد الجزء غير المضغوط على ربع المقطع في الجدران المبنية وثلثه في الجدران الخرسانية.",
    ),
    method: Method::Checked {
        run: cracked_depth, idle: label("No section cracks.", "لا يوجد مقطع متشقق.")
    },
    display: Display::Table(&["N", "C1_out", "C1_in"]),
    special_study: false,
};

/// A rectangular section under one load case. Moments and shear are sizes, and None if they are zero.
#[derive(Clone, Debug)]
pub struct Section {
    pub subject: Subject,
    /// Index into the project's materials.
    pub material: usize,
    /// How its size, slenderness and forces come about. The check of compression goes on from it.
    pub calc: Calc,
    pub length: Length,
    pub thickness: Length,
    pub lambda: Number,
    pub axial: Force,
    pub moment_out: Option<Moment>,
    pub moment_in: Option<Moment>,
    pub shear: Option<Force>,
    pub action: Action,
    /// In concrete, a joint with no dowels.
    pub is_casting_joint: bool,
}

/// The workings that one section gives.
pub struct Checked {
    subject: Subject,
    is_concrete: bool,
    is_axial: bool,
    compression: Calc,
    diagrams: Vec<StressDiagram>,
    cracked_depth: Option<Calc>,
    pub tension: Option<Calc>,
    pub shear: Option<Calc>,
}

/// Every section of the job, under every load case.
fn sections(job: &Job) -> Vec<Section> {
    let mut sections = places::under_vertical_load(job);
    sections.extend(wind::sections(job));
    sections.extend(earth_sections::sections(job));
    sections.iter_mut().for_each(|section| chased_sections::weaken(job, section));
    sections.extend(given::sections(job));
    sections.extend(super::ch9_mixed::retaining::sections(job));
    sections.into_iter().flat_map(|section| by_leaf(job, section)).collect()
}

struct AllChecked(Vec<Checked>);

fn check_all(job: &Job) -> AllChecked {
    AllChecked(sections(job).into_iter().map(|section| stresses::check(job, section)).collect())
}

/// Adds, for each section that has it, the working that `pick` gives.
pub fn report(job: &Job, findings: &mut Findings, pick: fn(&Checked) -> Option<&Calc>) {
    for checked in &job.shared(check_all).0 {
        if let Some(calc) = pick(checked) {
            findings.add(checked.subject.clone(), calc.clone());
        }
    }
}

fn compression(job: &Job, findings: &mut Findings) {
    for checked in &job.shared(check_all).0 {
        let (chapter, clause) = checked.clause();
        findings.add(checked.subject.clone(), checked.compression.clone()).under(chapter, clause).diagrams =
            checked.diagrams.clone();
    }
}

fn cracked_depth(job: &Job, findings: &mut Findings) {
    for checked in &job.shared(check_all).0 {
        if let Some(calc) = &checked.cracked_depth {
            let (chapter, clause) = checked.clause();
            findings.add(checked.subject.clone(), calc.clone()).under(chapter, clause).diagrams =
                checked.diagrams.clone();
        }
    }
}

impl Checked {
    fn clause(&self) -> (Chapter, &'static str) {
        match (self.is_concrete, self.is_axial) {
            (false, true) => (Chapter::Wall(6), "6-2"),
            (false, false) => (Chapter::Wall(6), "6-3"),
            (true, true) => (Chapter::Wall(7), "7-2"),
            (true, false) => (Chapter::Wall(7), "7-3"),
        }
    }
}
