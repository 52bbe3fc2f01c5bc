//! f(z) = weight times the sum of the Euclidean norms of each `size` consecutive entries.
//!
//! Its conjugate is 0 where every group is in the ball of that radius.

use crate::coefficients::Sign;
use crate::function::scale_into;
use crate::{Description, Function, InvalidFunction, Step};
use smoothbench_linalg::Operand;
use smoothbench_linalg::vector::at_least;

/// The penalty of the group lasso. Each group may take a step of its own.
#[derive(Clone, Copy, Debug)]
pub struct Groups {
    dimension: usize,
    size: usize,
    weight: f64,
}

impl Groups {
    /// # Errors
    /// If the groups do not fill the dimension, or the weight is not positive and finite.
    pub fn new(dimension: usize, size: usize, weight: f64) -> Result<Self, InvalidFunction> {
        if size == 0 || !dimension.is_multiple_of(size) {
            return Err(InvalidFunction(format!(
                "{dimension} entries do not make groups of {size}"
            )));
        }
        Ok(Self { dimension, size, weight: Sign::Positive.check("the weight", weight)? })
    }

    /// Multiplies each group by `factor` of its first place and its norm.
    fn rescale(&self, z: &mut [f64], factor: impl Fn(usize, f64) -> f64) {
        for (index, group) in z.chunks_exact_mut(self.size).enumerate() {
            let factor = factor(index * self.size, norm(group));
            group.iter_mut().for_each(|entry| *entry *= factor);
        }
    }
}

/// Groups are short, so a plain loop is the fastest.
fn norm(group: &[f64]) -> f64 {
    group.iter().map(|entry| entry * entry).sum::<f64>().sqrt()
}

impl Function for Groups {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("groups").with("size", self.size).with("weight", self.weight))
    }

    fn value(&self, z: &[f64]) -> f64 {
        self.weight * z.chunks_exact(self.size).map(norm).sum::<f64>()
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        out.copy_from_slice(z);
        self.rescale(out, |_, norm| if norm > 0.0 { self.weight / norm } else { 0.0 });
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, -1.0, direction, out);
        self.rescale(out, |at, norm| {
            let reach = step.size * step.weights.at(at) * self.weight;
            1.0 - reach / at_least(norm, reach)
        });
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        self.rescale(out, |_, norm| self.weight / at_least(norm, self.weight));
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        u.chunks_exact(self.size).map(|own| scale_into(self.weight, norm(own))).fold(1.0, f64::min)
    }

    fn conjugate_inside(&self, _: f64, _: &[f64]) -> f64 {
        0.0
    }

    fn lipschitz(&self) -> f64 {
        self.weight * ((self.dimension / self.size) as f64).sqrt()
    }

    fn pool_weights(&self, weights: &mut [f64]) {
        for group in weights.chunks_exact_mut(self.size) {
            group.fill(group.iter().copied().fold(f64::INFINITY, f64::min));
        }
    }
}
