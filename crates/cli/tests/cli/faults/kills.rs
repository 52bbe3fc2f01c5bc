//! `kill -9` and Ctrl-C.

use std::thread;
use std::time::{Duration, Instant};

use super::{counts, files_and_drafts, with_grid};
use crate::folder::{Folder, Running, assert_has, until};

/// What shows that planning, certifying, tuning, running and the writing of reports have begun.
const MARKS: [&str; 5] = [
    "tiny.yaml",
    "results/cache",
    "results/cache/certificates",
    "results/cache/cells",
    "results/tiny",
];

/// Numbers in [0, 1) from a fixed seed, by Knuth's linear congruence.
fn fractions(mut state: u64) -> impl FnMut() -> f64 {
    move || {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 11) as f64 / (1u64 << 53) as f64
    }
}

fn start_until(folder: &Folder, arguments: &str, mark: &str) -> Running {
    let mut run = folder.start(folder.command(arguments), "said");
    until(mark, || folder.path(mark).exists() || run.has_ended());
    run
}

/// Runs undisturbed, and gives the time from each mark to the next or to the end.
fn lengths(folder: &Folder, arguments: &str, marks: &[&str]) -> Vec<Duration> {
    let mut run = folder.start(folder.command(arguments), "said");
    let reached = |mark: &&str| {
        until(mark, || folder.path(mark).exists() || run.has_ended());
        Instant::now()
    };
    let mut moments: Vec<Instant> = marks.iter().map(reached).collect();
    run.finish(0);
    moments.push(Instant::now());
    moments.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

/// The slower solver comes first, so that its searches end before any cell does.
fn experiment() -> String {
    with_grid().replace("name: hops-f", "name: hops-f\n    on: {small: {expected_seconds: 9}}")
}

const RUN: &str = "run tiny.yaml --solutions --jobs 2";

/// Kills a run this long after a mark, and requires that the rerun ends as the `calm` one did.
/// Gives the stage that the kill cut short, unless it came too late.
fn kill_and_rerun(calm: &Folder, mark: &str, delay: Duration) -> Option<&'static str> {
    let folder = Folder::with(&experiment());
    let run = start_until(&folder, RUN, mark);
    thread::sleep(delay);
    drop(run);
    let stage = MARKS.into_iter().rfind(|mark| folder.path(mark).exists());
    let stage = stage.filter(|_| !folder.path("results/README.md").exists());

    // A cell is finished once its entry and its solution are written, in this order.
    let (kept, _) = files_and_drafts(&folder, "results/cache");
    let finished = files_and_drafts(&folder, "results/tiny/solutions").0.len();
    let said = folder.run(RUN, 0).err;
    assert_has(&said, &format!("{} computed, 0 timed again, {finished} cached", 6 - finished));
    assert!(!said.contains("warning"), "{said}");
    let now = folder.files("results/cache");
    kept.iter().for_each(|(name, content)| assert!(now[name] == *content, "{name} changed"));
    assert_eq!(counts(&folder), counts(calm));
    let names = |folder: &Folder| Vec::from_iter(folder.files(".").into_keys());
    assert_eq!(names(&folder), names(calm));
    for part in ["results/tiny/solutions", "figures/tiny-small-iterations.svg"] {
        assert!(folder.files(part) == calm.files(part), "{part} differs");
    }
    stage
}

#[test]
fn after_each_of_fifty_kills_the_rerun_keeps_what_was_finished_and_ends_as_if_undisturbed() {
    let calm = &Folder::with(&experiment());
    let (lengths, mut fraction) = (lengths(calm, RUN, &MARKS), fractions(8));
    let stages: Vec<&str> = thread::scope(|scope| {
        let start = |(mark, length): (&'static str, Duration)| {
            let delays = [(); 10].map(|()| length.mul_f64(fraction()));
            scope.spawn(move || delays.map(|delay| kill_and_rerun(calm, mark, delay)))
        };
        let threads = Vec::from_iter(MARKS.into_iter().zip(lengths).map(start));
        threads.into_iter().flat_map(|own| own.join().unwrap()).flatten().collect()
    });
    let landed = MARKS.map(|mark| stages.iter().filter(|own| **own == mark).count());
    println!("kills that cut each stage short: {landed:?}");
    assert!(!stages.is_empty(), "every kill came too late");
}

#[test]
fn a_killed_tune_keeps_its_winners_and_the_rerun_writes_the_same_lock_file() {
    const TUNE: &str = "tune tiny.yaml --jobs 1";
    let marks = ["results/cache", "tiny.lock.yaml"];
    let calm = Folder::with(&experiment());
    let (lengths, mut fraction) = (lengths(&calm, TUNE, &marks), fractions(9));
    for stage in (0..marks.len()).cycle().take(10) {
        let folder = Folder::with(&experiment());
        let run = start_until(&folder, TUNE, marks[stage]);
        thread::sleep(lengths[stage].mul_f64(fraction()));
        drop(run);
        let lock = std::fs::read_to_string(folder.path("tiny.lock.yaml")).unwrap_or_default();
        let kept = lock.matches("winner:").count();
        assert_has(&folder.run(TUNE, 0).err, &format!("{} searched, {kept} already", 3 - kept));
        assert_eq!(folder.read("tiny.lock.yaml"), calm.read("tiny.lock.yaml"));
        assert_eq!(files_and_drafts(&folder, ".").1, [""; 0]);
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_ends_a_long_certificate_and_says_how_to_go_on() {
    let endless = "version: 1
title: Endless
budget: {iterations: 10}
instances: [{name: big, problem: denoising, data: in.png, settings: {lambda: 0.5}, certify: 1e-13}]
solvers: [{name: pd, tune: {step_ratio: [1, 2]}}]
quick: [{instances: [big]}]
";
    for (arguments, advice) in [
        ("run tiny.yaml", "the finished cells are kept, and the same command resumes"),
        ("tune tiny.yaml --force", "lock files, and the same command without --force resumes"),
        ("check tiny.yaml --bless", "the same command counts again"),
    ] {
        let folder = Folder::with(endless);
        let pixel = |x: u32, y: u32| image::Luma([((x * x + 7 * x * y) % 101 + x / 4) as u8]);
        image::GrayImage::from_fn(400, 400, pixel).save(folder.path("in.png")).unwrap();
        let run = start_until(&folder, arguments, "results/cache");
        thread::sleep(Duration::from_millis(100));
        assert_has(&run.interrupt(), advice);
        assert!(folder.files("results").is_empty(), "the certificate was finished");
    }
}
