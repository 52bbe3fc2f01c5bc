//! Restarted, reflected Halpern PDHG (Lu and Yang, 2024), carried over from linear programs to any
//! g and f. One PDHG step T takes z = (x, u) to
//!
//! ```text
//! x+ = prox of tau g    at x - tau K'u                tau   = eta / w
//! u+ = prox of sigma f* at u + sigma K (2 x+ - x)     sigma = eta w,   eta = 0.998 / |K|
//! ```
//!
//! in diagonally scaled norms, and k steps after the anchor z_0 was set,
//!
//! ```text
//! z = (k + 1) / (k + 2) (2 T(z) - z) + z_0 / (k + 2)
//! r^2 = w |dx|^2 + |du|^2 / w - 2 eta <du, K dx>,   (dx, du) = T(z) - z
//! ```
//!
//! It restarts at T(z) when r has fallen to 0.2 of its first value, or to 0.8 and is rising, or
//! when the epoch is 0.36 of all steps. The primal weight then follows the controller of cuPDLPx (Lu,
//! Peng and Yang, 2025), from the distances Dx and Du that the epoch went:
//!
//! ```text
//! e = ln(Du / (w Dx));   I = 0.3 I + e;   w = w exp(0.99 e + 0.01 I)
//! ```
//!
//! with a limit on e. The tests are made at every step, and T(z) is what is reported.

use super::scaling::Scaling;
use crate::Facts;
use crate::prelude::*;
use smoothbench_linalg::{map, sum, sweep};
use smoothbench_smoothers::Step;

const SAFETY: f64 = 0.998;
const SUFFICIENT_DECAY: f64 = 0.2;
const NECESSARY_DECAY: f64 = 0.8;
const LONGEST_EPOCH: f64 = 0.36;
/// The primal weight changes by at most about this factor after the longest epoch, and by less after
/// a shorter one. Unlimited, it can run away through short epochs until one side stands still.
const MOST_CHANGE: f64 = 10.0;

pub(crate) fn method() -> Method {
    let about =
        "reflected Halpern PDHG with restarts, an adaptive primal weight and diagonal scaling";
    Method::new("restarted-pdhg", about, include_str!("restarted_pdhg.rs"), start)
        .with(
            Parameter::new("scaling", Range::Flag, "scale the rows and columns of K").default(true),
        )
        .known_for(Facts {
            smooths: false,
            needs_loss_prox: true,
            rate: "O(1/ε)",
            locally_linear: Some("on linear programs"),
        })
}

/// z, with the image Kx tracked by linearity.
#[derive(Clone)]
struct Pair {
    point: Vec<f64>,
    dual: Vec<f64>,
    image: Vec<f64>,
}

struct RestartedPdhg<'a> {
    setup: Setup<'a>,
    scaling: Scaling,
    /// z
    current: Pair,
    /// T(z)
    stepped: Pair,
    /// z_0
    anchor: Pair,
    slope: Vec<f64>,
    reflected_image: Vec<f64>,
    /// w
    primal_weight: f64,
    /// I
    past_errors: f64,
    /// k
    in_epoch: f64,
    in_all: f64,
    first_residual: f64,
    last_residual: f64,
}

fn start(setup: Setup) -> Started {
    let scaled = setup.settings.flag("scaling");
    let zeros = vec![0.0; setup.rows()];
    let mut current =
        Pair { point: setup.start().to_vec(), dual: zeros.clone(), image: zeros.clone() };
    setup.apply(&current.point, &mut current.image);
    let scaling = if scaled { Scaling::diagonal(setup) } else { Scaling::none(setup) };
    let primal_weight = first_weight(setup, &scaling, &current.image);
    Ok(Box::new(RestartedPdhg {
        setup,
        scaling,
        stepped: current.clone(),
        anchor: current.clone(),
        slope: current.point.clone(),
        current,
        reflected_image: zeros,
        primal_weight,
        past_errors: 0.0,
        in_epoch: 0.0,
        in_all: 0.0,
        first_residual: 0.0,
        last_residual: 0.0,
    }))
}

/// A guess at |u*| / |x* - x_0| that does not depend on the data's units: u* is taken to be as long
/// as a subgradient u of f, and the distance to be Polyak's step, the gap over |K'u|.
fn first_weight(setup: Setup, scaling: &Scaling, image: &[f64]) -> f64 {
    let ([primal, dual], mut u) = (scaling.weights(), vec![0.0; image.len()]);
    let gap = setup.objective(setup.start()) - setup.lower_bound(&u);
    let mut slope = vec![0.0; setup.start().len()];
    setup.loss().subgradient(image, &mut u);
    setup.adjoint(&u, &mut slope);
    let dual_square = sum(u.len(), [u[..].into(), dual], |[u, weight]| u * u / weight);
    let slope_square = sum(slope.len(), [slope[..].into(), primal], |[s, weight]| s * s * weight);
    Some((dual_square * slope_square).sqrt() / gap)
        .filter(|weight| weight.is_normal() && *weight > 0.0)
        .unwrap_or(1.0)
}

impl RestartedPdhg<'_> {
    fn pdhg(&mut self) {
        let Self { setup, current, stepped, slope, reflected_image, .. } = self;
        let ([primal, dual], size) = (self.scaling.weights(), SAFETY / self.scaling.norm);
        setup.adjoint(&current.dual, slope);
        let step = Step { size: size / self.primal_weight, weights: primal };
        let (from, direction) = (current.point[..].into(), slope[..].into());
        setup.penalty().descend(step, from, direction, &mut stepped.point);
        setup.apply(&stepped.point, &mut stepped.image);
        map(reflected_image, [&stepped.image[..], &current.image], |[new, old]| 2.0 * new - old);
        let step = Step { size: size * self.primal_weight, weights: dual };
        let (from, direction) = (current.dual[..].into(), reflected_image[..].into());
        setup.loss().ascend(step, from, direction, &mut stepped.dual);
    }

    /// Moves z, and returns r from the same pass over memory.
    fn halpern(&mut self) -> f64 {
        let Self { current, stepped, anchor, .. } = self;
        let ([primal, dual], pull) = (self.scaling.weights(), 1.0 / (self.in_epoch + 2.0));
        let next =
            move |old: f64, new: f64, anchor: f64| (1.0 - pull) * (2.0 * new - old) + pull * anchor;
        let inputs = [stepped.point[..].into(), anchor.point[..].into(), primal];
        let [moved] = sweep(
            anchor.point.len(),
            inputs,
            [&mut current.point],
            move |[new, at, weight], [old]| {
                ([next(old, new, at)], [(new - old) * (new - old) / weight])
            },
        );
        let [u, u_at, z, z_at] =
            [&stepped.dual, &anchor.dual, &stepped.image, &anchor.image].map(|v| v[..].into());
        let [dual_moved, coupling] = sweep(
            anchor.dual.len(),
            [u, u_at, z, z_at, dual],
            [&mut current.dual, &mut current.image],
            move |[u, u_at, z, z_at, weight], [old_u, old_z]| {
                let terms = [(u - old_u) * (u - old_u) / weight, (u - old_u) * (z - old_z)];
                ([next(old_u, u, u_at), next(old_z, z, z_at)], terms)
            },
        );
        let (weight, size) = (self.primal_weight, SAFETY / self.scaling.norm);
        (weight * moved + dual_moved / weight - 2.0 * size * coupling).max(0.0).sqrt()
    }

    fn restart(&mut self) {
        let distance = |new: &[f64], old: &[f64], weights| {
            let inputs = [new.into(), old.into(), weights];
            sum(new.len(), inputs, |[new, old, weight]| (new - old) * (new - old) / weight).sqrt()
        };
        let [primal, dual] = self.scaling.weights();
        let ratio = distance(&self.stepped.dual, &self.anchor.dual, dual)
            / distance(&self.stepped.point, &self.anchor.point, primal);
        if !ratio.is_nan() {
            let most = MOST_CHANGE.ln() * (self.in_epoch / (LONGEST_EPOCH * self.in_all)).min(1.0);
            let error = (ratio / self.primal_weight).ln().clamp(-most, most);
            self.past_errors = 0.3 * self.past_errors + error;
            self.primal_weight *= (0.99 * error + 0.01 * self.past_errors).exp();
            self.primal_weight = self.primal_weight.clamp(1e-150, 1e150);
        }
        for pair in [&mut self.current, &mut self.anchor] {
            pair.point.copy_from_slice(&self.stepped.point);
            pair.dual.copy_from_slice(&self.stepped.dual);
            pair.image.copy_from_slice(&self.stepped.image);
        }
        self.in_epoch = 0.0;
    }
}

impl Solver for RestartedPdhg<'_> {
    fn step(&mut self) {
        self.pdhg();
        let residual = self.halpern();
        if self.in_epoch == 0.0 {
            self.first_residual = residual;
        }
        self.in_epoch += 1.0;
        self.in_all += 1.0;
        let rising = residual > std::mem::replace(&mut self.last_residual, residual);
        if residual <= SUFFICIENT_DECAY * self.first_residual
            || (rising && residual <= NECESSARY_DECAY * self.first_residual)
            || self.in_epoch >= LONGEST_EPOCH * self.in_all
        {
            self.restart();
        }
    }

    fn point(&self) -> &[f64] {
        &self.stepped.point
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.stepped.dual)
    }
}
