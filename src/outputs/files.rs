//! Reading and writing whole files, with errors that say what to do. Every output goes through [`write`], which
//! destroys nothing.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::Notify;
use crate::diagnostic::Diagnostics;
use crate::results::Results;
use crate::seal;
use crate::text::{Text, text};

/// More than any workbook or book may be. No more is read, so a huge file is refused by its size and not by memory.
const MOST_BYTES: u64 = 64 << 20;
/// No output is this large, so a larger file is someone else's.
const LARGEST_OUTPUT: u64 = 1 << 30;
/// In the name of a file that had to make way for an output.
pub const KEPT: &str = "kept";
pub const WORKBOOK_EXTENSIONS: [&str; 5] = ["xlsx", "xlsm", "xlsb", "xls", "ods"];

/// A file's size and time, which change with every save. None if it is not there.
pub type Stamp = Option<(u64, SystemTime)>;

pub fn stamp(path: &Path) -> Stamp {
    let about = path.metadata().ok()?;
    Some((about.len(), about.modified().ok()?))
}

pub fn is_workbook(path: &Path) -> bool {
    WORKBOOK_EXTENSIONS.iter().any(|known| has_extension(path, known))
}

pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

pub fn shown(path: &Path) -> String {
    path.display().to_string()
}

/// Checks the workbook at `path`. A file that cannot be read gives results with that error.
pub fn check(path: &Path) -> Results {
    check_read(read(path))
}

/// As [`check`], for what [`read`] gave.
pub fn check_read(read: Result<Vec<u8>, (Text, Text)>) -> Results {
    let mut diagnostics = Diagnostics::default();
    match read {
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

pub fn unreadable_folder(error: &io::Error) -> Text {
    text!("The folder cannot be read: {error}.", "تعذّرت قراءة المجلد: {error}.", error = error.to_string())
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
    } else if is_held(&error) {
        (
            text!("The file is open in another program.", "الملف مفتوح في برنامج آخر."),
            text!("Close it and run again.", "أغلقه ثم أعد التشغيل."),
        )
    } else {
        let problem =
            text!("The file cannot be read: {error}.", "تعذّرت قراءة الملف: {error}.", error = error.to_string());
        (problem, text!("Check that you may open it.", "تأكد من صلاحية فتحه."))
    })
}

/// Writes an output, with its seal. What is at `path` is replaced only if jidar wrote it and nobody has changed it.
/// Anything else is first set aside under a new name, and the user is told.
pub fn write(path: &Path, bytes: &[u8], notify: Notify) -> Result<(), Text> {
    write_unsealed(path, &seal::sealed(bytes), notify)
}

/// As [`write`], for a file that must keep its exact bytes.
pub fn write_unsealed(path: &Path, bytes: &[u8], notify: Notify) -> Result<(), Text> {
    if is_open_in_an_office_program(path) {
        return Err(is_open(path));
    }
    if path.exists() && !path.is_file() {
        return Err(text!(
            "{path} is a folder or a device. Give a file's name with -o.",
            "{path} مجلد أو جهاز وليس ملفاً. حدّد اسم ملف بالخيار -o.",
            path = shown(path)
        ));
    }
    let folder = folder_of(path);
    let attempt = || -> io::Result<()> {
        std::fs::create_dir_all(folder)?;
        // Written beside `path` and then renamed, so that a reader never meets half a file. It is made as any
        // other file is, so that it gets the usual permissions.
        let mut draft = tempfile::Builder::new().prefix(".jidar").make_in(folder, |draft| File::create_new(draft))?;
        draft.write_all(bytes)?;
        let draft = draft.into_temp_path();
        if is_taken(path) && !may_replace(path, bytes) {
            notify(&text!(
                "{path} had been edited, or was not this output of jidar's. It is kept as {aside}, and the new file has nothing from it.",
                "الملف {path} معدَّل أو ليس من مخرجات البرنامج هذه، فحُفظ باسم {aside}، وليس في الملف الجديد شيء منه.",
                aside = shown(&set_aside(path, KEPT)?),
                path = shown(path)
            ));
        }
        // The draft's own `persist` fails on Windows past 260 characters.
        std::fs::rename(&draft, path)
    };
    attempt().map_err(|error| match error.kind() {
        kind if path.is_file() && (is_held(&error) || kind == ErrorKind::PermissionDenied) => is_open(path),
        _ => text!(
            "{path} cannot be written: {error}. Choose another place: in a terminal, with -o.",
            "تعذّرت كتابة {path}: {error}. اختر مكاناً آخر، وذلك في سطر الأوامر بالخيار -o.",
            path = shown(path),
            error = error.to_string()
        ),
    })
}

fn may_replace(path: &Path, new: &[u8]) -> bool {
    // The first bytes tell the format: a book does not give way to a workbook.
    as_output(path).is_some_and(|old| old == new || (old.get(..2) == new.get(..2) && seal::is_intact(&old)))
}

/// Whether jidar wrote a file, and nobody has changed it.
pub fn is_untouched_output(path: &Path) -> bool {
    as_output(path).is_some_and(|bytes| seal::is_intact(&bytes))
}

/// A file's bytes, if it is small enough to be an output.
fn as_output(path: &Path) -> Option<Vec<u8>> {
    path.metadata().ok().filter(|about| about.len() <= LARGEST_OUTPUT).and_then(|_| std::fs::read(path).ok())
}

/// Renames `a.pdf` to `a.WORD.pdf` or, if that is taken, to `a.WORD-2.pdf` and so on. Gives the new path.
pub fn set_aside(path: &Path, word: &str) -> io::Result<PathBuf> {
    let extension = path.extension().map(|extension| format!(".{}", extension.to_string_lossy())).unwrap_or_default();
    let (mut aside, mut number) = (path.with_extension(format!("{word}{extension}")), 1);
    while is_taken(&aside) {
        number += 1;
        aside = path.with_extension(format!("{word}-{number}{extension}"));
    }
    std::fs::rename(path, &aside).map(|()| aside)
}

/// A link counts, even one that leads nowhere.
fn is_taken(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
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

/// Whether another program has the file, and does not share it.
fn is_held(error: &io::Error) -> bool {
    const SHARING_VIOLATION: i32 = 32;
    const LOCK_VIOLATION: i32 = 33;
    error.kind() == ErrorKind::ResourceBusy
        || (cfg!(windows) && matches!(error.raw_os_error(), Some(SHARING_VIOLATION | LOCK_VIOLATION)))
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
