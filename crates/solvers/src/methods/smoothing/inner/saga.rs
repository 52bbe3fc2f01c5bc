//! SAGA (Defazio, Bach and Lacoste-Julien, 2014). Keep each row's last u_i, 0 at first, and
//! v = K'u. For each batch I:
//!
//! ```text
//! x = prox of s g at x - s (v + (n / b) sum over I of (u_i(x) - u_i) K_i)
//! v += sum over I of (u_i(x) - u_i) K_i;    u_i = u_i(x)
//! ```
//!
//! The table is kept from stage to stage: any u leaves the estimate unbiased.

use super::lazy::Lazy;
use super::stochastic::{self, finite_sum};
use crate::finite_sum::Batches;
use crate::parts::*;

pub(crate) static PART: Part<dyn Inner> = Part {
    name: "saga",
    source: include_str!("saga.rs"),
    parameters: || stochastic::parameters(1.0 / 3.0),
    needs: stochastic::NEEDS,
    build: |setup, problem| {
        Ok(Box::new(Saga {
            lazy: Lazy::new(problem.finite_sum()?),
            batches: Batches::new(setup),
            table: vec![0.0; setup.rows()],
            length: setup.settings.number("step"),
            point: problem.start(),
        }))
    },
};

struct Saga {
    /// x, with v as its drift.
    lazy: Lazy,
    batches: Batches,
    /// u
    table: Vec<f64>,
    /// s L
    length: f64,
    point: Point,
}

impl Inner for Saga {
    fn step(&mut self, problem: &mut dyn Smoothed, smoothing: f64) {
        let (sum, lazy, weight) = (finite_sum(problem), &mut self.lazy, self.batches.weight());
        lazy.set_rule(self.length / sum.lipschitz(smoothing), sum.l2 + problem.ridge());
        for &(row, dual) in
            self.batches.draw(sum, |row| sum.maximiser(row, lazy.image(sum, row), smoothing))
        {
            let change = dual - std::mem::replace(&mut self.table[row], dual);
            // The rest of the step is taken with the new v, which has one share of the change.
            lazy.push(sum, row, (weight - 1.0) * change);
            sum.rows.add_to(row, change, &mut lazy.drift);
        }
        lazy.tick();
    }

    fn restart(&mut self) {}

    fn settle(&mut self) -> Option<&mut Point> {
        self.point.x.copy_from_slice(self.lazy.settle().0);
        Some(&mut self.point)
    }

    fn point(&self) -> &Point {
        &self.point
    }
}
