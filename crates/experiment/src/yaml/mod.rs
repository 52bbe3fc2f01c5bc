//! YAML with a file and a line for every error.

pub(crate) mod document;
pub(crate) mod extent;
pub(crate) mod lines;
