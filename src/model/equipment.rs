//! Barriers, tanks, machines and vehicles, and where in the building they act.

use super::Project;
use super::slab::Slab;
use super::storeys::Storeys;
use crate::calc::{Cell, Field, Given};
use crate::geometry::Point;
use crate::model::choices;

/// Where in the building a load acts.
#[derive(Clone, Debug)]
pub struct Destination {
    pub storeys: Storeys,
    pub on: Carrier,
    /// Where on its slab it stands, if that is known.
    pub at: Option<Given<Point>>,
}

impl Destination {
    /// The storeys in which a slab carries it.
    pub fn storeys_with_slab(&self, project: &Project) -> Vec<usize> {
        let is_in =
            |storey: &usize| project.slabs.iter().any(|slab| self.names(slab) && slab.storeys.contains(*storey));
        self.storeys.iter().filter(is_in).collect()
    }

    pub fn names(&self, slab: &Slab) -> bool {
        matches!(&self.on, Carrier::Slab(id) if *id == slab.id)
    }
}

#[derive(Clone, Debug)]
pub enum Carrier {
    /// At a point if there is a position, or else along the whole top.
    Wall {
        id: String,
        position: Field<f64>,
        width: Field<f64>,
        bearing: Field<f64>,
        eccentricity: Field<f64>,
    },
    Slab(String),
}

#[derive(Clone, Debug)]
pub struct Barrier {
    pub id: String,
    pub cell: Cell,
    pub on_escape_route: bool,
    pub height: Given<f64>,
    pub thickness: Field<f64>,
    /// Of its face, without plaster.
    pub weight: Field<f64>,
    pub plastered_faces: Field<f64>,
    /// What the fixings of one metre resist.
    pub fixing: Field<f64>,
    /// What one metre of the slab under it resists of its moment.
    pub slab_moment: Field<f64>,
    pub length: Field<f64>,
    pub destination: Option<Destination>,
}

#[derive(Clone, Debug)]
pub struct Equipment {
    pub id: String,
    pub cell: Cell,
    pub kind: EquipmentKind,
    pub fixed: Field<f64>,
    pub moving: Given<f64>,
    pub makers_dynamic: Field<f64>,
    /// L, G and the other live load of the member under a machine.
    pub member_length: Field<f64>,
    pub member_dead: Field<f64>,
    pub member_live: Field<f64>,
    pub trolley: Field<f64>,
    pub empty_crane: Field<f64>,
    /// Of a crane on a wall, above the storey's floor.
    pub rail_height: Field<f64>,
    pub destination: Option<Destination>,
}

#[derive(Clone, Debug)]
pub struct Impact {
    pub id: String,
    pub cell: Cell,
    pub place: ImpactPlace,
    pub mass: Given<f64>,
    pub speed: Field<f64>,
    pub crush: Field<f64>,
    pub bumper_height: Field<f64>,
    pub resistance: Field<f64>,
    pub strikes: Option<(Struck, Storeys)>,
}

/// By its ID.
#[derive(Clone, Debug)]
pub enum Struck {
    Wall(String),
    Column(String),
}

choices! {
    pub enum EquipmentKind {
        Static = "static", "ساكن", "tank", "خزان";
        Machine = "machine", "آلة ترددية";
        Lift = "lift", "مصعد";
        HandCrane = "hand crane", "رافعة يدوية";
        MediumCrane = "medium crane", "رافعة متوسطة التشغيل";
        HeavyCrane = "heavy crane", "رافعة ثقيلة التشغيل";
    }

    pub enum ImpactPlace {
        Floor = "parking floor", "طابق المرآب";
        Ramp = "ramp", "منحدر";
        LongRampEnd = "end of a long ramp", "نهاية منحدر طويل";
    }
}

impl EquipmentKind {
    pub fn is_crane(self) -> bool {
        matches!(self, Self::HandCrane | Self::MediumCrane | Self::HeavyCrane)
    }
}
