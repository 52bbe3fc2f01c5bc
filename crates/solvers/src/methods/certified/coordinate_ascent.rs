//! Dual coordinate ascent (Hsieh, Chang, Lin, Keerthi and Sundararajan, 2008), in the proximal form
//! of Shalev-Shwartz and Zhang (2014), for a piecewise linear loss and a penalty with l2 > 0.
//!
//! With x = shrink(-K'u, l1) / l2, a step visits the rows in random order:
//!
//! ```text
//! u_i = clip(u_i + omega l2 (K_i x - shift_i) / |K_i|^2, lower_i, upper_i)
//! ```
//!
//! Rows that press on a face of the box harder than any row moved in the last step are set aside,
//! until the others have converged a good deal further.
//!
//! An intercept b, with the column c, needs c'u = 0. That goes into an augmented Lagrangian, so that
//! b = b_0 - rho c'u within a step, and b_0 becomes b after it.

use crate::finite_sum::FiniteSum;
use crate::prelude::*;
use crate::solver::Vectors;
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use smoothbench_linalg::vector::{clip, shrink};
use smoothbench_linalg::{Operand, Rows, map};

/// omega. Any value below 2 ascends, and this one saves about a fifth of the steps where l2 is small.
const RELAXATION: f64 = 1.2;
/// The rows set aside return when the gap over the others has fallen by this factor.
const RETURN_AFTER: f64 = 0.01;
/// What the intercept adds to the squared norm of a row, as a share of the mean one.
const INTERCEPT_SHARE: f64 = 0.05;
const VECTORS: Vectors = Vectors { primal: 3.0, dual: 4.0 };

pub(crate) fn method() -> Method {
    let about = "dual coordinate ascent, for a piecewise linear loss with an l2 penalty";
    Method::unchecked("coordinate-ascent", about, include_str!("coordinate_ascent.rs"), start)
}

struct CoordinateAscent<'a> {
    setup: Setup<'a>,
    rows: Rows<'a>,

    /// lower, upper and shift
    loss: [Operand<'a>; 3],
    /// l1 / l2
    threshold: f64,
    l2: f64,
    /// omega l2 / |K_i|^2
    steps: Vec<f64>,
    dual: Vec<f64>,
    /// -K'u / l2, which is x when there is no l1 term.
    pulled: Vec<f64>,
    /// x, where it is not that.
    point: Vec<f64>,
    /// The first `active` rows are those not set aside.
    order: Vec<u32>,
    active: usize,
    /// The largest slope along which a row moved in the last step.
    violation: f64,
    /// The sum of the rows' duality gaps as each was visited, in the last step and the last full one.
    gap: f64,
    full_gap: f64,
    rng: ChaCha8Rng,
    intercept: Option<Intercept>,
}

/// Its entry of `pulled` is 0 during a step, and b between steps.
struct Intercept {
    /// c
    column: Vec<f64>,
    /// rho
    weight: f64,
    /// b_0, and c'u.
    centre: f64,
    imbalance: f64,
}

impl Intercept {
    /// b
    fn value(&self) -> f64 {
        self.centre - self.weight * self.imbalance
    }
}

fn start(setup: Setup) -> Started {
    let FiniteSum { rows, loss, l1, l2, has_intercept, .. } =
        FiniteSum::beside("coordinate-ascent", VECTORS, true, setup)?;
    if l2 == 0.0 {
        return Err(Unsupported::new("coordinate-ascent needs an l2 penalty"));
    }
    let (count, zeros) = (setup.rows(), vec![0.0; setup.start().len()]);
    let mut squares = Vec::from_iter((0..count).map(|row| rows.square(row)));
    let intercept = has_intercept.then(|| {
        let last = |row: usize| match rows.row(row) {
            (Some(places), _) if places.last().is_none_or(|&at| at as usize + 1 < zeros.len()) => {
                0.0
            }
            (_, values) => values[values.len() - 1],
        };
        let column = Vec::from_iter((0..count).map(last));
        for (row, square) in squares.iter_mut().enumerate().filter(|own| column[own.0] != 0.0) {
            let values = rows.row(row).1;
            *square = norm(&values[..values.len() - 1]).powi(2);
        }
        let share = INTERCEPT_SHARE * squares.iter().sum::<f64>() / dot(&column, &column);
        let share = if share.is_normal() { share } else { 1.0 };
        squares
            .iter_mut()
            .zip(&column)
            .for_each(|(square, entry)| *square += share * entry * entry);
        Intercept { column, weight: share / l2, centre: 0.0, imbalance: 0.0 }
    });

    squares.iter_mut().for_each(|square| *square = (RELAXATION * l2 / *square).min(f64::MAX));
    Ok(Box::new(CoordinateAscent {
        steps: squares,
        intercept,
        setup,
        rows,
        loss,
        threshold: l1 / l2,
        l2,
        dual: vec![0.0; count],
        point: if l1 > 0.0 { zeros.clone() } else { Vec::new() },
        pulled: zeros,
        order: (0..count as u32).collect(),
        active: count,
        violation: f64::INFINITY,
        gap: f64::INFINITY,
        full_gap: f64::INFINITY,
        rng: ChaCha8Rng::seed_from_u64(setup.seed),
    }))
}

impl Solver for CoordinateAscent<'_> {
    fn step(&mut self) {
        if self.gap <= RETURN_AFTER * self.full_gap {
            self.active = self.order.len();
        }
        let rows = &self.rows;
        let (visited, threshold) = (self.active, self.threshold);
        self.setup.count(visited as f64 / self.order.len() as f64);
        self.order[..visited].shuffle(&mut self.rng);
        let (mut kept, mut gap, mut violation, last) = (0, 0.0, 0.0f64, self.pulled.len() - 1);
        if self.intercept.is_some() {
            self.pulled[last] = 0.0;
        }
        for at in 0..visited {
            if let Some(&later) = self.order.get(at + 2) {
                rows.prefetch(later as usize);
            }
            let row = self.order[at] as usize;
            let ([lower, upper, shift], old) = (self.loss.map(|part| part.at(row)), self.dual[row]);
            let offset =
                self.intercept.as_ref().map_or(-shift, |own| own.column[row] * own.value() - shift);
            let slope = offset
                + match threshold == 0.0 {
                    true => rows.dot(row, &self.pulled, |entry| entry),
                    false => rows.dot(row, &self.pulled, move |entry| shrink(entry, threshold)),
                };
            gap += slope * (if slope > 0.0 { upper } else { lower } - old);
            let new = clip(old + self.steps[row] * slope, lower, upper);
            if new != old {
                self.dual[row] = new;
                rows.add_to(row, (old - new) / self.l2, &mut self.pulled);
                if let Some(own) = &mut self.intercept {
                    own.imbalance += (new - old) * own.column[row];
                    self.pulled[last] = 0.0;
                }
                violation = violation.max(slope.abs());
            } else if slope.abs() > self.violation {
                continue;
            }
            self.order.swap(kept, at);
            kept += 1;
        }
        (self.active, self.gap, self.violation) = (kept, gap, violation);
        if visited == self.order.len() {
            self.full_gap = gap;
        }
        if !self.point.is_empty() {
            map(&mut self.point, [&self.pulled[..]], move |[entry]| shrink(entry, threshold));
        }
        if let Some(own) = &mut self.intercept {
            own.centre = own.value();
            *self.point.last_mut().unwrap_or(&mut self.pulled[last]) = own.centre;
        }
    }

    fn point(&self) -> &[f64] {
        if self.point.is_empty() { &self.pulled } else { &self.point }
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.dual)
    }

    fn outlook(&self) -> Outlook {
        Outlook::GapNear(self.gap)
    }
}
