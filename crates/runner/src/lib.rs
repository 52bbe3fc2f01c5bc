//! From experiments to results.
//!
//! A [`Plan`] holds the selected cells of some studies, with their problems built. It can be
//! [run](Plan::run) by an [`Executor`], [tuned](Plan::tune) or [checked](Plan::check).
//!
//! This crate is internal, and may change in any release. Depend on `smoothbench` instead.
#![allow(missing_docs)]

mod alone;
mod cache;
mod catalogue;
mod cells;
mod check;
mod executor;
mod instances;
mod jobs;
mod options;
mod outcome;
mod plan;
mod pool;
mod run;
mod stored;
mod tuning;

pub use alone::problem_of;
pub use cache::Cache;
pub use catalogue::catalogue;
pub use cells::cell::Cell;
pub use cells::machine::provenance;
pub use cells::pending::{Finished, Need, Pending};
pub use check::Check;
pub use executor::{Computed, Executor, Local, servers};
pub use instances::optimum::Optimum;
pub use jobs::{CERTIFICATE_SECONDS, Job, work_on};
pub use options::Options;
pub use plan::{Plan, Selection};
pub use pool::task::{Meter, Phase, Task};
pub use pool::ticker::Ticker;
pub use stored::stored;
pub use tuning::settle::Missing;
