//! What a slab is built of, and what stands on it.

use super::unit_weights::*;
use crate::calc::{Field, Given};
use crate::model::choices;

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
}
