//! What an outer leaf does to the sections of its wall.

use crate::analysis::sections::Section;
use crate::analysis::sections::vertical::FROM_FLOOR;
use crate::analysis::{Analysed, slenderness};
use crate::calc::prelude::*;
use crate::findings::Part;
use crate::model::symbols::{AXIAL, LAMBDA, MOMENT_IN, MOMENT_OUT, SHEAR, THICKNESS};
use crate::plan::WallStorey;
use crate::plan::leaves::{Leafed, OUTER, RESTING, bearing, thickness};

static SHARED: Reading = Reading::assumed(
    Source::WallCode,
    "3-2",
    "In a cavity wall whose leaves both bear, the inner one takes its own ceiling's load and every moment and shear, and shares the rest by thickness. The outer one takes its share of everything. Each buckles by itself.",
    "في الجدار المزدوج الحامل بشريحتيه تأخذ الداخلية حمل سقف طابقها وجميع العزوم والقص، وتتقاسم الباقي بنسبة السماكة. وتأخذ الخارجية حصتها من كل ذلك. وتُحسب نحافة كل شريحة وحدها.",
);

symbols! {
    LEFT: Length = SIZE, "t_whole_net", "t_w,n", "what a chase leaves of the bonded leaves", "ما يبقيه الثلم من الشرائح الملتصقة";
    SHARE_OF_LOAD: Number = NUMBER, "leaf_share", "α", "the leaf's share", "حصة الشريحة";
    ADDED: Length = SIZE, "e_added", "Δe", "the slab's eccentricity here, less that on the inner leaf", "زيادة لامركزية البلاطة عمّا هي في الشريحة الداخلية";
    OF_INNER: Number = NUMBER, "lambda_inner", "λ_i", "calculated slenderness of the inner leaf", "النحافة المحسوبة للشريحة الداخلية" from Rules(&["slenderness"]);
}

/// The sections to check in place of one that was cut through a wall's inner leaf.
pub fn by_leaf(job: &Analysed, section: Section) -> Vec<Section> {
    let wall = section.subject.wall(job.structure);
    match wall.and_then(|wall| Some((wall, bearing(job.project, &wall.row)?))) {
        None => vec![section],
        Some((wall, leafed)) if leafed.leaves.cavity.is_some() => {
            vec![inner_leaf(leafed, section.clone()), outer_leaf(job, wall, leafed, section)]
        }
        Some((_, leafed)) => {
            let whole = whole_section(leafed, section);
            let outer = leafed.leaves.material.value;
            let other = (outer != whole.material).then(|| {
                let section = Section { material: outer, is_casting_joint: true, ..whole.clone() };
                named(section, label("outer material", "مادة الشريحة الخارجية"))
            });
            [whole].into_iter().chain(other).collect()
        }
    }
}

fn from_floor(section: &Section) -> Force {
    FROM_FLOOR.of(section.calc.find(&FROM_FLOOR).map_or(0.0, |named| named.value))
}

/// The takedown put the slab at t/8 on the core. On the whole section it lies at t_w/8 + 3 (t_o − f_o)/8.
fn whole_section(leafed: Leafed, mut section: Section) -> Section {
    let (floor, calc) = (from_floor(&section), &mut section.calc);
    let inner = calc.input(&THICKNESS, leafed.wall.thickness);
    let whole = thickness(calc, leafed.project, leafed.wall);
    if let Some((moment, resting)) = section.moment_out.zip(leafed.leaves.bearing) {
        let (outer, resting) = (calc.input(&OUTER, leafed.leaves.thickness), calc.input(&RESTING, resting));
        let added = calc.step(&ADDED, (whole - inner + 3.0 * (outer - resting)) / 8.0);
        section.moment_out = Some(calc.step(&MOMENT_OUT, moment + floor * added));
    }
    let is_chased = section.thickness.value() < inner.value();
    let thickness = if is_chased { calc.step(&LEFT, whole - (inner - section.thickness)) } else { whole };
    Section { thickness, ..section }
}

fn inner_leaf(leafed: Leafed, mut section: Section) -> Section {
    let (floor, calc) = (from_floor(&section), &mut section.calc);
    let inner = calc.input(&THICKNESS, leafed.wall.thickness);
    calc.relies_on(&SHARED);
    let outer = calc.input(&OUTER, leafed.leaves.thickness);
    let share = calc.step(&SHARE_OF_LOAD, inner / (inner + outer));
    section.axial = calc.step(&AXIAL, floor + share * (section.axial - floor));
    named(section, label("inner leaf", "الشريحة الداخلية"))
}

fn outer_leaf(job: &Analysed, wall: &WallStorey, leafed: Leafed, mut section: Section) -> Section {
    let (floor, calc) = (from_floor(&section), &mut section.calc);
    let inner = calc.input(&THICKNESS, leafed.wall.thickness);
    calc.relies_on(&SHARED);
    let outer = calc.input(&OUTER, leafed.leaves.thickness);
    let share = calc.step(&SHARE_OF_LOAD, outer / (inner + outer));
    let of_inner = OF_INNER.of(slenderness::calculated(job, wall).max(section.lambda.value()));
    let leaf = Section {
        material: leafed.leaves.material.value,
        thickness: outer,
        lambda: calc.step(&LAMBDA, of_inner * greatest(inner / outer, 1.0)),
        axial: calc.step(&AXIAL, share * section.axial),
        moment_out: section.moment_out.zip(leafed.leaves.bearing).map(|(moment, resting)| {
            let resting = calc.input(&RESTING, resting);
            let added = calc.step(&ADDED, greatest(outer / 2.0 - 3.0 * resting / 8.0 - inner / 8.0, constant(0.0, CM)));
            calc.step(&MOMENT_OUT, share * (moment + floor * added))
        }),
        moment_in: section.moment_in.map(|moment| calc.step(&MOMENT_IN, share * moment)),
        shear: section.shear.map(|shear| calc.step(&SHEAR, share * shear)),
        ..section
    };
    let cell = leafed.leaves.thickness.cell;
    named(Section { subject: leaf.subject.clone().cell(cell), ..leaf }, label("outer leaf", "الشريحة الخارجية"))
}

fn named(mut section: Section, leaf: Label) -> Section {
    let part = match section.subject.part.take() {
        Some(part) => text!("{part}, {leaf}", "{part}، {leaf}", part = part.text(), leaf),
        None => leaf.into(),
    };
    Section { subject: section.subject.part(Part::Named(part)), ..section }
}
