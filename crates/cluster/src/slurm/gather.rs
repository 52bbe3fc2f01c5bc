//! Waits for the tasks of some arrays, and reads what each has left.

use std::collections::{BTreeSet, HashMap};
use std::time::{Duration, Instant};
use std::{fs, thread};

use smoothbench_files::{Error, log};
use smoothbench_runner::{Meter, Phase, Task, Ticker};

use super::array::Array;
use super::commands::{self, Listed};
use super::task::Report;
use crate::versioned;

/// The bounds of the time between two calls of `squeue`, which grows with the wait.
const PAUSES: [Duration; 2] = [Duration::from_millis(500), Duration::from_secs(30)];
/// How long `squeue` may fail, as while the controller restarts.
const OUTAGE: Duration = Duration::from_secs(600);
/// How long a network file system may take to show the report of a task that completed.
const LAG: Duration = Duration::from_secs(90);

/// Where a unit is in the queue.
pub(crate) struct Ticket {
    pub(crate) array: Array,
    pub(crate) job: String,
    pub(crate) index: usize,
}

/// What is known of a task.
#[derive(Default)]
struct Watch {
    started: Option<Instant>,
    completed: Option<Instant>,
    outcome: Option<Result<Report, String>>,
}

/// The report of each task, or the cause for which there is none.
pub(crate) fn wait(
    tickets: &[&Ticket],
    tasks: &[Task],
) -> Result<Vec<Result<Report, String>>, Error> {
    let names = Vec::from_iter(BTreeSet::from_iter(tickets.iter().map(|own| &*own.array.name)));
    let jobs = Vec::from_iter(BTreeSet::from_iter(tickets.iter().map(|own| &*own.job))).join(" ");
    if !tickets.is_empty() {
        log::say(format_args!(
            "waiting for Slurm; after Ctrl-C the same command waits again, and `scancel {jobs}` \
             cancels"
        ));
    }
    let meters: Vec<Meter> = tasks.iter().map(|_| Meter::default()).collect();
    let mut ticker = Ticker::new(tasks, &meters, 1);
    let mut watches: Vec<Watch> = tickets.iter().map(|_| Watch::default()).collect();
    let (start, mut answered) = (Instant::now(), Instant::now());
    while watches.iter().any(|watch| watch.outcome.is_none()) {
        thread::sleep((start.elapsed() / 20).clamp(PAUSES[0], PAUSES[1]));
        let listed = match commands::list(&names) {
            Ok(listed) => listed,
            Err(error) if answered.elapsed() < OUTAGE => {
                log::warn(format_args!("{error}; trying again"));
                continue;
            }
            Err(error) => return Err(Error::Usage(format!("{error}; run again to wait on"))),
        };
        answered = Instant::now();
        let by_place: HashMap<_, _> =
            listed.iter().map(|task| ((&*task.name, task.index), task)).collect();
        for (watch, ticket) in watches.iter_mut().zip(tickets) {
            watch.update(ticket, by_place.get(&(&*ticket.array.name, ticket.index)).copied());
        }
        let phases: Vec<Phase> = watches.iter().map(Watch::phase).collect();
        let running = phases.iter().filter(|phase| matches!(phase, Phase::Running(_))).count();
        if running > 0 {
            ticker.threads = ticker.threads.max(running);
            ticker.show(&phases);
        } else if phases.contains(&Phase::Waiting) {
            let waiting = listed.iter().filter(|task| !task.has_ended());
            let reasons = BTreeSet::from_iter(waiting.map(|task| &*task.reason));
            ticker.show_queued(&phases, &Vec::from_iter(reasons).join(", "));
        }
    }
    Ok(watches.into_iter().filter_map(|watch| watch.outcome).collect())
}

impl Watch {
    fn phase(&self) -> Phase {
        match (&self.outcome, self.started) {
            (Some(_), _) => Phase::Done,
            (None, started) => started.map_or(Phase::Waiting, Phase::Running),
        }
    }

    fn update(&mut self, ticket: &Ticket, listed: Option<&Listed>) {
        if self.outcome.is_some() {
            return;
        }
        if listed.is_some_and(|task| task.state == "PENDING") {
            self.started = None;
            return;
        }
        self.started.get_or_insert_with(Instant::now);
        if listed.is_some_and(|task| !task.has_ended()) {
            return;
        }
        let (report, state) = (ticket.array.report(ticket.index), listed.map(|task| &*task.state));
        if report.exists() {
            self.outcome = Some(versioned::read(&report).map_err(|error| error.to_string()));
        } else if state != Some("COMPLETED")
            || self.completed.get_or_insert_with(Instant::now).elapsed() > LAG
        {
            self.outcome = Some(Err(ticket.cause(state)));
        }
    }
}

impl Ticket {
    /// Why a task that has ended left no report.
    fn cause(&self, state: Option<&str>) -> String {
        let how = match state {
            None => "left the queue without a result".into(),
            Some("TIMEOUT") => "ended as TIMEOUT (raise `--time`)".into(),
            Some("OUT_OF_MEMORY") => "ended as OUT_OF_MEMORY (raise `--memory`)".into(),
            Some(state) => format!("ended as {state}"),
        };
        let path = self.array.log(self.index);
        let detail = match fs::read(&path) {
            Ok(log) => {
                let log = String::from_utf8_lossy(&log);
                let error = log.lines().rev().find_map(|line| line.strip_prefix("error: "));
                let error = error.map(|error| format!(": {error}")).unwrap_or_default();
                format!("{error}; see {}", path.display())
            }
            Err(_) if matches!(state, Some("FAILED" | "COMPLETED")) => {
                format!("; it has no log: do the nodes share {}?", self.array.folder.display())
            }
            Err(_) => String::new(),
        };
        format!("Slurm task {}_{} {how}{detail}", self.job, self.index)
    }
}
