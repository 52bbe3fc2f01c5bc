//! Experiment files, cells, tuning, claims and the regression check.

pub mod claims;
mod experiment;
pub mod outputs;
mod record;

pub use experiment::{Budget, Experiment, Filter, Grid, Instance, Override, Reference, Solver};
pub use record::{CellRecord, DataKind, InstanceRecord, Provenance, Results};
