//! Whatever must succeed has no time limit or a far one, so that a busy machine changes nothing.

use crate::command;
use crate::folder::{Folder, HELD_OUT, Output, Row, assert_has, column, edited};

macro_rules! named {
    ($($(#[$only:meta])? $test:ident),* $(,)?) => { &[$($(#[$only])? (stringify!($test), $test)),*] };
}

pub(crate) const ALL: &[(&str, fn())] = named![
    a_faulty_solver_fails_its_own_cell_and_every_report_shows_it,
    a_faulty_solver_loses_its_target_in_check,
    a_faulty_candidate_fails_its_own_search,
    a_faulty_candidate_on_a_sample_fails_its_own_cell,
    a_fault_in_a_timed_repeat_fails_the_cell,
    a_fixed_budget_ends_at_its_seconds_without_failing,
    one_thread_goes_on_after_a_hang_and_loses_it_once_for_all_seeds,
    a_lack_of_memory_is_neither_cached_nor_tuned_around,
    a_backtrace_is_printed_on_request,
    a_users_names_shadow_later_built_in_ones_with_a_note,
    a_problem_that_panics_fails_its_own_instance,
    #[cfg(unix)]
    ctrl_c_ends_a_step_that_never_returns,
];

/// Minimise |x| from x = 1, with no time limit, a far one and a near one.
const ABSOLUTE: &str = "\
version: 1
title: Faults
budget: {iterations: 1000}
repeats: 1
quick: [{instances: [free, roomy, tight]}]
instances:
  - &abs {name: free, problem: elementary, settings: {function: abs}, targets: [1.5e-3]}
  - {<<: *abs, name: roomy, budget: {iterations: 1000, seconds: 600}}
  - {<<: *abs, name: tight, budget: {iterations: 1000, seconds: 1}}
solvers:
  - {name: sound, method: faulty, instances: [free, roomy]}
";

const ABANDONED: &str = "within its time limit of 1 s, and was abandoned";

/// Each fault, with its status and the words for its cause.
const BROKEN: [(&str, &str, &str); 9] = [
    ("panic-in-set-up", "failed", "the solver panicked: a bug in its set-up (at "),
    ("panic-in-step", "failed", "the solver panicked: a bug in its step (at "),
    ("panic-in-point", "failed", "the solver panicked: a bug in its point (at "),
    ("nan", "diverged", "is NaN after 1 steps"),
    ("short", "failed", "its point has length 0, and x has length 1"),
    ("long", "failed", "its point has length 2, and x has length 1"),
    ("hang-in-set-up", "failed", "did not return from its set-up within its time limit of 1 s"),
    ("hang-in-step", "failed", ABANDONED),
    ("hang-in-point", "failed", ABANDONED),
];

const OVERDUE: [(&str, &str, &str); 2] = [
    ("slow", "budget", "it passed its time limit of 1 s"),
    ("late", "budget", "it passed its time limit of 1 s"),
];

fn instances(fault: &str) -> &'static [&'static str] {
    let takes_time = ["hang", "slow", "late"].iter().any(|start| fault.starts_with(start));
    if takes_time { &["tight"] } else { &["free", "roomy"] }
}

/// A solver for each fault, named after it, whose `keys` have FAULT in its place.
fn with_faults<'a>(faults: impl IntoIterator<Item = &'a str>, keys: &str) -> Folder {
    let entry = |fault| {
        let (instances, keys) = (instances(fault), keys.replace("FAULT", fault));
        format!("  - {{name: {fault}, method: faulty, instances: {instances:?}, {keys}}}\n")
    };
    Folder::with(&(ABSOLUTE.to_owned() + &String::from_iter(faults.into_iter().map(entry))))
}

const FIXED: &str = "settings: {fault: FAULT}";

#[track_caller]
fn run(folder: &Folder, arguments: &str, status: i32) -> Output {
    let output = Output::of(command(folder, arguments), status);
    for noise in ["panicked at", "backtrace"] {
        assert!(!output.err.contains(noise), "{}", output.err);
    }
    output
}

fn rows(folder: &Folder, solver: &str) -> Vec<Row> {
    folder.summary().into_iter().filter(|row| row["solver"] == solver).collect()
}

/// Requires a line `failed:` with these words for each cell of a fault.
#[track_caller]
fn assert_failed(said: &str, fault: &str, cause: &str) {
    for instance in instances(fault) {
        let start = format!("failed: tiny {instance}/{fault}/1.5e-3: ");
        assert_has(said, &start);
        assert_has(said.lines().find(|line| line.starts_with(&start)).unwrap(), cause);
    }
}

fn a_faulty_solver_fails_its_own_cell_and_every_report_shows_it() {
    let cases = || BROKEN.into_iter().chain(OVERDUE);
    let folder = with_faults(cases().map(|case| case.0), FIXED);
    let said = run(&folder, "run tiny.yaml --jobs 8", 1).err;
    // The plain binary does not know the method, and need not.
    folder.run("report", 0);
    let pages = [folder.read("results/tiny/table.md"), folder.read("results/report.html")];
    for (fault, status, cause) in cases() {
        assert_failed(&said, fault, cause);
        assert_eq!(column(&rows(&folder, fault), "instance"), instances(fault));
        for row in rows(&folder, fault) {
            assert_eq!(row["status"], status, "{fault}");
            assert_has(&row["message"], cause);
        }
        for page in &pages {
            let (_, note) = page.split_once(&format!("{fault} on ")).expect(fault);
            assert_has(note.lines().next().unwrap(), &format!(": {status}: "));
            assert_has(page, cause);
        }
    }
    assert_has(&rows(&folder, "panic-in-step")[0]["message"], "solver.rs:");
    assert_eq!(column(&rows(&folder, "sound"), "iterations"), ["3"; 2]);
    assert_eq!(column(&rows(&folder, "sound"), "status"), ["reached"; 2]);
    let again = run(&folder, "run tiny.yaml --dry-run", 0).out;
    assert_has(&again, "tight/hang-in-step/1.5e-3: run");
}

fn a_faulty_solver_loses_its_target_in_check() {
    let folder = with_faults(BROKEN.map(|case| case.0), "settings: {fault: none}");
    run(&folder, "check tiny.yaml --bless", 0);
    let baseline = folder.read("results/baseline.csv");
    folder.write("tiny.yaml", with_faults(BROKEN.map(|case| case.0), FIXED).read("tiny.yaml"));
    for arguments in ["check tiny.yaml --jobs 8", "check tiny.yaml --jobs 8 --bless"] {
        let said = run(&folder, arguments, 1).err;
        BROKEN.iter().for_each(|(fault, _, cause)| assert_failed(&said, fault, cause));
        assert!(!said.contains("sound"), "{said}");
    }
    assert_eq!(folder.read("results/baseline.csv"), baseline);
}

fn a_faulty_candidate_fails_its_own_search() {
    let folder = with_faults(BROKEN.map(|case| case.0), "tune: {fault: [none, FAULT]}");
    for arguments in ["tune tiny.yaml --jobs 8", "run tiny.yaml --jobs 8"] {
        let said = run(&folder, arguments, 1).err;
        for (fault, _, cause) in BROKEN.into_iter().filter(|case| case.1 == "failed") {
            assert_failed(&said, fault, &format!("in tuning, with fault = {fault}: "));
            assert_failed(&said, fault, cause);
        }
        assert_eq!(said.matches("hanging in").count(), 3, "{said}");
    }
    // A candidate that diverges is only a bad one.
    assert_eq!(column(&rows(&folder, "nan"), "status"), ["reached"; 2]);
    assert_eq!(folder.read("tiny.lock.yaml").matches("winner:").count(), 2);
    assert_eq!(column(&rows(&folder, "hang-in-step"), "status"), ["failed"]);
}

fn a_faulty_candidate_on_a_sample_fails_its_own_cell() {
    let folder = Folder::with(&edited(HELD_OUT, "iterations: 6", "iterations: 6, seconds: 1"));
    let solvers = "sound, method: faulty, tune: {fault: [nan, none]}}
  - {name: panics, method: faulty, tune: {fault: [none, panic-in-step]}}
  - {name: hangs, method: faulty, tune: {fault: [none, hang-in-step]}}
  - {name: diverges, method: faulty, tune: {fault: [nan]}}";
    folder.edit("tiny.yaml", "fobos, settings: {batch: 2}, tune: {step: [1e-6, 1]}}", solvers);
    folder.write_rows();
    for arguments in ["tune tiny.yaml", "run tiny.yaml"] {
        let said = run(&folder, arguments, 1).err;
        let failures = Vec::from_iter(said.lines().filter(|line| line.starts_with("failed: ")));
        assert_eq!(failures.len(), 3, "{said}");
        for (line, cause) in failures.iter().zip(["a bug", ABANDONED, "no candidate could run"]) {
            assert_has(line, cause);
        }
    }
    assert_eq!(folder.read("tiny.lock.yaml").matches("solver:").count(), 1);
    assert_eq!(column(&folder.summary(), "status"), ["budget", "failed", "failed", "failed"]);
}

fn a_fault_in_a_timed_repeat_fails_the_cell() {
    let folder = with_faults(["panic-in-repeat", "hang-in-repeat"], FIXED);
    folder.edit("tiny.yaml", "repeats: 1", "repeats: 3");
    let said = run(&folder, "run tiny.yaml", 1).err;
    assert_failed(&said, "panic-in-repeat", "in a timed repeat: the solver panicked");
    assert_failed(&said, "hang-in-repeat", "in a timed repeat: the solver did not return");
    assert_eq!(column(&rows(&folder, "sound"), "repeats"), ["3"; 2]);
}

fn a_fixed_budget_ends_at_its_seconds_without_failing() {
    let folder = with_faults(["slow", "late"], FIXED);
    folder.edit("tiny.yaml", "targets: [1.5e-3]", "certify: 1e-6");
    folder.edit("tiny.yaml", "repeats: 1", "repeats: 2");
    run(&folder, "run tiny.yaml --jobs 4", 0);
    for row in [&rows(&folder, "slow")[0], &rows(&folder, "late")[0]] {
        assert_eq!((&*row["status"], &*row["message"]), ("budget", ""));
        assert!((1..=20).contains(&row["iterations"].parse().unwrap()), "{row:?}");
    }
}

fn one_thread_goes_on_after_a_hang_and_loses_it_once_for_all_seeds() {
    let first = format!("{FIXED}, on: {{tight: {{expected_seconds: 99}}}}");
    let folder = with_faults(["hang-in-step"], &first);
    folder.write("tiny.yaml", edited(&folder.read("tiny.yaml"), "repeats: 1", "seeds: 5"));
    let said = run(&folder, "run tiny.yaml --jobs 1", 1).err;
    assert_eq!(said.matches("hanging in").count(), 1, "{said}");
    assert_has(&said, "its thread may slow the cells that follow");
    assert_eq!(column(&folder.summary(), "status"), ["reached", "reached", "failed"]);
}

fn a_lack_of_memory_is_neither_cached_nor_tuned_around() {
    let folder = with_faults(["greedy"], FIXED);
    for cells in ["4 computed", "2 computed"] {
        assert_has(&run(&folder, "run tiny.yaml", 0).err, cells);
        assert_eq!(column(&rows(&folder, "greedy"), "status"), ["unsupported"; 2]);
    }
    for grid in ["tune: {fault: [FAULT]}", "tune: {fault: [none, FAULT]}"] {
        let folder = with_faults(["greedy"], grid);
        assert_failed(&run(&folder, "tune tiny.yaml", 1).err, "greedy", "memory");
        assert!(!folder.path("tiny.lock.yaml").exists());
    }
}

fn a_backtrace_is_printed_on_request() {
    let folder = with_faults(["panic-in-step"], FIXED);
    let mut command = command(&folder, "run tiny.yaml --instance free");
    command.env("RUST_BACKTRACE", "full");
    assert_has(&Output::of(command, 1).err, "stack backtrace:");
}

fn a_problem_that_panics_fails_its_own_instance() {
    let tight = "{<<: *abs, name: tight, budget: {iterations: 1000, seconds: 1}}";
    let folder =
        Folder::with(&edited(ABSOLUTE, tight, "{name: tight, problem: faulty, targets: [1]}"));
    folder.edit("tiny.yaml", "[free, roomy]}", "[free, tight]}");
    let said = Output::of(command(&folder, "run tiny.yaml"), 1).err;
    assert_has(&said, "a bug in its product");
    assert_has(&said, "failed: tiny tight/sound/1e0: the certificate of F* panicked");
    assert_eq!(column(&folder.summary(), "status"), ["reached"]);
}

#[cfg(unix)]
fn ctrl_c_ends_a_step_that_never_returns() {
    let folder = with_faults(["hang-in-step"], "tune: {fault: [FAULT]}");
    folder.edit("tiny.yaml", ", seconds: 1}", "}");
    for arguments in ["run tiny.yaml", "tune tiny.yaml", "check tiny.yaml --bless"] {
        let mut run = folder.start(command(&folder, arguments), "said");
        run.wait_for("hanging in step");
        assert_has(run.interrupt().lines().last().unwrap(), "interrupted: ");
    }
}

fn a_users_names_shadow_later_built_in_ones_with_a_note() {
    let folder = Folder::with(&edited(ABSOLUTE, "method: faulty", "method: fista"));
    let shadowed = |arguments, status| {
        let mut own = command(&folder, arguments);
        own.env(crate::SHADOW, "1");
        Output::of(own, status)
    };
    let said = shadowed("run tiny.yaml", 0).err;
    assert_has(&said, "your solver `fista` replaces the built-in one");
    assert_has(&said, "your problem `composite` replaces the built-in one");
    assert_eq!(column(&folder.summary(), "status"), ["reached"; 2]);
    assert_has(&shadowed("list problems", 0).out, "composite       panics in a product");
    // The built-in method takes no absolute value.
    Output::of(command(&folder, "run tiny.yaml"), 0);
    assert_eq!(column(&folder.summary(), "status"), ["unsupported"; 2]);
}
