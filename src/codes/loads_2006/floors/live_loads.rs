//! Table 2-1: the distributed live load of each use.

use crate::analysis::TOLERANCE;
use crate::codes::prelude::*;
use crate::model::{Project, Slab, SlabUse};

symbols! {
    pub LIVE_LOAD: Stress = AREA_LOAD, "p", "p", "live load", "الحمل الحي";
    LEAST_LIVE_LOAD: Stress = AREA_LOAD, "p_min", "p_min", "least live load of this use", "أقل حمل حي لهذا الاستعمال";
}

static FLAT_ROOF: Reading = Reading::of(
    Source::Annex1,
    "2-2",
    "Table 2-1 prints 10 kN/m² beside 100 kgf/m² for a flat roof. It is read as 1 kN/m².",
    "ورد في الجدول 2-1 للسطح الأفقي 10 kN/m² مقابل 100 kgf/m²، وقد قُرئت 1 kN/m².",
);
static SHIFTED_ROWS: Reading = Reading::of(
    Source::Annex1,
    "2-2",
    "The workshop and garage rows of table 2-1 are shifted. Each is read as at least 6 kN/m².",
    "أسطر الورشات والمرائب في الجدول 2-1 منزاحة، وقد قُرئ حمل كل منها على أنه لا يقل عن 6 kN/m².",
);

/// The table's load in kN/m², and whether that is only a floor under a load that must be worked out.
/// Dance halls, grandstands and stages hold the dynamic factor of 1.1 from the table's note, and garages 1.3.
fn tabled(usage: SlabUse) -> (f64, bool) {
    use SlabUse::*;
    match usage {
        PitchedRoof => (0.5, false),
        Roof => (1.0, false),
        Residential | Office | RoofWithAccess => (2.0, false),
        HotelRoom | HospitalWard => (2.5, false),
        Stairs | PublicOffice | Classroom | ReadingRoom => (3.0, false),
        Balcony | PublicStairs | HospitalStairs | Studio => (4.0, false),
        PublicBalcony | HotelStairs | SchoolStairs | Library | FixedSeats | Shop | Worship | Lobby | Theatre => {
            (5.0, false)
        }
        MovableSeats | ProjectionRoom => (6.0, false),
        Garage => (7.8, false),
        Gymnasium | Grandstand | Stage => (6.6, false),
        PlantRoom => (7.5, false),
        OperatingRoom | Sanitary | Kitchen | Laundry => (3.0, true),
        ComputerRoom | PaperStore => (4.0, true),
        FileRoom | Museum | Warehouse => (5.0, true),
        Workshop => (6.0, true),
        HeavyGarage => (7.8, true),
        BookStore => (7.0, true),
        ColdStore => (15.0, true),
        PrintingWorks => (20.0, true),
    }
}

/// A given load may exceed the table's, but not fall short of it.
pub fn live_load(calc: &mut Calc, project: &Project, slab: &Slab) -> Stress {
    let usage = slab.usage.value;
    let (mut least, is_a_floor) = tabled(usage);
    match usage {
        SlabUse::Roof => calc.relies_on(&FLAT_ROOF),
        SlabUse::Workshop | SlabUse::Garage | SlabUse::HeavyGarage => calc.relies_on(&SHIFTED_ROWS),
        SlabUse::RoofWithAccess => least = least.max(floor_below(project, slab)),
        _ => {}
    }
    let place = text!("table 2-1, {usage}", "الجدول 2-1، {usage}", usage);
    let Some(given) = slab.live.given() else {
        if is_a_floor {
            let what = text!(
                "the live load of slab {id}, which table 2-1 leaves to be worked out",
                "الحمل الحي للبلاطة {id}، إذ يطلب الجدول 2-1 حسابه",
                id = slab.id
            );
            calc.lacks(slab.live.cell, what);
        }
        return calc.cite(&LIVE_LOAD, least, place);
    };
    let live = calc.input(&LIVE_LOAD, given);
    let least = calc.cite(&LEAST_LIVE_LOAD, least, place);
    calc.at_least(live, least);
    live
}

/// A roof with access carries what the rooms under it do.
fn floor_below(project: &Project, roof: &Slab) -> f64 {
    let is_below = |slab: &&Slab| {
        roof.storeys.start().checked_sub(1).is_some_and(|below| slab.storeys.contains(&below))
            && slab.overlaps(roof, TOLERANCE)
    };
    let rooms = project
        .slabs
        .iter()
        .filter(is_below)
        .filter(|slab| slab.usage.value != SlabUse::Stairs && !slab.usage.value.is_balcony());
    rooms.map(|slab| slab.live.or(tabled(slab.usage.value).0)).fold(0.0, f64::max)
}
