//! Downloads against a loopback server.

use std::fs;
use std::io::Write;

use tempfile::TempDir;

use super::server::{STALL, Server, reply};
use super::*;
use crate::{Content, Manifest, Store};

const TEXT: &[u8] = b"1 1:0.5 3:3\n-1 2:0.25\n";
/// From `sha256sum`.
const SHA256: &str = "sha256: 28c1a4bd15acc8ad4058ff84ec9afd264760d8b6cbc687503a814eba4d55eb11";

struct Rig {
    server: Server,
    cache: TempDir,
    manifest: Manifest,
    downloader: Downloader,
}

impl Rig {
    fn new(pin: &str, script: Vec<Vec<u8>>) -> Self {
        let server = Server::start(script);
        let manifest = manifest(&server.origin, pin);
        let downloader = Downloader { pause: Duration::ZERO, ..Downloader::default() };
        Self { server, cache: tempfile::tempdir().unwrap(), manifest, downloader }
    }

    fn store(&self) -> Store {
        Store::new(self.manifest.clone()).cache_folder(self.cache.path())
    }

    fn fetch(&mut self) -> Result<PathBuf, String> {
        let entry = &self.manifest.entries()[0];
        let address = entry.address.as_ref().unwrap();
        self.downloader.fetch(entry, address, self.cache.path()).map(|(path, _)| path)
    }

    fn cached_files(&self) -> usize {
        fs::read_dir(self.cache.path()).unwrap().count()
    }

    #[track_caller]
    fn assert_fails(&mut self, cause: &str, requests: usize) {
        let message = self.fetch().unwrap_err();
        assert!(message.contains(cause), "{message}");
        assert_eq!((self.server.requests().len(), self.cached_files()), (requests, 0));
    }
}

fn manifest(origin: &str, pin: &str) -> Manifest {
    Manifest::parse(&format!(
        "version: 1
sets:
- name: tiny
  address: {origin}/tiny
  shape: {{rows: 2, columns: 3}}
  licence: none
  credit: nobody
  {pin}
  stand_in:
    model: tiny
    features: {{kind: binary, per_row: 1, spread: 0}}
    labels: {{kind: real, mean: 0, deviation: 1}}"
    ))
    .unwrap()
}

fn ok(body: &[u8]) -> Vec<u8> {
    reply("200 OK", body)
}

/// Promises `TEXT` and stops where the rest still parses to the right shape.
fn cut() -> Vec<u8> {
    let whole = ok(TEXT);
    whole[..whole.len() - 2].to_vec()
}

#[test]
fn many_threads_download_once_and_the_cache_serves_offline() {
    let rig = Rig::new(SHA256, vec![ok(TEXT)]);
    let store = rig.store();
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert_eq!(store.load("tiny").unwrap().stand_in, None));
        }
    });
    assert_eq!(fs::read(store.offline(true).fetch("tiny").unwrap()).unwrap(), TEXT);
    assert_eq!(rig.server.requests(), ["GET /tiny HTTP/1.1"]);
    assert_eq!(rig.cached_files(), 1);
}

#[test]
fn an_offline_store_sends_nothing() {
    let rig = Rig::new("", vec![ok(TEXT)]);
    let set = rig.store().offline(true).offline(false).load("tiny").unwrap();
    assert!(set.stand_in.unwrap().contains("offline"));
    assert!(rig.server.requests().is_empty());
}

#[test]
fn a_failed_download_gives_a_stand_in_or_when_strict_an_error() {
    let rig = Rig::new("", vec![reply("404 Not Found", b""); 2]);
    assert!(rig.store().load("tiny").unwrap().stand_in.unwrap().contains("status 404"));
    assert!(rig.store().strict(true).load("tiny").unwrap_err().to_string().contains("status 404"));
}

#[test]
fn bzip2_is_kept_as_published() {
    let mut encoder = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::fast());
    encoder.write_all(TEXT).unwrap();
    let archive = encoder.finish().unwrap();
    let short = ok(&archive[..archive.len() - 4]);
    let mut rig = Rig::new("files: [tiny.bz2]", vec![short, ok(&archive)]);
    rig.assert_fails("bzip2 archive is truncated", 1);

    let Content::Table(table) = rig.store().load("tiny").unwrap().content else { panic!() };
    assert_eq!(table.rows.data(), [0.5, 3.0, 0.25]);
    assert_eq!(fs::read(rig.cache.path().join("tiny.bz2")).unwrap(), archive);
}

#[test]
fn passing_faults_are_retried_from_the_start() {
    let mut rig = Rig::new(SHA256, vec![reply("503 Busy", b"later"), cut(), ok(TEXT)]);
    assert_eq!(fs::read(rig.fetch().unwrap()).unwrap(), TEXT);
}

#[test]
fn a_redirect_is_followed() {
    let mut rig = Rig::new(SHA256, vec![reply("302 Found\r\nLocation: /moved", b""), ok(TEXT)]);
    assert_eq!(fs::read(rig.fetch().unwrap()).unwrap(), TEXT);
    assert_eq!(rig.server.requests()[1], "GET /moved HTTP/1.1");
}

#[test]
fn a_body_of_unstated_length_is_read() {
    let mut rig = Rig::new(SHA256, vec![[b"HTTP/1.0 200 OK\r\n\r\n", TEXT].concat()]);
    assert_eq!(fs::read(rig.fetch().unwrap()).unwrap(), TEXT);
}

#[test]
fn a_bad_file_never_enters_the_cache() {
    let other = ok(b"1 1:0.5 3:4\n-1 2:0.25\n");
    Rig::new("", vec![cut(); 3]).assert_fails("the connection was cut", 3);
    Rig::new("", vec![reply("503 Busy", b""); 3]).assert_fails("status 503, 3 times", 3);
    Rig::new("", vec![reply("404 Not Found", TEXT)]).assert_fails("status 404", 1);
    Rig::new("", vec![ok(b"<html>Sign in</html>")]).assert_fails("HTML", 1);
    Rig::new("", vec![ok(b"1 3:1\n")]).assert_fails("shape is 1 x 3, and should be 2 x 3", 1);
    Rig::new("bytes: 5", vec![ok(TEXT)]).assert_fails("size in bytes is 22", 1);
    Rig::new(SHA256, vec![other.clone()]).assert_fails("its SHA-256 is", 1);
    Rig::new(&SHA256.replace("sha256", "digest"), vec![other]).assert_fails("its digest", 1);
}

#[test]
fn a_stalled_transfer_times_out() {
    let mut rig = Rig::new("", vec![[&cut(), STALL].concat()]);
    rig.downloader.stall = Duration::from_millis(500);
    assert!(rig.fetch().unwrap_err().contains("timeout"));
    assert_eq!(rig.cached_files(), 0);
}

#[test]
fn a_silent_host_is_waited_for_once() {
    let mut rig = Rig::new("", vec![STALL.to_vec(), ok(TEXT)]);
    rig.downloader.stall = Duration::from_millis(50);
    for _ in 0..2 {
        assert!(rig.fetch().unwrap_err().contains("cannot be reached"));
    }
}

#[test]
fn https_starts_a_handshake() {
    // The server never answers. Without a TLS provider the client would panic instead of waiting.
    let mut rig = Rig::new("", vec![STALL.to_vec()]);
    rig.manifest = manifest(&rig.server.origin.replace("http", "https"), "");
    rig.downloader.stall = Duration::from_millis(50);
    assert!(rig.fetch().unwrap_err().contains("timeout"));
}

/// Fetches with these variables, in which `PROXY` stands for a loopback proxy's host and port. Gives
/// the outcome, and how many requests the proxy and the server have had.
fn fetch_with(variables: &[(&str, &str)]) -> (Result<(), String>, usize, usize) {
    let (proxy, mut rig) = (Server::start(vec![ok(TEXT)]), Rig::new(SHA256, vec![ok(TEXT)]));
    let place = proxy.origin.trim_start_matches("http://");
    rig.downloader.proxies = Proxies::new(|wanted| {
        let found = variables.iter().find(|(name, _)| *name == wanted);
        found.map(|(_, value)| value.replace("PROXY", place))
    });
    (rig.fetch().map(drop), proxy.requests().len(), rig.server.requests().len())
}

#[test]
fn a_proxy_carries_the_request() {
    for variables in [
        &[("HTTP_PROXY", "http://PROXY")][..],
        &[("http_proxy", "PROXY"), ("HTTP_PROXY", "socks5://PROXY")],
        &[("ALL_PROXY", "http://user:p%40ss@PROXY/"), ("http_proxy", "")],
        &[("all_proxy", "socks5://PROXY"), ("HTTP_PROXY", "http://PROXY")],
        &[("HTTP_PROXY", "http://PROXY"), ("NO_PROXY", "localhost,")],
    ] {
        // The tunnel, and the request in it.
        assert_eq!(fetch_with(variables), (Ok(()), 2, 0), "{variables:?}");
    }
}

#[test]
fn a_proxy_for_other_addresses_is_left_alone() {
    for variables in [
        &[("HTTPS_PROXY", "http://PROXY")][..],
        &[("HTTP_PROXY", "http://PROXY"), ("NO_PROXY", "localhost, 127.0.0.1")],
        &[("ALL_PROXY", "socks5://PROXY"), ("no_proxy", "*")],
    ] {
        assert_eq!(fetch_with(variables), (Ok(()), 0, 1), "{variables:?}");
    }
}

#[test]
fn an_unusable_proxy_is_not_gone_around() {
    for (value, cause) in [("socks5://PROXY", "SOCKS"), ("ftp://a:secret@PROXY", "not a proxy")] {
        let (outcome, at_proxy, at_server) = fetch_with(&[("ALL_PROXY", value)]);
        let message = outcome.unwrap_err();
        assert!(message.contains(cause) && !message.contains("secret"), "{message}");
        assert_eq!((at_proxy, at_server), (0, 0));
    }
}

#[test]
fn https_takes_its_own_proxy_with_the_password_and_spares_a_named_domain() {
    let proxies = Proxies::new(|name| match name {
        "HTTPS_PROXY" => Some("http://me:p%40ss@127.0.0.1:1".into()),
        "NO_PROXY" => Some("inside.test".into()),
        _ => Some("http://127.0.0.1:2".into()).filter(|_| name == "HTTP_PROXY"),
    });
    let proxy = proxies.for_address("https://outside.test/set").unwrap().unwrap();
    assert_eq!((proxy.port(), proxy.password()), (1, Some("p@ss")));
    let spared = ["inside.test", "data.inside.test", "notinside.test"]
        .map(|host| proxy.is_no_proxy(&format!("https://{host}/").parse().unwrap()));
    assert_eq!(spared, [true, true, false]);
}

#[test]
fn the_published_file_of_a_converted_copy_passes_on_its_shape() {
    let pin = SHA256.replace("sha256", "digest") + "\n  converted: true";
    Rig::new(&pin, vec![ok(b"1 3:1\n")]).assert_fails("its shape is 1 x 3", 1);
    let rig = Rig::new(&pin, vec![ok(TEXT)]);
    for store in [rig.store(), rig.store().offline(true)] {
        let set = store.strict(true).load("tiny").unwrap();
        assert!(set.notes[0].contains("only its shape is verified"), "{:?}", set.notes);
    }
}
