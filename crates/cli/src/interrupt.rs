//! Ctrl-C in `run`, `tune` and `check`. Each saves its work as it goes, so the process ends at once.

use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use smoothbench_files::log::say_last;

/// What a shell reports for a process that SIGINT has ended.
const ENDED_BY_INTERRUPT: i32 = 130;

/// How long to wait for a standard error that nobody reads.
const PATIENCE: Duration = Duration::from_millis(500);

/// For a command that goes on from what is `kept`, unless it is `forced` to do all again.
pub(crate) fn resumes(kept: &str, forced: bool) {
    let change = if forced { " without --force" } else { "" };
    says(format!("{kept}, and the same command{change} resumes"));
}

/// From here on, Ctrl-C clears the progress bar, gives this advice and ends the process.
pub(crate) fn says(advice: String) {
    let handler = move || {
        let (said, heard) = mpsc::channel();
        let line = format!("interrupted: {advice}");
        let speaker = thread::Builder::new().spawn(move || {
            say_last(line);
            said.send(()).ok();
        });
        if speaker.is_ok() {
            heard.recv_timeout(PATIENCE).ok();
        }
        end();
    };
    // A program that calls `main` may have a handler of its own, which stays.
    ctrlc::set_handler(handler).ok();
}

/// Ends the process by the signal itself, so that a shell leaves its loop too.
#[allow(unsafe_code)] // The standard library raises no signal.
fn end() -> ! {
    #[cfg(unix)]
    // SAFETY: neither call takes a pointer.
    unsafe {
        libc::signal(libc::SIGINT, libc::SIG_DFL);
        libc::raise(libc::SIGINT);
    }
    std::process::exit(ENDED_BY_INTERRUPT)
}
