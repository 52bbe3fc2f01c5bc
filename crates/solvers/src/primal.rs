//! The primal problem under a smoother: f_mu(Kx) + g(x).

use crate::finite_sum::FiniteSum;
use crate::smoothed::{Point, Smoothed};
use crate::{Setup, Unsupported};
use smoothbench_linalg::vector::dot;
use smoothbench_linalg::{map, with_scratch};
use smoothbench_problems::{Fused, Problem};
use smoothbench_smoothers::{Constants, Smoother, Smoothing};
use std::cell::OnceCell;

pub(crate) fn smoother_of(
    problem: &Problem,
    kind: Smoothing,
) -> Result<Box<dyn Smoother + '_>, Unsupported> {
    let lacking = || Unsupported::new(format!("this problem's f has no {} smoothing", kind.name()));
    problem.loss().smoother(kind).ok_or_else(lacking)
}

/// g(x) + f_mu(Kx) under the smoother of this name.
///
/// # Errors
/// If there is no such smoother, or the problem's f does not have it.
pub fn smoothed_objective(
    problem: &Problem,
    smoother: &str,
    smoothing: f64,
    x: &[f64],
) -> Result<f64, Unsupported> {
    let kind = Smoothing::named(smoother)
        .ok_or_else(|| Unsupported::new(format!("unknown smoother `{smoother}`")))?;
    let mut image = vec![0.0; problem.operator().rows()];
    problem.operator().apply(x, &mut image);
    Ok(problem.penalty().value(x) + smoother_of(problem, kind)?.value(smoothing, &image))
}

/// f_mu(Kx) + g(x)
pub(crate) struct Primal<'a> {
    setup: Setup<'a>,
    smoother: Box<dyn Smoother + 'a>,
    fused: Option<&'a dyn Fused>,
    dual: Vec<f64>,
    /// That of `constants`, which every step needs.
    alpha: f64,
    pub(crate) ridge: f64,
    finite_sum: OnceCell<Result<FiniteSum<'a>, Unsupported>>,
}

impl<'a> Primal<'a> {
    pub(crate) fn new(setup: Setup<'a>, kind: Smoothing) -> Result<Self, Unsupported> {
        let mut smoother = smoother_of(setup.problem, kind)?;
        smoother.reseed(setup.seed);
        let fused = setup.problem.fused().filter(|_| kind == Smoothing::Quadratic);
        let mut primal = Self {
            setup,
            smoother,
            fused,
            dual: vec![0.0; setup.rows()],
            alpha: 0.0,
            ridge: 0.0,
            finite_sum: OnceCell::new(),
        };
        primal.alpha = primal.constants().alpha;
        Ok(primal)
    }

    /// The maximiser that was last computed.
    pub(crate) fn dual(&self) -> &[f64] {
        &self.dual
    }

    /// Computes the maximiser at a point whose image is not at hand.
    pub(crate) fn maximise_at(&mut self, smoothing: f64, x: &[f64]) {
        with_scratch([self.dual.len()], |[image]| {
            self.setup.apply(x, image);
            self.smoother.gradient(smoothing, image, &mut self.dual);
        });
    }

    /// The maximiser u_mu(x), which is a dual point.
    pub(crate) fn maximiser(&mut self, smoothing: f64, point: &Point) -> &[f64] {
        if self.fused.is_some() {
            self.maximise_at(smoothing, &point.x);
        } else {
            self.smoother.gradient(smoothing, &point.image, &mut self.dual);
        }
        &self.dual
    }

    pub(crate) fn lift(&self, point: &mut Point) {
        if self.fused.is_none() {
            self.setup.apply(&point.x, &mut point.image);
        }
    }
}

impl Smoothed for Primal<'_> {
    fn simple(&self, x: &[f64]) -> f64 {
        let added = if self.ridge > 0.0 { 0.5 * self.ridge * dot(x, x) } else { 0.0 };
        self.setup.penalty().value(x) + added
    }

    fn ridge(&self) -> f64 {
        self.ridge
    }

    fn finite_sum(&self) -> Result<&FiniteSum<'_>, Unsupported> {
        self.finite_sum.get_or_init(|| FiniteSum::new(self.setup)).as_ref().map_err(Clone::clone)
    }

    fn start(&self) -> Point {
        let rows = if self.fused.is_some() { 0 } else { self.dual.len() };
        let mut point = Point::at(self.setup.start(), rows);
        self.lift(&mut point);
        point
    }

    fn constants(&self) -> Constants {
        let norm = self.setup.problem.smoothness().nonsmooth_norm;
        let own = self.smoother.constants().through(if norm > 0.0 { norm } else { 1.0 });
        // With nothing to smooth, mu has no effect. Any beta is true then, and a schedule needs one.
        if own == (Constants { alpha: 0.0, beta: 0.0 }) {
            Constants { beta: 0.5, ..own }
        } else {
            own
        }
    }

    fn lipschitz(&self, smoothing: f64) -> f64 {
        self.setup.problem.smoothness().smooth_term + self.alpha / smoothing
    }

    fn value(&mut self, smoothing: f64, point: &Point) -> f64 {
        let Some(fused) = self.fused else { return self.smoother.value(smoothing, &point.image) };
        self.setup.count(0.5);
        fused.smoothed_loss(smoothing, &point.x, None)
    }

    fn gradient(&mut self, smoothing: f64, point: &Point, out: &mut [f64]) -> f64 {
        if let Some(fused) = self.fused {
            self.setup.count(1.0);
            return fused.smoothed_loss(smoothing, &point.x, Some(out));
        }
        let value = self.smoother.gradient(smoothing, &point.image, &mut self.dual);
        self.setup.adjoint(&self.dual, out);
        value
    }

    fn descend(&self, step: f64, from: &[f64], direction: &[f64], out: &mut Point) {
        let (penalty, ridge) = (self.setup.penalty(), self.ridge);
        if ridge == 0.0 {
            penalty.descend(step.into(), from.into(), direction.into(), &mut out.x);
        } else {
            // The ridge shortens the step and adds its gradient.
            with_scratch([from.len()], |[total]| {
                map(total, [direction, from], move |[direction, x]| direction + ridge * x);
                penalty.descend(
                    (step / (1.0 + step * ridge)).into(),
                    from.into(),
                    total[..].into(),
                    &mut out.x,
                );
            });
        }
        self.lift(out);
    }
}
