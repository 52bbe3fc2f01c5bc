//! An experiment file as typed values: loading, validation, the schema and the lock file.
//!
//! It learns the known methods and problem families from a [`Catalogue`].
//!
//! This crate is internal, and may change in any release. Depend on `smoothbench` instead.
#![allow(missing_docs)]

mod added;
mod catalogue;
mod clash;
mod experiment;
mod formula;
mod keys;
mod load;
pub mod lock;
pub mod names;
mod outputs;
mod schema;
mod validate;
mod yaml;

pub use added::Addition;
pub use catalogue::{Catalogue, KnownMethod, named};
pub use experiment::Experiment;
pub use formula::Formula;
pub use keys::array::{ArrayKey, Difference, Observed, OperatorKey, ShiftKey};
pub use keys::budget::{Budget, whole};
pub use keys::data::{DataKey, OwnFile};
pub use keys::filter::Filter;
pub use keys::grid;
pub use keys::held_out::{CrossValidation, Tuning};
pub use keys::instance::Instance;
pub use keys::reference::Reference;
pub use keys::solver::{Override, Role, Solver};
pub use keys::term::TermKey;
pub use outputs::claim::Claim;
pub use outputs::figure::{Figure, FigureKind, Smoothing, View};
pub use outputs::measure::{Measure, Scale, three_digits};
pub use outputs::quantity::Quantity;
pub use outputs::table::{Table, TableKind};
pub use outputs::test::{Decay, Growth, Test};
pub use schema::schema;
pub use validate::fault::first_repeat;
pub use yaml::document::{Document, check_length};
pub use yaml::lines::Place;
