//! A scratch folder in which to run the binary, without data and without a network.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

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

pub(crate) type Row = BTreeMap<String, String>;

pub(crate) struct Folder(TempDir);

pub(crate) struct Output {
    pub(crate) out: String,
    pub(crate) err: String,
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

impl Output {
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

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    #[track_caller]
    pub(crate) fn edit(&self, name: &str, old: &str, new: &str) {
        self.write(name, edited(&self.read(name), old, new));
    }

    pub(crate) fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_smoothbench"));
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command.env("SMOOTHBENCH_OFFLINE", "1").env_remove("SMOOTHBENCH_SIMD");
        command.env("SMOOTHBENCH_DATA", "data").env("SMOOTHBENCH_CACHE", "downloads");
        command
    }

    /// Runs the binary, and requires this exit status.
    #[track_caller]
    pub(crate) fn run(&self, arguments: &str, status: i32) -> Output {
        let output = self.command(arguments).output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(status), "{arguments}\n{out}\n{err}");
        Output { out, err }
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
