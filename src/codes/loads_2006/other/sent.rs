//! Hands the building the loads that name one of its walls or slabs.

use super::wind::{self, Push};
use super::{CHAPTER, SOURCE, barriers, equipment};
use crate::analysis::Structure;
use crate::analysis::horizontal::StoreyForce;
use crate::analysis::load::Load;
use crate::analysis::takedown::{Intensities, Sent};
use crate::codes::loads_2006::wind::Blow;
use crate::codes::prelude::*;
use crate::model::other_loads::{Barrier, Carrier, Destination, Equipment, WindRoof};
use crate::model::{Cell, Project, Slab, Span};

pub static RULE: Rule = Rule {
    name: "sent-load",
    source: SOURCE,
    clause: "2-2",
    chapter: CHAPTER,
    title: label("Loads put on the building", "الأحمال المنقولة إلى البناء"),
    explanation: label(
        "What each parapet, machine or roof puts on the wall or slab that it names. The takedown holds these loads.",
        "ما يطبّقه كل حاجز أو آلة أو سقف على الجدار أو البلاطة المحددة له، وهي أحمال داخلة في تنزيل الأحمال.",
    ),
    method: Method::Checked {
        run: |job, findings| {
            for one in deliveries(job.project, job.structure) {
                findings.add(one.subject, one.calc);
            }
        },
        idle: label("No further load names a wall or a slab.", "لا يوجد حمل إضافي منقول إلى جدار أو بلاطة."),
    },
    display: Display::Table(&["G", "P", "k", "g", "p"]),
    special_study: false,
};

symbols! {
    LENGTH: Length = DISTANCE, "l", "l", "length of the barrier", "طول الحاجز";
    DEAD: Force = TOTAL_FORCE, "G", "G", "dead load", "الحمل الميت";
    LIVE: Force = TOTAL_FORCE, "P", "P", "live load", "الحمل الحي";
    LONG: Length = DISTANCE, "a", "a", "the slab's longer side", "الضلع الأطول للبلاطة";
    SHORT: Length = DISTANCE, "b", "b", "the slab's shorter side", "الضلع الأقصر للبلاطة";
    PLACING: Number = NUMBER, "k", "k", "factor for its worst place", "معامل أسوأ موضع";
    EVEN_DEAD: Stress = AREA_LOAD, "g", "g", "even dead load", "الحمل الميت المنتظم";
    EVEN_LIVE: Stress = AREA_LOAD, "p", "p", "even live load", "الحمل الحي المنتظم";
    PUSH: Force = TOTAL_FORCE, "F_sent", "F_s", "wind on a roof or structure that the building carries", "قوة الرياح على سقف أو منشأة يحملها البناء";
}

static ANYWHERE: Reading = Reading::assumed(
    SOURCE,
    "2-2",
    "A load on a slab may stand anywhere, so it is spread with a factor by which each support takes all of it. The excess is a surcharge. A quarter of a moving load counts as seismic weight.",
    "قد يقع الحمل في أي موضع من البلاطة، فيوزَّع بمعامل يجعل كل مسند يتلقاه كاملاً، وما زاد على قيمته زيادةٌ لا وزن لها. ويُحسب ربع الحمل المتحرك وزناً زلزالياً.",
);
static WIND_DOWN: Reading = Reading::assumed(
    SOURCE,
    "5-7-2",
    "The downward wind on a roof joins the live load of its slab in every case. The horizontal force of a roof or structure joins the building's wind in both directions.",
    "يضاف ضغط الرياح النازل على السقف إلى الحمل الحي لبلاطته في كل الحالات، وتضاف القوة الأفقية للسقف أو المنشأة إلى رياح البناء بالاتجاهين.",
);

#[derive(Clone, Copy)]
enum Sender<'a> {
    Barrier(&'a Barrier),
    Equipment(&'a Equipment),
    Roof(&'a WindRoof),
}

struct Delivery {
    subject: Subject,
    calc: Calc,
    /// None while input is missing.
    load: Option<Placed>,
}

enum Placed {
    OnWall(Sent),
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
    for (index, (calc, destination, push)) in (1..).zip(wind::pushes(project)) {
        for blow in &mut *blows {
            blow.calc.relies_on(&WIND_DOWN);
            blow.calc.lacks_all(&calc.missing);
            let (Some(Push { force, lever }), Some(forces)) = (push, &mut blow.forces) else { continue };
            blow.calc.carry(PUSH.of(force).indexed(index));
            forces.extend(destination.slabs(project).map(|(_, slab, storey)| StoreyForce {
                storey,
                force,
                at: slab.centre(),
                height: project.storeys[storey].height.value + lever,
                accidental: 0.0,
            }));
        }
    }
}

fn deliveries(project: &Project, structure: &Structure) -> Vec<Delivery> {
    let input = &project.other_loads;
    let barriers = input.barriers.iter().map(|one| (&one.id, one.cell, &one.destination, Sender::Barrier(one)));
    let equipment = input.equipment.iter().map(|one| (&one.id, one.cell, &one.destination, Sender::Equipment(one)));
    let roofs = input.roofs.iter().map(|one| (&one.id, one.cell, &one.destination, Sender::Roof(one)));
    let mut all = Vec::new();
    for (id, cell, destination, sender) in barriers.chain(equipment).chain(roofs) {
        if let Some(destination) = destination {
            deliver(project, structure, (id, cell), destination, sender, &mut all);
        }
    }
    all
}

fn deliver(
    project: &Project,
    structure: &Structure,
    (id, cell): (&str, Cell),
    destination: &Destination,
    sender: Sender,
    all: &mut Vec<Delivery>,
) {
    let subject = |storey: usize, on| Subject::element(id, cell).storey(storey).part(Part(on));
    if let Carrier::Wall { id: carrier, position, width, bearing, eccentricity } = &destination.on {
        for wall in destination.storeys.clone().filter_map(|storey| structure.named(carrier, storey)) {
            let mut calc = Calc::new();
            let load = whole(&mut calc, sender, Some(wall.axis.length)).map(|(load, ..)| {
                let (position, width, bearing, eccentricity) = (position.value, *width, *bearing, *eccentricity);
                Placed::OnWall(Sent { wall: wall.index, load, position, width, bearing, eccentricity })
            });
            let on = text!("on wall “{carrier}”", "على الجدار «{carrier}»", carrier);
            all.push(Delivery { subject: subject(wall.storey, on), calc, load });
        }
    }
    for (index, slab, storey) in destination.slabs(project) {
        let mut calc = Calc::new();
        let load = spread(&mut calc, project, sender, slab).map(|even| Placed::OnSlab { slab: index, storey, even });
        let on = text!("on slab “{id}”", "على البلاطة «{id}»", id = slab.id);
        all.push(Delivery { subject: subject(storey, on), calc, load });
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
            let load = Load { stored: one.moving.value, ..Load::given(dead.value(), live.value()) };
            Some((load, calc.carry(DEAD.of(dead.value())), Some(calc.carry(LIVE.of(live.value())))))
        }
        Sender::Roof(_) => None,
    }
}

/// The load on each square metre of `slab`.
fn spread(calc: &mut Calc, project: &Project, sender: Sender, slab: &Slab) -> Option<Load> {
    if let Sender::Roof(roof) = sender {
        let mut own = Calc::new();
        let pressures = wind::on_roof(&mut own, project, roof);
        calc.lacks_all(&own.missing);
        calc.relies_on(&WIND_DOWN);
        return Some(Load::given(0.0, calc.carry(EVEN_LIVE.of(pressures?.down.value())).value()));
    }
    calc.relies_on(&ANYWHERE);
    let (load, dead, live) = whole(calc, sender, None)?;
    let size = slab.high - slab.low;
    let (long, short) = (LONG.of(size.x.max(size.y)), SHORT.of(size.x.min(size.y)));
    // The least that an edge takes of an even load is half or, spanning two ways, the triangle b²/4.
    // At a cantilever's tip, a load has twice the moment.
    let factor = calc.step(&PLACING, if slab.span.value == Span::TwoWay { 4.0 * long / short } else { 2.0.expr() });
    calc.step(&EVEN_DEAD, factor * dead / (long * short));
    if let Some(live) = live {
        calc.step(&EVEN_LIVE, factor * live / (long * short));
    }
    // It is not known which wall it helps.
    let real = Load { doubtful: load.dead, ..load } * (1.0 / slab.area());
    Some(real + real.as_surcharge() * (factor.value() - 1.0))
}
