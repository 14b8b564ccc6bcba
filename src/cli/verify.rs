//! `jidar verify`

use std::path::Path;

use super::{Exit, Outcome, arguments, files, terminal};
use crate::archive::{self, Archived};
use crate::text::{Language, Tongue};

pub fn run(arguments: &arguments::Verify) -> Outcome {
    one(&arguments.book, arguments.lang.map(Tongue::from))
}

pub fn one(path: &Path, tongue: Option<Tongue>) -> Outcome {
    let (comparison, style) = files::open(path, |bytes| {
        let book = Archived::open(&bytes)?;
        Ok((archive::verify(&bytes, &book)?, book.settings.style()))
    })?;
    let of_book = style.and_then(|style| match style.language {
        Language::Arabic => Some(Tongue::Arabic),
        Language::English => Some(Tongue::English),
        Language::Both => None,
    });
    terminal::tell(&comparison.lines, tongue.or(of_book));
    Ok(if comparison.is_same { Exit::Passed } else { Exit::Failed })
}
