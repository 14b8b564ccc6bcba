//! 5-4-6, 5-4-9 and 5-6-2: the sizes, bars and ties of a column.

use super::shape::Shape;
use super::ties::{END_SPACING, Ties, is_wholly_critical};
use super::{Member, NO_COLUMN, axial, members};
use crate::codes::concrete::schedules::{schedule, size_text, storey_name};
use crate::codes::prelude::*;
use crate::findings::ColumnCage;
use crate::model::concrete::LoadFactors;
use crate::resistance::concrete::basis;
use crate::resistance::concrete::basis::bar_area;
use crate::resistance::concrete::beams::BarSet;
use crate::resistance::concrete::beams::cage::spaced_text;
use crate::resistance::concrete::slender::SHORT;
use crate::resistance::concrete::symbols::*;

pub static RULE: Check = Rule {
    name: "column-details",
    source: Source::Concrete,
    clause: "5-4-6, 5-4-7, 5-4-8, 5-4-9",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Sizes and steel of columns", "أبعاد الأعمدة وترتيبات تسليحها"),
    explanation: label(
        "Least sizes, least and greatest steel, and the spacing of bars and ties. In seismic zones the ties are closer at both ends and through the joints, and for the whole height of a short column or one in a soft storey.",
        "الأبعاد الدنيا ونسب التسليح الدنيا والقصوى وتباعد القضبان والأساور. في المناطق الزلزالية تُكثَّف الأساور عند الطرفين وضمن العقد، وعلى كامل ارتفاع العمود القصير وعمود الطابق اللين.",
    ),
    display: table![GROSS, STEEL_RATIO, STIRRUP, STIRRUP_SPACING, END_SPACING, CRITICAL_LENGTH],
}
.checked_by(run, NO_COLUMN);

symbols! {
    CRITICAL_LENGTH: Length = SIZE, "lc", "l_c", "Length of each critical zone", "طول المنطقة الحرجة";
    LAP_SPACING: Length = SIZE, "s_lap", "s_lap", "Spacing of ties where the bars are lapped", "تباعد الأساور في مناطق وصل القضبان";
    FACE_STEEL: Area = STEEL_AREA, "As_face", "A_s,f", "Steel on a face that resists buckling", "تسليح الوجه المقاوم للتحنيب";
    RAISED: Force = TOTAL_FORCE, "Nu_K", "N'_u", "Factored force times Ke and Kb", "القوة الحدية مضروبة بالعاملين Ke وKb" from Rules(&["column-axial"]);
    NEEDED: Area = SECTION_AREA, "Ac_needed", "A_c,req", "Section that the load needs with 1% of steel", "المقطع الحسابي بتسليح 1%";
}

static SYRIAN_ZONES: Reading = Reading::of(
    Source::Concrete,
    "5-4-7",
    "Critical zones follow the Syrian rules of 5-6-2, not the French ones that 5-4-7 and 5-5-2 quote for illustration. They apply in zones 2 and over, and where no zone is given.",
    "تُحدد المناطق الحرجة وفق ترتيبات الكود السوري في 5-6-2، لا وفق القواعد الفرنسية الواردة للتوضيح في 5-4-7 و5-5-2. وتطبق في المنطقة الزلزالية 2 فما فوق، وعند عدم إدخال المنطقة.",
);

fn run(job: &Job, findings: &mut Findings) {
    let mut rows = Vec::new();
    for member in members(job) {
        let mut cage = None;
        findings.check(member.subject(), |calc| {
            let Some(shape) = Shape::of(calc, member) else { return };
            let ties = Ties::of(calc, member, &shape);
            sizes(calc, &shape);
            bars(calc, member, &shape, &ties);
            let zone = spacing_of_ties(calc, member, &shape, &ties);
            let laps = at_laps(calc, member, &ties).map(|spacing| spaced_text(ties.diameter.value(), spacing.value()));
            rows.push([row(member, &shape, &ties, zone), vec![laps.map_or(Item::Blank, Item::from)]].concat());
            if job.project.concrete.is_seismic() {
                basis::in_seismic_frame(calc, [shape.strengths.steel, ties.strength]);
            }
            cage = Some(ColumnCage {
                bars: BarSet { count: shape.count.value(), diameter: shape.bar.value(), layers: 1.0 },
                on_faces: [0, 1].map(|axis| shape.bars_along(axis)),
                ties: [ties.diameter.value(), ties.spacing.value()],
                at_ends: ties.at_ends.zip(zone).map(|(spacing, zone)| [spacing.value(), zone.value()]),
            });
        });
        if let Some(column) = member.placed {
            findings.marks.extend(cage.map(|cage| Mark::ColumnCage { column: column.index, cage }));
            findings.marks.push(Mark::Column {
                id: column.id.clone(),
                storey: column.storey,
                at: column.at,
                size: column.size,
            });
        }
    }
    let headings = [
        label("Column", "العمود"),
        label("Storey", "الطابق"),
        SECTION_HEADING,
        label("Bars", "القضبان"),
        label("Ties", "الأساور"),
        label("At the ends and in joints", "عند الطرفين وفي العقد"),
        label("Critical length", "الطول الحرج"),
        label("At laps", "عند الوصلات"),
    ];
    schedule(findings, label("Schedule of columns", "جدول الأعمدة"), &headings, rows);
}

fn sizes(calc: &mut Calc, shape: &Shape) {
    let [short, long] = shape.by_size();
    if shape.is_round {
        return calc.detail(constant(35.0, CM), short);
    }
    calc.detail(constant(20.0, CM), short);
    calc.detail(constant(900.0, CM2), shape.gross);
    if calc.compare(Role::Guard, long / short, AtLeast, 4.5) {
        calc.fail(text!(
            "A section whose sides are 4.5 to 1 or more is a wall. Give it as one.",
            "المقطع الذي تبلغ نسبة بعديه 4.5 فأكثر يُدرس جداراً، فأدخله في الجدران."
        ));
    }
}

fn bars(calc: &mut Calc, member: Member, shape: &Shape, ties: &Ties) {
    let project = member.job.project;
    let ratio = calc.step(&STEEL_RATIO, shape.steel / shape.gross);
    calc.at_most(ratio, if project.concrete.is_seismic() { 0.025 } else { 0.05 });
    if calc.compare(Role::Guard, ratio, Above, 0.03) {
        calc.note(label(
            "Stagger the laps, so that no section has over 6% of steel.",
            "توزَّع الوصلات بحيث لا تتجاوز نسبة التسليح في أي مقطع 6%.",
        ));
    }
    // Only a section larger than its load needs may go under 1%.
    let is_light = !at_least(ratio.value(), 0.01);
    let mut loaded = Calc::new();
    match is_light.then(|| heaviest(&mut loaded, member, shape)).flatten() {
        Some(force) => {
            let omega = LoadFactors::of(project).compression(calc);
            let strength = 0.8.expr() * omega * (0.85 * shape.strengths.concrete + 0.01 * shape.strengths.steel);
            let needed = calc.step(&NEEDED, RAISED.of(force) / strength);
            calc.at_least(shape.steel, greatest(0.01 * least(needed, shape.gross), 0.006 * shape.gross));
        }
        None => _ = calc.at_least(ratio, if loaded.missing.is_empty() { 0.01 } else { 0.006 }),
    }
    calc.lacks_all(&loaded.missing);
    if !shape.is_round && (0..2).any(|axis| shape.slenderness(axis) > SHORT) {
        let on_face = calc.step(&FACE_STEEL, shape.face_steel());
        calc.at_least(on_face, 0.003 * shape.gross);
    }
    calc.detail(if shape.is_round { 6.0 } else { 4.0 }, shape.count);
    calc.detail(constant(12.0, MM), shape.bar);
    let between = |axis: usize| shape.sides[axis] - 2.0 * (ties.cover + ties.diameter) - shape.bar;
    let gaps = [0, 1].map(|axis| between(axis) / (shape.bars_along(axis) - 1.0));
    let round = pi() * between(0) / shape.count;
    let [widest, closest] = if shape.is_round {
        [round.clone(), round]
    } else {
        [greatest(gaps[0].clone(), gaps[1].clone()), least(gaps[0].clone(), gaps[1].clone())]
    };
    let spacing = calc.step(&BAR_SPACING, widest);
    calc.detail(spacing, least(shape.by_size()[0], constant(30.0, CM)));
    if !calc.compare(Role::Guard, closest, AtLeast, shape.bar + constant(25.0, MM)) {
        calc.fail(text!("The bars leave under 25 mm between them.", "المسافة الحرة بين القضبان أقل من 25 mm."));
    }
    if calc.compare(Role::Guard, spacing, Above, constant(15.0, CM)) && shape.count.value() > 4.0 && !shape.is_round {
        calc.note(label(
            "The bars are over 15 cm apart, so a tie or a cross tie must hold each one.",
            "تباعد القضبان يزيد على 15 cm، فيجب أن يُمسك كل قضيب بإسوارة أو شنكل.",
        ));
    }
}

/// The greatest force that, acting centrally, would press the section as any of its combinations does.
/// None where Kb does not serve, or the column is pulled.
fn heaviest(calc: &mut Calc, member: Member, shape: &Shape) -> Option<f64> {
    let own = if member.has_loads() { axial::work(calc, member)? } else { 0.0 };
    member.forces().try_fold(own, |heaviest, forces| {
        let buckling = axial::buckling_factor(&mut Calc::new(), shape).filter(|_| forces.axial.value >= 0.0)?;
        let of_moment = |axis: usize| 6.0 * forces.moments[axis].or(0.0) / shape.sides[axis].value();
        Some(heaviest.max(forces.axial.value * buckling.value() + of_moment(0) + of_moment(1)))
    })
}

/// 5-4-6: twice as many ties where the bars are lapped. A spiral is close enough already.
fn at_laps(calc: &mut Calc, member: Member, ties: &Ties) -> Option<Length> {
    (!member.row.spiral).then(|| {
        let halved = (ties.spacing.value() * 50.0 + 1e-6).floor() / 100.0;
        let spacing = basis::given_or_chosen(calc, &LAP_SPACING, member.row.lap_tie_spacing, halved);
        calc.detail(spacing, ties.spacing / 2.0);
        spacing
    })
}

/// Gives the length of each critical zone.
fn spacing_of_ties(calc: &mut Calc, member: Member, shape: &Shape, ties: &Ties) -> Option<Length> {
    let ([short, long], is_seismic) = (shape.by_size(), member.job.project.concrete.is_seismic());
    let thinnest = if calc.compare(Role::Guard, shape.gross, Above, constant(0.25, M2)) { 8.0 } else { 6.0 };
    calc.detail(greatest(shape.bar / 3.0, constant(thinnest, MM)), ties.diameter);
    calc.detail(
        ties.spacing,
        least(least(short, 15.0 * shape.bar), constant(if is_seismic { 25.0 } else { 30.0 }, CM)),
    );
    if member.row.spiral {
        let core = short - 2.0 * ties.cover - ties.diameter;
        calc.detail(constant(8.0, MM), ties.diameter);
        calc.detail(ties.spacing, least(core / 5.0, constant(8.0, CM)));
    }
    let at_ends = ties.at_ends?;
    calc.relies_on(&SYRIAN_ZONES);
    let legs = calc.step(&STIRRUP_STEEL, 2.0 * bar_area(ties.diameter));
    calc.detail(0.35 * long * ties.spacing / ties.strength.in_unit(MPA), legs);
    let closest = least(least(least(short / 2.0, 8.0 * shape.bar), 20.0 * ties.diameter), constant(15.0, CM));
    if is_wholly_critical(member, shape) {
        calc.note(label(
            "It is short or stands in a soft storey, so its whole height is critical. Lap its bars at mid-height.",
            "العمود قصير أو في طابق لين، فكامل ارتفاعه منطقة حرجة، وتوصل قضبانه عند منتصف الارتفاع.",
        ));
        calc.detail(greatest(ties.spacing, at_ends), closest);
        return Some(calc.step(&CRITICAL_LENGTH, shape.length));
    }
    calc.detail(at_ends, closest);
    Some(calc.step(&CRITICAL_LENGTH, greatest(greatest(shape.length / 6.0, long), constant(45.0, CM))))
}

fn row(member: Member, shape: &Shape, ties: &Ties, zone: Option<Length>) -> Vec<Item> {
    let [x, y] = shape.sides.map(Length::value);
    let spaced = |spacing: Length| Item::from(spaced_text(ties.diameter.value(), spacing.value()));
    vec![
        Text::same(&member.row.id).into(),
        storey_name(member.job, member.placed.map(|column| column.storey)),
        if shape.is_round { text!("Ø{x}", "Ø{x}", x = x / CM.scale) } else { size_text(x, y) }.into(),
        BarSet { count: shape.count.value(), diameter: shape.bar.value(), layers: 1.0 }.text().into(),
        spaced(ties.spacing),
        ties.at_ends.map_or(Item::Blank, spaced),
        zone.map_or(Item::Blank, Item::from),
    ]
}
