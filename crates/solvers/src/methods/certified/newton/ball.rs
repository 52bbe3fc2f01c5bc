//! The term |r| = max over |u| <= 1 of `<r, u>`, under the barrier of the second-order cone, with
//! the scaling of Nesterov and Todd (1998).
//!
//! The primal point is s = (t, r) and the dual one z = (1, -u). With J = diag(1, -1, ..., -1),
//! the scaling W has W^2 = eta^2 (2 v v' - J) and W^2 z = s. A step is s + ds = aim - W^2 dz.

use super::cone::{Cone, Move, Steps};
use smoothbench_linalg::vector::{add_scaled, dot, norm, scale};
use smoothbench_linalg::{map, with_scratch};

pub(super) struct Ball {
    dual: Vec<f64>,
    /// t
    bound: f64,
    /// r
    residual: Vec<f64>,
    /// eta
    size: f64,
    /// The first entry of v.
    head: f64,
    /// The rest of v, times sqrt(2) eta.
    tail: Vec<f64>,
    metric: Vec<f64>,
}

/// A vector of the cone's space: its first entry and the rest.
type Split<'a> = (f64, &'a [f64]);

/// a'Ja, without cancellation.
fn determinant((head, tail): Split) -> f64 {
    let length = norm(tail);
    (head - length) * (head + length)
}

/// The longest step from a point inside the cone that stays inside.
fn reach(point: Split, change: Split) -> f64 {
    let (square, constant) = (determinant(change), determinant(point));
    let half = point.0 * change.0 - dot(point.1, change.1);
    let root = (half * half - square * constant).max(0.0).sqrt();
    if root > half { constant / (root - half) } else { f64::INFINITY }
}

impl Ball {
    pub(super) fn new(residual: &[f64], smoothing: f64) -> Self {
        let zeros = vec![0.0; residual.len()];
        Self {
            bound: norm(residual) + smoothing,
            residual: residual.to_vec(),
            size: 1.0,
            head: 1.0,
            tail: zeros.clone(),
            metric: zeros.clone(),
            dual: zeros,
        }
    }

    /// Writes dr and returns dt. A move keeps its aim's first entry at the start of `aims[1]`.
    fn primal_change(&self, step: &Move, out: &mut [f64]) -> f64 {
        let (square, along) = (self.size * self.size, dot(&self.tail, &step.dual));
        let inputs = [&step.aims[0][..], &self.residual, &step.dual, &self.tail];
        map(out, inputs, move |[aim, r, du, w]| aim - r + square * du + along * w);
        step.aims[1][0] - self.bound + std::f64::consts::SQRT_2 * self.size * self.head * along
    }

    /// Multiplies by W in place, or by its inverse for the sign -1. Returns the first entry.
    fn rotate(&self, sign: f64, head: f64, tail: &mut [f64]) -> f64 {
        let unit = sign / (std::f64::consts::SQRT_2 * self.size);
        let (along, factor) = (unit * dot(&self.tail, tail), self.size.powf(sign));
        add_scaled(tail, unit * (head + along / (1.0 + self.head)), &self.tail);
        scale(tail, factor);
        factor * (self.head * head + along)
    }
}

impl Cone for Ball {
    fn degree(&self) -> f64 {
        1.0
    }

    fn dual(&self) -> &[f64] {
        &self.dual
    }

    fn linearise(&mut self) {
        let primal = determinant((self.bound, &self.residual)).sqrt();
        let dual = determinant((1.0, &self.dual)).sqrt();
        let gap = self.bound - dot(&self.residual, &self.dual);
        let twice_gamma = (2.0 + 2.0 * gap / (primal * dual)).sqrt();
        self.size = (primal / dual).sqrt();
        self.head = (self.bound / primal + 1.0 / dual) / twice_gamma;
        let factor = std::f64::consts::SQRT_2 * self.size / twice_gamma;
        map(&mut self.tail, [&self.residual[..], &self.dual], move |[r, u]| {
            factor * (r / primal + u / dual)
        });
        self.metric.fill(dual / primal);
    }

    fn metric(&self) -> (&[f64], Option<&[f64]>) {
        (&self.metric, Some(&self.tail))
    }

    fn offset(&self, step: &Move, out: &mut [f64]) {
        out.copy_from_slice(&step.aims[0]);
    }

    fn reach(&self, step: &Move) -> Steps {
        with_scratch([self.dual.len()], |[change]| {
            let head = self.primal_change(step, change);
            [
                reach((self.bound, &self.residual), (head, change)),
                reach((1.0, &self.dual), (0.0, &step.dual)),
            ]
        })
    }

    fn gap_after(&self, step: &Move, [primal, dual]: Steps) -> f64 {
        with_scratch([self.dual.len()], |[change]| {
            let head = self.primal_change(step, change);
            let inputs = [&self.residual[..], change, &self.dual, &step.dual];
            let paired = smoothbench_linalg::sum(self.dual.len(), inputs, move |[r, dr, u, du]| {
                (r + primal * dr) * (u + dual * du)
            });
            self.bound + primal * head - paired
        })
    }

    /// aim = W (lambda \ (mu e - W^-1 ds o W dz)), with lambda = W z and o the Jordan product.
    fn correct(&self, predictor: &Move, smoothing: f64, out: &mut Move) {
        with_scratch([self.dual.len(); 3], |[primal, dual, scaled]| {
            let primal_head = self.primal_change(predictor, primal);
            let primal_head = self.rotate(-1.0, primal_head, primal);
            map(dual, [&predictor.dual[..]], |[du]| -du);
            let dual_head = self.rotate(1.0, 0.0, dual);
            map(scaled, [&self.dual[..]], |[u]| -u);
            let scaled_head = self.rotate(1.0, 1.0, scaled);

            let [aim, rest] = &mut out.aims;
            let wanted = smoothing - primal_head * dual_head - dot(primal, dual);
            map(aim, [&*primal, dual], move |[ds, dz]| -primal_head * dz - dual_head * ds);
            let head =
                (scaled_head * wanted - dot(scaled, aim)) / determinant((scaled_head, scaled));
            add_scaled(aim, -head, scaled);
            scale(aim, 1.0 / scaled_head);
            rest[0] = self.rotate(1.0, head, aim);
        });
    }

    fn advance(&mut self, step: &Move, [primal, dual]: Steps) {
        with_scratch([self.dual.len()], |[change]| {
            self.bound += primal * self.primal_change(step, change);
            add_scaled(&mut self.residual, primal, change);
        });
        add_scaled(&mut self.dual, dual, &step.dual);
    }
}
