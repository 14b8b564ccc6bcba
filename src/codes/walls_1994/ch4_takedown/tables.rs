//! 4-5: the takedown of each wall, storey by storey and strip by strip, down to its footing.

use crate::analysis::sections::cuts::Cut;
use crate::analysis::sections::vertical;
use crate::analysis::takedown::patch::{Origin, load_within};
use crate::codes::prelude::*;
use crate::findings::choosing::grouped;
use crate::geometry::{Stretch, tidy};
use crate::loads::Load;
use crate::plan::slabs::Share;

symbols! {
    WIDTH: Length = DISTANCE, "b_strip", "b_s", "width of the strip", "عرض الشريحة";
    AREA: Area = PLAN_AREA, "A", "A", "area", "المساحة";
    UNIT_DEAD: Stress = AREA_LOAD, "g", "g", "dead load on a square metre", "الحمل الميت على المتر المربع";
    UNIT_LIVE: Stress = AREA_LOAD, "p", "p", "live load and snow on a square metre", "الحمل الحي والثلج على المتر المربع";
    DEAD: Force = FORCE, "G", "G", "dead load", "الحمل الميت";
    LIVE: Force = FORCE, "P", "P", "live load and snow", "الحمل الحي والثلج";
    TOTAL: Force = FORCE, "N", "G+P", "dead and live load", "مجموع الحملين الميت والحي";
    SURE: Force = FORCE, "G_min", "G_min", "dead load that can be counted on", "الحمل الميت المؤكد وجوده";
}

const MOST_SLABS_NAMED: usize = 4;
const BY_SYMBOL: Label = label("", "");
const HEADINGS: [Label; 11] = [
    label("Storey", "الطابق"),
    label("Strip", "الشريحة"),
    BY_SYMBOL,
    label("Load", "الحمل"),
    BY_SYMBOL,
    BY_SYMBOL,
    BY_SYMBOL,
    BY_SYMBOL,
    BY_SYMBOL,
    BY_SYMBOL,
    BY_SYMBOL,
];

/// One line of a strip.
struct Entry {
    name: Name,
    /// The area, and the load on each square metre of it.
    spread: Option<(f64, Load)>,
    load: Load,
}

enum Name {
    Fixed(Label),
    /// By their IDs.
    Slabs(Vec<String>, Share),
}

/// Walls whose figures are all the same.
struct Stack {
    ids: Vec<String>,
    /// From the top down.
    storeys: Vec<(usize, Vec<Strips>)>,
}

/// Strips of one storey whose figures are all the same.
struct Strips {
    names: Vec<Text>,
    width: f64,
    entries: Vec<Entry>,
}

/// A table for each wall, with all the storeys in which it has that ID. Walls that are loaded alike share one.
pub fn all(job: &Job) -> Vec<Listing> {
    let mut stacks: Vec<(Vec<Text>, Stack)> = Vec::new();
    for walls in grouped(&job.structure.walls, |&wall| &wall.row.id) {
        let ids = walls.iter().flat_map(|wall| &wall.parts).map(|part| part.id.clone()).collect();
        let own =
            Stack { ids, storeys: walls.iter().rev().map(|wall| (wall.storey, alike_strips(job, wall))).collect() };
        let name = text!("{name}", "{name}", name = walls[0].name());
        match stacks.iter_mut().find(|(_, known)| known.is_like(&own)) {
            Some((names, known)) => {
                names.push(name);
                known.take_in(own);
            }
            None => stacks.push((vec![name], own)),
        }
    }
    let table = |(names, stack): (Vec<Text>, Stack)| {
        let ids = Text::list(&names);
        let title = match names.len() {
            1 => text!("Takedown of wall {ids}", "نزول أحمال الجدار {ids}", ids),
            _ => text!("Takedown of each of the walls {ids}", "نزول أحمال كل من الجدران {ids}", ids),
        };
        let strips = stack.storeys.into_iter().flat_map(|(storey, all)| all.into_iter().map(move |one| (storey, one)));
        let rows = strips.flat_map(|(storey, strips)| strips.rows(&job.project.storeys[storey].name)).collect();
        Some(Listing { about: stack.ids, ..Listing::table(title, &HEADINGS, rows)? })
    };
    stacks.into_iter().filter_map(table).collect()
}

fn alike_strips(job: &Job, wall: &WallStorey) -> Vec<Strips> {
    let mut alike: Vec<Strips> = Vec::new();
    for (name, cut) in strips(job, wall) {
        let own = Strips { names: vec![name], width: tidy(cut.strip.length()), entries: entries(job, wall, &cut) };
        match alike.iter_mut().find(|known| known.is_like(&own)) {
            Some(known) => known.take_in(own),
            None => alike.push(own),
        }
    }
    alike
}

impl Stack {
    fn is_like(&self, other: &Self) -> bool {
        let are_alike = |own: &[Strips], its: &[Strips]| {
            own.len() == its.len() && own.iter().zip(its).all(|(a, b)| a.names == b.names && a.is_like(b))
        };
        self.storeys.len() == other.storeys.len()
            && self.storeys.iter().zip(&other.storeys).all(|(a, b)| a.0 == b.0 && are_alike(&a.1, &b.1))
    }

    fn take_in(&mut self, other: Self) {
        self.ids.extend(other.ids);
        let theirs = other.storeys.into_iter().flat_map(|(_, strips)| strips);
        self.storeys.iter_mut().flat_map(|(_, strips)| strips).zip(theirs).for_each(|(own, its)| own.take_in(its));
    }
}

impl Strips {
    fn is_like(&self, other: &Self) -> bool {
        let digits = |entry: &Entry| figures(entry).map(|figure| figure.map(|it| it as f32));
        self.width == other.width && self.entries.iter().map(digits).eq(other.entries.iter().map(digits))
    }

    /// Strips that are alike may lie under different slabs.
    fn take_in(&mut self, other: Self) {
        if self.names != other.names {
            self.names.extend(other.names);
        }
        for (own, its) in self.entries.iter_mut().zip(other.entries) {
            if let (Name::Slabs(ids, _), Name::Slabs(more, _)) = (&mut own.name, its.name) {
                ids.extend(more);
            }
        }
    }

    fn rows(self, storey: &str) -> Vec<Vec<Item>> {
        let mut heads = Some([Text::same(storey).into(), Text::list(&self.names).into(), WIDTH.of(self.width).into()]);
        let row = |entry: Entry| {
            let [area, g, p, dead, live, total, sure] = figures(&entry);
            let values = [
                area.map(|it| AREA.of(it).into()),
                g.map(|it| UNIT_DEAD.of(it).into()),
                p.map(|it| UNIT_LIVE.of(it).into()),
                dead.map(|it| DEAD.of(it).into()),
                live.map(|it| LIVE.of(it).into()),
                total.map(|it| TOTAL.of(it).into()),
                sure.map(|it| SURE.of(it).into()),
            ];
            let heads = heads.take().unwrap_or([Item::Blank, Item::Blank, Item::Blank]);
            heads
                .into_iter()
                .chain([entry.name.text().into()])
                .chain(values.map(|it| it.unwrap_or(Item::Blank)))
                .collect()
        };
        self.entries.into_iter().map(row).collect()
    }
}

impl Name {
    fn text(self) -> Text {
        let (mut ids, share) = match self {
            Name::Fixed(name) => return name.into(),
            Name::Slabs(ids, share) => (ids, share),
        };
        ids.sort_unstable();
        ids.dedup();
        let ids =
            if ids.len() > MOST_SLABS_NAMED { label("slabs", "البلاطات").into() } else { Text::list(ids) };
        match share {
            Share::Area => ids,
            Share::Continuity => text!("{ids}: continuity", "{ids}: الاستمرار", ids),
            Share::CantileverMoment => text!("{ids}: M/L", "{ids}: M/L", ids),
        }
    }
}

fn figures(Entry { spread, load, .. }: &Entry) -> [Option<f64>; 7] {
    let (area, unit) = spread.unzip();
    [
        area,
        unit.map(|unit| unit.dead),
        unit.map(Load::variable),
        Some(load.dead),
        Some(load.variable()),
        Some(load.total()),
        Some(load.helping()),
    ]
    .map(|figure| figure.map(|it| (it * 1e7).round() / 1e7).filter(|it| *it != 0.0))
}

/// Each at its base: the strips between the openings' centres or, in a solid wall, the whole and each metre that is
/// checked; then the heaviest metre of its footing.
fn strips(job: &Job, wall: &WallStorey) -> Vec<(Text, Cut)> {
    let loads = job.loads(wall);
    let base = |strip| loads.cuts_of_strip(wall, &strip)[1];
    let mut all: Vec<(Text, Cut)> = wall
        .strips()
        .into_iter()
        .zip(1_usize..)
        .map(|(strip, number)| (Text::same(number.to_string()), base(strip)))
        .collect();
    let metre = |what: Label, strip: Stretch| {
        let cut =
            Cut { strip, above: load_within(&loads.above, strip), floor: load_within(&loads.floor, strip), ..all[0].1 };
        let name = text!(
            "{what} {at}",
            "{what} {at}",
            what,
            at = crate::calc::digits::show((strip.from * 100.0).round() / 100.0)
        );
        (name, Cut { own: loads.weight * wall.face_area(strip, 0.0), ..cut })
    };
    let checked = wall.openings.is_empty().then(|| vertical::of_wall(job, wall)).into_iter().flatten();
    let mut checked: Vec<Stretch> =
        checked.map(|place| place.cut.strip).filter(|strip| *strip != wall.axis.whole()).collect();
    checked.sort_by(|a, b| a.from.total_cmp(&b.from));
    checked.dedup();
    let on_footing = wall.is_on_ground().then(|| loads.heaviest_place_on_footing(wall)).flatten();
    checked.retain(|strip| Some(*strip) != on_footing);
    let metres = checked.into_iter().map(|strip| metre(label("from", "من"), strip));
    let metres: Vec<_> =
        metres.chain(on_footing.map(|strip| metre(label("footing, from", "الأساس، من"), strip))).collect();
    if wall.openings.is_empty() {
        all[0].0 = label("all", "كامله").into();
    }
    all.extend(metres);
    all
}

fn entries(job: &Job, wall: &WallStorey, cut: &Cut) -> Vec<Entry> {
    let (loads, mut entries) = (job.loads(wall), slabs(job, wall, cut.strip));
    let plain = |name: Label, load: Load| Entry { name: Name::Fixed(name), spread: None, load };
    let less = |load: Load, part: Load| load + part * -1.0;
    let has = |origin: Origin| {
        loads.floor.iter().any(|patch| patch.origin == origin && patch.within(cut.strip).total() > 0.0)
    };
    let others = match (has(Origin::Point), has(Origin::Line)) {
        (true, false) => label("beams and point loads", "الجوائز والأحمال المركزة"),
        (false, true) => label("line loads", "الأحمال الخطية"),
        (true, true) => label("line and point loads", "الأحمال الخطية والمركزة"),
        (false, false) => label("parapets, tanks and others", "تصوينات وخزانات وغيرها"),
    };
    entries.push(plain(others, less(cut.floor, entries.iter().map(|entry| entry.load).sum())));
    entries.retain(|entry| entry.load.total().abs() > 1e-6);
    if entries.len() > 1 {
        entries.push(plain(label("this ceiling", "مجموع السقف"), cut.floor));
    }
    let one_sided = loads.floor.iter().filter(|patch| patch.origin == Origin::Slab && patch.eccentricity != 0.0);
    let one_sided: Load = one_sided.map(|patch| patch.within(cut.strip)).sum();
    if less(cut.floor, one_sided).total() > 1e-6 {
        entries.push(plain(label("(of it, on one side)", "(منه من جهة واحدة)"), one_sided));
    }
    entries.insert(0, plain(label("from above", "من الأعلى"), cut.above));
    entries.push(Entry {
        spread: Some((wall.face_area(cut.strip, 0.0), loads.weight)),
        ..plain(label("the wall", "وزن الجدار"), cut.own)
    });
    let at_base = load_within(&loads.base, cut.strip);
    entries.push(plain(label("moved along the wall", "منقول على طول الجدار"), less(at_base, cut.load())));
    entries.push(plain(label("at the base", "عند القاعدة"), at_base));
    entries.retain(|entry| entry.load.total().abs() > 1e-6);
    entries
}

/// Slabs with the same load share a line.
fn slabs(job: &Job, wall: &WallStorey, strip: Stretch) -> Vec<Entry> {
    let mut groups: Vec<(Share, Load, Vec<&str>, f64)> = Vec::new();
    for reaction in job.structure.reactions.iter().filter(|reaction| reaction.wall == wall.index) {
        let area = reaction.shape.area_within(strip);
        if area < 1e-9 {
            continue;
        }
        let (load, id) =
            (job.intensities.slabs[reaction.slab].as_share(reaction.kind), &*job.structure.slabs[reaction.slab].id);
        match groups.iter_mut().find(|(kind, own, ..)| (*kind, *own) == (reaction.kind, load)) {
            Some((.., ids, total)) => {
                ids.extend(Some(id).filter(|id| !ids.contains(id)));
                *total += area;
            }
            None => groups.push((reaction.kind, load, vec![id], area)),
        }
    }
    let entry = |(kind, load, ids, area): (Share, Load, Vec<&str>, f64)| {
        let name = Name::Slabs(ids.into_iter().map(str::to_owned).collect(), kind);
        Entry { name, spread: Some((area, load)), load: load * area }
    };
    groups.into_iter().map(entry).collect()
}
