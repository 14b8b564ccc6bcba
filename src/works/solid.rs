//! One member, or one layer of it.

use super::Section;
use crate::geometry::{Axis, Polygon, Stretch};
use crate::model::{Choice, MaterialKind, Project, choices};
use crate::plan::WallStorey;
use crate::text::{Text, label, text};

choices! {
    /// In the order in which they claim a space that they share.
    pub enum Kind {
        Opening = "Openings", "الفتحات";
        Column = "Columns", "الأعمدة";
        TieColumn = "Tie columns", "الروابط الشاقولية";
        Beam = "Beams", "الجوائز";
        RingBeam = "Ring beams", "الروابط الأفقية";
        GroundBeam = "Tie and strap beams", "الشيناجات وجوائز التقويم";
        Lintel = "Lintels", "الأعتاب";
        Slab = "Slabs", "البلاطات";
        Wall = "Walls", "الجدران";
        Parapet = "Parapets", "التصوينات";
        Pad = "Pad footings", "الأساسات المنفردة";
        Strip = "Strip footings", "الأساسات الشريطية";
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Substance {
    /// Index into the project's materials.
    Material(usize),
    /// Of one of the three kinds of concrete.
    Concrete(MaterialKind),
    /// A slab with filler blocks, measured over them.
    Ribbed,
    /// A floor that is precast, or of timber or steel.
    Deck,
    Steel,
    /// The input gives its weight alone.
    Parapet,
}

impl Substance {
    pub const REINFORCED: Self = Self::Concrete(MaterialKind::ReinforcedConcrete);

    pub fn kind(self, project: &Project) -> Option<MaterialKind> {
        match self {
            Self::Material(index) => Some(project.materials[index].kind),
            Self::Concrete(kind) => Some(kind),
            _ => None,
        }
    }

    pub fn text(self, project: &Project) -> Text {
        match self {
            Self::Material(index) => {
                let material = &project.materials[index];
                text!("{kind} ({id})", "{kind} ({id})", kind = material.kind, id = material.id)
            }
            Self::Concrete(kind) => kind.label().into(),
            Self::Ribbed => label("hollow-block slab, with its blocks", "بلاطة هوردي مع بلوكها").into(),
            Self::Deck => label("floor that is not cast in place", "سقف غير مصبوب في المكان").into(),
            Self::Steel => label("steel section", "مقطع فولاذي").into(),
            Self::Parapet => label("masonry of the parapet", "بناء التصوينة").into(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Solid {
    pub kind: Kind,
    pub substance: Substance,
    /// Its mark on the drawings.
    pub name: String,
    pub storey: usize,
    /// Whether it lies under that storey's floor, in the ground.
    pub is_foundation: bool,
    pub outline: Polygon,
    /// Above the floor of the lowest storey.
    pub levels: Stretch,
    /// The centre line of a long member.
    pub axis: Option<Axis>,
    /// The structure's wall that it is in or under.
    pub wall: Option<usize>,
    /// Of a lintel or a tie column, the index of its row; of a pad, that of its column in the structure.
    pub source: usize,
    pub section: Option<Section>,
    /// Of a footing: the diameter and the spacing, at the bottom and at the top.
    pub meshes: [Option<[f64; 2]>; 2],
    /// In kg. None if it has none, or if that is not known.
    pub steel: Option<f64>,
}

impl Solid {
    /// Of reinforced concrete.
    pub fn new(kind: Kind, name: impl Into<String>, storey: usize, outline: Polygon, levels: Stretch) -> Self {
        Self {
            kind,
            substance: Substance::REINFORCED,
            name: name.into(),
            storey,
            is_foundation: false,
            outline,
            levels,
            axis: None,
            wall: None,
            source: 0,
            section: None,
            meshes: [None; 2],
            steel: None,
        }
    }

    pub fn along(self, wall: &WallStorey, stretch: Stretch) -> Self {
        Self { wall: Some(wall.index), axis: Some(wall.axis.part(stretch)), ..self }
    }

    pub fn in_ground(self) -> Self {
        Self { is_foundation: true, ..self }
    }
}
