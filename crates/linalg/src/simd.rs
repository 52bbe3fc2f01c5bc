//! The run-time choice of vector instructions.

use std::sync::atomic::{AtomicU8, Ordering};

/// The widest instructions that the kernels may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Instructions {
    /// Only what every processor of the target has.
    Scalar,
    /// Up to AVX2.
    Avx2,
    /// Whatever this processor has. The default.
    Widest,
}

static LIMIT: AtomicU8 = AtomicU8::new(Instructions::Widest as u8);

/// Limits the kernels of the whole process. The factorisations make their own choice.
pub fn limit_instructions(limit: Instructions) {
    LIMIT.store(limit as u8, Ordering::Relaxed);
}

#[inline]
fn chosen() -> pulp::Arch {
    match LIMIT.load(Ordering::Relaxed) {
        limit if limit == Instructions::Scalar as u8 => pulp::Arch::Scalar,
        #[cfg(target_arch = "x86_64")]
        limit if limit == Instructions::Avx2 as u8 => {
            pulp::x86::V3::try_new().map_or(pulp::Arch::Scalar, pulp::Arch::V3)
        }
        _ => pulp::Arch::new(),
    }
}

pub(crate) fn name() -> &'static str {
    match chosen() {
        pulp::Arch::Scalar => "scalar",
        #[cfg(target_arch = "x86_64")]
        pulp::Arch::V3(_) => "avx2",
        #[cfg(target_arch = "x86_64")]
        pulp::Arch::V4(_) => "avx512",
        _ => "vector",
    }
}

/// Runs `kernel` compiled for the chosen instructions. Only inlined code is, so mark the closure
/// and all that it calls `#[inline(always)]`.
#[inline(always)]
pub(crate) fn vectorised<R>(kernel: impl FnOnce() -> R) -> R {
    chosen().dispatch(kernel)
}

/// Asks for `data` to be brought into the cache, and does not wait.
#[inline(always)]
#[allow(unsafe_code, unused_variables)]
pub(crate) fn prefetch<T>(data: &[T]) {
    #[cfg(target_arch = "x86_64")]
    for line in data.iter().step_by(64 / size_of::<T>()) {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        // SAFETY: every x86-64 processor has SSE, and a prefetch changes no state.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(std::ptr::from_ref(line).cast()) };
    }
}
