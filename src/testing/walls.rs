//! Rows of `Walls` for the tests, so that each types only what it is about.

/// The sheet with its usual columns.
pub const WALLS: &str = "[Walls]\nID|X1|Y1|X2|Y2|Thickness|Material\n";

/// S, N, W and E, round a rectangle with a corner at the origin. `rest` holds the cells after the coordinates.
pub fn box_rows(size: (f64, f64), rest: &str) -> String {
    named_box(["S", "N", "W", "E"], size, rest)
}

/// The same with other IDs.
pub fn named_box([south, north, west, east]: [&str; 4], (x, y): (f64, f64), rest: &str) -> String {
    let ends = [(south, 0.0, 0.0, x, 0.0), (north, 0.0, y, x, y), (west, 0.0, 0.0, 0.0, y), (east, x, 0.0, x, y)];
    ends.map(|(id, x1, y1, x2, y2)| format!("{id} | {x1} | {y1} | {x2} | {y2} | {rest}\n")).concat()
}
