//! Regularised dual averaging (Xiao, 2010). With G the sum of g_1 to g_t:
//!
//! ```text
//! x = -shrink(G, t l1) / (t l2 + beta_t),    beta_t = sqrt(t) / c,  or  l2 (1 + ln t) / c
//! ```
//!
//! x is a function of G, so a step costs its batch's non-zeros, and the start is not used. The last
//! iterate is reported, since it is the sparse one. The guarantees are for the mean of the iterates.

use super::online::{Clock, Update, start, with_shared};
use crate::Method;
use crate::finite_sum::{Batches, FiniteSum};
use smoothbench_linalg::map;
use smoothbench_linalg::vector::shrink;

pub(crate) fn method() -> Method {
    let about = "regularised dual averaging";
    with_shared(Method::new("rda", about, include_str!("rda.rs"), |setup| {
        start(setup, Rda { pulled: vec![0.0; setup.start().len()], threshold: 0.0, divisor: 1.0 })
    }))
}

struct Rda {
    /// -G
    pulled: Vec<f64>,
    /// t l1
    threshold: f64,
    /// t l2 + beta_t
    divisor: f64,
}

impl Update for Rda {
    fn step(&mut self, sum: &FiniteSum, batches: &mut Batches, clock: Clock) {
        let (threshold, weight) = (self.threshold, batches.weight());
        let image = |row| {
            sum.rows.dot(row, &self.pulled, move |entry| shrink(entry, threshold)) / self.divisor
        };
        for &(row, slope) in batches.draw(sum, |row| sum.slope(row, image(row))) {
            sum.rows.add_to(row, -weight * slope, &mut self.pulled);
        }
        let beta = clock.convexity.map_or(clock.count.sqrt(), |l2| l2 * (1.0 + clock.count.ln()))
            / clock.length;
        (self.threshold, self.divisor) = (clock.count * sum.l1, clock.count * sum.l2 + beta);
    }

    fn report(&mut self, _: &FiniteSum, out: &mut [f64]) {
        let Self { threshold, divisor, .. } = *self;
        map(out, [&self.pulled[..]], move |[entry]| shrink(entry, threshold) / divisor);
    }
}
