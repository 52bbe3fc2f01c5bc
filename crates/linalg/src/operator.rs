//! What a linear operator K offers.

use crate::memory::NUMBER;
use crate::vector::{add_scaled, dot, norm};
use crate::{Dense, largest_eigenvalue, with_scratch};
use sprs::CsMatI;

/// A linear map. Products overwrite `out`, whatever it held.
pub trait Operator: Send + Sync {
    /// The length of Kx.
    fn rows(&self) -> usize;

    /// The length of x.
    fn columns(&self) -> usize;

    /// out = Kx
    fn apply(&self, x: &[f64], out: &mut [f64]);

    /// out = K'u
    fn adjoint(&self, u: &[f64], out: &mut [f64]);

    /// out += K'u
    #[doc(hidden)]
    fn add_adjoint(&self, u: &[f64], out: &mut [f64]) {
        with_scratch([out.len()], |[rest]| {
            self.adjoint(u, rest);
            add_scaled(out, 1.0, rest);
        });
    }

    /// The spectral norm. The default is the Lanczos estimate, good to about ten digits, or to five
    /// where the largest singular values crowd together, as those of a large picture's gradient do.
    fn norm(&self) -> f64 {
        lanczos_norm(self)
    }

    /// Calls `visit` with the row, column and value of each stored entry. An operator that stores
    /// none returns false.
    fn entries(&self, _visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        false
    }

    /// As [`Self::entries`], also where they follow from a rule and are not stored. Each place
    /// comes at most once. This is how K reaches a solver in another process.
    fn spell_out(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        let Some(factor) = self.identity_factor() else { return self.entries(visit) };
        (0..self.rows()).for_each(|at| visit(at, at, factor));
        true
    }

    /// As [`Self::entries`], but only the sizes of rows and columns need be right. Diagonal scaling
    /// goes by these.
    #[doc(hidden)]
    fn magnitudes(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        self.entries(visit)
    }

    /// The matrix row by row, if it is stored sparse.
    fn compressed_rows(&self) -> Option<&CsMatI<f64, u32>> {
        None
    }

    /// The number k, if the operator is known to be k times the identity.
    fn identity_factor(&self) -> Option<f64> {
        None
    }

    /// The matrix, if it is dense and stored row by row.
    fn dense_rows(&self) -> Option<&Dense> {
        None
    }

    /// The matrix, if it is dense.
    #[doc(hidden)]
    fn dense(&self) -> Option<&Dense> {
        self.dense_rows()
    }

    /// As [`Self::apply`], and quicker if most of x is 0.
    #[doc(hidden)]
    fn apply_sparse(&self, x: &[f64], out: &mut [f64]) {
        self.apply(x, out);
    }

    /// The squared norm of each column, if the operator stores its entries.
    fn column_squares(&self) -> Option<Vec<f64>> {
        let mut squares = vec![0.0; self.columns()];
        self.entries(&mut |_, column, value| squares[column] += value * value).then_some(squares)
    }

    /// Does any set-up that pays off over many products. It changes none of their results.
    fn prepare(&self) {}

    /// About the most bytes that its methods have yet to allocate. The default is what the default
    /// [`Self::norm`] takes.
    fn working_memory(&self) -> f64 {
        lanczos_memory(self)
    }
}

pub(crate) fn lanczos_memory(operator: &(impl Operator + ?Sized)) -> f64 {
    NUMBER * (3.0 * operator.columns() as f64 + operator.rows() as f64)
}

/// How far `<Kx, u>` is from `<x, K'u>`, relative to their size. A correct pair of products gives
/// a rounding error.
pub fn adjoint_error(operator: &dyn Operator, x: &[f64], u: &[f64]) -> f64 {
    let (mut image, mut back) = (vec![f64::NAN; u.len()], vec![f64::NAN; x.len()]);
    operator.apply(x, &mut image);
    operator.adjoint(u, &mut back);
    let size = norm(&image) * norm(u) + norm(&back) * norm(x);
    (dot(&image, u) - dot(x, &back)).abs() / size.max(f64::MIN_POSITIVE)
}

pub(crate) fn lanczos_norm(operator: &(impl Operator + ?Sized)) -> f64 {
    operator.prepare();
    let mut image = vec![0.0; operator.rows()];
    let gram = |x: &[f64], out: &mut [f64]| {
        operator.apply(x, &mut image);
        operator.adjoint(&image, out);
    };
    largest_eigenvalue(operator.columns(), 1e-11, gram).sqrt()
}
