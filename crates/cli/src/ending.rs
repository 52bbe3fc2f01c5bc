//! How a command ends: with its output, its failures, or an error.

use std::io::{self, Write};

/// Whatever stops a command. It is only ever shown.
pub(crate) type Error = Box<dyn std::error::Error>;

/// What failed in a command that ran to its end, a line for each.
pub(crate) type Failures = Vec<String>;

/// Writes to standard output. A reader that has left, as `head` does, is no fault.
pub(crate) fn print(text: &str) -> Result<(), Error> {
    let mut output = io::stdout().lock();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write to standard output: {error}").into())
        }
        _ => Ok(()),
    }
}
