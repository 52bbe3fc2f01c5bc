//! Linear operators, vector kernels and matrix factorisations on `f64` slices.
//!
//! The kernels choose their vector instructions at run time and fix the order of every sum, so
//! their results depend neither on the instructions nor on the number of threads. Only the
//! factorisations may differ between processors. Nothing allocates once a thread has
//! made its first call of a given size.
//!
//! Slices of the wrong length are a bug in the caller, and panic.

mod aligned;
mod chain;
mod channels;
mod columns;
mod convolution;
mod dense;
mod dense_building;
mod dense_products;
mod difference;
#[doc(hidden)]
pub mod elementary;
#[doc(hidden)]
pub mod exact;
#[doc(hidden)]
pub mod factor;
mod gradient;
mod gram;
mod identity;
mod line;
mod mask;
pub mod memory;
mod norm;
mod operator;
mod rows;
mod scratch;
mod simd;
mod sliced;
mod source;
mod sparse;
#[doc(hidden)]
pub mod spectral;
mod stack;
mod stencil;
mod storage;
mod sweep;
mod threads;
#[doc(hidden)]
pub mod total_variation;
pub mod vector;

pub use dense::Dense;
pub use gradient::ImageGradient;
pub use identity::ScaledIdentity;
pub use operator::{Operator, adjoint_error};
pub use scratch::with_scratch;
pub use simd::{Instructions, limit_instructions};
pub use sparse::Sparse;
pub use stack::Stacked;
pub use sweep::{Operand, map, sum, update};

// What is hidden serves the other smoothbench crates, and may change in any release.
#[doc(hidden)]
pub use {
    aligned::{Aligned, random_access_copy, zeros},
    chain::Chain,
    channels::ByChannel,
    columns::Columns,
    convolution::Convolution,
    difference::Difference,
    gram::Gram,
    line::Line,
    mask::Mask,
    norm::largest_eigenvalue,
    rows::Rows,
    source::{shared_source, source_files},
    storage::{Stored, best_storage, best_storage_memory, stored_entries},
    sweep::sweep,
    threads::with_threads,
};

/// The vector instructions and the factorisation back end in use, for a result's provenance.
#[doc(hidden)]
pub fn features() -> Vec<String> {
    vec![simd::name().to_owned(), factor::BACK_END.to_owned()]
}
