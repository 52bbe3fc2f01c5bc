//! Methods that minimise a smooth approximation, of the problem or of its dual.

mod composed;
pub(crate) mod dual_hops;
mod dual_problem;
pub(crate) mod excessive_gap;
mod inner;
pub(crate) mod pd_hops;
pub(crate) mod presets;
pub(crate) mod schedules;
pub(crate) mod step_rules;
