//! What `Slabs` and `Storeys` say of a mixed system.

use super::building::{slabs, storeys};
use crate::input::sheets::prelude::*;

pub static TOPIC: Topic = Topic {
    sheets: &[],
    columns: &[(&slabs::SHEET, &[&STAIR_WELL]), (&storeys::SHEET, &[&WIND_DRIFT, &SEISMIC_DRIFT])],
    read_items: |row, reading| {
        if let Some(slab) = row.built(&mut reading.project.slabs, |slab| slab.cell) {
            slab.stair_well = row.flag(&STAIR_WELL);
        } else if let Some(storey) = row.built(&mut reading.project.storeys, |storey| storey.cell) {
            storey.frame_drifts = [row.number(&WIND_DRIFT), row.number(&SEISMIC_DRIFT)];
        }
    },
};

static STAIR_WELL: Column = Column::flag("Stair well", "بيت درج").rare().help(
    "In a mixed system the walls round a stair well are reinforced (9-3-1). Give no for a corridor. Blank: yes, if its use is stairs.",
    "جدران بيت الدرج مسلحة في الجمل المختلطة (9-3-1)، ويُدخل «لا» للممر. إذا تُرك فارغاً: نعم إن كان الاستعمال درجاً.",
);
static WIND_DRIFT: Column = Column::number("Frame drift, wind", "انزياح الإطار بالرياح", MM, 0.0, 500.0).rare().help(
    "Only for a storey that its frame alone holds: the greatest drift in your analysis, with no load factor.",
    "للطابق الذي يثبّته الهيكل وحده فقط: أكبر انزياح طابقي في تحليلك الإنشائي دون تصعيد.",
);
static SEISMIC_DRIFT: Column = Column::number("Frame drift, earthquake", "انزياح الإطار بالزلزال", MM, 0.0, 500.0)
    .rare()
    .help("The same, elastic, under the factored earthquake.", "الانزياح المرن نفسه تحت الزلزال المصعّد.");
