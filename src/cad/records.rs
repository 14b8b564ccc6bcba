//! A DXF file's pairs of a group code and a value, and the handles of its records.

use std::fmt::{self, Display};

use crate::geometry::{Point, tidy};

#[derive(Clone, Copy)]
pub struct Handle(pub u32);

impl Handle {
    pub const NONE: Handle = Handle(0);
    /// Those below this are for the records that others point to before they are written.
    const FIRST_FREE: u32 = 0x20;
}

impl Display for Handle {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:X}", self.0)
    }
}

#[derive(Default)]
pub struct Records {
    pub text: String,
    handles: u32,
}

impl Records {
    pub fn put(&mut self, code: u16, value: impl Display) -> &mut Self {
        self.text += &format!("{code:>3}\r\n{value}\r\n");
        self
    }

    pub fn put_all(&mut self, pairs: &[(u16, &str)]) -> &mut Self {
        pairs.iter().fold(self, |records, (code, value)| records.put(*code, value))
    }

    /// To six decimals.
    pub fn real(&mut self, code: u16, value: f64) -> &mut Self {
        self.put(code, tidy(value) + 0.0)
    }

    pub fn point(&mut self, code: u16, Point { x, y }: Point) -> &mut Self {
        self.real(code, x).real(code + 10, y)
    }

    pub fn next_handle(&mut self) -> Handle {
        self.handles += 1;
        Handle(Handle::FIRST_FREE + self.handles)
    }

    /// Starts a record, and gives its handle.
    pub fn start(&mut self, kind: &str, owner: Handle) -> Handle {
        let handle = self.next_handle();
        self.put(0, kind).put(if kind == "DIMSTYLE" { 105 } else { 5 }, handle).put(330, owner);
        handle
    }

    pub fn section<T>(&mut self, name: &str, fill: impl FnOnce(&mut Self) -> T) -> T {
        self.put(0, "SECTION").put(2, name);
        let made = fill(self);
        self.put(0, "ENDSEC");
        made
    }
}
