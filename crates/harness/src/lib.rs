//! Experiment files, cells, tuning, claims and the regression check.
//!
//! This crate is internal, and may change in any release. Depend on `smoothbench` instead.
//!
//! A [`Study`] is a checked experiment file. A [`Plan`] holds the selected cells of some studies,
//! with their problems built, and can be [run](Plan::run), [tuned](Plan::tune) or
//! [checked](Plan::check). Tables, figures and claims read only the [`Results`] of a run.

mod added;
mod archive;
mod bench;
mod cache;
mod check;
mod checkpoints;
pub mod claims;
pub mod cluster;
mod data;
mod digest;
mod error;
mod experiment;
mod external;
mod files;
mod fit;
#[cfg(any(test, feature = "fuzzing"))]
#[doc(hidden)]
pub mod fuzzing;
mod grid;
mod load;
mod lock;
mod log;
mod names;
mod optimum;
pub mod outputs;
mod plan;
mod progress;
mod protocol;
mod record;
mod run;
mod schedule;
mod schema;
mod search;
mod slice;
mod store;
mod tune;
pub mod views;

pub use added::Addition;
pub use archive::stored_names;
pub use bench::Options;
pub use check::Check;
pub use error::{Error, unknown_name};
pub use experiment::{Budget, Experiment, Filter, Grid, Instance, Override, Reference, Solver};
pub use files::{Turn, update_file};
pub use fit::Rate;
pub use load::Study;
pub use log::{say, say_last};
pub use plan::{Plan, Selection};
pub use record::{CellRecord, DataKind, InstanceRecord, Provenance, Results, Sample, SetRecord};
pub use run::Outcome;
pub use schema::schema;
pub use slice::Slice;
pub use tune::Summary;
