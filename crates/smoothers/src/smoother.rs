//! What a smooth approximation offers, and the kinds that there are.

/// A way to smooth a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Smoothing {
    /// Subtract (mu / 2) |u|^2 inside the maximum: the Moreau envelope, and Huber's function.
    Quadratic,
    /// Subtract mu times the entropy inside the maximum: log-sum-exp, and log-cosh.
    Entropy,
    /// sqrt(|z|^2 + mu^2) - mu, for a Euclidean norm.
    SquareRoot,
    /// Random rank-one perturbations, for a largest eigenvalue.
    RankOne,
    /// Subtract mu times a self-concordant barrier of a box, a ball or an ellipsoid.
    Barrier,
    /// Subtract (mu / 2) u'Bu inside a maximum over the ellipsoid u'Bu <= 1.
    Ellipsoidal,
}

impl Smoothing {
    /// Every kind.
    pub const ALL: &[Self] = &[
        Self::Quadratic,
        Self::Entropy,
        Self::SquareRoot,
        Self::RankOne,
        Self::Barrier,
        Self::Ellipsoidal,
    ];

    /// The kind of this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name() == name)
    }

    /// Its name in an experiment file.
    pub fn name(self) -> &'static str {
        match self {
            Self::Quadratic => "quadratic",
            Self::Entropy => "entropy",
            Self::SquareRoot => "square-root",
            Self::RankOne => "rank-one",
            Self::Barrier => "barrier",
            Self::Ellipsoidal => "ellipsoidal",
        }
    }

    /// What it is, in a line.
    #[doc(hidden)]
    pub fn about(self) -> &'static str {
        match self {
            Self::Quadratic => "the Moreau envelope of any f; Huber's function for an l1 norm",
            Self::Entropy => {
                "log-sum-exp for a maximum or a largest eigenvalue; log-cosh for an l1 norm"
            }
            Self::SquareRoot => "sqrt(|z|^2 + mu^2) - mu for a Euclidean norm",
            Self::RankOne => "random rank-one perturbations of a largest eigenvalue",
            Self::Barrier => {
                "a logarithmic barrier for a maximum over a box, a ball or an ellipsoid"
            }
            Self::Ellipsoidal => "the prox function u'Bu/2 for a maximum over u'Bu <= 1",
        }
    }
}

/// The constants of a smoother: f_mu <= f <= f_mu + beta mu, and the gradient of f_mu has the
/// Lipschitz constant alpha / mu.
///
/// A barrier's error has a logarithm on top of beta mu: see [`Smoother::error`]. A minimiser of its
/// smoothed problem is still within beta mu of the optimum.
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

    /// A bound on f(z) - f_mu(z): beta mu, or more for a barrier.
    fn error(&self, smoothing: f64, _z: &[f64]) -> f64 {
        self.constants().beta * smoothing
    }

    /// out = M direction, where M / mu bounds the Hessian of f_mu everywhere and |M| <= alpha.
    fn curvature(&self, direction: &[f64], out: &mut [f64]) {
        let alpha = self.constants().alpha;
        smoothbench_linalg::map(out, [direction], move |[entry]| alpha * entry);
    }

    /// Its local geometry, if it smooths by one barrier.
    fn barrier(&self) -> Option<&dyn Barrier> {
        None
    }

    /// Seeds a smoother that draws samples.
    fn reseed(&mut self, _seed: u64) {}

    /// f_mu(z)
    fn value(&mut self, smoothing: f64, z: &[f64]) -> f64 {
        smoothbench_linalg::with_scratch([z.len()], |[unused]| self.gradient(smoothing, z, unused))
    }
}

/// What a barrier smoother knows about its last maximiser.
pub trait Barrier {
    /// out = the barrier's inverse Hessian there, times `direction`. With this matrix as M, the
    /// local constant c_A is the root of |K'MK|.
    fn local_curvature(&self, direction: &[f64], out: &mut [f64]);
}
