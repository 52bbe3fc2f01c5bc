//! A piece of work, and how far it has come.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

pub struct Task {
    pub label: String,
    /// A guess at its length.
    pub seconds: f64,
    /// The index of a task that must end first, and that itself waits for none.
    pub after: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Waiting,
    Running(Instant),
    Done,
}

/// Where a running task tells which fraction of its work is done, if it knows.
#[derive(Default)]
pub struct Meter(AtomicU64);

impl Meter {
    pub(crate) fn set(&self, fraction: f64) {
        self.0.store(fraction.to_bits(), Ordering::Relaxed);
    }

    pub fn fraction(&self) -> f64 {
        f64::from_bits(self.0.load(Ordering::Relaxed))
    }
}
