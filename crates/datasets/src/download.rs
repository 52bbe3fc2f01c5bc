//! Downloads a set beside the cache, verifies it, and only then gives it its name.

use smoothbench_files::Draft;
use std::collections::HashMap;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use ureq::tls::TlsConfig;
use ureq::{Agent, Proxy};

use self::proxy::Proxies;
use crate::content::Loaded;
use crate::{Entry, verify};

mod proxy;
#[cfg(test)]
mod server;
#[cfg(test)]
mod tests;

const ATTEMPTS: u32 = 3;
const MOST_BYTES: u64 = 4 << 30;
/// For finding the host, and again for connecting: the wait of a user who has no network.
const CONNECT_TIMEOUT: Duration = Duration::from_secs(5);

#[derive(Debug)]
pub(crate) struct Downloader {
    proxies: Proxies,
    /// How long a connection may stay silent.
    stall: Duration,
    /// The wait before the first retry. It doubles each time.
    pause: Duration,
    /// Hosts that did not answer, with the cause, so that many sets cost one wait.
    unreachable: HashMap<String, String>,
}

/// A failed attempt, by what to do next.
enum Failure {
    Retry(String),
    GiveUp(String),
    Unreachable(String),
}

impl Default for Downloader {
    fn default() -> Self {
        Self {
            proxies: Proxies::default(),
            stall: Duration::from_secs(30),
            pause: Duration::from_secs(1),
            unreachable: HashMap::new(),
        }
    }
}

impl Downloader {
    pub(crate) fn from_env() -> Self {
        Self { proxies: Proxies::new(|name| std::env::var(name).ok()), ..Self::default() }
    }

    /// Brings the set into `cache`, or says why not and leaves no file there.
    pub(crate) fn fetch(
        &mut self,
        entry: &Entry,
        address: &str,
        cache: &Path,
    ) -> Result<(PathBuf, Loaded), String> {
        let unwritable = |cause: io::Error| format!("cannot write to {}: {cause}", cache.display());
        let path = cache.join(entry.published_file());
        let mut partial = Draft::of(&path).map_err(unwritable)?;
        self.retry(address, &entry.name, partial.file())?;
        let set = verify::download(entry, partial.path()).map_err(|error| {
            error.to_string().replace(&partial.path().display().to_string(), "the server's file")
        })?;
        partial.publish().map_err(unwritable)?;
        Ok((path, set))
    }

    fn retry(&mut self, address: &str, name: &str, file: &mut File) -> Result<(), String> {
        let host = address.split('/').nth(2).unwrap_or(address);
        if let Some(cause) = self.unreachable.get(host) {
            return Err(cause.clone());
        }
        let mut attempt = 1;
        loop {
            match self.transfer(address, name, file) {
                Ok(()) => return Ok(()),
                Err(Failure::Retry(_)) if attempt < ATTEMPTS => {
                    std::thread::sleep(self.pause * (1 << (attempt - 1)));
                    attempt += 1;
                }
                Err(Failure::Retry(cause)) => return Err(format!("{cause}, {ATTEMPTS} times")),
                Err(Failure::GiveUp(cause)) => return Err(cause),
                Err(Failure::Unreachable(cause)) => {
                    self.unreachable.insert(host.to_owned(), cause.clone());
                    return Err(cause);
                }
            }
        }
    }

    fn transfer(&self, address: &str, name: &str, file: &mut File) -> Result<(), Failure> {
        let proxy = self.proxies.for_address(address).map_err(Failure::GiveUp)?;
        let body = self.agent(proxy).get(address).call()?.into_body();
        let progress = progress_bar(name, body.content_length());
        let mut source = progress.wrap_read(body.into_reader().take(MOST_BYTES + 1));
        let emptied = file.set_len(0).and_then(|()| file.rewind());
        match emptied.and_then(|()| io::copy(&mut source, file)) {
            Ok(..=MOST_BYTES) => Ok(()),
            Ok(_) => Err(Failure::GiveUp(format!("it passes the limit of {MOST_BYTES} bytes"))),
            Err(cause) if is_cut(&cause) => Err(ureq::Error::Io(cause).into()),
            Err(cause) => Err(Failure::GiveUp(format!("the transfer stopped ({cause})"))),
        }
    }

    fn agent(&self, proxy: Option<Proxy>) -> Agent {
        #[allow(
            deprecated,
            reason = "ring lacks only post-quantum key exchange; the data are public"
        )]
        let ring = Arc::new(rustls::crypto::ring::default_provider());
        Agent::config_builder()
            .tls_config(TlsConfig::builder().unversioned_rustls_crypto_provider(ring).build())
            .proxy(proxy)
            .user_agent(concat!("smoothbench/", env!("CARGO_PKG_VERSION")))
            .timeout_resolve(Some(CONNECT_TIMEOUT))
            .timeout_connect(Some(CONNECT_TIMEOUT))
            .timeout_per_read(Some(self.stall))
            .timeout_per_write(Some(self.stall))
            .build()
            .new_agent()
    }
}

impl From<ureq::Error> for Failure {
    fn from(error: ureq::Error) -> Self {
        use ureq::Error::{ConnectionFailed, HostNotFound, Io, StatusCode, Timeout};
        match error {
            StatusCode(code @ (429 | 500 | 502..=504)) => Self::Retry(format!("status {code}")),
            StatusCode(code) => Self::GiveUp(format!("status {code}")),
            Io(cause) if is_cut(&cause) => Self::Retry("the connection was cut".to_owned()),
            Io(_) | Timeout(_) | HostNotFound | ConnectionFailed => {
                Self::Unreachable(format!("the server cannot be reached ({error})"))
            }
            _ => Self::GiveUp(error.to_string()),
        }
    }
}

fn is_cut(cause: &io::Error) -> bool {
    use ErrorKind::{ConnectionAborted, ConnectionReset, UnexpectedEof};
    matches!(cause.kind(), UnexpectedEof | ConnectionReset | ConnectionAborted)
}

/// Drawn on standard error, if that is a terminal.
fn progress_bar(name: &str, bytes: Option<u64>) -> ProgressBar {
    let (bar, template) = match bytes {
        Some(bytes) => (ProgressBar::new(bytes), "{msg} {wide_bar} {bytes}/{total_bytes} {eta}"),
        None => (ProgressBar::no_length(), "{msg} {spinner} {bytes}"),
    };
    bar.with_style(ProgressStyle::with_template(template).expect("the templates are tested"))
        .with_message(format!("downloading {name}"))
        .with_finish(ProgressFinish::AndClear)
}
