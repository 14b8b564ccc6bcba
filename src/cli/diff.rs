//! `jidar diff`

use super::{Exit, Outcome, arguments, files, terminal};
use crate::archive::{self, Side};
use crate::text::Tongue;

pub fn run(arguments: &arguments::Diff) -> Outcome {
    let [old, new] = [&arguments.old, &arguments.new].map(|path| files::open(path, |bytes| Side::open(&bytes)));
    let (old, new) = (old?, new?);
    let comparison = archive::changes(&old, &new);
    terminal::tell(&comparison.lines, arguments.lang.map(Tongue::from).or(new.tongue).or(old.tongue));
    Ok(if comparison.is_same { Exit::Passed } else { Exit::Failed })
}
