//! Finding a file, since a browser will not tell a page where one is. Only three kinds are listed or read.

use std::path::{Path, PathBuf};

use serde::Serialize;
use serde_json::{Value, json};

use super::desk::milliseconds;
use super::view::Voice;
use crate::outputs::{CHECKED, REGISTER, drawings, files};
use crate::text::{Label, Text, label, text};

const MOST_LISTED: usize = 2000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Folder,
    Workbook,
    Book,
    Drawing,
}

impl Kind {
    fn by_name(path: &Path) -> Option<Self> {
        let is = |extension| files::has_extension(path, extension);
        let kinds = [(files::is_workbook(path), Self::Workbook), (is("pdf"), Self::Book), (is("dxf"), Self::Drawing)];
        kinds.into_iter().find_map(|(is_it, kind)| is_it.then_some(kind))
    }

    /// A link must lead to a file of the same kind, and a device or a pipe is none. A file that is absent passes.
    pub fn require(self, path: &Path) -> Result<(), Text> {
        let is_own = |path: &Path| Self::by_name(path) == Some(self);
        // Excel renames the old file as it saves, so only a link is followed.
        let is_misled = path.is_symlink() && !path.canonicalize().is_ok_and(|target| is_own(&target));
        if is_own(path) && !is_misled && !path.metadata().is_ok_and(|about| !about.is_file()) {
            return Ok(());
        }
        Err(files::with_path(path, &NOT_FOR_THE_PAGE.into()))
    }
}

const NOT_FOR_THE_PAGE: Label = label(
    "The page opens only workbooks, books (PDF) and drawings (DXF).",
    "لا تفتح الصفحة إلا المصنفات والمذكرات (PDF) والمخططات (DXF).",
);

/// Not `canonicalize`, whose form on Windows Excel does not open.
pub fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}

pub fn name(path: &Path) -> String {
    path.file_name().map_or_else(|| files::shown(path), |name| name.to_string_lossy().into())
}

pub fn entry(path: &Path, kind: Kind) -> Value {
    json!({"path": files::shown(path), "folder": files::shown(files::folder_of(path)), "name": name(path), "kind": kind})
}

/// A folder's content. For a file, that of its folder, with the file as `picked`.
pub fn list(path: &Path, voice: Voice) -> Result<Value, Text> {
    let path = absolute(if path.as_os_str().is_empty() { Path::new(".") } else { path });
    if !path.exists() {
        return Err(files::with_path(
            &path,
            &text!("There is no such file or folder.", "لا يوجد ملف أو مجلد بهذا الاسم."),
        ));
    }
    let (folder, picked) = match Kind::by_name(&path) {
        _ if path.is_dir() => (&*path, None),
        Some(kind) => (files::folder_of(&path), Some(entry(&path, kind))),
        None => return Err(files::with_path(&path, &NOT_FOR_THE_PAGE.into())),
    };
    let listing = folder.read_dir().map_err(|error| files::with_path(folder, &files::unreadable_folder(&error)))?;
    let mut found: Vec<(Kind, String, PathBuf)> = listing
        .filter_map(|one| {
            let path = one.ok()?.path();
            let (name, kind) =
                (name(&path).to_lowercase(), if path.is_dir() { Kind::Folder } else { Kind::by_name(&path)? });
            let is_no_input =
                [CHECKED, REGISTER, drawings::PDF, drawings::DXF].iter().any(|ending| name.ends_with(ending));
            (!is_no_input && !name.starts_with(['.', '~', '$'])).then_some((kind, name, path))
        })
        .collect();
    found.sort();
    let dated = |(kind, _, path): &(Kind, String, PathBuf)| {
        let mut entry = entry(path, *kind);
        entry["time"] = json!(milliseconds(path));
        entry
    };
    Ok(json!({
        "path": files::shown(folder),
        "parent": folder.parent().map(files::shown),
        "picked": picked,
        "entries": found.iter().take(MOST_LISTED).map(dated).collect::<Value>(),
        "more": found.len().saturating_sub(MOST_LISTED),
        "places": places(voice),
    }))
}

fn places(voice: Voice) -> Value {
    let inner = [
        ("Desktop", label("Desktop", "سطح المكتب")),
        ("Documents", label("Documents", "المستندات")),
        ("Downloads", label("Downloads", "التنزيلات")),
    ];
    let mut places = Vec::new();
    if let Some(home) = std::env::home_dir() {
        for (folder, name) in inner {
            let found = [home.join("OneDrive").join(folder), home.join(folder)].into_iter().find(|path| path.is_dir());
            places.extend(found.map(|path| (voice.say(name), path)));
        }
        places.push((voice.say(label("Home folder", "مجلد المستخدم")), home));
    }
    places.extend(roots().into_iter().map(|root| (root.clone(), root.into())));
    places.iter().map(|(name, path)| json!({"name": name, "path": files::shown(path)})).collect()
}

/// Asked of Windows, since trying each letter waits on every network drive that is out of reach.
#[cfg(windows)]
fn roots() -> Vec<String> {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        safe fn GetLogicalDrives() -> u32;
    }
    let drives = GetLogicalDrives();
    ('A'..='Z').zip(0..).filter(|(_, bit)| drives >> bit & 1 == 1).map(|(letter, _)| format!("{letter}:\\")).collect()
}

#[cfg(not(windows))]
fn roots() -> Vec<String> {
    vec!["/".to_owned()]
}

/// Opens a workbook or a drawing in the program that the system has for it.
pub fn launch(path: &Path) -> Result<(), Text> {
    Kind::Workbook.require(path).or_else(|_| Kind::Drawing.require(path))?;
    let opened = path.metadata().and_then(|_| open::that_detached(absolute(path)));
    opened.map_err(|error| {
        text!(
            "{path} could not be opened in its program: {error}. Open it from its folder.",
            "تعذّر فتح {path} في برنامجه: {error}. افتحه من مجلده.",
            path = files::shown(path),
            error = error.to_string()
        )
    })
}

/// The path for a new workbook of a name that the user typed.
pub fn new_workbook(folder: &Path, name: &str) -> Result<PathBuf, Text> {
    let stem = name.trim().trim_end_matches(".xlsx");
    let is_refused = |c: char| c.is_control() || r#"\/:*?"<>|"#.contains(c);
    if stem.is_empty() || stem.starts_with(['.', '~']) || stem.contains(is_refused) {
        return Err(text!(
            "Give a name that starts with a letter or a digit, and has none of {signs}",
            "اكتب اسماً يبدأ بحرف أو رقم، وليس فيه أي من الرموز {signs}",
            signs = r#"\ / : * ? " < > |"#
        ));
    }
    let path = absolute(&folder.join(format!("{stem}.xlsx")));
    if path.exists() {
        return Err(text!(
            "{name} exists already. Give another name.",
            "الملف {name} موجود مسبقاً. اختر اسماً آخر.",
            name = self::name(&path)
        ));
    }
    Ok(path)
}
