//! Makes a workbook's outputs, and knows which of those on disk are of its latest save.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::folders::{self, Kind, entry};
use super::view::Voice;
use super::{books, desk, locked};
use crate::findings::Verdict;
use crate::options::Options;
use crate::outputs::{self, CHECKED, Notify, Task, drawings, files, fresh};
use crate::results::Results;
use crate::text::{Text, text};
use crate::workbook::annotate;
use crate::{book, remedies};

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Output {
    Book,
    Checked,
    Drawings,
    Design,
}

/// What `jidar design` does, which the command line lends.
#[derive(Clone, Copy)]
pub struct Designer {
    /// Of the copy's name.
    pub ending: &'static str,
    pub write: WriteDesign,
}

/// Writes the copy beside a workbook that has these results, and gives its notes. It tells each step as it goes.
type WriteDesign = fn(&Path, &Results, &(dyn Fn(Text) + Sync)) -> Result<Vec<Text>, Text>;

impl Output {
    fn files(self, task: &Task, designer: Designer) -> Vec<(PathBuf, Kind)> {
        let endings: &[(&str, Kind)] = match self {
            Self::Book => &[(".pdf", Kind::Book)],
            Self::Checked => &[(CHECKED, Kind::Workbook)],
            Self::Drawings => &[(drawings::PDF, Kind::Book), (drawings::DXF, Kind::Drawing)],
            Self::Design => &[(designer.ending, Kind::Workbook)],
        };
        endings.iter().map(|(ending, kind)| (task.output(ending), *kind)).collect()
    }
}

pub struct Workshop {
    designer: Designer,
    /// By workbook, what is being done for it.
    steps: Mutex<HashMap<PathBuf, Text>>,
    /// By output, the revision that it was made from, and how it was left.
    made: Mutex<HashMap<PathBuf, (String, files::Stamp)>>,
}

/// Frees a workbook for the next job, however this one ends.
struct Job<'a>(&'a Workshop, &'a Path);

impl Job<'_> {
    fn step(&self, step: Text) {
        locked(&self.0.steps).insert(self.1.to_owned(), step);
    }
}

impl Drop for Job<'_> {
    fn drop(&mut self) {
        locked(&self.0.steps).remove(self.1);
    }
}

impl Workshop {
    pub fn new(designer: Designer) -> Self {
        Self { designer, steps: Mutex::default(), made: Mutex::default() }
    }

    pub fn progress(&self, workbook: &Path) -> Option<Text> {
        locked(&self.steps).get(workbook).cloned()
    }

    /// From the workbook as it is on disk now.
    pub fn make(&self, workbook: &Path, output: Output, voice: Voice) -> Result<Value, Text> {
        Kind::Workbook.require(workbook)?;
        if locked(&self.steps).insert(workbook.to_owned(), text!("Checking", "جارٍ التدقيق")).is_some() {
            return Err(text!(
                "Another output of this workbook is being made. Wait for it.",
                "يجري إعداد ملف آخر من هذا المصنف، فانتظر انتهاءه."
            ));
        }
        let (job, task, notices) = (Job(self, workbook), Task::of(workbook, None), Notices::default());
        let read = files::read(workbook);
        let revision = desk::revision_of(&read);
        let said = write(&job, &task, files::check_read(read), output, &|notice| notices.add(notice));
        let (done, problems): (Vec<_>, Vec<_>) = said.into_iter().partition(Result::is_ok);
        for (path, _) in output.files(&task, self.designer).into_iter().filter(|_| problems.is_empty()) {
            let stamp = files::stamp(&path);
            locked(&self.made).insert(path, (revision.clone(), stamp));
        }
        let lines = |said: Vec<Result<Text, Text>>| voice.list(said.into_iter().map(|(Ok(line) | Err(line))| line));
        Ok(json!({"done": lines(done), "problems": lines(problems), "notices": notices.said(voice)}))
    }

    /// The outputs that exist. `current` is null where it cannot be told.
    pub fn outputs(&self, workbook: &Path, revision: &str) -> Result<Value, Text> {
        Kind::Workbook.require(workbook)?;
        let task = Task::of(workbook, None);
        let describe = |output: Output| {
            let found: Vec<_> =
                output.files(&task, self.designer).into_iter().filter(|(path, _)| path.is_file()).collect();
            let (first, _) = found.first()?;
            let time = desk::milliseconds(first);
            let made = locked(&self.made).get(first).filter(|(_, stamp)| *stamp == files::stamp(first)).cloned();
            let source =
                made.map(|(source, _)| source).or_else(|| source_of_book(first).filter(|_| output == Output::Book));
            let current =
                source.map(|source| source == revision).or((time < desk::milliseconds(workbook)).then_some(false));
            let files: Value = found.iter().map(|(path, kind)| entry(path, *kind)).collect();
            Some(json!({"output": output, "files": files, "time": time, "current": current}))
        };
        Ok([Output::Book, Output::Checked, Output::Drawings, Output::Design].into_iter().filter_map(describe).collect())
    }
}

/// The revision of the workbook inside a book of this version.
fn source_of_book(path: &Path) -> Option<String> {
    let book = books::open(path).ok().filter(|book| book.settings.version == crate::VERSION)?;
    Some(desk::revision(&book.workbook().ok()?.1))
}

fn write(job: &Job, task: &Task, mut results: Results, output: Output, notify: Notify) -> Vec<Result<Text, Text>> {
    let style = Options::default().style(&results.project);
    // The checked workbook marks the faulty cells, so it needs only that they can be read.
    if results.tables.is_empty() || (results.verdict() == Verdict::Invalid && output != Output::Checked) {
        return vec![Err(text!(
            "The input cannot be used, so nothing was written. Mend its errors first.",
            "المعطيات غير صالحة للحساب، فلم يُكتب شيء. صحّح أخطاءها أولاً."
        ))];
    }
    match output {
        Output::Book => {
            job.step(text!("Setting the pages", "جارٍ تنضيد الصفحات"));
            vec![outputs::save(&task.output(".pdf"), book::write(&results, style), notify)]
        }
        Output::Checked => {
            job.step(text!("Seeking remedies", "جارٍ البحث عن العلاج"));
            remedies::seek(&results).attach(&mut results);
            job.step(text!("Writing the sheets", "جارٍ كتابة الأوراق"));
            vec![outputs::save(&task.output(CHECKED), annotate::write(&results, style), notify)]
        }
        Output::Drawings => {
            job.step(text!("Drawing", "جارٍ الرسم"));
            drawings::write(task, &results, style, notify)
        }
        Output::Design => match design(job, task, &results, notify) {
            Ok(notes) => notes.into_iter().map(Ok).collect(),
            Err(problem) => vec![Err(problem)],
        },
    }
}

fn design(job: &Job, task: &Task, results: &Results, notify: Notify) -> Result<Vec<Text>, Text> {
    let Designer { ending, write } = job.0.designer;
    let copy = task.output(ending);
    let was_edited = copy.is_file() && !files::is_untouched_output(&copy);
    let notes = write(&task.input, results, &|step| job.step(step))?;
    if was_edited {
        notify(&text!(
            "{name} had been edited. It is kept beside the new file, with “{word}” in its name.",
            "الملف {name} معدَّل، فحُفظ بجانب الملف الجديد باسم فيه كلمة {word}.",
            name = folders::name(&copy),
            word = files::KEPT
        ));
    }
    Ok(notes)
}

/// A new workbook in a folder, in the page's language.
pub fn create(folder: &Path, name: &str, is_example: bool, is_full: bool, voice: Voice) -> Result<Value, Text> {
    let (path, notices) = (folders::new_workbook(folder, name)?, Notices::default());
    files::write(&path, &fresh::template(voice.0, is_full, is_example)?, &|notice| notices.add(notice))?;
    Ok(json!({"file": entry(&path, Kind::Workbook), "notices": notices.said(voice)}))
}

/// What is said of files that had to make way.
#[derive(Default)]
pub struct Notices(RefCell<Vec<Text>>);

impl Notices {
    pub fn add(&self, notice: &Text) {
        self.0.borrow_mut().push(notice.clone());
    }

    pub fn said(self, voice: Voice) -> Value {
        voice.list(self.0.into_inner())
    }
}
