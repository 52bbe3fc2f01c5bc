//! The lines that a child process writes. No process is started.
#![no_main]

#[allow(dead_code)] // Each target calls one law.
#[path = "../../crates/cli/tests/cli/mutations/laws.rs"]
mod laws;

libfuzzer_sys::fuzz_target!(|line: &str| {
    laws::reply(line);
});
