//! The parts of the building that stand in the wind.

use crate::calc::prelude::*;
use crate::findings::{Part, Subject};
use crate::geometry::{Direction, Point, Rectangle};
use crate::loads::StoreyForce;
use crate::plan::{Planned, WallStorey};

symbols! {
    pub HEIGHT: Length = DISTANCE, "H", "H", "height of the building above the ground", "ارتفاع البناء فوق سطح الأرض" from Plan;
    pub BREADTH: Length = DISTANCE, "b", "b", "breadth across the wind", "عرض الواجهة المتعامدة مع الرياح" from Plan;
    pub DEPTH: Length = DISTANCE, "d", "d", "depth along the wind", "عمق البناء باتجاه الرياح" from Plan;
    pub BAND_HEIGHT: Length = DISTANCE, "h", "h", "height of the part", "ارتفاع الجزء" from Plan;
    pub WIND_FORCE: Force = TOTAL_FORCE, "F", "F_W", "wind force", "قوة الرياح";
}

const PARAPET: Label = label("parapet", "التصوينة");
const PLINTH: Label = label("exposed base", "الجزء الظاهر من القاعدة");

/// A storey, a parapet, or what shows of the basement.
#[derive(Clone, Debug)]
pub struct Band {
    /// The storey whose walls take its force.
    pub storey: usize,
    /// None for the storey itself.
    pub name: Option<Label>,
    /// Above the ground.
    pub top: f64,
    pub height: f64,
    size: Point,
    centre: Point,
    /// Of its middle, above the storey's floor.
    lever: f64,
}

impl Band {
    pub fn breadth(&self, wind: Direction) -> f64 {
        wind.other().of(self.size)
    }

    pub fn loaded(&self, force: f64) -> StoreyForce {
        StoreyForce { storey: self.storey, force, at: self.centre, height: self.lever, accidental: 0.0 }
    }

    pub fn subject(&self) -> Subject {
        Subject { part: self.name.map(Part::named), ..Subject::building().storey(self.storey) }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Facade {
    /// From the lowest up. Empty if no wall stands above the ground.
    pub bands: Vec<Band>,
    pub extent: Rectangle,
    pub height: f64,
}

impl Facade {
    pub fn of(job: &Planned) -> Self {
        let (plan, wind) = (&job.extents, &job.project.lateral.wind);
        let Some(base) = plan.base else { return Self::default() };
        let size = |extent: Rectangle| Point { x: extent.side(Direction::X), y: extent.side(Direction::Y) };
        let band = |storey: usize, name, top: f64, height: f64, lever: f64| {
            let extent = plan.by_storey[storey];
            Band { storey, name, top, height, size: size(extent), centre: extent.centre(), lever }
        };
        let mut bands = Vec::new();
        let mut top = job.project.exposed_base();
        if top > 0.0 {
            let lever = base.checked_sub(1).map_or(0.0, |below| job.project.storeys[below].height.value - top / 2.0);
            let storey = base.saturating_sub(1);
            bands.push(Band { storey, ..band(base, Some(PLINTH), top, top, lever.max(0.0)) });
        }
        let parapet = wind.parapet.or(0.0);
        for storey in base..plan.by_storey.len() {
            let height = job.project.storeys[storey].height.value;
            top += height;
            bands.push(band(storey, None, top, height, height / 2.0));
            let whole = band(storey, Some(PARAPET), top + parapet, parapet, height + parapet / 2.0);
            // Beside a storey that is set back, the roof below keeps its parapet.
            let above =
                plan.by_storey.get(storey + 1).copied().unwrap_or(Rectangle { low: whole.centre, high: whole.centre });
            let [(x, width), (y, depth)] = Direction::BOTH.map(|along| {
                let (own, hidden) = (along.of(whole.size), above.side(along));
                let left = own - hidden;
                let moment = own * along.of(whole.centre) - hidden * along.of(above.centre());
                if left > SLIVER { (moment / left, left) } else { (along.of(whole.centre), 0.0) }
            });
            if parapet > 0.0 && width + depth > 0.0 {
                bands.push(Band { size: Point { x: width, y: depth }, centre: Point { x, y }, ..whole });
            }
        }
        let height = bands.iter().map(|band| band.top).fold(0.0, f64::max);
        Self { bands, extent: plan.above_ground, height }
    }

    /// The index of the band in which a wall stands, if any of it is above the ground.
    pub fn band_on(&self, wall: &WallStorey) -> Option<usize> {
        let own =
            |name: Option<Label>| self.bands.iter().position(|band| band.storey == wall.storey && band.name == name);
        own(None).or(own(Some(PLINTH)))
    }

    /// Its breadth, depth and height, for wind along `direction`.
    pub fn sizes(&self, direction: Direction) -> (Length, Length, Length) {
        (BREADTH.of(self.extent.side(direction.other())), DEPTH.of(self.extent.side(direction)), HEIGHT.of(self.height))
    }
}

/// A storey that is narrower by less than this, in metres, only has thinner walls.
const SLIVER: f64 = 0.5;
