//! The two rules that compose smoothers (Beck and Teboulle, 2012):
//!
//! ```text
//! w_1 f_1 + w_2 f_2   has the constants (w_1 alpha_1 + w_2 alpha_2, w_1 beta_1 + w_2 beta_2)
//! f(Ax + b)           has the constants (alpha |A|^2, beta)
//! ```

use crate::coefficients::Sign;
use crate::{Constants, InvalidFunction, Smoother};
use smoothbench_linalg::vector::add_scaled;
use smoothbench_linalg::{Operator, with_scratch};

impl Constants {
    /// The constants after composition with a linear map of this norm.
    #[doc(hidden)]
    #[must_use]
    pub fn through(self, norm: f64) -> Self {
        Self { alpha: self.alpha * norm * norm, ..self }
    }
}

/// A weighted sum of smoothers of the same variable.
pub struct Sum<'a>(Vec<(f64, Box<dyn Smoother + 'a>)>);

impl<'a> Sum<'a> {
    /// The sum of these terms, each with its weight.
    ///
    /// # Errors
    /// If a weight is negative or not finite.
    pub fn new(terms: Vec<(f64, Box<dyn Smoother + 'a>)>) -> Result<Self, InvalidFunction> {
        terms
            .iter()
            .try_for_each(|(weight, _)| Sign::NotNegative.check("a weight", *weight).map(drop))?;
        Ok(Self(terms))
    }
}

impl Smoother for Sum<'_> {
    fn constants(&self) -> Constants {
        let total = |part: fn(Constants) -> f64| {
            self.0.iter().map(|(weight, term)| weight * part(term.constants())).sum()
        };
        Constants {
            alpha: total(|constants| constants.alpha),
            beta: total(|constants| constants.beta),
        }
    }

    fn error(&self, smoothing: f64, z: &[f64]) -> f64 {
        self.0.iter().map(|(weight, term)| weight * term.error(smoothing, z)).sum()
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        out.fill(0.0);
        with_scratch([z.len()], |[slope]| {
            self.0.iter_mut().fold(0.0, |total, (weight, term)| {
                let value = term.gradient(smoothing, z, slope);
                add_scaled(out, *weight, slope);
                total + *weight * value
            })
        })
    }
}

/// A smoother of Ax + b, as a function of x.
pub struct Affine<'a> {
    outer: Box<dyn Smoother + 'a>,
    operator: &'a dyn Operator,
    offset: Vec<f64>,
    norm: f64,
}

impl<'a> Affine<'a> {
    /// `outer` at `operator` x + `offset`.
    ///
    /// # Errors
    /// If the offset has another length than the operator has rows.
    pub fn new(
        outer: Box<dyn Smoother + 'a>,
        operator: &'a dyn Operator,
        offset: Vec<f64>,
    ) -> Result<Self, InvalidFunction> {
        if offset.len() != operator.rows() {
            return Err(InvalidFunction(format!(
                "the offset has {} entries, not {}",
                offset.len(),
                operator.rows()
            )));
        }
        Ok(Self { outer, operator, offset, norm: operator.norm() })
    }
}

impl Smoother for Affine<'_> {
    fn constants(&self) -> Constants {
        self.outer.constants().through(self.norm)
    }

    fn error(&self, smoothing: f64, x: &[f64]) -> f64 {
        with_scratch([self.offset.len()], |[image]| {
            self.operator.apply(x, image);
            add_scaled(image, 1.0, &self.offset);
            self.outer.error(smoothing, image)
        })
    }

    fn gradient(&mut self, smoothing: f64, x: &[f64], out: &mut [f64]) -> f64 {
        with_scratch([self.offset.len(); 2], |[image, slope]| {
            self.operator.apply(x, image);
            add_scaled(image, 1.0, &self.offset);
            let value = self.outer.gradient(smoothing, image, slope);
            self.operator.adjoint(slope, out);
            value
        })
    }
}
