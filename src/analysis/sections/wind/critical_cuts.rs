//! Where a wall is cut for wind, and each cut's part in the wall's net section.

use super::{BOTH_SIDES, Gusting};
use crate::analysis::Analysed;
use crate::analysis::horizontal::NetSection;
use crate::analysis::sections::cuts::Cut;
use crate::analysis::sections::placing::Placing;
use crate::analysis::sections::vertical::WHOLE_WALL;
use crate::analysis::sections::vertical::{Live, Place};
use crate::analysis::sections::wind::Sense;
use crate::analysis::takedown::patch::load_within;
use crate::analysis::wall_span::WallSpan;
use crate::calc::prelude::*;
use crate::findings::choosing::grouped;
use crate::findings::{Part, SectionLevel};
use crate::geometry::{Stretch, Trapezoid, tidy};
use crate::loads::Load;
use crate::model::WITH_WIND;
use crate::plan::WallStorey;
use crate::plan::strips::Strip;

/// The cuts of one pier, or of one metre of a solid wall.
#[derive(Default)]
pub struct WindStrip {
    pub cuts: Vec<WindCut>,
    /// If it spans between floors with wind on its face: its cuts at mid-height and at the base.
    pub span: Option<[WindCut; 2]>,
    /// Whether that at the base is none of `cuts`, and so is checked only where it holds a moment.
    pub base_is_spare: bool,
}

#[derive(Clone)]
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
    /// The part of that which is eaves.
    pub eaves: f64,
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
    let own = (on_side(1.0) + on_side(-1.0)).min(stretch.length());
    let taken =
        wall.taken.iter().map(|one| one.from.length() * one.on_to.within(stretch).length() / one.on_to.length());
    tidy(if own > 0.0 { own + taken.sum::<f64>() } else { 0.0 })
}

pub fn of_wall(
    job: &Analysed,
    wall: &WallStorey,
    gusting: &Gusting,
    roof: &super::roofs::RoofOnWall,
) -> Vec<WindStrip> {
    let area_on =
        |shapes: &[Trapezoid], cut: &Cut| shapes.iter().map(|shape| shape.area_within(cut.strip)).sum::<f64>();
    let roof_on = |cut: &Cut| area_on(&roof.areas, cut);
    let mut strips =
        if wall.openings.is_empty() { of_solid(job, wall, gusting, &roof_on) } else { of_piers(job, wall, gusting) };
    let loads = job.loads(wall);
    for strip in strips.iter_mut().filter(|_| loads.has_load_outside_core(wall)) {
        let bent = strip
            .cuts
            .iter()
            .filter(|spot| spot.place.cut.moment_out.variable() > 0.0 && spot.cases.contains(&BOTH_SIDES[1]));
        let tipped = |spot: &WindCut| {
            let cut = Placing::on(loads, wall, spot.place.cut).tipped_across(wall.thickness / 4.0);
            let cases = vec![(Sense::Lifting, Live::WhereItHarms)];
            WindCut { place: Place { cut, ..spot.place.clone() }, cases, ..spot.clone() }
        };
        let is_other = |(spot, tipped): &(&WindCut, WindCut)| {
            !at_most(tipped.place.cut.moment_out.total(), spot.place.cut.moment_out.helping())
        };
        let others: Vec<WindCut> = bent.map(|spot| (spot, tipped(spot))).filter(is_other).map(|pair| pair.1).collect();
        strip.cuts.extend(others);
    }
    for spot in strips.iter_mut().flat_map(|strip| strip.cuts.iter_mut().chain(strip.span.iter_mut().flatten())) {
        (spot.roof, spot.eaves) = (roof_on(&spot.place.cut), area_on(&roof.eaves, &spot.place.cut));
        // Live load on an eccentric slab can add more to the moment than to the force.
        let eccentricity = |live: Live| live.moment(spot.place.cut.moment_out) / live.axial(&spot.place.cut);
        if spot.place.cut.level == SectionLevel::Upper
            && spot.cases.len() > 1
            && eccentricity(Live::OnThisCeiling) > wall.thickness / 12.0
        {
            spot.cases.push((Sense::Lifting, Live::OnThisCeiling));
        }
        let load = spot.place.cut.load();
        if spot.cases.len() > 1 && load.total() == load.helping() && !spot.has_sides(gusting) {
            spot.cases = vec![(Sense::Lifting, Live::Nowhere)];
        }
    }
    strips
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
    Place { wall: wall.index, part: Part::named(WHOLE_WALL), cut, pier: None }
}

fn of_solid(job: &Analysed, wall: &WallStorey, gusting: &Gusting, roof_on: &dyn Fn(&Cut) -> f64) -> Vec<WindStrip> {
    let net = NetSection::of(&[wall.axis.whole()]);
    let (place, loads) = (whole_wall(job, wall), job.loads(wall));
    let whole =
        WindCut { place, cases: BOTH_SIDES.to_vec(), net, share: Some(1.0), pier_height: 0.0, roof: 0.0, eaves: 0.0 };
    let mut spots = vec![WindStrip { cuts: vec![whole], ..WindStrip::default() }];
    let mut add = |cut: Cut, number: usize, case: (Sense, Live)| {
        let spot = |cut: Cut| {
            let place = Place { wall: wall.index, part: Part::strip(number), cut, pier: None };
            WindCut { place, cases: vec![case], net, share: None, pier_height: 0.0, roof: 0.0, eaves: 0.0 }
        };
        let base = || Cut { level: SectionLevel::Base, ..loads.between_floors(wall, cut, 0.0) };
        let span = (cut.level == SectionLevel::Middle).then(|| [spot(cut), spot(base())]);
        spots.push(WindStrip { cuts: vec![spot(cut)], span, base_is_spare: true });
    };
    let from_overturning = |cut: &Cut| {
        let arm = (cut.section.middle() - net.centroid).abs();
        gusting.in_plane.moment_at(wall, cut.height) * cut.section.length() * arm / net.inertia
    };
    let heaviness = |cut: &Cut| cut.load().total() + from_overturning(cut);
    let spanning = |stretch: Stretch| WallSpan::of(job, wall, stretch);
    let is_cantilever = gusting.on_face.is_some() && wall.is_cantilever;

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
    let between_floors = |cut: Cut| loads.between_floors(wall, cut, wall.height / 2.0);
    let mut metres: Vec<Cut> = loads.metre_cuts(wall, SectionLevel::Upper).into_iter().map(between_floors).collect();
    if metres.iter().any(|cut| spanning(cut.strip).is_cantilever()) {
        metres.retain(|cut| !spanning(cut.strip).is_cantilever());
        let bases = loads.metre_cuts(wall, SectionLevel::Base).into_iter();
        metres.extend(bases.filter(|cut| spanning(cut.strip).is_cantilever()));
    }
    metres.retain(|cut| exposed_width(wall, cut.strip) > 0.0);
    let suction = gusting.on_roof.map_or(0.0, |(net, pressure)| net * pressure);
    let eccentricity = |cut: &Cut, unit_moment: f64| {
        let by_wind = gusting.pressure() * exposed_width(wall, cut.strip) * unit_moment;
        (by_wind + Live::Nowhere.moment(cut.moment_out))
            / (Live::Nowhere.axial(cut) - from_overturning(cut) - suction * roof_on(cut)).max(1e-9)
    };
    let (unit_moment, mut number) = (|cut: &Cut| spanning(cut.strip).unit_moment(wall), 0);
    // Metres that span differently are not compared with each other.
    for metres in grouped(metres, |cut| unit_moment(cut).to_bits()) {
        let moment = unit_moment(&metres[0]);
        let measures: [&dyn Fn(&Cut) -> f64; 2] = [&heaviness, &|cut| eccentricity(cut, moment)];
        for (measure, case) in measures.into_iter().zip(BOTH_SIDES) {
            number += 1;
            if let Some(&cut) = metres.iter().max_by(|a, b| measure(a).total_cmp(&measure(b))) {
                add(cut, number, case);
            }
        }
    }
    spots
}

fn of_piers(job: &Analysed, wall: &WallStorey, gusting: &Gusting) -> Vec<WindStrip> {
    let (strips, loads) = (wall.strips(), job.loads(wall));
    let piers = NetSection::of(&strips.iter().map(|strip| strip.pier).collect::<Vec<Stretch>>());
    let bases = NetSection::of(&strips.iter().map(|strip| strip.base).collect::<Vec<Stretch>>());
    let of_strip = |(index, strip): (usize, &Strip)| {
        let share = Some(job.stiffness.walls[wall.index].pier_shares[index]);
        let spot = |cut: Cut| {
            let pier = (cut.level != SectionLevel::Base).then_some(*strip);
            let (net, pier_height) = if pier.is_some() { (piers, strip.opening_height()) } else { (bases, 0.0) };
            let place = Place { wall: wall.index, part: Part::strip(index + 1), cut, pier };
            let cases = BOTH_SIDES[usize::from(cut.level == SectionLevel::Head)..].to_vec();
            WindCut { place, cases, net, share, pier_height, roof: 0.0, eaves: 0.0 }
        };
        let [upper, base] = loads.cuts_of_strip(wall, strip);
        let is_blown_on = gusting.on_face.is_some() && exposed_width(wall, strip.stretch) > 0.0;
        let middle = is_blown_on.then(|| loads.in_strip(wall, strip, upper, wall.height / 2.0));
        let head = (!gusting.is_across).then(|| loads.at_head(wall, strip, upper));
        // Beside a door the upper section lies at the floor already, and is no longer than the base.
        let base = (upper.height > 0.0).then_some(base);
        WindStrip {
            cuts: [head, Some(upper), middle, base].into_iter().flatten().map(spot).collect(),
            span: middle.map(|middle| [middle, base.unwrap_or(upper)].map(spot)),
            base_is_spare: false,
        }
    };
    strips.iter().enumerate().filter(|(_, strip)| strip.pier.length() > 0.0).map(of_strip).collect()
}
