//! What the file of a new solver needs.

pub use crate::{Method, Outlook, Setup, Solver, Started, Status, Unsupported};
pub use smoothbench_linalg::vector::{add_scaled, dot, norm, scale};
pub use smoothbench_problems::settings::{Parameter, Range};
pub use smoothbench_smoothers::{Function, Smoother, Smoothing};

/// The solver that begins at the problem's start, and moves its point by `step`.
///
/// The closure owns the rest of the state. Implement [`Solver`] instead to report a dual point or
/// series of your own.
///
/// # Errors
/// None: it has the type that the start of a method returns.
pub fn stepping<'a>(setup: Setup<'a>, step: impl FnMut(&mut [f64]) + 'a) -> Started<'a> {
    Ok(Box::new(Stepping { point: setup.start().to_vec(), step }))
}

struct Stepping<F> {
    point: Vec<f64>,
    step: F,
}

impl<F: FnMut(&mut [f64])> Solver for Stepping<F> {
    fn step(&mut self) {
        (self.step)(&mut self.point);
    }

    fn point(&self) -> &[f64] {
        &self.point
    }
}
