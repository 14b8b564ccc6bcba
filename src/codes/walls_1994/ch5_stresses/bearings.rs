//! 5-5: the stress under a beam or column, its bearing length, and its pad.

use crate::analysis::off_centre::over_the_mean;
use crate::analysis::slenderness;
use crate::analysis::span::Effect;
use crate::analysis::takedown::patch::Origin;
use crate::analysis::takedown::{Concentrated, PointSource};
use crate::codes::prelude::*;
use crate::model::supports::Pad;
use crate::model::symbols::{LENGTH, THICKNESS};
use crate::model::{Action, narrowest};
use crate::plan::slabs::one_sided;
use crate::plan::strips::Strip;
use crate::plan::{Hole, Junction};
use crate::resistance::walls::buckling::allowable_compression;
use crate::resistance::walls::chased_sections::contact_area;

pub static RULE: Check = Rule {
    name: "bearing",
    source: Source::WallCode,
    clause: "5-5",
    chapter: Chapter::Wall(5),
    title: label("Stress under beams and columns", "الإجهادات تحت الأحمال المركزة"),
    explanation: label(
        "A beam rests at least 15 cm and two thirds of the thickness on the wall, at up to 1.5 times the allowable stress. Under a column that holds only at the edge. Beyond it, a concrete pad spreads the load.",
        "يستند الجائز على الجدار بما لا يقل عن 15 cm ولا عن ثلثي سماكته، بإجهاد يصل إلى 1.5 مرة المسموح، ولا تجوز هذه الزيادة تحت العمود إلا عند طرفه. وإذا زاد الإجهاد على ذلك وُزّع الحمل بوسادة خرسانية.",
    ),
    display: table![LOAD, MEAN, LIMIT, NEEDED_LENGTH, NEEDED_HEIGHT],
}
.checked_by(run, label("No beam or column rests on an unreinforced wall.", "لا يستند جائز أو عمود على جدار غير مسلح."));

symbols! {
    LOAD: Force = FORCE, "N", "N", "load on the contact", "الحمل على سطح الاستناد" from Rules(&["wall-load"]);
    ALONG: Length = SIZE, "a", "a", "contact along the wall", "بعد الاستناد باتجاه طول الجدار" from Plan;
    ACROSS: Length = SIZE, "f", "f", "contact across the wall", "بعد الاستناد باتجاه السماكة" from Plan;
    ROOM: Length = SIZE, "a_max", "a_max", "length of wall that is there to take it", "طول الجدار المتاح للاستناد" from Plan;
    PAD_ROOM: Length = SIZE, "a_max_pad", "L_max", "longest pad that there is room for", "أطول وسادة يتسع لها الموضع" from Plan;
    OFF_CENTRE: Length = SIZE, "e_load", "e_l", "eccentricity of the load", "لامركزية الحمل" from Plan;
    PRESSED: Length = SIZE, "f_pressed", "f_e", "depth of contact that this eccentricity leaves", "عمق الاستناد الموافق لهذه اللامركزية";
    LOADED: Length = SIZE, "a_loaded", "a_e", "loaded length", "الطول المحمَّل";
    WALL_STRESS: Stress = STRESS, "sigma_wall", "σ_w", "stress from the wall's other loads", "الإجهاد من أحمال الجدار الأخرى" from TAKEDOWN;
    MEAN: Stress = STRESS, "sigma", "σ", "stress under the load", "الإجهاد تحت الحمل";
    LIMIT: Stress = STRESS, "sigma_limit", "σ_lim", "limit under the load", "الإجهاد المسموح تحت الحمل";
    BASE_MOMENT: Moment = MOMENT, "M", "M", "moment at the column's base", "العزم عند قاعدة العمود";
    ECCENTRICITY: Length = SIZE, "e", "e", "eccentricity of the resultant", "لامركزية المحصلة";
    OFF_CONTACT: Length = SIZE, "e_across", "e_t", "from the centre of the contact, across the wall", "البعد عن مركز سطح الاستناد باتجاه السماكة" from Plan;
    EDGE: Stress = STRESS, "sigma_edge", "σ_1", "stress at the column's edge", "الإجهاد عند طرف العمود";
    PAD_LENGTH: Length = SIZE, "L_pad", "L_p", "length of the pad", "طول الوسادة";
    PAD_HEIGHT: Length = SIZE, "h_pad", "h_p", "height of the pad", "ارتفاع الوسادة";
    NEEDED_LENGTH: Length = SIZE, "pad_length", "L_req", "length of pad needed", "طول الوسادة اللازم";
    pub NEEDED_HEIGHT: Length = SIZE, "pad_height", "h_req", "its height in plain concrete; half if reinforced", "ارتفاعها من الخرسانة العادية، ونصفه إن كانت مسلحة";
}

static LOCAL_STRESS: Reading = Reading::assumed(
    Source::WallCode,
    "5-5",
    "The stress from the wall's other loads is added to that under the load. A pad spreads the load along the wall only, and the same limits hold under it. A column's mean stress gets no increase, even with no moment.",
    "يضاف إجهاد أحمال الجدار الأخرى إلى الإجهاد تحت الحمل المركز. توزع الوسادة الحمل باتجاه طول الجدار فقط وتسري تحتها الحدود نفسها. ولا يزاد الإجهاد الوسطي المسموح تحت العمود ولو كان حمله مركزياً.",
);

const INCREASE: f64 = 1.5;
/// In cm.
const SHORTEST_BEARING: f64 = 15.0;
/// A pad's position may miss its load by this much, in metres.
const NEAR: f64 = 0.15;

/// A point load, as it touches the wall.
struct Seat {
    part: Part,
    cell: Cell,
    along: Option<Length>,
    across: Option<Length>,
    /// Across the wall, as it is typed or placed.
    eccentricity: f64,
    member: Member,
}

enum Member {
    BeamAcross,
    BeamInLine,
    /// With the moment at its base.
    Column(Field<f64>),
}

fn run(job: &Job, findings: &mut Findings) {
    for wall in &job.structure.walls {
        for point in &job.loads(wall).contacts {
            let length = pad(job, wall, point).map_or(point.width, |pad| pad.length.value.max(point.width));
            let under = job.structure.under(wall, Stretch::around(point.at, length)).into_iter();
            let worked = under.filter(|(on, _)| job.material(on).kind != MaterialKind::ReinforcedConcrete).map(|on| {
                let mut calc = Calc::new();
                let seat = seat(&mut calc, job, point);
                check(&mut calc, job, (wall, point), on, &seat);
                (seat, calc)
            });
            if let Some((seat, calc)) = worked.reduce(|a, b| if b.1.severity() > a.1.severity() { b } else { a }) {
                findings.add(wall.subject_at(point.at).part(seat.part).cell(seat.cell), calc);
            }
        }
    }
}

fn seat(calc: &mut Calc, job: &Job, point: &Concentrated) -> Seat {
    let (part, cell, contact, member) = match point.source {
        PointSource::Given(index) => {
            let row = &job.project.point_loads[index];

            return Seat {
                part: Part::Named(text!("load at {at} m", "الحمل عند {at} m", at = point.at)),
                cell: row.width.cell,
                along: calc.required(&ALONG, row.width),
                across: calc.required(&ACROSS, row.bearing),
                eccentricity: row.eccentricity.or(0.0),
                member: row.base_moment.map_or(Member::BeamAcross, Member::Column),
            };
        }
        PointSource::Sent(index) => {
            let sent = &job.intensities.sent[index];
            return Seat {
                part: Part::Named(text!("equipment at {at} m", "التجهيزات عند {at} m", at = point.at)),
                cell: sent.width.cell,
                along: calc.required(&ALONG, sent.width),
                across: calc.required(&ACROSS, sent.bearing),
                eccentricity: 0.0,
                member: Member::BeamAcross,
            };
        }
        PointSource::Beam(beam, contact) => {
            let row = &job.structure.beams[beam].row;
            let name = text!("beam {id} at {at} m", "الجائز {id} عند {at} m", id = row.id, at = point.at);
            (
                Part::Named(name),
                row.width.cell,
                contact,
                if contact.in_line { Member::BeamInLine } else { Member::BeamAcross },
            )
        }
        PointSource::Column(column, contact) => {
            let column = &job.structure.columns[column];
            (
                Part::AtColumn(column.id.clone(), text!("column {id}", "العمود {id}", id = column.id)),
                column.cell,
                contact,
                Member::Column(Field::default()),
            )
        }
    };
    Seat {
        part,
        cell,
        along: Some(ALONG.of(contact.along)),
        across: Some(ACROSS.of(contact.across)),
        eccentricity: point.eccentricity,
        member,
    }
}

/// The load is `owner`'s. At a joint, the masonry under it may be that of the next `wall`.
fn check(
    calc: &mut Calc,
    job: &Job,
    (owner, point): (&WallStorey, &Concentrated),
    (wall, at): (&WallStorey, f64),
    seat: &Seat,
) -> Option<()> {
    calc.relies_on(&LOCAL_STRESS);
    calc.lacks_all(&job.missing_loads);
    let t = calc.input(&THICKNESS, wall.row.thickness);
    let (along, mut across) = (seat.along?, seat.across?);
    if !at_most(across.value(), t.value()) {
        across = calc.step(&ACROSS, t);
    }
    match seat.member {
        Member::Column(_) => {}
        Member::BeamAcross | Member::BeamInLine => {
            let bearing = if matches!(seat.member, Member::BeamInLine) { along } else { across };
            calc.at_least(bearing, greatest(2.0 * t / 3.0, constant(SHORTEST_BEARING, CM)));
        }
    }

    if matches!(seat.member, Member::BeamAcross) {
        across = as_its_eccentricity_tells(calc, t, across, seat.eccentricity.abs());
    }

    let strip_at = |wall: &WallStorey, at: f64| {
        wall.strips().into_iter().find(|strip| strip.stretch.widened(TOLERANCE).contains(wall.axis.whole().clamp(at)))
    };
    let strip = strip_at(wall, at)?;
    let room_with = |has_pad: bool| Some(room(job, owner, &strip_at(owner, point.at)?, point, has_pad));
    let room = ROOM.of(room_with(pad(job, owner, point).is_some())?);
    let length = loaded_length(calc, along, room, pad(job, owner, point));
    let load = calc.carry(LOAD.of(load_on(job, owner, point, length.value(), across.value())));
    let beyond = pad(job, owner, point).map_or(0.0, |_| round_the_corner(job, wall, at, length.value()));
    let background = WALL_STRESS.of(background(job, wall, &strip, at).max(beyond));
    let area = contact_area(calc, job, wall, &[Stretch::around(at, length.value())], (length, across))?;
    let stress = calc.step(&MEAN, load / area.clone() + background);

    let is_pier = !wall.openings.is_empty() && strip.pier.length() > 0.0;
    let lambda = if is_pier {
        slenderness::of_pier(calc, job, wall, &strip, LENGTH.of(strip.pier.length()))
    } else {
        slenderness::of_wall(calc, job, wall)
    };
    let sigma_0 = job.grades.get(calc, wall.row.material.value)?.sigma_0;
    let allowed = allowable_compression(calc, sigma_0, lambda, Action::Vertical)?;
    let limit = match seat.member {
        Member::Column(_) => calc.step(&LIMIT, allowed),
        Member::BeamAcross | Member::BeamInLine => calc.step(&LIMIT, INCREASE * allowed),
    };
    if !calc.at_most(stress, limit) && calc.compare(Role::Guard, limit, Above, background) {
        let chased = length * across - area.clone();
        let chased = (chased.value() > 1e-6).then(|| chased / across);
        let needed = calc.step(&NEEDED_LENGTH, sum([load / (across * (limit - background))].into_iter().chain(chased)));
        if calc.branch(needed, AtMost, PAD_ROOM.of(room_with(true)?)) {
            calc.step(&NEEDED_HEIGHT, needed - along);
        } else {
            calc.note(label("No pad that long fits here.", "لا يتسع الموضع لوسادة بهذا الطول."));
        }
    }
    let Member::Column(moment) = seat.member else { return None };
    let moment = moment.given().filter(|moment| moment.value > 0.0).map(|moment| calc.input(&BASE_MOMENT, moment));
    // The contact follows the load as far as the wall's face.
    let beside = seat.eccentricity.abs() - (t.value() - across.value()) / 2.0;
    let beside = (beside > 1e-6).then(|| OFF_CONTACT.of(beside));
    if moment.is_none() && beside.is_none() {
        return None;
    }
    let mut peak = load / area;
    if let Some(moment) = moment {
        calc.compare(Role::Limit, moment, Below, load * length / 2.0).then_some(())?;
        let e = calc.step(&ECCENTRICITY, moment / load);
        peak = peak * over_the_mean(calc, e, length);
    }
    if let Some(e) = beside {
        calc.compare(Role::Limit, e, Below, across / 2.0).then_some(())?;
        peak = peak * over_the_mean(calc, e, across);
    }
    let edge = calc.step(&EDGE, peak + background);
    calc.at_most(edge, INCREASE * allowed);
    Some(())
}

/// 4-5 has e = t/2 − 3f/8, so a greater eccentricity tells of a shorter bearing.
fn as_its_eccentricity_tells(calc: &mut Calc, t: Length, across: Length, e: f64) -> Length {
    if at_most(e, one_sided(t.value(), Some(across.value())) + TOLERANCE / 2.0) {
        return across;
    }
    if at_least(e, t.value() / 2.0) {
        calc.warn(label(
            "It acts outside the wall. The bracket that holds it, and that bracket's anchorage, are left to the engineer.",
            "يؤثر الحمل خارج الجدار، ويُترك للمهندس تصميم الكتف الحامل له وإرساؤه.",
        ));
        return across;
    }
    calc.step(&PRESSED, 8.0 * (t / 2.0 - OFF_CENTRE.of(e)) / 3.0)
}

/// 5-5-c: the load spreads 1 across to 2 down in a plain pad, and 1 to 1 in a reinforced one.
fn loaded_length(calc: &mut Calc, along: Length, room: Length, pad: Option<&Pad>) -> Length {
    let Some(pad) = pad else {
        return if at_most(along.value(), room.value()) { along } else { calc.step(&LOADED, least(along, room)) };
    };
    let (length, height) = (calc.input(&PAD_LENGTH, pad.length), calc.input(&PAD_HEIGHT, pad.height));
    let spread = if pad.reinforced { along + 2.0 * height } else { along + height };
    calc.step(&LOADED, least(least(spread, length), room))
}

fn pad<'a>(job: &Job<'a>, wall: &WallStorey, point: &Concentrated) -> Option<&'a Pad> {
    let breadth = |pad: &Pad| {
        let part = pad.reach.wall.as_ref().map_or(Some(wall.part_at(point.at)), |id| wall.part(id))?;
        let is_under = pad.position.value.map_or(part.stretch.distance(point.at) <= TOLERANCE, |at| {
            (wall.axis.whole().clamp(part.place(at)) - point.at).abs() <= NEAR
        });
        Some(pad.reach.over(&part.id, wall.storey).filter(|_| is_under)?.names_a_place(pad.position.value.is_some()))
    };
    narrowest(&job.project.supports.pads, breadth).map(|(_, pad)| pad)
}

/// The longest contact that is centred on the load: it stops at a free end or a jamb, and is no longer than its pier.
fn room(job: &Job, wall: &WallStorey, strip: &Strip, point: &Concentrated, has_pad: bool) -> f64 {
    let half = point.width / 2.0;
    let line = job.structure.line_of(wall, |_| true);
    let whole = line.whole();
    let to_end = |end: f64| {
        let corner = line.junctions().filter(|(at, part, junction)| {
            (at - end).abs() <= part.thickness && line.parts.iter().all(|own| own.index != junction.other)
        });
        let corner: Vec<&WallStorey> = corner.map(|(.., junction)| &job.structure.walls[junction.other]).collect();
        let away = (point.at - end).abs() + corner.iter().map(|other| other.thickness / 2.0).fold(0.0, f64::max);
        let returns = corner.iter().filter(|other| has_pad && other.is_bearing() && is_no_weaker(job, other, wall));
        let turned = returns.map(|other| 2.0 * ((point.at - end).abs() + other.axis.length).min(whole.length() / 2.0));
        turned.fold(away + away.max(half), f64::max)
    };
    let pier = if strip.pier.contains(point.at) {
        wall.with_adjoining(strip.pier, f64::INFINITY).length()
    } else {
        point.width
    };
    // Over a lintel the wall runs on. Beside one, or beside the opening itself, a pad has nothing under it.
    let underside = pad(job, wall, point).map(|pad| point.level(job.structure, wall) - pad.height.value);
    let is_beside = |hole: &Hole| {
        let lintel = wall.lintel_over(job.project, hole).map_or(0.0, |(_, lintel)| lintel.depth.value);
        underside.is_some_and(|underside| !at_most(hole.sill + hole.height + lintel, underside))
            && !hole.stretch.contains(point.at)
    };
    let to_jambs = line.holes().into_iter().filter(is_beside).map(|hole| hole.stretch.distance(point.at));
    let to_jambs = to_jambs.map(|away| (away + away.max(half)).max(point.width));
    [whole.from, whole.to].map(to_end).into_iter().chain(to_jambs).fold(pier.max(TOLERANCE), f64::min)
}

/// Whether a wall takes what another does under the same pad.
fn is_no_weaker(job: &Job, wall: &WallStorey, than: &WallStorey) -> bool {
    let basic = |wall: &WallStorey| Some(job.grades.get(&mut Calc::new(), wall.row.material.value)?.sigma_0.value());
    let is_stronger = basic(wall).zip(basic(than)).is_some_and(|(own, other)| at_least(own, other));
    at_least(wall.thickness, than.thickness)
        && (is_stronger || job.material(wall).kind == MaterialKind::ReinforcedConcrete)
}

/// With the part of any other point load that stands on the same contact, and no reduction of live load.
fn load_on(job: &Job, wall: &WallStorey, point: &Concentrated, length: f64, across: f64) -> f64 {
    let contact = Stretch::around(point.at, length);
    let share = |on: &WallStorey, other: &Concentrated| {
        let padded =
            |pad: &Pad| pad.length.value.min(other.width + pad.height.value * if pad.reinforced { 2.0 } else { 1.0 });
        let spread = Concentrated { width: pad(job, on, other).map_or(other.width, padded).max(other.width), ..*other };
        let [bare, spread] =
            [*other, spread].map(|one| point.share_of(&one.seen_from(on, wall), contact, across, wall.thickness));
        bare.max(spread)
    };
    let all = job.structure.with_next(wall).flat_map(|on| job.loads(on).contacts.iter().map(move |other| (on, other)));
    let in_line = all.map(|(on, other)| (other, if std::ptr::eq(other, point) { 1.0 } else { share(on, other) }));
    let all = in_line.chain(job.takedown.across(job.structure, wall, contact));
    all.map(|(other, share)| Effect::from(other.load).total() * share).sum()
}

/// At the top of the wall, from all but this ceiling's point loads: on the metre round it, or on its pier if that is more.
fn background(job: &Job, wall: &WallStorey, strip: &Strip, at: f64) -> f64 {
    let loads = job.loads(wall);
    let spread = || loads.above.iter().chain(loads.floor.iter().filter(|patch| patch.origin != Origin::Point));
    let stress = |from: Stretch, on: Stretch| {
        spread().map(|patch| patch.within(from).total()).sum::<f64>() / (on.length() * wall.thickness)
    };
    let metre = Stretch::around(wall.axis.whole().clamp(at), 1.0).within(wall.axis.whole());
    let has_pier = !wall.openings.is_empty() && strip.pier.length() > TOLERANCE;
    stress(metre, metre).max(if has_pier { stress(strip.stretch, strip.pier) } else { 0.0 })
}

/// The same on any wall round the corner that a pad of this length reaches on to.
fn round_the_corner(job: &Job, wall: &WallStorey, at: f64, length: f64) -> f64 {
    let reach = Stretch::around(at, length);
    let is_passed = |end: f64| {
        reach.widened(-wall.thickness / 2.0).contains(end)
            && (end <= wall.thickness || end >= wall.axis.length - wall.thickness)
    };
    let on_it = |junction: &Junction| {
        let other = &job.structure.walls[junction.other];
        let strip =
            other.strips().into_iter().find(|strip| strip.stretch.widened(TOLERANCE).contains(junction.other_at))?;
        Some(background(job, other, &strip, junction.other_at))
    };
    wall.junctions.iter().filter(|junction| is_passed(junction.at)).filter_map(on_it).fold(0.0, f64::max)
}
