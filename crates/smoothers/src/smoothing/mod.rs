//! Smooth approximations f_mu of a function f, one kind to a file.

mod huber;
mod moreau;

pub(crate) use huber::Huber;
pub use moreau::Moreau;

/// A way to smooth a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Smoothing {
    /// Subtract (mu / 2) |u|^2 inside the maximum: the Moreau envelope, and Huber's function.
    Quadratic,
}

impl Smoothing {
    /// Every kind.
    pub const ALL: &[Self] = &[Self::Quadratic];

    /// Its name in an experiment file.
    pub fn name(self) -> &'static str {
        match self {
            Self::Quadratic => "quadratic",
        }
    }

    /// What it is, in a line.
    pub fn about(self) -> &'static str {
        match self {
            Self::Quadratic => "the Moreau envelope of any f; Huber's function for an l1 norm",
        }
    }
}

/// The constants of a smoother: f_mu <= f <= f_mu + beta mu, and the gradient of f_mu has the
/// Lipschitz constant alpha / mu.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Constants {
    /// Sets the smoothness.
    pub alpha: f64,
    /// Sets the error. The HOPS paper's D^2 is 2 beta.
    pub beta: f64,
}

/// The smooth functions f_mu, for every mu > 0. A smoother may keep working memory.
pub trait Smoother {
    /// Its constants.
    fn constants(&self) -> Constants;

    /// Returns f_mu(z) and writes its gradient, which is the maximiser u_mu(z).
    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64;

    /// f_mu(z)
    fn value(&mut self, smoothing: f64, z: &[f64]) -> f64 {
        smoothbench_linalg::with_scratch([z.len()], |[unused]| self.gradient(smoothing, z, unused))
    }
}
