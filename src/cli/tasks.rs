//! Which workbooks `jidar report` is meant to read, and what their outputs are called.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::report::{CHECKED, Task};
use super::{arguments, files};
use crate::text::{Text, text};

const OUTPUTS: [&str; 4] = [CHECKED, super::design::DESIGNED, super::size::SIZED, crate::outputs::REGISTER];

pub fn list(arguments: &arguments::Report) -> Result<Vec<Task>, Text> {
    let mut inputs = Vec::new();
    for path in arguments.books.iter().flat_map(|path| matching(path)) {
        inputs.extend(if path.is_dir() { workbooks_in(&path)? } else { vec![path] });
    }
    let mut seen = HashSet::new();
    inputs.retain(|input| seen.insert(input.canonicalize().unwrap_or_else(|_| input.clone())));
    Ok(name_outputs(inputs, arguments.output.as_deref()))
}

/// What a name with `*` or `?` stands for, less lock files and outputs, since the shells of Windows do not expand it.
/// Any other name, and one that matches nothing, stands for itself.
pub fn matching(path: &Path) -> Vec<PathBuf> {
    let wild = path.to_str().filter(|name| name.contains(['*', '?']) && !path.exists());
    // Brackets are common in names, and mean nothing to Windows.
    let pattern = wild.map(|name| name.replace('[', "[[]"));
    let options = glob::MatchOptions { case_sensitive: false, ..glob::MatchOptions::new() };
    let found = pattern.and_then(|pattern| glob::glob_with(&pattern, options).ok()).into_iter().flatten();
    let found: Vec<PathBuf> = found
        .map(|one| one.unwrap_or_else(|unread| unread.path().to_owned()))
        .filter(|one| !is_passed_over(one))
        .collect();
    if found.is_empty() { vec![path.to_owned()] } else { found }
}

fn workbooks_in(folder: &Path) -> Result<Vec<PathBuf>, Text> {
    let unreadable = |error: std::io::Error| {
        text!(
            "{path} cannot be read: {error}",
            "تعذّرت قراءة {path}: {error}",
            path = files::shown(folder),
            error = error.to_string()
        )
    };
    let entries = folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(unreadable)?;
    paths.retain(|path| files::is_workbook(path) && !is_passed_over(path) && path.is_file());
    paths.sort();
    Ok(paths)
}

/// A lock file, a hidden file, or an output of ours, set aside or not.
fn is_passed_over(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_output = |ending: &&str| {
        name.ends_with(ending) || name.contains(&format!("{}{}", ending.trim_end_matches("xlsx"), files::KEPT))
    };
    name.starts_with(['~', '.']) || OUTPUTS.iter().any(is_output)
}

/// Where two outputs would share a name, or one would replace an input, the extension or the folder tells them apart.
fn name_outputs(inputs: Vec<PathBuf>, folder: Option<&Path>) -> Vec<Task> {
    let named = |input: &Path, suffix: &str| {
        let mut name = input.file_stem().unwrap_or_default().to_owned();
        name.push(suffix);
        Task { input: input.to_owned(), stem: folder.or(input.parent()).unwrap_or(Path::new("")).join(name) }
    };
    let identity = |task: &Task| files::identity(&task.output(CHECKED));
    let plain: Vec<PathBuf> = inputs.iter().map(|input| identity(&named(input, ""))).collect();
    let mut taken: HashSet<PathBuf> = inputs.iter().map(|input| files::identity(input)).collect();
    let mut tasks = Vec::new();
    for (input, own) in inputs.iter().zip(&plain) {
        let twins: Vec<&PathBuf> = inputs
            .iter()
            .zip(&plain)
            .filter(|(other, theirs)| *theirs == own && *other != input)
            .map(|(other, _)| other)
            .collect();
        let mark = if twins.iter().any(|twin| twin.extension() == input.extension()) {
            files::folder_of(input).file_name()
        } else {
            input.extension()
        };
        let first =
            mark.filter(|_| !twins.is_empty()).map(|mark| format!("-{}", mark.to_string_lossy())).unwrap_or_default();
        let suffixes = std::iter::once(first.clone()).chain((2..).map(|number| format!("{first}-{number}")));
        let is_free = |task: &Task| {
            files::identity(&task.output(".pdf")) != files::identity(input) && taken.insert(identity(task))
        };
        tasks.extend(suffixes.map(|suffix| named(input, &suffix)).find(is_free));
    }
    tasks
}
