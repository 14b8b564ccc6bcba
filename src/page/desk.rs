//! The workbooks that are open, each as it was last checked.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError, RwLock, RwLockReadGuard};
use std::time::{Duration, Instant, SystemTime};

use super::folders::Kind;
use super::locked;
use super::view::changes::{Changes, Standing};
use crate::findings::Verdict;
use crate::outputs::files;
use crate::results::Results;
use crate::text::{Text, text};
use crate::{remedies, seal};

/// One that has dropped out is checked again when it is next asked for.
const MOST_OPEN: usize = 4;
const LOOK_EVERY: Duration = Duration::from_millis(20);
const LONGEST_WAIT: Duration = Duration::from_secs(4);
/// For this long, a file that is absent or cannot be read is taken to be in the middle of a save.
const LONGEST_SAVE: Duration = Duration::from_millis(700);

pub struct Desk {
    /// The last used comes last.
    open: Mutex<Vec<(PathBuf, Arc<Checked>)>>,
    /// Remedies are sought for one save at a time, on threads that leave a core for the next save.
    seekers: Mutex<rayon::ThreadPool>,
}

pub struct Checked {
    pub revision: String,
    pub changes: Option<Changes>,
    results: RwLock<Results>,
    has_remedies: Mutex<bool>,
    /// Of the last revision that could be used, which may be this one.
    standing: Option<Arc<Standing>>,
}

impl Checked {
    pub fn results(&self) -> RwLockReadGuard<'_, Results> {
        self.results.read().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn wants_remedies(&self) -> bool {
        !*locked(&self.has_remedies)
    }
}

impl Desk {
    pub fn new() -> std::io::Result<Self> {
        let threads = std::thread::available_parallelism().map_or(1, |cores| (cores.get() - 1).max(1));
        let seekers = rayon::ThreadPoolBuilder::new().num_threads(threads).build().map_err(std::io::Error::other)?;
        Ok(Self { open: Mutex::default(), seekers: Mutex::new(seekers) })
    }

    /// The workbook as it is now.
    pub fn check(&self, path: &Path) -> Result<Arc<Checked>, Text> {
        Kind::Workbook.require(path)?;
        let start = Instant::now();
        loop {
            let read = files::read(path);
            let revision = revision_of(&read);
            if let Some(known) = self.find(path, &revision) {
                return Ok(known);
            }
            let results = files::check_read(read);
            if !results.tables.is_empty() || start.elapsed() > LONGEST_SAVE {
                return Ok(self.keep(path, revision, results));
            }
            std::thread::sleep(2 * LOOK_EVERY);
        }
    }

    /// The revision that a page shows, unless a save has replaced it.
    pub fn at(&self, path: &Path, revision: &str) -> Result<Arc<Checked>, Text> {
        let checked = self.find(path, revision).map_or_else(|| self.check(path), Ok)?;
        Some(checked)
            .filter(|checked| checked.revision == revision)
            .ok_or_else(|| text!("The workbook has been saved again.", "حُفظ المصنف من جديد."))
    }

    pub fn with_remedies(&self, path: &Path, revision: &str) -> Result<Arc<Checked>, Text> {
        let seekers = locked(&self.seekers);
        // Only now, so that the saves which were replaced while they waited cost nothing.
        let checked = self.at(path, revision)?;
        if checked.wants_remedies() {
            let found = seekers.install(|| remedies::seek(&checked.results()));
            found.attach(&mut checked.results.write().unwrap_or_else(PoisonError::into_inner));
            *locked(&checked.has_remedies) = true;
        }
        Ok(checked)
    }

    fn find(&self, path: &Path, revision: &str) -> Option<Arc<Checked>> {
        let mut open = locked(&self.open);
        let at = open.iter().position(|(own, checked)| own == path && checked.revision == revision)?;
        open[at..].rotate_left(1);
        open.last().map(|(_, checked)| Arc::clone(checked))
    }

    fn keep(&self, path: &Path, revision: String, results: Results) -> Arc<Checked> {
        let standing = (results.verdict() != Verdict::Invalid).then(|| Arc::new(Standing::of(&results)));
        let mut open = locked(&self.open);
        let earlier = open.iter().position(|(own, _)| own == path).map(|at| open.remove(at).1);
        let checked = match earlier {
            // Another page has just checked the same save.
            Some(earlier) if earlier.revision == revision => earlier,
            _ => {
                let before = earlier.and_then(|earlier| earlier.standing.clone());
                Arc::new(Checked {
                    revision,
                    changes: before.as_ref().zip(standing.as_ref()).map(|(before, now)| now.since(before)),
                    has_remedies: Mutex::new(results.verdict() != Verdict::Fail),
                    results: RwLock::new(results),
                    standing: standing.or(before),
                })
            }
        };
        open.push((path.to_owned(), Arc::clone(&checked)));
        if open.len() > MOST_OPEN {
            open.remove(0);
        }
        checked
    }
}

/// Names a workbook's bytes, or the reason that there are none.
pub fn revision_of(read: &Result<Vec<u8>, (Text, Text)>) -> String {
    revision(read.as_deref().unwrap_or_else(|(problem, _)| problem.en.as_bytes()))
}

pub fn revision(bytes: &[u8]) -> String {
    seal::digest(&[bytes])
}

/// Whether the workbook has left the revision that a page shows. With none, it only lets the time pass.
///
/// The file's size and time tell when to look, on a network folder too. Its bytes decide, and are read at the start of
/// every wait, so a save that keeps both is seen as well.
pub fn wait(path: &Path, revision: Option<&str>) -> Result<bool, Text> {
    let Some(revision) = revision else {
        std::thread::sleep(LONGEST_WAIT);
        return Ok(false);
    };
    Kind::Workbook.require(path)?;
    let (start, mut seen) = (Instant::now(), None);
    while start.elapsed() < LONGEST_WAIT {
        let stamp = files::stamp(path);
        if seen.replace(stamp) != Some(stamp) && revision_of(&files::read(path)) != revision {
            return Ok(true);
        }
        std::thread::sleep(LOOK_EVERY);
    }
    Ok(false)
}

/// When a file was last written, as the browser counts time.
pub fn milliseconds(path: &Path) -> Option<u64> {
    files::stamp(path)?.1.duration_since(SystemTime::UNIX_EPOCH).ok()?.as_millis().try_into().ok()
}
