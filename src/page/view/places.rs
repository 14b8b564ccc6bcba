//! What on the plan a finding is about. A place's key holds names and no index, so it outlasts a save.

use std::collections::HashMap;

use serde::Serialize;
use serde_json::{Value, json};

use crate::book::compose::glance::Topic;
use crate::findings::{Element, Finding, Mark, Part, Series};
use crate::geometry::Rectangle;
use crate::input::sheets::{building, concrete, supports};
use crate::plan::WallStorey;
use crate::results::Results;
use crate::text::Label;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Thing {
    Wall,
    Beam,
    Column,
    /// All the rooms of one row in one storey, since they are checked together.
    Slab,
    Strip,
    /// By the ID of its column.
    Pad,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Place<'a> {
    /// With its storey and its ID.
    Drawn(Thing, usize, &'a str),
    /// What one rule found of something that the plan does not show.
    Undrawn(&'static str, Option<&'a Element>),
}

pub struct Pad<'a> {
    pub place: Place<'a>,
    pub id: &'a str,
    pub column: &'a str,
    pub outline: Rectangle,
}

pub struct Places<'a> {
    results: &'a Results,
    /// By storey and ID. One ID may stand in several sheets.
    named: HashMap<(usize, &'a str), Vec<(&'static Label, Place<'a>)>>,
    pub pads: Vec<Pad<'a>>,
}

impl<'a> Places<'a> {
    pub fn of(results: &'a Results) -> Self {
        let structure = &results.structure;
        let mut named: HashMap<_, Vec<_>> = HashMap::new();
        let mut add = |sheet: &'static Label, thing: Thing, storey: usize, name: &'a str, id: &'a str| {
            named.entry((storey, name)).or_default().push((sheet, Place::Drawn(thing, storey, id)));
        };
        for (wall, part) in structure.walls.iter().flat_map(|wall| wall.parts.iter().map(move |part| (wall, part))) {
            add(&building::walls::SHEET.name, Thing::Wall, wall.storey, &part.id, &wall.row.id);
        }
        for beam in &structure.beams {
            add(&supports::beams::SHEET.name, Thing::Beam, beam.storey, &beam.row.id, &beam.row.id);
        }
        for column in &structure.columns {
            add(&concrete::columns::SHEET.name, Thing::Column, column.storey, &column.id, &column.id);
        }
        for slab in &structure.slabs {
            add(&building::slabs::SHEET.name, Thing::Slab, slab.storey, &slab.row.id, &slab.row.id);
        }
        let pad = |mark: &'a Mark| {
            let Mark::PadFooting { id, at, size } = mark else { return None };
            let distances = structure.columns.iter().map(|column| ((column.at - *at).length(), column));
            let (_, column) = distances.min_by(|a, b| a.0.total_cmp(&b.0))?;
            let place = Place::Drawn(Thing::Pad, column.storey, &column.id);
            Some(Pad { place, id, column: &column.id, outline: Rectangle::centred(*at, *size) })
        };
        Self { results, named, pads: results.marks().filter_map(pad).collect() }
    }

    /// Of the storeys, even where nothing is found.
    pub fn all(&self) -> impl Iterator<Item = Place<'a>> {
        self.named.values().flatten().map(|(_, place)| *place)
    }

    /// Never empty. A finding of a whole row has a place in each of its storeys.
    pub fn find(&self, finding: &'a Finding) -> Vec<Place<'a>> {
        let drawn = finding.subject.id().map(|id| self.drawn(finding, id)).filter(|places| !places.is_empty());
        drawn.unwrap_or_else(|| vec![Place::Undrawn(finding.rule.name, finding.subject.element.as_ref())])
    }

    fn drawn(&self, finding: &'a Finding, id: &'a str) -> Vec<Place<'a>> {
        let (subject, is_of_footing) = (&finding.subject, Topic::of(finding) == Topic::Footings);
        let sheet = subject.cell.map(|cell| cell.sheet);
        if is_of_footing && sheet == Some(&concrete::footings::PADS.name) {
            let is_meant = |pad: &&Pad| match &subject.part {
                Some(Part::AtColumn(column, _)) => pad.column == column,
                _ => pad.id == id,
            };
            return self.pads.iter().filter(is_meant).map(|pad| pad.place).collect();
        }
        let in_storey = |storey: usize| {
            let all = self.named.get(&(storey, id))?;
            let of_its_sheet = all.iter().find(|(own, _)| Some(*own) == sheet);
            Some(match of_its_sheet.or(all.first().filter(|_| subject.storey.is_some()))?.1 {
                Place::Drawn(Thing::Wall, storey, id) if is_of_footing => Place::Drawn(Thing::Strip, storey, id),
                place => place,
            })
        };
        let storeys = subject.storey.map_or(0..self.results.project.storeys.len(), |storey| storey..storey + 1);
        storeys.filter_map(in_storey).collect()
    }

    pub fn key(&self, place: Place) -> String {
        match place {
            Place::Drawn(thing, storey, id) => {
                format!("{thing:?}\n{}\n{id}", self.results.project.storeys[storey].name)
            }
            Place::Undrawn(rule, element) => format!("{rule}\n{}", element.map(Element::name).unwrap_or_default()),
        }
    }

    /// The key of a storey's plan or, for none, of the footings'.
    pub fn level(&self, storey: Option<usize>) -> String {
        storey.map_or("footings".to_owned(), |storey| format!("storey {}", self.results.project.storeys[storey].name))
    }

    pub fn wall(&self, place: Place) -> Option<&'a WallStorey> {
        match place {
            Place::Drawn(Thing::Wall | Thing::Strip, storey, id) => self.results.structure.named(id, storey),
            _ => None,
        }
    }

    /// The number of the pier that it is about. A wall with no openings has none.
    pub fn pier(&self, finding: &Finding, place: Place) -> Option<usize> {
        let (Place::Drawn(Thing::Wall, ..), Some(Part::Numbered(Series::Pier | Series::Strip, number))) =
            (place, &finding.subject.part)
        else {
            return None;
        };
        self.wall(place).filter(|wall| !wall.openings.is_empty()).map(|_| *number)
    }

    /// Where the page goes to show a finding.
    pub fn target(&self, finding: &'a Finding) -> Value {
        let place = self.find(finding)[0];
        let level = match place {
            Place::Drawn(Thing::Strip | Thing::Pad, ..) => Some(self.level(None)),
            Place::Drawn(_, storey, _) => Some(self.level(Some(storey))),
            Place::Undrawn(..) => finding.subject.storey.map(|storey| self.level(Some(storey))),
        };
        json!({
            "level": level,
            "pick": self.key(place),
            "pier": self.pier(finding, place),
            "rule": finding.rule.name,
            "case": self.case(finding),
        })
    }

    /// Tells a finding from the others of its rule.
    pub fn case(&self, finding: &Finding) -> String {
        finding.subject.text(&self.results.project).en.into()
    }
}
