//! From a request to its response: the page's own files, its questions, and the PDFs that it opens.

use std::io::Read;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use oxhttp::model::header::{CONNECTION, CONTENT_DISPOSITION, CONTENT_SECURITY_POLICY, CONTENT_TYPE};
use oxhttp::model::{Body, HeaderValue, Method, Request, Response, StatusCode};
use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::{State, assets, books, folders, questions};
use crate::text::{Text, label, text};

/// A question holds a path and a few choices, and never a file.
const LARGEST_QUESTION: u64 = 64 << 10;
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; \
    connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";
/// Some browsers hold their own PDF viewer to the file's policy.
const POLICY_OF_A_PDF: &str = "frame-ancestors 'none'";
const HEADERS: [(&str, &str); 5] = [
    ("cache-control", "no-store"),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cross-origin-opener-policy", "same-origin"),
];

pub fn respond(state: &State, request: &mut Request<Body>) -> Response<Body> {
    // Left in the request, a body would be read to its end, however long.
    let mut body = std::mem::take(request.body_mut());
    let has_body = body.len() != Some(0);
    let mut response = match state.guard.admit(request) {
        None => refusal(
            StatusCode::FORBIDDEN,
            label(
                "This address is not that of this run. Start jidar again, and use the page that it opens.",
                "هذا العنوان لا يخص التشغيل الحالي. شغّل «جدار» من جديد واستعمل الصفحة التي يفتحها.",
            ),
        ),
        Some(_) if body.len().is_none_or(|length| length > LARGEST_QUESTION) => {
            refusal(StatusCode::PAYLOAD_TOO_LARGE, label("The request is too large.", "الطلب أكبر من المسموح."))
        }
        Some(path) => state.presence.during(|| {
            catch_unwind(AssertUnwindSafe(|| route(state, request, path, &mut body))).unwrap_or_else(|_| {
                let problem = label("jidar broke down on this file.", "تعطّل البرنامج عند هذا الملف.");
                refusal(StatusCode::INTERNAL_SERVER_ERROR, problem)
            })
        }),
    };
    if has_body && (request.method() != Method::POST || !response.status().is_success()) {
        request.headers_mut().insert(CONNECTION, HeaderValue::from_static("close"));
    }
    let headers = response.headers_mut();
    headers.entry(CONTENT_SECURITY_POLICY).or_insert(HeaderValue::from_static(POLICY));
    for (name, value) in HEADERS {
        headers.insert(name, HeaderValue::from_static(value));
    }
    response
}

fn route(state: &State, request: &Request<Body>, path: &str, body: &mut Body) -> Response<Body> {
    let not_found = || refusal(StatusCode::NOT_FOUND, label("There is no such page.", "لا توجد صفحة بهذا العنوان."));
    match (request.method(), path) {
        (&Method::POST, "ask") => ask(state, body),
        (&Method::GET, "pdf") => {
            let path = percent_decode_str(request.uri().query().unwrap_or_default()).decode_utf8_lossy();
            pdf(Path::new(&*path)).unwrap_or_else(|problem| refusal(StatusCode::NOT_FOUND, problem))
        }
        (&Method::GET, name) => assets::find(name).map_or_else(not_found, |(kind, bytes)| success(kind, bytes)),
        _ => not_found(),
    }
}

fn ask(state: &State, body: &mut Body) -> Response<Body> {
    let mut bytes = Vec::new();
    match body.read_to_end(&mut bytes).and_then(|_| Ok(serde_json::from_slice(&bytes)?)) {
        Ok(asked) => success("application/json", questions::answer(state, asked).to_string()),
        Err(error) => refusal(
            StatusCode::BAD_REQUEST,
            text!("The request cannot be read: {error}", "تعذّرت قراءة الطلب: {error}", error = error.to_string()),
        ),
    }
}

fn pdf(path: &Path) -> Result<Response<Body>, Text> {
    let mut response = success("application/pdf", books::own_pdf(path)?);
    let name = utf8_percent_encode(&folders::name(path), NON_ALPHANUMERIC).to_string();
    let headers = response.headers_mut();
    headers.insert(CONTENT_SECURITY_POLICY, HeaderValue::from_static(POLICY_OF_A_PDF));
    headers
        .extend(HeaderValue::try_from(format!("inline; filename*=UTF-8''{name}")).map(|it| (CONTENT_DISPOSITION, it)));
    Ok(response)
}

fn success(kind: &'static str, body: impl Into<Body>) -> Response<Body> {
    let mut response = Response::new(body.into());
    response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(kind));
    response
}

fn refusal(status: StatusCode, problem: impl Into<Text>) -> Response<Body> {
    let Text { en, ar } = problem.into();
    let mut response = success("text/plain; charset=utf-8", format!("{ar}\n{en}\n"));
    *response.status_mut() = status;
    response
}
