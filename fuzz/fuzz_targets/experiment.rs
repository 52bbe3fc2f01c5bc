//! Experiment and lock files, through validation. Nothing is run, and no file is opened.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    smoothbench_harness::fuzzing::experiment(text);
});
