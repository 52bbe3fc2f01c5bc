//! Shortcuts for problems whose operator allows several passes over memory to be made as one.

use smoothbench_linalg::total_variation::PrimalDualSteps;

/// Faster forms of what a problem's parts compute. They agree with the parts up to rounding, and
/// [`Problem::unfused`](crate::Problem::unfused) gives the reference.
pub trait Fused: Send + Sync {
    /// f(Kx)
    fn loss(&self, x: &[f64]) -> f64;

    /// f_mu(Kx) under quadratic smoothing, and its gradient in x if asked for.
    fn smoothed_loss(&self, smoothing: f64, x: &[f64], gradient: Option<&mut [f64]>) -> f64;

    /// One Chambolle-Pock iteration in place: the primal step, then the dual one.
    fn primal_dual(&self, steps: PrimalDualSteps, x: &mut [f64], u: &mut [f64]);
}
