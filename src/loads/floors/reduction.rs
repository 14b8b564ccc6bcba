//! 2-3: the live load of a tall dwelling is reduced by table 2-2.

use super::live_loads::live_load;
use crate::calc::prelude::*;
use crate::loads::Load;
use crate::model::{BuildingUse, Project, SlabUse};
use crate::plan::Planned;
use crate::plan::footprint::main_storeys_above_ground;
use crate::plan::slabs::SlabStorey;

symbols! {
    pub FACTOR: Number = NUMBER, "factor", "k", "share of the live load that is taken", "النسبة المأخوذة من الحمل الحي";
}

/// Table 2-2, from the roof down.
const FACTORS: [f64; 7] = [1.0, 1.0, 0.9, 0.8, 0.7, 0.6, 0.5];
const MOST_STOREYS_WITHOUT: usize = 5;

pub fn applies(job: &Planned) -> bool {
    let project = job.project;
    let rooms = job.structure.slabs.iter().filter(|slab| slab.usage.value == SlabUse::Residential);
    let loads: Vec<f64> = rooms.map(|slab| live_load(&mut Calc::new(), job.structure, slab).value()).collect();
    project.building_use.value == Some(BuildingUse::Residential)
        && main_storeys_above_ground(job) > MOST_STOREYS_WITHOUT
        && loads.first().is_some_and(|first| loads.iter().all(|load| (load - first).abs() < 1e-9))
}

/// Partitions and stored goods are no part of what the table reduces.
pub fn reduced(job: &Planned, slab: &SlabStorey, load: Load) -> Load {
    if slab.usage.value != SlabUse::Residential || load.stored > 0.0 {
        return load;
    }
    let relief = live_load(&mut Calc::new(), job.structure, slab).value() * (1.0 - factor(job.project, slab.storey));
    Load { live: load.live - relief, relief, ..load }
}

/// Counted from the nearest roof above, so that a stair head or a setback adds no level to the rooms beside it.
pub fn factor(project: &Project, storey: usize) -> f64 {
    let roofs = project.slabs.iter().filter(|slab| slab.usage.value.is_roof());
    let above = roofs.filter(|slab| slab.storeys.highest >= storey).map(|slab| storey.max(slab.storeys.lowest));
    let roof = above.min().unwrap_or(project.storeys.len() - 1);
    FACTORS[(roof - storey).min(FACTORS.len() - 1)]
}
