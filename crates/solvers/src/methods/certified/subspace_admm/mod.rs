//! Over-relaxed ADMM (Eckstein and Bertsekas, 1992) for w |X|_* + f(kX), with f piecewise linear
//! and k a number. It keeps two dual points: u in the box of f, and v in the spectral ball.
//!
//! ```text
//! u = clip(v + w (kX - shift) / (t k^2), lower, upper)
//! W = X / t - (k / w) (v + alpha (u - v))
//! X = t shrink(W),   where shrink lowers each singular value by 1
//! v = (w / k) (X / t - W)
//! ```
//!
//! The threshold t, which is w over the penalty of ADMM, moves so as to balance the relative
//! residuals (Wohlberg, 2017), by amounts whose sum is finite (He, Yang and Wang, 2000). The
//! shrinkage is inexact: it works in a subspace that follows the iterates.

pub(super) mod growing;
mod panels;
mod parts;
mod products;
mod subspace;

use crate::prelude::*;
use crate::solver::Vectors;
use parts::{Parts, first_threshold};
use smoothbench_linalg::vector::{at_least, clip};
use smoothbench_linalg::{Operand, sweep, with_scratch};
use subspace::Subspace;

/// alpha
const RELAXATION: f64 = 1.4;
/// The dual residual is held near this multiple of the primal one.
const BALANCE: f64 = 5.0;
/// The least and the greatest factor on the threshold in one step.
const CHANGE: (f64, f64) = (1.0 / 1.5, 1.3);
/// After this many steps the changes fade as 1 / steps^2.
const FREE_STEPS: f64 = 60.0;
/// A check costs about ten steps, so the estimate of the gap errs on the high side by this factor.
const CAUTION: f64 = 3.0;
const VECTORS: Vectors = Vectors { primal: 6.0, dual: 2.0 };

pub(crate) fn method() -> Method {
    let about = "ADMM with a warm-started partial SVD, for a low-rank plus sparse split";
    Method::unchecked("subspace-admm", about, include_str!("mod.rs"), start)
}

struct SubspaceAdmm<'a> {
    setup: Setup<'a>,
    /// lower, upper and shift
    loss: [Operand<'a>; 3],
    /// k
    factor: f64,
    /// w
    weight: f64,
    /// t
    threshold: f64,
    subspace: Subspace,
    point: Vec<f64>,
    /// u
    dual: Vec<f64>,
    /// v
    multiplier: Vec<f64>,
    steps: f64,
    gap: f64,
}

fn start(setup: Setup) -> Started {
    let Parts { rows, columns, weight, loss, factor } = Parts::of(setup.problem)?;
    setup.room_for("subspace-admm", VECTORS, 0.0)?;
    Ok(Box::new(SubspaceAdmm {
        setup,
        loss,
        factor,
        weight,
        threshold: first_threshold(setup.start(), loss, factor, weight),
        subspace: Subspace::new(rows, columns, setup.seed),
        point: setup.start().to_vec(),
        dual: vec![0.0; setup.rows()],
        multiplier: vec![0.0; setup.rows()],
        steps: 0.0,
        gap: f64::INFINITY,
    }))
}

impl SubspaceAdmm<'_> {
    /// Updates u and writes W. Returns -f*(u), the dual value if u were in the spectral ball.
    fn ascend(&mut self, moved: &mut [f64]) -> f64 {
        let ([lower, upper, shift], factor) = (self.loss, self.factor);
        let (inverse, pull) = (1.0 / self.threshold, factor / self.weight);
        let rate = inverse / factor / pull;
        let [conjugate] = sweep(
            moved.len(),
            [self.point[..].into(), self.multiplier[..].into(), lower, upper, shift],
            [&mut self.dual, moved],
            move |[x, v, lower, upper, shift], _| {
                let u = clip(v + rate * (factor * x - shift), lower, upper);
                ([u, inverse * x - pull * (v + RELAXATION * (u - v))], [shift * u])
            },
        );
        -conjugate
    }

    /// Updates X and v. Returns f(kX), the relative primal and dual residuals, and |u - v| / |v|.
    fn descend(&mut self, moved: &[f64], shrunk: &[f64]) -> [f64; 4] {
        let ([lower, upper, shift], factor, threshold) = (self.loss, self.factor, self.threshold);
        let (inverse, pull, push) = (1.0 / threshold, factor / self.weight, self.weight / factor);
        let [loss, squares @ ..] = sweep(
            moved.len(),
            [moved.into(), shrunk.into(), self.dual[..].into(), lower, upper, shift],
            [&mut self.point, &mut self.multiplier],
            move |[moved, new, u, lower, upper, shift], [x, v]| {
                // The sizes are in units of t. `twin` is the copy of X on which f is minimised.
                let (old, cut) = (inverse * x, new - moved);
                let (twin, misfit) = (old - pull * (u - v), factor * threshold * new - shift);
                let loss = at_least(lower * misfit, upper * misfit);
                let (apart, step, split) = (twin - new, new - old, pull * u - cut);
                let size = at_least(new * new, twin * twin);
                let sums = [loss, apart * apart, size, step * step, split * split, cut * cut];
                ([threshold * new, push * cut], sums)
            },
        );
        let [apart, size, step, split, cut] = squares.map(|square| square.sqrt().max(1e-150));
        [loss, apart / size, step / cut, split / cut]
    }
}

impl Solver for SubspaceAdmm<'_> {
    fn step(&mut self) {
        self.setup.count(1.0);
        self.steps += 1.0;
        with_scratch([self.point.len(); 2], |[moved, shrunk]| {
            let dual_value = self.ascend(moved);
            let penalty = self.weight * self.threshold * self.subspace.shrink(moved, shrunk);
            let [loss, primal, dual, infeasibility] = self.descend(moved, shrunk);
            let objective = penalty + loss;
            self.gap = CAUTION * ((objective - dual_value).abs() + infeasibility * objective);
            let change = clip((dual / (BALANCE * primal)).powf(0.25), CHANGE.0, CHANGE.1);
            self.threshold *= change.powf((FREE_STEPS / self.steps).min(1.0).powi(2));
        });
    }

    fn point(&self) -> &[f64] {
        &self.point
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.dual)
    }

    fn outlook(&self) -> Outlook {
        Outlook::GapNear(self.gap)
    }
}
