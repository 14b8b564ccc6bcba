//! Wall code 6-4-3: the seismic weight of each storey, by its parts.

use crate::analysis::weights::carried;
use crate::codes::prelude::*;
use crate::loads::Load;
use crate::loads::earthquake::W;

symbols! {
    AREA: Area = PLAN_AREA, "A", "A", "area of slab, or of wall less its openings", "مساحة البلاطات، أو الجدران دون فتحاتها";
    UNIT: Stress = AREA_LOAD, "g", "g", "weight of a square metre, with a quarter of what is stored", "وزن المتر المربع مع ربع المخزون";
}

pub fn table(job: &Job) -> Option<Listing> {
    let storeys = job.extents.seismic_base?..job.extents.by_storey.len();
    let headings = [label("Storey", "الطابق"), label("Part", "الجزء"), label("", ""), label("", ""), label("", "")];
    let title = label("Seismic weight by its parts", "الوزن الزلزالي بأجزائه");
    Listing::table(title, &headings, storeys.flat_map(|storey| rows(job, storey)).collect())
}

fn rows(job: &Job, storey: usize) -> Vec<Vec<Item>> {
    let slabs = job.structure.slabs.iter().filter(|slab| slab.storey == storey);
    let slabs = slabs.map(|slab| (label("slabs", "البلاطات"), job.intensities.slabs[slab.index], slab.outline.area()));
    let walls = job.structure.in_storey(storey).iter().filter(|wall| !wall.is_outside);
    let walls = walls.map(|wall| {
        (label("walls", "الجدران"), job.intensities.walls[wall.index], wall.face_area(wall.axis.whole(), 0.0))
    });
    let mut parts: Vec<(Label, f64, f64)> = Vec::new();
    for (name, load, area) in slabs.chain(walls) {
        match parts.iter_mut().find(|part| (part.0, part.1) == (name, load.seismic_weight())) {
            Some(part) => part.2 += area,
            None => parts.push((name, load.seismic_weight(), area)),
        }
    }
    let from = |storey: usize| carried(job, storey, Load::seismic_weight).weight;
    let whole = from(storey) - from(storey + 1);
    let rest = whole - parts.iter().map(|(_, unit, area)| unit * area).sum::<f64>();
    let row = |name: Label, [area, unit]: [Item; 2], weight: f64| {
        vec![
            Text::same(&job.project.storeys[storey].name).into(),
            Text::from(name).into(),
            area,
            unit,
            W.of(weight).into(),
        ]
    };
    let mut rows: Vec<_> = parts
        .iter()
        .map(|&(name, unit, area)| row(name, [AREA.of(area).into(), UNIT.of(unit).into()], unit * area))
        .collect();
    if rest.abs() > 1e-6 * whole {
        rows.push(row(
            label("frame, parapets and given loads", "الإطارات والتصوينات والأحمال المعطاة"),
            [Item::Blank, Item::Blank],
            rest,
        ));
    }
    rows.push(row(label("in all", "المجموع"), [Item::Blank, Item::Blank], whole));
    rows
}
