//! Stochastic subgradient descent with polynomial-decay averaging (Shamir and Zhang, 2013):
//!
//! ```text
//! x    = x - s_t (g_t + l1 sign(x) + l2 x)
//! mean = mean + (e + 1) / (t + e) (x - mean),    e = 3
//! ```
//!
//! The mean is reported. A weight near 0 jumps across it at every step, which has no closed form,
//! so every step also passes over all of x.

use super::online::{Clock, Update, start, with_shared};
use crate::Method;
use crate::finite_sum::{Batches, FiniteSum};
use smoothbench_linalg::{Aligned, sweep};

/// e
const DEGREE: f64 = 3.0;

pub(crate) fn method() -> Method {
    let about = "stochastic subgradient descent with polynomial-decay averaging";
    with_shared(Method::new("poly-sgd", about, include_str!("poly_sgd.rs"), |setup| {
        let point = Aligned::from(setup.start());
        start(setup, PolySgd { mean: setup.start().into(), point, weight: 0.0 })
    }))
}

/// The mean lags one iterate behind, so that it shares a pass with the penalty's step.
struct PolySgd {
    point: Aligned,
    mean: Aligned,
    /// The weight with which `point` has yet to enter the mean.
    weight: f64,
}

impl Update for PolySgd {
    fn step(&mut self, sum: &FiniteSum, batches: &mut Batches, clock: Clock) {
        let (step, share, weight, l1, l2) =
            (clock.step(), batches.weight(), self.weight, sum.l1, sum.l2);
        let batch =
            batches.draw(sum, |row| sum.slope(row, sum.rows.dot(row, &self.point, |entry| entry)));
        sweep(self.point.len(), [], [&mut self.point, &mut self.mean], move |[], [x, mean]| {
            let slope = l2 * x + if x == 0.0 { 0.0 } else { l1.copysign(x) };
            ([x - step * slope, mean + weight * (x - mean)], [])
        });
        for &(row, slope) in batch {
            sum.rows.add_to(row, -step * share * slope, &mut self.point);
        }
        self.weight = (DEGREE + 1.0) / (clock.count + DEGREE);
    }

    fn report(&mut self, _: &FiniteSum, out: &mut [f64]) {
        smoothbench_linalg::vector::blend(out, &self.mean, self.weight, &self.point);
    }
}
