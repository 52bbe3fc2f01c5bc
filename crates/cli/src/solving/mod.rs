//! What `solve`, `denoise`, `decompose` and `minimise` share: their flags, the run, and its outputs.

mod answer;
mod held_out;
mod outputs;
mod watch;
pub(crate) mod weights;

use std::borrow::Borrow;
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
    /// `auto`, or a method of `list solvers` that gives a lower bound
    #[arg(long, value_name = "NAME", default_value = "auto")]
    solver: String,
    /// Stop when (objective - lower bound) / |objective| is at most this
    #[arg(long, value_name = "GAP", default_value = "1e-6", value_parser = positive)]
    tol: f64,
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
        Ok(Self { flags, input, outputs, range: None, plot, started: Instant::now() })
    }

    /// Builds the problem and solves it. All time before this call counts as reading.
    pub(crate) fn solve<P: Borrow<Problem>>(
        &self,
        build: impl FnOnce() -> Result<P, ProblemError>,
    ) -> Result<Answer, Error> {
        let (read_seconds, started) = (self.started.elapsed().as_secs_f64(), Instant::now());
        let refuse = |cause| format!("cannot solve for {}: {cause}", self.input.display());
        let built = build().map_err(refuse)?;
        let problem = built.borrow();
        show_notes(problem.notes());
        let watch = Watch::start()?;
        let observe = |progress: &Progress| watch.observe(progress);
        let left = |limit: f64| (limit - started.elapsed().as_secs_f64()).max(f64::MIN_POSITIVE);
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
        Ok(Answer::new(solution, started.elapsed().as_secs_f64(), read_seconds))
    }

    /// Shows the answer, whether or not its files could be `written`, and draws the figure.
    pub(crate) fn finish(
        self,
        answer: &Answer,
        written: Option<Result<(), Error>>,
    ) -> Result<Failures, Error> {
        let Answer { solution, .. } = answer;
        if !solution.reason.is_empty() {
            say(format_args!("{}: {}", solution.solver, solution.reason));
        }
        print(&if self.flags.json { answer.json()? } else { answer.text() })?;
        written.transpose()?.unwrap_or_else(|| say("no solution file is written; --out names one"));
        if let Some(plot) = self.plot {
            let title = self.input.file_name().unwrap_or_default().to_string_lossy();
            plot.write(&title, &solution.history, self.flags.tol)?;
        }
        if solution.status == Status::Reached {
            return Ok(Failures::new());
        }
        let (gap, tolerance) = (answer.relative_gap(), self.flags.tol);
        let late = self.flags.time_limit.is_some_and(|limit| answer.seconds >= limit);
        let when = match () {
            () if watch::interrupted() => "interrupted",
            () if late => "stopped at the time limit",
            () => "stopped",
        };
        Ok(vec![format!(
            "{when} with a relative gap of {gap:.1e}, above the tolerance {tolerance:e}; the \
             result is the best point found"
        )])
    }
}

pub(crate) fn show_notes(notes: &[String]) {
    notes.iter().for_each(|note| say(format_args!("note: {note}")));
}
