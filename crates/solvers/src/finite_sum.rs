//! A linear model as a sum over its rows, for stochastic methods:
//!
//! ```text
//! F(x) = the sum over i of max over lower <= u_i <= upper of u_i (K_i x - shift_i) + l1 |x|_1 + (l2 / 2) |x|^2
//! ```
//!
//! A batch of b of the n rows estimates the gradient as n / b times the sum of its u_i K_i.

use crate::solver::Vectors;
use crate::{Setup, Unsupported};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use smoothbench_linalg::vector::clip;
use smoothbench_linalg::{Operand, Rows};
use smoothbench_problems::settings::{Parameter, Range};
use smoothbench_smoothers::{ElasticNet, PiecewiseLinear};

/// Batches are drawn at least this many rows ahead, so that rows can be fetched before their turn.
const DRAWN_AHEAD: usize = 256;
const FETCHED_AHEAD: usize = 8;

pub(crate) struct FiniteSum<'a> {
    pub(crate) setup: Setup<'a>,
    pub(crate) rows: Rows<'a>,
    /// lower, upper and shift
    pub(crate) loss: [Operand<'a>; 3],
    pub(crate) l1: f64,
    pub(crate) l2: f64,
    pub(crate) has_intercept: bool,
    /// The largest |K_i|^2.
    widest: f64,
}

impl<'a> FiniteSum<'a> {
    pub(crate) fn new(setup: Setup<'a>) -> Result<Self, Unsupported> {
        Self::beside("a stochastic method", Vectors::USUAL, false, setup)
    }

    /// For the method `who`, which holds these vectors, and may leave the last weight unpenalised.
    pub(crate) fn beside(
        who: &str,
        vectors: Vectors,
        takes_intercept: bool,
        setup: Setup<'a>,
    ) -> Result<Self, Unsupported> {
        let refuse =
            |what: &str| Unsupported::new(format!("a method that visits single rows needs {what}"));
        let loss = setup
            .loss()
            .downcast::<PiecewiseLinear>()
            .ok_or_else(|| refuse("a piecewise linear loss"))?;
        let (l1, l2, has_intercept) = match setup.penalty().downcast().map(ElasticNet::parts) {
            Some([Operand::Constant(l1), Operand::Constant(l2), Operand::Constant(0.0)]) => {
                (l1, l2, false)
            }
            Some([l1, l2, centre])
                if takes_intercept && is_even_but_last([l1, l2, centre], setup.start().len()) =>
            {
                (l1.at(0), l2.at(0), true)
            }
            _ if takes_intercept => {
                return Err(refuse("the same l1 and l2 penalty on every weight but an intercept"));
            }
            _ => {
                return Err(refuse(
                    "the same l1 and l2 penalty on every weight, and so no intercept",
                ));
            }
        };
        setup.room_for(who, vectors, Rows::memory(setup.problem.operator()))?;
        let rows = Rows::new(setup.problem.operator()).ok_or_else(|| refuse("a stored matrix"))?;
        let widest =
            (0..setup.rows()).map(|row| rows.square(row)).fold(f64::MIN_POSITIVE, f64::max);
        Ok(Self { setup, rows, loss: loss.parts(), l1, l2, has_intercept, widest })
    }

    /// L, the largest Lipschitz constant of n times one row's smoothed gradient.
    pub(crate) fn lipschitz(&self, smoothing: f64) -> f64 {
        self.setup.rows() as f64 * self.widest / smoothing
    }

    /// u_i under quadratic smoothing, given K_i x.
    #[inline(always)]
    pub(crate) fn maximiser(&self, row: usize, image: f64, smoothing: f64) -> f64 {
        let [lower, upper, shift] = self.loss.map(|part| part.at(row));
        clip((image - shift) / smoothing, lower, upper)
    }

    /// u_i without smoothing: a subgradient.
    #[inline(always)]
    pub(crate) fn slope(&self, row: usize, image: f64) -> f64 {
        self.maximiser(row, image, f64::MIN_POSITIVE)
    }

    /// Writes every u_i at x, and the gradient K'u, in one pass.
    pub(crate) fn full_gradient(
        &self,
        x: &[f64],
        smoothing: f64,
        dual: &mut [f64],
        out: &mut [f64],
    ) {
        self.setup.count(1.0);
        out.fill(0.0);
        for (row, dual) in dual.iter_mut().enumerate() {
            *dual = self.maximiser(row, self.rows.dot(row, x, |entry| entry), smoothing);
            self.rows.add_to(row, *dual, out);
        }
    }
}

/// Independent batches, each of distinct rows.
pub(crate) struct Batches {
    rng: ChaCha8Rng,
    order: Vec<u32>,
    /// The rows of the coming batches from `next` on.
    queue: Vec<u32>,
    next: usize,
    /// The rows of the last batch, each with what was computed for it.
    batch: Vec<(usize, f64)>,
}

impl Batches {
    pub(crate) fn parameter() -> Parameter {
        Parameter::new("batch", Range::Count, "b, the rows in a mini-batch").default(1.0)
    }

    pub(crate) fn new(setup: Setup) -> Self {
        let size = setup.settings.count("batch").min(setup.rows());
        let queue = vec![0; DRAWN_AHEAD.next_multiple_of(size)];
        let (rng, order) =
            (ChaCha8Rng::seed_from_u64(setup.seed), (0..setup.rows() as u32).collect());
        Self { rng, order, next: queue.len(), queue, batch: vec![(0, 0.0); size] }
    }

    /// n / b
    pub(crate) fn weight(&self) -> f64 {
        self.order.len() as f64 / self.batch.len() as f64
    }

    /// The batches in a pass: n / b, rounded up.
    pub(crate) fn per_pass(&self) -> usize {
        self.order.len().div_ceil(self.batch.len())
    }

    /// Draws a batch, and calls `visit` on each of its rows.
    #[inline(always)]
    pub(crate) fn draw(
        &mut self,
        sum: &FiniteSum,
        mut visit: impl FnMut(usize) -> f64,
    ) -> &[(usize, f64)] {
        sum.setup.count(1.0 / self.weight());
        if self.next == self.queue.len() {
            self.refill();
        }
        for slot in &mut self.batch {
            if let Some(&later) = self.queue.get(self.next + FETCHED_AHEAD) {
                sum.rows.prefetch(later as usize);
                sum.loss[2].prefetch(later as usize);
            }
            let row = self.queue[self.next] as usize;
            (*slot, self.next) = ((row, visit(row)), self.next + 1);
        }
        &self.batch
    }

    fn refill(&mut self) {
        let count = self.order.len() as u32;
        for batch in self.queue.chunks_exact_mut(self.batch.len()) {
            for (at, row) in batch.iter_mut().enumerate() {
                self.order.swap(at, self.rng.random_range(at as u32..count) as usize);
                *row = self.order[at];
            }
        }
        self.next = 0;
    }
}

/// Whether an elastic net about 0 is the same on all weights but the last, which it leaves free.
fn is_even_but_last([l1, l2, centre]: [Operand; 3], length: usize) -> bool {
    let is_even = |all: Operand| {
        (0..length).all(|at| all.at(at) == if at + 1 < length { all.at(0) } else { 0.0 })
    };
    is_even(l1) && is_even(l2) && is_even(centre) && centre.at(0) == 0.0
}
