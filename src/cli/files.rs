//! Reading and writing whole files, with errors that say what to do.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use crate::diagnostic::Diagnostics;
use crate::results::Results;
use crate::text::{Text, text};

/// More than any workbook or book may be. No more is read, so a huge file is refused by its size and not by memory.
const MOST_BYTES: u64 = 64 << 20;

pub fn shown(path: &Path) -> String {
    path.display().to_string()
}

/// Checks the workbook at `path`. A file that cannot be read gives results with that error.
pub fn check(path: &Path) -> Results {
    let mut diagnostics = Diagnostics::default();
    match read(path) {
        Ok(bytes) => return Results::of_bytes(&bytes),
        Err((problem, cure)) => diagnostics.error(None, problem, cure),
    }
    Results { diagnostics, ..Results::default() }
}

/// What `open` makes of a file's bytes. A problem is told with the file's name.
pub fn open<T>(path: &Path, open: impl FnOnce(Vec<u8>) -> Result<T, Text>) -> Result<T, Text> {
    let bytes = read(path).map_err(|(problem, cure)| text!("{problem} {cure}", "{problem} {cure}", problem, cure));
    bytes.and_then(open).map_err(|problem| with_path(path, &problem))
}

pub fn with_path(path: &Path, problem: &Text) -> Text {
    text!("{path}: {problem}", "{path}: {problem}", path = shown(path), problem)
}

/// The bytes, or the problem and its cure.
pub fn read(path: &Path) -> Result<Vec<u8>, (Text, Text)> {
    let mut bytes = Vec::new();
    let Err(error) = File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes)) else {
        return Ok(bytes);
    };
    Err(if error.kind() == ErrorKind::NotFound {
        (text!("The file does not exist.", "الملف غير موجود."), text!("Check its name and folder.", "دقّق اسمه ومجلده."))
    } else if path.is_dir() {
        (text!("This is a folder.", "هذا مجلد وليس ملفاً."), text!("Name one workbook in it.", "حدّد مصنفاً واحداً منه."))
    } else {
        let problem =
            text!("The file cannot be read: {error}.", "تعذّرت قراءة الملف: {error}.", error = error.to_string());
        (problem, text!("Check that you may open it.", "تأكد من صلاحية فتحه."))
    })
}

/// Writes beside `path` and then renames, so that a reader never meets half a file.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Text> {
    if is_open_in_an_office_program(path) {
        return Err(is_open(path));
    }
    let folder = folder_of(path);
    let attempt = || -> io::Result<()> {
        std::fs::create_dir_all(folder)?;
        // Made as any other file is, so that it gets the usual permissions.
        let mut draft = tempfile::Builder::new().prefix(".jidar").make_in(folder, |draft| File::create_new(draft))?;
        draft.write_all(bytes)?;
        draft.persist(path).map(drop).map_err(|failed| failed.error)
    };
    attempt().map_err(|error| match error.kind() {
        ErrorKind::PermissionDenied | ErrorKind::ResourceBusy if path.is_file() => is_open(path),
        _ => text!(
            "{path} cannot be written: {error}. Choose another place with -o.",
            "تعذّرت كتابة {path}: {error}. اختر مكاناً آخر بالخيار -o.",
            path = shown(path),
            error = error.to_string()
        ),
    })
}

/// As [`write`], but a file that exists is kept unless `force`.
pub fn write_new(path: &Path, bytes: &[u8], force: bool) -> Result<(), Text> {
    if !force && path.exists() {
        return Err(text!(
            "{path} exists already. Give another name with -o, or replace it with --force.",
            "الملف {path} موجود مسبقاً. اختر اسماً آخر بالخيار -o أو استبدله بالخيار --force.",
            path = shown(path)
        ));
    }
    write(path, bytes)
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// One spelling for a path, whether or not its file exists. Case is dropped, as Windows drops it.
pub fn identity(path: &Path) -> PathBuf {
    let folder = folder_of(path);
    let in_folder =
        || folder.canonicalize().unwrap_or_else(|_| folder.to_owned()).join(path.file_name().unwrap_or_default());
    path.canonicalize().unwrap_or_else(|_| in_folder()).to_string_lossy().to_lowercase().into()
}

/// Windows refuses to replace an open file. Elsewhere only the lock files of Excel and LibreOffice tell.
fn is_open_in_an_office_program(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    !cfg!(windows)
        && path.exists()
        && [format!("~${name}"), format!(".~lock.{name}#")].iter().any(|lock| path.with_file_name(lock).exists())
}

fn is_open(path: &Path) -> Text {
    text!(
        "{path} is open in another program, or is read-only, and still holds the earlier results. Close it and run again.",
        "الملف {path} مفتوح في برنامج آخر أو هو للقراءة فقط، وما زال يحوي النتائج السابقة. أغلقه ثم أعد التشغيل.",
        path = shown(path)
    )
}
