//! The primal-dual method of Chambolle and Pock (2011). From u = 0 and xbar = x:
//!
//! ```text
//! u    = prox of sigma f* at u + sigma K xbar
//! x+   = prox of tau g    at x - tau K'u
//! xbar = x+ + theta (x+ - x)
//! ```
//!
//! with tau sigma |K|^2 = 1. Their Algorithm 1 has theta = 1. Algorithm 2 is for a g that is
//! gamma-strongly convex: theta = 1 / sqrt(1 + 2 gamma tau), tau *= theta and sigma /= theta.
//!
//! A step here ends with the next step's dual update, which lets a fused kernel work in place.

use crate::Facts;
use crate::prelude::*;
use crate::solver::Vectors;
use smoothbench_linalg::total_variation::PrimalDualSteps;
use smoothbench_linalg::{Aligned, Operand, update, with_scratch};
use smoothbench_problems::Problem;
use std::sync::Mutex;

/// The default share of the modulus.
const CONVEXITY: f64 = 0.5;
const VECTORS: Vectors = Vectors { primal: 4.0, dual: 3.0 };

pub(crate) fn methods() -> [Method; 3] {
    let method = |name, about, start: fn(Setup) -> Started| {
        Method::unchecked(name, about, include_str!("pd.rs"), start)
    };
    let ratio = Parameter::new("step_ratio", Range::Above(0.0), "sigma/tau");
    let share =
        Parameter::new("convexity", Range::Within(0.0, 1.0), "gamma as a share of g's modulus");
    [
        method("pd", "Chambolle-Pock, by default with equal steps", plain)
            .with(ratio.clone().default(1.0)),
        method("pd-tuned", "Chambolle-Pock with a ratio of steps to be tuned", plain)
            .with(ratio.clone()),
        method("pd-accelerated", "Chambolle-Pock for a strongly convex g", accelerated)
            .with(ratio.default(1.0))
            .with(share.default(CONVEXITY)),
    ]
}

/// `pd` under the name that the coupled-smoothing paper gives it.
pub(crate) fn chambolle_pock() -> Method {
    let [mut method, ..] = methods();
    (method.name, method.about) = ("chambolle-pock", "another name for pd");
    method.known_for(Facts {
        smooths: false,
        needs_loss_prox: true,
        rate: "O(1/ε)",
        locally_linear: None,
    })
}

fn plain(setup: Setup) -> Started {
    setup.room_for("pd", VECTORS, 0.0)?;
    Ok(Box::new(PrimalDual::new(setup, 0.0)))
}

fn accelerated(setup: Setup) -> Started {
    let modulus = setup.penalty().strong_convexity();
    if modulus == 0.0 {
        return Err(Unsupported::new(
            "pd-accelerated needs a strongly convex g, such as an l2 penalty",
        ));
    }
    setup.room_for("pd-accelerated", VECTORS, 0.0)?;
    Ok(Box::new(PrimalDual::new(setup, setup.settings.number("convexity") * modulus)))
}

/// `pd-accelerated` from this x, u and pace, or from the start.
pub(crate) fn resumed(state: Option<(Aligned, Aligned, Pace)>) -> Method {
    let ([.., method], state) = (methods(), Mutex::new(state));
    Method::unchecked(method.name, method.about, include_str!("pd.rs"), move |setup| {
        let Some((point, dual, pace)) = state.lock().ok().and_then(|mut own| own.take()) else {
            return accelerated(setup);
        };
        Ok(Box::new(PrimalDual { point, dual, pace, begun: true, ..PrimalDual::new(setup, 0.0) }))
    })
    .with_all(method.parameters)
}

/// The least first gamma tau that lets the acceleration begin at once.
const LEAST_PULL: f64 = 0.25;

/// The steps of the iteration.
#[derive(Clone, Copy)]
pub(crate) struct Pace {
    /// tau
    primal: f64,
    /// sigma
    dual: f64,
    /// gamma
    convexity: f64,
}

impl Pace {
    /// That of `pd-accelerated` with its defaults, unless the scale of the data makes its tau too short.
    pub(crate) fn accelerated(problem: &Problem) -> Self {
        let step =
            Some(1.0 / problem.operator_norm()).filter(|step| step.is_finite()).unwrap_or(1.0);
        let convexity = CONVEXITY * problem.penalty().strong_convexity();
        let primal = step.max(LEAST_PULL / convexity);
        Self { primal, dual: step * (step / primal), convexity }
    }

    /// The first dual update, as an iteration that leaves x as it is.
    pub(crate) fn first(self) -> PrimalDualSteps {
        PrimalDualSteps { primal: 0.0, dual: self.dual, extrapolation: 0.0 }
    }

    pub(crate) fn next(&mut self) -> PrimalDualSteps {
        let primal = self.primal;
        let extrapolation = 1.0 / (1.0 + 2.0 * self.convexity * primal).sqrt();
        self.primal *= extrapolation;
        self.dual /= extrapolation;
        PrimalDualSteps { primal, dual: self.dual, extrapolation }
    }
}

struct PrimalDual<'a> {
    setup: Setup<'a>,
    point: Aligned,
    dual: Aligned,
    /// The point and the dual before these. A fused kernel never touches their pages.
    earlier: [Aligned; 2],
    pace: Pace,
    begun: bool,
}

impl<'a> PrimalDual<'a> {
    fn new(setup: Setup<'a>, convexity: f64) -> Self {
        let (norm, balance) = (setup.operator_norm(), setup.settings.number("step_ratio").sqrt());
        Self {
            setup,
            point: setup.start().into(),
            dual: Aligned::zeros(setup.rows()),
            earlier: [setup.start().len(), setup.rows()].map(Aligned::zeros),
            pace: Pace { primal: 1.0 / (norm * balance), dual: balance / norm, convexity },
            begun: false,
        }
    }

    /// At the start, or else at the extrapolated point, which has replaced the earlier one.
    fn dual_update(&mut self, is_first: bool) {
        let [extrapolated, next] = &mut self.earlier;
        with_scratch([next.len()], |[image]| {
            self.setup.apply(if is_first { self.setup.start() } else { extrapolated }, image);
            let (loss, step) = (self.setup.loss(), self.pace.dual.into());
            match is_first {
                true => loss.ascend(step, Operand::Constant(0.0), image[..].into(), &mut self.dual),
                false => {
                    loss.ascend(step, self.dual[..].into(), image[..].into(), next);
                    std::mem::swap(&mut self.dual, next);
                }
            }
        });
    }
}

impl Solver for PrimalDual<'_> {
    fn step(&mut self) {
        if !std::mem::replace(&mut self.begun, true) {
            self.dual_update(true);
        }
        let steps @ PrimalDualSteps { primal, extrapolation, .. } = self.pace.next();
        if self.setup.fused_primal_dual(steps, &mut self.point, &mut self.dual) {
            return;
        }
        let [old, _] = &mut self.earlier;
        std::mem::swap(old, &mut self.point);
        with_scratch([old.len()], |[slope]| {
            self.setup.adjoint(&self.dual, slope);
            let (from, direction) = (old[..].into(), slope[..].into());
            self.setup.penalty().descend(primal.into(), from, direction, &mut self.point);
        });
        update(old, [&self.point[..]], move |old, [new]| new + extrapolation * (new - old));
        self.dual_update(false);
    }

    fn point(&self) -> &[f64] {
        &self.point
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.dual)
    }
}
