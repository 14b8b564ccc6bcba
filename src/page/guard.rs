//! Keeps out other sites in the same browser, and other users of the same computer.

use oxhttp::model::Request;
use oxhttp::model::header::{HOST, HeaderName, ORIGIN};

use crate::seal::digest;

pub struct Guard {
    host: String,
    token: String,
}

impl Guard {
    pub fn new(port: u16) -> std::io::Result<Self> {
        let mut random = [0_u8; 16];
        getrandom::fill(&mut random).map_err(|error| std::io::Error::other(error.to_string()))?;
        let token = random.iter().map(|byte| format!("{byte:02x}")).collect();
        Ok(Self { host: format!("127.0.0.1:{port}"), token })
    }

    /// The token is the first folder of the path, so every relative link carries it.
    pub fn address(&self) -> String {
        format!("http://{}/{}/", self.host, self.token)
    }

    /// The path after the token. None if the request is to be refused.
    pub fn admit<'a, B>(&self, request: &'a Request<B>) -> Option<&'a str> {
        let are_all = |name: HeaderName, own: &str| request.headers().get_all(name).iter().all(|value| value == own);
        let is_local = request.uri().authority().is_some_and(|host| host.as_str() == self.host)
            && are_all(HOST, &self.host)
            && are_all(ORIGIN, &format!("http://{}", self.host));
        let (token, rest) = request.uri().path().strip_prefix('/')?.split_once('/')?;
        // The time that it takes to compare two digests says nothing of the token.
        (is_local && digest(&[token.as_bytes()]) == digest(&[self.token.as_bytes()])).then_some(rest)
    }
}
