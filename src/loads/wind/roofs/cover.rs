//! The slabs that take the wind on a roof.

use super::{LENGTH, WIDTH};
use crate::calc::prelude::*;
use crate::geometry::Point;
use crate::model::wind_bodies::WindRoof;
use crate::plan::Planned;
use crate::plan::slabs::{SlabStorey, centre_of};

symbols! {
    UNDER: Area = PLAN_AREA, "A_slabs", "A_s", "area of the slabs under the roof", "مساحة البلاطات تحت السقف" from Plan;
    GATHERING: Number = NUMBER, "k", "k", "the roof's area over that of its slabs", "نسبة مساحة السقف إلى مساحة بلاطاته";
}

static LARGER: Reading = Reading::assumed(
    Source::Annex1,
    "5-7-2",
    "A roof over 1.5 times as large as the slab that it names rests on all the roof slabs of that storey. The wind on what overhangs its slabs is spread over them.",
    "السقف الذي تزيد مساحته على 1.5 مثل البلاطة المحددة له يستند إلى كل بلاطات السطح في ذلك الطابق. وتوزَّع الرياح على ما يبرز منه عن بلاطاته عليها.",
);

/// What lies under a roof in one storey.
pub struct Cover<'a> {
    pub storey: usize,
    pub slabs: Vec<&'a SlabStorey>,
    roof: &'a WindRoof,
}

impl<'a> Cover<'a> {
    pub fn of(job: &Planned<'a>, roof: &'a WindRoof) -> Vec<Self> {
        let cover = |(storey, named): (usize, Vec<&'a SlabStorey>)| {
            let is_larger =
                roof.width.value * roof.length.value > 1.5 * named.iter().map(|slab| slab.outline.area()).sum::<f64>();
            let is_under = |other: &&SlabStorey| other.id == named[0].id || (is_larger && other.usage.value.is_roof());
            Self { storey, slabs: job.structure.slabs_in(storey).iter().filter(is_under).collect(), roof }
        };
        roof.destination.iter().flat_map(|to| job.structure.slabs_under(to)).map(cover).collect()
    }

    pub fn area(&self) -> f64 {
        self.slabs.iter().map(|slab| slab.outline.area()).sum()
    }

    pub fn centre(&self) -> Point {
        centre_of(&self.slabs)
    }

    /// What turns a pressure on the roof into one on its slabs, so that none of it is lost.
    pub fn gathering(&self, calc: &mut Calc) -> Number {
        calc.relies_on(&LARGER);
        let (width, length) = (calc.input(&WIDTH, self.roof.width), calc.input(&LENGTH, self.roof.length));
        calc.step(&GATHERING, greatest(width * length / UNDER.of(self.area()), 1.0))
    }
}
