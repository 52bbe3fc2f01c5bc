//! Messages on standard error, kept clear of the progress bar. A closed stream is no fault.

use std::fmt::Display;
use std::io::Write;
use std::sync::LazyLock;

use indicatif::MultiProgress;

/// Every progress bar joins this, so that a message can hide it for a moment.
pub(crate) static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// Writes a line to standard error.
pub fn say(message: impl Display) {
    BARS.suspend(|| drop(writeln!(std::io::stderr().lock(), "{message}")));
}

pub(crate) fn warn(message: impl Display) {
    say(format_args!("warning: {message}"));
}
