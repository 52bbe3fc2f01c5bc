//! Solvers that are programs. Those in `sh` need nothing else.
#![cfg(unix)]

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Command, Stdio};

use crate::folder::{Folder, Row, assert_has, edited};

/// Minimise |x| from x = 1.
const ABSOLUTE: &str = "\
version: 1
title: Programs
budget: {iterations: 1000}
repeats: 1
instances:
  - {name: abs, problem: elementary, settings: {function: abs}, targets: [1.5e-3]}
solvers:
  - name: pd
";

const READY: &str = "echo smoothbench 1; echo ready\n";

/// Steps to 1e-1, 1e-2 and so on, each said to take 0.25 s and 2 passes.
const TENTHS: &str = "k=0; while read _; do k=$((k + 1)); echo text 0.25 2 1e-$k; done\n";

/// The experiment with a solver for each script, given by its name and any further keys.
fn with_scripts(scripts: &[(&str, &str, String)]) -> Folder {
    let entry = |(name, keys, _): &(&str, &str, String)| {
        format!("  - {{name: {name}, command: [sh, {name}.sh], {keys}}}\n")
    };
    let folder =
        Folder::with(&(ABSOLUTE.to_owned() + &String::from_iter(scripts.iter().map(entry))));
    scripts.iter().for_each(|(name, _, text)| folder.write(&format!("{name}.sh"), text));
    folder
}

fn row(folder: &Folder, instance: &str, solver: &str) -> Row {
    let is_it = |row: &Row| row["instance"] == instance && row["solver"] == solver;
    folder.summary().into_iter().find(is_it).unwrap()
}

fn number(row: &Row, name: &str) -> f64 {
    row[name].parse().unwrap()
}

#[test]
fn a_shell_script_is_scored_and_keeps_its_own_clock() {
    let folder = with_scripts(&[("own", "", format!("{READY}{TENTHS}"))]);
    for repeats in ["repeats: 1", "repeats: 3"] {
        folder.edit("tiny.yaml", "repeats: 1", repeats);
        folder.run("run tiny.yaml", 0);
        let own = row(&folder, "abs", "own");
        assert_eq!((&*own["status"], &*own["message"]), ("reached", ""));
        let costs = ["iterations", "seconds", "passes"].map(|name| number(&own, name));
        assert_eq!(costs, [3.0, 0.75, 6.0]);
        assert!((number(&own, "final_gap") - 1e-3).abs() < 2e-5);
    }
}

#[test]
fn unreported_passes_and_time_are_not_zero_and_are_marked() {
    let script = |costs| format!("{READY}{}", edited(TENTHS, "0.25 2", costs));
    let folder = with_scripts(&[("mute", "", script("- -")), ("coarse", "", script("0 -"))]);
    folder.run("run tiny.yaml", 0);
    for own in [row(&folder, "abs", "mute"), row(&folder, "abs", "coarse")] {
        assert!(number(&own, "passes") > 0.0);
        assert_has(&own["message"], "its passes are an estimate");
    }
    let mute = row(&folder, "abs", "mute");
    assert!(number(&mute, "seconds") > 0.0);
    assert_has(&mute["message"], "its time includes the pipe");
}

#[test]
fn a_program_may_decline_or_finish_but_not_declare_success() {
    let folder = with_scripts(&[
        ("early", "", "echo smoothbench 1; echo unsupported needs a ridge\n".into()),
        ("late", "", format!("{READY}read _; echo unsupported needs a box\n")),
        ("once", "", format!("{READY}read _; echo text 1 1 0.5; read _; echo done\n")),
    ]);
    assert_has(&folder.run("run tiny.yaml", 1).err, "missed its target after 1 iterations");
    for (name, status, message) in [
        ("early", "unsupported", "needs a ridge"),
        ("late", "unsupported", "needs a box"),
        ("once", "budget", "the program had no more steps to take"),
    ] {
        let own = row(&folder, "abs", name);
        assert_eq!((&*own["status"], &*own["message"]), (status, message));
    }
    assert!((number(&row(&folder, "abs", "once"), "final_gap") - 0.5).abs() < 2e-5);
}

#[test]
fn a_broken_program_fails_its_own_cell_with_the_cause_and_its_last_words() {
    let at_start = [
        ("exits", "exit 3", "ended without an answer (exit status: 3)"),
        ("orphans", "sleep 100 & exit 4", "ended without an answer (exit status: 4)"),
        ("newer", "echo smoothbench 2", "speaks version 2 of the protocol"),
        ("prints", "echo hello", "wrote `hello` where `smoothbench 1` was due"),
        ("hasty", "echo smoothbench 1; echo text 0 0 0", "where `ready` was due"),
        ("hangs", "sleep 100", "gave no answer in 1.5 s"),
        ("deaf", "echo smoothbench 1; echo ready; yes text 0 0 1", "without reading its standard"),
    ];
    let at_a_step = [
        ("killed", "kill -9 $$", "SIGKILL"),
        ("closes", "exec >&-; sleep 100", "closed its standard output"),
        ("hangs-shouting", "yes last words >&2", "gave no answer in 1.5 s"),
        ("hangs-midway", "echo binary 0 0 1; printf abc; sleep 100", "gave no answer in 1.5 s"),
        ("floods", "yes | tr -d '\\n'", "wrote a line of more than 4160 bytes"),
        ("long", "echo text 0 0 1 2", "sent a point of length 2, and x has length 1"),
        ("huge", "echo binary 0 0 99999999999", "sent a point of length 99999999999"),
        ("nan", "echo text 0 0 nan", "sent a point whose entry 1 is NaN"),
        ("bits", r"printf 'binary 0 0 1\n\0\0\0\0\0\0\360\177'", "whose entry 1 is inf"),
        ("comma", "echo text 0 0 0,5", "sent `0,5`, which is not a number"),
        ("negative", "echo text -1 0 0", "sent `-1` as its seconds"),
        ("garbage", r"printf '\377\033[2J\n'", "wrote `\u{fffd}\u{fffd}[2J` where a point was due"),
    ];
    let script = |before: &str, (name, fault, _): (&'static str, &str, &str)| {
        let keys = if name.starts_with("hangs") { "timeout: 1.5" } else { "" };
        (name, keys, format!("echo last words >&2\n{before}{fault}\n"))
    };
    let stepped = format!("{READY}read _; echo text 0 0 0.5; read _\n");
    let mut scripts = Vec::from(at_start.map(|case| script("", case)));
    scripts.extend(at_a_step.map(|case| script(&stepped, case)));
    scripts.push(("sound", "", format!("yes | head -c 1000000 >&2\n{READY}{TENTHS}")));
    let folder = with_scripts(&scripts);
    folder.edit("tiny.yaml", "iterations: 1000", "iterations: 1000000");
    folder.edit("tiny.yaml", "solvers:\n", "solvers:\n  - {name: absent, command: [./absent]}\n");
    let output = folder.run("run tiny.yaml --jobs 4", 1);
    for (name, _, cause) in at_start.into_iter().chain(at_a_step) {
        let own = row(&folder, "abs", name);
        assert_eq!((&*own["status"], &*own["final_gap"]), ("failed", ""), "{name}");
        assert_has(&own["message"], cause);
        assert_has(&own["message"], "last words");
        assert!(own["message"].len() < 3000);
        assert_has(&output.err, cause);
    }
    assert_has(&row(&folder, "abs", "absent")["message"], "absent` could not be started");
    assert_eq!(
        ["pd", "sound"].map(|name| row(&folder, "abs", name)["status"].clone()),
        ["reached"; 2]
    );
}

/// The program leaves behind a process that holds a named pipe, and writes to it if it survives.
#[test]
fn no_process_or_file_outlives_a_cell_or_the_harness() {
    let leave = "exec 3>pipe; (trap '' HUP INT TERM; sleep 40; echo survived >&3) &\n\
                 echo \"$SMOOTHBENCH_PROBLEM\" >&3\n";
    let ends = [
        (format!("{READY}{TENTHS}"), None),
        ("echo nonsense; wait".into(), None),
        ("wait".into(), Some(libc::SIGINT)),
        ("wait".into(), Some(libc::SIGKILL)),
    ];
    for (end, signal) in ends {
        let folder = with_scripts(&[("own", "", format!("{leave}{end}"))]);
        assert!(Command::new("mkfifo").arg(folder.path("pipe")).status().unwrap().success());
        let mut command = folder.command("run tiny.yaml");
        let mut harness = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        let mut pipe = BufReader::new(std::fs::File::open(folder.path("pipe")).unwrap());
        let (mut data, mut rest) = (String::new(), String::new());
        pipe.read_line(&mut data).unwrap();
        if let Some(signal) = signal {
            let kill = format!("kill -{signal} {}", harness.id());
            assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        }
        pipe.read_to_string(&mut rest).unwrap();
        harness.wait().unwrap();
        assert_eq!(rest, "", "{end} {signal:?}");
        assert_has(&data, "smoothbench-");
        assert!(!std::path::Path::new(data.trim()).exists(), "{end} {signal:?}");
    }
}

#[test]
fn only_a_run_starts_programs_and_only_an_edit_starts_them_again() {
    let script = |name| format!("echo {name} >> started\n{READY}{TENTHS}");
    let folder =
        with_scripts(&[("one", "depends_on: [part]", script("one")), ("two", "", script("two"))]);
    folder.write("part", "");
    let started = |arguments| {
        folder.write("started", "");
        folder.run(arguments, 0);
        folder.read("started").replace('\n', " ")
    };
    assert_eq!(started("run tiny.yaml --dry-run"), "");
    assert_eq!(started("run tiny.yaml").len(), "one two ".len());
    assert_eq!(started("run tiny.yaml"), "");
    folder.write("part", "edited");
    assert_eq!(started("run tiny.yaml"), "one ");
    folder.edit("two.sh", "0.25", "0.5");
    assert_eq!(started("run tiny.yaml"), "two ");
    folder.edit("tiny.yaml", "one.sh]", "one.sh, more]");
    assert_eq!(started("run tiny.yaml"), "one ");
    folder.edit("tiny.yaml", "two.sh], ", "two.sh], timeout: 100");
    assert_eq!(started("run tiny.yaml"), "");
}

#[test]
fn results_of_a_file_edited_during_the_run_are_not_kept() {
    let folder =
        with_scripts(&[("own", "depends_on: [part]", format!("echo >> part\n{READY}{TENTHS}"))]);
    folder.write("part", "");
    folder.edit("tiny.yaml", "repeats: 1", "seeds: 3");
    assert_has(&folder.run("run tiny.yaml", 1).err, "part has changed during the run");
}

#[test]
fn a_program_gets_its_settings_in_its_own_folder_and_is_tuned() {
    let script = format!(
        "cp \"$SMOOTHBENCH_PROBLEM/problem.json\" seen.json\n{READY}\
         pace=$(sed -n 's/.*\"pace\": \\([0-9]*\\).*/\\1/p' seen.json)\n{}",
        edited(TENTHS, "k + 1", "k + pace")
    );
    let folder = Folder::empty();
    let solver = "  - {name: own, command: [sh, own.sh], settings: {a: x y, b: true, c: 0.5}, \
                  tune: {pace: [1, 3, 2]}}\n";
    folder.write("inner/tiny.yaml", format!("{ABSOLUTE}{solver}"));
    folder.write("inner/own.sh", script);
    folder.run("tune inner/tiny.yaml", 0);
    assert!(!folder.run("run inner/tiny.yaml", 0).err.contains("tuned first"));
    assert_eq!(row(&folder, "abs", "own")["iterations"], "1");
    let seen: serde_json::Value = serde_json::from_str(&folder.read("inner/seen.json")).unwrap();
    assert_eq!(seen["settings"], serde_json::json!({"a": "x y", "b": true, "c": 0.5, "pace": 3}));
    let mut keys: Vec<_> = seen.as_object().unwrap().keys().collect();
    keys.sort();
    assert_eq!(keys, ["K", "f", "g", "seed", "settings", "start", "target", "version"]);
    folder.edit("inner/tiny.yaml", "own.sh]", "own.sh, other]");
    assert_has(&folder.run("run inner/tiny.yaml", 0).err, "tuned first");
}

#[test]
fn a_bad_declaration_is_refused_when_the_file_loads() {
    for (keys, cause) in [
        ("command: []", "`command` must name a program"),
        ("command: [sh], method: pd", "not both"),
        ("command: [sh], timeout: 0", "`timeout` must be"),
        ("command: [sh], depends_on: [absent.py]", "absent.py"),
        ("command: [sh], settings: {size: .inf}", "`size` must be finite"),
    ] {
        let folder = Folder::with(&format!("{ABSOLUTE}  - {{name: own, {keys}}}\n"));
        let output = folder.run("run tiny.yaml --dry-run", 2);
        assert_has(&output.err, cause);
        assert_has(&output.err, "tiny.yaml:9");
    }
}

fn has_python_with(modules: &str) -> bool {
    let import = Command::new("python3").args(["-c", &format!("import {modules}")]).output();
    let found = import.is_ok_and(|output| output.status.success());
    if !found {
        let required = std::env::var("SMOOTHBENCH_REQUIRE_TOOLS").is_ok_and(|value| value == "1");
        assert!(!required, "this test needs python3 with {modules}");
        let _ = writeln!(std::io::stderr(), "SKIPPED: no python3 with {modules}");
    }
    found
}

/// A file of the repository's Python example.
fn example(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../../examples/python/{name}", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

/// The first six are linear or quadratic programs.
const FAMILIES: [(&str, &str); 12] = [
    ("lasso", "loss: l1, eta: 1, rows: 12, columns: 6"),
    ("empirical-loss", "loss: hinge, penalty: l-infinity"),
    ("empirical-loss", "loss: absolute, penalty: smooth"),
    ("empirical-loss", "loss: hinge, penalty: squared"),
    ("mpc", "horizon: 3"),
    ("basis-pursuit", "length: 20, nonzeros: 2"),
    ("lasso", "loss: l2, eta: 0.5, rows: 12, columns: 6"),
    ("low-rank", "rows: 6, columns: 8, rank: 2"),
    ("maxcut", "size: 5, penalty: squared, eta: 0.5"),
    ("qcqp", "rows: 10"),
    ("cone", "cone: second-order, margin: -0.5, bound: 1"),
    ("lp-regression", "rows: 12, columns: 3"),
];

/// Runs `pd` and a program on [`FAMILIES`], and gives the pair of rows for each.
fn beside_pd(command: &str, keys: &str, target: f64) -> Vec<(Row, Row)> {
    let mut text = "version: 1\ntitle: All\nbudget: {iterations: 1e6}\nrepeats: 1\n".to_owned();
    text += "solvers:\n  - {name: pd, settings: {step_ratio: 2}, may_miss: true}\n";
    text += &format!("  - {{name: own, command: [python3, {command}], {keys}}}\ninstances:\n");
    for (index, (problem, settings)) in FAMILIES.iter().enumerate() {
        text += &format!("  - {{name: p{index}, problem: {problem}, settings: {{{settings}}}, ");
        text += &format!("targets: [{target}]}}\n");
    }
    let folder = Folder::with(&text);
    folder.write("mine.py", example("mine.py"));
    folder.run("run tiny.yaml", 0);
    let pair = |index| ["pd", "own"].map(|name| row(&folder, &format!("p{index}"), name)).into();
    (0..FAMILIES.len()).map(pair).collect()
}

fn assert_counts_of_pd(command: &str) {
    for (pd, own) in beside_pd(command, "settings: {step_ratio: 2}", 1e-3) {
        assert_eq!(
            (&*own["status"], &own["iterations"]),
            ("reached", &pd["iterations"]),
            "{own:?}"
        );
        assert!(number(&own, "iterations") > 1.0, "{own:?}");
        assert_eq!(number(&own, "passes"), number(&own, "iterations"));
        assert!((number(&own, "final_gap") - number(&pd, "final_gap")).abs() < 1e-8, "{own:?}");
    }
}

#[test]
fn chambolle_pock_in_numpy_takes_the_steps_of_the_built_in_one() {
    if has_python_with("numpy") {
        assert_counts_of_pd("mine.py");
    }
}

#[test]
fn pyproximal_takes_the_steps_of_the_built_in_method() {
    if has_python_with("pyproximal") {
        assert_counts_of_pd("-m, smoothbench.pyproximal");
    }
}

#[test]
fn highs_meets_the_certified_optimum_or_declines() {
    if !has_python_with("highspy, scipy") {
        return;
    }
    for (index, (_, own)) in beside_pd("-m, smoothbench.highs", "", 1e-6).iter().enumerate() {
        let wanted = if index < 6 { ("reached", "1") } else { ("unsupported", "0") };
        assert_eq!((&*own["status"], &*own["iterations"]), wanted, "{own:?}");
        assert_has(
            &own["message"],
            if index < 6 { "passes are an estimate" } else { "HiGHS takes" },
        );
    }
}

#[test]
fn the_example_runs_and_is_the_one_in_the_docs() {
    assert_has(&example("../../docs/protocol.md"), &example("mine.py"));
    if has_python_with("highspy, pyproximal") {
        let folder = Folder::with(&example("compare.yaml"));
        folder.write("mine.py", example("mine.py"));
        folder.run("run tiny.yaml", 0);
        assert_eq!(folder.summary().iter().filter(|row| row["status"] == "reached").count(), 9);
    }
}
