//! The local page's guards and answers, as a request meets them. `tests/browser/` has the page itself.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::TempDir;

const JIDAR: &str = env!("CARGO_BIN_EXE_jidar");

struct Server {
    process: Child,
    folder: TempDir,
    host: String,
    token: String,
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

impl Server {
    fn start() -> Self {
        let folder = TempDir::new().unwrap();
        let mut command = Command::new(JIDAR);
        let process =
            command.args(["serve", "--no-browser"]).current_dir(&folder).stdout(Stdio::piped()).spawn().unwrap();
        let mut server = Self { process, folder, host: String::new(), token: String::new() };
        let address = BufReader::new(server.process.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let parts: Vec<&str> = address.split('/').collect();
        (server.host, server.token) = (parts[2].to_owned(), parts[3].to_owned());
        server
    }

    fn put(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::write(self.folder.path().join(name), bytes).unwrap();
    }

    /// The status and the whole response. `HOST` and `TOKEN` in the head stand for this run's.
    fn send(&self, head: &str, body: &str) -> (u16, String) {
        let head = head.replace("HOST", &self.host).replace("TOKEN", &self.token).replace('\n', "\r\n");
        let (mut stream, mut response) = (TcpStream::connect(&self.host).unwrap(), Vec::new());
        stream.set_read_timeout(Some(Duration::from_secs(120))).unwrap();
        stream.write_all(format!("{head}\r\nConnection: close\r\n\r\n{body}").as_bytes()).unwrap();
        stream.read_to_end(&mut response).unwrap();
        let response = String::from_utf8_lossy(&response).into_owned();
        (response[9..12].parse().unwrap(), response)
    }

    fn get(&self, path: &str) -> (u16, String) {
        self.send(&format!("GET {path} HTTP/1.1\nHost: HOST"), "")
    }

    fn post(&self, path: &str, headers: &str, body: &str) -> (u16, String) {
        self.send(&format!("POST {path} HTTP/1.1\n{headers}\nContent-Length: {}", body.len()), body)
    }

    fn ask(&self, mut question: Value) -> Value {
        question["english"] = json!(true);
        let (status, response) = self.post("/TOKEN/ask", "Host: HOST\nOrigin: http://HOST", &question.to_string());
        assert_eq!(status, 200, "{response}");
        serde_json::from_str(response.split_once("\r\n\r\n").unwrap().1).unwrap()
    }

    #[track_caller]
    fn refuses(&self, question: Value, words: &str) {
        let answer = self.ask(question.clone());
        assert!(answer["problem"].as_str().is_some_and(|problem| problem.contains(words)), "{question}: {answer}");
    }
}

fn repository(path: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

const CREATE: &str = r#"{"ask": "create", "name": "new", "example": false, "full": false}"#;

#[test]
fn every_request_needs_the_token_of_this_run() {
    let (server, other) = (Server::start(), Server::start());
    assert!(server.host.starts_with("127.0.0.1:") && server.host != other.host);
    assert!(server.token.len() == 32 && server.token != other.token);
    for start in ["", "/", "/TOKEN0", &format!("/{}", other.token), &format!("/{}", &server.token[..31])] {
        for name in ["", "main.js", "pdf?a.pdf"] {
            let (status, response) = server.get(&format!("{start}/{name}"));
            assert!(status == 403 && !response.contains(&server.token), "{response}");
        }
        assert_eq!(server.post(&format!("{start}/ask"), "Host: HOST", CREATE).0, 403);
    }
    assert_eq!(server.folder.path().read_dir().unwrap().count(), 0);
    assert_eq!(server.get("/TOKEN/").0, 200);
}

#[test]
fn a_foreign_host_or_origin_is_refused_even_with_the_token() {
    let server = Server::start();
    let by_name = format!("Host: {}", server.host.replace("127.0.0.1", "localhost"));
    let origins = ["http://site.invalid", "null", "https://HOST", "http://127.0.0.1", "http://HOST.site.invalid"];
    let origins = origins.map(|origin| format!("Host: HOST\nOrigin: {origin}"));
    for headers in ["Host: site.invalid", "Host: 127.0.0.1", &by_name].into_iter().chain(origins.iter().map(|it| &**it))
    {
        assert_eq!(server.send(&format!("GET /TOKEN/ HTTP/1.1\n{headers}"), "").0, 403, "{headers}");
        assert_eq!(server.post("/TOKEN/ask", headers, CREATE).0, 403, "{headers}");
    }
    assert_eq!(server.post("http://HOST/TOKEN/ask", "Host: site.invalid", CREATE).0, 403);
    assert_eq!(server.folder.path().read_dir().unwrap().count(), 0);
    assert_eq!(server.post("/TOKEN/ask", "Host: HOST\nOrigin: http://HOST", CREATE).0, 200);
    assert!(server.folder.path().join("new.xlsx").exists());
}

#[test]
fn a_request_that_is_too_large_or_unreadable_is_refused_and_the_next_is_answered() {
    let server = Server::start();
    for length in ["Content-Length: 65537", "Content-Length: 99999999999999", "Transfer-Encoding: chunked"] {
        assert_eq!(server.send(&format!("POST /TOKEN/ask HTTP/1.1\nHost: HOST\n{length}"), "").0, 413);
    }
    assert_eq!(server.send(&format!("GET /TOKEN/ HTTP/1.1\nHost: HOST\nX: {}", "x".repeat(9000)), "").0, 400);
    for body in ["", "{", r#"{"ask": "remove"}"#, r#"{"ask": "working", "revision": 1}"#, &"[".repeat(60_000)] {
        assert_eq!(server.post("/TOKEN/ask", "Host: HOST", body).0, 400);
    }
    assert_eq!(server.ask(json!({"ask": "folder"}))["entries"], json!([]));
}

#[test]
fn only_workbooks_books_and_drawings_are_read_or_served() {
    let server = Server::start();
    for name in ["private.txt", "run.bat", "foreign.pdf"] {
        server.put(name, "%PDF-1.7 the office's own words");
    }
    let mut others = vec!["private.txt", "run.bat", "."];
    #[cfg(unix)]
    for link in ["link.xlsx", "link.pdf", "link.dxf"] {
        std::os::unix::fs::symlink("private.txt", server.folder.path().join(link)).unwrap();
        others.push(link);
    }
    for path in &others {
        for ask in "check wait element working remedies outputs make launch book verify compare drawing survey import"
            .split(' ')
        {
            let question = json!({
                "ask": ask, "path": path, "later": path, "revision": "", "pick": "", "finding": 0,
                "output": "book", "picks": {}, "name": "new",
            });
            server.refuses(question, "opens only workbooks");
        }
    }
    for path in others.iter().chain(&["foreign.pdf"]) {
        for address in [format!("/TOKEN/pdf?{path}"), format!("/TOKEN/{path}"), format!("/TOKEN/../{path}")] {
            let (status, response) = server.get(&address);
            assert!(status == 404 && !response.contains("own words"), "{response}");
        }
    }
    let listed = server.ask(json!({"ask": "folder"})).to_string();
    assert!(listed.contains("foreign.pdf") && !listed.contains("private.txt") && !listed.contains("run.bat"));
    server.put("book.pdf", std::fs::read(repository("tests/fixtures/format-1.pdf")).unwrap());
    assert_eq!(server.get("/TOKEN/pdf?book.pdf").0, 200);
}

#[test]
fn a_new_workbook_stays_in_its_folder_and_replaces_nothing() {
    let server = Server::start();
    server.put("mine.xlsx", "the office's own");
    let create = |name: &str| json!({"ask": "create", "name": name, "example": true, "full": false});
    server.refuses(create("mine"), "exists already");
    for name in ["", " ", "../out", "in/side", "in\\side", "a:b", "a\n b", ".hidden"] {
        server.refuses(create(name), "Give a name");
    }
    assert_eq!(server.folder.path().read_dir().unwrap().count(), 1);
    assert_eq!(std::fs::read(server.folder.path().join("mine.xlsx")).unwrap(), b"the office's own");
}

#[test]
fn each_file_of_the_page_is_served_under_the_policy() {
    let server = Server::start();
    let names = repository("src/page/web").read_dir().unwrap().map(|entry| entry.unwrap().file_name());
    // That one holds only types.
    for name in names.map(|name| name.into_string().unwrap()).filter(|name| name != "answers.js") {
        let (status, response) = server.get(&format!("/TOKEN/{name}"));
        let (head, _) = response.split_once("\r\n\r\n").unwrap();
        assert_eq!(status, 200, "{name}");
        assert!(head.contains("content-security-policy: default-src 'none'; script-src 'self';"), "{head}");
        assert!(head.contains("nosniff") && !head.contains("unsafe") && !head.contains("access-control"), "{head}");
    }
}

#[test]
fn an_answer_is_never_given_for_a_save_that_has_been_replaced() {
    let server = Server::start();
    server.put("a.xlsx", std::fs::read(repository("samples/members.xlsx")).unwrap());
    let first = server.ask(json!({"ask": "check", "path": "a.xlsx"}));
    let about = |ask: &str| json!({"ask": ask, "path": "a.xlsx", "revision": first["revision"], "finding": 0});
    assert!(first["verdict"] == "pass" && server.ask(about("working"))["lines"].is_array());
    server.put("a.xlsx", "broken");
    assert_eq!(server.ask(about("wait"))["changed"], true);
    assert_eq!(server.ask(json!({"ask": "check", "path": "a.xlsx"}))["verdict"], "invalid");
    server.refuses(about("working"), "saved again");
}

#[test]
fn a_port_that_is_taken_is_named() {
    let server = Server::start();
    let port = server.host.split_once(':').unwrap().1;
    let output = Command::new(JIDAR).args(["serve", "--no-browser", "--port", port]).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("Try another port"));
}

#[test]
fn each_failure_leads_to_its_own_working_and_each_drawn_member_to_its_grade() {
    let server = Server::start();
    let list = |value: &Value| value.as_array().unwrap().clone();
    let path = repository("samples/failing.xlsx");
    let checked = server.ask(json!({"ask": "check", "path": path}));
    let about = |ask: &str, mut question: Value| {
        (question["ask"], question["path"], question["revision"]) =
            (json!(ask), json!(path), checked["revision"].clone());
        server.ask(question)
    };
    let failures = list(&checked["todo"][0]["items"]);
    assert!(checked["todo"][0]["status"] == "fail" && failures.len() > 3);
    for failure in failures {
        let target = &failure["target"];
        let member = about("element", target.clone());
        let rule = list(&member["checks"]).into_iter().find(|rule| rule["rule"] == target["rule"]).unwrap();
        let case = list(&rule["cases"]).into_iter().find(|case| case["key"] == target["case"]).unwrap();
        assert!(member["grade"]["status"] == "fail" && case["ratio"] == failure["ratio"], "{failure}");
        assert!(about("working", case).to_string().contains(r#""tone":"fail""#), "{failure}");
    }
    let tags: Vec<Value> =
        list(&checked["plan"]["levels"])[..2].iter().flat_map(|level| list(&level["tags"])).collect();
    assert!(["strip", "wall", "slab"].iter().all(|thing| tags.iter().any(|tag| tag["thing"] == *thing)));
    for tag in tags {
        let member = about("element", tag.clone());
        assert_eq!([&member["grade"]["status"], &member["grade"]["ratio"]], [&tag["status"], &tag["ratio"]], "{tag}");
        assert_ne!(member["loads"], json!([]), "{tag}");
    }
}
