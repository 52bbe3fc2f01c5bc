//! The excessive gap technique (Nesterov, 2005). Both sides are smoothed, about x_0 and 0:
//!
//! ```text
//! X(u) = prox of g / mu_1 at x_0 - K'u / mu_1        U(x) = prox of f* / mu_2 at Kx / mu_2
//! ```
//!
//! Steps keep F_mu2(x) <= Phi_mu1(u), so the gap is at most mu_1 D_1 + mu_2 D_2, where each D is half
//! the squared radius of a domain. With tau = 2 / (k + 3), the primal step is
//!
//! ```text
//! p    = (1 - tau) x + tau X(u)
//! u    = (1 - tau) u + tau U(p)
//! x    = prox of s g at p - s K'U(p),    s = mu_2 / |K|^2
//! mu_1 = (1 - tau) mu_1
//! ```
//!
//! and the dual step is its mirror image. The general form alternates them, for a gap of at most
//! 4 |K| sqrt(D_1 D_2) / (k + 1). Where x is unbounded, its radius is a guess at |x* - x_0|.
//!
//! If g is sigma-strongly convex, mu_1 = 0 and every step is a dual one, with s = sigma / |K|^2.
//! The gap is at most 4 |K|^2 D_2 / (sigma (k + 1)(k + 2)).

use super::dual_problem;
use crate::method::Started;
use crate::smoothed::Point;
use crate::{Facts, Method, Setup, Solver, Unsupported};
use smoothbench_linalg::vector::{blend, distance, dot};
use smoothbench_linalg::with_scratch;

/// The two sides, as places in an array.
const PRIMAL: usize = 0;
const DUAL: usize = 1;
/// mu_1 / sigma in the strongly convex form, which is 0 to double precision.
const VANISHING: f64 = 1e-30;

pub(crate) fn methods() -> [Method; 2] {
    let method = |name, about, rate, start: fn(Setup) -> Started| {
        let facts = Facts { smooths: true, needs_loss_prox: true, rate, locally_linear: None };
        Method::new(name, about, include_str!("excessive_gap.rs"), start).known_for(facts)
    };
    [
        method("excessive-gap", "Nesterov's smoothing of both sides in turn", "O(1/ε)", general)
            .with(dual_problem::parameter()),
        method("excessive-gap-strong", "the same for a strongly convex g", "O(1/√ε)", strong),
    ]
}

struct ExcessiveGap<'a> {
    setup: Setup<'a>,
    /// x with Kx, and u with K'u.
    points: [Point; 2],
    /// Working memory of the same shapes.
    trials: [Point; 2],
    /// x_0 and 0
    centres: [Vec<f64>; 2],
    /// mu_1 and mu_2
    smoothings: [f64; 2],
    /// sigma, or 0 in the general form.
    convexity: f64,
    /// k
    taken: u64,
}

fn general(setup: Setup) -> Started {
    let (norm, dual_radius) = (setup.operator_norm(), setup.loss().lipschitz());
    if !(dual_radius > 0.0 && dual_radius.is_finite()) {
        return Err(Unsupported::new(
            "this method needs a bounded dual domain: f must be Lipschitz",
        ));
    }
    let ratio = dual_radius / setup.settings.number("primal_radius_squared").sqrt();
    Ok(ExcessiveGap::started(setup, [2.0 * norm * ratio, norm / ratio], 0.0))
}

fn strong(setup: Setup) -> Started {
    let convexity = setup.penalty().strong_convexity();
    if convexity == 0.0 {
        return Err(Unsupported::new("this form needs a strongly convex g: try `excessive-gap`"));
    }
    let smoothings = [VANISHING * convexity, 2.0 * setup.operator_norm().powi(2) / convexity];
    Ok(ExcessiveGap::started(setup, smoothings, convexity))
}

/// A prox step on one side from `from`, against the other side's `image`.
fn prox(setup: Setup, side: usize, step: f64, from: &[f64], image: &[f64], out: &mut [f64]) {
    match side {
        PRIMAL => setup.penalty().descend(step.into(), from.into(), image.into(), out),
        _ => setup.loss().ascend(step.into(), from.into(), image.into(), out),
    }
}

fn lift(setup: Setup, side: usize, point: &mut Point) {
    match side {
        PRIMAL => setup.apply(&point.x, &mut point.image),
        _ => setup.adjoint(&point.x, &mut point.image),
    }
}

impl<'a> ExcessiveGap<'a> {
    /// The first pair is a prox step from the centre of one side, and the other side's response.
    fn started(setup: Setup<'a>, smoothings: [f64; 2], convexity: f64) -> Box<Self> {
        let centres = [setup.start().to_vec(), vec![0.0; setup.rows()]];
        let points = [PRIMAL, DUAL].map(|side| Point::at(&centres[side], centres[1 - side].len()));
        let trials = points.clone();
        let mut solver = Self { setup, points, trials, centres, smoothings, convexity, taken: 0 };
        let side = solver.side();
        lift(setup, side, &mut solver.trials[side]);
        solver.reply_and_step(side);
        solver.points[1 - side].copy_from(&solver.trials[1 - side]);
        Box::new(solver)
    }

    /// The side whose turn it is.
    fn side(&self) -> usize {
        if self.convexity > 0.0 || self.taken % 2 == 1 { DUAL } else { PRIMAL }
    }

    /// X(u) or U(x), from the image of the other side's point.
    fn respond(&self, side: usize, image: &[f64], out: &mut [f64]) {
        prox(self.setup, side, 1.0 / self.smoothings[side], &self.centres[side], image, out);
    }

    /// Makes the other side's trial its response to this side's, and steps from there.
    fn reply_and_step(&mut self, side: usize) {
        let (setup, other) = (self.setup, 1 - side);
        let [own, reply] = self.trials.get_disjoint_mut([side, other]).expect("two sides");
        let curvature = self.smoothings[other];
        prox(setup, other, 1.0 / curvature, &self.centres[other], &own.image, &mut reply.x);
        lift(setup, other, reply);
        let step = (curvature + self.convexity) / setup.operator_norm().powi(2);
        prox(setup, side, step, &own.x, &reply.image, &mut self.points[side].x);
        lift(setup, side, &mut self.points[side]);
    }

    /// Phi_mu1(u) - F_mu2(x)
    fn excess(&self) -> f64 {
        let ([x, u], [first, second]) = (&self.points, self.smoothings);
        let (g, f) = (self.setup.penalty(), self.setup.loss());
        with_scratch([x.x.len(), u.x.len()], |[best_x, best_u]| {
            self.respond(PRIMAL, &u.image, best_x);
            self.respond(DUAL, &x.image, best_u);
            let pull = 0.5 * first * distance(best_x, self.setup.start()).powi(2);
            let dual =
                dot(best_x, &u.image) + g.value(best_x) + pull - f.conjugate_inside(1.0, &u.x);
            let paired = dot(best_u, &x.image) - 0.5 * second * dot(best_u, best_u);
            dual - (g.value(&x.x) + paired - f.conjugate_inside(1.0, best_u))
        })
    }
}

impl Solver for ExcessiveGap<'_> {
    fn step(&mut self) {
        let (side, weight) = (self.side(), 2.0 / (self.taken as f64 + 3.0));
        let other = 1 - side;
        with_scratch([self.centres[side].len()], |[response]| {
            self.respond(side, &self.points[other].image, response);
            blend(&mut self.trials[side].x, &self.points[side].x, weight, response);
        });
        lift(self.setup, side, &mut self.trials[side]);
        self.reply_and_step(side);
        let (point, reply) = (&mut self.points[other], &self.trials[other]);
        for (old, new) in [(&mut point.x, &reply.x), (&mut point.image, &reply.image)] {
            smoothbench_linalg::update(old, [&new[..]], move |old, [new]| {
                old + weight * (new - old)
            });
        }
        self.smoothings[side] *= 1.0 - weight;
        self.taken += 1;
    }

    fn point(&self) -> &[f64] {
        &self.points[PRIMAL].x
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.points[DUAL].x)
    }

    fn observe(&self, record: &mut dyn FnMut(&'static str, f64)) {
        record("smoothing", self.smoothings[DUAL]);
        record("excess", self.excess());
        record("lower_bound", self.setup.problem.dual_value(&self.points[DUAL].x).max(f64::MIN));
    }
}
