//! The progress line of a run, and Ctrl-C.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use indicatif::{ProgressBar, ProgressStyle};
use smoothbench_files::log::say;
use smoothbench_solvers::Progress;

use super::answer::progress_line;
use crate::Error;

/// What a shell reports for a process that SIGINT has ended.
const ENDED_BY_INTERRUPT: i32 = 130;
/// Between two lines, where standard error is no terminal.
const LOG_SECONDS: u64 = 5;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub(super) fn interrupted() -> bool {
    INTERRUPTED.load(Relaxed)
}

pub(super) struct Watch {
    line: ProgressBar,
    /// The whole seconds of the run at which the next line is logged.
    due: AtomicU64,
}

impl Watch {
    /// From here on, one Ctrl-C stops the run and a second one ends the process.
    pub(super) fn start() -> Result<Self, Error> {
        ctrlc::set_handler(|| {
            if INTERRUPTED.swap(true, Relaxed) {
                std::process::exit(ENDED_BY_INTERRUPT);
            }
        })?;
        let line = ProgressBar::no_length().with_style(ProgressStyle::with_template("{wide_msg}")?);
        Ok(Self { line, due: AtomicU64::new(1) })
    }

    /// Shows the progress, and says whether to go on.
    pub(super) fn observe(&self, progress: &Progress) -> bool {
        if !self.line.is_hidden() {
            self.line.set_message(progress_line(progress));
        } else if progress.seconds as u64 >= self.due.load(Relaxed) {
            self.due.store(progress.seconds as u64 + LOG_SECONDS, Relaxed);
            say(progress_line(progress));
        }
        !interrupted()
    }

    /// Takes the line of progress away.
    pub(super) fn clear(&self) {
        self.line.set_message("");
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.line.finish_and_clear();
    }
}
