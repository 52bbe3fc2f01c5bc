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
const VECTORS: Vectors = Vectors { primal: 3.0, dual: 3.0 };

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
}

fn start(setup: Setup) -> Started {
    let FiniteSum { rows, loss, l1, l2, .. } =
        FiniteSum::beside("coordinate-ascent", VECTORS, setup)?;
    if l2 == 0.0 {
        return Err(Unsupported::new("coordinate-ascent needs an l2 penalty"));
    }
    let (count, zeros) = (setup.rows(), vec![0.0; setup.start().len()]);
    Ok(Box::new(CoordinateAscent {
        steps: (0..count).map(|row| (RELAXATION * l2 / rows.square(row)).min(f64::MAX)).collect(),
        setup,
        rows,
        loss,
        threshold: l1 / l2,
        l2,
        dual: vec![0.0; count],
        pulled: zeros.clone(),
        point: zeros,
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
        let (visited, threshold) = (self.active, self.threshold);
        self.setup.count(visited as f64 / self.order.len() as f64);
        self.order[..visited].shuffle(&mut self.rng);
        let (mut kept, mut gap, mut violation) = (0, 0.0, 0.0f64);
        for at in 0..visited {
            if let Some(&later) = self.order.get(at + 2) {
                self.rows.prefetch(later as usize);
            }
            let row = self.order[at] as usize;
            let ([lower, upper, shift], old) = (self.loss.map(|part| part.at(row)), self.dual[row]);
            let slope = -shift
                + match threshold == 0.0 {
                    true => self.rows.dot(row, &self.pulled, |entry| entry),
                    false => {
                        self.rows.dot(row, &self.pulled, move |entry| shrink(entry, threshold))
                    }
                };
            gap += slope * (if slope > 0.0 { upper } else { lower } - old);
            let new = clip(old + self.steps[row] * slope, lower, upper);
            if new != old {
                self.dual[row] = new;
                self.rows.add_to(row, (old - new) / self.l2, &mut self.pulled);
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
        map(&mut self.point, [&self.pulled[..]], move |[entry]| shrink(entry, threshold));
    }

    fn point(&self) -> &[f64] {
        &self.point
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.dual)
    }

    fn outlook(&self) -> Outlook {
        Outlook::GapNear(self.gap)
    }
}
