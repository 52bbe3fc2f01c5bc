//! What every crate that touches the disk shares: reading text, safe writes, errors that name a file,
//! digests, and messages.
//!
//! This crate is internal, and may change in any release. Depend on `smoothbench` instead.
#![allow(missing_docs)]

pub mod digest;
mod error;
pub mod formula;
pub mod log;
mod read;
mod turns;
mod write;

pub use error::{Error, check_version, excerpt, unknown_name};
pub use read::{read_optional, read_text, versioned_json};
pub use turns::{Turn, guard_update};
pub use write::{Draft, ensure_writable, folder_of, update_file, update_with, write_atomically};
