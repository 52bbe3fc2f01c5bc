//! The whole `smoothbench` command line, with one more solver and one more problem.

mod trend_filter;
mod variable_smoothing;

fn main() -> Result<std::process::ExitCode, Box<dyn std::error::Error>> {
    variable_smoothing::method().register()?;
    trend_filter::family().register()?;
    Ok(smoothbench::main())
}

#[cfg(test)]
mod tests {
    use smoothbench::conformance::{CountingAllocator, violations};

    #[global_allocator]
    static ALLOCATOR: CountingAllocator = CountingAllocator;

    #[test]
    fn the_solver_conforms() {
        assert_eq!(violations(&super::variable_smoothing::method(), &Default::default()), [""; 0]);
    }
}
