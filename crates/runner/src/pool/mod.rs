//! The pool of threads, and its progress.

pub(crate) mod queue;
pub(crate) mod task;
pub(crate) mod ticker;

pub(crate) use queue::{execute, map};
