//! Smooth approximations f_mu of a function f, one kind to a file.

pub(crate) mod barrier;
pub(crate) mod ellipsoidal;
pub(crate) mod entropy;
pub(crate) mod huber;
mod moreau;
pub(crate) mod rank_one;
pub(crate) mod rules;
pub(crate) mod square_root;
