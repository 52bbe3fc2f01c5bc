//! Proximal SVRG (Xiao and Zhang, 2014). At a snapshot, store every u_i and the full gradient v.
//! Then, for n / b batches I:
//!
//! ```text
//! x = prox of s g at x - s (v + (n / b) sum over I of (u_i(x) - u_i) K_i)
//! ```
//!
//! The next snapshot is the last iterate, and a new stage takes one too. Stored, the
//! u_i make an epoch two passes, not three.

use super::lazy::Lazy;
use super::stochastic::{self, finite_sum};
use crate::finite_sum::Batches;
use crate::parts::*;

pub(crate) static PART: Part<dyn Inner> = Part {
    name: "svrg",
    source: include_str!("svrg.rs"),
    parameters: || stochastic::parameters(0.25),
    needs: stochastic::NEEDS,
    build: |setup, problem| {
        Ok(Box::new(Svrg {
            lazy: Lazy::new(problem.finite_sum()?),
            batches: Batches::new(setup),
            snapshot: vec![0.0; setup.rows()],
            left: 0,
            length: setup.settings.number("step"),
            point: problem.start(),
        }))
    },
};

struct Svrg {
    /// x, with v as its drift.
    lazy: Lazy,
    batches: Batches,
    /// u_i
    snapshot: Vec<f64>,
    /// Steps until the next snapshot.
    left: usize,
    /// s L
    length: f64,
    point: Point,
}

impl Inner for Svrg {
    fn step(&mut self, problem: &mut dyn Smoothed, smoothing: f64) {
        let (sum, lazy, batches, snapshot) =
            (finite_sum(problem), &mut self.lazy, &mut self.batches, &mut self.snapshot);
        lazy.set_rule(self.length / sum.lipschitz(smoothing), sum.l2 + problem.ridge());
        if self.left == 0 {
            let (x, gradient) = lazy.settle();
            sum.full_gradient(x, smoothing, snapshot, gradient);
            self.left = batches.per_pass();
        }
        let weight = batches.weight();
        for &(row, dual) in
            batches.draw(sum, |row| sum.maximiser(row, lazy.image(sum, row), smoothing))
        {
            lazy.push(sum, row, weight * (dual - snapshot[row]));
        }
        lazy.tick();
        self.left -= 1;
    }

    fn restart(&mut self) {
        self.left = 0;
    }

    fn settle(&mut self) -> Option<&mut Point> {
        self.point.x.copy_from_slice(self.lazy.settle().0);
        Some(&mut self.point)
    }

    fn point(&self) -> &Point {
        &self.point
    }
}
