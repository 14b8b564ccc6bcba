//! 5-4, 6-2, 6-3, 7-2 and 7-3: the stresses in one section, elastic while its tension allows, then cracked.

use super::buckling::allowable_compression;
use super::cracking::{Bending, Resultant};
use super::grades::{Binder, Grade, Grades};
use super::{Checked, shear, tension};
use crate::analysis::sections::Section;
use crate::calc::prelude::*;
use crate::findings::StressDiagram;
use crate::model::Material;
use crate::model::symbols::AREA;

symbols! {
    MEAN: Stress = STRESS, "sigma_mean", "σ_m", "mean stress", "الإجهاد الوسطي";
    BENDING: Stress = STRESS, "sigma_bending", "σ_M", "bending stress", "إجهاد الانعطاف";
    pub CENTRE: Stress = STRESS, "sigma_centre", "σ_c", "stress at the centre", "إجهاد الليف المركزي";
    pub EDGE: Stress = STRESS, "sigma_edge", "σ_1", "stress at the edge", "إجهاد الليف الطرفي";
    FAR_EDGE: Stress = STRESS, "sigma_2", "σ_2", "stress at the other edge", "إجهاد الليف الطرفي الآخر";
    pub ETA: Number = NUMBER, "eta", "η", "increase at the edge", "معامل زيادة الإجهاد الطرفي";
    COMPRESSED_AREA: Area = SECTION_AREA, "A_compressed", "A_c", "compressed area", "المساحة المضغوطة";
}

static ETA_READING: Reading = Reading::of(
    Source::WallCode,
    "5-4",
    "The factor on the edge stress in 5-4, 6-3 and 7-3 is taken as η = 2σ1/(3σ2), kept between 1 and 1.5.",
    "يؤخذ معامل الإجهاد الطرفي في البنود 5-4 و 6-3 و 7-3 بالعلاقة η = 2σ1/(3σ2) محصوراً بين 1 و 1.5.",
);
static BOTH_WAYS: Reading = Reading::assumed(
    Source::WallCode,
    "6-3",
    "With moments both ways, their stresses add while the section is elastic. Once it cracks, the mean stress is multiplied by each direction's own factors.",
    "عند وجود عزمين تُجمع إجهاداتهما ما دام المقطع مرناً، فإذا تشقق ضُرب الإجهاد الوسطي بمعاملي الاتجاهين.",
);

const MOST_ETA: f64 = 1.5;

/// How the section carries its forces.
struct State {
    centre: Stress,
    edge: Stress,
    /// None once the other edge is not compressed.
    far_edge: Option<Stress>,
    /// The directions in which it is open, each with the resultant's distance from the edge.
    open: Vec<(Bending, Length)>,
}

pub fn check(grades: &Grades, mut section: Section) -> Checked {
    let material = &grades.project.materials[section.material];
    let mut calc = std::mem::take(&mut section.calc);
    let grade = grades.get(&mut calc, section.material);
    let mut checked = Checked {
        subject: section.subject.clone(),
        is_concrete: !material.kind.is_masonry(),
        is_axial: section.bendings().is_empty(),
        compression: Calc::new(),
        diagrams: Vec::new(),
        cracked_depth: None,
        tension: None,
        shear: None,
    };
    let worked = grade.and_then(|grade| Some((grade, work(&mut calc, &section, material, grade, &mut checked)?)));
    checked.shear = section.shear.map(|force| {
        let mut own = going_on_from(&calc);
        match worked {
            Some((grade, (area, state))) => {
                let area = compressed_area(&mut own, area, &state);
                shear::check(&mut own, &section, material.kind, grade.binder, force, area);
            }
            None => own.depends_on(&calc),
        }
        own
    });
    Checked { compression: calc, ..checked }
}

/// A working that starts with what another lacks.
fn going_on_from(other: &Calc) -> Calc {
    let mut calc = Calc::new();
    calc.lacks_all(&other.missing);
    calc
}

fn work(
    calc: &mut Calc,
    section: &Section,
    material: &Material,
    grade: Grade,
    checked: &mut Checked,
) -> Option<(Area, State)> {
    if section.length.value() <= 0.0 || section.thickness.value() <= 0.0 {
        calc.fail(label("No wall is left here to carry the load.", "لم يبقَ هنا مقطع من الجدار يحمل الحمل."));
        return None;
    }
    if !calc.compare(Role::Guard, section.axial, AtLeast, constant(0.0, KN)) {
        calc.fail(label("The section is in net tension.", "المقطع معرض لقوة شد صافية."));
        return None;
    }
    let area = calc.step(&AREA, section.length * section.thickness);
    let state = if checked.is_axial {
        let centre = calc.equation("6-1", &CENTRE, section.axial / area);
        State { centre, edge: calc.step(&EDGE, centre), far_edge: Some(centre), open: Vec::new() }
    } else {
        bent(calc, section, material, grade.binder, area, checked)?
    };
    let eta = match state.far_edge {
        _ if checked.is_axial => calc.cite(&ETA, 1.0, label("no moment", "لا يوجد عزم")),
        Some(far) => calc.step(&ETA, least(greatest(2.0 * state.edge / (3.0 * far), 1.0), MOST_ETA)),
        None => calc.cite(
            &ETA,
            MOST_ETA,
            label("5-4, as the other edge is not compressed", "البند 5-4، لأن الليف الآخر غير مضغوط"),
        ),
    };
    if let Some(allowed) = allowable_compression(calc, grade.sigma_0, section.lambda, section.action) {
        calc.at_most(state.centre, allowed);
        if !checked.is_axial {
            calc.relies_on(&ETA_READING);
            calc.at_most(state.edge, eta * allowed);
        }
    }
    checked.diagrams = diagrams(section, area, &state);
    Some((area, state))
}

fn bent(
    calc: &mut Calc,
    section: &Section,
    material: &Material,
    binder: Binder,
    area: Area,
    checked: &mut Checked,
) -> Option<State> {
    let bendings = section.bendings();
    if bendings.len() > 1 {
        calc.relies_on(&BOTH_WAYS);
    }
    let mean = calc.step(&MEAN, section.axial / area);
    let bending = calc.step(&BENDING, sum(bendings.iter().map(|one| 6.0 * one.moment / (area * one.depth))));
    let elastic = |calc: &mut Calc, is_compressed: bool| State {
        centre: calc.step(&CENTRE, mean),
        edge: calc.equation("6-3", &EDGE, mean + bending),
        far_edge: is_compressed.then(|| calc.equation("6-3", &FAR_EDGE, mean - bending)),
        open: Vec::new(),
    };
    if calc.branch(bending, Below, mean) {
        return Some(elastic(calc, true));
    }
    if calc.compare(Role::Guard, bending, AtMost, mean) {
        return Some(elastic(calc, false));
    }
    let pull = calc.step(&tension::TENSION, bending - mean);
    let allowed = tension::allowable(calc, section, material, binder);
    if allowed.is_some_and(|allowed| calc.branch(pull, AtMost, allowed)) {
        let mut own = going_on_from(calc);
        let pull = own.step(&tension::TENSION, bending - mean);
        if let Some(allowed) = tension::allowable(&mut own, section, material, binder) {
            own.at_most(pull, allowed);
        }
        tension::advise_middle_third(&mut own, section, binder);
        checked.tension = Some(own);
        return Some(elastic(calc, false));
    }
    calc.note(label("All tension is dropped.", "تُحذف إجهادات الشد كلها."));
    checked.cracked_depth = limit_open_depth(going_on_from(calc), section, binder);
    cracked(calc, section, mean)
}

fn cracked(calc: &mut Calc, section: &Section, mean: Stress) -> Option<State> {
    let resultants: Vec<(Bending, Resultant)> = section
        .bendings()
        .into_iter()
        .map(|one| Some((one, one.resultant(calc, section.axial)?)))
        .collect::<Option<_>>()?;
    let open = resultants
        .iter()
        .filter_map(|&(one, resultant)| if let Resultant::NearEdge(c) = resultant { Some((one, c)) } else { None })
        .collect();
    if let [(one, Resultant::NearEdge(c))] = resultants[..] {
        let edge = calc.equation("6-4", &EDGE, 2.0 * section.axial / (3.0 * c * one.breadth));
        return Some(State { centre: calc.step(&CENTRE, edge * one.share_at_centre(c)), edge, far_edge: None, open });
    }
    let factors: Vec<(Number, Option<Number>)> =
        resultants.iter().map(|(one, resultant)| one.factors(calc, *resultant)).collect();
    let edge = calc.step(&EDGE, factors.iter().map(|pair| pair.0).fold(mean.expr(), Term::scaled));
    let centre = calc.step(&CENTRE, factors.iter().filter_map(|pair| pair.1).fold(mean.expr(), Term::scaled));
    Some(State { centre, edge, far_edge: None, open })
}

/// 6-3-d and 7-3-d. None if the section is open in neither direction.
fn limit_open_depth(mut calc: Calc, section: &Section, binder: Binder) -> Option<Calc> {
    let parts = if matches!(binder, Binder::Mortar(_)) { 4.0 } else { 3.0 };
    for one in section.bendings() {
        if let Some(Resultant::NearEdge(c)) = one.resultant(&mut calc, section.axial) {
            let open = one.open_depth(&mut calc, c);
            calc.at_most(open, one.depth / parts);
        }
    }
    calc.governing()?;
    tension::advise_middle_third(&mut calc, section, binder);
    Some(calc)
}

fn compressed_area(calc: &mut Calc, area: Area, state: &State) -> Area {
    if state.open.is_empty() {
        return area;
    }
    let shares: Vec<_> = state.open.iter().map(|(one, c)| 1.0 - one.open_depth(calc, *c) / one.depth).collect();
    calc.step(&COMPRESSED_AREA, shares.into_iter().fold(area.expr(), Term::scaled))
}

/// For each moment, the stress along the line through the most compressed corner.
fn diagrams(section: &Section, area: Area, state: &State) -> Vec<StressDiagram> {
    let edge = state.edge.value();
    let diagram = |one: &Bending| {
        let depth = one.depth.value();
        let (far, open) = match state.open.iter().find(|(open, _)| open.in_plane == one.in_plane) {
            Some((_, c)) => (0.0, depth - 3.0 * c.value()),
            None => (edge - 12.0 * one.moment.value() / (area.value() * depth), 0.0),
        };
        StressDiagram { in_plane: one.in_plane, depth, edges: [edge, far], open }
    };
    match section.bendings().as_slice() {
        [] => vec![StressDiagram { in_plane: false, depth: section.thickness.value(), edges: [edge; 2], open: 0.0 }],
        bendings => bendings.iter().map(diagram).collect(),
    }
}
