//! Methods that use a problem's structure to close its duality gap, and the choice among them.

pub(crate) mod auto;
pub(crate) mod coordinate_ascent;
mod descent;
mod linear;
pub(crate) mod multipliers;
pub(crate) mod newton;
mod reductions;
mod simplex;
mod single_precision;
pub(crate) mod subspace_admm;
