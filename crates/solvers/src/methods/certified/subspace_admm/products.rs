//! The two products of a panel of W: its shrinkage, and its part of the next Gram matrix.
//!
//! Where that is accurate enough, the few leading singular vectors are taken out in double
//! precision, and the much smaller rest is multiplied in single precision.

use smoothbench_linalg::factor::{View, add_gram, product, single};
use smoothbench_linalg::vector::{add_scaled, scale};
use smoothbench_linalg::with_scratch;

/// The most singular vectors that are taken out.
const MOST_LEADING: usize = 6;
/// Single precision pays from this many panels on, and this many other vectors.
const LEAST_PANELS: usize = 16;
const LEAST_REST: usize = 16;

pub(super) struct Products {
    short: usize,
    /// The vectors that are in double precision, one to a row, and the same times 1 - 1 / s.
    basis: Vec<f64>,
    weighted: Vec<f64>,
    /// The one matrix that these two make, if that takes less work.
    whole: Vec<f64>,
    rest: Option<Rest>,
}

struct Rest {
    /// The other vectors, one to a column, and to a row times 1 - 1 / s.
    basis: Vec<f32>,
    weighted: Vec<f32>,
    /// Room for a panel, for its thin image, and for its Gram matrix.
    room: [Vec<f32>; 3],
    /// The sum of A'W over the panels, where A has their parts along the leading vectors.
    cross: Vec<f64>,
}

impl Products {
    /// For the singular values above 1 and their vectors, on so many panels of this height. The next
    /// squared singular values may be off by `error`.
    pub(super) fn new(
        (values, vectors): (&[f64], &[f64]),
        short: usize,
        [panels, height]: [usize; 2],
        error: f64,
    ) -> Self {
        let (rank, mut weighted) = (values.len(), vectors.to_vec());
        weighted
            .chunks_exact_mut(short)
            .zip(values)
            .for_each(|(line, value)| scale(line, 1.0 - 1.0 / value));
        // The errors of the panels are independent.
        let is_small =
            |value: &f64| f64::from(f32::EPSILON) * value * value <= error * (panels as f64).sqrt();
        let leading = values.iter().position(is_small).map(|count| count.max(1));
        let pays = |&count: &usize| {
            count <= MOST_LEADING
                && count + LEAST_REST <= rank
                && panels >= LEAST_PANELS
                && single::is_fast()
        };
        let (leading, mut whole) = (leading.filter(pays).unwrap_or(rank), Vec::new());
        let rest = (leading < rank).then(|| {
            let (others, count) = (&vectors[leading * short..], rank - leading);
            Rest {
                basis: (0..count * short)
                    .map(|at| others[at % count * short + at / count] as f32)
                    .collect(),
                weighted: weighted.drain(leading * short..).map(|entry| entry as f32).collect(),
                room: [short * height, count * height, short * short]
                    .map(|length| vec![0.0; length]),
                cross: vec![0.0; leading * short],
            }
        });
        if 2 * leading > short {
            whole = vec![0.0; short * short];
            product(
                View::new(vectors, rank, short).transposed(),
                View::new(&weighted, rank, short),
                &mut whole,
            );
        }
        Self { short, basis: vectors[..leading * short].to_vec(), weighted, whole, rest }
    }

    /// Lends `job` A for a panel. What A leaves of the panel goes into the room of the rest.
    fn split(&mut self, panel: &[f64], job: impl FnOnce(&mut Self, View)) {
        let (short, count, leading) =
            (self.short, panel.len() / self.short, self.basis.len() / self.short);
        with_scratch([count * leading, panel.len()], |[parts, along]| {
            let basis = View::new(&self.basis, leading, short);
            product(View::new(panel, count, short), basis.transposed(), parts);
            if let Some(rest) = &mut self.rest {
                product(View::new(parts, count, leading), basis, along);
                rest.room[0]
                    .iter_mut()
                    .zip(panel.iter().zip(along))
                    .for_each(|(to, (all, along))| *to = (all - *along) as f32);
            }
            job(self, View::new(parts, count, leading));
        });
    }

    /// out = the panel's rows of shrink(W)
    pub(super) fn shrink(&mut self, panel: &[f64], out: &mut [f64]) {
        let (short, count) = (self.short, panel.len() / self.short);
        if !self.whole.is_empty() {
            return product(
                View::new(panel, count, short),
                View::new(&self.whole, short, short),
                out,
            );
        }
        self.split(panel, |own, parts| {
            product(parts, View::new(&own.weighted, own.weighted.len() / short, short), out);
            if let Some(Rest { basis, weighted, room: [left, thin, _], .. }) = &mut own.rest {
                let (left, rank) = (&mut left[..panel.len()], basis.len() / short);
                single::product(left, short, basis, &mut thin[..count * rank]);
                single::product(&thin[..count * rank], rank, weighted, left);
                out.iter_mut().zip(left).for_each(|(out, more)| *out += f64::from(*more));
            }
        });
    }

    /// Adds the panel's part of the upper triangle of W'W. [`Self::complete`] must follow the last.
    pub(super) fn add_gram(&mut self, panel: &[f64], gram: &mut [f64]) {
        let (short, view) = (self.short, View::new(panel, panel.len() / self.short, self.short));
        if self.rest.is_none() {
            return add_gram(view.transposed(), gram);
        }
        self.split(panel, |own, parts| {
            let Some(Rest { room: [left, _, part], cross, .. }) = &mut own.rest else { return };
            single::gram(&left[..panel.len()], short, part);
            for (at, (row, part)) in
                gram.chunks_exact_mut(short).zip(part.chunks_exact(short)).enumerate()
            {
                row[at..]
                    .iter_mut()
                    .zip(&part[at..])
                    .for_each(|(sum, more)| *sum += f64::from(*more));
            }
            with_scratch([cross.len()], |[more]| {
                product(parts.transposed(), view, more);
                add_scaled(cross, 1.0, more);
            });
        });
    }

    /// With Q the leading vectors and C = A'W - A'A Q / 2, W'W is that of the rest plus Q'C + C'Q.
    pub(super) fn complete(self, gram: &mut [f64]) {
        let Some(Rest { mut cross, .. }) = self.rest else { return };
        let (short, leading) = (self.short, cross.len() / self.short);
        let basis = View::new(&self.basis, leading, short);
        with_scratch([leading * leading, cross.len(), gram.len()], |[small, half, more]| {
            product(View::new(&cross, leading, short), basis.transposed(), small);
            product(View::new(small, leading, leading), basis, half);
            add_scaled(&mut cross, -0.5, half);
            product(basis.transposed(), View::new(&cross, leading, short), more);
            gram.iter_mut()
                .enumerate()
                .for_each(|(at, sum)| *sum += more[at] + more[at % short * short + at / short]);
        });
    }
}

#[test]
fn single_precision_on_the_rest_agrees_with_double_precision_on_all() {
    use smoothbench_linalg::vector::{distance, norm};
    let (short, height) = (40, 30);
    let panel = Vec::from_iter((0..short * height).map(|at| 1e4 + f64::sin((at * at) as f64)));
    let (mut values, mut left, mut vectors) =
        (vec![0.0; height], vec![0.0; height * height], panel.clone());
    smoothbench_linalg::factor::singular(
        &panel,
        short,
        &mut values,
        Some((&mut left, &mut vectors)),
    );
    let found = [0.0, 1e-4].map(|error| {
        let mut products =
            Products::new((&values[..25], &vectors[..25 * short]), short, [16, height], error);
        assert_eq!(products.rest.is_some(), error > 0.0 && single::is_fast());
        let (mut shrunk, mut gram) = (panel.clone(), vec![0.0; short * short]);
        products.shrink(&panel, &mut shrunk);
        products.add_gram(&panel, &mut gram);
        products.complete(&mut gram);
        smoothbench_linalg::factor::mirror(&mut gram, short);
        [shrunk, gram]
    });
    for (exact, rough) in found[0].iter().zip(&found[1]) {
        assert!(distance(exact, rough) < 1e-10 * norm(exact));
    }
}
