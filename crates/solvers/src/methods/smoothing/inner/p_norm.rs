//! Algorithm 1 of Xu, Yan, Lin and Yang (2016) in a p-norm, as in their section 4.5. For k = 0, 1, ...:
//!
//! ```text
//! y = (1 - theta) x + theta z                    theta = 2 / (k + 2)
//! V += grad(y) / alpha;  Gamma += 1 / alpha      alpha = 2 / (k + 1)
//! x = argmin <grad(y), x> + g(x) + (L / 2) |x - y|_p^2
//! z = argmin <V, z> + Gamma g(z) + (L / (2 (p - 1))) |z - x_0|_p^2
//! ```
//!
//! g must be zero or a weighted l1 norm. L needs the norm of K from lp to l2, which is hard to
//! compute. With C the longest column, the Riesz-Thorin theorem bounds it by C^(2/p - 1) |K|^(2 - 2/p).
//! Backtracking is that of the Euclidean methods, with the p-norm in its test.

use super::backtracking::{self, ALLOWANCE, can_double};
use crate::methods::running_mean::RunningMean;
use crate::parts::*;
use smoothbench_linalg::vector::{clip, largest};
use smoothbench_linalg::{map, sum, with_scratch};
use smoothbench_smoothers::ElasticNet;

/// The search in a prox contracts by 2 - p or better, so this is enough for every p allowed.
const MOST_ROUNDS: usize = 1000;

pub(crate) static PART: Part<dyn Inner> = Part {
    name: "p-norm",
    source: include_str!("p_norm.rs"),
    parameters: || {
        let norm = Parameter::new("norm", Range::Within(1.05, 2.0), "p").default(1.5);
        [backtracking::parameters(), vec![norm]].concat()
    },
    needs: Needs::NOTHING,
    build,
};

/// The p-norm, and the weights of g.
struct Geometry {
    p: f64,
    weights: Vec<f64>,
}

impl Geometry {
    fn norm(&self, vector: &[f64]) -> f64 {
        let p = self.p;
        sum(vector.len(), [vector], move |[entry]| entry.abs().powf(p)).powf(p.recip())
    }

    /// The move d that minimises `<slope, d>` + g(from + d) + (curvature / 2) |d|_p^2.
    ///
    /// Each entry is -from, clipped between two multiples of one number s, which solves
    /// curvature |d|_p^(2 - p) s^(p - 1) = unit. Slopes are taken in that unit, lest powers overflow.
    fn prox_move(&self, curvature: f64, from: &[f64], slope: &[f64], out: &mut [f64]) {
        let (p, vectors) = (self.p, [slope, &self.weights]);
        with_scratch([out.len(); 2], |[low, high]| {
            map(low, vectors, |[slope, weight]| slope.abs() + weight);
            let unit = largest(low, f64::MIN_POSITIVE);
            let rate = move |pull: f64| (pull.abs() / unit).powf(1.0 / (p - 1.0)).copysign(pull);
            map(low, vectors, move |[slope, weight]| rate(-slope - weight));
            map(high, vectors, move |[slope, weight]| rate(-slope + weight));
            let mut size = unit / curvature;
            for _ in 0..MOST_ROUNDS {
                map(out, [from, low, high], move |[x, low, high]| {
                    clip(-x, size * low, size * high)
                });
                let ratio = curvature * size / unit * (self.norm(out) / size).powf(2.0 - p);
                if !(ratio > 0.0 && (ratio - 1.0).abs() > 1e-14) {
                    return;
                }
                size /= ratio;
            }
        });
    }
}

/// out = from + shift, with its image. A prox with the step 0 changes nothing.
fn place(problem: &dyn Smoothed, from: &[f64], shift: &[f64], out: &mut Point) {
    with_scratch([from.len()], |[moved]| {
        map(moved, [from, shift], |[from, shift]| from + shift);
        problem.descend(0.0, moved, shift, out);
    });
}

struct PNorm {
    geometry: Geometry,
    /// x, y and z
    points: [Point; 3],
    /// x_0
    anchor: Vec<f64>,
    /// V / Gamma
    mean_gradient: RunningMean,
    /// k
    taken: f64,
    /// L
    lipschitz: f64,
    /// The worst L, as a share of the Euclidean one.
    worst_share: f64,
    /// The first L as a share of the worst, or none without backtracking.
    first_share: Option<f64>,
}

fn build(setup: Setup, problem: &dyn Smoothed) -> Result<Box<dyn Inner>, Unsupported> {
    let (settings, point) = (setup.settings, problem.start());
    let (p, columns) = (settings.number("norm"), 0..point.x.len());
    let [weights, ..] = (setup.penalty().downcast().map(ElasticNet::parts))
        .filter(|[_, l2, _]| columns.clone().all(|at| l2.at(at) == 0.0))
        .ok_or_else(|| Unsupported::new("steps in a p-norm need g to be zero or an l1 norm"))?;
    // With a smooth term, K stacks two matrices that L weighs apart. The Euclidean L still holds.
    let is_plain = setup.problem.smoothness().smooth_term == 0.0;
    let squares = setup.problem.operator().column_squares().filter(|_| is_plain);
    let share = |squares: Vec<f64>| largest(&squares, 0.0) / setup.operator_norm().powi(2);
    Ok(Box::new(PNorm {
        geometry: Geometry { p, weights: columns.map(|at| weights.at(at)).collect() },
        anchor: point.x.to_vec(),
        mean_gradient: RunningMean::rising(&point.x),
        points: [(); 3].map(|()| point.clone()),
        taken: 0.0,
        lipschitz: 0.0,
        worst_share: squares
            .map(share)
            .filter(|&share| share > 0.0)
            .unwrap_or(1.0)
            .powf(2.0 / p - 1.0),
        first_share: settings.flag("backtracking").then(|| settings.number("initial_lipschitz")),
    }))
}

impl Inner for PNorm {
    fn step(&mut self, problem: &mut dyn Smoothed, smoothing: f64) {
        let ([x, y, z], geometry) = (&mut self.points, &self.geometry);
        let worst = self.worst_share * problem.lipschitz(smoothing);
        if self.first_share.is_none() || self.lipschitz == 0.0 {
            self.lipschitz = self.first_share.unwrap_or(1.0) * worst;
        }
        y.blend(x, 2.0 / (self.taken + 2.0), z);
        with_scratch([y.x.len(); 2], |[gradient, shift]| {
            let value = problem.gradient(smoothing, y, gradient);
            loop {
                geometry.prox_move(self.lipschitz, &y.x, gradient, shift);
                place(problem, &y.x, shift, x);
                let model =
                    dot(gradient, shift) + 0.5 * self.lipschitz * geometry.norm(shift).powi(2);
                let allowed = value + model + ALLOWANCE * value.abs();
                if !can_double(self.lipschitz, worst) || problem.value(smoothing, x) <= allowed {
                    break;
                }
                self.lipschitz = (2.0 * self.lipschitz).min(worst);
            }
            self.mean_gradient.add(gradient);
            let total = 0.25 * (self.taken + 1.0) * (self.taken + 2.0);
            let curvature = self.lipschitz / ((geometry.p - 1.0) * total);
            geometry.prox_move(curvature, &self.anchor, &self.mean_gradient.point, shift);
            place(problem, &self.anchor, shift, z);
        });
        self.taken += 1.0;
    }

    fn restart(&mut self) {
        let [x, _, z] = &mut self.points;
        self.anchor.copy_from_slice(&x.x);
        z.copy_from(x);
        self.mean_gradient.restart();
        self.taken = 0.0;
    }

    fn point(&self) -> &Point {
        &self.points[0]
    }
}
