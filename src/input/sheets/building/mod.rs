//! The sheets that describe a building and its vertical loads.

pub mod axes;
pub mod loads;
pub mod materials;
pub mod opening_types;
pub mod openings;
pub mod project;
pub mod sections;
pub mod slab_places;
pub mod slabs;
pub mod storeys;
pub mod walls;

use crate::input::schema::Topic;

pub static TOPIC: Topic = Topic {
    sheets: &[
        &project::SHEET,
        &materials::SHEET,
        &storeys::SHEET,
        &axes::SHEET,
        &walls::SHEET,
        &opening_types::SHEET,
        &openings::SHEET,
        &slabs::SHEET,
        &loads::LINE_LOADS,
        &loads::POINT_LOADS,
        &sections::SHEET,
    ],
    columns: &[],
    read_items: |_, _| {},
};
