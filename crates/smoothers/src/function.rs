//! What a closed convex function offers.

use crate::{Coefficients, Smoother, Smoothing};
use smoothbench_linalg::vector::{largest, scale};
use smoothbench_linalg::{Operand, map, with_scratch};
use std::any::Any;

/// A point counts as inside a conjugate's domain if shrinking it by this much would bring it in.
pub(crate) const ROUNDING: f64 = 1e-12;

/// The step of a prox: `size` times a weight for each coordinate.
#[derive(Clone, Copy, Debug)]
pub struct Step<'a> {
    /// The common factor.
    pub size: f64,
    /// Positive weights that have been through [`Function::pool_weights`].
    pub weights: Operand<'a>,
}

impl From<f64> for Step<'_> {
    fn from(size: f64) -> Self {
        Self { size, weights: Operand::Constant(1.0) }
    }
}

impl Step<'_> {
    /// The step of a function whose coordinates all share one weight.
    pub fn uniform(self) -> f64 {
        self.size * self.weights.at(0)
    }

    /// out = point + sign step direction
    pub(crate) fn take(self, point: Operand, sign: f64, direction: Operand, out: &mut [f64]) {
        let size = sign * self.size;
        map(out, [point, direction, self.weights], move |[x, d, weight]| x + size * weight * d);
    }
}

/// A closed convex function f, with conjugate f*(u) = max over x of `<x, u>` - f(x).
///
/// Methods overwrite `out` whatever it held, and do not allocate.
pub trait Function: Any + Send + Sync {
    /// The length of x.
    fn dimension(&self) -> usize;

    /// f(x)
    fn value(&self, x: &[f64]) -> f64;

    /// A subgradient at x.
    fn subgradient(&self, x: &[f64], out: &mut [f64]);

    /// out = prox of step f at (point - step direction)
    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]);

    /// out = prox of step f* at (point + step direction)
    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]);

    /// As [`Self::ascend`], for `weight` times f.
    #[doc(hidden)]
    fn ascend_weighted(
        &self,
        weight: f64,
        step: Step,
        point: Operand,
        direction: Operand,
        out: &mut [f64],
    ) {
        with_scratch([out.len()], |[unit]| {
            let inverse = 1.0 / weight;
            map(unit, [point], move |[u]| u * inverse);
            self.ascend(Step { size: step.size / weight, ..step }, unit[..].into(), direction, out);
        });
        scale(out, weight);
    }

    /// The largest t in [0, 1] for which f*(t u) is finite, or 0 if there is none. Where the
    /// domain of f* does not hold 0, it is 1 or 0.
    fn feasible_scale(&self, u: &[f64]) -> f64;

    /// f*(scale u), for a scale no larger than the feasible one.
    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64;

    /// The Lipschitz constant of f, which is the largest |u| with f*(u) finite. May be infinite.
    fn lipschitz(&self) -> f64;

    /// The modulus of strong convexity.
    fn strong_convexity(&self) -> f64 {
        0.0
    }

    /// The Lipschitz constant of the gradient, if f is known to be smooth. The gradient is then what
    /// [`Self::subgradient`] gives.
    fn smoothness(&self) -> Option<f64> {
        None
    }

    /// Writes the second derivatives at x, or returns false unless f is a sum of smooth functions of
    /// one coordinate each.
    #[doc(hidden)]
    fn second_derivatives(&self, _x: &[f64], _out: &mut [f64]) -> bool {
        false
    }

    /// The s of a loss f(z) = h(z - s), if [`Self::retargeted`] can replace it.
    #[doc(hidden)]
    fn targets(&self) -> Option<Operand<'_>> {
        None
    }

    /// The same loss with other [targets](Self::targets), if they are finite.
    #[doc(hidden)]
    fn retargeted(&self, _targets: Vec<f64>) -> Option<Box<dyn Function>> {
        None
    }

    /// Makes step weights equal where the prox couples coordinates, never raising one.
    /// The default couples them all.
    fn pool_weights(&self, weights: &mut [f64]) {
        weights.fill(weights.iter().copied().fold(f64::INFINITY, f64::min));
    }

    /// Sets `out` where f does not depend on the coordinate. A dual bound needs K'u = 0 there.
    fn mark_free(&self, _out: &mut [bool]) {}

    /// How far each entry of u can move, in any unit, with f*(u) staying finite. A dual bound
    /// moves u in that proportion to meet the needs of free coordinates. The default is no room.
    fn dual_room(&self, _u: &[f64], out: &mut [f64]) {
        out.fill(0.0);
    }

    /// The smooth approximations of this kind, if the function has them.
    /// The default offers the Moreau envelope alone.
    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        (kind == Smoothing::Quadratic).then(|| Box::new(Moreau(self)) as _)
    }

    /// About the most bytes that its methods and smoothers work in, beyond a few vectors of its
    /// dimension. A problem that cannot have them is refused.
    fn working_memory(&self) -> f64 {
        0.0
    }

    /// The function as data, without which a solver in another process cannot take it.
    fn description(&self) -> Option<Description<'_>> {
        None
    }

    /// The minimiser of step f(x) + |x - point|^2 / 2.
    fn prox(&self, step: f64, point: &[f64], out: &mut [f64]) {
        self.descend(step.into(), point.into(), Operand::Constant(0.0), out);
    }

    /// The minimiser of step f*(u) + |u - point|^2 / 2.
    fn prox_conjugate(&self, step: f64, point: &[f64], out: &mut [f64]) {
        self.ascend(step.into(), point.into(), Operand::Constant(0.0), out);
    }

    /// f*(u). A point that is outside the domain by rounding alone counts as inside.
    fn conjugate(&self, u: &[f64]) -> f64 {
        let inside = self.feasible_scale(u) >= 1.0 - ROUNDING;
        if inside { self.conjugate_inside(1.0, u) } else { f64::INFINITY }
    }
}

impl dyn Function {
    /// The function as its own type, for methods that need its structure.
    pub fn downcast<F: Function>(&self) -> Option<&F> {
        (self as &dyn Any).downcast_ref()
    }
}

/// The Moreau envelope of any function with a prox. Its constants are (1, L^2 / 2), where L is the
/// function's Lipschitz constant.
#[derive(Debug)]
pub struct Moreau<'a, F: ?Sized>(pub(crate) &'a F);

/// The kind of a function, and its parameters by name, for solvers outside this program.
/// `docs/protocol.md` lists the kinds.
#[non_exhaustive]
pub struct Description<'a> {
    /// Such as `elastic-net`.
    pub kind: &'static str,
    /// What sets it apart from others of its kind and dimension.
    pub parts: Vec<(&'static str, Part<'a>)>,
}

/// One parameter of a function.
#[non_exhaustive]
pub enum Part<'a> {
    /// One number, or a list.
    Numbers(Operand<'a>),
    /// A size.
    Count(usize),
    /// A choice.
    Name(&'static str),
    /// The functions of which it is made.
    Functions(Vec<&'a dyn Function>),
}

impl<'a> Description<'a> {
    /// A kind with no parameters yet.
    pub fn new(kind: &'static str) -> Self {
        Self { kind, parts: Vec::new() }
    }

    /// The same with one more parameter.
    #[must_use]
    pub fn with(mut self, name: &'static str, part: impl Into<Part<'a>>) -> Self {
        self.parts.push((name, part.into()));
        self
    }
}

impl From<f64> for Part<'_> {
    fn from(number: f64) -> Self {
        Self::Numbers(Operand::Constant(number))
    }
}

impl From<usize> for Part<'_> {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl<'a> From<&'a [f64]> for Part<'a> {
    fn from(numbers: &'a [f64]) -> Self {
        Self::Numbers(Operand::Each(numbers))
    }
}

impl<'a> From<&'a Coefficients> for Part<'a> {
    fn from(numbers: &'a Coefficients) -> Self {
        Self::Numbers(numbers.operand())
    }
}

/// [`Function::descend`] by Moreau's identity, for a function whose coordinates share one step.
pub(crate) fn descend_by_ascent(
    function: &impl Function,
    step: Step,
    point: Operand,
    direction: Operand,
    out: &mut [f64],
) {
    step.take(point, -1.0, direction, out);
    with_scratch([out.len()], |[slope]| {
        function.ascend(
            (1.0 / step.uniform()).into(),
            Operand::Constant(0.0),
            out[..].into(),
            slope,
        );
        smoothbench_linalg::vector::add_scaled(out, -step.uniform(), slope);
    });
}

/// The factor in [0, 1] that brings a point into a box around 0.
pub(crate) fn scale_into_box(u: &[f64], lower: Operand, upper: Operand) -> f64 {
    with_scratch([u.len()], |[excess]| {
        map(excess, [u.into(), lower, upper], |[u, lower, upper]| {
            let ratio = u.abs() / (if u < 0.0 { lower } else { upper }).abs();
            if u.is_nan() { f64::INFINITY } else { ratio }
        });
        1.0 / largest(excess, 1.0)
    })
}

/// The factor in [0, 1] that brings a point of this norm into a ball.
pub(crate) fn scale_into(radius: f64, norm: f64) -> f64 {
    match norm {
        _ if norm <= radius => 1.0,
        _ if norm.is_nan() => 0.0,
        _ => radius / norm,
    }
}
