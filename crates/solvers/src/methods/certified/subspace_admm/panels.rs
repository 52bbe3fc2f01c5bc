//! A step of the ADMM of the parent module in one pass over memory.
//!
//! With M the matrix and the box of f in the units of v, the state is W alone:
//!
//! ```text
//! X = t shrink(W);   V = W - X / t;   Y = clip(V + (M - X) / t);   W = X / t+ + V + alpha (Y - V)
//! ```

use super::parts::Parts;
use super::products::Products;
use super::subspace::Subspace;
use smoothbench_linalg::vector::{at_least, clip, scale};
use smoothbench_linalg::{Operand, random_access_copy, sweep, with_scratch, zeros};
use std::borrow::Cow;

/// The entries of W that are worked on together, which then stay in the cache.
const PANEL: usize = 1 << 14;
/// The fewest rows in that, which a product needs to be quick.
const LEAST_HEIGHT: usize = 256;
/// The entries on which the residuals are measured.
const SAMPLE: usize = 1 << 15;
const MEDIAN_SAMPLE: usize = 1 << 10;

/// What a pass finds of X and V, in the units of w.
#[derive(Clone, Copy, Default)]
pub(super) struct Found {
    pub(super) objective: f64,
    /// The dual value of V in the box, if that were still in the spectral ball.
    pub(super) dual_value: f64,
    /// The relative dual residual of ADMM over the primal one.
    pub(super) imbalance: f64,
    /// How far V is outside the box, as a share of its length.
    pub(super) dual_error: f64,
    /// The size of an entry of X over that of one in the sparse part, or 0 if that is empty.
    pub(super) range: f64,
    /// The share of the entries that are in the sparse part.
    pub(super) crowding: f64,
}

/// All matrices here have their longer side down the rows.
pub(super) struct State<'a> {
    shape: [usize; 2],
    /// Whether the problem's matrices are the transposes.
    is_turned: bool,
    /// The box of V. M is `shift` times `unit`, and u is V times `dual_unit`.
    slopes: [f64; 2],
    shift: Cow<'a, [f64]>,
    unit: f64,
    dual_unit: f64,
    moved: Vec<f64>,
    /// W'W, if the last pass has summed it.
    gram: Option<Vec<f64>>,
    pub(super) threshold: f64,
    subspace: Subspace,
    /// On a sample of the rows: the last X, its copy on which f was minimised, and the sizes in the sparse part.
    sample: Vec<[Vec<f64>; 3]>,
}

impl<'a> State<'a> {
    /// At X = 0 and V = 0. None unless the slopes of f are the same for all entries.
    pub(super) fn new(parts: &Parts<'a>, threshold: f64, accuracy: f64) -> Option<Self> {
        let &Parts { rows, columns, weight, loss, factor } = parts;
        let [Operand::Constant(lower), Operand::Constant(upper), Operand::Each(given)] = loss
        else {
            return None;
        };
        let (is_turned, dual_unit, mut shift) =
            (columns > rows, -weight / factor, Cow::Borrowed(given));
        if is_turned {
            shift = zeros(given.len()).into();
            turn(given, columns, shift.to_mut(), rows);
        }
        let (shape @ [long, short], ends) =
            ([rows.max(columns), rows.min(columns)], [lower / dual_unit, upper / dual_unit]);
        Some(Self {
            shape,
            is_turned,
            slopes: [ends[0].min(ends[1]), ends[0].max(ends[1])],
            shift,
            unit: 1.0 / factor,
            dual_unit,
            moved: zeros(given.len()),
            gram: Some(vec![0.0; short * short]),
            threshold,
            subspace: Subspace::of_tall(shape, accuracy),
            sample: vec![[(); 3].map(|()| vec![0.0; short]); (SAMPLE / short).max(32).min(long)],
        })
    }

    /// W and t.
    pub(super) fn saved(&self) -> (Vec<f64>, f64) {
        (random_access_copy(&self.moved), self.threshold)
    }

    pub(super) fn restore(&mut self, saved: (Vec<f64>, f64)) {
        ((self.moved, self.threshold), self.gram) = (saved, None);
    }

    /// On the sample: the share of the entries that are in the sparse part, and their median size.
    fn sparse_part(&self) -> [f64; 2] {
        let all = self.sample.iter().flat_map(|own| &own[2]);
        // An odd stride does not keep to the same columns.
        let stride = (self.sample.len() * self.shape[1] / MEDIAN_SAMPLE) | 1;
        let mut sizes = Vec::from_iter(all.step_by(stride).copied());
        let count = sizes.len();
        sizes.retain(|&size| size > 0.0);
        match sizes.len() {
            0 => [0.0, f64::INFINITY],
            some => [
                some as f64 / count as f64,
                *sizes.select_nth_unstable_by(some / 2, f64::total_cmp).1,
            ],
        }
    }

    /// Takes a step to the threshold `next` with this alpha, and about this relative error or less. `out` gets X and u,
    /// from a step with none.
    pub(super) fn step(
        &mut self,
        [next, alpha]: [f64; 2],
        error: f64,
        mut out: Option<[&mut [f64]; 2]>,
    ) -> Found {
        let ([long, short], t, unit, [lower, upper]) =
            (self.shape, self.threshold, self.unit, self.slopes);
        self.subspace.follow(&self.moved, self.gram.as_deref_mut());
        let (values, basis) = self.subspace.kept();
        let height = (PANEL / short).max(LEAST_HEIGHT).min(long);
        let mut products = Products::new(
            (values, basis),
            short,
            [long / height, height],
            if out.is_some() { 0.0 } else { error },
        );
        self.gram = self.subspace.is_next_full().then(|| vec![0.0; short * short]);
        let mut sums = [0.0; 4];
        let (stride, mut residuals) = (long.div_ceil(self.sample.len()), [0.0; 4]);
        let (rate, kept) = (unit / t, t / next);
        for (at, moved) in self.moved.chunks_mut(height * short).enumerate() {
            let (first, count) = (at * height, moved.len() / short);
            with_scratch([moved.len(); 2], |[shrunk, boxed]| {
                products.shrink(moved, shrunk);
                for row in (first.next_multiple_of(stride)..first + count).step_by(stride) {
                    let ([old, twin, sparse], own) = (
                        &mut self.sample[row / stride],
                        (row - first) * short..(row - first + 1) * short,
                    );
                    let inputs =
                        [&moved[own.clone()], &shrunk[own], &self.shift[row * short..][..short]]
                            .map(Operand::Each);
                    let more = sweep(
                        short,
                        inputs,
                        [old, twin, sparse],
                        move |[w, x, shift], [old, twin, _]| {
                            let (v, new) = (w - x, t * x);
                            let free = v + rate * shift - x;
                            let y = clip(free, lower, upper);
                            let next = new + t * (y - v);
                            (
                                [new, next, t * (free - y).abs()],
                                [
                                    (twin - new) * (twin - new),
                                    at_least(new * new, twin * twin),
                                    (new - old) * (new - old),
                                    v * v,
                                ],
                            )
                        },
                    );
                    residuals = std::array::from_fn(|k| residuals[k] + more[k]);
                }
                let inputs =
                    [shrunk[..].into(), Operand::Each(&self.shift[first * short..][..moved.len()])];
                let more = sweep(
                    moved.len(),
                    inputs,
                    [&mut *moved, &mut *boxed],
                    move |[x, shift], [w, _]| {
                        let (v, misfit) = (w - x, rate * shift - x);
                        let (z, y) = (clip(v, lower, upper), clip(v + misfit, lower, upper));
                        let loss = at_least(lower * misfit, upper * misfit);
                        (
                            [kept * x + v + alpha * (y - v), z],
                            [loss, z * shift, (v - z) * (v - z), v * v],
                        )
                    },
                );
                sums = std::array::from_fn(|k| sums[k] + more[k]);
                if let Some(gram) = &mut self.gram {
                    products.add_gram(moved, gram);
                }
                for ((out, panel), factor) in
                    out.iter_mut().flatten().zip([shrunk, boxed]).zip([t, self.dual_unit])
                {
                    scale(panel, factor);
                    match self.is_turned {
                        true => turn(panel, short, &mut out[first..], long),
                        false => out[first * short..][..panel.len()].copy_from_slice(panel),
                    }
                }
            });
        }
        self.threshold = next;
        if let Some(gram) = &mut self.gram {
            products.complete(gram);
        }
        let [loss, dual_value, outside, square] = sums;
        let [apart, size, step, cut] = residuals.map(f64::sqrt);
        let [crowding, usual] = self.sparse_part();
        let objective = t * (loss + values.iter().map(|value| value - 1.0).sum::<f64>());
        Found {
            objective,
            dual_value: unit * dual_value,
            imbalance: (step / t / cut) / (apart / size),
            range: size / ((long.div_ceil(stride) * short) as f64).sqrt() / usual,
            crowding,
            dual_error: (outside / square.max(1e-300)).sqrt(),
        }
    }
}

/// Writes the transpose of a matrix of this width into one whose rows are `stride` apart.
fn turn(matrix: &[f64], width: usize, out: &mut [f64], stride: usize) {
    for (tile, rows) in matrix.chunks(16 * width).enumerate() {
        for column in 0..width {
            let places = &mut out[column * stride + 16 * tile..];
            places
                .iter_mut()
                .zip(rows[column..].iter().step_by(width))
                .for_each(|(to, from)| *to = *from);
        }
    }
}
