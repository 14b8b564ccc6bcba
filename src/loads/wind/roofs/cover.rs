//! The slabs that take the wind on a roof.

use super::{LENGTH, WIDTH};
use crate::calc::prelude::*;
use crate::geometry::Point;
use crate::model::wind_bodies::WindRoof;
use crate::model::{Project, Slab};

symbols! {
    UNDER: Area = PLAN_AREA, "A_slabs", "A_s", "area of the slabs under the roof", "مساحة البلاطات تحت السقف";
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
    /// Each with its index in the project.
    pub slabs: Vec<(usize, &'a Slab)>,
    roof: &'a WindRoof,
}

impl<'a> Cover<'a> {
    pub fn of(project: &'a Project, roof: &'a WindRoof) -> impl Iterator<Item = Self> {
        roof.destination.iter().flat_map(|to| to.slabs(project)).map(move |(named, slab, storey)| {
            let is_larger = roof.width.value * roof.length.value > 1.5 * slab.outline.area();
            let is_under = |&(index, other): &(usize, &Slab)| {
                index == named || (is_larger && other.usage.value.is_roof() && other.storeys.contains(storey))
            };
            Self { storey, slabs: project.slabs.iter().enumerate().filter(is_under).collect(), roof }
        })
    }

    fn area(&self) -> f64 {
        self.slabs.iter().map(|(_, slab)| slab.outline.area()).sum()
    }

    pub fn centre(&self) -> Point {
        let area = self.area();
        self.slabs
            .iter()
            .fold(Point::default(), |centre, (_, slab)| centre + slab.outline.centre() * (slab.outline.area() / area))
    }

    /// What turns a pressure on the roof into one on its slabs, so that none of it is lost.
    pub fn gathering(&self, calc: &mut Calc) -> Number {
        calc.relies_on(&LARGER);
        let (width, length) = (calc.input(&WIDTH, self.roof.width), calc.input(&LENGTH, self.roof.length));
        calc.step(&GATHERING, greatest(width * length / UNDER.of(self.area()), 1.0))
    }
}
