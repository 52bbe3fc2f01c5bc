//! Solving a problem by way of easier ones. The certificate is always that of the problem itself.

pub(super) mod fewer_columns;
pub(super) mod fewer_rows;
pub(super) mod through_twin;
pub(super) mod wild_targets;
