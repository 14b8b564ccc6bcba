//! 4-5-a: a cantilever slab must not lift the span behind it off its next support.

use std::collections::BTreeMap;

use crate::analysis::takedown::patch::{Origin, load_within};
use crate::codes::prelude::*;
use crate::geometry::PARALLEL;
use crate::plan::members::Carrier;
use crate::plan::slabs::{LEDGE, Lift, Share, SlabStorey, Spanning};

pub static RULE: Check = Rule {
    name: "cantilever-balance",
    source: Source::WallCode,
    clause: "4-5",
    chapter: Chapter::Wall(4),
    title: label("Balance of cantilever slabs", "توازن البلاطات الظفرية"),
    explanation: label(
        "A cantilever's M/L lifts the far end of the span behind it. The dead load there must hold it down.",
        "يرفع المقدار M/L للظفر الطرف البعيد من المجاز الذي خلفه، ويجب أن يكفي الحمل الميت هناك لتثبيته.",
    ),
    display: table![LIFTING, HOLDING],
}
.checked_by(run, label("No slab is a cantilever.", "لا توجد بلاطة ظفرية."));

static STRIP_BEHIND: Reading = Reading::assumed(
    Source::WallCode,
    "4-5",
    "A cantilever carries its whole load, and the slab behind it only its dead load. Only the strip behind the cantilever holds it down, with the walls and other slabs on that strip's far support.",
    "يحمل الظفر كامل حمله، وتحمل البلاطة التي خلفه حملها الميت فقط. ولا يثبّته إلا الشريط الواقع خلفه، مع الجدران والبلاطات الأخرى المستندة على المسند البعيد لهذا الشريط.",
);

symbols! {
    LIFTING: Force = TOTAL_FORCE, "U", "U", "M/L, which lifts the next support", "المقدار M/L الرافع للمسند التالي" from Rules(&["slab-load"]);
    OWN: Force = TOTAL_FORCE, "G_span", "G_s", "dead load of the span behind, at its far end", "الحمل الميت للمجاز الخلفي عند طرفه البعيد" from Rules(&["slab-load"]);
    OTHER: Force = TOTAL_FORCE, "G_support", "G_o", "other dead load on the next support", "باقي الحمل الميت على المسند التالي" from TAKEDOWN;
    HOLDING: Force = TOTAL_FORCE, "G_hold", "G", "dead load that holds it down", "الحمل الميت المثبِّت";
}

fn run(job: &Job, findings: &mut Findings) {
    let slabs = &job.structure.slabs;
    let mut by_span: BTreeMap<(usize, Carrier), Vec<(&SlabStorey, &Lift)>> = BTreeMap::new();
    for (slab, lift) in slabs.iter().flat_map(|slab| slab.lifts.iter().map(move |lift| (slab, lift))) {
        by_span.entry((lift.back, lift.root)).or_default().push((slab, lift));
    }
    for ((back, root), mut lifts) in by_span {
        lifts.sort_by(|a, b| b.1.stretch.length().total_cmp(&a.1.stretch.length()));
        let (mut lifting, mut own, mut other, mut counted) = (0.0, 0.0, 0.0, Vec::new());
        for &(slab, lift) in &lifts {
            lifting += lift.force * job.intensities.slabs[slab.index].total() + of_barriers(job, slab, lift);
            for stretch in lift.stretch.without(&counted) {
                lifting += of_standing_loads(job, root, stretch);
                own += job.intensities.slabs[back].helping() * stretch.length() * lift.holding;
                other +=
                    lift.far.map_or(0.0, |far| on_support(job, back, far)) * stretch.length() / lift.stretch.length();
            }
            counted.push(lift.stretch);
        }
        let on = match root {
            Carrier::Wall(wall) => job.structure.walls[wall].id_at(lifts[0].1.stretch.middle()),
            Carrier::Beam(beam) => &job.structure.beams[beam].row.id,
        };
        let part = text!("on {on}, with {back} behind", "على {on} وخلفه {back}", on, back = slabs[back].name());
        let slab = lifts[0].0;
        findings.check(
            Subject::element(&slab.id, slab.span.cell).storey(slab.storey).part(Part::Named(part)),
            |calc| {
                calc.relies_on(&STRIP_BEHIND);
                calc.lacks_all(&job.missing_loads);
                let (lifting, holding) =
                    (calc.carry(LIFTING.of(lifting)), calc.step(&HOLDING, OWN.of(own) + OTHER.of(other)));
                calc.at_most(lifting, holding);
                if lifts.iter().any(|(_, lift)| is_a_ledge(job, &slabs[back], root, lift.stretch)) {
                    calc.fail(label(
                        "Only a narrow strip of slab lies behind it, so nothing takes its moment.",
                        "ليس خلفه إلا شريط ضيق من البلاطة، فلا شيء يأخذ عزمه.",
                    ));
                }
                if matches!(slabs[back].spanning, Spanning::OneWay(way) if way.cross(job.structure.axis_of(root).direction).abs() <= PARALLEL) {
                    calc.warn(label(
                        "The slab behind it spans the other way. Give that slab ribs or bars that carry the cantilever's moment back to the next support.",
                        "البلاطة التي خلفه تعمل بالاتجاه الآخر. زوّدها بأعصاب أو قضبان تنقل عزم الظفر حتى المسند التالي.",
                    ));
                }
            },
        );
    }
}

/// Whether the slab behind a stretch of a support stops close to its face, all along.
fn is_a_ledge(job: &Job, back: &SlabStorey, root: Carrier, stretch: Stretch) -> bool {
    let width = match root {
        Carrier::Wall(wall) => job.structure.walls[wall].thickness,
        Carrier::Beam(beam) => job.structure.beams[beam].row.width.value,
    };
    let beyond = [1.0, -1.0].map(|side| back.outline.beside(job.structure.axis_of(root), side * (width / 2.0 + LEDGE)));
    stretch.length() > 1.0
        && beyond.iter().flatten().map(|part| part.within(stretch).length()).sum::<f64>() < stretch.length() / 10.0
}

/// The M/L of people leaning on the barriers that stand on the cantilever.
fn of_barriers(job: &Job, slab: &SlabStorey, lift: &Lift) -> f64 {
    let is_on_it = |to: &crate::model::equipment::Destination| to.names(slab) && to.storeys.contains(slab.storey);
    let barriers = job.project.barriers.iter().filter(|barrier| barrier.destination.as_ref().is_some_and(is_on_it));
    let moment =
        barriers.map(|barrier| crate::loads::barriers::pushed(&mut Calc::new(), barrier).2.value()).fold(0.0, f64::max);
    moment * lift.stretch.length() / (2.0 * lift.holding).max(1e-3)
}

/// The M/L of parapets, walls and equipment on the cantilever.
fn of_standing_loads(job: &Job, root: Carrier, stretch: Stretch) -> f64 {
    let moments =
        job.takedown.standing.iter().filter(|(one, _)| one.carrier == root && one.kind == Share::CantileverMoment);
    moments.map(|(one, load)| one.shape.area_within(stretch) * load.total()).sum()
}

/// The dead load on a stretch of a support, apart from that of the span of `back` that lies on one side of it.
fn on_support(job: &Job, back: usize, (carrier, stretch, side): (Carrier, Stretch, f64)) -> f64 {
    let slabs = &job.structure.slabs;
    let axis = job.structure.axis_of(carrier);
    let others = job.structure.slabs_near(slabs[back].storey, axis.part(stretch).bounds(), 1.0);
    let of_slab = |slab: &SlabStorey| {
        let resting = slab.parcels.iter().filter(|one| {
            one.carrier == carrier && one.kind == Share::Area && (slab.index != back || one.side * side < 0.0)
        });
        resting.map(|one| one.shape.area_within(stretch)).sum::<f64>() * job.intensities.slabs[slab.index].helping()
    };
    let of_walls = match carrier {
        Carrier::Wall(wall) => {
            let loads = &job.takedown.walls[wall];
            let given =
                loads.floor.iter().filter(|patch| patch.origin == Origin::Line).map(|patch| patch.within(stretch));
            (load_within(&loads.above, stretch) + given.sum()).helping()
        }
        Carrier::Beam(beam) => job.takedown.beams[beam]
            .from_walls
            .iter()
            .map(|(shape, load)| shape.area_within(stretch) * load.helping())
            .sum(),
    };
    others.map(of_slab).sum::<f64>() + of_walls
}
