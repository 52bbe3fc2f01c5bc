//! Solvers that are child processes. `docs/protocol.md` describes what they read and write.
//!
//! This crate is internal, and may change in any release. Depend on `smoothbench` instead.
#![allow(missing_docs)]

#[cfg(unix)]
mod child;
mod export;
mod method;
#[cfg(unix)]
mod process;
mod program;
pub mod reply;
#[cfg(test)]
mod tests;

pub use method::method;
pub use program::Program;
