//! Functions of a matrix's singular values. Matrices are slices, row by row.

use crate::factor::{View, add_gram, mirror, product, singular, symmetric_eigen};
use crate::vector::{norm, scale};
use crate::with_scratch;

/// The Gram matrix loses a factor of norm / threshold in accuracy, so it is used only down to here.
const GRAM_LIMIT: f64 = 1e-3;

/// The sum of the singular values.
pub fn nuclear_norm(matrix: &[f64], columns: usize) -> f64 {
    if is_zero(matrix) {
        return 0.0;
    }
    with_scratch([columns.min(matrix.len() / columns)], |[values]| {
        singular(matrix, columns, values, None);
        values.iter().rev().sum()
    })
}

/// The largest singular value.
pub fn spectral_norm(matrix: &[f64], columns: usize) -> f64 {
    if is_zero(matrix) {
        return 0.0;
    }
    let (wide, short, _) = wide_view(matrix, columns);
    with_scratch([short * short, short], |[gram, values]| {
        if !(1e-100..1e100).contains(&norm(matrix)) {
            singular(matrix, columns, values, None);
            return values[0];
        }
        gram.fill(0.0);
        add_gram(wide, gram);
        mirror(gram, short);
        symmetric_eigen(gram, values, None);
        values[short - 1].sqrt()
    })
}

/// Replaces each singular value s by `change(s)`, in place. `change` must be 0 wherever it is 0
/// for a larger s.
pub fn map_singular_values(matrix: &mut [f64], columns: usize, change: impl Fn(f64) -> f64) {
    let rows = matrix.len() / columns;
    let count = rows.min(columns);
    with_scratch([count, count * rows, count * columns], |[values, left, right]| {
        singular(matrix, columns, values, Some((left, right)));
        let kept = values.iter().take_while(|&&value| change(value) != 0.0).count();
        for (vector, &value) in left.chunks_exact_mut(rows).zip(&values[..kept]) {
            scale(vector, change(value));
        }
        let left = View::new(&left[..kept * rows], kept, rows).transposed();
        product(left, View::new(&right[..kept * columns], kept, columns), matrix);
    });
}

/// Lowers each singular value by `threshold`, but not below 0, in place.
pub fn shrink_singular_values(matrix: &mut [f64], columns: usize, threshold: f64) {
    let size = norm(matrix);
    if !(1e-100..1e100).contains(&size) || threshold < GRAM_LIMIT * size {
        let change = |value: f64| crate::vector::at_least(value - threshold, 0.0);
        return map_singular_values(matrix, columns, change);
    }
    // With W the matrix or its transpose and WW' = Q S^2 Q', the result is Q (1 - threshold/S) Q'W.
    // One symmetric factorisation costs less than half of a singular value decomposition.
    let (_, short, long) = wide_view(matrix, columns);
    with_scratch(
        [short * short, short, short * short, short * long],
        |[gram, values, basis, rest]| {
            let (wide, ..) = wide_view(matrix, columns);
            product(wide, wide.transposed(), gram);
            symmetric_eigen(gram, values, Some(basis));
            let dropped = values.partition_point(|&square| square <= threshold * threshold);
            let basis = View::new(&basis[dropped * short..], short - dropped, short);
            let rest = &mut rest[..(short - dropped) * long];
            product(basis, wide, rest);
            for (line, square) in rest.chunks_exact_mut(long).zip(&values[dropped..]) {
                scale(line, 1.0 - threshold / square.sqrt());
            }
            let rest = View::new(rest, short - dropped, long);
            match long == columns {
                true => product(basis.transposed(), rest, matrix),
                false => product(rest.transposed(), basis, matrix),
            }
        },
    );
}

/// Solvers start at 0, which is not worth a factorisation.
fn is_zero(matrix: &[f64]) -> bool {
    matrix.iter().all(|&entry| entry == 0.0)
}

/// The matrix or its transpose, whichever has fewer rows, with its two sizes.
fn wide_view(matrix: &[f64], columns: usize) -> (View<'_>, usize, usize) {
    let rows = matrix.len() / columns;
    let view = View::new(matrix, rows, columns);
    if rows <= columns { (view, rows, columns) } else { (view.transposed(), columns, rows) }
}
