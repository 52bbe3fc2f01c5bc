//! How mu falls, one schedule to a file.

pub(super) mod adaptive;
pub(super) mod cns;
pub(super) mod coupled;
pub(super) mod fixed;
pub(super) mod harmonic;
pub(crate) mod hops;
pub(super) mod smooth_term;

use crate::parts::{Part, Schedule};

/// The first is the default.
pub(super) static ALL: &[&Part<dyn Schedule>] = &[
    &hops::PART,
    &fixed::PART,
    &harmonic::PART,
    &coupled::PART,
    &adaptive::PART,
    &cns::PART,
    &smooth_term::FIXED,
    &smooth_term::STAGES,
];
