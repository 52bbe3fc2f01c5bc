//! What Newton's method needs from one nonsmooth term, max over u in U of `<r, u>`.
//!
//! Barrier smoothing with parameter mu ties the dual variable u to the residual r. Linearised, that
//! tie reads
//!
//! ```text
//! r + dr = e + (diag(1 / D) + w w') du
//! ```
//!
//! where the offset e depends on which complementarity products the step aims at.

/// One term's part of a Newton direction.
#[derive(Clone)]
pub(super) struct Move {
    /// The products aimed at, in the term's own form. All zeros aim at mu = 0.
    pub(super) aims: [Vec<f64>; 2],
    /// du
    pub(super) dual: Vec<f64>,
}

impl Move {
    pub(super) fn new(length: usize) -> Self {
        Self { aims: [vec![0.0; length], vec![0.0; length]], dual: vec![0.0; length] }
    }
}

/// The lengths of a step: for the primal variables, and for the dual ones.
pub(super) type Steps = [f64; 2];

pub(super) trait Cone {
    /// The barrier's parameter: on the central path the gap is this times mu.
    fn degree(&self) -> f64;

    /// u
    fn dual(&self) -> &[f64];

    /// Prepares [`Self::metric`] at the current point.
    fn linearise(&mut self);

    /// D, and w if there is one. With a w, D is constant.
    fn metric(&self) -> (&[f64], Option<&[f64]>);

    /// e
    fn offset(&self, step: &Move, out: &mut [f64]);

    /// The longest steps that stay inside.
    fn reach(&self, step: &Move) -> Steps;

    /// The complementarity gap after a step.
    fn gap_after(&self, step: &Move, lengths: Steps) -> f64;

    /// Mehrotra's corrector: aims at mu, allowing for the second-order error of `predictor`.
    fn correct(&self, predictor: &Move, smoothing: f64, out: &mut Move);

    /// Gondzio's corrector: changes the aims so that a step of these lengths would leave no product
    /// far from mu.
    fn recentre(&self, step: &Move, _lengths: Steps, _smoothing: f64, out: &mut Move) {
        out.aims.clone_from(&step.aims);
    }

    /// Takes the step.
    fn advance(&mut self, step: &Move, lengths: Steps);
}
