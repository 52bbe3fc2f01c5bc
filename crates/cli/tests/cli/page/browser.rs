//! Headless Chromium, driven through its DevTools protocol on a pair of pipes.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;
use std::{env, thread};

use serde_json::{Value, json};
use tempfile::TempDir;

const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync \
    --disable-background-networking --disable-component-update --disable-dev-shm-usage \
    --remote-debugging-pipe --window-size=1400,1000";

/// Only ends a test whose browser hangs.
const PATIENCE: Duration = Duration::from_secs(300);

pub(super) struct Browser {
    child: Child,
    messages: Receiver<Value>,
    calls: u64,
    session: Option<Value>,
    events: Vec<Value>,
    _profile: TempDir,
}

/// The first of these programs on the PATH. Without one the test says that it is skipped.
pub(super) fn tool(names: &[&str], test: &str) -> Option<PathBuf> {
    let folders = Vec::from_iter(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
    let mut files = names.iter().flat_map(|name| folders.iter().map(move |own| own.join(name)));
    let found = files.find(|file| file.is_file());
    if found.is_none() {
        _ = writeln!(std::io::stderr(), "SKIPPED {test}: {} is not on the PATH", names[0]);
    }
    found
}

impl Browser {
    /// The page, loaded; none without Chromium.
    pub(super) fn open(page: &Path, test: &str) -> Option<Self> {
        let program = tool(&["chromium", "chromium-browser", "google-chrome"], test);
        let required = env::var_os("SMOOTHBENCH_REQUIRE_TOOLS").is_some_and(|value| value == "1");
        assert!(program.is_some() || !required, "Chromium is required");
        let program = program?;
        let profile = TempDir::new().unwrap();
        let is_root = profile.path().metadata().unwrap().uid() == 0;
        // Chromium reads descriptor 3 and writes descriptor 4.
        let mut child = Command::new("sh")
            .args(["-c", "exec \"$@\" 3<&0 4>&1 </dev/null >/dev/null", "sh"])
            .arg(program)
            .args(FLAGS.split_whitespace().chain(is_root.then_some("--no-sandbox")))
            .arg("--host-resolver-rules=MAP * ~NOTFOUND")
            .arg(format!("--user-data-dir={}", profile.path().display()))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let (sender, messages) = channel();
        let mut output = BufReader::new(child.stdout.take().unwrap()).split(0);
        thread::spawn(move || {
            output
                .try_for_each(|bytes| sender.send(serde_json::from_slice(&bytes.ok()?).ok()?).ok())
        });
        let mut browser = Self {
            child,
            messages,
            calls: 0,
            session: None,
            events: Vec::new(),
            _profile: profile,
        };

        let target = browser.call("Target.createTarget", json!({ "url": "about:blank" }));
        let attach = json!({ "targetId": target["targetId"], "flatten": true });
        browser.session = Some(browser.call("Target.attachToTarget", attach)["sessionId"].take());
        for domain in ["Page", "Runtime", "Network", "Log"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser.call("Page.navigate", json!({ "url": format!("file://{}", page.display()) }));
        let loaded = "location.protocol === 'file:' && document.readyState === 'complete'";
        while browser.evaluate(loaded) != true {
            thread::sleep(Duration::from_millis(20));
        }
        Some(browser)
    }

    fn call(&mut self, method: &str, params: Value) -> Value {
        self.calls += 1;
        let mut call = json!({ "id": self.calls, "method": method, "params": params });
        if let Some(session) = &self.session {
            call["sessionId"] = session.clone();
        }
        write!(self.child.stdin.as_ref().unwrap(), "{call}\0").unwrap();
        loop {
            let mut message = self.messages.recv_timeout(PATIENCE).expect("Chromium answers");
            if message["id"] == self.calls {
                assert!(message["error"].is_null(), "{call}: {message}");
                return message["result"].take();
            }
            self.events.push(message);
        }
    }

    #[track_caller]
    pub(super) fn evaluate(&mut self, script: &str) -> Value {
        let params = json!({ "expression": script, "returnByValue": true });
        let mut answer = self.call("Runtime.evaluate", params);
        assert!(answer["exceptionDetails"].is_null(), "{script}: {answer}");
        answer["result"]["value"].take()
    }

    /// The text of each element that the selector finds.
    pub(super) fn texts(&mut self, selector: &str) -> Vec<String> {
        let all = format!("[...document.querySelectorAll({})]", json!(selector));
        serde_json::from_value(self.evaluate(&format!("{all}.map((own) => own.textContent)")))
            .unwrap()
    }

    /// Scrolls to the first element of the selector, and gives `place`, a function of that element.
    fn locate(&mut self, selector: &str, place: &str) -> Value {
        self.evaluate(&format!(
            "{{ const own = document.querySelector({}); own.scrollIntoView({{ block: 'center' }});
                const {{ x, y }} = ({place})(own); [x, y] }}",
            json!(selector)
        ))
    }

    pub(super) fn click(&mut self, selector: &str, shift: bool) {
        let middle = "(own) => { const { x, y, width, height } = own.getBoundingClientRect();
                                 return { x: x + width / 2, y: y + height / 2 } }";
        let at = self.locate(selector, middle);
        for kind in ["mousePressed", "mouseReleased"] {
            let event = json!({ "type": kind, "x": at[0], "y": at[1], "button": "left",
                                "clickCount": 1, "modifiers": if shift { 8 } else { 0 } });
            self.call("Input.dispatchMouseEvent", event);
        }
    }

    /// Moves the mouse to where a path is seen to end.
    pub(super) fn hover_over_end(&mut self, selector: &str) {
        let end = "(own) => own.getPointAtLength(1e9).matrixTransform(own.getScreenCTM())";
        let at = self.locate(selector, end);
        let event = json!({ "type": "mouseMoved", "x": at[0], "y": at[1] });
        self.call("Input.dispatchMouseEvent", event);
    }

    /// No script failed, nothing was refused, and nothing was fetched but the page.
    pub(super) fn assert_quiet(&mut self) {
        self.evaluate("0");
        let of = |method: &'static str| self.events.iter().filter(move |e| e["method"] == method);
        let errors = Vec::from_iter(of("Runtime.exceptionThrown").chain(of("Log.entryAdded")));
        assert!(errors.is_empty(), "{errors:?}");
        let requests = of("Network.requestWillBeSent").map(|e| &e["params"]["request"]["url"]);
        let fetched = requests.filter_map(Value::as_str).filter(|url| !url.starts_with("data:"));
        let fetched: Vec<_> = fetched.collect();
        assert!(matches!(fetched[..], [page] if page.ends_with("/report.html")), "{fetched:?}");
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // Waiting closes the pipe, at which Chromium ends with all its processes.
        _ = self.child.wait();
    }
}
