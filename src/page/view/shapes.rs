//! Shapes as SVG takes them, with y running down.

use serde_json::{Value, json};

use crate::drawing::Scene;
use crate::geometry::{Point, Rectangle};
use crate::picture::{self, add_path};

/// From y running up to y running down, or back.
pub fn upright(point: Point) -> Point {
    Point { x: point.x, y: -point.y }
}

pub fn pair(point: Point) -> [f64; 2] {
    [point.x, point.y].map(|figure| (figure * 100.0).round() / 100.0)
}

pub fn corners(Rectangle { low, high }: Rectangle) -> [f64; 4] {
    let ([x1, y1], [x2, y2]) = (pair(low), pair(high));
    [x1, y1, x2, y2]
}

pub fn scene(scene: &Scene) -> Value {
    let shapes = picture::runs(scene).map(|alike| {
        let mut d = String::new();
        alike.iter().for_each(|shape| add_path(shape.points.iter().copied().map(upright), shape.is_closed, &mut d));
        let pen = alike[0].pen.map(|pen| json!({"width": pen.width, "grey": pen.grey, "dash": pen.dash.lengths()}));
        json!({"d": d, "fill": alike[0].fill, "pen": pen})
    });
    let lettering = scene.lettering.iter().map(|one| {
        let at = pair(upright(one.place.centre()));
        json!({"text": one.text, "at": at, "size": one.size, "turned": one.is_turned, "bold": one.is_bold})
    });
    let is_empty = scene.shapes.is_empty() && scene.lettering.is_empty();
    json!({
        "bounds": (!is_empty).then(|| corners(Rectangle::around(scene.bounds().corners().map(upright)))),
        "shapes": shapes.collect::<Value>(),
        "lettering": lettering.collect::<Value>(),
    })
}
