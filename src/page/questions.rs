//! What the page may ask. `web/answers.js` has the shapes of the answers.

use std::path::PathBuf;

use serde::Deserialize;
use serde_json::{Value, json};

use super::view::{self, Voice};
use super::{State, books, desk, folders, importing, making};
use crate::text::{Text, Tongue};

#[derive(Deserialize)]
pub struct Asked {
    #[serde(default)]
    english: bool,
    /// The file or folder that it is about.
    #[serde(default)]
    path: PathBuf,
    #[serde(flatten)]
    question: Question,
}

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "lowercase")]
enum Question {
    /// Answered at the workbook's next save, or else in a few seconds.
    Wait {
        revision: Option<String>,
    },
    Folder,
    Create {
        name: String,
        example: bool,
        full: bool,
    },
    Launch,
    Check,
    Remedies {
        revision: String,
    },
    Element {
        revision: String,
        pick: String,
        pier: Option<usize>,
    },
    Working {
        revision: String,
        finding: usize,
    },
    Outputs {
        revision: String,
    },
    Make {
        output: making::Output,
    },
    Progress,
    Book,
    Verify,
    Compare {
        later: PathBuf,
    },
    Register {
        recheck: bool,
    },
    Drawing,
    Survey {
        picks: importing::Picks,
    },
    Import {
        picks: importing::Picks,
        name: String,
    },
}

/// What was asked for, or a `problem` that says why not.
pub fn answer(state: &State, asked: Asked) -> Value {
    let voice = Voice(if asked.english { Tongue::English } else { Tongue::Arabic });
    attempt(state, asked, voice).unwrap_or_else(|problem| json!({"problem": voice.say(problem)}))
}

fn attempt(state: &State, Asked { path, question, .. }: Asked, voice: Voice) -> Result<Value, Text> {
    let (desk, workshop, path) = (&state.desk, &state.workshop, path.as_path());
    Ok(match question {
        Question::Wait { revision } => json!({"changed": desk::wait(path, revision.as_deref())?}),
        Question::Folder => folders::list(path, voice)?,
        Question::Create { name, example, full } => making::create(path, &name, example, full, voice)?,
        Question::Launch => folders::launch(path).map(|()| json!({}))?,
        Question::Check => view::whole(path, &*desk.check(path)?, voice),
        Question::Remedies { revision } => view::todo::list(&desk.with_remedies(path, &revision)?.results(), voice),
        Question::Element { revision, pick, pier } => {
            view::element::describe(&desk.at(path, &revision)?.results(), &pick, pier, voice)
        }
        Question::Working { revision, finding } => {
            view::working::of(&desk.at(path, &revision)?.results(), finding, voice)
        }
        Question::Outputs { revision } => workshop.outputs(path, &revision)?,
        Question::Make { output } => workshop.make(path, output, voice)?,
        Question::Progress => json!({"step": workshop.progress(path).map(|step| voice.say(step))}),
        Question::Book => books::describe(path)?,
        Question::Verify => books::verify(path, voice)?,
        Question::Compare { later } => books::compare(path, &later, voice)?,
        Question::Register { recheck } => books::register(path, recheck, voice)?,
        Question::Drawing => importing::drawing(path)?,
        Question::Survey { picks } => importing::survey(path, &picks, voice)?,
        Question::Import { picks, name } => importing::write(path, &picks, &name, voice)?,
    })
}
