//! Solvers that are child processes.

pub(crate) fn method(_solver: &crate::Solver) -> Result<smoothbench_solvers::Method, String> {
    Err("to be written".into())
}
