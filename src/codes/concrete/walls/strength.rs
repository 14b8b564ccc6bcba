//! 5-8-6: a wall under axial force, bending both ways, and shear.

use super::{NO_WALL, check_each};
use crate::analysis::takedown::{Concentrated, PointSource};
use crate::codes::prelude::*;
use crate::loads::factors::factored;
use crate::model::concrete::LoadFactors;
use crate::resistance::concrete::basis::{hold_axial, root_stress};
use crate::resistance::concrete::section::{CONCRETE_ALONE, Section, ShearCase};
use crate::resistance::concrete::slender::design_moment;
use crate::resistance::concrete::symbols::*;
use crate::resistance::concrete::walls::panel::Panel;
use crate::resistance::concrete::walls::{Forces, reinforced};

pub static RULE: Check = Rule {
    name: "concrete-wall",
    source: Source::Concrete,
    clause: "5-8-6, 5-8-3",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Strength of reinforced concrete walls", "مقاومة الجدران الخرسانية المسلحة"),
    explanation: label(
        "Each wall or pier resists its factored axial force, its moments in and across its plane, and its shear. Its worst combination is shown.",
        "يتحمل كل جدار أو لمعة القوة الناظمية الحدية والعزمين في مستويه وعمودياً عليه والقص. يُعرض أسوأ تركيب لكل منها.",
    ),
    display: table![AXIAL, AXIAL_CAPACITY, USE_IN, USE_OUT, SHEAR_STRESS],
}
.checked_by(run, NO_WALL);

symbols! {
    USE_IN: Number = NUMBER, "use_in", "u_in", "Moment over capacity in its plane", "نسبة العزم إلى العزم المقاوم في مستويه";
    USE_OUT: Number = NUMBER, "use_out", "u_out", "Moment over capacity across it", "نسبة العزم إلى العزم المقاوم عمودياً عليه";
    STRESS_ACROSS: Stress = STRESS, "tau_out", "τ_out", "Shear stress across the wall", "إجهاد القص العمودي على الجدار";
    CONTACT: Area = SECTION_AREA, "C1", "C_1", "Area of contact", "مساحة الاستناد" from Plan;
}

static METHOD: Reading = Reading::assumed(
    Source::Concrete,
    "5-8-6",
    "A wall is worked as a column, each way with the eccentricities of 5-4-4. The ratios of its moment in plane and of the moment across it, from loads and buckling, also add up to at most 1. In shear d = 0.8 L; under earthquake or a pull the steel carries it all; and where M < V L the vertical steel must carry the shear as well as the horizontal.",
    "يُحسب الجدار كعمود في كل اتجاه مع لامركزيات البند 5-4-4، ولا يتجاوز مجموع نسبتي عزمه في مستويه والعزم العمودي عليه من الأحمال والتحنيب الواحد. وفي القص d = 0.8 L، ويتحمله التسليح وحده مع الزلزال أو الشد، وإذا كان M < V L وجب أن يكفي التسليح الشاقولي للقص كما يكفي الأفقي.",
);

fn run(job: &Job, findings: &mut Findings) {
    check_each(job, findings, |_, panel, case| {
        let mut calc = case.calc.clone();
        calc.relies_on(&METHOD);
        bend(&mut calc, job.project, panel, &case.forces);
        shear(&mut calc, panel, &case.forces);
        calc
    });
    bearings(job, findings);
}

fn bend(calc: &mut Calc, project: &Project, panel: &Panel, forces: &Forces) -> Option<()> {
    let (axial, capacity) = (forces.axial, panel.axial_capacity(calc, project));
    hold_axial(calc, axial, capacity, panel.strengths, panel.steel);
    if !calc.compare(Role::Guard, panel.inset(), AtMost, panel.thickness / 2.0) {
        calc.fail(label("The meshes do not fit in this thickness.", "لا تتسع السماكة لشبكتي التسليح."));
        return None;
    }
    calc.note(label("Across the wall:", "عمودياً على الجدار:"));
    let out = design_moment(calc, axial, forces.moment_out, [panel.buckling_length, panel.thickness], false)?;
    let across = panel.across().capacity(calc, axial)?;
    calc.at_most(out.whole, across);
    calc.step(&USE_OUT, out.whole / across);

    let applied = forces.moment_in?;
    calc.note(label("In the wall's plane:", "في مستوي الجدار:"));
    let moment = design_moment(calc, axial, Some(applied), [panel.buckling_length, panel.length], false)?.whole;
    let resisted = panel.in_plane().capacity(calc, axial)?;
    calc.at_most(moment, resisted);
    let used = calc.step(&USE_IN, moment / resisted);
    let beside = forces.moment_out.map(Term::expr).into_iter().chain(out.buckling.map(|added| axial * added));
    calc.at_most(used + beside.reduce(|one, other| one + other)? / across, 1.0);
    Some(())
}

fn shear(calc: &mut Calc, panel: &Panel, forces: &Forces) {
    let (strengths, pull) = (panel.strengths, Some(forces.axial).filter(|axial| axial.value() < 0.0));
    let case = ShearCase { earthquake: forces.earthquake, critical: forces.earthquake || pull.is_some() };
    if let Some(shear) = forces.shear_in {
        let effective_depth = calc.step(&EFFECTIVE_DEPTH, 0.8 * panel.length);
        let section = Section { width: panel.thickness, effective_depth, strengths };
        if let Some(stress) = section.shear_on_steel(calc, shear, case) {
            let carried = calc.step(&STEEL_SHEAR, panel.horizontal.ratio * strengths.steel);
            calc.at_most(stress, carried);
            if forces.moment_in.is_none_or(|moment| calc.branch(moment, Below, shear * panel.length)) {
                let needed =
                    pull.into_iter().fold(stress.expr(), |stress, pull| stress + pull.magnitude() / panel.gross);
                calc.at_most(needed, panel.steel / panel.gross * strengths.steel);
            }
        }
    }
    // No steel crosses the thickness, so the concrete carries this alone.
    if let Some(shear) = forces.shear_out {
        if pull.is_some() {
            calc.fail(label(
                "Concrete in tension cannot carry shear across the wall.",
                "لا تتحمل الخرسانة المشدودة القص العمودي على الجدار.",
            ));
        }
        let depth = panel.thickness - panel.inset();
        let stress = calc.step(&STRESS_ACROSS, shear / (case.reduction() * panel.length * depth));
        calc.at_most(stress, root_stress(CONCRETE_ALONE, strengths.concrete));
    }
}

/// The concrete under beams, columns and point loads, held to the limit of 5-3-5.
fn bearings(job: &Job, findings: &mut Findings) {
    for wall in reinforced(job) {
        let points = &job.loads(wall).points;
        let each = points.iter().map(|point| {
            let mut calc = Calc::new();
            calc.lacks_all(&job.missing_loads);
            let centred = (wall.thickness - 2.0 * point.eccentricity.abs()).max(0.0);
            let across = match point.source {
                PointSource::Beam(_, contact) | PointSource::Column(_, contact) => contact.across,
                PointSource::Given(index) => job.project.point_loads[index].bearing.or(centred).min(centred),
                PointSource::Sent(index) => job.intensities.sent[index].bearing.or(centred).min(centred),
            };
            let share = |other: &Concentrated| {
                if std::ptr::eq(other, point) {
                    1.0
                } else {
                    point.share_of(other, point.stretch(), across, wall.thickness)
                }
            };
            let all = points.iter().map(|other| (other, share(other))).chain(job.takedown.across(
                job.structure,
                wall,
                point.stretch(),
            ));
            let load: crate::loads::Load = all.map(|(other, share)| other.load * share).sum();
            let (dead, live) = (DEAD_FORCE.of(load.dead), LIVE_FORCE.of(load.variable()));
            let axial = calc.step(&AXIAL, factored(job.project, dead, live));
            let concrete = calc.input(&CONCRETE, job.material(wall).strength);
            let omega = LoadFactors::of(job.project).compression(&mut calc);
            let capacity =
                calc.step(&AXIAL_CAPACITY, omega.expr() * 0.85 * concrete * CONTACT.of(point.width * across));
            calc.at_most(axial, capacity);
            (wall.subject().part(Part::Named(text!("bearing at {at} m", "الاستناد عند {at} m", at = point.at))), calc)
        });
        findings.add_worst(each);
    }
}
