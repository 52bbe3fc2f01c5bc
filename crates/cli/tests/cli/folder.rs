//! A scratch folder in which to run the binary, without data and without a network.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use tempfile::TempDir;

pub(crate) const PROGRAM: &str = env!("CARGO_BIN_EXE_smoothbench");

/// Two instances, two solvers and six cells, of which four are quick.
pub(crate) const TINY: &str = "\
version: 1
title: Tiny
budget: {iterations: 200000}
repeats: 3
instances:
  - name: small
    problem: low-rank
    settings: {rows: 8, columns: 8, rank: 2}
    targets: [1e-2, 1e-4]
  - name: wide
    problem: low-rank
    settings: {rows: 5, columns: 12, rank: 1}
    targets: [1e-3]
solvers:
  - name: pd
  - name: hops-f
    settings: {stage_length: 30, factor: 2}
quick:
  - {instances: [small]}
";

/// Cross-validation and tuning on a sample, on the file of [`Folder::write_rows`].
pub(crate) const HELD_OUT: &str = "\
version: 1
title: Held out
budget: {iterations: 6}
repeats: 1
tuning: {sample: 0.5, iterations: 3}
instances:
  - name: text
    problem: risk
    data: {file: rows.libsvm}
    settings: {loss: hinge, l2: 0.01}
    cross_validate: {grid: {l1: [10, 1e-3]}}
    certify: 1e-6
solvers:
  - {name: fobos, settings: {batch: 2}, tune: {step: [1e-6, 1]}}
";

pub(crate) type Row = BTreeMap<String, String>;

pub(crate) struct Folder(TempDir);

pub(crate) struct Output {
    pub(crate) out: String,
    pub(crate) err: String,
}

/// A process in the background, which ends with its test.
pub(crate) struct Running {
    child: Child,
    log: PathBuf,
}

/// Waits for something that only a fault would keep from happening.
#[track_caller]
pub(crate) fn until(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < Duration::from_secs(180), "gave up waiting for {what}");
        std::thread::sleep((start.elapsed() / 50).min(Duration::from_millis(100)));
    }
}

/// `text` with the first `old` replaced.
#[track_caller]
pub(crate) fn edited(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "no `{old}` in:\n{text}");
    text.replacen(old, new, 1)
}

#[track_caller]
pub(crate) fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "no `{part}` in:\n{text}");
}

#[track_caller]
pub(crate) fn assert_near(found: &serde_json::Value, wanted: &[f64], within: f64) {
    let list = if found.is_array() { found.clone() } else { serde_json::json!([found]) };
    let list: Vec<f64> = serde_json::from_value(list).unwrap();
    let near = list.iter().zip(wanted).all(|(one, other)| (one - other).abs() <= within);
    assert!(near && list.len() == wanted.len(), "{found} is not {wanted:?}");
}

impl Running {
    pub(crate) fn said(&self) -> String {
        String::from_utf8_lossy(&fs::read(&self.log).unwrap()).into_owned()
    }

    pub(crate) fn has_ended(&mut self) -> bool {
        self.child.try_wait().unwrap().is_some()
    }

    #[track_caller]
    pub(crate) fn wait_for(&mut self, words: &str) {
        until(words, || self.has_ended() || self.said().contains(words));
        assert_has(&self.said(), words);
    }

    #[track_caller]
    fn wait(&mut self) -> ExitStatus {
        until("the end of the run", || self.has_ended());
        self.child.wait().unwrap()
    }

    /// Requires this exit status, and gives the messages.
    #[track_caller]
    pub(crate) fn finish(mut self, status: i32) -> String {
        assert_eq!(self.wait().code(), Some(status), "{}", self.said());
        self.said()
    }

    /// Presses Ctrl-C, requires that it ends the process, and gives the messages.
    #[cfg(unix)]
    #[track_caller]
    pub(crate) fn interrupt(mut self) -> String {
        use std::os::unix::process::ExitStatusExt;

        let kill = format!("kill -INT {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert_eq!(self.wait().signal(), Some(libc::SIGINT), "{}", self.said());
        self.said()
    }
}

/// On Unix this is `kill -9`.
impl Drop for Running {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

impl Output {
    /// Runs a command, and requires this exit status.
    #[track_caller]
    pub(crate) fn of(mut command: Command, status: i32) -> Self {
        let output = command.output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(status), "{command:?}\n{out}\n{err}");
        Self { out, err }
    }

    pub(crate) fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

impl Folder {
    pub(crate) fn empty() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// A folder that holds this experiment as `tiny.yaml`.
    pub(crate) fn with(experiment: &str) -> Self {
        let folder = Self::empty();
        folder.write("tiny.yaml", experiment);
        folder
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub(crate) fn write_rows(&self) {
        let row = |index: i32| format!("{0} 1:{0} {1}:0.5\n", index % 2 * 2 - 1, 2 + index % 7);
        self.write("rows.libsvm", (0..40).map(row).collect::<String>());
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    #[track_caller]
    pub(crate) fn edit(&self, name: &str, old: &str, new: &str) {
        self.write(name, edited(&self.read(name), old, new));
    }

    pub(crate) fn command(&self, arguments: &str) -> Command {
        self.command_of(Command::new(PROGRAM), arguments)
    }

    /// As [`Self::command`], for another program or a wrapper of the binary.
    pub(crate) fn command_of(&self, mut command: Command, arguments: &str) -> Command {
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command.env("SMOOTHBENCH_OFFLINE", "1").env_remove("SMOOTHBENCH_SIMD");
        command.env("SMOOTHBENCH_DATA", "data").env("SMOOTHBENCH_CACHE", "downloads");
        command
    }

    /// Runs the binary, and requires this exit status.
    #[track_caller]
    pub(crate) fn run(&self, arguments: &str, status: i32) -> Output {
        Output::of(self.command(arguments), status)
    }

    /// Starts the command, with its messages in the file `said`.
    pub(crate) fn start(&self, mut command: Command, said: &str) -> Running {
        let log = fs::File::create(self.path(said)).unwrap();
        let child = command.stdout(Stdio::null()).stderr(log).spawn().unwrap();
        Running { child, log: self.path(said) }
    }

    /// The content of each file below a folder, by its path from here.
    pub(crate) fn files(&self, below: &str) -> BTreeMap<String, Vec<u8>> {
        let (mut files, mut open) = (BTreeMap::new(), vec![below.to_owned()]);
        while let Some(name) = open.pop() {
            if let Ok(entries) = fs::read_dir(self.path(&name)) {
                open.extend(
                    entries.map(|own| format!("{name}/{}", own.unwrap().file_name().display())),
                );
            } else if let Ok(content) = fs::read(self.path(&name)) {
                files.insert(name, content);
            }
        }
        files
    }

    pub(crate) fn table(&self, name: &str) -> Vec<Row> {
        csv::Reader::from_path(self.path(name)).unwrap().deserialize().map(Result::unwrap).collect()
    }

    pub(crate) fn summary(&self) -> Vec<Row> {
        self.table("results/tiny/summary.csv")
    }

    /// The stored cells, as JSON.
    pub(crate) fn cells(&self) -> Vec<serde_json::Value> {
        let mut stored: serde_json::Value =
            serde_json::from_str(&self.read("results/tiny/results.json")).unwrap();
        serde_json::from_value(stored["cells"].take()).unwrap()
    }
}

pub(crate) fn column<'a>(rows: &'a [Row], name: &str) -> Vec<&'a str> {
    rows.iter().map(|row| row[name].as_str()).collect()
}
