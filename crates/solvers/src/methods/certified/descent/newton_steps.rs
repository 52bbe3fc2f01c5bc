//! Proximal Newton steps on a working set.

use super::model::Model;
use super::sweeps::Sweeps;
use crate::methods::certified::linear::Linear;
use crate::search::Search;
use smoothbench_linalg::vector::{add_scaled, dot};
use smoothbench_linalg::{Columns, Operand, map, update, with_scratch, zeros};
use smoothbench_smoothers::{EuclideanNorm, Function};

const MOST_STEPS: usize = 500;
/// A model that is not the loss itself is minimised to this share of its first gap.
const FORCING: f64 = 0.05;
/// A full step is taken if it leaves at most this share of the slope. Another ends at the second
/// share, since it must find the narrow part where a Huber loss is curved.
const SLOPE_LEFT: [f64; 2] = [0.4, 1e-4];
const MOST_TRIALS: usize = 100;

#[derive(Clone, Copy)]
pub(super) enum Shape<'a> {
    /// With this second derivative everywhere.
    Quadratic(f64),
    /// With at most this one.
    Curved(f64),
    /// The distance to these targets.
    Euclidean(&'a [f64]),
}

impl<'a> Shape<'a> {
    pub(super) fn of(loss: &'a dyn Function) -> Option<Self> {
        Some(match loss.smoothness() {
            Some(most) if most == loss.strong_convexity() => Self::Quadratic(most),
            Some(most) => Self::Curved(most),
            None => Self::Euclidean(loss.downcast::<EuclideanNorm>()?.shift()),
        })
    }
}

pub(super) struct Descent<'a> {
    linear: Linear<'a>,
    loss: &'a dyn Function,
    penalty: &'a dyn Function,
    shape: Shape<'a>,
    pub(super) x: Vec<f64>,
    /// Kx, and the gradient of f there.
    image: Vec<f64>,
    pub(super) dual: Vec<f64>,
    pub(super) objective: f64,
    /// The share of the largest second derivative that is added to each, since they may vanish.
    damping: f64,
    sweeps: Sweeps,
    /// The cost so far.
    pub(super) work: f64,
}

impl<'a> Descent<'a> {
    /// At the best point so far. None if the second derivatives of f are not known.
    pub(super) fn new(search: &Search<'a>, linear: Linear<'a>, shape: Shape<'a>) -> Option<Self> {
        let (loss, penalty, x) =
            (search.problem.loss(), search.problem.penalty(), search.best.point.clone());
        let (mut image, mut dual) = (zeros(loss.dimension()), zeros(loss.dimension()));
        linear.operator.apply_sparse(&x, &mut image);
        let (objective, sweeps) = (search.best.objective, Sweeps::new());
        (!matches!(shape, Shape::Curved(_)) || loss.second_derivatives(&image, &mut dual))
            .then_some(Self {
                linear,
                loss,
                penalty,
                shape,
                x,
                image,
                dual,
                objective,
                damping: 1e-9,
                sweeps,
                work: 0.0,
            })
    }

    /// Steps until the gap on the set seems within `gap`, or the work has come to `until`.
    pub(super) fn minimise(
        &mut self,
        search: &Search,
        (columns, set): (&Columns, &[usize]),
        gap: f64,
        until: f64,
    ) {
        let (rows, is_curved) = (self.image.len(), matches!(self.shape, Shape::Curved(_)));
        with_scratch([if is_curved { rows } else { 0 }, rows], |[weights, change]| {
            for _ in 0..if set.is_empty() { 0 } else { MOST_STEPS } {
                let (metric, is_scaled) =
                    (self.linearise(weights), matches!(self.shape, Shape::Euclidean(_)));
                let mut model = Model::new(
                    (self.linear, columns),
                    set,
                    &self.x,
                    (&mut self.dual, metric),
                    is_scaled,
                );
                let wanted = |first: f64, work: f64| match self.work + work < until {
                    true => {
                        gap.max(if is_curved { FORCING * first.min(self.objective) } else { 0.0 })
                    }
                    false => f64::INFINITY,
                };
                let [first, last] = self.sweeps.run(&mut model, search, self.objective, wanted);
                let moves =
                    Vec::from_iter(set.iter().zip(&model.x).map(|(&at, new)| new - self.x[at]));
                model.image(moves.iter().copied(), change);
                self.work += model.work + if is_curved { 20.0 * rows as f64 } else { 0.0 };
                let length = if is_curved { self.length(set, &moves, change) } else { 1.0 };
                set.iter().zip(moves).for_each(|(&at, change)| self.x[at] += length * change);
                add_scaled(&mut self.image, length, change);
                self.objective = self.loss.value(&self.image) + self.penalty.value(&self.x);
                self.damping = (self.damping * if length == 1.0 { 0.1 } else { 1.0 / length })
                    .clamp(1e-30, 1.0);
                // What a full Newton step leaves is of second order in what it began with.
                let left = if length == 1.0 {
                    last.max(10.0 * first * (first / self.objective).min(1.0))
                } else {
                    first
                };
                if !is_curved
                    || length == 0.0
                    || left <= gap
                    || self.work >= until
                    || search.is_stopped()
                {
                    break;
                }
            }
        });
        self.loss.subgradient(&self.image, &mut self.dual);
    }

    /// Writes the u of a model, and returns its D.
    fn linearise<'b>(&mut self, weights: &'b mut [f64]) -> Operand<'b> {
        match self.shape {
            Shape::Euclidean(targets) => {
                map(&mut self.dual, [&self.image[..], targets], |[z, y]| z - y)
            }
            _ => self.loss.subgradient(&self.image, &mut self.dual),
        }
        match self.shape {
            Shape::Quadratic(weight) => Operand::Constant(weight),
            Shape::Euclidean(_) => Operand::Constant(1.0),
            Shape::Curved(most) => {
                self.loss.second_derivatives(&self.image, weights);
                update(weights, [Operand::Constant(self.damping * most)], |weight, [least]| {
                    weight + least
                });
                Operand::Each(weights)
            }
        }
    }

    /// How far to go along a direction whose image is `change`, by the slope of F along it. Values of
    /// F would not show the last steps.
    fn length(&mut self, set: &[usize], moves: &[f64], change: &[f64]) -> f64 {
        with_scratch([change.len()], |[trial]| {
            // From the left, or at 0 from the right.
            let mut slope_at = |length: f64| {
                map(trial, [&self.image[..], change], move |[z, change]| z + length * change);
                self.loss.subgradient(trial, &mut self.dual);
                let of_penalty = set.iter().zip(moves).map(|(&at, &change)| {
                    let x = self.x[at] + length * change;
                    let side = if x != 0.0 {
                        x
                    } else if length == 0.0 {
                        change
                    } else {
                        -change
                    };
                    change * (self.linear.l1.at(at).copysign(side) + self.linear.l2.at(at) * x)
                });
                dot(&self.dual, change) + of_penalty.sum::<f64>()
            };
            let (first, full) = (slope_at(0.0), slope_at(1.0));
            if first >= 0.0 || first.is_nan() {
                return 0.0;
            }
            // Going further would undo the zeros that the step has made.
            let makes_zeros = || {
                set.iter()
                    .zip(moves)
                    .any(|(&at, &change)| change != 0.0 && self.x[at] + change == 0.0)
            };
            if full.abs() <= -SLOPE_LEFT[0] * first || (full < 0.0 && makes_zeros()) {
                return 1.0;
            }
            let (mut low, mut high, mut next, mut slope) =
                ((0.0, first), (f64::INFINITY, 0.0), 1.0, full);
            for trial in 0..MOST_TRIALS {
                *(if slope < 0.0 { &mut low } else { &mut high }) = (next, slope);
                if slope.abs() <= -SLOPE_LEFT[1] * first || high.0 - low.0 <= 1e-15 * low.0 {
                    return next;
                }
                next = match () {
                    () if high.0.is_infinite() => 4.0 * low.0,
                    () if trial % 2 == 0 && high.1.is_finite() => {
                        low.0 + (high.0 - low.0) * low.1 / (low.1 - high.1)
                    }
                    () if low.0 == 0.0 => high.0 / 16.0,
                    () => (low.0 * high.0).sqrt(),
                };
                slope = slope_at(next);
            }
            low.0
        })
    }
}
