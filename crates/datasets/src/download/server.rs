//! A loopback server that plays a script, for tests.

use std::io::{self, BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

/// Answers each connection with the next reply of its script, then closes it.
pub(super) struct Server {
    pub(super) origin: String,
    requests: Arc<Mutex<Vec<String>>>,
}

/// Ends a reply after which the server stays silent until the client leaves.
pub(super) const STALL: &[u8] = b"<stall>";

impl Server {
    pub(super) fn start(script: Vec<Vec<u8>>) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let origin = format!("http://{}", listener.local_addr().unwrap());
        let requests = Arc::new(Mutex::new(Vec::new()));
        let log = Arc::clone(&requests);
        std::thread::spawn(move || {
            // The port stays ours after the script, so that a stray request is logged.
            let replies = script.into_iter().chain(std::iter::repeat(reply("410 Gone", b"")));
            for (stream, reply) in listener.incoming().zip(replies) {
                // A client may hang up at any moment; the test judges what it then reports.
                let _ = serve(&stream.unwrap(), &reply, &log);
            }
        });
        Self { origin, requests }
    }

    /// The first line of each request so far.
    pub(super) fn requests(&self) -> Vec<String> {
        self.requests.lock().unwrap().clone()
    }
}

/// A whole response. `status` may be followed by header lines.
pub(super) fn reply(status: &str, body: &[u8]) -> Vec<u8> {
    let length = body.len();
    let head =
        format!("HTTP/1.1 {status}\r\nConnection: close\r\nContent-Length: {length}\r\n\r\n");
    [head.as_bytes(), body].concat()
}

fn serve(mut stream: &TcpStream, reply: &[u8], log: &Mutex<Vec<String>>) -> io::Result<()> {
    if reply != STALL {
        loop {
            let lines = BufReader::new(stream).lines().map_while(Result::ok);
            let head: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
            log.lock().unwrap().extend(head.first().cloned());
            if !head.first().is_some_and(|line| line.starts_with("CONNECT")) {
                break;
            }
            // As a proxy it plays the far end of the tunnel too.
            stream.write_all(b"HTTP/1.1 200 OK\r\n\r\n")?;
        }
    } else {
        log.lock().unwrap().push("ignored".to_owned());
    }
    stream.write_all(reply.strip_suffix(STALL).unwrap_or(reply))?;
    if reply.ends_with(STALL) {
        io::copy(&mut stream, &mut io::sink())?;
    }
    Ok(())
}
