//! Methods that need only a subgradient of F.

pub(crate) mod plain;
pub(crate) mod restarted;
