//! The factorisations by faer, in working memory that each thread keeps.

use faer::dyn_stack::{MemStack, StackReq};
use faer::linalg::evd::{self, ComputeEigenvectors};
use faer::linalg::svd::{self, ComputeSvdVectors};
use faer::{ColMut, MatMut, MatRef, Par};
use std::cell::RefCell;
use std::mem::MaybeUninit;

pub(super) const NAME: &str = "faer";

thread_local!(static MEMORY: RefCell<Vec<MaybeUninit<u8>>> = const { RefCell::new(Vec::new()) });

fn with_stack<R>(needed: StackReq, job: impl FnOnce(&mut MemStack) -> R) -> R {
    MEMORY.with_borrow_mut(|memory| {
        let bytes = needed.unaligned_bytes_required().max(memory.len());
        memory.reserve_exact(bytes - memory.len());
        memory.resize(bytes, MaybeUninit::uninit());
        job(MemStack::new(memory))
    })
}

/// About the most numbers that either factorisation keeps for itself.
pub(super) fn working_numbers(short: f64, long: f64) -> f64 {
    (3.0 * short + 2.0) * long + 7.0 * short * short
}

pub(super) fn singular(
    matrix: &[f64],
    (rows, columns): (usize, usize),
    values: &mut [f64],
    vectors: Option<(&mut [f64], &mut [f64])>,
) -> bool {
    let count = values.len();
    let wanted = if vectors.is_some() { ComputeSvdVectors::Thin } else { ComputeSvdVectors::No };
    let (left, right) = vectors.unzip();
    let needed =
        svd::svd_scratch::<f64>(rows, columns, wanted, wanted, Par::Seq, Default::default());
    with_stack(needed, |stack| {
        svd::svd(
            MatRef::from_row_major_slice(matrix, rows, columns),
            ColMut::from_slice_mut(values).as_diagonal_mut(),
            left.map(|left| MatMut::from_column_major_slice_mut(left, rows, count)),
            right.map(|right| MatMut::from_column_major_slice_mut(right, columns, count)),
            Par::Seq,
            stack,
            Default::default(),
        )
        .is_ok()
    })
}

pub(super) fn eigen(matrix: &[f64], values: &mut [f64], vectors: Option<&mut [f64]>) -> bool {
    let size = values.len();
    let wanted = if vectors.is_some() { ComputeEigenvectors::Yes } else { ComputeEigenvectors::No };
    let needed = evd::self_adjoint_evd_scratch::<f64>(size, wanted, Par::Seq, Default::default());
    with_stack(needed, |stack| {
        evd::self_adjoint_evd(
            MatRef::from_column_major_slice(matrix, size, size),
            ColMut::from_slice_mut(values).as_diagonal_mut(),
            vectors.map(|vectors| MatMut::from_column_major_slice_mut(vectors, size, size)),
            Par::Seq,
            stack,
            Default::default(),
        )
        .is_ok()
    })
}
