//! The project as the engineer described it. Numbers are in kN, m and s.

pub mod book;
mod building;
pub mod choice;
pub mod combinations;
pub mod concrete;
pub mod deformations;
pub mod equipment;
pub mod lateral;
pub mod layout;
pub mod material;
pub mod reinforced_masonry;
pub mod scope;
pub mod sheet_names;
mod slab;
pub mod slab_details;
mod storeys;
pub mod supports;
pub mod symbols;
mod typical;
pub mod unit_weights;
pub mod wind_bodies;

use std::collections::HashMap;

use chrono::NaiveDate;

use crate::calc::units::Units;
use crate::calc::{Cell, Field};
use crate::geometry::{Point, Turn};
use crate::text::{Label, Language, Text, Tongue, text};
use combinations::{Effects, LoadTest};
use deformations::{Climate, ConcreteMember, HeatedMember, SeismicJoint};
use equipment::{Barrier, Equipment, Impact};
use wind_bodies::*;

pub use building::*;
pub(crate) use choice::choices;
pub use choice::{Choice, Spelling, YesNo};
pub use material::{Material, MaterialKind, Mortar};
pub use slab::{Slab, SlabPlace, SlabUse, Span, Void};
pub use storeys::Storeys;
pub use typical::{Breadth, Reach, narrowest};

#[derive(Clone, Debug, Default)]
pub struct Project {
    pub title: Title,
    pub language: Language,
    pub units: Units,
    pub building_use: Field<BuildingUse>,
    pub altitude: Field<f64>,
    pub snow_load: Field<f64>,
    pub soil_pressure: Field<f64>,
    pub materials: Vec<Material>,
    /// From the lowest up.
    pub storeys: Vec<Storey>,
    pub axes: Vec<NamedAxis>,
    /// Once the plan is settled, every coordinate but those of `axes` is on the building's own axes.
    pub turn: Turn,
    pub walls: Vec<Wall>,
    pub opening_types: Vec<OpeningType>,
    pub openings: Vec<Opening>,
    pub slabs: Vec<Slab>,
    pub voids: Vec<Void>,
    pub parapet_thickness: Field<f64>,
    /// What the posts in one metre of the parapet resist.
    pub parapet_fixing: Field<f64>,
    pub line_loads: Vec<LineLoad>,
    pub point_loads: Vec<PointLoad>,
    pub sections: Vec<GivenSection>,
    pub scope: scope::Scope,
    pub layout: layout::Layout,
    pub supports: supports::Supports,
    pub lateral: lateral::Lateral,
    pub concrete: concrete::Concrete,

    pub reinforced_masonry: reinforced_masonry::ReinforcedMasonry,
    pub barriers: Vec<Barrier>,
    pub equipment: Vec<Equipment>,
    pub impacts: Vec<Impact>,
    pub wind_roofs: Vec<WindRoof>,
    pub wind_bodies: Vec<WindBody>,
    pub seismic_joints: Vec<SeismicJoint>,
    pub climate: Field<Climate>,
    pub heated_members: Vec<HeatedMember>,
    pub concrete_members: Vec<ConcreteMember>,
    pub effects: Vec<Effects>,
    pub load_tests: Vec<LoadTest>,
    /// Of the concrete, in a building that already stands.
    pub existing_strength: Field<f64>,
    pub book: book::BookInput,
    /// The language in which the workbook's sheets are named; messages use it.
    pub tongue: Tongue,
    /// The name that the user's workbook has for each sheet that it holds.
    pub sheet_names: HashMap<Label, String>,
}

impl Project {
    /// The user's name for a sheet or, if it is absent, the name to give it.
    pub fn sheet_name(&self, sheet: &Label) -> &str {
        self.sheet_names.get(sheet).map_or(sheet.get(self.tongue), String::as_str)
    }

    /// `Walls!H7`, or the sheet and heading of a cell that does not exist yet.
    pub fn place(&self, cell: Cell) -> Text {
        let sheet = self.sheet_name(cell.sheet);
        match (cell.address(), cell.heading, cell.row) {
            (Some(address), ..) => Text::same(format!("{sheet}!{address}")),
            (None, Some(heading), Some(row)) => text!(
                "{sheet}, row {row}, “{heading}”",
                "{sheet}، السطر {row}، «{heading}»",
                sheet,
                heading,
                row = row + 1
            ),
            (None, Some(heading), None) => text!("{sheet}, “{heading}”", "{sheet}، «{heading}»", sheet, heading),
            (None, None, _) => Text::same(sheet),
        }
    }

    /// The level of a storey's floor above that of the lowest.
    pub fn level(&self, storey: usize) -> f64 {
        self.storeys.iter().take(storey).map(|below| below.height.value).sum()
    }

    /// The height of a storey's ceiling above the ground, as the wind takes it.
    pub fn ceiling_above_ground(&self, storey: usize) -> f64 {
        let basements = self.storeys.iter().take_while(|storey| storey.basement).count();
        self.level(storey + 1) - self.level(basements) + self.exposed_base()
    }

    /// How far the lowest floor above ground stands out of it on its most exposed side: as the wind's input says or as
    /// the lowest backfill does, whichever is more. Ground under the basements' floor on some sides only lifts nothing.
    pub fn exposed_base(&self) -> f64 {
        let depths = || self.supports.backfills.iter().map(|row| row.ground_depth.or(0.0));
        let basements = self.level(self.basements());
        let by_backfill = depths().fold(0.0, f64::max).min(basements).max(depths().reduce(f64::min).unwrap_or(0.0));
        self.lateral.wind.exposed_basement.or(0.0).max(by_backfill)
    }

    /// A point of the plan, in the coordinates that were typed.
    pub fn point(&self, own: Point) -> Text {
        let Point { x, y } = self.turn.typed(own);
        text!("({x}, {y})", "({x}, {y})", x, y)
    }
    /// Whether anything is built of a material. With nothing at all in the workbook, the materials are what is checked.
    pub fn uses_material(&self, material: usize) -> bool {
        let walls = self.walls.iter().map(|wall| wall.material);
        let leaves = self.walls.iter().filter_map(|wall| wall.leaves).map(|leaves| leaves.material);
        let sections = self.sections.iter().map(|section| section.material);
        let retaining = self.concrete.retaining_walls.iter().map(|wall| wall.material);
        let mut used = walls.chain(leaves).chain(sections).chain(retaining).peekable();
        let concrete = &self.concrete;
        let members =
            concrete.columns.len() + concrete.pads.len() + concrete.single_beams.len() + concrete.single_walls.len();
        (used.peek().is_none() && members + self.reinforced_masonry.walls.len() == 0)
            || used.any(|one| one.value == material)
    }

    /// Whether typed live load is that of stores, unless its row says otherwise.
    pub fn is_for_storage(&self) -> bool {
        self.building_use.value == Some(BuildingUse::Storage)
    }

    pub fn basements(&self) -> usize {
        self.storeys.len() - self.storeys_above_ground()
    }

    pub fn storeys_above_ground(&self) -> usize {
        self.storeys.iter().filter(|storey| !storey.basement).count()
    }
}

/// What the cover and the title block show. A blank is empty.
#[derive(Clone, Debug, Default)]
pub struct Title {
    pub project: String,
    pub owner: String,
    pub location: String,
    pub parcel: String,
    pub office: String,
    pub engineer: String,
    pub registration: String,
    pub checked_by: String,
    pub date: Option<NaiveDate>,
    pub revision: String,
}

choices! {
    pub enum BuildingUse {
        Residential = "residential", "سكني", "سكن";
        Office = "office", "مكاتب", "offices";
        Commercial = "commercial", "تجاري", "shops";
        Hotel = "hotel", "فندق";
        School = "school", "مدرسة";
        Hospital = "hospital", "مشفى", "مستشفى";
        Storage = "storage", "مستودع", "store";
        LightIndustry = "light industry", "صناعي خفيف";
        Worship = "worship", "دار عبادة", "mosque", "church", "جامع", "مسجد", "كنيسة";
        Assembly = "assembly", "جماهيري", "public", "hall";
    }
}
