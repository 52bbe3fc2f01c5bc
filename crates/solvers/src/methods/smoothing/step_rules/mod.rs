//! The gradient method at a fixed mu, one rule for its step length to a file.

pub(crate) mod barrier;
mod descent;
pub(crate) mod proximity;
mod rate;
