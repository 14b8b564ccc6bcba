//! Which workbooks `jidar report` is meant to read, and what their outputs are called.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::report::{CHECKED, Task};
use super::{arguments, files};
use crate::text::{Text, text};

const EXTENSIONS: [&str; 5] = ["xlsx", "xlsm", "xlsb", "xls", "ods"];
const OUTPUTS: [&str; 3] = [CHECKED, super::size::SIZED, super::index::REGISTER];

pub fn list(arguments: &arguments::Report) -> Result<Vec<Task>, Text> {
    let mut inputs = Vec::new();
    for path in &arguments.books {
        inputs.extend(if path.is_dir() { workbooks_in(path)? } else { vec![path.clone()] });
    }
    let mut seen = HashSet::new();
    inputs.retain(|input| seen.insert(input.canonicalize().unwrap_or_else(|_| input.clone())));
    Ok(name_outputs(inputs, arguments.output.as_deref()))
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
    paths.retain(|path| is_input(path) && path.is_file());
    paths.sort();
    Ok(paths)
}

/// A workbook that is neither a lock file, nor hidden, nor an output of ours.
fn is_input(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.rsplit_once('.').is_some_and(|(_, extension)| EXTENSIONS.contains(&extension))
        && !name.starts_with(['~', '.'])
        && !OUTPUTS.iter().any(|ending| name.ends_with(ending))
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
        tasks.extend(suffixes.map(|suffix| named(input, &suffix)).find(|task| taken.insert(identity(task))));
    }
    tasks
}
