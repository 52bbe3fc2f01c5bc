//! Shortcuts for problems whose operator allows several passes over memory to be made as one.

use smoothbench_linalg::total_variation::{Estimate, PrimalDualSteps, Single, TotalVariation};
use smoothbench_linalg::vector::scale;
use smoothbench_linalg::{Aligned, ByChannel, ImageGradient, Operand, Operator, with_scratch};
use smoothbench_smoothers::{ElasticNet, Function};
use std::sync::OnceLock;

/// Faster forms of what a problem's parts compute. They agree with the parts up to rounding, and
/// [`Problem::unfused`](crate::Problem::unfused) gives the reference.
pub trait Fused: Send + Sync {
    /// f(Kx)
    fn loss(&self, x: &[f64]) -> f64;

    /// f_mu(Kx) under quadratic smoothing, and its gradient in x if asked for.
    fn smoothed_loss(&self, smoothing: f64, x: &[f64], gradient: Option<&mut [f64]>) -> f64;

    /// One Chambolle-Pock iteration in place: the primal step, then the dual one. False if it has
    /// none for this g.
    fn primal_dual(
        &self,
        penalty: &dyn Function,
        steps: PrimalDualSteps,
        x: &mut [f64],
        u: &mut [f64],
    ) -> bool;

    /// That iteration in single precision from `start`, if it has one for this g.
    fn single(&self, penalty: &dyn Function, start: &[f64]) -> Option<Box<dyn Rough + '_>>;
}

/// The Chambolle-Pock iteration in single precision.
pub trait Rough {
    /// Takes these iterations.
    fn advance(&mut self, steps: &[PrimalDualSteps]);

    /// From every `stride`-th row.
    fn estimate(&self, stride: usize) -> Estimate;

    /// Writes x and u.
    fn write(&self, x: &mut [f64], u: &mut [f64]);
}

/// For f(Kx) = TV(x) times a weight, which is in K.
pub(crate) struct VariationKernels {
    kernels: TotalVariation,
    weight: f64,
    /// Where x keeps the channels of a pixel together.
    order: Option<ByChannel>,
    /// The noisy picture in the kernels' order, once an iteration has needed it.
    noisy: OnceLock<Aligned>,
}

impl VariationKernels {
    /// None unless the picture has one channel or three.
    pub(crate) fn new(shape: [usize; 3], weight: f64, by_pixel: bool) -> Option<Self> {
        let kernels = TotalVariation::new(ImageGradient::new(shape[0], shape[1], shape[2]))?;
        let order = (by_pixel && shape[2] > 1).then_some(ByChannel { shape });
        Some(Self { kernels, weight, order, noisy: OnceLock::new() })
    }

    /// The steps of the same problem divided by the weight.
    fn unweighted(&self, steps: PrimalDualSteps) -> PrimalDualSteps {
        PrimalDualSteps {
            primal: steps.primal * self.weight,
            dual: steps.dual * self.weight,
            ..steps
        }
    }

    /// Lends `job` x in the kernels' order.
    fn reading<R>(&self, x: &[f64], job: impl FnOnce(&[f64]) -> R) -> R {
        let Some(order) = self.order else { return job(x) };
        with_scratch([x.len()], |[ordered]| {
            order.apply(x, ordered);
            job(ordered)
        })
    }

    /// As [`Self::reading`], for a job that changes x.
    fn changing<R>(&self, x: &mut [f64], job: impl FnOnce(&mut [f64]) -> R) -> R {
        let Some(order) = self.order else { return job(x) };
        with_scratch([x.len()], |[ordered]| {
            order.apply(x, ordered);
            let result = job(ordered);
            order.adjoint(ordered, x);
            result
        })
    }
}

impl Fused for VariationKernels {
    fn loss(&self, x: &[f64]) -> f64 {
        self.weight * self.reading(x, |x| self.kernels.value(x))
    }

    fn smoothed_loss(&self, smoothing: f64, x: &[f64], gradient: Option<&mut [f64]>) -> f64 {
        let smoothing = smoothing / self.weight;
        self.weight
            * self.reading(x, |x| match gradient {
                None => self.kernels.huber(smoothing, x, None),
                Some(gradient) => self.changing(gradient, |gradient| {
                    let value = self.kernels.huber(smoothing, x, Some(gradient));
                    if self.weight != 1.0 {
                        scale(gradient, self.weight);
                    }
                    value
                }),
            })
    }

    fn primal_dual(
        &self,
        penalty: &dyn Function,
        steps: PrimalDualSteps,
        x: &mut [f64],
        u: &mut [f64],
    ) -> bool {
        let Some((lambda, noisy)) = fidelity(penalty) else { return false };
        let noisy = self.noisy.get_or_init(|| self.reading(noisy, |noisy| noisy.into()));
        self.changing(x, |x| {
            self.kernels.primal_dual((lambda / self.weight, noisy), self.unweighted(steps), x, u)
        });
        true
    }

    fn single(&self, penalty: &dyn Function, start: &[f64]) -> Option<Box<dyn Rough + '_>> {
        let (lambda, noisy) = fidelity(penalty)?;
        let state = self.reading(noisy, |noisy| {
            self.reading(start, |x| self.kernels.single((lambda / self.weight, noisy), x))
        });
        Some(Box::new((self, state)))
    }
}

impl Rough for (&VariationKernels, Single) {
    fn advance(&mut self, steps: &[PrimalDualSteps]) {
        self.1.advance(&Vec::from_iter(steps.iter().map(|&own| self.0.unweighted(own))));
    }

    fn estimate(&self, stride: usize) -> Estimate {
        let (Estimate { objective, gap, floor }, weight) = (self.1.estimate(stride), self.0.weight);
        Estimate { objective: weight * objective, gap: weight * gap, floor: weight * floor }
    }

    fn write(&self, x: &mut [f64], u: &mut [f64]) {
        self.0.changing(x, |x| self.1.write(x, u));
    }
}

/// Lambda and the noisy picture, if g is (lambda / 2) |x - noisy|^2.
fn fidelity(penalty: &dyn Function) -> Option<(f64, &[f64])> {
    match penalty.downcast().map(ElasticNet::parts)? {
        [Operand::Constant(0.0), Operand::Constant(lambda), Operand::Each(noisy)] => {
            Some((lambda, noisy))
        }
        _ => None,
    }
}
