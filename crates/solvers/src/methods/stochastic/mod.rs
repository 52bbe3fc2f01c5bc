//! Stochastic subgradient methods on the unsmoothed loss: the baselines of the CNS paper.

pub(crate) mod fobos;
mod online;
pub(crate) mod poly_sgd;
pub(crate) mod rda;
