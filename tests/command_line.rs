//! The program as an office uses it.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use tempfile::TempDir;

const JIDAR: &str = env!("CARGO_BIN_EXE_jidar");

struct Office(TempDir);

impl Office {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn with(self, sample: &str, name: &str) -> Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::copy(Path::new(env!("CARGO_MANIFEST_DIR")).join("samples").join(sample), self.path(name)).unwrap();
        self
    }

    fn put(&self, name: &str, content: &str) {
        std::fs::write(self.path(name), content).unwrap();
    }

    fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    /// Runs the program, holds it to its exit status, and gives all that it said.
    #[track_caller]
    fn run(&self, status: i32, words: &str) -> String {
        let output = Command::new(JIDAR).current_dir(self.0.path()).args(words.split(' ')).output().unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{said}");
        said
    }

    /// Each file's name and bytes.
    fn contents(&self) -> Vec<(String, Vec<u8>)> {
        self.files(".").into_iter().map(|name| (name.clone(), self.bytes(&name))).collect()
    }

    fn files(&self, folder: &str) -> Vec<String> {
        let entries = self.path(folder).read_dir().unwrap();
        let mut names: Vec<String> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }
}

#[test]
fn from_the_example_to_a_book_in_each_language() {
    for language in ["ar", "en"] {
        let office = Office::new();
        office.run(0, &format!("template --example --lang {language} -o بيت.xlsx"));
        let input = office.bytes("بيت.xlsx");
        assert!(office.run(0, "بيت.xlsx").contains("بيت.pdf"));
        assert_eq!(office.files("."), ["بيت.checked.xlsx", "بيت.pdf", "بيت.xlsx"]);
        assert_eq!(office.bytes("بيت.xlsx"), input);
        assert!(office.bytes("بيت.pdf").starts_with(b"%PDF"));
        office.run(0, "check بيت.checked.xlsx");
    }
}

#[test]
fn a_blank_template_is_no_pass_and_replaces_nothing_unasked() {
    let office = Office::new();
    office.run(0, "template --lang en");
    assert!(office.run(2, "check jidar.xlsx").contains("nothing to check"));
    assert!(office.run(2, "template --example").contains("--force"));
    office.run(0, "template --example --force");
}

#[test]
fn a_failure_comes_with_its_remedy() {
    let office = Office::new().with("failing.xlsx", "a.xlsx");
    let said = office.run(1, "check a.xlsx");
    assert!(said.contains("FAIL Compression") && said.contains("→ Thickness of B: "), "{said}");
    let json: serde_json::Value = serde_json::from_str(&office.run(1, "check a.xlsx --json")).unwrap();
    assert_eq!((&json["format"], &json["verdict"]), (&1.into(), &"fail".into()));
    let mut failures = json["results"].as_array().unwrap().iter().filter(|result| result["status"] == "fail");
    assert!(failures.all(|failure| failure["remedies"].is_array()));
    assert_eq!(office.files("."), ["a.xlsx"]);
}

#[test]
fn json_is_printed_for_a_file_that_is_absent() {
    let json: serde_json::Value = serde_json::from_str(&Office::new().run(2, "check absent.xlsx --json")).unwrap();
    assert_eq!((&json["verdict"], &json["diagnostics"][0]["severity"]), (&"invalid".into(), &"error".into()));
}

#[test]
fn unusable_input_sets_the_earlier_book_aside_and_no_other_pdf() {
    let office = Office::new().with("members.xlsx", "a.xlsx");
    office.run(0, "a.xlsx --detail summary");
    let book = office.bytes("a.pdf");
    office.put("a.outdated.pdf", "signed before");
    office.run(0, "template --force -o a.xlsx");
    office.run(2, "a.xlsx");
    assert!(office.bytes("a.outdated-2.pdf") == book && !office.path("a.pdf").exists());
    office.put("a.pdf", "the architect's");
    office.run(2, "a.xlsx");
    assert_eq!(office.bytes("a.pdf"), b"the architect's");
}

#[test]
fn a_file_that_is_no_workbook_touches_nothing_and_a_dropped_book_is_verified() {
    let office = Office::new().with("members.xlsx", "a.xlsx");
    office.run(0, "a.xlsx --detail summary --lang en");
    office.put("a.dwg", "a drawing");
    office.put("b.pdf", "%PDF-1.4 of someone else's");
    let before = office.contents();
    assert!(office.run(2, "a.dwg").contains("not a workbook"));
    assert!(office.run(2, "report a.pdf").contains("not a workbook"));
    assert!(office.run(0, "a.pdf").contains("MATCHES"));
    assert!(office.run(2, "*.pdf").contains("MATCHES"));
    assert!(office.contents() == before);
}

/// Each command that writes, with its outputs.
const WRITERS: &[(&str, &[&str])] = &[
    ("report a.xlsx --detail summary --no-remedies", &["a.checked.xlsx", "a.pdf"]),
    ("size a.xlsx", &["a.sized.xlsx"]),
    ("design a.xlsx", &["a.designed.xlsx"]),
    ("drawings a.xlsx", &["a.drawings.pdf", "a.drawings.dxf"]),
    ("template --force", &["jidar.xlsx"]),
    ("extract a.pdf --force", &["a.extracted.xlsx"]),
    ("index . --force", &["books.register.xlsx"]),
    ("import plan.dxf --force", &["plan.xlsx", "plan.overlay.svg"]),
];

#[test]
fn no_command_destroys_a_foreign_file_or_an_edited_output() {
    let office = Office::new().with("plan.dxf", "plan.dxf");
    office.run(0, "template --example --lang en -o a.xlsx");
    for (words, outputs) in WRITERS {
        let is_kept = |precious: &dyn Fn(&str) -> Vec<u8>| {
            let planted: Vec<Vec<u8>> = outputs.iter().map(|name| precious(name)).collect();
            outputs.iter().zip(&planted).for_each(|(name, bytes)| std::fs::write(office.path(name), bytes).unwrap());
            let (said, after) = (office.run(0, words), office.contents());
            for (name, bytes) in outputs.iter().zip(&planted) {
                let (aside, _) =
                    after.iter().find(|(_, kept)| kept == bytes).unwrap_or_else(|| panic!("{name} is lost"));
                assert!(aside != name && said.contains(aside), "{said}");
            }
        };
        is_kept(&|name| format!("the office's own {name}").into());
        is_kept(&|name| {
            let mut edited = office.bytes(name);
            let middle = edited.len() / 2;
            edited[middle] ^= 1;
            edited
        });
    }
}

#[test]
fn an_untouched_output_is_replaced_and_an_edited_one_is_no_input() {
    let office = Office::new().with("members.xlsx", "a.xlsx");
    for language in ["en", "ar"] {
        office.run(0, &format!("a.xlsx --detail summary --lang {language}"));
    }
    assert_eq!(office.files("."), ["a.checked.xlsx", "a.pdf", "a.xlsx"]);
    office.put("a.checked.xlsx", "edited");
    for _ in 0..2 {
        office.run(0, "report . --detail summary");
    }
    assert_eq!(office.files("."), ["a.checked.kept.xlsx", "a.checked.xlsx", "a.pdf", "a.xlsx"]);
    office.run(0, "template --force -o a.pdf");
    assert!(office.bytes("a.kept.pdf").starts_with(b"%PDF"));
    assert!(office.run(2, "template --force -o .").contains("is a folder"));
}

#[test]
fn wildcards_are_expanded_and_brackets_are_not() {
    let office = Office::new().with("members.xlsx", "a[1].XLSX").with("failing.xlsx", "a1.xlsx");
    office.put("a[1].checked.xlsx", "no input");
    office.run(0, "a[1]*.xlsx --detail summary -o out");
    assert_eq!(office.files("out"), ["a[1].checked.xlsx", "a[1].pdf"]);
    office.run(2, "report b*.xlsx");
}

#[cfg(not(windows))]
#[test]
fn an_output_that_is_open_is_named_and_kept() {
    let office = Office::new().with("members.xlsx", "a.xlsx");
    office.put("a.checked.xlsx", "open");
    office.put("~$a.checked.xlsx", "");
    assert!(office.run(2, "report a.xlsx --detail summary --lang en").contains("a.checked.xlsx is open"));
    assert_eq!(office.bytes("a.checked.xlsx"), b"open");
}

#[test]
fn a_folder_goes_on_past_a_bad_file_and_keeps_namesakes_apart() {
    let office = Office::new().with("members.xlsx", "north/a.xlsx").with("members.xlsx", "south/a.xlsx");
    for name in ["north/bad.xlsx", "north/~$a.xlsx", "north/old.checked.xlsx", "north/notes.txt"] {
        office.put(name, "no workbook");
    }
    let said = office.run(2, "report north south -o out --detail summary");
    assert!(said.contains("bad.xlsx") && !said.contains("~$") && !said.contains("old."), "{said}");
    assert_eq!(office.files("out"), ["a-north.checked.xlsx", "a-north.pdf", "a-south.checked.xlsx", "a-south.pdf"]);
}

#[test]
fn a_sized_copy_has_its_stresses_mended() {
    let office = Office::new().with("failing.xlsx", "a.xlsx");
    let said = office.run(1, "size a.xlsx");
    assert!(said.contains("Volume of the walls") && said.contains("pier-length"), "{said}");
    assert!(!office.run(1, "check a.sized.xlsx --no-remedies").contains("FAIL Compression"));
    office.run(2, "size a.xlsx -o ./a.xlsx");
    assert!(office.with("members.xlsx", "b.xlsx").run(2, "size b.xlsx").contains("no rows in Walls"));
}

#[test]
fn a_drawing_is_imported_listed_and_never_written_over() {
    let office = Office::new().with("plan.dxf", "plan.dxf").with("plan.dxf", "upper.dxf");
    assert!(office.run(0, "import plan.dxf --list --lang en").contains("--window 1288,-313,2813,1113"));
    assert!(office.run(0, "import plan.dxf").contains("الطابق F1: الجدران: 6"));
    assert_eq!(office.files("."), ["plan.dxf", "plan.overlay.svg", "plan.xlsx", "upper.dxf"]);
    office.run(2, "check plan.xlsx");
    let before = office.contents();
    assert!(office.run(2, "import plan.dxf").contains("exists already"));
    assert!(office.run(2, "import plan.dxf -o plan.dxf --force").contains("the drawing itself"));
    assert!(office.run(2, "import plan.dxf -o a.xlsx --base 0,0").contains("once for each storey"));
    assert!(office.run(2, "import plan.dxf -o a.xlsx --window 0,0,0,5").contains("opposite corners"));
    office.run(0, "import plan.dxf --force");
    assert!(office.contents() == before);

    let windows = "--window -100,-100,1000,900 --window 1500,-100,2600,900";
    let said =
        office.run(0, &format!("import plan.dxf upper.dxf {windows} --layer جدران --unit cm --lang en -o two.xlsx"));
    assert!(said.contains("F1: moved by (-16, 0) m, which puts 100%") && !said.contains("Guessed"), "{said}");
    office.put("plan.dwg", "AC1032");
    assert!(office.run(2, "import plan.dwg -o a.xlsx").contains("DXFOUT"));
}

#[test]
fn rules_are_listed_and_explained() {
    let office = Office::new();
    assert!(office.run(0, "rules").contains("cracked-depth"));
    assert!(office.run(0, "rules slenderness --lang ar").contains("النحافة"));
    assert!(office.run(2, "rules slendernes").contains("“slenderness”"));
    assert!(office.run(0, "completions bash").contains("--detail"));
}

#[test]
fn watching_follows_a_half_written_file_a_rename_and_an_open_output() {
    struct Stopped(std::process::Child);
    impl Drop for Stopped {
        fn drop(&mut self) {
            self.0.kill().and_then(|()| self.0.wait()).unwrap();
        }
    }
    let office = Office::new().with("members.xlsx", "a.xlsx").with("failing.xlsx", "next.tmp");
    let words = ["report", "a.xlsx", "--watch", "--lang", "en", "--detail", "summary", "--no-remedies"];
    let mut watcher =
        Stopped(Command::new(JIDAR).current_dir(office.path(".")).args(words).stdout(Stdio::piped()).spawn().unwrap());
    let (sender, lines) = mpsc::channel();
    let output = BufReader::new(watcher.0.stdout.take().unwrap());
    std::thread::spawn(move || output.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
    let wait_for = |text: &str| while !lines.recv_timeout(Duration::from_secs(120)).expect(text).contains(text) {};

    wait_for("Wrote a.pdf");
    std::fs::write(office.path("a.xlsx"), &office.bytes("next.tmp")[..2000]).unwrap();
    wait_for("cannot be used");
    office.put("~$a.checked.xlsx", "");
    std::fs::remove_file(office.path("a.xlsx")).unwrap();
    std::fs::rename(office.path("next.tmp"), office.path("a.xlsx")).unwrap();
    wait_for("a.xlsx: Fails");
    if cfg!(not(windows)) {
        wait_for("is open");
        std::fs::remove_file(office.path("~$a.checked.xlsx")).unwrap();
    }
    wait_for("Wrote a.checked.xlsx");
}

#[test]
fn a_book_is_made_twice_alike_then_verified_extracted_compared_and_listed() {
    let office = Office::new().with("failing.xlsx", "b.xlsx");
    office.run(0, "template --example --lang en -o a.xlsx");
    for folder in ["one", "two"] {
        office.run(0, &format!("report a.xlsx --detail summary -o {folder}"));
    }
    for name in ["a.pdf", "a.checked.xlsx"] {
        assert!(office.bytes(&format!("one/{name}")) == office.bytes(&format!("two/{name}")), "{name}");
    }
    let book = office.bytes("one/a.pdf");
    std::fs::write(office.path("one/stamped.pdf"), [&book[..], b"\n% a stamp\n"].concat()).unwrap();
    std::fs::write(office.path("one/cut.pdf"), &book[..book.len() / 2]).unwrap();
    assert!(office.run(0, "verify one/a.pdf").contains("MATCHES"));
    assert!(office.run(1, "verify one/stamped.pdf").contains("DIFFERS"));
    assert!(office.run(2, "verify one/cut.pdf").contains("cut short"));

    office.put("kept.xlsx", "mine");
    assert!(office.run(2, "extract one/a.pdf -o kept.xlsx").contains("--force"));
    assert_eq!(office.bytes("kept.xlsx"), b"mine");
    office.run(2, "extract one/a.pdf -o one/a.pdf --force");
    office.run(0, "extract one/a.pdf");
    assert!(office.bytes("one/a.extracted.xlsx") == office.bytes("a.xlsx"));

    office.run(0, "diff one/a.pdf a.xlsx");
    assert!(office.run(1, "diff one/a.pdf b.xlsx --lang en").contains("Verdict: "));
    office.run(2, "diff one/cut.pdf a.xlsx");

    for _ in 0..2 {
        assert!(office.run(0, "index one --lang en").contains("Books: 2. Not read: 1."));
    }
    office.run(2, "index one -o a.xlsx");
    assert!(office.run(0, "index one --lang en --recheck").contains("Verdicts that have changed: 0."));
}

#[test]
fn drawings_are_the_same_each_time_and_never_outlive_their_input() {
    let office = Office::new().with("skew-house.xlsx", "a.xlsx").with("members.xlsx", "m.xlsx");
    office.run(0, "drawings a.xlsx --lang ar");
    office.run(0, "drawings a.xlsx --lang ar -o out");
    assert_eq!(office.files("out"), ["a.drawings.dxf", "a.drawings.pdf"]);
    for name in office.files("out") {
        assert!(office.bytes(&name) == office.bytes(&format!("out/{name}")), "{name}");
    }
    assert!(office.run(0, "index out --lang en").contains("Not read: 0"));

    assert!(office.run(2, "drawings m.xlsx --lang en").contains("nothing to draw"));
    let office = office.with("failing.xlsx", "a.xlsx");
    office.run(1, "drawings a.xlsx -o out");
    assert!(String::from_utf8(office.bytes("out/a.drawings.dxf")).unwrap().contains("NOT FOR CONSTRUCTION"));
    let office = office.with("members.xlsx", "a.xlsx");
    office.run(2, "drawings a.xlsx -o out");
    assert_eq!(office.files("out"), ["a.drawings.outdated.dxf", "a.drawings.outdated.pdf", "books.register.xlsx"]);
}
