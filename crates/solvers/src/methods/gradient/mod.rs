//! Methods for an f that is smooth already.

pub(crate) mod fista;
