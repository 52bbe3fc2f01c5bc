//! Experiment and lock files, through validation. Nothing is run, and no file is opened.
#![no_main]

#[allow(dead_code)] // Each target calls one law.
#[path = "../../crates/cli/tests/cli/mutations/laws.rs"]
mod laws;

libfuzzer_sys::fuzz_target!(|text: &str| {
    laws::experiment(text);
});
