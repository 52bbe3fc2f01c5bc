//! The roles in a smoothing method: a schedule says how mu falls, and an inner method minimises
//! the smooth problem. The file of either imports all of this, as a solver's does the prelude.

pub(crate) use crate::prelude::*;
pub(crate) use crate::smoothed::{Point, Smoothed};
pub(crate) use smoothbench_problems::settings::Settings;

/// mu never falls below this, so that 1/mu and its products stay finite.
pub(crate) const LEAST_SMOOTHING: f64 = 1e-150;

/// How mu falls.
pub(crate) trait Schedule {
    /// mu for the coming step.
    fn smoothing(&self) -> f64;

    /// The weight of a term (ridge / 2) |x|^2 that is added for the coming step.
    fn ridge(&self) -> f64 {
        0.0
    }

    /// Called once, before the first step.
    fn begin(&mut self, _problem: &mut dyn Smoothed, _start: &Point) {}

    /// Whether the next call of `advance` reads the inner method's point.
    fn reads_point(&self) -> bool {
        false
    }

    /// Called after each step. Returns true when a new stage begins, and the inner method restarts.
    fn advance(&mut self, problem: &mut dyn Smoothed, inner: &dyn Inner) -> bool;
}

/// What minimises the smooth problem.
pub(crate) trait Inner {
    /// One step at this mu.
    fn step(&mut self, problem: &mut dyn Smoothed, smoothing: f64);

    /// Forgets its momentum and starts again from its point.
    fn restart(&mut self);

    /// A method that takes mini-batches brings its point up to date only here, and returns it, with
    /// its image out of date.
    fn settle(&mut self) -> Option<&mut Point> {
        None
    }

    /// Its iterate.
    fn point(&self) -> &Point;
}

/// A schedule or an inner method, as settings name it.
pub(crate) struct Part<Role: ?Sized> {
    pub(crate) name: &'static str,
    /// The text of its file.
    pub(crate) source: &'static str,
    pub(crate) parameters: fn() -> Vec<Parameter>,
    pub(crate) needs: Needs,
    pub(crate) build: Build<Role>,
}

/// What a part asks of the run and of the other parts.
pub(crate) struct Needs {
    pub(crate) target: fn(&Settings) -> bool,
    pub(crate) solution: fn(&Settings) -> bool,
    /// The one inner method that it makes sense with.
    pub(crate) inner: Option<&'static str>,
    /// The one smoother that it can compute.
    pub(crate) smoother: Option<Smoothing>,
}

impl Needs {
    pub(crate) const NOTHING: Self =
        Self { target: |_| false, solution: |_| false, inner: None, smoother: None };
}

type Build<Role> = fn(Setup, &dyn Smoothed) -> Result<Box<Role>, Unsupported>;

/// D^2 = 2 beta, which turns an accuracy into a mu.
pub(crate) fn radius_squared(problem: &dyn Smoothed) -> Result<f64, Unsupported> {
    Some(2.0 * problem.constants().beta)
        .filter(|&square| square > 0.0 && square.is_finite())
        .ok_or_else(|| {
            Unsupported::new("this schedule needs a bounded dual domain: f must be Lipschitz")
        })
}
