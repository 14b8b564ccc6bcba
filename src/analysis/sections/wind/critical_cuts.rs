//! Where a wall is cut for wind, and each cut's part in the wall's net section.

use super::forces::Sense;
use super::{BOTH_SIDES, Gusting};
use crate::analysis::Analysed;
use crate::analysis::horizontal::NetSection;
use crate::analysis::sections::cuts::Cut;
use crate::analysis::sections::vertical::{Live, Place};
use crate::analysis::takedown::patch::load_within;
use crate::calc::prelude::*;
use crate::findings::{Part, SectionLevel};
use crate::geometry::{Stretch, Trapezoid, tidy};
use crate::loads::Load;
use crate::model::WITH_WIND;
use crate::plan::WallStorey;

pub struct WindCut {
    pub place: Place,
    pub cases: Vec<(Sense, Live)>,
    /// Of the whole wall at this level.
    pub net: NetSection,
    /// Its part of the wall's shear. None for a metre of a solid wall, whose shear is checked on the whole.
    pub share: Option<f64>,
    /// Of the pier that bends under that shear, or 0.
    pub pier_height: f64,
    /// The area of roof that rests on its strip.
    pub roof: f64,
}

impl WindCut {
    /// Whether the side from which the wind blows changes its axial force.
    pub fn has_sides(&self, gusting: &Gusting) -> bool {
        let is_turned = self.offset() > 0.0 || (gusting.is_across && self.place.cut.height > 0.0);
        (is_turned && gusting.in_plane.moment_base > 0.0) || (self.roof > 0.0 && gusting.on_roof.is_some())
    }

    /// From the net section's centroid.
    pub fn offset(&self) -> f64 {
        tidy((self.place.cut.section.middle() - self.net.centroid).abs())
    }
}

/// How much of a stretch has a face out of doors.
pub fn exposed_width(wall: &WallStorey, stretch: Stretch) -> f64 {
    let on_side = |side: f64| {
        let faces = wall.exposed.iter().filter(|face| face.side == side);
        faces.map(|face| face.stretch.within(stretch).length()).sum::<f64>()
    };
    tidy((on_side(1.0) + on_side(-1.0)).min(stretch.length()))
}

pub fn of_wall(job: &Analysed, wall: &WallStorey, gusting: &Gusting, roofs: &[Trapezoid]) -> Vec<WindCut> {
    let roof_on = |cut: &Cut| roofs.iter().map(|shape| shape.area_within(cut.strip)).sum::<f64>();
    let mut spots =
        if wall.openings.is_empty() { of_solid(job, wall, gusting, &roof_on) } else { of_piers(job, wall, gusting) };
    for spot in &mut spots {
        spot.roof = roof_on(&spot.place.cut);
        // Live load on an eccentric slab can add more to the moment than to the force.
        let eccentricity = |live: Live| live.moment(spot.place.cut.moment_out) / live.axial(&spot.place.cut);
        if spot.place.cut.level == SectionLevel::Upper && eccentricity(Live::OnThisCeiling) > wall.thickness / 12.0 {
            spot.cases.push((Sense::Lifting, Live::OnThisCeiling));
        }
        let load = spot.place.cut.load();
        if spot.cases.len() > 1 && load.total() == load.helping() && !spot.has_sides(gusting) {
            spot.cases = vec![(Sense::Lifting, Live::Nowhere)];
        }
    }
    spots
}

/// At its base, with all its load.
pub fn whole_wall(job: &Analysed, wall: &WallStorey) -> Place {
    let (loads, whole) = (job.loads(wall), wall.axis.whole());
    let strips = wall.strips();
    let cut = Cut {
        level: SectionLevel::Base,
        strip: whole,
        section: Stretch { from: 0.0, to: strips.iter().map(|strip| strip.base.length()).sum() },
        height: 0.0,
        above: load_within(&loads.above, whole),
        floor: load_within(&loads.floor, whole),
        own: loads.weight * wall.face_area(whole, 0.0),
        moment_out: Load::default(),
        moment_in: if let [only] = &strips[..] {
            loads.cuts_of_strip(wall, only)[1].moment_in
        } else {
            Load::default()
        },
    };
    Place { wall: wall.index, part: Part::named(label("whole wall", "كامل الجدار")), cut, pier: None }
}

/// The slab's moment falls evenly to nothing at the floor.
fn at_mid_height(job: &Analysed, wall: &WallStorey, upper: Cut) -> Cut {
    let height = wall.height / 2.0;
    let own = job.loads(wall).weight * wall.face_area(upper.strip, height);
    Cut { level: SectionLevel::Middle, height, own, moment_out: upper.moment_out * 0.5, ..upper }
}

fn of_solid(job: &Analysed, wall: &WallStorey, gusting: &Gusting, roof_on: &dyn Fn(&Cut) -> f64) -> Vec<WindCut> {
    let net = NetSection::of(&[wall.axis.whole()]);
    let mut spots = vec![WindCut {
        place: whole_wall(job, wall),
        cases: BOTH_SIDES.to_vec(),
        net,
        share: Some(1.0),
        pier_height: 0.0,
        roof: 0.0,
    }];
    let mut add = |cut: Cut, number: usize, case: (Sense, Live)| {
        let place = Place { wall: wall.index, part: Part::strip(number), cut, pier: None };
        spots.push(WindCut { place, cases: vec![case], net, share: None, pier_height: 0.0, roof: 0.0 });
    };
    let from_overturning = |cut: &Cut| {
        let arm = (cut.section.middle() - net.centroid).abs();
        gusting.in_plane.moment_at(wall, cut.height) * cut.section.length() * arm / net.inertia
    };
    let heaviness = |cut: &Cut| cut.load().total() + from_overturning(cut);
    let loads = job.loads(wall);
    let is_cantilever = gusting.on_face.is_some() && wall.is_free_at_top();

    // The whole wall evens out its load, and the vertical case covers a metre only while wind adds no more than 5-6 allows.
    if !is_cantilever && gusting.in_plane.moment_base > 0.0 {
        let mean = loads.total(wall).total() / wall.axis.length;
        let is_left_out = |cut: &Cut| {
            !at_most(cut.load().total(), mean * cut.section.length())
                && !at_most(heaviness(cut), WITH_WIND * cut.load().total())
        };
        let metres = loads.metre_cuts(wall, SectionLevel::Base).into_iter().filter(is_left_out);
        if let Some(cut) = metres.max_by(|a, b| heaviness(a).total_cmp(&heaviness(b))) {
            add(cut, 1, BOTH_SIDES[0]);
        }
    }
    if gusting.on_face.is_none() {
        return spots;
    }
    let (mut metres, coefficient) = if is_cantilever {
        (loads.metre_cuts(wall, SectionLevel::Base), 0.5)
    } else {
        let upper = loads.metre_cuts(wall, SectionLevel::Upper).into_iter();
        let coefficient = job.project.lateral.wind.moment_coefficient.or(super::forces::SIMPLE_SPAN);
        (upper.map(|cut| at_mid_height(job, wall, cut)).collect(), coefficient)
    };
    metres.retain(|cut| exposed_width(wall, cut.strip) > 0.0);
    let suction = gusting.on_roof.map_or(0.0, |(net, pressure)| net * pressure);
    let eccentricity = |cut: &Cut| {
        let by_wind = coefficient * gusting.pressure() * exposed_width(wall, cut.strip) * wall.height.powi(2);
        (by_wind + Live::Nowhere.moment(cut.moment_out))
            / (Live::Nowhere.axial(cut) - from_overturning(cut) - suction * roof_on(cut)).max(1e-9)
    };
    let measures: [&dyn Fn(&Cut) -> f64; 2] = [&heaviness, &eccentricity];
    for ((measure, case), number) in measures.into_iter().zip(BOTH_SIDES).zip(1..) {
        if let Some(&cut) = metres.iter().max_by(|a, b| measure(a).total_cmp(&measure(b))) {
            add(cut, number, case);
        }
    }
    spots
}

fn of_piers(job: &Analysed, wall: &WallStorey, gusting: &Gusting) -> Vec<WindCut> {
    let (strips, stiffness) = (wall.strips(), &job.stiffness);
    let piers = NetSection::of(&strips.iter().map(|strip| strip.pier).collect::<Vec<Stretch>>());
    let bases = NetSection::of(&strips.iter().map(|strip| strip.base).collect::<Vec<Stretch>>());
    let mut spots = Vec::new();
    for (index, strip) in strips.iter().enumerate().filter(|(_, strip)| strip.pier.length() > 0.0) {
        let share = Some(stiffness.walls[wall.index].pier_shares[index]);
        let mut add = |cut: Cut, net: NetSection, pier_height: f64| {
            let pier = (cut.level != SectionLevel::Base).then_some(*strip);
            let place = Place { wall: wall.index, part: Part::strip(index + 1), cut, pier };
            spots.push(WindCut { place, cases: BOTH_SIDES.to_vec(), net, share, pier_height, roof: 0.0 });
        };
        let [upper, base] = job.loads(wall).cuts_of_strip(wall, strip);
        add(upper, piers, strip.opening_height());
        if gusting.on_face.is_some() && exposed_width(wall, strip.stretch) > 0.0 {
            add(at_mid_height(job, wall, upper), piers, strip.opening_height());
        }
        // Beside a door the upper section lies at the floor already, and is no longer than the base.
        if upper.height > 0.0 {
            add(base, bases, 0.0);
        }
    }
    spots
}
