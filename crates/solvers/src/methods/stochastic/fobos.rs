//! Forward-backward splitting (Duchi and Singer, 2009):
//!
//! ```text
//! x = shrink(x - s_t g_t, s_t l1) / (1 + s_t l2)
//! ```
//!
//! x is kept as P w, with P the product of the factors 1 / (1 + s_t l2). The thresholds s_t l1 / P
//! on w then add up, so a coordinate takes all that it missed at once, when a row needs it.

use super::online::{Clock, Update, start, with_shared};
use crate::Method;
use crate::finite_sum::{Batches, FiniteSum};
use smoothbench_linalg::sweep;
use smoothbench_linalg::vector::shrink;

/// P is multiplied out before the sum of thresholds loses its early terms.
const LEAST_SCALE: f64 = 1e-3;

pub(crate) fn method() -> Method {
    let about = "stochastic forward-backward splitting";
    with_shared(Method::new("fobos", about, include_str!("fobos.rs"), |setup| {
        let (weights, paid) = (setup.start().to_vec(), vec![0.0; setup.start().len()]);
        start(setup, Fobos { weights, scale: 1.0, due: 0.0, paid })
    }))
}

struct Fobos {
    /// w
    weights: Vec<f64>,
    /// P
    scale: f64,
    /// The sum of the thresholds, and how much of it each coordinate has had.
    due: f64,
    paid: Vec<f64>,
}

impl Fobos {
    fn settle(&mut self) {
        let (scale, due) = (std::mem::replace(&mut self.scale, 1.0), std::mem::take(&mut self.due));
        sweep(
            self.paid.len(),
            [],
            [&mut self.weights, &mut self.paid],
            move |[], [weight, paid]| ([scale * shrink(weight, due - paid), 0.0], []),
        );
    }

    #[inline(always)]
    fn image(&mut self, sum: &FiniteSum, row: usize) -> f64 {
        let (Some(indices), values) = sum.rows.row(row) else {
            return sum.rows.dot(row, &self.weights, |entry| entry);
        };
        let mut image = 0.0;
        for (&at, value) in indices.iter().zip(values) {
            let (weight, paid) = (&mut self.weights[at as usize], &mut self.paid[at as usize]);
            (*weight, *paid) = (shrink(*weight, self.due - *paid), self.due);
            image += value * *weight;
        }
        self.scale * image
    }
}

impl Update for Fobos {
    fn step(&mut self, sum: &FiniteSum, batches: &mut Batches, clock: Clock) {
        let (step, weight) = (clock.step(), batches.weight());
        for &(row, slope) in batches.draw(sum, |row| sum.slope(row, self.image(sum, row))) {
            sum.rows.add_to(row, -step * weight * slope / self.scale, &mut self.weights);
        }
        self.due += step * sum.l1 / self.scale;
        self.scale /= 1.0 + step * sum.l2;
        if self.scale < LEAST_SCALE || !sum.rows.is_sparse() {
            self.settle();
        }
    }

    fn report(&mut self, _: &FiniteSum, out: &mut [f64]) {
        self.settle();
        out.copy_from_slice(&self.weights);
    }
}
