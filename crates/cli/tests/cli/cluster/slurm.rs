//! `--executor slurm`. The tests named `on_slurm` need the cluster that `.ci/slurm` starts.

use std::process::Command;
use std::{env, fs};

use super::counts;
use crate::folder::{Folder, HELD_OUT, Output, Running, TINY, assert_has, column, edited, until};

const RUN: &str = "run tiny.yaml --executor slurm";

/// A solver that notes in `starts` the job that starts it, and crashes.
const CRASHING: &str = "  - name: crash
    command: [sh, -c, 'echo \"job $SLURM_JOB_ID\" >> starts; exit 3']
    instances: [wide]
quick:";

/// A shell writes the file. If this process did, a child that another test is just starting could
/// still hold it open for writing, and it would be refused as "text file busy".
fn with_program(folder: &Folder, name: &str, script: &str) {
    let write = r#"mkdir -p bin && printf '#!/bin/sh\n%s\n' "$1" > "bin/$0" && chmod +x "bin/$0""#;
    let mut shell = Command::new("sh");
    shell.args(["-c", write, name, script]);
    Output::of(folder.command_of(shell, ""), 0);
}

fn start(folder: &Folder, flags: &str) -> Running {
    folder.start(folder.command(&format!("{RUN} {flags}")), "said")
}

/// The numbers of the jobs that a run waits for, once it does.
fn jobs_of(run: &mut Running) -> Vec<String> {
    run.wait_for("` cancels");
    let said = run.said();
    let list = said.split("`scancel ").nth(1).unwrap().split('`').next().unwrap();
    let mut jobs: Vec<String> = list.split(' ').map(str::to_owned).collect();
    jobs.sort_by_key(|job| job.parse::<u64>().unwrap());
    jobs
}

fn on_cluster(experiment: &str) -> Folder {
    assert!(env::var_os("SMOOTHBENCH_TEST_SLURM").is_some(), "run this test under .ci/slurm");
    Folder::with(experiment)
}

fn slurm(command: &str) -> String {
    let mut words = command.split(' ');
    let output = Command::new(words.next().unwrap()).args(words).output().unwrap();
    assert!(output.status.success(), "{command}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// What all tasks have written.
fn logs(folder: &Folder) -> String {
    let files = folder.files("results/cache/slurm").into_iter();
    let logs = files.filter(|(name, _)| name.ends_with(".log"));
    logs.map(|(_, text)| String::from_utf8_lossy(&text).into_owned()).collect()
}

#[test]
fn a_missing_or_refusing_slurm_is_a_clear_error() {
    let folder = Folder::with(TINY);
    let refusal = || {
        let mut command = folder.command(RUN);
        command.env("PATH", folder.path("bin"));
        folder.start(command, "said").finish(2)
    };
    assert_has(&refusal(), "needs Slurm's commands on the PATH");
    with_program(&folder, "squeue", "");
    with_program(&folder, "scontrol", "echo 'MaxArraySize = 0'");
    assert_has(&refusal(), "allows no job arrays");
    with_program(&folder, "scontrol", "echo 'MaxArraySize = 9'");
    assert_has(&refusal(), "cannot run `sbatch`");
    with_program(&folder, "sbatch", "echo 'over the quota' >&2; exit 1");
    assert_has(&refusal(), "`sbatch` refused: over the quota");
    assert!(!folder.path("results/tiny").exists());
    assert_has(&folder.run("run tiny.yaml --time 5", 2).err, "--time needs `--executor slurm`");
    assert_has(&folder.run("run tiny.yaml --sbatch lab", 2).err, "as one word");
}

#[test]
#[ignore = "needs .ci/slurm"]
fn on_slurm_nodes_of_another_kind_give_a_local_runs_results_under_any_path() {
    let folder = on_cluster(&edited(TINY, "quick:", CRASHING));
    let odd = "a b'c\"d$(touch hit)`touch hit`%a%j\\x";
    fs::create_dir(folder.path(odd)).unwrap();
    with_program(&folder, "sbatch", "PATH=${PATH#*:} SMOOTHBENCH_SIMD=scalar exec sbatch \"$@\"");
    let path = format!("{}:{}", folder.path("bin").display(), env::var("PATH").unwrap());
    let run = || {
        let mut command = folder.command(&format!("{RUN} --solutions --with restarted-pdhg"));
        command.args(["--solver=pd", "--solver=hops-f", "--solver=crash", "--out", odd]);
        command.args(["--partition=main", "--time=5", "--memory=500M"]).env("PATH", &path);
        folder.start(command, "said").finish(1)
    };
    let said = run();
    assert_has(&said, "cells: 10 submitted, 0 already queued, 0 cached");
    assert_eq!(said.matches("cells to run: 4").count(), 2, "MaxArraySize is 4: {said}");
    assert_has(&said, "failed: tiny wide/crash/1e-3: failed after");
    assert_has(&run(), "cells: 1 submitted, 0 already queued, 9 cached");
    let starts = folder.read("starts");
    assert!(starts.lines().count() == 2 && !starts.contains("job \n"), "{starts}");
    assert!(!folder.path("hit").exists());

    let mut local = folder.command("run tiny.yaml --solutions --with restarted-pdhg --out local");
    local.env("SMOOTHBENCH_SIMD", "scalar");
    Output::of(local, 1);
    assert_eq!(counts(&folder, odd), counts(&folder, "local"));
    for file in ["figures/tiny-small-iterations.svg", "results/tiny/solutions/wide/pd-1e-3.npy"] {
        let read = |out| fs::read(folder.path(out).join(file)).unwrap();
        assert!(read(odd) == read("local"), "{file} differs");
    }
}

#[test]
#[ignore = "needs .ci/slurm"]
fn on_slurm_what_cells_share_is_chosen_once() {
    let folder = on_cluster(&format!("{HELD_OUT}  - {{name: pd}}\n"));
    folder.write_rows();
    let draws = edited(TINY, "rank: 2}", "rank: 2}\n    tuning_seed: 1");
    let draws =
        edited(&draws, "5, columns: 12, rank: 1}", "8, columns: 8, rank: 2}\n    tuning_seed: 1");
    let draws = edited(&draws, "[1e-2, 1e-4]", "[1e-3]");
    folder.write(
        "draws.yaml",
        edited(&draws, "- name: pd", "- {name: pd2, method: hops-f, tune: {factor: [2, 4]}}"),
    );

    let said = folder.run(&format!("{RUN} draws.yaml"), 0).err;
    assert!(!said.contains("tuned first"), "{said}");
    assert_eq!(logs(&folder).matches("tuned first").count(), 3, "{}", logs(&folder));
    folder.run("run tiny.yaml draws.yaml --out local", 0);
    assert_eq!(counts(&folder, "."), counts(&folder, "local"));
    let [here, local] =
        [".", "local"].map(|out| folder.table(&format!("{out}/results/draws/summary.csv")));
    assert_eq!(column(&here, "iterations"), column(&local, "iterations"));
    assert_has(
        &folder.run("run tiny.yaml draws.yaml", 0).err,
        "0 computed, 0 timed again, 6 cached",
    );
}

#[test]
#[ignore = "needs .ci/slurm"]
fn on_slurm_the_cap_holds_across_arrays_and_tasks_that_are_stopped_midway_are_named() {
    let endless = "certify: 1e-6\n    budget: {iterations: 1e15, seconds: 600}";
    let more = |index| format!("  - {{name: pd{index}, method: pd, instances: [wide]}}\n");
    let experiment = edited(TINY, "quick:", &((1..=5).map(more).collect::<String>() + "quick:"));
    let experiment = edited(&experiment, "factor: 2}", "factor: 2}\n    instances: [small]");
    let folder = on_cluster(&edited(&experiment, "targets: [1e-3]", endless));
    // That leaves six cells which never end.
    folder.run("run tiny.yaml --instance small", 0);

    let mut run = start(&folder, "--max-jobs 2");
    let [_, first, second] = &jobs_of(&mut run)[..] else { panic!("{}", folder.read("said")) };
    let started = || logs(&folder).matches("running tiny wide/").count();
    until("two cells", || started() >= 2);
    let waiting = || slurm(&format!("squeue -h -r -t PD -j {first},{second} -o %r"));
    // The scheduler gives each array its reason when it comes to it.
    until("the cap", || waiting().contains("JobArrayTaskLimit"));
    until("the second array to wait", || waiting().matches("Dependency").count() == 2);
    assert_eq!(started(), 2);
    slurm(&format!("scancel {first}_0"));
    until("a third cell", || started() == 3);
    slurm(&format!("scancel --batch --signal=KILL {first}_1"));
    until("a fourth cell", || started() == 4);
    slurm(&format!("scancel {second} {first}"));

    let said = run.finish(1);
    assert_has(
        &said,
        &format!("failed: tiny wide/pd: Slurm task {first}_0 ended as CANCELLED; see"),
    );
    assert_has(&said, &format!("failed: tiny wide/pd1: Slurm task {first}_1 ended as"));
    assert_eq!(said.matches("failed: tiny wide/").count(), 6, "{said}");
    assert_eq!(column(&folder.summary(), "status"), ["reached"; 4]);
}

#[test]
#[ignore = "needs .ci/slurm"]
fn on_slurm_a_rerun_waits_for_what_is_queued_and_submits_only_what_is_missing() {
    let folder = on_cluster(TINY);
    let mut first = start(&folder, "--quick --sbatch=--hold");
    let jobs = jobs_of(&mut first);
    assert_has(&first.interrupt(), "interrupted: the submitted jobs go on");

    let mut second = start(&folder, "--quick");
    assert_eq!(jobs_of(&mut second), jobs);
    slurm(&format!("scancel {}_3", jobs[1]));
    slurm(&format!("scontrol release {}", jobs.join(",")));
    let said = second.finish(1);
    assert_has(&said, "cells: 0 submitted, 4 already queued, 0 cached");
    assert_eq!((said.matches("failed: ").count(), folder.cells().len()), (1, 3), "{said}");

    let said = folder.run(&format!("{RUN} --quick"), 0).err;
    assert_has(&said, "cells: 1 submitted, 0 already queued, 3 cached");
    assert!(!said.contains("to prepare"), "{said}");
    folder.run("run tiny.yaml --quick --out local", 0);
    assert_eq!(counts(&folder, "."), counts(&folder, "local"));
}

#[test]
#[ignore = "needs .ci/slurm"]
fn on_slurm_an_edit_of_a_queued_experiment_gives_no_row_and_a_bad_partition_no_job() {
    let folder = on_cluster(TINY);
    let said = folder.run(&format!("{RUN} --partition absent"), 2).err;
    assert_has(&said, "`sbatch` refused: sbatch: error: invalid partition");

    let mut run = start(&folder, "--instance wide --solver pd --sbatch=--hold");
    let jobs = jobs_of(&mut run);
    folder.edit("tiny.yaml", "rank: 1", "rank: 2");
    slurm(&format!("scontrol release {}", jobs.join(",")));
    assert_has(
        &run.finish(1),
        "ended as FAILED: the experiment, its lock file or the program has changed",
    );
    assert!(!folder.path("results/tiny").exists());
}
