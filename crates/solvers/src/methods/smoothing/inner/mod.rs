//! What minimises the smooth problem, one method to a file.

pub(super) mod accelerated_svrg;
pub(super) mod backtracking;
pub(super) mod dual_averaging;
pub(super) mod fista;
mod lazy;
mod miso;
pub(super) mod p_norm;
mod proximal_gradient;
mod saga;
mod stochastic;
pub(super) mod svrg;

use crate::parts::{Inner, Part};

/// The first is the default.
pub(super) static ALL: &[&Part<dyn Inner>] = &[
    &fista::PART,
    &dual_averaging::PART,
    &p_norm::PART,
    &proximal_gradient::PART,
    &svrg::PART,
    &accelerated_svrg::PART,
    &saga::PART,
    &miso::PART,
];
