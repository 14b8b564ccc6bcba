//! 6-1 to 6-3 and 7-1 to 7-3: sections under axial force and moment.

#[cfg(test)]
mod tests;

use crate::codes::prelude::*;
use crate::model::symbols::{AREA, AXIAL, LAMBDA, SIGMA_ALLOW};
use crate::resistance::walls::Checked;
use crate::resistance::walls::cracking::{OPEN_IN, OPEN_OUT};
use crate::resistance::walls::stresses::{CENTRE, EDGE, ETA};

pub static COMPRESSION: Check = Rule {
    name: "compression",
    source: Source::WallCode,
    clause: "6-2, 6-3, 7-2, 7-3",
    chapter: Chapter::Wall(6),
    title: label("Compression", "إجهادات الضغط"),
    explanation: label(
        "The stress at the centre may not exceed the allowable stress after buckling, nor that at the edge η times it (5-4). Wind raises the allowable stress by 25 % (5-6).",
        "يجب ألا يتجاوز إجهاد الليف المركزي الإجهاد المسموح بعد التحنيب، وألا يتجاوز إجهاد الليف الطرفي η مرة من ذلك (5-4). ويزاد الإجهاد المسموح 25 % مع الرياح (5-6).",
    ),
    display: table![AXIAL, AREA, LAMBDA, CENTRE, EDGE, ETA, SIGMA_ALLOW],
}
.checked_by(compression, NO_SECTIONS);

pub static CRACKED_DEPTH: Check = Rule {
    name: "cracked-depth",
    source: Source::WallCode,
    clause: "6-3, 7-3",
    chapter: Chapter::Wall(6),
    title: label("Open depth of a cracked section", "عمق الجزء غير المضغوط من المقطع"),
    explanation: label(
        "For the wall to be stable, at most a quarter of a masonry section may open, and a third of a concrete one.",
        "لضمان استقرار الجدار يجب ألا يزيد الجزء غير المضغوط على ربع المقطع في الجدران المبنية وثلثه في الجدران الخرسانية.",
    ),
    display: table![AXIAL, OPEN_OUT, OPEN_IN],
}
.checked_by(cracked_depth, label("No section cracks.", "لا يوجد مقطع متشقق."));

fn compression(job: &Job, findings: &mut Findings) {
    for checked in job.sections() {
        let (chapter, clause) = checked.clause();
        findings.add(checked.subject.clone(), checked.compression.clone()).under(chapter, clause).diagrams =
            checked.diagrams.clone();
    }
}

fn cracked_depth(job: &Job, findings: &mut Findings) {
    for checked in job.sections() {
        if let Some(calc) = &checked.cracked_depth {
            let (chapter, clause) = checked.clause();
            findings.add(checked.subject.clone(), calc.clone()).under(chapter, clause).diagrams =
                checked.diagrams.clone();
        }
    }
}

impl<Working> Checked<Working> {
    fn clause(&self) -> (Chapter, &'static str) {
        match (self.is_concrete, self.is_axial) {
            (false, true) => (Chapter::Wall(6), "6-2"),
            (false, false) => (Chapter::Wall(6), "6-3"),
            (true, true) => (Chapter::Wall(7), "7-2"),
            (true, false) => (Chapter::Wall(7), "7-3"),
        }
    }
}
