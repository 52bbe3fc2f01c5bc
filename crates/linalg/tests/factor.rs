//! The factorisations against matrices built from known factors. Both back ends run these.

use smoothbench_linalg::factor::{View, product, singular, symmetric_eigen};
use smoothbench_linalg::spectral::{nuclear_norm, shrink_singular_values, spectral_norm};
use smoothbench_linalg::vector::distance;

/// Vector `k` of the orthonormal cosine basis.
fn basis(length: usize, k: usize, at: usize) -> f64 {
    let angle = std::f64::consts::PI * (at as f64 + 0.5) * k as f64 / length as f64;
    angle.cos() * (if k == 0 { 1.0 } else { 2.0 } / length as f64).sqrt()
}

fn with_values(rows: usize, columns: usize, values: &[f64]) -> Vec<f64> {
    let entry = |i, j| {
        values.iter().enumerate().map(move |(k, s)| s * basis(rows, k, i) * basis(columns, k, j))
    };
    (0..rows * columns).map(|at| entry(at / columns, at % columns).sum()).collect()
}

const VALUES: [f64; 4] = [5.0, 2.0, 0.5, 1e-4];
const SHAPES: [(usize, usize); 4] = [(4, 4), (4, 9), (9, 4), (40, 33)];

#[test]
fn singular_values_and_vectors_rebuild_the_matrix() {
    for (rows, columns) in SHAPES {
        let (matrix, count) = (with_values(rows, columns, &VALUES), rows.min(columns));
        let [mut values, mut left, mut right] =
            [1, rows, columns].map(|n| vec![f64::NAN; count * n]);
        singular(&matrix, columns, &mut values, Some((&mut left, &mut right)));
        assert!(distance(&values[..4], &VALUES) < 1e-13);
        left.iter_mut().enumerate().for_each(|(at, entry)| *entry *= values[at / rows]);
        let mut rebuilt = vec![f64::NAN; matrix.len()];
        product(
            View::new(&left, count, rows).transposed(),
            View::new(&right, count, columns),
            &mut rebuilt,
        );
        assert!(distance(&rebuilt, &matrix) < 1e-13);
        assert!((nuclear_norm(&matrix, columns) - 7.5001).abs() < 1e-12);
        assert!((spectral_norm(&matrix, columns) - 5.0).abs() < 1e-13);
    }
}

#[test]
fn eigenvalues_rise_and_carry_their_vectors() {
    let matrix = with_values(4, 4, &[3.0, -1.0, 0.0, 2.0]);
    let (mut values, mut vectors) = ([f64::NAN; 4], [f64::NAN; 16]);
    symmetric_eigen(&matrix, &mut values, None);
    assert!(distance(&values, &[-1.0, 0.0, 2.0, 3.0]) < 1e-14);
    symmetric_eigen(&matrix, &mut values, Some(&mut vectors));
    for (vector, k) in vectors.chunks(4).zip([1, 2, 3, 0]) {
        let overlap: f64 = (0..4).map(|at| vector[at] * basis(4, k, at)).sum();
        assert!((overlap.abs() - 1.0).abs() < 1e-14);
    }
}

#[test]
fn shrinking_is_accurate_at_large_and_tiny_thresholds() {
    for (rows, columns) in SHAPES {
        for threshold in [0.0, 1e-9, 1e-3, 0.006, 1.0, 9.0] {
            let mut matrix = with_values(rows, columns, &VALUES);
            shrink_singular_values(&mut matrix, columns, threshold);
            let expected =
                with_values(rows, columns, &VALUES.map(|value| (value - threshold).max(0.0)));
            assert!(distance(&matrix, &expected) < 1e-12, "{rows} x {columns} at {threshold}");
        }
    }
}

#[test]
fn a_nan_gives_nan_and_no_panic() {
    let mut matrix = [1.0, f64::NAN, 0.0, 1.0];
    assert!(nuclear_norm(&matrix, 2).is_nan() && spectral_norm(&matrix, 2).is_nan());
    shrink_singular_values(&mut matrix, 2, 0.5);
    assert!(matrix.iter().all(|entry| entry.is_nan()));
}
