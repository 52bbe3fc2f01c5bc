//! What minimises the smooth problem, one method to a file.

pub(super) mod backtracking;
pub(super) mod dual_averaging;
pub(super) mod fista;
pub(super) mod p_norm;

use crate::parts::{Inner, Part};

/// The first is the default.
pub(super) static ALL: &[&Part<dyn Inner>] = &[&fista::PART, &dual_averaging::PART, &p_norm::PART];
