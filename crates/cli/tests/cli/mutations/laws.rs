//! The parsers, each with the laws that it must keep on any text, for `fuzz/` and the property
//! tests. None of them opens a file or starts a program. A broken law is a panic.

use std::path::Path;

use smoothbench_experiment::{Experiment, lock, names};
use smoothbench_files::Error;
use smoothbench_programs::reply::{self, Stop};
use smoothbench_report::claims::{Verdict, judge};
use smoothbench_results::{Results, baseline};
use smoothbench_runner::catalogue;

/// Reads the text as an experiment file and as a lock file. Gives whether it is either.
pub(crate) fn experiment(text: &str) -> bool {
    let file = Path::new("fuzzed.yaml");
    let read = Experiment::parse("fuzzed", file, text).and_then(|read| {
        // The check of a program reads the files that it names.
        let programs = read.solvers.iter().any(|solver| solver.command.is_some());
        if programs { Ok(read) } else { read.runnable(&catalogue()) }
    });
    let Some(experiment) = accepted(read, text) else {
        return text.contains("entries") && accepted(lock::parse(file, text), text).is_some();
    };
    let cells = |instance| experiment.cells_of(instance).map(move |cell| (instance, cell));
    for (instance, (solver, target)) in experiment.instances.iter().flat_map(cells) {
        assert!(names::declared(&instance.name).and(names::plain(&solver.name)).is_ok());
        assert!(target.is_none_or(|target| target.is_finite() && target > 0.0));
        let budget = experiment.budget_of(instance).expect("a cell has a budget").iterations;
        let steps = experiment.checkpoints(instance);
        assert!(steps.is_sorted() && steps.iter().all(|&step| step <= budget));
    }
    for claim in &experiment.claims {
        let verdict = judge(claim, &experiment, &Results::default()).verdict;
        assert_eq!(verdict, Verdict::NotComparable, "a verdict without results");
    }
    true
}

/// Reads the text as a baseline, whose rows must survive being written. Gives whether it is one.
pub(crate) fn baseline(text: &str) -> bool {
    let file = Path::new("fuzzed.csv");
    let Some(mut rows) = accepted(baseline::parse(file, text), text) else { return false };
    rows.sort_by_key(baseline::Row::label);
    let written = baseline::encode(rows.clone()).expect("memory takes any rows");
    assert_eq!(baseline::parse(file, &written).expect("what is written can be read"), rows);
    true
}

/// Reads a program's line as each kind of answer. Gives whether it is a step of two unknowns.
pub(crate) fn reply(line: &str) -> bool {
    let step = reply::step(line, 2).map(|step| {
        assert!(step.point.is_none_or(|point| point.len() == 2));
        assert!(step.seconds.iter().chain(&step.passes).all(|&c| c.is_finite() && c >= 0.0));
    });
    let answers = [step, reply::greeting(line), reply::readiness(line)];
    assert!(answers.iter().flatten().count() <= 1, "a line has one meaning");
    for answer in &answers {
        if let Err(Stop::Broken(cause) | Stop::Unsupported(cause)) = answer {
            assert!(cause.chars().count() < 400 && !cause.contains(char::is_control));
        }
    }
    answers[0].is_ok()
}

/// A refusal must name a line of the text.
fn accepted<T>(outcome: Result<T, Error>, text: &str) -> Option<T> {
    let last = text.matches(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']).count() + 2;
    match outcome {
        Ok(value) => Some(value),
        Err(Error::Input { line, .. }) if (1..=last).contains(&line) => None,
        Err(error) => panic!("a refusal without its line: {error}"),
    }
}
