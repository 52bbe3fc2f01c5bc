//! The keys that say what to run.

pub(crate) mod array;
pub(crate) mod budget;
pub(crate) mod checkpoints;
pub(crate) mod data;
pub(crate) mod filter;
pub mod grid;
pub(crate) mod held_out;
pub(crate) mod instance;
pub(crate) mod reference;
pub(crate) mod solver;
pub(crate) mod term;
