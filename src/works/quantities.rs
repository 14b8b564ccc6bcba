//! The volumes of masonry and concrete and the mass of steel, by storey and kind, and what they leave out.

use std::collections::{BTreeMap, BTreeSet};

use super::{Kind, Solid, Substance, Works};
use crate::calc::prelude::*;
use crate::findings::{Item, Listing};
use crate::model::{Choice, MaterialKind, Project};
use crate::results::Results;

pub const TITLE: Label = label("Quantities", "الكميات");

symbols! {
    VOLUME: Quantity<typenum::Z0, typenum::P3> = Measure::fixed(M3), "volume", "V", "Volume", "الحجم";
    MASS: Number = Measure::fixed(KG), "steel", "W_s", "Reinforcement", "فولاذ التسليح";
}

const MATERIAL: Label = label("Material", "المادة");
const VOLUME_HEADING: Label = label("Volume", "الحجم");
const STEEL_HEADING: Label = label("Reinforcement", "فولاذ التسليح");

const LEFT_OUT: [Label; 6] = [
    label("The steel of slabs and stairs, which are not designed here", "تسليح البلاطات والأدراج، فهي غير مدروسة هنا"),
    label(
        "Laps, hooks, anchorages, starter bars, cross ties, and bars in bed joints, corners and the sides of deep beams",
        "التراكبات والعكفات وأطوال التثبيت والتشاريك والشناكل، وقضبان المداميك والزوايا والتقلص",
    ),
    label(
        "Excavation, fill, blinding, floors on the ground, formwork, plaster, finishes and waste",
        "الحفر والردم وخرسانة النظافة والأرضيات على التربة والقوالب والطينة والإكساء والهدر",
    ),
    label(
        "What has no place in the plan: partitions, railings, free-standing retaining walls and single members",
        "ما ليس له موضع في المسقط: القواطع والدرابزينات والجدران الاستنادية المستقلة والعناصر المنفردة",
    ),
    label("Steel lintels, and pads under the ends of beams", "الأعتاب الفولاذية، والوسائد تحت أطراف الجوائز"),
    label(
        "No deduction is made for chases, for the holes of units, for the slope of a pad, or for the curve of an arch",
        "لم تُحسم الأثلام ولا فراغات القطع ولا ميول الأساسات، وقيست الفتحة القوسية مستطيلةً",
    ),
];

/// In m³ and kg.
#[derive(Clone, Copy, Debug, Default)]
pub struct Amount {
    pub volume: f64,
    pub steel: f64,
}

/// By storey, with None for the foundations; then by kind and substance.
pub type Bill = BTreeMap<(Option<usize>, Kind, Substance), Amount>;

pub fn bill(works: &Works) -> Bill {
    let mut bill = Bill::new();
    let is_counted = |(solid, _): &(&Solid, f64)| solid.kind != Kind::Opening && solid.substance != Substance::Steel;
    for (solid, volume) in works.solids.iter().zip(works.volumes()).filter(is_counted) {
        let storey = Some(solid.storey).filter(|_| !solid.is_foundation);
        bill.entry((storey, solid.kind, solid.substance))
            .or_default()
            .add(Amount { volume, steel: solid.steel.unwrap_or(0.0) });
    }
    bill.retain(|_, amount| amount.volume > 1e-6);
    bill
}

/// None for a workbook with no building.
pub fn listings(results: &Results) -> Vec<Listing> {
    let works = &Works::of(results);
    let (project, bill) = (&results.project, bill(works));
    if bill.is_empty() {
        return Vec::new();
    }
    let mut totals: BTreeMap<Substance, Amount> = BTreeMap::new();
    bill.iter().for_each(|((.., substance), amount)| totals.entry(*substance).or_default().add(*amount));
    let line = |(&(storey, kind, substance), amount): (&(Option<usize>, Kind, Substance), &Amount)| {
        let storey =
            storey.map_or(label("Foundations", "الأساسات").into(), |it| Text::same(&project.storeys[it].name));
        [vec![storey.into(), Text::from(kind.label()).into()], amount.items(project, substance)].concat()
    };
    let left_out = LEFT_OUT.map(Text::from).into_iter().chain(unknown_steel(works)).chain(works.absent.iter().cloned());
    let listings = [
        Listing::table(
            label("Totals", "مجموع الكميات"),
            &[MATERIAL, VOLUME_HEADING, STEEL_HEADING],
            totals.iter().map(|(substance, amount)| amount.items(project, *substance)).collect(),
        ),
        Listing::table(
            label("Quantities by storey", "الكميات بحسب الطوابق"),
            &[label("Storey", "الطابق"), label("Members", "العناصر"), MATERIAL, VOLUME_HEADING, STEEL_HEADING],
            bill.iter().map(line).collect(),
        ),
        Listing::table(
            label("What the quantities leave out", "ما لا تشمله الكميات"),
            &[],
            left_out.map(|it| vec![it.into()]).collect(),
        ),
    ];
    listings.into_iter().flatten().collect()
}

fn unknown_steel(works: &Works) -> Option<Text> {
    let is_reinforced =
        |solid: &Solid| solid.substance.kind(&works.results.project) == Some(MaterialKind::ReinforcedConcrete);
    let lacks = |it: &&Solid| it.steel.is_none() && is_reinforced(it) && !matches!(it.kind, Kind::Slab | Kind::Opening);
    let names: BTreeSet<&str> = works.solids.iter().filter(lacks).map(|it| it.name.as_str()).collect();
    (!names.is_empty()).then(|| {
        text!("Steel whose input is missing: {names}", "تسليح تنقصه معطيات: {names}", names = Text::list(names))
    })
}

impl Amount {
    pub fn add(&mut self, other: Amount) {
        (self.volume, self.steel) = (self.volume + other.volume, self.steel + other.steel);
    }

    /// To the hundredth of a m³, and to the kg.
    fn items(self, project: &Project, substance: Substance) -> Vec<Item> {
        let steel = if self.steel > 0.0 { MASS.of(self.steel.round()).into() } else { Item::Blank };
        vec![substance.text(project).into(), VOLUME.of((100.0 * self.volume).round() / 100.0).into(), steel]
    }
}
