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
use crate::model::equipment::{Barrier, Carrier, Destination, Equipment};
use crate::model::wind_bodies::WindRoof;
use crate::model::{Project, Slab, Span};
use crate::plan::Structure;

symbols! {
    LENGTH: Length = DISTANCE, "l", "l", "length of the barrier", "طول الحاجز";
    pub DEAD: Force = TOTAL_FORCE, "G", "G", "dead load", "الحمل الميت";
    pub LIVE: Force = TOTAL_FORCE, "P", "P", "live load", "الحمل الحي";
    LONG: Length = DISTANCE, "a", "a", "the slab's longer side", "الضلع الأطول للبلاطة";
    SHORT: Length = DISTANCE, "b", "b", "the slab's shorter side", "الضلع الأقصر للبلاطة";
    pub PLACING: Number = NUMBER, "k", "k", "factor for its worst place", "معامل أسوأ موضع";
    DOWNWARD: Stress = AREA_LOAD, "p_down", "p_d", "downward pressure", "الضغط النازل";
    pub EVEN_DEAD: Stress = AREA_LOAD, "g", "g", "even dead load", "الحمل الميت المنتظم";
    pub EVEN_LIVE: Stress = AREA_LOAD, "p", "p", "even live load", "الحمل الحي المنتظم";
    PUSH: Force = TOTAL_FORCE, "F_sent", "F_s", "wind on a roof or structure that the building carries", "قوة الرياح على سقف أو منشأة يحملها البناء";
}

static ANYWHERE: Reading = Reading::assumed(
    Source::Annex1,
    "2-2",
    "A load on a slab may stand anywhere, so it is spread with a factor by which each support takes all of it, along its whole length. The excess is a surcharge.",
    "قد يقع الحمل في أي موضع من البلاطة، فيوزَّع بمعامل يجعل كل مسند يتلقاه كاملاً على كامل طوله، وما زاد على قيمته زيادةٌ لا وزن لها.",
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
    /// None while input is missing.
    load: Option<Placed>,
}

pub enum Placed {
    OnWall(LoadOnWall),
    OnSlab { slab: usize, storey: usize, even: Load },
}

pub fn add_vertical(all: &mut Calc, project: &Project, structure: &Structure, intensities: &mut Intensities) {
    for delivery in deliveries(project, structure) {
        all.lacks_all(&delivery.calc.missing);
        match delivery.load {
            Some(Placed::OnWall(sent)) => intensities.sent.push(sent),
            Some(Placed::OnSlab { slab, storey, even }) => {
                intensities.slabs[slab][storey] = intensities.slabs[slab][storey] + even;
            }
            None => {}
        }
    }
}

/// Adds to the building's wind that on the roofs and structures which stand on its slabs.
pub fn add_horizontal(project: &Project, blows: &mut [Blow; 2]) {
    for (index, Pusher { calc, places, push }) in (1..).zip(bodies::pushers(project)) {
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

/// The suction on the slabs under roofs, by slab and storey: the net coefficient, and what it multiplies.
pub fn uplifts(project: &Project) -> HashMap<(usize, usize), (f64, f64)> {
    let mut all = HashMap::new();
    for roof in &project.wind_roofs {
        let Some(wind) = roofs::on_roof(&mut Calc::new(), project, roof) else { continue };
        for cover in Cover::of(project, roof) {
            let suction = cover.gathering(&mut Calc::new()).value() * wind.up.value();
            for &(slab, _) in &cover.slabs {
                let (net, pressure) = all.entry((slab, cover.storey)).or_insert((0.0_f64, wind.pressure));
                *net = net.max(suction / *pressure);
            }
        }
    }
    all
}

pub fn deliveries(project: &Project, structure: &Structure) -> Vec<Delivery> {
    let barriers = project.barriers.iter().map(|one| (&one.id, one.cell, &one.destination, Sender::Barrier(one)));
    let equipment = project.equipment.iter().map(|one| (&one.id, one.cell, &one.destination, Sender::Equipment(one)));
    let mut all = Vec::new();
    for (id, cell, destination, sender) in barriers.chain(equipment) {
        if let Some(destination) = destination {
            deliver(project, structure, (id, cell), destination, sender, &mut all);
        }
    }
    project.wind_roofs.iter().for_each(|roof| press_down(project, roof, &mut all));
    all
}

fn on_slab(id: &str, cell: Cell, slab: &Slab, storey: usize) -> Subject {
    Subject::element(id, cell).storey(storey).part(Part::Named(text!(
        "on slab “{id}”",
        "على البلاطة «{id}»",
        id = slab.id
    )))
}

fn press_down(project: &Project, roof: &WindRoof, all: &mut Vec<Delivery>) {
    for cover in Cover::of(project, roof) {
        let (mut own, mut calc) = (Calc::new(), Calc::new());
        let even = roofs::on_roof(&mut own, project, roof).map(|wind| {
            let gathering = cover.gathering(&mut calc);
            Load::given(0.0, calc.step(&EVEN_LIVE, gathering * DOWNWARD.of(wind.down.value())).value())
        });
        calc.lacks_all(&own.missing);
        calc.relies_on(&WIND_DOWN);
        all.extend(cover.slabs.iter().map(|&(index, slab)| Delivery {
            subject: on_slab(&roof.id, roof.cell, slab, cover.storey),
            calc: calc.clone(),
            load: even.map(|even| Placed::OnSlab { slab: index, storey: cover.storey, even }),
        }));
    }
}

fn deliver(
    project: &Project,
    structure: &Structure,
    (id, cell): (&str, Cell),
    destination: &Destination,
    sender: Sender,
    all: &mut Vec<Delivery>,
) {
    if let Carrier::Wall { id: carrier, position, width, bearing, eccentricity } = &destination.on {
        for wall in destination.storeys.iter().filter_map(|storey| structure.named(carrier, storey)) {
            let mut calc = Calc::new();
            let load = whole(&mut calc, sender, Some(wall.axis.length)).map(|(load, ..)| {
                let (position, width, bearing, eccentricity) = (position.value, *width, *bearing, *eccentricity);
                Placed::OnWall(LoadOnWall { wall: wall.index, load, position, width, bearing, eccentricity })
            });
            let on = text!("on wall “{carrier}”", "على الجدار «{carrier}»", carrier);
            all.push(Delivery {
                subject: Subject::element(id, cell).storey(wall.storey).part(Part::Named(on)),
                calc,
                load,
            });
        }
    }
    for (index, slab, storey) in destination.slabs(project) {
        let mut calc = Calc::new();
        let load = spread(&mut calc, sender, slab).map(|even| Placed::OnSlab { slab: index, storey, even });
        all.push(Delivery { subject: on_slab(id, cell, slab, storey), calc, load });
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

/// The load on each square metre of `slab`.
fn spread(calc: &mut Calc, sender: Sender, slab: &Slab) -> Option<Load> {
    calc.relies_on(&ANYWHERE);
    let (load, dead, live) = whole(calc, sender, None)?;
    let size = slab.outline.size();
    let (long, short) = (LONG.of(size.x.max(size.y)), SHORT.of(size.x.min(size.y)));
    // The least that an edge takes of an even load is half or, spanning two ways, the triangle b²/4.
    // At a cantilever's tip, a load has twice the moment.
    let factor = calc.step(&PLACING, if slab.span.value == Span::TwoWay { 4.0 * long / short } else { 2.0.expr() });
    calc.step(&EVEN_DEAD, factor * dead / (long * short));
    if let Some(live) = live {
        calc.step(&EVEN_LIVE, factor * live / (long * short));
    }
    // It is not known which wall it helps.
    let real = Load { doubtful: load.dead, ..load } * (1.0 / slab.outline.area());
    Some(real + real.as_surcharge() * (factor.value() - 1.0))
}
