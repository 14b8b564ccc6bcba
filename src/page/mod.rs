//! The local page: a server on 127.0.0.1, and in `web/` what the browser runs. The browser is sent words, figures and
//! shapes that are ready to show.

mod assets;
mod books;
mod desk;
mod folders;
mod guard;
mod importing;
mod making;
mod presence;
mod questions;
mod routes;
mod view;

use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use crate::outputs::files;
use crate::text::{Text, text};
use guard::Guard;
pub use making::Designer;

/// A browser remembers the language and the recent files by port, so it is the same whenever it can be.
const USUAL_PORT: u16 = 41994;
const MOST_CONNECTIONS: usize = 128;

/// What one run holds.
struct State {
    guard: Guard,
    desk: desk::Desk,
    workshop: making::Workshop,
    presence: presence::Presence,
}

/// A server that runs until the program ends.
pub struct Page(Arc<State>);

impl Page {
    pub fn start(port: Option<u16>, designer: Designer) -> Result<Self, Text> {
        let free_port = || TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?.local_addr().map(|address| address.port());
        let started = match port {
            Some(port) => Self::listen(port, designer),
            None => Self::listen(USUAL_PORT, designer).or_else(|_| Self::listen(free_port()?, designer)),
        };
        started.map_err(|error| {
            text!(
                "The page cannot be served: {error}. Try another port with --port.",
                "تعذّر تشغيل الصفحة: {error}. جرّب منفذاً آخر بالخيار --port.",
                error = error.to_string()
            )
        })
    }

    fn listen(port: u16, designer: Designer) -> std::io::Result<Self> {
        let state = Arc::new(State {
            guard: Guard::new(port)?,
            desk: desk::Desk::new()?,
            workshop: making::Workshop::new(designer),
            presence: Default::default(),
        });
        let served = Arc::clone(&state);
        oxhttp::Server::new(move |request| routes::respond(&served, request))
            .bind((Ipv4Addr::LOCALHOST, port))
            .with_max_concurrent_connections(MOST_CONNECTIONS)
            .spawn()?;
        Ok(Self(state))
    }

    /// With this run's token, and the file or folder to show first.
    pub fn address(&self, first: Option<&Path>) -> String {
        let query = first.map(|path| {
            format!("?open={}", utf8_percent_encode(&files::shown(&folders::absolute(path)), NON_ALPHANUMERIC))
        });
        self.0.guard.address() + &query.unwrap_or_default()
    }

    pub fn wait_until_opened(&self) -> Result<(), Text> {
        self.0.presence.wait_until_opened()
    }

    pub fn wait_until_closed(&self) {
        self.0.presence.wait_until_closed();
    }
}

/// A request that broke down must not stop the later ones, and nothing is left half changed under these locks.
fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
