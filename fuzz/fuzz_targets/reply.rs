//! The lines that a child process writes. No process is started.
#![no_main]

libfuzzer_sys::fuzz_target!(|line: &str| {
    smoothbench_harness::fuzzing::reply(line);
});
