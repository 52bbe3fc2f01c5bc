//! Accelerated proximal SVRG (Nitanda, 2014). At a snapshot, store every u_i and the full gradient
//! v. Then, for n / b batches I:
//!
//! ```text
//! x+ = prox of s g at y - s (v + (n / b) sum over I of (u_i(y) - u_i) K_i)
//! y  = x+ + beta (x+ - x),    beta = (1 - sqrt(l2 s)) / (1 + sqrt(l2 s))
//! ```
//!
//! Nitanda sets y = x at each snapshot, with epochs as long as the root of the condition number.
//! Epochs here are one pass, and resetting that often loses the acceleration as mu falls. With
//! `keep_momentum`, y = x only when a stage begins, at the price of more noise.
//!
//! Without an l2 term, beta is k / (k + 3), k steps after that. Momentum through a threshold has
//! no closed form, so every step also passes over all of x.

use super::stochastic::{self, finite_sum};
use crate::finite_sum::Batches;
use crate::parts::*;
use smoothbench_linalg::vector::shrink;
use smoothbench_linalg::{Aligned, sweep};

pub(crate) static PART: Part<dyn Inner> = Part {
    name: "accelerated-svrg",
    source: include_str!("accelerated_svrg.rs"),
    parameters: || {
        let keep = Parameter::new("keep_momentum", Range::Flag, "across the snapshots of a stage");
        [stochastic::parameters(0.1), vec![keep.default(true)]].concat()
    },
    needs: stochastic::NEEDS,
    build: |setup, problem| {
        problem.finite_sum()?;
        Ok(Box::new(AcceleratedSvrg {
            batches: Batches::new(setup),
            snapshot: vec![0.0; setup.rows()],
            gradient: setup.start().into(),
            ahead: setup.start().into(),
            taken: 0,
            keeps_momentum: setup.settings.flag("keep_momentum"),
            length: setup.settings.number("step"),
            point: problem.start(),
        }))
    },
};

struct AcceleratedSvrg {
    batches: Batches,
    /// u_i
    snapshot: Vec<f64>,
    /// v
    gradient: Aligned,
    /// y
    ahead: Aligned,
    /// k
    taken: usize,
    keeps_momentum: bool,
    /// s L
    length: f64,
    point: Point,
}

impl Inner for AcceleratedSvrg {
    fn step(&mut self, problem: &mut dyn Smoothed, smoothing: f64) {
        let sum = finite_sum(problem);
        if self.taken.is_multiple_of(self.batches.per_pass()) {
            sum.full_gradient(&self.point.x, smoothing, &mut self.snapshot, &mut self.gradient);
            if self.taken == 0 || !self.keeps_momentum {
                self.ahead.copy_from_slice(&self.point.x);
                self.taken = 0;
            }
        }
        let (step, l1, l2) =
            (self.length / sum.lipschitz(smoothing), sum.l1, sum.l2 + problem.ridge());
        let (weight, image) =
            (self.batches.weight(), |row| sum.rows.dot(row, &self.ahead, |entry| entry));
        for &(row, dual) in self.batches.draw(sum, |row| sum.maximiser(row, image(row), smoothing))
        {
            sum.rows.add_to(row, -step * weight * (dual - self.snapshot[row]), &mut self.ahead);
        }
        let (root, count, damping) =
            ((l2 * step).sqrt(), self.taken as f64, 1.0 / (1.0 + step * l2));
        let momentum =
            if l2 > 0.0 { (1.0 - root).max(0.0) / (1.0 + root) } else { count / (count + 3.0) };
        let (inputs, outputs) =
            ([self.gradient[..].into()], [&mut self.point.x[..], &mut self.ahead]);
        sweep(self.gradient.len(), inputs, outputs, move |[gradient], [x, y]| {
            let next = damping * shrink(y - step * gradient, step * l1);
            ([next, next + momentum * (next - x)], [])
        });
        self.taken += 1;
    }

    fn restart(&mut self) {
        self.taken = 0;
    }

    fn settle(&mut self) -> Option<&mut Point> {
        Some(&mut self.point)
    }

    fn point(&self) -> &Point {
        &self.point
    }
}
