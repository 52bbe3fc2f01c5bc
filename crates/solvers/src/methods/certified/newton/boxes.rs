//! The term max over lower <= u <= upper of `<r, u>`, under the logarithmic barrier of the box.
//!
//! The residual is split as r = p - q. On the central path p (upper - u) = q (u - lower) = mu. The last
//! entries may be soft: the term loses s u^2 / 2 for each, and there r = p - q + s u.

use super::cone::{Cone, Move, Steps};
use smoothbench_linalg::vector::{at_least, clip};
use smoothbench_linalg::{Operand, map, sum, sweep, with_scratch};

pub(super) struct Boxes {
    dual: Vec<f64>,
    /// upper - u and u - lower, kept apart from u so that they stay accurate next to a face.
    above: Vec<f64>,
    below: Vec<f64>,
    /// p and q
    positive: Vec<f64>,
    negative: Vec<f64>,
    /// 1 / above and 1 / below
    inverses: [Vec<f64>; 2],
    metric: Vec<f64>,
    /// s
    softness: Vec<f64>,
}

/// One coordinate of the point and of a direction.
struct Entry {
    /// above and below
    slacks: [f64; 2],
    /// p and q
    parts: [f64; 2],
    /// dp and dq
    changes: [f64; 2],
    aims: [f64; 2],
    dual: f64,
}

impl Entry {
    #[inline(always)]
    fn new([above, below, p, q, over_above, over_below, aim_p, aim_q, dual]: [f64; 9]) -> Self {
        let changes = [(aim_p + p * dual) * over_above - p, (aim_q - q * dual) * over_below - q];
        Self { slacks: [above, below], parts: [p, q], changes, aims: [aim_p, aim_q], dual }
    }

    #[inline(always)]
    fn products_after(&self, [primal, dual]: Steps) -> [f64; 2] {
        [
            (self.parts[0] + primal * self.changes[0]) * (self.slacks[0] - dual * self.dual),
            (self.parts[1] + primal * self.changes[1]) * (self.slacks[1] + dual * self.dual),
        ]
    }
}

impl Boxes {
    /// Starts at the centre of each box, with products of at least `smoothing`.
    pub(super) fn new(residual: &[f64], lower: Operand, upper: Operand, smoothing: f64) -> Self {
        let each =
            |value: &dyn Fn(usize) -> f64| (0..residual.len()).map(value).collect::<Vec<_>>();
        let half = each(&|at| 0.5 * (upper.at(at) - lower.at(at)));
        Self {
            dual: each(&|at| lower.at(at) + half[at]),
            positive: each(&|at| residual[at].max(0.0) + smoothing / half[at]),
            negative: each(&|at| (-residual[at]).max(0.0) + smoothing / half[at]),
            inverses: [half.clone(), half.clone()],
            metric: half.clone(),
            softness: Vec::new(),
            above: half.clone(),
            below: half,
        }
    }

    /// With this s for the last entries.
    pub(super) fn softened(self, softness: Vec<f64>) -> Self {
        Self { softness, ..self }
    }

    /// How far u is from the nearer face, as a share of half the box.
    pub(super) fn clearance(&self, at: usize) -> f64 {
        2.0 * self.above[at].min(self.below[at]) / (self.above[at] + self.below[at])
    }

    fn entries<'a>(&'a self, step: &'a Move) -> [Operand<'a>; 9] {
        let ([over_above, over_below], [aim_p, aim_q]) = (&self.inverses, &step.aims);
        [
            &self.above,
            &self.below,
            &self.positive,
            &self.negative,
            over_above,
            over_below,
            aim_p,
            aim_q,
            &step.dual,
        ]
        .map(|values| Operand::Each(values))
    }
}

impl Cone for Boxes {
    fn degree(&self) -> f64 {
        2.0 * self.dual.len() as f64
    }

    fn dual(&self) -> &[f64] {
        &self.dual
    }

    fn linearise(&mut self) {
        let inputs =
            [&self.above, &self.below, &self.positive, &self.negative].map(|v| Operand::Each(v));
        let [over_above, over_below] = &mut self.inverses;
        sweep(
            self.dual.len(),
            inputs,
            [over_above, over_below, &mut self.metric],
            |[above, below, p, q], _| {
                let (over_above, over_below) = (1.0 / above, 1.0 / below);
                ([over_above, over_below, 1.0 / (p * over_above + q * over_below)], [])
            },
        );
        for (metric, softness) in self.metric.iter_mut().rev().zip(self.softness.iter().rev()) {
            *metric /= 1.0 + softness * *metric;
        }
    }

    fn metric(&self) -> (&[f64], Option<&[f64]>) {
        (&self.metric, None)
    }

    fn offset(&self, step: &Move, out: &mut [f64]) {
        let inputs = [&step.aims[0][..], &step.aims[1], &self.inverses[0], &self.inverses[1]];
        map(out, inputs, |[aim_p, aim_q, over_above, over_below]| {
            aim_p * over_above - aim_q * over_below
        });
        for ((out, u), softness) in
            out.iter_mut().zip(&self.dual).rev().zip(self.softness.iter().rev())
        {
            *out += softness * u;
        }
    }

    fn reach(&self, step: &Move) -> Steps {
        with_scratch([self.dual.len(); 2], |[primal, dual]| {
            // The share of its distance to the boundary that a full step would take.
            sweep(self.dual.len(), self.entries(step), [primal, dual], |given, _| {
                let Entry { parts, changes, dual, .. } = Entry::new(given);
                let primal = at_least(-changes[0] / parts[0], -changes[1] / parts[1]);
                ([primal, at_least(dual * given[4], -dual * given[5])], [])
            });
            [primal, dual].map(|shares| 1.0 / smoothbench_linalg::vector::largest(shares, 0.0))
        })
    }

    fn gap_after(&self, step: &Move, lengths: Steps) -> f64 {
        sum(self.dual.len(), self.entries(step), move |given| {
            let [first, second] = Entry::new(given).products_after(lengths);
            first + second
        })
    }

    fn correct(&self, predictor: &Move, smoothing: f64, out: &mut Move) {
        let [aim_p, aim_q] = &mut out.aims;
        sweep(self.dual.len(), self.entries(predictor), [aim_p, aim_q], move |given, _| {
            let Entry { changes, dual, .. } = Entry::new(given);
            ([smoothing + changes[0] * dual, smoothing - changes[1] * dual], [])
        });
    }

    fn recentre(&self, step: &Move, lengths: Steps, smoothing: f64, out: &mut Move) {
        let (least, most) = (0.1 * smoothing, 10.0 * smoothing);
        let [aim_p, aim_q] = &mut out.aims;
        sweep(self.dual.len(), self.entries(step), [aim_p, aim_q], move |given, _| {
            let entry = Entry::new(given);
            let products = entry.products_after(lengths);
            let aim = |k: usize| {
                entry.aims[k] + at_least(clip(products[k], least, most) - products[k], -most)
            };
            ([aim(0), aim(1)], [])
        });
    }

    fn advance(&mut self, step: &Move, [primal, dual]: Steps) {
        let inputs =
            [&self.inverses[0], &self.inverses[1], &step.aims[0], &step.aims[1], &step.dual];
        let length = self.dual.len();
        let outputs = [
            &mut self.above,
            &mut self.below,
            &mut self.positive,
            &mut self.negative,
            &mut self.dual,
        ];
        sweep(
            length,
            inputs.map(|values| Operand::Each(values)),
            outputs.map(|values| &mut values[..]),
            move |[a, b, aim_p, aim_q, du], [above, below, p, q, u]| {
                let [dp, dq] = Entry::new([above, below, p, q, a, b, aim_p, aim_q, du]).changes;
                (
                    [
                        above - dual * du,
                        below + dual * du,
                        p + primal * dp,
                        q + primal * dq,
                        u + dual * du,
                    ],
                    [],
                )
            },
        );
    }
}
