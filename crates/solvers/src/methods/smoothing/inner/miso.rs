//! MISO in its proximal form (Lin, Mairal and Harchaoui, 2015), for l2 > 0. Keep u_i for each row,
//! 0 at first, and v = K'u. For each batch I:
//!
//! ```text
//! x   = -shrink(v, l1) / l2
//! u_i = (1 - delta) u_i + delta u_i(x)  for i in I,    delta = min(1, c n l2 / L)
//! ```
//!
//! x is a function of v, so a step costs its batch's non-zeros, and the start is not used. The form
//! of Mairal (2013) keeps a whole vector for each row.

use super::stochastic::{self, finite_sum};
use crate::finite_sum::Batches;
use crate::parts::*;
use smoothbench_linalg::map;
use smoothbench_linalg::vector::shrink;

pub(crate) static PART: Part<dyn Inner> = Part {
    name: "miso",
    source: include_str!("miso.rs"),
    parameters: || stochastic::parameters(0.5),
    needs: stochastic::NEEDS,
    build: |setup, problem| {
        let sum = problem.finite_sum()?;
        let (l1, l2) = (sum.l1, sum.l2 + problem.ridge());
        if l2 == 0.0 {
            return Err(Unsupported::new(
                "miso needs an l2 penalty, or the `ridge` of the cns schedule",
            ));
        }
        Ok(Box::new(Miso {
            batches: Batches::new(setup),
            table: vec![0.0; setup.rows()],
            pulled: vec![0.0; setup.start().len()],
            length: setup.settings.number("step"),
            weights: (l1, l2),
            point: problem.start(),
        }))
    },
};

struct Miso {
    batches: Batches,
    /// u
    table: Vec<f64>,
    /// -v
    pulled: Vec<f64>,
    /// c
    length: f64,
    /// l1 and l2 at the last step.
    weights: (f64, f64),
    point: Point,
}

impl Inner for Miso {
    fn step(&mut self, problem: &mut dyn Smoothed, smoothing: f64) {
        let sum = finite_sum(problem);
        self.weights.1 = sum.l2 + problem.ridge();
        let (l1, l2) = self.weights;
        let share =
            (self.length * self.table.len() as f64 * l2 / sum.lipschitz(smoothing)).min(1.0);
        let image = |row| sum.rows.dot(row, &self.pulled, move |entry| shrink(entry, l1)) / l2;
        for &(row, dual) in self.batches.draw(sum, |row| sum.maximiser(row, image(row), smoothing))
        {
            let change = share * (dual - self.table[row]);
            self.table[row] += change;
            sum.rows.add_to(row, -change, &mut self.pulled);
        }
    }

    fn restart(&mut self) {}

    fn settle(&mut self) -> Option<&mut Point> {
        let (l1, l2) = self.weights;
        map(&mut self.point.x, [&self.pulled[..]], move |[entry]| shrink(entry, l1) / l2);
        Some(&mut self.point)
    }

    fn point(&self) -> &Point {
        &self.point
    }
}
