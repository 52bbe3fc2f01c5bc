//! The files in `tests/samples/v1` open whole, and a newer version of each is refused by name.
//!
//! The samples are frozen. A change that fails a test here would lose a user's results or tuning:
//! it needs a new version of the format, a reader of the old one, and samples beside these.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::folder::{Folder, Output, assert_has, column, edited};

const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/v1");

fn files_below(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(path) else { return vec![path.to_owned()] };
    entries.flat_map(|entry| files_below(&entry.unwrap().path())).collect()
}

fn sample(name: &str) -> String {
    fs::read_to_string(Path::new(SAMPLES).join(name)).unwrap()
}

/// A copy of the samples. Each experiment is also beside its results, as a run leaves it.
fn samples() -> Folder {
    let folder = Folder::empty();
    for file in files_below(Path::new(SAMPLES)) {
        let name = file.strip_prefix(SAMPLES).unwrap().to_str().unwrap();
        folder.write(name, sample(name));
    }
    for name in ["sample", "held-out"] {
        folder.write(&format!("results/{name}/experiment.yaml"), sample(&format!("{name}.yaml")));
    }
    folder
}

fn json(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

/// Requires that `new` has all that `old` has, apart from the values of the `varying` keys.
#[track_caller]
fn assert_keeps(new: &Value, old: &Value, varying: &[&str]) {
    match (new, old) {
        (Value::Object(new), Value::Object(old)) => {
            for (key, old) in old {
                let new = new.get(key).unwrap_or_else(|| panic!("`{key}` is lost"));
                if !varying.contains(&&**key) {
                    assert_keeps(new, old, varying);
                }
            }
        }
        (Value::Array(new), Value::Array(old)) if new.len() == old.len() => {
            new.iter().zip(old).for_each(|(new, old)| assert_keeps(new, old, varying));
        }
        _ => assert_eq!(new, old),
    }
}

#[test]
fn lock_entries_replay() {
    let folder = samples();
    assert_has(&folder.run("tune sample.yaml", 0).err, "0 searched, 4 already in the lock file");
    folder.run("tune held-out.yaml", 0);
    for name in ["sample.lock.yaml", "held-out.lock.yaml"] {
        assert_eq!(folder.read(name), sample(name));
    }
    // A new search would give the same entries, so only other winners show that these are read.
    folder.edit("sample.lock.yaml", "factor: 4.0", "factor: 2.0");
    folder.edit("held-out.lock.yaml", "l1: 0.001", "l1: 10.0");
    folder.run("run sample.yaml --instance drawn --solver tuned --out new", 0);
    assert_has(&folder.read("new/results/sample/results.json"), "\"factor\":2.0");
    folder.run("run held-out.yaml --solver pd --out new", 0);
    assert_has(&folder.read("new/results/held-out/results.json"), "\"chosen\":{\"l1\":10.0}");
}

#[test]
fn a_new_run_keeps_every_stored_row_whole() {
    let folder = samples();
    for name in ["sample", "held-out"] {
        // This solver runs on every instance, so each is compared with its stored row.
        folder.run(&format!("run {name}.yaml --solver pd"), 0);
        let file = format!("results/{name}/results.json");
        let [mut new, mut old] = [folder.read(&file), sample(&file)].map(|text| json(&text));
        for rows in [&mut new, &mut old] {
            rows["cells"].as_array_mut().unwrap().retain(|row| row["solver"] != "pd");
        }
        assert_keeps(&new, &old, &["optimum", "lower_bound"]);
    }
    assert_has(&folder.read("results/sample/table.md"), "An added solver");
}

#[test]
fn the_stored_rows_give_the_stored_verdicts_which_the_scorecard_shows() {
    let folder = samples();
    let verdicts = json(&sample("results/sample/verdicts.json"));
    folder.run("run one.yaml", 0);
    let scorecard = folder.read("results/README.md");
    for claim in verdicts["claims"].as_array().unwrap() {
        assert_has(&scorecard, claim["says"].as_str().unwrap());
        claim["cause"].as_str().inspect(|cause| assert_has(&scorecard, cause));
    }
    assert_has(&scorecard, verdicts["claims"][0]["evidence"][0]["text"].as_str().unwrap());
    folder.run("run sample.yaml --solver program", 0);
    assert_keeps(&json(&folder.read("results/sample/verdicts.json")), &verdicts, &["text"]);
}

#[test]
fn the_baseline_is_read_row_by_row() {
    let folder = samples();
    let table = folder.run("check sample.yaml --tolerance 10", 0).out;
    let old: Vec<_> = table.lines().skip(1).map(|line| line.split_whitespace().nth(2)).collect();
    assert_eq!(old, ["58", "44", "5"].map(Some));
}

#[test]
fn a_file_of_solvers_and_a_program_run() {
    let folder = samples();
    folder.run("run sample.yaml --with solvers.yaml --solver program --out new", 0);
    let rows = folder.table("new/results/sample/summary.csv");
    assert_eq!(column(&rows, "solver"), ["extra", "extra", "program"]);
    assert_eq!(["iterations", "passes", "seconds"].map(|key| &*rows[2][key]), ["2", "3.0", "0.75"]);
    assert_keeps(&json(&folder.read("given.json")), &json(&sample("problem.json")), &["norm"]);
}

#[test]
fn a_program_gets_sparse_rows_and_may_leave_its_costs_open_or_decline() {
    let folder = samples();
    folder.run("run programs.yaml", 0);
    let row = &folder.table("results/programs/summary.csv")[0];
    assert_eq!(row["status"], "unsupported");
    assert_has(&row["message"], "one step is enough");
    let given = json(&folder.read("given/problem.json"));
    assert_keeps(&given, &json(&sample("sparse-problem.json")), &["norm"]);
    let starts = [0_i64, 1, 2, 4, 5].map(i64::to_le_bytes).concat();
    assert!(fs::read(folder.path("given/K.indptr.npy")).unwrap().ends_with(&starts));
}

/// The one entry of this kind in the cache.
fn entry(folder: &Folder, kind: &str) -> PathBuf {
    let [path] = files_below(&folder.path(&format!("results/cache/{kind}"))).try_into().unwrap();
    path
}

#[test]
fn cache_entries_serve_and_a_newer_one_is_computed_again() {
    let folder = samples();
    folder.run("run one.yaml", 0);
    // An entry's name has the digest of the source code, so the samples take those of this build.
    for kind in ["cells", "certificates", "searches", "views"] {
        fs::write(entry(&folder, kind), sample(&format!("cache/{kind}.json"))).unwrap();
    }
    let said = folder.run("run one.yaml", 0).err + &folder.run("report", 0).err;
    assert_has(&said, "0 computed, 0 timed again, 1 cached");
    assert!(!said.contains("cache entry"), "{said}");
    let stored = json(&folder.read("results/one/results.json"));
    assert_keeps(&stored, &json(&sample("cluster/results.json")), &["key"]);

    fs::write(entry(&folder, "cells"), newer(&sample("cache/cells.json"))).unwrap();
    let said = folder.run("run one.yaml", 0).err;
    assert_has(&said, "this cache entry has version 2, newer than version 1");
    assert_has(&said, "1 computed");
}

fn with_shard(record: &str) -> Folder {
    let folder = samples();
    folder.write("part/results/one/results.json", sample("cluster/results.json"));
    folder.write("part/results/one/experiment.yaml", sample("one.yaml"));
    folder.write("part/results/cache/shards/1-of-1.json", record);
    folder
}

#[test]
fn a_shard_merges() {
    let record = sample("cluster/shard.json");
    let folder = with_shard(&record);
    folder.run("merge part", 0);
    let stored = json(&folder.read("results/one/results.json"));
    assert_keeps(&stored, &json(&sample("cluster/results.json")), &[]);
    let half = with_shard(&edited(&record, "\"count\":1", "\"count\":2"));
    assert_has(&half.run("merge part", 1).err, "2/2");
    let refusal = with_shard(&newer(&record)).run("merge part", 2).err;
    assert_has(&refusal, "1-of-1.json:1: this file has version 2, newer than version 1");
}

/// Runs `one.yaml` on a Slurm that does each task at once. The task that runs the cell is given the
/// sample order, with this build's fingerprint, and its report gives way to the sample.
fn on_mock_slurm(folder: &Folder, status: i32) -> Output {
    let sbatch = r#"for script; do :; done; cd "${script%/*}"
        if grep -q '"run"' order.json; then
            own=$(grep -o '"fingerprint":"[0-9a-f]*"' order.json)
            sed "s/\"fingerprint\":\"[0-9a-f]*\"/$own/" "$OLDPWD/cluster/order.json" > order.json
            SLURM_ARRAY_TASK_ID=0 sh "$script" && cp "$OLDPWD/cluster/report.json" 0.json
        else
            SLURM_ARRAY_TASK_ID=0 sh "$script"
        fi
        cat 0.log >> "$OLDPWD/tasks.log"; echo $$"#;
    for (name, script) in [("sbatch", sbatch), ("squeue", ""), ("scontrol", "echo MaxArraySize=9")]
    {
        let name = format!("bin/{name}");
        folder.write(&name, format!("#!/bin/sh\n{script}\n"));
        fs::set_permissions(folder.path(&name), fs::Permissions::from_mode(0o755)).unwrap();
    }
    let path = format!("{}:{}", folder.path("bin").display(), std::env::var("PATH").unwrap());
    let output =
        folder.command("run one.yaml --executor slurm").env("PATH", path).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert_eq!(output.status.code(), Some(status), "{err}");
    Output { out, err: err + &folder.read("tasks.log") }
}

#[test]
fn a_slurm_order_is_served_and_its_report_is_stored() {
    let folder = samples();
    on_mock_slurm(&folder, 0);
    let report = json(&sample("cluster/report.json"));
    let stored = json(&folder.read("results/one/results.json"));
    assert_keeps(
        &stored["cells"][0],
        &report["content"]["measured"]["record"],
        &["samples", "tuned"],
    );
    for name in ["cluster/order.json", "cluster/report.json"] {
        let folder = samples();
        folder.write(name, newer(&sample(name)));
        assert_has(&on_mock_slurm(&folder, 1).err, ".json:1: this file has version 2, newer");
    }
}

/// The text with 2 for the first 1 after its first `version`.
fn newer(text: &str) -> String {
    let (before, rest) = text.split_at(text.find("version").unwrap());
    format!("{before}{}", edited(rest, "1", "2"))
}

#[test]
fn a_newer_version_is_refused_by_name_whatever_its_keys_and_is_left_as_it_is() {
    let (run, bless) = ("run sample.yaml --quick --with solvers.yaml", "check sample.yaml --bless");
    for (file, key, command, cause) in [
        ("sample.yaml", "title", run, ":1: this experiment file has version 2, newer"),
        ("solvers.yaml", "solvers", run, ":1: this file of solvers has version 2, newer"),
        ("sample.lock.yaml", "entries", run, ":2: this lock file has version 2, newer"),
        ("results/sample/results.json", "cells", run, ":1: this results file has version 2, newer"),
        ("results/sample/verdicts.json", "claims", run, ": format version 2 is newer"),
        ("results/baseline.csv", "gap", bless, ":2: this baseline has version 2, newer"),
    ] {
        let (folder, text) = (samples(), edited(&newer(&sample(file)), key, "novelty"));
        folder.write(file, &text);
        assert_has(&folder.run(command, 2).err, &format!("{file}{cause}"));
        assert_eq!(folder.read(file), text);
    }
    let folder = samples();
    folder.edit("program.sh", "smoothbench 1", "smoothbench 2");
    let said = folder.run("run sample.yaml --solver program", 1).err;
    assert_has(&said, "speaks version 2 of the protocol");
}

#[test]
fn the_files_that_are_only_written_keep_their_columns() {
    let folder = samples();
    folder.run("run one.yaml", 0);
    let summary = "instance,solver,target,iterations,passes,seconds,final_gap,optimum,status,data,\
        lower_bound,seconds_deviation,setup_seconds,side_seconds,repeats,paper_iterations,\
        paper_seconds,tuned,oracle,seed,message,version";
    assert!(folder.read("results/one/summary.csv").starts_with(summary));

    // The footer of a Parquet file spells each column's name after a mark and its length.
    let traces = fs::read(folder.path("results/one/traces.parquet")).unwrap();
    let names =
        "instance solver target iterations passes seconds objective gap version series_smoothing";
    let position = |name: &str| {
        let spelled = [&[0x18, name.len() as u8], name.as_bytes()].concat();
        traces.windows(spelled.len()).position(|own| own == spelled).expect(name)
    };
    assert!(names.split(' ').map(position).is_sorted());
}

#[test]
fn the_answer_and_the_weights_of_a_fit_keep_their_keys() {
    let folder = samples();
    let fit = "solve train.txt --loss hinge --l1 0.01 --intercept --test test.txt --json";
    let answer = folder.run(&format!("{fit} --out new.json"), 0).json();
    let old = json(&sample("answer.json"));
    assert_keeps(&answer, &old, &Vec::from_iter(old.as_object().unwrap().keys().map(|key| &**key)));
    let weights = json(&folder.read("new.json"));
    assert_keeps(&weights, &json(&sample("weights.json")), &["weights", "intercept"]);
}
