//! The baseline of `check`.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    smoothbench_harness::fuzzing::baseline(text);
});
