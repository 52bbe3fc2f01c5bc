//! Messages on standard error, kept clear of the progress bar. A closed stream is no fault.

use std::fmt::Display;
use std::io::Write;
use std::sync::LazyLock;

use indicatif::{MultiProgress, ProgressDrawTarget};

/// Every progress bar joins this, so that a message can hide it for a moment.
pub static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// Writes a line to standard error.
pub fn say(message: impl Display) {
    // One write, so that the lines of processes that share a log stay whole.
    let line = format!("{message}\n");
    BARS.suspend(|| drop(std::io::stderr().write_all(line.as_bytes())));
}

/// Takes the progress bars off the terminal for good, and writes a line to standard error.
pub fn say_last(message: impl Display) {
    BARS.clear().ok();
    BARS.set_draw_target(ProgressDrawTarget::hidden());
    say(message);
}

pub fn warn(message: impl Display) {
    say(format_args!("warning: {message}"));
}
