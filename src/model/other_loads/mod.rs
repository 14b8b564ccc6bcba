//! Input for the remaining loads and actions.

mod actions;
mod weights;
mod wind;

use std::collections::HashMap;

pub use actions::*;
pub use weights::*;
pub use wind::*;

use super::{Cell, Field, Given, Project, Slab, Storeys, choices};

#[derive(Clone, Debug, Default)]
pub struct OtherLoads {
    /// By the cell that names the slab's row.
    pub slabs: HashMap<Cell, SlabDetail>,
    pub barriers: Vec<Barrier>,
    pub equipment: Vec<Equipment>,
    pub impacts: Vec<Impact>,
    pub roofs: Vec<WindRoof>,
    pub bodies: Vec<WindBody>,
    pub seismic_joints: Vec<SeismicJoint>,
    pub climate: Field<Climate>,
    pub heated: Vec<HeatedMember>,
    pub concrete: Vec<ConcreteMember>,
    pub effects: Vec<Effects>,
    pub load_tests: Vec<LoadTest>,
    /// Of the concrete, in a building that already stands.
    pub existing_strength: Field<f64>,
}

impl OtherLoads {
    pub fn detail(&self, slab: &Slab) -> &SlabDetail {
        static PLAIN: std::sync::LazyLock<SlabDetail> = std::sync::LazyLock::new(SlabDetail::default);
        self.slabs.get(&slab.cell).unwrap_or(&PLAIN)
    }
}

/// What a row of `Slabs` may say beyond its plain loads.
#[derive(Clone, Debug, Default)]
pub struct SlabDetail {
    pub slope: Field<f64>,
    pub storage_height: Field<f64>,
    pub point_load: Field<f64>,
    pub block: Field<FillerBlock>,
    pub block_height: Field<f64>,
    pub rib_spacing: Field<f64>,
    pub layers: Vec<Layer>,
    pub partitions: Vec<Partition>,
}

impl SlabDetail {
    pub fn has_blocks(&self) -> bool {
        self.block.value.is_some() || self.block_height.value.is_some() || self.rib_spacing.value.is_some()
    }

    pub fn has_layers(&self, role: LayerRole) -> bool {
        self.layers.iter().any(|layer| layer.role == role)
    }
}

#[derive(Clone, Debug)]
pub struct Layer {
    pub role: LayerRole,
    pub substance: Option<Substance>,
    pub unit_weight: Field<f64>,
    pub thickness: Given<f64>,
}

/// A wall that stands on a slab.
#[derive(Clone, Debug)]
pub struct Partition {
    pub length: Given<f64>,
    pub height: Given<f64>,
    pub thickness: Given<f64>,
    /// Of its face, without plaster.
    pub weight: Given<f64>,
    pub plastered_faces: Field<f64>,
    pub direction: Field<PartitionDirection>,
    pub edge_distance: Field<f64>,
    pub continuous_ends: Field<f64>,
}

/// Where in the building a load acts.
#[derive(Clone, Debug)]
pub struct Destination {
    pub storeys: Storeys,
    pub on: Carrier,
}

impl Destination {
    /// Each slab that carries it, with its index and the storey.
    pub fn slabs<'a>(&'a self, project: &'a Project) -> impl Iterator<Item = (usize, &'a Slab, usize)> {
        let is_named = |(_, slab): &(usize, &Slab)| matches!(&self.on, Carrier::Slab(id) if *id == slab.id);
        project.slabs.iter().enumerate().filter(is_named).flat_map(move |(index, slab)| {
            slab.storeys.clone().filter(|storey| self.storeys.contains(storey)).map(move |storey| (index, slab, storey))
        })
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
}

#[derive(Clone, Debug)]
pub struct SeismicJoint {
    pub id: String,
    pub width: Given<f64>,
    /// ΔMT of Annex 2.
    pub separation: Given<f64>,
    pub same_levels: Field<bool>,
    pub has_pads: Field<bool>,
    pub force_increase: Field<f64>,
}

choices! {
    /// The columns of table 1-8: the block's two widths, and its shell, in cm.
    pub enum FillerBlock {
        NarrowThin = "35/32 shell 2.5", "35/32 سماكة 2.5";
        WideThin = "38/35 shell 2.5", "38/35 سماكة 2.5";
        NarrowThick = "35/32 shell 3", "35/32 سماكة 3";
        WideThick = "38/35 shell 3", "38/35 سماكة 3";
    }

    pub enum LayerRole {
        Finish = "finish", "تغطية";
        Stored = "stored", "مواد مخزنة";
    }

    pub enum PartitionDirection {
        Across = "across the span", "متعامد مع المجاز";
        Along = "along the span", "موازٍ للمجاز";
    }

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
