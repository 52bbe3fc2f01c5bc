//! Methods that use a problem's structure to close its duality gap, and the choice among them.

pub(crate) mod auto;
pub(crate) mod coordinate_ascent;
pub(crate) mod multipliers;
pub(crate) mod newton;
pub(crate) mod subspace_admm;
