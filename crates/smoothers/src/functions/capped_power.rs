//! f(z) = the sum of |z - shift|^p, each term continued by its tangent past |z - shift| = reach.
//!
//! The conjugate is that of the plain power, on the box |u| <= p reach^(p - 1). So the dual domain
//! is bounded, as smoothing needs, and f is unchanged wherever it is at most reach^p.

use crate::coefficients::Sign;
use crate::function::scale_into_box;
use crate::{Coefficients, Description, Function, InvalidFunction, Power, Step};
use smoothbench_linalg::vector::clip;
use smoothbench_linalg::{Operand, map, sum, update, with_scratch};

/// A [`Power`] whose slopes are bounded.
#[derive(Clone, Debug)]
pub struct CappedPower {
    power: Power,
    exponent: f64,
    shift: Coefficients,
    reach: f64,
    /// The slope at the reach.
    cap: f64,
}

impl CappedPower {
    /// # Errors
    /// As for [`Power::new`], or if the reach is negative or not finite.
    pub fn new(
        dimension: usize,
        exponent: f64,
        shift: impl Into<Coefficients>,
        reach: f64,
    ) -> Result<Self, InvalidFunction> {
        let (shift, reach) = (shift.into(), Sign::NotNegative.check("the reach", reach)?);
        let power = Power::new(dimension, exponent, shift.clone())?;
        Ok(Self { power, exponent, shift, reach, cap: exponent * reach.powf(exponent - 1.0) })
    }

    fn clip_slopes(&self, slopes: &mut [f64]) {
        update(slopes, [Operand::Constant(self.cap)], |slope, [cap]| clip(slope, -cap, cap));
    }
}

impl Function for CappedPower {
    fn dimension(&self) -> usize {
        self.power.dimension()
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(
            Description::new("capped-power")
                .with("exponent", self.exponent)
                .with("shift", &self.shift)
                .with("reach", self.reach),
        )
    }

    fn value(&self, z: &[f64]) -> f64 {
        let Self { exponent, reach, cap, .. } = *self;
        sum(z.len(), [z.into(), self.shift.operand()], move |[z, shift]| {
            let size = (z - shift).abs();
            size.min(reach).powf(exponent) + cap * (size - size.min(reach))
        })
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        self.power.subgradient(z, out);
        self.clip_slopes(out);
    }

    /// The plain prox, which may move a coordinate by at most step times the cap.
    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        with_scratch([out.len(), out.len()], |[from, plain]| {
            step.take(point, -1.0, direction, from);
            self.power.descend(step, point, direction, plain);
            let most = step.size * self.cap;
            map(
                out,
                [plain[..].into(), from[..].into(), step.weights],
                move |[z, from, weight]| clip(z, from - most * weight, from + most * weight),
            );
        });
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        self.power.ascend(step, point, direction, out);
        self.clip_slopes(out);
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        scale_into_box(u, Operand::Constant(-self.cap), Operand::Constant(self.cap))
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        self.power.conjugate_inside(scale, u)
    }

    fn lipschitz(&self) -> f64 {
        self.cap * (self.dimension() as f64).sqrt()
    }

    fn pool_weights(&self, _: &mut [f64]) {}

    fn dual_room(&self, u: &[f64], out: &mut [f64]) {
        map(out, [u.into(), Operand::Constant(self.cap)], |[u, cap]| (cap - u.abs()).max(0.0));
    }
}
