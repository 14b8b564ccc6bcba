//! The weight of the parapet round the roofs, from its height and its thickness.

use super::Loaded;
use super::barriers::{HEIGHT, WEIGHT};
use super::load::Load;
use super::wall_weight::{self, GAMMA};
use crate::calc::prelude::*;
use crate::geometry::{Axis, Stretch, TOLERANCE, Trapezoid};
use crate::model::SlabUse;
use crate::model::symbols::THICKNESS;
use crate::plan::footprint::main_storeys;
use crate::plan::members::Carrier;
use crate::plan::slabs::{Parcel, Share, SlabStorey, on_floor_of_loads, on_slabs};
use crate::plan::{Planned, WallStorey};

symbols! {
    LENGTH: Length = DISTANCE, "l", "l", "length of the parapet", "طول التصوينة" from Plan;
    TOTAL: Force = TOTAL_FORCE, "G", "G", "its whole weight", "وزنها الكلي";
}

static ROUND_THE_ROOF: Reading = Reading::assumed(
    Source::Annex1,
    "2-5",
    "The parapet runs along each edge of a flat roof where no slab carries on and no wall rises, but not round a stair head. It is plastered on both faces, and as heavy as the heaviest external wall of the top storey.",
    "تمتد التصوينة على كل حافة من السطح المستوي لا تتصل بها بلاطة ولا يعلوها جدار، عدا سقف بيت الدرج. وهي مطينة من الوجهين، ووزنها الحجمي كأثقل جدار خارجي في الطابق الأخير.",
);

/// In kN/m³, where there is no wall to follow: that of concrete block.
const BLOCK: f64 = 20.0;

pub struct Parapet {
    pub calc: Calc,
    /// Of all of it.
    pub load: Load,
    /// What the supports take of that.
    pub parcels: Vec<Parcel>,
    /// Where it runs, each with the storey under it.
    pub edges: Vec<(usize, Axis)>,
}

/// None unless the project gives its height and thickness.
pub fn of(job: &Planned) -> Option<Parapet> {
    let (height, thickness) = (job.project.lateral.wind.parapet.given()?, job.project.parapet_thickness.given()?);
    let (structure, mut calc) = (job.structure, Calc::new());
    let top = main_storeys(job).checked_sub(1)?;
    calc.relies_on(&ROUND_THE_ROOF);
    let outer = structure.in_storey(top).iter().filter(|wall| wall.is_external() && !wall.stands_apart);
    let weigh = |material| wall_weight::unit_weight(&mut Calc::new(), material).0.value();
    let heaviest = outer.clone().map(|wall| job.material(wall)).max_by(|a, b| weigh(a).total_cmp(&weigh(b)));
    let (gamma, doubt) = match heaviest {
        Some(material) => wall_weight::unit_weight(&mut calc, material),
        None => (calc.cite(&GAMMA, BLOCK, label("concrete block", "بلوك إسمنتي")), 0.0),
    };
    let (t, plaster) = (calc.input(&THICKNESS, thickness), wall_weight::plaster(&mut calc, Field::default()));
    let h = calc.input(&HEIGHT, height);
    let line = calc.step(&WEIGHT, (gamma * t + plaster) * h);

    let mut runs: Vec<(f64, Vec<Parcel>)> = Vec::new();
    let mut edges = Vec::new();
    let is_flat_roof =
        |slab: &&SlabStorey| slab.storey <= top && matches!(slab.usage.value, SlabUse::Roof | SlabUse::RoofWithAccess);
    for slab in structure.slabs.iter().filter(is_flat_roof) {
        for edge in slab.outline.edges().flat_map(|edge| free_parts(job, slab, edge)) {
            edges.push((slab.storey, edge));
            on_edge(job, slab, &edge, &mut runs);
        }
    }
    for wall in outer.filter(|_| structure.slabs_in(top).is_empty()) {
        for stretch in wall.exposed.iter().map(|face| face.stretch) {
            let parcels = match wall.is_bearing() {
                true => vec![centred(Carrier::Wall(wall.index), Trapezoid::spread(stretch))],
                false => on_floor_of_loads(job.project, structure, top, &wall.axis.part(stretch)),
            };
            runs.push((stretch.length(), parcels));
            edges.push((top, wall.axis.part(stretch)));
        }
    }
    let length: f64 = runs.iter().map(|run| run.0).sum();
    let total = calc.step(&TOTAL, line * LENGTH.of(length)).value();
    let share = |(own, parcels): (f64, Vec<Parcel>)| {
        parcels.into_iter().map(move |one| Parcel { shape: one.shape.scaled(own / length), ..one })
    };
    let load = Load { doubtful: doubt * t.value() * h.value() * length, ..Load::given(total, 0.0) };
    Some(Parapet { calc, load, edges, parcels: runs.into_iter().flat_map(share).collect() })
}

/// Its height, if it stands on a wall. With no thickness it has no place, and is taken on the top storey's outer walls.
pub fn height_on(job: &Loaded, wall: &WallStorey) -> Option<Given<f64>> {
    let height = job.project.lateral.wind.parapet.given().filter(|height| height.value > 0.0)?;
    let is_over = |(storey, edge): &(usize, Axis)| {
        let beside = wall.axis.beside(edge).filter(|(_, offset)| offset.abs() <= wall.thickness);
        *storey == wall.storey
            && beside.is_some_and(|(stretch, _)| stretch.within(wall.axis.whole()).length() > wall.thickness)
    };
    let stands_on_it = match &job.intensities.parapet {
        Some(parapet) => parapet.edges.iter().any(is_over),
        None => wall.storey + 1 == main_storeys(job) && wall.is_external() && !wall.stands_apart,
    };
    stands_on_it.then_some(height)
}

/// The parts of a roof's edge with no slab beyond them, none over them and no wall on them.
fn free_parts(job: &Planned, slab: &SlabStorey, edge: Axis) -> Vec<Axis> {
    let (structure, above) = (job.structure, slab.storey + 1);
    let slabs = [slab.storey, above]
        .into_iter()
        .flat_map(|storey| structure.slabs_near(storey, edge.bounds(), 2.0 * TOLERANCE));
    let mut taken: Vec<Stretch> = slabs.flat_map(|other| other.outline.beside(&edge, -2.0 * TOLERANCE)).collect();
    for wall in structure.in_storey(above) {
        let beside = edge.beside(&wall.axis).filter(|(_, offset)| offset.abs() <= wall.thickness);
        taken.extend(beside.map(|(stretch, _)| stretch));
    }
    edge.whole().without(&taken).into_iter().filter(|part| part.length() > 0.1).map(|part| edge.part(part)).collect()
}

/// Over a wall or a beam it stands on that, and elsewhere on the slab.
fn on_edge(job: &Planned, slab: &SlabStorey, edge: &Axis, runs: &mut Vec<(f64, Vec<Parcel>)>) {
    let mut carried = Vec::new();
    for bearing in slab.bearings.iter().filter(|_| !slab.is_cantilever()) {
        let beside = edge.beside(&bearing.edge).filter(|(_, offset)| offset.abs() <= TOLERANCE);
        for stretch in beside
            .into_iter()
            .flat_map(|(stretch, _)| stretch.within(edge.whole()).without(&carried))
            .collect::<Vec<_>>()
        {
            runs.push((
                stretch.length(),
                vec![centred(bearing.carrier, Trapezoid::spread(stretch).moved(edge, &bearing.on))],
            ));
            carried.push(stretch);
        }
    }
    for stretch in edge.whole().without(&carried) {
        runs.push((stretch.length(), on_slabs(job.structure, slab.storey, &edge.part(stretch), 0.0)));
    }
}

fn centred(carrier: Carrier, shape: Trapezoid) -> Parcel {
    Parcel { carrier, shape, side: 0.0, kind: Share::Area }
}
