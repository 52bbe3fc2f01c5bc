//! Data sets: manifest, download, verification, cache and stand-ins.
//!
//! This crate is internal, and may change in any release. Depend on `smoothbench` instead.
//!
//! A [`Store`] gives a set of the [`Manifest`] by name: from the user's data folder, the cache or a
//! download, verified in each case, or else as a seeded stand-in that says so.
//!
//! ```
//! use smoothbench_datasets::{Content, Manifest, Store};
//!
//! // This store has no folders. `Store::from_env()` has the user's.
//! let set = Store::new(Manifest::built_in()).offline(true).load("w1a")?;
//! assert!(set.stand_in.is_some());
//! let Content::Table(table) = set.content else { panic!("w1a is a table") };
//! assert_eq!(table.rows.shape(), (2477, 300));
//! # Ok::<(), smoothbench_datasets::Error>(())
//! ```
//!
//! A user's own files are read by [`TableReader`], [`MatrixFile`], [`PictureFile`] and
//! [`ArrayFile`].

mod array;
mod content;
mod delimited;
mod download;
mod entry;
mod error;
mod examples;
mod format;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub mod fuzzing;
mod labelled;
mod manifest;
mod matrix;
mod memory;
mod npy;
mod parsed;
mod picture;
mod source;
mod stand_in;
mod store;
mod table;
mod table_reader;
mod verify;

pub use array::{ArrayFile, ArrayWriter, Entries};
pub use content::{Content, Dataset};
pub use delimited::{CsvOptions, Decimal};
pub use entry::{Entry, Shape};
pub use error::Error;
pub use examples::Examples;
pub use manifest::Manifest;
pub use matrix::MatrixFile;
pub use npy::encode_npy;
pub use picture::{Picture, PictureFile, encode::PictureWriter};
pub use smoothbench_libsvm::Base;
pub use source::Source;
pub use store::Store;
pub use table::{Summary, Table};
pub use table_reader::TableReader;
