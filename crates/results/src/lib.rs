//! What runs leave under `results`: records, rows, solutions and the baseline.
//!
//! This crate is internal, and may change in any release. Depend on `smoothbench` instead.
#![allow(missing_docs)]

mod archive;
pub mod baseline;
mod drawings;
mod record;
mod solution;
pub mod store;
mod study;

pub use archive::{archived, stored_names};
pub use drawings::{Picture, Slice};
pub use record::{
    CellRecord, DataKind, InstanceRecord, Provenance, Results, Sample, SetRecord, cell_name,
    contradicts,
};
pub use solution::SolutionFile;
pub use study::Study;
