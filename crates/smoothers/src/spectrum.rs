//! The eigenvalues of the symmetric part of C + Z.

use smoothbench_linalg::factor::{View, product, symmetric_eigen};
use smoothbench_linalg::vector::{add_scaled, scale};
use smoothbench_linalg::with_scratch;

/// The matrices C + Z of `size` rows, with C = `offset`.
#[derive(Clone, Debug)]
pub(crate) struct Shifted {
    pub(crate) size: usize,
    pub(crate) offset: Vec<f64>,
}

impl Shifted {
    /// out = C + z
    pub(crate) fn shifted(&self, z: &[f64], out: &mut [f64]) {
        out.copy_from_slice(z);
        add_scaled(out, 1.0, &self.offset);
    }

    /// Makes `matrix` symmetric, and gives its eigenvalues and, if asked, its eigenvectors.
    pub(crate) fn decompose(
        &self,
        matrix: &mut [f64],
        values: &mut [f64],
        vectors: Option<&mut [f64]>,
    ) {
        for (i, j) in (0..self.size).flat_map(|i| (0..i).map(move |j| (i, j))) {
            let mean = 0.5 * (matrix[i * self.size + j] + matrix[j * self.size + i]);
            (matrix[i * self.size + j], matrix[j * self.size + i]) = (mean, mean);
        }
        symmetric_eigen(matrix, values, vectors);
    }

    /// Replaces the eigenvalues of `matrix` by what `change` makes of them, which must be rising
    /// and not negative.
    pub(crate) fn map_eigenvalues<R>(
        &self,
        matrix: &mut [f64],
        change: impl FnOnce(&mut [f64]) -> R,
    ) -> R {
        let size = self.size;
        with_scratch([size, size * size], |[values, vectors]| {
            self.decompose(matrix, values, Some(vectors));
            let result = change(values);
            // Weights this small are lost in the sum, and would slow it down as subnormal numbers.
            let dropped = values.partition_point(|&weight| weight < 1e-30);
            let kept = &mut vectors[dropped * size..];
            kept.chunks_exact_mut(size)
                .zip(&values[dropped..])
                .for_each(|(row, weight)| scale(row, weight.sqrt()));
            let kept = View::new(kept, size - dropped, size);
            product(kept.transposed(), kept, matrix);
            result
        })
    }
}
