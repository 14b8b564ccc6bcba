//! Outputs as files: their names, and writing them. The command line and the page share it.

pub mod drawings;
pub mod files;
pub mod fresh;
pub mod register;

use std::path::{Path, PathBuf};

use crate::archive::Archived;
use crate::error::Error;
use crate::text::{Text, text};

pub const CHECKED: &str = ".checked.xlsx";
pub const REGISTER: &str = ".register.xlsx";

/// Tells the user of a file that had to make way for an output.
pub type Notify<'a> = &'a dyn Fn(&Text);

/// A workbook, and the path of its outputs without their endings.
#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub input: PathBuf,
    pub stem: PathBuf,
}

impl Task {
    /// With outputs of the workbook's name, in `folder` or else beside it.
    pub fn of(input: &Path, folder: Option<&Path>) -> Self {
        let folder = folder.or(input.parent()).unwrap_or(Path::new("."));
        Self { input: input.to_owned(), stem: folder.join(input.file_stem().unwrap_or_default()) }
    }

    pub fn output(&self, ending: &str) -> PathBuf {
        let mut path = self.stem.clone().into_os_string();
        path.push(ending);
        path.into()
    }
}

pub fn save(path: &Path, bytes: Result<Vec<u8>, Error>, notify: Notify) -> Result<Text, Text> {
    let failed = |error: Error| {
        text!(
            "{path} was not made: {error}",
            "تعذّر إنشاء {path}: {error}",
            path = files::shown(path),
            error = error.to_string()
        )
    };
    files::write(path, &bytes.map_err(failed)?, notify)?;
    Ok(text!("Wrote {path}", "كُتب الملف {path}", path = files::shown(path)))
}

/// An earlier book must not be taken for a current one; but it may be signed, so it is never deleted.
pub fn mark_outdated(book: &Path) -> Option<Result<Text, Text>> {
    files::open(book, |bytes| Ok(Archived::open(&bytes)?)).ok()?;
    Some(match files::set_aside(book, "outdated") {
        Ok(aside) => {
            Ok(text!("The earlier book is now {path}.", "صار اسم المذكرة السابقة {path}.", path = files::shown(&aside)))
        }
        Err(_) => Err(text!(
            "{path} is an earlier book. Do not use it.",
            "الملف {path} مذكرة سابقة، فلا تعتمدها.",
            path = files::shown(book)
        )),
    })
}
