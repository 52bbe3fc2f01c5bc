//! FISTA with backtracking (Beck and Teboulle, 2009), and the gradient restart of O'Donoghue and
//! Candès (2015). With s(x) = f(Kx), from y = x and t = 1:
//!
//! ```text
//! x+ = prox of g / L at y - grad s(y) / L,  doubling L until
//!      s(x+) <= s(y) + <grad s(y), x+ - y> + (L / 2) |x+ - y|^2
//! t  = 1 if <y - x+, x+ - x> > 0
//! t+ = (1 + sqrt(1 + 4 t^2)) / 2;   y = x+ + (t - 1) / t+ (x+ - x)
//! ```
//!
//! L never passes its worst case, and is halved at a restart, where the method begins anew.

use crate::method::Started;
use crate::smoothed::Point;
use crate::{Facts, Method, Setup, Solver, Unsupported};
use smoothbench_linalg::{Aligned, sum};
use smoothbench_problems::settings::{Parameter, Range};

/// The first L as a share of the worst case.
const FIRST_SHARE: f64 = 1.0 / 1024.0;

/// The test forgives this share of the value. Without it, rounding alone would keep doubling L.
const ALLOWANCE: f64 = 4.0 * f64::EPSILON;

pub(crate) fn method() -> Method {
    let about = "accelerated proximal gradient steps with adaptive restart, for a smooth f";
    Method::new("fista", about, include_str!("fista.rs"), start)
        .with(
            Parameter::new("restart", Range::Flag, "drop momentum that points uphill")
                .default(true),
        )
        .with(
            Parameter::new("backtracking", Range::Flag, "search for L, or take its worst case")
                .default(true),
        )
        .known_for(Facts {
            smooths: false,
            needs_loss_prox: false,
            rate: "O(1/√ε)",
            locally_linear: Some("with restarts, under quadratic growth"),
        })
}

struct Fista<'a> {
    setup: Setup<'a>,
    point: Point,
    previous: Point,
    /// y
    ahead: Point,
    /// The gradient of f at Ky, and of s at y.
    dual: Aligned,
    slope: Aligned,
    /// t
    momentum: f64,
    /// L, its least value and its worst case.
    lipschitz: f64,
    range: [f64; 2],
    restarts: bool,
}

fn start(setup: Setup) -> Started {
    let worst = setup.gradient_lipschitz().ok_or_else(|| {
        Unsupported::new("fista needs a smooth f: only squared, logistic or Huber terms")
    })?;
    let worst = if worst > 0.0 { worst } else { 1.0 };
    let searches = setup.settings.flag("backtracking");
    let mut point = Point::at(setup.start(), setup.rows());
    setup.apply(&point.x, &mut point.image);
    Ok(Box::new(Fista {
        setup,
        previous: point.clone(),
        ahead: point.clone(),
        dual: Aligned::zeros(setup.rows()),
        slope: point.x.clone(),
        point,
        momentum: 1.0,
        lipschitz: if searches { FIRST_SHARE * worst } else { worst },
        range: [if searches { 1e-12 * worst } else { worst }, worst],
        restarts: setup.settings.flag("restart"),
    }))
}

impl Solver for Fista<'_> {
    fn step(&mut self) {
        let Self { setup, point, previous, ahead, dual, slope, lipschitz, range, .. } = self;
        std::mem::swap(point, previous);
        setup.loss().subgradient(&ahead.image, dual);
        setup.adjoint(dual, slope);
        let value = if *lipschitz < range[1] { setup.loss().value(&ahead.image) } else { 0.0 };
        loop {
            let step = (1.0 / *lipschitz).into();
            setup.penalty().descend(step, ahead.x[..].into(), slope[..].into(), &mut point.x);
            setup.apply(&point.x, &mut point.image);
            let (half, vectors) = (0.5 * *lipschitz, [&point.x[..], &ahead.x, slope]);
            let rise =
                || sum(slope.len(), vectors, move |[x, y, s]| (x - y) * (s + half * (x - y)));
            let holds =
                || setup.loss().value(&point.image) <= value + rise() + ALLOWANCE * value.abs();
            if *lipschitz >= range[1] || holds() {
                break;
            }
            *lipschitz = (2.0 * *lipschitz).min(range[1]);
        }
        let vectors = [&ahead.x[..], &point.x, &previous.x];
        if self.restarts && sum(slope.len(), vectors, |[y, x, old]| (y - x) * (x - old)) > 0.0 {
            (self.momentum, *lipschitz) = (1.0, (0.5 * *lipschitz).max(range[0]));
        }
        let next = 0.5 * (1.0 + (1.0 + 4.0 * self.momentum * self.momentum).sqrt());
        ahead.blend(point, (1.0 - self.momentum) / next, previous);
        self.momentum = next;
    }

    fn point(&self) -> &[f64] {
        &self.point.x
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.dual)
    }

    fn refresh_dual(&mut self) {
        self.setup.loss().subgradient(&self.point.image, &mut self.dual);
    }
}
