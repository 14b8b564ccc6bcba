//! A drawing's layers, unit and plans, picked on a picture of it.

use std::path::Path;

use serde::Deserialize;
use serde_json::{Value, json};

use super::folders::{self, Kind, entry};
use super::making::Notices;
use super::view::{Voice, shapes};
use crate::drawing::traced;
use crate::geometry::{Point, Rectangle};
use crate::import::{self, Choices, Import, Survey, Unit};
use crate::input::dxf::{self, Drawing};
use crate::outputs::{files, fresh};
use crate::picture;
use crate::text::{Text, text};

/// Of a crowded drawing, the picture has only the longest lines.
const MOST_LINES: usize = 60_000;
/// Of the picture, whatever the drawing's unit.
const SIDE: f64 = 100_000.0;

/// Whatever is absent is guessed.
#[derive(Deserialize)]
pub struct Picks {
    layers: Option<Vec<String>>,
    unit: Option<String>,
    /// For each storey from the lowest up, a box on the picture.
    plans: Option<Vec<[f64; 4]>>,
    /// In centimetres.
    thinnest: Option<u8>,
}

/// A drawing, and how it lies on its picture.
struct Pictured {
    drawing: Drawing,
    origin: Point,
    factor: f64,
}

impl Pictured {
    fn open(path: &Path) -> Result<Self, Text> {
        Kind::Drawing.require(path)?;
        let drawing = files::open(path, |bytes| dxf::read(&bytes))?;
        let bounds = Rectangle::around(lines(&drawing).flat_map(|(_, points)| points.iter().copied()));
        Ok(Self { origin: bounds.low, factor: SIDE / bounds.size().length().max(1e-6), drawing })
    }

    fn shown(&self, point: Point) -> Point {
        shapes::upright((point - self.origin) * self.factor)
    }

    /// In whole hundredths, which come back from the browser as they were sent.
    fn box_of(&self, window: Rectangle) -> [f64; 4] {
        shapes::corners(Rectangle::around(window.corners().map(|corner| self.shown(corner))))
    }

    fn window(&self, [x1, y1, x2, y2]: [f64; 4]) -> Rectangle {
        let corners = [Point { x: x1, y: y1 }, Point { x: x2, y: y2 }];
        Rectangle::around(corners.map(|corner| shapes::upright(corner) * (1.0 / self.factor) + self.origin))
    }
}

/// Each with its layer.
fn lines(drawing: &Drawing) -> impl Iterator<Item = (usize, &[Point])> {
    let straight = drawing.lines.iter().map(|line| (line.origin.layer, &line.ends[..]));
    straight.chain(drawing.curves.iter().map(|curve| (curve.origin.layer, &curve.points[..])))
}

pub fn drawing(path: &Path) -> Result<Value, Text> {
    let pictured = Pictured::open(path)?;
    let mut lines: Vec<(usize, &[Point])> = lines(&pictured.drawing).collect();
    lines.sort_by_cached_key(|(_, points)| {
        std::cmp::Reverse(Rectangle::around(points.iter().copied()).size().length().to_bits())
    });
    let mut paths = vec![(0_usize, String::new()); pictured.drawing.layers.len()];
    for (rank, (layer, points)) in lines.iter().enumerate() {
        paths[*layer].0 += 1;
        if rank < MOST_LINES {
            picture::add_path(points.iter().map(|point| pictured.shown(*point)), false, &mut paths[*layer].1);
        }
    }
    let layers = pictured.drawing.layers.iter().zip(paths).filter(|(_, (count, _))| *count > 0);
    let layers =
        layers.map(|(layer, (count, d))| json!({"name": layer.name, "off": layer.is_hidden, "lines": count, "d": d}));
    Ok(json!({
        "bounds": pictured.box_of(Rectangle::around(lines.iter().flat_map(|(_, points)| points.iter().copied()))),
        "layers": layers.collect::<Value>(),
    }))
}

/// What the picks and the guesses come to, and the walls that they give.
pub fn survey(path: &Path, picks: &Picks, voice: Voice) -> Result<Value, Text> {
    let pictured = Pictured::open(path)?;
    let (survey, choices) = guess(&pictured, picks)?;
    let (import, taken) = (trace(&pictured, picks, &survey, choices), survey.taken.iter());
    let unit = |unit: Unit| {
        let thickness = survey.all_units.iter().find(|(own, _)| *own == unit).map(|(_, thickness)| {
            voice.say(text!(
                "a usual wall is then {size} cm",
                "سماكة الجدار الغالبة {size} سم",
                size = thickness * 100.0
            ))
        });
        json!({"key": unit.key(), "name": voice.say(unit.label()), "note": thickness})
    };
    let plans = survey.all_plans.iter().map(|plan| {
        let [x, y] = [plan.size.x, plan.size.y].map(|side| format!("{side:.1}"));
        let size = text!("{x} m by {y} m", "{x} م في {y} م", x, y);
        json!({"box": pictured.box_of(plan.window), "title": plan.title, "size": voice.say(size)})
    });
    Ok(json!({
        "layers": survey.layers.iter().map(|layer| &*pictured.drawing.layers[*layer].name).collect::<Value>(),
        "unit": survey.unit.key(),
        "units": Unit::ALL.map(unit),
        "plans": plans.collect::<Value>(),
        "taken": picks.plans.clone().unwrap_or_else(|| taken.map(|plan| pictured.box_of(plan.window)).collect()),
        "doubt": doubt(&survey).map(|doubt| voice.say(doubt)),
        "obstacle": import.as_ref().err().map(|problem| voice.say(problem)),
        "storeys": import.as_ref().map_or(json!([]), |import| storeys(import, voice)),
        "notes": voice.list(import.map(|import| import.notes()).unwrap_or_default()),
    }))
}

pub fn write(path: &Path, picks: &Picks, name: &str, voice: Voice) -> Result<Value, Text> {
    let (pictured, notices) = (Pictured::open(path)?, Notices::default());
    let workbook = folders::new_workbook(files::folder_of(path), name)?;
    let (survey, choices) = guess(&pictured, picks)?;
    fresh::write_import(&trace(&pictured, picks, &survey, choices)?, &workbook, voice.0, &|notice| {
        notices.add(notice)
    })?;
    Ok(json!({"file": entry(&workbook, Kind::Workbook), "notices": notices.said(voice)}))
}

/// With no window, so that every plan is found.
fn guess(pictured: &Pictured, picks: &Picks) -> Result<(Survey, Choices), Text> {
    let choices = Choices {
        layers: picks.layers.clone().unwrap_or_default(),
        unit: Unit::ALL.into_iter().find(|unit| Some(unit.key()) == picks.unit.as_deref()),
        thinnest: picks.thinnest.map(|centimetres| f64::from(centimetres.clamp(7, 150)) / 100.0),
        ..Choices::default()
    };
    Ok((import::survey(&pictured.drawing, &choices)?, choices))
}

fn doubt(survey: &Survey) -> Option<Text> {
    match survey.doubt? {
        import::Doubt::Layer => Some(text!(
            "More than one layer could hold the walls. Check the choice.",
            "قد تكون الجدران في أكثر من طبقة، فتأكد من الاختيار."
        )),
        import::Doubt::Unit => {
            Some(text!("The drawing's unit is not clear. Check the choice.", "لم تتضح واحدة الرسم، فتأكد من الاختيار."))
        }
        import::Doubt::NoWalls | import::Doubt::Plans => None,
    }
}

/// The user sees every guess on the picture, so each counts as a choice.
fn trace(pictured: &Pictured, picks: &Picks, guessed: &Survey, choices: Choices) -> Result<Import, Text> {
    let drawing = &pictured.drawing;
    if guessed.all_plans.is_empty() {
        return Err(text!(
            "No bearing wall was found. A wall must be drawn by both its faces. Try other layers, another unit or thinner walls.",
            "لم يُعثر على جدار حامل. يجب أن يُرسم الجدار بوجهيه. جرّب طبقات أخرى أو واحدة أخرى أو سماكة أصغر."
        ));
    }
    let found = |own: [f64; 4]| guessed.all_plans.iter().find(|plan| pictured.box_of(plan.window) == own);
    let window = |own: &[f64; 4]| found(*own).map_or_else(|| pictured.window(*own), |plan| plan.window);
    let windows: Vec<Rectangle> = match &picks.plans {
        Some(boxes) => boxes.iter().map(window).collect(),
        None => guessed.taken.iter().map(|plan| plan.window).collect(),
    };
    if windows.is_empty() {
        return Err(text!(
            "Pick the plan of each storey, from the lowest up.",
            "اختر مسقط كل طابق، من الأدنى إلى الأعلى."
        ));
    }
    let layers = guessed.layers.iter().map(|layer| drawing.layers[*layer].name.clone()).collect();
    let choices = Choices { layers, unit: Some(guessed.unit), windows, ..choices };
    let mut survey = import::survey(drawing, &choices)?;
    for plan in &mut survey.taken {
        plan.level = guessed.all_plans.iter().find(|own| own.window == plan.window).and_then(|own| own.level);
    }
    let mut import = Import::default();
    import.add(drawing, &survey, &choices).map(|()| import)
}

fn storeys(import: &Import, voice: Voice) -> Value {
    let storey = |(storey, ids): (&import::Storey, Vec<String>)| {
        let parts = traced(storey, &ids, picture::ROOM).into_iter().map(|(part, scene)| {
            let key = picture::key(part, &storey.tracing).map(|key| voice.say(key));
            json!({"colour": picture::colour(part), "key": key, "scene": shapes::scene(&scene)})
        });
        json!({"name": storey.name(), "parts": parts.collect::<Value>()})
    };
    import.storeys.iter().zip(import.wall_ids()).map(storey).collect()
}
