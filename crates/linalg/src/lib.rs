//! Linear operators, vector kernels and matrix factorisations on `f64` slices.
//!
//! The kernels choose their vector instructions at run time and fix the order of every sum, so
//! their results depend neither on the instructions nor on the number of threads. Only the
//! factorisations in [`factor`] may differ between processors. Nothing allocates once a thread
//! has made its first call of a given size.
//!
//! Slices of the wrong length are a bug in the caller, and panic.

mod aligned;
mod dense;
pub mod factor;
mod gradient;
mod gram;
mod identity;
mod norm;
mod operator;
mod rows;
mod scratch;
mod simd;
mod sliced;
mod sparse;
pub mod spectral;
mod stack;
mod sweep;
mod threads;
pub mod total_variation;
pub mod vector;

pub use aligned::{Aligned, random_access_copy};
pub use dense::Dense;
pub use gradient::ImageGradient;
pub use gram::Gram;
pub use identity::ScaledIdentity;
pub use norm::largest_eigenvalue;
pub use operator::{Operator, adjoint_error, best_storage};
pub use rows::Rows;
pub use scratch::with_scratch;
pub use simd::{Instructions, limit_instructions};
pub use sparse::Sparse;
pub use stack::Stacked;
pub use sweep::{Input, map, sum, sweep, update};
pub use threads::with_threads;

/// The vector instructions and the factorisation back end in use, for a result's provenance.
pub fn features() -> Vec<String> {
    vec![simd::name().to_owned(), factor::BACK_END.to_owned()]
}

/// The files under `folder` that `keep` accepts, in a fixed order.
#[doc(hidden)]
pub fn source_files(
    folder: &'static include_dir::Dir<'static>,
    keep: &dyn Fn(&std::path::Path) -> bool,
) -> Vec<&'static [u8]> {
    let mut entries: Vec<_> = folder.entries().iter().filter(|entry| keep(entry.path())).collect();
    entries.sort_by_key(|entry| entry.path());
    entries
        .into_iter()
        .flat_map(|entry| match entry {
            include_dir::DirEntry::Dir(inner) => source_files(inner, keep),
            include_dir::DirEntry::File(file) => vec![file.contents()],
        })
        .collect()
}

/// This crate's source, on which cached results depend.
#[doc(hidden)]
pub fn shared_source() -> Vec<&'static [u8]> {
    static SOURCE: include_dir::Dir = include_dir::include_dir!("$CARGO_MANIFEST_DIR/src");
    source_files(&SOURCE, &|_| true)
}
