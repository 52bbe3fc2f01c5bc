//! Shortcuts for problems whose operator allows several passes over memory to be made as one.

use smoothbench_linalg::total_variation::{PrimalDualSteps, TotalVariation};
use smoothbench_linalg::vector::scale;
use smoothbench_linalg::{Aligned, ByChannel, ImageGradient, Operand, Operator, with_scratch};
use smoothbench_smoothers::{ElasticNet, Function};

/// Faster forms of what a problem's parts compute. They agree with the parts up to rounding, and
/// [`Problem::unfused`](crate::Problem::unfused) gives the reference.
pub trait Fused: Send + Sync {
    /// f(Kx)
    fn loss(&self, x: &[f64]) -> f64;

    /// f_mu(Kx) under quadratic smoothing, and its gradient in x if asked for.
    fn smoothed_loss(&self, smoothing: f64, x: &[f64], gradient: Option<&mut [f64]>) -> f64;

    /// One Chambolle-Pock iteration in place: the primal step, then the dual one. False if it has
    /// none for this g.
    fn primal_dual(&self, steps: PrimalDualSteps, x: &mut [f64], u: &mut [f64]) -> bool;
}

/// For f(Kx) = TV(x) times a weight, which is in K.
pub(crate) struct VariationKernels {
    kernels: TotalVariation,
    weight: f64,
    /// Where x keeps the channels of a pixel together.
    order: Option<ByChannel>,
    /// If g is (lambda / 2) |x - noisy|^2: lambda, and noisy in the kernels' order.
    fidelity: Option<(f64, Aligned)>,
}

impl VariationKernels {
    /// None unless the picture has one channel or three.
    pub(crate) fn new(
        shape: [usize; 3],
        weight: f64,
        by_pixel: bool,
        penalty: &dyn Function,
    ) -> Option<Self> {
        let kernels = TotalVariation::new(ImageGradient::new(shape[0], shape[1], shape[2]))?;
        let order = (by_pixel && shape[2] > 1).then_some(ByChannel { shape });
        let mut own = Self { kernels, weight, order, fidelity: None };
        if let Some([Operand::Constant(0.0), Operand::Constant(lambda), Operand::Each(noisy)]) =
            penalty.downcast().map(ElasticNet::parts)
        {
            own.fidelity = Some((lambda, own.reading(noisy, |noisy| noisy.into())));
        }
        Some(own)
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

    fn primal_dual(&self, steps: PrimalDualSteps, x: &mut [f64], u: &mut [f64]) -> bool {
        let Some((lambda, noisy)) = &self.fidelity else { return false };
        // These are the steps of the same problem divided by the weight.
        let (primal, dual) = (steps.primal * self.weight, steps.dual * self.weight);
        let steps = PrimalDualSteps { primal, dual, ..steps };
        self.changing(x, |x| self.kernels.primal_dual((lambda / self.weight, noisy), steps, x, u));
        true
    }
}
