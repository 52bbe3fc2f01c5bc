//! g(x) = weight max |x_i|. Its conjugate is 0 on the l1 ball of radius weight.

use crate::coefficients::Sign;
use crate::function::scale_into;
use crate::simplex::{mark_top, project_on_simplex};
use crate::{Description, Function, InvalidFunction, Step};
use smoothbench_linalg::vector::{add_scaled, at_least};
use smoothbench_linalg::{Operand, map, sum, update, with_scratch};

/// A multiple of the largest magnitude.
#[derive(Clone, Copy, Debug)]
pub struct InfinityNorm {
    dimension: usize,
    weight: f64,
}

impl InfinityNorm {
    /// # Errors
    /// If the weight is negative or not finite.
    pub fn new(dimension: usize, weight: f64) -> Result<Self, InvalidFunction> {
        Ok(Self { dimension, weight: Sign::NotNegative.check("the weight", weight)? })
    }
}

fn l1_norm(point: &[f64]) -> f64 {
    sum(point.len(), [point], |[entry]| entry.abs())
}

/// From outside the ball, the magnitudes go to the simplex. A point with a NaN is left as it is.
fn project_on_l1_ball(radius: f64, point: &mut [f64]) {
    if radius == 0.0 {
        point.fill(0.0);
    } else if l1_norm(point) > radius {
        with_scratch([point.len()], |[shares]| {
            map(shares, [&*point], move |[entry]| entry.abs() / radius);
            project_on_simplex(shares);
            update(point, [&*shares], move |entry, [share]| (radius * share).copysign(entry));
        });
    }
}

impl Function for InfinityNorm {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("infinity-norm").with("weight", self.weight))
    }

    fn value(&self, x: &[f64]) -> f64 {
        let larger = |top: f64, x: &f64| if x.is_nan() { *x } else { at_least(top, x.abs()) };
        self.weight * x.iter().fold(0.0, larger)
    }

    fn subgradient(&self, x: &[f64], out: &mut [f64]) {
        map(out, [x], |[x]| x.abs());
        mark_top(out);
        let weight = self.weight;
        update(out, [x], move |top, [x]| if x == 0.0 { 0.0 } else { (weight * top).copysign(x) });
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, -1.0, direction, out);
        with_scratch([out.len()], |[removed]| {
            removed.copy_from_slice(out);
            project_on_l1_ball(step.uniform() * self.weight, removed);
            add_scaled(out, -1.0, removed);
        });
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        project_on_l1_ball(self.weight, out);
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        scale_into(self.weight, l1_norm(u))
    }

    fn conjugate_inside(&self, _: f64, _: &[f64]) -> f64 {
        0.0
    }

    fn lipschitz(&self) -> f64 {
        self.weight
    }

    fn mark_free(&self, out: &mut [bool]) {
        out.fill(self.weight == 0.0);
    }
}
