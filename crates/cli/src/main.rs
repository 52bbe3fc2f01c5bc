//! The `smoothbench` binary.

fn main() -> std::process::ExitCode {
    smoothbench::main()
}
