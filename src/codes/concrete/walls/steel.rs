//! 5-8-6-1-b to d and 5-8-6-2: the meshes, the hidden columns, and the bars round openings.

use super::{NO_WALL, check_each};
use crate::codes::concrete::schedules::{schedule, storey_name};
use crate::codes::prelude::*;
use crate::model::concrete::{Spaced, WallSteel};
use crate::plan::Hole;
use crate::resistance::concrete::basis::{bar_area, is_high_yield};
use crate::resistance::concrete::beams::BarSet;
use crate::resistance::concrete::beams::cage::spaced_text;
use crate::resistance::concrete::walls::panel::{Ends, HORIZONTAL_RATIO, Panel, THICKNESS, VERTICAL_RATIO};
use crate::resistance::concrete::walls::{Forces, reinforced, steel_of};

pub static RULE: Check = Rule {
    name: "concrete-wall-steel",
    source: Source::Concrete,
    clause: "5-8-6, 5-8-5",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Steel in reinforced concrete walls", "تسليح الجدران الخرسانية المسلحة"),
    explanation: label(
        "Least and greatest steel, diameters and spacing. A shear wall has hidden columns at its ends if it carries over half of its capacity or is bent into tension. Openings have bars round them. Cross ties join the meshes, laps are 50 diameters, and 10 mm bars every 25 cm tie each mesh to the slabs and cross walls.",
        "نسب التسليح الدنيا والقصوى والأقطار والتباعدات. يُزوَّد جدار القص بعمودين مخفيين إذا تجاوز حمله نصف قدرة تحمله أو ظهر فيه شد، وتُسلَّح حواف الفتحات. تُربط الشبكتان بشناكل، وطول التراكب 50 قطراً، وتُربط كل شبكة بالأسقف والجدران المتقاطعة بقضيب 10 mm كل 25 cm.",
    ),
    display: table![VERTICAL_RATIO, LEAST_VERTICAL, HORIZONTAL_RATIO, END_RATIO],
}
.checked_by(run, NO_WALL);

symbols! {
    LEAST_RATIO: Number = SHARE, "mu_min", "μ_min", "Least ratio of a mesh", "نسبة التسليح الدنيا";
    LEAST_VERTICAL: Number = SHARE, "mu_v_min", "μ_v,min", "Least ratio of the vertical mesh", "نسبة التسليح الشاقولي الدنيا";
    END_RATIO: Number = SHARE, "mu_end", "μ_e", "Steel ratio of a hidden column", "نسبة تسليح العمود المخفي";
    OPENING_WIDTH: Length = DISTANCE, "b_opening", "b_o", "Width of the widest opening", "عرض أعرض فتحة" from Plan;
    OPENING_HEIGHT: Length = DISTANCE, "h_opening", "h_o", "Height of the tallest opening", "أكبر ارتفاع للفتحات" from Plan;
    AT_JAMBS: Area = STEEL_AREA, "As_jamb", "A_s,j", "Steel needed at each side of it", "التسليح اللازم على كل من جانبيها";
    AT_HEAD: Area = STEEL_AREA, "As_head", "A_s,h", "Steel to place above it, and below a window", "التسليح الواجب وضعه فوقها وتحت النافذة";
    BESIDE: Length = SIZE, "l_beside", "l_o", "Wall beside a small opening", "طول الجدار بجوار الفتحة الصغيرة" from Plan;
}

static LARGE_ECCENTRICITY: Reading = Reading::of(
    Source::Concrete,
    "5-8-6-2",
    "The eccentricity is taken as large once it passes L/6. The least steel of a beam is then met by one hidden column and half of the mesh.",
    "تُعد اللامركزية كبيرة إذا تجاوزت L/6، ويُحتسب عندها لتسليح الجوائز الأدنى عمود مخفي واحد ونصف التسليح الموزع.",
);

fn run(job: &Job, findings: &mut Findings) {
    check_each(job, findings, |piece, panel, case| {
        let mut calc = piece.calc.clone();
        work(&mut calc, job.project, panel, &case.forces, piece.is_shear_wall);
        calc
    });

    for wall in reinforced(job).filter(|wall| !wall.openings.is_empty()) {
        let own = job
            .concrete_walls
            .iter()
            .filter(|piece| piece.subject.wall(job.structure).is_some_and(|own| own.index == wall.index));
        // Without a panel, its piers' own findings say what lacks.
        if let Some((panel, is_shear_wall)) = own.filter_map(|piece| Some((piece.panel?, piece.is_shear_wall))).next() {
            let subject = wall.subject().part(Part::named(label("openings", "الفتحات")));
            findings.check(subject, |calc| openings(calc, job, wall, &panel, is_shear_wall));
        }
    }
    list(job, findings);
}

fn work(calc: &mut Calc, project: &Project, panel: &Panel, forces: &Forces, is_shear_wall: bool) {
    let (vertical, horizontal, axial) = (panel.vertical, panel.horizontal, forces.axial);
    let capacity = panel.axial_capacity(calc, project);
    let is_heavy = calc.branch(axial, Above, capacity / 2.0);
    let lowest = if is_high_yield(calc, panel.strengths.steel) { 0.002 } else { 0.0025 };
    let lowest = calc.cite(&LEAST_RATIO, lowest, label("5-8-6-1", "5-8-6-1"));
    let rising = lowest + (0.006 - lowest) * least(2.0 * axial / capacity - 1.0, 1.0);
    let needed = calc.step(&LEAST_VERTICAL, if is_heavy { rising } else { lowest.expr() });
    calc.at_least(vertical.ratio, needed);
    calc.at_least(horizontal.ratio, lowest);
    calc.at_most(panel.steel / panel.gross, 0.025);

    calc.detail(constant(10.0, MM), vertical.bar);
    calc.detail(constant(8.0, MM), horizontal.bar);
    calc.detail(vertical.spacing, constant(if is_shear_wall { 20.0 } else { 25.0 }, CM));
    let widest = constant(25.0, CM);
    calc.detail(horizontal.spacing, if is_heavy { least(15.0 * vertical.bar, widest) } else { widest });
    if calc.compare(Role::Guard, panel.thickness, AtLeast, constant(20.0, CM)) {
        calc.detail(2.0, panel.meshes);
    }
    if calc.compare(Role::Guard, panel.length, Below, 4.5 * panel.thickness) {
        return as_column(calc, panel);
    }
    let is_bent = is_shear_wall
        && forces.moment_in.is_some_and(|moment| {
            calc.relies_on(&LARGE_ECCENTRICITY);
            calc.branch(moment, Above, axial * panel.length / 6.0)
        });
    match panel.ends {
        Some(ends) => hidden_column(calc, panel, ends, is_shear_wall && (is_heavy || is_bent), is_bent),
        None if is_shear_wall && (is_heavy || is_bent) => calc.fail(label(
            "This shear wall needs a hidden column at each end. Give its end bars.",
            "يحتاج جدار القص هذا إلى عمود مخفي عند كل طرف، فأدخل قضبانه.",
        )),
        None => {}
    }
}

/// 5-8-6-1-d: a pier that is too short for a wall has a column's least sizes and steel.
fn as_column(calc: &mut Calc, panel: &Panel) {
    calc.note(label(
        "It is short enough to be a column, and is tied as one.",
        "طوله يجعله عموداً، فتُنفَّذ أساوره كالعمود.",
    ));
    calc.detail(constant(20.0, CM), least(panel.length, panel.thickness));
    calc.detail(constant(900.0, CM2), panel.gross);
    calc.detail(constant(12.0, MM), panel.ends.map_or(panel.vertical.bar, |ends| ends.bar));
    calc.at_least(panel.steel / panel.gross, 0.01);
}

fn hidden_column(calc: &mut Calc, panel: &Panel, ends: Ends, is_needed: bool, is_bent: bool) {
    let ratio = calc.step(&END_RATIO, ends.steel / (ends.length * panel.thickness));
    calc.at_most(ratio, 0.025);
    if !is_needed {
        return;
    }
    calc.at_least(ratio, 0.01);
    calc.detail(2.0 * panel.thickness, ends.length);
    calc.detail(ends.length, greatest(0.2 * panel.length, 2.0 * panel.thickness));
    calc.detail(4.0, ends.count);
    calc.detail(constant(12.0, MM), ends.bar);
    if is_bent {
        let of_beam = 0.9 / panel.strengths.steel.in_unit(MPA) * panel.thickness * (panel.length - ends.length / 2.0);
        calc.at_least(panel.steel / 2.0, of_beam);
    }
    calc.note(label("Tie each hidden column as a column.", "تُنفَّذ أساور كل عمود مخفي وفق اشتراطات الأعمدة."));
}

/// The bars beside an opening replace half of those that it cuts; three quarters, if openings stand over one another.
fn openings(calc: &mut Calc, job: &Job, wall: &WallStorey, panel: &Panel, is_shear_wall: bool) {
    let most = |size: fn(&Hole) -> f64| wall.openings.iter().map(size).fold(0.0, f64::max);
    let is_pierced =
        |storey: usize| job.structure.named(&wall.row.id, storey).is_some_and(|own| !own.openings.is_empty());
    let is_stacked = wall.storey.checked_sub(1).is_some_and(is_pierced) || is_pierced(wall.storey + 1);
    let share = if is_stacked { 0.75 } else { 0.5 };
    let two_bars = || constant(226.0, MM2);
    let (width, height) =
        (OPENING_WIDTH.of(most(|hole| hole.stretch.length())), OPENING_HEIGHT.of(most(|hole| hole.height)));
    let needed = calc.step(&AT_JAMBS, greatest(share * panel.vertical.ratio * panel.thickness * width, two_bars()));
    calc.step(&AT_HEAD, greatest(share * panel.horizontal.ratio * panel.thickness * height, two_bars()));
    match panel.ends {
        Some(ends) => {
            calc.at_least(ends.count * bar_area(ends.bar), needed);
            calc.detail(constant(12.0, MM), ends.bar);
        }
        None => calc.fail(label(
            "The openings need bars at their sides. Give the end bars.",
            "تحتاج الفتحات إلى قضبان على جانبيها، فأدخل قضبان العمود المخفي.",
        )),
    }
    calc.note(label(
        "Run these bars 50 diameters past each corner, and add two diagonal bars of at least 12 mm, 100 diameters long, across it.",
        "تُمد هذه القضبان 50 قطراً بعد كل زاوية، ويضاف عندها قضيبان مائلان لا يقل قطرهما عن 12 mm بطول 100 قطر.",
    ));
    for strip in wall.strips().iter().filter(|_| is_shear_wall) {
        let is_small = |hole: &Hole| hole.stretch.length().max(hole.height) <= 3.0 * wall.thickness;
        if strip.beside.iter().flatten().any(is_small) {
            let is_inner = strip.beside.iter().all(Option::is_some);
            calc.detail(constant(if is_inner { 40.0 } else { 80.0 }, CM), BESIDE.of(strip.pier.length()));
        }
    }
}

fn list(job: &Job, findings: &mut Findings) {
    let row = |id: &str, storey: Option<usize>, thickness: f64, steel: &WallSteel| {
        let mesh = |bars: Spaced| {
            let (diameter, spacing) = bars.diameter.value.zip(bars.spacing.value)?;
            Some(text!(
                "{meshes} × {bars}",
                "{meshes} × {bars}",
                meshes = steel.meshes.or(2.0),
                bars = spaced_text(diameter, spacing)
            ))
        };
        let ends = steel.ends.count.value.zip(steel.ends.diameter.value);
        let bars = [
            mesh(steel.vertical),
            mesh(steel.horizontal),
            ends.map(|(count, diameter)| BarSet { count, diameter, layers: 1.0 }.text()),
        ];
        let mut row = vec![Text::same(id).into(), storey_name(job, storey), THICKNESS.of(thickness).into()];
        row.extend(bars.map(|bars| bars.map_or(Item::Blank, Item::Text)));
        row
    };
    let placed = reinforced(job)
        .filter_map(|wall| Some(row(&wall.row.id, Some(wall.storey), wall.thickness, steel_of(job.project, wall)?)));
    let singles =
        job.project.concrete.single_walls.iter().map(|one| row(&one.id, None, one.thickness.value, &one.steel));
    let headings = [
        label("Wall", "الجدار"),
        label("Storey", "الطابق"),
        label("Thickness", "السماكة"),
        label("Vertical bars", "التسليح الشاقولي"),
        label("Horizontal bars", "التسليح الأفقي"),
        label("At ends and openings", "عند الأطراف والفتحات"),
    ];
    let title = label("Schedule of reinforced concrete walls", "جدول الجدران الخرسانية المسلحة");
    schedule(findings, title, &headings, placed.chain(singles).collect());
}
