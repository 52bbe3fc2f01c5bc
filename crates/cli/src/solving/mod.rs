//! What `solve`, `denoise`, `decompose` and `minimise` share: their flags, the run, and its outputs.

mod answer;
mod held_out;
mod outputs;
mod watch;
pub(crate) mod weights;

use std::borrow::Borrow;
use std::cell::{Cell, OnceCell};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Instant;

use clap::Args;
use smoothbench_files::log::say;
use smoothbench_problems::{Problem, ProblemError};
use smoothbench_report::ConvergencePlot;
use smoothbench_solvers::{Options, Progress, Status, solve};

use crate::{Error, Failures, print};
pub(crate) use answer::Answer;
pub(crate) use held_out::HeldOut;
pub(crate) use outputs::{Outputs, write};
use watch::Watch;

#[derive(Args)]
#[command(next_help_heading = "Solving")]
pub(crate) struct Flags {
    /// `auto`, `simplex`, `coordinate-descent`, or a method of `list solvers` that gives a lower bound
    #[arg(long, value_name = "NAME", default_value = "auto")]
    solver: String,
    /// Stop when (objective - lower bound) / |objective| is at most this
    #[arg(long, value_name = "GAP", default_value = "1e-6", value_parser = positive)]
    pub(crate) tol: f64,
    /// Stop after this time, with the best point so far
    #[arg(long, value_name = "SECONDS", value_parser = positive)]
    time_limit: Option<f64>,
    /// Threads to use; the result does not depend on them [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    /// Draw the certified gap against the work done, as .svg or .png
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// Print one JSON object, with the solution in it
    #[arg(long)]
    json: bool,
}

fn positive(text: &str) -> Result<f64, &'static str> {
    let number = text.parse().ok().filter(|number: &f64| number.is_finite() && *number > 0.0);
    number.ok_or("give a finite number above 0")
}

/// One command, from before its files are read until its answer is shown.
pub(crate) struct Job<'a> {
    flags: &'a Flags,
    input: &'a Path,
    pub(crate) outputs: Outputs,
    /// Bounds that the optimum is known to keep, though an iterate may not.
    pub(crate) range: Option<(f64, f64)>,
    plot: Option<ConvergencePlot<'a>>,
    started: Instant,
    /// When the files had been read, and when the last answer was ready.
    clocks: Cell<Option<[Instant; 2]>>,
    watch: OnceCell<Watch>,
}

impl<'a> Job<'a> {
    /// A job on `input`, which may read `others` too.
    pub(crate) fn new(
        flags: &'a Flags,
        input: &'a Path,
        others: impl IntoIterator<Item = PathBuf>,
    ) -> Result<Self, Error> {
        let mut outputs = Outputs::sparing([input.to_owned()].into_iter().chain(others));
        let plot = flags.plot.as_deref().map(ConvergencePlot::new).transpose()?;
        flags.plot.iter().try_for_each(|path| outputs.claim(path))?;
        Ok(Self {
            flags,
            input,
            outputs,
            range: None,
            plot,
            started: Instant::now(),
            clocks: None.into(),
            watch: OnceCell::new(),
        })
    }

    /// Does work that counts toward the next answer. All time before the first counts as reading.
    pub(crate) fn prepare<T>(
        &self,
        work: impl FnOnce() -> Result<T, ProblemError>,
    ) -> Result<T, Error> {
        self.clocks.set(self.clocks.get().or(Some([Instant::now(); 2])));
        Ok(work().map_err(|cause| format!("cannot solve for {}: {cause}", self.input.display()))?)
    }

    /// Builds the problem and solves it. The time limit is for all answers together.
    pub(crate) fn solve<P: Borrow<Problem>>(
        &self,
        build: impl FnOnce() -> Result<P, ProblemError>,
    ) -> Result<Answer, Error> {
        let built = self.prepare(build)?;
        let [read, started] = self.clocks.get().expect("preparing starts the clocks");
        let problem = built.borrow();
        show_notes(problem.notes());
        let watch = match self.watch.get() {
            Some(watch) => watch,
            None => {
                let watch = Watch::start()?;
                self.watch.get_or_init(|| watch)
            }
        };
        let observe = |progress: &Progress| watch.observe(progress);
        let left = |limit: f64| (limit - read.elapsed().as_secs_f64()).max(f64::MIN_POSITIVE);
        let mut options = Options::new();
        options.solver = &self.flags.solver;
        options.tolerance = self.flags.tol;
        options.max_seconds = self.flags.time_limit.map(left);
        options.threads = self.flags.threads.map(NonZeroUsize::get);
        options.curve = self.flags.plot.is_some();
        options.watch = Some(&observe);
        let mut solution = solve(problem, &options)?;
        if solution.status != Status::Reached {
            solution
                .reason
                .extend(problem.remedy().map(|remedy| format!("; for a better bound, {remedy}")));
        }
        if let Some((low, high)) = self.range
            && solution.point.iter().any(|entry| !(low..=high).contains(entry))
        {
            solution.point.iter_mut().for_each(|entry| *entry = entry.clamp(low, high));
            solution.objective = problem.objective(&solution.point);
        }
        watch.clear();
        self.clocks.set(Some([read, Instant::now()]));
        Ok(Answer::new(
            solution,
            started.elapsed().as_secs_f64(),
            (read - self.started).as_secs_f64(),
        ))
    }

    /// Shows the answers, whether or not their files could be `written`, and draws the figure of the last.
    pub(crate) fn finish(
        self,
        answers: &[Answer],
        written: Option<Result<(), Error>>,
    ) -> Result<Failures, Error> {
        let mut told = Vec::new();
        for Answer { solution, .. } in answers {
            if !(solution.reason.is_empty() || told.contains(&&solution.reason)) {
                say(format_args!("{}: {}", solution.solver, solution.reason));
                told.push(&solution.reason);
            }
        }
        let text = || Vec::from_iter(answers.iter().map(Answer::text)).join("\n");
        print(&if self.flags.json { answer::json(answers)? } else { text() })?;
        written.transpose()?.unwrap_or_else(|| say("no solution file is written; --out names one"));
        if let Some((plot, last)) = self.plot.zip(answers.last()) {
            let title = self.input.file_name().unwrap_or_default().to_string_lossy();
            plot.write(&title, &last.solution.history, self.flags.tol)?;
        }
        let seconds: f64 = answers.iter().map(|answer| answer.seconds).sum();
        let when = match () {
            () if watch::interrupted() => "interrupted",
            () if self.flags.time_limit.is_some_and(|limit| seconds >= limit) => {
                "stopped at the time limit"
            }
            () => "stopped",
        };
        let failure = |answer: &Answer| {
            let (place, gap, tolerance) =
                (answer.place(), answer.solution.relative_gap(), self.flags.tol);
            format!(
                "{place}{when} with a relative gap of {gap:.1e}, above the tolerance {tolerance:e}; the \
             result is the best point found"
            )
        };
        Ok(answers
            .iter()
            .filter(|answer| answer.solution.status != Status::Reached)
            .map(failure)
            .collect())
    }
}

pub(crate) fn show_notes(notes: &[String]) {
    notes.iter().for_each(|note| say(format_args!("note: {note}")));
}
