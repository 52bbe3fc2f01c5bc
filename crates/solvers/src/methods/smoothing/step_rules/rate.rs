//! A run measured against its rate bound, which speaks of the minimiser of the smoothed problem.
//!
//! Restarted FISTA finds that minimiser when the run is first observed. This is off the clock and
//! uncounted, and no step reads it.

use crate::methods::smoothing::inner::fista;
use crate::prelude::*;
use crate::primal::Primal;
use crate::smoothed::Smoothed;
use smoothbench_linalg::vector::distance;
use smoothbench_problems::settings::{Settings, Values};
use std::cell::{Cell, OnceCell};

/// The minimiser's gradient is at most this share of |K| |y| + |c|.
const TOLERANCE: f64 = 1e-8;
/// The steps before the first restart. They grow by a fifth at each.
const FIRST_EPOCH: usize = 50;
const EPOCHS: usize = 35;

#[derive(Default)]
pub(super) struct Audit {
    /// The smoothed minimum and its distance from the start. NaN if it was not found.
    minimum: OnceCell<(f64, f64)>,
    /// The largest share of its bound that an observed gap has had.
    worst: Cell<f64>,
}

impl Audit {
    pub(super) fn observe(
        &self,
        value: f64,
        minimum: impl FnOnce() -> Option<(f64, f64)>,
        bound: impl Fn(f64) -> f64,
        record: &mut dyn FnMut(&'static str, f64),
    ) {
        let (least, distance) =
            *self.minimum.get_or_init(|| minimum().unwrap_or((f64::NAN, f64::NAN)));
        let (gap, bound) = (value - least, bound(distance));
        self.worst.set(if least.is_nan() { least } else { self.worst.get().max(gap / bound) });
        record("smoothed_gap", gap);
        record("rate_bound", bound);
        record("share_of_bound", self.worst.get());
    }
}

pub(super) fn minimise(
    setup: Setup,
    kind: Smoothing,
    smoothing: f64,
    slope: &[f64],
) -> Option<(f64, f64)> {
    let (settings, passes) =
        (Settings::resolve(&(fista::PART.parameters)(), &Values::new()).ok()?, Cell::new(0.0));
    let setup = Setup { settings: &settings, passes: &passes, ..setup };
    let mut problem = Primal::new(setup, kind).ok()?;
    let mut inner = (fista::PART.build)(setup, &problem).ok()?;
    let (mut gradient, mut epoch) = (slope.to_vec(), FIRST_EPOCH);
    for _ in 0..EPOCHS {
        (0..epoch).for_each(|_| inner.step(&mut problem, smoothing));
        let point = inner.point();
        let size = setup.operator_norm() * norm(problem.maximiser(smoothing, point)) + norm(slope);
        let value = problem.gradient(smoothing, point, &mut gradient) + dot(slope, &point.x);
        add_scaled(&mut gradient, 1.0, slope);
        if norm(&gradient) <= TOLERANCE * size {
            return Some((value, distance(&point.x, setup.start())));
        }
        inner.restart();
        epoch += epoch / 5;
    }
    None
}
