//! Shrinks the singular values of a slowly changing matrix, in a subspace kept from the last call.
//!
//! With W the matrix or its transpose, whichever has fewer rows, and Q the rows of the basis, this
//! is one step of subspace iteration with a Rayleigh-Ritz rotation (Rutishauser, 1970):
//!
//! ```text
//! Q = orthonormalise(Q W W')
//! Q = R Q,   where Q W = R' S V
//! X = Q' max(0, 1 - 1/S) Q W
//! ```
//!
//! X is exact once Q spans every singular vector whose value is above 1. So the basis holds a
//! margin beyond the rank of X, and is the identity where a subspace would save little.

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use rand_distr::{Distribution, StandardNormal};
use smoothbench_linalg::factor::{View, mirror, product, singular, symmetric_eigen};
use smoothbench_linalg::vector::{add_scaled, dot, norm, scale};
use smoothbench_linalg::with_scratch;

const FIRST_WIDTH: usize = 12;
/// The basis has this many vectors beyond the rank, and an eighth of the rank more.
const MARGIN: usize = 4;
/// Power steps never find a direction at right angles to the basis. A full factorisation does.
const FULL_EVERY: u64 = 100;
/// The Gram matrix loses accuracy in proportion to the norm, so it is used only up to here.
const GRAM_LIMIT: f64 = 1e4;
/// The operations of an eigendecomposition, as a multiple of the cube of its side.
const EIGEN_COST: usize = 16;

pub(super) struct Subspace {
    rows: usize,
    columns: usize,
    /// Left singular vectors of the last W, one to a row, largest value first.
    basis: Vec<f64>,
    /// How many of them are known, and how many the next call works with.
    known: usize,
    width: usize,
    /// The widest subspace that is worth having.
    widest: usize,
    calls: u64,
    /// The singular values that the last call found, largest first.
    values: Vec<f64>,
    gram_limit: f64,
    /// Whether W is the matrix, and not its transpose.
    is_wide: bool,
    rng: ChaCha8Rng,
}

impl Subspace {
    pub(super) fn new(rows: usize, columns: usize, seed: u64) -> Self {
        let (basis, rng) = (vec![0.0; rows.min(columns).pow(2)], ChaCha8Rng::seed_from_u64(seed));
        let values = vec![0.0; rows.min(columns)];
        Self {
            rows,
            columns,
            basis,
            known: 0,
            width: FIRST_WIDTH,
            widest: rows.min(columns) / 2,
            calls: 0,
            values,
            gram_limit: GRAM_LIMIT,
            is_wide: rows <= columns,
            rng,
        }
    }

    /// One that follows the right singular vectors of a matrix with no more columns than rows, and uses
    /// the Gram matrix wherever that keeps this relative accuracy.
    pub(super) fn of_tall([rows, columns]: [usize; 2], accuracy: f64) -> Self {
        let gram_limit = (0.1 * accuracy.min(1e-4) / f64::EPSILON).sqrt().max(GRAM_LIMIT);
        // A power step is three products, and a Gram matrix half of one with the whole basis.
        let widest = ((columns + EIGEN_COST * columns * columns / rows) / 6).min(columns / 2);
        Self { gram_limit, widest, is_wide: false, ..Self::new(rows, columns, 0) }
    }

    /// Whether the next call works on the whole space.
    pub(super) fn is_next_full(&self) -> bool {
        self.width > self.widest || (self.calls + 1).is_multiple_of(FULL_EVERY)
    }

    /// The singular values above 1, and their vectors, one to a row.
    pub(super) fn kept(&self) -> (&[f64], &[f64]) {
        // A NaN is kept, so that it reaches the result.
        let rank = self.values[..self.known]
            .iter()
            .take_while(|value| **value > 1.0 || value.is_nan())
            .count();
        (&self.values[..rank], &self.basis[..rank * self.values.len()])
    }

    fn wide<'a>(&self, matrix: &'a [f64]) -> View<'a> {
        let view = View::new(matrix, self.rows, self.columns);
        if self.is_wide { view } else { view.transposed() }
    }

    /// Follows the singular vectors to those of `matrix`. `gram` may have the upper triangle of W W'.
    pub(super) fn follow(&mut self, matrix: &[f64], gram: Option<&mut [f64]>) {
        let (short, long) = (self.rows.min(self.columns), self.rows.max(self.columns));
        let (wide, full, limit) = (self.wide(matrix), self.is_next_full(), self.gram_limit);
        self.calls += 1;
        let width = if full { short } else { self.width };
        match gram.filter(|gram| gram.iter().step_by(short + 1).sum::<f64>() <= limit * limit) {
            Some(gram) if full => {
                mirror(gram, short);
                from_gram(gram, &mut self.values, &mut self.basis);
            }
            _ if full => factorise(
                matrix,
                (self.columns, !self.is_wide),
                limit,
                &mut self.values,
                &mut self.basis,
            ),
            _ => with_scratch(
                [width * width, width * short, width * long],
                |[rotation, powered, image]| {
                    self.power_step(wide, image, powered);
                    let powered = View::new(powered, width, short);
                    product(powered, wide, image);
                    factorise(image, (long, false), limit, &mut self.values[..width], rotation);
                    product(
                        View::new(rotation, width, width),
                        powered,
                        &mut self.basis[..width * short],
                    );
                },
            ),
        }
        self.known = width;
        let rank = self.kept().0.len();
        self.width = rank + MARGIN + if rank + 1 >= width { rank } else { rank / 8 };
    }

    /// Writes `matrix` with its singular values lowered by 1, and returns the sum of what remains.
    pub(super) fn shrink(&mut self, matrix: &[f64], out: &mut [f64]) -> f64 {
        let (short, long) = (self.rows.min(self.columns), self.rows.max(self.columns));
        self.follow(matrix, None);
        let ((values, basis), is_wide) = (self.kept(), self.is_wide);
        let rank = values.len();
        with_scratch([short * long], |[right]| {
            let (left, right) = (View::new(basis, rank, short), &mut right[..rank * long]);
            product(left, self.wide(matrix), right);
            for (line, value) in right.chunks_exact_mut(long).zip(values) {
                scale(line, 1.0 - 1.0 / value);
            }
            let right = View::new(right, rank, long);
            match is_wide {
                true => product(left.transposed(), right, out),
                false => product(right.transposed(), left, out),
            }
            values.iter().map(|value| value - 1.0).sum()
        })
    }

    /// out = orthonormalise(Q W W'), where the rows of Q that are not known are random.
    fn power_step(&mut self, wide: View, image: &mut [f64], out: &mut [f64]) {
        let (short, long) = (self.rows.min(self.columns), self.rows.max(self.columns));
        let basis = &mut self.basis[..self.width * short];
        randomise(&mut basis[self.known.min(self.width) * short..], &mut self.rng);
        product(View::new(basis, self.width, short), wide, image);
        product(View::new(image, self.width, long), wide.transposed(), out);
        orthonormalise(out, short, &mut self.rng);
    }
}

/// The singular values, largest first, and the vectors of the shorter side, one to a row.
fn factorise(
    matrix: &[f64],
    (columns, tall): (usize, bool),
    limit: f64,
    values: &mut [f64],
    vectors: &mut [f64],
) {
    let short = values.len();
    if norm(matrix) > limit {
        return with_scratch([matrix.len()], |[other]| {
            let sides = if tall { (other, vectors) } else { (vectors, other) };
            singular(matrix, columns, values, Some(sides));
        });
    }
    let view = View::new(matrix, matrix.len() / columns, columns);
    let wide = if tall { view.transposed() } else { view };
    with_scratch([short * short], |[gram]| {
        product(wide, wide.transposed(), gram);
        from_gram(gram, values, vectors);
    });
}

fn from_gram(gram: &mut [f64], values: &mut [f64], vectors: &mut [f64]) {
    // The smallest eigenvalues of the negated matrix come first.
    scale(gram, -1.0);
    symmetric_eigen(gram, values, Some(vectors));
    values.iter_mut().for_each(|value| *value = value.abs().sqrt());
}

/// Gram-Schmidt, repeated on a vector that loses most of its length. One that does so twice lies in
/// the span of the others, and is drawn anew.
fn orthonormalise(vectors: &mut [f64], length: usize, rng: &mut ChaCha8Rng) {
    for first in (0..vectors.len()).step_by(length) {
        let (done, vector) = vectors[..first + length].split_at_mut(first);
        for pass in 1.. {
            let before = norm(vector);
            for other in done.chunks_exact(length) {
                add_scaled(vector, -dot(vector, other), other);
            }
            let after = norm(vector);
            let survived = after > 0.1 * before;
            if !(1e-150..1e150).contains(&after) || (!survived && pass % 2 == 0) {
                randomise(vector, rng);
                continue;
            }
            scale(vector, 1.0 / after);
            if survived {
                break;
            }
        }
    }
}

fn randomise(entries: &mut [f64], rng: &mut ChaCha8Rng) {
    entries.fill_with(|| StandardNormal.sample(rng));
}

#[cfg(test)]
mod tests {
    use super::*;
    use smoothbench_linalg::spectral::{map_singular_values, nuclear_norm};
    use smoothbench_linalg::vector::distance;

    #[test]
    fn repeated_calls_reach_the_shrinkage_by_a_full_decomposition() {
        let mut rng = ChaCha8Rng::seed_from_u64(1);
        let cases = [
            (90, 70, 20, 1.0),
            (40, 90, 3, 1e6),
            (30, 30, 30, 1.0),
            (9, 4, 4, 1e6),
            (30, 40, 0, 1.0),
        ];
        for (rows, columns, rank, size) in cases {
            let [mut left, mut right] = [rows, columns].map(|side| vec![0.0; side * rank]);
            randomise(&mut left, &mut rng);
            randomise(&mut right, &mut rng);
            scale(&mut left, size);
            let (mut matrix, mut found) = (vec![0.0; rows * columns], vec![1.0; rows * columns]);
            product(View::new(&left, rows, rank), View::new(&right, rank, columns), &mut matrix);
            let mut subspace = Subspace::new(rows, columns, 0);
            let [.., sum] = [(); 4].map(|()| subspace.shrink(&matrix, &mut found));
            map_singular_values(&mut matrix, columns, |value| (value - 1.0).max(0.0));
            assert!(distance(&found, &matrix) <= 1e-11 * norm(&matrix), "{rows} x {columns}");
            assert!((sum - nuclear_norm(&matrix, columns)).abs() <= 1e-11 * sum);
        }
    }

    #[test]
    fn a_direction_at_right_angles_to_the_basis_is_found() {
        let (side, mut subspace) = (30, Subspace::new(30, 30, 0));
        let (mut matrix, mut found) = (vec![0.0; side * side], vec![0.0; side * side]);
        (0..20).for_each(|at| matrix[at * (side + 1)] = 0.5);
        subspace.shrink(&matrix, &mut found);
        matrix[side * side - 1] = 3.0;
        assert_eq!(subspace.shrink(&matrix, &mut found), 0.0);
        let last = (0..FULL_EVERY).fold(0.0, |_, _| subspace.shrink(&matrix, &mut found));
        assert!((last - 2.0).abs() < 1e-12);
    }
}
