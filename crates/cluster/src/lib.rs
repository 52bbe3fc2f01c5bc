//! Cells on many machines: as job arrays of [`Slurm`], or as [`Shard`]s that are [merged](merge()).
//!
//! This crate is internal, and may change in any release. Depend on `smoothbench` instead.
#![allow(missing_docs)]

mod identity;
mod merge;
mod shard;
mod slurm;
mod versioned;

pub use merge::merge;
pub use shard::Shard;
pub use slurm::commands::Slurm;
pub use slurm::task::serve;
