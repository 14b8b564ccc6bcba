//! Whether any page is open. Each keeps a request waiting, which a browser lets even a hidden tab do.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

use crate::text::{Text, text};

/// Time is counted in looks and not by the clock, which runs on while the computer sleeps.
const LOOK_EVERY: Duration = Duration::from_millis(100);
const LOOKS_FOR_A_BROWSER_TO_START: usize = 1200;
const LOOKS_FOR_A_PAGE_TO_RELOAD: usize = 50;

#[derive(Default)]
pub struct Presence {
    begun: AtomicUsize,
    ended: AtomicUsize,
}

impl Presence {
    /// `work` must not panic.
    pub fn during<T>(&self, work: impl FnOnce() -> T) -> T {
        self.begun.fetch_add(1, SeqCst);
        let done = work();
        self.ended.fetch_add(1, SeqCst);
        done
    }

    pub fn wait_until_opened(&self) -> Result<(), Text> {
        for _ in 0..LOOKS_FOR_A_BROWSER_TO_START {
            if self.begun.load(SeqCst) > 0 {
                return Ok(());
            }
            std::thread::sleep(LOOK_EVERY);
        }
        Err(text!(
            "No browser opened the page. It needs Chrome, Edge or Firefox.",
            "لم تُفتح الصفحة في أي متصفح، وهي تحتاج إلى Chrome أو Edge أو Firefox."
        ))
    }

    pub fn wait_until_closed(&self) {
        let mut quiet_looks = 0;
        while quiet_looks < LOOKS_FOR_A_PAGE_TO_RELOAD {
            let ended = self.ended.load(SeqCst);
            std::thread::sleep(LOOK_EVERY);
            quiet_looks = if self.begun.load(SeqCst) == ended { quiet_looks + 1 } else { 0 };
        }
    }
}
