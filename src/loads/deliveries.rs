//! Hands the building the loads that name one of its walls or slabs.

use std::collections::HashMap;

use super::horizontal::StoreyForce;
use super::intensities::{Intensities, LoadOnWall};
use super::load::Load;
use super::wind::bodies::{self, Push, Pusher};
use super::wind::roofs::cover::Cover;
use super::wind::{Blow, roofs};
use super::{barriers, equipment};
use crate::calc::prelude::*;
use crate::findings::{Part, Subject};
use crate::geometry::TOLERANCE;
use crate::model::Slab;
use crate::model::equipment::{Barrier, Carrier, Destination, Equipment};
use crate::model::wind_bodies::WindRoof;
use crate::plan::Planned;
use crate::plan::Structure;
use crate::plan::slabs::Parcel;
use crate::plan::slabs::SlabStorey;

symbols! {
    LENGTH: Length = DISTANCE, "l", "l", "length of the barrier", "طول الحاجز" from Plan;
    pub DEAD: Force = TOTAL_FORCE, "G", "G", "dead load", "الحمل الميت" from Rules(&["wall-load", "column-load", "beam-load", "slab-load", "equipment-load"]);
    pub LIVE: Force = TOTAL_FORCE, "P", "P", "live load", "الحمل الحي" from Rules(&["wall-load", "column-load", "beam-load", "slab-load", "equipment-load"]);
    AREA: Area = PLAN_AREA, "A", "A", "area of the slab", "مساحة البلاطة" from Plan;
    DOWNWARD: Stress = AREA_LOAD, "p_down", "p_d", "downward pressure", "الضغط النازل" from Rules(&["wind-on-roof"]);
    pub EVEN_DEAD: Stress = AREA_LOAD, "g", "g", "even dead load", "الحمل الميت المنتظم";
    pub EVEN_LIVE: Stress = AREA_LOAD, "p", "p", "even live load", "الحمل الحي المنتظم";
    FROM_CRANE: Force = TOTAL_FORCE, "F_crane", "F_c", "horizontal force of a crane", "القوة الأفقية للرافعة" from Rules(&["equipment-load"]);
    TURNING: Force = TOTAL_FORCE, "P_moment", "P_m", "M/L from the push on the barrier", "M/L من الدفع على الحاجز";
    SHORT_SIDE: Length = DISTANCE, "L", "L", "shorter side of the slab", "الضلع الأقصر للبلاطة" from Plan;
    PUSH: Force = TOTAL_FORCE, "F_sent", "F_s", "wind on a roof or structure that the building carries", "قوة الرياح على سقف أو منشأة يحملها البناء" from Rules(&["wind-on-roof", "wind-on-structure"]);
}

static ANYWHERE: Reading = Reading::assumed(
    Source::Annex1,
    "2-2",
    "A load with no place may stand anywhere on its slab, so each support takes all of it, along its whole length. The excess is a surcharge.",
    "الحمل الذي لم يُحدَّد موضعه قد يقع في أي مكان من بلاطته، فيتلقاه كل مسند كاملاً على كامل طوله، وما زاد على قيمته زيادةٌ حسابية وليس حملاً فعلياً.",
);
pub static WHERE_IT_STANDS: Reading = Reading::assumed(
    Source::WallCode,
    "4-5",
    "A wall or a load on a slab reaches the two ends of the strip under it by the lever rule. On a two-way slab two strips cross there, and share it by their stiffness.",
    "يصل الجدار أو الحمل المتوضع على بلاطة إلى طرفي الشريط الواقع تحته بقاعدة العتلة. وفي البلاطة العاملة باتجاهين يتقاطع عنده شريطان يتقاسمانه بنسبة صلابتيهما.",
);
static ALWAYS_THERE: Reading = Reading::assumed(
    Source::Annex1,
    "3-1",
    "A tank is full in an earthquake, and a machine is in its place, so all of the moving load at rest is seismic weight.",
    "يُفترض الخزان ممتلئاً والآلة في مكانها عند الزلزال، فيُحسب كامل الحمل المتحرك في حالة السكون وزناً زلزالياً.",
);
static WIND_DOWN: Reading = Reading::assumed(
    Source::Annex1,
    "5-7-2",
    "The downward wind on a roof joins the live load of its slab in every case. The horizontal force of a roof or structure joins the building's wind in both directions, halfway up a roof and at the top of a structure.",
    "يضاف ضغط الرياح النازل على السقف إلى الحمل الحي لبلاطته في كل الحالات، وتضاف القوة الأفقية للسقف أو المنشأة إلى رياح البناء بالاتجاهين، عند منتصف ارتفاع السقف وعند قمة المنشأة.",
);

#[derive(Clone, Copy)]
enum Sender<'a> {
    Barrier(&'a Barrier),
    Equipment(&'a Equipment),
}

pub struct Delivery {
    pub subject: Subject,
    pub calc: Calc,
    /// Empty while input is missing.
    load: Vec<Placed>,
}

pub enum Placed {
    OnWall(LoadOnWall),
    OnSlab { slab: usize, even: Load },
    Standing(Vec<Parcel>, Load),
}

pub fn add_vertical(all: &mut Calc, job: &Planned, intensities: &mut Intensities) {
    for delivery in deliveries(job) {
        all.lacks_all(&delivery.calc.missing);
        for load in delivery.load {
            match load {
                Placed::OnWall(sent) => intensities.sent.push(sent),
                Placed::OnSlab { slab, even } => intensities.slabs[slab] = intensities.slabs[slab] + even,
                Placed::Standing(parcels, load) => intensities.standing.push((parcels, load)),
            }
        }
    }
}

/// Adds to the building's wind that on the roofs and structures which stand on its slabs.
pub fn add_horizontal(job: &Planned, blows: &mut [Blow; 2]) {
    let project = job.project;
    for (index, Pusher { calc, places, push }) in (1..).zip(bodies::pushers(job)) {
        for blow in &mut *blows {
            blow.calc.relies_on(&WIND_DOWN);
            blow.calc.lacks_all(&calc.missing);
            let (Some(Push { force, height }), Some(forces)) = (push, &mut blow.forces) else { continue };
            blow.calc.carry(PUSH.of(force).indexed(index));
            forces.extend(places.iter().map(|&(storey, at)| {
                let above_slab = (height - project.ceiling_above_ground(storey)).max(0.0);
                StoreyForce {
                    storey,
                    force,
                    at,
                    height: project.storeys[storey].height.value + above_slab,
                    accidental: 0.0,
                }
            }));
        }
    }
}

/// Adds to the building's wind the horizontal forces of the cranes that it carries.
pub fn add_cranes(job: &Planned, blows: &mut [Blow; 2]) {
    let cranes = job.project.equipment.iter().filter(|one| one.kind.is_crane());
    for (index, (crane, destination)) in (1..).zip(cranes.filter_map(|one| Some((one, one.destination.as_ref()?)))) {
        let mut own = Calc::new();
        let forces = equipment::horizontal(&mut own, crane)
            .map(|[along, stop, across]| (along.value().max(stop.value()), across.value()));
        let on_slabs = job.structure.slabs_under(destination).into_iter();
        let mut places: Vec<_> = on_slabs.map(|(storey, slabs)| (storey, slabs[0].outline.centre(), None)).collect();
        if let Carrier::Wall { id, position, .. } = &destination.on {
            let walls = destination.storeys.iter().filter_map(|storey| job.structure.named(id, storey));
            places.extend(walls.filter_map(|wall| {
                let at = position
                    .value
                    .map_or(wall.part(id)?.stretch.middle(), |at| wall.part(id).map_or(at, |part| part.place(at)));
                Some((wall.storey, wall.axis.at(at), Some(wall.axis)))
            }));
        }
        for (way, blow) in crate::geometry::Direction::BOTH.into_iter().zip(&mut *blows) {
            blow.calc.depends_on(&own);
            let (Some((along, across)), Some(all)) = (forces, &mut blow.forces) else { continue };
            for &(storey, at, rail) in &places {
                let on_wall = |rail: crate::geometry::Axis| {
                    along * way.of(rail.direction).abs() + across * way.of(rail.normal()).abs()
                };
                let force =
                    blow.calc.carry(FROM_CRANE.of(rail.map_or(along.max(across), on_wall)).indexed(index)).value();
                all.push(StoreyForce {
                    storey,
                    force,
                    at,
                    height: job.project.storeys[storey].height.value,
                    accidental: 0.0,
                });
            }
        }
    }
}

/// The suction on the slabs under roofs, by slab: the net coefficient, and what it multiplies.
pub fn uplifts(job: &Planned) -> HashMap<usize, (f64, f64)> {
    let (project, mut all) = (job.project, HashMap::new());
    for roof in &project.wind_roofs {
        let Some(wind) = roofs::on_roof(&mut Calc::new(), project, roof) else { continue };
        for cover in Cover::of(job, roof) {
            let suction = cover.gathering(&mut Calc::new()).value() * wind.up.value();
            for slab in &cover.slabs {
                let (net, pressure) = all.entry(slab.index).or_insert((0.0_f64, wind.pressure));
                *net = net.max(suction / *pressure);
            }
        }
    }
    all
}

pub fn deliveries(job: &Planned) -> Vec<Delivery> {
    let (project, structure) = (job.project, job.structure);
    let barriers = project.barriers.iter().map(|one| (&one.id, one.cell, &one.destination, Sender::Barrier(one)));
    let equipment = project.equipment.iter().map(|one| (&one.id, one.cell, &one.destination, Sender::Equipment(one)));
    let mut all = Vec::new();
    for (id, cell, destination, sender) in barriers.chain(equipment) {
        if let Some(destination) = destination {
            deliver(structure, (id, cell), destination, sender, &mut all);
        }
    }
    project.wind_roofs.iter().for_each(|roof| press_down(job, roof, &mut all));
    all
}

fn on_slab(id: &str, cell: Cell, slab: &Slab, storey: usize) -> Subject {
    Subject::element(id, cell).storey(storey).part(Part::Named(text!(
        "on slab “{id}”",
        "على البلاطة «{id}»",
        id = slab.id
    )))
}

fn press_down(job: &Planned, roof: &WindRoof, all: &mut Vec<Delivery>) {
    for cover in Cover::of(job, roof) {
        let (mut own, mut calc) = (Calc::new(), Calc::new());
        let even = roofs::on_roof(&mut own, job.project, roof).map(|wind| {
            let gathering = cover.gathering(&mut calc);
            Load::given(0.0, calc.step(&EVEN_LIVE, gathering * DOWNWARD.of(wind.down.value())).value())
        });
        calc.lacks_all(&own.missing);
        calc.relies_on(&WIND_DOWN);
        all.extend(cover.slabs.chunk_by(|a, b| a.id == b.id).map(|slabs| Delivery {
            subject: on_slab(&roof.id, roof.cell, slabs[0], cover.storey),
            calc: calc.clone(),
            load: slabs.iter().filter_map(|slab| Some(Placed::OnSlab { slab: slab.index, even: even? })).collect(),
        }));
    }
}

fn deliver(
    structure: &Structure,
    (id, cell): (&str, Cell),
    destination: &Destination,
    sender: Sender,
    all: &mut Vec<Delivery>,
) {
    if let Carrier::Wall { id: carrier, position, width, bearing, eccentricity } = &destination.on {
        for wall in destination.storeys.iter().filter_map(|storey| structure.named(carrier, storey)) {
            let (mut calc, Some(part)) = (Calc::new(), wall.part(carrier)) else { continue };
            let load = whole(&mut calc, sender, Some(part.stretch.length())).map(|(load, ..)| {
                let (position, stretch, sense) = (position.value.map(|at| part.place(at)), part.stretch, part.sense);
                let (width, bearing, eccentricity) = (*width, *bearing, *eccentricity);
                Placed::OnWall(LoadOnWall {
                    wall: wall.index,
                    load,
                    position,
                    stretch,
                    sense,
                    width,
                    bearing,
                    eccentricity,
                })
            });
            let load = load.into_iter().collect();
            let on = text!("on wall “{carrier}”", "على الجدار «{carrier}»", carrier);
            all.push(Delivery {
                subject: Subject::element(id, cell).storey(wall.storey).part(Part::Named(on)),
                calc,
                load,
            });
        }
    }
    for (storey, slabs) in structure.slabs_under(destination) {
        let mut calc = Calc::new();
        let under = destination
            .at
            .and_then(|at| Some((at.value, slabs.iter().find(|slab| slab.outline.covers(at.value, TOLERANCE))?)));
        let load = match under {
            Some((at, slab)) => {
                calc.relies_on(&WHERE_IT_STANDS);
                whole(&mut calc, sender, None).map(|(load, ..)| vec![Placed::Standing(slab.carry(at), load)])
            }
            None => anywhere(&mut calc, sender, &slabs),
        };
        let mut load = load.unwrap_or_default();
        if let Sender::Barrier(barrier) = sender {
            load.extend(turning(&mut calc, barrier, &slabs));
        }
        all.push(Delivery { subject: on_slab(id, cell, slabs[0], storey), calc, load });
    }
}

/// The whole load, with its dead and live parts by name. A barrier on a wall is as long as `wall_length`.
fn whole(calc: &mut Calc, sender: Sender, wall_length: Option<f64>) -> Option<(Load, Force, Option<Force>)> {
    let mut own = Calc::new();
    match sender {
        Sender::Barrier(barrier) => {
            let weight = barriers::weight(&mut own, barrier);
            calc.depends_on(&own);
            let length = wall_length.map(|length| LENGTH.of(length)).or_else(|| calc.required(&LENGTH, barrier.length));
            let dead = calc.step(&DEAD, weight? * length?);
            Some((Load::given(dead.value(), 0.0), dead, None))
        }
        Sender::Equipment(one) => {
            let (dead, live) = equipment::vertical(&mut own, one);
            calc.depends_on(&own);
            calc.relies_on(&ALWAYS_THERE);
            let load = Load {
                stored: one.moving.value,
                contents: one.moving.value,
                ..Load::given(dead.value(), live.value())
            };
            Some((load, calc.carry(DEAD.of(dead.value())), Some(calc.carry(LIVE.of(live.value())))))
        }
    }
}

/// Its real weight lies evenly on `slabs`, and a surcharge tops up what each support takes to all of it.
fn anywhere(calc: &mut Calc, sender: Sender, slabs: &[&SlabStorey]) -> Option<Vec<Placed>> {
    calc.relies_on(&ANYWHERE);
    let (load, dead, live) = whole(calc, sender, None)?;
    let area = AREA.of(slabs.iter().map(|slab| slab.outline.area()).sum());
    calc.step(&EVEN_DEAD, dead / area);
    if let Some(live) = live {
        calc.step(&EVEN_LIVE, live / area);
    }
    // It is not known which wall it helps.
    let even = Load { doubtful: load.dead, ..load } * (1.0 / area.value());
    let placed = |slab: &&SlabStorey| {
        [
            Placed::OnSlab { slab: slab.index, even },
            Placed::Standing(slab.top_up(1.0 / area.value()), load.as_surcharge()),
        ]
    };
    Some(slabs.iter().flat_map(placed).collect())
}

/// A barrier's moment presses the supports of its slab, whichever it stands over.
fn turning(calc: &mut Calc, barrier: &Barrier, slabs: &[&SlabStorey]) -> Vec<Placed> {
    let Some(length) = calc.optional(&LENGTH, barrier.length) else { return Vec::new() };
    let (.., moment) = barriers::pushed(&mut Calc::new(), barrier);
    let side = slabs
        .iter()
        .map(|slab| slab.outline.bounds.size())
        .map(|size| size.x.min(size.y))
        .fold(f64::INFINITY, f64::min);
    let force = calc.step(&TURNING, moment * length.in_unit(M) / SHORT_SIDE.of(side));
    let spans = slabs.iter().filter(|slab| !slab.is_cantilever());
    spans.map(|slab| Placed::Standing(slab.top_up(0.0), Load::given(0.0, force.value()).as_surcharge())).collect()
}
