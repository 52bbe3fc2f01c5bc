//! Claims: what a paper says, a test of it, and the verdict that the stored results give.
//!
//! A test is a set of comparisons. One that fails makes the claim differ. Otherwise, one that
//! cannot be decided makes it not comparable.

mod column;
mod decay;
mod judge;
mod range;
#[cfg(test)]
mod tests;
mod values;
mod verdict;

pub use judge::judge;
pub use verdict::{Evidence, Finding, Verdict};
