//! Puts each opening in its wall, whether it names the wall or gives a place in the plan.

use super::structure::{Structure, WallStorey};
use crate::diagnostic::Diagnostics;
use crate::geometry::{Point, Stretch, TOLERANCE};
use crate::model::{Opening, OpeningPlace, Project};
use crate::text::text;

/// An opening's centre may be typed on a face, and that of another storey's wall: so far past it, in metres.
const BESIDE: f64 = 0.15;

#[derive(Clone, Copy, Debug)]
pub struct Hole {
    /// Index into the project's openings.
    pub opening: usize,
    pub stretch: Stretch,
    pub sill: f64,
    pub height: f64,
}

impl Hole {
    pub fn is_door(&self) -> bool {
        self.sill <= TOLERANCE
    }
}

pub fn place(project: &Project, structure: &mut Structure, plan_is_whole: bool, diagnostics: &mut Diagnostics) {
    for (index, opening) in project.openings.iter().enumerate() {
        let found: Vec<_> = opening.storeys.iter().map(|storey| find(structure, opening, storey)).collect();
        if let (OpeningPlace::InPlan { centre, is_named, .. }, true) = (&opening.place, plan_is_whole) {
            // A blank end of its storeys stops where the wall does.
            let first = if is_named[0] { Some(0) } else { found.iter().position(Option::is_some) };
            let last = if is_named[1] { Some(found.len() - 1) } else { found.iter().rposition(Option::is_some) };
            let (first, last) = (first.or(last).unwrap_or(0), last.or(first).unwrap_or(0));
            if let Some(absent) = (first..=last).find(|&at| found[at].is_none()) {
                let storey = opening.storeys.lowest + absent;
                diagnostics.error(
                    centre.cell,
                    text!(
                        "No wall that the row may mean passes through {point} in {storey}.",
                        "لا يمر بالنقطة {point} في {storey} جدار يطابق هذا السطر.",
                        point = project.point(centre.value),
                        storey = project.storeys[storey].text()
                    ),
                    text!(
                        "Give the opening's centre, in metres, and the storeys in which its wall stands.",
                        "أدخل مركز الفتحة بالمتر، والطوابق التي يوجد فيها جدارها."
                    ),
                );
                diagnostics.mark(storey, centre.value);
            }
        }
        for (wall, stretch) in found.into_iter().flatten() {
            let outer = structure.outer_stretch(&structure.walls[wall]);
            add(project, &mut structure.walls[wall], (index, stretch), outer, diagnostics);
        }
    }
    structure.walls.iter_mut().for_each(|wall| wall.openings.sort_by(|a, b| a.stretch.from.total_cmp(&b.stretch.from)));
}

fn find(structure: &Structure, opening: &Opening, storey: usize) -> Option<(usize, Stretch)> {
    let width = opening.width.value;
    match &opening.place {
        OpeningPlace::OnWall { wall: id, position } => {
            let wall = structure.named(id, storey)?;
            Some((wall.index, wall.part(id)?.span(position.value, width)))
        }
        OpeningPlace::InPlan { centre, wall: id, .. } => {
            let centre: Point = centre.value;
            let stretch = |wall: &WallStorey| Stretch::around(wall.axis.along(centre), width);
            let overhang = |wall: &WallStorey| width - stretch(wall).within(wall.axis.whole()).length();
            let cost = |wall: &&WallStorey| wall.axis.distance(centre) + overhang(wall);
            let near = structure
                .walls_near(storey, centre.into(), BESIDE)
                .filter(|wall| id.as_ref().is_none_or(|id| wall.part(id).is_some()));
            let through = near.filter(|wall| wall.axis.distance(centre) <= wall.thickness / 2.0 + BESIDE);
            through.min_by(|a, b| cost(a).total_cmp(&cost(b))).map(|wall| (wall.index, stretch(wall)))
        }
    }
}

fn add(
    project: &Project,
    wall: &mut WallStorey,
    (index, stretch): (usize, Stretch),
    outer: Stretch,
    diagnostics: &mut Diagnostics,
) {
    let opening = &project.openings[index];
    let top = opening.sill + opening.height.value;
    if top > wall.height + TOLERANCE {
        diagnostics.error(
            opening.height.cell,
            text!(
                "The opening's top is {top} m above the floor, in a storey of {height} m.",
                "أعلى الفتحة يرتفع {top} m عن الأرضية، وارتفاع الطابق {height} m.",
                top,
                height = wall.height
            ),
            text!("Check its height and its sill.", "دقّق ارتفاع الفتحة وجلستها."),
        );
    }
    let typed = wall.parts.iter().map(|part| part.span(0.0, project.walls[part.row].length()));
    let room = typed.fold(wall.axis.whole(), Stretch::joined).within(outer.joined(wall.axis.whole()));
    let within = stretch.within(wall.axis.whole());
    let past = (stretch.to - room.to).max(room.from - stretch.from);
    let (problem, cure) = if past > TOLERANCE || within.length() < TOLERANCE {
        let problem = text!(
            "The opening runs {past} m past the end of wall {id}, which is {length} m long.",
            "تتجاوز الفتحة نهاية الجدار {id} بمقدار {past} m، وطوله {length} m.",
            past = crate::geometry::tidy(stretch.length() - within.length()),
            id = wall.id_at(stretch.middle()),
            length = wall.axis.length
        );
        let cure = match opening.place {
            OpeningPlace::OnWall { .. } => text!(
                "Measure its position from the wall's first point to its near edge.",
                "قِس الموضع من النقطة الأولى للجدار إلى الحافة القريبة للفتحة."
            ),
            OpeningPlace::InPlan { .. } => text!("Check its centre and its width.", "دقّق مركز الفتحة وعرضها."),
        };
        (problem, cure)
    } else if let Some(other) = wall.openings.iter().find(|other| other.stretch.within(stretch).length() > 1e-6) {
        let problem = text!(
            "The opening overlaps, in plan, the one at {place}.",
            "تتداخل الفتحة في المسقط مع الفتحة المدخلة في {place}.",
            place = project.place(project.openings[other.opening].cell)
        );
        (
            problem,
            text!(
                "Move it, or give the two as one opening that takes in both.",
                "غيّر موضعها، أو أدخل الفتحتين فتحةً واحدة تشملهما."
            ),
        )
    } else {
        let sill = if opening.sill <= TOLERANCE { 0.0 } else { opening.sill };
        let height = opening.height.value.min(wall.height - sill);
        return wall.openings.push(Hole { opening: index, stretch: within, sill, height });
    };
    diagnostics.error(opening.place.cell(), problem, cure);
    diagnostics.mark(wall.storey, wall.axis.at(stretch.middle()));
}

impl WallStorey {
    /// The row of `Lintels` that serves one of its openings, with its index.
    pub fn lintel_over<'a>(
        &self,
        project: &'a Project,
        hole: &Hole,
    ) -> Option<(usize, &'a crate::model::supports::Lintel)> {
        crate::model::narrowest(&project.supports.lintels, |lintel| {
            let widest = lintel.widest.or(f64::INFINITY);
            let breadth = lintel.reach.over(self.id_at(hole.stretch.middle()), self.storey)?;
            crate::calc::at_most(hole.stretch.length(), widest).then(|| breadth.up_to(widest))
        })
    }
}
