//! Table 2-1: the distributed live load of each use.

use typenum::{N2, P1};

use super::build_up;
use crate::calc::prelude::*;
use crate::model::SlabUse;
use crate::model::slab_details::LayerRole;
use crate::plan::Structure;
use crate::plan::slabs::SlabStorey;

symbols! {
    pub LIVE_LOAD: Stress = AREA_LOAD, "p", "p", "live load", "الحمل الحي" from Rules(&["wall-load", "column-load", "beam-load", "slab-load", "equipment-load"]);
    GIVEN_LIVE_LOAD: Stress = AREA_LOAD, "p_given", "p_in", "the live load given", "الحمل الحي المدخل";
    STORAGE_HEIGHT: Length = DISTANCE, "h_storage", "h_st", "storage height", "ارتفاع التخزين";
    LEAST_LIVE_LOAD: Stress = AREA_LOAD, "p_min", "p_min", "least live load of this use", "أقل حمل حي لهذا الاستعمال";
}

static FLAT_ROOF: Reading = Reading::of(
    Source::Annex1,
    "2-2",
    "Table 2-1 prints 10 kN/m² beside 100 kgf/m² for a flat roof. It is taken as 1 kN/m².",
    "ورد في الجدول 2-1 للسطح الأفقي 10 kN/m² مقابل 100 kgf/m²، والمعتمد 1 kN/m².",
);
static SHIFTED_ROWS: Reading = Reading::of(
    Source::Annex1,
    "2-2",
    "The workshop and garage rows of table 2-1 are shifted. Each is taken as at least 6 kN/m².",
    "وردت أسطر الورشات والمرائب في الجدول 2-1 مزاحة عن مواضعها، فاعتُمد لكل منها ما لا يقل عن 6 kN/m².",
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
        BookStore => (7.0, false),
        ColdStore => (15.0, false),
        PrintingWorks => (20.0, true),
    }
}

/// In kN/m² for each metre of height.
fn by_height(usage: SlabUse) -> Option<f64> {
    match usage {
        SlabUse::BookStore => Some(2.4),
        SlabUse::PaperStore => Some(4.0),
        SlabUse::ColdStore => Some(5.0),
        _ => None,
    }
}

/// A given load, or that of the stored goods, may exceed the table's but not fall short of it.
pub fn live_load(calc: &mut Calc, structure: &Structure, slab: &SlabStorey) -> Stress {
    let (usage, detail) = (slab.usage.value, &slab.detail);
    let mut goods = Calc::new();
    let stored = build_up::layers(&mut goods, detail, LayerRole::Stored);
    calc.depends_on(&goods);
    let given = slab.live.given();
    let is_whole = given.is_none() && stored.is_none();
    let tabled_load = by_table(calc, structure, slab, if is_whole { &LIVE_LOAD } else { &LEAST_LIVE_LOAD });
    if is_whole && tabled(usage).1 {
        let what = text!(
            "the live load of slab {id}, which table 2-1 leaves to be worked out",
            "الحمل الحي للبلاطة {id}، إذ يطلب الجدول 2-1 حسابه",
            id = slab.id
        );
        calc.lacks(slab.live.cell, what);
    }
    let live = given.map_or(tabled_load, |given| {
        let live = calc.input(if stored.is_some() { &GIVEN_LIVE_LOAD } else { &LIVE_LOAD }, given);
        calc.at_least(live, tabled_load);
        live
    });
    stored.map_or(live, |stored| calc.step(&LIVE_LOAD, greatest(live, stored)))
}

fn by_table(calc: &mut Calc, structure: &Structure, slab: &SlabStorey, symbol: &'static Symbol<Stress>) -> Stress {
    let detail = &slab.detail;
    let is_gentle = detail.slope.value.is_some_and(|slope| at_most(slope, 10.0 * DEGREE.scale));
    let usage = if slab.usage.value == SlabUse::PitchedRoof && is_gentle { SlabUse::Roof } else { slab.usage.value };
    let mut least = tabled(usage).0;
    match usage {
        SlabUse::Roof => calc.relies_on(&FLAT_ROOF),
        SlabUse::Workshop | SlabUse::Garage | SlabUse::HeavyGarage => calc.relies_on(&SHIFTED_ROWS),
        SlabUse::RoofWithAccess => least = least.max(floor_below(structure, slab)),
        _ => {}
    }
    match by_height(usage).and_then(|rate| Some((rate, calc.required(&STORAGE_HEIGHT, detail.storage_height)?))) {
        Some((rate, height)) => {
            let stacked = (rate * height.in_unit(M)).with_unit::<P1, N2>(KN_PER_M2);
            calc.equation("table 2-1", symbol, greatest(stacked, constant(least, KN_PER_M2)))
        }
        None => {
            if detail.storage_height.value.is_some() {
                calc.warn(label(
                    "The storage height is not used: only a book, paper or cold store has a load by height.",
                    "لم يُستعمل ارتفاع التخزين، فالحمل لا يتبع الارتفاع إلا في مخازن الكتب والورق وبرادات الخزن.",
                ));
            }
            calc.cite(symbol, least, text!("table 2-1, {usage}", "الجدول 2-1، {usage}", usage))
        }
    }
}

/// A roof with access carries what the rooms under it do.
fn floor_below(structure: &Structure, roof: &SlabStorey) -> f64 {
    let below =
        roof.storey.checked_sub(1).into_iter().flat_map(|below| structure.slabs_near(below, roof.outline.bounds, 0.0));
    let rooms = below
        .filter(|slab| slab.outline.overlaps(&roof.outline, 0.2))
        .filter(|slab| slab.usage.value != SlabUse::Stairs && !slab.usage.value.is_balcony());
    rooms.map(|slab| slab.live.or(tabled(slab.usage.value).0)).fold(0.0, f64::max)
}
