//! What a solver is, and what it is given.

use crate::Status;
use smoothbench_linalg::memory::{self, NUMBER, OutOfMemory};
use smoothbench_linalg::total_variation::PrimalDualSteps;
use smoothbench_problems::Problem;
use smoothbench_problems::settings::Settings;
use smoothbench_smoothers::Function;
use std::cell::Cell;

/// An iterative method on one problem.
pub trait Solver {
    /// Takes one step, without allocating.
    fn step(&mut self);

    /// The point on which it is scored.
    fn point(&self) -> &[f64];

    /// Its estimate of the dual solution, if it has one.
    fn dual(&self) -> Option<&[f64]> {
        None
    }

    /// Brings [`Self::dual`] up to date, where steps do not keep it so. It must not change them.
    fn refresh_dual(&mut self) {}

    /// Reports named numbers for the trace, such as the smoothing parameter. The same every time.
    fn observe(&self, _record: &mut dyn FnMut(&'static str, f64)) {}

    /// The time so far in a side sequence that its paper leaves off the clock.
    fn side_seconds(&self) -> f64 {
        0.0
    }

    /// Why its start or its last step came to nothing, if so. That step is not counted, and the
    /// run ends. [`Status::Budget`] says that it has finished, and its point stands: whether that
    /// has reached the target is not for a solver to say.
    fn ending(&self) -> Option<(Status, String)> {
        None
    }

    /// The seconds and the passes of its steps so far, if they are taken out of the driver's
    /// sight, as in another process.
    fn own_cost(&self) -> Option<(f64, f64)> {
        None
    }

    /// What a reader of its results must be told.
    fn caveat(&self) -> Option<String> {
        None
    }

    /// What it knows of its own gap. This only decides when [`solve`](crate::solve()) checks.
    fn outlook(&self) -> Outlook {
        Outlook::Unknown
    }

    /// A tidier form of its point, such as one with exact zeros. It is used if it is certified too.
    fn rounded_point(&self) -> Option<Vec<f64>> {
        None
    }
}

/// A solver's own view of its progress, which is never taken on trust.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Outlook {
    /// It has none.
    Unknown,
    /// It estimates its duality gap at this.
    GapNear(f64),
    /// Its steps cost far more than a check.
    WorthChecking,
    /// More steps would change nothing.
    Stuck,
}

/// A method cannot take a problem. The text names the missing piece.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct Unsupported {
    cause: String,
    /// The bytes that it would need, if it lacks only memory.
    pub(crate) needed: Option<u64>,
}

impl Unsupported {
    /// A refusal that gives this cause.
    pub fn new(cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), needed: None }
    }

    /// Whether the method could take the problem with more memory.
    pub fn lacks_memory(&self) -> bool {
        self.needed.is_some()
    }
}

impl From<OutOfMemory> for Unsupported {
    fn from(error: OutOfMemory) -> Self {
        Self { cause: error.to_string(), needed: Some(error.needed() as u64) }
    }
}

/// The most vectors that a method holds at once, of the length of x and of that of Kx. The copy of
/// its best point is one of them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Vectors {
    pub(crate) primal: f64,
    pub(crate) dual: f64,
}

impl Vectors {
    /// Enough for every method that does not say otherwise.
    pub(crate) const USUAL: Self = Self { primal: 16.0, dual: 14.0 };

    /// Refuses `who` unless there is memory for them, `more` bytes, and the problem's own work.
    pub(crate) fn require(
        self,
        problem: &Problem,
        who: &str,
        more: f64,
    ) -> Result<(), Unsupported> {
        let (rows, columns) = (problem.operator().rows(), problem.start().len());
        let numbers = self.primal * columns as f64 + self.dual * rows as f64;
        let bytes = NUMBER * numbers + more + problem.working_memory();
        Ok(memory::require(bytes, || format!("{who} on a {rows} x {columns} operator"))?)
    }
}

/// A solver's view of its problem, minimise g(x) + f(Kx). Whatever touches K is counted here, and
/// F* is not to be had.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Setup<'a> {
    /// The method's settings.
    pub settings: &'a Settings,
    /// The gap that the run is to reach, for methods that need it in advance.
    pub target: Option<f64>,
    /// For random choices.
    pub seed: u64,
    /// |x_0 - x*|, for a method that declares an oracle setting.
    pub(crate) distance: Option<f64>,
    pub(crate) problem: &'a Problem,
    pub(crate) passes: &'a Cell<f64>,
}

impl<'a> Setup<'a> {
    /// g
    pub fn penalty(&self) -> &'a dyn Function {
        self.problem.penalty()
    }

    /// f
    pub fn loss(&self) -> &'a dyn Function {
        self.problem.loss()
    }

    /// The starting point.
    pub fn start(&self) -> &'a [f64] {
        self.problem.start()
    }

    /// The length of Kx.
    pub fn rows(&self) -> usize {
        self.problem.operator().rows()
    }

    /// |K|, or 1 for K = 0, so that it is safe to divide by.
    pub fn operator_norm(&self) -> f64 {
        Some(self.problem.operator_norm()).filter(|&norm| norm > 0.0).unwrap_or(1.0)
    }

    /// The Lipschitz constant of the gradient of f(Kx), if f is smooth. That gradient is K' times
    /// the [subgradient](Function::subgradient) of f at Kx.
    pub fn gradient_lipschitz(&self) -> Option<f64> {
        self.problem.gradient_lipschitz()
    }

    /// out = Kx. Half a pass.
    pub fn apply(&self, x: &[f64], out: &mut [f64]) {
        self.count(0.5);
        self.problem.operator().apply(x, out);
    }

    /// out = K'u. Half a pass.
    pub fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        self.count(0.5);
        self.problem.operator().adjoint(u, out);
    }

    /// Calls `visit` with the row, column and value of each entry of K, or returns false if K
    /// cannot list them. Half a pass. A solver that works on a copy must give [`Solver::own_cost`].
    pub fn spell_out(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        self.count(0.5);
        self.problem.operator().spell_out(visit)
    }

    /// F(x). Half a pass.
    pub fn objective(&self, x: &[f64]) -> f64 {
        self.count(0.5);
        self.problem.objective_of_parts(x)
    }

    /// The lower bound on F* that the dual point `u` gives, up to rounding. Half a pass.
    pub fn lower_bound(&self, u: &[f64]) -> f64 {
        self.count(0.5);
        self.problem.dual_value(u)
    }

    /// Takes a Chambolle-Pock iteration by the problem's fused kernel, or returns false.
    pub(crate) fn fused_primal_dual(
        &self,
        steps: PrimalDualSteps,
        x: &mut [f64],
        u: &mut [f64],
    ) -> bool {
        let taken = self
            .problem
            .fused()
            .is_some_and(|fused| fused.primal_dual(self.penalty(), steps, x, u));
        self.count(taken.into());
        taken
    }

    /// Refuses `who` unless there is memory for its vectors, `more` bytes, and the problem's own work.
    pub(crate) fn room_for(
        &self,
        who: &str,
        vectors: Vectors,
        more: f64,
    ) -> Result<(), Unsupported> {
        vectors.require(self.problem, who, more)
    }

    pub(crate) fn count(&self, passes: f64) {
        self.passes.set(self.passes.get() + passes);
    }
}
