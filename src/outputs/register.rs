//! The register of the books under a folder.

use std::path::{Path, PathBuf};

use super::{REGISTER, files};
use crate::archive::register::{self, Entry, Summary};
use crate::text::{Text, Tongue, text};

pub struct Register {
    pub bytes: Vec<u8>,
    /// What to say once it is written.
    pub lines: Vec<Text>,
    /// How many books have another verdict now.
    pub changed: usize,
}

pub fn usual_path(folder: &Path) -> PathBuf {
    folder.join(format!("books{REGISTER}"))
}

/// Its links start from `output`, where it is to be written.
pub fn compile(folder: &Path, output: &Path, recheck: bool, tongue: Tongue) -> Result<Register, Text> {
    let mut found = Vec::new();
    find_books(folder, &mut found).map_err(|problem| files::with_path(folder, &problem))?;
    let (mut entries, mut lines, mut changes) = (Vec::new(), Vec::new(), Vec::new());
    for (path, listed) in found {
        let bytes = listed.and_then(|()| files::read(&path).map_err(|(problem, _)| problem));
        let summary = bytes.and_then(|bytes| Summary::of(&bytes, recheck));
        changes.extend(summary.as_ref().ok().and_then(Summary::change).map(|change| files::with_path(&path, &change)));
        if summary.is_err() && path.file_name().is_some_and(|name| name.to_string_lossy().contains(".drawings.")) {
            continue;
        }
        lines.extend(summary.as_ref().err().map(|problem| files::with_path(&path, problem)));
        entries.push(Entry { link: link(files::folder_of(output), &path), summary });
    }
    let bytes = register::write(&entries, tongue).map_err(|error| Text::same(error.to_string()))?;
    let (unread, path) = (lines.len(), files::shown(output));
    lines.push(text!(
        "Wrote {path}. Books: {books}. Not read: {unread}.",
        "كُتب الملف {path}. عدد المذكرات: {books}. ما تعذّرت قراءته: {unread}.",
        path,
        books = entries.len() - unread,
        unread
    ));
    let changed = changes.len();
    lines.extend(changes);
    lines.extend(
        recheck.then(|| {
            text!("Verdicts that have changed: {changed}.", "عدد المذكرات التي تغيّر حكمها: {changed}.", changed)
        }),
    );
    Ok(Register { bytes, lines, changed })
}

/// Adds each PDF under a folder, and each inner folder that cannot be listed. Links to folders are
/// not followed, since they may form a loop.
fn find_books(folder: &Path, found: &mut Vec<(PathBuf, Result<(), Text>)>) -> Result<(), Text> {
    let listing = folder.read_dir().and_then(Iterator::collect::<std::io::Result<Vec<_>>>);
    let mut entries = listing.map_err(|error| files::unreadable_folder(&error))?;
    entries.sort_by_key(std::fs::DirEntry::file_name);
    for entry in entries {
        let path = entry.path();
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            if let Err(problem) = find_books(&path, found) {
                found.push((path, Err(problem)));
            }
        } else if files::has_extension(&path, "pdf") && path.is_file() {
            found.push((path, Ok(())));
        }
    }
    Ok(())
}

/// Relative where it can be, so that the links still work when the archive is moved with its register.
fn link(from: &Path, to: &Path) -> String {
    let [from, to] = [from, to].map(|path| std::path::absolute(path).unwrap_or_else(|_| path.to_owned()));
    let [from, to] = [&from, &to].map(|path| without_steps_back(path));
    let shared = from.components().zip(to.components()).take_while(|(a, b)| a == b).count();
    if shared == 0 {
        return files::shown(&to);
    }
    let up = from.components().skip(shared).map(|_| "..".into());
    let down = to.components().skip(shared).map(|part| part.as_os_str().to_string_lossy());
    up.chain(down).collect::<Vec<_>>().join("/")
}

fn without_steps_back(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for part in path.components() {
        match part {
            std::path::Component::ParentDir => _ = plain.pop(),
            _ => plain.push(part),
        }
    }
    plain
}
