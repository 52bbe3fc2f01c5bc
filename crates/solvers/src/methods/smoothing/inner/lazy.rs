//! An iterate under the steps x = prox(x - s (batch + drift)), where the batch's part is sparse and
//! the drift changes only where a batch has entries.
//!
//! On sparse data a coordinate is left alone until a row needs it. The k steps that it missed are
//!
//! ```text
//! x = shrink(x - s drift, s l1) / (1 + s l2)
//! ```
//!
//! which is a linear recurrence while x keeps its sign. A batch's part is subtracted at once, and
//! the rest of its step is left to the next catch-up. So a step costs the non-zeros of its batch.

use crate::finite_sum::FiniteSum;
use smoothbench_linalg::update;
use smoothbench_linalg::vector::shrink;

/// Every coordinate is caught up after this many steps at most, which bounds the tables.
const LONGEST: usize = 1 << 15;

pub(super) struct Lazy {
    point: Vec<f64>,
    pub(super) drift: Vec<f64>,
    /// The steps that each coordinate has had, out of `now`. Empty on dense data.
    seen: Vec<u32>,
    now: u32,
    rule: Rule,
}

struct Rule {
    step: f64,
    l1: f64,
    l2: f64,
    /// For each k so far, with c = 1 / (1 + s l2): c^k, and s (c + ... + c^k).
    table: Vec<[f64; 2]>,
}

impl Rule {
    /// x after k steps in which it kept the sign of `side`.
    #[inline(always)]
    fn linear(&self, x: f64, drift: f64, side: f64, steps: usize) -> f64 {
        let [decay, travel] = self.table[steps];
        decay * x - travel * (drift + self.l1.copysign(side))
    }

    #[inline(always)]
    fn advance(&self, x: f64, drift: f64, steps: usize) -> f64 {
        let side = if x == 0.0 { -drift } else { x };
        let end = self.linear(x, drift, side, steps);
        let kept = end * 1f64.copysign(side) >= 0.0;
        if !kept && drift.abs() > self.l1 {
            return self.cross(x, drift, steps);
        }
        // A drift that l1 outweighs cannot take x through 0, or away from it.
        if kept || end.is_nan() { end } else { 0.0 }
    }

    /// x goes through 0: up to the last step before it, one plain step, and on.
    #[cold]
    fn cross(&self, x: f64, drift: f64, steps: usize) -> f64 {
        let (mut before, mut after) = (0, steps);
        while after - before > 1 {
            let middle = (before + after) / 2;
            let kept = self.linear(x, drift, x, middle) * x.signum() > 0.0;
            *(if kept { &mut before } else { &mut after }) = middle;
        }
        let near = self.linear(x, drift, x, before);
        let past =
            shrink(near - self.step * drift, self.step * self.l1) / (1.0 + self.step * self.l2);
        self.linear(past, drift, -drift, steps.saturating_sub(before + 1))
    }
}

impl Lazy {
    pub(super) fn new(sum: &FiniteSum) -> Self {
        let point = sum.setup.start().to_vec();
        let (lazy, mut table) = (sum.rows.is_sparse(), Vec::with_capacity(LONGEST + 1));
        table.push([1.0, 0.0]);
        Self {
            drift: vec![0.0; point.len()],
            seen: vec![0; if lazy { point.len() } else { 0 }],
            now: 0,
            rule: Rule { step: 0.0, l1: sum.l1, l2: sum.l2, table },
            point,
        }
    }

    /// Sets s and l2 for the steps from now on. A change costs a pass over x.
    pub(super) fn set_rule(&mut self, step: f64, l2: f64) {
        if (step, l2) != (self.rule.step, self.rule.l2) {
            self.settle();
            (self.rule.step, self.rule.l2) = (step, l2);
            self.rule.table.truncate(1);
        }
    }

    /// x, all of it caught up, and the drift, which may then be replaced.
    pub(super) fn settle(&mut self) -> (&[f64], &mut [f64]) {
        if self.now > 0 {
            for ((x, &drift), seen) in self.point.iter_mut().zip(&self.drift).zip(&mut self.seen) {
                *x = self.rule.advance(*x, drift, (self.now - std::mem::take(seen)) as usize);
            }
            self.now = 0;
        }
        (&self.point, &mut self.drift)
    }

    /// K_i x
    #[inline(always)]
    pub(super) fn image(&mut self, sum: &FiniteSum, row: usize) -> f64 {
        let (Some(indices), values) = sum.rows.row(row) else {
            return sum.rows.dot(row, &self.point, |entry| entry);
        };
        let count = self.seen.len();
        let (point, drift) = (&mut self.point[..count], &self.drift[..count]);
        let mut image = 0.0;
        for (&at, value) in indices.iter().zip(values) {
            let (at, seen) =
                (at as usize, std::mem::replace(&mut self.seen[at as usize], self.now));
            point[at] = self.rule.advance(point[at], drift[at], (self.now - seen) as usize);
            image += value * point[at];
        }
        image
    }

    /// Adds `weight` K_i to this step's direction. The row's image must have been taken in this step.
    #[inline(always)]
    pub(super) fn push(&mut self, sum: &FiniteSum, row: usize, weight: f64) {
        sum.rows.add_to(row, -self.rule.step * weight, &mut self.point);
    }

    /// Ends the step.
    #[inline(always)]
    pub(super) fn tick(&mut self) {
        let Rule { step, l1, l2, ref mut table } = self.rule;
        let damping = 1.0 / (1.0 + step * l2);
        if self.seen.is_empty() {
            return update(&mut self.point, [&self.drift[..]], move |x, [drift]| {
                damping * shrink(x - step * drift, step * l1)
            });
        }
        self.now += 1;
        if table.len() == self.now as usize {
            let [decay, travel] = table[table.len() - 1];
            table.push([
                if decay > 1e-200 { damping * decay } else { 0.0 },
                damping * (travel + step),
            ]);
        }
        if self.now as usize == LONGEST {
            self.settle();
        }
    }
}
