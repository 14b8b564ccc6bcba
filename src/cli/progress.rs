//! A line that says what long work is doing. It shows only on a terminal, and is wiped at the end.

use std::time::Duration;

use indicatif::ProgressBar;

use super::terminal;
use crate::text::{Text, Tongue};

const TICK: Duration = Duration::from_millis(120);

pub struct Progress {
    bar: ProgressBar,
    tongue: Tongue,
}

impl Progress {
    pub fn new(tongue: Tongue, doing: impl Into<Text>) -> Self {
        let tongue = if terminal::needs_english(tongue) { Tongue::English } else { tongue };
        let progress = Self { bar: ProgressBar::new_spinner(), tongue };
        progress.bar.enable_steady_tick(TICK);
        progress.say(doing.into());
        progress
    }

    pub fn say(&self, doing: Text) {
        self.bar.set_message(doing.get(self.tongue).to_owned());
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
