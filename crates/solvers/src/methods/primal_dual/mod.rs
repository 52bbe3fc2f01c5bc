//! Methods that take proxes of g and of f in turn, and smooth nothing.

pub(crate) mod admm;
pub(crate) mod pd;
pub(crate) mod restarted_pdhg;
mod scaling;
