//! The quadratic model of the loss on a working set, plus the penalty, and its minimisation.
//!
//! With d the change of x, the loss is taken as <u, Kd> + (Kd)' D (Kd) / 2. For the Euclidean loss,
//! u is the residual, D is 1, and the penalty is multiplied by |u + Kd| as that changes: the scaled
//! lasso of Sun and Zhang (2012).

use super::hessian::Hessian;
use crate::methods::certified::linear::{Linear, gram_cost};
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use smoothbench_linalg::vector::{add_scaled, dot, norm, scale, shrink};
use smoothbench_linalg::{Columns, Line, Operand, sum, update, with_scratch};

/// The cost of a visit to a column, beside that of its entries.
const LINE: f64 = 20.0;
/// A Newton step goes on past about this share of the weights that it brings to 0.
const MOST_HELD: f64 = 0.1;

pub(super) struct Coordinate<'a> {
    column: usize,
    line: Line<'a>,
    l1: f64,
    l2: f64,
    /// The curvature along it, once the intercept has followed.
    curvature: f64,
    /// Its entry of K'DK with the intercept.
    cross: f64,
}

pub(super) struct Model<'a> {
    columns: &'a Columns<'a>,
    linear: Linear<'a>,
    coordinates: Vec<Coordinate<'a>>,
    /// A free column that is kept at its best value through every step, and its curvature.
    intercept: Option<(usize, f64)>,
    /// D
    metric: Operand<'a>,
    /// u + DKd
    gradient: &'a mut [f64],
    is_scaled: bool,
    /// The order of a sweep.
    order: Vec<usize>,
    pub(super) x: Vec<f64>,
    /// The cost so far.
    pub(super) work: f64,
}

impl<'a> Model<'a> {
    pub(super) fn new(
        (linear, columns): (Linear<'a>, &'a Columns<'a>),
        set: &[usize],
        x: &[f64],
        (gradient, metric): (&'a mut [f64], Operand<'a>),
        is_scaled: bool,
    ) -> Self {
        let is_free = |&at: &usize| linear.l1.at(at) == 0.0 && linear.l2.at(at) == 0.0;
        let place = set
            .iter()
            .rposition(|at| is_free(at) && columns.line(*at).parts().1.len() == gradient.len());
        let square = |at: usize| match metric {
            Operand::Constant(weight) => weight * linear.norms[at].powi(2),
            Operand::Each(weights) => {
                columns.line(at).sum(weights, |value, weight| value * value * weight)
            }
        };
        let intercept =
            place.map(|place| (place, square(set[place]))).filter(|own| own.1.is_normal());
        let coordinates = with_scratch([gradient.len()], |[weighted]| {
            if let Some((place, _)) = intercept {
                weighted.fill(0.0);
                columns.line(set[place]).add_weighted(1.0, metric, weighted);
            }
            Vec::from_iter(set.iter().map(|&column| {
                let (line, whole) = (columns.line(column), square(column));
                let (cross, shared) =
                    intercept.map_or((0.0, 0.0), |(_, own)| (line.dot(weighted), 1.0 / own));
                let curvature = (whole - cross * cross * shared).max(1e-10 * whole);
                Coordinate {
                    column,
                    line,
                    l1: linear.l1.at(column),
                    l2: linear.l2.at(column),
                    curvature,
                    cross,
                }
            }))
        });
        let (x, work) =
            (set.iter().map(|&at| x[at]).collect(), linear.rate * columns.entries(set) as f64);
        Self {
            columns,
            linear,
            coordinates,
            intercept,
            metric,
            gradient,
            is_scaled,
            order: (0..set.len()).collect(),
            x,
            work,
        }
    }

    pub(super) fn is_sparse(&self) -> bool {
        self.columns.is_sparse()
    }

    pub(super) fn shuffle(&mut self, rng: &mut ChaCha8Rng) {
        self.order.shuffle(rng);
    }

    /// What the penalty is multiplied by.
    fn multiplier(&self) -> f64 {
        if self.is_scaled { norm(self.gradient) } else { 1.0 }
    }

    fn penalty(&self, x: &[f64]) -> f64 {
        self.coordinates.iter().zip(x).map(|(own, x)| own.l1 * x.abs() + 0.5 * own.l2 * x * x).sum()
    }

    /// Minimises along each coordinate in turn, or along those that are not held at 0. Returns about
    /// the duality gap that the slopes on the way would give, at this objective.
    pub(super) fn sweep(&mut self, takes_all: bool, objective: f64) -> f64 {
        let multiplier = self.multiplier();
        // How far the intercept has to follow. It is added to the gradient at the end.
        let (place, shared) =
            self.intercept.map_or((usize::MAX, 0.0), |(place, own)| (place, 1.0 / own));
        let mut lag =
            self.coordinates.get(place).map_or(0.0, |own| -shared * own.line.dot(self.gradient));
        let (mut ratio, mut of_l1, mut of_rest, mut entries, mut lines) =
            (0.0_f64, 0.0, 0.0, 0, 0.0);
        for &at in &self.order {
            let (own, x) = (&self.coordinates[at], &mut self.x[at]);
            if at == place || !(takes_all || *x != 0.0) || own.curvature == 0.0 {
                continue;
            }
            let (l1, l2) = (multiplier * own.l1, multiplier * own.l2);
            let slope = own.line.dot(self.gradient) + lag * own.cross;
            let excess =
                if *x == 0.0 { shrink(slope, l1) } else { slope + l2 * *x + l1.copysign(*x) };
            match l1 > 0.0 {
                true => {
                    (ratio, of_l1) =
                        (ratio.max(excess.abs() / l1), of_l1 + excess * excess / l2.max(1e-300))
                }
                false => of_rest += excess * excess / if l2 > 0.0 { l2 } else { own.curvature },
            }
            let change = shrink(own.curvature * *x - slope, l1) / (own.curvature + l2) - *x;
            entries += own.line.parts().1.len() * (1 + usize::from(change != 0.0));
            lines += 1.0;
            if change != 0.0 {
                own.line.add_weighted(change, self.metric, self.gradient);
                (*x, lag) = (*x + change, lag - change * own.cross * shared);
            }
        }
        if let Some(own) = self.coordinates.get(place) {
            own.line.add_weighted(lag, self.metric, self.gradient);
            self.x[place] += lag;
        }
        self.work += self.linear.rate * entries as f64
            + LINE * lines
            + (self.gradient.len() + self.x.len()) as f64;
        let has_l2 = self.coordinates.iter().any(|own| own.l2 > 0.0);
        let by_scaling = ratio * (self.penalty(&self.x) + ratio.min(1.0) * objective);
        let by_squares = 0.5 * of_l1 / multiplier;
        (if has_l2 { by_squares } else { by_scaling }) + 0.5 * of_rest / multiplier
    }

    /// out = K `change`
    pub(super) fn image(&mut self, change: impl Iterator<Item = f64>, out: &mut [f64]) {
        out.fill(0.0);
        for (own, change) in self.coordinates.iter().zip(change).filter(|own| own.1 != 0.0) {
            own.line.add_to(change, out);
            self.work += self.linear.rate * own.line.parts().1.len() as f64;
        }
    }

    /// Moves to `trial` if the model is lower there. No weight under an l1 penalty changes its sign.
    pub(super) fn try_point(&mut self, mut trial: Vec<f64>) -> bool {
        for ((trial, x), own) in trial.iter_mut().zip(&self.x).zip(&self.coordinates) {
            *trial = if own.l1 > 0.0 && *trial * x <= 0.0 { 0.0 } else { *trial };
        }
        let change = Vec::from_iter(trial.iter().zip(&self.x).map(|(new, old)| new - old));
        with_scratch([self.gradient.len()], |[image]| {
            self.image(change.iter().copied(), image);
            let inputs = [image[..].into(), self.gradient[..].into(), self.metric];
            let mut rise = sum(image.len(), inputs, |[w, slope, d]| w * (slope + 0.5 * d * w));
            if self.is_scaled {
                let length = self.multiplier();
                rise = 2.0 * rise / (length + (length * length + 2.0 * rise).max(0.0).sqrt());
            }
            let terms = self.coordinates.iter().zip(self.x.iter().zip(&trial));
            rise += terms
                .map(|(own, (old, new))| {
                    own.l1 * (new.abs() - old.abs()) + 0.5 * own.l2 * (new - old) * (new + old)
                })
                .sum::<f64>();
            if rise < 0.0 {
                update(self.gradient, [image[..].into(), self.metric], |slope, [w, d]| {
                    slope + d * w
                });
                self.x = trial;
            }
            rise < 0.0
        })
    }

    /// The places of the weights that are not held at 0.
    pub(super) fn support(&self) -> Vec<usize> {
        (0..self.x.len())
            .filter(|&at| self.x[at] != 0.0 || self.coordinates[at].l1 == 0.0)
            .collect()
    }

    /// Whether the system on the support is smaller by its rows, and has the l2 weights for that.
    fn is_by_rows(&self, support: &[usize]) -> bool {
        let has_l2 = |&at: &usize| {
            self.coordinates[at].l2 > 0.0 || self.intercept.is_some_and(|own| own.0 == at)
        };
        support.len() > self.gradient.len() && support.iter().all(has_l2)
    }

    /// The cost of [`Self::solve_support`], which is infinite if its matrix would outgrow K.
    pub(super) fn solving_cost(&self) -> f64 {
        let support = self.support();
        let (size, lines) = if self.is_by_rows(&support) {
            (self.gradient.len(), support.len())
        } else {
            (support.len(), self.gradient.len())
        };
        if (size as f64).powi(2) > self.linear.entries.max(1e6) {
            return f64::INFINITY;
        }
        let entries =
            support.iter().map(|&at| self.coordinates[at].line.parts().1.len()).sum::<usize>()
                as f64;
        let entries = if size < support.len() { self.linear.entries } else { entries };
        let is_sparse = self.columns.is_sparse();
        gram_cost(size, lines, entries, is_sparse) * if is_sparse { 8.0 } else { 1.0 }
            + entries * if is_sparse { 20.0 } else { 0.0 }
            + 20.0 * LINE * support.len() as f64
    }

    /// Newton's step on the support. A weight that it brings to 0 stays there, and the step goes on
    /// without it, from the same factorisation.
    pub(super) fn solve_support(&mut self) {
        self.work += self.solving_cost();
        let (support, multiplier) = (self.support(), self.multiplier());
        let (size, each) =
            (support.len(), Vec::from_iter(support.iter().map(|&at| &self.coordinates[at])));
        if size == 0 {
            return;
        }
        let (columns, ridge) = each.iter().map(|own| (own.column, multiplier * own.l2)).unzip();
        let factor = match self.is_by_rows(&support) {
            true => Hessian::by_rows((self.linear, self.columns), columns, self.metric, ridge),
            false => Hessian::by_columns(self.columns, columns, self.metric, ridge),
        };
        let mut x = Vec::from_iter(support.iter().map(|&at| self.x[at]));
        let slopes = Vec::from_iter(each.iter().map(|own| own.line.dot(self.gradient)));
        let pulls =
            Vec::from_iter(each.iter().zip(&x).map(|(own, &x)| own.l1.copysign(x) + own.l2 * x));
        let right = Vec::from_iter(
            slopes.iter().zip(&pulls).map(|(slope, pull)| -slope - multiplier * pull),
        );
        let mut step = right.clone();
        factor.solve(&mut step);
        if self.is_scaled && each.iter().all(|own| own.l2 == 0.0) {
            // After the step for a multiplier m, the squared residual is `least` + `growth` m^2.
            let mut along = pulls.clone();
            factor.solve(&mut along);
            let growth = dot(&along, &pulls);
            let least = multiplier.powi(2) * (1.0 - growth)
                + 2.0 * dot(&slopes, &step)
                + dot(&right, &step);
            if growth < 1.0 && least > 0.0 {
                add_scaled(&mut step, multiplier - (least / (1.0 - growth)).sqrt(), &along);
            }
        }
        let mut held: Vec<(usize, Vec<f64>)> = Vec::new();
        loop {
            let crossings = (0..size)
                .filter(|&at| each[at].l1 > 0.0 && x[at] * step[at] < 0.0)
                .map(|at| (-x[at] / step[at], at));
            let (length, at) =
                crossings.fold((1.0, size), |first, own| if own.0 < first.0 { own } else { first });
            add_scaled(&mut x, length, &step);
            if at == size
                || held.len() as f64 > MOST_HELD * size.min(self.gradient.len()) as f64 + 8.0
            {
                break;
            }
            let mut unit = vec![0.0; size];
            unit[at] = 1.0;
            factor.solve(&mut unit);
            for (place, earlier) in &held {
                add_scaled(&mut unit, -earlier[at] / earlier[*place], earlier);
            }
            scale(&mut step, 1.0 - length);
            let share = -step[at] / unit[at];
            add_scaled(&mut step, share, &unit);
            held.push((at, unit));
            held.iter().for_each(|own| (x[own.0], step[own.0]) = (0.0, 0.0));
        }
        self.work +=
            (held.len() * size) as f64 * (LINE + 0.3 * size.min(self.gradient.len()) as f64);
        let mut trial = self.x.clone();
        support.iter().zip(x).for_each(|(&at, x)| trial[at] = x);
        self.try_point(trial);
    }
}
