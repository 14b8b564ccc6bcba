//! Where the rows of `Slabs` put their slabs, and what they leave bare.

mod asking;

use std::sync::Arc;

use super::bare::{self, BareFloor, Bareness};
use super::bearings::{self, ALONG};
use super::{SlabStorey, Spanning, snapping};
use crate::diagnostic::Diagnostics;
use crate::geometry::{Axis, Direction, Index, Point, Polygon, TOLERANCE};
use crate::model::{Breadth, Project, Slab, SlabPlace, Span, narrowest};
use crate::plan::members::{Carrier, Member, Members};
use crate::plan::structure::Structure;
use crate::text::text;

/// In metres: walls that leave a smaller gap are taken to have been meant to close. Where rooms are roofed by a
/// typical row a missed one would pass unseen, so wider gaps are looked at too.
const GAP: f64 = 1.5;
const GAP_UNDER_TYPICAL_ROW: f64 = 6.0;

/// What lies over one storey.
#[derive(Default)]
pub struct Ceiling {
    /// Each with its outline before any hole was cut in it.
    pub slabs: Vec<(SlabStorey, Polygon)>,
    pub voids: Vec<Polygon>,
    pub bare: Vec<BareFloor>,
}

struct Finder<'a> {
    project: &'a Project,
    structure: &'a Structure,
    members: &'a Members<'a>,
    storey: usize,
    /// What bearing walls and beams close in.
    rooms: Vec<Polygon>,
    ceiling: Ceiling,
    diagnostics: &'a mut Diagnostics,
}

impl Ceiling {
    pub fn find(
        project: &Project,
        structure: &Structure,
        members: &Members,
        (rows, storey): (&[Arc<Slab>], usize),
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let rooms = members.close_in(|member| member.bears);
        let mut finder = Finder { project, structure, members, storey, rooms, ceiling: Self::default(), diagnostics };
        let voids = project.voids.iter().filter(|void| void.storeys.contains(storey));
        finder.ceiling.voids = voids.filter_map(|void| Some(finder.outline(&void.place)?.1)).collect();
        let (typical, placed): (Vec<&Arc<Slab>>, Vec<&Arc<Slab>>) = rows
            .iter()
            .filter(|row| row.storeys.contains(storey))
            .partition(|row| matches!(row.place, SlabPlace::Typical));
        let covered = finder.lay_placed(&placed);
        let typical = narrowest(&typical, |row| Some(Breadth::default().over_storeys(row.storeys)));
        finder.lay_typical(typical.map(|(_, &row)| row), covered);
        for own in finder.ceiling.slabs.chunk_by_mut(|a, b| Arc::ptr_eq(&a.0.row, &b.0.row)).filter(|own| own.len() > 1)
        {
            own.iter_mut().zip(1..).for_each(|((slab, _), room)| slab.room = Some(room));
        }
        finder.ceiling
    }
}

impl Finder<'_> {
    /// As it was typed, and on the centre lines.
    fn outline(&mut self, place: &SlabPlace) -> Option<(Polygon, Polygon)> {
        match place {
            SlabPlace::Outline(corners) => {
                let typed = Polygon::of(corners.iter().copied());
                Some((typed.clone(), snapping::to_centre_lines(self.members, &typed)))
            }
            SlabPlace::Room(point) => self.room_at(*point).map(|room| (room.clone(), room)),
            SlabPlace::Typical => None,
        }
    }

    /// Gives the area that each row claims.
    fn lay_placed(&mut self, rows: &[&Arc<Slab>]) -> Vec<Polygon> {
        let found: Vec<_> = rows
            .iter()
            .filter_map(|&row| self.outline(&row.place).map(|(typed, on_lines)| (row, typed, on_lines)))
            .collect();
        let index = Index::of(found.iter().map(|one| one.2.bounds));
        for (at, (row, typed, outline)) in found.iter().enumerate() {
            let is_room = |row: &Slab| matches!(row.place, SlabPlace::Room(_));
            // A row that names a room takes what the rows with corners leave of it.
            let comes_first = |other: usize| (is_room(found[other].0), other) < (is_room(row), at);
            let earlier: Vec<_> = index
                .near(outline.bounds, 0.0)
                .into_iter()
                .filter(|&other| comes_first(other))
                .map(|other| &found[other])
                .collect();
            let mut rest = outline.without(earlier.iter().map(|other| &other.2));
            rest.retain(|piece| piece.slimness() > TOLERANCE);
            let clashes = |other: &&&(&Arc<Slab>, Polygon, Polygon)| {
                (is_room(other.0) == is_room(row) || rest.is_empty())
                    && other.2.overlaps(outline, TOLERANCE)
                    && other.1.overlaps(typed, TOLERANCE)
            };
            if let Some((other, ..)) = earlier.iter().find(clashes) {
                self.diagnostics.error(
                    row.cell,
                    text!(
                        "Slab {id} overlaps slab {other}.",
                        "البلاطة {id} تتداخل مع البلاطة {other}.",
                        id = row.id,
                        other = other.id
                    ),
                    text!("Check their places and storeys.", "دقّق موضعيهما وطوابقهما."),
                );
                self.diagnostics.mark(self.storey, outline.inner_point());
                continue;
            }
            let laid = self.ceiling.slabs.len();
            for panel in rest {
                if let Err(gap) = self.lay(row, panel) {
                    self.report_gap(row, &gap);
                }
            }
            if laid == self.ceiling.slabs.len() && !self.diagnostics.has_errors() {
                self.diagnostics.warn(
                    row.cell,
                    text!(
                        "Slab {id} lies wholly in what is marked open in {storey}, and is left out there.",
                        "تقع البلاطة {id} بكاملها ضمن جزء مكشوف في {storey}، فلم تُحسب فيه.",
                        id = row.id,
                        storey = self.project.storeys[self.storey].text()
                    ),
                    text!("Check the storeys of the two rows.", "دقّق طوابق السطرين."),
                );
            }
        }
        found.into_iter().map(|one| one.2).collect()
    }

    /// Gives what is left of each room to the typical row, and records what even that leaves bare.
    fn lay_typical(&mut self, row: Option<&Arc<Slab>>, mut covered: Vec<Polygon>) {
        let (members, structure) = (self.members, self.structure);
        let has_slabs = row.is_some() || !covered.is_empty();
        let is_built = |member: &Member| !matches!(member.carrier, Carrier::Wall(wall) if bare::is_garden_wall(&structure.walls[wall]));
        let (unclosed, loose_ends) =
            members.nearly_close_in(is_built, if row.is_some() { GAP_UNDER_TYPICAL_ROW } else { GAP });
        let braced =
            if members.all.iter().all(|member| member.bears) { Vec::new() } else { members.close_in(|_| true) };

        for (areas, is_closed) in [(self.rooms.clone(), true), (Polygon::union(&braced), true), (unclosed, false)] {
            let index = Index::of(covered.iter().map(|area| area.bounds));
            for area in &areas {
                let over = index.near(area.bounds, 0.0).into_iter().map(|at| &covered[at]);
                for panel in area.without(over) {
                    let mut rest = panel.without(&self.ceiling.voids);
                    rest.retain(|piece| members.leave_floor_in(piece));
                    if rest.is_empty() {
                        continue;
                    }
                    let near = structure.walls_near(self.storey, panel.bounds, 2.0 * TOLERANCE);
                    let walls: Vec<_> = near.filter(|wall| wall.runs_along(&panel)).collect();
                    let loose = loose_ends.iter().find(|&&end| !is_closed && panel.covers(end, 2.0 * TOLERANCE));
                    let why = match row {
                        _ if walls.iter().any(|wall| {
                            bare::is_garden_wall(wall) && wall.line_loads(self.project).next().is_none()
                        }) =>
                        {
                            Bareness::Yard
                        }
                        Some(row) if self.lay(row, panel.clone()).is_ok() => continue,
                        None if bare::is_given_as_loads(self.project, &walls, has_slabs) => Bareness::GivenAsLoads,
                        _ => loose
                            .map_or(if row.is_some() { Bareness::Unsupported } else { Bareness::Uncovered }, |&end| {
                                Bareness::Unclosed(end)
                            }),
                    };
                    self.ceiling.bare.extend(rest.into_iter().map(|outline| BareFloor {
                        storey: self.storey,
                        outline,
                        why,
                    }));
                }
            }
            covered.extend(areas);
        }
    }

    /// Lays a slab over `panel`, less what is open. Fails with an edge that needs a support and has none.
    fn lay(&mut self, row: &Arc<Slab>, panel: Polygon) -> Result<(), Axis> {
        let x = row.typed_x.unwrap_or(Direction::X.unit());
        let spanning = match row.span.value {
            Span::X => Spanning::OneWay(x),
            Span::Y => Spanning::OneWay(x.left()),
            Span::Short => Spanning::OneWay(short_way(&panel)),
            Span::Cantilever => Spanning::Cantilever,
            Span::TwoWay | Span::Open => Spanning::TwoWay,
        };
        let mut slabs = Vec::new();
        for outline in panel.without(&self.ceiling.voids).into_iter().filter(|piece| piece.slimness() > TOLERANCE) {
            let (bearings, panel) = self.supports(spanning, &outline, &panel)?;
            let index = self.structure.slabs.len() + self.ceiling.slabs.len() + slabs.len();
            let (row, storey) = (row.clone(), self.storey);
            slabs.push((
                SlabStorey {
                    index,
                    row,
                    storey,
                    room: None,
                    outline,
                    spanning,
                    bearings,
                    parcels: Vec::new(),
                    lifts: Vec::new(),
                },
                panel,
            ));
        }
        self.ceiling.slabs.extend(slabs);
        Ok(())
    }

    /// The bearings of a slab, and the area over which they carry it.
    fn supports(
        &self,
        spanning: Spanning,
        outline: &Polygon,
        panel: &Polygon,
    ) -> Result<(Vec<bearings::Bearing>, Polygon), Axis> {
        let (bearings, gaps) = bearings::under(self.members, outline);
        let is_at_void =
            |gap: &Axis| self.ceiling.voids.iter().any(|void| void.covers(gap.at(gap.length / 2.0), TOLERANCE));
        let longest =
            |gaps: &mut dyn Iterator<Item = &Axis>| gaps.max_by(|a, b| a.length.total_cmp(&b.length)).copied();
        let (bearings, panel, gap) = match spanning {
            Spanning::Cantilever => (Vec::new(), outline, None),
            Spanning::TwoWay => {
                // A hole may have a free edge, as long as supports still lie round the slab's middle.
                let is_held = gaps.is_empty()
                    || Polygon::hull(bearings.iter().flat_map(|one| one.edge.ends())).covers(outline.centre(), 0.0);
                (bearings, outline, longest(&mut gaps.iter().filter(|gap| !is_at_void(gap) || !is_held)))
            }
            Spanning::OneWay(way) => {
                let needs_support = |gap: &&Axis| gap.direction.cross(way).abs() > ALONG;
                let cut = longest(&mut gaps.iter().filter(needs_support));
                match cut.map(|_| bearings::under(self.members, panel)) {
                    // Strips that a hole cuts hang on those beside it, if some of those reach each support.
                    Some((whole, gaps))
                        if whole.iter().all(|one| {
                            one.edge.direction.cross(way).abs() <= ALONG
                                || bearings.iter().any(|own| own.carrier == one.carrier)
                        }) =>
                    {
                        (whole, panel, longest(&mut gaps.iter().filter(needs_support)))
                    }
                    _ => (bearings, outline, cut),
                }
            }
        };
        gap.map_or(Ok((bearings, panel.clone())), Err)
    }
}

/// The direction in which an area is narrowest: x or y, unless it is clearly narrower square to one of its edges.
pub fn short_way(area: &Polygon) -> Point {
    let own = Direction::BOTH.map(|direction| (direction.unit(), area.extent(direction.unit()))).into_iter();
    let askew = area.edges().map(|edge| (edge.normal(), area.extent(edge.normal()) / 0.9));
    own.chain(askew).reduce(|a, b| if b.1 < a.1 - TOLERANCE { b } else { a }).map_or(Direction::X.unit(), |best| best.0)
}
