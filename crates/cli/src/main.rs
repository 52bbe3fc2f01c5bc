//! The `smoothbench` binary.

fn main() {}
