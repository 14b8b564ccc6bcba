//! Table 2-1: the point load of each use, for the slab's own design.

use crate::calc::prelude::*;
use crate::model::slab_details::SlabDetail;
use crate::model::{Slab, SlabUse};

symbols! {
    pub POINT: Force = FORCE, "Q", "Q", "point load on a 30 cm square", "الحمل المركز على مربع ضلعه 30 cm";
    LEAST: Force = FORCE, "Q_min", "Q_min", "least point load of this use", "أقل حمل مركز لهذا الاستعمال";
}

/// The table's load in kN, and whether the real one must be worked out. The dynamic factors are in it,
/// as in the distributed load.
fn tabled(usage: SlabUse) -> (Option<f64>, bool) {
    use SlabUse::*;
    match usage {
        Roof | RoofWithAccess | PitchedRoof | Balcony | PublicBalcony | FixedSeats | Sanitary | Kitchen => {
            (None, false)
        }
        Residential => (Some(1.4), false),
        HotelRoom | HospitalWard => (Some(1.8), false),
        Classroom | Office | PublicOffice => (Some(2.7), false),
        Gymnasium | Grandstand => (Some(3.3), false),
        MovableSeats | ProjectionRoom | Shop => (Some(3.6), false),
        Stage => (Some(3.96), false),
        // The table has 1.8 for a dwelling's stairs, and 4.5 for those of any private building.
        Stairs | PublicStairs | HotelStairs | SchoolStairs | HospitalStairs | OperatingRoom | ReadingRoom | Library
        | BookStore | Worship | Lobby | Theatre | Laundry | PlantRoom => (Some(4.5), false),
        Workshop => (Some(9.0), true),
        Garage => (Some(11.7), false),
        HeavyGarage => (Some(11.7), true),
        FileRoom | ComputerRoom | Museum | PaperStore | ColdStore | Warehouse | Studio | PrintingWorks => (None, true),
    }
}

/// No wall takes it: it stands in place of the distributed load, where it is worse for the slab.
pub fn record(calc: &mut Calc, slab: &Slab, detail: &SlabDetail) {
    let usage = slab.usage.value;
    let (least, is_open) = tabled(usage);
    let place = text!("table 2-1, {usage}", "الجدول 2-1، {usage}", usage);
    match (calc.optional(&POINT, detail.point_load), least) {
        (Some(given), Some(least)) => {
            let least = calc.cite(&LEAST, least, place);
            calc.at_least(given, least);
        }
        (None, Some(least)) => _ = calc.cite(&POINT, least, place),
        (_, None) => {}
    }
    if is_open && detail.point_load.value.is_none() {
        calc.note(label(
            "For this use, the slab's designer works out the point load from what will really stand on it.",
            "في هذا الاستعمال يحسب مصمم البلاطة الحمل المركز من واقع ما سيوضع عليها.",
        ));
    }
}
