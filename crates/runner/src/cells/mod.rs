//! One cell, from its key to its measured run.

pub(crate) mod cell;
pub(crate) mod machine;
pub(crate) mod measured;
pub(crate) mod panics;
pub(crate) mod pending;
pub(crate) mod seeds;
pub(crate) mod watchdog;
