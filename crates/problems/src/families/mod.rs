//! The problem families, one to a file.

pub(crate) mod denoising;
pub(crate) mod low_rank;
pub(crate) mod regression;

use crate::Family;

/// Every built-in family.
pub fn families() -> Vec<Family> {
    vec![regression::family(), denoising::family(), low_rank::family()]
}
