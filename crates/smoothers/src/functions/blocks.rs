//! f(z_1, ..., z_k) = f_1(z_1) + ... + f_k(z_k), on consecutive blocks of a vector.

use crate::{Constants, Description, Function, Part, Smoother, Smoothing, Step};
use smoothbench_linalg::Operand;
use std::ops::Range;
use std::sync::Arc;

/// A sum of functions of separate blocks.
#[derive(Default)]
pub struct Blocks(Vec<Block>);

struct Block {
    function: Arc<dyn Function>,
    range: Range<usize>,
    is_smooth: bool,
}

impl Blocks {
    /// No blocks yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a block at the end.
    #[must_use]
    pub fn then(self, function: impl Function) -> Self {
        self.push(Arc::new(function) as Arc<dyn Function>, false)
    }

    /// Adds a block whose function is differentiable already. A smoother leaves it as it is, and
    /// its constants then speak of the other blocks alone.
    #[must_use]
    pub fn then_smooth(self, function: impl Function) -> Self {
        self.push(Arc::new(function) as Arc<dyn Function>, true)
    }

    /// Adds a block of either kind.
    #[doc(hidden)]
    #[must_use]
    pub fn push(mut self, function: impl Into<Arc<dyn Function>>, is_smooth: bool) -> Self {
        let function = function.into();
        let range = self.dimension()..self.dimension() + function.dimension();
        self.0.push(Block { function, range, is_smooth });
        self
    }

    /// Each block's entries, and the Lipschitz constant of its gradient if it is left as it is.
    #[doc(hidden)]
    pub fn curvatures(&self) -> impl Iterator<Item = (Range<usize>, Option<f64>)> {
        self.0
            .iter()
            .map(|own| (own.range.clone(), own.function.smoothness().filter(|_| own.is_smooth)))
    }

    /// Each block's function and entries.
    #[doc(hidden)]
    pub fn each(&self) -> impl Iterator<Item = (&dyn Function, Range<usize>)> {
        self.0.iter().map(|block| (&*block.function, block.range.clone()))
    }
}

/// A step, a point and a direction within one block.
fn within<'a>(
    step: Step<'a>,
    vectors: [Operand<'a>; 2],
    at: &Range<usize>,
) -> (Step<'a>, [Operand<'a>; 2]) {
    (
        Step { weights: step.weights.part(at.clone()), ..step },
        vectors.map(|vector| vector.part(at.clone())),
    )
}

impl Function for Blocks {
    fn dimension(&self) -> usize {
        self.0.last().map_or(0, |block| block.range.end)
    }

    fn working_memory(&self) -> f64 {
        self.each().map(|(function, _)| function.working_memory()).sum()
    }

    fn description(&self) -> Option<Description<'_>> {
        let terms = self.each().map(|(function, _)| function).collect();
        Some(Description::new("blocks").with("terms", Part::Functions(terms)))
    }

    fn value(&self, z: &[f64]) -> f64 {
        self.each().map(|(function, at)| function.value(&z[at])).sum()
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        self.each().for_each(|(function, at)| function.subgradient(&z[at.clone()], &mut out[at]));
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        for (function, at) in self.each() {
            let (step, [point, direction]) = within(step, [point, direction], &at);
            function.descend(step, point, direction, &mut out[at]);
        }
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        for (function, at) in self.each() {
            let (step, [point, direction]) = within(step, [point, direction], &at);
            function.ascend(step, point, direction, &mut out[at]);
        }
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        self.each().map(|(function, at)| function.feasible_scale(&u[at])).fold(1.0, f64::min)
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        self.each().map(|(function, at)| function.conjugate_inside(scale, &u[at])).sum()
    }

    fn second_derivatives(&self, z: &[f64], out: &mut [f64]) -> bool {
        self.each().all(|(function, at)| function.second_derivatives(&z[at.clone()], &mut out[at]))
    }

    fn targets(&self) -> Option<Operand<'_>> {
        let [only] = &self.0[..] else { return None };
        only.function.targets()
    }

    fn retargeted(&self, targets: Vec<f64>) -> Option<Box<dyn Function>> {
        let [only] = &self.0[..] else { return None };
        Some(Box::new(Self::new().push(only.function.retargeted(targets)?, only.is_smooth)))
    }

    fn lipschitz(&self) -> f64 {
        self.each().map(|(function, _)| function.lipschitz()).fold(0.0, f64::hypot)
    }

    fn strong_convexity(&self) -> f64 {
        self.each().map(|(function, _)| function.strong_convexity()).reduce(f64::min).unwrap_or(0.0)
    }

    fn smoothness(&self) -> Option<f64> {
        self.each().try_fold(0.0, |most, (function, _)| Some(function.smoothness()?.max(most)))
    }

    fn pool_weights(&self, weights: &mut [f64]) {
        self.each().for_each(|(function, at)| function.pool_weights(&mut weights[at]));
    }

    fn mark_free(&self, out: &mut [bool]) {
        self.each().for_each(|(function, at)| function.mark_free(&mut out[at]));
    }

    fn dual_room(&self, u: &[f64], out: &mut [f64]) {
        self.each().for_each(|(function, at)| function.dual_room(&u[at.clone()], &mut out[at]));
    }

    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        let smoothers = self.0.iter().map(|block| match block.is_smooth {
            true => Some(None),
            false => block.function.smoother(kind).map(Some),
        });
        Some(Box::new(SmoothedBlocks {
            blocks: self,
            smoothers: smoothers.collect::<Option<_>>()?,
        }))
    }
}

struct SmoothedBlocks<'a> {
    blocks: &'a Blocks,
    /// None for a block that is smooth already.
    smoothers: Vec<Option<Box<dyn Smoother + 'a>>>,
}

impl Smoother for SmoothedBlocks<'_> {
    fn constants(&self) -> Constants {
        let each = self.smoothers.iter().flatten().map(|smoother| smoother.constants());
        each.fold(Constants { alpha: 0.0, beta: 0.0 }, |all, one| Constants {
            alpha: all.alpha.max(one.alpha),
            beta: all.beta + one.beta,
        })
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        let mut total = 0.0;
        for ((function, at), smoother) in self.blocks.each().zip(&mut self.smoothers) {
            let (z, out) = (&z[at.clone()], &mut out[at]);
            total += match smoother {
                Some(smoother) => smoother.gradient(smoothing, z, out),
                None => {
                    function.subgradient(z, out);
                    function.value(z)
                }
            };
        }
        total
    }

    fn error(&self, smoothing: f64, z: &[f64]) -> f64 {
        let each = self.blocks.each().zip(&self.smoothers);
        each.filter_map(|((_, at), one)| Some(one.as_ref()?.error(smoothing, &z[at]))).sum()
    }

    fn reseed(&mut self, seed: u64) {
        (seed..=u64::MAX)
            .zip(self.smoothers.iter_mut().flatten())
            .for_each(|(seed, one)| one.reseed(seed));
    }
}
