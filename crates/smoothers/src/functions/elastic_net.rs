//! g(x) = sum of l1 |x| + (l2 / 2) (x - centre)^2.
//!
//! With some weights at 0 this is also the l1 norm, the ridge, a quadratic data term and zero.

use crate::coefficients::Sign;
use crate::function::scale_into;
use crate::{Coefficients, Description, Function, InvalidFunction, Step};
use smoothbench_linalg::vector::shrink;
use smoothbench_linalg::{Operand, map, sum};

/// A weighted l1 norm plus a weighted squared distance.
#[derive(Clone, Debug)]
pub struct ElasticNet {
    dimension: usize,
    l1: Coefficients,
    l2: Coefficients,
    centre: Coefficients,
}

impl ElasticNet {
    /// The penalty centred at 0.
    ///
    /// # Errors
    /// If a weight is negative or not finite, or a list has the wrong length.
    pub fn new(
        dimension: usize,
        l1: impl Into<Coefficients>,
        l2: impl Into<Coefficients>,
    ) -> Result<Self, InvalidFunction> {
        Ok(Self {
            dimension,
            l1: l1.into().checked("the l1 weight", dimension, Sign::NotNegative)?,
            l2: l2.into().checked("the l2 weight", dimension, Sign::NotNegative)?,
            centre: Coefficients::Constant(0.0),
        })
    }

    /// (weight / 2) |x - centre|^2
    ///
    /// # Errors
    /// If the weight is negative or a number is not finite.
    pub fn squared_distance(weight: f64, centre: Vec<f64>) -> Result<Self, InvalidFunction> {
        Self::new(centre.len(), 0.0, weight)?.centred(centre.into())
    }

    /// The same with its square round this centre.
    #[doc(hidden)]
    pub fn centred(self, centre: Coefficients) -> Result<Self, InvalidFunction> {
        Ok(Self { centre: centre.checked("the centre", self.dimension, Sign::Any)?, ..self })
    }

    /// The l1 weights, the l2 weights and the centre.
    #[doc(hidden)]
    pub fn parts(&self) -> [Operand<'_>; 3] {
        [self.l1.operand(), self.l2.operand(), self.centre.operand()]
    }

    fn beside<'a>(&'a self, first: &'a [f64]) -> [Operand<'a>; 4] {
        let [l1, l2, centre] = self.parts();
        [first.into(), l1, l2, centre]
    }
}

impl Function for ElasticNet {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(
            Description::new("elastic-net")
                .with("l1", &self.l1)
                .with("l2", &self.l2)
                .with("centre", &self.centre),
        )
    }

    fn value(&self, x: &[f64]) -> f64 {
        sum(self.dimension, self.beside(x), |[x, l1, l2, centre]| {
            l1 * x.abs() + 0.5 * l2 * (x - centre) * (x - centre)
        })
    }

    fn subgradient(&self, x: &[f64], out: &mut [f64]) {
        map(out, self.beside(x), |[x, l1, l2, centre]| {
            (if x == 0.0 { 0.0 } else { l1.copysign(x) }) + l2 * (x - centre)
        });
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let ([l1, l2, centre], size) = (self.parts(), step.size);
        if let [Operand::Constant(weight), Operand::Constant(l1), Operand::Constant(l2)] =
            [step.weights, l1, l2]
        {
            // One division for all coordinates.
            let step = size * weight;
            let damping = 1.0 / (1.0 + step * l2);
            return map(out, [point, direction, centre], move |[x, direction, centre]| {
                damping * shrink(x + step * (l2 * centre - direction), step * l1)
            });
        }
        let inputs = [point, direction, step.weights, l1, l2, centre];
        map(out, inputs, move |[x, direction, weight, l1, l2, centre]| {
            let step = size * weight;
            shrink(x + step * (l2 * centre - direction), step * l1) / (1.0 + step * l2)
        });
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let ([l1, l2, centre], size) = (self.parts(), step.size);
        let inputs = [point, direction, step.weights, l1, l2, centre];
        map(out, inputs, move |[u, direction, weight, l1, l2, centre]| {
            let step = size * weight;
            let pulled = u + step * direction + l2 * centre;
            let excess = shrink(pulled, l1);
            smoothbench_linalg::vector::clip(pulled, -l1, l1) + l2 * (excess / (step + l2) - centre)
        });
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        let [l1, l2, _] = self.parts();
        if matches!(l2, Operand::Constant(weight) if weight > 0.0) {
            return 1.0;
        }
        let bounded = (0..self.dimension).filter(|&at| l2.at(at) == 0.0);
        bounded.map(|at| scale_into(l1.at(at), u[at].abs())).fold(1.0, f64::min)
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        if let [Operand::Constant(l1), Operand::Constant(l2), Operand::Constant(0.0)] = self.parts()
        {
            // One division for all coordinates.
            let excess = move |[u]: [f64; 1]| shrink(scale * u, l1).powi(2);
            return if l2 > 0.0 { sum(self.dimension, [u], excess) / (2.0 * l2) } else { 0.0 };
        }
        sum(self.dimension, self.beside(u), move |[u, l1, l2, centre]| {
            let x = if l2 > 0.0 { shrink(scale * u + l2 * centre, l1) / l2 } else { 0.0 };
            scale * u * x - l1 * x.abs() - 0.5 * l2 * (x - centre) * (x - centre)
        })
    }

    fn second_derivatives(&self, _: &[f64], out: &mut [f64]) -> bool {
        map(out, [self.l2.operand()], |[l2]| l2);
        self.smoothness().is_some()
    }

    fn targets(&self) -> Option<Operand<'_>> {
        self.smoothness().map(|_| self.centre.operand())
    }

    fn retargeted(&self, targets: Vec<f64>) -> Option<Box<dyn Function>> {
        Some(Box::new(
            Self::new(self.dimension, 0.0, self.l2.clone()).ok()?.centred(targets.into()).ok()?,
        ))
    }

    fn lipschitz(&self) -> f64 {
        let weights = [self.l1.operand(), self.l2.operand()];
        sum(self.dimension, weights, |[l1, l2]| if l2 > 0.0 { f64::INFINITY } else { l1 * l1 })
            .sqrt()
    }

    fn strong_convexity(&self) -> f64 {
        match &self.l2 {
            Coefficients::Constant(weight) => *weight,
            Coefficients::Each(weights) => weights.iter().copied().reduce(f64::min).unwrap_or(0.0),
        }
    }

    fn smoothness(&self) -> Option<f64> {
        let most = |all: &Coefficients| match all {
            Coefficients::Constant(weight) => *weight,
            Coefficients::Each(weights) => smoothbench_linalg::vector::largest(weights, 0.0),
        };
        (most(&self.l1) == 0.0).then(|| most(&self.l2))
    }

    fn pool_weights(&self, _: &mut [f64]) {}

    fn mark_free(&self, out: &mut [bool]) {
        let [l1, l2, _] = self.parts();
        out.iter_mut()
            .enumerate()
            .for_each(|(at, free)| *free = l1.at(at) == 0.0 && l2.at(at) == 0.0);
    }

    fn dual_room(&self, _: &[f64], out: &mut [f64]) {
        map(out, [self.l2.operand()], |[l2]| l2);
    }
}
