//! The choice of settings from grids.

pub(crate) mod folds;
pub(crate) mod sample;
pub(crate) mod search;
pub(crate) mod settle;
pub(crate) mod trials;
pub(crate) mod tune;
