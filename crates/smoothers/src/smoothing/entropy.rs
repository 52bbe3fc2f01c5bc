//! Smoothing with the entropy as prox function (Nesterov, 2005 and 2007), which turns a maximum of
//! n terms into
//!
//! ```text
//! f_mu = mu log(mean of exp(term / mu)),    with constants (1, log n)
//! ```
//!
//! The largest term is taken out first, so that nothing overflows at any mu.

use crate::coefficients::{Pieces, beside};
use crate::spectrum::Shifted;
use crate::{Constants, Smoother};
use smoothbench_linalg::sweep;
use smoothbench_linalg::vector::{largest, scale};

/// Replaces the terms by their weights, and returns f_mu.
fn soften(smoothing: f64, terms: &mut [f64]) -> f64 {
    let top = largest(terms, f64::NEG_INFINITY);
    terms.iter_mut().for_each(|term| *term = ((*term - top) / smoothing).exp());
    let total: f64 = terms.iter().sum();
    scale(terms, 1.0 / total);
    top + smoothing * (total / terms.len() as f64).ln()
}

/// Of the largest of this many entries.
pub(crate) struct LogSumExp(pub(crate) usize);

impl Smoother for LogSumExp {
    fn constants(&self) -> Constants {
        Constants { alpha: 1.0, beta: (self.0 as f64).ln() }
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        out.copy_from_slice(z);
        soften(smoothing, out)
    }
}

/// Of the largest eigenvalue.
pub(crate) struct SpectralLogSumExp<'a>(pub(crate) &'a Shifted);

impl Smoother for SpectralLogSumExp<'_> {
    fn constants(&self) -> Constants {
        LogSumExp(self.0.size).constants()
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        self.0.shifted(z, out);
        self.0.map_eigenvalues(out, |values| soften(smoothing, values))
    }
}

/// Of the two pieces in each of so many coordinates. For |z| this is mu log cosh(z / mu). Its alpha
/// is then 1, which is tight: the affine rule would give 2.
pub(crate) struct LogCosh<'a>(pub(crate) usize, pub(crate) Pieces<'a>);

impl Smoother for LogCosh<'_> {
    fn constants(&self) -> Constants {
        let Self(count, [lower, upper, _]) = *self;
        let widest = (0..count).map(|at| upper.at(at) - lower.at(at)).fold(0.0, f64::max);
        Constants { alpha: 0.25 * widest * widest, beta: count as f64 * std::f64::consts::LN_2 }
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        sweep(z.len(), beside(z, self.1), [out], move |[z, lower, upper, shift], _| {
            let (near, far) = if z > shift { (upper, lower) } else { (lower, upper) };
            let weight = ((far - near) * (z - shift) / smoothing).exp();
            let value = near * (z - shift) + smoothing * (0.5 + 0.5 * weight).ln();
            ([(near + weight * far) / (1.0 + weight)], [value])
        })[0]
    }
}
